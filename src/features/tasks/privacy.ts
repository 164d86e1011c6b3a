// Queries behind two rules of private projects: their tasks' trees stay inside, and only those who see a task hold it.
import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import { NIL } from 'uuid';
import type { DB } from '../../../generated/tables.ts';
import { anyOf, fence, literal, unnest } from '../../platform/db/expressions.ts';
import { findRights } from '../../platform/workspace/memberships.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { TASK_BYTES } from './fields.ts';
import { updateTasksWhere } from './read.ts';

/** A task that a write has given another project or parent. */
export interface Move {
  id: string;
  from: string | null;
  to: string | null;
}

/** The direct subtasks of these tasks, hidden ones too. */
export const findSubtasks = ({ scope }: Write, parentIds: string[]) =>
  scope.db
    .selectFrom(unnest('parents', { parent: ['uuid', parentIds] }))
    .crossJoinLateral(({ ref }) =>
      scope
        .unrestricted()
        .forLookups()
        .rows('tasks')
        .select(['id', 'project_id', TASK_BYTES.as('bytes')])
        .where('parent_id', '=', ref('parents.parent'))
        .$call(fence)
        .as('subtask'),
    )
    .select(['parent', 'id', 'project_id', 'bytes'])
    .execute();

type TaskCondition = (eb: ExpressionBuilder<DB, 'tasks'>) => Expression<SqlBool>;

/** The subtasks that meet a condition, and lie in another project than their parent. Hidden ones count too. */
export function findSplitSubtasks({ scope }: Write, condition: TaskCondition) {
  const whole = scope.unrestricted().forLookups();
  return whole
    .rows('tasks')
    .select(['tasks.id', 'tasks.parent_id', 'tasks.project_id', TASK_BYTES.as('bytes')])
    .where('tasks.parent_id', 'is not', null)
    .where(condition)
    .where('tasks.project_id', 'is distinct from', ({ ref }) =>
      whole
        .rowsAs('tasks', 'parent')
        .select('parent.project_id')
        .where('parent.id', '=', ref('tasks.parent_id')),
    )
    .execute();
}

/** Of the tasks that meet a condition, unassigns those that their assignee cannot see. */
export async function unassignWhereHidden(write: Write, condition: TaskCondition): Promise<void> {
  const pairs = await write.scope
    .unrestricted()
    .rows('tasks')
    .select(['assignee_id', 'project_id'])
    .distinct()
    .where('assignee_id', 'is not', null)
    .where(condition)
    .execute();
  const userIds = [...new Set(pairs.flatMap(({ assignee_id }) => assignee_id ?? []))];
  const rightsOf = await findRights(write.tx, write.workspaceId, userIds);
  for (const userId of userIds) {
    const hiddenIds = pairs.flatMap(({ assignee_id, project_id }) =>
      assignee_id === userId && !rightsOf(userId).sees(project_id) ? (project_id ?? NIL) : [],
    );
    if (hiddenIds.length === 0) continue;
    const isHidden: TaskCondition = (eb) =>
      eb('assignee_id', '=', userId).and(eb.fn.coalesce('project_id', literal(NIL)), '=', anyOf(hiddenIds));
    await updateTasksWhere(write, isHidden, { assignee_id: null });
  }
}
