import t from 'tap';
import { signUpAdmin } from '../support/admin.ts';
import { apiAt } from '../support/api.ts';
import { startService, taskwright } from '../support/cli.ts';
import { using } from '../support/database.ts';
import { LINUX_ONLY, startReplication } from '../support/standby.ts';
import { until } from '../support/until.ts';

const { primaryUrl, standby } = await startReplication(t);
const env = { DATABASE_URL: primaryUrl, DATABASE_READ_URL: standby.url };

t.test(
  'workers start without their standby, use it once it is up, and stop while it hangs',
  LINUX_ONLY,
  async (t) => {
    await standby.stop();
    const service = await startService(t, { ...env, WORKERS: '2' });
    const api = apiAt(service.address);
    const admin = await using(primaryUrl, (db) => signUpAdmin(api, db));
    await admin.create('/tasks', { title: 'Water the roses' });
    async function hasCounted(outcome) {
      const { text } = await admin.get('/metrics');
      return new RegExp(`^taskwright_standby_reads_total{outcome="${outcome}"} [1-9]`, 'm').test(text);
    }
    t.equal((await api.get('/ready')).status, 200);
    t.strictSame(await admin.titles(), ['Water the roses']);
    t.ok(await until(() => hasCounted('unavailable')));

    await standby.start();
    t.ok(await until(() => admin.titles().then(() => hasCounted('standby'))));

    standby.signal('SIGSTOP');
    t.teardown(() => standby.signal('SIGCONT'));
    t.strictSame(await admin.titles(), ['Water the roses']);
    t.equal(await service.stop(), 0);
    t.notMatch(service.output.stdout + service.output.stderr, new URL(standby.url).password);
  },
);

t.test('a malformed URL is refused by name, without its password', async (t) => {
  for (const [DATABASE_READ_URL, WORKERS] of [
    ['mysql://user:secret@localhost/tasks', '1'],
    ['postgres://user:secret@localhost:port/tasks', '1'],
    ['postgres://user:secret@localhost:port/tasks', '2'],
    [`postgres://user:secret@localhost/tasks?sslrootcert=${standby.dataDir}/missing.pem`, '1'],
  ]) {
    const { status, stdout, stderr } = await taskwright(['serve'], {
      ...env,
      PORT: '0',
      DATABASE_READ_URL,
      WORKERS,
    });
    t.equal(status, 1);
    t.match(stderr, /^taskwright: DATABASE_READ_URL must be/);
    t.notMatch(stdout + stderr, 'secret');
  }
});
