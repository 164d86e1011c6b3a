import { Readable } from 'node:stream';
import t from 'tap';
import { routes } from '../../generated/routes.ts';
import { ApiError, createClient, events, isChangeOf, newId, pages } from '../../src/client/index.ts';
import { PASSWORD } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { hasFields } from '../support/has-fields.ts';

const { address: baseUrl } = await startService(t, { DATABASE_URL: await createDatabase(t) });
const anonymous = createClient({ baseUrl });
const credentials = { username: 'gardener', password: PASSWORD };
await anonymous.register({ body: { ...credentials, email: 'gardener@example.com' } });
const { access_token: token } = await anonymous.createToken({ body: credentials });
const personal = createClient({ baseUrl, token: async () => token });

async function inNewWorkspace() {
  const { id } = await personal.createWorkspace({ body: { name: 'Garden' } });
  return createClient({ baseUrl, token, workspace: id });
}

t.test('every operation has a method', async (t) => {
  t.strictSame(
    Object.keys(anonymous).sort(),
    [...Object.keys(routes), 'updateTaskByMerge', 'bulkUpdateTasksByMerge', 'updateViewByMerge'].sort(),
  );
});

t.test('calls act in the workspace, and throw problems', async (t) => {
  const client = await inNewWorkspace();
  const { id, version } = await client.createTask({ body: { title: 'Weed' } });
  await t.rejects(personal.getTask({ id }), { status: 404 });
  const edit = () =>
    client.updateTask({ id, body: { completed: true } }, { headers: { 'If-Match': `"${version}"` } });
  t.equal((await edit()).completed, true);
  await t.rejects(edit(), { status: 412 });
  t.equal(await client.deleteTask({ id }), undefined);

  const error = await client.createTask({ body: { title: '' } }).catch((error) => error);
  t.ok(error instanceof ApiError);
  hasFields(t, error, {
    status: 422,
    problem: { detail: error.message, errors: [{ type: 'min_length' }, { type: 'pattern' }] },
  });
});

t.test('an app links, drags, repeats, deletes and restores through it', async (t) => {
  const client = await inNewWorkspace();
  const [project_id, section_id, id] = [newId(), newId(), newId()];
  await client.createProject({ body: { id: project_id, name: 'Home' } });
  await client.createSection({ body: { id: section_id, project_id, name: 'Weekly' } });
  const recurrence = { rule: 'FREQ=WEEKLY' };
  await client.createTask({ body: { id, title: 'Water', due_date: '2099-03-05', recurrence } });
  const child = await client.createTask({ body: { title: 'Fern', parent_id: id } });
  await client.moveTask({ id, body: { section_id, after_id: child.id } });
  const { next_id } = await client.updateTask({ id, cascade: true, body: { completed: true } });
  hasFields(t, await client.getTask(child), { completed: true, section_id });

  const { data } = await client.previewRecurrence({ ...recurrence, start: '2099-03-05', limit: 2 });
  const next = await client.getTask({ id: next_id });
  t.equal(next.due_date, data[1]);
  await client.deleteTask({ id: next_id });
  hasFields(t, await client.listTrash(), { data: [{ task: next }] });
  hasFields(t, await client.restoreTask({ id: next_id }), { version: 2 });
});

t.test("a board, and a column's next page", async (t) => {
  const client = await inNewWorkspace();
  const { data: tasks } = await client.bulkCreateTasks({
    body: { tasks: [{ title: 'Dig beds' }, { title: 'Beds: dig' }] },
  });
  const ids = tasks.map(({ id }) => id);
  const board = {
    group_by: 'section',
    ids,
    q: 'dig beds',
    lacks: ['due', 'tags'],
    expand: ['counts'],
    sort: ['position'],
    limit: 1,
  };
  const {
    data: [column],
  } = await client.listTaskGroups(board);
  hasFields(t, column, { key: null, count: 2, tasks: [{ title: 'Dig beds', counts: { comments: 0 } }] });
  hasFields(t, (await client.listTaskGroups({ ...board, cursor: column.next_cursor })).data, [
    { tasks: [{ title: 'Beds: dig' }] },
  ]);
});

