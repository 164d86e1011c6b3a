import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { KeyedSemaphore, SHORT_QUEUE_MS } from '../../lib/keyed-semaphore.ts';

// OWASP's minimum for Argon2id, which is the library's default algorithm.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Hashes run on Node's four threads, which files and compression need too.
const threads = new KeyedSemaphore(2, 'Too many passwords are being checked.', SHORT_QUEUE_MS);

// Keyboards differ in whether they compose accents.
export const hashPassword = (password: string) =>
  threads.run('', () => hash(password.normalize('NFC'), COST));

export const randomPassword = () => randomBytes(15).toString('base64url');

/** Without a stored hash it does the same work and fails, so timing does not tell who has an account. */
export async function isPassword(password: string, stored: string | undefined): Promise<boolean> {
  if (stored !== undefined) return threads.run('', () => verify(stored, password.normalize('NFC')));
  await hashPassword(password);
  return false;
}
