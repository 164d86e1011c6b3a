import type { FastifyRequest } from 'fastify';
import {
  forbidden,
  insufficientScope,
  invalidAt,
  invalidToken,
  notFound,
  unauthenticated,
} from '../../lib/errors.ts';
import { parseUuid } from '../../lib/ids.ts';
import { hashSecret } from '../../lib/secrets.ts';
import { type Access, hasExpired, hasRole, type Permission, requireRole, ruleFor } from '../access/access.ts';
import type { AccessCache } from '../access/access-cache.ts';
import type { Route } from '../contract/route.ts';

type FindAccess = (
  secretHash: string,
  workspaceId: string | null,
  permission: Permission,
) => Promise<Access | undefined>;

export class Authenticator {
  constructor(
    private readonly findAccess: FindAccess,
    private readonly cache: AccessCache,
  ) {}

  /** Authenticates and authorizes the request again, and throws if it has lost its access. */
  async check(request: FastifyRequest, permission: Permission): Promise<Access> {
    const access = await this.authenticate(request, permission);
    authorize(request, access, permission);
    return access;
  }

  async authenticate(request: FastifyRequest, permission: Permission): Promise<Access> {
    const secret = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (!secret) throw unauthenticated('Send a token in the header "Authorization: Bearer <token>".');
    const secretHash = hashSecret(secret);
    const workspaceId = parseUuid(requestedWorkspace(request, permission)?.id ?? '') ?? null;

    // The cache saves task operations a query. Writes check access again under the workspace lock.
    const { workspace } = ruleFor(permission);
    const key = secretHash + workspaceId;
    const cached = workspace?.idIn === 'header' ? this.cache.get(key) : undefined;
    // A refusal is never taken from the cache, so that new access works at once.
    if (cached && workspace && hasRole(cached, workspace) && !hasExpired(cached)) return cached;

    const access = await this.cache.load(key, () => this.findAccess(secretHash, workspaceId, permission));
    if (!access) throw invalidToken();
    return access;
  }
}

function requestedWorkspace({ headers, params }: FastifyRequest, permission: Permission) {
  const idIn = ruleFor(permission).workspace?.idIn;
  if (idIn === 'path' && params && typeof params === 'object' && 'id' in params) {
    return { id: String(params.id), loc: ['path', 'id'] };
  }
  const header = headers['x-workspace-id'];
  if (idIn !== 'header' || header === undefined) return undefined;
  return { id: String(header), loc: ['header', 'x-workspace-id'] };
}

/** The one place where an operation's `x-permission` is enforced. */
export function authorize(request: FastifyRequest, access: Access, permission: Permission): void {
  const { scopes, workspace, serviceAdmin } = ruleFor(permission);
  if (!scopes.includes(access.scope)) throw insufficientScope(access.scope);
  if (serviceAdmin && !access.isAdmin) throw forbidden('This is for administrators of the service.');
  if (!workspace) return;

  const requested = requestedWorkspace(request, permission);
  if (requested && !parseUuid(requested.id)) throw invalidAt(requested.loc, 'format', 'must be a UUID');
  if (access.onlyWorkspaceId && access.onlyWorkspaceId !== access.workspaceId) {
    throw notFound('workspace', access.workspaceId);
  }
  requireRole(access.workspaceId, access, workspace);
}

/** Whether a successful call may have changed somebody's access. */
export function changesAccess({ method, permission }: Route): boolean {
  if (method === 'GET') return false;
  const rule = permission && ruleFor(permission);
  return !rule?.keepsAccess && rule?.workspace?.idIn !== 'header';
}
