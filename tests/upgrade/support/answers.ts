// What a release answered, to be held against what today's code answers at the same URLs.
import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';

const PARSERS = {
  'application/json': JSON.parse,
  'text/csv': (text) => parse(text, { bom: true, columns: true }),
  'application/x-ndjson': (text) => text.trim().split('\n').map(JSON.parse),
  'text/calendar': (text) => text.split('\r\n'),
};

export async function readAnswer(client, url) {
  const { status, headers, text } = await client.get(url);
  assert.equal(status, 200, `GET ${url} -> ${text}`);
  return PARSERS[headers['content-type'].split(';')[0]](text);
}

/** The URLs of an answer's next pages, which hold its cursors or its sync token. Each group has a cursor. */
function nextPages(url, body) {
  if (body.has_more) return [url.replace(/since=[^&]*/, `since=${body.next_since}`)];
  return [body, ...(body.data ?? [])].flatMap(({ next_cursor }) =>
    next_cursor ? `${url}&cursor=${next_cursor}` : [],
  );
}

/** The answer at each URL, and at those of its second pages. */
export async function recordAnswers(client, urls) {
  const answers = new Map();
  for (const url of urls) {
    const body = await readAnswer(client, url);
    answers.set(url, body);
    for (const next of nextPages(url, body)) answers.set(next, await readAnswer(client, next));
  }
  return answers;
}

/** What a client that knows only the fields of `known` sees in a value. */
export function asKnownFrom(known, value, key = '') {
  if (['next_cursor', 'next_since'].includes(key) && known && value) return known;
  if (Array.isArray(value)) return value.map((item, index) => asKnownFrom(known?.[index], item));
  if (!known || !value || typeof value !== 'object' || key === 'metadata') return value;
  return Object.fromEntries(
    Object.keys(known).map((name) => [name, asKnownFrom(known[name], value[name], name)]),
  );
}

/** A page of the feed as a client reads it that passes over members, which no release has there. */
async function readKnownChanges(client, url) {
  const limit = Number(/limit=(\d+)/.exec(url)[1]);
  let page = await readAnswer(client, url);
  const known = page.data.filter(({ member }) => !member);
  while (page.has_more && known.length <= limit) {
    page = await readAnswer(client, nextPages(url, page)[0]);
    known.push(...page.data.filter(({ member }) => !member));
  }
  return { ...page, data: known.slice(0, limit), has_more: known.length > limit };
}

export async function expectAnswers(t, client, answers) {
  assert.ok(answers.size > 0);
  for (const [url, recorded] of answers) {
    const answer = await (url.startsWith('/changes') ? readKnownChanges : readAnswer)(client, url);
    t.strictSame(asKnownFrom(recorded, answer), recorded, url.slice(0, 80));
  }
}
