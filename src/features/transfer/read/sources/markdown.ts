import type { Token } from 'markdown-it';
import { unreadable } from '../../report.ts';
import { Draft } from '../draft.ts';
import { Headings } from '../headings.ts';
import type { Context, Source } from '../source.ts';
import { widthOf } from '../syntax/table.ts';
import type { TextFile } from '../syntax/text.ts';

/** The library parses a whole document at once, and other requests wait meanwhile. */
const MAX_LENGTH = 2 * 2 ** 20;

const CHECKBOX_LINE = /^[ \t>]{0,80}(?:[-*+]|\d{1,9}[.)])[ \t]+\[[ xX]\][ \t]/m;
const CHECKBOX = /^\[([ xX])\][ \t]+(.*)\n?/;

async function tokensOf(file: TextFile): Promise<Token[]> {
  let text = '';
  for await (const chunk of file.chunks()) {
    text += chunk;
    if (text.length > MAX_LENGTH)
      throw unreadable('too_long', 'A Markdown file may have at most 2 MiB. Split it up.');
  }
  const { default: MarkdownIt } = await import('markdown-it');
  // Titles keep their emphasis and links as they are written.
  return new MarkdownIt({ html: true }).disable(['inline', 'reference']).parse(text, {});
}

function* draftsOf(tokens: Token[], context: Context): Generator<Draft> {
  const headings = new Headings(context);
  /** For each list item around the present token, its task, if it is one. */
  const items: (Draft | undefined)[] = [];
  const addNote = (draft: Draft | undefined, text: string) => {
    if (!draft || !/\S/.test(text)) return;
    const { task } = draft;
    task.description = (task.description ? `${task.description}\n\n` : '') + text.trim();
  };

  for (const [index, { type, content, map }] of tokens.entries()) {
    const opener = tokens[index - 1];
    const parent = items.findLast(Boolean);
    const checkbox =
      tokens[index - 2]?.type === 'list_item_open' && type === 'inline' ? CHECKBOX.exec(content) : null;
    if (type === 'list_item_open') items.push(undefined);
    else if (type === 'list_item_close') {
      const ended = items.pop();
      if (ended && !items.some(Boolean)) yield ended;
    } else if (checkbox) {
      const [line, mark, title = ''] = checkbox;
      const draft = new Draft((map?.[0] ?? 0) + 1, context.report);
      draft.task.title = title.trim();
      draft.setCompleted(mark !== ' ');
      headings.place(draft);
      addNote(draft, content.slice(line.length));
      parent?.subtasks.push(draft);
      items.splice(-1, 1, draft);
    } else if (opener?.type === 'heading_open' && items.length === 0)
      headings.add(Number(opener.tag.slice(1)), content);
    else addNote(parent, content);
  }
}

export const markdown: Source = {
  format: 'markdown',
  open({ text, table }, isNamed) {
    if (!text) return undefined;
    const at = text.head.search(CHECKBOX_LINE);
    // A cell of a table may hold a checklist too, within quotes.
    const isInTable =
      table &&
      widthOf(table.header) > 1 &&
      (table.row === 1 || text.head.slice(0, at).split('"').length % 2 === 0);
    if (!isNamed && (at < 0 || isInTable)) return undefined;
    return async function* (context) {
      for (const draft of draftsOf(await tokensOf(text), context)) yield [draft];
    };
  },
};
