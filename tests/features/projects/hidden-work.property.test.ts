// Workspaces get the same history, and some also get work that a reader must not see. No read may tell them apart.
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { sql } from 'kysely';
import t from 'tap';
import { newId } from '../../../src/lib/ids.ts';
import { RULES } from '../../../src/platform/workspace/sight.ts';
import { runJobs, setClock, startApi } from '../../support/api.ts';
import { openEvents } from '../../support/events.ts';
import { seed } from '../../support/random-queries.ts';
import { until } from '../../support/until.ts';
import { inboxOf } from '../notifications/support.ts';
import { READS, urlsOf } from './every-read.ts';
import { keyFor } from './support.ts';

const api = await startApi(t);
const address = await api.app.listen({ host: '127.0.0.1', port: 0 });
const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 5000 });
const pick = (choices) => choices[numbers.pop() % choices.length];

const [admin, member, guest, insider, stranger] = await Promise.all(
  Array.from({ length: 5 }, () => api.signUp()),
);
const START = Date.now();
let minutes = 0;
const tick = () => setClock(t, new Date(START + ++minutes * 60_000).toISOString());
const day = (offset) => new Date(START + offset * 86_400_000).toISOString().slice(0, 10);

async function createWorld() {
  const { id } = await admin.create('/workspaces', { name: 'Agency' });
  return { id, as: (user) => user.with({ 'x-workspace-id': id }) };
}
const worlds = { plain: await createWorld(), withPrivate: await createWorld(), withAll: await createWorld() };

/** A part of the history: the workspaces that get it, and the ids of what it has made. Clients choose the same ids in each. */
const createPart = (worlds, authors, tags, assignees) => ({
  worlds,
  authors,
  tags,
  assignees,
  projects: [],
  sections: [],
  tasks: [],
  comments: [],
  attachments: [],
  trash: [],
  views: [],
});
const TAGS = ['urgent', 'design', 'money'];
const shared = createPart(Object.values(worlds), [admin, member], TAGS, [null, admin.id, member.id]);
const privateWork = createPart([worlds.withPrivate, worlds.withAll], [admin], TAGS, [null, admin.id]);
/** Members see this part, and guests do not. */
const otherWork = createPart([worlds.withAll], [admin], [...TAGS, 'layoffs'], [null, member.id, stranger.id]);

async function send({ worlds }, user, method, path, body = undefined) {
  tick();
  for (const world of worlds) await world.as(user).must(method, path.replace('WORKSPACE', world.id), body);
}

async function create(part, kind, path, fields, user = admin) {
  const id = newId();
  await send(part, user, 'POST', path, { id, ...fields });
  part[kind].push({ id, user, ...fields });
  return id;
}

const addMember = (part, { username }, fields) =>
  send(part, admin, 'POST', '/workspaces/WORKSPACE/members', { username, ...fields });
const grant = (part, project, { id }, role) =>
  send(part, admin, 'PUT', `/projects/${project}/members/${id}`, { role });

for (const user of [member, insider]) await addMember(shared, user, { role: 'member' });
await addMember(shared, guest, { role: 'viewer', guest: true });
await addMember(otherWork, stranger, { role: 'member' });
// The database's clock has dated these.
for (const table of ['workspaces', 'memberships'])
  await api.db
    .updateTable(table)
    .set({ created_at: day(0) })
    .execute();
for (const name of [...TAGS, 'unused']) await send(shared, admin, 'POST', '/tags', { name });
const FIELDS = [
  { id: newId(), key: 'budget', name: 'Budget', type: 'number' },
  { id: newId(), key: 'billable', name: 'Billable', type: 'boolean' },
];
for (const field of FIELDS) await send(shared, admin, 'POST', '/fields', field);
for (const isPrivate of [false, true]) {
  const project = await create(shared, 'projects', '/projects', { name: 'Shared', private: isPrivate });
  for (const user of [member, guest]) await grant(shared, project, user, 'editor');
}

const readersOf = async (world) => ({
  member: { ...world.as(member), token: member.token },
  guest: { ...world.as(guest), token: guest.token },
  key: await keyFor(
    api,
    member,
    world.id,
    shared.projects.map(({ id }) => id),
  ),
});
for (const world of Object.values(worlds)) world.readers = await readersOf(world);
for (const reader of Object.values(worlds).flatMap(({ readers }) => Object.values(readers)))
  reader.since = (await reader.read('/changes')).next_since;

