// What a workspace has few of, so that the app can hold all of it.
import { useQuery } from '@tanstack/react-query';
import { pages, type Schemas } from 'taskwright-client';
import { client, collect, workspaceId } from './service.ts';

const limit = 100;

export function useWorkspaces() {
  const { data: all, error } = useQuery({
    queryKey: ['account', 'workspaces'],
    queryFn: () => collect(pages(client.listWorkspaces, { limit })),
  });
  const current = all?.find(({ id, personal }) => (workspaceId ? id === workspaceId : personal));
  return { all, current, error };
}

export const useCanEdit = () => useWorkspaces().current?.role !== 'viewer';

export function useMembers() {
  const id = useWorkspaces().current?.id ?? '';
  const queryFn = () => collect(pages(client.listMembers, { id, limit }));
  // No event tells of a new member.
  const query = {
    queryKey: ['account', 'members', id],
    queryFn,
    enabled: id !== '',
    refetchInterval: 15_000,
  };
  return useQuery(query).data ?? [];
}

export const useProjects = () =>
  useQuery({
    queryKey: ['project'],
    queryFn: () => collect(pages(client.listProjects, { sort: 'position', limit })),
  }).data;

export const useSections = () =>
  useQuery({
    queryKey: ['section'],
    queryFn: () => collect(pages(client.listSections, { limit })),
  }).data;

export const nameOf = (person: Omit<Schemas['Person'], 'id'> | null | undefined) =>
  person?.name ?? person?.username ?? 'Someone';
