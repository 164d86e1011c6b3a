import type { CredentialScope, MemberRole, ProjectRole } from '../../../generated/tables.ts';
import { forbidden, notFound } from '../../lib/errors.ts';
import { projectRoleIncludes } from './rights.ts';

/** All that a scope is made from. */
export interface Reader {
  userId: string;
  workspaceId: string;
  role: MemberRole | null;
  isGuest: boolean;
  /** Set for an API key that is limited to some projects. */
  keyProjectIds: string[] | null;
  /** False while the workspace has never had a private project, a guest or such a key. */
  isRestricted: boolean;
}

/** Who is calling, and their role in the workspace that the request is about. */
export interface Access extends Reader {
  isAdmin: boolean;
  credentialId: string;
  /** Of the token that the request carries. A sign-in has several for a moment after a refresh. */
  secretHash: string;
  scope: CredentialScope;
  expiresAt: string | null;
  /** Set for an API key that is bound to one workspace. */
  onlyWorkspaceId: string | null;
  /** For a viewer: their highest role in any of the workspace's projects. */
  bestProjectRole: ProjectRole | null;
  /** Of the caller's profile. */
  tz: string | null;
  /** The access revision at which this was read: see access-cache.ts. */
  accessRevision: string;
}

export const hasExpired = ({ expiresAt }: Access) =>
  expiresAt !== null && Date.parse(expiresAt) <= Date.now();

/** The least role in the workspace. With `orInProject`, that role in some project will do, and the handler checks in which. */
export interface NeededRole {
  role: MemberRole;
  orInProject?: ProjectRole;
}

interface Rule {
  /** The kinds of credential that may do this. */
  scopes: readonly CredentialScope[];
  /** For an operation within a workspace: where the request gives its id, and the minimum role needed there. */
  workspace?: NeededRole & { idIn: 'header' | 'path' };
  serviceAdmin?: true;
  /** Set for writes outside a workspace that change nobody's access. */
  keepsAccess?: true;
}

const SESSION = ['session'] as const;
const WRITERS = ['session', 'write'] as const;
const READERS = ['session', 'write', 'read'] as const;

/** What each `x-permission` of the contract demands. */
const PERMISSIONS = {
  'account:read': { scopes: READERS },
  'account:manage': { scopes: SESSION },
  'notifications:write': { scopes: WRITERS, keepsAccess: true },
  'tools:call': { scopes: READERS, keepsAccess: true },
  'service:administer': { scopes: SESSION, serviceAdmin: true },
  'metrics:read': { scopes: ['session', 'metrics'], serviceAdmin: true },
  'tasks:read': { scopes: READERS, workspace: { idIn: 'header', role: 'viewer' } },
  'tasks:write': { scopes: WRITERS, workspace: { idIn: 'header', role: 'member', orInProject: 'editor' } },
  'comments:write': {
    scopes: WRITERS,
    workspace: { idIn: 'header', role: 'member', orInProject: 'commenter' },
  },
  'tasks:watch': { scopes: WRITERS, workspace: { idIn: 'header', role: 'viewer' } },
  'project:share': { scopes: SESSION, workspace: { idIn: 'header', role: 'viewer' } },
  'views:write': { scopes: WRITERS, workspace: { idIn: 'header', role: 'viewer' } },
  'calendars:manage': { scopes: SESSION, workspace: { idIn: 'header', role: 'viewer' } },
  'tasks:administer': { scopes: WRITERS, workspace: { idIn: 'header', role: 'admin' } },
  'webhooks:manage': { scopes: SESSION, workspace: { idIn: 'header', role: 'admin' } },
  'workspace:read': { scopes: READERS, workspace: { idIn: 'path', role: 'viewer' } },
  'workspace:leave': { scopes: SESSION, workspace: { idIn: 'path', role: 'viewer' } },
  'workspace:manage': { scopes: SESSION, workspace: { idIn: 'path', role: 'admin' } },
} as const satisfies Record<string, Rule>;

export type Permission = keyof typeof PERMISSIONS;

export const isPermission = (name: string): name is Permission => Object.hasOwn(PERMISSIONS, name);

export const ruleFor = (permission: Permission): Rule => PERMISSIONS[permission];

const RANK: Record<MemberRole, number> = { viewer: 0, member: 1, admin: 2 };

type Roles = Pick<Access, 'role' | 'bestProjectRole'>;

export const hasRole = ({ role, bestProjectRole }: Roles, needed: NeededRole) =>
  role !== null &&
  (RANK[role] >= RANK[needed.role] ||
    (needed.orInProject !== undefined && projectRoleIncludes(bestProjectRole, needed.orInProject)));

export function requireRole(workspaceId: string, roles: Roles, needed: NeededRole): void {
  if (roles.role === null) throw notFound('workspace', workspaceId);
  if (!hasRole(roles, needed))
    throw forbidden(`This needs the ${needed.role} role, and yours is ${roles.role}.`);
}

/** An ownership check, which cannot run until the handler has loaded the object. */
export function requireOwnOrAdmin(
  caller: { userId: string; role: MemberRole | null },
  ownerId: string | null,
  action: string,
): void {
  if (caller.role !== 'admin' && ownerId !== caller.userId) throw forbidden(`Only an admin can ${action}.`);
}
