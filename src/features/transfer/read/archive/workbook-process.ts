// Writes each sheet of a workbook as rows of text, just as a CSV file would have them. workbook.ts starts it.
import { createWriteStream, openAsBlob } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import readWorkbook from 'read-excel-file/universal';
import type { Conversion } from './workbook.ts';

/** A time of day alone is stored as that time on the day before the count begins, in 1899 or in 1904. */
const DAY_ZERO = /^(1899-12-3[01]|1904-01-01) /;

/** A spreadsheet shows 15 digits, and stores 1.1 as 1.1000000000000001. */
const parseNumber = (stored: string) =>
  /^-?\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));

function textOf(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '');
  const rounded = new Date(Math.round(value.getTime() / 1000) * 1000).toJSON() ?? 'not a date';
  return rounded.slice(0, 19).replace('T', ' ').replace(DAY_ZERO, '').replace(' 00:00:00', '');
}

async function convert(path: string, target: string, maxBytes: number): Promise<Conversion> {
  const sheets = await readWorkbook(await openAsBlob(path), { parseNumber, trim: false }).catch(
    (error: Error) => error,
  );
  if (sheets instanceof Error) return { fault: sheets.message };

  // Cells share their texts, so the rows can be far larger than the workbook.
  let length = 0;
  function* linesOf(rows: unknown[][]) {
    for (const [index, values] of rows.entries()) {
      const cells = values.slice(0, values.findLastIndex((value) => value !== null) + 1).map(textOf);
      if (cells.length === 0) continue;
      const line = `${JSON.stringify({ row: index + 1, cells })}\n`;
      length += line.length;
      if (length > maxBytes) return;
      yield line;
    }
  }
  const written = sheets.map(({ sheet, data }, index) => ({ name: sheet, path: `${target}.${index}`, data }));
  for (const { path, data } of written) await pipeline(linesOf(data), createWriteStream(path));
  if (length > maxBytes) return { fault: `its text takes more than ${maxBytes / 2 ** 20} MiB` };
  return { sheets: written.map(({ name, path }) => ({ name, path })) };
}

const [path = '', target = '', maxBytes] = process.argv.slice(2);
await writeFile(target, JSON.stringify(await convert(path, target, Number(maxBytes))));
