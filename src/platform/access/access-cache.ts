// Saves most requests a query, and yet lets no process serve a caller whose revocation has been acknowledged.
//
// Every loss of access changes the database's access revision, which each lookup also reads. An entry counts only while
// a lookup that began within the lease has seen the entry's revision. A request that revokes waits out one lease before
// it answers. So the guarantee needs no message between processes, and no agreement between their clocks.
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { withTimeLimit } from '../../lib/time/limit.ts';
import type { Access } from './access.ts';

const LEASE_MS = 200;
/** Bounds what the revision does not cover, such as the last minute of a token that was replaced. */
const ENTRY_TTL_MS = 4000;

export class AccessCache {
  private readonly entries = new LRUCache<string, Access>({
    maxSize: 20_000,
    sizeCalculation: () => 1,
    ttl: ENTRY_TTL_MS,
  });
  /** The times are those of `performance.now()`. */
  private latest = { revision: '', firstSeenAt: 0, confirmedAt: Number.NEGATIVE_INFINITY };
  private lastLookupAt = 0;

  constructor(private readonly readRevision: () => Promise<string>) {}

  /** After half the lease this misses once, so that one lookup renews the lease while the others still hit. */
  get(key: string): Access | undefined {
    const now = performance.now();
    if (now - this.latest.confirmedAt >= LEASE_MS || now - this.lastLookupAt >= LEASE_MS / 2)
      return undefined;
    const access = this.entries.get(key);
    return access?.accessRevision === this.latest.revision ? access : undefined;
  }

  async load(key: string, lookUp: () => Promise<Access | undefined>): Promise<Access | undefined> {
    const start = performance.now();
    this.lastLookupAt = start;
    const access = await lookUp();
    if (!access) {
      this.entries.delete(key);
      return undefined;
    }
    if (start > this.latest.confirmedAt) this.confirm(access.accessRevision, start);
    this.entries.set(key, access, { start });
    return access;
  }

  /** Resolves once no process can rely on access that has been revoked so far. Usually that is at once. */
  async awaitRevocations(): Promise<void> {
    const start = performance.now();
    // The request's own work has committed, so an outage now must not fail it.
    const revision = await withTimeLimit(LEASE_MS, this.readRevision(), () => undefined).catch(
      () => undefined,
    );
    const isKnown = revision === this.latest.revision;
    const safeAt = (isKnown ? this.latest.firstSeenAt : start) + LEASE_MS;
    if (revision && start > this.latest.confirmedAt) this.confirm(revision, start);
    // A timer can fire a little early.
    while (performance.now() < safeAt) await sleep(safeAt - performance.now());
  }

  private confirm(revision: string, confirmedAt: number): void {
    const firstSeenAt = revision === this.latest.revision ? this.latest.firstSeenAt : performance.now();
    this.latest = { revision, firstSeenAt, confirmedAt };
  }
}
