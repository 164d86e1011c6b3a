// An import: read the file into rows (read/), stage them in temporary tables, then link and store them (load/).

import assert from 'node:assert';
import { sql } from 'kysely';
import type { FileRange } from '../../lib/files.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import type { Writes } from '../../platform/workspace/write.ts';
import { listFields } from '../fields/queries.ts';
import { recordHistory } from '../history/record.ts';
import { linkRows } from './load/link.ts';
import { hasPrivateProjects } from './load/projects.ts';
import { stageRows } from './load/stage.ts';
import { storeRows } from './load/store.ts';
import { ColumnMapping } from './read/mapping.ts';
import { withTaskFile } from './read/rows.ts';
import type { ReadOptions } from './read/source.ts';
import { Report } from './report.ts';

export interface ImportOptions extends Omit<ReadOptions, 'mapping'> {
  dry_run: boolean;
  column?: string[];
}

/** After this many new tasks, the statistics are refreshed at once, so that lists need not wait for autovacuum. */
const ANALYZE_FROM = 10_000;

const MAX_LISTED = 100;

/** Imports a file in one transaction. The workspace is locked only once the file has been read and found valid. */
export async function importFile(
  { write: runWrite, restrict, scope }: Pick<Writes, 'write' | 'restrict'> & { scope: Scope },
  file: FileRange,
  options: ImportOptions,
): Promise<Schemas['ImportReport']> {
  const report = new Report();
  const mapping = new ColumnMapping(options.column, await listFields(scope));
  return withTaskFile(file, { ...options, mapping }, report, ({ format, batches }) =>
    runWrite(
      async (write) => {
        write.rights.requireMember();
        await linkRows(write, report);
        const { created, contents } = await countContents(write.tx);
        if (options.dry_run) write.discard();
        else await storeRows(write);
        if (!options.dry_run && created > 0) await recordHistory(write, [{ action: 'tasks.imported' }]);
        if (!options.dry_run && created >= ANALYZE_FROM)
          await sql`analyze (skip_locked) tasks, task_tags, task_values, task_blockers`.execute(write.tx);
        const warnings = report.warnings.toSorted(
          (a, b) => (a.file ?? '').localeCompare(b.file ?? '') || a.row - b.row,
        );
        return {
          format,
          created,
          skipped: report.skipped,
          warning_count: report.warningCount,
          warnings,
          contents,
          columns: [...mapping.reported.values()],
        };
      },
      async (tx) => {
        await stageRows(tx, batches);
        if (!options.dry_run && (await hasPrivateProjects(tx))) await restrict();
      },
    ),
  );
}

/** What the linked rows will create. */
async function countContents(tx: Database) {
  const { rows } = await sql<Schemas['ImportContents'] & { created: number }>`
    with by_section as (
      select project_ref, min(project ->> 'name') as project_name, min(section ->> 'name') as name,
        min(section ->> 'position' collate "C") as position, min(seq) as seq, count(*) filter (where kind is null) as task_count
      from staged where project_ref is not null group by project_ref, section_ref
    ), by_project as (
      select min(project_name) as name, sum(task_count) as task_count,
        (array_remove(array_agg(name order by position, seq), null))[:${sql.lit(MAX_LISTED)}] as sections
      from by_section group by project_ref order by min(seq) limit ${MAX_LISTED}
    )
    select count(*) as created,
      (select coalesce(json_agg(by_project), '[]') from by_project) as projects,
      (select count(parent_id) from parents) as subtasks,
      (select count(*) from staged_comments where task_id in (select id from staged)) as comments,
      count(recurrence) as repeats,
      coalesce(sum(jsonb_array_length(reminders)), 0) as reminders,
      array(select distinct jsonb_object_keys(metadata) from staged order by 1 limit ${MAX_LISTED}) as metadata_keys
    from staged where kind is null
  `.execute(tx);
  assert(rows[0]);
  const { created, ...contents } = rows[0];
  return { created, contents };
}
