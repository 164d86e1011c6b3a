// Makes notifications from the history. They commit together with the cursor that passes their entries, so each is made
// exactly once, whatever dies and however many processes look.
import { type Database, transaction } from '../../../platform/db/database.ts';
import { DatabaseUnavailable, isConnectionLoss, isLockedError } from '../../../platform/db/errors.ts';
import type { BatchJob } from '../../../platform/jobs/job.ts';
import { WriteNotices } from '../../history/follow.ts';
import type { Deliveries } from '../deliver/deliveries.ts';
import { loadHappenings } from './load.ts';
import { advanceCursors, findBehind, lockRanges } from './ranges.ts';
import { decide } from './rules.ts';
import { followTasks, insertNotifications, storeChoices } from './store.ts';

const MAX_WORKSPACES = 50;
/** Under many writes, larger batches leave more of the machine to them. */
const MIN_GAP_MS = 200;

export class Follower implements BatchJob {
  readonly name = 'making notifications';
  readonly everySeconds = 5;
  readonly notices = new WriteNotices(this.everySeconds, MIN_GAP_MS);
  readonly alarm = this.notices.alarm;
  /** The workspaces of this round that have yet to catch up. */
  private waiting: string[] = [];

  constructor(
    private readonly db: Database,
    private readonly deliveries: Deliveries,
  ) {}

  async run(): Promise<boolean> {
    const noticed =
      this.waiting.length > 0 ? this.notices.takeNoticed() : (this.notices.take() ?? (await this.findAll()));
    this.waiting = [...new Set([...this.waiting, ...noticed])];
    const ids = this.waiting.splice(0, MAX_WORKSPACES);
    if (ids.length > 0) this.waiting.push(...(await this.follow(ids).catch(() => this.followEach(ids))));
    return this.waiting.length > 0;
  }

  /** For a reader who must see their own write. If the workspace is busy, they see it a moment later. */
  async catchUp(workspaceId: string): Promise<void> {
    await this.follow([workspaceId]).catch((error) => isLockedError(error) || Promise.reject(error));
  }

  private async findAll(): Promise<string[]> {
    return (await findBehind(this.db, {})).map(({ workspace_id }) => workspace_id);
  }

  /** After a failure, so that one workspace holds up no other. */
  private async followEach(ids: string[]): Promise<string[]> {
    const failures: unknown[] = [];
    for (const id of ids) {
      const behind = await this.follow([id]).catch((error) => {
        if (isLockedError(error)) return [id];
        if (error instanceof DatabaseUnavailable && isConnectionLoss(error.cause)) throw error;
        failures.push(error);
        return [];
      });
      if (behind.length > 0) this.notices.add(id);
    }
    if (failures.length > 0) throw failures[0];
    return [];
  }

  /** Handles one range of each workspace, and returns those that have more. */
  private async follow(ids: string[]): Promise<string[]> {
    const { ranges, announce } = await transaction(this.db, async (tx) => {
      const ranges = await lockRanges(tx, ids);
      if (ranges.length === 0) return { ranges };
      const decided = Array.from(await loadHappenings(tx, ranges), ([workspace_id, happenings]) => {
        const { notices, changes } = decide(happenings);
        const inWorkspace = <Row>(row: Row) => ({ ...row, workspace_id });
        return { notices: notices.map(inWorkspace), changes: changes.map(inWorkspace) };
      });
      const news = await insertNotifications(
        tx,
        decided.flatMap(({ notices }) => notices),
      );
      const announce = await this.deliveries.queue(tx, news);
      await storeChoices(
        tx,
        decided.flatMap(({ changes }) => changes),
      );
      await followTasks(tx, ranges);
      await advanceCursors(tx, ranges);
      return { ranges, announce };
    });
    announce?.();
    return ranges.flatMap((range) => (range.sent_revision < range.last_revision ? range.workspace_id : []));
  }
}
