// Whatever is done to tasks, replaying the history from nothing gives the tasks as they are.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { startApi } from '../../support/api.ts';
import { walk } from '../../support/team.ts';

const seed = Number(process.env.SEED ?? 1);
const user = await (await startApi(t)).signUp();

const fields = fc.record(
  {
    title: fc.constantFrom('a', 'b'),
    completed: fc.boolean(),
    tags: fc.subarray(['x', 'y']),
    due_date: fc.constantFrom(null, '2090-01-01', '2090-01-05'),
    recurrence: fc.constantFrom(null, { rule: 'FREQ=DAILY' }),
  },
  { requiredKeys: [] },
);
const DAILY = { title: 'New', due_date: '2090-01-01', recurrence: { rule: 'FREQ=DAILY' } };

/** Some of these are refused, which must leave no trace. */
const WRITES = {
  create: (client, changes) => client.post('/tasks', { ...DAILY, ...changes }),
  subtask: (client, changes, id) => client.post('/tasks', { ...DAILY, ...changes, parent_id: id }),
  patch: (client, changes, id) => client.patch(`/tasks/${id}`, changes),
  put: (client, changes, id) => client.put(`/tasks/${id}`, { title: 'Put', ...changes }),
  cascade: (client, { completed = true }, id) => client.patch(`/tasks/${id}?cascade=true`, { completed }),
  bulk: (client, changes, ...ids) => client.post('/tasks/bulk-update', { ids: [...new Set(ids)], changes }),
  move: (client, _changes, id, other) => client.post(`/tasks/${id}/move`, { before_id: other }),
  delete: (client, _changes, id) => client.delete(`/tasks/${id}`),
  async undo(client, _changes, id) {
    await client.delete(`/tasks/${id}`);
    await client.post(`/trash/${id}/restore`);
  },
};

function replay(entries) {
  const [tasks, deleted] = [new Map(), new Set()];
  for (const { action, task_id: id, before, after } of entries) {
    assert.equal(tasks.has(id), action !== 'task.created');
    assert.equal(deleted.has(id), action === 'task.restored');
    for (const [field, value] of Object.entries(before)) {
      assert.deepEqual(tasks.get(id)[field], value);
      assert.notDeepEqual(after[field], value);
    }
    tasks.set(id, { ...tasks.get(id), ...after });
    deleted[action === 'task.deleted' ? 'add' : 'delete'](id);
  }
  return new Map([...tasks].filter(([id]) => !deleted.has(id)));
}

t.test(`replaying gives the present tasks, seed ${seed}`, async (t) => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(WRITES)), fields, fc.nat(), fc.nat()), {
    minLength: 12,
    maxLength: 20,
  });
  const property = fc.asyncProperty(steps, async (steps) => {
    const client = user.with({ 'x-workspace-id': (await user.create('/workspaces', { name: 'Run' })).id });
    for (const [name, changes, ...picks] of steps) {
      const tasks = await client.read('/tasks?limit=100');
      await WRITES[tasks.length > 0 ? name : 'create'](
        client,
        changes,
        ...picks.map((n) => tasks[n % tasks.length]?.id),
      );
    }
    const present = (await walk(client, '/v2/tasks')).map(({ version, updated_at, ...task }) => [
      task.id,
      task,
    ]);
    assert.deepEqual(replay((await walk(client, '/history')).toReversed()), new Map(present));
  });
  await t.resolves(fc.assert(property, { seed, numRuns: 15, endOnFailure: true }));
});
