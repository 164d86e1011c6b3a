// The one rule for reads, in SQL: a person sees a project, or nothing of it. Each statement works out the reader's
// projects from its own snapshot, so no cache, standby or race can show a project that is hidden by then.
import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely';
import { jsonObjectFrom } from 'kysely/helpers/postgres';
import { NIL } from 'uuid';
import type { DB, ProjectRole } from '../../../generated/tables.ts';
import { anyOf, arrayOf, fence, literal, withoutIndex } from '../db/expressions.ts';

export type Value<T> = T | Expression<T>;
type ProjectId = Expression<string | null>;

/** Whose eyes a query has. With neither `reader` nor `keyProjectIds`, it sees the whole workspace. */
export interface Sight<Id extends Value<string> = Value<string>> {
  workspaceId: Id;
  /** Set if it spans several workspaces. `workspaceId` is then a column that stands for each in turn. */
  workspaceIds?: Value<string[]>;
  /** Unset for an admin, and where nothing is private. */
  reader?: { id: Value<string>; isGuest: boolean };
  keyProjectIds?: Value<string[]>;
}

const eb = expressionBuilder<DB>();

export const isConfined = ({ reader, keyProjectIds }: Sight) => !!reader?.isGuest || !!keyProjectIds;

export const selectRestricted = (workspaceId: Value<string>) =>
  eb
    .exists(
      eb
        .selectFrom('workspaces as restricted')
        .select('restricted.id')
        .where('restricted.id', '=', workspaceId)
        .where('restricted.restricted_at', 'is not', null),
    )
    .$castTo<boolean>();

export const selectPrivateIds = (workspaceId: Value<string>) =>
  eb
    .selectFrom('restricted_projects')
    .select('restricted_projects.id')
    .where('restricted_projects.workspace_id', '=', workspaceId)
    .where('restricted_projects.private', '=', literal(true));

export const selectProjectRoles = (workspaceId: Value<string>, userId: Value<string | null>) =>
  eb
    .selectFrom('project_members')
    .where('project_members.workspace_id', '=', workspaceId)
    .where('project_members.user_id', '=', userId);

/** A `Membership`, or null for someone who never joined. With `onlyIn`, it has their role in that project alone. */
export function selectMembership(
  workspaceId: Value<string>,
  userId: Value<string | null>,
  onlyIn?: ProjectId,
) {
  const all = selectProjectRoles(workspaceId, userId);
  const projectRoles = (onlyIn ? all.where('project_members.project_id', '=', onlyIn) : all)
    .where(sql.ref('own.role'), '<>', literal('admin'))
    .select(({ fn }) =>
      fn.agg<Record<string, ProjectRole> | null>('json_object_agg', ['project_id', 'role']).as('roles'),
    );
  return jsonObjectFrom(
    eb
      .selectFrom('memberships as own')
      .select(['own.role', 'own.guest as isGuest'])
      .select(sql<Record<string, ProjectRole>>`coalesce(${projectRoles}, '{}')`.as('projectRoles'))
      .where('own.workspace_id', '=', workspaceId)
      .where('own.user_id', '=', userId),
  );
}

/** Whether a project is in sight. Null and the nil id stand for no project. The result is never null. */
export function seesProject(
  { workspaceId, reader, keyProjectIds }: Sight,
  id: ProjectId,
): Expression<SqlBool> {
  const conditions: Expression<SqlBool>[] = keyProjectIds
    ? [withoutIndex(eb(id, '=', anyOf(keyProjectIds)))]
    : [];
  if (reader) {
    const own = selectProjectRoles(workspaceId, reader.id).select('project_members.project_id');
    const hidden = selectPrivateIds(workspaceId).where(({ ref }) =>
      eb.not(withoutIndex(eb(ref('restricted_projects.id'), 'in', own))),
    );
    conditions.push(
      reader.isGuest ? withoutIndex(eb(id, 'in', own)) : eb.not(withoutIndex(eb(id, 'in', hidden))),
    );
  }
  return eb.and(conditions);
}

/** The same for a person whose roles the statement finds for itself, such as each of a task's watchers. */
export function isSeenBy(
  workspaceId: Value<string>,
  userId: Value<string>,
  id: ProjectId,
): Expression<SqlBool> {
  const sees = (isGuest: boolean) => seesProject({ workspaceId, reader: { id: userId, isGuest } }, id);
  return eb.exists(
    eb
      .selectFrom('memberships as reader')
      .select('reader.role')
      .where('reader.workspace_id', '=', workspaceId)
      .where('reader.user_id', '=', userId)
      .where('reader.role', 'is not', null)
      .where((eb) =>
        eb('reader.role', '=', literal('admin')).or(
          eb.case().when('reader.guest', '=', literal(true)).then(sees(true)).else(sees(false)).end(),
        ),
      )
      .$call(fence),
  );
}

/** The columns of the row that a rule is about. */
type Row = (column: string) => Expression<string | null>;
type Rule = (row: Row, sight: Sight) => Expression<SqlBool>;

/** The project of a row of `trashed_tasks`, or the one that a history entry's `before` names. */
export const projectIn = (fields: Expression<unknown>) =>
  sql<string | null>`(${fields} ->> 'project_id')::uuid`;

