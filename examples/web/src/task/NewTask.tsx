// Quick add: the service reads a due, a repeat, a project, tags, an assignee and a priority from the typed line.
import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from 'taskwright-client';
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
      const { task, parts } = await client.parseTask(
        { text, tz },
        { retries: 0, signal: AbortSignal.timeout(PATIENCE_MS) },
      );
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

  async function add(line: string) {
    const typed: Schemas['TaskCreate'] = await queryClient
      .fetchQuery(reading(line))
      .catch(() => ({ title: line }));
    const { due_date, section_id, ...others } = fields;
    const staysHere = !typed.project_id || typed.project_id === fields.project_id;
    return store.createTask({
      ...others,
      ...(!typed.due_at && { due_date }),
      ...(staysHere && { section_id }),
      ...typed,
    });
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
