import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { ApiError, type Schemas } from 'taskwright-client';
import { client, type Task } from '../api/service.ts';
import { updateTask } from '../outbox/actions.ts';
import { dueOf, formatWhen, tz } from '../ui/dates.ts';
import { ErrorText } from '../ui/Form.tsx';
import { RULE_NAMES, ruleName } from './describe.ts';

export function Repeat({ task }: { task: Task }) {
  const [seen, setSeen] = useState<Task>();
  if (seen && dueOf(task))
    return <RepeatForm seen={seen} due={dueOf(task)} close={() => setSeen(undefined)} />;
  return (
    <div className="row">
      <h2>Repeat</h2>
      <button type="button" className="quiet" disabled={!dueOf(task)} onClick={() => setSeen(task)}>
        {task.recurrence ? ruleName(task.recurrence.rule) : dueOf(task) ? 'Set a repeat' : 'Needs a due date'}
      </button>
    </div>
  );
}

/** Saving starts the series afresh from the present due, which is what the preview shows. */
function RepeatForm({ seen, due, close }: { seen: Task; due: string; close(): void }) {
  const [rule, setRule] = useState(seen.recurrence?.rule ?? 'FREQ=WEEKLY');
  const [fromCompletion, setFromCompletion] = useState(seen.recurrence?.from === 'completion');
  const start = due.includes('T') ? `${due}:00` : due;
  const { data: preview, error } = useQuery({
    queryKey: ['preview', rule, start],
    queryFn: ({ signal }) => client.previewRecurrence({ rule, start, tz, limit: 4 }, { signal }),
    placeholderData: keepPreviousData,
  });

  function save(recurrence: Schemas['Recurrence']) {
    updateTask(seen, { recurrence });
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
      <ol className="lines" aria-label="Preview">
        {preview?.data.map((when) => (
          <li key={when}>{formatWhen(when)}</li>
        ))}
      </ol>
      <div className="row">
        <button
          type="button"
          disabled={error instanceof ApiError}
          onClick={() =>
            save({ rule, from: fromCompletion ? 'completion' : 'due', tz, start, scheduled: start })
          }
        >
          Save repeat
        </button>
        {seen.recurrence && (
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
