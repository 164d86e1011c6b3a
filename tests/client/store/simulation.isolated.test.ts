// Three devices edit at random through outages, lost answers, crashes and changes of access. The seed fixes what they
// do, but not how their requests interleave.
import 'fake-indexeddb/auto';
import { setTimeout } from 'node:timers/promises';
import t from 'tap';
import { indexedDbStorage, memoryStorage } from '../../../src/client/store/index.ts';
import { seededRandom } from '../../bench/text.ts';
import { seed } from '../../support/random-queries.ts';
import { createTeam, walk } from '../../support/team.ts';
import { startService } from './support.ts';

const { api, deviceOf } = await startService(t);
const [RUNS, STEPS] = [Number(process.env.RUNS ?? 2), 300];
const TYPED = /typed-\d+-/g;
const typedIn = (value) => JSON.stringify(value ?? null).match(TYPED) ?? [];

async function createWorld(t, random) {
  const { id: workspace, admin, member, viewer: third } = await createTeam(api);
  await admin.must('PATCH', `/workspaces/${workspace}/members/${third.id}`, { role: 'member' });
  await admin.create('/fields', { key: 'note', name: 'Note', type: 'text' });
  const project = await admin.create('/projects', { name: 'Sometimes private' });
  await admin.create('/tasks/bulk-create', {
    tasks: [{ title: 'A' }, { title: 'B', project_id: project.id }],
  });
  // The first has two tabs that take turns. The second has two that do not, as IndexedDB has no locks without HTTPS.
  const storages = [memoryStorage(), indexedDbStorage(workspace), memoryStorage()];
  const devices = await Promise.all(
    [admin, member, third].map(async (user, n) => {
      const device = Object.assign(deviceOf(t, user, { workspace, storage: storages[n] }), { user });
      const losses = seededRandom(Math.floor(random() * 1e9));
      device.losesAnswer = ({ method }) => losses() < (method === 'GET' ? 0.02 : 0.15);
      device.tabs = await Promise.all(Array.from({ length: n < 2 ? 2 : 1 }, device.open));
      return device;
    }),
  );
  return { workspace, admin, third, project, devices };
}

/** Every value that someone typed, and what they knowingly gave up for it. */
class Ledger {
  typed = new Map();
  givenUp = new Set();

  type(device, over = undefined) {
    const value = `typed-${this.typed.size}-`;
    this.typed.set(value, { device, saw: new Set() });
    this.replace(value, over);
    return value;
  }

  replace(value, over) {
    for (const seen of typedIn(over)) this.typed.get(value)?.saw.add(seen);
    this.giveUp(over);
  }

  giveUp(values) {
    for (const value of typedIn(values)) this.givenUp.add(value);
  }

  /** Also through the author's own earlier values, which may never have been sent. */
  knowinglyReplaces(value, earlier, visited = new Set()) {
    const { device, saw } = this.typed.get(value);
    const own = [...saw].filter(
      (each) => this.typed.get(each).device === device && !visited.has(each) && visited.add(each),
    );
    return saw.has(earlier) || own.some((each) => this.knowinglyReplaces(each, earlier, visited));
  }
}

/** Each is one thing that a person might do with what their tab shows. */
function editsIn(store, device, ledger, pick) {
  const type = (over) => ledger.type(device, over);
  // Few tasks get most edits, so that they clash.
  const [task, other] = [pick(store.tasks({ sort: ['created_at'], limit: 5 })), pick(store.tasks())];
  const [project, section] = [pick(store.projects()), pick(store.sections())];
  const comment = task && pick(store.comments(task.id));
  const { conflicts, refused } = store.status;
  const [conflict, refusal] = [pick(conflicts), pick(refused)];
  const typeInto = (field) => () => store.updateTask(task.id, { [field]: type(task[field]) });
  return [
    () => store.createTask({ title: type(), project_id: pick([project?.id, null]), after_id: other?.id }),
    () => store.createProject({ name: type() }),
    ...(task
      ? [
          ...['title', 'title', 'description', 'description'].map(typeInto),
          () =>
            store.updateTask(task.id, { title: type(task.title), fields: { note: type(task.fields.note) } }),
          () => store.updateTask(task.id, { completed: !task.completed }),
          () =>
            store.updateTask(
              task.id,
              pick([{ due_date: '2099-01-01' }, { due_at: '2099-02-02T02:00:00Z' }, { due_date: null }]),
            ),
          () => store.updateTask(task.id, { add_tags: [pick(['a', 'B'])], remove_tags: [pick(['A', 'b'])] }),
          () => store.createTask({ title: type(), parent_id: other.id }),
          () => store.createComment(task.id, { body: type() }),
          () =>
            store.moveTask(task.id, {
              section_id: section?.id,
              before_id: other === task ? undefined : other.id,
            }),
          async () => {
            await store.deleteTask(other.id);
            if (pick([true, false])) await store.restoreTask(other.id);
          },
        ]
      : []),
    comment && (() => store.updateComment(comment.id, { body: type(comment.body) })),
    comment && (() => ledger.giveUp(comment.body) ?? store.deleteComment(comment.id)),
    project && (() => store.updateProject(project.id, { name: type(project.name) })),
    project && (() => store.createSection({ project_id: project.id, name: type() })),
    section && (() => store.updateSection(section.id, { name: type(section.name) })),
    conflict && (() => ledger.replace(conflict.mine, conflict.theirs) ?? store.resolve(conflict.id, 'mine')),
    conflict && (() => ledger.giveUp(conflict.mine) ?? store.resolve(conflict.id, 'theirs')),
    refusal && (() => store.resolve(refusal.id, 'mine')),
  ].filter(Boolean);
}

