import { sql } from 'kysely';
import { MAX } from 'uuid';
import { chunkBySize } from '../../lib/chunks.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf } from '../../platform/db/expressions.ts';
import { workspaceState } from '../../platform/db/workspace-state.ts';
import { commentsOf, toComment } from '../comments/queries.ts';
import { projectsOf } from '../projects/queries.ts';
import { tagsOf } from '../tags/queries.ts';
import { findTasks, TASK_BYTES } from '../tasks/queries.ts';
import { beginning, endOf, idAfter, isPast, type Position, requireResumable, SOURCES } from './position.ts';

type Change = Schemas['Change'];

const PAGE_BYTES = 8 * 2 ** 20;

export interface FeedPage {
  entries: { change: Change; position: Position }[];
  next: Position;
  hasMore: boolean;
}

/** Rows carry the revision of their last change, so the tables are their own log, and only deletions need one. */
export function readFeed(
  db: Database,
  workspaceId: string,
  since: Position | undefined,
  limit: number,
): Promise<FeedPage> {
  const snapshot = db.transaction().setIsolationLevel('repeatable read').setAccessMode('read only');
  return snapshot.execute(async (tx) => {
    const state = await workspaceState(tx, workspaceId);
    const from = since ?? beginning(state);
    requireResumable(from, state);
    const places = isPast(from, state.revision) ? [] : await placesAfter(tx, workspaceId, from, limit + 1);
    const [page = []] = chunkBySize(places.slice(0, limit), PAGE_BYTES, ({ bytes }) => bytes);
    const objects = await findObjects(tx, workspaceId, page);
    const entries = page.map(({ revision, source, id, type }) => ({
      change: { type, id, deleted: SOURCES[source] === 'deletions', ...objects.get(id) },
      position: { ...from, revision, source, id },
    }));
    const last = places.length > page.length ? entries.at(-1) : undefined;
    return { entries, next: last?.position ?? endOf(state), hasMore: last !== undefined };
  });
}

interface Place {
  revision: number;
  source: number;
  id: string;
  type: string;
  bytes: number;
}

/** Only the fields that can be large count. */
const BYTES = {
  projects: sql`coalesce(octet_length(to_json(description)::text), 0)`,
  tags: sql`0`,
  tasks: TASK_BYTES,
  comments: sql`octet_length(to_json(body)::text)`,
  deletions: sql`0`,
};

async function placesAfter(
  db: Database,
  workspaceId: string,
  from: Position,
  limit: number,
): Promise<Place[]> {
  const ranges = SOURCES.map((table, source) => {
    const deletions = table === 'deletions';
    const after =
      deletions && from.floor >= from.revision ? [from.floor, MAX] : [from.revision, idAfter(from, source)];
    return sql`(
      select revision, ${sql.lit(source)} as source, id, ${deletions ? sql.ref('type') : sql.lit(table.slice(0, -1))} as type,
        ${BYTES[table]} as bytes
      from ${sql.table(table)} where workspace_id = ${workspaceId} and (revision, id) > (${sql.join(after)})
      order by revision, id limit ${limit}
    )`;
  });
  const { rows } =
    await sql<Place>`${sql.join(ranges, sql` union all `)} order by revision, source, id limit ${limit}`.execute(
      db,
    );
  return rows;
}

async function findObjects(
  db: Database,
  workspaceId: string,
  places: Place[],
): Promise<Map<string, Partial<Change>>> {
  const objects = new Map<string, Partial<Change>>();
  const from = <Row>(table: string, find: (ids: string[]) => Promise<Row[]>) => {
    const ids = places.filter(({ source }) => SOURCES[source] === table).map(({ id }) => id);
    return ids.length > 0 ? find(ids) : [];
  };
  for (const project of await from('projects', (ids) =>
    projectsOf(db, workspaceId).where('id', '=', anyOf(ids)).execute(),
  )) {
    objects.set(project.id, { project });
  }
  for (const tag of await from('tags', (ids) =>
    tagsOf(db, workspaceId).where('id', '=', anyOf(ids)).execute(),
  )) {
    objects.set(tag.id, { tag });
  }
  for (const task of await from('tasks', (ids) => findTasks(db, workspaceId, ids)))
    objects.set(task.id, { task });
  for (const row of await from('comments', (ids) =>
    commentsOf(db, workspaceId).where('id', '=', anyOf(ids)).execute(),
  )) {
    objects.set(row.id, { comment: toComment(row) });
  }
  return objects;
}
