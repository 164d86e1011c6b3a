import t from 'tap';
import { startApi } from '../support/api.ts';
import { walk } from '../support/team.ts';

const api = await startApi(t);
const user = await api.signUp();
const counts = async () =>
  Object.fromEntries((await walk(user, '/tags?limit=2')).map((tag) => [tag.name, tag.task_count]));
const tagNamed = async (name) => (await walk(user, '/tags')).find((tag) => tag.name === name);

const both = await user.create('/tasks', { title: 'Both', tags: ['Zoo', 'Été', 'ÉTÉ', 'apple'] });
const one = await user.create('/tasks', { title: 'One', tags: ['zoo'] });
await user.create('/tasks', { title: 'None' });

t.test('a name is one tag whatever its case, and tags are sorted', async (t) => {
  t.strictSame([both.tags, one.tags], [['apple', 'Été', 'Zoo'], ['Zoo']]);
  t.strictSame(Object.entries(await counts()), [
    ['apple', 1],
    ['Été', 1],
    ['Zoo', 2],
  ]);
  t.has(await user.post('/tags', { name: 'ZOO' }), { status: 409, body: { code: 'tag_exists' } });
  t.has(await user.patch(`/tasks/${one.id}`, { tags: ['ZOO'] }), { body: { version: 1 } });
});

t.test('filters', async (t) => {
  t.strictSame(await user.titles('tag=zoo&tag=apple'), ['Both']);
  t.strictSame(await user.titles('tag=zoo&tag=apple&tag_mode=any'), ['One', 'Both']);
  t.strictSame(await user.titles('not_tag=apple'), ['None', 'One']);
});

t.test('a new name shows on the tasks and raises their version, and a colour does not', async (t) => {
  const url = `/tags/${(await tagNamed('Zoo')).id}`;
  t.equal((await user.patch(url, { name: 'APPLE' })).status, 409);
  t.has(await user.must('PATCH', url, { color: '#00ff00' }), { name: 'Zoo', color: '#00ff00' });
  await user.must('PATCH', url, { name: 'Aquarium' });
  t.hasStrict(await user.read(`/tasks/${both.id}`), { tags: ['apple', 'Aquarium', 'Été'], version: 2 });
  t.strictSame(await user.titles('tag=aquarium'), ['One', 'Both']);
  t.strictSame(await counts(), { apple: 1, Aquarium: 2, Été: 1 });
});

t.test('deleting a tag keeps its tasks, and counts follow', async (t) => {
  await user.must('DELETE', `/tags/${(await tagNamed('Aquarium')).id}`);
  t.strictSame((await user.read(`/tasks/${one.id}`)).tags, []);
  await user.patch(`/tasks/${one.id}`, { tags: ['apple', 'NULL', 'a,"b\\'] });
  await user.delete(`/tasks/${both.id}`);
  t.strictSame(await counts(), { apple: 1, 'a,"b\\': 1, NULL: 1, Été: 0 });
});
