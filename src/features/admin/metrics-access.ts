import { withTimeLimit } from '../../lib/time/limit.ts';
import { type Access, hasExpired } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { DatabaseUnavailable } from '../../platform/db/errors.ts';
import { findAccess, listAdminAccess } from '../accounts/credentials.ts';

/** Well within the time that Prometheus waits for a scrape. */
const PATIENCE_MS = 1000;

/** Remembers administrators' credentials for `/metrics` alone, which is needed most when the database is away. */
export class MetricsAccess {
  private known = new Map<string, Access>();

  constructor(private readonly db: Database) {}

  async refresh(): Promise<void> {
    try {
      const all = await listAdminAccess(this.db);
      this.known = new Map(all.map(({ secretHash, ...access }) => [secretHash, access]));
    } catch (error) {
      if (!(error instanceof DatabaseUnavailable)) throw error;
    }
  }

  async findAccess(secretHash: string): Promise<Access | undefined> {
    const remembered = this.known.get(secretHash);
    const lookup = findAccess(this.db, secretHash, null).then((access) => {
      if (access?.isAdmin) this.known.set(secretHash, access);
      else this.known.delete(secretHash);
      return access;
    });
    if (!remembered || hasExpired(remembered)) return lookup;
    return withTimeLimit(PATIENCE_MS, lookup, () => remembered).catch((error) => {
      if (error instanceof DatabaseUnavailable) return remembered;
      throw error;
    });
  }
}
