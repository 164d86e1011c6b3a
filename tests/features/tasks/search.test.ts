import t from 'tap';
import { queryString, startApi } from '../../support/api.ts';
import { userWithTexts } from '../../support/seed.ts';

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

t.test('titles sort as in a dictionary', async (t) => {
  const user = await api.signUp();
  for (const title of ['Zebra', 'apple', 'Éclair']) await user.create('/tasks', { title });
  t.strictSame(await user.titles('sort_by=title&order=asc'), ['apple', 'Éclair', 'Zebra']);
});
