import { sql } from 'kysely';
import type { Database } from '../db/database.ts';
import { DatabaseUnavailable } from '../db/errors.ts';
import { BackgroundWriter } from './background-writer.ts';

const FLUSH_DELAY_MS = 5000;

interface Count {
  operation_id: string;
  user_id: string | undefined;
  calls: number;
  time: number;
}

/** Counts calls by operation and user, and adds the counts to the database every few seconds. */
export class UsageCounts {
  private counts = new Map<string, Count>();
  readonly writer = new BackgroundWriter(FLUSH_DELAY_MS, () => this.write());

  constructor(
    private readonly db: Database,
    private readonly onError: (error: unknown) => void,
  ) {}

  add(operation_id: string, user_id: string | undefined, calls = 1, time = Date.now()): void {
    const key = operation_id + user_id;
    const count = this.counts.get(key) ?? { operation_id, user_id, calls: 0, time };
    count.calls += calls;
    count.time = Math.max(count.time, time);
    this.counts.set(key, count);
    this.writer.schedule();
  }

  private async write(): Promise<void> {
    const counts = [...this.counts.values()];
    if (counts.length === 0) return;
    this.counts = new Map();
    try {
      // Rows are upserted in a fixed order, so that processes cannot deadlock. Erased users are skipped.
      await sql`
        with counts as (
          select * from jsonb_to_recordset(${JSON.stringify(counts)})
            as (operation_id text, user_id uuid, calls bigint, time bigint)
        ), present as (select id from users where id = any(array(select user_id from counts)) for key share)
        insert into operation_usage as usage
        select operation_id, user_id, calls, to_timestamp(time / 1000.0) from counts
        where user_id is null or user_id = any(array(select id from present)) order by user_id, operation_id
        on conflict (user_id, operation_id) do update
        set calls = usage.calls + excluded.calls, last_called_at = greatest(usage.last_called_at, excluded.last_called_at)
      `.execute(this.db);
    } catch (error) {
      if (!(error instanceof DatabaseUnavailable)) this.onError(error);
      else
        for (const { operation_id, user_id, calls, time } of counts)
          this.add(operation_id, user_id, calls, time);
    }
  }
}
