import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import t from 'tap';
import { FIELDS } from '../../src/filter/fields.ts';
import { parseFilter, tagsIn, withTagRenamed } from '../../src/filter/parse.ts';
import { FilterError } from '../../src/filter/syntax.ts';
import { contract } from '../support/contract.ts';

const seed = Number(process.env.SEED ?? 20270301);
const ME = '019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21';
// A Wednesday in UTC, and already Thursday in Auckland.
const CONTEXT = { userId: ME, zone: 'UTC', now: '2027-03-31T13:00:00.000Z' };
const parse = (text, context = {}) => parseFilter(text, { ...CONTEXT, ...context });

function mistakeIn(text) {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof FilterError) return error.describeIn(text);
    throw error;
  }
}

t.test('not binds tightest, then and, then or', async (t) => {
  const SAME = {
    'not completed and overdue or recurring': '((not completed) and overdue) or recurring',
    'completed or overdue and recurring': 'completed or (overdue and recurring)',
    'NOT completed AnD due = NULL': 'not completed and due = null',
    'not not completed': 'completed',
    'tag != "a"': 'not tag = "a"',
    'tag not in ("a","b")': 'not (tag = "a" or tag = "b")',
    '\n\tdue<=today+3d ': 'due <= today + 3d',
    'metadata.a-b = "c"': 'metadata["a-b"] = "c"',
    ' ': '',
  };
  for (const [text, same] of Object.entries(SAME)) t.strictSame(parse(text), parse(same), text);
  t.strictNotSame(parse('(completed or overdue) and recurring'), parse('completed or overdue and recurring'));
});

t.test('whatever is in quotes is text', async (t) => {
  for (const text of [
    'a and b',
    'x != y',
    'not (me)',
    'today + 3d',
    'null',
    '"\\\n',
    "'; drop table tasks --",
  ])
    t.strictSame(parse(`title = ${JSON.stringify(text)}`), { field: 'title', op: 'in', value: [text] });
});

t.test('times are spans in the zone', async (t) => {
  const spanOf = (time, zone = 'UTC') => parse(`due = ${time}`, { zone }).all.map(({ value }) => value);
  t.strictSame(spanOf('today'), ['2027-03-31', '2027-04-01']);
  t.strictSame(spanOf('today', 'Pacific/Auckland'), ['2027-04-01', '2027-04-02']);
  t.strictSame(spanOf('today - 1mo'), ['2027-02-28', '2027-03-01']);
  t.strictSame(spanOf('this_week + 1w'), ['2027-04-05', '2027-04-12']);
  t.strictSame(spanOf('this_month - 1mo', 'Pacific/Auckland'), ['2027-03-01', '2027-04-01']);
  t.equal(spanOf('now - 4d', 'Europe/Berlin')[0], '2027-03-27T14:00:00.000Z', 'four days hold 95 hours here');
  t.equal(spanOf('"2027-03-01T09:00"', 'Asia/Kathmandu')[0], '2027-03-01T03:15:00.000Z');
  t.equal(spanOf('"2027-03-01T09:00+01:00"', 'Asia/Kathmandu')[0], '2027-03-01T08:00:00.000Z');
});

