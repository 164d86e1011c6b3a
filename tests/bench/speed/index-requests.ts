import { daysAgo } from '../team/tasks.ts';
import { RARE_WORDS } from '../text.ts';

/** A request that each index serves, with ids as in `shapes.ts`. An index that backs a constraint has none. */
export const INDEX_REQUESTS = {
  task_search_by_keys: `/v2/tasks?search=${RARE_WORDS[0]}`,
  task_tags_by_tag: '/v2/tasks?tag=tag49',
  tasks_by_assignee: '/v2/tasks?assignee_id={people.11}',
  tasks_by_completion: '/v2/tasks?completed=true&sort=-completed_at',
  tasks_by_created: '/v2/tasks',
  tasks_by_due_ascending: '/v2/tasks?sort=due',
  tasks_by_due_descending: '/v2/tasks?sort=-due',
  tasks_by_owner: '/tasks/groups?group_by=due_day&owner_id={people.11}',
  tasks_by_priority_and_due: '/v2/tasks?sort=-priority,due',
  tasks_pending_by_project: '/v2/tasks?completed=false&project_id={projects.39}&sort=-priority,due',
  tasks_pending_by_project_and_title: '/v2/tasks?completed=false&project_id={projects.39}&sort=title',
  tasks_pending_by_assignee: '/v2/tasks?completed=false&assignee_id={people.5}&sort=due',
  tasks_without_project: '/v2/tasks?lacks=project&include_total=true&has=description',
  tasks_with_recurrence: '/v2/tasks?has=recurrence',
  tasks_with_reminders: '/v2/tasks?has=reminders',
  tasks_by_parent: '/v2/tasks?parent_id={parents.0}',
  tasks_by_position: '/v2/tasks?sort=position',
  tasks_by_priority: '/v2/tasks?sort=-priority',
  tasks_by_project: '/v2/tasks?project_id={projects.10}',
  tasks_by_revision: '/changes?limit=100',
  tasks_by_section: '/v2/tasks?section_id={sections.80}&sort=position',
  tasks_by_title: '/v2/tasks?sort=title',
  tasks_by_updated: '/v2/tasks?sort=-updated_at',
  tasks_created_overdue: `/v2/tasks?due_before=${daysAgo(365)}`,
  tasks_due_at_a_time: '/v2/tasks?has=due&sort=due_local&tz=Europe/Berlin',
  tasks_due_on_a_day: '/v2/tasks?has=due&sort=due_local&tz=Europe/Berlin',
};

const filtered = (filter) => `/v2/tasks?filter=${filter}`;

/** The same for the indexes that are empty until a team has comments, metadata or planning. */
export const EXTRA_INDEX_REQUESTS = {
  comment_search_by_keys: filtered(`comment ~ "${RARE_WORDS[0]}"`),
  task_blockers_by_blocker: filtered('blocked_by = "{parents.0}"'),
  task_blockers_open: filtered('blocked'),
  task_values_by_value: '/v2/tasks?sort=-field&sort_field=budget',
  tasks_by_estimate: '/v2/tasks?sort=-estimate_minutes',
  tasks_by_metadata: filtered('metadata.ticket = "T-50"'),
  tasks_by_start: '/v2/tasks?sort=start_date',
};
