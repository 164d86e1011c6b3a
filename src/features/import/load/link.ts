// Resolves what the staged rows refer to. This is raw SQL, because the builder knows nothing of temporary tables.

import { type RawBuilder, sql } from 'kysely';
import { NO_MEMBERSHIP, Rights } from '../../../platform/access/rights.ts';
import { findMemberships, mayEditIn } from '../../../platform/workspace/memberships.ts';
import type { Write } from '../../../platform/workspace/write.ts';
import { MAX_SUBTASK_DEPTH } from '../../tasks/hierarchy.ts';
import { MAX_METADATA_KEYS } from '../../tasks/write/task.ts';
import type { Report } from '../report.ts';
import { existingTaskId, type Findings, findingsOf } from './findings.ts';
import { checkFieldValues, defineFields, findBlockers, findDefinitions } from './planning.ts';
import { findNewPrivateIds, matchProjects, placeRows, projectOfParent } from './projects.ts';

/**
 * Works out, for the staged rows, which to skip and what their projects, parents, successors, blockers and assignees are, and
 * reports on it. It leaves a temporary table for each, and only the rows to store in `staged`.
 */
export async function linkRows(write: Write, report: Report): Promise<void> {
  const findings = findingsOf(write.tx, report);
  await sql`analyze staged (id, kind, ref, parent_ref, next_ref, project_ref, section_ref, assignee)`.execute(
    write.tx,
  );
  const definitions = await findDefinitions(write);
  if (report.skipped > 0) await skipSubtasksOfSkipped(write, findings);
  await identifyRows(write, findings);
  await findParents(write, findings);
  await findSuccessors(write);
  await findBlockers(write, findings);
  await defineFields(write, definitions);
  await checkFieldValues(write, findings);
  await matchProjects(write);
  await findAssignees(write, findings);
  await applyPrivacy(write, findings);
  report.throwIfFailed();
}

/** A completed subtask of an archived task is kept. */
async function skipSubtasksOfSkipped({ tx }: Write, findings: Findings): Promise<void> {
  const children = sql`skipped join staged on parent_ref = skipped.ref where (reason = 'deleted' or not completed)`;
  const subtasks = sql`
    with recursive skipped (ref, reason, depth) as (
      select ref, kind, 0 from staged where kind in ('archived', 'deleted')
      union
      select staged.ref, reason, depth + 1 from ${children} and depth < ${MAX_SUBTASK_DEPTH}
    )
    select id, min(reason) from ${children} and kind is null group by id`;
  await findings.skip(subtasks, (reason) => `Skipped, because a task above it is ${reason}.`);
  await sql`delete from staged where kind in ('archived', 'deleted')`.execute(tx);
}

async function identifyRows(write: Write, findings: Findings): Promise<void> {
  // `task_id` is the task that a row stands for: its own new one, or an earlier one that it duplicates.
  await sql`
    create temporary table identities on commit drop as
    select id, ref, coalesce(
      ${existingTaskId(write.scope.unrestricted(), 'staged.source_id')},
      case when source_id is not null then first_value(id) over (partition by source_id order by id) end,
      id
    ) as task_id
    from staged where ref is not null
  `.execute(write.tx);
  await sql`analyze identities`.execute(write.tx);
  await findings.skip(
    sql`select id, ref from identities where task_id <> id`,
    (ref) => `Skipped, because the workspace already holds the task ${ref}.`,
  );
}

async function findParents(
  { tx, scope: own, rights, isRestricted }: Write,
  findings: Findings,
): Promise<void> {
  const scope = own.unrestricted();
  await sql`
    create temporary table parents on commit drop as
    select id, parent_ref, choices, coalesce(task_id, ${existingTaskId(scope, 'staged.parent_source_id')}) as parent_id
    from staged left join (
      select ref, count(distinct task_id) as choices, (array_agg(task_id))[1] as task_id from identities group by ref
    ) as named on named.ref = parent_ref
    where parent_ref is not null
  `.execute(tx);
  await sql`create index on parents (id); analyze parents`.execute(tx);
  if (isRestricted) {
    // A stored task that the writer may not change counts as missing.
    const outOfReach = scope
      .rows('tasks')
      .select('tasks.id')
      .where('tasks.id', '=', sql.ref<string>('parents.parent_id'))
      .where(({ not, ref }) => not(mayEditIn(rights, ref('tasks.project_id'))));
    await sql`update parents set parent_id = null where ${outOfReach} is not null`.execute(tx);
  }

  await findings.warn(
    sql`select id, parent_ref from parents where parent_id is null`,
    'parent_id',
    (ref) => `The parent ${ref} is neither imported nor in the workspace, so the task is top-level.`,
  );
  await findings.fail(sql`select id, parent_ref from parents where choices > 1`, 'parent_id', (ref) => [
    'ambiguous',
    `several rows have the id ${ref}.`,
  ]);

  const storedParent = scope.rows('tasks').select('parent_id').where('id', '=', sql.ref<string>('ancestor'));
  const misplaced = sql`
    with recursive ancestors (root, ancestor, height, cyclic) as (
      select id, parent_id, 1, false from parents
      union all
      select root, coalesce(
        (select parent_id from parents where id = ancestor),
        ${storedParent}
      ), height + 1, cyclic or ancestor = root
      from ancestors where ancestor is not null and height <= ${MAX_SUBTASK_DEPTH}
    )
    select root, case when cyclic then 'cycle' else 'too_deep' end
    from ancestors where ancestor is not null and height > ${MAX_SUBTASK_DEPTH}`;
  await findings.fail(misplaced, 'parent_id', (type) => [
    type,
    type === 'cycle'
      ? 'the task would lie under itself.'
      : `subtasks nest at most ${MAX_SUBTASK_DEPTH} deep.`,
  ]);
}

