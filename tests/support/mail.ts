import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { runJobs, startApi } from './api.ts';

export const APP_URL = 'https://app.example.com/start?from=mail';

export const mailEnv = (SMTP_URL) => ({ SMTP_URL, MAIL_FROM: 'Tasks <tasks@example.com>', APP_URL });

/** A real SMTP server on loopback. It is plain and open, unless `options` for smtp-server say otherwise. */
export async function startMailbox(t, { port = 0, ...options } = {}) {
  const mails = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    async onData(stream, { envelope, secure, user }, accept) {
      // A service that is stopped in the middle of a mail sends it again later.
      const message = await buffer(stream).catch(() => undefined);
      if (!message) return;
      const parsed = await PostalMime.parse(message);
      const recipients = envelope.rcptTo.map(({ address }) => address);
      mails.push({ ...parsed, recipients, secure, user, token: parsed.text.match(/#\w+=(\S+)/)?.[1] });
      accept();
    },
    ...options,
  });
  server.on('error', () => {}).listen(port, '127.0.0.1');
  await once(server.server, 'listening');
  t.teardown(() => new Promise((resolve) => server.close(resolve)));
  return { mails, host: `127.0.0.1:${server.server.address().port}` };
}

/** The app with mail set up. `deliver` sends what is queued, and returns the mails that are new. */
export async function startApiWithMail(t, { env = {}, ...options } = {}) {
  const { mails, host } = await startMailbox(t);
  const api = await startApi(t, { env: { ...mailEnv(`smtp://${host}`), ...env }, ...options });
  async function deliver() {
    await runJobs(api);
    return mails.splice(0);
  }

  /** The token of the one mail that a request causes. */
  async function tokenFrom(client, path, body) {
    await deliver();
    await client.must('POST', path, body);
    return (await deliver())[0].token;
  }
  const resetToken = (user) => tokenFrom(api, '/auth/password-reset', { email: user.email });
  return { ...api, deliver, tokenFrom, resetToken };
}
