import t from 'tap';
import { startApi } from '../../support/api.ts';
import { openEvents } from '../../support/events.ts';
import { hasFields } from '../../support/has-fields.ts';
import { createTeam } from '../../support/team.ts';
import { until } from '../../support/until.ts';
import { createAgency } from '../projects/support.ts';

const api = await startApi(t);
const address = await api.app.listen({ host: '127.0.0.1', port: 0 });

/** The names of the views that a client holds after these changes. */
function copyFrom(changes) {
  const copy = new Map();
  for (const { id, view, deleted } of changes.filter(({ type }) => type === 'view'))
    deleted ? copy.delete(id) : copy.set(id, view.name);
  return [...copy.values()].sort();
}

for (const [kind, create] of Object.entries({ 'an open': createTeam, 'a restricted': createAgency })) {
  t.test(`in ${kind} workspace, polls and streams keep each reader's copy equal to their list`, async (t) => {
    const { id, admin, member, viewer, guest, site } = await create(api);
    const readers = await Promise.all(
      [admin, member, viewer, guest].filter(Boolean).map(async (user) => ({
        user,
        since: '',
        polled: [],
        stream: await openEvents(t, address, { authorization: `Bearer ${user.token}`, 'x-workspace-id': id }),
      })),
    );
    async function check(message) {
      const marker = await admin.create('/tasks', { title: 'Marker', project_id: site?.id });
      for (const reader of readers) {
        const { user, since, polled, stream } = reader;
        const page = await user.read(`/changes?since=${since}`);
        polled.push(...page.data);
        reader.since = page.next_since;
        await until(() => stream.events.some(({ id }) => id === marker.id));
        const listed = (await user.read('/views')).data.map(({ name }) => name).sort();
        t.strictSame([copyFrom(polled), copyFrom(stream.events)], [listed, listed], message);
      }
    }
    const change = (user, view, changes) => user.must('PATCH', `/views/${view.id}`, changes);

    const secret = await viewer.create('/views', { name: 'Secret' });
    const view = await member.create('/views', { name: 'Plan' });
    await check('created');
    await change(member, view, { shared: true });
    await check('shared');
    await change(admin, view, { shared: false });
    await check('no longer shared');
    for (const shared of [true, false, true]) await change(member, view, { shared, name: `Plan ${shared}` });
    await check('back and forth');
    await admin.must('DELETE', `/views/${view.id}`);
    await viewer.must('DELETE', `/views/${secret.id}`);
    await check('deleted');

    const hasHeardOf = ({ id }) =>
      readers.map(({ polled, stream }) => [...polled, ...stream.events].some((each) => each.id === id));
    t.strictSame(hasHeardOf(secret), [false, false, true, false].slice(0, readers.length));
    t.strictSame(hasHeardOf(view), [true, true, true, false].slice(0, readers.length));
  });
}

t.test('someone who becomes a guest starts afresh, without the shared views', async (t) => {
  const { id, admin, viewer } = await createTeam(api);
  await admin.create('/views', { name: 'Shared', shared: true });
  await viewer.create('/views', { name: 'Own' });
  const { next_since } = await viewer.read('/changes');
  await admin.must('PATCH', `/workspaces/${id}/members/${viewer.id}`, { role: 'viewer', guest: true });
  hasFields(t, (await viewer.get(`/changes?since=${next_since}`)).body, { code: 'sync_expired' });
  t.strictSame(copyFrom((await viewer.read('/changes')).data), ['Own']);
});
