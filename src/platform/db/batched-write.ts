import type { Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { inBatches } from './batches.ts';
import type { Database } from './database.ts';
import { DatabaseUnavailable, NoAnswer } from './errors.ts';
import { awaitStandby } from './standby.ts';
import { lockUnlessBusy, type Work, type Writer, writeWorkspace } from './workspace-write.ts';

interface Job {
  writer: Writer;
  work: Work<void>;
}

/**
 * Like `writeWorkspace`, for work that is brief and can be repeated. Such writes to different workspaces share their
 * statements and their commit. If one fails or is discarded, none is kept, and each is run again on its own.
 */
export async function writeInBatch<T>(db: Database, writer: Writer, work: Work<T>): Promise<T> {
  let done: { result: T } | undefined;
  const settled = await writeTogether(db, {
    writer,
    async work(write) {
      done = { result: await work(write) };
    },
  });
  return settled && done ? done.result : writeWorkspace(db, writer, work);
}

class Discarded extends Error {}

/** Says for each job whether it is settled. */
const writeTogether = inBatches(async (db, jobs: Job[]) => {
  const tx = await db.startTransaction().execute();
  let committing = false;
  try {
    const ran = await runAll(tx, jobs);
    committing = true;
    await tx.commit().execute();
    return ran;
  } catch (error) {
    await tx.rollback().execute();
    const alone = jobs.length === 1 ? jobs[0] : undefined;
    if (alone && error instanceof Discarded)
      return awaitStandby(db, alone.writer.workspaceId).then(() => [true]);
    // A commit whose answer was lost may have happened, and must not be repeated. Nor is a wait for a hung server.
    const isFinal = error instanceof DatabaseUnavailable && (committing || error.cause instanceof NoAnswer);
    if (alone || isFinal) throw error;
    return jobs.map(() => false);
  }
});

/** Says which jobs ran. It waits for no workspace, so a busy one holds up no other and no deadlock can arise. */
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
