import { sql } from 'kysely';
import { VOCABULARY } from '../text.ts';
import { assertAgreement } from './agreement.ts';
import { daysAgo } from './dataset.ts';
import { call, medianTimes, printTable } from './measure.ts';

async function deepCursor(ours, user) {
  let cursor = '';
  const { total } = (await call(ours, { user, path: '/tasks/stats' })).json();
  for (let seen = 0; seen < total * 0.9; seen += 100)
    cursor = (await call(ours, { user, path: `/v2/tasks?limit=100&cursor=${cursor}` })).json().next_cursor;
  return `/v2/tasks?cursor=${cursor}`;
}

/** The same request in the workspace of 100,000 tasks and in one of 1,000. */
export async function measureScaling({ users: [large, small], ours }) {
  const project = async (user, n) =>
    `/tasks?project_id=${(await call(ours, { user, path: '/projects' })).json().data[n].id}`;
  const sorts = ['created_at', 'updated_at', 'title', 'completed', 'priority', 'due'].flatMap((key) =>
    ['asc', 'desc'].flatMap((order) =>
      ['', '&completed=false'].map((rest) => [
        'Each sort and direction, with and without `completed`',
        () => `/tasks?sort_by=${key}&order=${order}${rest}`,
      ]),
    ),
  );
  const cases = [
    ...sorts,
    ...['tag00', 'tag05', 'tag29'].map((tag) => [
      'One tag: common, middling, rare',
      () => `/tasks?tag=${tag}`,
    ]),
    ...[0, 9].map((n) => ['One project: large, small', (user) => project(user, n)]),
    ...[
      [337, 330],
      [360, 330],
      [400, 35],
      [730, 365],
      [0, -7],
    ].map(([from, to]) => [
      'Due in a week, month or year; newest first',
      () => `/tasks?due_from=${daysAgo(from)}&due_before=${daysAgo(to)}`,
    ]),
    [
      'Due in a month, soonest first',
      () => `/tasks?due_from=${daysAgo(360)}&due_before=${daysAgo(330)}&sort_by=due&order=asc`,
    ],
    ['A cursor 90% deep', (user) => deepCursor(ours, user)],
    ['Statistics', () => '/tasks/stats'],
  ];
  const worst = new Map();
  for (const [name, pathFor] of cases) {
    const requests = [
      { user: small, path: await pathFor(small) },
      { user: large, path: await pathFor(large) },
    ];
    const [few, many] = await medianTimes(
      requests.map((request) => () => call(ours, request)),
      { seconds: 0.4 },
    );
    if (process.env.VERBOSE) console.log(requests[1].path.slice(0, 80), few.toFixed(2), many.toFixed(2));
    if (many / few > (worst.get(name)?.Ratio ?? 0))
      worst.set(name, { Request: name, '1,000 tasks': few, '100,000 tasks': many, Ratio: many / few });
  }
  printTable('Median ms by workspace size, for the worst of each kind', [...worst.values()]);
}

/** The first candidate that is in at least one of the large workspace's tasks, and in fewer than fill a page. */
async function rareTerm(db, { workspaceId }, candidates) {
  for (const term of candidates) {
    const { rows } =
      await sql`select from task_search where workspace_id = ${workspaceId} and strpos(search_text, fold_text(${term})) > 0 limit 20`.execute(
        db,
      );
    if (rows.length > 0 && rows.length < 20) return term;
  }
  throw new Error(`None of ${candidates.slice(0, 5)} and the like is rare.`);
}

/** Requests that both offer, side by side. */
export async function measureAgainstBaseline({ db, users, ours, baseline }) {
  const [large, small] = users;
  const common = VOCABULARY.slice(20, 48);
  const searches = {
    'a common word': 'review',
    'a middling word': VOCABULARY[150],
    'an uncommon word': VOCABULARY[600],
    'a rare word': await rareTerm(db, large, VOCABULARY.slice(25_001)),
    'no match': 'zeppelin',
    'a phrase of common words': await rareTerm(
      db,
      large,
      common.slice(1).map((word, n) => `${common[n]} ${word}`),
    ),
    'a phrase of the commonest words': 'to the',
    Cyrillic: await rareTerm(db, large, [
      'квартальный срочно',
      'срочно задача',
      'задача письмо',
      'письмо оплата',
    ]),
    'one letter, no match': 'z',
    'two letters, no match': 'zq',
    'two Chinese characters': await rareTerm(db, large, ['款计', '划准', '备发', '送检']),
  };
  const cases = [
    ...Object.entries(searches).map(([name, term]) => [`Search: ${name}`, `/tasks?search=${term}`]),
    ['Search: a common word, 100 tasks', '/tasks?search=review&limit=100'],
    ['First page', '/tasks'],
    ['Pending, oldest first', '/tasks?completed=false&order=asc'],
    ['By last change', '/tasks?sort_by=updated_at', 'updated_at'],
    ['By title', '/tasks?sort_by=title&order=asc', 'title'],
    ['`skip` to 90%', (user) => `/tasks?skip=${user === large ? 90_000 : 900}`],
    ['Statistics', '/tasks/stats'],
  ];

  const results = [];
  for (const [name, given, sortKey] of cases) {
    const times = [];
    for (const user of [large, small]) {
      const request = { user, path: typeof given === 'string' ? given : given(user) };
      // The baseline breaks no ties, so where there can be some, pages are compared by their sort key.
      const essence = sortKey && ((page) => page.map((task) => task[sortKey]));
      await assertAgreement(name, [ours, baseline], request, essence);
      times.push(await medianTimes([ours, baseline].map((server) => () => call(server, request))));
    }
    const [[own, usual], [ownSmall, usualSmall]] = times;
    results.push({
      Request: name,
      Taskwright: own,
      Baseline: usual,
      'Times as fast': usual / own,
      'The same at 1,000 tasks': usualSmall / ownSmall,
    });
  }
  printTable(`Median ms among 100,000 tasks. Terms: ${Object.values(searches).join(', ')}`, results);
  return { results, searches };
}

/** A plan cached for small workspaces must not slow the large one. `fresh` is a process that has served none. */
export async function measurePlanStability({ users, ours }, fresh, searches) {
  const terms = [searches['a common word'], searches['a rare word']];
  for (let start = 1; start < 320; start += 16) {
    await Promise.all(
      users.slice(start, start + 16).map(async (user) => {
        for (const term of terms) await call(ours, { user, path: `/tasks?search=${term}` });
      }),
    );
  }
  const results = [];
  for (const term of terms) {
    const request = { user: users[0], path: `/tasks?search=${term}` };
    const [before, after] = await medianTimes(
      [fresh, ours].map((server) => () => call(server, request)),
      { seconds: 2 },
    );
    results.push({ Search: term, 'Fresh connections': before, 'After 320 small workspaces': after });
  }
  printTable("The large workspace's search, median ms", results);
}
