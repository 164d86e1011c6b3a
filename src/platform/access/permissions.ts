import type { CredentialScope, MemberRole } from '../../../generated/tables.ts';
import { forbidden, notFound } from '../../lib/errors.ts';

interface Rule {
  /** The kinds of credential that may do this. */
  scopes: readonly CredentialScope[];
  /** For an operation within a workspace: where the request names it, and the least role needed there. */
  workspace?: { namedIn: 'header' | 'path'; role: MemberRole };
  serviceAdmin?: true;
}

const SESSION = ['session'] as const;
const WRITERS = ['session', 'write'] as const;
const READERS = ['session', 'write', 'read'] as const;

/** What each `x-permission` of the contract demands. */
const PERMISSIONS = {
  'account:read': { scopes: READERS },
  'account:manage': { scopes: SESSION },
  'service:administer': { scopes: SESSION, serviceAdmin: true },
  'metrics:read': { scopes: ['session', 'metrics'], serviceAdmin: true },
  'tasks:read': { scopes: READERS, workspace: { namedIn: 'header', role: 'viewer' } },
  'tasks:write': { scopes: WRITERS, workspace: { namedIn: 'header', role: 'member' } },
  'tasks:administer': { scopes: WRITERS, workspace: { namedIn: 'header', role: 'admin' } },
  'workspace:read': { scopes: READERS, workspace: { namedIn: 'path', role: 'viewer' } },
  'workspace:leave': { scopes: SESSION, workspace: { namedIn: 'path', role: 'viewer' } },
  'workspace:manage': { scopes: SESSION, workspace: { namedIn: 'path', role: 'admin' } },
} as const satisfies Record<string, Rule>;

export type Permission = keyof typeof PERMISSIONS;

export const isPermission = (name: string): name is Permission => Object.hasOwn(PERMISSIONS, name);

export const ruleFor = (permission: Permission): Rule => PERMISSIONS[permission];

const RANK: Record<MemberRole, number> = { viewer: 0, member: 1, admin: 2 };

export const roleIncludes = (role: MemberRole | null, needed: MemberRole) =>
  role !== null && RANK[role] >= RANK[needed];

export function requireRole(workspaceId: string, role: MemberRole | null, needed: MemberRole): void {
  if (role === null) throw notFound('workspace', workspaceId);
  if (!roleIncludes(role, needed)) throw forbidden(`This needs the ${needed} role, and yours is ${role}.`);
}

/** The part of a role that depends on whose thing it is, and so waits until a handler has found it. */
export function requireOwnOrAdmin(
  caller: { userId: string; role: MemberRole | null },
  ownerId: string | null,
  act: string,
): void {
  if (caller.role !== 'admin' && ownerId !== caller.userId) throw forbidden(`Only an admin can ${act}.`);
}
