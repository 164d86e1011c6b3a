import { type Selectable, sql } from 'kysely';
import type { AuditEntries } from '../../../generated/tables.ts';
import { maskSecrets } from '../../lib/secrets.ts';
import type { Database } from '../db/database.ts';
import { DatabaseUnavailable } from '../db/errors.ts';
import { BackgroundWriter } from './background-writer.ts';
import type { Metrics } from './metrics.ts';

export type AuditEntry = Selectable<AuditEntries>;

export interface AuditBodies {
  /** The parsed request, which is turned into text only when it is written. */
  request: unknown;
  response: string | undefined;
  /** Roughly the memory that both hold. */
  bytes: number;
}

const FLUSH_DELAY_MS = 200;
const MAX_QUEUED = 20_000;
const MAX_QUEUED_BYTES = 48 * 2 ** 20;
const BATCH_SIZE = 500;
const MAX_BODY_BYTES = 2 ** 20;

/** Queues audit entries and writes them in batches, so that no response waits for one. */
export class AuditLog {
  private readonly queue: { entry: AuditEntry; bodies?: AuditBodies }[] = [];
  private queuedBytes = 0;
  readonly writer = new BackgroundWriter(FLUSH_DELAY_MS, () => this.writeQueued());

  constructor(
    private readonly db: Database,
    private readonly metrics: Metrics,
    private readonly onError: (error: unknown) => void,
  ) {}

  add(entry: AuditEntry, bodies: AuditBodies | undefined): void {
    if (this.queue.length >= MAX_QUEUED) {
      this.metrics.auditDrops.inc({ part: 'entry' });
      return;
    }
    const fits = bodies && this.queuedBytes + bodies.bytes <= MAX_QUEUED_BYTES;
    if (bodies && !fits) this.metrics.auditDrops.inc({ part: 'bodies' });
    if (fits) this.queuedBytes += bodies.bytes;
    this.queue.push({ entry, bodies: fits ? bodies : undefined });
    this.writer.schedule();
  }

  async close(): Promise<void> {
    await this.writer.close();
    if (this.queue.length > 0)
      this.onError(new Error(`${this.queue.length} audit entries were not written.`));
  }

  /** A batch stays queued while the database is unavailable. Writing it twice is harmless. */
  private async writeQueued(): Promise<void> {
    for (let left = this.queue.length; left > 0; left -= BATCH_SIZE) {
      const batch = this.queue.slice(0, Math.min(left, BATCH_SIZE));
      try {
        await insertEntries(
          this.db,
          batch.map(({ entry }) => entry),
        );
        for (const { entry, bodies } of batch) if (bodies) await insertBodies(this.db, entry, bodies);
      } catch (error) {
        if (error instanceof DatabaseUnavailable) return this.writer.schedule();
        this.metrics.auditDrops.inc({ part: 'entry' }, batch.length);
        this.onError(error);
      }
      for (const { bodies } of this.queue.splice(0, batch.length)) this.queuedBytes -= bodies?.bytes ?? 0;
    }
  }
}

function insertEntries(db: Database, entries: AuditEntry[]) {
  return sql`
    insert into audit_entries select * from jsonb_populate_recordset(null::audit_entries, ${JSON.stringify(entries)})
    on conflict do nothing
  `.execute(db);
}

/** Locks the user's row, so that bodies queued while an account is being erased are not stored after it is gone. */
function insertBodies(db: Database, entry: AuditEntry, bodies: AuditBodies) {
  const [request, response] = [
    maskAndTruncate(JSON.stringify(bodies.request)),
    maskAndTruncate(bodies.response),
  ];
  return sql`
    insert into audit_bodies (entry_id, actor_id, request_body, response_body, truncated)
    select ${entry.id}, id, ${request.text}, ${response.text}, ${request.truncated || response.truncated}
    from users where id = ${entry.actor_id} for key share
    on conflict do nothing
  `.execute(db);
}

/** Longer than any secret, so that a secret that spans the truncation point is still masked. */
const MASKING_MARGIN = 16 * 1024;

/** Returns a Buffer, so that the text is encoded only once and PostgreSQL need not scan it for a terminator. */
function maskAndTruncate(json: string | undefined): { text: Buffer | null; truncated: boolean } {
  if (json === undefined) return { text: null, truncated: false };
  const text = maskSecrets(json.slice(0, MAX_BODY_BYTES + MASKING_MARGIN));
  const bytes = Buffer.allocUnsafe(Math.min(text.length * 3, MAX_BODY_BYTES));
  const { read, written } = new TextEncoder().encodeInto(text, bytes);
  return {
    text: bytes.subarray(0, written),
    truncated: read < text.length || json.length > MAX_BODY_BYTES + MASKING_MARGIN,
  };
}
