// Makes an answer small enough for a model, by cutting its longest texts first. It stays JSON, and says what is missing.

/** Of the result's text, as the message quotes it. The rest of 60 kB is for the message itself. */
const MAX_BYTES = 56_000;

interface Limits {
  characters: number;
  /** For a list or a map within an item, such as a task's tags. */
  entries: number;
  /** For the answer's own list. A page is never that long, so it loses no item before its cursor. */
  items: number;
}

const STEPS: Limits[] = [
  ...[10_000, 3000, 1000].map((characters) => ({ characters, entries: Infinity, items: Infinity })),
  { characters: 300, entries: 20, items: 200 },
  { characters: 100, entries: 5, items: 50 },
  { characters: 40, entries: 1, items: 50 },
  { characters: 40, entries: 0, items: 50 },
];

const MAPS = ['metadata', 'fields'];

function cut(value: unknown, key: string, limits: Limits): unknown {
  const { characters, entries, items } = limits;
  if (typeof value === 'string') {
    const isWhole = value.length <= characters || key === 'next_cursor';
    return isWhole
      ? value
      : `${value.slice(0, characters).toWellFormed()}… [cut: ${value.length - characters} more characters]`;
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    const kept = value.slice(0, key === 'data' ? items : entries).map((item) => cut(item, '', limits));
    return kept.length < value.length ? [...kept, `[cut: ${value.length - kept.length} more]`] : kept;
  }
  const members = Object.entries(value);
  const kept = MAPS.includes(key) ? members.slice(0, entries) : members;
  const note = kept.length < members.length && { '[cut]': `${members.length - kept.length} more` };
  return { ...Object.fromEntries(kept.map(([name, member]) => [name, cut(member, name, limits)])), ...note };
}

const fits = (text: string) =>
  text.length <= MAX_BYTES && Buffer.byteLength(JSON.stringify(text)) <= MAX_BYTES;

export function shortened(json: string): string {
  if (fits(json)) return json;
  const answer: unknown = JSON.parse(json);
  for (const limits of STEPS) {
    const text = JSON.stringify(cut(answer, '', limits));
    if (fits(text)) return text;
  }
  return JSON.stringify({
    '[cut]': 'The call worked, but its answer is too long to show. Ask for fewer items.',
  });
}
