// Every screen reads its tasks here: what the service last answered, with the edits that it did not have yet.
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { type Client, pages } from 'taskwright-client';
import { applyEdits, type View } from '../outbox/apply.ts';
import { useEditsSince } from '../outbox/outbox.ts';
import { tz } from '../ui/dates.ts';
import { queryClient } from './cache.ts';
import { client, type Task } from './service.ts';

export type Filters = NonNullable<Parameters<Client['listTasksByCursor']>[0]>;

interface Answer {
  tasks: Task[];
  askedAt: number;
}

const LIST_PAGE = 50;
const SECTION_PAGE = 25;

export const byPosition = (a: Task, b: Task) => (a.position < b.position ? -1 : 1);

function useEdited(answer: Answer | undefined, view: View): Task[] {
  return applyEdits(answer?.tasks ?? [], useEditsSince(answer?.askedAt), view);
}

export function useTasks(filters: Filters, view: View) {
  const [wanted, setWanted] = useState(LIST_PAGE);
  const { data, error } = useQuery({
    queryKey: ['task', 'list', filters, wanted],
    placeholderData: keepPreviousData,
    async queryFn({ signal }) {
      const answer: Answer & { hasMore: boolean } = { tasks: [], askedAt: Date.now(), hasMore: false };
      const query: Filters = { ...filters, tz, limit: LIST_PAGE, expand: ['counts'] };
      for await (const page of pages(client.listTasksByCursor, query, { signal })) {
        answer.tasks.push(...page.data);
        answer.hasMore = page.next_cursor !== null;
        if (answer.tasks.length >= wanted) break;
      }
      return answer;
    },
  });
  const showMore = data?.hasMore ? () => setWanted(wanted + LIST_PAGE) : undefined;
  return { tasks: useEdited(data, view), loaded: data !== undefined, error, showMore };
}

/** A project's pending tasks. One request brings the start of every section. */
export function useBoard(project_id: string) {
  const [wanted, setWanted] = useState<Record<string, number>>({});
  const { data, error } = useQuery({
    queryKey: ['task', 'list', project_id, wanted],
    placeholderData: keepPreviousData,
    async queryFn({ signal }) {
      const askedAt = Date.now();
      const filters: Filters = {
        project_id,
        completed: false,
        top_level: true,
        sort: ['position'],
        expand: ['counts'],
      };
      const query = { ...filters, group_by: 'section', limit: SECTION_PAGE } as const;
      const { data: groups } = await client.listTaskGroups(query, { signal });
      for (const group of groups) {
        while (group.next_cursor && group.tasks.length < (wanted[group.key ?? ''] ?? 0)) {
          const [more] = (await client.listTaskGroups({ ...query, cursor: group.next_cursor }, { signal }))
            .data;
          group.tasks.push(...(more?.tasks ?? []));
          group.next_cursor = more?.next_cursor ?? null;
        }
      }
      // A task that moved between two of these requests can be in both answers.
      const tasks = new Map(groups.flatMap(({ tasks }) => tasks).map((task) => [task.id, task]));
      return { tasks: [...tasks.values()].sort(byPosition), askedAt, groups };
    },
  });
  const holds = (task: Task) => task.project_id === project_id && !task.completed && !task.parent_id;
  const tasks = useEdited(data, { holds, order: byPosition });

  function tasksIn(sectionId: string | null) {
    const group = data?.groups.find(({ key }) => key === sectionId);
    const fetched = group?.tasks.length ?? 0;
    const shown = tasks.filter((task) => task.section_id === sectionId);
    const showMore = () => setWanted({ ...wanted, [sectionId ?? '']: fetched + SECTION_PAGE });
    return {
      tasks: shown,
      count: group?.next_cursor ? group.count : shown.length,
      showMore: group?.next_cursor ? showMore : undefined,
    };
  }
  return { tasksIn, loaded: data !== undefined, error };
}

/** Starts from a list's copy, so that a task opens at once, and also while the service is away. */
export function useTask(id: string) {
  const { data, error } = useQuery<Answer>({
    queryKey: ['task', 'one', id],
    async queryFn({ signal }) {
      const askedAt = Date.now();
      return { askedAt, tasks: (await client.listTasksByCursor({ ids: [id] }, { signal })).data };
    },
    initialData: () =>
      queryClient
        .getQueriesData<Answer>({ queryKey: ['task', 'list'], type: 'active' })
        .find(([, answer]) => answer?.tasks.some((task) => task.id === id))?.[1],
    initialDataUpdatedAt: 0,
  });
  const [task] = useEdited(data, { holds: (task) => task.id === id, order: byPosition });
  return { task, loaded: data !== undefined, error };
}
