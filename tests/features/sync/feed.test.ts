import t from 'tap';
import { seededRandom } from '../../bench/text.ts';
import { PASSWORD, startApi } from '../../support/api.ts';
import { replica, serverState } from '../../support/replica.ts';
import { createTeam } from '../../support/team.ts';

const api = await startApi(t);

t.test('a copy kept from the feed ends up equal to the server, whatever several writers do', async (t) => {
  const { id, admin, member, viewer } = await createTeam(api);
  await admin.patch(`/workspaces/${id}/members/${member.id}`, { role: 'admin' });
  const done = new Set();

  async function writer(client, seed) {
    const random = seededRandom(seed);
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const word = () => pick(['red', 'green', 'blue', 'grey', 'pink']);
    const any = async (url) => pick((await client.read(`${url}?limit=100`)).data)?.id ?? id;
    const task = () => any('/v2/tasks');
    const onComment = async (method, body) => {
      const url = `/tasks/${await task()}/comments`;
      const { status, body: comment } = await client.post(url, { body: word() });
      return status === 201 && method ? client.send(method, `${url}/${comment.id}`, body) : { status };
    };
    const moves = Object.entries({
      create: () => client.post('/tasks', { title: word(), tags: [word()], assignee_id: member.id }),
      subtask: async () => client.post('/tasks', { title: word(), parent_id: await task() }),
      file: async () => client.patch(`/tasks/${await task()}`, { project_id: await any('/projects') }),
      remove: async () => client.delete(`/tasks/${await task()}`),
      bulkCreate: () =>
        client.post('/tasks/bulk-create', { tasks: Array(9).fill({ title: word(), tags: [word()] }) }),
      bulkUpdate: async () =>
        client.post('/tasks/bulk-update', {
          ids: [await task(), await task()],
          add_tags: [word()],
          remove_tags: [word()],
        }),
      bulkDelete: async () => client.post('/tasks/bulk-delete', { ids: [await task(), await task()] }),
      import: () =>
        client.post(
          '/tasks/import',
          JSON.stringify({ title: word(), tags: [word()], project: word(), comments: [{ body: 'a' }] }),
        ),
      renameTag: async () => client.patch(`/tags/${await any('/tags')}`, { name: word() + word() }),
      deleteTag: async () => client.delete(`/tags/${await any('/tags')}`),
      renameProject: async () => client.patch(`/projects/${await any('/projects')}`, { name: word() }),
      deleteProject: async () => client.delete(`/projects/${await any('/projects')}`),
      section: async () => client.post('/sections', { name: word(), project_id: await any('/projects') }),
      drag: async () =>
        client.post(`/tasks/${await task()}/move`, {
          section_id: await any('/sections'),
          after_id: await task(),
        }),
      dragSection: async () => client.post(`/sections/${await any('/sections')}/move`, {}),
      deleteSection: async () => client.delete(`/sections/${await any('/sections')}`),
      repeat: async () =>
        client.patch(`/tasks/${await task()}`, {
          due_date: '2027-03-01',
          recurrence: { rule: 'FREQ=DAILY' },
          completed: true,
        }),
      restore: async () => client.post(`/trash/${await any('/trash')}/restore`),
      comment: () => onComment(),
      editComment: () => onComment('PATCH', { body: 'Edited' }),
      deleteComment: () => onComment('DELETE'),
    });
    for (let step = 0; step < 150; step++) {
      const [name, move] = pick(moves);
      if ((await move()).status < 300) done.add(name);
    }
  }

  const copy = replica(viewer, 7);
  let writing = true;
  const writers = Promise.all([writer(admin, 1), writer(member, 2), writer(admin, 3)]).finally(() => {
    writing = false;
  });
  while (writing) await copy.pull();
  await writers;
  t.equal(done.size, 21, 'every kind of change happened');
  t.strictSame(await copy.catchUp(), await serverState(viewer));

  await member.create('/auth/delete-account', { password: PASSWORD });
  const state = await serverState(viewer);
  t.strictSame(await copy.catchUp(), state, 'after an account is erased');
  t.strictSame(await replica(viewer, 1000).catchUp(), state, 'from nothing');
});