function accessChanges({ workspace, admin, third, project, devices }, pick) {
  const members = `/workspaces/${workspace}/members`;
  return [
    () => admin.patch(`/projects/${project.id}`, { private: pick([true, false]) }),
    () =>
      admin.put(`/projects/${project.id}/members/${pick(devices).user.id}`, {
        role: pick(['editor', 'viewer']),
      }),
    () =>
      admin.patch(
        `${members}/${third.id}`,
        pick([
          { role: 'viewer', guest: true },
          { role: 'member', guest: false },
        ]),
      ),
    () => admin.delete(`${members}/${third.id}`),
    ...Array(2).fill(() => admin.post(members, { username: third.username, role: 'member' })),
  ];
}

async function shownByService(user, workspace) {
  const all = (url) => walk(user, `${url}limit=100`);
  const tasks = await all('/v2/tasks?sort=position&');
  const comments = await Promise.all(tasks.map(({ id }) => all(`/tasks/${id}/comments?`)));
  const others = [all('/projects?'), all('/sections?'), all(`/workspaces/${workspace}/members?`)];
  return [tasks, new Set(comments.flat()), ...(await Promise.all(others)).map((list) => new Set(list))];
}

function shownBy(store) {
  const tasks = store.tasks({ sort: ['position'] });
  const others = [
    tasks.flatMap(({ id }) => store.comments(id)),
    store.projects(),
    store.sections(),
    store.members(),
  ];
  return [tasks, ...others.map((list) => new Set(list))];
}

const inOrder = (shown) =>
  shown.map((part) =>
    [...part].sort((a, b) =>
      part instanceof Set ? (a.id ?? a.user_id).localeCompare(b.id ?? b.user_id) : 0,
    ),
  );

const totals = { conflicts: 0, refused: 0, overwrites: 0 };

for (let run = 0; run < RUNS; run++) {
  t.test(`seed ${seed + run}`, async (t) => {
    const random = seededRandom(seed + run);
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const [world, ledger] = [await createWorld(t, random), new Ledger()];
    const { workspace, admin, third, devices } = world;

    for (let step = 0; step < STEPS; step++) {
      const [device, roll] = [pick(devices), random()];
      const tab = Math.floor(random() * device.tabs.length);
      const store = device.tabs[tab];
      if (roll < 0.07) device.isDown = !device.isDown;
      else if (roll < 0.11) {
        await store.close();
        device.tabs[tab] = await device.open();
      } else if (roll < 0.15) await pick(accessChanges(world, pick))();
      else if (roll < 0.27)
        await Promise.race([store.synced().catch(() => {}), setTimeout(device.isDown ? 0 : 60)]);
      else await pick(editsIn(store, device, ledger, pick))();
    }

    await admin.post(`/workspaces/${workspace}/members`, { username: third.username, role: 'member' });
    for (const device of devices) Object.assign(device, { isDown: false, losesAnswer: () => false });
    const tabs = devices.flatMap((device) => device.tabs);
    for (const _pass of ['send', 'read']) await Promise.all(tabs.map((store) => store.synced()));
    for (const { user, tabs } of devices) {
      const wanted = inOrder(await shownByService(user, workspace));
      for (const store of tabs)
        t.strictSame(inOrder(shownBy(store)), wanted, 'a tab ends equal to the service');
    }

    const tables = ['tasks', 'trashed_tasks', 'comments', 'trashed_comments', 'projects', 'sections'];
    const stored = await Promise.all(
      tables.map((table) =>
        api.db.selectFrom(table).selectAll().where('workspace_id', '=', workspace).execute(),
      ),
    );
    const held = tabs.flatMap(({ status: { conflicts, refused } }) => [
      conflicts.map(({ mine }) => mine),
      refused.map(({ edit, dependents }) => [edit, ...dependents].map(({ values }) => values)),
    ]);
    const kept = new Set([...typedIn(stored), ...typedIn(held), ...ledger.givenUp]);
    t.strictSame(
      [...ledger.typed.keys()].filter((value) => !kept.has(value)),
      [],
      'no typed value is gone',
    );

    const history = await walk(admin, '/history?limit=100');
    const overwrites = history
      .filter(({ action }) => action === 'task.updated')
      .flatMap(({ before, after }) =>
        ['title', 'description', 'fields'].map((field) =>
          [before, after].map((side) => typedIn(side[field])[0]),
        ),
      )
      .filter(([, value]) => value);
    const isBlind = ([earlier, value]) => earlier && !ledger.knowinglyReplaces(value, earlier);
    t.strictSame(overwrites.filter(isBlind), [], 'nobody overwrote a value that they had not seen');
    const arrivals = overwrites.map(([, value]) => value);
    t.equal(new Set(arrivals).size, arrivals.length, 'no value arrived twice');

    totals.overwrites += overwrites.length;
    for (const { tabs } of devices)
      for (const kind of ['conflicts', 'refused']) totals[kind] += tabs[0].status[kind].length;
  });
}

t.test('the runs met what they are meant to', async (t) => {
  t.ok(totals.conflicts > 0 && totals.refused > 0 && totals.overwrites > 20, JSON.stringify(totals));
});
