// People upgrade while the release still serves.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { MIGRATION_NAMES } from '../../src/platform/db/migrate/history.ts';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { createDatabase, EMPTY, run, using, withParameters } from '../support/database.ts';
import { scratchFolder } from '../support/scratch.ts';
import { snapshot, walk } from '../support/team.ts';
import { until } from '../support/until.ts';
import { expectAnswers, recordAnswers, workspaceUrls } from './support/answers.ts';
import { fill, inTeam } from './support/fill.ts';
import { inRelease, release, today } from './support/release.ts';

const RELEASED_LEVEL = readdirSync(inRelease('migrations')).filter((name) => /^\d/.test(name)).length;

/** Runs `work` while two clients create tasks. Returns the statuses that they got. */
async function besideWriters(client, work) {
  const statuses = [];
  let done = false;
  async function write() {
    while (!done) statuses.push((await client.post('/tasks', { title: 'Meanwhile', tags: ['a'] })).status);
  }
  const writers = [write(), write()];
  await until(() => statuses.length > 4);
  await work().finally(() => {
    done = true;
  });
  await Promise.all(writers);
  return statuses;
}

t.test('after each new migration, what the release writes is whole', async (t) => {
  const DATABASE_URL = await createDatabase(t, EMPTY);
  const old = await release.serve(t, { DATABASE_URL });
  const writer = await old.signUp();
  const fills = [await fill(old, 20)];
  const statuses = [];
  for (let level = RELEASED_LEVEL + 1; level <= MIGRATION_NAMES.length; level++) {
    statuses.push(
      ...(await besideWriters(writer, () => using(DATABASE_URL, (db) => migrate(db, { level })))),
    );
    fills.push(await fill(old, 20));
  }
  t.strictSame(
    statuses.filter((status) => status !== 201),
    [],
    'no write met a deadlock',
  );

  const service = await today.serve(t, { DATABASE_URL });
  t.equal((await service.as(writer.token).read('/tasks/stats')).total, statuses.length);
  for (const kept of fills) {
    const { team, project } = kept;
    const [before, after] = [inTeam(old, team), inTeam(service, team)];
    await expectAnswers(t, after, await recordAnswers(before, [...workspaceUrls(kept), '/changes?since=']));
    t.equal((await after.post('/tags', { name: 'ONE DAY' })).status, 409, 'its tags are found');
    await t.resolves(service.signIn(`${team.member.username}@example.com`), 'its addresses are found');

    const { etag } = (await after.get(`/projects/${project.id}`)).headers;
    await before.must('PATCH', `/projects/${project.id}`, { name: 'By the release' });
    t.equal((await after.delete(`/projects/${project.id}`, { 'if-match': etag })).status, 412);
  }

  await old.stop();
  const entries = await run(
    DATABASE_URL,
    `select count(*) as entries, count(entry_id) as bodies from audit_entries left join audit_bodies on entry_id = id
    where status < 300 and workspace_id in (select id from workspaces where name = 'Team')
    group by workspace_id order by workspace_id`,
  );
  t.ok(entries[0].entries > 10 && entries[0].bodies > 0);
  t.strictSame(entries, Array(fills.length).fill(entries[0]), 'as many audit entries as before the upgrade');
});

t.test('a write that the release cannot make whole is refused', async (t) => {
  const DATABASE_URL = await createDatabase(t, EMPTY);
  const user = await (await release.serve(t, { DATABASE_URL })).signUp();
  await user.create('/tasks', { title: 'First', tags: ['work'] });
  const project = await user.create('/projects', { name: 'Board' });
  await using(DATABASE_URL, migrate);
  const service = await today.serve(t, { DATABASE_URL });
  const section = await service
    .as(user.token)
    .create('/sections', { name: 'Column', project_id: project.id });
  const card = await service.as(user.token).create('/tasks', {
    title: 'Card',
    section_id: section.id,
    due_date: '2027-03-01',
    recurrence: { rule: 'FREQ=DAILY' },
  });
  const before = await using(DATABASE_URL, snapshot);
  t.ok((await user.post('/tasks', { title: 'With a twin of that tag', tags: ['work '] })).status >= 400);
  t.ok((await user.post('/tags', { name: 'work ' })).status >= 400);
  for (const changes of [{ project_id: null }, { due_date: null }])
    t.ok(
      (await user.patch(`/tasks/${card.id}`, changes)).status >= 400,
      'it would leave a section or a recurrence behind',
    );
  t.strictSame(await using(DATABASE_URL, snapshot), before);
  t.equal((await walk(user, '/tags')).length, 1);
});

