import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { ErrorText } from './Form.tsx';

interface Props {
  label: string;
  hint?: string;
  maxLength?: number;
  add(name: string): unknown;
  onText?(text: string): void;
  children?: ReactNode;
}

/** One line that adds something by its name. It empties at once, so that the next name can be typed. */
export function AddForm({ label, hint, maxLength = 200, add, onText, children }: Props) {
  const [text, setText] = useState('');
  const { mutate, error, isPending } = useMutation({
    mutationFn: async (name: string) => add(name),
    onError: (_error, name) => setText((typed) => typed || name),
  });

  function type(next: string) {
    setText(next);
    onText?.(next.trim());
  }

  return (
    <form
      className="add"
      aria-busy={isPending}
      onSubmit={(event) => {
        event.preventDefault();
        mutate(text.trim());
        type('');
      }}
    >
      <input
        aria-label={label}
        placeholder={label}
        title={hint}
        required
        pattern=".*\S.*"
        maxLength={maxLength}
        value={text}
        onChange={({ target }) => type(target.value)}
      />
      <button type="submit">Add</button>
      {text && children}
      <ErrorText error={error} />
    </form>
  );
}
