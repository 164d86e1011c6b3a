import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import {
  forbidden,
  insufficientScope,
  invalidAt,
  invalidToken,
  notFound,
  unauthenticated,
} from '../../lib/errors.ts';
import { parseUuid } from '../../lib/ids.ts';
import { type Access, hasExpired, hashSecret } from '../access/access.ts';
import { type Permission, requireRole, roleIncludes, ruleFor } from '../access/permissions.ts';
import type { Route } from '../contract/route.ts';

export type FindAccess = (
  secretHash: string,
  workspaceId: string | null,
  permission: Permission,
) => Promise<Access | undefined>;

/** Under the 5 seconds by which a read on another process may lag a revocation. */
const CACHE_MS = 4000;

export class Authenticator {
  private cache = newCache();

  constructor(private readonly findAccess: FindAccess) {}

  /** Called when this process has changed who may do what. Lookups under way fill the old cache. */
  forgetAll(): void {
    this.cache = newCache();
  }

  /** Throws if the request would by now be refused. */
  async check(request: FastifyRequest, { permission }: Route): Promise<void> {
    if (permission) authorize(request, await this.authenticate(request, permission), permission);
  }

  async authenticate(request: FastifyRequest, permission: Permission): Promise<Access> {
    const secret = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (!secret) throw unauthenticated('Send a token in the header "Authorization: Bearer <token>".');
    const secretHash = hashSecret(secret);
    const workspaceId = parseUuid(namedWorkspace(request, permission)?.id ?? '') ?? null;

    // The cache spares task operations a query. Their writes check again under the workspace's lock.
    const { workspace } = ruleFor(permission);
    const { cache } = this;
    const key = secretHash + workspaceId;
    const cached = workspace?.namedIn === 'header' ? cache.get(key) : undefined;
    // A refusal is never taken from the cache, so that new access works at once.
    if (cached && workspace && roleIncludes(cached.role, workspace.role) && !hasExpired(cached))
      return cached;

    const start = performance.now();
    const access = await this.findAccess(secretHash, workspaceId, permission);
    if (!access) {
      cache.delete(key);
      throw invalidToken();
    }
    cache.set(key, access, { start });
    return access;
  }
}

const newCache = () =>
  new LRUCache<string, Access>({ maxSize: 20_000, sizeCalculation: () => 1, ttl: CACHE_MS });

function namedWorkspace({ headers, params }: FastifyRequest, permission: Permission) {
  const namedIn = ruleFor(permission).workspace?.namedIn;
  if (namedIn === 'path' && params && typeof params === 'object' && 'id' in params) {
    return { id: String(params.id), loc: ['path', 'id'] };
  }
  const header = headers['x-workspace-id'];
  if (namedIn !== 'header' || header === undefined) return undefined;
  return { id: String(header), loc: ['header', 'x-workspace-id'] };
}

/** The one place where an operation's `x-permission` is enforced. */
export function authorize(request: FastifyRequest, access: Access, permission: Permission): void {
  const { scopes, workspace, serviceAdmin } = ruleFor(permission);
  if (!scopes.includes(access.scope)) throw insufficientScope(access.scope);
  if (serviceAdmin && !access.isAdmin) throw forbidden('This is for administrators of the service.');
  if (!workspace) return;

  const named = namedWorkspace(request, permission);
  if (named && !parseUuid(named.id)) throw invalidAt(named.loc, 'format', 'must be a UUID');
  if (access.onlyWorkspaceId && access.onlyWorkspaceId !== access.workspaceId) {
    throw notFound('workspace', access.workspaceId);
  }
  requireRole(access.workspaceId, access.role, workspace.role);
}

/** Whether a successful call may have changed somebody's access. */
export function changesAccess({ method, permission }: Route): boolean {
  return method !== 'GET' && permission !== null && ruleFor(permission).workspace?.namedIn !== 'header';
}
