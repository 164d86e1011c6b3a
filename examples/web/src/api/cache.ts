import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { askToSignInAgain, isSignedOut } from './service.ts';

const onError = (error: Error) => void (isSignedOut(error) && askToSignInAgain());

/** A query's key begins with the type of change that outdates it, such as `task`. */
export const queryClient = new QueryClient({
  queryCache: new QueryCache({ onError }),
  mutationCache: new MutationCache({ onError }),
  defaultOptions: {
    // The SDK retries. The browser's idea of being online says nothing about a service on the local network.
    queries: { retry: false, networkMode: 'always', staleTime: 60_000 },
    mutations: { networkMode: 'always' },
  },
});

const PAUSE_MS = 200;
const outdated = new Set<string>();
let refreshing = false;

/** Fetches again what is on the screen. A burst of calls, such as an import causes, shares a few rounds. */
export async function refresh(type: string): Promise<void> {
  outdated.add(type);
  if (refreshing) return;
  refreshing = true;
  while (outdated.size > 0) {
    const types = [...outdated];
    outdated.clear();
    await Promise.all(types.map((each) => fetchAgain([each])));
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
  refreshing = false;
}

/** An answer that is on its way may be from before the change, so it does not count. */
export async function fetchAgain(queryKey: string[] = []): Promise<void> {
  await queryClient.cancelQueries({ queryKey });
  await queryClient.invalidateQueries({ queryKey });
}
