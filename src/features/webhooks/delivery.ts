import { Semaphore } from 'async-mutex';
import type { FastifyBaseLogger } from 'fastify';
import type { Database } from '../../platform/db/database.ts';
import type { LeasedJob, LeasedWork } from '../../platform/jobs/job.ts';
import { endOf, WriteNotices } from '../history/follow.ts';
import { GONE, type Outcome } from './guarded-client.ts';
import { Lease, type LeasedWebhook, leaseAny, leaseOfWorkspaces } from './lease.ts';
import { findMessages, pingMessage } from './messages.ts';
import type { Message, Sender } from './sender.ts';
import { findOldSecrets } from './webhooks.ts';

/** Most of the pool must stay free for requests. */
const MAX_CONNECTIONS = 3;
/** After this long the lease is released, in case others are waiting to be leased. */
const MAX_DELIVERY_MS = 5000;
const MAX_BATCH_SIZE = 50;
/** A message has the task's present state, so one that was read longer ago than this is read again. */
const FRESH_MS = 250;

const asksToWait = (outcome?: Outcome) => outcome?.status === GONE || Boolean(outcome?.pauseSeconds);

/** Its look at all webhooks, every second, also finds the retries. */
export class DeliveryJob implements LeasedJob {
  readonly name = 'delivering webhooks';
  readonly everySeconds = 1;
  /** A receiver that hangs takes only a socket, so many can before another has to wait. */
  readonly maxAtOnce = 500;
  readonly notices = new WriteNotices(this.everySeconds);
  readonly alarm = this.notices.alarm;
  /** Each use runs a few statements, once the deliveries have a connection to spare. */
  private readonly connections = new Semaphore(MAX_CONNECTIONS);

  constructor(
    private readonly db: Database,
    private readonly sender: Sender,
    private readonly log: FastifyBaseLogger,
  ) {}

  async claim(limit: number): Promise<LeasedWork[]> {
    const ids = this.notices.take();
    const { db } = this;
    const webhooks = await (ids ? leaseOfWorkspaces(db, { limit, ids }) : leaseAny(db, { limit }));
    // A write during the delivery finds the webhook leased, so the next claim checks its workspace again.
    return webhooks.map(
      (webhook) => (stopping) =>
        this.deliver(webhook, stopping).finally(() => this.notices.keep(webhook.workspace_id)),
    );
  }

  /** Sends a leased webhook's messages, one after the other, and releases it. */
  private async deliver(webhook: LeasedWebhook, stopping: AbortSignal): Promise<void> {
    const { db, sender, log } = this;
    const { workspace_id, id, url, secret, ping_id } = webhook;
    const lease = new Lease(db, webhook);
    const oldSecrets = await this.connections.runExclusive(() =>
      findOldSecrets(db, { workspaceId: workspace_id, id }),
    );
    const endpoint = { url, secrets: [secret, ...oldSecrets.map((old) => old.secret)] };
    const send = (message: Message) => sender.send(endpoint, message, stopping);

    let ping: Outcome | undefined;
    if (ping_id) {
      await this.connections.runExclusive(() => lease.clearPing());
      const attempt = await send(pingMessage(ping_id, workspace_id));
      if (!stopping.aborted) await this.connections.runExclusive(() => lease.renew(attempt));
      ping = attempt;
    }
    // A ping that fails is not counted, but its answer can ask for a stop or a pause like any other.
    const failure =
      webhook.is_due && !asksToWait(ping)
        ? await this.sendEntries(webhook, lease, send, stopping)
        : undefined;
    const last = failure ?? ping;
    const logTurnedOff = ({ status }: Outcome) =>
      log.warn({ webhook_id: id, workspace_id, status }, 'webhook turned off');
    await this.connections.runExclusive(async () => {
      if (failure && (await lease.recordFailure())) logTurnedOff(failure);
      if (last && asksToWait(last) && (await lease.obeyReceiver(last))) logTurnedOff(last);
      await lease.release();
    });
  }

  /** Returns the failed attempt, if one stopped the sending. */
  private async sendEntries(
    webhook: LeasedWebhook,
    lease: Lease,
    send: (message: Message) => ReturnType<Sender['send']>,
    stopping: AbortSignal,
  ): Promise<Outcome | undefined> {
    const deadline = performance.now() + MAX_DELIVERY_MS;
    // The batch grows with what the receiver accepts, so hundreds of receivers that hang hold only two messages each.
    let batchSize = 2;
    while (performance.now() < deadline && !stopping.aborted) {
      const messages = await this.connections.runExclusive(() =>
        findMessages(this.db, webhook, lease.cursor, batchSize),
      );
      const staleAt = performance.now() + FRESH_MS;
      const end = endOf(webhook.last_revision);
      const last = messages.length < batchSize ? messages.at(-1) : undefined;
      if (messages.length === 0) lease.cursor = end;
      // After the read, so that nothing is sent that was written after the webhook was turned off.
      if (!(await this.connections.runExclusive(() => lease.renew())) || messages.length === 0) break;

      batchSize = 0;
      for (const message of messages) {
        const attempt = await send(message);
        // An attempt that the stop cut short is no fault of the receiver's.
        if (attempt.error && stopping.aborted) return undefined;
        if (!attempt.error)
          lease.cursor = message === last ? end : { revision: message.revision, id: message.id };
        const mayGoOn = await this.connections.runExclusive(() => lease.renew(attempt));
        if (attempt.error) return attempt;
        if (!mayGoOn || message === last) return undefined;
        batchSize = Math.min(batchSize + 2, MAX_BATCH_SIZE);
        if (performance.now() > staleAt) break;
      }
    }
    return undefined;
  }
}
