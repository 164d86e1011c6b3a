import { sql } from 'kysely';
import type { Database } from '../db/database.ts';
import { anyOf } from '../db/expressions.ts';
import { listen } from '../db/listener.ts';
import { preparedQuery } from '../db/prepared.ts';

const CHANNEL = 'taskwright_changes';
const BATCH_DELAY_MS = 10;
const POLL_INTERVAL_MS = 1000;

const notify = preparedQuery<{ ids: string[] }>()((db, arg) =>
  db.selectNoFrom(sql`pg_notify(${CHANNEL}, unnest(${arg('ids')}::text[]))`.as('sent')),
);

interface Watched {
  revision?: number;
  watchers: Set<() => void>;
}

/**
 * Tells the streams in every process that a workspace, or a user's access or inbox, may have changed. A signal carries
 * only that id and may be lost: polling the watched workspaces and inboxes catches missed signals.
 */
export class ChangeSignals {
  private readonly watched = new Map<string, Watched>();
  private readonly unsent = new Set<string>();
  private sendTimer: NodeJS.Timeout | undefined;
  private pollTimer: NodeJS.Timeout | undefined;
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly db: Database,
    private readonly listenUrl: string,
  ) {}

  /** Sent after the commit and in batches: a NOTIFY inside each write would make all commits queue for one lock. */
  announce(id: string): void {
    this.unsent.add(id);
    this.sendTimer ??= setTimeout(() => this.send(), BATCH_DELAY_MS);
  }

  /** Returns the function that ends the watch. */
  watch(id: string, wake: () => void): () => void {
    this.stopListening ??= listen(this.listenUrl, CHANNEL, (id) => this.wake(id));
    this.pollTimer ??= setTimeout(() => this.poll(), POLL_INTERVAL_MS);
    const entry = this.watched.get(id) ?? { watchers: new Set() };
    this.watched.set(id, entry);
    entry.watchers.add(wake);
    return () => {
      entry.watchers.delete(wake);
      if (entry.watchers.size === 0) this.watched.delete(id);
    };
  }

  async close(): Promise<void> {
    this.watched.clear();
    clearTimeout(this.pollTimer);
    clearTimeout(this.sendTimer);
    this.stopListening?.();
    await this.send();
  }

  private wake(id: string): void {
    for (const wake of this.watched.get(id)?.watchers ?? []) wake();
  }

  private async send(): Promise<void> {
    const ids = [...this.unsent];
    this.unsent.clear();
    // Also wake this process's streams directly, in case it cannot LISTEN.
    for (const id of ids) this.wake(id);
    if (ids.length > 0) {
      await notify(this.db, { ids }).catch(() => {});
    }
    this.sendTimer = this.unsent.size > 0 ? setTimeout(() => this.send(), BATCH_DELAY_MS) : undefined;
  }

  private async poll(): Promise<void> {
    const ids = anyOf([...this.watched.keys()]);
    const query = this.db
      .selectFrom('workspaces')
      .select(['id', 'revision'])
      .where('id', '=', ids)
      .unionAll(
        this.db
          .selectFrom('inboxes')
          .select(['user_id as id', 'last_position as revision'])
          .where('user_id', '=', ids),
      );
    for (const { id, revision } of await query.execute().catch(() => [])) {
      const entry = this.watched.get(id);
      if (!entry || entry.revision === revision) continue;
      entry.revision = revision;
      this.wake(id);
    }
    this.pollTimer = this.watched.size > 0 ? setTimeout(() => this.poll(), POLL_INTERVAL_MS) : undefined;
  }
}
