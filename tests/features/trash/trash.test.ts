import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { writeBackup } from '../../../src/cli/commands/backup.ts';
import { restoreBackup } from '../../../src/cli/commands/restore.ts';
import { PASSWORD, setClock, startApi, UNKNOWN_ID } from '../../support/api.ts';
import { createDatabase, using } from '../../support/database.ts';
import { hasFields } from '../../support/has-fields.ts';
import { refusals } from '../../support/refusals.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { changesDuring, createTeam, isMemberDeletion, snapshot, walk } from '../../support/team.ts';

const api = await startApi(t);
const refuses = refusals(api.db);

const remove = (client, { id }, query = '') => client.must('DELETE', `/tasks/${id}${query}`);
const restore = (client, { id }) => client.create(`/trash/${id}/restore`);
const trashOf = async (client) => (await walk(client, '/trash?limit=1')).map(({ task }) => task.title);
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
const rowsWith = async (text) => (await snapshot(api.db)).filter((row) => row.includes(text));
/** An erased task's history entries stay, but must be empty. */
const tracesOf = async ({ id }) =>
  (await rowsWith(id)).filter((row) => !/^history.*,\{\},\{\},[\da-f-]{36},+\)$/.test(row));

/** A task with a subtask, which has a comment. */
async function treeOf(client, fields = {}) {
  const task = await client.create('/tasks', { title: 'Top', ...fields });
  const child = await client.create('/tasks', { title: 'Child', parent_id: task.id, completed: true });
  return { task, child, comment: await client.create(`/tasks/${child.id}/comments`, { body: 'Note' }) };
}

t.test('a deleted tree is gone from everything but the trash, and comes back whole', async (t) => {
  const user = await api.signUp();
  const { task, child, comment } = await treeOf(user, { tags: ['home'] });
  await user.create('/tasks', { title: 'Later' });
  const ids = [task.id, child.id, comment.id];

  const both = await changesDuring(user, async () => {
    const deletions = await changesDuring(user, () => remove(user, task));
    t.strictSame(
      deletions.filter(({ deleted }) => deleted).map(({ id }) => id),
      ids,
    );
    t.equal((await user.get(`/tasks/${child.id}`)).status, 404);
    hasFields(t, await user.read('/tasks/stats'), { total: 1, completed: 0 });
    t.notMatch((await user.get('/tasks/export')).text, 'Top');
    const { data } = await user.read('/trash');
    t.strictSame(data, [{ id: task.id, task, deleted_at: data[0].deleted_at, deleted_by_id: user.id }]);
    t.equal(
      (await user.post(`/trash/${child.id}/restore`)).status,
      404,
      'a subtask comes back only with its tree',
    );

    const send = () => user.post(`/trash/${task.id}/restore`, undefined, { 'idempotency-key': 'undo' });
    for (const answer of [await send(), await send()])
      hasFields(t, answer, { status: 200, headers: { etag: '"2"' } });
  });
  t.strictSame(
    both.filter(({ type }) => type !== 'tag').map(({ id, deleted }) => [id, deleted]),
    ids.map((id) => [id, false]),
  );
  t.strictSame(
    (await walk(user, '/v2/tasks?sort=position')).map(({ title }) => title),
    ['Top', 'Child', 'Later'],
  );
  t.strictSame(await walk(user, `/tasks/${child.id}/comments`), [{ ...comment, version: 2 }]);
  t.strictSame([await user.titles('tag=home'), await trashOf(user)], [['Top'], []]);
  hasFields(t, await user.read('/tasks/stats'), { total: 3, completed: 1 });
  t.equal((await user.post(`/trash/${task.id}/restore`)).status, 404);
});

