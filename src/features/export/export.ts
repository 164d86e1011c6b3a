import { sql } from 'kysely';
import { inSnapshot, liftTimeLimits } from '../../platform/db/database.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { listComments } from '../comments/queries.ts';
import { listFields } from '../fields/queries.ts';
import type { TaskQuery } from '../tasks/list/query.ts';
import { findPlannerInput } from '../tasks/list/stats.ts';
import { type PortableTask, portableFieldOf } from './portable-task.ts';
import { type ExportedRow, selectExported } from './query.ts';
import type { FormatWriter } from './writers.ts';

export type Send = (text: AsyncIterable<string>) => Promise<void>;

interface ExportOptions {
  onProgress?: (taskCount: number) => void;
  keepsTimeLimits?: boolean;
}

const BATCH_SIZE = 250;
const COMMENT_BATCH_SIZE = 100;

async function* commentBatches(scope: Scope, taskId: string) {
  for (let after: string[] | undefined; ; ) {
    const rows = await listComments(scope, taskId, {
      after,
      limit: COMMENT_BATCH_SIZE,
    });
    const last = rows.at(-1);
    if (!last) return;
    yield rows.map(({ body, created_at, updated_at }) => ({ body, created_at, updated_at }));
    after = [last.created_at, last.id];
  }
}

async function* renderRows(scope: Scope, writer: FormatWriter, rows: ExportedRow[]) {
  const pending: PortableTask[] = [];
  for (const row of rows) {
    const task = { ...row, comments: row.comments ?? [] };
    if (row.comments || !writer.renderWithStreamedComments) pending.push(task);
    else {
      yield writer.render(pending.splice(0));
      yield* writer.renderWithStreamedComments(task, commentBatches(scope, row.ref));
    }
  }
  yield writer.render(pending);
}

/**
 * Passes the file's text to `send`. It is read from one snapshot, as fast as `send` consumes it, so a connection is held
 * until `send` ends.
 */
export async function exportTasks(
  scope: Scope,
  query: TaskQuery,
  writer: FormatWriter,
  send: Send,
  { onProgress, keepsTimeLimits }: ExportOptions = {},
): Promise<void> {
  return inSnapshot(scope.db, async (tx) => {
    const snapshot = scope.on(tx);
    if (!keepsTimeLimits) await liftTimeLimits(tx);
    const input = await findPlannerInput(snapshot, query);
    const fields = (await listFields(snapshot)).map(portableFieldOf);
    const select = selectExported(snapshot, input, writer.renderWithStreamedComments !== undefined);
    // The builder has no cursors.
    await sql`declare exported no scroll cursor for ${select}`.execute(tx);

    async function* text(): AsyncGenerator<string> {
      yield writer.header;
      let taskCount = 0;
      while (true) {
        const { rows } = await sql<ExportedRow>`fetch ${sql.lit(BATCH_SIZE)} from exported`.execute(tx);
        const [first] = rows;
        if (!first) break;
        if (taskCount === 0 && fields.length > 0) first.field_definitions = fields;
        yield* renderRows(snapshot, writer, rows);
        taskCount += rows.length;
        onProgress?.(taskCount);
      }
      if (taskCount === 0 && writer.whenEmpty) yield writer.whenEmpty;
      if (writer.footer) yield writer.footer;
    }
    await send(text());
  });
}
