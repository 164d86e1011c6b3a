import type { Client, Schemas } from 'taskwright/client';
import { element, find, setText } from './dom.ts';

const tz = Intl.DateTimeFormat().resolvedOptions().timeZone;
const weekday = new Intl.DateTimeFormat('en', { weekday: 'short', timeZone: 'UTC' });
let loading = new AbortController();

export async function showStatistics(client: Client): Promise<void> {
  loading.abort();
  loading = new AbortController();
  const { signal } = loading;
  const [totals, daily] = await Promise.all([
    client.getTaskStats({ tz }, { signal }),
    client.getDailyTaskStats({ tz }, { signal }),
  ]);
  setText('pending', totals.pending);
  setText('completed', totals.completed);
  setText('rate', `${Math.round(totals.completion_rate)}%`);

  const week = daily.data.slice(-7);
  const highest = Math.max(1, ...week.flatMap((day) => [day.created, day.completed]));
  find('chart', HTMLElement).replaceChildren(...week.map((day) => column(day, highest)));
}

function column(day: Schemas['DayStats'], highest: number): HTMLElement {
  const bar = (kind: 'created' | 'completed') => {
    const shape = element('i', { className: kind });
    shape.style.height = `${(100 * day[kind]) / highest}%`;
    return shape;
  };
  const title = `${day.date}: ${day.created} added, ${day.completed} completed`;
  const bars = element('div', { className: 'bars' }, bar('created'), bar('completed'));
  return element('div', { className: 'day', role: 'img', title }, bars, weekday.format(new Date(day.date)));
}
