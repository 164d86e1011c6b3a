import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { AppError, truncate } from '../../../../lib/errors.ts';
import { unreadable } from '../../report.ts';

const MAX_ENTRIES = 10_000;

export interface ZipEntry {
  name: string;
  /** As the archive declares it. Unpacking fails if that is not the truth. */
  bytes: number;
  /** Without a path, it only checks the entry. */
  unpack(path?: string): Promise<void>;
}

const damaged = (cause: string) =>
  unreadable('archive', `The ZIP archive is damaged or cut off (${truncate(cause, 200)}).`);

/** A fault of this machine, such as a full disk, is not the archive's. */
function asRefusal(error: unknown): never {
  throw error instanceof Error && !(error instanceof AppError) && !('syscall' in error)
    ? damaged(error.message)
    : error;
}

/** Most tools write names in UTF-8 without saying so. A name is only ever shown, and never becomes a path. */
const nameOf = ({ fileNameRaw }: yauzl.Entry) =>
  fileNameRaw.toString().replaceAll('\\', '/').replaceAll('\0', '');

/** Hands `use` the files of an archive. `entriesSoFar` counts those of the archives around it and before it. */
export async function withZip<T>(
  path: string,
  entriesSoFar: { count: number },
  use: (entries: ZipEntry[]) => Promise<T>,
): Promise<T> {
  const zip = await yauzl.openPromise(path, { autoClose: false, decodeStrings: false }).catch(asRefusal);

  async function unpack(entry: yauzl.Entry, target: string) {
    if (entry.isEncrypted())
      throw unreadable('archive', 'The ZIP archive has a password. Pack it again without one.');
    let checksum = 0;
    async function* checked() {
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
      if (checksum !== entry.crc32) throw damaged(`wrong checksum for ${nameOf(entry)}`);
    }
    await pipeline(checked, createWriteStream(target));
  }

  async function listEntries() {
    const entries: ZipEntry[] = [];
    for await (const entry of zip.eachEntry()) {
      entries.push({
        name: nameOf(entry),
        bytes: entry.uncompressedSize,
        unpack: (target = devNull) => unpack(entry, target).catch(asRefusal),
      });
    }
    return entries.filter(({ name }) => !name.endsWith('/'));
  }

  try {
    entriesSoFar.count += zip.entryCount;
    if (entriesSoFar.count > MAX_ENTRIES)
      throw unreadable('archive_limit', `The archive has more than ${MAX_ENTRIES} entries.`);
    return await use(await listEntries().catch(asRefusal));
  } finally {
    zip.close();
  }
}
