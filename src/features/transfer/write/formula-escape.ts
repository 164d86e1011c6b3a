// A spreadsheet takes a cell that starts with an apostrophe as text. Guarding the apostrophe itself makes
// that reversible, and guarding empty text tells it apart from no value.
const NEEDS_GUARD = /^(?:[\t\r\n']|\s*[=+\-@＝＋－＠]|$)/;

export const guard = (text: string): string => (NEEDS_GUARD.test(text) ? `'${text}` : text);

export const unguard = (cell: string): string =>
  cell.startsWith("'") && NEEDS_GUARD.test(cell.slice(1)) ? cell.slice(1) : cell;
