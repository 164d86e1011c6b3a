// Follows a section of docs/start/generated-clients.md as a reader would.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONTRACT, GENERATORS, INTEROP, runTool } from './tools.ts';

const page = readFileSync(join(INTEROP, '../../docs/start/generated-clients.md'), 'utf8');
const INSTALL = /^npm install --save-dev (.*)$/m;

function withFolder(path) {
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** Stands in for `npm install`: it links the locked packages' commands, if they are the versions that are asked for. */
function install(packages, folder) {
  const devDependencies = {};
  for (const [, name, wanted] of packages.matchAll(/(\S+)@(\S+)/g)) {
    const installed = join(INTEROP, 'node_modules', name);
    const { version, bin = {} } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
    assert.ok(`${version}.`.startsWith(`${wanted}.`), `The page names ${name} ${wanted}, not ${version}.`);
    devDependencies[name] = version;
    for (const [command, path] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin))
      symlinkSync(join(installed, path), withFolder(join(folder, 'node_modules/.bin', command)));
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', devDependencies }));
}

/** The commands that install a generator. `make interop` has run them already, for the versions that it pins. */
const INSTALLED_ALREADY = /^(?:pip install (\S+)|go install (\S+)|mvn .*-Dartifact=(\S+).*)$/m;
const PINS = ['../../make/interop.mk', 'requirements.txt']
  .map((path) => readFileSync(join(INTEROP, path), 'utf8'))
  .join();

function standIn(commands, folder) {
  const [, packages] = INSTALL.exec(commands) ?? [];
  const [, python, go, java] = INSTALLED_ALREADY.exec(commands) ?? [];
  if (packages) install(packages, folder);
  else assert.ok(PINS.includes(python ?? go ?? java), `The page names another version: ${commands}`);
  if (java)
    symlinkSync(join(GENERATORS, 'openapi-generator-cli.jar'), join(folder, 'openapi-generator-cli.jar'));
  return commands.replace(INSTALL, '').replace(INSTALLED_ALREADY, '');
}

/** Saves each block that begins with a file's name, and runs the commands, in a new folder under `generated/`. */
export async function follow(heading, name, variables, preparation = '') {
  const folder = join(INTEROP, 'generated', name);
  rmSync(folder, { recursive: true, force: true });
  copyFileSync(CONTRACT, withFolder(join(folder, 'openapi.yaml')));
  const section = page.split(`\n## ${heading}\n`)[1].split('\n## ')[0];
  for (const [, language, text] of section.matchAll(/```(\w+)\n(.*?)```/gs)) {
    if (language === 'sh') {
      const { status, output } = await runTool(
        'sh',
        ['-ec', `${preparation}\n${standIn(text, folder)}`],
        folder,
        variables,
      );
      assert.equal(status, 0, output.slice(-3000));
    } else {
      const path = join(folder, /^\S+ (\S+)/.exec(text)[1]);
      writeFileSync(withFolder(path), text.replaceAll('http://127.0.0.1:8000', variables.API));
    }
  }
  return folder;
}
