import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table deletions (
      workspace_id uuid not null references workspaces on delete cascade,
      revision bigint not null,
      id uuid not null,
      type text not null,
      deleted_at timestamptz(3) not null default now(),
      primary key (workspace_id, revision, id)
    );
    -- Finding those that are old enough to purge.
    create index deletions_by_age on deletions (deleted_at);
    -- The place in the feed of the last deletion that was purged.
    alter table workspaces add purged_revision bigint not null default 0, add purged_id uuid;

    create function record_deletions() returns trigger language plpgsql
      set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off as $$
    begin
      insert into deletions (workspace_id, revision, id, type)
      select workspace_id, workspaces.revision, old_rows.id, tg_argv[0]
      from old_rows join workspaces on workspaces.id = workspace_id;
      return null;
    end $$;

    create table idempotency_keys (
      workspace_id uuid not null,
      user_id uuid not null,
      key text collate "C" not null,
      fingerprint text not null,
      result json not null,
      expires_at timestamptz(3) not null,
      primary key (workspace_id, user_id, key),
      foreign key (workspace_id, user_id) references members on delete cascade
    );
    -- Cleaning up.
    create index idempotency_keys_by_expiry on idempotency_keys (expires_at);
    create index credentials_by_expiry on credentials (expires_at) where expires_at is not null;
  `.execute(db);

  for (const type of ['project', 'tag', 'task', 'comment']) {
    await sql
      .raw(`
        -- The change feed.
        create index ${type}s_by_revision on ${type}s (workspace_id, revision, id);
        create trigger record_deletions after delete on ${type}s referencing old table as old_rows
          execute function record_deletions('${type}');
      `)
      .execute(db);
  }
}
