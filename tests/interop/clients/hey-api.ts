// Compiled and run by generators.test.ts, against the client that it generates.
import assert from 'node:assert/strict';
import { client } from '../generated/hey-api/src/api/client.gen';
import * as api from '../generated/hey-api/src/api/index';

export async function scenario(baseUrl: string) {
  client.setConfig({ baseUrl });
  const throwOnError = true;
  const login = { username: 'heyapi', password: 'correct horse battery' };
  await api.register({ body: { ...login, email: 'heyapi@example.com' }, throwOnError });
  const { data: token } = await api.createToken({ body: login, throwOnError });
  client.setConfig({ auth: token.access_token });

  const { data: task } = await api.createTask({ body: { title: 'Café', tags: ['a', 'b'] }, throwOnError });
  const path = { id: task.id };
  const { data: done } = await api.updateTask({
    path,
    body: { completed: true, due_at: null },
    throwOnError,
  });
  assert.equal(done.completed, true);
  const { data: found } = await api.listTasks({ query: { search: 'cafe', tag: ['a', 'b'] }, throwOnError });
  assert.deepEqual(found, [done]);

  await api.importTasks({ body: { file: new File(['title\nImported\n'], 'tasks.csv') }, throwOnError });
  const { data: first } = await api.listTasksByCursor({
    query: { limit: 1, sort: ['-title'] },
    throwOnError,
  });
  assert.ok(first.next_cursor);
  const query: api.ListTasksByCursorData['query'] = { cursor: first.next_cursor, sort: ['-title'] };
  assert.deepEqual((await api.listTasksByCursor({ query, throwOnError })).data.data, [done]);

  const bytes = new Uint8Array([0, 255, 128]);
  const { data: file } = await api.createAttachment({
    path,
    body: { file: new File([bytes], 'a.bin') },
    throwOnError,
  });
  const { data: content } = await api.downloadAttachment({
    path: { ...path, attachment_id: file.id },
    throwOnError,
  });
  assert.deepEqual(new Uint8Array(await content.arrayBuffer()), bytes);

  // @ts-expect-error The types know the contract's vocabulary.
  const refused = await api.createTask({ body: { title: 'Soon', priority: 'asap' } });
  assert.equal(refused.error?.code, 'invalid_request');
  await api.deleteTask({ path, throwOnError });
  assert.equal((await api.getTask({ path })).error?.code, 'not_found');
}
