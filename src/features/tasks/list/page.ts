// Reads one page of a list.
import type { RawBuilder } from 'kysely';
import { JsonText } from '../../../lib/json-text.ts';
import { inSnapshot } from '../../../platform/db/database.ts';
import type { QueryScope, Scope } from '../../../platform/workspace/scope.ts';
import { scopedOutlinedQuery } from '../../../platform/workspace/scoped-queries.ts';
import { TASK_JSON, type Task } from '../fields.ts';
import { branchesOf, isEmpty, isMergeCheaper, isWorthBranching, planTrial } from './branches.ts';
import { isCostly } from './cost.ts';
import { findFirstPage } from './first-page.ts';
import { costOf, type Path, rangeCountOf } from './indexes.ts';
import { measure } from './measure.ts';
import { outlinePage, outlineScan, outlineSort, type PageOutline, selectPage } from './page-query.ts';
import { isQuick, mostScanned, type PagePlan, planPage } from './planner.ts';
import type { ListInput } from './query.ts';
import { splitByFirstKey } from './split.ts';

export const findJsonPage = pageFinder(TASK_JSON);

export async function findTaskPage(scope: Scope, input: ListInput): Promise<JsonText<Task>[]> {
  const firstPage = await findFirstPage(scope, input);
  return firstPage?.tasks ?? (await findJsonPage(scope, input)).map(({ value }) => new JsonText<Task>(value));
}

/** One try at a query's matches. Only a scan with a budget can fail. */
type Attempt = { input: ListInput } & ({ scan: Path; budget?: number } | { source: Path });

/** Beside other branches, a scan need only reach the end of their page, so it starts with a budget too. */
const FIRST_BUDGET_IN_MERGE = 2000;

function attemptsAt(
  input: ListInput,
  plan: Exclude<PagePlan, { strategy: 'split' }>,
  isMerged: boolean,
): Attempt[] {
  if (plan.strategy === 'sort') return [{ input, source: plan.source }];
  const { scan } = plan;
  if (plan.strategy === 'try_scan')
    return [
      ...plan.budgets.map((budget) => ({ input, scan, budget })),
      ...attemptsAt(input, plan.otherwise, false),
    ];
  const mayBeLong = isMerged && !isQuick(mostScanned(input, scan));
  return [...(mayBeLong ? [{ input, scan, budget: FIRST_BUDGET_IN_MERGE }] : []), { input, scan }];
}

function mostTasksOf(attempt: Attempt): number {
  if ('source' in attempt) return costOf(attempt.source);
  const { input, scan, budget } = attempt;
  return budget ? budget * rangeCountOf(input, scan) : mostScanned(input, scan);
}

/** Makes a function that finds the key of each task on a page, and the `value` of its row. */
export function pageFinder<Value>(value: RawBuilder<Value>) {
  const selectRows = scopedOutlinedQuery((scope, page: PageOutline) => selectPage(scope, page, value));
  type Rows = Awaited<ReturnType<typeof selectRows>>;

  /** One statement, which merges what each attempt finds. */
  function read(scope: QueryScope, input: ListInput, attempts: Attempt[]): Promise<Rows> {
    const branches = attempts.map((each) =>
      'source' in each
        ? outlineSort(each.input, each.source)
        : outlineScan(each.input, each.scan, each.budget),
    );
    const mostTasks = attempts.reduce((sum, each) => sum + mostTasksOf(each), 0);
    const quick = isQuick(mostTasks) && !isCostly(input.filter);
    return selectRows(scope, outlinePage(input, branches), { quick });
  }

  /** Reads again, with the next attempt of each branch that gave up, until none does. */
  async function readWhole(scope: QueryScope, input: ListInput, branches: Attempt[][]): Promise<Rows> {
    const attempts = branches.flatMap(([first]) => first ?? []);
    const rows = await read(scope, input, attempts);
    const failed = new Set(rows.flatMap(({ gave_up }) => gave_up ?? []));
    if (failed.size === 0) return rows;
    const remaining = branches.map((each, index) => (failed.has(index) ? each.slice(1) : each));
    return readWhole(scope, input, remaining);
  }

  async function findPage(scope: QueryScope, given: ListInput): Promise<Rows> {
    if (isEmpty(given)) return [];
    const mayBranch = given.skip === 0 && isWorthBranching(given);
    const trial = mayBranch && planTrial(given);
    if (trial) {
      const rows = await read(scope, given, [{ input: given, ...trial }]);
      if (rows.every(({ gave_up }) => gave_up === null)) return rows;
    }

    // A range that is several times this size is quicker to scan for than to sort, whatever its exact size.
    const mostToCount = (tasks: number) => 2.5 * Math.sqrt((given.skip + given.limit) * tasks);
    const candidates = [given, ...(mayBranch ? branchesOf(given) : [])];
    const [whole = given, ...branches] = await measure(scope, candidates, 'page', mostToCount);
    const inputs = (mayBranch && isMergeCheaper(whole, branches) ? branches : [whole]).filter(
      (input) => !isEmpty(input),
    );
    if (inputs.length === 0) return [];

    const attempts: Attempt[][] = [];
    for (const input of inputs) {
      const plan = planPage(input);
      if (plan.strategy === 'split')
        return inSnapshot(scope.db, (tx) => fillPage(scope.on(tx), splitByFirstKey(given)));
      attempts.push(attemptsAt(input, plan, inputs.length > 1));
    }
    return readWhole(scope, given, attempts);
  }

  async function fillPage(scope: QueryScope, lists: Iterable<ListInput>): Promise<Rows> {
    const rows: Rows = [];
    for (const list of lists) {
      rows.push(...(await findPage(scope, { ...list, limit: list.limit - rows.length })));
      if (rows.length === list.limit) break;
    }
    return rows;
  }
  return findPage;
}
