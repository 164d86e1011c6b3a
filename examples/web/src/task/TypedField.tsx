import { type ChangeEvent, type ComponentProps, useCallback, useEffect, useRef, useState } from 'react';
import type { Task } from '../api/service.ts';
import { updateTask } from '../outbox/actions.ts';
import type { Changes } from '../outbox/edit.ts';

interface Props
  extends Pick<
    ComponentProps<'input'>,
    'type' | 'className' | 'required' | 'maxLength' | 'min' | 'max' | 'placeholder'
  > {
  task: Task;
  label: string;
  value: string;
  changes(text: string): Changes;
}

/** Saves on Enter, and when the field, the task or the page is left. */
export function TypedField({ task, label, value, changes, className, type, ...attributes }: Props) {
  // It remembers the task from the first keystroke, so a change that arrives meanwhile becomes a conflict.
  const [draft, setDraft] = useState<{ text: string; seen: Task }>();
  const unsaved = useRef<() => void>(undefined);

  function onChange({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
    const [text, seen] = [target.value, draft?.seen ?? task];
    setDraft({ text, seen });
    // A time that is partly erased reads as empty, and so removes the time.
    const isValid = target.validity.valid || type === 'time';
    unsaved.current = isValid && text !== value ? () => updateTask(seen, changes(text)) : undefined;
  }

  const save = useCallback(() => {
    unsaved.current?.();
    unsaved.current = undefined;
    setDraft(undefined);
  }, []);

  useEffect(() => {
    addEventListener('pagehide', save);
    return () => {
      removeEventListener('pagehide', save);
      save();
    };
  }, [save]);

  const props = { ...attributes, dir: 'auto', value: draft?.text ?? value, onChange, onBlur: save };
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
          onKeyDown={({ key, currentTarget }) =>
            key === 'Enter' && (unsaved.current || currentTarget.reportValidity()) && save()
          }
        />
      )}
    </label>
  );
}
