import type { Worker } from 'node:cluster';
import { AggregatorRegistry } from 'prom-client';
import { withTimeLimit } from '../../lib/time/limit.ts';
import type { Message, MetricsReport } from './messages.ts';

const REPORT_TIMEOUT_MS = 1000;

const aggregate = (reports: MetricsReport[]) => AggregatorRegistry.aggregate(reports);

const isCumulative = ({ type }: MetricsReport[number]) => ['counter', 'histogram'].includes(String(type));

/**
 * Aggregates the workers' metrics. prom-client's own aggregation forgets exited workers, so counters would decrease.
 */
export class WorkerMetrics {
  private readonly latest = new Map<Worker, MetricsReport>();
  private readonly pendingReports = new Map<Worker, { promise: Promise<void>; resolve(): void }>();
  private exitedTotals: Promise<MetricsReport> = Promise.resolve([]);

  /** Call this once the worker is listening. */
  watch(worker: Worker): void {
    this.latest.set(worker, []);
    const settle = () => {
      this.pendingReports.get(worker)?.resolve();
      this.pendingReports.delete(worker);
    };
    worker.on('message', (message: Message) => {
      if (message.type !== 'reported' || !this.latest.has(worker)) return;
      this.latest.set(worker, message.metrics);
      settle();
    });
    worker.on('exit', () => {
      const counts = this.latest.get(worker)?.filter(isCumulative) ?? [];
      this.latest.delete(worker);
      this.exitedTotals = this.exitedTotals.then((earlier) =>
        aggregate([earlier, counts]).getMetricsAsJSON(),
      );
      settle();
    });
  }

  /** For a worker that does not answer in time, its previous report is used. */
  async collectReports(): Promise<void> {
    const reports = [...this.latest.keys()].map((worker) => this.requestReport(worker));
    await withTimeLimit<unknown>(REPORT_TIMEOUT_MS, Promise.all(reports), () => {});
  }

  async scrape(): Promise<string> {
    await this.collectReports();
    const liveReports = [...this.latest.values()];
    return aggregate([...liveReports, await this.exitedTotals]).metrics();
  }

  private requestReport(worker: Worker): Promise<void> {
    const pending = this.pendingReports.get(worker);
    if (pending) return pending.promise;
    let resolve = () => {};
    const promise = new Promise<void>((settle) => {
      resolve = settle;
    });
    this.pendingReports.set(worker, { promise, resolve });
    worker.send({ type: 'report' } satisfies Message, () => {});
    return promise;
  }
}
