// Finds the project of each staged row. This is raw SQL, because the builder knows nothing of temporary tables.
import { sql } from 'kysely';
import type { Database } from '../../../platform/db/database.ts';
import { mayEditIn } from '../../../platform/workspace/memberships.ts';
import type { Write } from '../../../platform/workspace/write.ts';
import { MAX_SUBTASK_DEPTH } from '../../tasks/hierarchy.ts';

/** A UUIDv7 made in SQL, for an insert that cannot know its rows beforehand. PostgreSQL 15 has no function for it. */
export const newIdInSql = ({ now }: Write) => {
  const timeAndVersion = `${Date.parse(now).toString(16).padStart(12, '0')}7`;
  return sql`(${timeAndVersion} || right(replace(gen_random_uuid()::text, '-', ''), 19))::uuid`;
};

export async function hasPrivateProjects(tx: Database): Promise<boolean> {
  const { rows } = await sql`select from staged where project ? 'private' limit 1`.execute(tx);
  return rows.length > 0;
}

/**
 * Makes the table `file_projects`. An existing project is reused if it has the file's id or name, the writer may write
 * to it, and it is private if the file's is. Projects of the same name are paired in order, private ones first.
 */
export async function matchProjects(write: Write): Promise<void> {
  const existing = write.scope
    .rows('projects')
    .select(['id', 'name', 'private', 'created_at'])
    .where(({ ref }) => mayEditIn(write.rights, ref('projects.id')));
  await sql`
    create temporary table file_projects on commit drop as
    with named as (
      select distinct on (project_ref) project_ref, seq, fields.*,
        bool_or(project ? 'private') over (partition by project_ref) as private
      from staged, jsonb_to_record(project)
        as fields (id uuid, name text, description text, color text, archived boolean, metadata jsonb, position text collate "C")
      where project_ref is not null order by project_ref, seq
    ), ranked as (
      select named.*, by_id.id as known_id,
        row_number() over (partition by named.name, named.private, by_id.id order by seq) as ordinal
      from named left join ${existing} as by_id on by_id.id = named.id and by_id.private >= named.private
    ), unclaimed as (
      select * from ${existing} as existing where not exists (select from ranked where known_id = existing.id)
    ), private_pairs as (
      select project_ref, candidates.id from ranked join (
        select id, name, row_number() over (partition by name order by created_at, id) as ordinal from unclaimed where private
      ) as candidates using (name, ordinal)
      where private and known_id is null
    ), other_pairs as (
      select project_ref, candidates.id from ranked join (
        select id, name, row_number() over (partition by name order by private, created_at, id) as ordinal
        from unclaimed where not exists (select from private_pairs where private_pairs.id = unclaimed.id)
      ) as candidates using (name, ordinal)
      where not private and known_id is null
    )
    select project_ref, name, description, color, archived, private, metadata, row_number() over (order by position, seq) as nth,
      coalesce(known_id, pairs.id) is null as is_new, coalesce(known_id, pairs.id, ${newIdInSql(write)}) as project_id
    from ranked left join (table private_pairs union all table other_pairs) as pairs using (project_ref)
  `.execute(write.tx);
}

/** The private projects that the import will create. */
export async function findNewPrivateIds({ tx }: Write): Promise<Set<string>> {
  const { rows } = await sql<{
    id: string;
  }>`select project_id as id from file_projects where is_new and private`.execute(tx);
  return new Set(rows.map(({ id }) => id));
}

/** The project of the parent that a row of `parents` names, whether that is imported or stored. */
export function projectOfParent({ scope }: Write) {
  const stored = scope
    .rows('tasks')
    .select('tasks.project_id')
    .where('tasks.id', '=', sql.ref<string>('parents.parent_id'));
  return sql`coalesce((select place_id from places as parent where parent.id = parents.parent_id), ${stored})`;
}

/** Fills the table `places` with each row's project. A subtask without one gets its parent's, if that is private. */
export async function placeRows(write: Write, privateIds: string[]): Promise<void> {
  await sql`
    insert into places select id, project_id from staged left join file_projects using (project_ref);
    create index on places (id); analyze places
  `.execute(write.tx);
  const inherit = sql`
    update places set place_id = ${projectOfParent(write)} from parents
    where parents.id = places.id and place_id is null and ${projectOfParent(write)} = any (${privateIds})`;
  for (let depth = 0; depth < MAX_SUBTASK_DEPTH; depth++)
    if (!(await inherit.execute(write.tx)).numAffectedRows) return;
}
