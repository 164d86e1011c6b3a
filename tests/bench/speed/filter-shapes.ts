// Random filters over every field of the language, each with an `or` or a `not`. Ids are written as in shapes.ts.
import { CLIENTS, STAGES } from '../team/extras.ts';
import { DAYS, daysAgo, PEOPLE, PRIORITIES, PROJECTS, SECTIONS, TAGS } from '../team/tasks.ts';
import { pickWith, seededRandom, zipf } from '../text.ts';
import { randomOrder, randomWord } from './shapes.ts';

function comparisonsWith(random) {
  const pick = (choices) => pickWith(random, choices);
  const below = (limit) => Math.floor(random() * limit);
  const flag = (name) => () => name;
  const equality = (name, value, canBeAbsent) => () => {
    const kind = random();
    if (canBeAbsent && kind < 0.2) return `${name} ${pick(['=', '!='])} null`;
    if (kind < 0.75) return `${name} ${pick(['=', '=', '=', '!='])} ${value()}`;
    return `${name} ${pick(['in', 'in', 'in', 'not in'])} (${value()}, ${value()})`;
  };
  const id = (kind, count) => () => `"{${kind}.${below(count)}}"`;
  const person = () => (random() < 0.3 ? 'me' : `"{people.${zipf(random, PEOPLE)}}"`);
  const moment = () =>
    pick([
      pick(['today', 'this_week', 'this_month', 'now', 'this_month - 1mo', 'this_week - 1w']),
      `today - ${zipf(random, 90)}d`,
      `"${daysAgo(below(DAYS))}"`,
    ]);
  const time = (name) => () => `${name} ${pick(['=', '=', '!=', '<', '<=', '>', '>='])} ${moment()}`;
  const search = (name) => () => `${name} ~ "${randomWord(random)}"`;
  return [
    ...['completed', 'overdue', 'recurring', 'project_archived'].map(flag),
    ...['due', 'created_at', 'updated_at', 'completed_at'].map(time),
    ...['text', 'title', 'description', 'comment'].map(search),
    () => `${pick(['due', 'description'])} ${pick(['=', '!='])} null`,
    () => `priority ${pick(['=', '!=', '<', '>='])} "${pick(PRIORITIES)}"`,
    equality('tag', () => `"${TAGS[zipf(random, TAGS.length)]}"`, true),
    equality('project_id', id('projects', PROJECTS.length), true),
    equality('section_id', id('sections', PROJECTS.length * SECTIONS.length), true),
    equality('parent_id', id('parents', 20), true),
    equality('id', id('pending', 50)),
    equality('assignee_id', person, true),
    equality('owner_id', person),
    equality('metadata.ticket', () => `"T-${below(300)}"`, true),
    equality('metadata.source', () => `"source${zipf(random, 5)}"`, true),
  ];
}

/** Each X is a comparison. */
const FORMS = [
  'not X',
  'X or X',
  'X or not X',
  'X and not X',
  'X or X or X',
  'not (X or X)',
  'not (X and X)',
  'X and (X or X)',
  'X or X and X',
  'X and not (X or X)',
  'X and X or X and X',
  '(X or X) and (X or X)',
  'not completed and (X or X)',
  'not completed and (X or X) and not X',
];

export function randomFilterShapes(seed, count) {
  const random = seededRandom(seed);
  const comparisons = comparisonsWith(random);
  return Array.from({ length: count }, () => {
    const filter = pickWith(random, FORMS).replaceAll('X', () => pickWith(random, comparisons)());
    return `filter=${filter}&${randomOrder(random)}`;
  });
}

/** Each filters by a custom field or by `blocked`, or sorts by a custom field, or both. Half have another comparison too. */
export function planningShapes(seed, count) {
  const random = seededRandom(seed);
  const pick = (choices) => pickWith(random, choices);
  const others = comparisonsWith(random);
  const keys = ['stage', 'budget', 'billable', 'client', 'deadline'];
  const operator = () => pick(['=', '!=', '<', '>=']);
  const comparisons = [
    () => pick(['blocked', 'blocked', 'not blocked']),
    () => `fields.stage ${operator()} "${pick(STAGES)}"`,
    () => `fields.budget ${operator()} ${Math.round(10 ** (4 * random()))}`,
    () => pick(['fields.billable', 'not fields.billable', 'fields.billable = false']),
    () => `fields.client = "Client ${1 + zipf(random, CLIENTS - 1)}"`,
    () =>
      `fields.deadline ${operator()} ${pick(['today', 'this_month', `"${daysAgo(Math.floor(random() * DAYS))}"`])}`,
    () => `fields.${pick(keys)} ${pick(['=', '!='])} null`,
  ];
  return Array.from({ length: count }, () => {
    const uses = pick(['filter', 'sort', 'both']);
    const parts = uses === 'sort' ? [] : [pick(comparisons)()];
    if (random() < 0.5) parts.push(random() < 0.5 ? 'not completed' : pick(others)());
    const byField = `sort=${pick(['', '-'])}field${pick(['', '', '', ',due', ',-priority'])}&sort_field=${pick(keys)}`;
    return `filter=${parts.join(' and ')}&${uses === 'filter' ? randomOrder(random) : byField}`;
  });
}
