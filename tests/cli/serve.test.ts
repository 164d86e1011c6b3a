import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import t from 'tap';
import { connect } from '../../src/platform/db/database.ts';
import { apiAt } from '../support/api.ts';
import { startService, taskwright } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { hasFields } from '../support/has-fields.ts';

function refused(t, { status, stderr }, message) {
  t.equal(status, 1);
  t.match(stderr, message);
  t.equal(stderr.trim().split('\n').length, 1, 'in one line');
}

t.test('with the embedded database', async (t) => {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'taskwright-serve-'));
  t.teardown(() => rmSync(DATA_DIR, { recursive: true }));
  const first = await startService(t, { DATA_DIR });
  const user = await apiAt(first.address).signUp();
  await user.create('/tasks', { title: 'Éclair' });

  refused(t, await taskwright(['serve'], { DATA_DIR, PORT: '0' }), /in use/);
  const PORT = new URL(first.address).port;
  refused(
    t,
    await taskwright(['serve'], { DATABASE_URL: await createDatabase(t), PORT }),
    /Port \d+ is in use/,
  );

  const demo = await taskwright(['demo', '--tasks', '30'], { DATA_DIR, PORT });
  const listed = execSync(`${/curl .*/.exec(demo.stdout)[0]} --silent`);
  t.equal(JSON.parse(listed).length, 3, "the demo's curl line works");
  const demoUser = await apiAt(first.address).signIn(
    /Username: (.*)/.exec(demo.stdout)[1],
    /Password: (.*)/.exec(demo.stdout)[1],
  );
  hasFields(t, await demoUser.read('/tasks/stats'), { total: 30 });
  const [demoTasks, demoTrash] = [await demoUser.read('/tasks?limit=30'), await demoUser.read('/trash')];
  for (const field of ['section_id', 'recurrence', 'next_id', 'start_date'])
    t.ok(
      demoTasks.some((task) => task[field]),
      `the demo shows ${field}`,
    );
  t.equal(demoTrash.data.length, 1);
  t.equal((await demoUser.read('/views?expand=count')).data.length, 2);

  await first.stop('SIGKILL');
  const second = await startService(t, { DATA_DIR });
  t.strictSame(
    await apiAt(second.address).as(user.token).titles('search=ECLAIR'),
    ['Éclair'],
    'data survives kill -9',
  );
  t.equal(await second.stop(), 0);
  t.match(
    (await taskwright(['migrate'], { DATA_DIR })).stdout,
    /up to date/,
    'commands work with the service stopped',
  );
});

t.test('processes that start together migrate once', async (t) => {
  const DATABASE_URL = await createDatabase(t, '');
  const runs = await Promise.all([1, 2, 3].map(() => taskwright(['migrate'], { DATABASE_URL })));
  t.strictSame(
    runs.map(({ stderr }) => stderr),
    ['', '', ''],
  );
  t.equal(runs.filter(({ stdout }) => stdout.startsWith('Applied')).length, 1);
});

t.test('an unsuitable database is refused', async (t) => {
  const newer = await createDatabase(t);
  const db = connect(newer);
  await sql`insert into kysely_migration values ('9999-future', '2999')`.execute(db);
  await db.destroy();
  refused(t, await taskwright(['serve'], { DATABASE_URL: newer }), /newer than this program/);

  const ascii = await createDatabase(t, "template template0 encoding 'SQL_ASCII' locale 'C'");
  refused(t, await taskwright(['serve'], { DATABASE_URL: ascii }), /encoding is SQL_ASCII/);
  refused(
    t,
    await taskwright(['serve'], { DATABASE_URL: ascii.replace(/taskwright_test_\w+/, 'missing') }),
    /Cannot reach/,
  );
});

t.test('an invalid setting is named', async (t) => {
  for (const [name, value] of [
    ['PORT', '80.5'],
    ['LOG_LEVEL', 'loud'],
    ['BASE_PATH', 'api/'],
    ['DATABASE_URL', 'mysql://x'],
  ]) {
    refused(t, await taskwright(['serve'], { [name]: value }), new RegExp(`^taskwright: ${name} must be`));
  }
});
