// A release that still serves after the upgrade knows nothing of files, and must neither lose nor keep one.
import t from 'tap';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { attach, pathOf } from '../features/attachments/support.ts';
import { startApi } from '../support/api.ts';
import { createDatabase, EMPTY, run, using } from '../support/database.ts';
import { releases } from './support/release.ts';

for (const release of releases.filter(({ newMigrations }) => newMigrations.includes('0038-attachments'))) {
  t.test(`files follow the tasks that ${release.number} deletes`, async (t) => {
    const url = await createDatabase(t, EMPTY);
    const old = await (await release.serve(t, { DATABASE_URL: url })).signUp();
    const task = await old.create('/tasks', { title: 'Plant the hedge' });
    await using(url, migrate);
    const api = await startApi(t, { url });
    const user = api.as(old.token);
    const content = `${pathOf(await attach(user, task, 'Plan'))}/content`;

    if (release.isAtLeast('1.1')) {
      await old.must('DELETE', `/tasks/${task.id}`);
      t.equal((await user.get(content)).status, 404);
      await old.must('POST', `/trash/${task.id}/restore`);
      t.equal((await user.get(content)).text, 'Plan');
    }
    await old.must('DELETE', `/tasks/${task.id}?permanent=true`);
    await api.app.jobs.runOnce();
    t.strictSame(await run(url, 'select from files union all select from attachments'), []);
  });
}