t.test('a bulk delete makes one entry for each tree', async (t) => {
  const user = await api.signUp();
  const { task, child } = await treeOf(user);
  const other = await user.create('/tasks', { title: 'Other' });
  t.strictSame(await user.create('/tasks/bulk-delete', { ids: [child.id, task.id, other.id, other.id] }), {
    deleted: 3,
  });
  t.strictSame(await trashOf(user), ['Other', 'Top']);
  await restore(user, task);
  t.strictSame(await user.titles(), ['Child', 'Top']);
});

t.test('erasing leaves nothing of a task but its deletion', async (t) => {
  const user = await api.signUp();
  const keepsNothing = (await startApi(t, { url: api.url, env: { TRASH_DAYS: '0' } })).as(user.token);
  for (const [way, erase] of Object.entries({
    permanent: (task) => remove(user, task, '?permanent=true'),
    bulk: ({ id }) => user.create('/tasks/bulk-delete', { ids: [id], permanent: true }),
    'from the trash': (task) => remove(user, task).then(() => user.must('DELETE', `/trash/${task.id}`)),
    'TRASH_DAYS=0': (task) => remove(keepsNothing, task),
  })) {
    const { task, child } = await treeOf(user);
    await erase(task);
    hasFields(
      t,
      [...(await tracesOf(task)), ...(await tracesOf(child))],
      { length: 2, 0: /^deletions/, 1: /^deletions/ },
      way,
    );
  }
});

t.test('what has gone meanwhile becomes null, and tags keep up', async (t) => {
  const { id, admin, member } = await createTeam(api);
  const [kept, gone] = [
    await admin.create('/projects', { name: 'Kept' }),
    await admin.create('/projects', { name: 'Gone' }),
  ];
  const sectionIn = (project) => admin.create('/sections', { name: 'a', project_id: project.id });
  const [section, parent] = [await sectionIn(kept), await admin.create('/tasks', { title: 'Parent' })];
  const fields = {
    section_id: section.id,
    parent_id: parent.id,
    assignee_id: member.id,
    tags: ['a', 'b', 'c'],
  };
  const { task, child } = await treeOf(admin, fields);
  await admin.must('PATCH', `/tasks/${child.id}`, { section_id: (await sectionIn(gone)).id });
  await remove(admin, task);

  const [a, b] = await walk(admin, '/tags');
  await admin.must('PATCH', `/tags/${a.id}`, { name: 'z' });
  for (const url of [
    `/tags/${b.id}`,
    `/sections/${section.id}`,
    `/projects/${gone.id}`,
    `/tasks/${parent.id}`,
    `/workspaces/${id}/members/${member.id}`,
  ])
    await admin.must('DELETE', url);
  hasFields(t, await restore(admin, task), {
    project_id: kept.id,
    section_id: null,
    parent_id: null,
    assignee_id: null,
  });
  t.strictSame((await admin.read(`/tasks/${task.id}`)).tags, ['c', 'z']);
  hasFields(t, await admin.read(`/tasks/${child.id}`), {
    project_id: null,
    section_id: null,
    parent_id: task.id,
  });
});

t.test('a task returns under its parent, unless that would nest too deep', async (t) => {
  const user = await api.signUp();
  const chain = [];
  for (let depth = 0; depth < 5; depth++)
    chain.push(await user.create('/tasks', { title: 'a', parent_id: chain.at(-1)?.id }));
  const { task } = await treeOf(user, { parent_id: chain[3].id });
  await remove(user, task);
  t.equal((await restore(user, task)).parent_id, chain[3].id);
  await remove(user, task);
  await user.must('PATCH', `/tasks/${chain[0].id}`, {
    parent_id: (await user.create('/tasks', { title: 'Above' })).id,
  });
  t.strictSame(await restore(user, task), await user.read(`/tasks/${task.id}`));
  t.equal((await user.read(`/tasks/${task.id}`)).parent_id, null);
});

