// The files that commands name. `-` stands for standard input or output.
import { createReadStream, createWriteStream, fstatSync } from 'node:fs';
import { realpath, rename, rm, stat } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { append, type FileRange, withFile, withScratchFile } from '../lib/files.ts';

export const STANDARD_STREAM = '-';

/** Gives bytes that can be read several times, so what comes through a pipe is saved first. */
export async function withInputFile<T>(path: string, use: (bytes: FileRange) => Promise<T>): Promise<T> {
  if (path !== STANDARD_STREAM && (await stat(path)).isFile()) return withFile(path, use);
  return withScratchFile(async (scratch) =>
    use(await append(scratch, path === STANDARD_STREAM ? process.stdin : createReadStream(path))),
  );
}

const statIfPresent = (path: string) => stat(path, { bigint: true }).catch(() => undefined);

/** A path such as /dev/stdout is standard output too, even if the shell has sent that to a regular file. */
export async function isStandardOutput(path: string): Promise<boolean> {
  if (path === STANDARD_STREAM) return true;
  const [file, output] = [await statIfPresent(path), fstatSync(process.stdout.fd, { bigint: true })];
  return file?.dev === output.dev && file.ino === output.ino;
}

/** A regular file is private, and appears only when it is complete and on disk. A pipe, a device or a link stays. */
export async function withOutputFile<T>(
  path: string,
  write: (open: () => Writable) => Promise<T>,
): Promise<T> {
  if (await isStandardOutput(path)) return write(() => process.stdout);
  const existing = await statIfPresent(path);
  if (existing && !existing.isFile()) return write(() => createWriteStream(path));

  const target = existing ? await realpath(path) : path;
  const partial = `${target}.${process.pid}.partial`;
  try {
    const result = await write(() => createWriteStream(partial, { flags: 'wx', mode: 0o600, flush: true }));
    await rename(partial, target);
    return result;
  } finally {
    await rm(partial, { force: true });
  }
}
