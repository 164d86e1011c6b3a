import {
  type ComponentProps,
  type KeyboardEvent,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { type Changes, keptUntilSaved } from '../api/leftovers.ts';
import type { Task } from '../api/service.ts';
import { store } from '../api/store.ts';
import { showToast } from '../ui/toasts.ts';

type Attribute = 'type' | 'className' | 'required' | 'maxLength' | 'min' | 'max' | 'step' | 'placeholder';

interface Props extends Pick<ComponentProps<'input'>, Attribute> {
  task: Task;
  label: string;
  value: string;
  changes(text: string): Changes;
}

const update = (task: Task, changes: Changes) =>
  keptUntilSaved({ kind: 'update', task, changes }, () =>
    store.updateTask(task.id, { ...changes, expected: task }),
  );

/** Saves on Enter, and when the field, the task or the page is left. What cannot be saved stays, with the reason. */
export function TypedField({ task, label, value, changes, className, type, ...attributes }: Props) {
  // It remembers the task from the first keystroke, so a change that arrives meanwhile becomes a conflict.
  const [draft, setDraft] = useState<{ text: string; seen?: Task; before: string }>();
  const [problem, setProblem] = useState('');
  const control = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const id = useId();

  /** A date that is partly typed or erased fires no event and reads as empty, so this asks the control itself. */
  function save(): string {
    const { validity, validationMessage = '' } = control.current ?? {};
    const reason = validity?.badInput
      ? 'This is incomplete. Finish it, or erase all of it.'
      : validationMessage;
    setProblem(reason);
    // Other fields may be changed before this one is finished, which must not make it conflict with them.
    if (reason && draft) setDraft({ text: draft.text, before: draft.before });
    if (reason) return reason;
    if (draft && draft.text !== draft.before) update(draft.seen ?? task, changes(draft.text));
    setDraft(undefined);
    return '';
  }

  const onPageHide = useEffectEvent(save);
  const onClose = useEffectEvent(
    () => save() && showToast({ id, text: `Not saved, as it was not valid: ${label}` }),
  );
  useLayoutEffect(() => {
    const listener = () => onPageHide();
    addEventListener('pagehide', listener);
    return () => {
      removeEventListener('pagehide', listener);
      onClose();
    };
  }, []);

  const props = {
    ...attributes,
    id,
    ref: control,
    dir: 'auto',
    value: draft?.text ?? value,
    'aria-invalid': problem !== '',
    onChange: ({ target }: { target: { value: string } }) =>
      setDraft({ seen: task, before: value, ...draft, text: target.value }),
    onBlur: () => save(),
  };
  return (
    <div className={className}>
      <label htmlFor={id}>{label}</label>
      {type === 'textarea' ? (
        <textarea {...props} />
      ) : (
        <input {...props} type={type} onKeyDown={({ key }: KeyboardEvent) => key === 'Enter' && save()} />
      )}
      {problem && (
        <small role="alert" className="error">
          {problem}
        </small>
      )}
    </div>
  );
}
