// Writes each sheet of a workbook as rows of text, just as a CSV file would have them. workbook.ts starts it.
import { appendFileSync, fstatSync, readSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import readWorkbook from 'read-excel-file/universal';
import type { Conversion, ConversionRequest } from './workbook.ts';

const WRITE_CHARACTERS = 2 ** 16;

/** A time of day alone is stored as that time on the day before the count begins, in 1899 or in 1904. */
const DAY_ZERO = /^(1899-12-3[01]|1904-01-01) /;

/** A spreadsheet shows 15 digits, and stores 1.1 as 1.1000000000000001. */
const parseNumber = (stored: string) =>
  /^-?\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));

function textOf(value: unknown, shiftMs: number): string {
  if (!(value instanceof Date)) return String(value ?? '');
  const rounded = new Date(Math.round((value.getTime() + shiftMs) / 1000) * 1000).toJSON() ?? 'not a date';
  return rounded.slice(0, 19).replace('T', ' ').replace(DAY_ZERO, '').replace(' 00:00:00', '');
}

/** The lines of a sheet, many at a time. */
function* linesOf(rows: unknown[][], shiftMs: number): Generator<string> {
  let lines = '';
  for (const [index, values] of rows.entries()) {
    const cells = values
      .slice(0, values.findLastIndex((value) => value !== null) + 1)
      .map((value) => textOf(value, shiftMs));
    if (cells.length > 0) lines += `${JSON.stringify({ row: index + 1, cells })}\n`;
    if (lines.length < WRITE_CHARACTERS) continue;
    yield lines;
    lines = '';
  }
  yield lines;
}

const FROM_1900_TO_1904_MS = 1462 * 86_400_000;

/** What the library passes over: which sheets are hidden or are charts, and LibreOffice's way to say 1904. */
function outlineOf(bytes: Uint8Array) {
  const outline = { shiftMs: 0, hasCells: false, sheets: Array.of<{ isHidden: boolean }>() };
  const parser = new Parser(
    {
      onopentag(name, { date1904, state, Type }) {
        const tag = name.replace(/.*:/, '');
        if (tag === 'workbookPr' && date1904 === 'true') outline.shiftMs = FROM_1900_TO_1904_MS;
        if (tag === 'sheet') outline.sheets.push({ isHidden: /hidden/i.test(state ?? '') });
        outline.hasCells ||= Type?.endsWith('/worksheet') ?? false;
      },
    },
    { xmlMode: true },
  );
  const files = unzipSync(bytes, {
    filter: ({ name }) => /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels)$/.test(name),
  });
  for (const file of Object.values(files)) parser.parseComplete(strFromU8(file));
  return outline;
}

async function sheetsIn(bytes: Uint8Array<ArrayBuffer>) {
  const { shiftMs, hasCells, sheets } = outlineOf(bytes);
  if (!hasCells || sheets.length === 0) throw new Error('it has no sheet with cells');
  const tables = await readWorkbook(bytes.buffer, { parseNumber, trim: false });
  // Its types say otherwise, but a chart's sheet has no data.
  return tables.flatMap(({ sheet, data }, index) =>
    data ? { name: sheet, isHidden: sheets[index]?.isHidden ?? false, lines: linesOf(data, shiftMs) } : [],
  );
}

async function convert({ workbook, targetFd, maxBytes }: ConversionRequest): Promise<Conversion> {
  const bytes = new Uint8Array(workbook.size);
  readSync(workbook.fd, bytes, 0, workbook.size, workbook.start);
  const tables = await sheetsIn(bytes).catch((error: Error) => error);
  if (tables instanceof Error) return { fault: tables.message };

  // Cells share their texts, so the rows can be far larger than the workbook.
  let textBytes = 0;
  const sheets = [];
  for (const { name, isHidden, lines: batches } of tables) {
    const start = fstatSync(targetFd).size;
    for (const lines of isHidden ? [] : batches) {
      textBytes += Buffer.byteLength(lines);
      if (textBytes > maxBytes) return { sheets, textBytes };
      appendFileSync(targetFd, lines);
    }
    sheets.push({ name, isHidden, start, size: fstatSync(targetFd).size - start });
  }
  return { sheets, textBytes };
}

// The channel alone keeps this process alive, so it also ends if its parent is killed.
process.on('message', async (request: ConversionRequest) => process.send?.(await convert(request)));
