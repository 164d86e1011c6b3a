// Reads one page of a list.
import type { RawBuilder } from 'kysely';
import { found } from '../../../lib/errors.ts';
import { JsonText } from '../../../lib/json-text.ts';
import { inSnapshot } from '../../../platform/db/database.ts';
import { literal, unionAll } from '../../../platform/db/expressions.ts';
import type { Arg } from '../../../platform/db/prepared.ts';
import { REVISION_TAG } from '../../../platform/workspace/read.ts';
import type { QueryScope, Scope } from '../../../platform/workspace/scope.ts';
import {
  scopedBatchedQuery,
  scopedOutlinedQuery,
  scopedQuery,
} from '../../../platform/workspace/scoped-queries.ts';
import type { Task } from '../fields.ts';
import { TASK_JSON } from '../fields.ts';
import { evaluate } from './filter.ts';
import { costOf } from './indexes.ts';
import { PRIORITIES, sortExpressions, sortedBy } from './order.ts';
import { outlineScan, outlineSort, type PageOutline, selectPage } from './page-query.ts';
import {
  type FirstPagePlan,
  isQuick,
  MAX_FIRST_PAGE_ROWS,
  mostScanned,
  planFirstPage,
  planPage,
  termsToMeasure,
} from './planner.ts';
import type { ListInput } from './query.ts';
import { measure } from './stats.ts';
import { hasPriority, mergeRanges } from './terms.ts';

const findJsonPage = pageFinder(TASK_JSON);

export async function findTaskPage(scope: Scope, input: ListInput): Promise<JsonText<Task>[]> {
  const plan = !scope.isConfined && planFirstPage(input);
  if (plan) return (await findFirstPage(scope, plan, input.limit)).tasks;
  const rows = await findJsonPage(scope, input);
  return rows.map(({ value }) => new JsonText<Task>(value));
}

/** Makes a function that finds the id of each task on a page, and the `value` of its row. */
export function pageFinder<Value>(value: RawBuilder<Value>) {
  const selectRows = scopedOutlinedQuery((scope, page: PageOutline) => selectPage(scope, page, value));
  type Rows = Awaited<ReturnType<typeof selectRows>>;

  async function findPage(scope: Scope, given: ListInput): Promise<Rows> {
    const read = (page: PageOutline, mostTasks: number) =>
      selectRows(scope, page, { quick: isQuick(mostTasks) });
    // A range that is several times this size is quicker to scan for than to sort, whatever its exact size.
    const breakEven = Math.sqrt((given.skip + given.limit) * given.stats.countInStates);
    const input = await measure(scope, given, termsToMeasure(given, 'page'), 2.5 * breakEven);

    // Only an exact count gives a size of 0.
    if (input.terms.some(({ size }) => size === 0)) return [];

    const plan = planPage(input);
    if (plan.strategy === 'split')
      return inSnapshot(scope.db, (tx) => fillPage(scope.on(tx), splitByFirstKey(given)));
    if (plan.strategy === 'scan') return read(outlineScan(input, plan.scan), mostScanned(input, plan.scan));
    if (plan.strategy === 'scan_or_sort') {
      for (const budget of plan.budgets) {
        const rows = await read(outlineScan(input, plan.scan, budget), budget);
        if (!rows.some(({ gave_up }) => gave_up)) return rows;
      }
    }
    return read(outlineSort(input, plan.source), costOf(plan.source));
  }

  async function fillPage(scope: Scope, lists: ListInput[]): Promise<Rows> {
    const rows: Rows = [];
    for (const list of lists) {
      if (rows.length === list.limit) break;
      rows.push(...(await findPage(scope, { ...list, limit: list.limit - rows.length })));
    }
    return rows;
  }
  return findPage;
}

/**
 * A list that is sorted first by `completed` or `priority` is the same as one list for each value of that key, one after
 * the other. These are the lists from the cursor's on that can have a match.
 */
function splitByFirstKey(input: ListInput): ListInput[] {
  const [first, ...order] = input.order;
  const [reached, ...after] = input.after ?? [];
  const ascending =
    first?.by === 'completed'
      ? [false, true].map((completed) => ({
          value: String(completed),
          canMatch: input.states.includes(completed),
          narrowed: { states: [completed] },
        }))
      : PRIORITIES.map((priority) => ({
          value: priority,
          canMatch: evaluate(input.filter, { priority }) !== false,
          narrowed: { terms: mergeRanges([...input.terms, hasPriority([priority])]) },
        }));
  const parts = first?.direction === 'asc' ? ascending : ascending.toReversed();
  const start = parts.findIndex(({ value }) => value === reached);
  return parts
    .slice(Math.max(start, 0))
    .filter(({ canMatch }) => canMatch)
    .map(({ value, narrowed }) => ({
      ...input,
      ...narrowed,
      order,
      after: value === reached ? after : undefined,
    }));
}

/** A first page of up to this many tasks comes as one row. */
const MAX_SMALL_PAGE_ROWS = 26;

interface FirstPageArgs {
  withinId: string | null;
  limit: number;
}

/** There is at most one for each index, direction and choice of states, so none is ever evicted. */
const firstPageStatements = new Map<string, ReturnType<typeof prepareFirstPage>>();

/** A single statement, which brings the revision tag with the page. */
export async function findFirstPage(scope: Scope, plan: FirstPagePlan, limit: number) {
  const shape = JSON.stringify([plan.states, plan.order, plan.within?.column]);
  const statement = firstPageStatements.get(shape) ?? prepareFirstPage(plan);
  firstPageStatements.set(shape, statement);
  const rows = await statement(scope, { withinId: plan.within?.id ?? null, limit });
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
