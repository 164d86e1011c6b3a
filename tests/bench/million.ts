// 1,000,000 tasks over two years: one workspace of 100,000 and 900 of 1,000, interleaved as they would be written.
import { sql } from 'kysely';
import { v7 as newId } from 'uuid';
import { hashSecret } from '../../src/lib/secrets.ts';
import { setting } from './settings.ts';
import { seededRandom, taskText, zipf } from './text.ts';

const SMALL_WORKSPACES = 900;
const TASKS = setting('RELEASED_TASKS', 1_000_000);
const BATCH = 10_000;
const SPAN_MS = 730 * 86_400_000;
const TAGS = Array.from({ length: 30 }, (_, n) => `tag${String(n).padStart(2, '0')}`);
const PROJECTS = 10;
const PRIORITIES = ['none', 'none', 'none', 'none', 'low', 'medium', 'medium', 'high', 'high', 'urgent'];
const iso = (time) => new Date(time).toISOString();

/** The first is the owner of the large workspace. */
export async function loadUsers(db) {
  const { rows } = await sql`
    select users.id, username, workspaces.id as "workspaceId" from users join workspaces on personal_for = users.id
    where username like 'bench%' order by username
  `.execute(db);
  return rows.map((user) => ({ ...user, token: `tws_${user.username}` }));
}

const insert = (db, table, rows) => {
  const columns = sql.join(Object.keys(rows[0]).map((name) => sql.ref(name)));
  return sql`insert into ${sql.table(table)} (${columns})
    select ${columns} from jsonb_populate_recordset(null::${sql.table(table)}, ${JSON.stringify(rows)})`.execute(
    db,
  );
};

async function seedOwners(db, now) {
  const owners = Array.from({ length: SMALL_WORKSPACES + 1 }, (_, n) => ({
    id: newId(),
    name: `bench${String(n).padStart(3, '0')}`,
    workspaceId: newId(),
    projects: Array.from({ length: PROJECTS }, () => newId()),
  }));
  const named = ({ workspaceId }, id, name) => ({
    workspace_id: workspaceId,
    id,
    name,
    revision: 1,
    created_at: iso(now),
    updated_at: iso(now),
  });
  await insert(
    db,
    'users',
    owners.map(({ id, name }) => ({ id, username: name, email: `${name}@example.com`, password_hash: '' })),
  );
  await insert(
    db,
    'workspaces',
    owners.map(({ id, workspaceId }) => ({
      id: workspaceId,
      name: 'Personal',
      personal_for: id,
      revision: 1,
    })),
  );
  await insert(
    db,
    'members',
    owners.map(({ id, workspaceId }) => ({ workspace_id: workspaceId, user_id: id, role: 'admin' })),
  );
  await insert(
    db,
    'credentials',
    owners.map(({ id, name }) => ({
      id: newId(),
      user_id: id,
      secret_hash: hashSecret(`tws_${name}`),
      scope: 'session',
    })),
  );
  await insert(
    db,
    'tags',
    owners.flatMap((owner) => TAGS.map((name) => named(owner, newId(), name))),
  );
  await insert(
    db,
    'projects',
    owners.flatMap((owner) => owner.projects.map((id, n) => named(owner, id, `Project ${n}`))),
  );
  return owners;
}

/** One due date in 20 is backdated, by up to a year. */
const daysAhead = (random) => random() * (random() < 0.05 ? -365 : 30);

function task(random, owner, created, now) {
  const completed = random() < 0.4;
  const updated = iso(Math.min(now, created + random() ** 4 * 60 * 86_400_000));
  const tags = Array.from({ length: Math.floor(random() ** 2 * 3) }, () => TAGS[zipf(random, TAGS.length)]);
  return {
    workspace_id: owner.workspaceId,
    id: newId({ msecs: created }),
    owner_id: owner.id,
    ...taskText(random),
    completed,
    completed_at: completed ? updated : null,
    priority: PRIORITIES[Math.floor(random() * PRIORITIES.length)],
    due_date: random() < 0.4 ? iso(created + daysAhead(random) * 86_400_000).slice(0, 10) : null,
    tags: [...new Set(tags)].sort(),
    project_id: random() < 0.5 ? owner.projects[zipf(random, PROJECTS)] : null,
    created_at: iso(created),
    updated_at: updated,
    revision: 1,
  };
}

export async function seed(db) {
  const now = Date.now();
  const random = seededRandom(8);
  const owners = await seedOwners(db, now);
  let writing = Promise.resolve();
  for (let start = 0; start < TASKS; start += BATCH) {
    const batch = Array.from({ length: BATCH }, (_, offset) => {
      const n = start + offset;
      const owner = n % 10 === 0 ? owners[0] : owners[1 + ((n - Math.ceil(n / 10)) % SMALL_WORKSPACES)];
      return task(random, owner, Math.round(now - SPAN_MS * (1 - n / TASKS)), now);
    });
    await writing;
    writing = insert(db, 'tasks', batch);
  }
  await writing;
  await sql`vacuum analyze`.execute(db);
}
