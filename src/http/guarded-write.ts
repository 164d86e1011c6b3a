import type { Route } from '../contract/route.ts';
import type { Database } from '../db/database.ts';
import { type RunWrite, type Write, writeWorkspace } from '../db/workspace-write.ts';
import type { Access } from './access.ts';
import { Gate } from './gate.ts';
import { requireRole, ruleFor } from './permissions.ts';
import { invalidToken } from './problem.ts';

/** Gives each request the function that opens its workspace write. */
export function guardedWrites(db: Database) {
  // Writes to a workspace take turns anyway. Queueing here keeps those behind a long one out of the pool.
  const turns = new Gate(2, 'The workspace is busy with a long write.');

  return (route: Route, access: Access): RunWrite =>
    (work, beforeLock) => {
      const guarded = (write: Write) => {
        requireAccessUnderLock(route, write);
        return work(write);
      };
      const run = () => writeWorkspace(db, access, guarded, beforeLock);
      return beforeLock ? run() : turns.pass(access.workspaceId, run);
    };
}

/** A revocation that committed while the request waited for the lock still stops it. */
function requireAccessUnderLock({ permission }: Route, write: Write): void {
  if (!write.signedIn) throw invalidToken();
  requireRole(write.workspaceId, write.role, (permission && ruleFor(permission).workspace?.role) ?? 'admin');
}
