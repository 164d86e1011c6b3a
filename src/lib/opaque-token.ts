import { hash } from 'node:crypto';

const CHECKSUM_BYTES = 8;

const checksum = (scope: unknown, payload: string) =>
  hash('sha256', JSON.stringify([scope, payload]), 'buffer').subarray(0, CHECKSUM_BYTES);

/**
 * The checksum detects corruption, and use in another `scope`. It is not a signature, so decoding checks each value.
 */
export function encodeToken(scope: unknown, values: string[]): string {
  const payload = values.join('\0');
  return Buffer.concat([checksum(scope, payload), Buffer.from(payload)]).toString('base64url');
}

export type ValueCheck = (value: string) => unknown;

export function decodeToken(scope: unknown, token: string, checks: ValueCheck[]): string[] | undefined {
  const values = Buffer.from(token, 'base64url').subarray(CHECKSUM_BYTES).toString().split('\0');
  const isValid = values.length === checks.length && values.every((value, index) => checks[index]?.(value));
  return isValid && encodeToken(scope, values) === token ? values : undefined;
}
