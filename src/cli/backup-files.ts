// Carries the files of a bucket in a backup, as rows of a table that the database does not have.

import { Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { DatabaseStore } from '../features/attachments/storage/database-store.ts';
import { eraseUnlessKept, type StoredFile } from '../features/attachments/storage/files.ts';
import type { FileKey, FileStore } from '../features/attachments/storage/store.ts';
import { chunkBySize } from '../lib/chunks.ts';
import { OperatorError } from '../lib/errors.ts';
import type { Database } from '../platform/db/database.ts';
import { rowIs } from '../platform/db/expressions.ts';
import { appliedMigrations } from '../platform/db/migrate/history.ts';
import { rowsOfAllWorkspaces } from '../platform/workspace/scope.ts';
import { damaged, readBackup, type TableStart } from './backup-format.ts';

/** A file's rows follow each other, in order. */
export const BUCKET_TABLE: TableStart = {
  table: 'bucket_chunks',
  columns: ['workspace_id', 'file_id', 'bytes'],
};
const BucketRow = Type.Tuple([Type.String(), Type.String(), Type.String()]);

const BATCH_SIZE = 1000;

export const hasFiles = async (db: Database) => (await appliedMigrations(db)).includes('0038-attachments');

async function* attachedInBucket(db: Database) {
  const attached = rowsOfAllWorkspaces(db, 'attachments')
    .innerJoin('files', (join) =>
      join.onRef('files.workspace_id', '=', 'attachments.workspace_id').onRef('files.id', '=', 'file_id'),
    )
    .select(['files.workspace_id', 'files.id', 'attachments.id as attachmentId', 'size'])
    .where('in_bucket', '=', true)
    .orderBy('files.workspace_id')
    .orderBy('files.id')
    .limit(BATCH_SIZE);
  for (let batch = await attached.execute(); ; ) {
    yield* batch;
    const last = batch[BATCH_SIZE - 1];
    if (!last) return;
    batch = await attached
      .where(({ ref }) =>
        rowIs([ref('files.workspace_id'), ref('files.id')], '>', [last.workspace_id, last.id]),
      )
      .execute();
  }
}

/** The rows of `BUCKET_TABLE`. An attachment whose object is not in the bucket is reported, and gets none. */
export async function* readBucketRows(
  db: Database,
  bucket: FileStore | undefined,
  onMissing: (attachmentId: string) => void,
): AsyncGenerator<string[]> {
  for await (const file of attachedInBucket(db)) {
    if (!bucket)
      throw new OperatorError('Some files are in a bucket: set FILES_URL, or give --without-files.');
    const content = file.size > 0 ? await bucket.read(file, { start: 0, end: file.size }) : [Buffer.alloc(0)];
    if (!content) onMissing(file.attachmentId);
    for await (const bytes of content ?? [])
      yield [JSON.stringify([file.workspace_id, file.id, `\\x${bytes.toString('hex')}`])];
  }
}

async function* bucketChunksIn(backup: AsyncIterable<Buffer>) {
  let table = '';
  for await (const part of readBackup(backup)) {
    if ('table' in part) table = part.table;
    if (!('rows' in part) || table !== BUCKET_TABLE.table) continue;
    for (const line of part.rows) {
      const row: unknown = JSON.parse(line);
      if (!Value.Check(BucketRow, row)) throw damaged('a part of a file cannot be read');
      yield { file: { workspace_id: row[0], id: row[1] }, bytes: Buffer.from(row[2].slice(2), 'hex') };
    }
  }
}

/** Puts the backup's files from a bucket into this bucket, or without one into the database. */
export async function restoreBucketFiles(
  tx: Database,
  backup: AsyncIterable<Buffer>,
  bucket: FileStore | undefined,
): Promise<void> {
  const store = bucket ?? new DatabaseStore(tx);
  const chunks = bucketChunksIn(backup);
  let next = await chunks.next();
  async function* contentOf({ id }: FileKey) {
    for (; !next.done && next.value.file.id === id; next = await chunks.next()) yield next.value.bytes;
  }
  while (!next.done) {
    const { workspace_id, id } = next.value.file;
    // The key that names an object comes from the table, so a backup cannot name any other.
    const file = await tx
      .updateTable('files')
      .set({ in_bucket: bucket !== undefined })
      .where((eb) => eb.and({ workspace_id, id }))
      .returning(['workspace_id', 'id'])
      .executeTakeFirstOrThrow(() => damaged('it has the bytes of an unknown file'));
    await store.write(file, contentOf(next.value.file));
  }
}

/** For data that a restore is about to replace. The returned function has the job erase the objects that it then lacks. */
export async function noteBucketFiles(
  tx: Database,
  bucket: FileStore | undefined,
): Promise<() => Promise<void>> {
  const files: StoredFile[] = (await hasFiles(tx))
    ? await tx
        .selectFrom('files')
        .select(['workspace_id', 'id', 'in_bucket'])
        .where('in_bucket', '=', true)
        .execute()
    : [];
  return async () => {
    for (const batch of chunkBySize(files, BATCH_SIZE, () => 1)) await eraseUnlessKept(tx, batch);
    // Without a bucket, these would wait for ever.
    if (!bucket)
      await tx.deleteFrom('files').where('in_bucket', '=', true).where('erase_at', 'is not', null).execute();
  };
}
