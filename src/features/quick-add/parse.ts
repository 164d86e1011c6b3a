// Turns a text into a task: what its marks and its dates say goes into fields, and the rest is the title.
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Span } from '../prose/dates.ts';
import { withoutKept, withoutTaken } from '../prose/doubts.ts';
import type { Language } from '../prose/languages.ts';
import { type Clock, findSchedule } from '../prose/schedule.ts';
import { MAX_TAGS } from '../tasks/write/task.ts';
import type { Mark } from './marks.ts';

interface Context {
  marks: Mark[];
  /** For the marks that name a project or a person. */
  ids: Map<Mark, string>;
  language: Language;
  clock: Clock;
}

const PRIORITIES = ['none', 'urgent', 'high', 'medium', 'low'] as const;

const taskTitled = (title: string): Schemas['ParsedTask'] => ({
  title,
  priority: 'none',
  due_date: null,
  due_at: null,
  recurrence: null,
  tags: [],
  project_id: null,
  assignee_id: null,
});

/** Closes each gap, and drops the comma or the dash that only set a part off. */
function titleWithout(text: string, parts: Span[]): string {
  const pieces = [...parts, undefined].map((part, index) =>
    text.slice(parts[index - 1]?.end ?? 0, part?.start).trim(),
  );
  const [first, last] = [pieces.findIndex(isWords), pieces.findLastIndex(isWords)];
  return pieces
    .map((piece, index) => {
      if (!isWords(piece)) return index > last && first >= 0 && /^[.!?]+$/.test(piece) ? piece : '';
      const start = index === first && index > 0 ? piece.replace(/^(?:[,;:.]|[–—-](?=\s))\s*/, '') : piece;
      return index === last && index < parts.length ? start.replace(/\s*(?:[,;:]|\s[–—-])$/, '') : start;
    })
    .filter(Boolean)
    .reduce(
      (title, piece) => (title && !/^[,;:.!?]+(?!\S)/.test(piece) ? `${title} ${piece}` : title + piece),
      '',
    );
}

const isWords = (piece: string) => /[^\s,;:.!?–—-]/.test(piece);

export function parseText(text: string, { marks, ids, language, clock }: Context): Schemas['ParsedText'] {
  // A task has one project, assignee and priority. The last of each counts, and any other stays in the title.
  const lastOf = (field: Mark['field']) =>
    marks.findLast((mark) => mark.field === field && (field === 'priority' || ids.has(mark)));
  const [project, assignee, priority] = [lastOf('project_id'), lastOf('assignee_id'), lastOf('priority')];
  const tags = marks.filter(({ field }) => field === 'tags').slice(0, MAX_TAGS);
  const taken = [project ?? [], assignee ?? [], priority ?? [], tags].flat();

  const prose = marks.reduce(
    (rest, mark) => (taken.includes(mark) ? withoutTaken : withoutKept)(rest, mark),
    text,
  );
  const { spans = [], recurrence = null, ...due } = findSchedule(prose, language, clock) ?? {};
  const parts = [...taken, ...spans]
    .map(({ field, start, end }) => ({ field, start, end }))
    .sort((a, b) => a.start - b.start);

  // A task needs a title, so "tomorrow" alone is one.
  const title = titleWithout(text, parts);
  if (!title) return { task: taskTitled(text.trim()), parts: [] };
  const task = {
    ...taskTitled(title),
    ...due,
    priority: PRIORITIES[Number(priority?.name ?? 0)] ?? 'none',
    recurrence: recurrence && { ...recurrence, tz: clock.tz },
    tags: [...new Set(tags.map(({ name }) => name))],
    project_id: (project && ids.get(project)) ?? null,
    assignee_id: (assignee && ids.get(assignee)) ?? null,
  };
  return { task, parts };
}
