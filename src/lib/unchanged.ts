/** Whether a PATCH names only values that the row already has. */
export function changesNothing(row: Record<string, unknown>, changes: object): boolean {
  return Object.entries(changes).every(([field, value]) => row[field] === value);
}
