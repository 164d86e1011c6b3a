import { sql } from 'kysely';
import t from 'tap';
import { searchIndexJob } from '../../../src/features/tasks/search-index.ts';
import { startApi } from '../../support/api.ts';
import { seedTasks } from '../../support/seed.ts';

const api = await startApi(t);
const user = await api.signUp();
const seeded = await seedTasks(api.db, user, 2000, (n) => ({ title: `Old ${n}.` }));

const indexOneBatch = () => searchIndexJob(api.db).run(new AbortController().signal);
const rowsOf = async (query) => (await query.execute(api.db)).rows;
const indexed = () => rowsOf(sql`select task_id as id, search_text from task_search order by 1`);
const stored = () => rowsOf(sql`select id, search_text from tasks order by 1`);

async function search(...terms) {
  api.statements.length = 0;
  const found = await Promise.all(terms.map((term) => user.titles(`search=${term}&sort_by=title`)));
  return { found, usedIndex: api.statements.some(({ sql }) => sql.includes('search_keys')) };
}

t.test('a small workspace pays for no index', async (t) => {
  t.equal(await indexOneBatch(), false);
  t.strictSame(await search('old 1000.'), { found: [['Old 1000.']], usedIndex: false });
});

t.test('one that grows large is indexed batch by batch, and is searched rightly all the while', async (t) => {
  await seedTasks(api.db, user, 5000, () => ({ title: 'Filler' }));
  const ways = [];
  for (let round = 0; round < 8; round++) {
    const [reworded, deleted] = [seeded[round * 250], seeded[round * 250 + 1]];
    await user.must('PATCH', `/tasks/${reworded.id}`, { title: `Reworded ${round}.` });
    await user.must('DELETE', `/tasks/${deleted.id}`);
    await user.create('/tasks', { title: `New ${round}.` });
    const { found, usedIndex } = await search(
      `reworded ${round}.`,
      `new ${round}.`,
      reworded.title,
      deleted.title,
      'old 999.',
    );
    t.strictSame(found, [[`Reworded ${round}.`], [`New ${round}.`], [], [], ['Old 999.']]);
    ways.push(usedIndex);
    await indexOneBatch();
  }
  t.strictSame([ways[0], ways.at(-1)], [false, true]);
  t.equal(await indexOneBatch(), false);
  t.strictSame(await indexed(), await stored());
});

t.test('several processes share the work, and long texts make smaller batches', async (t) => {
  await seedTasks(api.db, user, 30, (n) => ({ title: `Long ${n}`, description: 'word '.repeat(4000) }));
  const before = (await indexed()).length;
  await indexOneBatch();
  t.equal((await indexed()).length - before, 9);
  const other = await startApi(t, { url: api.url });
  await Promise.all([api, other].map(({ app }) => app.jobs.runOnce()));
  await api.app.jobs.runOnce();
  t.strictSame(await indexed(), await stored());
});

t.test(
  'it does not wait for a write that is deleting a task, nor lose that task if the write fails',
  async (t) => {
    const { id } = await user.create('/tasks', { title: 'Nearly deleted' });
    const tx = await api.db.startTransaction().execute();
    await tx.deleteFrom('tasks').where('id', '=', id).execute();
    await indexOneBatch();
    await tx.rollback().execute();
    t.equal((await indexed()).length, (await stored()).length - 1);
    await indexOneBatch();
    t.strictSame(await indexed(), await stored());
  },
);
