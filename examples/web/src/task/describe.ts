// A task's fields in words, for the history and for conflicts.
import type { Schemas } from 'taskwright-client';
import { nameOf, useMembers, useProjects, useSections } from '../api/workspace.ts';
import { formatWhen } from '../ui/dates.ts';

export const RULE_NAMES = new Map([
  ['FREQ=DAILY', 'Every day'],
  ['FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', 'Every weekday'],
  ['FREQ=WEEKLY', 'Every week'],
  ['FREQ=WEEKLY;INTERVAL=2', 'Every two weeks'],
  ['FREQ=MONTHLY', 'Every month'],
  ['FREQ=YEARLY', 'Every year'],
]);

export const ruleName = (rule: string) => RULE_NAMES.get(rule) ?? rule;

export function reminderName({ at, before_minutes: minutes }: Schemas['Reminder']): string {
  if (at) return formatWhen(at);
  if (!minutes) return 'When due';
  return minutes % 60 === 0 ? `${minutes / 60} h before` : `${minutes} min before`;
}

export function useDescribe() {
  const [members, projects, sections] = [useMembers(), useProjects(), useSections()];

  return (task: Schemas['TaskFields'], fields = Object.keys(task)): string => {
    const due = task.due_at ?? task.due_date;
    const words: Record<string, [label: string, value: string | null | undefined]> = {
      title: ['Title', task.title],
      description: ['Notes', task.description],
      completed: ['Done', task.completed ? 'yes' : 'no'],
      priority: ['Priority', task.priority],
      due_date: ['Due', due && formatWhen(due)],
      due_at: ['Due', due && formatWhen(due)],
      recurrence: ['Repeat', task.recurrence && ruleName(task.recurrence.rule)],
      reminders: ['Reminders', task.reminders?.map(reminderName).join(', ')],
      tags: ['Tags', task.tags?.join(', ')],
      assignee_id: [
        'Assignee',
        task.assignee_id && nameOf(members.find(({ user_id }) => user_id === task.assignee_id)),
      ],
      project_id: ['Project', projects?.find(({ id }) => id === task.project_id)?.name],
      section_id: ['Section', sections?.find(({ id }) => id === task.section_id)?.name],
    };
    const named = Object.entries(words).filter(([field]) => fields.includes(field));
    return [...new Set(named.map(([, [label, value]]) => `${label}: ${value || 'none'}`))].join('; ');
  };
}
