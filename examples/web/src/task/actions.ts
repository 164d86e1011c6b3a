import type { Task } from '../api/service.ts';
import { store } from '../api/store.ts';
import { dismissToast, showToast } from '../ui/toasts.ts';

export function setCompleted({ id, title }: Task, completed: boolean): void {
  store.updateTask(id, { completed });
  if (completed)
    showToast({
      id,
      text: `Completed: ${title}`,
      undo: () => store.task(id) && store.updateTask(id, { completed: false }),
    });
  else dismissToast(id);
}

export function deleteTask(task: Task): void {
  const { id, title } = task;
  store.deleteTask(id);
  showToast({ id, text: `Deleted: ${title}`, undo: () => store.restoreTask(id, task), stays: true });
}

/** The first half of a double click has acted already, and has changed what lies under the pointer. */
export const isSecondClick = (event: Event) => event instanceof MouseEvent && event.detail > 1;
