import { readFileSync } from 'node:fs';

export const RELEASED_COMMIT_FILE = '.ci/released-commit';

/** Empty if the file names none. */
export const releasedCommit = () => readFileSync(RELEASED_COMMIT_FILE, 'utf8').replace(/#.*/g, '').trim();
