import assert from 'node:assert/strict';
import { PASSWORD } from '../../support/api.ts';
import { createTeam } from '../../support/team.ts';

/** One import of so many tasks gives a workspace its search table. */
export const LARGE = 2100;

const WORDS = ['invoice', 'Café', 'Straße', 'Отчёт', '会议', '100%', 'snake_case', 'back\\slash', 'walnut'];
const PRIORITIES = ['none', 'low', 'medium', 'high', 'urgent'];
const TAGS = ['home', 'Work', 'Ärger', 'a,b', '😀'];

const sampleTask = (n) => ({
  title: `${WORDS[n % 9]} ${WORDS[n % 7]} ${n}`,
  description: n % 4 ? null : `About the ${WORDS[n % 5]}`,
  completed: n % 3 === 0,
  priority: PRIORITIES[n % 5],
  tags: TAGS.filter((_, place) => n % (place + 2) === 0),
  metadata: n % 10 ? {} : { source: `${n}` },
  ...[{}, { due_date: `2020-0${1 + (n % 9)}-15` }, { due_at: `2099-0${1 + (n % 9)}-15T08:30:00Z` }][n % 3],
});

export const sampleTasks = (count) => Array.from({ length: count }, (_, n) => sampleTask(n));

/** Creates, changes and deletes every kind of object through the API. Returns what its clients would have kept. */
export async function fill(api, importCount) {
  const team = await createTeam(api);
  const { admin, member, viewer } = team;
  const firstSince = (await admin.read('/changes')).next_since;

  const keyed = [];
  async function createWithKey(url, body) {
    const headers = { 'idempotency-key': `key-${keyed.length}` };
    const answer = await admin.must('POST', url, body, headers);
    keyed.push({ url, body, headers, answer });
    return answer;
  }
  const project = await createWithKey('/projects', { name: 'Garden', description: 'Beds and paths' });
  const tag = await createWithKey('/tags', { name: 'Someday', color: '#336699' });
  const task = await createWithKey('/tasks', { title: 'Plant the walnut', project_id: project.id });
  const comment = await createWithKey(`/tasks/${task.id}/comments`, { body: 'Before the frost' });
  await createWithKey('/tasks/bulk-create', { tasks: [{ title: 'Dig', parent_id: task.id }] });

  const { data: tasks } = await member.create('/tasks/bulk-create', { tasks: sampleTasks(20) });
  const ids = (from, to) => tasks.slice(from, to).map(({ id }) => id);
  const changes = { project_id: project.id, assignee_id: viewer.id };
  await admin.create('/tasks/bulk-update', { ids: ids(0, 10), changes, add_tags: ['someday'] });
  await admin.create('/tasks/import', [
    ...sampleTasks(importCount),
    { title: 'Imported', comments: 'Hello' },
    { title: 'Don’t close Οδός ２７' },
  ]);
  const lateSince = await latestSince(admin);

  await admin.create('/tasks/bulk-delete', { ids: ids(10, 13) });
  await member.must('PUT', `/tasks/${tasks[13].id}`, { title: 'Replaced', tags: ['HOME'] });
  await member.must('PATCH', `/tasks/${task.id}`, { priority: 'high', tags: ['work', 'home'] });
  await admin.must('PATCH', `/tasks/${task.id}/comments/${comment.id}`, { body: 'After the frost' });
  await admin.must('PATCH', `/tags/${tag.id}`, { name: 'One day' });
  await admin.must('PATCH', `/projects/${project.id}`, { name: 'Orchard' });
  await admin.create('/projects', { name: 'Shed', archived: true });
  for (const [url, body] of [
    ['/projects', { name: 'Gone' }],
    ['/tags', { name: 'Gone' }],
    [`/tasks/${task.id}/comments`, { body: 'Gone' }],
  ]) {
    await admin.must('DELETE', `${url}/${(await member.create(url, body)).id}`);
  }

  const createKey = (fields) => admin.create('/auth/api-keys', { name: 'Key', ...fields });
  const keys = {
    read: await createKey({ scope: 'read' }),
    write: await createKey({ scope: 'write', workspace_id: team.id, expires_at: '2099-01-01T00:00:00Z' }),
    revoked: await createKey({ scope: 'write' }),
  };
  await admin.must('DELETE', `/auth/api-keys/${keys.revoked.id}`);
  const leaver = await api.signUp();
  await leaver.create('/tasks', { title: 'Private' });
  await leaver.create('/auth/delete-account', { password: PASSWORD });
  await api.as(admin.token).create('/tasks', { title: 'In the admin’s own workspace' });

  return { team, keyed, keys, project, tag, task, comment, firstSince, lateSince };
}

export async function latestSince(client) {
  let page = { next_since: '', has_more: true };
  while (page.has_more) page = await client.read(`/changes?limit=1000&since=${page.next_since}`);
  assert.ok(page.next_since);
  return page.next_since;
}

/** A member of the team, as a client of another process. */
export const inTeam = (api, team, role = 'admin') =>
  api.as(team[role].token).with({ 'x-workspace-id': team.id });
