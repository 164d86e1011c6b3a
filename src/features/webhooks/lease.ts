// One process at a time delivers to a webhook. It saves the cursor after each message, which renews its lease.
import { type Expression, expressionBuilder, type Selectable, type SqlBool, type UpdateObject } from 'kysely';
import type { DB, WebhookDeliveries } from '../../../generated/tables.ts';
import { now } from '../../lib/time/instants.ts';
import { DAY_SECONDS } from '../../lib/time/zones.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf, inSeconds, literal, NOW, setLocally } from '../../platform/db/expressions.ts';
import { jsonRows } from '../../platform/db/json.ts';
import { builder, preparedQuery } from '../../platform/db/prepared.ts';
import { backoff } from '../../platform/jobs/job.ts';
import { updatedAt } from '../../platform/workspace/stamps.ts';
import { type Cursor, isBehind } from '../history/follow.ts';
import { ANSWER_SECONDS, GONE, type Outcome } from './guarded-client.ts';
import type { Attempt } from './sender.ts';

/** How much longer than one attempt a lease lasts. */
const SPARE_SECONDS = 4;
const LEASE_END = inSeconds(literal(ANSWER_SECONDS + SPARE_SECONDS));
const KEPT_ATTEMPTS = 100;
const LONGEST_PAUSE_SECONDS = 600;
const GIVE_UP_SECONDS = 3 * DAY_SECONDS;
/** Giving up also takes this many failures, since the days may have passed while this service was down. */
const MIN_FAILURES = 10;
/** Caps a `Retry-After`, so that `MIN_FAILURES` attempts still fit into `GIVE_UP_SECONDS`. */
const LONGEST_ASKED_PAUSE_SECONDS = 6 * 60 * 60;

const eb = expressionBuilder<DB, 'webhooks'>();
const LAST_REVISION = eb
  .selectFrom('workspaces')
  .select('revision')
  .whereRef('workspaces.id', '=', 'workspace_id')
  .$asScalar();
const IS_DUE = eb.and([
  eb('active', '=', literal(true)),
  eb('next_attempt_at', '<=', NOW),
  isBehind('webhooks', LAST_REVISION),
]);

function leaseQuery(condition: Expression<SqlBool>, limit: Expression<number>) {
  const due = builder
    .selectFrom('webhooks')
    .select([
      'workspace_id as due_workspace_id',
      'id as due_id',
      LAST_REVISION.as('last_revision'),
      IS_DUE.as('is_due'),
    ])
    .where(condition)
    .where('leased_until', '<=', NOW)
    .where(eb('ping_id', 'is not', null).or(IS_DUE))
    .orderBy('next_attempt_at')
    .limit(limit)
    .forNoKeyUpdate()
    .skipLocked();
  return builder
    .with(
      (cte) => cte('due').materialized(),
      () => due,
    )
    .updateTable('webhooks')
    .from('due')
    .set(({ fn }) => ({ lease: fn('gen_random_uuid'), leased_until: LEASE_END }))
    .whereRef('workspace_id', '=', 'due_workspace_id')
    .whereRef('id', '=', 'due_id')
    .returningAll('webhooks')
    .returning(['last_revision', 'is_due']);
}

export const leaseAny = preparedQuery<{ limit: number }>()((_db, arg) =>
  leaseQuery(literal(true), arg('limit')),
);

export const leaseOfWorkspaces = preparedQuery<{ limit: number; ids: string[] }>()((_db, arg) =>
  leaseQuery(eb('workspace_id', '=', anyOf(arg('ids'))), arg('limit')),
);

export type LeasedWebhook = Awaited<ReturnType<typeof leaseAny>>[number];

type LeaseKey = Pick<LeasedWebhook, 'workspace_id' | 'id' | 'lease'>;
type Progress = Pick<LeasedWebhook, 'sent_revision' | 'sent_id' | 'attempt_count'> & { attempts: string };

const saveProgress = preparedQuery<LeaseKey & Progress>()((db, arg) => {
  const isSameCursor = eb('sent_revision', '=', arg('sent_revision')).and('sent_id', '=', arg('sent_id'));
  return (
    db
      .with('held', (db) =>
        db
          .updateTable('webhooks')
          .set({
            sent_revision: arg('sent_revision'),
            sent_id: arg('sent_id'),
            attempt_count: arg('attempt_count'),
            failures: eb.case().when(isSameCursor).then(eb.ref('failures')).else(0).end(),
            failing_since: eb.case().when(isSameCursor).then(eb.ref('failing_since')).end(),
            leased_until: LEASE_END,
          })
          .where('workspace_id', '=', arg('workspace_id'))
          .where('id', '=', arg('id'))
          .where('lease', '=', arg('lease'))
          .returning('updated_at'),
      )
      .with('noted', (db) =>
        db
          .insertInto('webhook_deliveries')
          .expression(
            db
              .selectFrom(['held', jsonRows('webhook_deliveries', arg('attempts')).as('given')])
              .selectAll('given'),
          )
          .onConflict((slot) =>
            slot.columns(['workspace_id', 'webhook_id', 'slot']).doUpdateSet(({ ref }) => ({
              id: ref('excluded.id'),
              message_id: ref('excluded.message_id'),
              type: ref('excluded.type'),
              status: ref('excluded.status'),
              error: ref('excluded.error'),
              duration_ms: ref('excluded.duration_ms'),
              created_at: ref('excluded.created_at'),
            })),
          ),
      )
      .selectFrom('held')
      // If a crash of the database loses this, a message is only sent again. So it need not wait for the disk.
      .select(['updated_at', setLocally('synchronous_commit', 'off')])
  );
});

