import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import t from 'tap';
import { renderTools } from '../../../src/codegen/tools.ts';
import { readContract } from '../../../src/platform/contract/document.ts';
import { setClock, startApi, UNKNOWN_ID } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { until } from '../../support/until.ts';
import { createAgency, keyFor } from '../projects/support.ts';
import { connect, REVISIONS } from './support.ts';

const api = await startApi(t);
const titles = ({ data }) => data.map(({ title }) => title);
const bytesOf = (value) => Buffer.byteLength(JSON.stringify(value));
const PING = { jsonrpc: '2.0', id: 1, method: 'ping' };

for (const [revision, options] of Object.entries(REVISIONS)) {
  t.test(`an agent's week, in revision ${revision}`, async (t) => {
    setClock(t, '2027-01-06T09:00:00Z');
    const { client, call } = await connect(t, await api.signUp(), options);
    t.equal(client.getNegotiatedProtocolVersion(), revision);
    const { data } = await call('add_tasks', {
      tasks: [
        { title: 'Pour', due_date: '2027-01-07', estimate_minutes: 60 },
        { title: 'Build', due_at: '2027-01-08T14:30:00+01:00', estimate_minutes: 90 },
        { title: 'Bins', due_date: '2027-01-11', recurrence: { rule: 'FREQ=WEEKLY' } },
      ],
    });
    const [pour, build, bins] = data;
    const week = { filter: 'not completed and due <= today + 4d' };
    t.strictSame(titles(await call('find_tasks', { ...week, sort: ['due_local'] })), ['Pour', 'Build']);
    hasFields(t, await call('count_tasks', week), { total: 2 });
    hasFields(
      t,
      (await call('group_tasks', { ...week, group_by: 'due_day', sum: 'estimate_minutes' })).data,
      [{ sum: 60 }, { sum: 90 }],
    );

    await call('update_task', { id: build.id, blocked_by: [pour.id] });
    t.strictSame(titles(await call('find_tasks', { filter: 'blocked' })), ['Build']);

    await call('update_task', { id: bins.id, due_date: '2027-01-12', recurrence: { rule: 'FREQ=WEEKLY' } });
    const { next_id } = await call('update_task', { id: bins.id, completed: true });
    hasFields(t, await call('get_task', { id: next_id }), { due_date: '2027-01-19' }, 'the series has moved');

    const undated = await call('update_task', { id: next_id, due_date: null, due_at: null });
    hasFields(t, undated, { title: 'Bins', due_date: null, recurrence: null });

    await call('add_comment', { id: pour.id, body: 'Dry by Friday' });
    await call('delete_task', { id: pour.id });
    await call('restore_task', { id: pour.id });
    hasFields(t, (await call('list_comments', { id: pour.id })).data, [{ body: 'Dry by Friday' }]);
  });
}

t.test('the list of tools is short, and its schemas stand alone', async (t) => {
  const list = await (await connect(t, await api.signUp())).client.listTools();
  t.ok(
    list.tools.length <= 16 && bytesOf(list) < 30_000,
    `${list.tools.length} tools in ${bytesOf(list)} bytes`,
  );
  const ajv = addFormats(new Ajv({ allowUnionTypes: true }));
  for (const { name, inputSchema } of list.tools) t.doesNotThrow(() => ajv.compile(inputSchema), name);
});

