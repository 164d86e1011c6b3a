import { Metrics } from '../../../../src/platform/observe/metrics.ts';
import { startApi } from '../../../support/api.ts';
import { until } from '../../../support/until.ts';

/** The production app, with its log and a way to tell who answered. */
export async function startApiOn(t, { primaryUrl, standby }) {
  const metrics = new Metrics();
  const log = [];
  const api = await startApi(t, {
    url: primaryUrl,
    env: { DATABASE_READ_URL: standby.url, LOG_LEVEL: 'trace' },
    metrics,
    logTo: { write: (line) => log.push(line) },
  });
  const counts = async () => (await metrics.reads.get()).values.map((each) => ({ ...each }));

  /** The response to one request, with the `outcome` that the metric got for it. */
  async function observe(request) {
    const before = await counts();
    const response = await request();
    const { labels } = await until(async () =>
      (await counts()).find(({ value }, index) => value > before[index].value),
    );
    return { ...response, outcome: labels.outcome };
  }

  /** Asks until the standby is consulted, since it may be resting, or may miss its time limit on a busy machine. */
  const whenAvailable = (request) =>
    until(async () => {
      const response = await observe(request);
      return response.outcome !== 'unavailable' && response;
    });

  return { ...api, log, observe, whenAvailable };
}

export const titlesIn = ({ body }) => body.map(({ title }) => title).sort();
