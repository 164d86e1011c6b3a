import { hash } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { migrations } from '../../../migrations/index.ts';
import { VERSION } from '../../lib/version.ts';
import { Problem } from './problem.ts';

export interface RequestAndReply {
  request: FastifyRequest;
  reply: FastifyReply;
}

/** What a handler returns for a 304. */
export const NOT_MODIFIED = Symbol('not modified');

/** A release may change a body, and so may a new field, which comes with a migration. */
const BUILD = `${VERSION} ${Object.keys(migrations).length}`;

/** An ETag for a response determined by the caller, the URL and `state`. */
export function etagOf({ access, url }: FastifyRequest, state: unknown): string {
  // One user's keys may see different projects, and a process may learn of a new role after its revision.
  const sight = access?.isRestricted ? [access.role, access.isGuest, access.keyProjectIds] : [];
  const inputs = JSON.stringify([BUILD, access?.userId, access?.workspaceId, url, state, ...sight]);
  return `"${hash('sha256', inputs, 'base64url').slice(0, 22)}"`;
}

export const versionTag = ({ version }: { version: number }) => `"${version}"`;

/** The suffix that compressing proxies append to an ETag, inside its quotes or after them, or none. */
const ENCODING_SUFFIX = /^([-;+]-?(gzip|br|zstd|deflate|compress|df))?$/i;

/** Ignores that suffix, the `W/` that such proxies may add, and the quotes that some clients drop. */
function matchesEtag(header: string, etag: string): boolean {
  const bare = (tag: string) => tag.trim().replace(/^W\//i, '').replaceAll('"', '');
  return header.split(',').some((item) => {
    const given = bare(item);
    // Matched from the front, because an ETag can itself end in a hyphen.
    const own = bare(etag);
    return item.trim() === '*' || (given.startsWith(own) && ENCODING_SUFFIX.test(given.slice(own.length)));
  });
}

export function setEtag(reply: FastifyReply, etag: string): void {
  reply.headers({
    etag,
    // A 304 must have the same Vary as its 200. @fastify/compress appends accept-encoding to large responses, unless
    // it is already there in lower case.
    vary: 'Origin, Authorization, X-Workspace-Id, accept-encoding',
    'cache-control': 'private, no-cache',
  });
}

/** Sets the response's ETag, and returns whether the client already has that version. */
export function setEtagAndCheckFresh({ request, reply }: RequestAndReply, etag: string): boolean {
  setEtag(reply, etag);
  return matchesEtag(request.headers['if-none-match'] ?? '', etag);
}

/** Returns the object that a write is about to change, or throws a 412 if the request's preconditions fail for it. */
export function requireMatch<T extends { version: number }>({ headers }: FastifyRequest, object: T): T {
  const [etag, expected] = [versionTag(object), headers['if-match']];
  if (
    (expected !== undefined && !matchesEtag(expected, etag)) ||
    matchesEtag(headers['if-none-match'] ?? '', etag)
  ) {
    throw new Problem(412, 'version_mismatch', `The precondition fails: the ETag is now ${etag}.`, {
      current: object,
    });
  }
  return object;
}
