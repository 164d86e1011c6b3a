// Lists in plain text, and checklists in Markdown.

import type { Token } from 'markdown-it';
import { mapYielding } from '../../../lib/yielding.ts';
import type { PortableProject, PortableSection } from '../../export/portable-task.ts';
import { loadLanguage } from '../../prose/languages.ts';
import { Draft } from '../read/draft.ts';
import { projectNamed, sectionNamed } from '../read/hierarchy.ts';
import { type ImportSource, mapBatches, type ReadContext } from '../read/source.ts';
import { type Report, unreadable } from '../report.ts';
import { widthOf } from '../syntax/table.ts';
import {
  type Chunks,
  LINE_END,
  type Line,
  linesOf,
  looksLikeList,
  withoutQuotedCells,
} from '../syntax/text.ts';
import { withObsidianFields } from './obsidian.ts';

/** A section needs a project, even if the file names none. */
const FALLBACK_PROJECT = 'Imported';

/** `#` names a project, and the next level a section. Neither is created without a task, since prose has headings too. */
class Headings {
  private project: PortableProject | null = null;
  private section: PortableSection | null = null;
  private sectionLevel = 0;
  /** A heading within a section. */
  private subheading = '';

  constructor(private readonly context: ReadContext) {}

  add(level: number, name: string): void {
    this.subheading = this.section && level > this.sectionLevel ? name : '';
    if (this.subheading) return;
    this.sectionLevel = level;
    if (level === 1) this.project = /\S/.test(name) ? projectNamed(name) : null;
    this.section = level === 1 ? null : sectionNamed(name);
  }

  applyTo(draft: Draft): void {
    const { task } = draft;
    if (this.subheading) draft.keepInMetadata('heading', this.subheading);
    task.section = this.section;
    task.project = this.project ?? (this.section && projectNamed(this.context.project ?? FALLBACK_PROJECT));
  }
}

const HEADING = /^(#{1,6})\s+(.*)$/s;
const ITEM = /^(?:(?:[-*+–—]|\d{1,9}[.)])\s+|[•◦▪‣·]\s*)?(?:\[([ xX]?)\]\s+|([☐☑☒✓✔✅])\ufe0f?\s*)?(.*)$/s;
/** A rule, or a bullet without a task. */
const ORNAMENT = /^[-*+=_•\s]*$/;

export const plainList: ImportSource = {
  format: 'text',
  open({ text }, isRequested) {
    if (!text || !(isRequested || looksLikeList(text.head))) return undefined;
    return (context) => {
      const headings = new Headings(context);
      return mapBatches(linesOf(text.chunks()), ({ row, text }) => {
        const line = text.replace('\x1a', '').trim();
        const [, hashes, heading = ''] = HEADING.exec(line) ?? [];
        if (hashes) headings.add(hashes.length, heading);
        if (hashes || ORNAMENT.test(line)) return [];
        const [, mark, box, title = ''] = ITEM.exec(line) ?? [];
        const draft = new Draft(row, context.report);
        draft.task.title = title;
        draft.setCompleted(/x/i.test(mark ?? '') || (box !== undefined && box !== '☐'));
        headings.applyTo(draft);
        return draft;
      });
    };
  },
};

const BULLET = String.raw`[ \t>]{0,80}(?:[-*+]|\d{1,9}[.)])[ \t]+`;
/** Some editors have marks of their own, such as [-] for cancelled and [/] for begun. */
const BOX = String.raw`\[([ xX/<>!?~*-])\][ \t]+(.*)`;
const [CHECKBOX_LINE, CHECKBOX] = [new RegExp(`^${BULLET}${BOX}`, 'm'), new RegExp(`^${BOX}`)];

/** Such as the `</details>` around a list. */
const LONE_TAG = /^\s*<\/?\w+>\s*$/;

function addNote({ task }: Draft, text: string, separator: string): void {
  if (/\S/.test(text))
    task.description = (task.description ? task.description + separator : '') + text.trimEnd();
}

