// What the steps that link the staged rows share. This is raw SQL, because the builder knows nothing of temporary tables.
import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../../../platform/db/database.ts';
import type { Scope } from '../../../platform/workspace/scope.ts';
import type { Report } from '../report.ts';

/** The existing task that has the UUID in this staged column as its id, or was imported under it. */
export function existingTaskId(scope: Scope, column: string) {
  const uuid = sql.ref<string>(column);
  const tasks = scope.rows('tasks').select('tasks.id');
  return sql`case when ${uuid} is not null then
    coalesce(${tasks.where('tasks.id', '=', uuid)}, ${tasks.where('tasks.source_id', '=', uuid)})
  end`;
}

/** Calls `reportRow` for the first 100 rows that the query finds, in the file's order. */
async function reportFirst(
  tx: Database,
  report: Report,
  findings: RawBuilder<unknown>,
  reportRow: (line: number, value: string) => void,
) {
  const { rows } = await sql<{ file: string | null; line: number; value: string; total: number }>`
    select file, line, value, count(*) over () as total
    from (${findings}) as findings (id, value) join staged using (id) order by seq limit 100
  `.execute(tx);
  for (const { file, line, value } of rows) {
    report.file = file ?? undefined;
    reportRow(line, value);
  }
  return { unreported: (rows[0]?.total ?? 0) - rows.length };
}

/** Reports on what queries find among the staged rows. Each query gives a row's id, and a text for the message. */
export const findingsOf = (tx: Database, report: Report) => ({
  async warn(findings: RawBuilder<unknown>, column: string, message: (value: string) => string) {
    const { unreported } = await reportFirst(tx, report, findings, (line, value) =>
      report.warn(line, column, message(value)),
    );
    report.warningCount += unreported;
  },

  /** Also deletes the rows from `staged`. */
  async skip(findings: RawBuilder<unknown>, message: (value: string) => string) {
    const { unreported } = await reportFirst(tx, report, findings, (line, value) =>
      report.skip(line, null, message(value)),
    );
    report.skipped += unreported;
    report.warningCount += unreported;
    await sql`delete from staged where id in (select id from (${findings}) as findings (id))`.execute(tx);
  },

  async fail(
    findings: RawBuilder<unknown>,
    column: string,
    fault: (value: string) => [type: string, message: string],
  ) {
    await reportFirst(tx, report, findings, (line, value) => report.fail(line, column, ...fault(value)));
  },
});

export type Findings = ReturnType<typeof findingsOf>;
