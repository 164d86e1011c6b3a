import pg from 'pg';

/** The database cannot serve the request now, but may in a moment. */
export class DatabaseUnavailable extends Error {
  constructor(cause: unknown) {
    super(describe(cause), { cause });
  }
}

function describe(cause: unknown): string {
  if (cause instanceof AggregateError) return describe(cause.errors[0]);
  return cause instanceof Error ? cause.message : String(cause);
}

// Connection loss, lack of resources, shutdown or timeout, a lock that was not had, a serialization
// failure or deadlock, a read-only standby, and a transaction ended for idling.
const PASSING_SQLSTATE = /^(08|53|57|55P03|40001|40P01|25006|25P03)/;

/** pg reports a broken connection as a plain Error, and everything the server says as a DatabaseError. */
export function isPassingFailure(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return PASSING_SQLSTATE.test(error.code ?? '');
  return !(error instanceof TypeError || error instanceof RangeError);
}

export function violates(error: unknown, constraint: string): boolean {
  return error instanceof pg.DatabaseError && error.constraint === constraint;
}
