// The fields and their values come from the contract, so a new field is tested here without a new line.
import assert from 'node:assert/strict';
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import t from 'tap';
import { writeBackup } from '../../../src/cli/commands/backup.ts';
import { restoreBackup } from '../../../src/cli/commands/restore.ts';
import { copyRuleOf, TASK_FIELDS } from '../../../src/features/tasks/fields.ts';
import { addDays } from '../../../src/lib/time/zones.ts';
import { resolve } from '../../../src/platform/contract/document.ts';
import { startApi } from '../../support/api.ts';
import { validValue } from '../../support/arbitrary-values.ts';
import { contract } from '../../support/contract.ts';
import { createDatabase, using } from '../../support/database.ts';
import { scratchFolder } from '../../support/scratch.ts';

const seed = Number(process.env.SEED ?? 20260305);
const writable = Object.entries(contract.components.schemas.TaskCreate.properties).filter(
  // offline.test.ts has the fields that only a create or a PATCH can give.
  ([field]) => field in TASK_FIELDS && TASK_FIELDS[field].write !== 'generated',
);

/** The first release's fields. A PUT from a client of that release must not erase a later one. */
const RESET_BY_PUT =
  `title description completed priority due_date due_at tags project_id parent_id assignee_id
  metadata`.split(/\s+/);

const api = await startApi(t);
const user = await api.signUp();
const BLANK = { title: 'Blank' };
const blank = await user.create('/tasks', BLANK);

const project = await user.create('/projects', { name: 'Garden' });
const section = await user.create('/sections', { name: 'Beds', project_id: project.id });
await user.create('/fields', { key: 'deadline', name: 'Deadline', type: 'date' });
/** What a field may name by its id. A field that names another kind of thing needs one here. */
const knownIds = [project.id, section.id, blank.id, user.id];

/** Some fields are only valid together with another. */
const NEEDS = { section_id: { project_id: project.id }, recurrence: { due_date: '2026-03-05' } };
const withNeeds = (field, value) => ({ ...NEEDS[field], [field]: value });

/** The contract leaves these open. */
const BY_HAND = { fields: [{ deadline: '2026-03-05' }] };

/** A value that the service takes and that a blank task lacks. A list has one item, as the service may sort it. */
async function sampleOf(field, schema) {
  const candidates = (BY_HAND[field] ?? fc.sample(validValue(schema, knownIds), { seed, numRuns: 200 }))
    .map((value) => JSON.parse(JSON.stringify(value)))
    .filter(
      (value) => !isDeepStrictEqual(value, blank[field]) && !(Array.isArray(value) && value.length > 1),
    );
  for (const value of candidates) {
    const { status, body } = await user.post('/tasks', { ...BLANK, ...withNeeds(field, value) });
    // The service fills in the parts of an object that were left out.
    if (status === 201 && isDeepStrictEqual(body[field], value)) return { field, value, created: body };
  }
  assert.fail(`The service took no value for ${field}.`);
}

const samples = [];
for (const [field, schema] of writable) samples.push(await sampleOf(field, schema));

async function feedOf(client) {
  const { data, has_more } = await client.read('/changes?limit=500');
  assert.equal(has_more, false);
  return new Map(data.map((change) => [change.id, change[change.type]]));
}

const onBlankTask = (change) => async (fields) => change((await user.create('/tasks', BLANK)).id, fields);
const MERGE_PATCH = { 'content-type': 'application/merge-patch+json' };

const WAYS_IN = {
  create: (fields) => user.create('/tasks', { ...BLANK, ...fields }),
  PUT: onBlankTask((id, fields) => user.must('PUT', `/tasks/${id}`, { ...BLANK, ...fields })),
  PATCH: onBlankTask((id, fields) => user.must('PATCH', `/tasks/${id}`, fields)),
  'merge patch': onBlankTask((id, fields) => user.must('PATCH', `/tasks/${id}`, fields, MERGE_PATCH)),
  async 'bulk create'(fields) {
    return (await user.create('/tasks/bulk-create', { tasks: [{ ...BLANK, ...fields }] })).data[0];
  },
  'bulk update': onBlankTask(async (id, changes) => {
    await user.create('/tasks/bulk-update', { ids: [id], changes });
    return user.read(`/tasks/${id}`);
  }),
  'bulk merge patch': onBlankTask(async (id, changes) => {
    await user.must('POST', '/tasks/bulk-update', { ids: [id], changes }, MERGE_PATCH);
    return user.read(`/tasks/${id}`);
  }),
};

