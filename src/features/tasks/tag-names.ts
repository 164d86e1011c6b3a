import { sql } from 'kysely';
import { newId } from '../../lib/ids.ts';
import type { Database } from '../../platform/db/database.ts';
import { preparedQuery } from '../../platform/db/prepared-query.ts';
import type { Write } from '../../platform/db/workspace-write.ts';

export interface NamedTag {
  id: string;
  name: string;
  task_count: number;
}

const selectNamed = preparedQuery<{ workspaceId: string; names: string[] }>()((db, arg) =>
  db
    .selectFrom(
      sql<NamedTag & { given: string }>`(
        select given, id, name, task_count from unnest(${arg('names')}::text[]) as given, lateral (
          select * from tags where workspace_id = ${arg('workspaceId')} and folded_name = fold_tag(given) offset 0
        ) as tag
      )`.as('named'),
    )
    .selectAll()
    .orderBy('name'),
);

/** The tag that each name stands for, in the order in which tags are shown. Unknown names are left out. */
export async function findTagsNamed(
  db: Database,
  workspaceId: string,
  names: string[],
): Promise<Map<string, NamedTag>> {
  if (names.length === 0) return new Map();
  const tags = await selectNamed(db, { workspaceId, names: [...new Set(names)] });
  return new Map(tags.map(({ given, ...tag }) => [given, tag]));
}

/** Creates the tags that are new. The returned function writes a list of those names as a task shows it. */
export async function ensureTags(write: Write, names: string[]): Promise<(names: string[]) => string[]> {
  const { tx, workspaceId, revision, now } = write;
  let tags = await findTagsNamed(tx, workspaceId, names);
  const missing = [...new Set(names)].filter((name) => !tags.has(name));
  if (missing.length > 0) {
    await sql`
      insert into tags (workspace_id, id, name, revision, created_at, updated_at)
      select ${workspaceId}, id, name, ${revision}, ${now}, ${now}
      from unnest(${missing.map(() => newId())}::uuid[], ${missing}::text[]) as missing (id, name)
      on conflict do nothing
    `.execute(tx);
    tags = await findTagsNamed(tx, workspaceId, names);
  }
  // PostgreSQL alone orders tags. Node's order would follow its own ICU, and the locale that it runs under.
  const places = new Map([...tags.values()].map(({ name }, place) => [name, place]));
  const placeOf = (name: string) => places.get(name) ?? 0;
  return (given) =>
    [...new Set(given.map((name) => tags.get(name)?.name ?? name))].sort((a, b) => placeOf(a) - placeOf(b));
}
