import type { Route } from '../contract/route.ts';
import type { Database } from '../db/database.ts';
import { writeWorkspace } from '../db/workspace-write.ts';
import type { Access } from './access.ts';
import type { RunWrite } from './handler.ts';
import { requireRole, ruleFor } from './permissions.ts';
import { invalidToken } from './problem.ts';

/** A revocation that committed while the request waited for the lock still stops it. */
export function guardedWrite(db: Database, route: Route, access: Access): RunWrite {
  return (work) =>
    writeWorkspace(db, access, (write) => {
      if (!write.signedIn) throw invalidToken();
      const needed = route.permission && ruleFor(route.permission).workspace?.role;
      requireRole(write.workspaceId, write.role, needed ?? 'admin');
      return work(write);
    });
}
