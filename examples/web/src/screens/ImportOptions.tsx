// Everything that the importer's messages may ask for.
import type { Client, Schemas } from 'taskwright-client';
import { useStore } from '../api/store.ts';
import { AddForm } from '../ui/AddForm.tsx';

type Request = Parameters<Client['importTasks']>[0];

export interface Upload {
  /** Its `Idempotency-Key`. */
  id: string;
  file: File;
  options: Pick<Request, 'date_order' | 'format' | 'encoding' | 'tz' | 'project'>;
  /** The field that the person has chosen, by header. */
  columns: Record<string, string>;
}

interface Props {
  upload: Upload;
  set(upload: Upload): void;
}

/** By the parameter's name, as the messages have it. */
export const OPTION_LABELS: Record<string, string> = {
  date_order: 'Order of dates',
  format: 'Format',
  encoding: 'Encoding',
  tz: 'Time zone',
  project: 'Project',
  column: 'Columns',
};

const named = (values: string[]) => values.map((value) => [value, value]);

const CHOICES = {
  date_order: [
    ['dmy', 'Day first'],
    ['mdy', 'Month first'],
  ],
  format: named(['text', 'csv', 'json', 'markdown', 'todotxt']),
  encoding: named([
    'utf-8',
    'macintosh',
    'iso-8859-2',
    'koi8-r',
    'shift_jis',
    'gbk',
    ...[0, 1, 2, 3, 4, 5, 6, 7].map((n) => `windows-125${n}`),
  ]),
  tz: named(Intl.supportedValuesOf('timeZone')),
};

export function Options({ upload, set }: Props) {
  const options: Record<string, string | undefined> = upload.options;
  const choose = (name: string, value: string) =>
    set({ ...upload, options: { ...options, [name]: value.trim() || undefined } });
  return (
    <div className="fields">
      {Object.entries(CHOICES).map(([name, choices]) => (
        <label key={name}>
          {OPTION_LABELS[name]}
          <select value={options[name] ?? ''} onChange={({ target }) => choose(name, target.value)}>
            <option value="">{name === 'tz' ? 'UTC' : 'Tell from the file'}</option>
            {choices.map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        </label>
      ))}
      <label>
        {OPTION_LABELS.project}
        <input
          placeholder="For tasks that have none"
          maxLength={200}
          defaultValue={options.project}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && choose('project', currentTarget.value)}
          onBlur={({ target }) => choose('project', target.value)}
        />
      </label>
    </div>
  );
}

const FIELD_NAMES = {
  title: 'Title',
  description: 'Notes',
  completed: 'Done',
  priority: 'Priority',
  due_date: 'Due',
  due_time: 'Due time',
  start_date: 'Start date',
  estimate_minutes: 'Estimate in minutes',
  tags: 'Tags',
  project: 'Project',
  section: 'Section',
  assignee: 'Assignee',
  blocked_by: 'Waits for',
  comments: 'Comments',
  metadata: 'Keep as extra data',
  ignore: 'Leave out',
};

export function Columns({
  upload,
  set,
  found,
  needsTitle,
}: Props & { found: Schemas['ImportColumn'][]; needsTitle: boolean }) {
  const custom = useStore((store) => store.fields()).map(({ key, name }) => [`fields.${key}`, name]);
  // After an error there is no report, but the choices that may have caused it still show.
  const columns = Object.entries({
    ...Object.fromEntries(found.map(({ name, field }) => [name, field])),
    ...upload.columns,
  });
  if (columns.length === 0 && !needsTitle) return null;

  /** A field that another column had is taken from it. */
  function choose(header: string, field: string) {
    const isShared = ['tags', 'comments', 'blocked_by', 'metadata', 'ignore'].includes(field);
    const kept = Object.entries(upload.columns).filter(([, other]) => isShared || other !== field);
    if (field) set({ ...upload, columns: { ...Object.fromEntries(kept), [header]: field } });
  }

  return (
    <fieldset className="stack">
      <legend>{OPTION_LABELS.column}</legend>
      {(needsTitle || (found.length === 0 && Object.values(upload.columns).includes('title'))) && (
        <AddForm label="Header of the column with the titles" add={(header) => choose(header, 'title')} />
      )}
      <div className="fields">
        {columns.map(([header, field]) => (
          <label key={header}>
            <bdi>{header}</bdi>
            <select value={field} onChange={({ target }) => choose(header, target.value)}>
              {Object.entries({
                [field]: field.replaceAll('_', ' ') || 'Choose…',
                ...FIELD_NAMES,
                ...Object.fromEntries(custom),
              }).map(([value, text]) => (
                <option key={value} value={value}>
                  {String(text)}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
