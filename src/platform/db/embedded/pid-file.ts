import { join } from 'node:path';
import { type Layout, readIfPresent } from './files.ts';

export const pidFileOf = ({ cluster }: Layout) => join(cluster, 'postmaster.pid');

/** What the postmaster says of itself. It outlives a killed server, and is written line by line. */
export function readPidFile(layout: Layout) {
  const lines = readIfPresent(pidFileOf(layout))?.split('\n') ?? [];
  return { pid: Number(lines[0]), socketFolder: lines[4] ?? '', ready: lines[7]?.trim() === 'ready' };
}
