import { useMemo } from 'react';
import type { Task } from '../api/service.ts';
import { store, useTasks } from '../api/store.ts';

/** A subtask shows under its parent, unless that is done or lies elsewhere. */
export function standsAlone({ parent_id, project_id }: Task): boolean {
  const parent = parent_id && store.task(parent_id);
  return !parent || parent.completed || parent.project_id !== project_id;
}

/** The pending tasks of each project in order, and those of the Inbox under null. The sidebar counts just these. */
export function useTasksByProject() {
  const tasks = useTasks({ filter: 'not completed', sort: ['position'] });
  return useMemo(() => Map.groupBy(tasks.filter(standsAlone), ({ project_id }) => project_id), [tasks]);
}
