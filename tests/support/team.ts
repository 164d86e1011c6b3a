import { sql } from 'kysely';

/** A team workspace with one user of each role, whose clients all act in it. */
export async function createTeam(api) {
  const [admin, member, viewer] = await Promise.all([api.signUp(), api.signUp(), api.signUp()]);
  const { id } = await admin.create('/workspaces', { name: 'Team' });
  await admin.create(`/workspaces/${id}/members`, { username: member.username, role: 'member' });
  await admin.create(`/workspaces/${id}/members`, { username: viewer.username, role: 'viewer' });
  const inside = (user) => ({ ...user, ...user.with({ 'x-workspace-id': id }) });
  return { id, admin: inside(admin), member: inside(member), viewer: inside(viewer), inside };
}

const RECORDS_OF_REQUESTS = ['password_attempts', 'audit_entries', 'audit_bodies', 'operation_usage'];

/** Everything in the database, apart from the records that even a refused request leaves. */
export async function snapshot(db) {
  const tables = (await db.introspection.getTables())
    .filter(({ isView }) => !isView)
    .map(({ name }) => name)
    .filter((name) => !RECORDS_OF_REQUESTS.includes(name));
  const parts = tables.map(
    (name) => sql`select ${name} || rows::text as row from ${sql.table(name)} as rows`,
  );
  const { rows } = await sql`${sql.join(parts, sql` union all `)} order by 1`.execute(db);
  return rows.map(({ row }) => row);
}

/** The feed keeps a member's bare id for 90 days, to tell copies that they have gone. */
export const isMemberDeletion = (row) => /^deletions\(.*,member,/.test(row);

/** Every item of a collection, page by page. */
export async function walk(client, url) {
  const items = [];
  for (let cursor = ''; cursor !== null; ) {
    const page = await client.read(`${url}${url.includes('?') ? '&' : '?'}cursor=${cursor}`);
    items.push(...page.data);
    cursor = page.next_cursor;
  }
  return items;
}

/** What the feed has after a token, and the token for its end. */
async function readFeed(client, since) {
  const changes = [];
  for (let page = { next_since: since, has_more: true }; ; ) {
    if (!page.has_more) return { changes, since: page.next_since };
    page = await client.read(`/changes?limit=1000&since=${page.next_since}`);
    changes.push(...page.data);
  }
}

export async function changesDuring(client, work) {
  const { since } = await readFeed(client, '');
  await work();
  return (await readFeed(client, since)).changes;
}