const byId = (tasks) => new Map(tasks.map((task) => [task.id, task]));

const WAYS_OUT = {
  'the first page': async () => byId(await user.read('/tasks?limit=100')),
  'a filtered list': async () => byId((await user.read(`/v2/tasks?limit=100&owner_id=${user.id}`)).data),
  'the feed': () => feedOf(user),
  async 'a restored backup'(t) {
    const [file, url] = [join(scratchFolder(t), 'backup'), await createDatabase(t)];
    await writeBackup(api.db, () => createWriteStream(file));
    await using(url, (db) => restoreBackup(db, createReadStream(file), {}));
    return feedOf((await startApi(t, { url })).as(user.token));
  },
};

for (const [way, read] of Object.entries(WAYS_OUT)) {
  t.test(`every writable field comes out of ${way}`, async (t) => {
    const tasks = await read(t);
    for (const { field, value, created } of samples) t.strictSame(tasks.get(created.id)[field], value, field);
  });
}

for (const format of ['csv', 'jsonl', 'ics']) {
  t.test(`every writable field outlasts an export as ${format} and its import`, async (t) => {
    const { bytes } = await user.get(`/tasks/export?format=${format}`);
    const target = user.with({ 'x-workspace-id': (await user.create('/workspaces', { name: format })).id });
    const report = await target.must('POST', '/tasks/import', bytes, { 'content-type': 'text/plain' });
    t.strictSame(report.warnings, []);

    // An import gives new ids in the order of the file, so what an id names is compared by its name.
    const [before, after] = [await feedOf(user), await feedOf(target)];
    const named = (objects, value) =>
      Array.isArray(value)
        ? value.map((each) => named(objects, each))
        : (objects.get(value)?.name ?? objects.get(value)?.title ?? value);
    const tasksIn = (objects) => [...objects.values()].filter((each) => 'title' in each);
    const imported = tasksIn(after).toSorted((a, b) => a.id.localeCompare(b.id));
    t.equal(imported.length, samples.length + 1);
    for (const [index, { field, value }] of samples.entries()) {
      // iCalendar has no milliseconds.
      const kept = format === 'ics' && field === 'due_at' ? value.replace(/\.\d+/, '.000') : value;
      t.strictSame(named(after, imported[index + 1][field]), named(before, kept), field);
    }
  });
}

for (const [way, write] of Object.entries(WAYS_IN)) {
  t.test(`every writable field goes in through ${way}, and into the history`, async (t) => {
    for (const { field, value } of samples) {
      const answer = await write(withNeeds(field, value));
      const stored = await user.read(`/tasks/${answer.id}`);
      const [entry] = (await user.read(`/tasks/${answer.id}/history`)).data;
      t.strictSame([answer[field], stored[field], entry.after[field]], [value, value, value], field);
    }
  });
}

for (const [way, headers] of Object.entries({ PATCH: {}, 'merge patch': MERGE_PATCH })) {
  t.test(`every writable field can be expected in a ${way}`, async (t) => {
    for (const { field, value } of samples) {
      const task = await WAYS_IN.create(withNeeds(field, value));
      const change = (to, from) =>
        user.patch(`/tasks/${task.id}`, { [field]: to, expected: { [field]: from } }, headers);
      // A merge patch empties a map with null.
      const emptied = headers === MERGE_PATCH && TASK_FIELDS[field].kind === 'map' ? null : blank[field];
      const empty = field === 'fields' ? { deadline: null } : emptied;

      const { status, body } = await change(empty, blank[field]);
      t.strictSame(
        [status, body.errors.map(({ loc }) => loc), body.task],
        [409, [['body', 'expected', field]], task],
        `${field} was changed by someone else`,
      );
      t.strictSame((await change(value, blank[field])).body, task, `${field} has the new value already`);
      t.strictSame((await change(empty, value)).body[field], blank[field], `${field} is as expected`);
    }
  });
}

