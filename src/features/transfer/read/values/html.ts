import type { Draft } from '../draft.ts';

/** Converting takes time that grows faster than the nesting of tags does. */
const MAX_HTML_LENGTH = 100_000;

export type HtmlReader = (draft: Draft, column: string, html: string) => string;

/** Gives a function that turns HTML into plain text. Links keep their addresses. */
export async function loadHtmlReader(): Promise<HtmlReader> {
  const { compile } = await import('html-to-text');
  const asTheyAre = { uppercase: false, uppercaseHeaderCells: false };
  const convert = compile({
    wordwrap: false,
    limits: { maxDepth: 200 },
    selectors: [
      { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
      { selector: 'table', format: 'dataTable', options: asTheyAre },
      ...[1, 2, 3, 4, 5, 6].map((level) => ({ selector: `h${level}`, options: asTheyAre })),
    ],
  });
  return (draft, column, html) => {
    if (html.length <= MAX_HTML_LENGTH) return convert(html).trim();
    draft.warn(
      column,
      `The HTML is longer than ${MAX_HTML_LENGTH} characters, and was not turned into plain text.`,
    );
    return html;
  };
}
