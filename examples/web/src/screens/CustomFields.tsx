import { useState } from 'react';
import { client } from '../api/service.ts';
import { useStore } from '../api/store.ts';
import { Action, Field, Form, Select } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';

const TYPES = ['text', 'number', 'date', 'boolean', 'select'] as const;

/** Filters name a field or an option by its key. A name without Latin letters gives none. */
function keyOf(name: string, otherwise: string): string {
  const words =
    name
      .normalize('NFD')
      .toUpperCase()
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .match(/[a-z][a-z\d]*|\d+/g) ?? [];
  const key = words.join('_').slice(0, 40);
  return /^[a-z]/.test(key) ? key : otherwise;
}

export function CustomFields() {
  const fields = useStore((store) => store.fields());
  const [type, setType] = useState<(typeof TYPES)[number]>();

  async function add(field: (name: string) => string) {
    const names = field('options')
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean);
    const options = names.map((name, n) => ({ key: keyOf(name, `option_${n + 1}`), name }));
    const name = field('name');
    await client.createField({
      body: { key: keyOf(name, `field_${fields.length + 1}`), name, type: type ?? 'text', options },
    });
    setType(undefined);
  }

  return (
    <Page title="Custom fields">
      <ul className="lines">
        {fields.map(({ id, key, name, type }) => (
          <li key={id} className="row">
            <bdi>{name}</bdi>
            <small className="grow">
              {type}, and fields.{key} in a filter
            </small>
            <Action
              aria-label={`Delete ${name}`}
              warning={`Delete “${name}”, with its value in every task?`}
              run={() => client.deleteField({ id })}
            >
              Delete
            </Action>
          </li>
        ))}
      </ul>
      <h2>Add one</h2>
      <Form button="Add field" submit={add}>
        <Field label="Name" name="name" maxLength={200} />
        <Select label="Type" values={TYPES} onChange={({ target }) => setType(TYPES[target.selectedIndex])} />
        {type === 'select' && <Field label="Options" name="options" placeholder="Small, Medium, Large" />}
      </Form>
    </Page>
  );
}
