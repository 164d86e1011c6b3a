import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { sql } from 'kysely';
import stableJson from 'safe-stable-stringify';
import type { Route } from '../contract/route.ts';
import type { Write } from '../db/workspace-write.ts';
import { takesRawBody } from './body.ts';
import { invalidAt, Problem } from './problem.ts';

/**
 * Does the work once for each `Idempotency-Key`. The workspace's lock makes racing repeats take turns, and the
 * key is stored by the write itself, so it exists exactly if the write happened.
 */
export async function onlyOnce<T>(
  write: Write,
  route: Route,
  request: FastifyRequest,
  work: () => Promise<T>,
): Promise<T> {
  const key = route.idempotent ? request.headers['idempotency-key'] : undefined;
  if (key === undefined) return work();
  const { tx, workspaceId, userId } = write;
  const body = takesRawBody(route) ? request.rawBodyDigest : request.body;
  const fingerprint = hash(
    'sha256',
    stableJson([route.id, request.params, request.query, body]),
    'base64url',
  );

  const { rows } = await sql<{ fingerprint: string; result: T }>`
    select fingerprint, result from idempotency_keys
    where workspace_id = ${workspaceId} and user_id = ${userId} and key = ${key} and expires_at > now()
  `.execute(tx);
  const [first] = rows;
  if (first) {
    if (first.fingerprint !== fingerprint) throw keyReused();
    write.discard();
    return first.result;
  }

  const result = await work();
  await sql`
    insert into idempotency_keys (workspace_id, user_id, key, fingerprint, result, expires_at)
    values (${workspaceId}, ${userId}, ${key}, ${fingerprint}, ${JSON.stringify(result)}, clock_timestamp() + '24 hours')
    on conflict (workspace_id, user_id, key) do update
    set fingerprint = excluded.fingerprint, result = excluded.result, expires_at = excluded.expires_at
  `.execute(tx);
  return result;
}

function keyReused(): Problem {
  const { message, extras } = invalidAt(
    ['header', 'idempotency-key'],
    'reused',
    'was used for another request',
  );
  return new Problem(422, 'idempotency_key_reused', message, extras);
}
