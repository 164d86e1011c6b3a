// Tasks in groups, as for a board: each group's size and first tasks. That takes several queries, so the caller must
// hold a snapshot.
import { type AliasableExpression, sql } from 'kysely';
import { invalidAt } from '../../../lib/errors.ts';
import { withinPageBytes } from '../../../lib/paging.ts';
import { anyOf, arrayOf, fence, literal, unionAll } from '../../../platform/db/expressions.ts';
import type { Scope } from '../../../platform/workspace/scope.ts';
import type { Task } from '../fields.ts';
import { TASK_BYTES } from '../fields.ts';
import { findTasks } from '../read.ts';
import {
  countTasks,
  findTotals,
  fromCounts,
  fromFacet,
  ONE_TASK,
  SUMS_OF_TALLIES,
  type Tallies,
} from './counts.ts';
import { groupingOf } from './groupings.ts';
import { findSource } from './measure.ts';
import { columnsOf, sortExpressions } from './order.ts';
import { findTaskPage, pageFinder } from './page.ts';
import { type CountsPlan, planGroupCounts } from './planner.ts';
import { fieldAt } from './planning-terms.ts';
import { eb, type GroupsQuery, type PlannerInput } from './query.ts';
import { fromSource, type Source } from './source.ts';
import { findPlannerInput } from './stats.ts';

type GroupsInput = PlannerInput<GroupsQuery>;

const groupKey = (input: GroupsInput) => eb.parens(groupingOf(input).key(input)).as('key');

const MAX_GROUPS = 10_000;
const MAX_TASKS = 2000;
const MAX_MEBIBYTES = 16;
/** Reading this many tasks takes about as long as finding one group's page as a list of its own. */
const TASKS_PER_LIST = 600;

interface Group {
  key: string | null;
  count: number;
  completed: number;
  sum: number | null;
  tasks: Task[];
  hasMore: boolean;
}

export async function findGroups(
  scope: Scope,
  input: GroupsInput,
): Promise<{ groups: Group[]; total: number }> {
  const { limit, cursor } = input;
  if (cursor) {
    const group = await findNextPage(scope, input, cursor);
    return { groups: group.count > 0 ? [group] : [], total: group.count };
  }

  const sizes = await countGroups(scope, input);
  if (sizes.length > MAX_GROUPS) {
    const msg = `makes more than ${MAX_GROUPS} groups: add a filter, such as a range of dates or a project`;
    throw invalidAt(['query', 'group_by'], 'too_many_groups', msg);
  }
  const taskCount = sum(sizes.map(({ count }) => Math.min(count, limit)));
  if (taskCount > MAX_TASKS) throw tooMuch(`${taskCount} tasks, and the most is ${MAX_TASKS}`);

  const tasks = taskCount > 0 ? await findFirstTasks(scope, input, sizes) : undefined;
  return {
    groups: sizes.map((group) => ({
      ...group,
      tasks: tasks?.get(group.key) ?? [],
      hasMore: group.count > limit,
    })),
    total: groupingOf(input).overlaps ? await countTasks(scope, input) : sum(sizes.map(({ count }) => count)),
  };
}

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

const tooMuch = (amount: string) =>
  invalidAt(['query', 'limit'], 'too_many_tasks', `would bring ${amount}: lower it, or add a filter`);

/** One group is a list like any other. */
async function findNextPage(
  scope: Scope,
  input: GroupsInput,
  { key, after }: NonNullable<GroupsQuery['cursor']>,
): Promise<Group> {
  // Only counting by group can add up. A task with several tags brings other groups too.
  const summed = input.summand && (await countGroups(scope, input)).find((group) => group.key === key);
  const totals = summed ?? { ...(await findTotals(scope, input)), sum: null };
  const page = await findTaskPage(scope, { ...input, after, skip: 0, limit: input.limit + 1 });
  const tasks = withinPageBytes(page.slice(0, input.limit)).map((json) => json.parse());
  return { ...totals, key, tasks, hasMore: page.length > tasks.length };
}

/** Decimals, and not floats, so that 0.1 and 0.2 make 0.3 in any order. */
function amountOf({ summand }: GroupsInput): AliasableExpression<unknown> {
  if (typeof summand !== 'object') return summand ? eb.ref(summand) : literal(0);
  const { json } = fieldAt(summand.key);
  return eb
    .case()
    .when(eb.fn('jsonb_typeof', [json]), '=', literal('number'))
    .then(eb.cast(json, 'numeric'))
    .end();
}

const sumOfAmounts = ({ summand }: GroupsInput): AliasableExpression<number | null> =>
  summand ? eb.cast(eb.fn.coalesce(eb.fn.sum(sql.ref('amount')), literal(0)), 'float8') : literal(null);

