import { randomBytes, randomInt } from 'node:crypto';
import { Readable } from 'node:stream';
import { Command, InvalidArgumentError } from 'commander';
import { randomPassword } from '../../features/accounts/passwords.ts';
import { startSession } from '../../features/accounts/sessions.ts';
import { createUser, findAccount } from '../../features/accounts/users.ts';
import { Contents } from '../../features/attachments/contents.ts';
import { insertAttachment } from '../../features/attachments/queries.ts';
import { openBucket } from '../../features/attachments/storage/bucket.ts';
import { Files } from '../../features/attachments/storage/files.ts';
import { insertField } from '../../features/fields/queries.ts';
import { insertProject } from '../../features/projects/queries.ts';
import { insertSection } from '../../features/sections/queries.ts';
import type { Task, TaskInput } from '../../features/tasks/fields.ts';
import { getTask } from '../../features/tasks/read.ts';
import { editCommand } from '../../features/tasks/write/decide.ts';
import { createTasks, editTask, moveTask } from '../../features/tasks/write/plain.ts';
import { createTags, insertTasks } from '../../features/tasks/write/store.ts';
import { newTask } from '../../features/tasks/write/task.ts';
import { removeTasks } from '../../features/trash/delete.ts';
import { insertView } from '../../features/views/queries.ts';
import { newId } from '../../lib/ids.ts';
import { addDays, DAY_MS } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { restrictWorkspace } from '../../platform/workspace/restrict.ts';
import { type Write, type Writer, writeWorkspace } from '../../platform/workspace/write.ts';
import { withStorage } from '../with-storage.ts';

const MAX_TASKS = 1_000_000;

function parseTaskCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_TASKS) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number up to ${MAX_TASKS}.`);
}

export const demoCommand = new Command('demo')
  .description('create an account with sample tasks')
  .option('--tasks <count>', 'how many tasks to create', parseTaskCount, 200)
  .action(({ tasks }: { tasks: number }) =>
    withStorage(
      async ({ db }, config) => {
        const { HOST, PORT, BASE_PATH } = config;
        const { username, password, token } = await createDemoAccount(
          db,
          new Files(db, openBucket(config)),
          tasks,
        );
        const host = ['0.0.0.0', '::'].includes(HOST) ? 'localhost' : HOST.includes(':') ? `[${HOST}]` : HOST;
        console.log(`Created an account with ${tasks} tasks.

  Username: ${username}
  Password: ${password}

