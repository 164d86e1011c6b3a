// The library reads a whole workbook into memory, and pads each row to the widest. So it runs in a process of its own,
// where it can neither stall this one nor exhaust its memory.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { truncate } from '../../../../lib/errors.ts';
import { unreadable } from '../../report.ts';

const HEAP_MB = 768;
const TIMEOUT_MS = 120_000;

/** What the process leaves at its target path. Each sheet's file has a `TableRecord` on each line. */
export type Conversion = { sheets: { name: string; path: string }[] } | { fault: string };

export async function convertWorkbook(path: string, target: string, maxBytes: number) {
  const program = new URL(`workbook-process${extname(import.meta.url)}`, import.meta.url);
  // Tests run the source through a loader. Other options, such as --inspect, are for this process alone.
  const loaders = process.execArgv.filter((option) => option.startsWith('--import='));
  const child = fork(program, [path, target, String(maxBytes)], {
    execArgv: [...loaders, `--max-old-space-size=${HEAP_MB}`],
    env: {},
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    timeout: TIMEOUT_MS,
  });
  const [code, signal] = await once(child, 'exit');
  if (signal) {
    const advice =
      'Delete any stray cells far below or to the right of the tasks, or save it as "CSV UTF-8".';
    throw unreadable('archive_limit', `The workbook is too large to read. ${advice}`);
  }
  if (code !== 0) throw new Error(`The process that reads workbooks ended with status ${code}.`);
  const conversion: Conversion = JSON.parse(await readFile(target, 'utf8'));
  if ('fault' in conversion)
    throw unreadable('archive', `The workbook cannot be read (${truncate(conversion.fault, 200)}).`);
  return conversion.sheets;
}
