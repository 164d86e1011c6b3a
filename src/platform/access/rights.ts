// What one person may do in each project of a workspace. workspace/sight.ts says in SQL which rows they see.
import type { MemberRole, ProjectRole } from '../../../generated/tables.ts';
import { forbidden } from '../../lib/errors.ts';

/** A person's roles in a workspace. */
export interface Membership {
  /** Null for someone who has left. */
  role: MemberRole | null;
  isGuest: boolean;
  /** By project id. An admin's are left out, since they make no difference. */
  projectRoles: Record<string, ProjectRole>;
}

export const NO_MEMBERSHIP: Membership = { role: null, isGuest: false, projectRoles: {} };

/** From the lowest to the highest. */
const PROJECT_ROLES: (ProjectRole | null)[] = [null, 'viewer', 'commenter', 'editor', 'manager'];

/** What a role in the workspace counts as in a project that is not private. */
const AS_PROJECT_ROLE = { viewer: 'viewer', member: 'editor', admin: 'manager' } as const;

export const projectRoleIncludes = (role: ProjectRole | null, needed: ProjectRole | null) =>
  PROJECT_ROLES.indexOf(role) >= PROJECT_ROLES.indexOf(needed);

const higher = (a: ProjectRole | null, b: ProjectRole | null) => (projectRoleIncludes(a, b) ? a : b);

/** A project id of null stands for the tasks without a project, and for what belongs to the whole workspace. */
export class Rights {
  constructor(
    private readonly membership: Membership,
    /** The workspace's private projects. */
    readonly privateIds: ReadonlySet<string>,
    private readonly keyProjectIds: string[] | null = null,
  ) {}

  /** A guest, or a key with `project_ids`, sees nothing outside some projects. */
  get isConfined(): boolean {
    return this.membership.isGuest || this.keyProjectIds !== null;
  }

  get bestProjectRole(): ProjectRole | null {
    return Object.values(this.membership.projectRoles).reduce<ProjectRole | null>(higher, null);
  }

  /** The projects in which the role can differ from that in the rest of the workspace. */
  get exceptionIds(): string[] {
    return [...this.privateIds, ...Object.keys(this.membership.projectRoles), ...(this.keyProjectIds ?? [])];
  }

  isPrivate(projectId: string | null): boolean {
    return projectId !== null && this.privateIds.has(projectId);
  }

  /** The role that counts. Null if the project is hidden. */
  roleIn(projectId: string | null): ProjectRole | null {
    const { role, isGuest, projectRoles } = this.membership;
    if (role === null || this.keyProjectIds?.includes(projectId ?? '') === false) return null;
    const own = projectRoles[projectId ?? ''] ?? null;
    const needsOwnRole = role !== 'admin' && (isGuest || this.isPrivate(projectId));
    return needsOwnRole ? own : higher(own, AS_PROJECT_ROLE[role]);
  }

  sees(projectId: string | null): boolean {
    return this.roleIn(projectId) !== null;
  }

  has(needed: ProjectRole, projectId: string | null): boolean {
    return projectRoleIncludes(this.roleIn(projectId), needed);
  }

  /** The caller must first answer for a hidden project as for one that does not exist. */
  require(needed: ProjectRole, projectId: string | null): void {
    if (this.has(needed, projectId)) return;
    if (projectId)
      throw forbidden(
        `This needs the ${needed} role in the project, and yours is ${this.roleIn(projectId)}.`,
      );
    throw forbidden(
      this.keyProjectIds
        ? 'An API key that is limited to some projects cannot do this.'
        : `This needs the member role, and yours is ${this.membership.role}.`,
    );
  }

  /** For what lies outside any one project, such as a tag, a new project or an import. */
  requireMember(): void {
    this.require('editor', null);
  }
}
