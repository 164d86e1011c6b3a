// Web Push, to receivers on loopback that decrypt it as a browser would.
import { createPublicKey } from 'node:crypto';
import { jwtVerify } from 'jose';
import t from 'tap';
import { runJobs, startApi } from '../../support/api.ts';
import { run } from '../../support/database.ts';
import { ALLOW_LOOPBACK } from '../../support/receiver.ts';
import { refusals } from '../../support/refusals.ts';
import { createTeam } from '../../support/team.ts';
import { until } from '../../support/until.ts';
import { inboxOf, makeDeliveriesDue, subscribe, summaryOf } from './support.ts';

const api = await startApi(t, { env: ALLOW_LOOPBACK });

async function teamWithPush(t, service = api) {
  const team = await createTeam(service);
  const assign = (title, user = team.member) => team.admin.create('/tasks', { title, assignee_id: user.id });
  return { ...team, assign, push: await subscribe(t, team.member) };
}
const subscriptionsOf = async (user) => (await user.read('/push-subscriptions')).data.map(({ id }) => id);

t.test(
  "a message is the notification, encrypted for the browser and signed with the service's key",
  async (t) => {
    const { member, assign, push } = await teamWithPush(t);
    await assign('Dig');
    await assign('\u0001😀'.repeat(100));
    await runJobs(api);
    const [first, long] = push.messages();
    t.strictSame(first, (await inboxOf(member))[0]);
    t.ok(long.task_title.endsWith('…') && push.receiver.requests[1].bytes.length < 4096);

    const { key } = await (await startApi(t, { url: api.url }))
      .as(member.token)
      .read('/push-subscriptions/key');
    const { headers } = push.receiver.requests[0];
    const [, token, sentKey] = /^vapid t=(\S+), k=(\S+)$/.exec(headers.authorization);
    const [x, y] = [1, 33].map((at) => Buffer.from(key, 'base64url').toString('base64url', at, at + 32));
    const { payload } = await jwtVerify(
      token,
      createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } }),
    );
    t.strictSame(
      [sentKey, payload.aud, headers['content-encoding'], headers.ttl],
      [key, push.receiver.url, 'aes128gcm', '86400'],
    );

    await member.must('PATCH', '/notifications/settings', { push: ['mentioned'] });
    await assign('Unwanted');
    await runJobs(api);
    t.equal(push.messages().length, 2);
  },
);

t.test('a subscription is checked, replaced, limited and deleted', async (t) => {
  const { admin, member, push } = await teamWithPush(t);
  const post = (changes) => () => member.post('/push-subscriptions', { ...push.body, ...changes });
  const refuses = refusals(api.db);
  await refuses(t, post({ endpoint: 'https://unknown.example.com/' }), 'body.endpoint');
  await refuses(t, post({ keys: { ...push.body.keys, p256dh: `B${'A'.repeat(86)}` } }), 'body.keys.p256dh');
  await refuses(t, post({ keys: { ...push.body.keys, auth: 'short' } }), 'body.keys.auth');
  for (let n = 1; n < 20; n++) await post({ endpoint: `${push.endpoint}${n}` })();
  t.equal((await post({ endpoint: `${push.endpoint}x` })()).body.code, 'too_many_subscriptions');
  t.equal((await post({})()).body.id, push.id);
  const path = `/push-subscriptions/${push.id}`;
  t.strictSame([(await admin.delete(path)).status, (await member.delete(path)).status], [404, 204]);
  t.equal((await subscriptionsOf(member)).length, 19);
});

t.test('it ends with its sign-in, or at a 404 or 410', async (t) => {
  const { member, assign, push } = await teamWithPush(t);
  const [leaving, expiring] = [await api.signIn(member.username), await api.signIn(member.username)];
  const ended = [await subscribe(t, leaving), await subscribe(t, expiring)];
  await leaving.must('POST', '/auth/logout');
  await run(api.url, `update credentials set expires_at = now() where id = '${ended[1].session_id}'`);
  for (const status of [404, 410])
    (await subscribe(t, member)).receiver.answer = (response) => response.writeHead(status).end();
  await assign('Dig');
  await runJobs(api);
  t.strictSame([await subscriptionsOf(member), ended.flatMap(({ messages }) => messages())], [[push.id], []]);
});

t.test('a failure is retried in order, unless the message itself was refused or has been read', async (t) => {
  const { member, assign, push } = await teamWithPush(t);
  const statuses = [503, 400];
  push.receiver.answer = (response) =>
    response.writeHead(statuses.shift() ?? 201, { 'retry-after': '600' }).end();
  for (const title of 'abc') await assign(title);
  await runJobs(api);
  await assign('d');
  await runJobs(api);
  t.equal(push.messages().length, 1, 'Retry-After also holds back what is new');
  await member.create('/notifications/read', { ids: [(await inboxOf(member))[1].id] });
  await makeDeliveriesDue(api);
  await runJobs(api);
  t.equal(
    push
      .messages()
      .map(({ task_title }) => task_title)
      .join(''),
    'aacd',
  );
});

t.test('a process whose guard refuses the address does not connect', async (t) => {
  const lenient = await startApi(t, { env: ALLOW_LOOPBACK });
  const { assign, push } = await teamWithPush(t, lenient);
  await assign('Dig');
  await runJobs(await startApi(t, { url: lenient.url }));
  t.strictSame(
    [
      push.receiver.connections,
      await run(lenient.url, 'select attempts > 0 as was_tried from notification_deliveries'),
    ],
    [0, [{ was_tried: true }]],
  );
});

t.test('an endpoint that hangs takes one request, and delays no other', async (t) => {
  const running = await startApi(t, { env: ALLOW_LOOPBACK });
  const { member, assign, push: slow } = await teamWithPush(t, running);
  const quick = await subscribe(t, member);
  slow.receiver.answer = () => {};
  running.app.jobs.start();
  for (const [index, title] of [...'abc'].entries()) {
    await assign(title);
    await until(() => quick.messages().length > index);
  }
  t.strictSame(slow.messages().map(summaryOf), ['assigned a']);
});
