import { type Kysely, sql } from 'kysely';

/** A function's plans are kept, and may have been made while its tables were tiny. */
const BY_INDEX = sql`set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off`;

/** Watchers, inboxes, and the mail and push that follow them. A job fills them from the history, so no write does. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await followHistory(db);
  await addWatchers(db);
  await addInboxes(db);
  await addDeliveries(db);
}

const followHistory = (db: Kysely<unknown>) =>
  sql`
    -- The history keeps no comment's text. For an edit, mentions_before has the names that the old text mentioned.
    alter table history add member_id uuid, add mentions_before text[];

    -- Each workspace's place in its history, kept as a webhook's is. It starts at the present.
    create table notification_cursors (
      workspace_id uuid primary key references workspaces on delete cascade,
      sent_revision bigint not null default 0,
      sent_id uuid not null default 'ffffffff-ffff-ffff-ffff-ffffffffffff'
    ) with (fillfactor = 50);
    insert into notification_cursors select id, revision from workspaces;

    create function start_notifications() returns trigger language plpgsql as $$
    begin
      insert into notification_cursors values (new.id);
      return null;
    end $$;
    create trigger start_notifications after insert on workspaces for each row execute function start_notifications();
  `.execute(db);

const addWatchers = (db: Kysely<unknown>) =>
  sql`
    -- An owner or assignee watches without a row, unless one says that they have stopped. The task may be in the trash.
    create table task_watchers (
      workspace_id uuid not null,
      task_id uuid not null,
      user_id uuid not null,
      is_watching boolean not null,
      -- Of the write that decided it. The job comes later, and must not undo a newer decision.
      revision bigint not null,
      primary key (task_id, workspace_id, user_id),
      foreign key (workspace_id, user_id) references memberships on delete cascade
    );
    alter table task_watchers alter workspace_id set (n_distinct = -0.0001);
    -- Partial, so that no lookup by task chooses it while the table is empty.
    create index task_watchers_by_user on task_watchers (workspace_id, user_id, is_watching, task_id) where user_id is not null;

    insert into task_watchers
    select workspace_id, task_id, author_id, true, 0
    from (
      select workspace_id, task_id, author_id from comments union select workspace_id, task_id, author_id from trashed_comments
    ) as commenters join memberships using (workspace_id)
    where user_id = author_id and role is not null;

    -- For rows that have left the tasks or the trash. One that is now in neither has been erased.
    create function forget_watchers() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      delete from task_watchers using old_rows
      where task_id = old_rows.id and task_watchers.workspace_id = old_rows.workspace_id
        and (select true from tasks where workspace_id = old_rows.workspace_id and id = old_rows.id) is null
        and (select true from trashed_tasks where workspace_id = old_rows.workspace_id and id = old_rows.id) is null;
      return null;
    end $$;
    create trigger forget_watchers after delete on tasks referencing old table as old_rows
      for each statement execute function forget_watchers();
    create trigger forget_watchers after delete on trashed_tasks referencing old table as old_rows
      for each statement execute function forget_watchers();
  `.execute(db);

/** `changes` selects the changed rows, each with the step by which it moves its count. */
const countUnread = (operation: string, changes: string) =>
  sql.raw(`
    create function count_unread_on_${operation}() returns trigger language plpgsql as $$
    declare
      change record;
    begin
      for change in
        select user_id, workspace_id, md5(project_ids::text)::uuid as key, project_ids, sum(step) as step
        from (${changes}) as changes where is_counted
        group by user_id, workspace_id, project_ids having sum(step) <> 0 order by 1, 2, 3
      loop
        perform change_unread_count(change.user_id, change.workspace_id, change.key, change.project_ids, change.step);
      end loop;
      return null;
    end $$;
  `);

