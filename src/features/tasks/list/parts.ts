// The parts that a task may lack, for the filters `has` and `lacks`, and for the group without a key.
import { literal } from '../../../platform/db/expressions.ts';
import { type Condition, eb } from './condition.ts';
import { dueKeyOf, hasDue } from './due.ts';
import type { TaskFilters, TaskQuery } from './query.ts';
import { counts, negationOf, type Term } from './term.ts';

type Part = NonNullable<TaskFilters['has']>[number];

const counted = (holds: Condition, column: `has_${'project' | 'section' | 'assignee' | 'due' | 'tags'}`) => ({
  holds,
  trait: counts.ref(column),
});

/** None of these conditions is ever null, so its negation is its exact opposite. */
const HAS: Record<Part, (query: TaskQuery) => Term> = {
  project: () => counted(eb('project_id', 'is not', null), 'has_project'),
  section: () => counted(eb('section_id', 'is not', null), 'has_section'),
  assignee: () => counted(eb('assignee_id', 'is not', null), 'has_assignee'),
  due: (query) => ({ ...counted(hasDue(query), 'has_due'), on: dueKeyOf(query) }),
  tags: () => counted(eb(eb.fn('cardinality', ['tags']), '>', literal(0)), 'has_tags'),
  description: () => ({ holds: eb(eb.fn.coalesce('description', literal('')), '<>', literal('')) }),
  recurrence: () => ({ holds: eb('recurrence', 'is not', null), on: 'recurrence' }),
  reminders: () => ({
    holds: eb(eb.cast<string>('reminders', 'jsonb'), '<>', literal('[]')),
    on: 'reminders',
  }),
};

export const has = (part: Part, query: TaskQuery) => HAS[part](query);

export function lacks(part: Part, query: TaskQuery): Term {
  const term = has(part, query);
  const { holds, trait, on } = term;
  if (!trait) return on ? negationOf([term]) : { holds: eb.not(holds) };
  return { holds: eb.not(holds), trait: eb.not(trait), on: part === 'project' ? 'no_project' : on };
}
