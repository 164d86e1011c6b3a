import type { Schemas } from 'taskwright-client';
import type { Task } from '../api/service.ts';
import { store } from '../api/store.ts';
import { wallClock } from '../ui/dates.ts';
import { Form } from '../ui/Form.tsx';
import { reminderName } from './describe.ts';

const MAX_REMINDERS = 10;
const BEFORE_DUE = [0, 30, 1440].map((before_minutes) => ({ at: null, before_minutes }));

export function Reminders({ task }: { task: Task }) {
  const byName = new Map(task.reminders.map((reminder) => [reminderName(reminder), reminder]));
  const add = (reminder: Schemas['Reminder']) =>
    void store.updateTask(task.id, { reminders: [...task.reminders, reminder] });
  const remove = (name: string) =>
    store.updateTask(task.id, {
      reminders: task.reminders.filter((reminder) => reminderName(reminder) !== name),
    });
  const hasRoom = task.reminders.length < MAX_REMINDERS;
  // Only a due time can be counted back from.
  const offers = hasRoom && task.due_at ? BEFORE_DUE.filter((offer) => !byName.has(reminderName(offer))) : [];

  return (
    <>
      <h2>Reminders</h2>
      <div className="row">
        {[...byName].map(([name, { at }]) => (
          <button
            key={name}
            type="button"
            aria-label={`Remove reminder ${name}`}
            onClick={() => remove(name)}
          >
            {name} {!at && !task.due_at && '(needs a due time)'} ✕
          </button>
        ))}
        {offers.map((offer) => (
          <button key={offer.before_minutes} type="button" className="quiet" onClick={() => add(offer)}>
            + {reminderName(offer)}
          </button>
        ))}
      </div>
      {hasRoom && (
        <Form
          className="add"
          button="Remind me"
          submit={(field) => add({ at: new Date(field('at')).toISOString(), before_minutes: null })}
        >
          <input
            name="at"
            type="datetime-local"
            aria-label="Reminder time"
            min={wallClock(Date.now())}
            max="9999-12-31T00:00"
            required
          />
        </Form>
      )}
    </>
  );
}
