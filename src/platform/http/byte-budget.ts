import type { ServerResponse } from 'node:http';

/** Bounds the memory that exchanges hold until their clients are done. No user gets more than half of it. */
export class ByteBudget {
  private total = 0;
  private readonly byUser = new Map<string, number>();

  constructor(private readonly limit: number) {}

  /** Alone, any number of bytes fits. */
  fits(userId: string, bytes: number): boolean {
    const within = (held: number, limit: number) => held === 0 || held + bytes <= limit;
    return within(this.total, this.limit) && within(this.byUser.get(userId) ?? 0, this.limit / 2);
  }

  /** Holds the bytes until the response closes, if they fit. */
  hold(userId: string, bytes: number, response: ServerResponse): boolean {
    if (response.destroyed) return true;
    if (!this.fits(userId, bytes)) return false;
    this.add(userId, bytes);
    response.once('close', () => this.add(userId, -bytes));
    return true;
  }

  private add(userId: string, bytes: number): void {
    this.total += bytes;
    const own = (this.byUser.get(userId) ?? 0) + bytes;
    if (own > 0) this.byUser.set(userId, own);
    else this.byUser.delete(userId);
  }
}
