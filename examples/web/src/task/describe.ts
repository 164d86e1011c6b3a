// Fields in words, for the history, for quick add and for edits that have not arrived.
import type { Schemas } from 'taskwright-client';
import { store, useStore } from '../api/store.ts';
import { nameOf } from '../api/workspace.ts';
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

/** Of a task, a project, a section or a comment. */
type Values = Schemas['TaskFields'] & { name?: string; body?: string; private?: boolean };

type Words = [label: string, value: string | false | null | undefined];

export function useDescribe() {
  const [members, projects, sections, fields] = [
    useStore((store) => store.members()),
    useStore((store) => store.projects()),
    useStore((store) => store.sections()),
    useStore((store) => store.fields()),
  ];

  function customWords([key, value]: [string, unknown]): [string, Words] {
    const { name = key, options = [] } = fields.find((field) => field.key === key) ?? {};
    return [
      `fields.${key}`,
      [name, value !== null && (options.find((option) => option.key === value)?.name ?? String(value))],
    ];
  }

  /** `only` names the fields to tell. */
  return (given: object, only?: string[]): string => {
    const values: Values = given;
    const due = values.due_at ?? values.due_date;
    const custom = Object.entries(values.fields ?? {}).map(customWords);
    const words: Record<string, Words> = {
      title: ['Title', values.title],
      name: ['Name', values.name],
      body: ['Comment', values.body],
      description: ['Notes', values.description],
      completed: ['Done', values.completed ? 'yes' : 'no'],
      private: ['Private', values.private ? 'yes' : 'no'],
      priority: ['Priority', values.priority],
      due_date: ['Due', due && formatWhen(due)],
      due_at: ['Due', due && formatWhen(due)],
      start_date: ['Start', values.start_date && formatWhen(values.start_date)],
      estimate_minutes: ['Estimate', !!values.estimate_minutes && `${values.estimate_minutes} min`],
      recurrence: ['Repeat', values.recurrence && ruleName(values.recurrence.rule)],
      reminders: ['Reminders', values.reminders?.map(reminderName).join(', ')],
      tags: ['Tags', values.tags?.join(', ')],
      blocked_by: [
        'Waits for',
        values.blocked_by?.map((id) => store.task(id)?.title ?? 'a hidden task').join(', '),
      ],
      assignee_id: [
        'Assignee',
        values.assignee_id && nameOf(members.find(({ user_id }) => user_id === values.assignee_id)),
      ],
      project_id: ['Project', projects.find(({ id }) => id === values.project_id)?.name],
      section_id: ['Section', sections.find(({ id }) => id === values.section_id)?.name],
      ...Object.fromEntries(custom),
    };
    const told = only ?? [...Object.keys(values), ...custom.map(([field]) => field)];
    const named = Object.entries(words).filter(([field]) => told.includes(field));
    return [...new Set(named.map(([, [label, value]]) => `${label}: ${value || 'none'}`))].join('; ');
  };
}