t.test('a whole task can stand for its id, and stays out of the URL', async (t) => {
  const urls = [];
  const logged = (request) => urls.push(request.url) && fetch(request);
  const task = await personal.createTask({ body: { title: 'Weed', reminders: [{ before_minutes: 5 }] } });
  await createClient({ baseUrl, token, fetch: logged }).deleteTask({ ...task, permanent: true });
  t.strictSame(urls, [`${baseUrl}/tasks/${task.id}?permanent=true`]);
});

t.test('a merge patch has a method of its own', async (t) => {
  const client = await inNewWorkspace();
  const { id } = await client.createTask({
    body: { title: 'Weed', metadata: { bed: 'south', tool: 'hoe' } },
  });
  const { metadata } = await client.updateTaskByMerge({
    id,
    body: { metadata: { bed: null, soil: 'clay' } },
  });
  t.strictSame(metadata, { tool: 'hoe', soil: 'clay' });
});

t.test('files go up and down, and pages follow their cursors', async (t) => {
  const client = await inNewWorkspace();
  const csv = (title) => `title\n${title}\n`;
  const uploads = [csv('a'), new Blob([csv('b')]), Buffer.from(csv('c')), new Blob([csv('d')]).stream()];
  for (const body of uploads) await client.importTasks({ body, format: 'csv' });
  const seen = [];
  for await (const page of pages(client.listTasksByCursor, { limit: 3, sort: ['title', 'due'] })) {
    seen.push(page.data.map(({ title }) => title).join(''));
  }
  t.strictSame(seen, ['abc', 'd']);
  const download = await client.exportTasks({ format: 'csv' });
  t.equal((await download.text()).trim().split('\n').length, 5);
});

t.test('a File or a stream is attached, and read back', async (t) => {
  const client = await inNewWorkspace();
  const { id } = await client.createTask({ body: { title: 'Order seeds' } });
  const file = new File(['beans,peas'], 'Såd "spring".csv', { type: 'text/csv' });
  const uploads = [
    [{ body: file }, [file.name, 'text/csv']],
    [{ body: file, name: 'Renamed' }, ['Renamed', 'text/csv']],
    [{ body: file.stream(), name: 'Web' }, ['Web', 'application/octet-stream']],
    [
      { body: Readable.from([Buffer.from('beans,peas')]), name: 'Node' },
      ['Node', 'application/octet-stream'],
    ],
  ];
  for (const [input, expected] of uploads) {
    const { id: attachment_id, name, content_type } = await client.createAttachment({ id, ...input });
    t.strictSame([name, content_type], expected);
    const part = await client.downloadAttachment({ id, attachment_id }, { headers: { Range: 'bytes=6-' } });
    t.equal(await part.text(), 'peas');
  }
});

t.test('pages also walks groups, the feed and the list by offset', async (t) => {
  const client = await inNewWorkspace();
  const tasks = [...'abcde'].map((title) => ({ title, priority: title < 'd' ? 'high' : 'low' }));
  await client.bulkCreateTasks({ body: { tasks } });
  async function titles(walk, tasksOf) {
    const seen = [];
    for await (const page of walk) seen.push(tasksOf(page).reduce((text, { title }) => text + title, ''));
    return seen;
  }
  const groups = pages(client.listTaskGroups, { group_by: 'priority', sort: ['title'], limit: 1 });
  t.strictSame(await titles(groups, ({ data }) => data.flatMap(({ tasks }) => tasks)), ['ad', 'b', 'c', 'e']);
  const byOffset = pages(client.listTasks, { sort_by: 'title', order: 'asc', skip: 1, limit: 3 });
  t.strictSame(await titles(byOffset, (page) => page), ['bcd', 'e']);
  const feed = await titles(pages(client.listChanges, { limit: 2 }), ({ data }) =>
    data.flatMap(({ task }) => task ?? []),
  );
  t.strictSame([feed.length, [...feed.join('')].sort().join('')], [3, 'abcde']);

  await client.bulkCreateTasks({ body: { tasks: Array(20).fill({ title: 'x' }) } });
  const sizes = (await titles(pages(client.listTasks, {}), (page) => page)).map((text) => text.length);
  t.strictSame(sizes, [20, 5], 'at the default limit');
});

