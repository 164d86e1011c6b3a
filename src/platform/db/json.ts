// Rows to JSON and back, done by PostgreSQL.
import { type Expression, type RawBuilder, type Selectable, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';

type ColumnOf<Table extends keyof DB> = keyof DB[Table] & string;

const asItIs = (column: string) => `${column}::text`;
/** Only for values that can hold nothing which needs an escape. */
const quoted = (column: string) => `'"' || ${column}::text || '"'`;
const escaped = (column: string) => `to_json(${column})::text`;

/** For each kind of column, the cheapest SQL that writes its value as the API does. */
const AS_JSON = {
  boolean: asItIs,
  number: asItIs,
  map: asItIs,
  id: quoted,
  enum: quoted,
  day: quoted,
  text: escaped,
  // Most are empty, and to_json looks up an array's type for each row.
  list: (column: string) => `case when ${column} = '{}' then '[]' else ${escaped(column)} end`,
  // to_json drops trailing zeros, so add 1 µs and cut the text after the milliseconds. That takes a third of the
  // time of to_char. Sessions run in UTC.
  instant: (column: string) => `left(to_json(${column} + '1 microsecond')::text, 24) || 'Z"'`,
};

/** The kinds of column that can hold values of this type. */
export type ColumnKind<Value> = Value extends boolean
  ? 'boolean'
  : Value extends number
    ? 'number'
    : Value extends string
      ? string extends Value
        ? 'text' | 'id' | 'day' | 'instant'
        : 'enum'
      : Value extends unknown[]
        ? 'list'
        : Value extends object
          ? 'map'
          : never;

/** These columns of a row as the text of a JSON object. `concat`, `format` and `row_to_json` are all slower than `||`. */
export function jsonText<Table extends keyof DB>(
  table: Table,
  columns: { column: ColumnOf<Table>; kind: keyof typeof AS_JSON }[],
): RawBuilder<string> {
  const members = columns.map(({ column, kind }, index) => {
    const value = AS_JSON[kind](`"${table}"."${column}"`);
    return `('${index === 0 ? '{' : ','}"${column}":' || coalesce(${value}, 'null'))`;
  });
  // One string, so that Kysely does not compile its many parts anew for each query. The names are the schema's own.
  return sql.raw(`${members.join(' || ')} || '}'`);
}

/** Roughly how many bytes these columns of a row take as JSON. */
export function jsonBytes<Table extends keyof DB>(
  table: Table,
  columns: ColumnOf<Table>[],
): RawBuilder<number> {
  const values = sql.join(columns.map((column) => sql.id(table, column)));
  return sql`octet_length(json_build_array(${values})::text)`;
}

/** The objects of a JSON array as rows with the columns of a table: one parameter, however many rows. */
export const jsonRows = <Table extends keyof DB>(table: Table, json: Expression<string>) =>
  sql<Selectable<DB[Table]>>`jsonb_populate_recordset(null::${sql.table(table)}, ${json})`;

/** A JSON object with one member set. */
export const withMember = <Value>(
  object: Expression<Value>,
  key: keyof Value & string,
  value: Expression<unknown>,
) => sql<Value>`${object} || jsonb_build_object(${sql.lit(key)}, ${value})`;
