import { sql } from 'kysely';
import { seededRandom, taskText } from '../text.ts';
import { assertAgreement } from './agreement.ts';
import { inTurns, median, printTable, throughput } from './measure.ts';

/** Longer than the 4 seconds for which the service trusts a token, or every round would begin and end cold. */
const SECONDS = Number(process.env.SECONDS_EACH ?? 8);
const ROUNDS = 3;

/** Pages and statistics go to all users alike. Single tasks are those of the small workspaces. */
export async function measureThroughput({ rig, db, users, ours, baseline, floor }) {
  const writers = users.slice(1);
  const { rows: picked } = await sql`
    select owner_id, id from unnest(${writers.map(({ workspaceId }) => workspaceId)}::uuid[]) as chosen,
      lateral (select * from tasks where workspace_id = chosen order by id offset 500 limit 50) as tasks
    order by id
  `.execute(db);
  const byId = new Map(users.map((user) => [user.id, user]));
  const tasks = picked.map(({ owner_id, id }) => ({ user: byId.get(owner_id), path: `/tasks/${id}` }));
  const random = seededRandom(9);

  /** Each task is named once, with the opposite of its present state, so that no patch is a no-op. */
  async function toggles(server) {
    const table = sql.table(server === ours ? 'tasks' : 'baseline.tasks');
    const { rows } = await sql`select id, completed from ${table}
      join unnest(${tasks.map(({ user }) => user.workspaceId)}::uuid[], ${picked.map(({ id }) => id)}::uuid[]) as named (workspace_id, id)
      using (workspace_id, id) order by id`.execute(db);
    return rows.map(({ completed }, n) => ({
      ...tasks[n],
      method: 'PATCH',
      body: JSON.stringify({ completed: !completed }),
    }));
  }
  const creation = (user) => ({
    user,
    path: '/tasks',
    method: 'POST',
    body: JSON.stringify(taskText(random)),
  });
  const works = [
    ['First page of 20', () => users.map((user) => ({ user, path: '/tasks' })), [ours, baseline, floor]],
    ['Get one', () => tasks],
    ['Statistics', () => users.map((user) => ({ user, path: '/tasks/stats' }))],
    ['Patch', toggles],
    ['Create', () => tasks.map(({ user }) => creation(user))],
    ['Create, all in the large workspace', () => tasks.map(() => creation(users[0]))],
  ].filter(([name]) => name.match(process.env.WORK ?? ''));

  const results = [];
  for (const [work, requestsFor, servers = [ours, baseline]] of works) {
    for (const request of (await requestsFor(ours)).slice(0, 20))
      await assertAgreement(work, servers, request);
    const rates = await inTurns(servers, ROUNDS, async (server) =>
      throughput(rig, server, await requestsFor(server), SECONDS),
    );
    const [own, usual, bare] = rates.map(median);
    results.push({
      Work: work,
      Taskwright: own,
      Baseline: usual,
      'Times the baseline': own / usual,
      Floor: bare,
      '% of the floor': bare && (100 * own) / bare,
    });
  }
  printTable('Requests a second', results);
  return results;
}
