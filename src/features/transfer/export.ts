import { sql } from 'kysely';
import { type Database, liftTimeLimits } from '../../platform/db/database.ts';
import { listComments } from '../comments/queries.ts';
import { PLAIN_FIELDS } from '../tasks/fields.ts';
import type { TaskFilters } from '../tasks/list/filters.ts';
import { everyMatch, selectTasks } from '../tasks/list/resolve.ts';
import type { PortableComment, PortableTask } from './row.ts';
import { WRITERS, type Writer } from './write/index.ts';

export type ExportFormat = keyof typeof WRITERS;

const BATCH_SIZE = 250;

/** Comments up to this size travel with their task. A task has no limit on them, so more are read in batches. */
const INLINE_COMMENT_BYTES = 32 * 1024;
/** What a comment takes besides its body. */
const COMMENT_FRAME_BYTES = 100;
const COMMENT_BATCH_SIZE = 100;

const instant = (column: string) => sql`to_char(${sql.ref(column)}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

const ofTask = sql`from comments where comments.workspace_id = tasks.workspace_id and comments.task_id = tasks.id`;

/** Null for a task with too many. */
const inlineComments = sql`(
  select case
    when count(*) = 0 then '{}'
    when sum(octet_length(body) + ${sql.lit(COMMENT_FRAME_BYTES)}) <= ${sql.lit(INLINE_COMMENT_BYTES)} then array(
      select json_build_object('body', body, 'created_at', ${instant('comments.created_at')}, 'updated_at', ${instant('comments.updated_at')})
      ${ofTask} order by comments.created_at, comments.id
    )
  end ${ofTask}
)`;

type ExportedRow = Omit<PortableTask, 'comments'> & { ref: string; comments: PortableComment[] | null };

async function* commentBatches(db: Database, workspaceId: string, taskId: string) {
  for (let after: string[] | undefined; ; ) {
    const rows = await listComments(db, workspaceId, taskId, { after, limit: COMMENT_BATCH_SIZE });
    const last = rows.at(-1);
    if (!last) return;
    yield rows.map(({ body, created_at, updated_at }) => ({ body, created_at, updated_at }));
    after = [last.created_at, last.id];
  }
}

async function* rendered(db: Database, workspaceId: string, writer: Writer, rows: ExportedRow[]) {
  const whole: PortableTask[] = [];
  for (const row of rows) {
    const task = { ...row, comments: row.comments ?? [] };
    if (row.comments || !writer.renderCommented) whole.push(task);
    else {
      yield writer.render(whole.splice(0));
      yield* writer.renderCommented(task, commentBatches(db, workspaceId, row.ref));
    }
  }
  yield writer.render(whole);
}

/**
 * Hands `send` the file's text, read from one snapshot at the pace at which `send` takes it. The connection is
 * held until `send` settles.
 */
export function exportTasks(
  db: Database,
  workspaceId: string,
  { format, ...filters }: TaskFilters & { format: ExportFormat },
  send: (text: AsyncIterable<string>) => Promise<void>,
  onProgress?: (taskCount: number) => void,
): Promise<void> {
  const writer = WRITERS[format];
  const snapshot = db.transaction().setIsolationLevel('repeatable read').setAccessMode('read only');
  return snapshot.execute(async (tx) => {
    await liftTimeLimits(tx);
    await sql`
      declare exported no scroll cursor for
      select id as ref, parent_id as "parentRef", ${sql.join(PLAIN_FIELDS.map((field) => sql.id(field)))},
        created_at, updated_at, completed_at,
        (select username from users where users.id = assignee_id) as assignee,
        (
          select json_build_object('ref', id, 'name', name, 'description', description, 'archived', archived)
          from projects where projects.workspace_id = tasks.workspace_id and projects.id = project_id
        ) as project,
        ${writer.renderCommented ? inlineComments : sql`'[]'::json`} as comments
      from ${everyMatch(await selectTasks(tx, { workspaceId, filters, order: [] }))} order by id
    `.execute(tx);

    async function* text(): AsyncGenerator<string> {
      yield writer.header;
      for (let taskCount = 0; ; ) {
        const { rows } = await sql<ExportedRow>`fetch ${sql.lit(BATCH_SIZE)} from exported`.execute(tx);
        if (rows.length === 0) return;
        yield* rendered(tx, workspaceId, writer, rows);
        taskCount += rows.length;
        onProgress?.(taskCount);
      }
    }
    await send(text());
  });
}
