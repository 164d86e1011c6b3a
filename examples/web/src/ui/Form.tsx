import { useMutation } from '@tanstack/react-query';
import type { ComponentProps, ReactNode } from 'react';
import { messageOf } from './messages.ts';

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

export const isConfirmed = (warning: string | false | undefined) => !warning || confirm(warning);

/** A button for one request, which says why if that fails. With `warning`, it asks first. */
export function Action({
  run,
  warning,
  ...button
}: { run(): unknown; warning?: string } & ComponentProps<'button'>) {
  const { mutate, isPending, error } = useMutation({ mutationFn: async () => run() });
  return (
    <>
      <button
        type="button"
        className="quiet"
        {...button}
        onClick={() => !isPending && isConfirmed(warning) && mutate()}
      />
      <ErrorText error={error} />
    </>
  );
}

interface ChoiceProps<Value> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  values: readonly Value[];
  value: string;
  choose(value: Value): unknown;
  /** An arrow key chooses each value that it passes, so a choice that is hard to undo asks first. */
  warningFor?(value: Value): string | false;
}

/** The same for a choice among some words. */
export function Choice<Value extends string>({ values, choose, warningFor, ...select }: ChoiceProps<Value>) {
  const { mutate, error } = useMutation({
    mutationFn: async (value?: Value) => value && isConfirmed(warningFor?.(value)) && choose(value),
  });
  return (
    <>
      <select {...select} onChange={({ target }) => mutate(values[target.selectedIndex])}>
        {values.map((value) => (
          <option key={value}>{value}</option>
        ))}
      </select>
      <ErrorText error={error} />
    </>
  );
}

export const Select = ({
  label,
  values,
  ...select
}: { label: string; values: readonly string[] } & ComponentProps<'select'>) => (
  <label>
    {label}
    <select {...select}>
      {values.map((value) => (
        <option key={value}>{value}</option>
      ))}
    </select>
  </label>
);
