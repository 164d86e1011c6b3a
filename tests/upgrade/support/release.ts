// The released commit, as "make test-upgrade" builds it, and today's code, behind the same helpers.
import { resolve } from 'node:path';
import { apiAt } from '../../support/api.ts';
import { COMMAND, startService, taskwright } from '../../support/cli.ts';
import { releasedCommit } from '../../support/released-commit.ts';

export const inRelease = (path) => resolve('.release', releasedCommit(), path);

function programAt(command, check = undefined) {
  return {
    run: (args, env, input = '') => taskwright(args, env, input, command),
    async serve(t, env) {
      const service = await startService(t, { RATE_LIMIT_MAX: '0', ...env }, command);
      return { ...service, ...apiAt(service.address, check) };
    },
  };
}

/** Its answers are not held against today's contract. */
export const release = programAt(inRelease('bin/taskwright.js'), () => {});
export const today = programAt(COMMAND);
