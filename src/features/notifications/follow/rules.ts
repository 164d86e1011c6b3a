// Who is told of what. This replays a workspace's history entries in memory, and needs no database.
import type { NotificationType } from '../settings.ts';

/** More reminders than this in one instant become one notification. */
const MAX_SEPARATE_REMINDERS = 10;

export interface Entry {
  revision: number;
  action: string;
  actor_id: string | null;
  task_id: string | null;
  comment_id: string | null;
  member_id: string | null;
  /** Where the task was afterwards. Null in an entry of release 1.1. */
  project_id: string | null;
  /** Set if the entry creates the task or changes its assignee. */
  assignment: { from: string | null; to: string | null } | null;
  changesDue: boolean;
  changesProject: boolean;
  /** Those who were not mentioned there before. */
  mentionedIds: string[];
}

/** Someone's own decision to watch a task or not, or the comment or mention that stood for it. */
export interface Choice {
  user_id: string;
  is_watching: boolean;
  revision: number;
}

/** As it is now, but with the assignee that it had after these entries. The nil id stands for no project. */
export interface TaskState {
  id: string;
  project_id: string;
  owner_id: string | null;
  assignee_id: string | null;
  choices: Choice[];
}

/** The entry is that of the last blocker, or of the edit that took it away. */
export interface Unblocking extends Pick<Entry, 'revision' | 'actor_id' | 'project_id'> {
  task: Omit<TaskState, 'choices'>;
}

export interface Happenings {
  /** In order. */
  entries: Entry[];
  /** Those of the entries' tasks that have not been deleted since. */
  tasks: TaskState[];
  unblockings: Unblocking[];
  sees(userId: string, projectId: string): boolean;
}

export interface Notice {
  user_id: string;
  type: NotificationType;
  revision: number;
  actor_id: string | null;
  comment_id: string | null;
  /** By id. Empty if it is about a project alone. */
  tasks: Map<string, Pick<TaskState, 'id' | 'project_id' | 'owner_id'>>;
  projectIds: Set<string>;
  /** Release 1.1 mails the reminders that it fires. */
  isMailed?: boolean;
}

/** With `is_watching` false, it removes an earlier choice, whatever that was. */
export type ChoiceChange = Choice & { task_id: string };

export function decide(happenings: Happenings): { notices: Notice[]; changes: ChoiceChange[] } {
  const replay = new Replay(happenings);
  for (const entry of happenings.entries) replay.apply(entry);
  for (const unblocking of happenings.unblockings) replay.unblock(unblocking);
  const notices = [...replay.notices.values()].sort((a, b) => a.revision - b.revision);
  return { notices: notices.flatMap(separateReminders), changes: [...replay.changes.values()] };
}

function separateReminders(notice: Notice): Notice[] {
  if (notice.type !== 'reminder' || notice.tasks.size > MAX_SEPARATE_REMINDERS) return [notice];
  return Array.from(notice.tasks.values(), (task) => ({
    ...notice,
    tasks: new Map([[task.id, task]]),
    projectIds: new Set([task.project_id]),
  }));
}

type Cause = Pick<Entry, 'revision' | 'actor_id'> & Partial<Pick<Entry, 'comment_id'>>;

class Replay {
  /** One for each write, person and type. */
  readonly notices = new Map<string, Notice>();
  readonly changes = new Map<string, ChoiceChange>();
  private readonly tasks: Map<string | null, TaskState>;
  private readonly sees: Happenings['sees'];
  private lastToggleRevision = 0;

  constructor({ entries, tasks, sees }: Happenings) {
    this.sees = sees;
    this.tasks = new Map(tasks.map((task) => [task.id, { ...task }]));
    // Go back to the assignees that the tasks had before these entries.
    for (const { task_id, assignment } of entries.toReversed()) {
      const task = this.tasks.get(task_id);
      if (task && assignment) task.assignee_id = assignment.from;
    }
  }

  apply(entry: Entry): void {
    const { action, revision, member_id, project_id, assignment } = entry;
    if (action === 'task.completed' || action === 'task.reopened') this.lastToggleRevision = revision;
    if (member_id && project_id) this.add('added_to_project', member_id, entry, project_id);
    const task = this.tasks.get(entry.task_id);
    if (!task) return;
    if (assignment) task.assignee_id = assignment.to;
    // The next task of a repeat only copies its assignee and its text.
    if (action === 'task.created' && revision === this.lastToggleRevision) return;
    this.updateChoices(entry, task);
    this.tellOf(entry, task);
  }

