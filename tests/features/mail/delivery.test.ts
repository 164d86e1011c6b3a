import { once } from 'node:events';
import { createServer } from 'node:net';
import t from 'tap';
import { startApi } from '../../support/api.ts';
import { createCertificate } from '../../support/certificate.ts';
import { freePort } from '../../support/free-port.ts';
import { mailEnv, startMailbox } from '../../support/mail.ts';
import { snapshot } from '../../support/team.ts';
import { until } from '../../support/until.ts';

const { key, cert } = createCertificate(t, 'IP:127.0.0.1');
const TRUSTING = `?tls.ca=${encodeURIComponent(cert)}`;
const refusal = (responseCode, text = 'No') => Object.assign(new Error(text), { responseCode });
const SECURED = {
  key,
  cert,
  disabledCommands: [],
  onAuth: ({ username, password }, _session, answer) =>
    password === 'p@ss/word' ? answer(null, { user: username }) : answer(refusal(535)),
};

/** A service with one mail in its queue. `attempt` makes all mail due, and tries to send it. */
async function withQueuedMail(t, smtpUrl) {
  const log = [];
  const env = { ...mailEnv(smtpUrl), LOG_LEVEL: 'trace' };
  const api = await startApi(t, { env, logTo: { write: (line) => log.push(line) } });
  const user = await api.signUp();
  await api.must('POST', '/auth/password-reset', { email: user.email });
  const queued = () => api.db.selectFrom('mails').selectAll().execute();
  async function attempt() {
    await api.db.updateTable('mails').set({ next_attempt_at: '2020-01-01Z' }).execute();
    await api.app.jobs.runOnce();
    return (await queued()).length === 0 ? 'gone' : 'kept';
  }
  const [token] = (await queued())[0].body.match(/twm_\S+/);
  return { ...api, user, token, log, queued, attempt };
}

for (const [scheme, secure] of [
  ['smtp', false],
  ['smtps', true],
]) {
  t.test(`${scheme}:// signs in over TLS, and leaves no token behind`, async (t) => {
    const { mails, host } = await startMailbox(t, { ...SECURED, secure });
    const api = await withQueuedMail(t, `${scheme}://sender:p%40ss%2Fword@${host}${TRUSTING}`);
    t.equal(await api.attempt(), 'gone');
    t.has(mails, [
      {
        secure: true,
        user: 'sender',
        recipients: [api.user.email],
        from: { name: 'Tasks', address: 'tasks@example.com' },
        token: api.token,
        html: undefined,
      },
    ]);
    await api.must('POST', '/auth/password-reset/confirm', { token: api.token, password: 'a new password' });
    const audit = await api.db.selectFrom('audit_bodies').selectAll().execute();
    t.notMatch(JSON.stringify([await snapshot(api.db), audit, api.log]), api.token.slice(4));
  });
}

for (const [fault, login, query, logged] of [
  ['a wrong password', 'sender:wrong@', TRUSTING, /EAUTH/],
  ['no login', '', TRUSTING, /530/],
  ['a certificate that is not trusted', 'sender:p%40ss%2Fword@', '', /self.signed/],
]) {
  t.test(`with ${fault}, mail waits for the operator`, async (t) => {
    const { mails, host } = await startMailbox(t, SECURED);
    const api = await withQueuedMail(t, `smtp://${login}${host}${query}`);
    t.equal(await api.attempt(), 'kept');
    t.strictSame(mails, []);
    t.match(
      api.log.find((line) => line.includes('mail postponed')),
      logged,
    );
    t.notMatch(api.log.join(), /wrong|p%40ss|p@ss/);
  });
}

t.test('mail waits while the server is down, for longer each time, and goes when it is back', async (t) => {
  const port = await freePort();
  const api = await withQueuedMail(t, `smtp://127.0.0.1:${port}`);
  await api.db.updateTable('mails').set({ attempts: 7 }).execute();
  t.equal(await api.attempt(), 'kept');
  t.equal(Math.round((Date.parse((await api.queued())[0].next_attempt_at) - Date.now()) / 60_000), 2);
  const { mails } = await startMailbox(t, { port });
  await api.app.jobs.runOnce();
  t.strictSame(mails, [], 'not before its time');
  t.equal(await api.attempt(), 'gone');
  t.has(mails, [{ token: api.token }]);
});

t.test('a temporary refusal is tried again, and a permanent one is not', async (t) => {
  const answers = [refusal(450), refusal(550)];
  const { host } = await startMailbox(t, {
    onRcptTo: (_address, _session, answer) => answer(answers.shift()),
  });
  const api = await withQueuedMail(t, `smtp://${host}`);
  t.strictSame([await api.attempt(), await api.attempt(), answers], ['kept', 'gone', []]);
  t.match(
    api.log.find((line) => line.includes('mail refused')),
    /RCPT TO got 550/,
  );
});

t.test('a refusal that quotes the mail does not bring its token into the log', async (t) => {
  const { host } = await startMailbox(t, {
    onData: (stream, _session, answer) => stream.resume().on('end', () => answer(refusal(554, api.token))),
  });
  const api = await withQueuedMail(t, `smtp://${host}`);
  t.equal(await api.attempt(), 'gone');
  t.notMatch(api.log.join(), api.token.slice(4));
});

t.test('mail whose link has expired is dropped', async (t) => {
  const { mails, host } = await startMailbox(t);
  const api = await withQueuedMail(t, `smtp://${host}`);
  await api.db.updateTable('mails').set({ expires_at: '2020-01-01Z' }).execute();
  t.strictSame([await api.attempt(), mails], ['gone', []]);
});

t.test('a server that hangs holds up no request, no transaction and no stop', async (t) => {
  const sockets = [];
  const silent = createServer((socket) => sockets.push(socket.on('error', () => {})));
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => {
    for (const socket of sockets) socket.destroy();
    silent.close();
  });
  const api = await withQueuedMail(t, `smtp://127.0.0.1:${silent.address().port}`);
  api.app.jobs.start();
  await until(() => sockets.length === 1);
  t.equal((await api.post('/auth/password-reset', { email: api.user.email })).status, 202);
  await until(() => sockets.length === 2);
  t.equal((await api.db.selectFrom('mails').select('id').forUpdate().noWait().execute()).length, 2);
  await api.app.jobs.stop();
  t.equal((await api.queued()).length, 2);
});

t.test('several processes send each mail once', async (t) => {
  const { mails, host } = await startMailbox(t);
  const api = await withQueuedMail(t, `smtp://${host}`);
  const other = await startApi(t, { url: api.url, env: mailEnv(`smtp://${host}`) });
  const users = await Promise.all([1, 2, 3].map(() => api.signUp()));
  const requests = [...users, ...users, ...users, ...users];
  await Promise.all(requests.map(({ email }) => api.must('POST', '/auth/password-reset', { email })));
  await Promise.all([api, other].map(({ app }) => app.jobs.runOnce()));
  t.strictSame([mails.length, new Set(mails.map(({ token }) => token)).size], [13, 13]);
});
