import { conflict, found } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import { newWebhookSecret } from '../../lib/secrets.ts';
import { DAY_SECONDS } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { inSeconds, NOW, sliceOf } from '../../platform/db/expressions.ts';
import { preparedQuery } from '../../platform/db/prepared.ts';
import { changesNothing, updatedAt } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { entriesAfter } from './messages.ts';

const MAX_WEBHOOKS = 10;
/** Bounds the signature header. With several, a second rotation after a lost answer keeps the secret in use valid. */
const MAX_OLD_SECRETS = 10;

const COLUMNS = [
  'id',
  'workspace_id',
  'url',
  'actions',
  'active',
  'failing_since',
  'created_at',
  'updated_at',
] as const;

const webhooksOf = (db: Database, workspaceId: string) =>
  db.selectFrom('webhooks').select(COLUMNS).where('workspace_id', '=', workspaceId);

const update = ({ tx, workspaceId }: Write, id: string) =>
  tx.updateTable('webhooks').where('workspace_id', '=', workspaceId).where('id', '=', id);

export const listWebhooks = (db: Database, workspaceId: string, slice: Slice) =>
  sliceOf(webhooksOf(db, workspaceId), ['id'], slice);

export async function getWebhook(db: Database, workspaceId: string, id: string): Promise<Schemas['Webhook']> {
  return found(await webhooksOf(db, workspaceId).where('id', '=', id).executeTakeFirst(), 'webhook', id);
}

export async function insertWebhook(write: Write, { url, actions = [] }: Schemas['WebhookCreate']) {
  const { tx, workspaceId, userId, revision, now } = write;
  if ((await webhooksOf(tx, workspaceId).execute()).length >= MAX_WEBHOOKS)
    throw conflict('too_many_webhooks', `A workspace can have ${MAX_WEBHOOKS} webhooks: delete one first.`);
  return tx
    .insertInto('webhooks')
    .values({
      workspace_id: workspaceId,
      id: newId(),
      url,
      url_set_by_id: userId,
      actions: [...new Set(actions)],
      secret: newWebhookSecret(),
      sent_revision: revision,
      created_at: now,
      updated_at: now,
    })
    .returning([...COLUMNS, 'secret'])
    .executeTakeFirstOrThrow();
}

/** The workspace's lock is not enough, because deliveries change a webhook without it. */
async function lockWebhook({ tx, workspaceId }: Write, id: string) {
  const query = webhooksOf(tx, workspaceId)
    .select(['secret', 'sent_revision', 'sent_id'])
    .where('id', '=', id);
  const { secret, sent_revision, sent_id, ...webhook } = found(
    await query.forNoKeyUpdate().executeTakeFirst(),
    'webhook',
    id,
  );
  return { webhook, secret, cursor: { revision: sent_revision, id: sent_id } };
}

const RETRY_AT_ONCE = { failures: 0, failing_since: null, next_attempt_at: NOW };

