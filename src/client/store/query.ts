// Answers a list or a count from memory, with the service's own parser and its meanings of the fields.
import { LRUCache } from 'lru-cache';
import type { CustomField } from '../../filter/fields.ts';
import { parseFilter } from '../../filter/parse.ts';
import { DEFAULT_SORT } from '../../filter/sorts.ts';
import { fail, readSyntax, writtenComparisons } from '../../filter/syntax.ts';
import { EVERY_TASK, type Filter, possibleStates } from '../../filter/tree.ts';
import { now } from '../../lib/time/instants.ts';
import { isTimeZone } from '../../lib/time/zones.ts';
import type { Row, Tier } from './copy.ts';
import { testOf } from './match.ts';
import type { Schemas, Task } from './objects.ts';
import { comparerOf } from './order.ts';
import type { Workspace } from './workspace.ts';

/** As the parameters of `GET /v2/tasks`. Without a `limit`, the list has all that match. */
export interface TaskQuery {
  filter?: string;
  view_id?: string;
  sort?: readonly Schemas['SortKey'][];
  sort_field?: string;
  tz?: string;
  limit?: number;
}

const FIELD_TYPES: CustomField['type'][] = ['text', 'number', 'date', 'boolean', 'select'];

const customFieldsIn = (workspace: Workspace): CustomField[] =>
  workspace.all('field').flatMap(({ key, type, options }) =>
    FIELD_TYPES.filter((known) => known === type).map((type) => ({
      key,
      type,
      options: options.map(({ key }) => key),
    })),
  );

function parse(workspace: Workspace, { filter = '', view_id, tz }: TaskQuery) {
  const view = workspace.get('view', view_id);
  if (view_id && !view) throw new RangeError(`This device has no view ${view_id}.`);
  const zone = tz ?? (filter.trim() || view ? workspace.owner.tz : 'UTC');
  if (!isTimeZone(zone)) throw new RangeError(`${zone} is no IANA time zone.`);
  const context = {
    now: now(),
    zone,
    userId: workspace.owner.userId,
    fields: customFieldsIn(workspace),
    workspace,
  };

  function treeOf(text: string, isSaved: boolean): Filter {
    if (!text.trim()) return EVERY_TASK;
    const watcher = writtenComparisons(readSyntax(text)).find(({ field }) => field.name === 'watcher_id');
    if (watcher) fail('has watcher_id, which only the service can answer', watcher.field.at);
    return parseFilter(text, { ...context, mayBeAbsent: () => isSaved });
  }
  const tree = {
    all: [treeOf(filter, false), treeOf(view?.filter ?? '', true)].filter((each) => each !== EVERY_TASK),
  };
  const tiers = possibleStates(tree).map((completed): Tier => (completed ? 'archive' : 'current'));
  return { view, context, tiers, test: testOf(tree, context) };
}

export function countTasks(workspace: Workspace, query: TaskQuery): number {
  const { tiers, test } = parse(workspace, query);
  let count = 0;
  workspace.scan(tiers, test, () => count++);
  return count;
}

/** The task that sorts first in each chunk, for the orders in use. A chunk never changes, so neither does that. */
const leadersByOrder = new LRUCache<string, WeakMap<Row[], Task>>({
  max: 20,
  memoMethod: () => new WeakMap(),
});

export function listTasks(workspace: Workspace, query: TaskQuery): Task[] {
  const { view, context, tiers, test } = parse(workspace, query);
  const { limit = Number.POSITIVE_INFINITY } = query;
  const sort = [query.sort, view?.sort].find((keys) => keys?.length) ?? DEFAULT_SORT;
  const key = query.sort_field ?? view?.sort_field ?? '';
  const field = context.fields.find((each) => each.key === key);
  if (sort.some((each) => each.endsWith('field')) && !field && (query.sort_field || !key))
    throw new RangeError('The sort key field needs a sort_field that is a custom field of this workspace.');
  const choices = field?.type === 'boolean' ? ['false', 'true'] : (field?.options ?? []);
  const sorting = { zone: context.zone, field: { key, choices } };
  const compare = comparerOf(sort, sorting);
  const leaders = leadersByOrder.memo(JSON.stringify([sort, sorting]));

  // Once the list is full, whatever sorts after its last is passed over. So a page never sorts all that match.
  let found: Task[] = [];
  let last: Task | undefined;
  const isBeyond = (task: Task | undefined) => !task || (!!last && compare(task, last) > 0);
  function add(task: Task): void {
    if (isBeyond(task) || found.push(task) < 2 * limit) return;
    found = found.sort(compare).slice(0, limit);
    last = found.at(-1);
  }
  function leaderOf(rows: Row[]): Task | undefined {
    if (!leaders.has(rows) && rows.length > 0)
      leaders.set(rows, rows.reduce((first, row) => (compare(row.task, first.task) > 0 ? first : row)).task);
    return leaders.get(rows);
  }
  workspace.scan(tiers, test, add, (rows) => !!last && isBeyond(leaderOf(rows)));
  return found.sort(compare).slice(0, limit);
}
