import type { Transaction } from 'kysely';
import type { DB } from '../../generated/tables.ts';
import { inBatches } from './batches.ts';
import type { Database } from './database.ts';
import { DatabaseUnavailable } from './errors.ts';
import { lockUnlessBusy, type Work, type Writer, writeWorkspace } from './workspace-write.ts';

interface Job {
  writer: Writer;
  work: Work<void>;
}

/**
 * Like `writeWorkspace`, for work that is brief and can be repeated. Such writes to different workspaces share their
 * statements and their commit. If one fails or is discarded, none is kept, and each is run again on its own.
 */
export async function writeBriefly<T>(db: Database, writer: Writer, work: Work<T>): Promise<T> {
  let done: { result: T } | undefined;
  const committed = await writeTogether(db, {
    writer,
    async work(write) {
      done = { result: await work(write) };
    },
  });
  return committed && done ? done.result : writeWorkspace(db, writer, work);
}

const writeTogether = inBatches(async (db, jobs: Job[]) => {
  const tx = await db.startTransaction().execute();
  try {
    const ran = await runAll(tx, jobs);
    await tx.commit().execute();
    return ran;
  } catch (error) {
    // A commit whose answer was lost may have happened, and must not be repeated.
    if (error instanceof DatabaseUnavailable) throw error;
    return jobs.map(() => false);
  } finally {
    if (!tx.isCommitted) await tx.rollback().execute();
  }
});

class Discarded extends Error {}

/** Says which jobs ran. It waits for no lock, so a busy workspace holds up no other and no deadlock can arise. */
async function runAll(tx: Transaction<DB>, jobs: Job[]): Promise<boolean[]> {
  const taken = new Set<string>();
  const runs = jobs.map(async ({ writer, work }) => {
    if (taken.has(writer.workspaceId)) return false;
    taken.add(writer.workspaceId);
    let discarded = false;
    const write = await lockUnlessBusy(tx, writer, () => {
      discarded = true;
    });
    if (!write) return false;
    await work(write);
    if (discarded) throw new Discarded();
    return true;
  });
  // No job may still be sending statements when the transaction ends.
  await Promise.allSettled(runs);
  return Promise.all(runs);
}
