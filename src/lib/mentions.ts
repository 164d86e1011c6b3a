// Finds `@username` in a user's text, outside addresses, links and Markdown's code.
import type MarkdownIt from 'markdown-it';

/** Not after what could be part of an address or a URL, and not before the rest of one. */
const MENTION = /(?<![\p{L}\p{N}\p{M}_@/\\=+.%~#&-])@([\w.-]{3,60})(?![\p{L}\p{N}\p{M}_.-]|@\w)/gu;
const MAX_MENTIONS = 100;

let markdown: Promise<InstanceType<typeof MarkdownIt>> | undefined;

async function loadMarkdown() {
  const { default: MarkdownIt } = await import('markdown-it');
  // A username's underscores are no emphasis, an indented line is no code, and `[To do]: @ann` defines no link.
  // Tables are padded to their full width, which turns a short text into a million cells.
  const parser = new MarkdownIt({ linkify: true }).disable(['emphasis', 'code', 'reference', 'table']);
  parser.linkify.set({ fuzzyLink: false });
  return parser;
}

/** The words that follow an `@`, in lower case and with any dots at their end. */
export async function findMentions(text: string | null | undefined): Promise<string[]> {
  if (!text?.includes('@')) return [];
  markdown ??= loadMarkdown();
  const tokens = (await markdown).parse(text, {}).flatMap(({ children }) => children ?? []);
  const words = new Set<string>();
  let openLinks = 0;
  for (const { type, content } of tokens) {
    openLinks += Number(type === 'link_open') - Number(type === 'link_close');
    if (type !== 'text' || openLinks > 0) continue;
    for (const [, word = ''] of content.matchAll(MENTION)) words.add(word.toLowerCase());
  }
  return [...words].slice(0, MAX_MENTIONS);
}

/** The usernames that a word may stand for, the likeliest first. A final dot usually ends the sentence. */
export function usernamesFor(word: string): string[] {
  return word.endsWith('.') ? [word, ...usernamesFor(word.slice(0, -1))] : [word];
}
