import { randomBytes } from 'node:crypto';
import { createSession } from '../../features/accounts/credentials.ts';
import { randomPassword } from '../../features/accounts/passwords.ts';
import { createUser, findAccount } from '../../features/accounts/users.ts';
import { insertProject } from '../../features/projects/queries.ts';
import { insertTasks } from '../../features/tasks/store.ts';
import { ensureTags } from '../../features/tasks/tag-names.ts';
import type { Database } from '../../platform/db/database.ts';
import { writeWorkspace } from '../../platform/db/workspace-write.ts';
import { SAMPLE_PROJECTS, SAMPLE_TAGS, sampleTask } from './sample-tasks.ts';

const BATCH_SIZE = 2000;

export async function createDemoAccount(db: Database, taskCount: number) {
  const username = `demo-${randomBytes(3).toString('hex')}`;
  const password = randomPassword();
  await createUser(db, { username, email: `${username}@example.com`, password });
  const account = await findAccount(db, username);
  if (!account) throw new Error('The demo account was deleted while it was being made.');

  const writer = { workspaceId: account.personalWorkspaceId, userId: account.id, credentialId: null };
  await writeWorkspace(db, writer, async (write) => {
    await ensureTags(write, SAMPLE_TAGS);
    const projectIds = new Map<string, string>();
    for (const name of SAMPLE_PROJECTS) projectIds.set(name, (await insertProject(write, { name })).id);
    for (let left = taskCount; left > 0; left -= BATCH_SIZE) {
      await insertTasks(
        write,
        Array.from({ length: Math.min(left, BATCH_SIZE) }, () => sampleTask(write, projectIds)),
      );
    }
  });
  return { username, password, token: await createSession(db, account) };
}
