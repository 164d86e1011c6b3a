// The commonest pages are simply the start of an index, and need neither statistics nor an outline.
import { found } from '../../../lib/errors.ts';
import { JsonText } from '../../../lib/json-text.ts';
import { literal, unionAll } from '../../../platform/db/expressions.ts';
import type { Arg } from '../../../platform/db/prepared.ts';
import { REVISION_TAG } from '../../../platform/workspace/read.ts';
import type { QueryScope, Scope } from '../../../platform/workspace/scope.ts';
import { scopedBatchedQuery, scopedQuery } from '../../../platform/workspace/scoped-queries.ts';
import { TASK_JSON, type Task } from '../fields.ts';
import { sortExpressions, sortedBy } from './order.ts';
import { type FirstPagePlan, MAX_FIRST_PAGE_ROWS, planFirstPage } from './planner.ts';
import type { ListQuery } from './query.ts';

/** A first page of up to this many tasks comes as one row. */
const MAX_SMALL_PAGE_ROWS = 26;

interface FirstPageArgs {
  withinId: string | null;
  limit: number;
}

/** There is at most one for each index, direction and choice of states, so none is ever evicted. */
const firstPageStatements = new Map<string, ReturnType<typeof prepareFirstPage>>();

/** A single statement, which brings the revision tag with the page. Undefined if the page is not that simple. */
export async function findFirstPage(scope: Scope, query: ListQuery) {
  // A guest's few tasks may lie anywhere in the index.
  const plan = !scope.isConfined && planFirstPage(query);
  if (!plan) return undefined;
  const shape = JSON.stringify([plan.states, plan.order, plan.within?.column]);
  const statement = firstPageStatements.get(shape) ?? prepareFirstPage(plan);
  firstPageStatements.set(shape, statement);
  const rows = await statement(scope, { withinId: plan.within?.id ?? null, limit: query.limit });
  const { revisionTag } = found(rows[0], 'workspace', scope.workspaceId);
  const lines = rows.flatMap((row) => row?.lines?.split('\n') ?? []);
  return { tasks: lines.map((line) => new JsonText<Task>(line)), revisionTag };
}

/** Both statements keep the order of their sorted subquery, which saves a second sort. */
function prepareFirstPage({ states, order, within }: FirstPagePlan) {
  const inOrder = sortedBy(sortExpressions({ order, dayOffsets: [] }));
  const workspace = ({ db, workspaceId }: QueryScope) =>
    db.selectFrom('workspaces').select(REVISION_TAG.as('revisionTag')).where('id', '=', workspaceId);

  function firstTasks(scope: QueryScope, arg: Arg<FirstPageArgs>) {
    const { db } = scope;
    const everyTask = scope.rows('tasks').selectAll();
    const tasks = within ? everyTask.where(within.column, '=', arg('withinId')) : everyTask;
    // A literal limit keeps the cached plan on the index. The outer limit still stops the scans early.
    const ranges = states.map((state) =>
      tasks.where('completed', '=', literal(state)).$call(inOrder).limit(literal(MAX_FIRST_PAGE_ROWS)),
    );
    const merged = db.selectFrom(unionAll(ranges).as('ranges')).selectAll().$call(inOrder);
    return db.selectFrom(merged.limit(arg('limit')).as('tasks'));
  }

  // One row for the whole page, with a line for each task, so that requests can share the statement.
  const small = scopedBatchedQuery<FirstPageArgs>({ withinId: 'uuid', limit: 'integer' })((scope, arg) => {
    const lines = scope.db.fn.agg<string | null>('string_agg', [TASK_JSON, literal('\n')]);
    return workspace(scope).select(firstTasks(scope, arg).select(lines.as('lines')).as('lines'));
  });

  // One row for each task, because pg needs several times the size of a huge row to read it.
  const large = scopedQuery<FirstPageArgs>()((scope, arg) =>
    workspace(scope)
      .leftJoinLateral(firstTasks(scope, arg).select(TASK_JSON.as('lines')).as('page'), (join) =>
        join.onTrue(),
      )
      .select('lines'),
  );

  return async (scope: Scope, args: FirstPageArgs) =>
    args.limit <= MAX_SMALL_PAGE_ROWS ? [await small(scope, args)] : large(scope, args);
}
