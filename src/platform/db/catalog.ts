import { sql } from 'kysely';

/** The OID of our schema, which we put first in the search path. Behind a pooler, valid only in a transaction. */
export const thisSchema = sql`(select oid from pg_namespace where nspname = current_schema())`;

export const thisDatabase = sql`(select oid from pg_database where datname = current_database())`;
