import type { Task } from '../api/service.ts';
import { NewTask, TaskList } from '../task/TaskList.tsx';
import { dayAfter, dueOf, formatWhen, useToday } from '../ui/dates.ts';
import { Page } from '../ui/Page.tsx';
import { Completions } from './Completions.tsx';

const PENDING = { completed: false, project_archived: false };

const newestFirst = (a: Task, b: Task) => b.created_at.localeCompare(a.created_at);
const byDue = (a: Task, b: Task) => dueOf(a).localeCompare(dueOf(b)) || newestFirst(a, b);
const dueDay = (task: Task) => dueOf(task).slice(0, 10);

export const Inbox = () => (
  <Page title="Inbox">
    <NewTask fields={{}} />
    <TaskList
      filters={{ completed: false, lacks: ['project'], top_level: true }}
      view={{ holds: (task) => !task.completed && !task.project_id && !task.parent_id, order: newestFirst }}
    />
  </Page>
);

export function Today() {
  const today = useToday();
  return (
    <Page title="Today">
      <NewTask fields={{ due_date: today }} />
      <TaskList
        filters={{
          ...PENDING,
          due_from: today,
          due_before: dayAfter(today),
          sort: ['due_local', '-created_at'],
        }}
        view={{ holds: (task) => !task.completed && dueDay(task) === today, order: byDue }}
      />
      <h2>Overdue</h2>
      <TaskList
        filters={{ ...PENDING, due_before: today, sort: ['-due_local'] }}
        view={{
          holds: (task) => !task.completed && dueDay(task) !== '' && dueDay(task) < today,
          order: (a, b) => byDue(b, a),
        }}
      />
    </Page>
  );
}

export function Upcoming() {
  const tomorrow = dayAfter(useToday());
  return (
    <Page title="Upcoming">
      <NewTask label="New task for tomorrow" fields={{ due_date: tomorrow }} />
      <TaskList
        filters={{ ...PENDING, due_from: tomorrow, sort: ['due_local', '-created_at'] }}
        view={{ holds: (task) => !task.completed && dueDay(task) >= tomorrow, order: byDue }}
        headingOf={(task) => formatWhen(dueDay(task))}
      />
    </Page>
  );
}

export const Logbook = () => (
  <Page title="Logbook">
    <Completions />
    <TaskList
      filters={{ completed: true, sort: ['-completed_at'] }}
      // A task that is completed here is the latest.
      view={{ holds: (task) => task.completed, order: () => 1 }}
    />
  </Page>
);

export const Search = ({ q }: { q: string }) => (
  <Page title="Search">
    <TaskList filters={{ q }} view={{ holds: () => true }} />
  </Page>
);
