import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { connect } from '../../src/platform/db/database.ts';
import { migrate } from '../../src/platform/db/migrate/index.ts';

const TEMPLATE = 'taskwright_test_template';

export function urlOf(database) {
  const server = process.env.TEST_DATABASE_URL;
  if (!server)
    throw new Error('Run tests through "make test", for example: make test ONLY=tests/features/tasks');
  return server.replace(/^(\w+:\/\/[^/]*)\/[^?]*/, `$1/${database}`);
}

/** The migrated database of which each test gets a copy. */
export async function createTemplate() {
  await using(process.env.TEST_DATABASE_URL, async (admin) => {
    await sql`drop database if exists ${sql.id(TEMPLATE)}`.execute(admin);
    await sql`create database ${sql.id(TEMPLATE)}`.execute(admin);
  });
  await using(urlOf(TEMPLATE), migrate);
}

/** The URL of a database of the test's own: a migrated one, unless `options` says otherwise. */
export async function createDatabase(t, options = `template ${TEMPLATE}`) {
  const name = `taskwright_test_${randomBytes(6).toString('hex')}`;
  const admin = connect(process.env.TEST_DATABASE_URL, { poolSize: 1 });
  await sql`create database ${sql.id(name)} ${sql.raw(options)}`.execute(admin);
  t.teardown(async () => {
    await sql`drop database ${sql.id(name)} with (force)`.execute(admin);
    await admin.destroy();
  });
  return urlOf(name);
}

export const EMPTY = 'template template0';

/** Leaves no session open, which a restore or an upgrade would take for a service. */
export function using(url, work) {
  const db = connect(url);
  return work(db).finally(() => db.destroy());
}

export const run = (url, text) => using(url, async (db) => (await sql.raw(text).execute(db)).rows);

export const withParameters = (url, query) => `${url}${url.includes('?') ? '&' : '?'}${query}`;
