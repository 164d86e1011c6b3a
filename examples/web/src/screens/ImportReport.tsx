import { ApiError, type Schemas } from 'taskwright-client';
import { messageOf } from '../ui/messages.ts';
import { OPTION_LABELS } from './ImportOptions.tsx';

/** The importer names its parameters, which the screen has under other names. */
const inScreenWords = (message: string) =>
  message
    .replace(/\b([Ss]et|with|out|fit|so) "(\w+)"/g, (whole, word, name) =>
      OPTION_LABELS[name] ? `${word} “${OPTION_LABELS[name]}”` : whole,
    )
    .replace(', as in column=HEADER=title', '')
    .replace(/\bdmy\b/g, 'day first')
    .replace(/\bmdy\b/g, 'month first')
    .replace(/\bin metadata\b/g, 'as extra data');

export function Failure({ error }: { error: Error | null | undefined }) {
  if (!error) return null;
  const others = error instanceof ApiError ? (error.problem?.errors.slice(1) ?? []) : [];
  return (
    <>
      <p role="alert" className="error">
        {inScreenWords(messageOf(error))}
      </p>
      <Lines lines={others.map(({ msg }) => inScreenWords(msg))} />
    </>
  );
}

export function Report({
  format,
  created,
  skipped,
  contents,
  warnings,
  warning_count,
}: Schemas['ImportReport']) {
  const { subtasks, comments, repeats, reminders, projects = [] } = contents ?? {};
  const counts = Object.entries({
    'New tasks': created,
    Skipped: skipped,
    Subtasks: subtasks,
    Comments: comments,
    Repeats: repeats,
    Reminders: reminders,
  });
  return (
    <>
      <h2>Read as {format}</h2>
      <Lines
        lines={[
          ...counts
            .filter(([, count]) => count)
            .map(([name, count]) => `${name}: ${count?.toLocaleString()}`),
          ...projects.map(({ name, task_count }) => `In the project ${name}: ${task_count.toLocaleString()}`),
        ]}
      />
      {warning_count > 0 && <h2>Warnings: {warning_count.toLocaleString()}</h2>}
      <Lines
        lines={warnings.map(
          ({ file, row, column, message }) =>
            `${file ?? ''} Row ${row}${column ? `, “${column}”` : ''}: ${inScreenWords(message)}`,
        )}
      />
    </>
  );
}

const Lines = ({ lines }: { lines: string[] }) => (
  <ul className="lines">
    {[...new Set(lines)].map((line) => (
      <li key={line}>{line}</li>
    ))}
  </ul>
);
