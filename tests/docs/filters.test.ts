// Runs each filter of the manual's page on filters, and checks its table of fields.
import t from 'tap';
import { FIELDS } from '../../src/filter/fields.ts';
import { queryString, setClock, startApi } from '../support/api.ts';
import { createTeam } from '../support/team.ts';
import { read } from './pages.ts';

/** The cells of each row of the table under a heading. */
function tableUnder(heading) {
  const section = read('docs/guides/filters.md').split(`## ${heading}\n`)[1].split('\n## ')[0];
  return section
    .match(/^\|.*/gm)
    .slice(2)
    .map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}

const api = await startApi(t);
const { admin, member } = await createTeam(api);
const list = (code) => admin.get(`/v2/tasks?${queryString({ filter: code.slice(1, -1), sort: 'title' })}`);

setClock(t, '2027-01-20T12:00:00Z');
const project_id = (await admin.create('/projects', { name: 'House' })).id;
const archived = (await admin.create('/projects', { name: 'Old', archived: true })).id;
await admin.create('/tasks', { title: 'Stale', project_id, assignee_id: admin.id });
setClock(t, '2027-03-03T12:00:00Z');
const repeat = { due_date: '2027-04-01', recurrence: { rule: 'FREQ=MONTHLY' } };
const tasks = [
  { title: 'Late', due_date: '2027-03-02', tags: ['town'], assignee_id: member.id },
  { title: 'Ask the bank', priority: 'urgent', tags: ['waiting', 'town'] },
  { title: 'Soon', due_at: '2027-03-03T13:00:00Z', priority: 'high', project_id },
  { title: 'Saturday', due_date: '2027-03-06', assignee_id: admin.id, metadata: { ticket: 'T-42' } },
  { title: 'Send the invoice', completed: true, completed_at: '2027-02-28T12:00:00Z' },
  { title: 'Rent', project_id, assignee_id: admin.id, ...repeat },
  { title: 'Old rent', project_id: archived, ...repeat },
];
const [late] = (await admin.create('/tasks/bulk-create', { tasks })).data;
await admin.create(`/tasks/${late.id}/comments`, { body: 'The invoice came' });

const EXPECTED = {
  'What is pressing': ['Late', 'Soon'],
  'My week, and my undated tasks': ['Saturday', 'Stale'],
  'The next three days': ['Saturday'],
  'Due within two hours': ['Soon'],
  'Done last month': ['Send the invoice'],
  'Untouched for a month': ['Stale'],
  'What I have handed to others': ['Late'],
  'Not sorted yet': ['Saturday'],
  'Errands, but not the bank': ['Late'],
  'A word, also in comments': ['Late', 'Send the invoice'],
  "The task for another tool's item": ['Saturday'],
  'Repeats in running projects': ['Rent'],
};

t.test('each filter finds what its name says', async (t) => {
  const found = {};
  for (const [name, code] of tableUnder('Filters to copy'))
    found[name] = (await list(code)).body.data.map(({ title }) => title);
  t.strictSame(found, EXPECTED);
});

t.test('each mistake gets the message that is shown', async (t) => {
  for (const [code, message] of tableUnder('Mistakes'))
    t.equal((await list(code)).body.errors[0].msg, message);
});

t.test('every field is listed', async (t) => {
  const listed = tableUnder('Fields').flatMap(([names]) => names.match(/(?<=`)\w+/g));
  t.strictSame([...new Set(listed)].sort(), Object.keys(FIELDS).sort());
});
