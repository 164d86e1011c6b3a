// Moves the staged rows into the workspace. This is raw SQL, because the builder knows nothing of temporary tables.

import { sql } from 'kysely';
import type { Write } from '../../../platform/workspace/write.ts';
import { PLAIN_FIELDS } from '../../tasks/fields.ts';
import { newIdInSql } from './projects.ts';

export async function storeRows(write: Write): Promise<void> {
  // This connection may have planned the foreign keys' lookups while the tables were tiny, as a scan for each row.
  await sql`discard plans`.execute(write.tx);
  await storeProjects(write);
  await storeSections(write);
  await sql`delete from staged where kind = 'container'`.execute(write.tx);
  await storeTags(write);
  await storeTasks(write);
  await storeComments(write);
}

/** The writer is the first manager of each new project. */
async function storeProjects({ tx, workspaceId, userId, revision, now }: Write): Promise<void> {
  await sql`
    with created as (
      insert into projects (workspace_id, id, name, description, color, archived, private, metadata, position, revision, created_at, updated_at)
      select ${workspaceId}, project_id, name, description, color, archived, private, coalesce(metadata, '{}'),
        position_at(${revision}, nth), ${revision}, ${now}, ${now}
      from file_projects
      on conflict do nothing returning id
    )
    insert into project_members (workspace_id, project_id, user_id, role, is_granted, created_at)
    select ${workspaceId}, id, ${userId}, 'manager', false, ${now} from created
  `.execute(tx);
}

/** Within its project, a section is reused if it has the file's id or name. */
async function storeSections(write: Write): Promise<void> {
  const { tx, workspaceId, revision, now } = write;
  const existing = write.scope.rows('sections').select(['id', 'project_id', 'name', 'position']);
  await sql`
    create temporary table file_sections on commit drop as
    with named as (
      select distinct on (project_id, section_ref) project_id, section_ref, seq, fields.*
      from staged join file_projects using (project_ref),
        jsonb_to_record(section) as fields (id uuid, name text, position text collate "C")
      where section_ref is not null order by project_id, section_ref, seq
    ), ranked as (
      select named.*, by_id.id as known_id,
        row_number() over (partition by named.project_id, named.name, by_id.id order by named.position, seq) as ordinal
      from named left join ${existing} as by_id on (by_id.project_id, by_id.id) = (named.project_id, named.id)
    ), unclaimed as (
      select id, project_id, name, row_number() over (partition by project_id, name order by position, id) as ordinal
      from ${existing} as existing where not exists (select from ranked where known_id = existing.id)
    )
    select project_id, section_ref, name, row_number() over (order by position, seq) as nth,
      coalesce(known_id, unclaimed.id, ${newIdInSql(write)}) as section_id
    from ranked left join unclaimed using (project_id, name, ordinal)
  `.execute(tx);
  await sql`
    insert into sections (workspace_id, id, project_id, name, position, revision, created_at, updated_at)
    select ${workspaceId}, section_id, project_id, name, position_at(${revision}, nth), ${revision}, ${now}, ${now}
    from file_sections
    on conflict do nothing
  `.execute(tx);
}

async function storeTags(write: Write): Promise<void> {
  const { tx, workspaceId, revision, now } = write;
  await sql`
    insert into tags (workspace_id, id, name, revision, created_at, updated_at)
    select ${workspaceId}, ${newIdInSql(write)}, name, ${revision}, ${now}, ${now}
    from staged, unnest(tags) with ordinality as given (name, ordinal)
    group by name order by min(array[seq, ordinal])
    on conflict do nothing
  `.execute(tx);
  const storedName = write.scope
    .rows('tags')
    .select('name')
    .where('folded_name', '=', sql<string>`fold_tag(given)`);
  // Many tasks have the same list of tags, so each list is looked up once.
  await sql`
    create temporary table file_tags on commit drop as
    select tags, array(select distinct ${storedName} from unnest(lists.tags) as given order by 1) as stored_tags
    from (select distinct tags from staged) as lists
  `.execute(tx);
  await sql`analyze file_tags`.execute(tx);
}

/** One statement: its foreign keys are checked at its end, so a child may come before its parent. */
async function storeTasks({ tx, workspaceId, userId, revision, now }: Write): Promise<void> {
  const copied = PLAIN_FIELDS.filter((field) => field !== 'tags');
  await sql`
    insert into tasks (
      ${sql.join(copied.map((field) => sql.id(field)))},
      workspace_id, id, owner_id, revision, source_id, project_id, section_id, parent_id, next_id, assignee_id, position, tags,
      blocked_by, created_at, updated_at, completed_at
    )
    select ${sql.join(copied.map((field) => sql.id('staged', field)))},
      ${workspaceId}, id, ${userId}, ${revision}, source_id, coalesce(project_id, place_id), section_id, parent_id, next_id, user_id,
      position_at(${revision}, ranked.nth), stored_tags, coalesce(blocked_by, '{}'),
      coalesce(created_at, least(updated_at, completed_at, ${now})),
      coalesce(updated_at, greatest(created_at, completed_at), ${now}),
      case when completed then coalesce(completed_at, updated_at, created_at, ${now}) end
    from staged join (select id, row_number() over (order by position, seq) as nth from staged) as ranked using (id)
      join file_tags using (tags) left join parents using (id) left join successors using (id) left join file_projects using (project_ref)
      left join file_sections using (project_id, section_ref) left join assignees using (assignee) left join places using (id)
      left join (
        select id, array_agg(blocker_id order by ordinal) as blocked_by
        from (select id, blocker_id, min(ordinal) as ordinal from blockers where blocker_id is not null group by 1, 2) as once
        group by id
      ) as blocked using (id)
  `.execute(tx);
}

async function storeComments({ tx, workspaceId, userId, revision, now }: Write): Promise<void> {
  await sql`
    insert into comments (workspace_id, id, task_id, author_id, body, revision, created_at, updated_at)
    select ${workspaceId}, comment.id, staged.id, ${userId}, body, ${revision},
      coalesce(comment.created_at, ${now}), coalesce(comment.updated_at, comment.created_at, ${now})
    from staged_comments as comment join staged on staged.id = task_id
  `.execute(tx);
}
