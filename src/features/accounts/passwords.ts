import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { KeyedSemaphore, SHORT_QUEUE_MS } from '../../lib/keyed-semaphore.ts';

// OWASP's minimum for Argon2id, which is the library's default algorithm.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Hashing runs on libuv's pool of four threads. Leave two free for file access and compression.
const hashSlots = new KeyedSemaphore(2, 'Too many passwords are being checked.', SHORT_QUEUE_MS);

// Normalized, because keyboards differ in whether they send an accented letter as one code point or two.
export const hashPassword = (password: string) =>
  hashSlots.run('', () => hash(password.normalize('NFC'), COST));

export const randomPassword = () => randomBytes(15).toString('base64url');

/** Without a stored hash it does the same work and fails, so timing does not tell who has an account. */
export async function verifyPassword(password: string, storedHash: string | undefined): Promise<boolean> {
  if (storedHash !== undefined) return hashSlots.run('', () => verify(storedHash, password.normalize('NFC')));
  await hashPassword(password);
  return false;
}