t.test('a token is gone only if it needs a purged deletion, or after a restore', async (t) => {
  const user = await api.signUp();
  const { data } = await user.create('/tasks/bulk-create', { tasks: Array(5).fill({ title: 'a' }) });
  const [away, halfway, current] = [replica(user, 100), replica(user, 1), replica(user, 100)];
  await Promise.all([away, halfway, current].map((each) => each.catchUp()));
  await user.create('/tasks/bulk-delete', { ids: [data[0].id, data[1].id] });
  await halfway.pull();
  await current.catchUp();
  const status = async (token) => (await user.get(`/changes?since=${token}`)).status;
  const age = (days) =>
    api.db
      .updateTable('deletions')
      .set({ deleted_at: new Date(Date.now() - days * 86_400_000).toISOString() })
      .execute();

  await age(89);
  await api.app.jobs.runOnce();
  t.equal(await status(away.token()), 200);
  await age(91);
  await Promise.all([api.app.jobs.runOnce(), api.app.jobs.runOnce()]);
  t.strictSame(await api.db.selectFrom('deletions').selectAll().execute(), []);
  t.strictSame(
    await Promise.all([away, halfway, current].map((each) => status(each.token()))),
    [410, 410, 200],
  );
  t.strictSame(
    await replica(user, 1).catchUp(),
    await serverState(user),
    'a new client pages past the purge',
  );

  t.equal(await status(current.token().slice(1)), 422);
  t.equal((await (await api.signUp()).get(`/changes?since=${current.token()}`)).status, 422);
  await api.db.updateTable('workspaces').set({ epoch: data[0].id }).execute();
  t.equal(await status(current.token()), 410);
});

t.test('clean-up takes expired tokens and keys, and no others', async (t) => {
  const [old, fresh] = [await api.signUp(), await api.signUp()];
  for (const user of [old, fresh]) await user.post('/tasks', { title: 'a' }, { 'idempotency-key': 'a' });
  for (const table of ['credentials', 'idempotency_keys']) {
    await api.db
      .updateTable(table)
      .set({ expires_at: '2020-01-01Z' })
      .where('user_id', '=', old.id)
      .execute();
    await api.app.jobs.runOnce();
    t.strictSame(
      await api.db.selectFrom(table).select('user_id').where('user_id', 'in', [old.id, fresh.id]).execute(),
      [{ user_id: fresh.id }],
    );
  }
});

t.test('since=now gives only a token, from which nothing is missed', async (t) => {
  const user = await api.signUp();
  await user.create('/tasks', { title: 'Before' });
  const { next_since, ...page } = await user.read('/changes?since=now');
  const { workspace_id, id } = await user.create('/tasks', { title: 'After' });
  t.strictSame(page, { data: [], has_more: false, workspace_id });
  t.strictSame(
    (await user.read(`/changes?since=${next_since}`)).data.map((change) => change.id),
    [id],
  );
});

t.test(
  'a member who joins, is renamed, changes role, leaves or returns is in the feed, but not in a guest’s',
  async (t) => {
    const { id, admin, member, viewer } = await createTeam(api);
    const members = `/workspaces/${id}/members`;
    await admin.must('PATCH', `${members}/${viewer.id}`, { guest: true });
    const copy = replica(admin, 2);
    const user = await api.signUp();
    for (const step of [
      () => admin.create(members, { username: user.username, role: 'viewer' }),
      () => user.must('PATCH', '/auth/me', { name: 'Renamed' }),
      () => admin.must('PATCH', `${members}/${user.id}`, { role: 'member' }),
      () => user.must('DELETE', `${members}/${user.id}`),
      () => admin.create(members, { username: user.username, role: 'admin' }),
      () => user.create('/auth/delete-account', { password: PASSWORD }),
    ]) {
      await step();
      t.strictSame(await copy.catchUp(), await serverState(admin));
      t.strictSame((await viewer.read('/changes')).data, []);
    }
    const { next_since: since } = await viewer.read('/changes');
    t.equal((await admin.post('/tasks', { id: member.id, title: 'Twin' })).body.code, 'id_taken');
    await admin.must('DELETE', `${members}/${member.id}`);
    t.strictSame((await viewer.read(`/changes?since=${since}`)).data, []);
  },
);