t.test('a new field or filter reaches the tools by itself', async (t) => {
  const document = readContract();
  document.components.schemas.TaskChanges.properties.mood = { type: 'string' };
  document.paths['/v2/tasks'].get.parameters.push({
    name: 'moody',
    in: 'query',
    schema: { type: 'boolean' },
  });
  t.match(renderTools(document), /"moody": \{\s+"type": "boolean".*"mood": \{\s+"type": "string"/s);
  document.paths['/tasks/{id}'].delete['x-mcp'].omit = ['for_good'];
  t.throws(() => renderTools(document), /deleteTask names for_good/);
});

t.test('a credential lists only what it may call, and sees only what it may', async (t) => {
  const { id, admin, member, viewer, hr, site } = await createAgency(api);
  const secret = await admin.create('/tasks', { title: 'Secret', project_id: hr.id });
  const keyOf = async (user, key) =>
    connect(t, api.as((await user.create('/auth/api-keys', { name: 'Agent', ...key })).secret));
  const writing = (names) => names.filter((name) => /^(add|update|delete|restore)_/.test(name));

  for (const agent of [
    await keyOf(admin, { scope: 'read' }),
    await keyOf(viewer, { scope: 'write', workspace_id: id }),
  ]) {
    t.strictSame(writing(await agent.names()), []);
    t.match(await agent.refusal('add_tasks', { tasks: [{ title: 'No' }] }), /Trying again will not help/);
  }
  for (const agent of [await connect(t, member), await connect(t, await keyFor(api, admin, id, [site.id]))]) {
    const names = await agent.names();
    t.equal(writing(names).length, 5);
    const workspace_id = id;
    await agent.call('add_tasks', { workspace_id, tasks: [{ title: 'Shown', project_id: site.id }] });
    t.notOk(titles(await agent.call('find_tasks', { workspace_id })).includes('Secret'));
    t.match(await agent.refusal('get_task', { workspace_id, id: secret.id }), /There is no task/);
    for (const name of ['list_projects', 'list_sections', 'list_fields', 'list_members'])
      t.ok(await agent.call(name, { workspace_id }), name);
    for (const name of ['get_me', 'list_workspaces']) t.ok(await agent.call(name), name);
  }
});

t.test('no tool erases for good', async (t) => {
  const user = await api.signUp();
  const task = await user.create('/tasks', { title: 'Kept' });
  t.match(
    await (await connect(t, user)).refusal('delete_task', { id: task.id, permanent: true }),
    /no argument "permanent"/,
  );
  const withoutTrash = await connect(
    t,
    (await startApi(t, { env: { TRASH_DAYS: '0' }, url: api.url })).as(user.token),
  );
  t.notOk((await withoutTrash.names()).includes('delete_task'));
  await t.rejects(withoutTrash.send('delete_task', { id: task.id }), /There is no tool delete_task/);
  t.strictSame(await user.titles(), ['Kept']);
});

t.test('a refusal says how to mend the call', async (t) => {
  const { refusal } = await connect(t, await api.signUp());
  for (const [name, given, expected] of [
    ['find_tasks', { due: 'today' }, /no argument "due"\. It takes workspace_id, completed, q/],
    ['find_tasks', { filter: 'dua < today' }, /filter .*due/],
    ['find_tasks', { limit: 'many' }, /limit must be/],
    ['find_tasks', { workspace_id: 'Team' }, /workspace_id must be a UUID/],
    ['get_task', {}, /id must be a UUID/],
    ['get_task', { id: 'export' }, /id must be a UUID/],
    ['get_task', { id: UNKNOWN_ID }, /There is no task .* pass workspace_id/],
    ['add_tasks', { tasks: [{ title: 'a', due: 'soon' }] }, /tasks\.0\.due /],
    ['add_tasks', { tasks: [{ title: 'a\0' }] }, /tasks\.0\.title /],
  ])
    t.match(await refusal(name, given), expected);
});

t.test('a call is limited, audited and in the history once', async (t) => {
  const limited = await startApi(t, { env: { RATE_LIMIT_MAX: '1000' } });
  const user = await limited.signUp();
  const { call } = await connect(t, user);
  const remaining = async (headers) =>
    Number((await user.get('/auth/me', headers)).headers['ratelimit-remaining']);
  const before = await remaining();
  await call('add_tasks', { tasks: [{ title: 'Once' }] });
  t.equal(await remaining({ 'x-forwarded-within': 'true' }), before - 2, 'the call, and this request');
  hasFields(t, (await user.read('/history')).data, [{ action: 'task.created', actor: { id: user.id } }]);
  const audited = () =>
    limited.db
      .selectFrom('audit_entries')
      .select('operation_id')
      .where('workspace_id', 'is not', null)
      .execute();
  await until(async () => (await audited()).length > 0);
  t.strictSame(await audited(), [{ operation_id: 'bulkCreateTasks' }]);
});

t.test('a result stays under 60 kB, and paging misses nothing', async (t) => {
  const user = await api.signUp();
  const many = (length, value) => Array.from({ length }, (_, n) => value(n));
  const heavy = {
    description: '"€'.repeat(10_000),
    tags: many(50, (n) => `${n}${'🍋'.repeat(58)}`),
    metadata: Object.fromEntries(many(20, (n) => [`${n}${'🍋'.repeat(98)}`, '\u0001'.repeat(500)])),
  };
  await user.create('/tasks/bulk-create', { tasks: many(55, (n) => ({ title: `${n}`, ...heavy })) });
  const { send, call } = await connect(t, user);
  const seen = [];
  for (let cursor = ''; cursor !== null; ) {
    const result = await send('find_tasks', { limit: 100, cursor, sort: ['position'] });
    t.ok(bytesOf(result) < 59_000, `${bytesOf(result)} bytes`);
    const page = JSON.parse(result.content[0].text);
    seen.push(...page.data);
    cursor = page.next_cursor;
  }
  t.strictSame(titles({ data: seen }), many(55, String));
  t.match(seen[0].description, /… \[cut: \d+ more characters\]$/);
  t.ok((await call('get_task', { id: seen[0].id })).description.length > seen[0].description.length);
  t.match(
    (await call('add_tasks', { tasks: many(1000, () => ({ title: 'a' })) })).data.at(-1),
    '[cut: 950 more]',
  );
});

t.test('the endpoint itself', async (t) => {
  const user = await api.signUp();
  const statusOf = async (...request) => (await user.post('/mcp', ...request)).status;
  t.equal((await api.post('/mcp', PING)).status, 401);
  t.equal((await user.get('/mcp')).status, 405);
  t.equal(await statusOf(PING, { origin: 'https://elsewhere.example' }), 403);
  t.equal(await statusOf(PING, { origin: 'http://localhost:5173' }), 200);
  t.equal(await statusOf([PING, PING]), 422, 'a batch would count as one request');
  t.equal(await statusOf({ ...PING, id: {} }), 400);
  t.equal(await statusOf(PING, { 'mcp-protocol-version': '1999-01-01' }), 400);
});
