// Quick add: the service reads a due, a repeat, a project, tags, an assignee and a priority from the typed line.
import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { newId, type Schemas } from 'taskwright-client';
import { keptUntilSaved } from '../api/leftovers.ts';
import { queryClient } from '../api/queries.ts';
import { client } from '../api/service.ts';
import { store } from '../api/store.ts';
import { useRights } from '../api/workspace.ts';
import { AddForm } from '../ui/AddForm.tsx';
import { tz } from '../ui/dates.ts';
import { useDescribe } from './describe.ts';

type Fields = Omit<Schemas['TaskCreate'], 'title'>;

const PATIENCE_MS = 1500;

/** Only the fields that the line names. Without the service, the whole line is the title. */
const reading = (text: string) =>
  queryOptions({
    queryKey: ['quick add', text],
    staleTime: 10_000,
    async queryFn(): Promise<Schemas['TaskCreate']> {
      if (!text || !store.status.online) return { title: text };
      const { task, parts } = await client.parseTask({ text, tz }, { retries: 0 });
      const named = Object.entries(task).filter(
        ([, value]) => value !== null && value !== 'none' && String(value) !== '',
      );
      return parts.length > 0 ? { ...Object.fromEntries(named), title: task.title } : { title: text };
    },
  });

export function NewTask({ label = 'New task', fields }: { label?: string; fields: Fields }) {
  const [text, setText] = useState('');
  const { data } = useQuery({ ...reading(text), placeholderData: keepPreviousData });
  const { title: _, ...understood } = (text && data) || {};
  const describe = useDescribe();
  // Tasks are made in the order in which they were typed.
  const lastAdded = useRef<Promise<void>>(undefined);

  function add(line: string) {
    const { due_date, section_id, before_id, ...others } = fields;
    const task = { id: newId(), title: line };
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    const read = Promise.race([queryClient.fetchQuery(reading(line)), patience.then(() => Promise.reject())]);
    const earlier = lastAdded.current;
    async function create() {
      const [outcome] = await Promise.allSettled([read, earlier]);
      const typed: Schemas['TaskCreate'] = outcome.status === 'fulfilled' ? outcome.value : task;
      const staysHere = !typed.project_id || typed.project_id === fields.project_id;
      const here = { ...(!typed.due_at && { due_date }), ...(staysHere && { section_id, before_id }) };
      await store.createTask({ ...others, ...here, ...typed, id: task.id });
    }
    lastAdded.current = keptUntilSaved({ kind: 'create', task, changes: fields }, create);
    return lastAdded.current;
  }

  return (
    useRights().has('editor', fields.project_id ?? null) && (
      <AddForm
        label={label}
        hint="Try: Call the printer tomorrow 3pm #client p1"
        maxLength={500}
        add={add}
        onText={setText}
      >
        <small aria-live="polite">{describe(understood)}</small>
      </AddForm>
    )
  );
}
