// Holds the notifications against the history: each must have been made exactly once.
import { apiAt } from '../../support/api.ts';
import { waitFor } from './rig.ts';
import { query } from './service.ts';

/** Writers who each have a team's workspace as their token's own, and a colleague there to assign tasks to. */
export async function withColleague(address, users) {
  const colleague = await apiAt(address).signUp();
  const writers = [];
  for (const user of users) {
    const { id } = await user.create('/workspaces', { name: 'Team' });
    await user.create(`/workspaces/${id}/members`, { username: colleague.username, role: 'member' });
    const { secret } = await user.create('/auth/api-keys', {
      name: 'Load',
      scope: 'write',
      workspace_id: id,
    });
    writers.push({ ...user.with({ 'x-workspace-id': id }), token: secret, assigneeId: colleague.id });
  }
  return writers;
}

/** The job passes over a task that is deleted before it looks, so such a task may have none. */
const WRONG_NOTIFICATIONS = `
  with expected as (
    select workspace_id, task_id, type, count(*) from history join (
      values ('task.created', 'assigned'), ('task.completed', 'completed')
    ) as types (action, type) using (action)
    where task_id in (select task_id from history where after ->> 'assignee_id' is not null)
    group by 1, 2, 3
    union all
    select workspace_id, null, 'reminder', count(*) from history where action = 'task.reminder' group by 1
  ), made as (
    select workspace_id, case when type <> 'reminder' then task_id end as task_id, type, sum(count) as count
    from notifications group by 1, 2, 3
  )
  select concat_ws(' ', type, task_id, 'was made', sum(made), 'times, not', sum(expected)) as problem from (
    select workspace_id, task_id, type, count as expected, 0 as made from expected
    union all select workspace_id, task_id, type, 0, count from made
  ) as counts group by workspace_id, task_id, type
  having sum(made) > sum(expected) or sum(made) < sum(expected) and (task_id is null or task_id in (select id from tasks))`;

const WRONG_COUNTS = `
  select concat(id, ' has a wrong unread count') as problem from users
  where (select count(*) from notifications where user_id = users.id and is_counted)
    <> (select coalesce(sum(unread), 0) from unread_counts where user_id = users.id)`;

export async function findWrongNotifications(url) {
  const isBehind =
    'select from notification_cursors join workspaces on id = workspace_id where sent_revision < revision';
  await waitFor('the notifications to catch up', async () => (await query(url, isBehind)).length === 0);
  return (await query(url, `(${WRONG_NOTIFICATIONS}) union all (${WRONG_COUNTS})`)).map(
    ({ problem }) => problem,
  );
}
