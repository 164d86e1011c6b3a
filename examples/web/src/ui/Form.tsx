import { useMutation } from '@tanstack/react-query';
import type { ComponentProps, ReactNode } from 'react';
import { messageOf } from '../api/service.ts';

interface Props {
  button: string;
  /** `field` reads a field by its name. What this returns is shown under the form. */
  submit(field: (name: string) => string): Promise<unknown> | unknown;
  className?: string;
  children?: ReactNode;
}

/** Keeps what was typed until it has been taken, and says why if it was not. */
export function Form({ button, submit, className = 'stack', children }: Props) {
  const { mutate, isPending, error, data } = useMutation({
    async mutationFn(form: HTMLFormElement) {
      const fields = new FormData(form);
      const result = await submit((name) => String(fields.get(name) ?? ''));
      form.reset();
      return result;
    },
  });
  return (
    <form
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate(event.currentTarget);
      }}
    >
      {children}
      <button type="submit">{button}</button>
      <ErrorText error={error} />
      {typeof data === 'string' && <output>{data}</output>}
    </form>
  );
}

export function Field({ label, ...input }: { label: string } & ComponentProps<'input'>) {
  return (
    <label>
      {label}
      <input required {...input} />
    </label>
  );
}

export const ErrorText = ({ error }: { error: Error | null }) =>
  error && (
    <p role="alert" className="error">
      {messageOf(error)}
    </p>
  );
