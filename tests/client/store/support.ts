import { createClient } from '../../../src/client/index.ts';
import { createStore, memoryStorage } from '../../../src/client/store/index.ts';
import { startApi } from '../../support/api.ts';

export async function startService(t, options = {}) {
  const api = await startApi(t, options);
  const baseUrl = await api.app.listen({ host: '127.0.0.1', port: 0 });

  /**
   * A device with a network that a test can spoil. `isDown` fails each request before it leaves, and `losesAnswer` after
   * it has taken effect. `writes` lists those that reached the service. `open()` is a new tab, or a restart.
   */
  function deviceOf(t, user, { workspace = undefined, storage = memoryStorage() } = {}) {
    const device = {
      token: user.token,
      storage,
      isDown: false,
      losesAnswer: () => false,
      intercept() {},
      writes: [],
      open,
    };
    async function overNetwork(request) {
      if (device.isDown) throw new TypeError('The network is down.');
      const { method, url } = request;
      const substitute = await device.intercept(request);
      if (substitute) return substitute;
      const response = await fetch(request);
      if (method !== 'GET') device.writes.push(`${method} ${new URL(url).pathname} ${response.status}`);
      if (url.includes('/events') || !device.losesAnswer(request)) return response;
      await response.arrayBuffer();
      throw new TypeError('The answer was lost.');
    }
    async function open() {
      const client = createClient({ baseUrl, token: () => device.token, workspace, fetch: overNetwork });
      const store = await createStore({ client, storage: device.storage });
      t.teardown(store.close);
      return store;
    }
    return device;
  }

  async function syncedStore(t, user, options = {}) {
    const device = deviceOf(t, user, options);
    const store = await device.open();
    await store.synced();
    return { device, store };
  }
  return { api, deviceOf, syncedStore };
}

/** Resolves when the store has noticed, so that it tries no edit until `reconnect`. */
export async function disconnect(device, store) {
  device.isDown = true;
  store.synced().catch(() => {});
  await until(store, () => !store.status.online);
}

export function reconnect(device, store) {
  device.isDown = false;
  return store.synced();
}

/** Asks only when the store announces a change, so it also tests that it does. */
export function until(store, condition) {
  return new Promise((resolve) => {
    const check = () => condition() && unsubscribe() && resolve();
    const unsubscribe = store.subscribe(check);
    check();
  });
}

export const titlesOf = (tasks) => tasks.map(({ title }) => title);
