import assert from 'node:assert';
import { type AliasableExpression, type Expression, expressionBuilder, type SqlBool, sql } from 'kysely';
import { MAX } from 'uuid';
import type { DB } from '../../../generated/tables.ts';
import { chunkBySize } from '../../lib/chunks.ts';
import type { Reader } from '../../platform/access/access.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { type Database, inSnapshot } from '../../platform/db/database.ts';
import { literal, rowIs, unionAll } from '../../platform/db/expressions.ts';
import type { FeedType, Revisions } from '../../platform/feature.ts';
import { CLEAN_UP_BATCH_SIZE, daysAgo } from '../../platform/jobs/clean-up.ts';
import { type Addressed, addresseeOf, allViews, isInAudience } from '../../platform/workspace/audience.ts';
import { workspaceState } from '../../platform/workspace/read.ts';
import { rowsOfAllWorkspaces, Scope } from '../../platform/workspace/scope.ts';
import { beginning, DELETIONS, endOf, idAfter, isPast, type Position, requireResumable } from './position.ts';
import { requireSameSight } from './reader.ts';

const DELETIONS_KEPT_DAYS = 90;

type Change = Schemas['Change'];

/** A page ends at whichever comes first, but has at least one entry. */
interface PageSize {
  entries: number;
  bytes: number;
}

interface ReadOptions {
  /** The types that are wanted besides the usual ones. */
  optIn?: string[];
  /** For a page that several readers share. The caller must then give each only the entries that are shown to them. */
  forEveryAudience?: boolean;
}

interface FeedPage {
  entries: ({ change: Change; position: Position } & Addressed)[];
  next: Position;
  hasMore: boolean;
  /** Equal for readers who see the same projects. Undefined where all readers do. */
  sightKey: string | undefined;
}

/** A change before its object has been read. */
interface Entry extends Addressed {
  revision: number;
  typeNumber: Position['typeNumber'];
  id: string;
  type: string;
  bytes: number;
}

const eb = expressionBuilder<DB, 'deletions'>();

type Changed = AliasableExpression<Omit<Entry, 'typeNumber'>>;

const AUDIENCE = ['owner_id', 'audience'] as const;
const NO_AUDIENCE = [
  eb.cast<null>(literal(null), 'uuid').as('owner_id'),
  eb.cast<null>(literal(null), sql`audience`).as('audience'),
] as const;

/** `isWanted` chooses among the rows that have an audience. */
function changesOf(scope: Scope, type: FeedType, from: Position, isWanted: Expression<SqlBool>): Changed {
  const { name, bytes = literal(0) } = type;
  const columns = ['revision', 'id', literal(name).as('type'), eb.parens(bytes).as('bytes')] as const;
  const listed = (revisions: Revisions) =>
    scope.db.selectFrom(revisions.as('revised')).select([...columns, ...NO_AUDIENCE]);
  if (!type.table) return listed(type.revisions(scope, from.revision));
  if (type.table === 'views')
    return allViews(scope.db, scope.workspaceId)
      .select([...columns, ...AUDIENCE])
      .where(isWanted);
  const revisions = type.revisions?.(scope, from.revision);
  return revisions
    ? listed(revisions)
    : scope
        .rows(type.table)
        .select([...columns, ...NO_AUDIENCE])
        .where(type.where ?? literal(true));
}

/** A move out of sight is a deletion too. Only an object's last is listed, and none if the object has come back. */
function deletionsIn(scope: Scope, isWanted: Expression<SqlBool>): Changed {
  const rows = scope
    .rows('deletions')
    .select(['revision', 'id', 'type', literal(0).as('bytes'), ...AUDIENCE])
    .where(eb('audience', 'is', null).or(isWanted));
  if (scope.seesAll) return rows.where('moved_to', 'is', null);
  const [id, revision] = [eb.ref('deletions.id'), eb.ref('deletions.revision')];
  const later = unionAll([
    scope
      .rowsAs('deletions', 'later')
      .select('later.id')
      .where('later.id', '=', id)
      .where('later.revision', '>', revision),
    scope.rows('tasks').select('tasks.id').where('tasks.id', '=', id),
    scope.rows('comments').select('comments.id').where('comments.id', '=', id),
    scope
      .rows('attachments')
      .select('attachments.id')
      .where('attachments.id', '=', id)
      .where('in_trash', '=', false),
  ]);
  return rows.where(
    eb('moved_to', 'is', null).or(eb.and([eb.not(scope.sees(eb.ref('moved_to'))), eb.not(eb.exists(later))])),
  );
}

/** Rows carry the revision of their last change, so the tables are their own log, and only deletions need one. */
export class Feed {
  constructor(private readonly types: FeedType[]) {
    const numbers = [DELETIONS, ...types.map(({ number }) => number)];
    assert(new Set(numbers).size === numbers.length, 'Each feed type needs a number of its own.');
  }

