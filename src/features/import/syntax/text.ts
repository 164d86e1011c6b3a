// Reads a file as decoded text, in chunks or in lines.
import type { FileRange } from '../../../lib/files.ts';
import { type Report, unreadable } from '../report.ts';
import { decoderFor, detectEncoding } from './encoding.ts';

const HEAD_BYTES = 2 ** 17;
export const MAX_RECORD_LENGTH = 8 * 2 ** 20;

export type Chunks = AsyncIterable<string>;
type OnProgress = (bytesRead: number) => void;

export interface TextFile {
  /** The start of the text, for detecting its format. */
  head: string;
  /** Each call reads the text again from its start. */
  chunks(): Chunks;
}

export async function openText(
  file: FileRange,
  { encoding: given, onProgress }: { encoding?: string; onProgress?: OnProgress },
  report: Report,
): Promise<TextFile> {
  const start = await file.head(HEAD_BYTES);
  const isCalendar = /^(\xef\xbb\xbf)?\s*BEGIN:V/i.test(start.toString('latin1', 0, 100));
  const bytes = isCalendar ? { [Symbol.asyncIterator]: () => withWholeCharacters(file) } : file;
  const encoding = await detectEncoding(bytes, start, given, report);
  const head = decoderFor(encoding)(
    isCalendar ? refolded(start.toString('latin1').replace(OPEN_FOLD, '')) : start,
  );
  return { head, chunks: () => decoded(bytes, encoding, onProgress) };
}

/** iCalendar folds its lines by bytes, and some programs do so within a character. This moves the fold behind it. */
const refolded = (latin1: string) =>
  Buffer.from(latin1.replace(/(\r?\n[ \t])([\x80-\xbf]{1,3})/g, '$2$1'), 'latin1');
/** What may become such a fold in the next chunk. */
const OPEN_FOLD = /(\r|\r?\n([ \t][\x80-\xbf]{0,2})?)$/;

async function* withWholeCharacters(file: FileRange): AsyncGenerator<Buffer> {
  let held = '';
  for await (const chunk of file) {
    const text = held + chunk.toString('latin1');
    held = OPEN_FOLD.exec(text.slice(-5))?.[0] ?? '';
    yield refolded(text.slice(0, text.length - held.length));
  }
  yield refolded(held);
}

export async function* decoded(
  file: AsyncIterable<Buffer>,
  encoding: string,
  onProgress?: OnProgress,
): Chunks {
  const decode = decoderFor(encoding);
  let bytesRead = 0;
  for await (const bytes of file) {
    bytesRead += bytes.length;
    onProgress?.(bytesRead);
    yield decode(bytes);
  }
  yield decode();
}

export const recordTooLong = (row: number) =>
  unreadable(
    'record_too_long',
    `Line ${row}: The record is longer than 8 MiB. Is a quote or a bracket left open?`,
  );

export const LINE_END = /\r\n|\n|\r/;

export const countLineEnds = (text: string): number =>
  text.includes('\n') || text.includes('\r') ? text.split(LINE_END).length - 1 : 0;

export interface Line {
  row: number;
  text: string;
}

/** Takes a line that has not ended yet, and returns the part of it to keep. */
type Shorten = (unfinished: string, row: number) => string;

const refuseIfTooLong: Shorten = (unfinished, row) => {
  if (unfinished.length > MAX_RECORD_LENGTH) throw recordTooLong(row);
  return unfinished;
};

/** Yields the lines in batches, without their ends. It calls `shorten` after each batch. */
export async function* linesOf(chunks: Chunks, shorten = refuseIfTooLong): AsyncGenerator<Line[]> {
  let row = 0;
  let rest = '';
  let endedWithCr = false;
  for await (const chunk of chunks) {
    const text = endedWithCr && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    endedWithCr = chunk.endsWith('\r');
    const lines = text.split(text.includes('\r') ? LINE_END : '\n');
    lines[0] = rest + lines[0];
    const unfinished = lines.pop() ?? '';
    yield lines.map((text) => ({ row: ++row, text }));
    rest = shorten(unfinished, row + 1);
  }
  yield [{ row: row + 1, text: rest }];
}

/** The lines at the start of a file that are not blank, trimmed. */
export const firstLines = (head: string): string[] =>
  head
    .split(LINE_END, 200)
    .map((line) => line.trim())
    .filter(Boolean);

/** Prose has a space after a comma or a semicolon, and a table has none. */
const DELIMITERS = [/\t/, /,(?! )/, /;(?! )/, /\|/];
const BULLET = /^([-*+•]|\d+[.)])\s/;
const DATA_OR_CODE = /^(\{|\[\s*[{"']|```|\/\/|"?sep=|BEGIN:V)|(?!\s)\p{Cc}/u;

/** Empties the cells that are in quotes, so that each record of a table is one line. */
export const withoutQuotedCells = (text: string) => text.replace(/(?<=^|[,;\t|])"[^"]*(?:""[^"]*)*"/gm, '""');

/** A table without a title column must be refused, and not be read as a list of its rows. */
export function looksLikeList(head: string): boolean {
  const lines = firstLines(withoutQuotedCells(head));
  const isMostly = (delimiter: RegExp) =>
    lines.filter((line) => delimiter.test(line) && !BULLET.test(line)).length > Math.max(1, lines.length / 2);
  // With spaces too, it is a table if it has a column of numbers or dates under a name.
  const hasColumnOfNumbers = (delimiter: string) => {
    const [names = [], ...rows] = lines.map((line) => line.split(delimiter));
    const isEven = names.length > 2 && rows.length > 1 && rows.every(({ length }) => length === names.length);
    return (
      isEven &&
      names.some(
        (name, index) => !/\d/.test(name) && rows.every((cells) => /^\d[\d./: -]*$/.test(cells[index] ?? '')),
      )
    );
  };
  return (
    !DELIMITERS.some(isMostly) && ![', ', '; '].some(hasColumnOfNumbers) && !DATA_OR_CODE.test(lines[0] ?? '')
  );
}
