// Random filters against the plain model, on the day on which New York and Havana change their clocks.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { newId } from '../../../src/lib/ids.ts';
import { startService } from '../../client/store/support.ts';
import { queryString, setClock, UNKNOWN_ID } from '../../support/api.ts';
import { localDay, randomFilters } from '../../support/filter-model.ts';
import { ids, oneOf, seed, sorts } from '../../support/random-queries.ts';
import { seedTasks } from '../../support/seed.ts';
import { groupKeys, PRIORITIES, sorted } from '../../support/task-model.ts';
import { walk } from '../../support/team.ts';

const { api, syncedStore } = await startService(t);
const NOW = '2026-03-08T15:00:00.000Z';
setClock(t, NOW);
const ZONES = ['UTC', 'America/New_York', 'America/Havana', 'Asia/Kathmandu'];

const [admin, member, guest] = await Promise.all([api.signUp(), api.signUp(), api.signUp()]);
await member.must('PATCH', '/auth/me', { tz: 'America/Havana' });
const people = oneOf([admin.id, member.id, UNKNOWN_ID]);

// From late February, so that a month ends among them. Many fall on the night of the change.
const instants = fc
  .oneof(
    fc.nat(80).map((n) => Date.UTC(2026, 1, 24, 5 * n)),
    fc.nat(12).map((n) => Date.UTC(2026, 2, 8, n)),
  )
  .map((time) => new Date(time).toISOString());
const WORDS = ['apple', 'Éclair', 'x or y', 'not', 'a != "b"', '100%', 'Тест', 'a\\b', 'rare'];
const common = oneOf(WORDS.slice(0, -1));
const texts = fc.oneof(
  { arbitrary: fc.array(common, { minLength: 1, maxLength: 2 }).map((all) => all.join(' ')), weight: 30 },
  fc.constant('rare'),
);
const words = fc.oneof(oneOf([...WORDS, 'ECLAIR', 'pp', '', 'apple not', '"apple not"', 'absent']), texts);
const TAGS = ['home', 'and', 'a, "b"'];
const METADATA_KEYS = ['ticket', 'any "key"'];
const days = instants.map((each) => each.slice(0, 10));
const numbers = oneOf([-2.5, 0, 2, 9, 10, 30, 1e15]);
const STAGES = ['new', 'doing', '9', 'Done'];
const VALUES = { number: numbers, text: texts, date: days, boolean: fc.boolean(), select: oneOf(STAGES) };
const TYPES = { budget: 'number', note: 'text', deadline: 'date', billable: 'boolean', stage: 'select' };

// All workspaces use these ids, but not for the same.
const projects = Array.from({ length: 3 }, () => newId());
const [section, parent] = [newId(), newId()];

