import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { AppError, truncate } from '../../../lib/errors.ts';
import type { FileRange } from '../../../lib/files.ts';
import { unreadable } from '../report.ts';

export interface ZipEntry {
  name: string;
  /** The unpacked size that the archive declares. Reading fails if it is wrong. */
  bytes: number;
  read(): AsyncIterable<Buffer>;
}

const damaged = (cause: string) =>
  unreadable('archive', `The ZIP archive is damaged or cut off (${truncate(cause, 200)}).`);

/** A fault of this machine, such as a failing disk, is not the archive's. */
function asRefusal(error: unknown): never {
  throw error instanceof Error && !(error instanceof AppError) && !('syscall' in error)
    ? damaged(error.message)
    : error;
}

/** Most tools write names in UTF-8 without saying so. A name is only ever shown, and never becomes a path. */
const nameOf = ({ fileNameRaw }: yauzl.Entry) =>
  fileNameRaw.toString().replaceAll('\\', '/').replaceAll('\0', '');

class RangeReader extends yauzl.RandomAccessReader {
  constructor(private readonly file: FileRange) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.file.slice(start, end), { objectMode: false });
  }

  /** For headers. The inherited method sets up four streams for each. */
  override read(
    target: Buffer,
    offset: number,
    length: number,
    at: number,
    done: (error: Error | null) => void,
  ) {
    this.file
      .slice(at, at + length)
      .head(length)
      .then((bytes) => done(bytes.copy(target, offset) < length ? new Error('unexpected end') : null))
      .catch(done);
  }
}

async function* contentOf(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<Buffer> {
  if (entry.isEncrypted())
    throw unreadable('archive', 'The ZIP archive has a password. Pack it again without one.');
  let checksum = 0;
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    asRefusal(error);
  }
  if (checksum !== entry.crc32) throw damaged(`wrong checksum for ${nameOf(entry)}`);
}

/** The files of an archive. `checkCount` may refuse it before its directory is read. */
export async function listZip(file: FileRange, checkCount: (entries: number) => void): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  try {
    const options = { autoClose: false, decodeStrings: false };
    const zip = await yauzl.fromRandomAccessReaderPromise(new RangeReader(file), file.size, options);
    checkCount(zip.entryCount);
    for await (const entry of zip.eachEntry())
      entries.push({ name: nameOf(entry), bytes: entry.uncompressedSize, read: () => contentOf(zip, entry) });
  } catch (error) {
    asRefusal(error);
  }
  return entries.filter(({ name }) => !name.endsWith('/'));
}