/**
 * A successor must be a new task: reopening a task can erase its successor, so a file must not name someone else's. A
 * missing successor needs no warning, since `next_id` also stays when that task is deleted.
 */
async function findSuccessors({ tx }: Write): Promise<void> {
  await sql`
    create temporary table successors on commit drop as
    select distinct on (staged.id) staged.id, successor.id as next_id
    from staged join staged as successor on successor.ref = staged.next_ref
    order by staged.id, successor.seq
  `.execute(tx);
}

async function findAssignees(write: Write, findings: Findings): Promise<void> {
  await sql`
    create temporary table assignees on commit drop as
    select assignee, user_id
    from (select distinct assignee from staged) as named
      join users on fold_case(username) = fold_case(assignee)
      join memberships on workspace_id = ${write.workspaceId} and user_id = users.id and role is not null
  `.execute(write.tx);
  const isNoMember = sql`assignee is not null and not exists (select from assignees where assignee = staged.assignee)`;
  await dropAssignees(write, findings, isNoMember, 'is not a member of this workspace');
}

async function dropAssignees(
  { tx }: Write,
  findings: Findings,
  condition: RawBuilder<unknown>,
  reason: string,
) {
  await findings.warn(
    sql`select id, assignee from staged where ${condition}`,
    'assignee',
    (name) => `${name} ${reason}, so the task is unassigned.`,
  );
  const fitsInMetadata = sql`assignee_column is not null and (select count(*) from jsonb_object_keys(metadata)) < ${MAX_METADATA_KEYS}`;
  await sql`
    update staged set assignee = null,
      metadata = case when ${fitsInMetadata} then jsonb_build_object(assignee_column, assignee) || metadata else metadata end
    where ${condition}
  `.execute(tx);
}

/** Keeps the rules of private projects and guests. The table `places` stays empty where nothing can be hidden. */
async function applyPrivacy(write: Write, findings: Findings): Promise<void> {
  const { tx, workspaceId } = write;
  await sql`create temporary table places (id uuid, place_id uuid) on commit drop`.execute(tx);
  const newIds = await findNewPrivateIds(write);
  if (!write.isRestricted && newIds.size === 0) return;
  const privateIds = new Set([...write.rights.privateIds, ...newIds]);
  await placeRows(write, [...privateIds]);

  const split = sql`
    select id, parent_ref from parents join places using (id)
    where parent_id is not null and place_id = any (${[...privateIds]}) and place_id is distinct from ${projectOfParent(write)}`;
  await findings.warn(
    split,
    'parent_id',
    (ref) => `The parent ${ref} is not in the same private project, so the task is top-level.`,
  );
  await sql`update parents set parent_id = null where id in (select id from (${split}) as split)`.execute(tx);

  const { rows: pairs } = await sql<{ assignee: string; user_id: string; place_id: string | null }>`
    select distinct assignee, user_id, place_id from staged join assignees using (assignee) join places using (id)
  `.execute(tx);
  const memberships = await findMemberships(
    tx,
    workspaceId,
    pairs.map(({ user_id }) => user_id),
  );
  const hidden = pairs.filter(({ user_id, place_id }) => {
    const isFirstManager = user_id === write.userId && newIds.has(place_id ?? '');
    return (
      !isFirstManager && !new Rights(memberships.get(user_id) ?? NO_MEMBERSHIP, privateIds).sees(place_id)
    );
  });
  const keys = hidden.map(({ assignee, place_id }) => `${place_id ?? ''} ${assignee}`);
  const cannotSee = sql`(select concat(place_id, ' ', staged.assignee) from places where places.id = staged.id) = any (${keys})`;
  if (keys.length > 0) await dropAssignees(write, findings, cannotSee, 'cannot see the project');
}
