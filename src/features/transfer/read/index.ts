import { setImmediate } from 'node:timers/promises';
import type { Report } from '../report.ts';
import type { ImportRow, ReadFile, ReadOptions } from '../row.ts';
import { detectFormat, SilentReport } from './detect.ts';
import { applyLimits } from './limits.ts';
import { openText } from './syntax/text.ts';
import { DateOrders } from './values/date-order.ts';
import { readDates } from './values/raw-dates.ts';
import { readRecurrence } from './values/schedule.ts';

const BATCH_ROWS = 1000;
const BATCH_BYTES = 2 * 2 ** 20;
/** How long to read before other requests get a turn. Some rows are slow, such as the first for each day in a zone. */
const TURN_MS = 10;

/**
 * Reads a file of tasks in any format, a batch at a time. A row with a fault is reported and left out, so the
 * caller must end with `report.throwIfFailed()`.
 */
export async function readTaskFile(
  path: string,
  options: ReadOptions,
  report: Report,
  onProgress?: (bytesRead: number) => void,
): Promise<ReadFile> {
  const file = await openText(path, options.encoding, report);
  const reading = await detectFormat(file, options.format, report);
  const orders = new DateOrders(options.date_order, () => reading.drafts(file.chunks(), new SilentReport()));

  async function* batches(): AsyncGenerator<ImportRow[]> {
    let batch: ImportRow[] = [];
    let bytesRead = 0;
    let batchStart = 0;
    const chunks = file.chunks((bytes) => {
      bytesRead = bytes;
      onProgress?.(bytes);
    });

    for await (const drafts of reading.drafts(chunks, report)) {
      await orders.prepareFor(drafts);
      let turnEnd = performance.now() + TURN_MS;
      for (const draft of drafts) {
        readDates(draft, options.tz, orders);
        readRecurrence(draft, options.tz);
        applyLimits(draft);
        if (!draft.failed) batch.push(draft.task);
        if (batch.length >= BATCH_ROWS || (batch.length > 0 && bytesRead - batchStart >= BATCH_BYTES)) {
          yield batch;
          batch = [];
          batchStart = bytesRead;
        }
        if (performance.now() > turnEnd) {
          await setImmediate();
          turnEnd = performance.now() + TURN_MS;
        }
      }
    }
    if (batch.length > 0) yield batch;
  }

  return { format: reading.format, batches: batches() };
}
