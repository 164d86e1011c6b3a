// What the store does not keep, such as the history or the trash, is fetched when a screen needs it.
import { MutationCache, QueryCache, QueryClient, useQuery } from '@tanstack/react-query';
import { accountKey, askToSignInAgain, isSignedOut } from './service.ts';

const onError = (error: Error) => void (isSignedOut(error) && askToSignInAgain());

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError }),
  mutationCache: new MutationCache({ onError }),
  defaultOptions: {
    // The SDK retries. The browser's idea of being online says nothing about a service on the local network.
    queries: { retry: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});

/** An answer that is on its way may be from before the change, so it does not count. */
export async function fetchAgain(...queryKey: string[]): Promise<void> {
  await queryClient.cancelQueries({ queryKey });
  await queryClient.invalidateQueries({ queryKey });
}

/** For the little that the app needs in order to start without a network. */
export function useRemembered<Data>(name: string, fetchData: () => Promise<Data>): Data | undefined {
  const key = accountKey(`remembered ${name}`);
  return useQuery({
    queryKey: ['account', name],
    initialData: (): Data | undefined => JSON.parse(localStorage.getItem(key) ?? 'null') ?? undefined,
    initialDataUpdatedAt: 0,
    staleTime: 10_000,
    async queryFn() {
      const data = await fetchData();
      localStorage.setItem(key, JSON.stringify(data));
      return data;
    },
  }).data;
}

/** For `useInfiniteQuery`, the options that page through one of the service's lists. */
export const byCursor = <Page extends { next_cursor: string | null }>(
  list: (cursor?: string) => Promise<Page>,
) => ({
  queryFn: ({ pageParam }: { pageParam: string }) => list(pageParam || undefined),
  initialPageParam: '',
  getNextPageParam: (page: Page) => page.next_cursor,
});

export async function collect<Item>(pages: AsyncIterable<{ data: Item[] }>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const { data } of pages) items.push(...data);
  return items;
}
