// Readers keep copies through the feed, while tasks move and access changes. A plain model says who sees what.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { startApi } from '../../support/api.ts';
import { seed } from '../../support/random-queries.ts';
import { walk } from '../../support/team.ts';
import { createAgency, keyFor } from './support.ts';

const RUNS = 3;
const STEPS = 150;

const api = await startApi(t);

/** A client's copy. `sync` may stop after a page, as a client that goes offline would. */
function createCopy(client) {
  const copy = { objects: new Map(), since: '', restarts: 0 };
  copy.sync = async (limit, pages = Infinity) => {
    for (let hasMore = true; hasMore && pages-- > 0; ) {
      const { status, body } = await client.get(`/changes?limit=${limit}&since=${copy.since}`);
      if (status === 410) Object.assign(copy, { objects: new Map(), since: '', restarts: copy.restarts + 1 });
      else {
        for (const change of body.data) {
          if (change.deleted) copy.objects.delete(change.id);
          else copy.objects.set(change.id, change[change.type]);
        }
        [copy.since, hasMore] = [body.next_since, body.has_more];
      }
    }
  };
  return copy;
}

async function run(runSeed) {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed: runSeed, numRuns: 40 * STEPS });
  const pick = (choices) => choices[numbers.pop() % choices.length];
  const { id: workspaceId, admin, member, viewer, guest, hr, site } = await createAgency(api);

  // The model. It keeps deleted projects, since their deletions are still in the feed.
  const projects = [hr, site].map(({ id, private: isPrivate }) => ({
    id,
    isPrivate,
    members: new Set(id === site.id ? [guest.id] : []),
  }));
  const places = new Map([
    [member.id, { role: 'member' }],
    [viewer.id, { role: 'viewer' }],
    [guest.id, { role: 'viewer', guest: true }],
    [admin.id, { role: 'admin' }],
  ]);
  function sees({ userId, keyIds }, projectId) {
    const [project, place] = [projects.find(({ id }) => id === projectId), places.get(userId)];
    if (keyIds && !keyIds.includes(projectId)) return false;
    return place.role === 'admin' || !!project?.members.has(userId) || !(place.guest || project?.isPrivate);
  }

  const readers = [
    ...[admin, member, viewer, guest].map((client) => ({ client, userId: client.id })),
    { client: await keyFor(api, member, workspaceId, [site.id]), userId: member.id, keyIds: [site.id] },
  ].map((reader) => ({ ...reader, copy: createCopy(reader.client), sightChanged: false }));

  const live = () => projects.filter(({ isDeleted }) => !isDeleted);
  const somewhere = () => pick([null, ...live().map(({ id }) => id)]);
  const person = () => pick([member, viewer, guest]);
  const [tasks, trash] = [[], []];
  const someTask = () => pick(tasks);
  /** A random write may break a rule, but must not fail otherwise. */
  async function attempt(method, url, body = undefined) {
    const response = await admin.send(method, url, body);
    assert.ok(response.status < 300 || [404, 409, 422].includes(response.status), response.text);
    return response.status < 300 && (response.body ?? true);
  }
  async function addTask(fields = {}) {
    const task = await attempt('POST', '/tasks', {
      title: 'Task',
      project_id: somewhere(),
      tags: [pick([...'abc'])],
      ...fields,
    });
    if (task) tasks.push(task.id);
  }

  const WRITES = [
    addTask,
    () => addTask({ parent_id: someTask() }),
    () => addTask({ assignee_id: person().id }),
    () => attempt('POST', `/tasks/${someTask()}/comments`, { body: 'Comment' }),
    () => attempt('POST', `/tasks/${someTask()}/attachments?name=File`, 'File'),
    () =>
      attempt('PATCH', `/tasks/${someTask()}`, { tags: [pick([...'abc'])], completed: pick([true, false]) }),
    () => attempt('PATCH', `/tasks/${someTask()}`, { project_id: somewhere() }),
    () => attempt('PATCH', `/tasks/${someTask()}`, { parent_id: someTask() }),
    () => attempt('POST', `/tasks/${someTask()}/move`, { project_id: somewhere() }),
    () =>
      attempt('POST', '/tasks/bulk-update', {
        ids: [...new Set([someTask(), someTask()])],
        changes: { project_id: somewhere() },
      }),
    async () => {
      const tag = pick((await admin.read('/tags')).data);
      if (tag)
        await attempt(
          ...pick([
            ['PATCH', `/tags/${tag.id}`, { name: pick([...'abcd']) }],
            ['DELETE', `/tags/${tag.id}`],
          ]),
        );
    },
    () => attempt('POST', '/sections', { name: 'Section', project_id: pick(live()).id }),
    async () => {
      const id = someTask();
      if (await attempt('DELETE', `/tasks/${id}`)) trash.push(id);
    },
    () => trash.length > 0 && attempt('POST', `/trash/${trash.shift()}/restore`),
    async () => {
      const [owner, isPrivate] = [
        places.get(member.id).guest || places.get(member.id).role === 'viewer' ? admin : member,
        pick([true, false]),
      ];
      const { id } = await owner.create('/projects', { name: 'New', private: isPrivate });
      projects.push({ id, isPrivate, members: new Set([owner.id]) });
    },
    async () => {
      const project = pick(live());
      if (
        live().length > 2 &&
        (await attempt('DELETE', `/projects/${project.id}?tasks=${pick(['keep', 'erase'])}`))
      )
        project.isDeleted = true;
    },
  ];
  const ACCESS_CHANGES = [
    async () => {
      const project = pick(live());
      project.isPrivate = !project.isPrivate;
      await admin.must('PATCH', `/projects/${project.id}`, { private: project.isPrivate });
    },
    ...Array(2).fill(async () => {
      const [{ id, members }, user] = [pick(live()), person()];
      if (members.delete(user.id)) await admin.must('DELETE', `/projects/${id}/members/${user.id}`);
      else if (members.add(user.id))
        await admin.must('PUT', `/projects/${id}/members/${user.id}`, { role: 'editor' });
    }),
    async () => {
      const [user, place] = [
        person(),
        pick([
          { role: 'admin', guest: false },
          { role: 'member', guest: false },
          { role: 'viewer', guest: true },
        ]),
      ];
      places.set(user.id, place);
      await admin.must('PATCH', `/workspaces/${workspaceId}/members/${user.id}`, place);
    },
  ];

  async function changeAccess() {
    const sightOf = (reader) => [null, ...projects.map(({ id }) => id)].map((id) => sees(reader, id)).join();
    const before = readers.map(sightOf);
    await pick(ACCESS_CHANGES)();
    for (const [index, reader] of readers.entries())
      reader.sightChanged ||= sightOf(reader) !== before[index];
  }

  async function sync(reader, pages = Infinity) {
    const { restarts, since } = reader.copy;
    await reader.copy.sync(pick([3, 500]), pages);
    assert.equal(
      reader.copy.restarts - restarts,
      since && reader.sightChanged ? 1 : 0,
      'a token expires just when sight has changed',
    );
    reader.sightChanged = false;
  }

  async function check(reader) {
    await sync(reader);
    const all = (url) => walk(admin, `${url}limit=100`);
    const seen = (await all('/v2/tasks?')).filter(({ project_id }) => sees(reader, project_id));
    async function readOfSeenTasks(table) {
      const rows = await api.db
        .selectFrom(table)
        .select(['id', 'task_id'])
        .where('workspace_id', '=', workspaceId)
        .execute();
      const ofSeen = rows.filter(({ task_id }) => seen.some(({ id }) => id === task_id));
      return Promise.all(ofSeen.map(({ id, task_id }) => admin.read(`/tasks/${task_id}/${table}/${id}`)));
    }
    const countOf = (name) => seen.filter(({ tags }) => tags.includes(name)).length;
    const tags = (await all('/tags?')).map((tag) => ({ ...tag, task_count: countOf(tag.name) }));
    const isConfined = !sees(reader, null);
    const expected = [
      ...seen,
      ...(await all('/projects?')).filter(({ id }) => sees(reader, id)),
      ...(await all('/sections?')).filter(({ project_id }) => sees(reader, project_id)),
      ...(isConfined ? [] : [...tags, ...(await all(`/workspaces/${workspaceId}/members?`))]),
      ...(await readOfSeenTasks('comments')),
      ...(await readOfSeenTasks('attachments')),
    ];
    assert.deepEqual(
      reader.copy.objects,
      new Map(expected.map((object) => [object.id ?? object.user_id, object])),
    );

    assert.deepEqual(
      (await reader.client.read('/tags')).data,
      tags.filter(({ task_count }) => task_count > 0 || !isConfined),
    );
    const { total, completed } = await reader.client.read('/tasks/stats');
    assert.deepEqual([total, completed], [seen.length, seen.filter((task) => task.completed).length]);
    const days = (await reader.client.read('/tasks/stats/daily')).data;
    assert.equal(
      days.reduce((sum, { created }) => sum + created, 0),
      seen.length,
    );
    for (const { assignee_id, project_id, parent_id } of seen) {
      assert.ok(!assignee_id || sees({ userId: assignee_id }, project_id), 'an assignee sees the task');
      if (parent_id && projects.some(({ id, isPrivate }) => id === project_id && isPrivate))
        assert.equal(
          seen.find(({ id }) => id === parent_id)?.project_id,
          project_id,
          'a private subtask is with its parent',
        );
    }
  }

  for (const _ of 'abc') await addTask();
  for (let step = 0; step < STEPS; step++) {
    await pick([...WRITES, ...WRITES, changeAccess, changeAccess, changeAccess])();
    await pick([() => check(pick(readers)), () => sync(pick(readers), 2), () => {}, () => {}])();
  }
  for (const reader of readers) await check(reader);
  return readers.reduce((sum, { copy }) => sum + copy.restarts, 0);
}

for (let n = 0; n < RUNS; n++) {
  t.test(`each copy is right for its reader, with seed ${seed + n}`, async (t) => {
    t.ok((await run(seed + n)) > 0, 'and some had to start again');
  });
}
