// Finds the entries after which a task no longer waits for any other. No entry says so, since the task itself is unchanged.
import { expressionBuilder, sql } from 'kysely';
import { jsonBuildObject } from 'kysely/helpers/postgres';
import { NIL } from 'uuid';
import type { DB } from '../../../../generated/tables.ts';
import { fence, literal, unionAll, withoutIndex } from '../../../platform/db/expressions.ts';
import { preparedQuery } from '../../../platform/db/prepared.ts';
import { Scope } from '../../../platform/workspace/scope.ts';
import { selectOpenBlockers } from '../../tasks/dependencies.ts';
import { assigneeAt, ENTRIES_IN_RANGE, fromRanges, RANGE_START } from './ranges.ts';

const eb = expressionBuilder<
  DB & Record<'entry' | 'later', DB['history']>,
  'entry' | 'later' | 'tasks' | 'task_blockers'
>();
const scope = Scope.template({ workspaceId: eb.ref('entry.workspace_id') });

/** Whether the entry completes its task, or puts it in the trash while it is pending. */
function closesTask(entry: 'entry' | 'later') {
  const pendingInTrash = scope
    .rows('trashed_tasks')
    .select('trashed_tasks.id')
    .where('trashed_tasks.id', '=', eb.ref(`${entry}.task_id`))
    .where(sql<boolean>`not (fields -> 'completed')::boolean`);
  return eb.or([
    eb(`${entry}.action`, '=', literal('task.completed')),
    eb(`${entry}.action`, '=', literal('task.deleted')).and(eb.exists(pendingInTrash.$call(fence))),
  ]);
}

const WAITED_FOR_ITS_TASK = scope
  .rows('task_blockers')
  .select('task_blockers.task_id as id')
  .where('blocker_id', '=', eb.ref('entry.task_id'))
  .where(closesTask('entry'));

// The builder cannot take the items of a JSON array.
const REMOVED_BLOCKER_IDS = sql<string>`any(array(
  select id::uuid from jsonb_array_elements_text(entry.before -> 'blocked_by') as removed (id)
  where not jsonb_exists(entry.after -> 'blocked_by', id)
))`;

const LOST_AN_OPEN_BLOCKER = scope
  .rowsAs('tasks', 'removed')
  .select(eb.ref('entry.task_id').$notNull().as('id'))
  .where(eb.fn<boolean>('jsonb_exists', ['entry.before', literal('blocked_by')]))
  .where('removed.id', '=', REMOVED_BLOCKER_IDS)
  .where(({ or, not, exists, ref }) => {
    // Its completion found no link any more, so the removal stands for both.
    const newCompletion = scope
      .rowsAs('history', 'completion')
      .select('completion.id')
      .where('completion.task_id', '=', ref('removed.id'))
      .where('completion.revision', '>', RANGE_START)
      .where('completion.action', '=', literal('task.completed'));
    return or([not(withoutIndex(ref('removed.completed'))), exists(newCompletion.$call(fence))]);
  });

const laterEntriesOf = (task: 'tasks.id' | 'task_blockers.blocker_id') =>
  scope
    .rowsAs('history', 'later')
    .select('later.id')
    .where('later.task_id', '=', eb.ref(task))
    .where('later.revision', '>', eb.ref('entry.revision'))
    .$call(fence);

/** The job sees tasks as they are now. Of several entries that each took a blocker away, only the last unblocked. */
const HAS_LATER_CAUSE = eb.or([
  eb.exists(
    laterEntriesOf('tasks.id').where(eb.fn<boolean>('jsonb_exists', ['later.after', literal('blocked_by')])),
  ),
  eb.exists(
    scope
      .rows('task_blockers')
      .select('blocker_id')
      .where('task_blockers.task_id', '=', eb.ref('tasks.id'))
      .where(eb.exists(laterEntriesOf('task_blockers.blocker_id').where(closesTask('later'))))
      .$call(fence),
  ),
]);

export const findUnblockings = preparedQuery<{ json: string }>()((_db, arg) =>
  fromRanges(arg('json'))
    .crossJoinLateral(ENTRIES_IN_RANGE.selectAll().where('action', '<>', literal('task.created')).as('entry'))
    .crossJoinLateral(
      unionAll([WAITED_FOR_ITS_TASK.$call(fence), LOST_AN_OPEN_BLOCKER.$call(fence)]).as('candidate'),
    )
    .crossJoinLateral(({ ref }) =>
      scope
        .rows('tasks')
        .select(({ fn, ref }) =>
          jsonBuildObject({
            id: ref('tasks.id'),
            project_id: fn.coalesce('tasks.project_id', literal(NIL)),
            owner_id: ref('tasks.owner_id'),
            assignee_id: assigneeAt(eb.ref('entry.revision')),
          }).as('task'),
        )
        .where('tasks.id', '=', ref('candidate.id'))
        .where(eb.not(withoutIndex(eb.ref('tasks.completed'))))
        .where(
          eb.not(eb.exists(selectOpenBlockers(scope, eb.ref('tasks.id')).select('blocker_id').$call(fence))),
        )
        .where(eb.not(HAS_LATER_CAUSE))
        .$call(fence)
        .as('unblocked'),
    )
    .select(['entry.workspace_id', 'entry.revision', 'entry.actor_id', 'entry.project_id', 'task']),
);