function draftsOf({ firstRow, tokens }: Blocks, headings: Headings, report: Report): Draft[] {
  const outermost: Draft[] = [];
  /** For each list item around the present token, its task, if it is one. */
  const items: (Draft | undefined)[] = [];

  function addTask(row: number, [, mark = ' ', title = '']: RegExpExecArray): Draft {
    const draft = new Draft(row, report);
    draft.task.title = title.trim();
    draft.setCompleted(/[x-]/i.test(mark));
    if (!/[ x]/i.test(mark)) draft.keepInMetadata('mark', mark);
    headings.applyTo(draft);
    (items.findLast(Boolean)?.subtasks ?? outermost).push(draft);
    return draft;
  }

  /** An item that is indented oddly is part of a paragraph to Markdown, but its writer meant a task. */
  function readParagraph(row: number, text: string, startsItem: boolean): void {
    for (const [offset, line] of text.split('\n').entries()) {
      const own = startsItem && offset === 0 && CHECKBOX.exec(line);
      const stray = !own && CHECKBOX_LINE.exec(line);
      const parent = items.findLast(Boolean);
      if (own) items.splice(-1, 1, addTask(row, own));
      else if (stray) addTask(row + offset, stray);
      else if (parent && !LONE_TAG.test(line)) addNote(parent, line.trim(), offset === 0 ? '\n\n' : '\n');
    }
  }

  for (const [index, { type, content, map }] of tokens.entries()) {
    const opener = tokens[index - 1];
    const row = firstRow + (map?.[0] ?? 0);
    const parent = items.findLast(Boolean);
    // A rule right under a paragraph makes a heading of all its lines.
    const isHeading = opener?.type === 'heading_open' && items.length === 0 && !content.includes('\n');
    if (type === 'list_item_open') items.push(undefined);
    else if (type === 'list_item_close') items.pop();
    else if (isHeading) headings.add(Number(opener.tag.slice(1)), content);
    else if (type === 'inline') readParagraph(row, content, tokens[index - 2]?.type === 'list_item_open');
    else if (parent) addNote(parent, content, '\n\n');
    if (type === 'code_block' && CHECKBOX_LINE.test(content))
      report.warn(row, null, 'These items are indented so far that they are a code block, and no tasks.');
  }
  return outermost;
}

export const markdown: ImportSource = {
  format: 'markdown',
  open({ text, table }, isRequested) {
    if (!text) return undefined;
    const lines = withPlainMarks(text.head).split(LINE_END);
    const row = lines.findIndex((line) => CHECKBOX_LINE.test(line)) + 1;
    // A cell of a CSV file may hold a checklist too. A table within Markdown starts with a bar.
    const isInCell =
      table && widthOf(table.header) > 1 && table.row < row && !/^\s*\|/.test(lines[table.row - 1] ?? '');
    const isInUnknownTable =
      !looksLikeList(text.head) && !CHECKBOX_LINE.test(withPlainMarks(withoutQuotedCells(text.head)));
    if (!isRequested && (row === 0 || isInCell || isInUnknownTable)) return undefined;
    return async function* (context) {
      const headings = new Headings(context);
      const english = await loadLanguage('en');
      for await (const blocks of markdownBlocks(text.chunks()))
        yield await mapYielding(draftsOf(blocks, headings, context.report), (draft) =>
          withObsidianFields(draft, english, context.tz),
        );
    };
  },
};

const MAX_BLOCK_LENGTH = 256 * 2 ** 10;

interface Blocks {
  /** The line from which the tokens' `map` counts. */
  firstRow: number;
  tokens: Token[];
}

/** Text that was copied from a web page may have no-break spaces within its bullets and boxes. */
const withPlainMarks = (text: string) =>
  text.replace(/^[ \t\xa0>#*+\d.)-]*(\[[ \xa0xX]\]\xa0?)?/gm, (marks) => marks.replaceAll('\xa0', ' '));

/** The library would take the front matter's last line for the underline of a heading. */
function withoutFrontMatter(lines: Line[]): Line[] {
  if (lines[0]?.row !== 1 || lines[0].text.trim() !== '---' || !/^[\w-]+:/.test(lines[1]?.text ?? ''))
    return lines;
  return lines.slice(lines.findIndex(({ row, text }) => row > 1 && text.trim() === '---') + 1);
}

const startsOuterBlock = ({ map, level, type }: Token) =>
  map && (level === 0 || (level === 1 && type === 'list_item_open'));

/**
 * Parses a few blocks at a time, because markdown-it would block other requests while it parsed a whole file. A batch
 * has whole blocks, or whole items of an outermost list. Text within a block is left as it is written.
 */
async function* markdownBlocks(chunks: Chunks): AsyncGenerator<Blocks> {
  const { default: MarkdownIt } = await import('markdown-it');
  const parser = new MarkdownIt().disable(['inline', 'reference', 'table']);
  const textOf = (lines: Line[]) => lines.map(({ text }) => text).join('\n');
  const parse = (lines: Line[]) => ({
    firstRow: lines[0]?.row ?? 1,
    tokens: parser.parse(withPlainMarks(textOf(lines)), {}),
  });

  // The last block may go on in the next lines, so it is parsed again with them.
  let unfinished: Line[] = [];
  for await (const next of linesOf(chunks)) {
    const lines = unfinished.concat(withoutFrontMatter(next));
    const { firstRow, tokens } = parse(lines);
    const last = tokens.findLastIndex(startsOuterBlock);
    unfinished = lines.slice(tokens[last]?.map?.[0] ?? lines.length);
    if (textOf(unfinished).length > MAX_BLOCK_LENGTH)
      throw unreadable(
        'record_too_long',
        `Line ${unfinished[0]?.row}: The list item or block is longer than 256 KiB.`,
      );
    yield { firstRow, tokens: tokens.slice(0, last) };
  }
  yield parse(unfinished);
}
