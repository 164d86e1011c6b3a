import { type RawBuilder, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';

/** Roughly how many bytes these columns of a row take as JSON. */
export function jsonBytes<Table extends keyof DB>(
  table: Table,
  columns: readonly (keyof DB[Table] & string)[],
): RawBuilder<number> {
  const values = sql.join(columns.map((column) => sql.id(table, column)));
  return sql`octet_length(json_build_array(${values})::text)`;
}
