import { sql } from 'kysely';
import t from 'tap';
import { queryString, startApi } from '../../support/api.ts';
import { seedTasks, userWithTexts } from '../../support/seed.ts';

const api = await startApi(t);

const cases = [
  { text: 'Тест', finds: ['тест', 'ЕС', 'т'] },
  { text: 'мой', finds: ['ОЙ', 'мои\u0306'], misses: ['мои'] },
  { text: 'Café crème', finds: ['cafe', 'CAFÉ', 'cafe\u0301 c', 'e c'], misses: [' cafe'] },
  { text: 'Re\u0301sume\u0301', finds: ['résumé', 'resume'] },
  { text: 'Łódź og Søren', finds: ['lodz', 'soren'] },
  { text: 'Straße', finds: ['STRASSE', 'straẞe'] },
  { text: 'ΟΔΟΣ', finds: ['οδος', 'οδοσ', 'Σ'] },
  { text: 'İstanbul', finds: ['istanbul'] },
  { text: '预订会议室', finds: ['会议', '室', '议室', '订会议'], misses: ['会室'] },
  { text: '한국어', finds: ['국'], misses: ['하'] },
  { text: 'something3', misses: ['_3', '%3', 'some%'] },
  { text: '100% a_b C:\\dir', finds: ['%', '0% ', '_', '\\', ':\\d'], misses: ['\\\\'] },
  { text: "it’s 'quoted' & !(x|y):*", finds: ['’', "'", "d' & !(", ':*'], misses: ["it's"] },
  {
    text: 'ends here',
    description: 'Goes on',
    finds: ['goes', 're', 'on'],
    misses: ['heregoes', 'here goes', 'herexgoes'],
  },
];

for (const filler of [0, 2100]) {
  t.test(filler ? 'through the index' : 'by scanning', async (t) => {
    const user = await userWithTexts(api, cases, filler);
    for (const { text, finds = [], misses = [] } of cases) {
      for (const search of [...finds, ...misses]) {
        const titles = await user.titles(queryString({ search }));
        t.equal(titles.includes(text), finds.includes(search), `"${search}" in "${text}"`);
      }
    }
    t.equal(
      api.statements.findLast(({ sql }) => sql.includes('search_text')).sql.includes('search_keys'),
      filler > 0,
      'the way that this test is about',
    );
  });
}

t.test('search follows an edit', async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/tasks', { title: 'Before', description: 'ﬃ'.repeat(20_000) });
  await user.patch(`/tasks/${id}`, { title: 'After' });
  t.strictSame([await user.titles('search=before'), await user.titles('search=after')], [[], ['After']]);
});

t.test(
  'a workspace that grows large is indexed bit by bit, and is searched rightly all the while',
  async (t) => {
    const user = await api.signUp();
    const seeded = await seedTasks(api.db, user, 2000, (n) => ({ title: `Old ${n}.` }));
    const indexed = async () =>
      (await sql`select from task_search where workspace_id = ${seeded[0].workspace_id}`.execute(api.db)).rows
        .length;
    t.equal(await indexed(), 0, 'a small workspace pays for no index');
    await user.create('/tasks', { title: 'New' });
    t.equal(await indexed(), 12, 'and no single write pays for all of it');

    for (const { id } of [seeded[0], seeded[1999]]) await user.patch(`/tasks/${id}`, { title: 'Reworded' });
    for (const { id } of [seeded[1], seeded[1998]]) await user.delete(`/tasks/${id}`);
    const usedIndex = () => api.statements.splice(0).some(({ sql }) => sql.includes('search_keys'));
    const ways = [];
    for (let round = 1; round <= 8; round++) {
      await seedTasks(api.db, user, 300, () => ({ title: 'Filler' }));
      usedIndex();
      const found = await Promise.all(
        ['reworded', 'old 0.', 'old 1.', 'old 1000.', 'new'].map((term) => user.titles(`search=${term}`)),
      );
      t.strictSame(found, [['Reworded', 'Reworded'], [], [], ['Old 1000.'], ['New']]);
      ways.push(usedIndex());
    }
    t.strictSame([ways[0], ways.at(-1)], [false, true]);
    t.equal(await indexed(), 1999 + 8 * 300);
  },
);

t.test('titles sort as in a dictionary', async (t) => {
  const user = await api.signUp();
  for (const title of ['Zebra', 'apple', 'Éclair']) await user.create('/tasks', { title });
  t.strictSame(await user.titles('sort_by=title&order=asc'), ['apple', 'Éclair', 'Zebra']);
});
