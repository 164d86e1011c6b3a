import { hash } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { VERSION } from '../version.ts';
import { Problem } from './problem.ts';

export interface Exchange {
  request: FastifyRequest;
  reply: FastifyReply;
}

/** What a handler returns for a 304. */
export const NOT_MODIFIED = Symbol('not modified');

/** An ETag for a response that follows from the caller, the URL and `state`. A new release may word it anew. */
export function etagOf({ access, url }: FastifyRequest, state: unknown): string {
  const inputs = JSON.stringify([VERSION, access?.userId, access?.workspaceId, url, state]);
  return `"${hash('sha256', inputs, 'base64url').slice(0, 22)}"`;
}

/** Proxies that compress mark a tag as weak, so `W/` is passed over, in If-Match too. */
function names(header: string, etag: string): boolean {
  return header.split(',').some((item) => item.trim() === '*' || item.trim().replace(/^W\//, '') === etag);
}

export function setEtag(reply: FastifyReply, etag: string): void {
  reply.headers({
    etag,
    vary: 'Origin, Authorization, X-Workspace-Id',
    'cache-control': 'private, no-cache',
  });
}

/** Gives the response its ETag, and says whether the client has that version already. */
export function isFresh({ request, reply }: Exchange, etag: string): boolean {
  setEtag(reply, etag);
  return names(request.headers['if-none-match'] ?? '', etag);
}

export function requireMatch(request: FastifyRequest, etag: string): void {
  const expected = request.headers['if-match'];
  if (
    (expected !== undefined && !names(expected, etag)) ||
    names(request.headers['if-none-match'] ?? '', etag)
  ) {
    throw new Problem(412, 'version_mismatch', `The precondition fails: the task's ETag is now ${etag}.`);
  }
}