t.test('isChangeOf holds for a present object of that type', async (t) => {
  const client = await inNewWorkspace();
  const kept = await client.createTask({ body: { title: 'Weed' } });
  const dropped = await client.createTask({ body: { title: 'Mow' } });
  const { next_since: since } = await client.listChanges();
  await client.updateTask({ id: kept.id, body: { tags: ['beds'] } });
  await client.deleteTask(dropped);
  const { data } = await client.listChanges({ since });
  const idsOf = (type) => data.filter((change) => isChangeOf(change, type)).map(({ id }) => id);
  t.ok(data.some(({ id, deleted }) => id === dropped.id && deleted));
  t.strictSame(idsOf('task'), [kept.id]);
  t.equal(idsOf('tag').length, 1);
  t.strictSame(idsOf('project'), []);
});

t.test('events start from a token, and end on an abort or a refusal', async (t) => {
  const client = await inNewWorkspace();
  const { next_since: since } = await client.listChanges();
  await client.createTask({ body: { title: 'Before' } });
  const stop = new AbortController();
  const stream = events(client, { since, signal: stop.signal });
  t.equal((await stream.next()).value.change.task.title, 'Before');
  await client.createTask({ body: { title: 'After' } });
  t.equal((await stream.next()).value.change.task.title, 'After');
  const waiting = stream.next();
  stop.abort();
  t.equal((await waiting).done, true);
  await t.rejects(events(anonymous).next(), { status: 401 });
});

t.test('a write whose answer is lost happens once', async (t) => {
  let tries = 0;
  const lossy = async (request) => {
    const response = await fetch(request);
    if (++tries === 1) throw new TypeError('fetch failed');
    return response;
  };
  await createClient({ baseUrl, token, fetch: lossy }).createTask({ body: { title: 'Once' } });
  t.equal(tries, 2);
  t.equal((await personal.listTasks({ search: 'Once' })).length, 1);
});

t.test("an edit whose answer is lost does not overwrite someone's later one", async (t) => {
  const { id } = await personal.createTask({ body: { title: 'Old' } });
  let tries = 0;
  const lossy = async (request) => {
    const response = await fetch(request);
    if (++tries > 1) return response;
    await personal.updateTask({ id, body: { title: 'Theirs' } });
    throw new TypeError('fetch failed');
  };
  const answer = await createClient({ baseUrl, token, fetch: lossy }).updateTask({
    id,
    body: { title: 'Mine' },
  });
  t.strictSame([tries, answer.title, (await personal.getTask({ id })).title], [2, 'Mine', 'Theirs']);
});

t.test('a conflict brings the task', async (t) => {
  const task = await personal.createTask({ body: { title: 'Theirs' } });
  const taskOf = (call) => call.catch((error) => [error.status, error.task]);
  const body = { title: 'Mine', expected: { title: 'Old' } };
  t.strictSame(await taskOf(personal.updateTask({ id: task.id, body })), [409, task]);
  t.strictSame(await taskOf(personal.deleteTask(task, { headers: { 'If-Match': '"7"' } })), [412, task]);
});

t.test('events tell the app of the cap on streams', async (t) => {
  const stop = new AbortController();
  const open = await Promise.all(
    Array.from({ length: 20 }, () => personal.streamEvents({}, { signal: stop.signal })),
  );
  const heard = [];
  function onError(error) {
    heard.push(error.problem.code);
    stop.abort();
  }
  t.equal((await events(personal, { signal: stop.signal, onError }).next()).done, true);
  t.strictSame([open.length, heard], [20, ['too_many_streams']]);
});
