import { type Expression, sql } from 'kysely';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { withTimeLimit } from '../../lib/time/limit.ts';
import type { Database } from '../db/database.ts';
import { DatabaseUnavailable } from '../db/errors.ts';
import { READ_OUTCOMES } from '../workspace/read.ts';

/** One process's metrics. Every label value comes from the contract or is a status, so cardinality is bounded. */
export class Metrics {
  readonly registry = new Registry();

  readonly requests = new Histogram({
    name: 'taskwright_request_duration_seconds',
    help: 'Time until the response began, by operationId and status.',
    labelNames: ['operation', 'status'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10],
    registers: [this.registry],
  });

  readonly auditDrops = new Counter({
    name: 'taskwright_audit_dropped_total',
    help: 'Audit entries, or just their bodies, that were lost to a full queue or a failed write.',
    labelNames: ['part'],
    registers: [this.registry],
  });

  readonly logDrops = new Counter({
    name: 'taskwright_log_dropped_total',
    help: 'Log lines that were lost to a full disk or a stalled reader.',
    registers: [this.registry],
  });

  readonly reads = new Counter({
    name: 'taskwright_standby_reads_total',
    help: 'Reads that the standby answered, or that the primary answered because it was behind or unavailable.',
    labelNames: ['outcome'],
    registers: [this.registry],
  });

  /** Returns the body of `/metrics`. A cluster worker replaces it with a function that aggregates all workers. */
  scrape = () => this.registry.metrics();

  constructor() {
    for (const part of ['entry', 'bodies']) this.auditDrops.inc({ part }, 0);
    for (const outcome of READ_OUTCOMES) this.reads.inc({ outcome }, 0);
  }

  /** Adds memory, CPU and event-loop delay. Not in the constructor, since they are per process rather than per app. */
  collectProcessMetrics(): this {
    collectDefaultMetrics({ register: this.registry });
    return this;
  }
}

interface Backlog {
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

/** Work that waits in the database. All processes see the same, so it is read for each scrape, not summed over workers. */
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
