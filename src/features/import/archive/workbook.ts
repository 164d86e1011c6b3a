// The library reads a whole workbook into memory, and pads each row to the widest. So it runs in a process of its own,
// where it can neither stall this one nor exhaust its memory.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { FileHandle } from 'node:fs/promises';
import { extname } from 'node:path';
import { truncate } from '../../../lib/errors.ts';
import { FileRange } from '../../../lib/files.ts';
import { unreadable } from '../report.ts';

const HEAP_MB = 768;
const TIMEOUT_MINUTES = 2;
/** The files' descriptors in the child, which are their indexes in `stdio`. */
const [UPLOAD_FD, SCRATCH_FD] = [4, 5];

export interface ConversionRequest {
  workbook: { fd: number; start: number; size: number };
  /** The sheets are appended to this file, with a `TableRecord` on each line. */
  targetFd: number;
  maxBytes: number;
}

/** If `textBytes` is above the request's `maxBytes`, the sheets were cut short to stay within that. */
export type Conversion =
  | { sheets: { name: string; start: number; size: number; isHidden: boolean }[]; textBytes: number }
  | { fault: string };

/** Converts the workbooks of one upload, one by one. They share a process, which is slow to start, and a time limit. */
export class WorkbookConverter {
  private running?: { child: ChildProcess; exited: Promise<unknown> };

  constructor(
    private readonly upload: FileHandle,
    private readonly scratch: FileHandle,
  ) {}

  async convert({ handle, start, size }: FileRange, maxBytes: number) {
    this.running ??= this.start();
    const { child, exited } = this.running;
    const workbook = { fd: handle === this.upload ? UPLOAD_FD : SCRATCH_FD, start, size };
    // Sending fails only if the process has ended, which is reported below.
    child.send({ workbook, targetFd: SCRATCH_FD, maxBytes } satisfies ConversionRequest, () => {});
    const conversion: Conversion = await Promise.race([
      once(child, 'message').then(([message]) => message),
      exited.then(() => Promise.reject(whyEnded(child))),
    ]);
    if ('fault' in conversion)
      throw unreadable('archive', `The workbook cannot be read (${truncate(conversion.fault, 200)}).`);
    const sheets = conversion.sheets.map(({ start, size, ...sheet }) => ({
      ...sheet,
      bytes: new FileRange(this.scratch, start, size),
    }));
    return { sheets, textBytes: conversion.textBytes };
  }

  stop(): void {
    this.running?.child.kill();
  }

  private start() {
    const program = new URL(`workbook-process${extname(import.meta.url)}`, import.meta.url);
    // Tests run the source through a loader. Other options, such as --inspect, are for this process alone.
    const loaders = process.execArgv.filter((option) => option.startsWith('--import='));
    const child = fork(program, {
      execArgv: [...loaders, `--max-old-space-size=${HEAP_MB}`],
      env: {},
      stdio: ['ignore', 'ignore', 'ignore', 'ipc', this.upload.fd, this.scratch.fd],
      timeout: TIMEOUT_MINUTES * 60_000,
    });
    return { child, exited: once(child, 'exit') };
  }
}

function whyEnded({ signalCode, exitCode, killed }: ChildProcess): Error {
  if (!signalCode) return new Error(`The process that reads workbooks ended with status ${exitCode}.`);
  const cause = killed
    ? `Reading the upload's workbooks takes more than ${TIMEOUT_MINUTES} minutes.`
    : 'The workbook is too large to read.';
  const advice = 'Delete any stray cells far below or to the right of the tasks, or save it as "CSV UTF-8".';
  return unreadable('archive_limit', `${cause} ${advice}`);
}
