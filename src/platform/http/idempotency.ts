import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { sql } from 'kysely';
import stableJson from 'safe-stable-stringify';
import { invalidAt, invalidWithCode } from '../../lib/errors.ts';
import { JsonText } from '../../lib/json-text.ts';
import type { Route } from '../contract/route.ts';
import { takesRawBody } from '../contract/route.ts';
import { batchedQuery } from '../db/batched-query.ts';
import { NOW } from '../db/expressions.ts';
import { preparedQuery } from '../db/prepared-query.ts';
import type { Write } from '../db/workspace-write.ts';

type Key = Record<'workspaceId' | 'userId' | 'key', string>;

const findKey = batchedQuery<Key>({ workspaceId: 'uuid', userId: 'uuid', key: 'text' })((db, arg) =>
  db
    .selectFrom('idempotency_keys')
    .select(['fingerprint', sql<string>`result::text`.as('result')])
    .where('workspace_id', '=', arg('workspaceId'))
    .where('user_id', '=', arg('userId'))
    .where('idempotency_keys.key', '=', arg('key'))
    .where('expires_at', '>', NOW),
);

const storeKey = preparedQuery<Key & { fingerprint: string; result: string }>({ deferred: true })(
  (db, arg) => {
    const outcome = {
      fingerprint: arg('fingerprint'),
      result: arg('result'),
      expires_at: sql<string>`clock_timestamp() + '24 hours'`,
    };
    return db
      .insertInto('idempotency_keys')
      .values({ workspace_id: arg('workspaceId'), user_id: arg('userId'), key: arg('key'), ...outcome })
      .onConflict((conflict) =>
        conflict.columns(['workspace_id', 'user_id', 'key']).doUpdateSet(({ ref }) => ({
          fingerprint: ref('excluded.fingerprint'),
          result: ref('excluded.result'),
          expires_at: ref('excluded.expires_at'),
        })),
      );
  },
);

export const idempotencyKeyOf = (route: Route, { headers }: FastifyRequest) =>
  route.idempotent ? headers['idempotency-key']?.toString() : undefined;

/**
 * Runs `work` once per `Idempotency-Key`. The workspace lock serializes concurrent retries. The key is stored in the
 * write's own transaction, so it exists if and only if the write committed.
 */
export async function runIdempotently<T>(
  write: Write,
  route: Route,
  request: FastifyRequest,
  work: () => Promise<T>,
): Promise<T> {
  const key = idempotencyKeyOf(route, request);
  if (key === undefined) return work();
  const { tx, workspaceId, userId } = write;
  const body = takesRawBody(route) ? request.rawBodyDigest : request.body;
  const fingerprint = hash(
    'sha256',
    stableJson([route.id, request.params, request.query, body]),
    'base64url',
  );

  const stored = await findKey(tx, { workspaceId, userId, key });
  if (stored) {
    if (stored.fingerprint !== fingerprint) throw keyReused();
    write.discard();
    request.replayed = true;
    return new JsonText<T>(stored.result).parse();
  }

  const result = await work();
  await storeKey(tx, {
    workspaceId,
    userId,
    key,
    fingerprint,
    result: JSON.stringify(withoutSecrets(route, result)),
  });
  return result;
}

const withoutSecrets = ({ secrets }: Route, result: unknown) =>
  secrets.length === 0
    ? result
    : { ...Object(result), ...Object.fromEntries(secrets.map((name) => [name, null])) };

const keyReused = () =>
  invalidWithCode(
    'idempotency_key_reused',
    invalidAt(['header', 'idempotency-key'], 'reused', 'was used for another request'),
  );
