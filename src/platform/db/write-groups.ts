// Writes to one workspace take turns, and each turn costs a lock and a commit. Short writes that wait together share one.
import type { KeyedSemaphore } from '../../lib/keyed-semaphore.ts';
import { MAX_BATCH_SIZE } from './batches.ts';
import type { Database } from './database.ts';
import { DatabaseUnavailable } from './errors.ts';
import { lockWorkspace, type Work, type Writer, writeWorkspace } from './workspace-write.ts';

export interface ShortWrite<T> {
  writer: Writer;
  work: Work<T>;
  /** Such writes cannot depend on each other's result, so they run side by side and share their statements too. */
  onlyAdds: boolean;
  /** A retry has the same key, and must see the result of the first try. */
  idempotencyKey: string | undefined;
}

type Member = ShortWrite<void>;

interface Group {
  members: Member[];
  /** False if it was rolled back, and each member must run again on its own. */
  committed: Promise<boolean>;
}

export class WriteGroups {
  /** For each workspace, the group that is waiting for its turn and takes more members. */
  private readonly open = new Map<string, Group>();

  constructor(
    private readonly db: Database,
    private readonly turns: KeyedSemaphore,
  ) {}

  /** If any write of the group fails or is discarded, all are rolled back, and each runs again on its own. */
  async write<T>({ writer, work, onlyAdds, idempotencyKey }: ShortWrite<T>): Promise<T> {
    let done: { result: T } | undefined;
    const group = this.groupFor(writer.workspaceId);
    const isRetry =
      idempotencyKey !== undefined && group.members.some((other) => other.idempotencyKey === idempotencyKey);
    group.members.push({
      writer,
      idempotencyKey,
      onlyAdds: onlyAdds && !isRetry,
      async work(write) {
        done = { result: await work(write) };
      },
    });
    if ((await group.committed) && done) return done.result;
    return this.turns.run(writer.workspaceId, () => writeWorkspace(this.db, writer, work));
  }

  private groupFor(workspaceId: string): Group {
    const waiting = this.open.get(workspaceId);
    if (waiting && waiting.members.length < MAX_BATCH_SIZE) return waiting;

    const members: Member[] = [];
    const close = () => this.open.get(workspaceId)?.members === members && this.open.delete(workspaceId);
    const turn = this.turns.run(workspaceId, () => commitTogether(this.db, members, close));
    const group = { members, committed: turn.finally(close) };
    this.open.set(workspaceId, group);
    return group;
  }
}

/** The group takes more members until it has the workspace's lock, and then calls `close`. */
async function commitTogether(db: Database, members: Member[], close: () => void): Promise<boolean> {
  const discard = () => {
    throw new Error('A discarded write cannot share a commit.');
  };
  try {
    await db.transaction().execute(async (tx) => {
      const lockFor = (some: Member[]) =>
        Promise.all(
          some.map(async (member) => ({ ...member, write: await lockWorkspace(tx, member.writer, discard) })),
        );
      const locked = await lockFor(members);
      close();
      locked.push(...(await lockFor(members.slice(locked.length))));

      const adding = locked.filter(({ onlyAdds }) => onlyAdds).map(async ({ work, write }) => work(write));
      // None may still be sending statements when the transaction ends.
      await Promise.allSettled(adding);
      await Promise.all(adding);
      for (const { onlyAdds, work, write } of locked) if (!onlyAdds) await work(write);
    });
    return true;
  } catch (error) {
    // The commit may have succeeded and only its reply been lost, so nothing may run again.
    if (error instanceof DatabaseUnavailable) throw error;
    return false;
  }
}