  unblock({ task, revision, actor_id, project_id }: Unblocking): void {
    const userId = task.assignee_id ?? task.owner_id;
    if (!userId || userId === actor_id) return;
    const seesCause = this.sees(userId, project_id ?? task.project_id);
    this.add(
      'unblocked',
      userId,
      { revision, actor_id: seesCause ? actor_id : null },
      task.project_id,
    )?.tasks.set(task.id, task);
  }

  /** Whether someone sees the task both where it was at the entry and where it is now. */
  private isInSight(userId: string, entry: Entry, task: TaskState): boolean {
    return this.sees(userId, task.project_id) && this.sees(userId, entry.project_id ?? task.project_id);
  }

  private updateChoices(entry: Entry, task: TaskState): void {
    const { action, revision, actor_id, assignment, mentionedIds } = entry;
    const choose = (user_id: string, is_watching: boolean) => {
      const choice = { user_id, is_watching, revision };
      task.choices = [
        ...task.choices.filter((other) => other.user_id !== user_id),
        ...(is_watching ? [choice] : []),
      ];
      this.changes.set(task.id + user_id, { ...choice, task_id: task.id });
    };
    for (const { user_id, is_watching } of task.choices.filter((choice) => choice.revision < revision)) {
      const isOutdated = is_watching
        ? entry.changesProject && !this.sees(user_id, entry.project_id ?? task.project_id)
        : user_id === assignment?.to;
      if (isOutdated) choose(user_id, false);
    }
    for (const userId of action === 'comment.created' && actor_id
      ? [actor_id, ...mentionedIds]
      : mentionedIds) {
      const earlier = task.choices.find(({ user_id }) => user_id === userId);
      const isNeeded = earlier
        ? !earlier.is_watching && earlier.revision < revision
        : userId !== task.owner_id;
      if (isNeeded && this.isInSight(userId, entry, task)) choose(userId, true);
    }
  }

  private tellOf(entry: Entry, task: TaskState): void {
    const { action, assignment, mentionedIds } = entry;
    const tell = (type: NotificationType, userIds: (string | null | undefined)[]) => {
      for (const userId of userIds) {
        const notice =
          userId && this.isInSight(userId, entry, task) && this.add(type, userId, entry, task.project_id);
        if (!notice) continue;
        notice.tasks.set(task.id, task);
        notice.isMailed = type === 'reminder' && entry.project_id === null;
      }
    };
    const watchers = watchersAt(entry.revision, task);
    tell('assigned', [assignment?.to]);
    tell('mentioned', mentionedIds);
    if (action === 'comment.created')
      tell(
        'commented',
        watchers.filter((id) => !mentionedIds.includes(id)),
      );
    if (action === 'task.completed') tell('completed', watchers);
    if (entry.changesDue) tell('due_changed', watchers);
    if (action === 'task.reminder') tell('reminder', [task.assignee_id ?? task.owner_id]);
  }

  private add(
    type: NotificationType,
    user_id: string,
    { revision, actor_id, comment_id = null }: Cause,
    projectId: string,
  ) {
    if (user_id === actor_id || !this.sees(user_id, projectId)) return undefined;
    const key = `${revision} ${user_id} ${type}`;
    const notice: Notice = this.notices.get(key) ?? {
      user_id,
      type,
      revision,
      actor_id,
      comment_id,
      tasks: new Map(),
      projectIds: new Set(),
    };
    notice.projectIds.add(projectId);
    this.notices.set(key, notice);
    return notice;
  }
}

/** A watch counts from its own revision. A stop counts at once, also for what happened just before it. */
function watchersAt(revision: number, { owner_id, assignee_id, choices }: TaskState): string[] {
  const ids = new Set([owner_id, assignee_id].filter((id) => id !== null));
  for (const choice of choices) {
    if (!choice.is_watching) ids.delete(choice.user_id);
    else if (choice.revision <= revision) ids.add(choice.user_id);
  }
  return [...ids];
}
