import type { Registry } from 'prom-client';

export type MetricsReport = Awaited<ReturnType<Registry['getMetricsAsJSON']>>;

/** What a worker and its primary tell each other. */
export type Message =
  | { type: 'listening'; address: string }
  | { type: 'failed'; reason: string }
  // A worker asks for the metrics of all, and the primary asks each for its own.
  | { type: 'scrape' }
  | { type: 'scraped'; text: string }
  | { type: 'report' }
  | { type: 'reported'; metrics: MetricsReport };
