import { sql } from 'kysely';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { RunWrite } from '../../platform/db/workspace-write.ts';
import { linkRows } from './load/link.ts';
import { stageRows } from './load/stage.ts';
import { storeRows } from './load/store.ts';
import { readTaskFile } from './read/index.ts';
import { Report } from './report.ts';
import type { ImportRow, ReadOptions } from './row.ts';

export interface ImportOptions extends ReadOptions {
  dry_run: boolean;
}

/** From this many new tasks on, lists should not wait for autovacuum to learn of them. */
const ANALYZE_FROM = 10_000;

/** Imports a file in one transaction. The workspace is locked only once the file has been read and found valid. */
export async function importFile(
  runWrite: RunWrite,
  path: string,
  options: ImportOptions,
  onProgress?: (bytesRead: number) => void,
): Promise<Schemas['ImportReport']> {
  const report = new Report();
  const { format, batches } = await readTaskFile(path, options, report, onProgress);
  let rowCount = 0;
  async function* counted(): AsyncGenerator<ImportRow[]> {
    for await (const rows of batches) {
      rowCount += rows.filter((row) => !row.isCommentsOnly).length;
      yield rows;
    }
    report.throwIfFailed();
  }

  return runWrite(
    async (write) => {
      const skippedByReader = report.skipped;
      await linkRows(write, report);
      const created = rowCount - (report.skipped - skippedByReader);
      if (options.dry_run) write.discard();
      else await storeRows(write);
      if (!options.dry_run && created >= ANALYZE_FROM)
        await sql`analyze (skip_locked) tasks, task_tags`.execute(write.tx);
      const warnings = report.warnings.toSorted((a, b) => a.row - b.row);
      return { format, created, skipped: report.skipped, warning_count: report.warningCount, warnings };
    },
    (tx) => stageRows(tx, counted()),
  );
}
