import type { Schemas } from 'taskwright-client';
import type { Task } from '../api/service.ts';
import { store } from '../api/store.ts';
import { TypedField } from './TypedField.tsx';

const YES_OR_NO = [
  { key: 'true', name: 'Yes' },
  { key: 'false', name: 'No' },
];

const READERS: Record<string, (text: string) => unknown> = {
  number: Number,
  boolean: (text) => text === 'true',
};

export function CustomField({
  task,
  field: { key, name, type, options },
}: {
  task: Task;
  field: Schemas['Field'];
}) {
  const value = Object.hasOwn(task.fields, key) ? String(task.fields[key]) : '';
  const changes = (text: string) => ({
    fields: { [key]: text === '' ? null : (READERS[type] ?? String)(text) },
  });
  if (type !== 'select' && type !== 'boolean')
    return <TypedField task={task} label={name} type={type} step="any" value={value} changes={changes} />;
  return (
    <label>
      <bdi>{name}</bdi>
      <select value={value} onChange={({ target }) => store.updateTask(task.id, changes(target.value))}>
        <option value="">None</option>
        {(type === 'select' ? options : YES_OR_NO).map((option) => (
          <option key={option.key} value={option.key}>
            {option.name}
          </option>
        ))}
      </select>
    </label>
  );
}
