import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { until } from '../../support/until.ts';

export const INTEROP = fileURLToPath(new URL('..', import.meta.url));
export const CONTRACT = join(INTEROP, '../../openapi.yaml');
/** What `make interop` installs from Go's and Java's registries, and a Python with the packages of requirements.txt. */
export const GENERATORS = join(INTEROP, '../../.programs/generators');
export const PYTHON_BIN = join(INTEROP, '../../.programs/python/bin');

/** By path and not through PATH, because Node 24 is in the same folder and would shadow the Node in use. */
function locate(command) {
  const installed = join(INTEROP, 'node_modules/.bin', command);
  return existsSync(installed) ? installed : command;
}

/** Built afresh, which keeps tap's loaders from the tools. */
const env = {
  PATH: `${PYTHON_BIN}:${GENERATORS}:${process.env.PATH}:/usr/sbin`,
  HOME: process.env.HOME,
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
};

export function runTool(command, args, cwd = INTEROP, variables = {}) {
  const options = { cwd, env: { ...env, ...variables }, maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    execFile(locate(command), args, options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? 1) : 0, stdout, output: stdout + stderr }),
    );
  });
}

/** Starts a server, waits until it prints `ready`, and stops it and its children when the test ends. */
export async function startTool(t, command, args, { ready, cwd = INTEROP }) {
  const child = spawn(locate(command), args, { cwd, env, detached: true });
  const tool = { output: '' };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      tool.output += chunk;
    });
  }
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const running = () => child.exitCode === null && child.signalCode === null;
  t.teardown(async () => {
    if (running()) process.kill(-child.pid);
    await closed;
  });
  await until(() => {
    if (!running()) throw new Error(`${command} ended: ${tool.output}`);
    return ready.test(tool.output);
  });
  return tool;
}

export function temporaryFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'taskwright-interop-'));
  t.teardown(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
