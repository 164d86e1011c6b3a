import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';
import { type Report, unreadable } from '../../report.ts';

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

const encodingError = (cause: string) =>
  unreadable(
    'encoding',
    `${cause} Set "encoding", such as windows-1250, or save the file as UTF-8.`,
    'encoding',
  );

/** In UTF-16, every other byte of delimiters, digits and Latin letters is zero. Which one gives the byte order. */
function detectUtf16WithoutBom(head: Buffer): string | undefined {
  let even = 0;
  let odd = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] === 0) even++;
    if (head[at + 1] === 0) odd++;
  }
  if (Math.max(even, odd) < Math.max(2, head.length / 20)) return undefined;
  if (odd > even * 8) return 'utf-16le';
  return even > odd * 8 ? 'utf-16be' : undefined;
}

async function isUtf8File(path: string): Promise<boolean> {
  let rest = Buffer.alloc(0);
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
    const bytes = Buffer.concat([rest, chunk]);
    // The last character may go on in the next chunk.
    let end = bytes.length - 1;
    while (end > 0 && end > bytes.length - 4 && (bytes.readUInt8(end) & 0xc0) === 0x80) end--;
    if (!isUtf8(bytes.subarray(0, end))) return false;
    rest = bytes.subarray(end);
  }
  return isUtf8(rest);
}

/** Matches common UTF-8 sequences in text read as Latin-1. Skips the French "é »" of Windows-1252. */
const UTF8_SEQUENCE =
  /[\xc2-\xc5\xd0\xd1][\x80-\xbf]|[\xe2-\xe9](?!\xa0\xbb)[\x80-\xbf]{2}|\xf0\x9f[\x80-\xbf]{2}/;
/**
 * Signs of another encoding: bytes that Windows-1252 lacks, Shift JIS pairs, whole words of accented letters, or
 * symbols in the middle of a word.
 */
const NOT_WINDOWS_1252 =
  /[\x81\x8d\x8f\x90\x9d]|\x83[\x40-\x96]|[\x82-\x9f]\\[^"\\nrt]|[\xc0-\xff]{4}|[\xa1-\xff]{6}|[a-z][\x82-\x84\x86-\x89\x9f\xa3\xa5\xb3\xb9\xbf][a-z]/;

/** Throws if Windows-1252 would clearly garble the file. Returns the number of the first line that is not ASCII. */
async function checkWindows1252(path: string): Promise<number> {
  let line = 1;
  let found = false;
  for await (const chunk of createReadStream(path, { encoding: 'latin1' })) {
    const text = String(chunk);
    if (UTF8_SEQUENCE.test(text)) throw encodingError('Only parts of the file are valid UTF-8.');
    if (NOT_WINDOWS_1252.test(text))
      throw encodingError('The file is neither UTF-8 nor Western European text.');
    if (found) continue;
    const at = text.search(/[\x80-\xff]/);
    found = at >= 0;
    line += (found ? text.slice(0, at) : text).split('\n').length - 1;
  }
  return line;
}

export async function detectEncoding(path: string, head: Buffer, given: string | undefined, report: Report) {
  const start = head.toString('hex', 0, 8);
  const binary = BINARY_SIGNATURES.find(([hex]) => start.startsWith(hex));
  if (binary) throw unreadable('binary_file', binary[1]);
  if (given !== undefined && (!iconv.encodingExists(given) || /^(base64|hex)$/i.test(given)))
    throw encodingError(`"${given}" is not a known encoding.`);

  const declared =
    BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex))?.[1] ?? given ?? detectUtf16WithoutBom(head);
  if (declared) return declared;
  if (head.subarray(0, 32).includes(0) || head.indexOf(0) !== head.lastIndexOf(0))
    throw unreadable('binary_file', 'The file is not text. Save the tasks as CSV or JSON.');
  if (await isUtf8File(path)) return 'utf-8';

  const line = await checkWindows1252(path);
  report.warn(
    line,
    null,
    'The file is not UTF-8, and was read as Windows-1252. If letters look wrong, set "encoding".',
  );
  return 'windows-1252';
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
