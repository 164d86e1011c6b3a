import type { Expression } from 'kysely';
import { anyOf, fence, literal } from '../../platform/db/expressions.ts';
import type { QueryScope, Scope } from '../../platform/workspace/scope.ts';
import type { WriteContext } from '../../platform/workspace/write.ts';

/** How many levels of subtasks can lie under a top-level task. */
export const MAX_SUBTASK_DEPTH = 5;

type Ids = string[] | Expression<string[]>;

const tasksOf = (scope: QueryScope) => scope.forLookups().rows('tasks');
const givenTasks = (scope: QueryScope, ids: Ids) => tasksOf(scope).where('id', '=', anyOf(ids));

/** Adds the table `descendants`: each given task as a `root`, with itself and all under it. The depth limit also ends a cycle. */
const withDescendants = (scope: QueryScope, ids: Ids) =>
  scope.db.withRecursive('descendants(root, id, depth)', (db) =>
    givenTasks(scope, ids)
      .select(['id as root', 'id', literal<number>(0).as('depth')])
      .unionAll(
        db
          .selectFrom('descendants')
          .crossJoinLateral((eb) =>
            tasksOf(scope)
              .select('tasks.id')
              .where('parent_id', '=', eb.ref('descendants.id'))
              .$call(fence)
              .as('child'),
          )
          .select((eb) => ['root', 'child.id', eb('depth', '+', 1).as('depth')])
          .where('depth', '<=', MAX_SUBTASK_DEPTH),
      ),
  );

/** Adds `ancestors` too: each given task as a `root`, with all above it. A null id stands above the top-level task. */
const withRelatives = (scope: Scope, ids: string[]) =>
  withDescendants(scope, ids).withRecursive('ancestors(root, id, height)', (db) =>
    givenTasks(scope, ids)
      .select(['id as root', 'parent_id as id', literal<number>(1).as('height')])
      .unionAll(
        db
          .selectFrom('ancestors')
          .select((eb) => [
            'root',
            tasksOf(scope).select('parent_id').where('tasks.id', '=', eb.ref('ancestors.id')).as('id'),
            eb('height', '+', 1).as('height'),
          ])
          .where('id', 'is not', null)
          .where('height', '<=', MAX_SUBTASK_DEPTH),
      ),
  );

/** Of tasks that have just been given a parent, those that now lie in a cycle or nest too deep. */
export function findCyclicOrTooDeep(scope: Scope, ids: string[]): Promise<{ id: string; cyclic: boolean }[]> {
  const zero = literal<number>(0);
  return withRelatives(scope.unrestricted(), ids)
    .with('relatives', (db) =>
      db
        .selectFrom('ancestors')
        .select(['root', 'id', 'height', zero.as('depth')])
        .where('id', 'is not', null)
        .unionAll(db.selectFrom('descendants').select(['root', 'id', zero.as('height'), 'depth'])),
    )
    .selectFrom('relatives')
    .select((eb) => [
      'root as id',
      eb.fn.agg<boolean>('bool_or', [eb('id', '=', eb.ref('root')).and('height', '>', 0)]).as('cyclic'),
    ])
    .groupBy('root')
    .having((eb) => eb(eb.fn.max('height'), '+', eb.fn.max('depth')), '>', MAX_SUBTASK_DEPTH)
    .execute();
}

/** Each given task as a `root`, with every task of its tree. `depth` is 0 for the root itself. */
export const selectTrees = (scope: QueryScope, ids: Ids) =>
  withDescendants(scope, ids)
    .selectFrom('descendants')
    .crossJoinLateral((eb) =>
      tasksOf(scope).selectAll().where('tasks.id', '=', eb.ref('descendants.id')).$call(fence).as('tasks'),
    );

/** Of trees whose parents come first, leaves out each task that the writer may not change, and all under it. */
export function withinReach<
  Member extends { id: string; parent_id: string | null; project_id: string | null },
>({ rights }: WriteContext, members: Member[]): Member[] {
  const passedOver = new Set<string | null>();
  for (const { id, parent_id, project_id } of members)
    if (passedOver.has(parent_id) || !rights.has('editor', project_id)) passedOver.add(id);
  return members.filter(({ id }) => !passedOver.has(id));
}
