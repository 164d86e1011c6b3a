import { type Kysely, sql } from 'kysely';

/** A function's plans are kept, and may have been made while its tables were tiny. */
const BY_INDEX = sql`set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off`;

/** Files on tasks. Triggers tie them to their tasks, so that an earlier release's process neither loses nor keeps one. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await addFiles(db);
  await addAttachments(db);
  await followTasks(db);
}

const addFiles = (db: Kysely<unknown>) =>
  sql`
    -- A row for each upload. It is written before the first byte and deleted after the last, so it outlives its workspace.
    create table files (
      workspace_id uuid not null,
      id uuid not null,
      in_bucket boolean not null,
      -- Whether the bucket may yet complete a write that it has not answered.
      is_being_written boolean not null default false,
      -- Null while an attachment holds the file. An upload that is still running keeps moving it ahead.
      erase_at timestamptz,
      -- Once this is set, the upload can no longer attach it.
      erasing_since timestamptz,
      primary key (workspace_id, id)
    );
    create index files_to_erase on files (erase_at) where erase_at is not null;

    -- The bytes of the files that are not in a bucket.
    create table file_chunks (
      workspace_id uuid not null,
      file_id uuid not null,
      start bigint not null,
      bytes bytea not null,
      primary key (workspace_id, file_id, start),
      foreign key (workspace_id, file_id) references files on delete cascade
    );
    -- Most files are compressed already, and trying again would slow every upload.
    alter table file_chunks alter bytes set storage external;
  `.execute(db);

const addAttachments = (db: Kysely<unknown>) =>
  sql`
    -- Its task and its comment may be in the trash, so those have no foreign keys.
    create table attachments (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      task_id uuid not null,
      comment_id uuid,
      file_id uuid not null,
      uploader_id uuid,
      name text not null check (char_length(name) between 1 and 255),
      content_type text not null,
      size bigint not null check (size >= 0),
      sha256 text not null,
      in_trash boolean not null default false,
      version integer not null default 1,
      revision bigint not null,
      created_at timestamptz(3) not null,
      primary key (workspace_id, id),
      foreign key (workspace_id, file_id) references files,
      foreign key (workspace_id, uploader_id) references memberships on delete set null (uploader_id)
    );
    alter table attachments alter workspace_id set (n_distinct = -0.0001), alter task_id set (n_distinct = -1);
    -- These are partial so that no other lookup chooses them while the table is empty.
    create index attachments_by_task on attachments (task_id, workspace_id, created_at, id) where task_id is not null;
    create unique index attachments_by_file on attachments (workspace_id, file_id) where file_id is not null;
    create index attachments_by_uploader on attachments (workspace_id, uploader_id) where uploader_id is not null;
    create index attachments_by_revision on attachments (workspace_id, revision, id) where revision is not null;

    alter table history add attachment_id uuid;

    -- An attachment changes only because its task, comment or uploader has, in a write that has taken its revision.
    create function stamp_attachment() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      new.revision := coalesce((select revision from workspaces where id = old.workspace_id), old.revision);
      new.version := next_version(old.workspace_id, old.revision, old.version);
      return new;
    end $$;
    create trigger stamp before update on attachments for each row execute function stamp_attachment();

    -- Apart from workspaces, because the trash's clean-up changes it without the workspace's lock.
    create table file_usage (
      workspace_id uuid primary key references workspaces on delete cascade,
      bytes bigint not null
    );

    create function hold_file() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      insert into file_usage values (new.workspace_id, new.size)
      on conflict (workspace_id) do update set bytes = file_usage.bytes + new.size;
      return null;
    end $$;
    create trigger hold_file after insert on attachments for each row execute function hold_file();

    create function release_files() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      update files set erase_at = now() from old_rows
      where files.workspace_id = old_rows.workspace_id and files.id = old_rows.file_id;
      update file_usage set bytes = bytes - freed.size
      from (select workspace_id, sum(size) as size from old_rows group by workspace_id) as freed
      where file_usage.workspace_id = freed.workspace_id;
      -- One in the trash left the feed with its task.
      insert into deletions (workspace_id, revision, id, type, project_id)
      select workspace_id, workspaces.revision, old_rows.id, 'attachment',
        (select project_id from tasks where workspace_id = old_rows.workspace_id and id = old_rows.task_id)
      from old_rows join workspaces on workspaces.id = workspace_id where not in_trash;
      return null;
    end $$;
    create trigger release_files after delete on attachments referencing old table as old_rows
      for each statement execute function release_files();

    -- A link is checked against its credential and its attachment at each use, and soon expires. So it has no foreign keys.
    create table file_links (
      secret_hash text collate "C" primary key,
      credential_id uuid not null,
      workspace_id uuid not null,
      attachment_id uuid not null,
      expires_at timestamptz(3) not null
    );
    create index file_links_by_expiry on file_links (expires_at);
  `.execute(db);

/** `is true` keeps a plan for a small table from reading a workspace's attachments, by their primary key, for each task. */
const followTasks = (db: Kysely<unknown>) =>
  sql`
    -- For rows that have left the tasks or the trash. One that is now in neither has been erased.
    create function remove_attachments() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      if tg_table_name = 'tasks' then
        with trashed as (
          update attachments set in_trash = true from old_rows
          where task_id = old_rows.id and (attachments.workspace_id = old_rows.workspace_id) is true
          returning attachments.workspace_id, attachments.revision, attachments.id, old_rows.project_id
        )
        insert into deletions (workspace_id, revision, id, type, project_id)
        select workspace_id, trashed.revision, trashed.id, 'attachment', project_id
        from trashed join workspaces on workspaces.id = workspace_id
        on conflict (workspace_id, revision, id) do update set moved_to = null;
        if not found then
          return null;
        end if;
      end if;
      delete from attachments using old_rows
      where task_id = old_rows.id and (attachments.workspace_id = old_rows.workspace_id) is true and in_trash
        and (select true from trashed_tasks where workspace_id = old_rows.workspace_id and id = old_rows.id) is null;
      return null;
    end $$;
    create trigger remove_attachments after delete on tasks referencing old table as old_rows
      for each statement execute function remove_attachments();
    create trigger remove_attachments after delete on trashed_tasks referencing old table as old_rows
      for each statement execute function remove_attachments();

    create function restore_attachments() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      update attachments set in_trash = false where task_id = new.id and (workspace_id = new.workspace_id) is true;
      return null;
    end $$;
    -- Only a task that comes back from the trash starts with a later version.
    create trigger restore_attachments after insert on tasks for each row
      when (new.version > 1) execute function restore_attachments();

    create or replace function record_move() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      if not exists (
        select from restricted_projects where workspace_id = new.workspace_id and id in (old.project_id, new.project_id)
      ) then
        return null;
      end if;
      -- For those to whom the task is new, its comments and files must come again too.
      with resent_comments as (
        update comments set revision = new.revision where workspace_id = new.workspace_id and task_id = new.id
        returning id, 'comment'
      ), resent_files as (
        update attachments set revision = new.revision where task_id = new.id and (workspace_id = new.workspace_id) is true
        returning id, 'attachment'
      )
      insert into deletions (workspace_id, revision, id, type, project_id, moved_to)
      select new.workspace_id, new.revision, id, type, old.project_id,
        coalesce(new.project_id, '00000000-0000-0000-0000-000000000000')
      from (select new.id, 'task' union all table resent_comments union all table resent_files) as moved (id, type)
      on conflict (workspace_id, revision, id) do update set moved_to = excluded.moved_to;
      return null;
    end $$;
  `.execute(db);
