// Takes notifications out of the service, through any channel. A delivery holds only their ids until it is sent, so each
// attempt leaves out what its reader has read, or may no longer see.
import { Semaphore } from 'async-mutex';
import { type Selectable, sql, type Transaction } from 'kysely';
import type { DB, NotificationDeliveries } from '../../../../generated/tables.ts';
import { newId } from '../../../lib/ids.ts';
import { DAY_SECONDS } from '../../../lib/time/zones.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import type { Database } from '../../../platform/db/database.ts';
import {
  anyOf,
  arrayOf,
  fence,
  inSeconds,
  literal,
  NOW,
  secondsAfter,
} from '../../../platform/db/expressions.ts';
import { jsonRows } from '../../../platform/db/json.ts';
import { preparedQuery } from '../../../platform/db/prepared.ts';
import type { ChangeSignals } from '../../../platform/events/signals.ts';
import { Alarm, type LeasedJob } from '../../../platform/jobs/job.ts';
import { type Backlogs, backlogOf } from '../../../platform/observe/metrics.ts';
import { findUnread, type Notification } from '../inbox.ts';
import { type ChannelName, getSettings } from '../settings.ts';
import { withoutKey } from '../visibility.ts';

const LIFE_SECONDS = DAY_SECONDS;
const LONGEST_PAUSE_SECONDS = 300;
/** One delivery keeps only so many of the newest. The inbox has them all. */
const MAX_NOTIFICATIONS = 200;

/** A notification that has just come to the top of an inbox. */
export interface News {
  id: string;
  user_id: string;
  type: string;
  settings: Schemas['NotificationSettings'];
  /** For reminders: the tasks that each need a mail. */
  reminded?: { id: string; owner_id: string | null }[];
}

export type Delivery = Selectable<NotificationDeliveries>;

/** Those with the same `target_id` share a delivery until it begins. */
export type Posting = Pick<Delivery, 'user_id' | 'target_id'> & {
  notification_id: string;
  task_id?: string;
  delaySeconds: number;
};

export interface Outcome {
  /** The notifications that are still to be sent. */
  left?: string[];
  /** Set after a failure: the least time for which to leave the receiver alone. */
  pauseSeconds?: number;
}

export interface Channel {
  name: ChannelName;
  maxAtOnce: number;
  /** Longer than an attempt can take. */
  leaseSeconds: number;
  /** Where each goes, and when. */
  address(tx: Transaction<DB>, news: News[]): Promise<Posting[]>;
  /** `notifications` are those of the delivery that are still unread, wanted and in their reader's sight. */
  send(delivery: Delivery, notifications: Notification[], stopping: AbortSignal): Promise<Outcome>;
}

const COLUMNS = ['id', 'user_id', 'target_id', 'task_id', 'notification_ids'] as const;

const upsertDeliveries = preparedQuery<{ json: string; channel: string; delaySeconds: number }>({
  deferred: true,
})((db, arg) =>
  db
    .insertInto('notification_deliveries')
    .columns([...COLUMNS, 'channel', 'next_attempt_at', 'expires_at'])
    .expression(
      db
        .selectFrom(jsonRows('notification_deliveries', arg('json')).as('given'))
        .select([
          ...COLUMNS,
          arg('channel').as('channel'),
          inSeconds(arg('delaySeconds')).as('next_attempt_at'),
        ])
        .select(secondsAfter(inSeconds(arg('delaySeconds')), literal(LIFE_SECONDS)).as('expires_at')),
    )
    .onConflict((open) =>
      open
        .column('target_id')
        .where('attempts', '=', literal(0))
        .doUpdateSet(({ ref }) => {
          const all = sql`(${ref('notification_deliveries.notification_ids')} || ${ref('excluded.notification_ids')})`;
          return {
            notification_ids: sql`${all}[greatest(cardinality(${all}) - ${literal(MAX_NOTIFICATIONS - 1)}, 1):]`,
            expires_at: ref('excluded.expires_at'),
          };
        }),
    ),
);

/** A target has one delivery under way at most, so a slow one takes only one of the job's places. */
const leaseDue = preparedQuery<{ channel: string; limit: number; leaseSeconds: number }>()((db, arg) => {
  const due = db
    .selectFrom('notification_deliveries as due')
    .select('due.id')
    .where('due.channel', '=', arg('channel'))
    .where('due.next_attempt_at', '<=', NOW)
    .where('due.expires_at', '>', NOW)
    .where((eb) => {
      const begun = eb
        .selectFrom('notification_deliveries as begun')
        .select('begun.id')
        .whereRef('begun.target_id', '=', 'due.target_id')
        .where('begun.attempts', '>', literal(0))
        .where('begun.expires_at', '>', NOW);
      return eb('due.attempts', '>', literal(0)).or(eb.not(eb.exists(begun.$call(fence))));
    })
    .orderBy('due.next_attempt_at')
    .limit(arg('limit'))
    .forUpdate()
    .skipLocked();
  return db
    .updateTable('notification_deliveries')
    .set((eb) => ({ attempts: eb('attempts', '+', 1), next_attempt_at: inSeconds(arg('leaseSeconds')) }))
    .where('id', '=', anyOf(arrayOf(due)))
    .returningAll();
});

