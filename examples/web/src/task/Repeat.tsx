import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { ApiError, type Schemas } from 'taskwright-client';
import { client, type Task } from '../api/service.ts';
import { store } from '../api/store.ts';
import { dueOf, formatWhen, tz } from '../ui/dates.ts';
import { ErrorText } from '../ui/Form.tsx';
import { RULE_NAMES, ruleName } from './describe.ts';

export function Repeat({ task }: { task: Task }) {
  const [isOpen, setOpen] = useState(false);
  if (isOpen && dueOf(task)) return <RepeatForm task={task} close={() => setOpen(false)} />;
  return (
    <div className="row">
      <h2>Repeat</h2>
      <button type="button" className="quiet" disabled={!dueOf(task)} onClick={() => setOpen(true)}>
        {task.recurrence ? ruleName(task.recurrence.rule) : dueOf(task) ? 'Set a repeat' : 'Needs a due date'}
      </button>
    </div>
  );
}

/** The due on the wall clock of a zone, as a recurrence has its times. */
const localDue = ({ due_date, due_at }: Task, timeZone: string) =>
  due_at ? new Date(due_at).toLocaleString('sv', { timeZone }).replace(' ', 'T') : (due_date ?? '');

function RepeatForm({ task, close }: { task: Task; close(): void }) {
  const [opened] = useState(task.recurrence);
  const [rule, setRule] = useState(opened?.rule ?? 'FREQ=WEEKLY');
  const [fromCompletion, setFromCompletion] = useState(opened?.from === 'completion');

  // The same rule keeps its series. Another starts afresh from the present due.
  const start = localDue(task, tz);
  const series = task.recurrence?.rule === rule ? task.recurrence : { tz, start, scheduled: start };
  const recurrence: NonNullable<Schemas['Recurrence']> = {
    ...series,
    rule,
    from: fromCompletion ? 'completion' : 'due',
  };
  // From completion, each date depends on when the one before it is done, so only the first is certain.
  const query = { ...recurrence, due: localDue(task, series.tz), limit: fromCompletion ? 1 : 3 };
  const { data: preview, error } = useQuery({
    queryKey: ['preview', query],
    queryFn: ({ signal }) => client.previewRecurrence(query, { signal }),
    placeholderData: keepPreviousData,
  });

  /** The form stands for the rule and what it counts from. The times may have been changed beside it. */
  function save(next: Schemas['Recurrence']) {
    const seen = opened && { ...opened, ...task.recurrence, rule: opened.rule, from: opened.from };
    store.updateTask(task.id, { recurrence: next, expected: { recurrence: seen } });
    close();
  }

  return (
    <div className="stack">
      <h2>Repeat</h2>
      <div className="fields">
        <label>
          How often
          <select
            value={RULE_NAMES.has(rule) ? rule : ''}
            onChange={({ target }) => setRule(target.value || 'FREQ=WEEKLY;BYDAY=MO,TH')}
          >
            {[...RULE_NAMES].map(([value, name]) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
            <option value="">A rule of your own</option>
          </select>
        </label>
        <label>
          Rule
          <input
            value={rule}
            maxLength={500}
            onChange={({ target }) => setRule(target.value.toUpperCase().replace('RRULE:', '').trim())}
          />
        </label>
      </div>
      <label className="row">
        <input type="checkbox" checked={fromCompletion} onChange={() => setFromCompletion(!fromCompletion)} />
        Count from the day it is completed
      </label>
      <ErrorText error={error} />
      {preview && (
        <small>
          {preview.data.length > 0 ? 'If you complete it now, it comes back on:' : 'This is its last time.'}
        </small>
      )}
      <ol className="lines" aria-label="Preview">
        {preview?.data.map((when) => (
          <li key={when}>{formatWhen(when)}</li>
        ))}
      </ol>
      <div className="row">
        <button
          type="button"
          disabled={error instanceof ApiError && error.status === 422}
          onClick={() => save(recurrence)}
        >
          Save repeat
        </button>
        {task.recurrence && (
          <button type="button" onClick={() => save(null)}>
            Stop repeating
          </button>
        )}
        <button type="button" className="quiet" onClick={close}>
          Cancel
        </button>
      </div>
    </div>
  );
}
