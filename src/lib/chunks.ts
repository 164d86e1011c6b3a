/** Splits items, in order, into groups that each weigh at most `limit`, or are a single heavier item. */
export function chunkBySize<T>(items: T[], limit: number, weightOf: (item: T) => number): T[][] {
  const groups: T[][] = [];
  let room = 0;
  for (const item of items) {
    const weight = weightOf(item);
    if (weight > room || groups.length === 0) {
      groups.push([]);
      room = limit;
    }
    groups.at(-1)?.push(item);
    room -= weight;
  }
  return groups;
}
