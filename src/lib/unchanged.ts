/** Whether every value in a PATCH equals the row's current value. */
export function changesNothing(row: Record<string, unknown>, changes: object): boolean {
  return Object.entries(changes).every(([field, value]) => row[field] === value);
}
