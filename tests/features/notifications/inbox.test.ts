import fc from 'fast-check';
import t from 'tap';
import { createClient, notifications } from '../../../src/client/index.ts';
import { PASSWORD, startApi, UNKNOWN_ID } from '../../support/api.ts';
import { run } from '../../support/database.ts';
import { openEvents } from '../../support/events.ts';
import { hasFields } from '../../support/has-fields.ts';
import { seed } from '../../support/random-queries.ts';
import { refusals } from '../../support/refusals.ts';
import { createTeam, snapshot } from '../../support/team.ts';
import { until } from '../../support/until.ts';
import { createAgency, keyFor } from '../projects/support.ts';
import { AT, edit, inboxOf, say, summaryOf } from './support.ts';

const api = await startApi(t);
const titlesIn = async (client, query = '') =>
  (await client.read(`/notifications?${query}`)).data.map(({ task_title }) => task_title).join('');

async function teamWithInbox(titles) {
  const team = await createTeam(api);
  const assign = (title) => team.admin.create('/tasks', { title, assignee_id: team.member.id });
  for (const title of titles) await assign(title);
  await api.app.jobs.runOnce();
  return { ...team, assign, inbox: await inboxOf(team.member) };
}

t.test('notifications are marked as read, by id or up to one', async (t) => {
  const { admin, member, inbox } = await teamWithInbox('abcde');
  await member.create('/notifications/read', { ids: [inbox[3].id, UNKNOWN_ID] });
  await member.create('/notifications/read', { up_to_id: inbox[1].id });
  await admin.create('/notifications/read', { ids: [inbox[4].id] });
  t.strictSame(
    [await titlesIn(member, 'unread=true'), await titlesIn(member, 'unread=false')],
    ['ec', 'dba'],
  );
  const first = await member.read('/notifications?limit=2');
  t.strictSame([first.unread_count, await titlesIn(member, `cursor=${first.next_cursor}`)], [2, 'cba']);

  const refuses = refusals(api.db);
  await refuses(t, () => member.post('/notifications/read', {}), 'body.ids');
  await refuses(
    t,
    () => member.post('/notifications/read', { ids: [], up_to_id: inbox[4].id }),
    'body.up_to_id',
  );
  await refuses(t, () => admin.post('/notifications/read', { up_to_id: inbox[4].id }), 'body.up_to_id');
});

t.test('a snoozed one is hidden, and returns unread at the top', async (t) => {
  const { admin, member, inbox } = await teamWithInbox('abc');
  const url = `/notifications/${inbox[0].id}/snooze`;
  t.equal((await admin.post(url, { until: AT })).status, 404);
  t.equal((await member.post(url, { until: '2020-01-01T00:00:00Z' })).status, 422);
  await member.create('/notifications/read', { ids: [inbox[0].id] });
  await member.create(url, { until: AT });
  await member.create('/notifications/read', { up_to_id: inbox[2].id });
  await api.app.jobs.runOnce();
  t.equal((await inboxOf(member)).length, 2);
  await run(api.url, 'update notifications set snoozed_until = now() where snoozed_until is not null');
  await api.app.jobs.runOnce();
  t.strictSame((await inboxOf(member)).at(-1), inbox[0]);
});

t.test('they expire after 90 days, and go with an erased account or workspace', async (t) => {
  const { id, admin, member, viewer, inbox } = await teamWithInbox('ab');
  await run(
    api.url,
    `update notifications set expires_at = expires_at - interval '90 days 1 second' where id = '${inbox[0].id}'`,
  );
  await admin.must('PATCH', `/workspaces/${id}/members/${viewer.id}`, { role: 'admin' });
  await admin.must('POST', '/auth/delete-account', { password: PASSWORD });
  await api.app.jobs.runOnce();
  hasFields(t, await inboxOf(member), [{ task_title: 'b', actor: null }]);
  await viewer.must('DELETE', `/workspaces/${id}`);
  t.strictSame(
    (await snapshot(api.db)).filter((row) => row.includes(id) || row.includes(admin.id)),
    [],
  );
});

