// Raw SQL, because the builder knows nothing of temporary tables.
import { sql } from 'kysely';
import { newId, parseUuid } from '../../../lib/ids.ts';
import { type Database, liftTimeLimits } from '../../../platform/db/database.ts';
import { typesOf } from '../../tasks/custom-fields.ts';
import { PLAIN_FIELDS } from '../../tasks/fields.ts';
import type { ImportRow } from '../read/draft.ts';

/** Copies a file's rows into the transaction's own tables. The workspace is not locked meanwhile. */
export async function stageRows(tx: Database, batches: AsyncIterable<ImportRow[]>): Promise<void> {
  await liftTimeLimits(tx);
  // `(null::tasks).title` has the type of that column, and unlike a query on the table it keeps no lock.
  const fields = sql.join(PLAIN_FIELDS.map((field) => sql`(null::tasks).${sql.id(field)}`));
  await sql`
    create temporary table staged on commit drop as select ${fields},
      null::uuid as id, null::integer as seq, null::text as file, null::integer as line, null::text as kind,
      null::text collate "C" as ref, null::uuid as source_id,
      null::text collate "C" as parent_ref, null::uuid as parent_source_id,
      null::text collate "C" as next_ref,
      null::jsonb as blocker_refs, null::text as blocker_title, null::boolean as has_loose_blockers, null::text as alias,
      null::jsonb as field_definitions, null::jsonb as field_types,
      null::text collate "C" as project_ref, null::jsonb as project, null::text as assignee,
      null::text as assignee_column,
      null::text collate "C" as section_ref, null::jsonb as section, null::text collate "C" as position,
      null::timestamptz as created_at, null::timestamptz as updated_at, null::timestamptz as completed_at
    with no data;
    create temporary table staged_comments (
      id uuid, task_id uuid, body text, created_at timestamptz, updated_at timestamptz
    ) on commit drop
  `.execute(tx);

  // The next batch is read while the database takes this one.
  let inserting: Promise<unknown> = Promise.resolve();
  let taskId = newId();
  let seq = 0;
  for await (const rows of batches) {
    const tasks: object[] = [];
    const comments: object[] = [];
    for (const row of rows) {
      for (const comment of row.comments) comments.push({ ...comment, id: newId(), task_id: taskId });
      if (row.kind === 'comments') continue;
      tasks.push(toStaged(taskId, ++seq, row));
      taskId = newId();
    }
    const insert = sql`
      with comments as (
        insert into staged_comments select * from jsonb_populate_recordset(null::staged_comments, ${JSON.stringify(comments)})
      )
      insert into staged select * from jsonb_populate_recordset(null::staged, ${JSON.stringify(tasks)})`;
    await inserting;
    inserting = insert.execute(tx);
    // The next `await inserting` throws any error. Without this, Node would report it as unhandled before then.
    inserting.catch(() => {});
  }
  await inserting;
}

/** Nulls become undefined, so that they stay out of the JSON and PostgreSQL parses it faster. */
function toStaged(id: string, seq: number, row: ImportRow) {
  const staged: Record<string, unknown> = {
    id,
    seq,
    file: row.file,
    line: row.row,
    kind: row.kind,
    ref: row.ref ?? undefined,
    source_id: parseUuid(row.ref ?? ''),
    parent_ref: row.parentRef ?? undefined,
    parent_source_id: parseUuid(row.parentRef ?? ''),
    next_ref: row.nextRef ?? undefined,
    blocker_refs:
      row.blockerRefs.length > 0
        ? row.blockerRefs.map((ref) => ({ ref, source_id: parseUuid(ref) }))
        : undefined,
    blocker_title: row.blockerTitle,
    has_loose_blockers: row.hasLooseBlockers,
    alias: row.alias,
    field_definitions: row.field_definitions,
    // The fields are known only once the workspace is locked, so each value says which types it would fit.
    field_types: Object.fromEntries(Object.entries(row.fields).map(([key, value]) => [key, typesOf(value)])),
    project_ref: row.project ? JSON.stringify([row.project.ref, row.project.name]) : undefined,
    project: row.project ? { ...row.project, id: parseUuid(row.project.ref ?? '') } : undefined,
    section_ref: row.section ? JSON.stringify([row.section.ref, row.section.name]) : undefined,
    section: row.section ? { ...row.section, id: parseUuid(row.section.ref ?? '') } : undefined,
    assignee: row.assignee ?? undefined,
    assignee_column: row.assigneeColumn,
    position: row.position ?? undefined,
    created_at: row.created_at ?? undefined,
    updated_at: row.updated_at ?? undefined,
    completed_at: row.completed_at ?? undefined,
  };
  for (const field of PLAIN_FIELDS) staged[field] = row[field] ?? undefined;
  return staged;
}
