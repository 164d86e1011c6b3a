// Metrics of the work that waits in the database. All processes see the same, so they are read for each scrape, and
// not added up over workers.
import { type Expression, sql } from 'kysely';
import { Gauge, Registry } from 'prom-client';
import { withTimeLimit } from '../../lib/time/limit.ts';
import type { Database } from '../db/database.ts';
import { DatabaseUnavailable } from '../db/errors.ts';

export interface Backlog {
  depth: number;
  oldestSeconds: number;
}

/** By the value of the label `queue`. */
export type Backlogs = Record<string, () => Promise<Backlog>>;

/** Well within the time that Prometheus waits for a scrape. */
const TIMEOUT_MS = 1000;

/** Takes a query with a row for each piece of work, which says since when it has waited. */
export function backlogOf(db: Database, waiting: Expression<{ since: string }>): Promise<Backlog> {
  return db
    .selectFrom(sql<{ since: string }>`${waiting}`.as('waiting'))
    .select(({ fn }) => [
      fn.countAll<number>().as('depth'),
      sql<number>`greatest(extract(epoch from now() - ${fn.min('since')}), 0)::float8`.as('oldestSeconds'),
    ])
    .executeTakeFirstOrThrow();
}

export class BacklogMetrics {
  private backlogs: Backlogs = {};
  private measuring: Promise<string> | undefined;

  constructor(private readonly onError: (error: unknown) => void) {}

  watch(backlogs: Backlogs): void {
    this.backlogs = { ...this.backlogs, ...backlogs };
  }

  /** Empty while the database is slow or away, so that the other metrics still arrive. */
  scrape(): Promise<string> {
    this.measuring ??= this.measure()
      .catch((error) => {
        if (!(error instanceof DatabaseUnavailable)) this.onError(error);
        return '';
      })
      .finally(() => {
        this.measuring = undefined;
      });
    return withTimeLimit(TIMEOUT_MS, this.measuring, () => '');
  }

  private async measure(): Promise<string> {
    const registry = new Registry();
    const gauge = (name: string, help: string) =>
      new Gauge({ name, help, labelNames: ['queue'], registers: [registry] });
    const depths = gauge('taskwright_queue_depth', 'Pieces of background work that are waiting.');
    const ages = gauge(
      'taskwright_queue_oldest_seconds',
      'How long the oldest piece of background work has waited.',
    );
    for (const [queue, measure] of Object.entries(this.backlogs)) {
      const { depth, oldestSeconds } = await measure();
      depths.set({ queue }, depth);
      ages.set({ queue }, oldestSeconds);
    }
    return registry.metrics();
  }
}