t.test('what the release creates after the upgrade goes last, and can be dragged', async (t) => {
  const DATABASE_URL = await createDatabase(t, EMPTY);
  const old = await (await release.serve(t, { DATABASE_URL })).signUp();
  const first = await old.create('/tasks', { title: 'a' });
  await using(DATABASE_URL, migrate);
  const { data } = await old.create('/tasks/bulk-create', { tasks: [...'bcd'].map((title) => ({ title })) });
  const user = (await today.serve(t, { DATABASE_URL })).as(old.token);
  await user.create('/tasks', { title: 'e' });
  await user.create(`/tasks/${first.id}/move`, { after_id: data[0].id });
  t.equal((await walk(user, '/v2/tasks?sort=position')).map(({ title }) => title).join(''), 'bacde');
});

t.test('an upgrade reports its progress, and loses nothing if it is cut off half way', async (t) => {
  const DATABASE_URL = await createDatabase(t, EMPTY);
  const old = await release.serve(t, { DATABASE_URL });
  await fill(old, 20);
  await old.stop();
  const before = await using(DATABASE_URL, snapshot);
  const cutOff = (db) =>
    migrate(db, {
      report(line) {
        if (/\d+ of \d+ tasks/.test(line)) db.driver.abandon();
      },
    });
  await t.rejects(using(DATABASE_URL, cutOff), /could not be migrated/);
  t.strictSame(await using(DATABASE_URL, snapshot), before);
  t.equal((await using(DATABASE_URL, migrate)).length, MIGRATION_NAMES.length - RELEASED_LEVEL);
});

t.test('a snapshot from before the upgrade still sees every task', async (t) => {
  const DATABASE_URL = await createDatabase(t, EMPTY);
  const user = await (await release.serve(t, { DATABASE_URL })).signUp();
  await user.create('/tasks', { title: 'Seen' });
  // As an export or a page of the feed does, if it begins while the upgrade holds its locks.
  const titles = await using(DATABASE_URL, (db) =>
    db
      .transaction()
      .setIsolationLevel('repeatable read')
      .execute(async (tx) => {
        await tx.selectNoFrom((eb) => eb.lit(1).as('one')).execute();
        await using(DATABASE_URL, migrate);
        return tx.selectFrom('tasks').select('title').execute();
      }),
  );
  t.strictSame(titles, [{ title: 'Seen' }]);
});

const PLACES = {
  'a data folder': async (t) => ({ DATA_DIR: join(scratchFolder(t), 'data') }),
  'a server, under a name of its own': async (t) => ({
    DATABASE_URL: withParameters(await createDatabase(t, EMPTY), 'application_name=chores'),
  }),
};

for (const [place, createPlace] of Object.entries(PLACES)) {
  const options = { skip: RELEASED_LEVEL === MIGRATION_NAMES.length && 'no migration is new' };
  t.test(`commands do not upgrade ${place}, while the release serves it`, options, async (t) => {
    const env = await createPlace(t);
    const otherEnv = env.DATABASE_URL ? { DATABASE_URL: env.DATABASE_URL.replace('=chores', '=shell') } : env;
    const [file, backup] = ['tasks.csv', 'backup'].map((name) => join(scratchFolder(t), name));
    writeFileSync(file, 'title\nMilk\n');
    const old = await release.serve(t, env);
    const { username } = await old.signUp();

    const exportCommand = ['export', '--user', username];
    for (const args of [
      ['import', file, '--user', username],
      exportCommand,
      ['admin', 'grant', username],
      ['demo'],
    ]) {
      t.match(await today.run(args, otherEnv), {
        status: 1,
        stderr: /^taskwright: .*another process serves/,
      });
    }
    t.match(await today.run(['backup', backup], otherEnv), { status: 0 });
    t.match(await today.run(['restore', backup, '--replace'], otherEnv), { status: 1, stderr: /in use/ });
    await old.stop();
    t.match(await today.run(['backup', backup], otherEnv), { status: 0 });
    t.match(await release.run(['migrate'], env), { status: 0 }, 'the release still opens its data');

    t.match(await today.run(exportCommand, otherEnv), { status: 0, stderr: /Upgraded the database with/ });
    t.match(await release.run(['migrate'], env), { status: 1, stderr: /newer/ });
  });
}
