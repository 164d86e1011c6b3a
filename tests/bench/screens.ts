// Times the manual's table of screens in a small workspace and a large one, and what `q` adds to a write.
import { sql } from 'kysely';
import { addDays, DAY_MS, mondayOf } from '../../src/lib/time/zones.ts';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { requestFor, SCREENS } from '../docs/screens.ts';
import { startApi } from '../support/api.ts';
import { using } from '../support/database.ts';
import { seedTasks } from '../support/seed.ts';
import { createTeam } from '../support/team.ts';
import { withRig } from './rig.ts';
import { startTaskwright } from './speed/contenders.ts';
import { call, medianTimes, printTable } from './speed/measure.ts';
import { seededRandom, taskText, zipf } from './text.ts';

const SIZES = [1000, 100_000];
const BATCH_SIZE = 1000;
const PROJECTS = 40;
const TAGS = 30;
const DAYS = 730;

const random = seededRandom(5);
const pick = (choices) => choices[zipf(random, choices.length)];
const daysAgo = (days) => new Date(Date.now() - days * DAY_MS).toISOString();

await withRig(async (rig) => {
  await using(rig.url, migrate);
  const api = await startApi(rig, { url: rig.url });
  const teams = [];
  for (const size of SIZES) teams.push(await fillTeam(api, size));
  await sql`vacuum analyze`.execute(api.db);
  const headersOf = ({ token, workspace }) => ({
    authorization: `Bearer ${token}`,
    'x-workspace-id': workspace,
  });
  const server = { ...(await startTaskwright(rig)), headersOf };

  const results = [];
  for (const screen of SCREENS.keys()) {
    const calls = teams.map((user) => () => call(server, { user, path: requestFor(screen, user.values) }));
    const [small, large] = await medianTimes(calls, { seconds: 3 });
    results.push({ Screen: screen, '1,000 tasks': small, '100,000 tasks': large });
  }
  printTable('Median ms of each screen', results);
  await measureWrites(server, teams.at(-1));
});

/** Two years of a team's work: nearly all of the older tasks are done, and a third of the projects are archived. */
async function fillTeam(api, size) {
  const { id, admin, member, viewer } = await createTeam(api);
  const people = [admin.id, member.id, viewer.id];
  const places = [];
  for (let n = 0; n < PROJECTS; n++) {
    const project = await admin.create('/projects', { name: `Project ${n}`, archived: n % 3 === 2 });
    const sections = [];
    for (const name of ['To do', 'Doing', 'Review', 'Done'])
      sections.push((await admin.create('/sections', { name, project_id: project.id })).id);
    places.push({ project_id: project.id, sections });
  }

  function task(age) {
    const { project_id, sections } = random() < 0.95 ? pick(places) : { project_id: null, sections: [null] };
    const due = daysAgo(age - random() * 30);
    return {
      ...taskText(random),
      ...(random() < (age > 30 ? 0.9 : 0.3) && {
        completed: true,
        completed_at: daysAgo(Math.max(0, age - random() * 20)),
      }),
      ...[{}, {}, { due_date: due.slice(0, 10) }, { due_at: due }][Math.floor(random() * 4)],
      created_at: daysAgo(age),
      project_id,
      section_id: pick(sections),
      assignee_id: random() < 0.7 ? pick(people) : null,
      tags: random() < 0.5 ? [`tag${zipf(random, TAGS)}`] : [],
    };
  }
  let latest = [];
  for (let done = 0; done < size; done += BATCH_SIZE)
    latest = await seedTasks(api.db, admin, BATCH_SIZE, (n) => task(DAYS * (1 - (done + n) / size)), id);

  const today = daysAgo(0).slice(0, 10);
  const month = `${today.slice(0, 8)}01`;
  const values = {
    PROJECT: places[0].project_id,
    OTHER_PROJECT: places[1].project_id,
    USER: people[0],
    OTHER_USER: people[1],
    TASK: latest[0].id,
    OTHER_TASK: latest[1].id,
    MONDAY: mondayOf(today),
    MONTH: month,
    NEXT_MONTH: `${addDays(month, 31).slice(0, 8)}01`,
  };
  values.CURSOR = (
    await admin.read(requestFor('A board, or a project with headings', values))
  ).data[0].next_cursor;
  return { token: admin.token, workspace: id, values };
}

/** Each pair has texts of the same kind, of which only the second needs its loose form stored and indexed. */
async function measureWrites(server, user) {
  const inScript = (letters) => (text) =>
    text.replace(/[a-z]/gi, (letter) => letters[letter.charCodeAt(0) % letters.length]);
  const pairs = {
    'English, with a curly apostrophe': [(text) => `é${text}`, (text) => `’${text}`],
    'Greek, beside Russian': [inScript('абвгдежзийклмнопрстуфхцч'), inScript('αάβγδεέζηθιίκλμνξοόπρστυ')],
  };
  const results = [];
  for (const [kind, styles] of Object.entries(pairs)) {
    for (const count of [1, 500]) {
      const calls = styles.map((style) => () => {
        const tasks = Array.from({ length: count }, () => taskText(random)).map(({ title, description }) => ({
          title: style(title),
          description: description && style(description),
        }));
        return call(server, {
          user,
          method: 'POST',
          path: '/tasks/bulk-create',
          body: JSON.stringify({ tasks }),
        });
      });
      const [plain, loose] = await medianTimes(calls, { most: 500, seconds: 8 });
      results.push({
        Text: kind,
        Tasks: count,
        'Without a loose form': plain,
        'With one': loose,
        Ratio: loose / plain,
      });
    }
  }
  printTable('Median ms to create tasks among 100,000', results);
}
