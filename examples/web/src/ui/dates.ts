// Days and times are those of the browser's zone, which every request names as `tz`.
import { useSyncExternalStore } from 'react';
import type { Task } from '../api/service.ts';

export const tz = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** An instant on the local clock, as `2026-03-05T09:00`. */
export function wallClock(instant: string | number): string {
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** The local day and time that a task is due, in a form that sorts. */
export const dueOf = ({ due_date, due_at }: Task) => (due_at ? wallClock(due_at) : (due_date ?? ''));

export const today = () => wallClock(Date.now()).slice(0, 10);

export const dayAfter = (day: string, days = 1) =>
  new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);

function everyMinute(listener: () => void) {
  const timer = setInterval(listener, 60_000);
  return () => clearInterval(timer);
}

/** Renders again when midnight has passed. */
export const useToday = () => useSyncExternalStore(everyMinute, today);

/** Making a format takes far longer than using one. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** Takes a day or an instant. */
export function formatWhen(when: string): string {
  const isDay = when.length === 10;
  const date = new Date(isDay ? `${when}T12:00` : when);
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric';
  const time = isDay ? {} : ({ hour: 'numeric', minute: '2-digit' } as const);
  const key = `${year} ${isDay}`;
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(undefined, { weekday: 'short', day: 'numeric', month: 'short', year, ...time });
  formats.set(key, format);
  return Number.isNaN(date.getTime()) ? when : format.format(date);
}
