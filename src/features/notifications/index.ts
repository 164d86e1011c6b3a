import { BY_ID, BY_USER_ID, paginate } from '../../lib/paging.ts';
import type { Database } from '../../platform/db/database.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import { measureAwaited } from '../history/follow.ts';
import type { SmtpClient } from '../mail/smtp.ts';
import { getTask } from '../tasks/read.ts';
import { AddressGuard } from '../webhooks/address-guard.ts';
import { GuardedClient } from '../webhooks/guarded-client.ts';
import { Deliveries } from './deliver/deliveries.ts';
import { mailChannel } from './deliver/mail.ts';
import { pushChannel } from './deliver/push.ts';
import {
  checkKeys,
  deleteSubscription,
  getVapidKeys,
  listSubscriptions,
  saveSubscription,
} from './deliver/subscriptions.ts';
import { Follower } from './follow/follower.ts';
import { inboxHandlers } from './inbox-handlers.ts';
import { wakingJob } from './snoozes.ts';
import { addWatcher, listWatchers, removeWatcher } from './watchers.ts';

const watcherHandlers = (follower: Follower): HandlersFor<'Watchers'> => ({
  async listWatchers({ params, query, scope, access }) {
    const task = await getTask(scope, params.id);
    await follower.catchUp(scope.workspaceId);
    return paginate(query, ['watchers', task.id], BY_USER_ID, (slice) =>
      listWatchers(scope, access.userId, task.id, slice),
    );
  },
  addWatcher: ({ params, write }) => write((write) => addWatcher(write, params.id, params.user_id)),
  removeWatcher: ({ params, write }) => write((write) => removeWatcher(write, params.id, params.user_id)),
});

const pushHandlers = (db: Database, guard: AddressGuard): HandlersFor<'Push'> => ({
  getPushKey: async () => ({ key: (await getVapidKeys(db)).publicKey }),
  listPushSubscriptions: ({ query, access: { userId } }) =>
    paginate(query, ['push', userId], BY_ID, (slice) => listSubscriptions(db, userId, slice)),
  async createPushSubscription({ body, access }) {
    const keys = checkKeys(body.keys);
    await guard.requireAllowed(body.endpoint, 'endpoint');
    return saveSubscription(db, access, { ...body, keys });
  },
  deletePushSubscription: ({ params, access }) => deleteSubscription(db, access.userId, params.id),
});

/** `smtp` is undefined if the operator has not set mail up. */
export function notificationsFeature(context: FeatureContext, smtp: SmtpClient | undefined) {
  const { db, config, resolveHost, signals } = context;
  const guard = new AddressGuard(config.WEBHOOK_ALLOW, resolveHost);
  const client = new GuardedClient(guard);
  const channels = [pushChannel(db, client, config), ...(smtp ? [mailChannel(db, smtp, config)] : [])];
  const deliveries = new Deliveries(db, channels, signals);
  const follower = new Follower(db, deliveries);
  const waking = wakingJob(db, deliveries);

  return {
    handlers: {
      ...watcherHandlers(follower),
      ...inboxHandlers(context, waking.alarm),
      ...pushHandlers(db, guard),
    },
    jobs: [
      follower,
      waking,
      ...deliveries.jobs,
      ...cleanUpJobs(db, ['notifications', 'notification_deliveries', 'unsubscribe_tokens']),
    ],
    backlogs: { notifications: () => measureAwaited(db, 'notification_cursors'), ...deliveries.backlogs },
    afterWrite: (workspaceId) => follower.notices.add(workspaceId),
    close: async () => client.close(),
  } satisfies Feature;
}
