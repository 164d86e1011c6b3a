// Makes the compiled SDK in dist/client a package of its own, which `make pack-client` packs and the example links to.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';

const FOLDER = 'dist/client';
const STORE_DEPENDENCIES = ['fastest-levenshtein', 'idb', 'lru-cache', 'temporal-polyfill'];
const DEPENDENCIES = ['eventsource-parser', 'openapi-fetch', 'uuid', ...STORE_DEPENDENCIES];

const entryIn = (folder: string) => ({ types: `./${folder}/index.d.ts`, default: `./${folder}/index.js` });

const { version, license, engines, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const manifest = {
  name: 'taskwright-client',
  version,
  description: 'A typed client for the Taskwright API, for browsers and Node',
  license,
  type: 'module',
  engines,
  sideEffects: false,
  files: ['src', 'generated'],
  exports: { '.': entryIn('src/client'), './store': entryIn('src/client/store') },
  dependencies: Object.fromEntries(DEPENDENCIES.map((name) => [name, dependencies[name]])),
};

/** The package has none of the manual's other pages. */
const withoutLinks = (page: string) => page.replace(/\[([^\]]+)\]\((?!https:|#)[^)]+\)/g, '$1');

writeFileSync(`${FOLDER}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
const pages = ['docs/start/sdk.md', 'docs/guides/offline.md'].map((path) =>
  withoutLinks(readFileSync(path, 'utf8')),
);
writeFileSync(`${FOLDER}/README.md`, pages.join('\n'));
cpSync('LICENSE', `${FOLDER}/LICENSE`);
