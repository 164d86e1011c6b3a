import { sql } from 'kysely';
import type { Database } from '../../platform/db/database.ts';
import { anyOf } from '../../platform/db/expressions.ts';
import { listen } from '../../platform/db/listener.ts';
import { preparedQuery } from '../../platform/db/prepared-query.ts';

const CHANNEL = 'taskwright_changes';
const BATCH_MS = 10;
const POLL_MS = 1000;

const notify = preparedQuery<{ ids: string[] }>()((db, arg) =>
  db.selectNoFrom(sql`pg_notify(${CHANNEL}, unnest(${arg('ids')}::text[]))`.as('sent')),
);

interface Watched {
  revision?: number;
  watchers: Set<() => void>;
}

/**
 * Tells the streams of every process that a workspace may have changed. A signal carries nothing and may be
 * lost: the feed is the truth, and a poll of the watched workspaces' revisions makes up for lost signals.
 */
export class ChangeSignals {
  private readonly watched = new Map<string, Watched>();
  private readonly unsent = new Set<string>();
  private sending: NodeJS.Timeout | undefined;
  private polling: NodeJS.Timeout | undefined;
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly db: Database,
    private readonly listenUrl: string,
  ) {}

  /** Sent after the commit and in batches: a NOTIFY inside each write would make all commits queue for one lock. */
  announce(workspaceId: string): void {
    this.unsent.add(workspaceId);
    this.sending ??= setTimeout(() => this.send(), BATCH_MS);
  }

  /** Returns the function that ends the watch. */
  watch(workspaceId: string, wake: () => void): () => void {
    this.stopListening ??= listen(this.listenUrl, CHANNEL, (id) => this.wake(id));
    this.polling ??= setTimeout(() => this.poll(), POLL_MS);
    const entry = this.watched.get(workspaceId) ?? { watchers: new Set() };
    this.watched.set(workspaceId, entry);
    entry.watchers.add(wake);
    return () => {
      entry.watchers.delete(wake);
      if (entry.watchers.size === 0) this.watched.delete(workspaceId);
    };
  }

  async close(): Promise<void> {
    this.watched.clear();
    clearTimeout(this.polling);
    clearTimeout(this.sending);
    this.stopListening?.();
    await this.send();
  }

  private wake(workspaceId: string): void {
    for (const wake of this.watched.get(workspaceId)?.watchers ?? []) wake();
  }

  private async send(): Promise<void> {
    const ids = [...this.unsent];
    this.unsent.clear();
    // Woken directly too, for the sake of a process that cannot LISTEN.
    for (const id of ids) this.wake(id);
    if (ids.length > 0) {
      await notify(this.db, { ids }).catch(() => {});
    }
    this.sending = this.unsent.size > 0 ? setTimeout(() => this.send(), BATCH_MS) : undefined;
  }

  private async poll(): Promise<void> {
    const query = this.db
      .selectFrom('workspaces')
      .select(['id', 'revision'])
      .where('id', '=', anyOf([...this.watched.keys()]));
    for (const { id, revision } of await query.execute().catch(() => [])) {
      const entry = this.watched.get(id);
      if (!entry || entry.revision === revision) continue;
      entry.revision = revision;
      this.wake(id);
    }
    this.polling = this.watched.size > 0 ? setTimeout(() => this.poll(), POLL_MS) : undefined;
  }
}
