import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table users
      add name text check (char_length(name) between 1 and 200),
      add tz text check (char_length(tz) <= 64);
  `.execute(db);
}
