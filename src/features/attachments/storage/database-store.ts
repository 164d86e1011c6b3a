// Keeps a file in PostgreSQL, in chunks. Each batch of them is a statement of its own, so no connection waits for a client.

import { Readable } from 'node:stream';
import { Semaphore } from 'async-mutex';
import { sql } from 'kysely';
import type { ByteRange } from '../../../lib/files.ts';
import { readBytes } from '../../../platform/db/copy.ts';
import type { Database } from '../../../platform/db/database.ts';
import { literal, setLocally } from '../../../platform/db/expressions.ts';
import { preparedQuery } from '../../../platform/db/prepared.ts';
import type { FileKey, FileStore } from './store.ts';

/** Part of the stored format: only a file's last chunk is shorter. Larger ones cost both ends more to allocate. */
export const CHUNK_BYTES = 32 * 1024;
export const READ_BYTES = 16 * CHUNK_BYTES;
const WRITE_BYTES = 8 * CHUNK_BYTES;
/** Leaves most of the pool to other requests, however many transfers run. */
const MAX_STATEMENTS = 3;
const CHUNKS_ERASED_AT_ONCE = 1000;

const prepareInsert = ({ waitsForDisk }: { waitsForDisk: boolean }) =>
  preparedQuery<FileKey & { start: number; bytes: Buffer }>()((db, arg) => {
    const given = db.selectNoFrom(sql<Buffer>`${arg('bytes')}::bytea`.as('bytes'));
    const offsets = sql<{ at: number }>`generate_series(0, length(bytes) - 1, ${literal(CHUNK_BYTES)})`;
    return db
      .insertInto('file_chunks')
      .columns(['workspace_id', 'file_id', 'start', 'bytes'])
      .expression(
        db
          .selectFrom([given.as('given'), offsets.as<'offsets'>(sql`offsets (at)`)])
          .select(({ eb, fn, cast }) => [
            arg('workspace_id').as('workspace_id'),
            arg('id').as('file_id'),
            eb(cast<number>(arg('start'), 'bigint'), '+', eb.ref('at')).as('start'),
            fn('substr', ['bytes', eb('at', '+', literal(1)), literal(CHUNK_BYTES)]).as('bytes'),
          ]),
      )
      .$if(!waitsForDisk, (insert) => insert.returning(setLocally('synchronous_commit', 'off')));
  });

/** A batch's own commit need not wait. The later one that attaches the file waits for all before it. */
const insertAlone = prepareInsert({ waitsForDisk: false });
const insertInTransaction = prepareInsert({ waitsForDisk: true });

/** Its values are literals, for COPY. The service chose them all. */
const chunksOf = (db: Database, { workspace_id, id }: FileKey) =>
  db
    .selectFrom('file_chunks')
    .where('workspace_id', '=', literal(workspace_id))
    .where('file_id', '=', literal(id));

/** A crash or a failover during an upload can lose chunks that seemed stored. */
export async function countStoredBytes(db: Database, file: FileKey): Promise<number> {
  const { bytes } = await chunksOf(db, file)
    .select(({ fn }) => fn.sum<number | null>(fn('octet_length', ['bytes'])).as('bytes'))
    .executeTakeFirstOrThrow();
  return bytes ?? 0;
}

export class DatabaseStore implements FileStore {
  private readonly statements = new Semaphore(MAX_STATEMENTS);

  constructor(private readonly db: Database) {}

  async write(file: FileKey, content: AsyncIterable<Buffer>): Promise<void> {
    const insert = this.db.isTransaction ? insertInTransaction : insertAlone;
    let start = 0;
    for await (const bytes of inBatches(content)) {
      await this.statements.runExclusive(() => insert(this.db, { ...file, start, bytes }));
      start += bytes.length;
    }
  }

  async read(file: FileKey, range: ByteRange): Promise<Readable | undefined> {
    const readFrom = (start: number) => this.readBatch(file, start, range);
    const firstStart = range.start - (range.start % CHUNK_BYTES);
    let first = await readFrom(firstStart);
    async function* all() {
      for (let start = firstStart; start < range.end; start += READ_BYTES) {
        const chunks = first ?? (await readFrom(start));
        first = undefined;
        if (!chunks) throw new Error('The file was erased while it was being read.');
        yield* chunks;
      }
    }
    return first && Readable.from(all(), { objectMode: false });
  }

  async erase(file: FileKey): Promise<void> {
    const some = this.db
      .deleteFrom('file_chunks')
      .where('workspace_id', '=', file.workspace_id)
      .where('file_id', '=', file.id)
      .where('start', 'in', chunksOf(this.db, file).select('start').limit(CHUNKS_ERASED_AT_ONCE));
    while ((await this.statements.runExclusive(() => some.executeTakeFirst())).numDeletedRows > 0);
  }

  /** As much of the batch from `start` as lies in the range, or undefined if any of that is missing. */
  private async readBatch(file: FileKey, start: number, range: ByteRange): Promise<Buffer[] | undefined> {
    const end = Math.min(start + READ_BYTES, range.end);
    const batch = chunksOf(this.db, file)
      .select('bytes')
      .where('start', '>=', literal(start))
      .where('start', '<', literal(end))
      .orderBy('start');
    const chunks = await this.statements.runExclusive(() => readBytes(this.db, batch));
    if (chunks.length < (end - start) / CHUNK_BYTES) return undefined;
    return chunks.map((bytes, index) => {
      const at = start + index * CHUNK_BYTES;
      return bytes.subarray(Math.max(range.start - at, 0), range.end - at);
    });
  }
}

/** Every batch is a view of the same buffer, so it must be used before the next is asked for. */
async function* inBatches(content: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(WRITE_BYTES);
  let filled = 0;
  for await (const bytes of content) {
    for (let taken = 0; taken < bytes.length; ) {
      const copied = bytes.copy(buffer, filled, taken);
      taken += copied;
      filled = (filled + copied) % WRITE_BYTES;
      if (filled === 0) yield buffer;
    }
  }
  if (filled > 0) yield buffer.subarray(0, filled);
}
