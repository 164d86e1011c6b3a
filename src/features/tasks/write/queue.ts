// Creates, edits and comments that wait together share a transaction of two round trips. The first locks and loads,
// and the second stores and commits. In between, the commands are decided in memory, in their order of arrival. A
// refusal, a replay or an edit that changes nothing is only an answer, and rolls nothing back.

import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { yielder } from '../../../lib/yielding.ts';
import { type Database, transaction } from '../../../platform/db/database.ts';
import { DatabaseUnavailable, LostBeforeCommit } from '../../../platform/db/errors.ts';
import { inBatches, MAX_BATCH_SIZE } from '../../../platform/db/prepared.ts';
import type { FeatureContext } from '../../../platform/feature.ts';
import { IdempotencyKeys } from '../../../platform/workspace/idempotency.ts';
import {
  acquireLock,
  type Lock,
  requestLocks,
  retryWhileBusy,
  WorkspaceBusy,
} from '../../../platform/workspace/lock.ts';
import {
  checkWriter,
  contextOf,
  setRevisions,
  type Work,
  type WriteRequest,
  type Writes,
} from '../../../platform/workspace/write.ts';
import { applyChanges, type Command, isEmpty } from './decide.ts';
import { type LoadedRows, load } from './load.ts';
import { needsPlainWrite } from './plain.ts';
import { type DecidedWrite, store } from './store.ts';

interface QueuedWrite<Result = unknown> {
  request: WriteRequest;
  command: Command<Result>;
  /** Left undefined if the command needs a plain write. */
  outcome?: { result: Result } | { refusal: unknown };
}

/** The writes that wait for one workspace. */
interface Batch {
  workspaceId: string;
  writes: QueuedWrite[];
  isOpen: boolean;
}

/**
 * How long a batch's answers wait if another batch is queued. That one can then load and decide first, and PostgreSQL
 * stores it while this process sends the answers and reads new requests.
 */
const HEAD_START_MS = 1;

export class WriteQueue {
  /** Each workspace's newest batch, until that has ended. */
  private readonly newest = new Map<string, { batch: Batch; ended: Promise<void> }>();

  constructor(
    private readonly context: Pick<FeatureContext, 'db' | 'workspaceWrites' | 'afterWrite' | 'onError'>,
  ) {}

  /** Runs the command. If it turns out to need SQL midway, `plainWork` does the same in a plain write. */
  async run<Result>(
    { writeRequest, write }: Writes,
    command: Command<Result>,
    plainWork: Work<Result>,
  ): Promise<Result> {
    const queued: QueuedWrite<Result> = { request: writeRequest(), command };
    const { batch, ended } = this.openBatchOf(queued.request.workspaceId);
    batch.writes.push(queued);
    await ended;

    const { outcome } = queued;
    if (!outcome) return write(plainWork);
    if ('refusal' in outcome) throw outcome.refusal;
    this.context.afterWrite(batch.workspaceId);
    return outcome.result;
  }

  private openBatchOf(workspaceId: string) {
    const newest = this.newest.get(workspaceId);
    if (newest?.batch.isOpen && newest.batch.writes.length < MAX_BATCH_SIZE) return newest;

    const batch: Batch = { workspaceId, writes: [], isOpen: true };
    // This lets one batch of a workspace run at a time, so a transaction never has two that load the same rows.
    const ended = this.context.workspaceWrites
      .run(workspaceId, () => this.commit(batch))
      .finally(async () => {
        if (this.newest.get(workspaceId)?.batch === batch) this.newest.delete(workspaceId);
        else await setTimeout(HEAD_START_MS);
      });
    this.newest.set(workspaceId, { batch, ended });
    return { batch, ended };
  }