  read(
    db: Database,
    reader: Reader,
    since: Position | undefined,
    { entries: limit, bytes: maxBytes }: PageSize,
    { optIn = [], forEveryAudience = false }: ReadOptions = {},
  ): Promise<FeedPage> {
    const types = this.types.filter(({ name, isOptIn }) => !isOptIn || optIn.includes(name));
    return inSnapshot(db, async (tx) => {
      const state = await workspaceState(tx, reader.workspaceId);
      const from = since ?? beginning(state);
      requireResumable(from, state);
      const present = state.restricted_at ? await requireSameSight(tx, reader, from) : undefined;
      const snapshot = Scope.of(tx, present?.reader ?? reader);
      const isWanted = forEveryAudience
        ? literal(true)
        : isInAudience(addresseeOf(present?.reader ?? reader));
      const ahead = isPast(from, state.revision)
        ? []
        : await this.entriesAfter(snapshot, types, from, limit + 1, isWanted);
      const [page = []] = chunkBySize(ahead.slice(0, limit), maxBytes, ({ bytes }) => bytes);
      const objects = await this.findObjects(snapshot, page);
      const entries = page.map(({ revision, typeNumber, id, type, owner_id, audience }) => ({
        // A view that is no longer shared is a change for its owner, and a deletion for the others.
        change:
          typeNumber === DELETIONS
            ? { type, id, deleted: true }
            : { type, id, deleted: false, ...objects.get(`${type} ${id}`) },
        owner_id,
        audience,
        position: { ...from, revision, typeNumber, id },
      }));
      const last = ahead.length > page.length ? entries.at(-1) : undefined;
      return {
        entries,
        next: last?.position ?? endOf(state),
        hasMore: last !== undefined,
        sightKey: present?.sightKey,
      };
    });
  }

  /** Reads the first rows of each table from its index on (revision, id), and merges them. */
  private entriesAfter(
    scope: Scope,
    types: FeedType[],
    from: Position,
    limit: number,
    isWanted: Expression<SqlBool>,
  ): Promise<Entry[]> {
    const firstRows = (rows: Changed, typeNumber: number, after: [number, string]) =>
      scope.db
        .selectFrom(rows.as('changed'))
        .select(['revision', literal(typeNumber).as('typeNumber'), 'id', 'type', 'bytes', ...AUDIENCE])
        .where(rowIs([eb.ref('revision'), eb.ref('id')], '>', after))
        .orderBy('revision')
        .orderBy('id')
        .limit(limit);

    const changed = types.map((type) =>
      firstRows(changesOf(scope, type, from, isWanted), type.number, [
        from.revision,
        idAfter(from, type.number),
      ]),
    );
    const deletedAfter: [number, string] =
      from.floor >= from.revision ? [from.floor, MAX] : [from.revision, idAfter(from, DELETIONS)];
    const deleted = firstRows(deletionsIn(scope, isWanted), DELETIONS, deletedAfter);

    return scope.db
      .selectFrom(unionAll<Entry>([...changed, deleted]).as('entries'))
      .selectAll()
      .orderBy('revision')
      .orderBy('typeNumber')
      .orderBy('id')
      .limit(limit)
      .execute();
  }

  private async findObjects(scope: Scope, entries: Entry[]) {
    const objects = new Map<string, Partial<Change>>();
    for (const { name, number, find } of this.types) {
      const ids = entries.filter(({ typeNumber }) => typeNumber === number).map(({ id }) => id);
      if (ids.length === 0) continue;
      for (const object of await find(scope, ids))
        objects.set(`${name} ${'id' in object ? object.id : object.user_id}`, { [name]: object });
    }
    return objects;
  }
}

/** Purges the oldest deletions of one workspace, and records how far it got. Returns whether it found any. */
export function purgeDeletions(db: Database): Promise<boolean> {
  const isOld = eb('deleted_at', '<', daysAgo(DELETIONS_KEPT_DAYS));
  return db.transaction().execute(async (tx) => {
    // Lock the workspace's row first, as every write does. A busy workspace is left for the next round.
    const workspace = await rowsOfAllWorkspaces(tx, 'deletions')
      .innerJoin('workspaces', 'workspaces.id', 'workspace_id')
      .select('workspaces.id')
      .where(isOld)
      .orderBy('deleted_at')
      .limit(1)
      .forNoKeyUpdate('workspaces')
      .skipLocked()
      .executeTakeFirst();
    if (!workspace) return false;

    const oldest = Scope.unrestricted(tx, workspace.id)
      .rows('deletions')
      .select(['revision', 'id'])
      .where(isOld)
      .orderBy('revision')
      .orderBy('id')
      .limit(CLEAN_UP_BATCH_SIZE);
    await tx
      .with('purged', (db) =>
        db
          .deleteFrom('deletions')
          .where('workspace_id', '=', workspace.id)
          .where((eb) => eb(eb.refTuple('revision', 'id'), 'in', oldest.$asTuple('revision', 'id')))
          .returning(['revision', 'id']),
      )
      .with('last', (db) =>
        db.selectFrom('purged').selectAll().orderBy('revision', 'desc').orderBy('id', 'desc').limit(1),
      )
      .updateTable('workspaces')
      .from('last')
      .set(({ ref }) => ({ purged_revision: ref('last.revision'), purged_id: ref('last.id') }))
      .where('workspaces.id', '=', workspace.id)
      .where((eb) =>
        eb('purged_id', 'is', null).or(
          rowIs([eb.ref('last.revision'), eb.ref('last.id')], '>', [
            eb.ref('purged_revision'),
            eb.ref('purged_id'),
          ]),
        ),
      )
      .execute();
    return true;
  });
}