t.test('a mistake says where, and what was expected', async (t) => {
  const MISTAKES = [
    ['priorty = "high"', /^at character 1: expected a field, but found priorty\. The nearest is priority$/],
    ['overdue and due_date < today', /^at character 13: .*The nearest is due$/],
    ['assignee = me', /The nearest is assignee_id$/],
    ['Tags = "a"', /The nearest is tag$/],
    ['constructor', /expected a field, but found constructor/],
    ['completed and', /^at character 14: expected .*a field, but found the end$/],
    ['completed && overdue', /^at character 11: expected .*"and".*, but found &&$/],
    ['(completed', /^at character 11: expected .*"\)".*, but found the end$/],
    ['title = "😀😀" x', /^at character 14: /],
    ['title = "open', /^at character 9: expected a closing double quote/],
    ["title = 'a'", /^at character 9: expected a string in double quotes/],
    ['title = "a\\qb"', /^at character 9: expected a string with JSON's escapes/],
    ['title = "\\u0000"', /without U\+0000/],
    ['title = "\\ud800"', /lone surrogate/],
    [
      'priority = high',
      /^at character 12: expected "none", "low", "medium", "high" or "urgent", but found high$/,
    ],
    ['due < 2027-03-01', /^at character 7: expected a time such as "2027-03-01".*found 2027-03-01$/],
    ['due = "2027-02-30"', /expected a time such as/],
    ['due < null', /expected a time such as/],
    ['due < today + 3h', /^at character 13: expected an offset in d, w or mo, but found one in h$/],
    ['due < this_week + 1d', /expected an offset in w,/],
    ['due < today + 3', /expected a unit: h, d, w or mo, but found the end$/],
    ['due < today + 999999mo', /within the years 1 to 9999/],
    ['due < today + 99999999999999999999d', /an offset of at most/],
    ['tag = "a" + 1d', /only a time takes one/],
    ['text = "a"', /^at character 6: expected ~ after text$/],
    ['tag ~ "a"', /expected =, !=, in or not in after tag$/],
    ['due', /^at character 1: expected =, .* after due$/],
    ['project_id = me', /expected a UUID in double quotes, but found me$/],
    ['owner_id = "ann"', /expected me, or a UUID/],
    ['completed = "true"', /expected true or false/],
    ['metadata = "a"', /expected a key, as in metadata\.key/],
    ['title.x = "a"', /expected no key after title/],
    ['tag in ()', /^at character 9: expected a string/],
  ];
  for (const [text, message] of MISTAKES) t.match(mistakeIn(text), message, text);
});

t.test('each limit is met exactly', async (t) => {
  const times = (count, text, separator) => Array(count).fill(text).join(separator);
  const LIMITS = [
    [50, (n) => times(n, 'overdue', ' or '), /^at character 551: has more than 50 comparisons$/],
    [10, (n) => `${'('.repeat(n)}overdue${')'.repeat(n)}`, /^at character 11: has more than 10 levels$/],
    [10, (n) => `${'not '.repeat(n)}overdue`, /more than 10 levels/],
    [4, (n) => `due < now${'+1h'.repeat(n)}`, /more than 4 offsets/],
    [100, (n) => `tag in (${times(n, '"a"', ',')})`, /a list of more than 100 values/],
  ];
  for (const [limit, filterOf, message] of LIMITS) {
    t.equal(mistakeIn(filterOf(limit)), undefined);
    t.match(mistakeIn(filterOf(limit + 1)), message);
  }
  t.match(mistakeIn('('.repeat(4000)), /more than 10 levels/);
  t.equal(mistakeIn(times(20, '(overdue)', ' or ')), undefined, 'neighbours are no levels');
});

t.test('any text is a filter or a mistake with a place in it', async (t) => {
  const PIECES = [
    ...Object.keys(FIELDS),
    ...'and or not in ( ) ( ) , = = != < <= > >= ~ . [ ] " \\ + - 3d 1mo 8000mo 0h 1e9'.split(' '),
    ...'null true me now today this_week this_month __proto__ "high" "a" "" "\\ud800"'.split(' '),
    ...['"0001-01-01"', '"9999-12-31"', '"9999-12-31T23:59:59.999Z"', '"0001-01-01T00:00+14:00"', `"${ME}"`],
  ];
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...PIECES), weight: 12 },
    fc.string({ unit: 'binary' }),
  );
  const comparison = fc
    .tuple(fc.constantFrom(...Object.keys(FIELDS)), fc.constantFrom('=', '<', '>', '~'), piece)
    .chain((parts) =>
      fc.constantFrom('', '+ 1h', '- 1d', '+ 1mo').map((shift) => [...parts, shift].join(' ')),
    );
  const texts = fc
    .tuple(fc.array(fc.oneof(piece, comparison), { maxLength: 5 }), fc.constantFrom(' ', '', ' and '))
    .map(([pieces, gap]) => pieces.join(gap));
  let valid = 0;
  const property = fc.property(
    texts,
    fc.constantFrom('UTC', 'Pacific/Kiritimati', 'America/Adak'),
    (text, zone) => {
      try {
        parse(text, { zone });
        if (text) valid++;
      } catch (error) {
        if (!(error instanceof FilterError)) throw error;
        assert.ok(error.at >= 0 && error.at <= text.length && error.message.length < 300, error.message);
        assert.doesNotMatch(error.message, /expected (undefined|,)/);
      }
    },
  );
  t.doesNotThrow(() => fc.assert(property, { seed, numRuns: Number(process.env.RUNS ?? 10_000) }));
  t.ok(valid > 40, `${valid} are filters`);
});

t.test('renaming a tag changes only its strings', async (t) => {
  const text = 'tag  in ("Home",null, "work") AND title = "Home" or tag!="h\\u006fme"';
  t.strictSame(tagsIn(text), ['Home', 'work', 'home']);
  t.equal(
    withTagRenamed(text, ['Home', 'home'], '") or $& ("'),
    'tag  in ("\\") or $& (\\"",null, "work") AND title = "Home" or tag!="\\") or $& (\\""',
  );
});

t.test('the contract describes every field', async (t) => {
  const rows = contract.components.parameters.FilterExpression.description.match(/^\| `[^|]*/gm).join();
  const described = new Set(Array.from(rows.matchAll(/`(\w+)/g), ([, name]) => name));
  t.strictSame([...described].sort(), Object.keys(FIELDS).sort());
});

t.test('it runs without Node', async (t) => {
  const options = { bundle: true, write: false, platform: 'browser', globalName: 'filters' };
  const [{ text }] = buildSync({ entryPoints: ['src/filter/parse.ts'], ...options }).outputFiles;
  const filter = `due = today + 1d or assignee_id in (me, "${ME}")`;
  const script = `${text}; JSON.stringify(filters.parseFilter(filter, context))`;
  t.equal(runInNewContext(script, { filter, context: CONTEXT }), JSON.stringify(parse(filter)));
});
