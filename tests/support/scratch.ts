import { chmodSync, mkdtempSync, rmSync } from 'node:fs';

/** A folder for one test. The account that runs PostgreSQL under root can enter it. */
export function scratchFolder(t) {
  const folder = mkdtempSync('/tmp/taskwright-scratch-');
  chmodSync(folder, 0o755);
  t.teardown(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
