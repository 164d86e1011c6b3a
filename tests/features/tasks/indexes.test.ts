import { sql } from 'kysely';
import pg from 'pg';
import { prepareValue } from 'pg/lib/utils.js';
import t from 'tap';
import { startApi, UNKNOWN_ID } from '../../support/api.ts';
import { seedTasks } from '../../support/seed.ts';

const api = await startApi(t);
const user = await api.signUp();
const SIZE = 12_000;
const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();

const project = await user.create('/projects', { name: 'Garden' });
const section = await user.create('/sections', { name: 'Beds', project_id: project.id });
await user.create('/fields', { key: 'budget', name: 'Budget', type: 'number' });
const tasks = await seedTasks(api.db, user, SIZE, (n) => ({
  title: n % 4000 === 3999 ? 'Find the 针 needle' : `Ordinary task ${n}`,
  completed: n % 3 === 0,
  priority: ['none', 'low', 'high', 'urgent'][n % 4],
  due_date: n % 2 ? null : hoursAgo(n % 100 ? n - 48 : n + 48).slice(0, 10),
  due_at: n % 50 === 1 ? hoursAgo(n) : null,
  completed_at: n % 3 === 0 ? hoursAgo(n / 2) : null,
  tags: [...(n % 1000 === 0 ? ['rare'] : []), ...(n % 7 === 0 ? ['weekly'] : [])],
  project_id: n % 100 === 0 ? project.id : null,
  section_id: n % 200 === 0 ? section.id : null,
  assignee_id: n % 100 === 1 ? user.id : null,
  metadata: { source: 'mail', ...(n % 4000 === 0 && { ticket: `T-${n}` }) },
  start_date: n % 5 ? null : hoursAgo(n).slice(0, 10),
  estimate_minutes: n % 5 ? null : n + 1,
  fields: n % 2 ? { budget: n } : {},
  created_at: hoursAgo(n),
  updated_at: hoursAgo((n * 7) % SIZE),
}));
const idsFrom = (first) => tasks.slice(first, first + 60).map(({ id }) => id);
await user.create(`/tasks/${tasks[5000].id}/comments`, { body: 'It lies in the haystack' });
await sql`
  update tasks set blocked_by = array[blocker]
  from unnest(${idsFrom(100)}::uuid[], ${idsFrom(200)}::uuid[]) as links (task, blocker) where id = task`.execute(
  api.db,
);
await api.app.jobs.runOnce();
await sql`vacuum analyze`.execute(api.db);
await user.read('/tasks');

const nodesOf = (plan) => [plan, ...(plan.Plans ?? []).flatMap(nodesOf)];

/** The plan that a prepared statement gets, which is made without its values. */
const genericPlanOf = (text, parameters) =>
  api.db.transaction().execute(async (tx) => {
    const values = parameters
      .map(prepareValue)
      .map((value) => (value === null ? 'null' : pg.escapeLiteral(value)));
    await sql
      .raw(
        `set local plan_cache_mode = force_generic_plan; set local enable_seqscan = off; prepare explained as ${text}`,
      )
      .execute(tx);
    const { rows } = await sql
      .raw(`explain (analyze, format json) execute explained (${values})`)
      .execute(tx);
    await sql`deallocate explained`.execute(tx);
    return rows[0]['QUERY PLAN'][0].Plan;
  });

