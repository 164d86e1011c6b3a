// tests/interop/icalendar.test.ts reads a calendar with another library.
import t from 'tap';
import { signUpAdmin } from '../../support/admin.ts';
import { setClock } from '../../support/api.ts';
import { startApiWithMail } from '../../support/mail.ts';
import { createTeam, snapshot } from '../../support/team.ts';
import { createAgency, keyFor } from '../projects/support.ts';

const api = await startApiWithMail(t);
const operator = await signUpAdmin(api);
const subscribe = async (user, view) => (await user.create(`/views/${view.id}/calendar`)).path;
const titlesAt = async (path) => (await api.get(path)).text.match(/(?<=^SUMMARY:).*/gm) ?? [];
const statusOf = async (path, headers) => (await api.get(path, headers)).status;

t.test('it has the pending tasks with a due that its owner sees now', async (t) => {
  const { admin, member, hr, grant } = await createAgency(api);
  const due_date = '2027-03-01';
  const tasks = [
    { title: 'Timed', due_at: '2027-03-01T09:00:00Z' },
    { title: 'Day', due_date },
    { title: 'Salary', due_date, project_id: hr.id },
    { title: 'Done', due_date, completed: true },
    { title: 'Filtered', due_date, priority: 'low' },
    { title: 'Undated' },
  ];
  await admin.create('/tasks/bulk-create', { tasks });
  const view = await admin.create('/views', {
    name: 'V',
    filter: 'priority != "low"',
    sort: ['title'],
    shared: true,
  });
  const path = await subscribe(member, view);
  t.strictSame(await titlesAt(path), ['Day', 'Timed']);
  const headers = { 'if-none-match': (await api.get(path)).headers.etag };
  t.equal(await statusOf(path, headers), 304);
  await grant(hr, member, 'viewer');
  t.equal(await statusOf(path, headers), 200);
  t.strictSame(await titlesAt(path), ['Day', 'Salary', 'Timed']);
});

t.test("its today is that of the owner's zone, and moves its ETag", async (t) => {
  setClock(t, '2027-03-01T10:59:00Z');
  const user = await api.signUp();
  await user.must('PATCH', '/auth/me', { tz: 'Pacific/Auckland' });
  await user.create('/tasks', { title: 'Tuesday', due_date: '2027-03-02' });
  const path = await subscribe(user, await user.create('/views', { name: 'Today', filter: 'due = today' }));
  const before = await api.get(path);
  t.notMatch(before.text, /Tuesday/);
  setClock(t, '2027-03-01T11:00:00Z');
  t.match((await api.get(path, { 'if-none-match': before.headers.etag })).text, /Tuesday/);
});

t.test('it needs a sign-in, is shown once, and replaces only its owner’s earlier one', async (t) => {
  const { id, admin, viewer } = await createTeam(api);
  const view = await admin.create('/views', { name: 'V', shared: true });
  t.equal((await (await keyFor(api, admin, id)).post(`/views/${view.id}/calendar`)).status, 403);
  const paths = [await subscribe(viewer, view), await subscribe(admin, view), await subscribe(viewer, view)];
  t.strictSame(await Promise.all(paths.map((path) => statusOf(path))), [404, 200, 200]);

  const audit = JSON.stringify(await operator.read('/admin/audit?limit=100'));
  t.match(audit, /view\.calendar_create/);
  const stored = `${await snapshot(api.db)} ${audit}`;
  for (const path of paths) t.notOk(stored.includes(path.split('_').slice(1).join('_')));
  t.equal((await api.as(paths[1].split('/').at(-1)).get('/tasks')).status, 401, 'it opens nothing else');
});

const members = ({ id, member }) => `/workspaces/${id}/members/${member.id}`;

/** What ends a calendar, and what would bring back the access that it needs. */
const ENDINGS = {
  'its deletion': [({ member, view }) => member.must('DELETE', `/views/${view.id}/calendar`)],
  "the view's deletion": [({ admin, view }) => admin.must('DELETE', `/views/${view.id}`)],
  'the end of sharing': [false, true].map(
    (shared) =>
      ({ admin, view }) =>
        admin.must('PATCH', `/views/${view.id}`, { shared }),
  ),
  'becoming a guest': [true, false].map(
    (guest) => (team) => team.admin.must('PATCH', members(team), { role: 'viewer', guest }),
  ),
  removal: [
    (team) => team.admin.must('DELETE', members(team)),
    ({ id, admin, member }) =>
      admin.create(`/workspaces/${id}/members`, { username: member.username, role: 'member' }),
  ],
  deactivation: [false, true].map(
    (is_active) =>
      ({ member }) =>
        operator.must('PATCH', `/admin/users/${member.id}`, { is_active }),
  ),
  'a password reset': [
    async ({ member }) =>
      api.must('POST', '/auth/password-reset/confirm', {
        token: await api.resetToken(member),
        password: 'a new password',
      }),
  ],
};

for (const [name, steps] of Object.entries(ENDINGS)) {
  t.test(`${name} ends it for good`, async (t) => {
    const team = await createTeam(api);
    const view = await team.admin.create('/views', { name: 'V', shared: true });
    const [path, owners] = [await subscribe(team.member, view), await subscribe(team.admin, view)];
    const headers = { 'if-none-match': (await api.get(path)).headers.etag };
    for (const step of steps) {
      await step({ ...team, view });
      t.equal(await statusOf(path, headers), 404);
    }
    t.equal(await statusOf(owners), name === "the view's deletion" ? 404 : 200);
  });
}
