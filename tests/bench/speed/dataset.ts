// 1,000,000 tasks over two years: one workspace of 100,000 and 900 of 1,000, interleaved as they would be written.
import { sql } from 'kysely';
import { v7 as newId } from 'uuid';
import { hashSecret } from '../../../src/platform/access/access.ts';
import { seededRandom, taskText, zipf } from '../text.ts';

const SMALL_WORKSPACES = 900;
const TASKS = 1_000_000;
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
  await seedBaseline(db);
  await sql`vacuum analyze`.execute(db);
}

/**
 * The same rows, with the usual indexes. The columns' collation is the fastest in which ILIKE knows Cyrillic capitals.
 * Titles are sorted in Taskwright's, so that both give the same page.
 */
const seedBaseline = (db) =>
  sql`
    create schema baseline;
    create table baseline.users as select id, username, email, is_active from users;
    create table baseline.tasks as
      select id, workspace_id, owner_id, title collate pg_c_utf8 as title,
        description collate pg_c_utf8 as description, completed, completed_at,
        priority::text, due_date, due_at, tags, project_id, parent_id, assignee_id, metadata, created_at, updated_at, version
      from tasks order by created_at;
    alter table baseline.users add primary key (id);
    alter table baseline.tasks add primary key (id), add foreign key (owner_id) references baseline.users;
    create index on baseline.tasks (title collate "und-x-icu");
    create index on baseline.tasks (completed);
    create index on baseline.tasks (created_at);
    create index on baseline.tasks (owner_id);
    create index on baseline.tasks (owner_id, completed);
    create index on baseline.tasks (owner_id, created_at);
  `.execute(db);

/** Brings a kept dataset back in step after the two services have each taken their own number of writes. */
export async function removeWrites(db) {
  if ((await sql`select from workspaces where revision > 1 limit 1`.execute(db)).rows.length === 0) return;
  await sql`
    delete from baseline.tasks where workspace_id = owner_id;
    delete from tasks where revision > 1 and version = 1;
    update baseline.tasks as theirs
    set (title, completed, completed_at, updated_at, version) = (ours.title, ours.completed, ours.completed_at, ours.updated_at, ours.version)
    from tasks as ours where ours.id = theirs.id and ours.updated_at <> theirs.updated_at
      and theirs.id in (select id from tasks where revision > 1 union select id from baseline.tasks where version > 1);
  `.execute(db);
  await sql`vacuum tasks, task_search, baseline.tasks`.execute(db);
}

export const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
