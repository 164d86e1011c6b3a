// The one way from a file to rows: unpack, detect the source, let it make drafts, and settle each.
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { locatedIn, type Report, SilentReport, unreadable } from '../report.ts';
import type { ImportRow, ReadFile, ReadOptions } from '../row.ts';
import { withScratchFolder } from '../scratch-folder.ts';
import { detectSource, type Reading } from './detect.ts';
import { settle } from './settle.ts';
import type { Context } from './source.ts';
import { DateOrders } from './values/date-order.ts';

const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 2 * 2 ** 20;
/** How long to read before other requests get a turn. Some rows are slow, such as the first for each day in a zone. */
const TURN_MS = 10;
const MAX_HELD_CHARACTERS = 128 * 2 ** 20;
/** What keeping a small object takes besides its text. */
const HELD_OVERHEAD = 100;

/**
 * Hands `use` the rows of a file in any format, a batch at a time. If any row has a fault, the batches end with an
 * error that names the first few.
 */
export async function withTaskFile<T>(
  path: string,
  options: ReadOptions,
  report: Report,
  use: (file: ReadFile) => Promise<T>,
): Promise<T> {
  if (!(await isZip(path))) {
    const reading = await detectSource({ path }, options, report);
    return use({ format: reading.source.format, batches: batchesOf(reading, 'item', options, report) });
  }
  const { chooseParts } = await import('./archive/choose.ts');
  const partOptions = { ...options, onProgress: undefined };
  return withScratchFolder(async (folder) => {
    const { format, parts } = await chooseParts(path, folder, partOptions, report);
    async function* batches() {
      for (const [index, part] of parts.entries()) {
        report.file = part.name;
        try {
          yield* batchesOf(
            await detectSource(part, partOptions, report),
            `file ${index + 1}, item`,
            options,
            report,
          );
        } catch (error) {
          throw locatedIn(part.name, error);
        }
      }
    }
    return use({ format, batches: batches() });
  });
}

async function isZip(path: string): Promise<boolean> {
  // The second is that of an empty archive.
  return ['504b0304', '504b0506'].includes(
    (await buffer(createReadStream(path, { end: 3 }))).toString('hex'),
  );
}

function contextFor(refPrefix: string, { tz, project }: ReadOptions, report: Report): Context {
  let refCount = 0;
  let held = 0;
  return {
    report,
    tz,
    project,
    newRef: () => `${refPrefix} ${++refCount}`,
    hold(characters) {
      held += characters + HELD_OVERHEAD;
      if (held > MAX_HELD_CHARACTERS)
        throw unreadable(
          'too_much_to_join',
          'More than 128 MiB of the file must be kept in memory to be joined. Export less at a time.',
        );
    },
  };
}

const lengthOf = ({ title, description, comments, metadata, project }: ImportRow) =>
  [title, description, project?.description, ...Object.values(metadata)]
    .concat(comments.map(({ body }) => body))
    .reduce((sum: number, text) => sum + (text?.length ?? 0) + 20, 0);

async function* batchesOf(
  { source, read }: Reading,
  refPrefix: string,
  options: ReadOptions,
  report: Report,
): AsyncGenerator<ImportRow[]> {
  const orders = new DateOrders(options.date_order, () =>
    read(contextFor(refPrefix, options, new SilentReport())),
  );
  const context = { source, orders, ...contextFor(refPrefix, options, report) };
  let batch: ImportRow[] = [];
  let length = 0;
  let turnEnd = performance.now() + TURN_MS;

  for await (const drafts of read(context)) {
    await orders.prepareFor(drafts);
    for (const draft of drafts) {
      for (const row of settle(draft, context)) {
        if (report.file) row.file = report.file;
        batch.push(row);
        length += lengthOf(row);
        if (batch.length >= BATCH_ROWS || length >= BATCH_CHARACTERS) {
          yield batch;
          [batch, length] = [[], 0];
        }
        if (performance.now() > turnEnd) {
          await setImmediate();
          turnEnd = performance.now() + TURN_MS;
        }
      }
    }
  }
  report.throwIfFailed();
  if (batch.length > 0) yield batch;
}