t.test(
  `the list and its count follow access at once, whether or not the job has run, with seed ${seed}`,
  async (t) => {
    const { id, admin, member, hr, site, grant, revoke } = await createAgency(api);
    await grant(hr, member, 'editor');
    const tasks = [];
    for (const { id } of [hr, hr, site, site])
      tasks.push(
        await admin.create('/tasks', { title: `${tasks.length}`, project_id: id, assignee_id: member.id }),
      );
    const both = [hr, site].map(({ id }) => ({ title: 'Both', project_id: id, assignee_id: member.id }));
    await admin.create('/tasks/bulk-create', { tasks: both });
    const elsewhere = await teamWithInbox('');
    await elsewhere.admin.create(`/workspaces/${elsewhere.id}/members`, {
      username: member.username,
      role: 'viewer',
    });
    await elsewhere.admin.create('/tasks', { title: 'Elsewhere', assignee_id: member.id });
    await api.app.jobs.runOnce();
    const key = await keyFor(api, member, id, [site.id]);

    let isInHr = true;
    const STEPS = [
      () => api.app.jobs.runOnce(),
      async (task) => {
        await (task.isDeleted
          ? admin.create(`/trash/${task.id}/restore`)
          : admin.must('DELETE', `/tasks/${task.id}`));
        task.isDeleted = !task.isDeleted;
      },
      async (task) =>
        task.isDeleted ||
        Object.assign(
          task,
          await edit(admin, task, { project_id: task.project_id === hr.id ? site.id : hr.id }),
        ),
      async () => {
        await (isInHr ? revoke(hr, member) : grant(hr, member, 'editor'));
        isInHr = !isInHr;
      },
      async (task) =>
        member.create('/notifications/read', {
          ids: (await inboxOf(member)).flatMap((each) =>
            each.task_id === task.id && task.title === '0' ? each.id : [],
          ),
        }),
    ];
    const assignedIn = async (client) =>
      (await inboxOf(client)).filter(({ type }) => type === 'assigned').map(summaryOf);
    const seenIn = (projects) =>
      tasks.flatMap(({ title, isDeleted, project_id }) =>
        !isDeleted && projects.includes(project_id) ? `assigned ${title}` : [],
      );
    for (const [step, task] of fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...STEPS), fc.nat(3))), {
      seed,
      numRuns: 40,
    })) {
      await step(tasks[task]);
      const expected = isInHr ? [...seenIn([hr.id, site.id]), 'assigned 2'] : seenIn([site.id]);
      t.strictSame(await assignedIn(member), [...expected, 'assigned Elsewhere']);
      t.strictSame(await assignedIn(key), seenIn([site.id]), 'a key keeps to its projects');
    }
    await key.create('/notifications/read', { ids: (await inboxOf(member)).map(({ id }) => id) });
    t.match(await titlesIn(member, 'unread=true'), 'Elsewhere', 'and marks no others');
    await admin.must('DELETE', `/workspaces/${id}/members/${member.id}`);
    t.strictSame((await inboxOf(member)).map(summaryOf), ['assigned Elsewhere']);
  },
);

t.test('a stream brings new ones from any process, resumes, and ends with its sign-in', async (t) => {
  const baseUrl = await (await startApi(t, { url: api.url })).app.listen({ host: '127.0.0.1', port: 0 });
  const { admin, member, assign } = await teamWithInbox(['Old']);
  const open = (headers) =>
    openEvents(
      t,
      baseUrl,
      { authorization: `Bearer ${member.token}`, ...headers },
      '',
      '/notifications/events',
    );
  const stream = await open();
  await say(admin, await assign('New'), 'Soon?');
  await api.app.jobs.runOnce();
  await until(() => stream.events.length === 2);
  t.strictSame(
    stream.events.map(({ token: _, ...notification }) => notification),
    (await inboxOf(member)).slice(1),
  );

  const since = stream.events[0].token;
  for await (const { notification } of notifications(createClient({ baseUrl, token: member.token }), {
    since,
  })) {
    t.equal(summaryOf(notification), 'commented New');
    break;
  }
  t.equal((await open({ authorization: `Bearer ${admin.token}`, 'last-event-id': since })).status, 422);
  await member.must('POST', '/auth/logout');
  await until(() => stream.ended);
});

t.test("a stream's first token does not tell a key when something hidden happened", async (t) => {
  const baseUrl = await (await startApi(t, { url: api.url })).app.listen({ host: '127.0.0.1', port: 0 });
  const { id, admin, member, site } = await createAgency(api);
  const headers = { authorization: `Bearer ${(await keyFor(api, member, id, [site.id])).token}` };
  async function opening() {
    const stream = await openEvents(t, baseUrl, headers, '', '/notifications/events');
    await until(() => stream.raw.includes('id:'));
    return stream.raw;
  }
  const before = await opening();
  await admin.create('/tasks', { title: 'Elsewhere', assignee_id: member.id });
  await api.app.jobs.runOnce();
  t.equal(await opening(), before);
});

t.test('a running service makes and wakes them by itself', async (t) => {
  const running = await startApi(t);
  const { admin, member } = await createTeam(running);
  running.app.jobs.start();
  await admin.create('/tasks', { title: 'Dig', assignee_id: member.id });
  const [{ id }] = await until(async () => {
    const { data } = await member.read('/notifications');
    return data.length > 0 && data;
  });
  await member.create(`/notifications/${id}/snooze`, { until: new Date(Date.now() + 1000).toISOString() });
  t.equal(await until(() => titlesIn(member)), 'Dig');
});
