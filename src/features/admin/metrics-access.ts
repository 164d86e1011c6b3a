import { withTimeLimit } from '../../lib/time/limit.ts';
import { type Access, hasExpired } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { DatabaseUnavailable } from '../../platform/db/errors.ts';
import { findAccess, listAdminAccess } from '../accounts/credentials.ts';

/** Well within the time that Prometheus waits for a scrape. */
const LOOKUP_TIMEOUT_MS = 1000;

/** Caches administrators' credentials, for `/metrics` only, so that it still works when the database is unavailable. */
export class MetricsAccess {
  private cache = new Map<string, Access>();

  constructor(private readonly db: Database) {}

  async refresh(): Promise<void> {
    try {
      const all = await listAdminAccess(this.db, {});
      this.cache = new Map(all.map((access) => [access.secretHash, access]));
    } catch (error) {
      if (!(error instanceof DatabaseUnavailable)) throw error;
    }
  }

  async findAccess(secretHash: string): Promise<Access | undefined> {
    const cached = this.cache.get(secretHash);
    const lookup = findAccess(this.db, secretHash, null).then((access) => {
      if (access?.isAdmin) this.cache.set(secretHash, access);
      else this.cache.delete(secretHash);
      return access;
    });
    if (!cached || hasExpired(cached)) return lookup;
    return withTimeLimit(LOOKUP_TIMEOUT_MS, lookup, () => cached).catch((error) => {
      if (error instanceof DatabaseUnavailable) return cached;
      throw error;
    });
  }
}
