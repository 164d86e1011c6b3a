import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { PYTHON_BIN } from './tools.ts';

/** Runs a script of this folder that needs python-dateutil, with JSON in and out. */
export function withDateutil(script, input) {
  return JSON.parse(
    execFileSync(join(PYTHON_BIN, 'python'), [`tests/interop/support/${script}`], {
      input: JSON.stringify(input),
      maxBuffer: 2 ** 26,
    }),
  );
}
