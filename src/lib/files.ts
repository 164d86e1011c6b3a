// Files on the local disk. They are passed around open, since a scratch file has no name.
import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CHUNK_BYTES = 2 ** 16;

/** `end` is the first byte after it. */
export interface ByteRange {
  start: number;
  end: number;
}

/** All or part of an open file. It can be read any number of times, also at once. */
export class FileRange implements AsyncIterable<Buffer> {
  constructor(
    readonly handle: FileHandle,
    readonly start: number,
    readonly size: number,
  ) {}

  slice(from: number, to: number): FileRange {
    return new FileRange(this.handle, this.start + from, Math.max(0, Math.min(to, this.size) - from));
  }

  async *[Symbol.asyncIterator]() {
    for (let at = 0; at < this.size; ) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, this.size - at));
      const { bytesRead } = await this.handle.read(chunk, 0, chunk.length, this.start + at);
      if (bytesRead === 0) return;
      at += bytesRead;
      yield chunk.subarray(0, bytesRead);
    }
  }

  /** The first `length` bytes, or all if there are fewer. */
  async head(length: number): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.slice(0, length)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }
}

export async function withFile<T>(path: string, use: (file: FileRange) => Promise<T>): Promise<T> {
  const handle = await open(path);
  try {
    return await use(new FileRange(handle, 0, (await handle.stat()).size));
  } finally {
    await handle.close();
  }
}

/**
 * An empty file under TMPDIR, to append to. It is unlinked before anything is written, so the system frees its space
 * when `use` ends or the process dies, however that happens.
 */
export async function withScratchFile<T>(use: (scratch: FileHandle) => Promise<T>): Promise<T> {
  const path = join(tmpdir(), `taskwright-scratch-${randomUUID()}`);
  const scratch = await open(path, 'ax+', 0o600);
  try {
    await unlink(path);
    return await use(scratch);
  } finally {
    await scratch.close();
  }
}

/** Returns the range that was written. Calls for one file must not overlap. */
export async function append(scratch: FileHandle, chunks: AsyncIterable<Buffer>): Promise<FileRange> {
  const { size: start } = await scratch.stat();
  let size = 0;
  for await (const chunk of chunks) {
    await scratch.appendFile(chunk);
    size += chunk.length;
  }
  return new FileRange(scratch, start, size);
}
