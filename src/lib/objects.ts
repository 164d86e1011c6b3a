// Object.keys and Object.fromEntries forget which keys an object has. These keep them in the type.

export const keysOf = <T extends object>(object: T) =>
  Object.keys(object).filter((key): key is keyof T & string => key in object);

/** An object with these keys, each with the value that `valueFor` gives it. */
export function objectOf<T>(
  keys: readonly (keyof T)[],
  valueFor: <Key extends keyof T>(key: Key) => T[Key],
): T;
export function objectOf<Key extends PropertyKey>(keys: readonly Key[], valueFor: (key: Key) => unknown) {
  return Object.fromEntries(keys.map((key) => [key, valueFor(key)]));
}

/** A copy with only these keys. Those whose value is undefined are left out, so that spreading it erases nothing. */
export function pick<T, Key extends keyof T>(object: T, keys: readonly Key[]): Pick<T, Key> {
  const present = keys.filter((key) => object[key] !== undefined);
  return objectOf<Pick<T, Key>>(present, (key) => object[key]);
}
