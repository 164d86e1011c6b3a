// What a list must return, said as plainly as possible, with nothing borrowed from the service.

const fold = (text) =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/([a-z])\p{M}+/gu, '$1')
    .normalize('NFC');

export function matches(task, { completed, search }) {
  return (
    (completed === undefined || task.completed === completed) &&
    (!search || [task.title, task.description ?? ''].some((text) => fold(text).includes(fold(search))))
  );
}

const plain = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const dictionary = new Intl.Collator('und');

function compareBy(key, a, b) {
  if (key === 'title') return dictionary.compare(a.title, b.title) || plain(a.title, b.title);
  return plain(a[key], b[key]);
}

/** `sort` is a list of keys, each with a minus sign if it descends. */
export function sorted(tasks, sort) {
  const keys = sort.map((key) => [key.replace('-', ''), key.startsWith('-') ? -1 : 1]);
  const lastSign = keys.at(-1)[1];
  if (keys.every(([key]) => key === 'completed')) keys.push(['created_at', lastSign]);
  keys.push(['id', lastSign]);
  return tasks.toSorted((a, b) =>
    keys.reduce((order, [key, sign]) => order || sign * compareBy(key, a, b), 0),
  );
}
