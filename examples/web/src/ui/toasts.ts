import { useSyncExternalStore } from 'react';

interface Toast {
  /** That of the task or reminder which it tells of. */
  id: string;
  text: string;
  undo?: () => void;
  /** Whether it waits to be dismissed. */
  stays?: boolean;
}

const SHOWN_MS = 8000;
const listeners = new Set<() => void>();
let toasts: Toast[] = [];

function setToasts(next: Toast[]) {
  toasts = next;
  for (const listener of listeners) listener();
}

export const dismissToast = (id: string) => setToasts(toasts.filter((toast) => toast.id !== id));

/** Only the latest completion and the latest deletion can be undone. */
export function showToast(toast: Toast) {
  setToasts([
    ...toasts.filter(
      ({ id, undo, stays }) => id !== toast.id && !(undo && toast.undo && stays === toast.stays),
    ),
    toast,
  ]);
  if (!toast.stays) setTimeout(() => setToasts(toasts.filter((each) => each !== toast)), SHOWN_MS);
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useToasts = () => useSyncExternalStore(subscribe, () => toasts);
