import { sql } from 'kysely';
import { type Database, liftTimeLimits } from '../db/database.ts';
import type { TaskFilters } from '../tasks/list/filters.ts';
import { everyMatch, selectTasks } from '../tasks/list/selection.ts';
import type { PortableTask } from './row.ts';
import { WRITERS } from './write/index.ts';

export type ExportFormat = keyof typeof WRITERS;

const BATCH_SIZE = 250;

const instant = (column: string) => sql`to_char(${sql.ref(column)}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

const comments = sql`array(
  select json_build_object('body', body, 'created_at', ${instant('comments.created_at')}, 'updated_at', ${instant('comments.updated_at')})
  from comments where comments.workspace_id = tasks.workspace_id and comments.task_id = tasks.id
  order by comments.created_at, comments.id
)`;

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
      select id as ref, parent_id as "parentRef", title, description, completed, priority, due_date, due_at, tags,
        metadata, created_at, updated_at, completed_at,
        (select username from users where users.id = assignee_id) as assignee,
        (
          select json_build_object('ref', id, 'name', name, 'description', description, 'archived', archived)
          from projects where projects.workspace_id = tasks.workspace_id and projects.id = project_id
        ) as project,
        ${format === 'jsonl' ? comments : sql`'[]'::json`} as comments
      from ${everyMatch(await selectTasks(tx, { workspaceId, filters, order: [] }))} order by id
    `.execute(tx);

    async function* text(): AsyncGenerator<string> {
      yield writer.header;
      for (let taskCount = 0; ; ) {
        const { rows } = await sql<PortableTask>`fetch ${sql.lit(BATCH_SIZE)} from exported`.execute(tx);
        if (rows.length === 0) return;
        yield writer.render(rows);
        taskCount += rows.length;
        onProgress?.(taskCount);
      }
    }
    await send(text());
  });
}
