import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { Webhook } from 'standardwebhooks';
import t from 'tap';
import { writeBackup } from '../../../src/cli/commands/backup.ts';
import { restoreBackup } from '../../../src/cli/commands/restore.ts';
import { verifyWebhook } from '../../../src/client/index.ts';
import { signUpAdmin } from '../../support/admin.ts';
import { startApi } from '../../support/api.ts';
import { createDatabase, using } from '../../support/database.ts';
import { ALLOW_LOOPBACK, startWebhook } from '../../support/receiver.ts';
import { refusals } from '../../support/refusals.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { snapshot } from '../../support/team.ts';

const api = await startApi(t, { env: ALLOW_LOOPBACK });
const refuses = refusals(api.db);
const user = await signUpAdmin(api);
t.afterEach(() => api.db.deleteFrom('webhooks').execute());

const rotate = async ({ path }, body = {}) => (await user.create(`${path}/rotate-secret`, body)).secret;
const passHours = (hours) =>
  sql`update old_webhook_secrets set expires_at = expires_at - make_interval(hours => ${hours})`.execute(
    api.db,
  );

/** For each secret, whether the SDK and the Standard Webhooks library accept the request, or both their verdicts. */
function verdicts({ headers, body }, secrets) {
  const accepts = (verify) =>
    verify().then(
      () => true,
      () => false,
    );
  return Promise.all(
    secrets.map(async (secret) => {
      const bySdk = await accepts(() => verifyWebhook({ secret, headers, body }));
      const byLibrary = await accepts(async () => new Webhook(secret).verify(body, headers));
      return bySdk === byLibrary ? bySdk : { bySdk, byLibrary };
    }),
  );
}

/** Which of the secrets sign a message now. */
async function signing({ receiver }, secrets, service = api) {
  receiver.requests.length = 0;
  await service.as(user.token).create('/tasks', { title: 'a' });
  await service.app.jobs.runOnce();
  return verdicts(receiver.requests[0], secrets);
}

t.test('the old secret signs beside the new one for a day, and is then erased', async (t) => {
  const [hook, other] = [await startWebhook(t, user), await startWebhook(t, user)];
  const secrets = [hook.secret, await rotate(hook), other.secret];
  await passHours(23);
  t.strictSame(await signing(hook, secrets), [true, true, false]);
  t.strictSame(await signing(other, secrets), [false, false, true]);
  await user.create(`${hook.path}/test`);
  t.strictSame(await signing(hook, secrets), [true, true, false], 'a ping too');
  await passHours(1);
  t.strictSame(await signing(hook, secrets), [false, true, false]);
  t.notMatch(String(await snapshot(api.db)), hook.secret);
});

t.test('rotating again spares the secret in use, and no old one outlasts the latest overlap', async (t) => {
  const hook = await startWebhook(t, user);
  const secrets = [hook.secret, await rotate(hook, { overlap_seconds: 3600 }), await rotate(hook)];
  t.strictSame(await signing(hook, secrets), [true, true, true]);
  await passHours(1);
  t.strictSame(await signing(hook, secrets), [false, true, true]);
  secrets.push(await rotate(hook, { overlap_seconds: 3600 }));
  await passHours(1);
  t.strictSame(await signing(hook, secrets), [false, false, false, true]);
});

t.test('ten old secrets are the most, and an overlap of 0 ends them all', async (t) => {
  const hook = await startWebhook(t, user);
  const secrets = [hook.secret];
  for (let n = 0; n < 10; n++) secrets.push(await rotate(hook));
  await refuses(t, () => user.post(`${hook.path}/rotate-secret`, {}), undefined, 409);
  await refuses(
    t,
    () => user.post(`${hook.path}/rotate-secret?overlap_seconds=0`, {}),
    'query.overlap_seconds',
  );
  t.strictSame(await signing(hook, secrets), Array(11).fill(true));
  secrets.push(await rotate(hook, { overlap_seconds: 0 }));
  t.strictSame(await signing(hook, secrets), [...Array(11).fill(false), true]);
});

t.test('a rotation holds from the next message on', async (t) => {
  const hook = await startWebhook(t, user);
  const secrets = [hook.secret];
  hook.receiver.answer = async (response) => {
    if (secrets.length === 1) secrets.push(await rotate(hook, { overlap_seconds: 0 }));
    response.writeHead(204).end();
  };
  await user.create('/tasks/bulk-create', { tasks: [{ title: 'a' }, { title: 'b' }] });
  for (const _ of [1, 2]) await api.app.jobs.runOnce();
  t.strictSame(await Promise.all(hook.receiver.requests.map((request) => verdicts(request, secrets))), [
    [true, false],
    [false, true],
  ]);
});

t.test(
  'a retry does not rotate again, and neither its stored answer nor the audit has a secret',
  async (t) => {
    const hook = await startWebhook(t, user);
    const send = () => user.must('POST', `${hook.path}/rotate-secret`, {}, { 'idempotency-key': 'once' });
    const first = await send();
    t.strictSame(await send(), { ...first, secret: null });
    t.equal((await user.read('/admin/audit?action=webhook.rotate_secret')).data[0].status, 200);
    const rows = await snapshot(api.db);
    t.strictSame(
      rows.filter((row) => row.includes('whsec_')).map((row) => row.split('(')[0]),
      ['old_webhook_secrets', 'webhooks'],
    );
    for (const table of ['audit_entries', 'audit_bodies'])
      t.notMatch(JSON.stringify(await api.db.selectFrom(table).selectAll().execute()), 'whsec_');
  },
);

t.test('a backup keeps both secrets', async (t) => {
  const hook = await startWebhook(t, user);
  const secrets = [hook.secret, await rotate(hook)];
  const [file, url] = [join(scratchFolder(t), 'backup'), await createDatabase(t)];
  await writeBackup(api.db, () => createWriteStream(file));
  await using(url, (db) => restoreBackup(db, createReadStream(file), {}));
  t.strictSame(await signing(hook, secrets, await startApi(t, { url, env: ALLOW_LOOPBACK })), [true, true]);
});