With the service running, try:

  curl -H 'Authorization: Bearer ${token}' 'http://${host}:${PORT}${BASE_PATH}/tasks?completed=false&limit=3'`);
      },
      { needsData: false },
    ),
  );

const BATCH_SIZE = 2000;

async function createDemoAccount(db: Database, files: Files, taskCount: number) {
  const username = `demo-${randomBytes(3).toString('hex')}`;
  const password = randomPassword();
  await createUser(db, { username, email: `${username}@example.com`, password });
  const account = await findAccount(db, username);
  if (!account) throw new Error('The demo account was deleted while it was being made.');

  const writer = { workspaceId: account.personalWorkspaceId, userId: account.id, credentialId: null };
  await restrictWorkspace(db, writer);
  const choreId = await writeWorkspace(db, writer, async (write) => {
    await createTags(write, SAMPLE_TAGS);
    for (const field of SAMPLE_FIELDS) await insertField(write, field);
    for (const view of SAMPLE_VIEWS) await insertView(write, view);
    const choreId = taskCount >= CHORE_COUNT ? await addChores(write) : undefined;
    const sections = new Map<string, Schemas['Section'][]>();
    for (const name of SAMPLE_PROJECTS) sections.set(name, await addBoard(write, name));
    for (let left = taskCount - (choreId ? CHORE_COUNT : 0); left > 0; left -= BATCH_SIZE) {
      await insertTasks(
        write,
        Array.from({ length: Math.min(left, BATCH_SIZE) }, () => sampleTask(write, sections)),
      );
    }
    return choreId;
  });
  if (choreId) await attachReadings(db, files, writer, choreId);
  return { username, password, token: (await startSession(db, { id: account.id }))?.access_token };
}

/** Creates a project, and returns its sections. */
async function addBoard(write: Write, name: string): Promise<Schemas['Section'][]> {
  const { id: project_id } = await insertProject(write, { name, private: name === 'Finance' });
  const sections = [];
  for (const name of SAMPLE_SECTIONS) sections.push(await insertSection(write, { project_id, name }));
  return sections;
}

/** How many live tasks `addChores` leaves. */
const CHORE_COUNT = 6;

/**
 * A board that has been used: repeats, reminders, a dependency, a finished occurrence, a dragged card and a task in the
 * trash. Returns the id of the task to read the meters.
 */
async function addChores(write: Write): Promise<string> {
  const project = await insertProject(write, { name: 'Chores', color: '#2e7d32' });
  const weekly = await insertSection(write, { project_id: project.id, name: 'Every week' });
  const monthly = await insertSection(write, { project_id: project.id, name: 'Every month' });
  const today = write.now.slice(0, 10);
  const [plants, rent, meters, mistake] = [newId(), newId(), newId(), newId()];
  const chores: TaskInput[] = [
    {
      id: plants,
      title: 'Water the plants',
      section_id: weekly.id,
      due_date: today,
      recurrence: { rule: 'FREQ=WEEKLY' },
    },
    { title: 'Turn the lemon tree', section_id: weekly.id, parent_id: plants },
    {
      id: rent,
      title: 'Pay the rent',
      section_id: monthly.id,
      start_date: addDays(today, 1),
      blocked_by: [meters],
      due_at: `${addDays(today, 3)}T09:00:00.000Z`,
      recurrence: { rule: 'FREQ=MONTHLY', tz: 'Europe/Lisbon' },
      reminders: [{ before_minutes: 60 }],
    },
    {
      id: meters,
      title: 'Read the meters',
      section_id: monthly.id,
      due_date: addDays(today, 1),
      recurrence: { rule: 'FREQ=MONTHLY', from: 'completion' },
      // So that the inbox soon has something in it.
      reminders: [{ at: new Date(Date.parse(write.now) + 60_000).toISOString() }],
    },
    { id: mistake, title: 'Defrost the freezer', section_id: monthly.id },
  ];
  await createTasks(write, chores, () => []);
  await editTask(write, editCommand(plants, { completed: true }), ['completed']);
  await moveTask(write, await getTask(write.scope, meters), { before_id: rent });
  await removeTasks(write, [mistake], 'trash', () => []);
  return meters;
}

async function attachReadings(db: Database, files: Files, writer: Writer, task_id: string): Promise<void> {
  const bytes = Buffer.from('meter,last reading\nwater,412\npower,18250\n');
  const contents = new Contents();
  contents.add(bytes);
  const fields = { task_id, name: 'readings.csv', ...(await contents.describe('text/csv')) };
  await files.withNewFile(writer.workspaceId, Readable.from([bytes]), (file) =>
    writeWorkspace(db, writer, (write) => insertAttachment(write, file, fields)),
  );
}

const AREAS = [
  {
    name: 'Website',
    verbs: ['Redesign', 'Proofread', 'Speed up', 'Translate', 'Test', 'Fix the layout of'],
    things: [
      'the pricing page',
      'the sign-up form',
      'the help centre',
      'the checkout',
      'the newsletter archive',
    ],
    notes: ['Check it on a small phone too.', 'Two customers wrote in about this.', 'The draft is ready.'],
  },
  {
    name: 'Café',
    verbs: ['Order', 'Count', 'Compare prices for', 'Find a new supplier of', 'Make room for'],
    things: ['espresso beans', 'oat milk', 'takeaway cups', 'crème fraîche', 'rye flour', 'table linen'],
    notes: ['We ran out last Saturday.', 'Ask about the 10% discount.', 'Deliveries come before eight.'],
  },
  {
    name: 'Home',
    verbs: ['Clean', 'Repair', 'Repaint', 'Measure', 'Get a quote for'],
    things: [
      'the garden gate',
      'the kitchen window',
      'the bike shed',
      'the balcony rail',
      'the attic stairs',
    ],
    notes: ['Needs a dry weekend.', 'The tools are in the cellar.', 'Take photos first.'],
  },
  {
    name: 'Finance',
    verbs: ['Review', 'File', 'Approve', 'Send off', 'Reconcile'],
    things: [
      'the VAT return',
      'the travel expenses',
      'the payroll run',
      'the rent invoice',
      'the insurance claim',
    ],
    notes: ['Receipts are in the blue folder.', 'The totals were 45 € apart.', 'Keep a signed copy.'],
  },
];

const SAMPLE_PROJECTS = AREAS.map(({ name }) => name);
const SAMPLE_SECTIONS = ['This week', 'Next', 'Later'];
const SAMPLE_TAGS = ['errand', 'quick', 'someday', 'waiting'];
const SAMPLE_SIZES = ['Small', 'Medium', 'Large'].map((name) => ({ key: name.toLowerCase(), name }));
const SAMPLE_FIELDS: Schemas['FieldCreate'][] = [
  { key: 'cost', name: 'Cost', type: 'number' },
  { key: 'size', name: 'Size', type: 'select', options: SAMPLE_SIZES },
];
const SAMPLE_VIEWS: Schemas['ViewCreate'][] = [
  {
    name: 'Pressing',
    filter: 'not completed and (overdue or priority >= "high") and tag != "waiting"',
    sort: ['-priority', 'due'],
    shared: true,
  },
  {
    name: 'Done this month',
    filter: 'completed_at = this_month',
    sort: ['-completed_at'],
    group_by: 'project',
  },
];

function pick<T>(choices: T[]): T {
  const choice = choices[randomInt(choices.length)];
  if (choice === undefined) throw new Error('There is nothing to pick from.');
  return choice;
}

/** A task from the last three months. The older it is, the likelier it is done. */
function sampleTask(write: Write, sectionsByProject: Map<string, Schemas['Section'][]>): Task {
  const area = pick(AREAS);
  const section = pick(sectionsByProject.get(area.name) ?? []);
  const age = Math.random() ** 2;
  const created = Date.parse(write.now) - age * 90 * DAY_MS;
  const completed = Math.random() < 0.2 + 0.7 * age;
  const touched = Math.min(created + Math.random() * 5 * DAY_MS * age, Date.parse(write.now));
  return {
    ...newTask(write, {
      title: `${pick(area.verbs)} ${pick(area.things)}`,
      description: Math.random() < 0.6 ? pick(area.notes) : null,
      completed,
      priority: pick(['none', 'none', 'none', 'low', 'medium', 'medium', 'high', 'urgent']),
      due_date:
        Math.random() < 0.5 ? addDays(new Date(created).toISOString().slice(0, 10), randomInt(60)) : null,
      estimate_minutes: pick([null, null, 15, 30, 60, 240]),
      fields: {
        cost: pick([null, null, 20, 150]),
        size: pick([null, ...SAMPLE_SIZES.map(({ key }) => key)]),
      },
      tags: SAMPLE_TAGS.filter(() => Math.random() < 0.2),
      project_id: section.project_id,
      section_id: section.id,
    }),
    created_at: new Date(created).toISOString(),
    updated_at: new Date(touched).toISOString(),
    completed_at: completed ? new Date(touched).toISOString() : null,
  };
}
