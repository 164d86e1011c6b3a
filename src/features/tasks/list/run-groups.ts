// Step 4 for groups. It takes several queries, so it needs a snapshot.
import { invalidAt } from '../../../lib/errors.ts';
import type { Database } from '../../../platform/db/database.ts';
import type { Task } from '../fields.ts';
import { findTasks } from '../queries.ts';
import { type ResolvedGroups, selectFirstOfGroups, selectGroupCounts, selectTotals } from './build-groups.ts';
import { GROUPINGS } from './groupings.ts';
import { planSource } from './plan.ts';
import { countTasks, findTaskPage } from './run.ts';

const MAX_GROUPS = 10_000;
const MAX_TASKS = 2000;
/** About as much as a list's largest page. */
const MAX_MEBIBYTES = 16;

export interface Group {
  key: string | null;
  count: number;
  completed: number;
  tasks: Task[];
  hasMore: boolean;
}

export async function findGroups(
  tx: Database,
  query: ResolvedGroups,
): Promise<{ groups: Group[]; total: number }> {
  if (query.filters.group) {
    const group = await findNextPage(tx, query, query.filters.group.key);
    return { groups: group.count > 0 ? [group] : [], total: group.count };
  }

  const counts = await selectGroupCounts(tx, query, planSource(query), MAX_GROUPS + 1).execute();
  if (counts.length > MAX_GROUPS) {
    const msg = `makes more than ${MAX_GROUPS} groups: add a filter, such as a range of dates or a project`;
    throw invalidAt(['query', 'group_by'], 'too_many_groups', msg);
  }
  const taskCount = sum(counts.map(({ count }) => Math.min(count, query.limit)));
  if (taskCount > MAX_TASKS) throw tooMuch(`${taskCount} tasks, and the most is ${MAX_TASKS}`);

  const tasks = taskCount > 0 ? await findFirstTasks(tx, query) : undefined;
  return {
    groups: counts.map((group) => ({
      ...group,
      tasks: tasks?.get(group.key) ?? [],
      hasMore: group.count > query.limit,
    })),
    total: GROUPINGS[query.groupBy].overlaps
      ? await countTasks(tx, query)
      : sum(counts.map(({ count }) => count)),
  };
}

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

const tooMuch = (amount: string) =>
  invalidAt(['query', 'limit'], 'too_many_tasks', `would bring ${amount}: lower it, or add a filter`);

async function findFirstTasks(tx: Database, query: ResolvedGroups) {
  const rows = await selectFirstOfGroups(tx, query, planSource(query)).execute();
  if (sum(rows.map(({ bytes }) => bytes)) > MAX_MEBIBYTES * 2 ** 20)
    throw tooMuch(`more than ${MAX_MEBIBYTES} MiB`);

  const tasks = await findTasks(
    tx,
    query.workspaceId,
    rows.map(({ task_id }) => task_id),
  );
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const byKey = new Map<string | null, Task[]>();
  for (const { key, task_id } of rows) byKey.set(key, (byKey.get(key) ?? []).concat(byId.get(task_id) ?? []));
  return byKey;
}

/** One group is a list like any other. */
async function findNextPage(tx: Database, query: ResolvedGroups, key: string | null): Promise<Group> {
  const counts = await selectTotals(tx, query, planSource(query)).executeTakeFirstOrThrow();
  const page = await findTaskPage(tx, { ...query, skip: 0, limit: query.limit + 1 });
  const tasks = page.slice(0, query.limit).map((json) => json.parse());
  return { key, ...counts, tasks, hasMore: page.length > query.limit };
}
