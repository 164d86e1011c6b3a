import type { FastifyRequest } from 'fastify';
import { invalidToken } from '../../lib/errors.ts';
import type { KeyedSemaphore } from '../../lib/keyed-semaphore.ts';
import type { Access } from '../access/access.ts';
import { requireRole, ruleFor } from '../access/permissions.ts';
import type { Route } from '../contract/route.ts';
import { writeInBatch } from '../db/batched-write.ts';
import type { Database } from '../db/database.ts';
import { type RunWrite, type Work, type Write, writeWorkspace } from '../db/workspace-write.ts';
import { onlyOnce } from './idempotency.ts';

export interface Writes {
  /** Runs work in the request's workspace write, once the caller's access has been checked under its lock. */
  write: RunWrite;
  /** The same, and cheaper under load, for work that is sure to be brief and has no effect outside the database. */
  batchedWrite<T>(work: Work<T>): Promise<T>;
}

/** Gives each request the functions that open its workspace write. `announce` hears of each one that ends well. */
export function guardedWrites(db: Database, turns: KeyedSemaphore, announce: (workspaceId: string) => void) {
  return (route: Route, request: FastifyRequest, access: Access): Writes => {
    const guarded =
      <T>(work: Work<T>): Work<T> =>
      (write) => {
        requireAccessUnderLock(route, write);
        return onlyOnce(write, route, request, () => work(write));
      };
    async function announced<T>(writing: Promise<T>): Promise<T> {
      const result = await writing;
      announce(access.workspaceId);
      return result;
    }
    return {
      write(work, beforeLock) {
        const run = () => writeWorkspace(db, access, guarded(work), beforeLock);
        return announced(beforeLock ? run() : turns.run(access.workspaceId, run));
      },
      batchedWrite(work) {
        // Behind another write, a shared commit would only find the workspace busy.
        const open = turns.isInUse(access.workspaceId) ? writeWorkspace : writeInBatch;
        return announced(turns.run(access.workspaceId, () => open(db, access, guarded(work))));
      },
    };
  };
}

/** A revocation that committed while the request waited for the lock still stops it. */
function requireAccessUnderLock({ permission }: Route, write: Write): void {
  if (!write.signedIn) throw invalidToken();
  requireRole(write.workspaceId, write.role, (permission && ruleFor(permission).workspace?.role) ?? 'admin');
}
