import { stringify } from 'csv-stringify/sync';
import type { PortableTask } from '../row.ts';
import { guard } from './guard.ts';

const isPlainTag = (tag: string) => !/^[\s[]|[,;|\r\n]|\s$/.test(tag);

function tagsCell({ tags }: PortableTask): string | null {
  if (tags.length === 0) return null;
  return tags.every(isPlainTag) ? tags.join(', ') : JSON.stringify(tags);
}

const CELLS: Record<string, (task: PortableTask) => string | null> = {
  id: (task) => task.ref,
  title: (task) => task.title,
  description: (task) => task.description,
  completed: (task) => String(task.completed),
  priority: (task) => task.priority,
  due_date: (task) => task.due_date,
  due_at: (task) => task.due_at,
  tags: tagsCell,
  project: (task) => task.project?.name ?? null,
  project_id: (task) => task.project?.ref ?? null,
  parent_id: (task) => task.parentRef,
  assignee: (task) => task.assignee,
  metadata: ({ metadata }) => (Object.keys(metadata).length > 0 ? JSON.stringify(metadata) : null),
  created_at: (task) => task.created_at,
  updated_at: (task) => task.updated_at,
  completed_at: (task) => task.completed_at,
};

export const CSV_COLUMNS = Object.keys(CELLS);
const cells = Object.values(CELLS);

const record = (task: PortableTask) =>
  cells.map((cell) => {
    const text = cell(task);
    return text === null ? '' : guard(text);
  });

export const csvWriter = {
  mediaType: 'text/csv',
  // Without the byte-order mark, Excel reads the file in a legacy code page.
  header: `\ufeff${CSV_COLUMNS.join(',')}\r\n`,
  render: (tasks: PortableTask[]): string =>
    // Semicolons and tabs are quoted too, since some spreadsheets split on them.
    stringify(tasks.map(record), { record_delimiter: '\r\n', quoted_match: /[\r\n\t;]|^\s|\s$/ }),
};