const fieldsOf = (part) => ({
  title: `${pick(['Pay', 'Draw', 'Call'])} ${pick(['salary', 'logo', 'client'])}`,
  priority: pick(['none', 'high']),
  due_date: pick([null, day(-3), day(2)]),
  tags: [...new Set([pick(part.tags), pick(part.tags)])].slice(pick([0, 1, 2])),
  assignee_id: pick(part.assignees),
  start_date: pick([null, day(1)]),
  estimate_minutes: pick([null, 30]),
  fields: { budget: pick([null, 5, 70]), billable: pick([null, true]) },
});
const projectOf = (part) =>
  pick([...part.projects.map(({ id }) => id), ...(part === otherWork ? [null] : [])]);
const leaves = (part) => part.tasks.filter((task) => !task.isInTree);
function take(list, item) {
  list.splice(list.indexOf(item), 1);
  return item;
}
const addTask = (part, fields = {}, user = pick(part === shared ? [admin, member, guest] : part.authors)) =>
  create(part, 'tasks', '/tasks', { ...fieldsOf(part), project_id: projectOf(part), ...fields }, user);

/** Each kind of work, for any part. */
const STEPS = {
  task: (part) => addTask(part),
  async section(part) {
    const project_id = pick(part.projects).id;
    await addTask(part, {
      project_id,
      section_id: await create(part, 'sections', '/sections', { name: 'Doing', project_id }),
    });
  },
  async subtask(part) {
    const project_id = projectOf(part);
    // A guest's task can have a subtask that the guest does not see.
    const parent_id = await addTask(
      part === otherWork ? shared : part,
      part === otherWork ? { project_id: shared.projects[0].id } : { project_id },
      admin,
    );
    await addTask(part, { parent_id, project_id }, admin);
    for (const task of [...shared.tasks, ...part.tasks])
      task.isInTree ||= [task.id, task.parent_id].includes(parent_id);
  },
  async comment(part) {
    const { id } = pick(part.tasks);
    const comment = await create(part, 'comments', `/tasks/${id}/comments`, {
      body: `See the salary, @${member.username} and @${guest.username}`,
    });
    if (pick([true, false])) await send(part, admin, 'DELETE', `/tasks/${id}/comments/${comment}`);
  },
  async file(part) {
    for (const { id: taskId } of [part.tasks[0], pick(part.tasks)]) {
      const id = newId();
      await send(part, admin, 'POST', `/tasks/${taskId}/attachments?name=salary&attachment_id=${id}`, 'Pay');
      if (part.attachments.push({ id }) % 4 === 0)
        await send(part, admin, 'DELETE', `/tasks/${taskId}/attachments/${id}`);
    }
  },
  edit: (part) =>
    send(part, admin, 'PATCH', `/tasks/${pick(leaves(part)).id}`, {
      ...fieldsOf(part),
      completed: pick([true, false]),
    }),
  move: (part) =>
    send(part, admin, 'PATCH', `/tasks/${pick(leaves(part)).id}`, { project_id: projectOf(part) }),
  async repeat(part) {
    const id = await addTask(part, { due_date: day(1), recurrence: { rule: 'FREQ=DAILY' } });
    take(part.tasks, part.tasks.at(-1));
    await send(part, admin, 'PATCH', `/tasks/${id}`, { completed: true });
  },
  async remind(part) {
    await addTask(part, { reminders: [{ at: '2090-01-01T09:00:00Z' }] });
    await sql`update scheduled_reminders set fire_at = fire_at - interval '70 years'`.execute(api.db);
    await api.app.jobs.runOnce();
  },
  // Nobody else sees a view that is not shared, and guests see none that is.
  async view(part) {
    const fields = { name: 'Pressing', filter: 'priority = "high" or overdue', shared: part === otherWork };
    for (const user of part === shared ? [member, guest] : [admin]) {
      await create(part, 'views', '/views', fields, user);
      await send(part, user, 'DELETE', `/views/${await create(part, 'trash', '/views', fields, user)}`);
      part.trash.pop();
    }
  },
  // Hidden tasks also wait for those in sight.
  async dependency(part) {
    await addTask(part, { blocked_by: [pick(part.tasks).id, pick(shared.tasks).id] }, admin);
  },
  async remove(part) {
    await addTask(part);
    const task = part.tasks.pop();
    await send(part, admin, 'POST', `/tasks/${task.id}/comments`, { body: 'Going' });
    await send(part, admin, 'POST', `/tasks/${task.id}/attachments?name=going`, 'Going');
    const outcome = pick(['trash', 'trash', 'erase', 'restore']);
    await send(part, task.user, 'DELETE', `/tasks/${task.id}?permanent=${outcome === 'erase'}`);
    if (outcome === 'restore') await send(part, task.user, 'POST', `/trash/${task.id}/restore`);
    part.trash.push(task);
  },
};

