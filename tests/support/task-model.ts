// What a list must return, said as plainly as possible, with nothing borrowed from the service.

export const PRIORITIES = ['none', 'low', 'medium', 'high', 'urgent'];

/** The zones that the model knows, with their offsets in the February that the tests play in. */
export const OFFSETS = {
  UTC: 'Z',
  'America/New_York': '-05:00',
  'Asia/Kathmandu': '+05:45',
  'Pacific/Kiritimati': '+14:00',
};

const fold = (text) =>
  text
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .normalize('NFD')
    .replace(/([a-z])\p{M}+/gu, '$1')
    .normalize('NFC');

const foldLoosely = (text) =>
  fold(text.normalize('NFKC'))
    .normalize('NFD')
    .replace(/(\p{Script=Greek})\p{M}+/gu, '$1')
    .normalize('NFC')
    .replaceAll('’', "'")
    .replaceAll('–', '-')
    .replace(/\s+/g, ' ');

/** Every second piece lies between quotes, if another quote follows it. */
const partsOf = (typed) =>
  foldLoosely(typed)
    .split(/["“”]/)
    .flatMap((piece, n, all) => (n % 2 && n < all.length - 1 ? piece.trim() : piece.split(' ')));

export const hasWords = (texts, typed) =>
  partsOf(typed).every((part) => texts.some((text) => foldLoosely(text).includes(part)));

const calendars = new Map();

/** The day on which a task is due in a zone, or null. */
function dueDay({ due_at, due_date }, timeZone) {
  if (!calendars.has(timeZone)) calendars.set(timeZone, new Intl.DateTimeFormat('sv', { timeZone }));
  return due_at ? calendars.get(timeZone).format(new Date(due_at)) : due_date;
}

function hasPart(task, part) {
  if (part === 'due') return Boolean(task.due_at ?? task.due_date);
  const value = part in task ? task[part] : task[`${part}_id`];
  return value !== null && value.length !== 0;
}

/** `archived` has the ids of the archived projects. */
export function matches(task, { tz = 'UTC', tag_mode = 'all', ...filters }, archived = []) {
  function time(value) {
    if (value.length === 10) return Date.parse(`${value}T00:00${OFFSETS[tz]}`);
    return Date.parse(/Z$|[+ -]\d\d:\d\d$/.test(value) ? value.replace(' ', '+') : value + OFFSETS[tz]);
  }
  const from = (value) => (bound) => value !== null && time(value) >= time(bound);
  const before = (value) => (bound) => value !== null && time(value) < time(bound);
  const due = task.due_at ?? task.due_date;
  const texts = [task.title, task.description ?? ''];
  const has = (name) => task.tags.some((own) => own.toLowerCase() === name.toLowerCase());
  const late = task.due_date
    ? time(task.due_date) + 86_400_000 <= Date.now()
    : due !== null && time(due) < Date.now();
  const rules = {
    search: (term) => texts.some((text) => fold(text).includes(fold(term))),
    q: (typed) => hasWords(texts, typed),
    has: (parts) => parts.every((part) => hasPart(task, part)),
    lacks: (parts) => !parts.some((part) => hasPart(task, part)),
    ids: (ids) => ids.includes(task.id),
    tag: (names) => (tag_mode === 'all' ? names.every(has) : names.some(has)),
    not_tag: (names) => !names.some(has),
    priority: (priorities) => priorities.includes(task.priority),
    project_ids: (ids) => ids.includes(task.project_id),
    project_archived: (wanted) => archived.includes(task.project_id) === wanted,
    assignee_ids: (ids) => ids.includes(task.assignee_id),
    top_level: (wanted) => (task.parent_id === null) === wanted,
    created_from: from(task.created_at),
    created_before: before(task.created_at),
    updated_from: from(task.updated_at),
    updated_before: before(task.updated_at),
    completed_from: from(task.completed_at),
    completed_before: before(task.completed_at),
    due_from: from(due),
    due_before: before(due),
    overdue: (wanted) => (!task.completed && late) === wanted,
  };
  return Object.entries(filters).every(
    ([name, value]) => value === undefined || (rules[name]?.(value) ?? task[name] === value),
  );
}

const plain = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const dictionary = new Intl.Collator('und');

/** A number and a text. A task's `choices` has the values of each select and boolean field, in order. */
function fieldValue({ fields, choices }, key) {
  const value = fields[key];
  if (value === undefined) return null;
  if (choices[key]) return [choices[key].indexOf(value), ''];
  return typeof value === 'number' ? [value, ''] : [0, value];
}

/** Null for a task that goes last in both directions. */
function sortValue(task, key, tz, field) {
  if (key === 'field') return fieldValue(task, field);
  const due = task.due_at ?? task.due_date;
  if (key === 'priority') return PRIORITIES.indexOf(task.priority);
  if (key === 'due') return due && Date.parse(due);
  if (key === 'due_local') return due && `${dueDay(task, tz)} ${task.due_at ?? ''}`;
  return task[key];
}

function compareBy(key, sign, a, b) {
  if (a === null || b === null) return plain(a === null, b === null);
  if (key === 'field') return sign * plain(a[0], b[0]) || compareBy('title', sign, a[1], b[1]);
  return sign * ((key === 'title' && dictionary.compare(a, b)) || plain(a, b));
}

/** `sort` is a list of keys, each with a minus sign if it descends. */
export function sorted(tasks, sort, tz = 'UTC', field = undefined) {
  const keys = sort.map((key) => [key.replace('-', ''), key.startsWith('-') ? -1 : 1]);
  const lastSign = keys.at(-1)[1];
  if (keys.every(([key]) => /^(completed|priority|start_date|estimate_minutes|field)$/.test(key)))
    keys.push(['created_at', lastSign]);
  keys.push(['id', lastSign], ['workspace_id', lastSign]);
  return tasks
    .map((task) => ({ task, values: keys.map(([key]) => sortValue(task, key, tz, field)) }))
    .sort((a, b) =>
      keys.reduce((order, [key, sign], n) => order || compareBy(key, sign, a.values[n], b.values[n]), 0),
    )
    .map(({ task }) => task);
}

/** The keys of the groups that a task is in. */
export function groupKeys(task, by, tz = 'UTC', field = undefined) {
  if (by === 'field') return [task.fields[field]?.toString() ?? null];
  if (by === 'tag') return task.tags.length > 0 ? task.tags : [null];
  if (by === 'due_day') return [dueDay(task, tz)];
  return [by === 'priority' ? task.priority : task[`${by}_id`]];
}

const PART_OF_FIELD = {
  tag: 'tags',
  project_id: 'project',
  section_id: 'section',
  assignee_id: 'assignee',
  parent_id: 'parent',
};

/** A comparison means what the parameter of the same kind does. */
function parameterOf({ field, op, value }) {
  if (op === 'exists') return { [value ? 'has' : 'lacks']: [PART_OF_FIELD[field] ?? field] };
  if (op === '>=' || op === '<')
    return { [`${field.replace('_at', '')}_${op === '<' ? 'before' : 'from'}`]: value };
  if (field === 'text') return { [op === '~' ? 'q' : 'search']: value };
  return { [field]: value };
}

export function matchesTree(task, filter, tz, archived) {
  const holds = (part) => matchesTree(task, part, tz, archived);
  if (filter.all) return filter.all.every(holds);
  if (filter.any) return filter.any.some(holds);
  if (filter.not) return !holds(filter.not);
  if (filter.field === 'due_day') return dueDay(task, tz) === filter.value;
  if (filter.op === 'in' && filter.field !== 'tag') return filter.value.includes(task[filter.field]);
  return matches(task, { tz, tag_mode: 'any', ...parameterOf(filter) }, archived);
}
