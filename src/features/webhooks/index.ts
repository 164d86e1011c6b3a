import { BY_ID, paginate } from '../../lib/paging.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import { holdSignIn } from '../../platform/workspace/sign-in-lock.ts';
import { measureAwaited } from '../history/follow.ts';
import { AddressGuard } from './address-guard.ts';
import { DeliveryJob } from './delivery.ts';
import { GuardedClient } from './guarded-client.ts';
import { Sender } from './sender.ts';
import {
  deleteWebhook,
  getWebhook,
  insertWebhook,
  listDeliveries,
  listWebhooks,
  queuePing,
  rotateSecret,
  skipMessage,
  updateWebhook,
} from './webhooks.ts';

export function webhooksFeature({ db, config, resolveHost, log }: FeatureContext) {
  const guard = new AddressGuard(config.WEBHOOK_ALLOW, resolveHost);
  const client = new GuardedClient(guard);
  const delivery = new DeliveryJob(db, new Sender(client), log);

  const handlers = {
    listWebhooks: ({ query, access: { workspaceId } }) =>
      paginate(query, ['webhooks', workspaceId], BY_ID, (slice) => listWebhooks(db, workspaceId, slice)),

    async createWebhook({ body, access, write }) {
      // Before the write, because no transaction may wait for the network.
      await guard.requireAllowed(body.url);
      return write(async (write) => {
        await holdSignIn(write.tx, access);
        return insertWebhook(write, body);
      });
    },

    getWebhook: ({ params, access }) => getWebhook(db, access.workspaceId, params.id),

    async updateWebhook({ params, body, access, write }) {
      if (body.url) await guard.requireAllowed(body.url);
      return write(async (write) => {
        await holdSignIn(write.tx, access);
        return updateWebhook(write, params.id, body);
      });
    },

    deleteWebhook: ({ params, write }) => write((write) => deleteWebhook(write, params.id)),

    testWebhook: ({ params, write }) => write((write) => queuePing(write, params.id)),

    rotateWebhookSecret: ({ params, body, access, write }) =>
      write(async (write) => {
        await holdSignIn(write.tx, access);
        return rotateSecret(write, params.id, body);
      }),

    skipWebhookMessage: ({ params, body, write }) =>
      write((write) => skipMessage(write, params.id, body.message_id)),

    async listWebhookDeliveries({ params, query, access }) {
      const webhook = await getWebhook(db, access.workspaceId, params.id);
      return paginate(query, ['deliveries', webhook.id], BY_ID, (slice) =>
        listDeliveries(db, webhook, slice),
      );
    },
  } satisfies HandlersFor<'Webhooks'>;

  return {
    handlers,
    jobs: [delivery, ...cleanUpJobs(db, ['old_webhook_secrets'])],
    backlogs: { webhooks: () => measureAwaited(db, 'webhooks') },
    afterWrite: (workspaceId) => delivery.notices.add(workspaceId),
    close: async () => client.close(),
  } satisfies Feature;
}
