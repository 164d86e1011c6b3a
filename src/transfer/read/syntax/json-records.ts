import type { Report } from '../../report.ts';
import { type Chunks, LINE_END, MAX_RECORD_LENGTH, recordTooLong } from './text.ts';

export type JsonObject = Record<string, unknown>;

export interface JsonRecord {
  row: number;
  value: JsonObject;
}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const LONG_NUMBER = /[:,[]\s*-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** The value, or undefined if the text is not JSON. Integers that would lose digits come back as text. */
export function tryJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (!LONG_NUMBER.test(text)) return value;
    return JSON.parse(
      text.replace(STRING_OR_NUMBER, (token) => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token)),
    );
  } catch {
    return undefined;
  }
}

export function addRecord(records: JsonRecord[], row: number, text: string, report: Report): void {
  const value = tryJson(text);
  if (isObject(value)) records.push({ row, value });
  else if (value === undefined)
    report.fail(row, null, 'json_syntax', 'The task is not valid JSON, or is cut off.');
  else report.fail(row, null, 'type', 'A task must be a JSON object, such as {"title": "Buy milk"}.');
}

export async function* jsonLines(chunks: Chunks, report: Report): AsyncGenerator<JsonRecord[]> {
  let row = 0;
  let rest = '';
  let afterReturn = false;

  function parseLines(lines: string[]): JsonRecord[] {
    const records: JsonRecord[] = [];
    for (const line of lines) {
      row++;
      // Trimming also takes the byte-order marks of joined files. Old Taskwarrior ends lines with a comma.
      const text = line.trim();
      if (text) addRecord(records, row, text.endsWith(',') ? text.slice(0, -1) : text, report);
    }
    return records;
  }

  for await (const chunk of chunks) {
    const text = afterReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    afterReturn = chunk.endsWith('\r');
    const lines = text.split(text.includes('\r') ? LINE_END : '\n');
    lines[0] = rest + lines[0];
    if (lines[0].length > MAX_RECORD_LENGTH) throw recordTooLong(row + 1);
    rest = lines.pop() ?? '';
    yield parseLines(lines);
  }
  yield parseLines([rest]);
}
