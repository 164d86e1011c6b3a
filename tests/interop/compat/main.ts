// make compat: compares openapi.yaml in the working directory with the one at a git ref.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { RELEASED_COMMIT_FILE, releasedCommit } from '../../support/released-commit.ts';
import { breakingChanges } from './breaking-changes.ts';

function compare(ref) {
  if (!ref) {
    console.error(`${RELEASED_COMMIT_FILE} names no released commit, so there is nothing to compare with.`);
    return 2;
  }
  const shown = spawnSync('git', ['show', '--end-of-options', `${ref}:openapi.yaml`], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  if (shown.status !== 0) {
    console.error(`Cannot read openapi.yaml at ${ref}: ${shown.error?.message ?? shown.stderr.trim()}`);
    return 2;
  }
  const changes = breakingChanges(parse(shown.stdout), parse(readFileSync('openapi.yaml', 'utf8')));
  for (const change of changes) console.log(change);
  console.log(`Breaking changes since ${ref}: ${changes.length || 'none'}.`);
  return changes.length > 0 ? 1 : 0;
}

process.exitCode = compare(process.argv[2] ?? releasedCommit());
