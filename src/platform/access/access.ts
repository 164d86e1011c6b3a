import type { CredentialScope, MemberRole } from '../../../generated/tables.ts';

/** Who is calling, and their role in the workspace that the request is about. */
export interface Access {
  userId: string;
  isAdmin: boolean;
  credentialId: string;
  /** Of the token that the request carries. A sign-in has several for a moment after a refresh. */
  secretHash: string;
  scope: CredentialScope;
  expiresAt: string | null;
  /** Set for an API key that is bound to one workspace. */
  onlyWorkspaceId: string | null;
  workspaceId: string;
  role: MemberRole | null;
  /** As of which all this was read: see access-cache.ts. */
  accessRevision: string;
}

export const hasExpired = ({ expiresAt }: Access) =>
  expiresAt !== null && Date.parse(expiresAt) <= Date.now();
