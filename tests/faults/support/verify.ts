// Holds the database's rows against what clients were told.
import { findWrongEntries } from './history.ts';
import { tally } from './http.ts';
import { query } from './service.ts';

const WRONG_COUNTERS = `
  select name || ' is ' || stored || ', not ' || actual as problem from (
    select 'task_count of workspace ' || id, task_count, (select count(*) from tasks where workspace_id = w.id)
    from workspaces w
    union all
    select 'completed_count of workspace ' || id, completed_count,
      (select count(*) from tasks where workspace_id = w.id and completed)
    from workspaces w
    union all
    select 'task_count of tag ' || name, task_count,
      (select count(*) from tasks where workspace_id = t.workspace_id and t.name collate "C" = any(tags))
    from tags t
    union all
    select 'task_counts of workspace ' || id,
      (select coalesce(sum(task_count), 0) from task_counts where workspace_id = w.id and facet in ('owner', 'tag')),
      (select count(*) + coalesce(sum(cardinality(tags)), 0) from tasks where workspace_id = w.id)
    from workspaces w
  ) as counters (name, stored, actual)
  where stored <> actual`;

const stateOf = (task) => (task ? `${task.completed} ${task.tags.toSorted()}` : 'absent');

export async function findViolations(url, ledger) {
  const rows = new Map();
  const duplicated = [];
  for (const row of await query(url, 'select title, completed, tags from tasks')) {
    if (rows.has(row.title)) duplicated.push(row.title);
    rows.set(row.title, row);
  }
  const lost = [...ledger]
    .filter(([title, task]) => stateOf(rows.get(title)) !== stateOf(task))
    .map(([title, task]) => `${title} is ${stateOf(rows.get(title))}, not ${stateOf(task)}`);
  const counters = (await query(url, WRONG_COUNTERS)).map(({ problem }) => problem);
  return { lost, duplicated, counters };
}

/** Ends the load, and makes the checks that every scenario shares. */
export async function verify(rig, load, url) {
  await load.stop();
  const { lost, duplicated, counters } = await findViolations(url, load.ledger);
  rig.note('answers to the writers', tally(load.statuses));
  rig.check('writes acknowledged', load.acknowledged > 0, load.acknowledged);
  rig.none('acknowledged writes lost', lost);
  rig.none('writes duplicated', duplicated);
  rig.none('tasks with a wrong history', await findWrongEntries(url, load.actions));
  rig.none('wrong counters', counters);
  rig.none('unexpected statuses', load.unexpected);
}
