import type { FastifyRequest } from 'fastify';
import type { Route } from '../contract/route.ts';
import type { Database } from '../db/database.ts';
import { type RunWrite, type Write, writeWorkspace } from '../db/workspace-write.ts';
import type { Access } from './access.ts';
import { Gate } from './gate.ts';
import { onlyOnce } from './idempotency.ts';
import { requireRole, ruleFor } from './permissions.ts';
import { invalidToken } from './problem.ts';

/** Gives each request the function that opens its workspace write. `announce` hears of each one that ends well. */
export function guardedWrites(db: Database, announce: (workspaceId: string) => void) {
  // Writes to a workspace take turns anyway. Queueing here keeps those behind a long one out of the pool.
  const turns = new Gate(2, 'The workspace is busy with a long write.');

  return (route: Route, request: FastifyRequest, access: Access): RunWrite =>
    async (work, beforeLock) => {
      const guarded = (write: Write) => {
        requireAccessUnderLock(route, write);
        return onlyOnce(write, route, request, () => work(write));
      };
      const run = () => writeWorkspace(db, access, guarded, beforeLock);
      const result = await (beforeLock ? run() : turns.pass(access.workspaceId, run));
      announce(access.workspaceId);
      return result;
    };
}

/** A revocation that committed while the request waited for the lock still stops it. */
function requireAccessUnderLock({ permission }: Route, write: Write): void {
  if (!write.signedIn) throw invalidToken();
  requireRole(write.workspaceId, write.role, (permission && ruleFor(permission).workspace?.role) ?? 'admin');
}
