/** The contract's ways to page: by cursor, by a cursor for each group, through the feed, and by offset. */
type Paged =
  | { next_cursor: string | null }
  | { data: { next_cursor: string | null }[] }
  | { next_since: string; has_more: boolean }
  | unknown[];

interface Paging {
  cursor?: string;
  since?: string;
  skip?: number;
  limit?: number;
}

const DEFAULT_LIMIT = 20;

/** Yields the pages of a list operation, fetching each only when the caller asks for it. */
export async function* pages<Input extends Paging | undefined, Options, Page extends Paged>(
  list: (input: Input, options?: Options) => Promise<Page>,
  input: NoInfer<Input>,
  options?: NoInfer<Options>,
): AsyncGenerator<Page, void> {
  const waiting: Paging[] = [{}];
  for (let paging = waiting.shift(); paging; paging = waiting.shift()) {
    const asked = { ...input, ...paging };
    const page = await list(asked, options);
    waiting.unshift(...pagesAfter(page, asked));
    yield page;
  }
}

function pagesAfter(page: Paged, { skip = 0, limit = DEFAULT_LIMIT }: Paging): Paging[] {
  if (Array.isArray(page)) return page.length < limit ? [] : [{ skip: skip + limit }];
  if ('has_more' in page) return page.has_more ? [{ since: page.next_since }] : [];
  const lists = 'next_cursor' in page ? [page] : page.data;
  return lists.flatMap(({ next_cursor: cursor }) => (cursor === null ? [] : [{ cursor }]));
}
