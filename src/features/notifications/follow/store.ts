// Stores what the rules have decided, and keeps older notifications with their tasks.
import { type Insertable, sql } from 'kysely';
import type { Notifications, TaskWatchers } from '../../../../generated/tables.ts';
import { newId } from '../../../lib/ids.ts';
import type { Database } from '../../../platform/db/database.ts';
import { anyOf, arrayOf, fence, inSeconds, literal, NOW } from '../../../platform/db/expressions.ts';
import { jsonRows } from '../../../platform/db/json.ts';
import { builder, preparedQuery, rowsStatement } from '../../../platform/db/prepared.ts';
import type { News } from '../deliver/deliveries.ts';
import { KEPT_SECONDS } from '../inbox.ts';
import { settingsIn } from '../settings.ts';
import { PRESENT_PROJECT_IDS, selectChangedTasks } from '../visibility.ts';
import { fromRanges, type Range } from './ranges.ts';
import type { ChoiceChange, Notice } from './rules.ts';

/** Positions also rise with the clock, so that a stream's token from before a restore hides nothing after it. */
const CLOCK = sql<number>`(extract(epoch from now()) * 100000)::bigint`;

const reservePositions = preparedQuery<{ userIds: string[]; count: number }>()((db, arg) =>
  db
    .insertInto('inboxes')
    .columns(['user_id', 'last_position'])
    // All transactions lock the rows in the same order.
    .expression(
      sql`select id, ${CLOCK} + ${arg('count')} from unnest(${arg('userIds')}::uuid[]) as id order by id`,
    )
    .onConflict((existing) =>
      existing.column('user_id').doUpdateSet((eb) => ({
        last_position: eb(eb.fn<number>('greatest', ['inboxes.last_position', CLOCK]), '+', arg('count')),
      })),
    )
    .returningAll(),
);

/** Puts each at the top of its user's inbox, which stays locked until the commit. Adds that user's settings. */
export async function withPositions<Item extends { user_id: string }>(tx: Database, items: Item[]) {
  if (items.length === 0) return [];
  const userIds = [...new Set(items.map(({ user_id }) => user_id))];
  const inboxes = new Map(
    (await reservePositions(tx, { userIds, count: items.length })).map((row) => [row.user_id, row]),
  );
  return items.map((item, index) => {
    const inbox = inboxes.get(item.user_id);
    return {
      ...item,
      position: (inbox?.last_position ?? 0) - items.length + index + 1,
      settings: settingsIn(inbox),
    };
  });
}

const COLUMNS = [
  'user_id',
  'id',
  'position',
  'workspace_id',
  'type',
  'task_id',
  'comment_id',
  'actor_id',
  'count',
  'project_ids',
] as const;

const insertRows = rowsStatement<Pick<Insertable<Notifications>, (typeof COLUMNS)[number]>>((db, json) =>
  db
    .insertInto('notifications')
    .columns([...COLUMNS, 'created_at', 'expires_at'])
    .expression(
      db
        .selectFrom(jsonRows('notifications', json).as('given'))
        .select([...COLUMNS, NOW.as('created_at'), inSeconds(literal(KEPT_SECONDS)).as('expires_at')]),
    ),
);

export async function insertNotifications(
  tx: Database,
  notices: (Notice & { workspace_id: string })[],
): Promise<News[]> {
  const made = await withPositions(
    tx,
    notices.map((notice) => ({ ...notice, id: newId() })),
  );
  await insertRows(
    tx,
    made.map(({ user_id, id, position, workspace_id, type, actor_id, comment_id, tasks, projectIds }) => {
      const [task_id = null, another] = tasks.keys();
      const subject = another ? {} : { task_id, comment_id };
      const project_ids = [...projectIds].sort();
      return {
        user_id,
        id,
        position,
        workspace_id,
        type,
        actor_id,
        ...subject,
        count: tasks.size || 1,
        project_ids,
      };
    }),
  );
  return made.map(({ id, user_id, type, settings, tasks, isMailed }) => ({
    id,
    user_id,
    type,
    settings,
    ...(type === 'reminder' && { reminded: isMailed ? [] : [...tasks.values()] }),
  }));
}

const upsertChoices = rowsStatement<TaskWatchers>((db, json) =>
  db
    .insertInto('task_watchers')
    .expression(db.selectFrom(jsonRows('task_watchers', json).as('given')).selectAll())
    .onConflict((earlier) =>
      earlier
        .columns(['task_id', 'workspace_id', 'user_id'])
        .doUpdateSet(({ ref }) => ({
          is_watching: ref('excluded.is_watching'),
          revision: ref('excluded.revision'),
        }))
        .whereRef('task_watchers.revision', '<', 'excluded.revision'),
    ),
);

const deleteChoices = rowsStatement<TaskWatchers>((db, json) =>
  db
    .deleteFrom('task_watchers')
    .using(jsonRows('task_watchers', json).as('given'))
    .whereRef('task_watchers.task_id', '=', 'given.task_id')
    .whereRef('task_watchers.workspace_id', '=', 'given.workspace_id')
    .whereRef('task_watchers.user_id', '=', 'given.user_id')
    .whereRef('task_watchers.revision', '<', 'given.revision'),
);

export async function storeChoices(
  tx: Database,
  changes: (ChoiceChange & { workspace_id: string })[],
): Promise<void> {
  await upsertChoices(
    tx,
    changes.filter(({ is_watching }) => is_watching),
  );
  await deleteChoices(
    tx,
    changes.filter(({ is_watching }) => !is_watching),
  );
}

/** Has the notifications of moved, deleted and restored tasks counted where those now are. */
export const followTasks = rowsStatement<Range>((db, json) => {
  const stale = fromRanges(json)
    .crossJoinLateral(({ ref }) => selectChangedTasks(ref('next.sent_revision')).as('task'))
    .crossJoinLateral(({ ref }) =>
      builder
        .selectFrom('notifications')
        .select('notifications.id')
        .where('notifications.workspace_id', '=', ref('next.workspace_id'))
        .where('task_id', '=', ref('task.id'))
        .where('project_ids', 'is distinct from', PRESENT_PROJECT_IDS)
        .$call(fence)
        .as('stale'),
    )
    .select('stale.id');
  return db
    .updateTable('notifications')
    .set({ project_ids: PRESENT_PROJECT_IDS })
    .where('id', '=', anyOf(arrayOf(stale)));
});
