// Files that PostgreSQL keeps. interop/bucket.test.ts has those in a bucket.
import t from 'tap';
import { attach, MIB, noise, pathOf, sha256, startWithTask } from '../../features/attachments/support.ts';
import { backUp, restoreAndServe } from './support.ts';

t.test('a backup holds the files, unless it is told not to', async (t) => {
  const { api, id, member, task } = await startWithTask(t);
  const attachment = await attach(member, task, noise(MIB + 1));
  async function downloadAfter(...options) {
    const restored = await restoreAndServe(t, await backUp(t, { DATABASE_URL: api.url }, ...options));
    const client = restored.as(member.token).with({ 'x-workspace-id': id });
    t.strictSame(await client.read(pathOf(attachment)), attachment);
    return client.get(`${pathOf(attachment)}/content`);
  }
  t.equal(sha256((await downloadAfter()).bytes), attachment.sha256);
  t.equal((await downloadAfter('--without-files')).body.code, 'file_missing');
});
