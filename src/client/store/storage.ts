// Where a store keeps its data. Several stores, such as those of a browser's tabs, can share one storage.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { inOneTab } from '../tabs.ts';

/** Values by key. Undefined removes a key. */
export type Entries = Record<string, string | undefined>;

export interface StoreStorage {
  get(key: string): Promise<string | undefined>;
  /** In one transaction, reads a key and writes what `change` makes of its value. It resolves once that is durable. */
  update(key: string, change: (value: string | undefined) => Entries): Promise<void>;
  /** Calls the listener after each update that wrote something. Returns the function that ends this. */
  watch(listener: () => void): () => void;
  /** Lets the stores take turns. That saves requests, and no data is at risk if it just calls `work`. */
  lock(name: string, signal: AbortSignal, work: () => Promise<void>): Promise<void>;
}

/** For tests and scripts. It lasts as long as the object does. */
export function memoryStorage(): StoreStorage {
  const values = new Map<string, string | undefined>();
  const listeners = new Set<() => void>();
  const lastInLine = new Map<string, Promise<unknown>>();
  return {
    get: async (key) => values.get(key),
    async update(key, change) {
      const entries = Object.entries(change(values.get(key)));
      for (const [each, value] of entries) {
        if (value === undefined) values.delete(each);
        else values.set(each, value);
      }
      if (entries.length > 0) for (const listener of listeners) listener();
    },
    watch(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    lock(name, signal, work) {
      const turn = Promise.allSettled([lastInLine.get(name)]).then(() =>
        signal.aborted ? undefined : work(),
      );
      lastInLine.set(name, turn);
      return turn;
    },
  };
}

interface Database extends DBSchema {
  entries: { key: string; value: string };
}

/** An IndexedDB database of that name, which all the tabs of an origin share. */
export function indexedDbStorage(name: string): StoreStorage {
  const channelName = `taskwright ${name}`;
  let connection: Promise<IDBPDatabase<Database>> | undefined;

  /** The browser may end a connection, and someone who deletes the database asks for its end. */
  function connect() {
    const forget = () => {
      connection?.then(
        (db) => db.close(),
        () => {},
      );
      connection = undefined;
    };
    connection ??= openDB<Database>(name, 1, {
      upgrade: (db) => db.createObjectStore('entries'),
      blocking: forget,
      terminated: forget,
    });
    connection.catch(forget);
    return connection;
  }

  return {
    get: async (key) => (await connect()).get('entries', key),
    async update(key, change) {
      const { store, done } = (await connect()).transaction('entries', 'readwrite', { durability: 'strict' });
      const write = async () => {
        const entries = Object.entries(change(await store.get(key)));
        return Promise.all(
          entries.map(([each, value]) => (value === undefined ? store.delete(each) : store.put(value, each))),
        );
      };
      const [written] = await Promise.all([write(), done]);
      if (written.length === 0) return;
      const channel = new BroadcastChannel(channelName);
      channel.postMessage(null);
      channel.close();
    },
    watch(listener) {
      const channel = new BroadcastChannel(channelName);
      channel.onmessage = listener;
      return () => channel.close();
    },
    lock: (lockName, signal, work) => inOneTab(`${channelName} ${lockName}`, work, signal),
  };
}