const addInboxes = (db: Kysely<unknown>) =>
  sql`
    -- Its row is locked to number a user's new notifications, so they commit in the order of their positions.
    create table inboxes (
      user_id uuid primary key references users on delete cascade,
      last_position bigint not null default 0,
      -- The types that each channel sends. Null for the default.
      mail text[],
      push text[]
    ) with (fillfactor = 50);

    create table notifications (
      user_id uuid not null,
      id uuid not null,
      position bigint not null,
      workspace_id uuid not null,
      type text not null,
      task_id uuid,
      comment_id uuid,
      actor_id uuid,
      count integer not null,
      -- Its reader must see them all. The nil id stands for no project. The job has them follow a single task, and
      -- sets null when that is deleted.
      project_ids uuid[],
      is_read boolean not null default false,
      snoozed_until timestamptz(3),
      is_counted boolean not null generated always as (not is_read and snoozed_until is null and project_ids is not null) stored,
      created_at timestamptz(3) not null,
      expires_at timestamptz(3) not null,
      primary key (id),
      foreign key (workspace_id, user_id) references memberships on delete cascade,
      foreign key (workspace_id, actor_id) references memberships on delete set null (actor_id)
    );
    alter table notifications alter workspace_id set (n_distinct = -0.0001), alter task_id set (n_distinct = -1);
    create index notifications_by_position on notifications (user_id, position);
    create index notifications_unread on notifications (user_id, position) where not is_read;
    create index notifications_by_task on notifications (workspace_id, task_id) where task_id is not null;
    create index notifications_by_actor on notifications (workspace_id, actor_id) where actor_id is not null;
    create index notifications_snoozed on notifications (snoozed_until) where snoozed_until is not null;
    create index notifications_by_expiry on notifications (expires_at);

    -- Apart by projects, so that a reader's count is the sum of the rows that they see. The key is a hash of their ids.
    create table unread_counts (
      user_id uuid not null,
      workspace_id uuid not null,
      key uuid not null,
      project_ids uuid[] not null,
      unread integer not null,
      primary key (user_id, workspace_id, key)
    ) with (fillfactor = 50);

    create function change_unread_count(reader uuid, workspace uuid, hash uuid, projects uuid[], step bigint)
      returns void language plpgsql ${BY_INDEX} as $$
    begin
      insert into unread_counts values (reader, workspace, hash, projects, step)
      on conflict (user_id, workspace_id, key) do update set unread = unread_counts.unread + step;
      if step < 0 then
        delete from unread_counts where user_id = reader and workspace_id = workspace and key = hash and unread = 0;
      end if;
    end $$;
    ${countUnread('insert', 'select *, 1 as step from new_rows')}
    ${countUnread('update', 'select *, 1 as step from new_rows union all select *, -1 from old_rows')}
    ${countUnread('delete', 'select *, -1 as step from old_rows')}
    create trigger count_unread_on_insert after insert on notifications referencing new table as new_rows
      for each statement execute function count_unread_on_insert();
    create trigger count_unread_on_update after update on notifications referencing old table as old_rows new table as new_rows
      for each statement execute function count_unread_on_update();
    create trigger count_unread_on_delete after delete on notifications referencing old table as old_rows
      for each statement execute function count_unread_on_delete();
  `.execute(db);

const addDeliveries = (db: Kysely<unknown>) =>
  sql`
    -- One row at most. Not hashed, because signing needs the private key.
    create table vapid_keys (
      is_only boolean primary key default true check (is_only),
      public_key text not null,
      private_key text not null
    );

    create table push_subscriptions (
      id uuid primary key,
      user_id uuid not null,
      credential_id uuid not null references credentials on delete cascade,
      endpoint text not null,
      p256dh text not null,
      auth text not null,
      created_at timestamptz(3) not null default now()
    );
    create index push_subscriptions_by_user on push_subscriptions (user_id, id);
    create index push_subscriptions_by_credential on push_subscriptions (credential_id);

    create table unsubscribe_tokens (
      secret_hash text collate "C" primary key,
      user_id uuid not null references users on delete cascade,
      expires_at timestamptz(3) not null
    );
    create index unsubscribe_tokens_by_user on unsubscribe_tokens (user_id);
    create index unsubscribe_tokens_by_expiry on unsubscribe_tokens (expires_at);

    -- Notifications that wait to go to one place. It holds no text, which is read when it is sent.
    create table notification_deliveries (
      id uuid primary key,
      user_id uuid not null references users on delete cascade,
      channel text not null,
      -- A push subscription's id, or the user's for their mail. Null for a reminder's mail, which goes by itself.
      target_id uuid,
      -- Only for a reminder's mail, since one notification can stand for many reminders.
      task_id uuid,
      notification_ids uuid[] not null,
      -- Until its first attempt, it takes the target's further notifications.
      attempts integer not null default 0,
      next_attempt_at timestamptz not null,
      created_at timestamptz(3) not null default now(),
      expires_at timestamptz(3) not null
    );
    create unique index notification_deliveries_open on notification_deliveries (target_id) where attempts = 0;
    create index notification_deliveries_begun on notification_deliveries (target_id) where attempts > 0;
    create index notification_deliveries_by_next_attempt on notification_deliveries (channel, next_attempt_at);
    create index notification_deliveries_by_user on notification_deliveries (user_id);

    -- The data has been set back, so what seems to be waiting has most likely been sent.
    create function drop_old_news() returns trigger language plpgsql as $$
    begin
      delete from notification_deliveries;
      update notifications set snoozed_until = null where snoozed_until <= now();
      return null;
    end $$;
    create trigger drop_old_news after update of epoch on workspaces execute function drop_old_news();
  `.execute(db);
