import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { AppError } from '../../../lib/errors.ts';
import { type Report, unreadable } from '../report.ts';

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const BINARY_SIGNATURES: [hex: string, advice: string][] = [
  [
    'd0cf11e0',
    'The file is an old or encrypted Office document. Save it as .xlsx without a password, or as "CSV UTF-8".',
  ],
  ['1f8b', 'The file is compressed with gzip. Unpack it, and send the CSV or JSON inside.'],
  ['255044462d', 'The file is a PDF. Save the tasks as CSV or JSON instead.'],
];

const WESTERN = 'Windows-1252';
const CODE_PAGES = [
  'cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp874 cp932 cp949 gb18030 big5hkscs', // Windows
  'mac-roman cp850 cp866 iso-8859-2 koi8-u euc-jp', // Old Macs, DOS and Unix
].flatMap((names) => names.split(' '));
/** jschardet looks at no more bytes than this. */
const SAMPLE_BYTES = 2 ** 14;

const encodingError = (cause: string) =>
  unreadable(
    'encoding',
    `${cause} Set "encoding", such as windows-1250, or save the file as UTF-8.`,
    'encoding',
  );

async function isValidIn(encoding: string, file: AsyncIterable<Buffer>): Promise<boolean> {
  const decode = decoderFor(encoding);
  try {
    for await (const chunk of file) decode(chunk);
    decode();
    return true;
  } catch (error) {
    if (error instanceof AppError) return false;
    throw error;
  }
}

/** iconv-lite finds the byte order. jschardet often gets it wrong. */
function utf16WithoutMark(head: Buffer): string {
  const text = iconv.decode(head, 'utf-16');
  if (text.includes('\0') || !/[\t-~]{2}/.test(text))
    throw unreadable('binary_file', 'The file is not text. Save the tasks as CSV or JSON.');
  return text === iconv.decode(head, 'utf-16le') ? 'utf-16le' : 'utf-16be';
}

/** Without the lead bytes of the sequences that Western text forms by chance, as in "Spaß…" and "CAFÉ»". */
const UTF8_LEAD_BYTE = /[\xc2-\xc5\xce-\xd9\xe0-\xf4]/;
const isUtf8Text = (latin1: string) => UTF8_LEAD_BYTE.test(latin1) && isUtf8(Buffer.from(latin1, 'latin1'));

/** Samples the text around non-ASCII bytes. Also finds their first line, and whether any line or cell is UTF-8. */
async function sampleOf(file: AsyncIterable<Buffer>) {
  // With nothing before it, jschardet would take a text that starts with "BMW" for a bitmap.
  let sample = '\n';
  let [line, isFound, hasUtf8] = [1, false, false];
  for await (const chunk of file) {
    const text = chunk.toString('latin1');
    hasUtf8 ||= text.split(/["\r\n]/).some(isUtf8Text);
    if (sample.length < SAMPLE_BYTES)
      sample = (sample + text).replace(/([^\x80-\xff]{60})[^\x80-\xff]+([^\x80-\xff]{60})/g, '$1$2');
    if (isFound) continue;
    const at = text.search(/[\x80-\xff]/);
    isFound = at >= 0;
    line += (isFound ? text.slice(0, at) : text).split('\n').length - 1;
  }
  return { sample: Buffer.from(sample, 'latin1'), line, hasUtf8 };
}

/** What Mac, DOS and Polish letters become in Windows-1252. Some are odd only within a word, unlike in "Škoda". */
const UNUSUAL_IN_WINDOWS_1252 = /[ƒ‡ˆ‹˜›Ÿ\ufffd]|[a-z][ŠŽ]|[a-z][¹³¿‚†‰][a-z]/;

/**
 * Left alone, jschardet misreads about one in fifteen short Windows-1252 files: "déjà vu" becomes Cyrillic. So if the
 * text looks usual in that encoding, a rival needs five different letters as evidence, and a clear lead.
 */
async function guessCodePage(sample: Buffer): Promise<string> {
  // Its models take about 60 MB, which UTF-8 files need not pay for.
  const { chardet } = await import('jschardet');
  const guesses = chardet.detectAll(sample, { ignoreThreshold: true, includeEncodings: CODE_PAGES });
  const [best] = guesses;
  const western = guesses.find(({ encoding }) => encoding === WESTERN)?.confidence ?? 0;
  const isConvincing =
    UNUSUAL_IN_WINDOWS_1252.test(iconv.decode(sample, WESTERN)) ||
    (new Set(sample.filter((byte) => byte > 0x7f)).size >= 5 && western < 0.9 * (best?.confidence ?? 0));
  return (isConvincing && best?.encoding) || WESTERN;
}

export async function detectEncoding(
  file: AsyncIterable<Buffer>,
  head: Buffer,
  given: string | undefined,
  report: Report,
) {
  const start = head.toString('hex', 0, 8);
  const binary = BINARY_SIGNATURES.find(([hex]) => start.startsWith(hex));
  if (binary) throw unreadable('binary_file', binary[1]);
  if (given !== undefined && (!iconv.encodingExists(given) || /^(base64|hex)$/i.test(given)))
    throw encodingError(`"${given}" is not a known encoding.`);

  const declared = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex))?.[1] ?? given;
  if (declared) return declared;
  if (head.subarray(0, 32).includes(0) || head.indexOf(0) !== head.lastIndexOf(0))
    return utf16WithoutMark(head);
  if (await isValidIn('utf-8', file)) return 'utf-8';

  const { sample, line, hasUtf8 } = await sampleOf(file);
  const encoding = await guessCodePage(sample);
  // In a multi-byte code page, a line is often valid UTF-8 by chance.
  const isMultiByte = iconv.encode('一', encoding).length > 1;
  if (hasUtf8 && !(isMultiByte && (await isValidIn(encoding, file))))
    throw encodingError('Only parts of the file are valid UTF-8.');
  const message = `The file is not UTF-8, and was read as ${encoding}. If letters look wrong, set "encoding".`;
  report.warn(line, null, message);
  return encoding;
}

/** Returns a streaming decoder, which throws on invalid bytes. Call it without a chunk to flush it at the end. */
export function decoderFor(encoding: string): (bytes?: Buffer) => string {
  const damaged = () => encodingError(`The file is not valid ${encoding}.`);
  if (/^utf-?(8|16[lb]e)$/i.test(encoding)) {
    const decoder = new TextDecoder(encoding.replace(/^utf-?/i, 'utf-'), { fatal: true });
    return (bytes) => {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined });
      } catch {
        throw damaged();
      }
    };
  }
  const decoder = iconv.getDecoder(encoding);
  return (bytes) => {
    const text = bytes ? decoder.write(bytes) : (decoder.end() ?? '');
    if (text.includes('\ufffd')) throw damaged();
    return text;
  };
}
