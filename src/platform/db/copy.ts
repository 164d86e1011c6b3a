// Reads large binary values. pg takes every row as text, which for bytes is hex, and several times as slow as COPY.
import { type Expression, type Kysely, sql } from 'kysely';
import pg from 'pg';
import type { DB } from '../../../generated/tables.ts';

/** In COPY's binary format, the first row follows a header, and a row of one value starts with two lengths. */
const HEADER_BYTES = 19;
const LENGTHS_BYTES = 6;

export const isCopyOut = (text: string) => text.startsWith('copy (');

/** pg's own query drops what COPY sends. This one gives each message as a row. */
export class CopyOut extends pg.Query {
  private readonly messages: Buffer[] = [];

  constructor(text: string, done: (error: Error | undefined, result: pg.QueryResult) => void) {
    super(text, (error, result) => done(error, { ...result, rows: this.messages.splice(0) }));
  }

  handleCopyData({ chunk }: { chunk: Buffer }): void {
    // pg reuses the buffer.
    this.messages.push(Buffer.from(chunk));
  }
}

/** The query must give no nulls, and have no parameters: COPY takes none. */
export async function readBytes(db: Kysely<DB>, query: Expression<{ bytes: Buffer }>): Promise<Buffer[]> {
  const { rows } = await sql<Buffer>`copy ${query} to stdout (format binary)`.execute(db);
  // The last message only marks the end.
  return rows
    .slice(0, -1)
    .map((row, index) => row.subarray((index === 0 ? HEADER_BYTES : 0) + LENGTHS_BYTES));
}
