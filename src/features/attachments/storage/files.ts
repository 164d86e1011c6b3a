// The life of a stored file. Its row is written before its first byte, with a time at which to erase it. The upload keeps
// moving that time ahead, the write that attaches the file clears it, and deleting the attachment sets it again. So
// however an upload ends, its bytes either belong to an attachment or are found by the job.

import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ExpressionBuilder } from 'kysely';
import type { DB } from '../../../../generated/tables.ts';
import { unavailable } from '../../../lib/errors.ts';
import type { ByteRange } from '../../../lib/files.ts';
import { newId } from '../../../lib/ids.ts';
import type { Database } from '../../../platform/db/database.ts';
import { violates } from '../../../platform/db/errors.ts';
import { computedOnce, inSeconds, NOW } from '../../../platform/db/expressions.ts';
import type { LeasedJob } from '../../../platform/jobs/job.ts';
import { backlogOf } from '../../../platform/observe/metrics.ts';
import { BucketError } from './bucket.ts';
import { countStoredBytes, DatabaseStore } from './database-store.ts';
import type { FileKey, FileStore } from './store.ts';

const LEASE_SECONDS = 60;
const RENEW_EVERY_MS = 15_000;
const PAUSE_AFTER_FAILURE_MS = 1000;

/** An advisory lock. While a backup holds it, no file is erased. */
const BACKUP_LOCK = 7_416_057_114;

export interface StoredFile extends FileKey {
  in_bucket: boolean;
}

type DueFile = StoredFile & { is_being_written: boolean };

const interrupted = () => unavailable('The database was away during the upload. Nothing was stored.');

const updateFile = (db: Database, { workspace_id, id }: FileKey) =>
  db.updateTable('files').where('workspace_id', '=', workspace_id).where('id', '=', id);

/** The upload's own row, unless the job has taken it or an attachment holds it. */
const updateLeased = (db: Database, file: FileKey) =>
  updateFile(db, file).where('erase_at', 'is not', null).where('erasing_since', 'is', null);

export class Files {
  private readonly database: FileStore;

  /** New files go to the bucket, if there is one. Older ones stay where they are. */
  constructor(
    private readonly db: Database,
    private readonly bucket: FileStore | undefined,
  ) {
    this.database = new DatabaseStore(db);
  }

  /** Stores the bytes, which are erased again unless `attach` calls `keepFile` in a transaction that commits. */
  async withNewFile<T>(
    workspaceId: string,
    content: AsyncIterable<Buffer>,
    attach: (file: StoredFile) => Promise<T>,
  ): Promise<T> {
    const { db } = this;
    const file = { workspace_id: workspaceId, id: newId(), in_bucket: this.bucket !== undefined };
    const lease = { erase_at: inSeconds(LEASE_SECONDS) };
    await db
      .insertInto('files')
      .values({ ...file, ...lease, is_being_written: file.in_bucket })
      .execute();
    let isBeingWritten = false;
    // If a renewal fails and the lease runs out, `keepFile` refuses.
    const renew = () =>
      updateLeased(db, file)
        .set(lease)
        .execute()
        .catch(() => {});
    const renewals = setInterval(renew, RENEW_EVERY_MS);
    try {
      await this.storeOf(file).write(file, content);
      return await attach(file);
    } catch (error) {
      isBeingWritten = error instanceof BucketError;
      throw violates(error, 'file_chunks_workspace_id_file_id_fkey') ? interrupted() : error;
    } finally {
      clearInterval(renewals);
      // If this fails too, the lease runs out.
      await eraseUnlessKept(db, [file], { isBeingWritten }).catch(() => {});
    }
  }

  read(file: StoredFile, range: ByteRange): Promise<Readable | undefined> {
    return this.storeOf(file).read(file, range);
  }