/** Runs the statements that a request really sends under EXPLAIN. */
async function explain(url, client = user) {
  api.statements.length = 0;
  await client.read(url);
  const nodes = [];
  for (const { sql: text, parameters } of api.statements
    .splice(0)
    .filter(({ sql }) => /^\W*(select|with).*from/s.test(sql))) {
    nodes.push(...nodesOf(await genericPlanOf(text, parameters)));
  }
  const scans = nodes.filter((node) => /^task/.test(node['Relation Name'] ?? ''));
  return {
    indexes: nodes.map((node) => node['Index Name']),
    rowsRead: scans.reduce(
      (sum, node) =>
        sum + (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * node['Actual Loops'],
      0,
    ),
  };
}

const sorts = {
  created_at: 'created',
  updated_at: 'updated',
  title: 'title',
  completed: 'created',
  priority: 'priority',
};

async function deepCursor(sort, pages = 30) {
  let cursor = '';
  for (let page = 0; page < pages; page++)
    cursor = (await user.read(`/v2/tasks?sort=${sort}&limit=100&cursor=${cursor}`)).next_cursor;
  return `/v2/tasks?sort=${sort}&cursor=${cursor}`;
}
const cases = [
  ...Object.entries(sorts).flatMap(([key, index]) =>
    ['order=asc', 'order=desc', 'completed=true', 'completed=false&order=asc'].map((rest) => ({
      url: `/tasks?sort_by=${key}&${rest}`,
      index: `tasks_by_${index}`,
    })),
  ),
  { url: '/tasks?sort_by=title&limit=100', index: 'tasks_by_title', most: 202 },
  { url: '/tasks?sort_by=due&order=asc', index: 'tasks_by_due_ascending' },
  { url: '/tasks?sort_by=due&order=desc', index: 'tasks_by_due_descending' },
  { url: '/tasks?sort_by=due&order=asc&due_from=2020-01-01&tz=Asia/Tokyo', index: 'tasks_by_due_ascending' },
  { url: `/tasks?due_before=${hoursAgo(9000)}`, index: 'tasks_created_overdue', most: 1600 },
  { url: '/tasks?tag=weekly', index: 'task_tags_by_tag' },
  { url: `/tasks?tag=weekly&created_before=${hoursAgo(9000)}`, index: 'task_tags_by_tag' },
  { url: '/tasks?tag=rare&sort_by=title', index: 'task_tags_by_tag' },
  { url: `/tasks?project_id=${project.id}`, index: 'tasks_by_project', most: 150 },
  { url: `/v2/tasks?section_id=${section.id}&sort=position`, index: 'tasks_by_section' },
  { url: `/tasks?assignee_id=${user.id}`, index: 'tasks_by_assignee', most: 150 },
  {
    url: `/v2/tasks?project_id=${project.id}&completed=false&sort=-priority,due`,
    index: 'tasks_pending_by_project',
  },
  { url: `/v2/tasks?assignee_id=${user.id}&completed=false&sort=due`, index: 'tasks_pending_by_assignee' },
  { url: `/tasks?parent_id=${tasks[0].id}`, index: 'tasks_by_parent' },
  { url: await deepCursor('completed'), index: 'tasks_by_created' },
  { url: '/v2/tasks?sort=position', index: 'tasks_by_position' },
  { url: await deepCursor('position'), index: 'tasks_by_position' },
  { url: await deepCursor('-priority'), index: 'tasks_by_priority' },
  { url: '/v2/tasks?sort=completed,-title', index: 'tasks_by_title' },
  { url: '/v2/tasks?sort=-completed_at', index: 'tasks_by_completion' },
  { url: `/v2/tasks?sort=completed_at&completed_from=${hoursAgo(3000)}`, index: 'tasks_by_completion' },
  { url: await deepCursor('-completed_at', 80), index: 'tasks_by_completion' },
  { url: '/v2/tasks?sort=due_local&tz=Asia/Tokyo', index: 'tasks_due_at_a_time', most: 160 },
  { url: await deepCursor('-due_local'), index: 'tasks_due_on_a_day', most: 160 },
  { url: await deepCursor('due_local', 90), index: 'tasks_by_due_ascending', most: 160 },
  { url: '/tasks?search=ordinary', index: 'tasks_by_created', most: 250 },
  { url: '/tasks?search=needle', index: 'task_search_by_keys', most: 200 },
  { url: '/tasks?search=针', index: 'task_search_by_keys', most: 200 },
  { url: '/v2/tasks?q=task ordinary', index: 'tasks_by_created', most: 250 },
  { url: '/v2/tasks?q=ｎｅｅｄｌｅ e find', index: 'task_search_by_keys', most: 200 },
  { url: '/v2/tasks?search=needle&tag=weekly&sort=title', index: 'task_search_by_keys', most: 200 },
  { url: '/v2/tasks?sort=-priority,due', index: 'tasks_by_priority_and_due' },
  { url: '/v2/tasks?sort=-priority,due&lacks=due', index: 'tasks_by_priority_and_due' },
  { url: `/v2/tasks?sort=-priority,due&due_before=${hoursAgo(0)}`, index: 'tasks_by_priority_and_due' },
  { url: `/tasks/groups?group_by=due_day&owner_id=${UNKNOWN_ID}`, index: 'tasks_by_owner' },
  { url: '/v2/tasks?sort=start_date', index: 'tasks_by_start' },
  { url: '/v2/tasks?sort=-estimate_minutes', index: 'tasks_by_estimate' },
  { url: '/v2/tasks?sort=-field&sort_field=budget', index: 'task_values_by_value', most: 150 },
  { url: '/v2/tasks?filter=fields.budget in (7, 9)', index: 'task_values_by_value' },
  { url: '/v2/tasks?filter=blocked', index: 'task_blockers_open', most: 300 },
  { url: '/v2/tasks?filter=blocked_by != null', index: 'task_blockers_by_blocker', most: 300 },
  { url: `/v2/tasks?filter=blocked_by = "${tasks[200].id}"`, index: 'task_blockers_by_blocker' },
  { url: '/v2/tasks?has=recurrence', index: 'tasks_with_recurrence' },
  { url: '/v2/tasks?lacks=reminders&include_total=true', index: 'tasks_with_reminders', most: 200 },
  { url: '/v2/tasks?lacks=project&sort=title', index: 'tasks_without_project', most: 1400 },
  {
    url: `/v2/tasks?created_before=${hoursAgo(SIZE - 50)}&sort=-updated_at`,
    index: 'tasks_by_created',
    most: 150,
  },
  { url: `/v2/tasks?project_id=${project.id}&tag=weekly&sort=title`, index: 'tasks_by_project', most: 150 },
  { url: '/v2/tasks?not_tag=weekly&top_level=true&include_total=true', index: 'tasks_by_created', most: 200 },
  { url: '/tasks/groups?group_by=tag&completed=false', index: 'task_counts_pkey', most: 200 },
  { url: '/tasks/groups?group_by=priority&sort=title&limit=5', index: 'tasks_by_title', most: 6000 },
  { url: '/v2/tasks?filter=comment ~ "HAYSTACK"', index: 'comment_search_by_keys', most: 200 },
  { url: '/v2/tasks?filter=metadata.ticket = "T-4000"', index: 'tasks_by_metadata', most: 200 },
  { url: '/v2/tasks?filter=metadata.ticket != null', index: 'tasks_by_metadata', most: 200 },
  { url: '/v2/tasks?filter=metadata.source = "mail"', index: 'tasks_by_created', most: 250 },
  { url: '/v2/tasks?filter=title = "Ordinary task 9000"', index: 'tasks_by_title' },
  { url: '/v2/tasks?filter=title ~ "needle"', index: 'task_search_by_keys', most: 200 },
  { url: '/v2/tasks?filter=overdue or priority = "urgent"', index: 'tasks_by_created', most: 200 },
  { url: '/v2/tasks?filter=owner_id != me', index: 'task_counts_pkey', most: 200 },
  {
    url: '/v2/tasks?sort=title&filter=tag = "rare" or text ~ "needle"',
    index: 'task_search_by_keys',
    most: 900,
  },
  {
    url: '/v2/tasks?sort=title&filter=tag = "rare" or assignee_id = me',
    index: 'tasks_by_assignee',
    most: 400,
  },
  {
    url: `/v2/tasks?filter=tag = "rare" or created_at < "${hoursAgo(SIZE / 2)}"`,
    index: 'task_tags_by_tag',
    most: 800,
  },
  {
    url: '/tasks/groups?group_by=priority&filter=tag = "rare" or assignee_id = me',
    index: 'tasks_by_assignee',
    most: 400,
  },
  { url: '/changes?limit=20', index: 'tasks_by_revision' },
  { url: '/tasks/stats', index: 'task_activity_pkey', most: 400 },
];

for (const { url, index, most = 100 } of cases) {
  t.test(url.slice(0, 70), async (t) => {
    const { indexes, rowsRead } = await explain(encodeURI(url));
    t.ok(indexes.includes(index), `${url} uses ${index}`, { indexes });
    t.ok(rowsRead <= most, `${url} reads at most ${most} of ${SIZE} rows`, { rowsRead });
  });
}

t.test('a search reads its index once, also in a workspace that is newer than the statistics', async (t) => {
  const newcomer = await api.signUp();
  await seedTasks(api.db, newcomer, 2500, (n) => ({ title: `${n % 10 ? 'Other' : 'Wanted'} task ${n}` }));
  await api.app.jobs.runOnce();
  const { indexes, rowsRead } = await explain('/v2/tasks?search=wanted&include_total=true', newcomer);
  t.ok(indexes.includes('task_search_by_keys'), { indexes });
  t.ok(rowsRead <= 4 * 2500, { rowsRead });
});
