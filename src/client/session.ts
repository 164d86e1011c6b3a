import type { components } from '../../generated/api.ts';
import { bindOperations } from '../../generated/sdk.ts';
import { ApiError } from './errors.ts';
import { delayAfter, pause } from './retry.ts';
import { inOneTab } from './tabs.ts';
import { type ClientOptions, createTransport } from './transport.ts';

type Token = Pick<components['schemas']['Token'], 'access_token' | 'expires_in'>;

/** `localStorage` fits, and so does a phone's asynchronous store. */
export interface TokenStorage {
  getItem(key: string): string | null | Promise<string | null>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

export interface SessionOptions extends Pick<ClientOptions, 'baseUrl' | 'fetch'> {
  /** Where the token is kept. The default is memory. */
  storage?: TokenStorage;
}

export interface Session {
  /** For `createClient`. It refreshes the token first, if half of its time has passed. */
  token(): Promise<string | undefined>;
  /** Keeps the answer of a sign-in. */
  start(token: Token): Promise<void>;
  /** Drops the token here. `logout` revokes it at the service. */
  forget(): Promise<void>;
}

interface Stored {
  token: string;
  refreshAt: number;
}

/** All attempts together fit in the minute for which a replaced token still works. */
const ATTEMPTS = 4;
const ATTEMPT_TIMEOUT_MS = 10_000;

export function createSession({ baseUrl, fetch, storage = memoryStorage() }: SessionOptions): Session {
  const key = `taskwright ${baseUrl}`;
  let refreshing: Promise<void> | undefined;

  async function load(): Promise<Stored | undefined> {
    return JSON.parse((await storage.getItem(key)) ?? 'null') ?? undefined;
  }

  async function start({ access_token, expires_in }: Token): Promise<void> {
    const stored: Stored = { token: access_token, refreshAt: Date.now() + (expires_in * 1000) / 2 };
    await storage.setItem(key, JSON.stringify(stored));
  }

  async function refreshIfDue(): Promise<void> {
    const stored = await load();
    if (!isDue(stored)) return;
    const fresh = await requestRefresh({ baseUrl, fetch, token: stored.token });
    // The person may have signed out meanwhile, or in as someone else.
    if (fresh && (await load())?.token === stored.token) await start(fresh);
  }

  return {
    async token() {
      if (isDue(await load())) {
        // Two tabs that refreshed the same token would revoke each other's new token.
        refreshing ??= inOneTab(key, refreshIfDue).finally(() => {
          refreshing = undefined;
        });
        await refreshing;
      }
      return (await load())?.token;
    },
    start,
    forget: async () => void (await storage.removeItem(key)),
  };
}

const isDue = (stored: Stored | undefined): stored is Stored =>
  stored !== undefined && stored.refreshAt <= Date.now();

/** Undefined if the refresh fails. The call then goes out with the old token, and reports what is wrong. */
async function requestRefresh(options: ClientOptions): Promise<Token | undefined> {
  const { refreshToken } = bindOperations(createTransport({ ...options, retries: 0 }));
  for (let attempt = 1; ; attempt++) {
    try {
      return await refreshToken({}, { signal: AbortSignal.timeout(ATTEMPT_TIMEOUT_MS) });
    } catch (error) {
      if (attempt === ATTEMPTS || (error instanceof ApiError && error.status < 500)) return undefined;
      await pause(delayAfter(attempt - 1), undefined);
    }
  }
}

function memoryStorage(): TokenStorage {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}