/** The groups in order, with their sizes. It stops at one more than the most that are allowed. */
async function countGroups(scope: Scope, input: GroupsInput) {
  const plan = !input.summand && planGroupCounts(input.terms, input.groupBy);
  const tallies: Tallies<{ key: string | null }> = plan
    ? talliesFromCounts(scope, input, plan)
    : fromSource(scope, (await findSource(scope, input)).source).select([
        groupKey(input),
        ...ONE_TASK,
        amountOf(input).as('amount'),
      ]);
  const groups = scope.db
    .selectFrom(tallies.as('tallies'))
    .select(['key', ...SUMS_OF_TALLIES, sumOfAmounts(input).as('sum')])
    .groupBy('key')
    .limit(MAX_GROUPS + 1);
  const inOrder = scope.db
    .selectFrom(groups.as('groups'))
    .selectAll()
    .orderBy(({ ref }) => groupingOf(input).rank(ref('groups.key'), scope))
    .orderBy('key');
  return inOrder.execute();
}

function talliesFromCounts(scope: Scope, input: GroupsInput, plan: CountsPlan) {
  const { states } = input;
  const { counted } = groupingOf(input);
  if (!counted) return fromCounts(scope, states, plan).select(['priority as key', 'completed', 'task_count']);

  // The only facet that the plan can have here is the project, when the groups are its sections.
  const sections = scope
    .rows('sections')
    .select(({ cast }) => cast<string>('id', 'text').as('id'))
    .where('project_id', '=', anyOf(plan.facet?.keys ?? []));
  const withKey = fromFacet(scope, states, counted.facet, plan.conditions)
    .$if(plan.facet !== undefined, (rows) => rows.where('key', '=', anyOf(arrayOf(sections))))
    .select([counted.key.as('key'), 'completed', 'task_count']);
  const withoutKey = fromCounts(scope, states, plan)
    .where(counted.has, '=', literal(false))
    .select([literal(null).as('key'), 'completed', 'task_count']);
  return unionAll<{ key: string | null; completed: boolean; task_count: number }>([withKey, withoutKey]);
}

type GroupSize = Pick<Group, 'key' | 'count'>;

async function findFirstTasks(scope: Scope, input: GroupsInput, groups: GroupSize[]) {
  const rows = await findFirstIds(scope, input, groups);
  if (sum(rows.map(({ bytes }) => bytes)) > MAX_MEBIBYTES * 2 ** 20)
    throw tooMuch(`more than ${MAX_MEBIBYTES} MiB`);

  const ids = rows.map(({ id }) => id);
  const tasks = new Map((await findTasks(scope, ids)).map((task) => [task.id, task]));
  const byKey = new Map<string | null, Task[]>();
  for (const { key, id } of rows) byKey.set(key, (byKey.get(key) ?? []).concat(tasks.get(id) ?? []));
  return byKey;
}

const findPageOfSizes = pageFinder(TASK_BYTES);

/** Small groups are sorted together. Large ones are each read as a list, which can stop when its page is full. */
async function findFirstIds(scope: Scope, input: GroupsInput, groups: GroupSize[]) {
  if (sum(groups.map(({ count }) => count)) <= TASKS_PER_LIST * groups.length)
    return selectFirstOfGroups(scope, input, (await findSource(scope, input)).source).execute();

  const rows = [];
  for (const { key } of groups) {
    const filter = { all: [input.filter, groupingOf(input).filterOf(key)] };
    const page = await findPageOfSizes(scope, await findPlannerInput(scope, { ...input, filter, skip: 0 }));
    rows.push(...page.map(({ id, value }) => ({ key, id, bytes: value })));
  }
  return rows;
}

/** The ids and sizes of each group's first tasks, in order. It reads every match. */
function selectFirstOfGroups(scope: Scope, input: GroupsInput, source: Source) {
  const members = fromSource(scope, source).select([groupKey(input), ...columnsOf(input.order)]);
  const numbered = scope.db.selectFrom(members.$call(fence).as('members')).select(({ fn }) => [
    'key',
    'id as task_id',
    fn
      .agg<number>('row_number')
      .over((over) =>
        sortExpressions(input).reduce(
          (sorted, { expression, direction }) => sorted.orderBy(expression, direction),
          over.partitionBy('key'),
        ),
      )
      .as('nth'),
  ]);
  return scope.db
    .selectFrom(numbered.as('numbered'))
    .where('nth', '<=', input.limit)
    .crossJoinLateral(({ ref }) =>
      scope
        .rows('tasks')
        .select(TASK_BYTES.as('bytes'))
        .where('tasks.id', '=', ref('task_id'))
        .$call(fence)
        .as('task'),
    )
    .select(['key', 'task_id as id', 'bytes'])
    .orderBy('nth');
}
