import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { KeyedSemaphore } from '../../lib/keyed-semaphore.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import {
  etagOf,
  NOT_MODIFIED,
  type RequestAndReply,
  setEtagAndCheckFresh,
} from '../../platform/http/conditional.ts';
import type { Handlers } from '../../platform/http/handler.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { findCustomFields } from '../tasks/custom-fields.ts';
import { findAsker } from '../tasks/list/asker.ts';
import { parseExport } from '../tasks/list/parse.ts';
import { etagState } from '../tasks/list/query.ts';
import { findStats } from '../tasks/list/stats.ts';
import { getCalendar } from '../views/calendars.ts';
import { exportTasks, type Send } from './export.ts';
import { WRITERS } from './writers.ts';

/** After this, a download is dropped, to free its connection and its snapshot. */
const TIME_LIMIT_MS = 60_000;

/** Each holds a connection for long. The limits leave most of the pool to others, and keep one key from taking all. */
function downloads(inAll: KeyedSemaphore, perKey: KeyedSemaphore, timeLimit: 'for each pause' | 'in all') {
  return ({ request, reply }: RequestAndReply, key: string, produce: (send: Send) => Promise<void>) => {
    if (request.method === 'HEAD') return Promise.resolve(Readable.from([]));

    // Start the response only after the query has started, so that a failure can still be sent as an error response.
    return new Promise<Readable>((resolve, reject) => {
      async function send(text: AsyncIterable<string>) {
        const download = new PassThrough();
        const timer = setTimeout(() => download.destroy(), TIME_LIMIT_MS);
        if (timeLimit === 'for each pause') download.on('drain', () => timer.refresh());
        resolve(download);
        // From here on, a failure breaks the download. It is not thrown, or `read` would start the export again.
        await pipeline(text, download).catch(() => {});
        clearTimeout(timer);
      }
      // While it was queued, the client may have disconnected.
      const run = async () => (reply.raw.destroyed ? resolve(Readable.from([])) : produce(send));
      perKey.run(key, () => inAll.run('', run)).catch(reject);
    });
  };
}

export function exportFeature({ db }: FeatureContext) {
  const downloadExport = downloads(
    new KeyedSemaphore(4, 'Too many exports are running.'),
    new KeyedSemaphore(2, 'You have too many exports running.'),
    'for each pause',
  );
  const downloadCalendar = downloads(
    new KeyedSemaphore(3, 'Too many calendars are being read.'),
    new KeyedSemaphore(1, "Too many of this workspace's calendars are being read."),
    'in all',
  );

  async function openCalendar(token: string) {
    const { reader, tz, view } = await getCalendar(db, token);
    const scope = Scope.of(db, reader);
    const asker = { userId: reader.userId, tz, view, fields: await findCustomFields(scope) };
    return { scope, query: parseExport({ completed: false, has: ['due'] }, asker), name: view.name };
  }

  const handlers: Pick<Handlers, 'exportTasks' | 'getCalendar'> = {
    async exportTasks({ query: { format, ...parameters }, access, read, request, reply }) {
      const query = parseExport(parameters, await findAsker(db, access, parameters));
      reply.type(`${WRITERS[format].mediaType}; charset=utf-8`);
      reply.header('content-disposition', `attachment; filename="tasks.${format}"`);
      return downloadExport({ request, reply }, access.userId, (send) =>
        read(async (scope) => exportTasks(scope, query, await WRITERS[format].open(query.zone), send)),
      );
    },

    async getCalendar({ params: { token }, request, reply }) {
      const { scope, query } = await openCalendar(token);
      const state = etagState(query, [scope.sight, (await findStats(scope, query)).revisionTag]);
      if (setEtagAndCheckFresh({ request, reply }, etagOf(request, state))) return NOT_MODIFIED;
      return downloadCalendar({ request, reply }, scope.workspaceId, async (send) => {
        const { eventWriter } = await import('./icalendar.ts');
        // Again, because the calendar may have ended while it was queued.
        const { scope, query, name } = await openCalendar(token);
        await exportTasks(scope, query, eventWriter(name), send, { keepsTimeLimits: true });
      });
    },
  };
  return { handlers } satisfies Feature;
}
