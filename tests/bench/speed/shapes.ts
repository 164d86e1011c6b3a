// Random queries over every filter and sort key of /v2/tasks. `{projects.3}` stands for the id of a team's fourth project.
import { DAYS, daysAgo, PEOPLE, PRIORITIES, PROJECTS, SECTIONS, TAGS } from '../team/tasks.ts';
import { COMMON_WORDS, pickWith, RARE_WORDS, seededRandom, VOCABULARY, zipf } from '../text.ts';

const SORT_KEYS = 'created_at updated_at completed_at title completed priority due due_local position'.split(
  ' ',
);
const PARTS = 'project section assignee due tags description recurrence reminders'.split(' ');
const ZONES = ['UTC', 'Europe/Berlin', 'America/Los_Angeles'];

/** Common, middling, rare, as short as two letters, or absent. */
export function randomWord(random) {
  const pick = (choices) => pickWith(random, choices);
  const [common, middling] = [pick(COMMON_WORDS), VOCABULARY[100 + Math.floor(random() * 900)]];
  return pick([common, middling, pick(RARE_WORDS), pick(['on', 'pl', 'qz']), 'zeppelin']);
}

function filtersWith(random) {
  const pick = (choices) => pickWith(random, choices);
  const below = (limit) => Math.floor(random() * limit);
  const several = (make, most) => Array.from({ length: 1 + below(most) }, make);
  const flag = (name) => () => `${name}=${random() < 0.5}`;
  const person = () => `{people.${zipf(random, PEOPLE)}}`;
  const project = () => `{projects.${below(PROJECTS.length)}}`;
  const tag = () => TAGS[zipf(random, TAGS.length)];
  const word = () => randomWord(random);
  const range = (name) => () => {
    const age = pick([below(DAYS), zipf(random, 90)]);
    const [from, before] = [
      `${name}_from=${daysAgo(age)}`,
      `${name}_before=${daysAgo(age - pick([1, 7, 30]))}`,
    ];
    return pick([from, before, `${from}&${before}`, `${from}&${before}`]);
  };
  return [
    flag('completed'),
    flag('top_level'),
    flag('overdue'),
    flag('project_archived'),
    ...['created', 'updated', 'completed', 'due'].map(range),
    () => `search=${word()}`,
    () => `q=${several(word, 2).join('+')}`,
    () => `has=${pick(PARTS)}`,
    () => `lacks=${pick(PARTS)}`,
    () => `ids=${several(() => `{pending.${below(50)}}`, 5)}`,
    () => `${several(() => `tag=${tag()}`, 2).join('&')}&tag_mode=${pick(['all', 'any'])}`,
    () => `not_tag=${tag()}`,
    () => `priority=${[...new Set(several(() => pick(PRIORITIES), 2))]}`,
    () => `project_id=${project()}`,
    () => `project_ids=${several(project, 4)}`,
    () => `section_id={sections.${below(PROJECTS.length * SECTIONS.length)}}`,
    () => `parent_id={parents.${below(20)}}`,
    () => `assignee_id=${person()}`,
    () => `assignee_ids=${several(person, 3)}`,
    () => `owner_id=${person()}`,
  ];
}

function distinct(random, choices, count) {
  const picked = new Set();
  while (picked.size < count) picked.add(pickWith(random, choices));
  return [...picked];
}

/** Three in four have one sort key, and the rest two or three. */
export function randomOrder(random) {
  const keys = distinct(random, SORT_KEYS, random() < 0.75 ? 1 : pickWith(random, [2, 2, 3]));
  const sort = keys.map((key) => pickWith(random, ['', '-']) + key);
  return `sort=${sort}&tz=${pickWith(random, ZONES)}`;
}

/** Each has 1 to 3 filters. */
export function randomShapes(seed, count) {
  const random = seededRandom(seed);
  const filters = filtersWith(random);
  return Array.from({ length: count }, () => {
    const parts = distinct(random, filters, pickWith(random, [1, 2, 3])).map((make) => make());
    return `${parts.join('&')}&${randomOrder(random)}`;
  });
}

export const queryFor = (shape, team) =>
  shape.replace(/\{(\w+)\.(\d+)\}/g, (_, kind, n) => team[kind][n % team[kind].length].id);
