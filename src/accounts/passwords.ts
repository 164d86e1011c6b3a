import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

// OWASP's minimum for Argon2id, which is the library's default algorithm.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Keyboards differ in whether they compose accents.
export const hashPassword = (password: string) => hash(password.normalize('NFC'), COST);

export const randomPassword = () => randomBytes(15).toString('base64url');

/** Without a stored hash it does the same work and fails, so timing does not tell who has an account. */
export async function isPassword(password: string, stored: string | undefined): Promise<boolean> {
  if (stored !== undefined) return verify(stored, password.normalize('NFC'));
  await hashPassword(password);
  return false;
}
