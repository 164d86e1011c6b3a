/** Splits items, in order, into chunks whose total size is at most `limit`. A larger item gets a chunk of its own. */
export function chunkBySize<T>(items: T[], limit: number, sizeOf: (item: T) => number): T[][] {
  const chunks: T[][] = [];
  let remaining = 0;
  for (const item of items) {
    const size = sizeOf(item);
    if (size > remaining || chunks.length === 0) {
      chunks.push([]);
      remaining = limit;
    }
    chunks.at(-1)?.push(item);
    remaining -= size;
  }
  return chunks;
}
