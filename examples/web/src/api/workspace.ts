// Who is here, and what they may do. The app offers nothing that it knows the service would refuse.
import { useQuery } from '@tanstack/react-query';
import { createContext, use, useEffect } from 'react';
import { pages, type Schemas } from 'taskwright-client';
import { collect, fetchAgain, useRemembered } from './queries.ts';
import { client, signedInId, workspaceId } from './service.ts';
import { useStore } from './store.ts';

const limit = 100;

export function useWorkspaces() {
  const all = useRemembered('workspaces', () => collect(pages(client.listWorkspaces, { limit }))) ?? [];
  return { all, current: all.find(({ id, personal }) => (workspaceId ? id === workspaceId : personal)) };
}

/** From the lowest to the highest. */
export const PROJECT_ROLES = ['viewer', 'commenter', 'editor', 'manager'] as const;
const AS_PROJECT_ROLE = { viewer: 'viewer', member: 'editor', admin: 'manager' } as const;

export interface Rights {
  isAdmin: boolean;
  isGuest: boolean;
  /** Null stands for the tasks without a project, and for the workspace as a whole. */
  has(role: Schemas['ProjectRole'], projectId: string | null): boolean;
}

export const RightsContext = createContext<Rights>({ isAdmin: false, isGuest: false, has: () => false });
export const useRights = () => use(RightsContext);

export function useOwnRights(): Rights {
  const [members, projects] = [useStore((store) => store.members()), useStore((store) => store.projects())];
  const isLoaded = useStore((store) => store.status.loaded !== 'nothing');
  const me = members.find(({ user_id }) => user_id === signedInId);
  const { current } = useWorkspaces();
  const { role = 'viewer', guest = false } = me ?? current ?? {};
  const ownRoles = useRemembered(`roles ${workspaceId}`, async () => {
    const listed = await collect(pages(client.listProjects, { expand: ['role'], limit }));
    return Object.fromEntries(listed.map(({ id, role }) => [id, role]));
  });
  // The feed has no project roles, so they are fetched again whenever it hints at a change.
  useEffect(() => void (isLoaded && fetchAgain('account')), [isLoaded, members, projects]);

  function has(needed: Schemas['ProjectRole'], projectId: string | null): boolean {
    const needsOwnRole = role !== 'admin' && (guest || projects.find(({ id }) => id === projectId)?.private);
    // A project that the service has not listed yet was most likely just made here.
    const isUnlisted = projectId && ownRoles && !(projectId in ownRoles) && role === 'member';
    const held = [
      isUnlisted ? 'manager' : ownRoles?.[projectId ?? ''],
      needsOwnRole ? null : AS_PROJECT_ROLE[role],
    ];
    return PROJECT_ROLES.slice(PROJECT_ROLES.indexOf(needed)).some((enough) => held.includes(enough));
  }
  return { isAdmin: role === 'admin', isGuest: guest, has };
}

export const useProjectMembers = (id: string | null) =>
  useQuery({
    queryKey: ['account', 'project members', id],
    queryFn: () => (id ? collect(pages(client.listProjectMembers, { id, limit })) : []),
  });

/** Only they can be assigned to a task in that project, or hear of a mention there. */
export function usePeopleWhoSee(projectId: string | null): Schemas['Member'][] {
  const isPrivate = useStore((store) => store.projects().find(({ id }) => id === projectId)?.private);
  const inProject = useProjectMembers(projectId).data?.map(({ user_id }) => user_id) ?? [signedInId];
  return useStore((store) => store.members()).filter(
    ({ user_id, role, guest }) => role === 'admin' || inProject.includes(user_id) || !(guest || isPrivate),
  );
}

export const nameOf = (person: Omit<Schemas['Person'], 'id'> | null | undefined) =>
  person?.name ?? person?.username ?? 'Someone';
