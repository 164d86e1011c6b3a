import { execFileSync, spawnSync } from 'node:child_process';

/** A Python that has these modules. Debian's own need not be the first on the PATH. */
export function pythonWith(...modules) {
  const python = ['python3', '/usr/bin/python3'].find(
    (each) => spawnSync(each, ['-c', `import ${modules}`]).status === 0,
  );
  if (python) return python;
  const packages = modules.map((name) => `python3-${name}`).join(' ');
  throw new Error(
    `This test needs Python with ${modules.join(', ')}. On Debian: apt-get install ${packages}`,
  );
}

/** Runs a script of this folder that needs python-dateutil, with JSON in and out. */
export function withDateutil(script, input) {
  return JSON.parse(
    execFileSync(pythonWith('dateutil'), [`tests/interop/support/${script}`], {
      input: JSON.stringify(input),
      maxBuffer: 2 ** 26,
    }),
  );
}