async function createWorkspace(size, { archived, hidden, spell = (tag) => tag, types, stages = STAGES }) {
  const { id } = await admin.create('/workspaces', { name: `Of ${size}` });
  const client = admin.with({ 'x-workspace-id': id });
  await admin.create(`/workspaces/${id}/members`, { username: member.username, role: 'member' });
  await admin.create(`/workspaces/${id}/members`, { username: guest.username, role: 'viewer', guest: true });
  for (const [n, id] of projects.entries())
    await client.create('/projects', { id, name: `P${n}`, archived: n === archived, private: n === hidden });
  await client.must('PUT', `/projects/${projects[0]}/members/${guest.id}`, { role: 'viewer' });
  await client.create('/sections', { id: section, name: 'Doing', project_id: projects[0] });
  const first = await client.create('/tasks', { id: parent, title: 'Parent' });
  const choices = {};
  for (const [key, type] of Object.entries(types)) {
    const options = type === 'select' ? stages.map((stage) => ({ key: stage, name: stage })) : [];
    await client.create('/fields', { key, name: key, type, options });
    choices[key] = { select: stages, boolean: [false, true] }[type];
  }
  const taskIds = Array.from({ length: size }, () => newId());

  const fields = fc.record({
    title: texts,
    description: fc.oneof(texts, oneOf([null, ''])),
    priority: oneOf(PRIORITIES),
    tags: fc.subarray(TAGS.map(spell)),
    metadata: fc.dictionary(oneOf(METADATA_KEYS), fc.oneof(texts, fc.constant('')), {
      noNullPrototype: true,
    }),
    start_date: fc.option(days, { freq: 2 }),
    estimate_minutes: oneOf([null, 2, 9, 10, 30]),
    fields: fc.record(Object.fromEntries(Object.entries(types).map(([key, type]) => [key, VALUES[type]])), {
      requiredKeys: [],
    }),
    assignee_id: oneOf([null, admin.id, member.id]),
    owner_id: oneOf([null, admin.id, admin.id, member.id]),
    created_at: instants,
    updated_at: instants,
    others: fc.tuple(
      fc.oneof(fc.constant({}), fc.record({ completed: fc.constant(true), completed_at: instants })),
      oneOf([
        {},
        { parent_id: parent },
        { project_id: projects[0], section_id: section },
        ...projects.map((project_id) => ({ project_id })),
      ]),
      fc.oneof(
        fc.constant({}),
        fc.record({
          due_date: instants.map((each) => each.slice(0, 10)),
          recurrence: oneOf([null, { rule: 'FREQ=DAILY' }]),
        }),
        fc.record({ due_at: instants }),
      ),
    ),
  });
  const samples = fc.sample(fc.noBias(fields), { seed: seed + size, numRuns: size });
  const blockersOf = (n) =>
    n % 4 === 3 ? [taskIds[n % 7], taskIds[n - 1]].filter((id) => id < taskIds[n]) : [];
  const seeded = await seedTasks(
    api.db,
    admin,
    size,
    (n) => Object.assign({ id: taskIds[n], blocked_by: blockersOf(n) }, samples[n], ...samples[n].others),
    id,
  );
  const pendingIds = new Set(seeded.flatMap(({ id, completed }) => (completed ? [] : id)));
  const tasks = [first, ...seeded].map((task) => ({
    ...task,
    comments: [],
    watchers: [task.owner_id, task.assignee_id].filter(
      (id) => id === admin.id || (id === member.id && task.project_id !== projects[hidden]),
    ),
    choices,
    isBlocked: task.blocked_by.some((id) => pendingIds.has(id)),
    isArchived: task.project_id === projects[archived],
  }));

  const comments = fc.sample(fc.noBias(fc.tuple(fc.nat(40), texts)), { seed, numRuns: 60 });
  for (const [n, [at, body]] of comments.entries()) {
    // The search index has yet to see the last few.
    if (n === 50) await api.app.jobs.runOnce();
    await client.create(`/tasks/${tasks[at].id}/comments`, { body });
    tasks[at].comments.push(body);
    tasks[at].watchers.push(admin.id);
  }
  // This brings the watchers up to date, and leaves the search index behind.
  await client.read(`/tasks/${first.id}/watchers`);
  for (const task of tasks.slice(30, 48)) {
    const isWatching = task.title.length % 2 === 0;
    await client.must(isWatching ? 'PUT' : 'DELETE', `/tasks/${task.id}/watchers/${admin.id}`);
    task.watchers = [...task.watchers.filter((id) => id !== admin.id), ...(isWatching ? [admin.id] : [])];
  }
  const sights = new Map([
    [admin, () => true],
    [member, (task) => task.project_id !== projects[hidden]],
    [guest, (task) => task.project_id === projects[0]],
  ]);
  return { id, size, tasksOf: (reader) => tasks.filter(sights.get(reader)), sample: tasks.slice(0, 9) };
}

const workspaces = [
  await createWorkspace(50, { archived: 1, hidden: 2, types: { ...TYPES, mixed: 'select' } }),
  await createWorkspace(70, {
    archived: 2,
    hidden: 1,
    spell: (tag) => tag.toUpperCase(),
    types: { budget: 'number', stage: 'select', mixed: 'text' },
    stages: STAGES.toReversed(),
  }),
  await createWorkspace(4000, { archived: 1, hidden: 2, types: { ...TYPES, mixed: 'number' } }),
];

