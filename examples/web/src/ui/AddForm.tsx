import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { ErrorText } from './Form.tsx';

interface Props {
  label: string;
  maxLength?: number;
  add(name: string): unknown;
}

/** One line that adds something by its name. It empties at once, so that the next name can be typed. */
export function AddForm({ label, maxLength = 200, add }: Props) {
  const [text, setText] = useState('');
  const { mutate, error } = useMutation({
    mutationFn: async (name: string) => add(name),
    onError: (_error, name) => setText((typed) => typed || name),
    // Names are sent in the order they were typed.
    scope: { id: label },
  });
  return (
    <form
      className="add"
      onSubmit={(event) => {
        event.preventDefault();
        mutate(text.trim());
        setText('');
      }}
    >
      <input
        aria-label={label}
        placeholder={label}
        required
        pattern=".*\S.*"
        maxLength={maxLength}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <button type="submit">Add</button>
      <ErrorText error={error} />
    </form>
  );
}
