// What the random filters of tests/features/tasks/language.property.test.ts, which also go to a store, leave out.
import t from 'tap';
import { FilterError } from '../../../src/client/store/index.ts';
import { queryString } from '../../support/api.ts';
import { walk } from '../../support/team.ts';
import { startService, titlesOf } from './support.ts';

const { api, syncedStore } = await startService(t);

t.test('text is matched and sorted as the service does it', async (t) => {
  const user = await api.signUp();
  const texts = [
    'Straße',
    'STRASSE',
    'Łódź',
    'lodz',
    'Οδός',
    'οδος',
    '２０２７',
    '2027',
    'Don’t',
    "don't",
    '3–5',
    '3-5',
    '❤️',
    '❤',
  ];
  texts.push(
    'soft\u00adhyphen',
    'softhyphen',
    'мой',
    'мои',
    '预订会议室',
    '会议',
    '👍🏽',
    '👍',
    'İstanbul',
    'istanbul',
    'e\u0301',
    'é',
  );
  texts.push(
    'ｶﾞｲﾄﾞ',
    'ガイド',
    'a  b',
    '"a\u00a0b"',
    'b a',
    'ﬁne',
    'fine',
    'Ärger',
    'Zebra',
    '10',
    '9',
    '_x',
  );
  await user.create('/tasks/bulk-create', { tasks: texts.map((title) => ({ title, tags: [title] })) });
  const { store } = await syncedStore(t, user);
  for (const filter of texts.flatMap((text) =>
    ['text ~', 'tag ='].map((test) => `${test} ${JSON.stringify(text)}`),
  ))
    t.strictSame(
      titlesOf(store.tasks({ filter })),
      titlesOf(await walk(user, `/v2/tasks?${queryString({ filter })}`)),
      filter,
    );
  t.strictSame(
    titlesOf(store.tasks({ sort: ['title'] })),
    titlesOf(await walk(user, '/v2/tasks?sort=title')),
  );
});

t.test('a view brings its filter and sort, and outlasts a field that it names', async (t) => {
  const user = await api.signUp();
  const field = await user.create('/fields', { key: 'size', name: 'Size', type: 'number' });
  await user.create('/tasks/bulk-create', {
    tasks: [2, 3, 1].map((size) => ({ title: `Of ${size}`, fields: { size } })),
  });
  const view = { name: 'Large', filter: 'fields.size != 1', sort: ['-field'], sort_field: 'size' };
  const { id: view_id } = await user.create('/views', view);
  const { store } = await syncedStore(t, user);
  t.strictSame(titlesOf(store.tasks({ view_id })), ['Of 3', 'Of 2']);
  t.strictSame(titlesOf(store.tasks({ view_id, filter: 'fields.size < 3' })), ['Of 2']);
  await user.must('DELETE', `/fields/${field.id}`);
  await store.synced();
  t.strictSame(store.tasks({ view_id }), await walk(user, `/v2/tasks?view_id=${view_id}`));
});

t.test('a mistake in a query is named', async (t) => {
  const user = await api.signUp();
  const { store } = await syncedStore(t, user);
  for (const filter of ['titel = "a"', 'due <', 'fields.size = 1']) {
    const { msg } = (await user.get(`/v2/tasks?${queryString({ filter })}`)).body.errors[0];
    const error = await Promise.resolve()
      .then(() => store.tasks({ filter }))
      .catch((thrown) => thrown);
    t.equal(error instanceof FilterError && error.describeIn(filter), msg);
  }
  t.throws(() => store.tasks({ filter: 'overdue or watcher_id = me' }), {
    message: /watcher_id, which only the service/,
    at: 11,
  });
  t.throws(() => store.tasks({ sort: ['size'] }), /size is no sort key/);
  t.throws(() => store.tasks({ sort: ['field'] }), /needs a sort_field/);
  t.throws(() => store.count({ tz: 'Mars' }), /Mars is no IANA time zone/);
  t.throws(() => store.count({ view_id: user.id }), /no view/);
});
