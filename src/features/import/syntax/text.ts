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
  const encoding = await detectEncoding(file, start, given, report);
  return { head: decoderFor(encoding)(start), chunks: () => decoded(file, encoding, onProgress) };
}

export async function* decoded(file: FileRange, encoding: string, onProgress?: OnProgress): Chunks {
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

/** A table without a title column must be refused, and not be read as a list of its rows. */
export function looksLikeList(head: string): boolean {
  const lines = firstLines(head);
  const isMostly = (delimiter: RegExp) =>
    lines.filter((line) => delimiter.test(line) && !BULLET.test(line)).length > Math.max(1, lines.length / 2);
  return !DELIMITERS.some(isMostly) && !DATA_OR_CODE.test(lines[0] ?? '');
}
