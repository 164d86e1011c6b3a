// What a process does with a webhook that it has leased: send its messages one after the other.
import { MAX } from 'uuid';
import type { Database } from '../../platform/db/database.ts';
import { Lease, type LeasedWebhook } from './lease.ts';
import { findMessages, pingMessage } from './messages.ts';
import type { Sender } from './sender.ts';

/** After this long the lease is released, in case others are waiting for a place. */
const TURN_MS = 5000;
const MAX_BATCH_SIZE = 50;
/** A message has the task's present state, so one that was read longer ago than this is read again. */
const FRESH_MS = 250;

export interface TurnContext {
  db: Database;
  sender: Sender;
  /** Runs a few statements, once the deliveries have a connection to spare. */
  withConnection<T>(work: () => Promise<T>): Promise<T>;
  onGivingUp(webhook: LeasedWebhook): void;
}

export async function takeTurn(
  context: TurnContext,
  webhook: LeasedWebhook,
  stopping: AbortSignal,
): Promise<void> {
  const { db, sender, withConnection, onGivingUp } = context;
  const lease = new Lease(db, webhook);
  if (webhook.ping_id) {
    const ping = pingMessage(webhook.ping_id, webhook.workspace_id);
    await withConnection(() => lease.clearPing());
    const attempt = await sender.send(webhook, ping, stopping);
    if (!stopping.aborted) await withConnection(() => lease.renew(attempt));
  }
  const outcome = webhook.is_due ? await sendEntries(context, webhook, lease, stopping) : 'ended';
  await withConnection(async () => {
    if (outcome === 'failed' && (await lease.noteFailure())) onGivingUp(webhook);
    await lease.release();
  });
}

async function sendEntries(
  { db, sender, withConnection }: TurnContext,
  webhook: LeasedWebhook,
  lease: Lease,
  stopping: AbortSignal,
): Promise<'ended' | 'failed'> {
  const turnEndsAt = performance.now() + TURN_MS;
  // It grows with what the receiver takes, so hundreds of receivers that hang hold only two messages each.
  let batchSize = 2;
  while (performance.now() < turnEndsAt && !stopping.aborted) {
    const messages = await withConnection(() => findMessages(db, webhook, lease.place, batchSize));
    const staleAt = performance.now() + FRESH_MS;
    const end = { revision: webhook.last_revision, id: MAX };
    const last = messages.length < batchSize ? messages.at(-1) : undefined;
    if (messages.length === 0) lease.place = end;
    // After the read, so that nothing is sent that was written after the webhook was turned off.
    if (!(await withConnection(() => lease.renew())) || messages.length === 0) break;

    batchSize = 0;
    for (const message of messages) {
      const attempt = await sender.send(webhook, message, stopping);
      // An attempt that the stop cut short is no fault of the receiver's.
      if (attempt.error && stopping.aborted) return 'ended';
      if (!attempt.error)
        lease.place = message === last ? end : { revision: message.revision, id: message.id };
      const mayGoOn = await withConnection(() => lease.renew(attempt));
      if (attempt.error) return 'failed';
      if (!mayGoOn || message === last) return 'ended';
      batchSize = Math.min(batchSize + 2, MAX_BATCH_SIZE);
      if (performance.now() > staleAt) break;
    }
  }
  return 'ended';
}
