// The release fills a database through its API. Today's code then opens it, and the release's clients carry on.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import t from 'tap';
import { PASSWORD, queryString } from '../support/api.ts';
import { createDatabase, EMPTY, run } from '../support/database.ts';
import { scratchFolder } from '../support/scratch.ts';
import { walk } from '../support/team.ts';
import { asKnownFrom, expectAnswers, recordAnswers, workspaceUrls } from './support/answers.ts';
import { fill, inTeam, LARGE } from './support/fill.ts';
import { inRelease, release, today } from './support/release.ts';

const ADMIN_URLS = [
  '/admin/users?limit=2',
  '/admin/audit?operation_id=createProject&limit=2',
  '/admin/usage?operation_id=createProject',
];

const PARSERS = {
  csv: (text) => parse(text, { bom: true, columns: true }),
  jsonl: (text) => text.trim().split('\n').map(JSON.parse),
};

/** Everything that the release stores and tells, after which it is stopped. */
async function useRelease(t, env, backupFile) {
  const first = await release.serve(t, env);
  const kept = await fill(first, LARGE);
  t.match(await release.run(['admin', 'grant', kept.team.admin.username], env), { status: 0 });
  // A stop writes out the audit entries and the counts of calls.
  await first.stop();

  const service = await release.serve(t, env);
  const client = inTeam(service, kept.team);
  const [entry] = (await client.read('/admin/audit?operation_id=bulkUpdateTasks')).data;
  const adminUrls = [...ADMIN_URLS, `/admin/audit/${entry.id}/bodies`];
  const feedUrls = ['', kept.firstSince, kept.lateSince].map((since) => `/changes?limit=100&since=${since}`);
  const recorded = {
    answers: await recordAnswers(client, [...workspaceUrls(kept), ...adminUrls]),
    feed: await recordAnswers(client, feedUrls),
    taskEtag: (await client.get(`/tasks/${kept.task.id}`)).headers.etag,
    listEtag: (await client.get('/tasks')).headers.etag,
    exports: {
      csv: (await client.get('/tasks/export?format=csv')).text,
      jsonl: (await client.get('/tasks/export?format=jsonl')).text,
    },
  };
  t.match(await release.run(['backup', backupFile], env), { status: 0 });
  await service.stop();
  return { ...kept, ...recorded };
}

const PLACES = {
  'its own data folder': async (t) => ({ DATA_DIR: join(scratchFolder(t), 'data') }),
  'a server at DATABASE_URL': async (t) => ({ DATABASE_URL: await createDatabase(t, EMPTY) }),
};

