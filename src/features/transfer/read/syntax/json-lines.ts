import type { Report } from '../../report.ts';
import { splitOffComments } from './json-long-records.ts';
import { addRecord, type JsonRecord } from './json-records.ts';
import { type Chunks, LINE_END } from './text.ts';

export async function* jsonLines(chunks: Chunks, report: Report): AsyncGenerator<JsonRecord[]> {
  let row = 0;
  let rest = '';
  let endedWithCr = false;

  function parseLines(lines: string[]): JsonRecord[] {
    const records: JsonRecord[] = [];
    for (const line of lines) {
      row++;
      // Trimming also removes the byte-order marks of concatenated files. Old Taskwarrior ends lines with a comma.
      const text = line.trim();
      if (text) addRecord(records, row, text.endsWith(',') ? text.slice(0, -1) : text, report);
    }
    return records;
  }

  for await (const chunk of chunks) {
    const text = endedWithCr && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    endedWithCr = chunk.endsWith('\r');
    const lines = text.split(text.includes('\r') ? LINE_END : '\n');
    lines[0] = rest + lines[0];
    const unfinished = lines.pop() ?? '';
    const records = parseLines(lines);
    rest = splitOffComments(unfinished, row + 1, records);
    yield records;
  }
  yield parseLines([rest]);
}
