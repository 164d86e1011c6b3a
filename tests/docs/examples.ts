import { isDeepStrictEqual } from 'node:util';

/** In a shown answer, this string stands for any value but null. */
const VARIES = '…';

const isRequest = ({ language, text }) =>
  ['sh', 'bash', 'shell'].includes(language) && /^[^#\n]*\bcurl\s/m.test(text);

/**
 * A page's shell blocks that call curl. A `json` or `text` block shows what the block before it prints, so one that
 * follows anything else is an error: nothing would check it.
 */
export function examplesIn(markdown) {
  const blocks = [...markdown.matchAll(/^ *```(\w*)\n(.*?)\n *```$/gms)].map((match) => ({
    language: match[1],
    text: match[2],
    line: markdown.slice(0, match.index).split('\n').length,
  }));
  const examples = [];
  for (const [index, block] of blocks.entries()) {
    if (isRequest(block)) examples.push({ script: block.text, line: block.line });
    if (!['json', 'text'].includes(block.language)) continue;
    if (index === 0 || !isRequest(blocks[index - 1]))
      throw new Error(`The answer at line ${block.line} follows no request.`);
    examples.at(-1).answer = block;
  }
  if (examples.length === 0) throw new Error('The page has no requests.');
  return examples;
}

/** Where a shown answer differs from what was printed. It may leave out fields, but no item of an array. */
export function differences({ language, text }, printed) {
  if (language === 'json') return compare(JSON.parse(text), JSON.parse(printed), 'answer');
  return compare(text.trim(), printed.trim(), 'answer');
}

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function compare(shown, real, path) {
  if (Array.isArray(shown) && Array.isArray(real)) {
    if (shown.length !== real.length) return [`${path} has ${real.length} items, not ${shown.length}`];
    return shown.flatMap((item, index) => compare(item, real[index], `${path}[${index}]`));
  }
  if (isObject(shown) && isObject(real))
    return Object.entries(shown).flatMap(([key, value]) => compare(value, real[key], `${path}.${key}`));
  const fits = shown === VARIES ? real !== undefined && real !== null : isDeepStrictEqual(shown, real);
  return fits ? [] : [`${path} is ${JSON.stringify(real)}, not ${JSON.stringify(shown)}`];
}
