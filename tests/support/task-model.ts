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
    .normalize('NFD')
    .replace(/([a-z])\p{M}+/gu, '$1')
    .normalize('NFC');

export function matches(task, { tz = 'UTC', tag_mode = 'all', ...filters }) {
  const time = (value) => Date.parse(value.length === 10 ? `${value}T00:00${OFFSETS[tz]}` : value);
  const due = task.due_at ?? task.due_date;
  const has = (name) => task.tags.some((own) => own.toLowerCase() === name.toLowerCase());
  const late = task.due_date
    ? time(task.due_date) + 86_400_000 <= Date.now()
    : due !== null && time(due) < Date.now();
  const rules = {
    search: (term) => [task.title, task.description ?? ''].some((text) => fold(text).includes(fold(term))),
    tag: (names) => (tag_mode === 'all' ? names.every(has) : names.some(has)),
    not_tag: (names) => !names.some(has),
    priority: (priorities) => priorities.includes(task.priority),
    top_level: (wanted) => (task.parent_id === null) === wanted,
    created_from: (bound) => time(task.created_at) >= time(bound),
    created_before: (bound) => time(task.created_at) < time(bound),
    updated_from: (bound) => time(task.updated_at) >= time(bound),
    due_from: (bound) => due !== null && time(due) >= time(bound),
    due_before: (bound) => due !== null && time(due) < time(bound),
    overdue: (wanted) => (!task.completed && late) === wanted,
  };
  return Object.entries(filters).every(
    ([name, value]) => value === undefined || (rules[name]?.(value) ?? task[name] === value),
  );
}

const plain = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const dictionary = new Intl.Collator('und');

function compareBy(key, sign, a, b) {
  if (key === 'title') return sign * (dictionary.compare(a.title, b.title) || plain(a.title, b.title));
  if (key === 'priority') return sign * (PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority));
  if (key !== 'due') return sign * plain(a[key], b[key]);
  const [first, second] = [a.due_at ?? a.due_date, b.due_at ?? b.due_date];
  return first && second ? sign * (Date.parse(first) - Date.parse(second)) : plain(!first, !second);
}

/** `sort` is a list of keys, each with a minus sign if it descends. */
export function sorted(tasks, sort) {
  const keys = sort.map((key) => [key.replace('-', ''), key.startsWith('-') ? -1 : 1]);
  const lastSign = keys.at(-1)[1];
  if (keys.every(([key]) => key === 'completed' || key === 'priority')) keys.push(['created_at', lastSign]);
  keys.push(['id', lastSign]);
  return tasks.toSorted((a, b) =>
    keys.reduce((order, [key, sign]) => order || compareBy(key, sign, a, b), 0),
  );
}
