// What only the benchmarks of filters need, and the other parts do without: comments, metadata and more workspaces.
import { sql } from 'kysely';
import { using } from '../../support/database.ts';
import { call } from '../speed/measure.ts';
import { seededRandom, teamText } from '../text.ts';
import { untilIndexed, vacuum } from './settle.ts';
import { teamTasks } from './tasks.ts';

/** Every second task gets a comment. Every third gets a ticket number of its own, and one of five sources. */
export async function addCommentsAndMetadata(server, teams) {
  await using(server.url, async (db) => {
    for (const { size, people } of teams) {
      const { workspace } = people[0];
      const random = seededRandom(size + 1);
      const bodies = Array.from({ length: size / 2 }, () =>
        Object.values(teamText(random)).filter(Boolean).join('. '),
      );
      const numbered = sql`(
        select id, created_at, row_number() over (order by created_at, id) as nth from tasks where workspace_id = ${workspace}
      ) as numbered`;
      const revised = sql`revised as (update workspaces set revision = revision + 1 where id = ${workspace} returning revision)`;
      await sql`
        with ${revised}
        insert into comments (workspace_id, id, task_id, body, revision, created_at, updated_at)
        select ${workspace}, gen_random_uuid(), id, body, revision, created_at, created_at
        from revised, ${numbered} join unnest(${bodies}::text[]) with ordinality as given (body, place) on nth = 2 * place
      `.execute(db);
      await sql`
        update tasks set metadata = jsonb_build_object('ticket', 'T-' || nth / 3, 'source', 'source' || floor(6 ^ (nth % 97 / 97.0)) - 1)
        from ${numbered} where workspace_id = ${workspace} and tasks.id = numbered.id and nth % 3 = 0
      `.execute(db);
    }
  });
  await untilIndexed(server.url);
  await vacuum(server.url);
}

/** New workspaces for a user, each with a team's tasks, of which they are assigned the busiest person's share. */
export async function addWorkspaces(server, user, count, size) {
  const workspaces = [];
  for (let n = 0; n < count; n++) {
    const post = (path, type, body, workspace) =>
      call(server, { user: { ...user, workspace }, method: 'POST', path, type, body });
    const { id } = (await post('/workspaces', undefined, JSON.stringify({ name: `Client ${n}` }))).json();
    const lines = Array.from(teamTasks(size + n, [user.username]), (task) => JSON.stringify(task));
    await post('/tasks/import', 'application/x-ndjson', lines.join('\n'), id);
    workspaces.push(id);
  }
  await vacuum(server.url);
  return workspaces;
}
