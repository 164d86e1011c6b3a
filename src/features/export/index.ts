import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { KeyedSemaphore } from '../../lib/keyed-semaphore.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Handlers } from '../../platform/http/handler.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { exportTasks } from './export.ts';
import { WRITERS } from './writers.ts';

/** A download whose client reads nothing for this long is dropped, to free its connection and its snapshot. */
const STALL_TIMEOUT_MS = 60_000;

export function exportFeature() {
  // These limits leave most of the pool to other requests, and keep one user from taking every slot.
  const exports = new KeyedSemaphore(4, 'Too many exports are running.');
  const exportsPerUser = new KeyedSemaphore(2, 'You have too many exports running.');

  const handlers: Pick<Handlers, 'exportTasks'> = {
    exportTasks({ query, access, read, checkAccess, request, reply }) {
      reply.type(`${WRITERS[query.format].mediaType}; charset=utf-8`);
      reply.header('content-disposition', `attachment; filename="tasks.${query.format}"`);
      if (request.method === 'HEAD') return Promise.resolve(Readable.from([]));

      // Start the response only after the query has started, so that a failure can still be sent as an error response.
      return new Promise<Readable>((resolve, reject) => {
        async function send(text: AsyncIterable<string>) {
          const download = new PassThrough();
          const stall = setTimeout(() => download.destroy(), STALL_TIMEOUT_MS);
          download.on('drain', () => stall.refresh());
          resolve(download);
          // From here on, a failure breaks the download. It is not thrown, or `read` would start the export again.
          await pipeline(text, download).catch(() => {});
          clearTimeout(stall);
        }
        // While it was queued, the client may have disconnected, or its access have changed.
        async function run() {
          if (reply.raw.destroyed) return resolve(Readable.from([]));
          const reader = await checkAccess();
          await read(({ db }) => exportTasks(Scope.of(db, reader), query, send));
        }
        exportsPerUser.run(access.userId, () => exports.run('', run)).catch(reject);
      });
    },
  };
  return { handlers } satisfies Feature;
}
