import type { Worker } from 'node:cluster';
import { AggregatorRegistry } from 'prom-client';
import { withTimeLimit } from '../../lib/time/limit.ts';
import type { Message, MetricsReport } from './messages.ts';

const PATIENCE_MS = 1000;

const addUp = (reports: MetricsReport[]) => AggregatorRegistry.aggregate(reports);

const onlyRises = ({ type }: MetricsReport[number]) => ['counter', 'histogram'].includes(String(type));

/** Adds up the workers' metrics. prom-client's own way forgets a worker that ends, so that its counters fall. */
export class WorkerMetrics {
  private readonly latest = new Map<Worker, MetricsReport>();
  private readonly awaited = new Map<Worker, { promise: Promise<void>; resolve(): void }>();
  private ofEnded: Promise<MetricsReport> = Promise.resolve([]);

  /** From the time when the worker listens. */
  watch(worker: Worker): void {
    this.latest.set(worker, []);
    const settle = () => {
      this.awaited.get(worker)?.resolve();
      this.awaited.delete(worker);
    };
    worker.on('message', (message: Message) => {
      if (message.type !== 'reported' || !this.latest.has(worker)) return;
      this.latest.set(worker, message.metrics);
      settle();
    });
    worker.on('exit', () => {
      const counts = this.latest.get(worker)?.filter(onlyRises) ?? [];
      this.latest.delete(worker);
      this.ofEnded = this.ofEnded.then((earlier) => addUp([earlier, counts]).getMetricsAsJSON());
      settle();
    });
  }

  /** A worker that does not answer in time counts with its report before. */
  async gather(): Promise<void> {
    const reports = [...this.latest.keys()].map((worker) => this.ask(worker));
    await withTimeLimit<unknown>(PATIENCE_MS, Promise.all(reports), () => {});
  }

  async scrape(): Promise<string> {
    await this.gather();
    const ofLiving = [...this.latest.values()];
    return addUp([...ofLiving, await this.ofEnded]).metrics();
  }

  private ask(worker: Worker): Promise<void> {
    const asked = this.awaited.get(worker);
    if (asked) return asked.promise;
    let resolve = () => {};
    const promise = new Promise<void>((settle) => {
      resolve = settle;
    });
    this.awaited.set(worker, { promise, resolve });
    worker.send({ type: 'report' } satisfies Message, () => {});
    return promise;
  }
}
