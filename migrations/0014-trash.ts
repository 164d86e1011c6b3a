import { type Kysely, sql } from 'kysely';

/**
 * Deleted tasks move to tables of their own, so that no query of live tasks pays for them. People are columns with
 * foreign keys, so that erasing an account reaches them.
 */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- One row for each deleted tree, under the id of its top task.
    create table trash (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      deleted_at timestamptz(3) not null,
      deleted_by_id uuid,
      primary key (workspace_id, id),
      foreign key (workspace_id, deleted_by_id) references members on delete set null (deleted_by_id)
    );
    -- Listing the trash, newest first.
    create index trash_by_deletion on trash (workspace_id, deleted_at, id);
    -- Cleaning up.
    create index trash_by_age on trash (deleted_at);

    create table trashed_tasks (
      workspace_id uuid not null,
      id uuid not null,
      trash_id uuid not null,
      -- How far under the top task it lay.
      depth integer not null,
      owner_id uuid,
      assignee_id uuid,
      -- A tag may be renamed meanwhile.
      tag_ids uuid[] not null,
      source_id uuid,
      version integer not null,
      revision bigint not null,
      -- The other fields, as the API showed them. So a new field needs no column here.
      fields jsonb not null,
      primary key (workspace_id, id),
      foreign key (workspace_id, trash_id) references trash on delete cascade,
      foreign key (workspace_id, owner_id) references members on delete set null (owner_id),
      foreign key (workspace_id, assignee_id) references members on delete set null (assignee_id)
    );
    -- The tasks of one tree, and whose they are.
    create index trashed_tasks_by_tree on trashed_tasks (workspace_id, trash_id, owner_id);

    create table trashed_comments (
      workspace_id uuid not null,
      id uuid not null,
      task_id uuid not null,
      author_id uuid,
      body text not null,
      version integer not null,
      revision bigint not null,
      created_at timestamptz(3) not null,
      updated_at timestamptz(3) not null,
      primary key (workspace_id, id),
      foreign key (workspace_id, task_id) references trashed_tasks on delete cascade,
      foreign key (workspace_id, author_id) references members on delete set null (author_id)
    );
    -- A deleted task's comments.
    create index trashed_comments_by_task on trashed_comments (workspace_id, task_id);
  `.execute(db);
}
