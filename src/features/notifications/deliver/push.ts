// The channel for Web Push. The library encrypts and signs each message, and the guarded client sends it.
import { truncate } from '../../../lib/errors.ts';
import { DAY_SECONDS } from '../../../lib/time/zones.ts';
import type { Config } from '../../../platform/config.ts';
import type { Database } from '../../../platform/db/database.ts';
import { anyOf, NOW } from '../../../platform/db/expressions.ts';
import { ANSWER_SECONDS, GONE, type GuardedClient } from '../../webhooks/guarded-client.ts';
import type { Channel } from './deliveries.ts';
import { getVapidKeys } from './subscriptions.ts';

/** A push service takes about 4,000 bytes, and JSON can make six of one character. */
const MAX_TITLE_LENGTH = 200;
const ENDED_STATUSES: (number | null)[] = [404, GONE];

/** Those whose sign-in still works. */
const liveSubscriptions = (db: Database) =>
  db
    .selectFrom('push_subscriptions')
    .innerJoin('credentials', 'credentials.id', 'credential_id')
    .innerJoin('users', 'users.id', 'credentials.user_id')
    .select(['push_subscriptions.id', 'push_subscriptions.user_id', 'endpoint', 'p256dh', 'auth'])
    .where('credentials.expires_at', '>', NOW)
    .where('is_active', '=', true);

/** A push service wants a way to reach the operator, and takes only these two kinds. */
function contactOf({ PUBLIC_URL, APP_URL, MAIL_FROM }: Config): string {
  const address = MAIL_FROM?.replace(/^.*<|>$/g, '') ?? 'taskwright@example.com';
  return [PUBLIC_URL, APP_URL].find((url) => url?.startsWith('https:')) ?? `mailto:${address}`;
}

export function pushChannel(db: Database, client: GuardedClient, config: Config): Channel {
  return {
    name: 'push',
    // An endpoint that hangs takes only a socket, so many can before another has to wait.
    maxAtOnce: 500,
    leaseSeconds: 2 * ANSWER_SECONDS,

    async address(tx, news) {
      const userIds = [...new Set(news.map(({ user_id }) => user_id))];
      const subscriptions = await liveSubscriptions(tx)
        .where('push_subscriptions.user_id', '=', anyOf(userIds))
        .execute();
      return subscriptions.flatMap(({ id: target_id, user_id }) =>
        news.flatMap(({ id, ...item }) =>
          item.user_id === user_id ? { notification_id: id, user_id, target_id, delaySeconds: 0 } : [],
        ),
      );
    },

    /** Sends the oldest, and leaves the others for the next attempts. */
    async send({ target_id }, notifications, stopping) {
      const [first] = notifications;
      const subscription =
        first &&
        (await liveSubscriptions(db).where('push_subscriptions.id', '=', target_id).executeTakeFirst());
      if (!first || !subscription) return {};
      const { endpoint, p256dh, auth } = subscription;
      // Loaded here, because most processes never push.
      const { generateRequestDetails } = await import('web-push');
      const { headers, body } = generateRequestDetails(
        { endpoint, keys: { p256dh, auth } },
        JSON.stringify({
          ...first,
          task_title: first.task_title && truncate(first.task_title, MAX_TITLE_LENGTH),
        }),
        { TTL: DAY_SECONDS, vapidDetails: { subject: contactOf(config), ...(await getVapidKeys(db)) } },
      );
      const { status, error, pauseSeconds = 0 } = await client.post(endpoint, { headers, body }, stopping);

      if (ENDED_STATUSES.includes(status)) {
        await db.deleteFrom('push_subscriptions').where('id', '=', subscription.id).execute();
        return {};
      }
      const ids = notifications.map(({ id }) => id);
      // Any other 4xx is about the message itself, so sending it again would only hold up the next.
      const mayPass = error && (status === null || status >= 500 || status === 408 || status === 429);
      return mayPass ? { left: ids, pauseSeconds } : { left: ids.slice(1) };
    },
  };
}
