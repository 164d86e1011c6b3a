// From a plan to the outline of a page's statement, which each request makes, and from an outline to the statement,
// which is built once for each shape.
import { type AliasableExpression, type Expression, type RawBuilder, type SqlBool, sql } from 'kysely';
import { FIRST_DAY } from '../../../lib/time/instants.ts';
import { startOfDay } from '../../../lib/time/zones.ts';
import { fence, literal, typed, unionAll, unnest } from '../../../platform/db/expressions.ts';
import { type QueryScope, Scope } from '../../../platform/workspace/scope.ts';
import { IS_UNDATED } from './due.ts';
import type { Path } from './indexes.ts';
import {
  columnsOf,
  comesAfter,
  isDueDay,
  leadingValue,
  type SortExpression,
  type Sorting,
  sortExpressions,
  sortedBy,
} from './order.ts';
import { ALWAYS, type Condition, eb, type ListInput, type Order, type SortValueName } from './query.ts';
import { isInfinite } from './sort-values.ts';
import {
  fromSource,
  type Links,
  linksAlong,
  otherConditions,
  type Source,
  selectLinks,
  sourceAlong,
  testedOnEach,
} from './source.ts';
import { conditionOf, isInStates } from './terms.ts';

/** Ranges that each have the list's order, and the test that makes a task in them a match. */
interface Scan {
  /** Set if the ranges are of links, and not of `tasks`. */
  links?: Links;
  /** Set if the ranges are read for each of these projects, sections or people. */
  keys?: Expression<string[]>;
  ranges: { condition: Condition; order: SortExpression[] }[];
  test: Condition;
  /** How many matches to take from each range. */
  length: Expression<number>;
  /** How many tasks of each range to look at, at most. */
  budget?: Expression<number>;
}

type Branch = Scan | Source;

export interface PageOutline {
  /** The page is the start of all their matches together. */
  branches: Branch[];
  order: SortExpression[];
  /** The columns that the order reads. */
  columns: ReturnType<typeof columnsOf>;
  skip: Expression<number>;
  limit: Expression<number>;
}

export const outlinePage = (input: ListInput, branches: Branch[]): PageOutline => ({
  branches,
  order: sortExpressions(input),
  columns: columnsOf(input.order),
  skip: typed('integer', input.skip),
  limit: typed('integer', input.limit),
});

export const outlineSort = (input: ListInput, source: Path) =>
  sourceAlong(input, source, input.after ? [comesAfter(input)] : []);

export function outlineScan(given: ListInput, path: Path, budget?: number): Scan {
  const input = path.index.order[0]?.by === 'field_number' ? alongValues(given) : given;
  const { links, keys, bounds }: Pick<Scan, 'links' | 'keys'> & { bounds: Condition } =
    linksAlong(path) ?? boundsOf(path);
  const ranges = path.index.mixesStates
    ? [{ order: input.order, condition: comesAfter(input) }]
    : rangesOf(input, path);
  return {
    links,
    keys,
    ranges: ranges.map(({ condition, order }) => ({
      condition: eb.and([bounds, condition]),
      order: sortExpressions({ order, dayOffsets: input.dayOffsets }),
    })),
    test: testedOnEach(otherConditions(input, path)),
    length: typed('integer', input.skip + input.limit),
    budget: budget === undefined ? undefined : typed('integer', budget),
  };
}

const ON_LINKS: Partial<Record<SortValueName, SortValueName>> = {
  field_number: 'link_number',
  field_label: 'link_label',
};

const alongValues = (input: ListInput): ListInput => ({
  ...input,
  order: input.order.map((value) => ({ ...value, by: ON_LINKS[value.by] ?? value.by })),
});

/** An index has the order within each key, so several keys are scanned one by one. */
function boundsOf({ terms }: Path): { keys?: Expression<string[]>; bounds: Condition } {
  const [{ facet } = {}, ...others] = terms;
  if (!facet || facet.name === 'tag' || facet.keys.length === 1) return { bounds: conditionOf(terms) };
  const isOfKey = eb(`${facet.name}_id`, '=', sql.ref<string>('each_key.key'));
  return { keys: typed('uuid[]', [...new Set(facet.keys)]), bounds: eb.and([isOfKey, conditionOf(others)]) };
}

/** Tasks from the cursor on that one index can return in order. A scan merges several such ranges. */
interface Range {
  condition: Condition;
  order: Order;
}

