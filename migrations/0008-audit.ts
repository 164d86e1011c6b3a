import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- No foreign keys: an entry outlives what it is about.
    create table audit_entries (
      id uuid primary key,
      created_at timestamptz(3) not null,
      actor_id uuid,
      workspace_id uuid,
      resource_id uuid,
      duration_ms real not null,
      status smallint not null,
      action text not null,
      operation_id text not null,
      method text not null,
      path text not null,
      request_id text not null
    );
    -- The log newest first, and its retention.
    create index audit_entries_by_time on audit_entries (created_at, id);
    -- One user's entries, and one workspace's.
    create index audit_entries_by_actor on audit_entries (actor_id, created_at, id);
    create index audit_entries_by_workspace on audit_entries (workspace_id, created_at, id);

    create table audit_bodies (
      entry_id uuid primary key references audit_entries on delete cascade,
      actor_id uuid not null references users on delete cascade,
      request_body text,
      response_body text,
      truncated boolean not null
    );
    -- Compressing a megabyte would take longer than the request that it records.
    alter table audit_bodies alter request_body set storage external, alter response_body set storage external;
    -- Erasing an account's bodies.
    create index audit_bodies_by_actor on audit_bodies (actor_id);

    create table operation_usage (
      operation_id text collate "C" not null,
      user_id uuid references users on delete cascade,
      calls bigint not null,
      last_called_at timestamptz(3) not null,
      -- Adding to a caller's count, and erasing an account's.
      constraint operation_usage_by_caller unique nulls not distinct (user_id, operation_id)
    ) with (fillfactor = 70);
  `.execute(db);
}
