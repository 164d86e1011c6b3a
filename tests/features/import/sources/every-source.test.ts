import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import t from 'tap';
import { SOURCES } from '../../../../src/features/import/read/detect.ts';
import { readContract } from '../../../../src/platform/contract/document.ts';
import { Problem } from '../../../../src/platform/http/problem.ts';
import { setClock, startApi } from '../../../support/api.ts';
import { zipOf } from '../../../support/archives.ts';
import { DOCUMENTS, TEXTS } from '../fixtures/documents.ts';
import { read } from '../fixtures/read-file.ts';
import { csvOf, TABLES } from '../fixtures/tables.ts';

const seed = Number(process.env.SEED ?? 20270305);
const numRuns = Number(process.env.RUNS ?? 600);
const api = await startApi(t);
setClock(t, '2027-05-31T20:00:00Z');

const mapValues = (object, map) => Object.entries(object).map(([format, value]) => [format, map(value)]);
const FILES = Object.fromEntries([
  ...mapValues(TABLES, csvOf),
  ...mapValues(DOCUMENTS, (document) => JSON.stringify(document, null, 1)),
  ...Object.entries(TEXTS),
]);

t.test('the contract has a word for each source, and each has a sample', async (t) => {
  const formats = [...new Set(SOURCES.map(({ format }) => format))].sort();
  t.strictSame(readContract().components.parameters.ImportFormat.schema.enum.toSorted(), formats);
  t.strictSame([...Object.keys(FILES), 'csv', 'json', 'jsonl', 'xlsx'].sort(), formats);
});

/** A spreadsheet rewrites what is kept in metadata, and line ends within texts. */
async function essenceOf(file, options = {}) {
  const { format, tasks } = await read(file, options);
  const essentials = tasks.map(({ metadata, assigneeColumn, file, ...task }) => task);
  return JSON.stringify([format, essentials])
    .replaceAll(/\\r(\\n)?/g, '\\n')
    .replaceAll('file 1, ', '');
}

t.test('each file reads the same as people save it', async (t) => {
  for (const [format, text] of Object.entries(FILES)) {
    const expected = await essenceOf(text);
    const forms = {
      'UTF-16': iconv.encode(text, 'utf-16le', { addBOM: true }),
      'a mark and CRLF': `\ufeff${text.replaceAll('\n', '\r\n')}`,
      'carriage returns': text.replaceAll('\n', '\r'),
      'blank lines around': `\n\n${text}\n\n`,
      'no last line end': text.trimEnd(),
    };
    const [header, ...rows] = TABLES[format] ?? [];
    if (header) {
      Object.assign(forms, {
        semicolons: csvOf([header, ...rows], { delimiter: ';' }),
        tabs: csvOf([header, ...rows], { delimiter: '\t' }),
        capitals: csvOf([header.map((name) => name.toUpperCase()), ...rows]),
        'columns reversed': csvOf([header, ...rows].map((cells) => cells.toReversed())),
        'a numbered column': csvOf([['No', ...header], ...rows.map((cells, index) => [index, ...cells])]),
        'whole numbers as 1.0': csvOf([
          header,
          ...rows.map((cells) =>
            cells.map((cell, index) =>
              /^(priority|indent|status|parent ?id)$/i.test(header[index])
                ? cell.replace(/^-?\d+$/, '$&.0')
                : cell,
            ),
          ),
        ]),
      });
      // Its repeated columns would change places.
      if (format === 'jira') delete forms['columns reversed'];
    }
    for (const [name, form] of Object.entries(forms))
      t.equal(await essenceOf(form), expected, `${format}: ${name}`);
    t.equal(await essenceOf(text, { format }), expected, `${format}: named`);
    if (format !== 'todoist')
      t.equal(await essenceOf(await zipOf({ 'export/tasks.txt': text })), expected, `${format}: zipped`);
  }
});

const JUNK = [
  '',
  '"',
  ',',
  '\n',
  '[',
  '}',
  ':',
  ';',
  '\\',
  ' ',
  '9'.repeat(20),
  '-',
  'null',
  '\\u0000',
  '→',
  '😀',
  '__proto__',
];
const damage = fc.record({ place: fc.nat(), length: fc.nat(12), junk: fc.constantFrom(...JUNK) });

const damaged = (text, damages) =>
  damages.reduce((file, { place, length, junk }) => {
    const at = place % (file.length + 1);
    return file.slice(0, at) + junk + file.slice(at + length);
  }, text);

const ODD_VALUES = [
  null,
  true,
  0,
  -1,
  1e300,
  0.5,
  '',
  ' ',
  '\0',
  '\ud800',
  'x'.repeat(300),
  '9999-12-31T23:59:59Z',
  [],
  [null],
  [[]],
  {},
  { toString: 1 },
];

/** The same document or table, with the values at some places replaced. */
function withOddValues(document, changes) {
  let count = 0;
  JSON.stringify(document, (_, value) => ++count && value);
  const odd = new Map(changes.map(([place, value]) => [2 + (place % (count - 1)), value]));
  count = 0;
  return JSON.parse(
    JSON.stringify(document, (_, value) => (odd.has(++count) ? structuredClone(odd.get(count)) : value)),
  );
}

const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...ODD_VALUES)), { minLength: 1, maxLength: 4 });
const brokenFile = fc.oneof(
  fc
    .tuple(fc.constantFrom(...Object.values(FILES)), fc.array(damage, { minLength: 1, maxLength: 3 }))
    .map(([text, damages]) => damaged(text, damages)),
  fc
    .tuple(fc.constantFrom(...Object.values(TEXTS)), fc.array(damage, { minLength: 1, maxLength: 3 }))
    .map(([text, damages]) => damaged(text, damages)),
  fc
    .tuple(fc.constantFrom(...Object.values(DOCUMENTS)), changes)
    .map(([document, odd]) => JSON.stringify(withOddValues(document, odd))),
  fc
    .tuple(fc.constantFrom(...Object.values(TABLES)), changes)
    .map(([rows, odd]) => csvOf(withOddValues(rows, odd).filter(Array.isArray))),
);

t.test('a damaged file is read or refused, and never crashes the reader', async (t) => {
  const property = fc.asyncProperty(brokenFile, async (file) => {
    await read(file, { tz: 'Pacific/Apia' }).catch((error) =>
      assert.ok(error instanceof Problem, error.stack),
    );
  });
  await t.resolves(fc.assert(property, { seed, numRuns, unbiased: true }));
});

t.test('nor the database', async (t) => {
  const user = await api.signUp();
  const statuses = new Set();
  const property = fc.asyncProperty(brokenFile, async (file) => {
    const { status, body } = await user.post('/tasks/import', file);
    assert.ok(status === 200 || status === 422, JSON.stringify(body));
    statuses.add(status);
  });
  await t.resolves(fc.assert(property, { seed, numRuns: numRuns / 4, unbiased: true }));
  t.equal(statuses.size, 2);
});