export async function updateWebhook(write: Write, id: string, changes: Schemas['WebhookChanges']) {
  const { webhook: before } = await lockWebhook(write, id);
  const { url, active, actions } = { ...before, ...changes };
  const next = { url, active, actions: [...new Set(actions)] };
  if (changesNothing(before, next)) return before;

  const takesOver = url !== before.url || (active && !before.active && !(await isSetterAnAdmin(write, id)));
  return update(write, id)
    .set({ ...next, ...RETRY_AT_ONCE, updated_at: updatedAt(write.now) })
    .$if(takesOver, (query) => query.set({ url_set_by_id: write.userId }))
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

/** Whether the user who set the URL is still an admin. If not, whoever turns the webhook on takes over the URL. */
function isSetterAnAdmin({ tx, workspaceId }: Write, id: string) {
  return tx
    .selectFrom('webhooks')
    .innerJoin('memberships', (join) =>
      join
        .onRef('memberships.workspace_id', '=', 'webhooks.workspace_id')
        .onRef('user_id', '=', 'url_set_by_id'),
    )
    .innerJoin('users', 'users.id', 'user_id')
    .select('user_id')
    .where((eb) =>
      eb.and({ 'webhooks.workspace_id': workspaceId, 'webhooks.id': id, role: 'admin', is_active: true }),
    )
    .executeTakeFirst();
}

/** The request must name the message, so that a repeat of it, or a late one, cannot skip another. */
export async function skipMessage(write: Write, id: string, messageId: string): Promise<Schemas['Webhook']> {
  const { webhook, cursor } = await lockWebhook(write, id);
  const next = await entriesAfter(write.scope, webhook, cursor).limit(1).executeTakeFirst();
  if (next?.id !== messageId) {
    const instead = next ? `That is ${next.id}.` : 'None is waiting.';
    throw conflict('not_next_message', `Only the message that is next can be skipped. ${instead}`);
  }
  // A process that is sending loses its lease, so it cannot set the cursor back. `leased_until` stays, which keeps the
  // next message from overtaking that attempt.
  return update(write, id)
    .set({ sent_revision: next.revision, sent_id: next.id, lease: null, ...RETRY_AT_ONCE })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

export async function deleteWebhook({ tx, workspaceId }: Write, id: string): Promise<void> {
  const query = tx.deleteFrom('webhooks').where('workspace_id', '=', workspaceId).where('id', '=', id);
  found(await query.returning('id').executeTakeFirst(), 'webhook', id);
}

export async function queuePing(write: Write, id: string): Promise<Schemas['WebhookPing']> {
  const ping = await update(write, id)
    .set(({ fn, val }) => ({ ping_id: fn.coalesce('ping_id', val(newId())) }))
    .returning(({ ref }) => ref('ping_id').$notNull().as('message_id'))
    .executeTakeFirst();
  return found(ping, 'webhook', id);
}

export function listDeliveries(db: Database, { workspace_id, id }: Schemas['Webhook'], slice: Slice) {
  const attempts = db
    .selectFrom('webhook_deliveries')
    .select(['id', 'message_id', 'type', 'status', 'error', 'duration_ms', 'created_at'])
    .where('workspace_id', '=', workspace_id)
    .where('webhook_id', '=', id);
  return sliceOf(attempts, ['id'], slice, 'desc');
}

export const findOldSecrets = preparedQuery<{ workspaceId: string; id: string }>()((db, arg) =>
  db
    .selectFrom('old_webhook_secrets')
    .select('secret')
    .where('workspace_id', '=', arg('workspaceId'))
    .where('webhook_id', '=', arg('id'))
    .where('expires_at', '>', NOW),
);

/** Until an old secret expires, it signs each message too. */
export async function rotateSecret(
  write: Write,
  id: string,
  { overlap_seconds = DAY_SECONDS }: Schemas['WebhookRotation'],
): Promise<Schemas['WebhookCreated']> {
  const { secret } = await lockWebhook(write, id);
  await retire(write, id, secret, overlap_seconds);
  // The new `updated_at` stops a process that is sending with the former secrets.
  return update(write, id)
    .set({ secret: newWebhookSecret(), updated_at: updatedAt(write.now) })
    .returning([...COLUMNS, 'secret'])
    .executeTakeFirstOrThrow();
}

/** Adds a secret to the old ones, and makes them all expire by the end of the overlap. */
async function retire({ tx, workspaceId }: Write, id: string, secret: string, overlapSeconds: number) {
  const key = { workspace_id: workspaceId, webhook_id: id };
  if (overlapSeconds === 0) {
    await tx
      .deleteFrom('old_webhook_secrets')
      .where((eb) => eb.and(key))
      .execute();
    return;
  }
  if ((await findOldSecrets(tx, { workspaceId, id })).length >= MAX_OLD_SECRETS) {
    const remedy = 'wait until one expires, or end them all with an overlap_seconds of 0';
    throw conflict('too_many_secrets', `${MAX_OLD_SECRETS} old secrets are still signing: ${remedy}.`);
  }
  const expires_at = inSeconds(overlapSeconds);
  await tx
    .updateTable('old_webhook_secrets')
    .set({ expires_at })
    .where((eb) => eb.and(key))
    .where('expires_at', '>', expires_at)
    .execute();
  await tx
    .insertInto('old_webhook_secrets')
    .values({ ...key, id: newId(), secret, expires_at })
    .execute();
}
