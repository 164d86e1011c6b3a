import { useSearchParams } from 'react-router';
import { standsAlone } from '../task/by-project.ts';
import { NewTask } from '../task/NewTask.tsx';
import { TaskList } from '../task/TaskList.tsx';
import { dayAfter, dueOf, formatWhen, useToday, wallClock } from '../ui/dates.ts';
import { Page } from '../ui/Page.tsx';
import { Completions } from './Completions.tsx';

const PENDING = 'not completed and not project_archived';

export const FILTERS = {
  dueByToday: `${PENDING} and due <= today`,
  upcoming: `${PENDING} and due > today`,
};

const BY_DUE = ['due_local', '-created_at'] as const;

export const Inbox = () => (
  <Page title="Inbox">
    <NewTask fields={{}} />
    <TaskList query={{ filter: 'not completed and project_id = null' }} only={standsAlone} />
  </Page>
);

export const Today = () => (
  <Page title="Today">
    <NewTask fields={{ due_date: useToday() }} />
    <TaskList query={{ filter: `${PENDING} and due = today`, sort: BY_DUE }} />
    <TaskList title="Overdue" query={{ filter: `${PENDING} and due < today`, sort: ['-due_local'] }} />
    <TaskList
      title="Started"
      query={{ filter: `${PENDING} and start_date <= today and not due <= today`, sort: BY_DUE }}
    />
  </Page>
);

export const Upcoming = () => (
  <Page title="Upcoming">
    <NewTask label="New task for tomorrow" fields={{ due_date: dayAfter(useToday()) }} />
    <TaskList
      query={{ filter: FILTERS.upcoming, sort: BY_DUE }}
      headingOf={(task) => formatWhen(dueOf(task).slice(0, 10))}
    />
  </Page>
);

export const Logbook = () => (
  <Page title="Logbook">
    <Completions />
    <TaskList
      query={{ filter: 'completed', sort: ['-completed_at'] }}
      headingOf={({ completed_at }) => formatWhen(wallClock(completed_at ?? 0).slice(0, 10))}
    />
  </Page>
);

export function Search() {
  const q = useSearchParams()[0].get('q') ?? '';
  return (
    <Page title="Search">
      {q.trim() && (
        <TaskList query={{ filter: `text ~ ${JSON.stringify(q.toWellFormed().replaceAll('\0', ''))}` }} />
      )}
    </Page>
  );
}
