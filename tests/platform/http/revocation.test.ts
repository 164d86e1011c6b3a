// Each way to lose access, done through one process while another is busy serving that caller from its cache.
import t from 'tap';
import { signUpAdmin } from '../../support/admin.ts';
import { PASSWORD, startApi } from '../../support/api.ts';
import { openEvents } from '../../support/events.ts';
import { createTeam } from '../../support/team.ts';
import { until } from '../../support/until.ts';

const api = await startApi(t);
const other = await startApi(t, { url: api.url });
const address = await other.app.listen({ host: '127.0.0.1', port: 0 });
const operator = await signUpAdmin(api);

const WAYS = {
  'signing out': ({ member }) => member.post('/auth/logout'),
  async 'revoking the sign-in'({ member }) {
    const [{ id }] = (await member.read('/auth/sessions')).data;
    return (await api.signIn(member.username)).delete(`/auth/sessions/${id}`);
  },
  async 'a change of password'({ member }) {
    const elsewhere = await api.signIn(member.username);
    return elsewhere.post('/auth/password', { current_password: PASSWORD, new_password: 'another password' });
  },
  removal: ({ id, admin, member }) => admin.delete(`/workspaces/${id}/members/${member.id}`),
  deactivation: ({ member }) => operator.patch(`/admin/users/${member.id}`, { is_active: false }),
  erasure: ({ member }) => member.post('/auth/delete-account', { password: PASSWORD }),
};

for (const [way, revoke] of Object.entries(WAYS)) {
  t.test(way, async (t) => {
    const team = await createTeam(api);
    const headers = { authorization: `Bearer ${team.member.token}`, 'x-workspace-id': team.id };
    const stream = await openEvents(t, address, headers);
    const statuses = [];
    let isAcknowledged = false;
    async function keepReading() {
      while (!isAcknowledged) statuses.push((await other.get('/tasks', headers)).status);
      return (await other.get('/tasks', headers)).status;
    }
    const readers = [keepReading(), keepReading()];
    await until(() => statuses.length > 4);
    t.ok((await revoke(team)).status < 300);
    isAcknowledged = true;
    const next = await other.get('/tasks', headers);

    t.equal(statuses[0], 200);
    t.ok([401, 404].includes(next.status));
    t.strictSame(await Promise.all(readers), [next.status, next.status]);
    await team.admin.create('/tasks', { title: 'Not for them' });
    await until(() => stream.ended);
    // The write that ends a membership may itself still arrive.
    t.strictSame(
      stream.events.filter(({ type }) => type !== 'member'),
      [],
    );
  });
}
