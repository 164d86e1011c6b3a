import pg from 'pg';

/** The database cannot serve the request now, but may in a moment. */
export class DatabaseUnavailable extends Error {
  constructor(cause: unknown) {
    super(describe(cause), { cause });
  }
}

/** The server has not answered in time, and the connection was given up. */
export class NoAnswer extends Error {}

const TRUST_IT = 'Name its certificate, or that of its authority, with sslrootcert=FILE in DATABASE_URL.';

/** By OpenSSL's code. Unlike libpq, pg checks the certificate and the host's name under sslmode=require too. */
const TLS_CURES: Record<string, string> = {
  DEPTH_ZERO_SELF_SIGNED_CERT: TRUST_IT,
  SELF_SIGNED_CERT_IN_CHAIN: TRUST_IT,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: TRUST_IT,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: TRUST_IT,
  ERR_TLS_CERT_ALTNAME_INVALID:
    'Use a name that the certificate has, or check only its sslrootcert with uselibpqcompat=true&sslmode=verify-ca.',
};

function describe(cause: unknown): string {
  if (cause instanceof AggregateError) return describe(cause.errors[0]);
  if (!(cause instanceof Error)) return String(cause);
  const cure = 'code' in cause ? TLS_CURES[String(cause.code)] : undefined;
  return cure ? `${cause.message}. ${cure}` : cause.message;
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
