/** Yields the pages of a list operation, fetching each only when the caller asks for it. */
export async function* pages<
  Input extends { cursor?: string },
  Options,
  Page extends { next_cursor: string | null },
>(
  list: (input: Input | undefined, options?: Options) => Promise<Page>,
  input: NoInfer<Input>,
  options?: NoInfer<Options>,
): AsyncGenerator<Page, void> {
  let page = await list(input, options);
  yield page;
  while (page.next_cursor !== null) {
    page = await list({ ...input, cursor: page.next_cursor }, options);
    yield page;
  }
}
