import { execFileSync, spawnSync } from 'node:child_process';

/** Runs a script of this folder that needs python-dateutil, with JSON in and out. */
export function withDateutil(script, input) {
  const python = ['python3', '/usr/bin/python3'].find(
    (each) => spawnSync(each, ['-c', 'import dateutil']).status === 0,
  );
  if (!python)
    throw new Error('This test needs python-dateutil. On Debian: apt-get install python3-dateutil');
  return JSON.parse(
    execFileSync(python, [`tests/interop/support/${script}`], {
      input: JSON.stringify(input),
      maxBuffer: 2 ** 26,
    }),
  );
}
