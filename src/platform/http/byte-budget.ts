import type { ServerResponse } from 'node:http';

/** Limits the memory that request or response bodies hold until the response closes. One user gets at most half. */
export class ByteBudget {
  private total = 0;
  private readonly byUser = new Map<string, number>();

  constructor(private readonly limit: number) {}

  /** Any size fits while nothing else is held, so that a body larger than the limit is not refused for ever. */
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
    const userTotal = (this.byUser.get(userId) ?? 0) + bytes;
    if (userTotal > 0) this.byUser.set(userId, userTotal);
    else this.byUser.delete(userId);
  }
}
