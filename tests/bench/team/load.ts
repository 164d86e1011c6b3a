// Puts a team into a running service and reads it back, over HTTP alone, so that the released commit can have it too.
import assert from 'node:assert/strict';
import { apiAt } from '../../support/api.ts';
import { inWords } from '../settings.ts';
import { call } from '../speed/measure.ts';
import { untilIndexed, vacuum } from './settle.ts';
import { PEOPLE, PROJECTS, SECTIONS, teamTasks } from './tasks.ts';

const usernamesOf = (size) => Array.from({ length: PEOPLE }, (_, n) => `team${size}_${n}`);
/** The release's answers would not pass today's contract. */
const clientOf = (server) => apiAt(server.address, () => {});
const hasSections = async (admin) => (await admin.get('/sections')).status !== 404;

/** Returns the seconds that the import took, and those that the search index needed after it. */
export async function loadTeam(server, size) {
  const usernames = usernamesOf(size);
  const people = [];
  for (const username of usernames) people.push(await clientOf(server).signUp(username));
  const workspace = await people[0].create('/workspaces', { name: 'Team' });
  for (const username of usernames.slice(1))
    await people[0].create(`/workspaces/${workspace.id}/members`, { username, role: 'member' });

  const admin = people[0].with({ 'x-workspace-id': workspace.id });
  const withSections = await hasSections(admin);
  for (const { name, archived } of PROJECTS) {
    const { id } = await admin.create('/projects', { name, archived });
    if (withSections) for (const name of SECTIONS) await admin.create('/sections', { name, project_id: id });
  }

  const lines = Array.from(teamTasks(size, usernames), (task) =>
    JSON.stringify(withSections ? task : { ...task, section: undefined }),
  );
  const { ms, json } = await call(server, {
    user: { token: people[0].token, workspace: workspace.id },
    method: 'POST',
    path: '/tasks/import',
    type: 'application/x-ndjson',
    body: lines.join('\n'),
  });
  const { created, warnings } = json();
  assert.deepEqual({ created, warnings }, { created: size, warnings: [] });
  const [imported, indexed] = [ms / 1000, await untilIndexed(server.url)];
  console.log(
    `${server.name} imported ${inWords(size)} tasks in ${imported.toFixed(1)} s.`,
    `The search index had caught up ${indexed.toFixed(1)} s later.`,
  );
  await vacuum(server.url);
  return { imported, indexed };
}

async function readPages(client, path, most = Infinity) {
  const items = [];
  for (let cursor = ''; cursor !== null && items.length < most; ) {
    const page = await client.read(`${path}&limit=100${cursor && `&cursor=${cursor}`}`);
    items.push(...page.data);
    cursor = page.next_cursor;
  }
  return items;
}

/** What requests need of a loaded team. Its people and projects come in the same order at every size. */
export async function openTeam(server, size) {
  const sessions = [];
  for (const username of usernamesOf(size)) sessions.push(await clientOf(server).signIn(username));
  const { id: workspace } = (await sessions[0].read('/workspaces')).data.find(({ name }) => name === 'Team');
  const people = [];
  for (const { read, token } of sessions) {
    const { id, username } = await read('/auth/me');
    people.push({ id, username, token, workspace });
  }

  const admin = sessions[0].with({ 'x-workspace-id': workspace });
  const found = await readPages(admin, '/projects?');
  assert.equal(found.length, PROJECTS.length);
  const projects = PROJECTS.map(({ name }) => found.find((project) => project.name === name));
  const subtasks = await readPages(admin, '/v2/tasks?top_level=false', 20);
  return {
    size,
    people,
    projects,
    sections: (await hasSections(admin)) ? await readPages(admin, '/sections?') : [],
    parents: subtasks.map(({ parent_id }) => ({ id: parent_id })),
    pending: await readPages(admin, '/v2/tasks?completed=false', 2000),
  };
}
