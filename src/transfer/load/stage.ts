import { sql } from 'kysely';
import { v7 as newId } from 'uuid';
import { type Database, liftTimeLimits } from '../../db/database.ts';
import { parseUuid } from '../../http/validation/formats.ts';
import type { ImportRow } from '../row.ts';

/** Copies a file's rows into the transaction's own table `staged`. The workspace is not locked meanwhile. */
export async function stageRows(tx: Database, batches: AsyncIterable<ImportRow[]>): Promise<void> {
  await liftTimeLimits(tx);
  await sql`
    create temporary table staged (
      id uuid, line integer, ref text collate "C", source_id uuid, parent_ref text collate "C", parent_source_id uuid,
      title text, description text, completed boolean, priority task_priority, due_date date, due_at timestamptz,
      tags text[], metadata jsonb, project_ref text collate "C", project jsonb, assignee text, comments jsonb,
      created_at timestamptz, updated_at timestamptz, completed_at timestamptz
    ) on commit drop
  `.execute(tx);

  // The next batch is read while the database takes this one.
  let inserting: Promise<unknown> = Promise.resolve();
  for await (const rows of batches) {
    const json = JSON.stringify(rows.map(toStaged));
    await inserting;
    inserting = sql`insert into staged select * from jsonb_populate_recordset(null::staged, ${json})`.execute(
      tx,
    );
    // A failure is met at the next await. Until then it must not count as unhandled.
    inserting.catch(() => {});
  }
  await inserting;
}

function toStaged(row: ImportRow) {
  return {
    id: newId(),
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
    comments:
      row.comments.length > 0 ? row.comments.map((comment) => ({ ...comment, id: newId() })) : undefined,
    created_at: row.created_at ?? undefined,
    updated_at: row.updated_at ?? undefined,
    completed_at: row.completed_at ?? undefined,
  };
}
