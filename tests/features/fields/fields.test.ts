// tasks/language.property.test.ts filters, sorts, groups and sums by fields of every type.
import t from 'tap';
import { queryString, startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { refusals } from '../../support/refusals.ts';
import { changesDuring, createTeam, walk } from '../../support/team.ts';
import { createAgency, keyFor } from '../projects/support.ts';

const api = await startApi(t);
const refuses = refusals(api.db);
const optionsOf = (...keys) => keys.map((key) => ({ key, name: key.toUpperCase(), color: null }));
const titlesIn = async (user, query) =>
  (await walk(user, `/v2/tasks?${queryString(query)}`)).map(({ title }) => title);

async function defineAll(user) {
  const types = { note: 'text', budget: 'number', deadline: 'date', billable: 'boolean', stage: 'select' };
  const fields = {};
  for (const [key, type] of Object.entries(types))
    fields[key] = await user.create('/fields', {
      key,
      name: key,
      type,
      options: type === 'select' ? optionsOf('new', 'done') : [],
    });
  return fields;
}

t.test('an admin defines up to 50, and everyone reads them, also in the feed', async (t) => {
  const { id, admin, guest, site } = await createAgency(api);
  const stage = { key: 'stage', name: 'Stage', type: 'select', options: optionsOf('new') };
  const field = await admin.create('/fields', stage);
  const url = `/fields/${field.id}`;
  t.strictSame((await guest.read('/fields')).data, [field]);
  t.equal((await (await keyFor(api, admin, id, [site.id])).delete(url)).status, 403);
  t.equal((await admin.post('/fields', stage)).body.code, 'field_exists');
  await refuses(t, () => admin.patch(url, { type: 'text' }), 'body.type');
  await refuses(t, () => admin.patch(url, { options: optionsOf('a', 'a') }), 'body.options.1.key');
  await refuses(t, () => admin.post('/fields', { ...stage, key: 'other', type: 'text' }), 'body.options');
  t.strictSame(await admin.must('PATCH', url, { options: stage.options }), field);
  hasFields(t, await changesDuring(guest, () => admin.patch(url, { name: 'Phase' })), [
    { type: 'field', field: { name: 'Phase', version: 2 } },
  ]);
  hasFields(t, await changesDuring(guest, () => admin.delete(url)), [{ type: 'field', deleted: true }]);

  for (let n = 0; n < 50; n++) await admin.create('/fields', { key: `f${n}`, name: 'F', type: 'text' });
  t.equal((await admin.post('/fields', stage)).body.code, 'too_many_fields');
});

t.test('a wrong key, type or option is named, and changes nothing', async (t) => {
  const user = await api.signUp();
  await defineAll(user);
  const { id } = await user.create('/tasks', { title: 'Plan' });
  const WRONG = [
    ['budget', '12', /a number.*but is "12"/],
    ['budget', 1e16, /within/],
    ['note', 5, /a string.*but is 5/],
    ['note', '', /1 to 500/],
    ['note', '😀'.repeat(501), /1 to 500/],
    ['deadline', '2027-02-30', /a real day/],
    ['billable', 'true', /true or false/],
    ['stage', 'NEW', /\(new or done\), but is "NEW"/],
    ['stage', ['new'], /but is \["new"\]/],
    ['constructor', 1, /not a custom field/],
    ['other', null, /not a custom field/],
  ];
  for (const [key, value, msg] of WRONG)
    t.match(
      (await refuses(t, () => user.patch(`/tasks/${id}`, { fields: { [key]: value } }), `body.fields.${key}`))
        .msg,
      msg,
    );
  const fields = { budget: 'x' };
  await refuses(
    t,
    () => user.post('/tasks/bulk-create', { tasks: [{ title: 'A' }, { title: 'B', fields }] }),
    'body.tasks.1.fields.budget',
  );
  await refuses(
    t,
    () => user.post('/tasks/bulk-update', { ids: [id], changes: { fields } }),
    'body.changes.fields.budget',
  );

  const longest = { title: '🎉'.repeat(500), fields: { note: '😀'.repeat(500) } };
  await user.create('/tasks/bulk-create', { tasks: [longest, longest] });
  t.equal((await titlesIn(user, { sort: 'field,title', sort_field: 'note', limit: 1 })).length, 3);
});

t.test('an edit changes only the keys that it names, and a PUT all', async (t) => {
  const { admin, member } = await createTeam(api);
  await defineAll(admin);
  const elsewhere = (await startApi(t, { url: api.url }))
    .as(member.token)
    .with({ 'x-workspace-id': (await admin.read('/fields')).data[0].workspace_id });
  const task = await admin.create('/tasks', { title: 'Plan', fields: { note: 'Old', billable: null } });
  const url = `/tasks/${task.id}`;
  t.strictSame(task.fields, { note: 'Old' });
  await Promise.all([
    admin.must('PATCH', url, { fields: { budget: 0.5 }, expected: { fields: { budget: null } } }),
    member.must('PATCH', url, { fields: { stage: 'new' }, expected: { fields: { stage: null } } }),
    elsewhere.must('PATCH', url, { fields: { billable: false } }),
    member.create('/tasks/bulk-update', { ids: [task.id], changes: { fields: { note: null } } }),
  ]);
  t.strictSame((await admin.read(url)).fields, { budget: 0.5, stage: 'new', billable: false });
  t.equal(
    (await admin.patch(url, { fields: { budget: 2 }, expected: { fields: { budget: 1 } } })).status,
    409,
  );
  t.strictSame((await admin.must('PUT', url, { title: 'Plan', fields: { note: 'New' } })).fields, {
    note: 'New',
  });
});

t.test('deleting an option or a field clears it, also in the trash, and its views still run', async (t) => {
  const user = await api.signUp();
  const { stage } = await defineAll(user);
  const tasks = ['new', 'done', 'new', 'done'].map((key, n) => ({
    title: `${key}${n}`,
    fields: { stage: key, budget: n },
  }));
  const [, , ...trashed] = (await user.create('/tasks/bulk-create', { tasks })).data;
  await user.create('/tasks/bulk-delete', { ids: trashed.map(({ id }) => id) });
  const view = await user.create('/views', {
    name: 'V',
    filter: 'fields.stage in ("new", "done", null)',
    sort: ['field'],
    sort_field: 'stage',
    group_by: 'field',
    group_field: 'stage',
  });
  const groups = async () =>
    (await user.read(`/tasks/groups?group_by=field&view_id=${view.id}`)).data.map(({ key }) => key);
  const inTrash = async () =>
    (await user.read('/trash')).data.map(({ task }) => task.fields.stage ?? '-').sort();
  const change = (options) =>
    changesDuring(user, () => user.must('PATCH', `/fields/${stage.id}`, { options }));

  t.equal((await change(optionsOf('done', 'new'))).length, 1, 'a new order changes no task');
  t.strictSame(
    [await titlesIn(user, { view_id: view.id }), await groups()],
    [
      ['done1', 'new0'],
      ['done', 'new'],
    ],
  );
  const changes = await change(optionsOf('new'));
  t.strictSame(
    changes.flatMap(({ task }) => (task ? [[task.fields, task.version]] : [])),
    [[{ budget: 1 }, 2]],
  );
  t.strictSame(
    [await titlesIn(user, { view_id: view.id }), await groups(), await inTrash()],
    [
      ['new0', 'done1'],
      ['new', null],
      ['-', 'new'],
    ],
  );

  await user.must('DELETE', `/fields/${stage.id}`);
  t.strictSame(
    [await titlesIn(user, { view_id: view.id }), await groups(), await inTrash()],
    [['new0', 'done1'], [null], ['-', '-']],
  );
  t.equal((await user.patch(`/views/${view.id}`, { name: 'W', filter: view.filter })).status, 200);
});

t.test('a list names what is wrong with its field', async (t) => {
  const user = await api.signUp();
  await defineAll(user);
  const MISTAKES = [
    ['/v2/tasks?filter=fields.budgte > 1', 'filter', /character 8: .*The nearest is budget$/],
    ['/my/tasks?filter=fields.budgte > 1', 'filter', /expected a custom field/],
    ['/my/tasks?filter=fields.budget > "1"', 'filter', /expected a number/],
    ['/v2/tasks?filter=fields.stage = "don"', 'filter', /an option such as "done"/],
    ['/v2/tasks?filter=fields.note < "a"', 'filter', /expected =, /],
    ['/v2/tasks?sort=field', 'sort_field', /is required/],
    ['/v2/tasks?sort_field=budget', 'sort_field', /needs the sort key/],
    ['/my/tasks?sort=field&sort_field=other', 'sort_field', /not a custom field/],
    ['/tasks/groups?group_by=field', 'group_field', /is required/],
    ['/tasks/groups?group_by=field&group_field=note', 'group_field', /but is a text/],
    ['/tasks/groups?group_by=tag&group_field=stage', 'group_field', /needs group_by=field/],
    ['/tasks/groups?group_by=tag&sum=fields.note', 'sum', /not a number field/],
  ];
  for (const [url, name, msg] of MISTAKES)
    hasFields(t, (await user.get(url)).body, { errors: [{ loc: ['query', name], msg }] }, url);
  await refuses(t, () => user.post('/views', { name: 'V', sort: ['field'] }), 'body.sort_field');
  await refuses(t, () => user.post('/views', { name: 'V', group_field: 'No key' }), 'body.group_field');
  await refuses(t, () => user.post('/views', { name: 'V', filter: 'fields.other' }), 'body.filter');
});

t.test("a group's next page has its sum too, without rounding errors", async (t) => {
  const user = await api.signUp();
  await defineAll(user);
  const tasks = [0.1, 0.2].map((budget) => ({ title: 'T', fields: { budget, billable: true } }));
  await user.create('/tasks/bulk-create', { tasks });
  const url = '/tasks/groups?group_by=field&group_field=billable&sum=fields.budget&limit=1';
  const [group] = (await user.read(url)).data;
  for (const each of [group, ...(await user.read(`${url}&cursor=${group.next_cursor}`)).data])
    hasFields(t, each, { key: 'true', count: 2, sum: 0.3 });
});

for (const format of ['csv', 'jsonl']) {
  t.test(
    `an admin's import of ${format} defines the fields, and a member's keeps their values in metadata`,
    async (t) => {
      const from = await api.signUp();
      await defineAll(from);
      const fields = { budget: 12.5, stage: 'done', note: '=1+1' };
      await from.create('/tasks/bulk-create', { tasks: [{ title: 'First' }, { title: 'Second', fields }] });
      const { bytes } = await from.get(`/tasks/export?format=${format}`);
      const definitionsOf = async (user) =>
        new Map(
          (await user.read('/fields')).data.map(({ key, name, type, options }) => [
            key,
            { name, type, options },
          ]),
        );
      const secondOf = async (user) => (await user.read('/v2/tasks?q=second')).data[0];

      const { admin } = await createTeam(api);
      await admin.create('/fields', {
        key: 'stage',
        name: 'stage',
        type: 'select',
        options: optionsOf('new'),
      });
      await admin.create('/tasks/import?dry_run=true', bytes);
      t.equal((await definitionsOf(admin)).size, 1);
      t.strictSame((await admin.create('/tasks/import', bytes)).warnings, []);
      t.strictSame(
        [await definitionsOf(admin), (await secondOf(admin)).fields],
        [await definitionsOf(from), fields],
      );
      await admin.must('DELETE', `/fields/${(await admin.read('/fields')).data[0].id}`);
      hasFields(t, await admin.create('/tasks/import', bytes), { created: 0 });
      t.equal((await definitionsOf(admin)).size, 4, 'an import of nothing defines nothing');

      const team = await createTeam(api);
      const budget = await team.admin.create('/fields', { key: 'budget', name: 'Budget', type: 'date' });
      t.match(
        (await refuses(t, () => team.admin.post('/tasks/import', bytes), /fields$/)).msg,
        /budget must be a real day.*12\.5/,
      );
      await team.admin.must('DELETE', `/fields/${budget.id}`);
      await team.admin.create('/fields', { key: 'budget', name: 'Budget', type: 'number' });
      hasFields(t, await team.member.create('/tasks/import', bytes), {
        warnings: [{ message: /no custom field/ }],
      });
      const { fields: kept, metadata } = await secondOf(team.member);
      t.strictSame([kept, metadata], [{ budget: 12.5 }, { 'fields.stage': 'done', 'fields.note': '=1+1' }]);
    },
  );
}
