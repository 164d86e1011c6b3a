// Release 1.0 knows no positions, sections or repeats, and may still be serving data that has them.
import t from 'tap';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { createDatabase, EMPTY, using } from '../support/database.ts';
import { snapshot, walk } from '../support/team.ts';
import { releaseNumbered, today } from './support/release.ts';

const release = releaseNumbered('1.0');

t.test('a write that the release cannot make whole is refused', async (t) => {
  const DATABASE_URL = await createDatabase(t, EMPTY);
  const user = await (await release.serve(t, { DATABASE_URL })).signUp();
  await user.create('/tasks', { title: 'First', tags: ['work'] });
  const project = await user.create('/projects', { name: 'Board' });
  await using(DATABASE_URL, migrate);
  const service = await today.serve(t, { DATABASE_URL });
  const section = await service
    .as(user.token)
    .create('/sections', { name: 'Column', project_id: project.id });
  const card = await service.as(user.token).create('/tasks', {
    title: 'Card',
    section_id: section.id,
    due_date: '2027-03-01',
    recurrence: { rule: 'FREQ=DAILY' },
  });
  // Its jobs write too, at times of their own.
  await service.stop();
  const before = await using(DATABASE_URL, snapshot);
  t.ok((await user.post('/tasks', { title: 'With a twin of that tag', tags: ['work '] })).status >= 400);
  t.ok((await user.post('/tags', { name: 'work ' })).status >= 400);
  for (const changes of [{ project_id: null }, { due_date: null }])
    t.ok(
      (await user.patch(`/tasks/${card.id}`, changes)).status >= 400,
      'it would leave a section or a recurrence behind',
    );
  t.strictSame(await using(DATABASE_URL, snapshot), before);
  t.equal((await walk(user, '/tags')).length, 1);
});

t.test('what the release creates after the upgrade goes last, and can be dragged', async (t) => {
  const DATABASE_URL = await createDatabase(t, EMPTY);
  const old = await (await release.serve(t, { DATABASE_URL })).signUp();
  const first = await old.create('/tasks', { title: 'a' });
  await using(DATABASE_URL, migrate);
  const { data } = await old.create('/tasks/bulk-create', { tasks: [...'bcd'].map((title) => ({ title })) });
  const user = (await today.serve(t, { DATABASE_URL })).as(old.token);
  await user.create('/tasks', { title: 'e' });
  await user.create(`/tasks/${first.id}/move`, { after_id: data[0].id });
  t.equal((await walk(user, '/v2/tasks?sort=position')).map(({ title }) => title).join(''), 'bacde');
});