for (const [place, createPlace] of Object.entries(PLACES)) {
  t.test(`what the release stored in ${place}`, async (t) => {
    const [env, folder] = [await createPlace(t), scratchFolder(t)];
    const backupFile = join(folder, 'backup');
    const old = await useRelease(t, env, backupFile);
    const { team, task, keys } = old;
    const service = await today.serve(t, env);
    const client = inTeam(service, team);

    await t.test('gives the same answers, also to its cursors', (t) => expectAnswers(t, client, old.answers));

    await t.test('its sync tokens bring the same changes', (t) => expectAnswers(t, client, old.feed));

    await t.test('its tasks and projects start in order of creation', async (t) => {
      for (const url of ['/v2/tasks?limit=100', '/projects?limit=100']) {
        const byPosition = await walk(client, `${url}&sort=position`);
        t.strictSame(byPosition, await walk(client, `${url}&sort=created_at`));
        t.equal(new Set(byPosition.map(({ position }) => position)).size, byPosition.length);
      }
    });

    await t.test('the search box finds its text, with the index and without', async (t) => {
      const total = async (reader, q) =>
        (await reader.read(`/v2/tasks?${queryString({ q, include_total: true })}`)).total;
      for (const q of ["don't", 'οδος', 'close 27']) t.equal(await total(client, q), 1, q);
      t.equal(await total(service.as(team.admin.token), "admin's"), 1);
    });

    await t.test('its passwords and keys work as before', async (t) => {
      for (const name of [team.member.username, `${team.member.username}@EXAMPLE.com`]) {
        t.has(await (await service.signIn(name, PASSWORD)).read('/auth/me'), { id: team.member.id });
      }
      const statuses = async (user) => [
        (await user.get(`/tasks/${task.id}`, { 'x-workspace-id': team.id })).status,
        (await user.patch(`/tasks/${task.id}`, { priority: 'high' }, { 'x-workspace-id': team.id })).status,
      ];
      t.strictSame(await statuses(service.as(keys.write.secret)), [200, 200]);
      t.strictSame(await statuses(service.as(keys.read.secret)), [200, 403]);
      t.strictSame(await statuses(service.as(team.viewer.token)), [200, 403]);
      t.strictSame(await statuses(service.as(keys.revoked.secret)), [401, 401]);
    });

    await t.test('its sign-ins are listed, and can be refreshed', async (t) => {
      const [session] = (await service.as(team.viewer.token).read('/auth/sessions')).data;
      t.hasStrict(session, { user_agent: null, current: true });
      const { token } = await service.signIn(team.viewer.username);
      const { access_token } = await service.as(team.viewer.token).create('/auth/refresh');
      await service.as(token).must('DELETE', `/auth/sessions/${session.id}`);
      t.equal((await service.as(access_token).get('/tasks')).status, 401);
    });

    await t.test('its idempotency keys bring the first answer again', async (t) => {
      for (const { url, body, headers, answer } of old.keyed) {
        t.strictSame(asKnownFrom(answer, await client.must('POST', url, body, headers)), answer, url);
      }
    });

    await t.test('its ETags match until something changes', async (t) => {
      const url = `/tasks/${task.id}`;
      // A list's ETag covers all that it shows, and it now shows more fields.
      t.equal((await client.get('/tasks', { 'if-none-match': old.listEtag })).status, 200);
      t.equal((await client.get(url, { 'if-none-match': old.taskEtag })).status, 304);
    });

    await t.test('its exports are written alike, and import', async (t) => {
      for (const [format, text] of Object.entries(old.exports)) {
        const rows = PARSERS[format](text);
        const exported = async (from) =>
          PARSERS[format]((await from.get(`/tasks/export?format=${format}`)).text);
        t.ok(rows.length > 2000);
        t.strictSame(asKnownFrom(rows, await exported(client)), rows);

        const { id } = await client.create('/workspaces', { name: format });
        await client.create(`/workspaces/${id}/members`, { username: team.viewer.username, role: 'viewer' });
        const file = join(folder, `tasks.${format}`);
        writeFileSync(file, text);
        const flags = ['--user', team.admin.username, '--workspace', id];
        t.match(await today.run(['import', file, ...flags], env), { status: 0, stdout: / 0 warnings/ });
        const withoutIds = (value) =>
          JSON.stringify(value).replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, 'id');
        const imported = await exported(client.with({ 'x-workspace-id': id }));
        t.strictSame(asKnownFrom(rows, imported).map(withoutIds), rows.map(withoutIds));
      }
    });

    await t.test('an edit goes by its ETag, once', async (t) => {
      const edit = (title) => client.patch(`/tasks/${task.id}`, { title }, { 'if-match': old.taskEtag });
      t.strictSame([(await edit('First')).status, (await edit('Second')).status], [200, 412]);
    });

    await t.test('its SDK works', async (t) => {
      const sdk = await import(inRelease('dist/client/src/client/index.js'));
      const api = sdk.createClient({
        baseUrl: service.address,
        token: team.member.token,
        workspace: team.id,
      });
      const titles = [];
      for await (const { data } of sdk.pages(api.listTasksByCursor, { tag: ['home'], limit: 100 })) {
        titles.push(...data.map(({ title }) => title));
      }
      t.equal(titles.length, (await client.read('/v2/tasks?tag=home&include_total=true')).total);

      const { id, version } = await api.createTask({ body: { title: 'From the SDK' } });
      const edit = () =>
        api.updateTask({ id, body: { completed: true } }, { headers: { 'If-Match': `"${version}"` } });
      t.has(await edit(), { completed: true, version: version + 1 });
      await t.rejects(edit(), { status: 412 });
      for await (const { change } of sdk.events(api, { since: old.lateSince })) {
        if (change.id !== id) continue;
        t.has(change.task, { title: 'From the SDK', completed: true });
        break;
      }
      t.has(await api.importTasks({ body: 'title\nMilk\n' }), { created: 1 });
      t.match(await (await api.exportTasks({ search: 'milk' })).text(), 'Milk');
    });

    await t.test('its backup restores, with the same answers', async (t) => {
      const DATABASE_URL = await createDatabase(t, EMPTY);
      t.match(await today.run(['restore', backupFile], { DATABASE_URL }), { status: 0 });
      t.same(await run(DATABASE_URL, 'select count(*) from search_progress'), [{ count: 1 }]);
      await expectAnswers(t, inTeam(await today.serve(t, { DATABASE_URL }), team), old.answers);
    });
  });
}
