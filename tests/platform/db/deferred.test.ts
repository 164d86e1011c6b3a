import t from 'tap';
import { startApi } from '../../support/api.ts';
import { seedTasks } from '../../support/seed.ts';
import { snapshot } from '../../support/team.ts';

const api = await startApi(t);
const user = await api.signUp();

t.test(
  'a statement that fails on its way with the commit fails the write, and leaves the connection usable',
  async (t) => {
    const before = await snapshot(api.db);
    for (let attempt = 0; attempt < 3; attempt++) {
      await t.rejects(
        seedTasks(api.db, user, 1, () => ({ title: '', tags: ['new'] })),
        { constraint: 'tasks_title_check' },
      );
    }
    t.strictSame(await snapshot(api.db), before);
    t.equal((await user.post('/tasks', { title: 'a' })).status, 201);
  },
);
