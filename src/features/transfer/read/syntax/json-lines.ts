import type { Report } from '../../report.ts';
import { splitOffComments } from './json-long-records.ts';
import { addRecord, type JsonRecord } from './json-records.ts';
import { linesOf } from './lines.ts';
import type { Chunks } from './text.ts';

export async function* jsonLines(chunks: Chunks, report: Report): AsyncGenerator<JsonRecord[]> {
  const records: JsonRecord[] = [];
  for await (const lines of linesOf(chunks, (unfinished, row) =>
    splitOffComments(unfinished, row, records),
  )) {
    for (const { row, text } of lines) {
      // Trimming also removes the byte-order marks of concatenated files. Old Taskwarrior ends lines with a comma.
      const json = text.trim();
      if (json) addRecord(records, row, json.endsWith(',') ? json.slice(0, -1) : json, report);
    }
    yield records.splice(0);
  }
}
