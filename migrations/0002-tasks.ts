import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table projects (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      name text not null check (char_length(name) between 1 and 200),
      description text check (char_length(description) <= 20000),
      archived boolean not null default false,
      revision bigint not null,
      created_at timestamptz(3) not null,
      updated_at timestamptz(3) not null,
      primary key (workspace_id, id)
    );

    create type task_priority as enum ('none', 'low', 'medium', 'high', 'urgent');
    create table tasks (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      created_at timestamptz(3) not null,
      updated_at timestamptz(3) not null,
      completed_at timestamptz(3),
      due_at timestamptz(3),
      -- Undated tasks come last in both directions, so each direction has a sort key of its own.
      due_ascending timestamptz(3) not null generated always as
        (coalesce(due_at, due_date::timestamp at time zone 'UTC', 'infinity')) stored,
      due_descending timestamptz(3) not null generated always as
        (coalesce(due_at, due_date::timestamp at time zone 'UTC', '-infinity')) stored,
      revision bigint not null,
      due_date date,
      version integer not null default 1,
      priority task_priority not null default 'none',
      completed boolean not null default false,
      owner_id uuid,
      assignee_id uuid,
      project_id uuid,
      parent_id uuid check (parent_id <> id),
      -- The task's UUID in the file that it was imported from.
      source_id uuid,
      title text collate "und-x-icu" not null check (char_length(title) between 1 and 500),
      description text check (char_length(description) <= 20000),
      -- The tag names as the task shows them, so that reading a page joins nothing.
      tags text[] not null default '{}' check (cardinality(tags) <= 50),
      metadata jsonb not null default '{}' check (jsonb_typeof(metadata) = 'object'),
      primary key (workspace_id, id),
      constraint tasks_completion_in_step check (completed = (completed_at is not null)),
      constraint tasks_one_kind_of_due check (due_date is null or due_at is null),
      foreign key (workspace_id, owner_id) references members on delete set null (owner_id),
      foreign key (workspace_id, assignee_id) references members on delete set null (assignee_id),
      foreign key (workspace_id, project_id) references projects,
      foreign key (workspace_id, parent_id) references tasks on delete cascade
    );

    create table comments (
      workspace_id uuid not null,
      id uuid not null,
      task_id uuid not null,
      author_id uuid,
      body text not null check (char_length(body) between 1 and 20000),
      revision bigint not null,
      created_at timestamptz(3) not null,
      updated_at timestamptz(3) not null,
      primary key (workspace_id, id),
      foreign key (workspace_id, task_id) references tasks on delete cascade,
      foreign key (workspace_id, author_id) references members on delete set null (author_id)
    );
    -- A task's comments, oldest first.
    create index comments_by_task on comments (workspace_id, task_id, created_at, id);
  `.execute(db);
}
