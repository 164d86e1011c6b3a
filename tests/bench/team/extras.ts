// What only some benchmarks need, and the others do without: comments, metadata, planning, history and more workspaces.
import { sql } from 'kysely';
import { NIL } from 'uuid';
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

export const STAGES = ['idea', 'planned', 'doing', 'review', 'shipped'];
export const CLIENTS = 200;

const FIELD_TYPES = {
  stage: 'select',
  budget: 'number',
  billable: 'boolean',
  client: 'text',
  deadline: 'date',
};

/**
 * Five custom fields, which all, 60%, 50%, 40% and 30% of the tasks have. A deadline lies up to two months after its
 * task's creation. One task in ten waits for one of the 20 before it. A fifth have a start, and a third an estimate.
 */
export async function addPlanning(server, teams) {
  for (const { people } of teams) {
    const [user] = people;
    for (const [key, type] of Object.entries(FIELD_TYPES)) {
      const options = type === 'select' ? STAGES.map((stage) => ({ key: stage, name: stage })) : [];
      await call(server, {
        user,
        method: 'POST',
        path: '/fields',
        body: JSON.stringify({ key, name: key, type, options }),
      });
    }
    const draw = (name) => sql`(hashtext(${name}::text || nth) & 65535) / 65536.0`;
    const inShare = (key, share, value) =>
      sql`${key}::text, case when ${draw(`has ${key}`)} < ${share} then ${value} end`;
    await using(server.url, (db) =>
      sql`
        update tasks set blocked_by = array_remove(array[case when ${draw('waits')} < 0.1 then earlier end], null),
          start_date = case when ${draw('starts')} < 0.2 then created_at::date end,
          estimate_minutes = case when ${draw('estimated')} < 0.33 then round(15 * 32 ^ (${draw('estimate')})) end,
          fields = jsonb_strip_nulls(jsonb_build_object(
            ${inShare('stage', 1, sql`(${STAGES}::text[])[floor(6 ^ (${draw('stage')}))]`)},
            ${inShare('budget', 0.6, sql`round(10 ^ (4 * ${draw('budget')}))`)},
            ${inShare('billable', 0.5, sql`${draw('billable')} < 0.3`)},
            ${inShare('client', 0.4, sql`'Client ' || floor(${CLIENTS}::integer ^ (${draw('client')}))`)},
            ${inShare('deadline', 0.3, sql`created_at::date + (60 * ${draw('deadline')})::integer`)}
          ))
        from (
          select id, nth, lag(id, 1 + (nth % 20)::integer) over (order by nth) as earlier from (
            select id, row_number() over (order by created_at, id) as nth from tasks where workspace_id = ${user.workspace}
          ) as counted
        ) as numbered
        where workspace_id = ${user.workspace} and tasks.id = numbered.id
      `.execute(db),
    );
  }
  await vacuum(server.url);
}

export const ENTRIES_PER_TASK = 3;

/** Edits by each task's assignee, since the import that brought the tasks made only one entry. */
export async function addHistory(server, { people: [{ workspace }] }) {
  await using(server.url, (db) =>
    sql`
      with added as (
        insert into history (workspace_id, revision, id, created_at, task_id, actor_id, project_id, action, before, after)
        select workspace_id, workspaces.revision + row_number() over (order by tasks.created_at), gen_random_uuid(), now(),
          tasks.id, assignee_id, coalesce(project_id, ${NIL}), 'task.updated', '{"title": "Untitled"}', jsonb_build_object('title', title)
        from tasks join workspaces on workspaces.id = workspace_id, generate_series(1, ${ENTRIES_PER_TASK})
        where workspace_id = ${workspace} returning revision
      )
      update workspaces set revision = (select max(revision) from added) where id = ${workspace}
    `.execute(db),
  );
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
