// Turns an HTTP request into a write request: who writes, with what role, and under which `Idempotency-Key`.

import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import stableJson from 'safe-stable-stringify';
import { type Access, ruleFor } from '../access/access.ts';
import { type Route, takesRawBody } from '../contract/route.ts';
import type { FeatureContext } from '../feature.ts';
import { EDIT_PREFIX, type Idempotency } from '../workspace/idempotency.ts';
import { restrictWorkspace } from '../workspace/restrict.ts';
import { type WriteRequest, type Writes, writeWorkspace } from '../workspace/write.ts';
import { isMergePatch } from './body.ts';

const MAX_KEY_LENGTH = 255;

export function writesFor(
  { db, workspaceWrites, afterWrite }: FeatureContext,
  route: Route,
  request: FastifyRequest,
  { workspaceId, userId, credentialId }: Access,
): Writes {
  const writeRequest = (): WriteRequest => ({
    workspaceId,
    userId,
    credentialId,
    neededRole: (route.permission && ruleFor(route.permission).workspace) ?? { role: 'admin' },
    idempotency: idempotencyOf(route, request),
  });
  return {
    writeRequest,
    restrict: (check) => restrictWorkspace(db, { ...writeRequest(), idempotency: undefined }, check),
    async write(work, beforeLock) {
      const run = () => writeWorkspace(db, writeRequest(), work, beforeLock);
      // Work before the lock can take minutes, and must not hold up the workspace's other writes.
      const result = await (beforeLock ? run() : workspaceWrites.run(workspaceId, run));
      afterWrite(workspaceId);
      return result;
    },
  };
}

function idempotencyOf(route: Route, request: FastifyRequest): Idempotency | undefined {
  const key = route.idempotent ? request.headers['idempotency-key']?.toString() : undefined;
  if (!key || key.length > MAX_KEY_LENGTH) return undefined;
  return {
    key,
    fingerprint: fingerprintOf(route, request),
    secrets: route.secrets,
    onReplay() {
      request.replayed = true;
    },
  };
}

/** Stored keys outlive an upgrade, so a request's fingerprint must stay the same in every release. */
function fingerprintOf(route: Route, request: FastifyRequest): string {
  const body = takesRawBody(route) ? request.rawBodyDigest : request.body;
  const parts = [route.id, request.params, request.query, body];
  if (isMergePatch(request)) parts.push(request.bodyType);
  return (route.method === 'POST' ? '' : EDIT_PREFIX) + hash('sha256', stableJson(parts), 'base64url');
}
