import { parametersOf, resolve } from '../../src/platform/contract/document.ts';
import { contract } from './contract.ts';

/** The smallest valid value of a schema, built from the contract's own examples. */
export function exampleOf(reference, overrides = {}) {
  const schema = resolve(reference, contract.components.schemas);
  if (schema.type === 'object') {
    const field = (name) =>
      overrides[name] ??
      (name in schema.properties ? exampleOf(schema.properties[name], overrides) : schema.example[name]);
    // An object has an example of its own where it needs one of several optional fields.
    const names = schema.properties && schema.example ? Object.keys(schema.example) : (schema.required ?? []);
    return Object.fromEntries(names.map((name) => [name, field(name)]));
  }
  if (schema.type === 'array') return [exampleOf(schema.items, overrides)];
  return schema.example ?? schema.enum?.[0] ?? true;
}

/** The tests send a file as the body, and then it needs a name. */
const isRequired = ({ required, schema }) => required || schema.$ref?.endsWith('/FileName');

/** An example of each query parameter that an operation requires. */
export function requiredQueryOf(operation) {
  const required = parametersOf(contract, operation).filter(
    (each) => each.in === 'query' && isRequired(each),
  );
  return Object.fromEntries(required.map(({ name, schema }) => [name, exampleOf(schema)]));
}