  private async commit(batch: Batch): Promise<void> {
    const { db, onError } = this.context;
    try {
      if (await commitIfFree(db, batch)) return;
      await retryWhileBusy(db, () => runBatches(db, [batch], acquireLock));
    } catch (error) {
      // The commit may have succeeded and only its answer been lost, or a second try would only wait as long again.
      const isOutage = error instanceof DatabaseUnavailable || error instanceof WorkspaceBusy;
      if (isOutage && !(error instanceof LostBeforeCommit)) throw error;
      // Each write runs again alone, so that a fault fails only the one that causes it.
      if (!isOutage) onError(error);
      for (const queued of batch.writes) queued.outcome = undefined;
    }
  }
}

/** Batches of different workspaces share a transaction too. It skips a locked workspace, which so delays no other. */
const commitIfFree = inBatches((db: Database, batches: Batch[]) =>
  runBatches(db, batches, (tx, writers) => requestLocks(tx, writers, 'skip')),
);

/** Returns, for each batch, whether it ran. */
const runBatches = (db: Database, batches: Batch[], lock: typeof acquireLock) =>
  transaction(db, async (tx, discard) => {
    for (const batch of batches) batch.isOpen = false;
    const requests = batches.flatMap(({ writes }) => writes.map(({ request }) => request));
    const needs = new Map(
      batches.map(({ workspaceId, writes }) => [workspaceId, writes.map(({ command }) => command.needs)]),
    );
    // PostgreSQL runs these in order, so the reads see all that was committed before the lock.
    const [locks, keys, loaded] = await Promise.all([
      lock(tx, requests),
      IdempotencyKeys.load(tx, requests),
      load(tx, needs),
    ]);

    const yieldIfDue = yielder();
    const ran: boolean[] = [];
    const decided: DecidedWrite[][] = [];
    for (const { workspaceId, writes } of batches) {
      const [ownLocks, rows] = [locks.splice(0, writes.length), loaded.get(workspaceId)];
      assert(rows);
      const isBusy = ownLocks.some((lock) => lock.isBusy);
      ran.push(!isBusy);
      if (!isBusy) decided.push(await decideInOrder(writes, ownLocks, rows, keys, yieldIfDue));
    }

    // A commit waits for the disk and any synchronous standby. A replay needs that, and a refusal does not.
    if (!batches.some(({ writes }) => writes.some(({ outcome }) => outcome && 'result' in outcome)))
      discard();
    await setRevisions(
      tx,
      decided.flatMap((writes) => writes.at(-1)?.write ?? []),
    );
    await store(tx, decided.flat());
    await keys.store(tx);
    return ran;
  });

/** Gives each write of one workspace its outcome. Returns those that change something, each with a revision of its own. */
async function decideInOrder(
  writes: QueuedWrite[],
  locks: Lock[],
  rows: LoadedRows,
  keys: IdempotencyKeys,
  yieldIfDue: () => Promise<void>,
) {
  const decided: DecidedWrite[] = [];
  // Once a write to a task is left for a plain write, later ones to that task follow it, and so keep their order.
  const postponedIds = new Set<string>();

  async function decide({ request, command }: QueuedWrite, lock: Lock) {
    checkWriter(request, lock);
    const replayed = keys.replay(request);
    // A plain write finds out whether the stored answer shows something that is hidden by now.
    if (replayed) return lock.isRestricted ? undefined : replayed;

    const { taskIds = [] } = command.needs;
    if (taskIds.some((id) => postponedIds.has(id))) return undefined;
    const write = contextOf(request, lock, (lock.revision ?? 0) + decided.length + 1);
    const { result, changes } = await command.decide(write, rows);
    if (needsPlainWrite(write, changes)) {
      for (const id of taskIds) postponedIds.add(id);
      return undefined;
    }
    // An edit that changes nothing keeps its key too, or its retry could undo someone's later edit.
    keys.remember(request, result);
    applyChanges(rows, changes);
    if (!isEmpty(changes)) decided.push({ write, changes });
    return { result };
  }

  for (const [index, queued] of writes.entries()) {
    const lock = locks[index];
    assert(lock);
    await yieldIfDue();
    queued.outcome = await decide(queued, lock).catch((refusal: unknown) => ({ refusal }));
  }
  return decided;
}
