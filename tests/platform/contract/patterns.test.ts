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
