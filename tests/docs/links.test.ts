// Checks that what the docs point to exists: files, headings and source paths.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import t from 'tap';
import { MANUAL, ROOT, read } from './pages.ts';

const PAGES = [
  ...MANUAL,
  'README.md',
  'CONTRIBUTING.md',
  ...['examples/web', 'tests/bench', 'tests/faults', 'tests/upgrade'].map((folder) => `${folder}/README.md`),
];

const RELATIVE_LINK = /\]\((?!https?:)([^)]+)\)/g;
const SOURCE_PATH = /`((?:\.ci|bin|docs|examples|generated|make|migrations|src|tests)\/[\w./-]*)`/g;
/** CONTRIBUTING.md has its reader write this file. */
const EXAMPLE_PATH = /^migrations\/\d+-points\.ts$/;

const exists = (path) => existsSync(join(ROOT, path));

/** What a pattern's first group matches in a page, outside its code blocks. */
function findAll(page, pattern) {
  const prose = read(page).replace(/^ *```.*?^ *```$/gms, '');
  return Array.from(prose.matchAll(pattern), ([, found]) => found);
}

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!exists(target)) return false;
  return !anchor || findAll(target, /^#+ (.+)$/gm).some((heading) => anchorOf(heading) === anchor);
}

for (const page of PAGES) {
  t.test(page, async (t) => {
    const broken = findAll(page, RELATIVE_LINK).filter((link) => !leadsSomewhere(page, link));
    t.strictSame(broken, [], 'every link leads to a file, and to a heading in it');
    const missing = findAll(page, SOURCE_PATH).filter((path) => !exists(path) && !EXAMPLE_PATH.test(path));
    t.strictSame(missing, [], 'every source path exists');
  });
}

t.test('the README lists every page of the manual', async (t) => {
  const links = findAll('README.md', RELATIVE_LINK);
  const unlisted = MANUAL.filter((page) => !links.includes(page));
  t.strictSame(unlisted, []);
});