/** Each index keeps pending and completed tasks apart, so a list of both has at least two ranges. */
const rangesOf = (input: ListInput, path: Path): Range[] =>
  input.states.flatMap((completed) =>
    rangesOfState(input, path, completed).map(({ condition, order }) => ({
      condition: eb.and([isInStates([completed]), condition]),
      // PostgreSQL does not see that `completed` is constant here, and would need its direction to suit the index.
      order: order.filter(({ by }) => by !== 'completed'),
    })),
  );

function rangesOfState(input: ListInput, path: Path, completed: boolean): Range[] {
  const { order, terms } = input;
  if (isDueDay(leadingValue(order))) return rangesByKindOfDue(input, completed);
  const condition = comesAfter(input, completed);
  const dueBefore = terms.find((term) => term.dueBefore)?.dueBefore;
  if (path.name !== 'tasks_by_created' || !dueBefore) return [{ order, condition }];

  // Most tasks are created before they are due, so their scan can skip all that was created after the due range.
  // The few others have a small index of their own.
  const due = eb.ref('due_ascending');
  const end = typed('timestamptz', dueBefore);
  return [
    { order, condition: eb.and([condition, eb('created_at', '<=', due), eb('created_at', '<', end)]) },
    { order, condition: eb.and([condition, eb('created_at', '>', due)]) },
  ];
}

/**
 * No index can hold `due_local`, because that order depends on the zone. But it does not among the tasks that are due
 * on a day, among those due at a time, or among those never due.
 */
function rangesByKindOfDue(input: ListInput, completed: boolean): Range[] {
  const { order, after, dayOffsets, zone } = input;
  // `due_local` is two values in the order and in the cursor: a day, and a time.
  const at = order.findIndex(({ by }) => isDueDay(by));
  // A later `due` breaks no tie, and would keep an index from giving the order.
  const idle = order.slice(at).find(({ by }) => by === 'due_ascending' || by === 'due_descending');
  const [day = '', time = ''] = after?.slice(at) ?? [];
  const range = (isOfKind: Condition, order: Order, cursor: Sorting) => ({
    order: order.filter((value) => value !== idle),
    condition: eb.and([isOfKind, comesAfter(cursor, completed)]),
  });

  const byDue = order.toSpliced(at, 2, { by: 'due_ascending', direction: order[at]?.direction ?? 'asc' });
  const dated = (column: 'due_date' | 'due_at') =>
    range(eb(column, 'is not', null), byDue, {
      order: byDue,
      dayOffsets,
      after: after?.toSpliced(at, 2, dueKeyAmong(column, day, time, zone)),
    });
  const byRest = order.toSpliced(at, 2);
  const undatedCursor = isInfinite(day)
    ? { order: byRest, dayOffsets, after: after?.toSpliced(at, 2) }
    : input;
  return [dated('due_date'), dated('due_at'), range(IS_UNDATED, byRest, undatedCursor)];
}

/**
 * A cursor's due, as the `due_ascending` that sorts the same among the tasks that have this column. A due of the
 * other kind must tie with none of them, so it becomes a value that none can have.
 */
function dueKeyAmong(column: 'due_date' | 'due_at', day: string, time: string, zone: string): string {
  if (isInfinite(day)) return day;
  const isTimed = !isInfinite(time);
  // Days are stored as midnight, so noon is after this day and before the next.
  if (column === 'due_date') return isTimed ? `${day}T12:00:00Z` : `${day}T00:00:00Z`;
  if (isTimed) return time;
  return day === FIRST_DAY ? '-infinity' : halfMillisecondBefore(startOfDay(day, zone));
}

/** Due times are whole milliseconds, and PostgreSQL compares microseconds. */
const halfMillisecondBefore = (instant: string) =>
  `${new Date(Date.parse(instant) - 1).toISOString().slice(0, -1)}500Z`;