  readonly erasingJob: LeasedJob = {
    name: 'erasing of files',
    everySeconds: 5,
    maxAtOnce: 4,
    claim: async (limit) =>
      (await leaseDueFiles(this.db, limit, this.bucket !== undefined)).map(
        (file) => (signal) =>
          this.erase(file).catch(async (error) => {
            // Or a store that is away would fail for every waiting file within a moment, and flood the log.
            await sleep(PAUSE_AFTER_FAILURE_MS, undefined, { signal });
            throw error;
          }),
      ),
  };

  private async erase(file: DueFile): Promise<void> {
    await this.storeOf(file).erase(file);
    // An upload that outlived its lease has cleared `erasing_since` if it wrote again meanwhile.
    const isLeased = ({ and, eb }: ExpressionBuilder<DB, 'files'>) =>
      and({ workspace_id: file.workspace_id, id: file.id }).and(eb('erasing_since', 'is not', null));
    // The store answers again, so an earlier write will soon have ended. The file is erased once more after its lease.
    if (file.is_being_written)
      await this.db.updateTable('files').set({ is_being_written: false }).where(isLeased).execute();
    else await this.db.deleteFrom('files').where(isLeased).execute();
  }

  private storeOf({ in_bucket }: StoredFile): FileStore {
    const store = in_bucket ? this.bucket : this.database;
    if (!store) throw new BucketError('A file is in a bucket, but FILES_URL is not set.');
    return store;
  }
}

/** For the transaction that attaches a new file. */
export async function keepFile(tx: Database, file: StoredFile, size: number): Promise<void> {
  const { numUpdatedRows } = await updateLeased(tx, file)
    .set({ erase_at: null, is_being_written: false })
    .executeTakeFirst();
  const isWhole = numUpdatedRows > 0 && (file.in_bucket || (await countStoredBytes(tx, file)) === size);
  if (!isWhole) throw interrupted();
}

/** Also lists a file again if its row has gone, since bytes may have been written after that. */
export async function eraseUnlessKept(
  db: Database,
  files: StoredFile[],
  { isBeingWritten = false } = {},
): Promise<void> {
  const due = { erase_at: NOW, erasing_since: null, is_being_written: isBeingWritten };
  await db
    .insertInto('files')
    .values(files.map((file) => ({ ...file, ...due })))
    .onConflict((listed) =>
      listed.columns(['workspace_id', 'id']).doUpdateSet(due).where('files.erase_at', 'is not', null),
    )
    .execute();
}

function leaseDueFiles(db: Database, limit: number, hasBucket: boolean): Promise<DueFile[]> {
  const due = db
    .selectFrom('files')
    .select(['workspace_id', 'id'])
    .where('erase_at', '<=', NOW)
    .$if(!hasBucket, (all) => all.where('in_bucket', '=', false))
    .where(({ fn, lit }) => computedOnce(fn<boolean>('pg_try_advisory_xact_lock', [lit(BACKUP_LOCK)])))
    .orderBy('erase_at')
    .limit(limit)
    .forUpdate()
    .skipLocked();
  return db
    .updateTable('files')
    .set(({ fn }) => ({
      erase_at: inSeconds(LEASE_SECONDS),
      erasing_since: fn.coalesce('erasing_since', NOW),
    }))
    .where((eb) => eb(eb.refTuple('workspace_id', 'id'), 'in', due.$asTuple('workspace_id', 'id')))
    .returning(['workspace_id', 'id', 'in_bucket', 'is_being_written'])
    .execute();
}

/** Until the transaction ends, every file that a later snapshot shows as attached stays readable. */
export async function postponeErasing(tx: Database): Promise<void> {
  await tx
    .selectNoFrom(({ fn, lit }) => fn('pg_advisory_xact_lock_shared', [lit(BACKUP_LOCK)]).as('locked'))
    .execute();
}

export const measureUnerased = (db: Database) =>
  backlogOf(
    db,
    db
      .selectFrom('files')
      .select(({ fn }) => fn.coalesce('erasing_since', 'erase_at').$notNull().as('since'))
      .where('erase_at', 'is not', null)
      .where((eb) => eb('erase_at', '<=', NOW).or('erasing_since', 'is not', null)),
  );