/** What only hidden work gets, since it cannot have the same ids twice or would change what the readers see. */
const HIDDEN_STEPS = {
  async project(part) {
    const id = await create(part, 'projects', '/projects', {
      name: 'Secret',
      private: part === privateWork,
      archived: pick([true, false]),
    });
    await grant(part, id, insider, 'editor');
  },
  async lostProject(part) {
    await HIDDEN_STEPS.project(part);
    const { id } = part.projects.pop();
    await send(part, admin, 'POST', '/sections', { name: 'Gone', project_id: id });
    await send(part, admin, 'POST', '/tasks', { ...fieldsOf(part), project_id: id });
    await send(part, admin, 'DELETE', `/projects/${id}?tasks=${part === privateWork ? 'erase' : 'keep'}`);
  },
  duplicate: (part) => send(part, admin, 'POST', `/projects/${part.projects[0].id}/duplicate`, {}),
  import: (part) =>
    send(part, admin, 'POST', '/tasks/import', [
      { title: 'Imported salary', tags: ['money'], project: 'Secret', project_id: part.projects[0].id },
    ]),
};

const PARTS = [shared, privateWork, otherWork];
for (const part of [privateWork, otherWork]) for (const _ of 'ab') await HIDDEN_STEPS.project(part);
for (const part of PARTS) await addTask(part);
const steps = PARTS.flatMap((part) =>
  Object.values(part === shared ? STEPS : { ...STEPS, ...HIDDEN_STEPS }).flatMap((step) =>
    Array(2).fill(() => step(part)),
  ),
);
while (steps.length > 0) await take(steps, pick(steps))();
const lastId = await addTask(shared);
await runJobs(api);

const idsOf = (kind, count) => PARTS.flatMap((part) => part[kind].slice(0, count).map(({ id }) => id));
const people = [member, admin, guest, insider, stranger].map(({ id }) => id);
const IDS = {
  workspaces: ['WORKSPACE'],
  members: people,
  tasks: [
    ...idsOf('tasks', 3),
    ...idsOf('trash', 1),
    ...PARTS.flatMap((part) =>
      part.tasks
        .filter((task) => task.isInTree)
        .slice(0, 1)
        .map(({ id }) => id),
    ),
  ],
  comments: idsOf('comments', 1),
  attachments: idsOf('attachments', 1),
  projects: idsOf('projects', 2),
  sections: idsOf('sections', 1),
  tags: [...TAGS, 'unused', 'layoffs'].map((name) => `TAG-${name}`),
  views: idsOf('views', 2),
  fields: [FIELDS[0].id],
  invitations: [newId()],
  webhooks: [newId()],
};
const SAMPLES = {
  '^project_ids?$': IDS.projects,
  '^section_id$': IDS.sections,
  '^(ids|parent_id)$': IDS.tasks.slice(-5),
  '^view_id$': IDS.views,
  '^filter$': [
    'tag = "layoffs" or not overdue',
    'comment ~ "salary" or title ~ "salary"',
    `project_id != "${privateWork.projects[0].id}" and assignee_id != "${stranger.id}"`,
    'project_archived or project_id = null',
    'blocked or fields.budget > 10',
    `blocked_by = "${shared.tasks[0].id}" or start_date != null`,
  ],
  '^sort_field$': ['budget'],
  '^group_field$': ['billable'],
  '^sum$': ['estimate_minutes', 'fields.budget'],
  '^(assignee|owner|actor)_ids?$': [admin.id, stranger.id],
  '^(not_)?tag$': ['money', 'layoffs'],
  '^(search|q)$': ['salary'],
  '(^|_)(from|before|to|start|due|scheduled)$': [day(0)],
  '^tz$': ['Asia/Tokyo'],
  '^(limit|skip)$': [3],
  '^since$': ['SINCE'],
  '^text$': ['Plan +Secret', 'Plan +Shared', `Plan @${stranger.username}`, `Plan @${insider.username}`],
  '^(cursor|rule|lang|now)$': [],
};

/** The ids that clients chose or that are people's, which are the same in every workspace. */
const commonIds = new Set([
  ...people,
  ...PARTS.flatMap((part) =>
    ['projects', 'sections', 'tasks', 'comments', 'attachments', 'trash', 'views'].flatMap((kind) =>
      part[kind].map(({ id }) => id),
    ),
  ),
]);
const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g;
/** Tokens, and what the design lets cross: positions tell that something was written. */
const MAY_DIFFER = /^(request_id|token|path|expires_at|next_since|next_cursor|(\w+_)?position)$/;

