import { Report, unreadable } from '../report.ts';
import type { ReadFile, ReadOptions } from '../row.ts';
import type { Draft } from './draft.ts';
import { csvFormat } from './formats/csv.ts';
import { jsonFormat } from './formats/json.ts';
import { hasColumns } from './formats/table.ts';
import { isTaskwarrior, taskwarriorFormat } from './formats/taskwarrior.ts';
import { isTickTick, tickTickFormat } from './formats/ticktick.ts';
import { isTodoist, todoistFormat } from './formats/todoist.ts';
import { detectLayout } from './syntax/csv-layout.ts';
import { csvRecords } from './syntax/csv-records.ts';
import { jsonDocument } from './syntax/json-document.ts';
import { detectJsonLayout, looksLikeJson } from './syntax/json-layout.ts';
import { jsonLines } from './syntax/json-lines.ts';
import type { Chunks, TextFile } from './syntax/text.ts';

type Given = ReadOptions['format'];

export interface Reading {
  format: ReadFile['format'];
  drafts(chunks: Chunks, report: Report): AsyncIterable<Draft[]>;
}

/** For reading ahead. The real pass reports the errors. */
export class SilentReport extends Report {
  override fail(): void {}
}

const notThatFormat = (format: Given) =>
  unreadable(
    'wrong_format',
    `The file is not in the format ${format}. Leave out "format" to have it detected.`,
    'format',
  );

const TABLES = { csv: csvFormat, todoist: todoistFormat, ticktick: tickTickFormat };

function tableReading(head: string, given: keyof typeof TABLES | undefined, report: Report): Reading {
  const layout = detectLayout(head, report);
  const { header } = layout;
  if (given === 'todoist' && !hasColumns(header, ['type', 'content'])) throw notThatFormat(given);
  if (given === 'ticktick' && !hasColumns(header, ['title', 'listname'])) throw notThatFormat(given);
  const format = given ?? (isTodoist(header) ? 'todoist' : isTickTick(header) ? 'ticktick' : 'csv');
  return { format, drafts: (chunks, to) => TABLES[format](layout)(csvRecords(chunks, layout), to) };
}

async function jsonReading(file: TextFile, given: Given): Promise<Reading> {
  const layout = detectJsonLayout(file.head);
  const records = (chunks: Chunks, to: Report) =>
    layout.kind === 'lines' ? jsonLines(chunks, to) : jsonDocument(chunks, layout, to);

  async function detect(): Promise<ReadFile['format']> {
    const plain = layout.kind === 'lines' ? 'jsonl' : 'json';
    // The head is enough, and spares a file without one sound record from being read to its end.
    for await (const [first] of records(headOf(file), new SilentReport()))
      return first && isTaskwarrior(first.value) ? 'taskwarrior' : plain;
    return plain;
  }

  const format = given ?? (await detect());
  const read = format === 'taskwarrior' ? taskwarriorFormat : jsonFormat;
  return { format, drafts: (chunks, to) => read(records(chunks, to), to) };
}

async function* headOf(file: TextFile): Chunks {
  yield `${file.head}\n`;
}

/** Tells a file's format by its content, unless it is given. */
export async function detectFormat(file: TextFile, given: Given, report: Report): Promise<Reading> {
  const { head } = file;
  if (!/\S/.test(head)) {
    // An export of no tasks as JSON Lines is an empty file.
    if (head.length < 1000) report.warn(1, null, 'The file is empty.');
    return jsonReading(file, given);
  }
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(head))
    throw unreadable('wrong_format', 'The file is XML or HTML. Save the tasks as CSV or JSON.');
  if (/^\s*(```|\/\/.*\s+[[{])/.test(head))
    throw unreadable(
      'wrong_format',
      'The file starts with a Markdown fence or a // comment. Remove those lines.',
    );
  if (given === 'json' || given === 'jsonl' || given === 'taskwarrior') {
    if (!/^\s*[[{]/.test(head)) throw notThatFormat(given);
    return jsonReading(file, given);
  }
  if (!looksLikeJson(head)) return tableReading(head, given, report);
  if (given) throw notThatFormat(given);
  return jsonReading(file, given);
}
