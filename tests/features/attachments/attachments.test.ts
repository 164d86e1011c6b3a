// Attachments as objects: who may do what, and how they follow their task.
import fc from 'fast-check';
import t from 'tap';
import { newId } from '../../../src/lib/ids.ts';
import { PASSWORD, startApi, UNKNOWN_ID } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { seed } from '../../support/random-queries.ts';
import { refusals } from '../../support/refusals.ts';
import { changesDuring, walk } from '../../support/team.ts';
import { createAgency } from '../projects/support.ts';
import { attach, files, formOf, PNG, pathOf, sha256, startWithTask, upload } from './support.ts';

const ofFiles = (changes) => changes.filter(({ type }) => type === 'attachment');

t.test('a file is attached, listed, counted and deleted, in the feed and the history', async (t) => {
  const { member, task } = await startWithTask(t);
  let response = null;
  const created = await changesDuring(member, async () => {
    response = await upload(member, task, PNG, { name: 'hedge.png' });
  });
  const { body: attachment, headers } = response;
  const { id } = attachment;
  hasFields(t, attachment, {
    task_id: task.id,
    comment_id: null,
    name: 'hedge.png',
    content_type: 'image/png',
    size: PNG.length,
    sha256: sha256(PNG),
    uploader_id: member.id,
  });
  t.strictSame(created, [{ type: 'attachment', id, deleted: false, attachment }]);
  t.strictSame(await member.read(headers.location), attachment);
  t.equal((await member.get(headers.location, { 'if-none-match': headers.etag })).status, 304);
  const others = [await attach(member, task, 'b'), await attach(member, task, 'c')];
  t.strictSame(await walk(member, `/tasks/${task.id}/attachments?limit=2`), [attachment, ...others]);
  hasFields(t, await member.read(`/tasks/${task.id}?expand=counts`), {
    version: 1,
    counts: { attachments: 3 },
  });

  t.equal((await member.delete(headers.location, { 'if-match': '"7"' })).status, 412);
  t.strictSame(await changesDuring(member, () => member.must('DELETE', headers.location)), [
    { type: 'attachment', id, deleted: true },
  ]);
  for (const end of ['', '/content', '/link'])
    t.equal((await member.get(headers.location + end)).status, 404);
  const history = await walk(member, `/tasks/${task.id}/history`);
  t.strictSame(
    history.filter((entry) => entry.attachment_id === id).map(({ action, actor }) => [action, actor.id]),
    [
      ['attachment.deleted', member.id],
      ['attachment.created', member.id],
    ],
  );
});

t.test('a form names the file and its type, unless the query does', async (t) => {
  const { member, task } = await startWithTask(t);
  const [body, headers] = await formOf([
    'file',
    new File(['a,b'], 'Årsbudget 予算.csv', { type: 'text/csv' }),
  ]);
  hasFields(t, await attach(member, task, body, { name: undefined }, headers), {
    name: 'Årsbudget 予算.csv',
    content_type: 'text/csv',
    sha256: sha256('a,b'),
  });
  t.equal((await attach(member, task, body, { name: 'Other' }, headers)).name, 'Other');
});

t.test("a form's name keeps its quotes and slashes, and an empty file needs no type", async (t) => {
  const { member, task } = await startWithTask(t);
  const [body, headers] = await formOf(['file', new File(['a'], '1/2 "plan".txt')]);
  t.equal((await attach(member, task, body, { name: undefined }, headers)).name, '1/2 "plan".txt');
  const empty = await member.post(`/tasks/${task.id}/attachments?name=.keep`, '', { 'content-length': '0' });
  hasFields(t, empty, { status: 201, body: { size: 0 } });
});

t.test('any form is answered, however malformed', async (t) => {
  const { member, task, stored } = await startWithTask(t);
  const part = (parameters) => `Content-Disposition: form-data${parameters}\r\n\r\n`;
  const pieces = ['--B\r\n', '\r\n--B\r\n', '\r\n--B--\r\n', '--B--\r\n', '\r\n', 'text', 'x'.repeat(70_000)];
  pieces.push(...['', '; name="file"', '; name="file"; filename="a"', '; filename="a"'].map(part));
  const random = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 })
    .map((each) => each.join(''));
  const forms = [
    `--B\r\n${part('')}text\r\n--B--\r\n`,
    '--B--\r\n--B--\r\n',
    ...fc.sample(random, { seed, numRuns: 150 }),
  ];
  const headers = { 'content-type': 'multipart/form-data; boundary=B' };
  const statuses = await Promise.all(
    forms.map(async (form) => (await upload(member, task, form, {}, headers)).status),
  );
  t.strictSame(statuses.slice(0, 2), [422, 400]);
  t.strictSame(
    statuses.filter((status) => ![201, 400, 422].includes(status)),
    [],
  );
  t.equal((await stored()).listed, statuses.filter((status) => status === 201).length);
});

