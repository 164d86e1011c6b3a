// Writes to one workspace take turns, and each turn costs a commit. Writes that do not depend on each other's order
// can share a turn.
import type { KeyedSemaphore } from '../../lib/keyed-semaphore.ts';
import { MAX_BATCH_SIZE } from './batches.ts';
import type { Database } from './database.ts';
import { DatabaseUnavailable } from './errors.ts';
import { lockWorkspace, type Work, type Writer, writeWorkspace } from './workspace-write.ts';

interface Member {
  writer: Writer;
  work: Work<void>;
  /** Two writes with the same key must see each other's result, so they are never in one group. */
  key: string | undefined;
}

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

  /** The work runs beside that of the others, in one transaction. If any fails or is discarded, it runs again alone. */
  async write<T>(writer: Writer, work: Work<T>, key: string | undefined): Promise<T> {
    let done: { result: T } | undefined;
    const group = this.groupFor(writer.workspaceId, key);
    group.members.push({
      writer,
      key,
      async work(write) {
        done = { result: await work(write) };
      },
    });
    if ((await group.committed) && done) return done.result;
    return this.turns.run(writer.workspaceId, () => writeWorkspace(this.db, writer, work));
  }

  private groupFor(workspaceId: string, key: string | undefined): Group {
    const waiting = this.open.get(workspaceId);
    const hasKey = key !== undefined && waiting?.members.some((member) => member.key === key);
    if (waiting && waiting.members.length < MAX_BATCH_SIZE && !hasKey) return waiting;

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
        Promise.all(some.map(({ writer }) => lockWorkspace(tx, writer, discard)));
      const writes = await lockFor(members);
      close();
      writes.push(...(await lockFor(members.slice(writes.length))));
      const runs = writes.map(async (write, index) => members[index]?.work(write));
      // No member may still be sending statements when the transaction ends.
      await Promise.allSettled(runs);
      await Promise.all(runs);
    });
    return true;
  } catch (error) {
    // The commit may have succeeded and only its reply been lost, so nothing may run again.
    if (error instanceof DatabaseUnavailable) throw error;
    return false;
  }
}
