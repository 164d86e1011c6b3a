import cluster from 'node:cluster';
import { on } from 'node:events';
import { AggregatorRegistry } from 'prom-client';
import type { Config } from '../config.ts';
import { unavailable } from '../http/problem.ts';
import { Metrics } from '../observe/metrics.ts';
import { OperatorError } from '../operator-error.ts';
import { startApi } from './api-process.ts';
import type { Message } from './messages.ts';

const tell = (message: Message) => process.send?.(message);

/** Only the primary can ask every worker for its metrics. */
async function scrapeAllWorkers(): Promise<string> {
  const messages: AsyncIterable<Message[]> = on(process, 'message');
  tell({ type: 'scrape' });
  for await (const [message] of messages) {
    if (message?.type !== 'scraped') continue;
    if (message.text !== null) return message.text;
    break;
  }
  throw unavailable('A worker did not report its metrics in time.');
}

export async function runWorker(config: Config, stopRequested: Promise<unknown>): Promise<void> {
  const metrics = new Metrics();
  metrics.scrape = scrapeAllWorkers;
  // Making one is what has prom-client answer the primary.
  new AggregatorRegistry();
  AggregatorRegistry.setRegistries([metrics.registry]);
  try {
    const api = await startApi(config, config.DATABASE_URL ?? '', metrics);
    tell({ type: 'listening', address: api.address });
    await stopRequested;
    await api.stop();
  } catch (error) {
    if (!(error instanceof OperatorError)) throw error;
    tell({ type: 'failed', reason: error.message });
  } finally {
    cluster.worker?.disconnect();
  }
}