t.test('every writable field outlasts the trash', async (t) => {
  for (const { field, value } of samples) {
    const task = await WAYS_IN.create(withNeeds(field, value));
    await user.must('DELETE', `/tasks/${task.id}`);
    t.strictSame((await user.read('/trash?limit=1')).data[0].task, task, field);
    const restored = await user.create(`/trash/${task.id}/restore`);
    t.strictSame(restored, { ...task, version: 2, updated_at: restored.updated_at }, field);
  }
});

t.test('a PUT takes back a whole task, and resets only the fields that it always has', async (t) => {
  for (const { field, value, created } of samples) {
    t.strictSame(await user.must('PUT', `/tasks/${created.id}`, created), created, `${field} sent back`);
    const replaced = await user.must('PUT', `/tasks/${created.id}`, { ...BLANK, ...NEEDS[field] });
    t.strictSame(replaced[field], RESET_BY_PUT.includes(field) ? blank[field] : value, `${field} left out`);
  }
});

/** Every day and time in a value, a week later. */
const aWeekLater = (value) =>
  JSON.parse(JSON.stringify(value).replace(/\d{4}-\d\d-\d\d/g, (day) => addDays(day, 7)));

const WEEKLY = { due_date: '2090-03-05', recurrence: { rule: 'FREQ=WEEKLY' } };

/** Each gives the copy of a task, which is a week later. */
const COPIES = {
  async repeat(parent) {
    const { next_id } = await user.must('PATCH', `/tasks/${parent.id}`, { completed: true });
    return next_id;
  },
  duplicate: async (parent) => (await user.create(`/tasks/${parent.id}/duplicate`, { shift_days: 7 })).id,
};

for (const [kind, copy] of Object.entries(COPIES)) {
  t.test(`every writable field goes into a ${kind} as the table says, and any day in it moves`, async (t) => {
    // recurrence/subtasks.test.ts has the subtasks that repeat by themselves.
    for (const { field, value } of samples.filter(
      ({ field }) => kind !== 'repeat' || field !== 'recurrence',
    )) {
      const parent = await WAYS_IN.create(WEEKLY);
      const own = { parent_id: parent.id, blocked_by: [blank.id, parent.id] };
      const task = await WAYS_IN.create({ ...withNeeds(field, own[field] ?? value), parent_id: parent.id });
      const copyId = await copy(parent);
      const [made] = (await user.read(`/v2/tasks?parent_id=${copyId}`)).data;
      const later = aWeekLater(task[field]);
      const expected = {
        same: task[field],
        fresh: blank[field],
        // A series that is moved starts afresh.
        moved: field === 'recurrence' ? { ...later, start: later.scheduled } : later,
        relinked: { parent_id: copyId, blocked_by: [copyId] }[field] ?? task[field],
      };
      t.strictSame(made[field], expected[copyRuleOf(field, kind)], field);
      if (!isDeepStrictEqual(later, task[field]))
        t.equal(copyRuleOf(field, kind), 'moved', `${field} holds a day`);
    }
  });
}

// The compiler sees all of these as strings, and every kind but 'text' is written without escapes.
t.test('the kind of each string field is the one that its format calls for', async (t) => {
  const kinds = { uuid: 'id', date: 'day', 'date-time': 'instant' };
  for (const [field, { kind }] of Object.entries(TASK_FIELDS)) {
    const schema = resolve(contract, contract.components.schemas.Task.properties[field]);
    if (schema.type === 'string' && !schema.enum) t.equal(kind, kinds[schema.format] ?? 'text', field);
  }
});