/** Skips among the sort keys alone, and works out `value` only for the tasks of the page. */
export function selectPage<Value>(scope: QueryScope, page: PageOutline, value: RawBuilder<Value>) {
  const { branches, order, skip, limit } = page;
  const { db } = scope;
  const isMerged = branches.length > 1;
  const rows = branches.map((branch, index) => {
    const all = selectBranch(scope, page, branch, index);
    return isMerged ? db.selectFrom(all.as('branch')).selectAll().$call(sortedBy(order)).limit(limit) : all;
  });
  const keys = db
    .selectFrom(scope.inEachWorkspace(unionAll(rows)).as('candidates'))
    .selectAll()
    // A task can match in several branches.
    .$if(isMerged, (all) => all.distinct());
  const sorted = db.selectFrom(keys.as('keys')).selectAll().$call(sortedBy(order));
  return db
    .selectFrom(sorted.offset(skip).limit(limit).as('page'))
    .crossJoinLateral(({ ref }) => selectValue(ref('page.workspace_id'), ref('page.id'), value).as('task'))
    .select(['workspace_id', 'id', 'gave_up', 'value'])
    .$call(sortedBy(order));
}

/** For a task that the same snapshot has already shown to be in sight. */
export const selectValue = <Value>(
  workspaceId: Expression<string>,
  id: Expression<string>,
  value: RawBuilder<Value>,
) =>
  Scope.template({ workspaceId })
    .rows('tasks')
    .select(value.as('value'))
    .where('tasks.id', '=', id)
    .$call(fence);

/** Rows with a task's key, and with whichever other columns the list's order reads. `gave_up` is a branch's index. */
type Candidates = AliasableExpression<{ workspace_id: string; id: string; gave_up: number | null }>;

const NOT_GIVEN_UP = eb.cast<number | null>(literal(null), 'integer').as('gave_up');

/**
 * From each range of a scan, enough matches for the page and for what it skips. With a budget, the last task that it
 * allows is marked `gave_up`, whether it matches or not. If that task lands on the page, matches may be missing after it.
 */
function selectBranch(scope: QueryScope, page: PageOutline, branch: Branch, index: number): Candidates {
  const { db } = scope;
  const { columns } = page;
  if (!('length' in branch))
    return fromSource(scope, branch)
      .select([...columns, NOT_GIVEN_UP])
      .$call(fence);

  const { keys, test, length, budget } = branch;
  if (keys)
    return db
      .selectFrom(unnest('each_key', { key: ['uuid', keys] }))
      .crossJoinLateral(selectBranch(scope, page, { ...branch, keys: undefined }, index).as('of_key'))
      .selectAll('of_key');
  if (!budget) {
    const ranges = firstOfRanges(scope, page, branch, length, test, ALWAYS);
    return db.selectFrom(unionAll(ranges).as('ranges')).select([...columns, NOT_GIVEN_UP]);
  }
  const ranges = firstOfRanges(scope, page, branch, budget, ALWAYS, test).map((range) => {
    const numbered = db
      .selectFrom(range.as('range'))
      .selectAll()
      .select(({ eb, fn }) =>
        eb
          .case()
          .when(fn.agg<number>('row_number').over(), '=', budget)
          .then(literal(index))
          .end()
          .as('gave_up'),
      );
    return db
      .selectFrom(numbered.as('numbered'))
      .select([...columns, 'gave_up'])
      .where(({ eb, or, ref }) => or([ref('matches'), eb('gave_up', 'is not', null)]))
      .limit(length);
  });
  return unionAll(ranges);
}

/** Only the page's `columns` are there, and a link's own. */
type ScannedRow = Record<PageOutline['columns'][number], string> & { matches: SqlBool };

/** For each range, the first `count` tasks that meet `required`, and whether they meet `wanted`. */
function firstOfRanges(
  scope: QueryScope,
  { columns }: PageOutline,
  { links, ranges }: Scan,
  count: Expression<number>,
  required: Condition,
  wanted: Condition,
) {
  const tasks = scope.rows('tasks').where(required).select(eb.parens(wanted).as('matches'));
  const notInLinks = columns.filter(
    (name) => !['workspace_id', 'id', 'created_at', 'completed'].includes(name),
  );
  return ranges.map(({ condition, order }) => {
    const first = links
      ? scope.db
          .selectFrom(selectLinks(scope, links).as('links'))
          .crossJoinLateral(({ ref }) =>
            tasks.select(notInLinks).where('tasks.id', '=', ref('links.id')).$call(fence).as('task'),
          )
          .selectAll()
          .where(condition)
          .$call(sortedBy(order))
          .limit(count)
      : tasks.select(columns).where(condition).$call(sortedBy(order)).limit(count);
    return sql<ScannedRow>`${first}`;
  });
}