const filters = randomFilters({
  instants,
  texts: fc.oneof(texts, fc.constant('')),
  words,
  people,
  numbers,
  stages: oneOf(STAGES),
  tags: oneOf([...TAGS, 'HOME', 'unknown']),
  metadataKeys: METADATA_KEYS,
  ids: {
    id: oneOf(ids(workspaces.flatMap(({ sample }) => sample))),
    project_id: oneOf([...projects, UNKNOWN_ID]),
    section_id: oneOf([section, UNKNOWN_ID]),
    parent_id: oneOf([parent, UNKNOWN_ID]),
  },
});

const planningSorts = fc
  .tuple(
    oneOf(['field', 'field', 'start_date', 'estimate_minutes']),
    oneOf(['', '-']),
    sorts,
    fc.nat(2),
    fc.nat(4),
  )
  .map(([key, sign, others, count, place]) =>
    others.slice(0, count).toSpliced(place === 0 ? 1 : 0, 0, sign + key),
  );

const READERS = { admin, member, guest };
const requests = fc.record({
  filter: fc.noBias(filters),
  reader: oneOf(Object.keys(READERS)),
  tz: oneOf([undefined, ...ZONES]),
  sort: fc.oneof(sorts, planningSorts),
  field: oneOf([...Object.keys(TYPES), 'mixed']),
});

function answerTo({ filter, reader: name, tz, sort, field }, among) {
  const reader = READERS[name];
  const zone = tz ?? (reader === member ? 'America/Havana' : 'UTC');
  const context = { now: NOW, zone, me: reader.id };
  const all = among.flatMap(({ tasksOf }) => tasksOf(reader)).filter((task) => filter.holds(task, context));
  const query = queryString({ filter: filter.text, tz });
  const inOrder = `${query}&sort=${sort}${String(sort).includes('field') ? `&sort_field=${field}` : ''}`;
  return { reader, zone, query, inOrder, matches: sorted(all, sort, zone, field) };
}

const keysOf = (tasks) => tasks.map(({ workspace_id, id }) => `${workspace_id} ${id}`);

/** To the end, or for a long list its first pages. */
async function checkPages(client, url, matches) {
  const first = await client.read(`${url}&limit=7&include_total=true`);
  assert.deepEqual([keysOf(first.data), first.total], [keysOf(matches.slice(0, 7)), matches.length]);
  if (matches.length <= 600) {
    const limit = matches.length > 40 ? 100 : 7;
    return assert.deepEqual(keysOf(await walk(client, `${url}&limit=${limit}`)), keysOf(matches));
  }
  const second = await client.read(`${url}&limit=30&cursor=${first.next_cursor}`);
  assert.deepEqual(keysOf(second.data), keysOf(matches.slice(7, 37)));
}

async function checkGroups(client, query, [by, field], sum, { matches, zone }) {
  const { data, total } = await client.read(
    `/tasks/groups?${query}&limit=3&${queryString({ group_by: by, group_field: field, sum })}`,
  );
  const keys = new Set(matches.flatMap((task) => groupKeys(task, by, zone, field)));
  const expected = [...keys].map((key) => {
    const members = matches.filter((task) => groupKeys(task, by, zone, field).includes(key));
    const amounts = members.map(
      (task) => (sum === 'fields.budget' ? task.fields.budget : task.estimate_minutes) ?? 0,
    );
    // Doubled, they are whole numbers, which BigInt adds exactly.
    const total = Number(amounts.reduce((all, each) => all + BigInt(2 * each), 0n)) / 2;
    return [key, [members.length, sum ? total : null, ids(members.slice(0, 3))]];
  });
  assert.deepEqual(
    new Map(data.map(({ key, count, sum, tasks }) => [key, [count, sum, ids(tasks)]])),
    new Map(expected),
  );
  assert.equal(total, matches.length);
}

async function checkStatistics(client, { query, matches, zone }) {
  const onDay = (field, date) =>
    matches.filter((task) => task[field] && localDay(task[field], zone) === date).length;
  const { total, completed, created_today } = await client.read(`/tasks/stats?${query}`);
  assert.deepEqual(
    [total, completed, created_today],
    [matches.length, matches.filter((task) => task.completed).length, onDay('created_at', '2026-03-08')],
  );
  const days = ['2026-03-07', '2026-03-08', '2026-03-09'];
  assert.deepEqual(
    (await client.read(`/tasks/stats/daily?${query}&from=${days[0]}&to=${days.at(-1)}`)).data,
    days.map((date) => ({
      date,
      created: onDay('created_at', date),
      completed: onDay('completed_at', date),
    })),
  );
}

