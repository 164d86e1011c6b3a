-- The peer's own copy of Taskwright's rows, with an index for each list that the benchmark asks of it.
create schema peer;
create extension pg_trgm schema peer;
create type peer.priority as enum ('none', 'low', 'medium', 'high', 'urgent');

create table peer.members as select workspace_id, user_id, role::text from memberships;
alter table peer.members add primary key (workspace_id, user_id);

create table peer.projects as select workspace_id, id, name from projects;
alter table peer.projects add primary key (workspace_id, id);

-- This collation is the fastest in which ILIKE knows more capitals than those of ASCII.
create table peer.tasks as
  select id, workspace_id, owner_id, title collate pg_c_utf8 as title, description collate pg_c_utf8 as description,
    completed, completed_at, priority::text::peer.priority, due_date, due_at, recurrence, reminders, tags, project_id,
    section_id, parent_id, assignee_id, metadata, start_date, estimate_minutes, blocked_by, fields,
    position, next_id, created_at, updated_at, version
  from tasks order by created_at;
alter table peer.tasks
  add due timestamptz generated always as (coalesce(due_at, due_date::timestamp at time zone 'UTC')) stored,
  add primary key (id),
  add foreign key (workspace_id, owner_id) references peer.members,
  add foreign key (workspace_id, assignee_id) references peer.members,
  add foreign key (workspace_id, project_id) references peer.projects;
alter table peer.tasks add foreign key (parent_id) references peer.tasks;

create index on peer.tasks (workspace_id, created_at, id);
create index on peer.tasks (workspace_id, completed, created_at, id);
create index on peer.tasks (workspace_id, completed, due, id);
create index on peer.tasks (workspace_id, assignee_id, completed, due, id);
create index on peer.tasks (workspace_id, project_id, completed, created_at, id);
create index on peer.tasks (workspace_id, project_id, completed, priority desc, due, id);
create index on peer.tasks (workspace_id, project_id) where not completed;
create index on peer.tasks (parent_id) where parent_id is not null;
create index on peer.tasks using gin (tags);
create index on peer.tasks using gin (title peer.gin_trgm_ops, description peer.gin_trgm_ops);