t.test('a bad upload names its cause, and leaves nothing', async (t) => {
  const { api, member, task, stored } = await startWithTask(t);
  const other = await member.create('/tasks', { title: 'Other' });
  const comment = await member.create(`/tasks/${other.id}/comments`, { body: 'Elsewhere' });
  await stored();
  const refuses = refusals(api.db);
  const raw = (query) => () => upload(member, task, 'Text', query);
  const form =
    (...entries) =>
    async () => {
      const [body, headers] = await formOf(...entries);
      const response = await upload(member, task, body, { name: undefined }, headers);
      await stored();
      return response;
    };
  const file = (name = 'a') => ['file', new File(['Text'], name)];
  await refuses(t, raw({ name: undefined }), 'query.name');
  await refuses(t, raw({ name: 'n'.repeat(256) }), 'query.name');
  await refuses(t, raw({ name: 'a\0b' }), 'query.name');
  await refuses(t, raw({ title: 'a' }), 'query.title');
  await refuses(t, raw({ comment_id: comment.id }), 'query.comment_id');
  await refuses(t, raw({ attachment_id: comment.id }), 'query.attachment_id', 409);
  await refuses(t, form(file('n'.repeat(256))), 'body.file.filename');
  await refuses(t, form(['file', 'No name']), 'query.name');
  await refuses(t, form(file(), ['note', 'Hello']), 'body.note');
  await refuses(t, form(file(), ['second', file()[1]]), 'body.second');
  const [body, headers] = await formOf(file());
  t.equal(
    (await upload(member, task, body.subarray(0, -20), {}, headers)).status,
    400,
    'a form that is cut off',
  );
  t.equal((await upload(member, { id: UNKNOWN_ID }, 'Text')).status, 404);
  t.strictSame(await stored(), files(0));

  const { id } = await attach(member, task, 'Text', { attachment_id: newId() });
  t.equal((await member.post('/tasks', { id, title: 'Twin' })).body.code, 'id_taken');
  t.equal((await member.get(pathOf({ task_id: other.id, id }))).status, 404);
});

t.test('whoever may comment attaches, and deletes their own', async (t) => {
  const api = await startApi(t);
  const { admin, member, viewer, guest, site, hr, grant } = await createAgency(api, 'commenter');
  const task = await admin.create('/tasks', { title: 'Logo', project_id: site.id });
  const hidden = await admin.create('/tasks', { title: 'Pay', project_id: hr.id });
  const [secret, first, second] = [
    await attach(admin, hidden, 'Pay slip'),
    await attach(guest, task, 'First'),
    await attach(guest, task, 'Second'),
  ];
  t.equal((await upload(viewer, task, 'Text')).status, 403);
  t.equal((await viewer.get(`${pathOf(first)}/content`)).text, 'First');
  t.equal((await member.delete(pathOf(first))).status, 403);
  for (const client of [member, guest]) {
    t.equal((await upload(client, hidden, 'Text')).status, 404);
    for (const end of ['', '/content', '/link'])
      t.equal((await client.get(pathOf(secret) + end)).status, 404);
    t.equal((await client.delete(pathOf(secret))).status, 404);
  }
  await grant(hr, guest, 'viewer');
  t.equal((await upload(guest, hidden, 'Text')).status, 403, 'a role in one project gives none in another');
  t.strictSame(
    [(await guest.delete(pathOf(first))).status, (await admin.delete(pathOf(second))).status],
    [204, 204],
  );
});

t.test('a file outlives its comment and its uploader', async (t) => {
  const { admin, member, task } = await startWithTask(t);
  const comment = await member.create(`/tasks/${task.id}/comments`, { body: 'See the plan' });
  const attachment = await attach(member, task, 'Plan', { comment_id: comment.id });
  t.equal(attachment.comment_id, comment.id);
  const changed = async (work) =>
    ofFiles(await changesDuring(admin, work)).map((change) => change.attachment);
  t.strictSame(await changed(() => member.must('DELETE', `/tasks/${task.id}/comments/${comment.id}`)), [
    { ...attachment, comment_id: null, version: 2 },
  ]);
  t.strictSame(await changed(() => member.must('POST', '/auth/delete-account', { password: PASSWORD })), [
    { ...attachment, comment_id: null, uploader_id: null, version: 3 },
  ]);
});

t.test('files go to the trash and return with their task', async (t) => {
  const { member, task, stored } = await startWithTask(t);
  const subtask = await member.create('/tasks', { title: 'Dig', parent_id: task.id });
  const comment = await member.create(`/tasks/${subtask.id}/comments`, { body: 'See the plan' });
  const attachment = await attach(member, subtask, 'Plan', { comment_id: comment.id });
  const { path } = await member.read(`${pathOf(attachment)}/link`);
  const { next_since } = await member.read('/changes');

  const deleted = await changesDuring(member, () => member.must('DELETE', `/tasks/${task.id}`));
  t.strictSame(ofFiles(deleted), [{ type: 'attachment', id: attachment.id, deleted: true }]);
  for (const url of [pathOf(attachment), `${pathOf(attachment)}/content`, path])
    t.equal((await member.get(url)).status, 404);
  t.strictSame(await stored(), files(1));

  await member.must('POST', `/trash/${task.id}/restore`);
  const restored = await member.read(pathOf(attachment));
  t.ok(restored.version > attachment.version);
  t.strictSame(restored, { ...attachment, version: restored.version });
  t.equal((await member.get(`${pathOf(attachment)}/content`)).text, 'Plan');
  hasFields(t, ofFiles((await member.read(`/changes?since=${next_since}`)).data), [{ attachment: restored }]);
});

t.test(
  'a repeat and a duplicate leave files behind, and reopening keeps a next task that has one',
  async (t) => {
    const { member } = await startWithTask(t);
    const fields = { title: 'Water', due_date: '2090-01-01', recurrence: { rule: 'FREQ=WEEKLY' } };
    const task = await member.create('/tasks', fields);
    await attach(member, task, 'Rota');
    const copy = await member.create(`/tasks/${task.id}/duplicate`, {});
    const { next_id } = await member.must('PATCH', `/tasks/${task.id}`, { completed: true });
    for (const id of [copy.id, next_id]) t.strictSame(await walk(member, `/tasks/${id}/attachments`), []);
    const photo = await attach(member, { id: next_id }, PNG);
    await member.must('PATCH', `/tasks/${task.id}`, { completed: false });
    t.strictSame(await member.read(pathOf(photo)), photo);
  },
);
