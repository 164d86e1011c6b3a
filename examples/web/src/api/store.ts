// Every task, project, section, comment, view, field and member on a screen comes from the SDK's store.
import { useSyncExternalStore } from 'react';
import {
  createStore,
  indexedDbStorage,
  type Store,
  signOutOf,
  type TaskQuery,
} from 'taskwright-client/store';
import { tz } from '../ui/dates.ts';
import { messageOf } from '../ui/messages.ts';
import { showToast } from '../ui/toasts.ts';
import { accountKey, askToSignInAgain, client, forgetAccount, isSignedOut, workspaceId } from './service.ts';

const LOGOUT_PATIENCE_MS = 1000;

/** It is open before the workspace's first screen is drawn. */
export let store: Store;

export async function openStore(): Promise<void> {
  store = await createStore({ client, storage: indexedDbStorage(accountKey(workspaceId ?? 'personal')) });
  store.subscribe(() => isSignedOut(store.status.error) && askToSignInAgain());
  // An edit is rejected if the browser cannot store it. That is rare, so no screen handles it by itself.
  addEventListener('unhandledrejection', ({ reason }) =>
    showToast({ id: 'failure', text: messageOf(reason), stays: true }),
  );
}

/** Draws again when the answer changes. `read` must return the store's own answer, and no array made from it. */
export const useStore = <Answer>(read: (store: Store) => Answer) =>
  useSyncExternalStore(store.subscribe, () => read(store));

export const useTasks = (query: TaskQuery) => useStore((store) => store.tasks({ tz, ...query }));

/** Clears the copy of every workspace. Unsent edits and drafts wait for this account's next sign-in. */
export async function signOut(): Promise<void> {
  // If the service is away or hangs, the token is at least forgotten here.
  const patience = new Promise((resolve) => setTimeout(resolve, LOGOUT_PATIENCE_MS));
  for (const { name } of await indexedDB.databases())
    if (name?.startsWith(accountKey(''))) await signOutOf(indexedDbStorage(name));
  await Promise.race([client.logout({}, { retries: 0 }).catch(() => {}), patience]);
  for (const key of Object.keys(localStorage))
    if (key.startsWith(accountKey('remembered'))) localStorage.removeItem(key);
  await forgetAccount();
  location.assign('/');
}
