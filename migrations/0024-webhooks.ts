import { type Kysely, sql } from 'kysely';

/** A webhook has no queue of its own, only a place in the workspace's history. So a write costs the same with any number. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table webhooks (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      url text not null check (char_length(url) <= 2000),
      url_set_by_id uuid,
      -- Empty for all of them.
      actions text[] not null,
      active boolean not null default true,
      -- Not hashed, because signing needs it.
      secret text not null,
      created_at timestamptz(3) not null,
      updated_at timestamptz(3) not null,
      -- Everything up to here has been delivered or passed over. The greatest id stands for the end of its revision.
      sent_revision bigint not null,
      sent_id uuid not null default 'ffffffff-ffff-ffff-ffff-ffffffffffff',
      ping_id uuid,
      attempt_count bigint not null default 0,
      failures integer not null default 0,
      failing_since timestamptz(3),
      next_attempt_at timestamptz not null default now(),
      -- One process at a time delivers, which keeps the order.
      lease uuid,
      leased_until timestamptz not null default now(),
      primary key (workspace_id, id),
      foreign key (workspace_id, url_set_by_id) references members on delete set null (url_set_by_id)
    ) with (fillfactor = 50);
    -- Turning off those of one user.
    create index webhooks_by_setter on webhooks (url_set_by_id);

    -- The latest attempts. Each takes the slot of the oldest, so nothing needs cleaning up.
    create table webhook_deliveries (
      workspace_id uuid not null,
      webhook_id uuid not null,
      slot smallint not null,
      id uuid not null,
      message_id uuid not null,
      type text not null,
      status smallint,
      error text,
      duration_ms integer not null,
      created_at timestamptz(3) not null,
      primary key (workspace_id, webhook_id, slot),
      foreign key (workspace_id, webhook_id) references webhooks on delete cascade
    ) with (fillfactor = 70);

    -- The data has been set back, so what seems to be waiting has most likely been delivered.
    create function skip_old_entries() returns trigger language plpgsql as $$
    begin
      update webhooks
      set sent_revision = revision, sent_id = default, ping_id = null, failures = 0, failing_since = null,
        next_attempt_at = least(next_attempt_at, now()), lease = null
      from workspaces where workspaces.id = workspace_id;
      return null;
    end $$;
    create trigger skip_old_entries after update of epoch on workspaces execute function skip_old_entries();
  `.execute(db);
}
