import { type RawBuilder, sql } from 'kysely';
import type { Write } from '../../../platform/db/workspace-write.ts';
import { MAX_SUBTASK_DEPTH } from '../../tasks/hierarchy.ts';
import type { Report } from '../report.ts';

/**
 * Works out, for the staged rows, which to skip and what their parents, successors and assignees are, and reports on
 * it. It leaves the temporary tables `parents`, `successors` and `assignees`, and only the rows to store in `staged`.
 */
export async function linkRows(write: Write, report: Report): Promise<void> {
  await identifyRows(write, report);
  await findParents(write, report);
  await findSuccessors(write);
  await findAssignees(write, report);
  report.throwIfFailed();
}

/** The task of this workspace that has a UUID as its id, or was imported under it. */
const existingTaskId = (
  workspaceId: string,
  column: string,
) => sql`case when ${sql.ref(column)} is not null then coalesce(
  (select id from tasks where workspace_id = ${workspaceId} and id = ${sql.ref(column)}),
  (select id from tasks where workspace_id = ${workspaceId} and source_id = ${sql.ref(column)})
) end`;

/** Passes the first 100 rows of a query to `report`, and returns how many more there are. */
async function reportFirstRows(
  { tx }: Write,
  query: RawBuilder<unknown>,
  report: (line: number, value: string) => void,
) {
  const { rows } = await sql<{ line: number; value: string; total: number }>`
    select *, count(*) over () as total from (${query}) as findings (line, value) order by line limit 100
  `.execute(tx);
  for (const { line, value } of rows) report(line, value);
  return (rows[0]?.total ?? 0) - rows.length;
}

async function identifyRows(write: Write, report: Report): Promise<void> {
  // `task_id` is the task that a row stands for: its own new one, or an earlier one that it duplicates.
  await sql`
    create temporary table identities on commit drop as
    select id, line, ref, coalesce(
      ${existingTaskId(write.workspaceId, 'staged.source_id')},
      case when source_id is not null then first_value(id) over (partition by source_id order by id) end,
      id
    ) as task_id
    from staged where ref is not null
  `.execute(write.tx);
  await sql`analyze identities, staged (id, ref, parent_ref, next_ref, project_ref, section_ref, assignee)`.execute(
    write.tx,
  );
  const unreported = await reportFirstRows(
    write,
    sql`select line, ref from identities where task_id <> id`,
    (line, ref) => report.skip(line, null, `Skipped, because the workspace already holds the task ${ref}.`),
  );
  report.skipped += unreported;
  report.warningCount += unreported;
  await sql`delete from staged where id in (select id from identities where task_id <> id)`.execute(write.tx);
}

async function findParents(write: Write, report: Report): Promise<void> {
  const { tx, workspaceId } = write;
  await sql`
    create temporary table parents on commit drop as
    select id, line, parent_ref, choices, coalesce(task_id, ${existingTaskId(workspaceId, 'staged.parent_source_id')}) as parent_id
    from staged left join (
      select ref, count(distinct task_id) as choices, (array_agg(task_id))[1] as task_id from identities group by ref
    ) as named on named.ref = parent_ref
    where parent_ref is not null
  `.execute(tx);
  await sql`create index on parents (id); analyze parents`.execute(tx);

  const orphans = sql`select line, parent_ref from parents where parent_id is null`;
  const unreported = await reportFirstRows(write, orphans, (line, ref) =>
    report.warn(
      line,
      'parent_id',
      `The parent ${ref} is not in the file or the workspace, so the task is top-level.`,
    ),
  );
  report.warningCount += unreported;
  await reportFirstRows(write, sql`select line, parent_ref from parents where choices > 1`, (line, ref) =>
    report.fail(line, 'parent_id', 'ambiguous', `several rows have the id ${ref}.`),
  );

  const misplaced = sql`
    with recursive ancestors (root, line, ancestor, height, cyclic) as (
      select id, line, parent_id, 1, false from parents
      union all
      select root, line, coalesce(
        (select parent_id from parents where id = ancestor),
        (select parent_id from tasks where workspace_id = ${workspaceId} and id = ancestor)
      ), height + 1, cyclic or ancestor = root
      from ancestors where ancestor is not null and height <= ${MAX_SUBTASK_DEPTH}
    )
    select line, case when cyclic then 'cycle' else 'too_deep' end
    from ancestors where ancestor is not null and height > ${MAX_SUBTASK_DEPTH}`;
  await reportFirstRows(write, misplaced, (line, type) => {
    const fault =
      type === 'cycle'
        ? 'the task would lie under itself.'
        : `subtasks nest at most ${MAX_SUBTASK_DEPTH} deep.`;
    report.fail(line, 'parent_id', type, fault);
  });
}

/**
 * Only among the new tasks: reopening a task can erase its successor, so a file must not name someone else's task as
 * one. A missing one needs no warning, since a task goes on naming its successor after that was deleted.
 */
async function findSuccessors({ tx }: Write): Promise<void> {
  await sql`
    create temporary table successors on commit drop as
    select distinct on (staged.id) staged.id, successor.id as next_id
    from staged join staged as successor on successor.ref = staged.next_ref
    order by staged.id, successor.line
  `.execute(tx);
}

async function findAssignees(write: Write, report: Report): Promise<void> {
  await sql`
    create temporary table assignees on commit drop as
    select assignee, user_id
    from (select distinct assignee from staged) as named
      join users on fold_case(username) = fold_case(assignee)
      join members on workspace_id = ${write.workspaceId} and user_id = users.id and role is not null
  `.execute(write.tx);
  const nonMembers = sql`select line, assignee from staged left join assignees using (assignee)
    where assignee is not null and user_id is null`;
  const unreported = await reportFirstRows(write, nonMembers, (line, name) =>
    report.warn(line, 'assignee', `${name} is not a member of this workspace, so the task is unassigned.`),
  );
  report.warningCount += unreported;
}