t.test('whoever may delete a task may see, restore and erase it', async (t) => {
  const { admin, member } = await createTeam(api);
  const own = await member.create('/tasks', { title: 'Own' });
  const mixed = await member.create('/tasks', { title: 'Mixed' });
  await admin.create('/tasks', { title: 'Under it', parent_id: mixed.id });
  const others = await admin.create('/tasks', { title: 'Others' });
  for (const task of [own, mixed, others]) await remove(admin, task);
  t.strictSame([await trashOf(admin), await trashOf(member)], [['Others', 'Mixed', 'Own'], ['Own']]);
  for (const { id } of [mixed, others]) {
    await refuses(t, () => member.post(`/trash/${id}/restore`), undefined, 403);
    await refuses(t, () => member.delete(`/trash/${id}`), undefined, 403);
  }
  await refuses(t, () => api.as(admin.token).post(`/trash/${own.id}/restore`), undefined, 404);
  t.equal((await restore(member, own)).owner_id, member.id);
});

t.test('erasing an account or a workspace reaches the trash', async (t) => {
  const { id, admin, member } = await createTeam(api);
  const { task, child } = await treeOf(member, { assignee_id: member.id });
  await remove(member, task);
  await member.create('/auth/delete-account', { password: PASSWORD });
  t.strictSame((await rowsWith(member.id)).map(isMemberDeletion), [true]);
  hasFields(t, (await admin.read('/trash')).data[0], {
    deleted_by_id: null,
    task: { owner_id: null, assignee_id: null },
  });
  await restore(admin, task);
  hasFields(t, await walk(admin, `/tasks/${child.id}/comments`), [{ author_id: null, body: 'Note' }]);
  await remove(admin, task);
  await admin.must('DELETE', `/workspaces/${id}`);
  t.strictSame(await rowsWith(id), []);
});

t.test('an import ignores the trash, and a restore works after it', async (t) => {
  const user = await api.signUp();
  const importFile = () => user.create('/tasks/import', `id,title\n${UNKNOWN_ID},From a file`);
  await importFile();
  const [first] = await user.read('/tasks');
  await remove(user, first);
  await restore(user, first);
  hasFields(t, await importFile(), { created: 0 }, 'a restored task is known again');
  await remove(user, first);
  hasFields(t, await importFile(), { created: 1 });
  await restore(user, first);
  t.strictSame(await user.titles(), ['From a file', 'From a file']);
});

t.test('a task expires after TRASH_DAYS, and its id stays taken for as long as it is kept', async (t) => {
  const user = await api.signUp();
  const [old, recent] = [await treeOf(user, { title: 'Old' }), await treeOf(user, { title: 'Recent' })];
  for (const [{ task }, instant] of [
    [old, daysAgo(30.1)],
    [recent, daysAgo(29.9)],
  ]) {
    await t.test(task.title, async (t) => {
      setClock(t, instant);
      t.equal((await user.delete(`/tasks/${task.id}`)).status, 204);
    });
  }
  t.strictSame(await trashOf(user), ['Recent']);
  t.equal((await user.post(`/trash/${old.task.id}/restore`)).status, 404);
  await api.db.deleteFrom('deletions').where('workspace_id', '=', old.task.workspace_id).execute();
  await api.app.jobs.runOnce();
  t.strictSame([await tracesOf(old.child), await trashOf(user)], [[], ['Recent']]);
  for (const { id } of Object.values(recent))
    t.equal((await user.post('/tasks', { id, title: 'a' })).status, 409);
});

t.test('the trash outlasts a backup, after which a restored task skips the lost versions', async (t) => {
  const user = await api.signUp();
  const { task } = await treeOf(user);
  await remove(user, task);
  const [file, url] = [join(scratchFolder(t), 'backup'), await createDatabase(t)];
  await writeBackup(api.db, () => createWriteStream(file));
  await using(url, (db) => restoreBackup(db, createReadStream(file), {}));
  const later = (await startApi(t, { url })).as(user.token);
  t.ok((await restore(later, task)).version > 10_000);
  t.strictSame(await later.titles(), ['Child', 'Top']);
});