/** The nil id for a task without a project, and null if there is no such task. */
export const projectOfTask = (id: Expression<string | null>, { workspaceId }: Sight) =>
  eb
    .selectFrom('tasks as its_task')
    .select(({ fn }) => fn.coalesce('its_task.project_id', literal(NIL)).as('id'))
    .where('its_task.workspace_id', '=', workspaceId)
    .where('its_task.id', '=', id)
    .$asScalar();

const projectOfTrashed = (id: Expression<string | null>, { workspaceId }: Sight) =>
  eb
    .selectFrom('trashed_tasks as its_task')
    .select(({ ref }) => projectIn(ref('its_task.fields')).as('id'))
    .where('its_task.workspace_id', '=', workspaceId)
    .where('its_task.id', '=', id)
    .$asScalar();

export const projectOfAnyTask = (id: Expression<string | null>, sight: Sight) =>
  eb.fn.coalesce(projectOfTask(id, sight), projectOfTrashed(id, sight));

const byColumn: Rule = (row, sight) => seesProject(sight, row('project_id'));
const byTask: Rule = (row, sight) => seesProject(sight, projectOfTask(row('task_id'), sight));

/** The reader must see both where the task was then, and where it is now or last was. */
const historyRule: Rule = (row, sight) => {
  const lastProject = eb
    .selectFrom('history as last')
    .select('last.project_id')
    .where('last.workspace_id', '=', sight.workspaceId)
    .where('last.task_id', '=', row('task_id'))
    .orderBy('last.revision', 'desc')
    .orderBy('last.id', 'desc')
    .limit(literal(1));
  const present = eb.fn.coalesce(
    projectOfTask(row('task_id'), sight),
    lastProject.$asScalar(),
    row('project_id'),
  );
  // An earlier release's process may still fire a reminder, and leaves its project null.
  return eb.and([
    seesProject(sight, eb.fn.coalesce(row('project_id'), present)),
    seesProject(sight, present),
  ]);
};

/** How many tasks in sight have a tag. Only a restricted workspace keeps these counts. */
export const countOfTag = (sight: Sight, tagId: Expression<string | null>) =>
  eb
    .selectFrom('tag_counts as counts')
    .select(({ fn }) => fn.coalesce(fn.sum<number | null>('counts.task_count'), literal(0)).as('sum'))
    .where('counts.workspace_id', '=', sight.workspaceId)
    .where('counts.id', '=', tagId)
    .where(({ ref }) => seesProject(sight, ref('counts.project_id')))
    .$asScalar()
    .$notNull();

/** Every table that holds a workspace's work or figures derived from it, and which of its rows are in sight. */
export const RULES = {
  projects: (row, sight) => seesProject(sight, row('id')),
  restricted_projects: (row, sight) => seesProject(sight, row('id')),
  project_members: byColumn,
  sections: byColumn,
  tasks: byColumn,
  task_counts: byColumn,
  task_activity: byColumn,
  tag_counts: byColumn,
  // A view or a field is in no project. The feed checks its audience.
  deletions: (row, sight) => eb(row('audience'), 'is not', null).or(byColumn(row, sight)),
  comments: byTask,
  attachments: byTask,
  task_tags: byTask,
  task_search: byTask,
  comment_search: byTask,
  task_values: byTask,
  task_blockers: byTask,
  task_watchers: byTask,
  custom_fields: () => eb.lit(true),
  scheduled_reminders: byTask,
  history: historyRule,
  trash: (row, sight) => seesProject(sight, projectOfTrashed(row('id'), sight)),
  trashed_tasks: (row, sight) => seesProject(sight, projectIn(row('fields'))),
  trashed_comments: (row, sight) => seesProject(sight, projectOfTrashed(row('task_id'), sight)),
  tags: (row, sight) =>
    isConfined(sight) ? eb(countOfTag(sight, row('id')), '>', literal(0)) : eb.lit(true),
} satisfies Partial<Record<keyof DB, Rule>>;

export type ScopedTable = keyof typeof RULES;

/** A guest is shown the members of their projects, and those who own or are assigned a task there. */
export function seesPerson(sight: Sight, userId: Expression<string>): Expression<SqlBool> {
  if (!isConfined(sight)) return eb.lit(true);
  const inSight = eb
    .selectFrom('projects')
    .select('projects.id')
    .where('projects.workspace_id', '=', sight.workspaceId)
    .where(({ ref }) => seesProject(sight, ref('projects.id')));
  const roles = selectProjectRoles(sight.workspaceId, userId).where(
    'project_id',
    '=',
    anyOf(arrayOf(inSight)),
  );
  const tasks = eb
    .selectFrom('task_counts as counts')
    .where('counts.workspace_id', '=', sight.workspaceId)
    .where('counts.facet', 'in', [literal('owner'), literal('assignee')])
    .where('counts.completed', 'in', [false, true].map(literal))
    .where('counts.key', '=', eb.cast<string>(userId, 'text'))
    .where(({ ref }) => seesProject(sight, ref('counts.project_id')));
  return eb.or([eb.exists(roles.select('project_id')), eb.exists(tasks.select('counts.key'))]);
}
