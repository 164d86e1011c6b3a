import { type RawBuilder, sql } from 'kysely';

type Scalar =
  | 'uuid'
  | 'text'
  | 'integer'
  | 'boolean'
  | 'date'
  | 'timestamptz'
  | 'interval'
  | 'task_priority'
  | 'task_facet';

export type SqlType = Scalar | `${Scalar}[]`;

/** A parameter that knows its SQL type, which it needs to travel in a batch with other requests' parameters. */
export class TypedValue {
  constructor(
    readonly type: SqlType,
    readonly value: unknown,
  ) {}

  /** Called by pg, when the value is an ordinary parameter. */
  toPostgres() {
    return this.value;
  }
}

export const typed = <T>(type: SqlType, value: T): RawBuilder<T> =>
  sql`${new TypedValue(type, value)}::${sql.raw(type)}`;
