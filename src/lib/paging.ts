import { hash } from 'node:crypto';
import { chunkBySize } from './chunks.ts';
import { invalidAt } from './errors.ts';
import { parseUuid } from './ids.ts';
import { JsonText } from './json-text.ts';
import { parseInstant } from './time/instants.ts';

const CHECKSUM_BYTES = 8;

const checksum = (context: unknown, payload: string) =>
  hash('sha256', JSON.stringify([context, payload]), 'buffer').subarray(0, CHECKSUM_BYTES);

/**
 * An opaque token, such as a cursor. Its checksum detects corruption, and use in another `context`. It is not a
 * signature, so decoding checks each value.
 */
export function encodeToken(context: unknown, values: string[]): string {
  const payload = values.join('\0');
  return Buffer.concat([checksum(context, payload), Buffer.from(payload)]).toString('base64url');
}

export type ValueCheck = (value: string) => unknown;

export function decodeToken(context: unknown, token: string, checks: ValueCheck[]): string[] | undefined {
  const values = Buffer.from(token, 'base64url').subarray(CHECKSUM_BYTES).toString().split('\0');
  const isValid = values.length === checks.length && values.every((value, index) => checks[index]?.(value));
  return isValid && encodeToken(context, values) === token ? values : undefined;
}

/** A page with a cursor ends early rather than grow much larger than this. */
export const MAX_PAGE_BYTES = 8 * 2 ** 20;

/** What a query is asked for: `limit` rows that sort after these values. */
export interface Slice {
  after: string[] | undefined;
  limit: number;
}

export interface Keyset<Row> {
  checks: ValueCheck[];
  valuesOf(row: Row): string[];
}

export const isInstant = (text: string) => parseInstant(text) === text;

export const isCount = (text: string) => /^\d{1,15}$/.test(text);

export const BY_ID: Keyset<{ id: string }> = { checks: [parseUuid], valuesOf: ({ id }) => [id] };

export const BY_CREATED_AT: Keyset<{ created_at: string; id: string }> = {
  checks: [isInstant, parseUuid],
  valuesOf: ({ created_at, id }) => [created_at, id],
};

export const BY_POSITION: Keyset<{ position: string; id: string }> = {
  checks: [Boolean, parseUuid],
  valuesOf: ({ position, id }) => [position, id],
};

interface PageRequest {
  limit: number;
  cursor?: string;
}

/** Asks for one extra row, to find out whether there is a next page. */
export function sliceFor(
  { limit, cursor }: PageRequest,
  context: unknown[],
  { checks }: Pick<Keyset<never>, 'checks'>,
): Slice {
  const after = cursor === undefined ? undefined : decodeToken(context, cursor, checks);
  if (cursor !== undefined && !after) {
    throw invalidAt(['query', 'cursor'], 'cursor', 'is damaged, or belongs to another filter or sort');
  }
  return { after, limit: limit + 1 };
}

/** The first items that fit in a page, and at least one. */
export const withinPageBytes = <Item>(items: Item[], bytesOf: (item: Item) => number = jsonBytesOf): Item[] =>
  chunkBySize(items, MAX_PAGE_BYTES, bytesOf)[0] ?? [];

const jsonBytesOf = (value: unknown) =>
  Buffer.byteLength(value instanceof JsonText ? value.text : JSON.stringify(value));

export function pageOf<Row>(
  rows: Row[],
  limit: number,
  context: unknown[],
  keyset: Pick<Keyset<NoInfer<Row>>, 'valuesOf'>,
) {
  const data = withinPageBytes(rows.slice(0, limit));
  const last = rows.length > data.length ? data.at(-1) : undefined;
  return { data, next_cursor: last ? encodeToken(context, keyset.valuesOf(last)) : null };
}

/** Keyset pagination. A cursor is valid only in its `context`: the collection, its filters and its sort order. */
export async function paginate<Row>(
  request: PageRequest,
  context: unknown[],
  keyset: Keyset<NoInfer<Row>>,
  read: (slice: Slice) => Promise<Row[]>,
) {
  return pageOf(await read(sliceFor(request, context, keyset)), request.limit, context, keyset);
}

export const BY_USER_ID: Keyset<{ user_id: string }> = { ...BY_ID, valuesOf: ({ user_id }) => [user_id] };