/** An answer as text, without what may differ. The service's own ids are numbered in their order of appearance. */
function essenceOf(status, content) {
  const text = JSON.stringify(content, (key, value) => {
    if (MAY_DIFFER.test(key)) return value === null ? null : '…';
    return Array.isArray(value) ? value.filter((each) => each?.action !== 'tasks.imported') : value;
  });
  const others = [];
  const numbered = (id) => (others.includes(id) ? others.indexOf(id) : others.push(id) - 1);
  return `${status} ${text.replace(UUID, (id) => (commonIds.has(id) ? id : numbered(id)))}`;
}

for (const world of Object.values(worlds)) {
  const { data } = await world.as(admin).read('/tags');
  world.tagIds = new Map(data.map(({ name, id }) => [name, id]));
}

async function readStream(t, world, reader, url) {
  const headers = {
    authorization: `Bearer ${reader.token}`,
    'x-workspace-id': world.id,
    'last-event-id': reader.since,
  };
  const stream = await openEvents(t, address, headers, url.slice(url.indexOf('?')));
  await until(() => stream.events.some(({ id }) => id === lastId));
  stream.close();
  await setImmediate();
  return essenceOf(stream.status, stream.events);
}

/** Follows a list's cursors to its end. */
async function answerOf(t, world, name, template) {
  const reader = world.readers[name];
  const url = template
    .replace('WORKSPACE', world.id)
    .replace('SINCE', reader.since)
    .replace(/TAG-(\w+)/, (_, tag) => world.tagIds.get(tag) ?? newId());
  if (url.startsWith('/events')) return readStream(t, world, reader, url);
  const { status, body, text } = await reader.get(url);
  // In a file, positions have no key beside them, and a calendar folds its long lines.
  if (!body) return essenceOf(status, text.replaceAll('\r\n ', '').replace(/\b[h-n][\da-f]{8,}[\w]*/g, '…'));
  for (let page = body; page.next_cursor; body.data.push(...page.data))
    page = await reader.read(`${url}&cursor=${page.next_cursor}`);
  return essenceOf(status, { ...body, next_cursor: null });
}

/** The reads of these operations whose answers tell that there is hidden work. */
async function findLeaks(t, name, reads = READS) {
  const leaks = [];
  for (const url of reads.flatMap((read) => urlsOf(read, IDS, SAMPLES))) {
    const [plain, hiding] = await Promise.all(
      [worlds.plain, name === 'member' ? worlds.withPrivate : worlds.withAll].map((world) =>
        answerOf(t, world, name, url),
      ),
    );
    if (plain !== hiding) leaks.push({ url, plain, hiding });
  }
  return leaks;
}

for (const name of ['member', 'guest', 'key']) {
  t.test(`no read tells the ${name} of hidden work, with seed ${seed}`, async (t) => {
    const [first, ...others] = await findLeaks(t, name);
    t.equal(first?.hiding, first?.plain, first?.url);
    t.strictSame(
      others.map(({ url }) => url),
      [],
    );
  });
}

t.test(`no inbox tells of hidden work, with seed ${seed}`, async (t) => {
  for (const name of ['member', 'guest', 'key']) {
    // An inbox spans all the workspaces. The database's clock dates what is in it.
    async function inboxIn({ id, readers }) {
      const own = (await inboxOf(readers[name])).filter(({ workspace_id }) => workspace_id === id);
      t.ok(own.length > 3);
      return essenceOf(
        200,
        own.map(({ created_at: _, ...notification }) => notification),
      );
    }
    t.equal(
      await inboxIn(name === 'member' ? worlds.withPrivate : worlds.withAll),
      await inboxIn(worlds.plain),
      name,
    );
  }
});

t.test('the comparison finds a leak that is planted in a rule', async (t) => {
  const PLANTED = { task_activity: 'getDailyTaskStats', history: 'listHistory', deletions: 'listChanges' };
  for (const [table, operationId] of Object.entries(PLANTED)) {
    const rule = RULES[table];
    RULES[table] = () => sql`true`;
    const leaks = await findLeaks(
      t,
      'member',
      READS.filter(({ operation }) => operation.operationId === operationId),
    );
    RULES[table] = rule;
    t.ok(leaks.length > 0, `in ${table}`);
  }
});
