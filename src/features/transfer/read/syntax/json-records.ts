import type { Report } from '../../report.ts';

export type JsonObject = Record<string, unknown>;

export interface JsonRecord {
  row: number;
  value: JsonObject;
  /** Set on a record that holds only comments, split off from the task in the next full record. */
  isCommentsOnly?: true;
}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** For walking through another tool's JSON, in which any part may be missing or of another type. */
export const objectIn = (value: unknown): JsonObject => (isObject(value) ? value : {});
export const objectsIn = (value: unknown): JsonObject[] =>
  Array.isArray(value) ? value.filter(isObject) : [];
export const textIn = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

const LONG_NUMBER = /[:,[]\s*-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** The value, or undefined if the text is not JSON. Integers that would lose digits come back as text. */
export function tryParseJson(text: string): unknown {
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
  const value = tryParseJson(text);
  if (isObject(value)) records.push({ row, value });
  else if (value === undefined)
    report.fail(row, null, 'json_syntax', 'The task is not valid JSON, or is cut off.');
  else report.fail(row, null, 'type', 'A task must be a JSON object, such as {"title": "Buy milk"}.');
}
