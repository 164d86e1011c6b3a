import { Readable } from 'node:stream';
import { invalidAt } from '../../lib/errors.ts';
import { decodeToken, encodeToken, isCount, type Keyset, paginate } from '../../lib/paging.ts';
import { eventText } from '../../platform/events/streams.ts';
import type { FeatureContext } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import type { Alarm } from '../../platform/jobs/job.ts';
import { writeAccount } from '../accounts/account-write.ts';
import { ASKING_PAGE, DONE_PAGE, getSubscriberId, unsubscribe } from './deliver/unsubscribe.ts';
import { countUnread, findLastPosition, listAfter, listNotifications, markRead, snooze } from './inbox.ts';
import { getSettings, updateSettings } from './settings.ts';

const BY_POSITION: Keyset<{ position: number }> = {
  checks: [isCount],
  valuesOf: ({ position }) => [String(position)],
};

const toToken = (userId: string, position: number) =>
  encodeToken(['notifications', userId], [String(position)]);

function fromToken(userId: string, token: string): number {
  const [position] = decodeToken(['notifications', userId], token, [isCount]) ?? [];
  if (!position)
    throw invalidAt(['header', 'last-event-id'], 'token', 'is damaged, or belongs to another stream');
  return Number(position);
}

/** `waking` is the alarm of the job that brings snoozed notifications back. */
export const inboxHandlers = (
  { db, streams }: FeatureContext,
  waking: Alarm,
): HandlersFor<'Notifications'> => ({
  async listNotifications({ query, access }) {
    const { unread } = query;
    const [page, unread_count] = await Promise.all([
      paginate(query, ['notifications', access.userId, unread], BY_POSITION, ({ after, limit }) =>
        listNotifications(db, access, { unread, limit, before: after && Number(after[0]) }),
      ),
      countUnread(db, access),
    ]);
    return { ...page, unread_count };
  },

  markNotificationsRead: ({ body, access }) => markRead(db, access, body),

  async snoozeNotification({ params, body, access }) {
    await snooze(db, access, params.id, body.until);
    waking.ringIn((Date.parse(body.until) - Date.now()) / 1000);
  },

  async streamNotifications({ access, checkAccess, request, reply }) {
    const { userId } = access;
    const lastId = request.headers['last-event-id'];
    const from = lastId ? fromToken(userId, String(lastId)) : await findLastPosition(db, access);
    // Keeps nginx from holding events back.
    reply.header('x-accel-buffering', 'no');
    if (request.method === 'HEAD') return Readable.from([]);
    return streams.open({
      userId,
      from,
      token: toToken(userId, from),
      checkAccess,
      async read(after, limit) {
        const rows = await listAfter(db, { ...access, after, limit });
        const events = rows.map(({ position, ...notification }) =>
          eventText(toToken(userId, position), notification),
        );
        const next = rows.at(-1)?.position ?? after;
        return {
          bytes: Buffer.from(events.join('')),
          count: rows.length,
          next,
          hasMore: rows.length === limit,
        };
      },
    });
  },

  getNotificationSettings: ({ access }) => getSettings(db, access.userId),

  updateNotificationSettings: ({ body, access }) =>
    writeAccount(db, access, (tx) => updateSettings(tx, access.userId, body)),

  async getUnsubscribePage({ params }) {
    await getSubscriberId(db, params.token);
    return ASKING_PAGE;
  },

  async unsubscribe({ params, request }) {
    request.targetUserId = await getSubscriberId(db, params.token);
    await unsubscribe(db, request.targetUserId);
    return DONE_PAGE;
  },
});
