// Compiled and run by generators.test.ts, against the client that it generates for the service's address.
import assert from 'node:assert/strict';
import * as api from '../generated/orval/src/api';

export async function scenario() {
  const login = { username: 'orval', password: 'correct horse battery' };
  assert.equal((await api.register({ ...login, email: 'orval@example.com' })).status, 201);
  const token = await api.createToken(login);
  assert.ok(token.status === 200);
  const auth = { headers: { authorization: `Bearer ${token.data.access_token}` } };

  const task = await api.createTask({ title: 'Café', tags: ['a', 'b'] }, auth);
  assert.ok(task.status === 201);
  const done = await api.updateTask(task.data.id, { completed: true, due_at: null }, {}, auth);
  assert.ok(done.status === 200 && done.data.completed);
  assert.deepEqual((await api.listTasks({ search: 'cafe', tag: ['a', 'b'] }, auth)).data, [done.data]);

  assert.equal((await api.bulkCreateTasks({ tasks: [{ title: 'Prune' }] }, auth)).status, 201);
  const first = await api.listTasksByCursor({ limit: 1, sort: ['-title'] }, auth);
  assert.ok(first.status === 200 && first.data.next_cursor);
  const second = await api.listTasksByCursor({ cursor: first.data.next_cursor, sort: ['-title'] }, auth);
  assert.ok(second.status === 200);
  assert.deepEqual(second.data.data, [done.data]);

  const bytes = new Uint8Array([0, 255, 128]);
  const file = await api.createAttachment(task.data.id, { file: new File([bytes], 'a.bin') }, {}, auth);
  assert.ok(file.status === 201);
  const content = await fetch(api.getDownloadAttachmentUrl(task.data.id, file.data.id), auth);
  assert.deepEqual(new Uint8Array(await content.arrayBuffer()), bytes);

  // @ts-expect-error The types know the contract's vocabulary.
  const refused = await api.createTask({ title: 'Soon', priority: 'asap' }, auth);
  assert.ok(refused.status === 422);
  assert.equal(refused.data.code, 'invalid_request');
  assert.equal((await api.deleteTask(task.data.id, {}, auth)).status, 204);
  assert.equal((await api.getTask(task.data.id, {}, auth)).status, 404);
}
