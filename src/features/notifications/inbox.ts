// Reading an inbox, and marking what is in it.
import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely';
import { NIL } from 'uuid';
import type { DB } from '../../../generated/tables.ts';
import { found, invalidAt } from '../../lib/errors.ts';
import { DAY_SECONDS } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf, fence, literal, secondsAfter, typed, withoutIndex } from '../../platform/db/expressions.ts';
import { type Arg, builder, preparedQuery } from '../../platform/db/prepared.ts';
import { personWithId } from '../../platform/workspace/people.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import {
  isShown,
  keyProjectIdsIn,
  PRESENT_PROJECT_IDS,
  seesAll,
  selectChangedTasks,
  type Viewer,
} from './visibility.ts';

export const KEPT_SECONDS = 90 * DAY_SECONDS;

export type Notification = Schemas['Notification'];

const eb = expressionBuilder<DB, 'notifications'>();

const IS_UNREAD = eb.not(eb.ref('is_read'));
const IS_AWAKE = eb('snoozed_until', 'is', null);

const TITLE = Scope.template({ workspaceId: eb.ref('notifications.workspace_id') })
  .rows('tasks')
  .select('title')
  .where('tasks.id', '=', eb.ref('notifications.task_id'));

const ONLY_PROJECT = sql<string | null>`(
  select nullif(ids[1], ${literal(NIL)}) from (select ${PRESENT_PROJECT_IDS} as ids) as about where cardinality(ids) = 1
)`;

/** The blocker that someone closed may lie outside a key's projects. */
const actorShownTo = (arg: Arg<Viewer>) =>
  eb
    .case()
    .when(eb('type', '<>', literal('unblocked')).or(keyProjectIdsIn(arg), 'is', null))
    .then(eb.ref('actor_id'))
    .end();

const selectShown = (arg: Arg<Viewer>) =>
  builder
    .selectFrom('notifications')
    .select([
      'id',
      'type',
      'workspace_id',
      ONLY_PROJECT.as('project_id'),
      'task_id',
      TITLE.as('task_title'),
      'comment_id',
    ])
    .select([
      personWithId(actorShownTo(arg)).as('actor'),
      'count',
      'is_read as read',
      'created_at',
      'position',
    ])
    .where(IS_AWAKE)
    .where(isShown(arg));

const preparePage = (condition: Expression<SqlBool>) =>
  preparedQuery<Viewer & { before: number; limit: number }>()((_db, arg) =>
    selectShown(arg)
      .where(condition)
      .where('position', '<', arg('before'))
      .orderBy('position', 'desc')
      .limit(arg('limit')),
  );

const PAGES = {
  all: preparePage(literal(true)),
  unread: preparePage(IS_UNREAD),
  read: preparePage(eb.ref('is_read')),
};

export function listNotifications(
  db: Database,
  viewer: Viewer,
  { unread, before = Number.MAX_SAFE_INTEGER, limit }: { unread?: boolean; before?: number; limit: number },
) {
  return PAGES[unread === undefined ? 'all' : unread ? 'unread' : 'read'](db, { ...viewer, before, limit });
}

export const listAfter = preparedQuery<Viewer & { after: number; limit: number }>()((_db, arg) =>
  selectShown(arg).where('position', '>', arg('after')).orderBy('position').limit(arg('limit')),
);

/** Of these, those that are still worth sending, oldest first. */
export const findUnread = preparedQuery<Viewer & { ids: string[] }>()((db, arg) =>
  db
    .selectFrom(sql<{ id: string }>`unnest(${arg('ids')}::uuid[])`.as<'given'>(sql`given (id)`))
    .crossJoinLateral(({ ref }) =>
      selectShown(arg)
        .where('notifications.id', '=', ref('given.id'))
        .where('is_read', '=', false)
        .$call(fence)
        .as('found'),
    )
    .selectAll('found')
    .distinctOn('position')
    .orderBy('position'),
);

