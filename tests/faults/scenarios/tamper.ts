// Proves that the checks can fail, by doing on purpose the damage that they look for.
import { findWrongDeliveries, findWrongEntries, findWrongReminders } from '../support/history.ts';
import { newTask, WriteLoad } from '../support/load.ts';
import { findWrongNotifications, withColleague } from '../support/notifications.ts';
import { waitFor } from '../support/rig.ts';
import { embeddedService, query, signUpUsers } from '../support/service.ts';
import { findViolations } from '../support/verify.ts';

export async function tamper(rig) {
  const service = await embeddedService(rig);
  const [user] = await signUpUsers(service.address, 1);
  const stranger = new WriteLoad(rig, [service.address], [{ token: 'unknown' }]);
  await waitFor('an answer', () => stranger.statuses.length > 0);
  await stranger.stop();
  rig.check('a 401 is noticed', stranger.unexpected.length > 0);

  const tasks = [1, 2, 3].map(newTask);
  const [deleted, reverted, repeated] = tasks;
  for (const task of [...tasks, repeated]) await user.create('/tasks', task);
  await query(
    service.databaseUrl(),
    `delete from tasks where title = '${deleted.title}';
     update tasks set completed = true, completed_at = now() where title = '${reverted.title}';
     update workspaces set task_count = task_count + 1, completed_count = 0;
     update task_counts set task_count = task_count + 1;
     update tags set task_count = task_count + 1 where name = '${repeated.tags[0]}'`,
  );
  const ledger = new Map(tasks.map((task) => [task.title, task]));
  const { lost, duplicated, counters } = await findViolations(service.databaseUrl(), ledger);
  rig.check('a missing and an altered task are noticed', lost.length === 2);
  rig.check('a duplicate is noticed', duplicated.length === 1);
  rig.check('four wrong counters are noticed', counters.length === 4);

  const url = service.databaseUrl();
  const unfired = await user.create('/tasks', {
    title: 'Never fired',
    reminders: [{ at: '2090-01-01T00:00:00Z' }],
  });
  const expected = new Map([[unfired.id, ['task.created', 'task.completed']]]);
  rig.check('a missing entry is noticed', (await findWrongEntries(url, expected)).length === 1);
  rig.check('a reminder that did not fire is noticed', (await findWrongReminders(url)).length === 1);
  const newestFirst = (await user.read('/history')).data.map(({ id }) => id);
  const { missing, disordered } = await findWrongDeliveries(
    url,
    new Map([[unfired.workspace_id, newestFirst.slice(1)]]),
  );
  rig.check(
    'a missing delivery and a wrong order are noticed',
    missing.length === 1 && disordered.length === 1,
  );

  const [writer] = await withColleague(service.address, [user]);
  for (const title of 'ab') await writer.create('/tasks', { title, assignee_id: writer.assigneeId });
  const before = await findWrongNotifications(url);
  await query(
    url,
    'update notifications set task_id = (select task_id from notifications limit 1); delete from unread_counts',
  );
  const after = await findWrongNotifications(url);
  rig.check(
    'a lost notification, a repeated one and a wrong count are noticed',
    after.length - before.length === 3,
  );
}
