// Who may be shown a notification: someone who sees every project that it is about.
import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import type { Access } from '../../platform/access/access.ts';
import { anyOf, literal } from '../../platform/db/expressions.ts';
import { type Arg, builder } from '../../platform/db/prepared.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { isSeenBy, projectOfTask } from '../../platform/workspace/sight.ts';

/** Whose inbox it is, and the limits of the key through which they ask. */
export type Viewer = Pick<Access, 'userId' | 'onlyWorkspaceId' | 'keyProjectIds'>;

export const withoutKey = (userId: string): Viewer => ({
  userId,
  onlyWorkspaceId: null,
  keyProjectIds: null,
});

type ProjectIds = Expression<string[] | null>;

const eb = expressionBuilder<DB, 'notifications'>();

export const keyProjectIdsIn = (arg: Arg<Viewer>) =>
  eb.cast<string[] | null>(arg('keyProjectIds'), sql`uuid[]`);

export function seesAll(
  arg: Arg<Viewer>,
  workspaceId: Expression<string>,
  projectIds: ProjectIds,
): Expression<SqlBool> {
  const project = sql.ref<string>('about.id');
  const keyProjectIds = keyProjectIdsIn(arg);
  const isSeen = eb.and([
    eb(keyProjectIds, 'is', null).or(project, '=', anyOf(keyProjectIds.$notNull())),
    isSeenBy(workspaceId, arg('userId'), project),
  ]);
  return eb.and([
    eb(workspaceId, '=', eb.fn.coalesce(arg('onlyWorkspaceId'), workspaceId)),
    // One condition, so that the projects are worked out once. Null counts as a project that is not seen.
    sql<boolean>`(select coalesce(bool_and(${isSeen}), false) from unnest(${projectIds}) as about (id))`,
  ]);
}

/** What a row of `notifications` is about now. Its own `project_ids` follow its task only a moment later. */
export const PRESENT_PROJECT_IDS: ProjectIds = eb
  .case()
  .when('notifications.task_id', 'is', null)
  .then(eb.ref('notifications.project_ids'))
  .else(
    sql<
      string[] | null
    >`nullif(array[${projectOfTask(eb.ref('notifications.task_id'), { workspaceId: eb.ref('notifications.workspace_id') })}], '{null}')`,
  )
  .end();

export const isShown = (arg: Arg<Viewer>) =>
  eb.and([
    eb('notifications.user_id', '=', arg('userId')),
    seesAll(arg, eb.ref('notifications.workspace_id'), PRESENT_PROJECT_IDS),
  ]);

/** For a row of `notification_cursors`: the tasks that were changed or deleted after it, up to a revision. */
export function selectChangedTasks(last: Expression<number> = literal(Number.MAX_SAFE_INTEGER)) {
  const { ref } = expressionBuilder<DB, 'notification_cursors'>();
  const scope = Scope.template({ workspaceId: ref('notification_cursors.workspace_id') });
  const changedIn = (table: 'tasks' | 'deletions') =>
    scope
      .rowsAs(table, 'changed')
      .select('changed.id')
      .where('changed.revision', '>', ref('notification_cursors.sent_revision'))
      .where('changed.revision', '<=', last);
  return builder
    .selectFrom(changedIn('tasks').union(changedIn('deletions')).as('changed'))
    .select('changed.id');
}
