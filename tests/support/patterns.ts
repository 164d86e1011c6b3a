export const NOT_BLANK = String.raw`^\s*[\S\x1c-\x1f\x85][\s\S]*$`;

/** Released patterns and their present spelling. patterns.test.ts shows that each pair matches the same strings. */
export const REWRITTEN = new Map([
  [String.raw`\S`, NOT_BLANK],
  [String.raw`^\d{4}-\d{2}-\d{2}([Tt].+)?$`, '^[0-9]{4}-[0-9]{2}-[0-9]{2}([Tt].+)?$'],
]);

/** Every schema that has a pattern, at any depth. */
export const withPatterns = (node) =>
  Object.values(node)
    .filter((child) => child && typeof child === 'object')
    .flatMap((child) => (typeof child.pattern === 'string' ? [child] : withPatterns(child)));

/** The text with each of the characters in the place of, and in front of, each of its own. */
export const mutations = (text, characters) =>
  Array.from({ length: text.length + 1 }).flatMap((_, at) =>
    characters.flatMap((each) => [0, 1].map((cut) => text.slice(0, at) + each + text.slice(at + cut))),
  );
