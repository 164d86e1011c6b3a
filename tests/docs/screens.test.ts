// Runs each request of the manual's table of screens.
import t from 'tap';
import { setClock, startApi } from '../support/api.ts';
import { createTeam } from '../support/team.ts';
import { differences } from './examples.ts';
import { requestFor, SCREENS } from './screens.ts';

const api = await startApi(t);
setClock(t, '2027-03-03T12:00:00Z');
const { admin, member, viewer } = await createTeam(api);
const create = async (url, body) => (await admin.create(url, body)).id;

const garden = await create('/projects', { name: 'Garden' });
const house = await create('/projects', { name: 'House' });
const old = await create('/projects', { name: 'Old', archived: true });
const todo = await create('/sections', { name: 'To do', project_id: garden });
const done = await create('/sections', { name: 'Done', project_id: garden });

const milk = await create('/tasks', { title: 'Buy milk', tags: ['town'] });
const sow = await create('/tasks', {
  title: 'Sow',
  section_id: todo,
  assignee_id: member.id,
  due_date: '2027-03-05',
});
await create(`/tasks/${sow}/comments`, { body: 'After the frost' });
const sweeps = Array.from({ length: 21 }, (_, n) => `Sweep ${n}`);
await admin.create('/tasks/bulk-create', {
  tasks: [
    {
      title: 'Paint',
      project_id: house,
      assignee_id: admin.id,
      due_at: '2027-03-04T23:30:00Z',
      tags: ['town'],
    },
    { title: 'Forgotten', project_id: old, due_date: '2027-04-01' },
    {
      title: 'Soak',
      parent_id: sow,
      project_id: house,
      completed: true,
      completed_at: '2027-02-28T23:00:00Z',
    },
    ...sweeps.map((title, n) => ({
      title,
      section_id: done,
      completed: true,
      completed_at: `2027-02-01T10:${10 + n}:00Z`,
    })),
  ],
});

const values = {
  PROJECT: garden,
  OTHER_PROJECT: house,
  USER: member.id,
  OTHER_USER: admin.id,
  TASK: milk,
  OTHER_TASK: sow,
  MONDAY: '2027-03-01',
  MONTH: '2027-03-01',
  NEXT_MONTH: '2027-04-01',
};
const BOARD = 'A board, or a project with headings';
values.CURSOR = (await viewer.read(requestFor(BOARD, values))).data[1].next_cursor;

const titled = (titles) => titles.map((title) => ({ title }));
const list = (...titles) => ({ data: titled(titles) });
const counts = (...pairs) => ({ data: pairs.map(([key, count]) => ({ key, count, tasks: [] })) });

const EXPECTED = {
  Inbox: list('Buy milk'),
  Unassigned: list('Forgotten', 'Buy milk'),
  Someday: list('Buy milk'),
  'Today and upcoming': list('Sow', 'Paint'),
  Logbook: list('Soak', ...sweeps.slice(2).reverse()),
  'Done this week': list('Soak'),
  [BOARD]: {
    data: [
      { key: todo, count: 1, completed: 0, tasks: titled(['Sow']), next_cursor: null },
      { key: done, count: 21, completed: 21, tasks: titled(sweeps.slice(0, 20)) },
    ],
    total: 22,
  },
  "One column's next page": {
    data: [{ key: done, count: 21, tasks: titled(['Sweep 20']), next_cursor: null }],
  },
  'Badges for projects': counts([garden, 1], [house, 1], [old, 1], [null, 1]),
  'Badges for tags': counts(['town', 2], [null, 2]),
  "A calendar's month": counts(['2027-03-05', 2]),
  Workload: counts([admin.id, 1], [member.id, 1], [null, 2]),
  'Rows with an avatar, "2/5" and comments': {
    data: [
      { title: 'Forgotten' },
      { title: 'Paint', assignee: { username: admin.username } },
      {
        title: 'Sow',
        assignee: { username: member.username },
        counts: { subtasks: 1, completed_subtasks: 1, comments: 1 },
      },
      { title: 'Buy milk' },
    ],
  },
  'A folder of projects': list('Paint', 'Sow'),
  'Several people': list('Paint', 'Sow'),
  'A known set': list('Sow', 'Buy milk'),
  "A project's statistics": { total: 22, completed: 21 },
  "A person's statistics": { total: 1, pending: 1 },
  'The search box': list('Buy milk'),
};

t.test('each screen shows what its name says', async (t) => {
  t.strictSame([...SCREENS.keys()], Object.keys(EXPECTED), 'every screen has an answer here');
  for (const [screen, expected] of Object.entries(EXPECTED)) {
    const { text } = await viewer.get(requestFor(screen, values));
    t.strictSame(differences({ language: 'json', text: JSON.stringify(expected) }, text), [], screen);
  }
});
