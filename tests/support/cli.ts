import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../../bin/taskwright.js', import.meta.url));

/** With the variables by which the command finds the same PostgreSQL as the test run did. */
export function environment(env) {
  const { PATH, HOME, XDG_CACHE_HOME, POSTGRES_BIN } = process.env;
  return { PATH, HOME, XDG_CACHE_HOME, POSTGRES_BIN, ...env };
}

/** Runs the built command to its end, with no settings but those given. */
export function taskwright(args, env, input = '', command = COMMAND) {
  return new Promise((resolve) => {
    const options = { env: environment(env), maxBuffer: 2 ** 28 };
    const child = execFile(process.execPath, [command, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

/** Starts `taskwright serve` on a free loopback port, and stops it when the test ends. */
export async function startService(t, env, command = COMMAND) {
  const child = spawn(process.execPath, [command, 'serve'], { env: environment({ PORT: '0', ...env }) });
  const exited = once(child, 'exit');
  const output = { stdout: '', stderr: '' };
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await exited)[0];
  };
  t.teardown(() => stop());
  child.stdout.on('data', (chunk) => {
    output.stdout += chunk;
  });
  const address = await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      output.stderr += chunk;
      const ready = /(http:\/\/[^/\s]+)\S*\/docs/.exec(output.stderr);
      if (ready) resolve(ready[1]);
    });
    exited.then(() => reject(new Error(`The service ended: ${output.stderr}`)));
  });
  return { address, child, output, stop };
}