const groupings = oneOf([
  ...['project', 'section', 'assignee', 'priority', 'tag', 'due_day'].map((by) => [by]),
  ...['stage', 'billable', 'deadline'].map((key) => ['field', key]),
]);
const sums = oneOf([undefined, undefined, 'estimate_minutes', 'fields.budget']);
const run = (property, numRuns) =>
  fc.assert(property, { seed, numRuns: Number(process.env.RUNS ?? numRuns), endOnFailure: true });

for (const workspace of [workspaces[0], workspaces[2]]) {
  t.test(
    `pages, totals, groups, statistics and the export agree among ${workspace.size} tasks`,
    async (t) => {
      let partial = 0;
      const property = fc.asyncProperty(requests, groupings, sums, async (request, by, sum) => {
        const answer = answerTo(request, [workspace]);
        const { reader, matches } = answer;
        const client = reader.with({ 'x-workspace-id': workspace.id });
        const query = answer.inOrder;
        await checkPages(client, `/v2/tasks?${query}`, matches);
        await checkGroups(client, query, by, sum, answer);
        await checkStatistics(client, answer);
        if (matches.length > 0 && matches.length < workspace.tasksOf(reader).length) partial++;
        if (matches.length > 600) return;
        const { text } = await client.get(`/tasks/export?format=jsonl&${query}`);
        assert.deepEqual(ids(text.split('\n').filter(Boolean).map(JSON.parse)), ids(matches));
      });
      await t.resolves(run(property, workspace.size > 100 ? 45 : 100));
      t.ok(partial > 15, 'many filters match some tasks and not all');
    },
  );
}

t.test("so does the SDK's store, for every reader", async (t) => {
  const [small, , large] = workspaces;
  const stores = { admin: [admin, small], member: [member, large], guest: [guest, small] };
  for (const each of Object.values(stores))
    each.push((await syncedStore(t, each[0], { workspace: each[1].id })).store);
  // A store knows no watchers, and no blockers that are hidden from its reader.
  const answerable = requests.filter(
    ({ filter, reader }) => !(reader === 'admin' ? /watcher_id/ : /watcher_id|blocked\b/).test(filter.text),
  );
  const property = fc.asyncProperty(answerable, async (request) => {
    const [reader, workspace, store] = stores[request.reader];
    const { sort, field, tz, filter } = request;
    const query = {
      filter: filter.text,
      sort,
      tz,
      sort_field: String(sort).includes('field') ? field : undefined,
    };
    const url = `/v2/tasks?${queryString(query)}&limit=30&include_total=true`;
    const { data, total } = await reader.with({ 'x-workspace-id': workspace.id }).read(url);
    assert.deepEqual([store.tasks({ ...query, limit: 30 }), store.count(query)], [data, total]);
    assert.deepEqual(ids(store.tasks(query)), ids(answerTo(request, [workspace]).matches));
  });
  await t.resolves(run(property, 200));
});

t.test('so does one list of all workspaces', async (t) => {
  const withoutPosition = requests.filter(({ sort }) => !String(sort).includes('position'));
  const property = fc.asyncProperty(withoutPosition, async (request) => {
    const { reader, inOrder, matches } = answerTo(request, workspaces);
    await checkPages(reader, `/my/tasks?${inOrder}`, matches);
  });
  await t.resolves(run(property, 60));
});

t.test('each field sorts a whole list, also where workspaces define it differently', async (t) => {
  const filter = {
    text: 'priority = "high" and not completed',
    holds: (task) => task.priority === 'high' && !task.completed,
  };
  for (const field of [...Object.keys(TYPES), 'mixed'])
    for (const sort of [['field'], ['-field']]) {
      const { inOrder, matches } = answerTo({ filter, reader: 'admin', sort, field }, workspaces);
      t.strictSame(
        keysOf(await walk(admin, `/my/tasks?${inOrder}&limit=70`)),
        keysOf(matches),
        `${sort} ${field}`,
      );
    }
});