export class Lease {
  /** Everything up to here has been delivered or passed over. */
  cursor: Cursor;
  private attemptCount: number;

  constructor(
    private readonly db: Database,
    private readonly webhook: LeasedWebhook,
  ) {
    this.cursor = { revision: webhook.sent_revision, id: webhook.sent_id };
    this.attemptCount = webhook.attempt_count;
  }

  /** Saves the cursor and an attempt. Returns whether another may begin: the lease holds, and the webhook is unchanged. */
  async renew(attempt?: Attempt): Promise<boolean> {
    const { workspace_id, id, lease, updated_at } = this.webhook;
    const attempts: Selectable<WebhookDeliveries>[] = attempt
      ? [{ ...attempt, workspace_id, webhook_id: id, slot: this.attemptCount++ % KEPT_ATTEMPTS }]
      : [];
    const start = performance.now();
    const [held] = await saveProgress(this.db, {
      workspace_id,
      id,
      lease,
      sent_revision: this.cursor.revision,
      sent_id: this.cursor.id,
      attempt_count: this.attemptCount,
      attempts: JSON.stringify(attempts),
    });
    return held?.updated_at === updated_at && performance.now() - start < SPARE_SECONDS * 1000;
  }

  async clearPing(): Promise<void> {
    await this.update().set({ ping_id: null }).execute();
  }

  /** Pauses the webhook, or turns it off after too long. Returns whether it did that. */
  recordFailure(): Promise<boolean> {
    const failures = eb('failures', '+', 1);
    return this.pauseOrTurnOff(
      eb('failing_since', '<', inSeconds(-GIVE_UP_SECONDS)).and('failures', '>=', MIN_FAILURES),
      {
        failures,
        failing_since: eb.fn.coalesce('failing_since', NOW),
        next_attempt_at: backoff(failures, LONGEST_PAUSE_SECONDS),
      },
    );
  }

  /** Does what the receiver asked for: to stop for good, or to wait. Returns whether it turned the webhook off. */
  obeyReceiver({ status, pauseSeconds = 0 }: Outcome): Promise<boolean> {
    // Jitter lengthens the pause, so that webhooks given the same time do not all retry at once. The cap comes last.
    const seconds = Math.min(pauseSeconds * (1 + 0.1 * Math.random()), LONGEST_ASKED_PAUSE_SECONDS);
    return this.pauseOrTurnOff(literal(status === GONE), {
      next_attempt_at: eb.fn('greatest', ['next_attempt_at', inSeconds(seconds)]),
    });
  }

  /** Does nothing if the webhook has changed since it was leased, because the answer may be that of a former URL. */
  private async pauseOrTurnOff(turnsOff: Expression<SqlBool>, changes: UpdateObject<DB, 'webhooks'>) {
    const noted = await this.update()
      .set({
        ...changes,
        active: eb.case().when(turnsOff).then(false).else(true).end(),
        updated_at: eb.case().when(turnsOff).then(updatedAt(now())).else(eb.ref('updated_at')).end(),
      })
      .where('active', '=', true)
      .where('updated_at', '=', this.webhook.updated_at)
      .returning('active')
      .executeTakeFirst();
    return noted?.active === false;
  }

  /** A webhook that still has work goes to the back of the queue. Also ends a lease that `skipMessage` revoked. */
  async release(): Promise<void> {
    const { workspace_id, id, lease } = this.webhook;
    await this.db
      .updateTable('webhooks')
      .set({ lease: null, leased_until: NOW, next_attempt_at: eb.fn('greatest', ['next_attempt_at', NOW]) })
      .where((eb) => eb.and({ workspace_id, id }))
      .where(eb('lease', '=', lease).or('lease', 'is', null))
      .execute();
  }

  private update() {
    const { workspace_id, id, lease } = this.webhook;
    return this.db.updateTable('webhooks').where((eb) => eb.and({ workspace_id, id, lease }));
  }
}
