import { walk } from './team.ts';

/** A client that knows only what /changes tells it. */
export function replica(client, limit) {
  const objects = new Map();
  let since = '';
  async function pull() {
    const page = await client.read(`/changes?limit=${limit}&since=${since}`);
    for (const { type, id, deleted, [type]: object } of page.data) {
      if (deleted) objects.delete(id);
      else objects.set(id, object);
    }
    since = page.next_since;
    return page.has_more;
  }
  async function catchUp() {
    while (await pull());
    return Object.fromEntries(objects);
  }
  return { pull, catchUp, token: () => since };
}

/** Every object of a workspace by id, as its lists show it. */
export async function serverState(client) {
  const [tasks, ...others] = await Promise.all(
    ['/v2/tasks', '/tags', '/projects', '/sections'].map((url) => walk(client, `${url}?limit=100`)),
  );
  const comments = await Promise.all(tasks.map(({ id }) => walk(client, `/tasks/${id}/comments`)));
  const { workspace_id } = await client.read('/changes?since=now');
  const members = await walk(client, `/workspaces/${workspace_id}/members`);
  return Object.fromEntries(
    [...tasks, ...others.flat(), ...comments.flat(), ...members].map((object) => [
      object.id ?? object.user_id,
      object,
    ]),
  );
}
