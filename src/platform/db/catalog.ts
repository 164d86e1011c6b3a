import { sql } from 'kysely';

/** The schema of our tables, which each session puts first. Behind a pooler, that holds only within a transaction. */
export const thisSchema = sql`(select oid from pg_namespace where nspname = current_schema())`;

export const thisDatabase = sql`(select oid from pg_database where datname = current_database())`;
