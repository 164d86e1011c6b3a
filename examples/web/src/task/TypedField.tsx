import { type ChangeEvent, type ComponentProps, type FocusEvent, useState } from 'react';
import type { Task } from '../api/service.ts';
import { updateTask } from '../outbox/actions.ts';
import type { Changes } from '../outbox/edit.ts';

type Control = HTMLInputElement | HTMLTextAreaElement;

interface Props
  extends Pick<
    ComponentProps<'input'>,
    'type' | 'className' | 'required' | 'disabled' | 'maxLength' | 'max' | 'placeholder'
  > {
  task: Task;
  label: string;
  value: string;
  changes(text: string): Changes;
}

/** Saves on Enter, and when it is left. */
export function TypedField({ task, label, value, changes, className, type, ...attributes }: Props) {
  // It remembers the task from the first keystroke, so a change that arrives meanwhile becomes a conflict.
  const [draft, setDraft] = useState<{ text: string; seen: Task }>();

  function save(control: Control) {
    if (draft && draft.text !== value && control.validity.valid) updateTask(draft.seen, changes(draft.text));
    setDraft(undefined);
  }

  const props = {
    ...attributes,
    dir: 'auto',
    value: draft?.text ?? value,
    onChange: ({ target }: ChangeEvent<Control>) => setDraft({ seen: task, ...draft, text: target.value }),
    onBlur: ({ target }: FocusEvent<Control>) => save(target),
  };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: either branch is a control
    <label className={className}>
      {label}
      {type === 'textarea' ? (
        <textarea {...props} />
      ) : (
        <input
          {...props}
          type={type}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && save(currentTarget)}
        />
      )}
    </label>
  );
}