const selectUnreadCount = preparedQuery<Viewer>()((db, arg) => {
  const counted = db
    .selectFrom('unread_counts')
    .select(({ fn }) => fn.sum<number | null>('unread').as('sum'))
    .where('user_id', '=', arg('userId'))
    .where(({ ref }) => seesAll(arg, ref('unread_counts.workspace_id'), ref('unread_counts.project_ids')));

  // The counts go by where each task was when the job last looked. This adds what has changed since, mostly nothing.
  const countIn = (projectIds: Expression<string[] | null>) =>
    eb.cast<number>(eb.parens(seesAll(arg, eb.ref('notifications.workspace_id'), projectIds)), 'integer');
  const correction = db
    .selectFrom('memberships')
    .innerJoin('notification_cursors', 'notification_cursors.workspace_id', 'memberships.workspace_id')
    .crossJoinLateral(selectChangedTasks().as('task'))
    .crossJoinLateral(({ ref }) =>
      builder
        .selectFrom('notifications')
        .select(
          eb(countIn(PRESENT_PROJECT_IDS), '-', countIn(eb.ref('notifications.project_ids'))).as('step'),
        )
        .where('notifications.workspace_id', '=', ref('memberships.workspace_id'))
        .where('task_id', '=', ref('task.id'))
        .where(withoutIndex(eb.and([eb('notifications.user_id', '=', arg('userId')), IS_UNREAD, IS_AWAKE])))
        .$call(fence)
        .as('stale'),
    )
    .select(({ fn }) => fn.sum<number | null>('step').as('sum'))
    .where('memberships.user_id', '=', arg('userId'));
  return db.selectNoFrom([counted.as('counted'), correction.as('correction')]);
});

/** It takes the same time however many there are. */
export async function countUnread(db: Database, viewer: Viewer): Promise<number> {
  const [row] = await selectUnreadCount(db, viewer);
  return (row?.counted ?? 0) + (row?.correction ?? 0);
}

/** Of the newest that is shown. A position tells the time, so that of a hidden one must stay unknown. */
export async function findLastPosition(db: Database, viewer: Viewer): Promise<number> {
  const [newest] = await listNotifications(db, viewer, { limit: 1 });
  return newest?.position ?? 0;
}

/** For a statement that is planned for its values. */
const valuesOf =
  (viewer: Viewer): Arg<Viewer> =>
  (key) =>
    sql`${viewer[key]}`;

const updateShown = (db: Database, viewer: Viewer) =>
  db.updateTable('notifications').where(isShown(valuesOf(viewer)));

export async function markRead(
  db: Database,
  viewer: Viewer,
  { ids, up_to_id }: Schemas['NotificationsToRead'],
) {
  if (ids && up_to_id) throw invalidAt(['body', 'up_to_id'], 'exclusive', 'cannot be sent with ids');
  const update = updateShown(db, viewer).set({ is_read: true }).where(IS_UNREAD).where(IS_AWAKE);
  if (ids) return void (await update.where('id', '=', anyOf(ids)).execute());
  if (!up_to_id) throw invalidAt(['body', 'ids'], 'requires', 'is required, unless up_to_id is given');
  // Its task may have been deleted since the client listed it, which must not keep the older ones unread.
  const last = await db
    .selectFrom('notifications')
    .select('position')
    .where((eb) => eb.and({ user_id: viewer.userId, id: up_to_id }))
    .executeTakeFirst();
  if (!last) throw invalidAt(['body', 'up_to_id'], 'not_found', 'is not one of your notifications');
  await update.where('position', '<=', last.position).execute();
}

export async function snooze(db: Database, viewer: Viewer, id: string, until: string): Promise<void> {
  if (Date.parse(until) <= Date.now()) throw invalidAt(['body', 'until'], 'past', 'must lie ahead');
  const snoozed = await updateShown(db, viewer)
    .set({
      snoozed_until: until,
      is_read: false,
      expires_at: secondsAfter(typed('timestamptz', until), KEPT_SECONDS),
    })
    .where('id', '=', id)
    .returning('id')
    .executeTakeFirst();
  found(snoozed, 'notification', id);
}
