// tests/interop/patterns.test.ts runs the same patterns in other languages.
import t from 'tap';
import { startApi } from '../../support/api.ts';
import { contract } from '../../support/contract.ts';
import { mutations, REWRITTEN, withPatterns } from '../../support/patterns.ts';

const patterns = new Set(withPatterns(contract).map(({ pattern }) => pattern));
const CLASS = /\[(?:\\.|[^\]\\])+\]|\\./g;

t.test('every pattern is anchored, in ASCII, and without quotation marks', async (t) => {
  for (const pattern of patterns) {
    t.match(pattern, /^\^[ -~]+\$$/);
    t.notMatch(pattern, /["']/);
    const outsideGroups = pattern.replaceAll(CLASS, 'x').replaceAll(/\([^()]*\)/g, 'x');
    t.notMatch(outsideGroups, '|', 'no alternative escapes an anchor');
  }
});

/** Sorts all code points by which characters and classes of the patterns they match, and takes one of each kind. */
function oneOfEachKind(sources, flags) {
  const atoms = sources.flatMap((source) => source.match(new RegExp(`${CLASS.source}|[\\w.:@#-]`, 'g')));
  const tests = [...new Set(atoms)].map((atom) => new RegExp(atom, flags));
  const kinds = new Map();
  for (let code = 0; code <= 0x10ffff; code++) {
    const character = String.fromCodePoint(code);
    const kind = tests.reduce((bits, test) => bits * 2 + test.test(character), character.length);
    if (!kinds.has(kind)) kinds.set(kind, character);
  }
  return [...kinds.values()];
}

const stringsUpTo = (length, characters) =>
  length === 0
    ? ['']
    : ['', ...stringsUpTo(length - 1, characters).flatMap((rest) => characters.map((each) => each + rest))];

// Validators in JavaScript read patterns with the u flag or without.
for (const flags of ['u', '']) {
  t.test(`a rewritten pattern matches what it did, with the flags "${flags}"`, async (t) => {
    for (const pair of REWRITTEN) {
      const [before, after] = pair.map((source) => new RegExp(source, flags));
      const characters = oneOfEachKind(pair, flags);
      const texts = [
        ...stringsUpTo(5, characters),
        ...['2026-03-05', '2026-03-05T09:00'].flatMap((text) => mutations(text, characters)),
      ];
      t.ok(patterns.has(pair[1]), `the contract has ${after}`);
      t.strictSame(new Set(texts.map((text) => before.test(text))), new Set([true, false]));
      t.strictSame(
        texts.filter((text) => before.test(text) !== after.test(text)),
        [],
      );
    }
  });
}

t.test('no pattern takes quadratic time', async (t) => {
  // At this length, one pass takes about a millisecond, and a pass from each character takes many seconds.
  const runs = [' ', 'a', '1', '@', 'a ', 'a@', '\x85'].map((piece) => piece.repeat(200_000));
  const texts = ['', 'a@', '2026-03-05T'].flatMap((start) =>
    runs.flatMap((run) => ['', '\n', '@ '].map((end) => start + run + end)),
  );
  for (const pattern of patterns) {
    const expression = new RegExp(pattern);
    const slow = texts.find((text) => {
      const start = performance.now();
      expression.test(text);
      return performance.now() - start > 2000;
    });
    t.equal(slow?.slice(0, 20), undefined, pattern);
  }
});

t.test('the longest title that a body can hold is refused like any other', async (t) => {
  const user = await (await startApi(t)).signUp();
  for (const [title, broken] of [
    [`${'a'.repeat(16e6)}€`, ['max_length']],
    [`${' '.repeat(16e6)}\u3000`, ['max_length', 'pattern']],
  ]) {
    const { body } = await user.post('/tasks/bulk-create', { tasks: [{ title }] });
    t.strictSame(
      body.errors.map(({ type }) => type),
      broken,
    );
  }
});
