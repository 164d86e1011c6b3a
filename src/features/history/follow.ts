// What the history's followers share. Webhooks and notifications each keep a cursor in a workspace's history, in the
// columns `sent_revision` and `sent_id` of their own table, so a write does nothing for them.
import { type Expression, expressionBuilder } from 'kysely';
import { MAX } from 'uuid';
import type { DB } from '../../../generated/tables.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf, fence, literal, rowIs } from '../../platform/db/expressions.ts';
import { deleteExpired } from '../../platform/jobs/clean-up.ts';
import { Alarm } from '../../platform/jobs/job.ts';
import { backlogOf } from '../../platform/observe/metrics.ts';
import { rowsOfAllWorkspaces } from '../../platform/workspace/scope.ts';

/** Everything up to here has been handled. The greatest id stands for the end of its revision. */
export interface Cursor {
  revision: number;
  id: string;
}

export const endOf = (revision: number): Cursor => ({ revision, id: MAX });

type Follower = 'webhooks' | 'notification_cursors';

const eb = expressionBuilder<DB, 'history' | Follower>();

const cursorOf = (follower: Follower) => [eb.ref(`${follower}.sent_revision`), eb.ref(`${follower}.sent_id`)];

/** For a row of `history`. */
export const isAfter = (cursor: unknown[]) =>
  rowIs([eb.ref('history.revision'), eb.ref('history.id')], '>', cursor);

export const isBehind = (follower: Follower, lastRevision: Expression<number>) =>
  rowIs(cursorOf(follower), '<', [lastRevision, literal(MAX)]);

const isAheadOf = (follower: Follower) =>
  eb('history.workspace_id', '=', eb.ref(`${follower}.workspace_id`)).and(isAfter(cursorOf(follower)));

/** Whether a follower's row has yet to handle a row of `history`. */
export const AWAITS = {
  webhooks: eb.and([
    isAheadOf('webhooks'),
    eb('active', '=', true),
    eb(eb.fn('cardinality', ['actions']), '=', 0).or('action', '=', anyOf(eb.ref('actions'))),
  ]),
  notification_cursors: isAheadOf('notification_cursors'),
};

/** Counting must stay quick, however far behind a follower is. */
const MAX_COUNTED = 10_000;

export function measureAwaited(db: Database, follower: Follower) {
  const entries = rowsOfAllWorkspaces(db, 'history')
    .select('history.created_at as since')
    .where(AWAITS[follower])
    .orderBy('history.revision')
    .orderBy('history.id')
    .limit(MAX_COUNTED);
  return backlogOf(db, db.selectFrom(follower).crossJoinLateral(entries.as('entry')).select('since'));
}

/** An entry stays past its time while a follower needs it. */
export function deleteOldEntries(db: Database, keptDays: number): Promise<boolean> {
  const isAwaitedBy = (follower: Follower) =>
    eb.exists(db.selectFrom(follower).select(literal(1).as('one')).where(AWAITS[follower]).$call(fence));
  const isAwaited = eb.or([isAwaitedBy('webhooks'), isAwaitedBy('notification_cursors')]);
  return deleteExpired(db, 'history', 'created_at', keptDays, eb.not(isAwaited));
}

/** Writes within this time share one look at their workspaces. */
const NOTICE_DELAY_MS = 30;

/**
 * Tells a follower's job where to look: at a workspace just after this process has written to it, and now and then at
 * all. That finds the writes of a command, or of a process that died.
 */
export class WriteNotices {
  readonly alarm = new Alarm();
  private readonly noticed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private rangAt = 0;
  private lookedAtAllAt = Number.NEGATIVE_INFINITY;

  /** Under a steady flow of writes, the alarm rings once in `minGapMs`. */
  constructor(
    private readonly everySeconds: number,
    private readonly minGapMs = 0,
  ) {}

  add(workspaceId: string): void {
    this.noticed.add(workspaceId);
    this.timer ??= setTimeout(
      () => {
        this.timer = undefined;
        this.rangAt = performance.now();
        this.alarm.ring();
      },
      Math.max(NOTICE_DELAY_MS, this.rangAt + this.minGapMs - performance.now()),
    ).unref();
  }

  /** For a job that will look again without an alarm. */
  keep(workspaceId: string): void {
    this.noticed.add(workspaceId);
  }

  takeNoticed(): string[] {
    const ids = [...this.noticed];
    this.noticed.clear();
    return ids;
  }

  /** The workspaces to look at now, or undefined for all. */
  take(): string[] | undefined {
    const ids = this.takeNoticed();
    if (ids.length > 0 && performance.now() - this.lookedAtAllAt <= this.everySeconds * 1000) return ids;
    this.lookedAtAllAt = performance.now();
    return undefined;
  }
}