export class Deliveries {
  private readonly alarms = { mail: new Alarm(), push: new Alarm() };
  /** Most of the pool must stay free for requests. */
  private readonly connections = new Semaphore(3);

  constructor(
    private readonly db: Database,
    private readonly channels: Channel[],
    private readonly signals: ChangeSignals,
  ) {}

  /** Call the returned function after the commit. It wakes the streams and the channels. */
  async queue(tx: Transaction<DB>, news: News[]): Promise<() => void> {
    const timers: [Alarm, number][] = [];
    for (const channel of this.channels) {
      const wanted = news.filter(({ type, settings }) => settings[channel.name].includes(type));
      const postings = wanted.length > 0 ? await channel.address(tx, wanted) : [];
      for (const delaySeconds of new Set(postings.map((each) => each.delaySeconds))) {
        const rows = rowsOf(postings.filter((each) => each.delaySeconds === delaySeconds));
        await upsertDeliveries(tx, { json: JSON.stringify(rows), channel: channel.name, delaySeconds });
        timers.push([this.alarms[channel.name], delaySeconds]);
      }
    }
    return () => {
      for (const { user_id } of news) this.signals.announce(user_id);
      for (const [alarm, seconds] of timers) alarm.ringIn(seconds);
    };
  }

  get jobs(): LeasedJob[] {
    return this.channels.map((channel) => ({
      name: `sending notifications by ${channel.name}`,
      everySeconds: 10,
      alarm: this.alarms[channel.name],
      maxAtOnce: channel.maxAtOnce,
      claim: async (limit) => {
        const due = await leaseDue(this.db, {
          channel: channel.name,
          limit,
          leaseSeconds: channel.leaseSeconds,
        });
        return due.map((delivery) => (stopping) => this.attempt(channel, delivery, stopping));
      },
    }));
  }

  /** Mail that only waits for its time is no backlog. */
  get backlogs(): Backlogs {
    const waitingIn = (channel: ChannelName) =>
      this.db
        .selectFrom('notification_deliveries')
        .select('created_at as since')
        .where('channel', '=', channel)
        .where('expires_at', '>', NOW)
        .where((eb) => eb('attempts', '>', 0).or('next_attempt_at', '<=', NOW));
    return {
      notification_mail: () => backlogOf(this.db, waitingIn('mail')),
      notification_push: () => backlogOf(this.db, waitingIn('push')),
    };
  }

  private async attempt(channel: Channel, delivery: Delivery, stopping: AbortSignal): Promise<void> {
    const { db, connections } = this;
    const { id, user_id, notification_ids: ids, attempts } = delivery;
    const notifications = await connections.runExclusive(async () => {
      const wanted = (await getSettings(db, user_id))[channel.name];
      const unread = await findUnread(db, { ...withoutKey(user_id), ids });
      return unread.flatMap(({ position: _, ...notification }) =>
        wanted.includes(notification.type) ? notification : [],
      );
    });
    const { left = [], pauseSeconds } = await channel.send(delivery, notifications, stopping);
    if (left.length === 0)
      return connections.runExclusive(
        async () => void (await db.deleteFrom('notification_deliveries').where('id', '=', id).execute()),
      );

    // Jitter keeps deliveries that failed together from being retried together.
    const backoff = Math.min(2 ** (attempts - 1), LONGEST_PAUSE_SECONDS) * (1 - Math.random() / 5);
    const seconds = pauseSeconds === undefined ? 0 : Math.min(Math.max(backoff, pauseSeconds), LIFE_SECONDS);
    const update = db
      .updateTable('notification_deliveries')
      .set({
        notification_ids: left,
        next_attempt_at: inSeconds(seconds),
        attempts: seconds > 0 ? attempts : 1,
      })
      .where('id', '=', id);
    await connections.runExclusive(() => update.execute());
    this.alarms[channel.name].ringIn(seconds);
  }
}

/** One statement cannot add to a row twice, so those for one target are joined here. */
function rowsOf(postings: Posting[]) {
  const rows = new Map<
    string,
    Pick<Posting, 'user_id' | 'target_id' | 'task_id'> & Pick<Delivery, 'id' | 'notification_ids'>
  >();
  for (const { notification_id, user_id, target_id, task_id } of postings) {
    const id = newId();
    const row = rows.get(target_id ?? id) ?? { id, user_id, target_id, task_id, notification_ids: [] };
    if (row.notification_ids.push(notification_id) > MAX_NOTIFICATIONS) row.notification_ids.shift();
    rows.set(target_id ?? id, row);
  }
  return [...rows.values()];
}
