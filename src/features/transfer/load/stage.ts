import { sql } from 'kysely';
import { newId, parseUuid } from '../../../lib/ids.ts';
import { type Database, liftTimeLimits } from '../../../platform/db/database.ts';
import type { ImportRow } from '../row.ts';

/** Copies a file's rows into the transaction's own tables. The workspace is not locked meanwhile. */
export async function stageRows(tx: Database, batches: AsyncIterable<ImportRow[]>): Promise<void> {
  await liftTimeLimits(tx);
  await sql`
    create temporary table staged (
      id uuid, line integer, ref text collate "C", source_id uuid, parent_ref text collate "C", parent_source_id uuid,
      title text, description text, completed boolean, priority task_priority, due_date date, due_at timestamptz,
      tags text[], metadata jsonb, project_ref text collate "C", project jsonb, assignee text,
      created_at timestamptz, updated_at timestamptz, completed_at timestamptz
    ) on commit drop;
    create temporary table staged_comments (
      id uuid, task_id uuid, body text, created_at timestamptz, updated_at timestamptz
    ) on commit drop
  `.execute(tx);

  // The next batch is read while the database takes this one.
  let inserting: Promise<unknown> = Promise.resolve();
  let taskId = newId();
  for await (const rows of batches) {
    const tasks: object[] = [];
    const comments: object[] = [];
    for (const row of rows) {
      for (const comment of row.comments) comments.push({ ...comment, id: newId(), task_id: taskId });
      if (row.isPart) continue;
      tasks.push(toStaged(taskId, row));
      taskId = newId();
    }
    const insert = sql`
      with comments as (
        insert into staged_comments select * from jsonb_populate_recordset(null::staged_comments, ${JSON.stringify(comments)})
      )
      insert into staged select * from jsonb_populate_recordset(null::staged, ${JSON.stringify(tasks)})`;
    await inserting;
    inserting = insert.execute(tx);
    // A failure is met at the next await. Until then it must not count as unhandled.
    inserting.catch(() => {});
  }
  await inserting;
}

function toStaged(id: string, row: ImportRow) {
  return {
    id,
    line: row.row,
    ref: row.ref ?? undefined,
    source_id: parseUuid(row.ref ?? ''),
    parent_ref: row.parentRef ?? undefined,
    parent_source_id: parseUuid(row.parentRef ?? ''),
    title: row.title,
    description: row.description,
    completed: row.completed,
    priority: row.priority,
    due_date: row.due_date ?? undefined,
    due_at: row.due_at ?? undefined,
    tags: row.tags,
    metadata: row.metadata,
    project_ref: row.project ? JSON.stringify([row.project.ref, row.project.name]) : undefined,
    project: row.project ? { ...row.project, id: parseUuid(row.project.ref ?? '') } : undefined,
    assignee: row.assignee ?? undefined,
    created_at: row.created_at ?? undefined,
    updated_at: row.updated_at ?? undefined,
    completed_at: row.completed_at ?? undefined,
  };
}
