// Brings snoozed notifications back.
import { type Database, transaction } from '../../platform/db/database.ts';
import { literal, NOW } from '../../platform/db/expressions.ts';
import { jsonRows } from '../../platform/db/json.ts';
import { preparedQuery, rowsStatement } from '../../platform/db/prepared.ts';
import { Alarm, type BatchJob } from '../../platform/jobs/job.ts';
import type { Deliveries } from './deliver/deliveries.ts';
import { withPositions } from './follow/store.ts';

const BATCH_SIZE = 500;

const lockDue = preparedQuery<object>()((db) =>
  db
    .selectFrom('notifications')
    .select(['id', 'user_id', 'type', 'task_id'])
    .where('snoozed_until', '<=', NOW)
    .orderBy('snoozed_until')
    .limit(literal(BATCH_SIZE))
    .forNoKeyUpdate()
    .skipLocked(),
);

const wake = rowsStatement<{ id: string; position: number }>((db, json) =>
  db
    .updateTable('notifications')
    .from(jsonRows('notifications', json).as('given'))
    .set(({ ref }) => ({ snoozed_until: null, position: ref('given.position') }))
    .whereRef('notifications.id', '=', 'given.id'),
);

export const wakingJob = (db: Database, deliveries: Deliveries) =>
  ({
    name: 'waking snoozed notifications',
    everySeconds: 10,
    alarm: new Alarm(),
    async run() {
      const { count, announce } = await transaction(db, async (tx) => {
        const due = await withPositions(tx, await lockDue(tx, {}));
        await wake(tx, due);
        // Its reader asked for this reminder, so it counts as their own.
        const news = due.map(({ task_id: id, ...item }) => ({
          ...item,
          ...(item.type === 'reminder' && { reminded: id ? [{ id, owner_id: item.user_id }] : [] }),
        }));
        return { count: due.length, announce: await deliveries.queue(tx, news) };
      });
      announce();
      return count === BATCH_SIZE;
    },
  }) satisfies BatchJob;
