// Three years of one team's tasks. Every size has the same people, projects and tags, and differs only in density.
import { DAY_MS } from '../../../src/lib/time/zones.ts';
import { pickWith, seededRandom, teamText, zipf } from '../text.ts';

export const DAYS = 1095;
export const PEOPLE = 12;
export const SECTIONS = ['To do', 'Doing', 'Review', 'Done'];
export const TAGS = Array.from({ length: 50 }, (_, n) => `tag${n}`);
export const PRIORITIES = ['none', 'medium', 'high', 'low', 'urgent'];

const MIDNIGHT = Math.floor(Date.now() / DAY_MS) * DAY_MS;
const instantAt = (age) => new Date(MIDNIGHT - age * DAY_MS).toISOString();
export const daysAgo = (days) => instantAt(Math.floor(days)).slice(0, 10);

/** Three projects never end. The others start one after another, and last 2 to 10 months. Times are days ago. */
export const PROJECTS = Array.from({ length: 40 }, (_, n) => {
  const start = n < 3 ? DAYS : (DAYS * (40 - n)) / 37;
  const end = n < 3 ? 0 : start - 60 - ((n * 97) % 240);
  return { name: `Project ${n}`, start, end, archived: end > 90 };
});

function placeAt(random, age) {
  if (random() < 0.12) return { project: null, section: null };
  const running = PROJECTS.filter(({ start, end }) => start >= age && age >= end);
  const { name } = random() < 0.15 ? running[0] : pickWith(random, running);
  return { project: name, section: random() < 0.8 ? pickWith(random, SECTIONS) : null };
}

/** Half of the tasks are due, mostly soon after they were written. One in four of those has a time. */
function dueAt(random, age) {
  const day = daysAgo(age - 90 * random() ** 3);
  const kind = random();
  const hour = String(7 + Math.floor(random() * 11)).padStart(2, '0');
  return { due_date: kind < 0.375 ? day : null, due_at: kind > 0.875 ? `${day}T${hour}:30:00Z` : null };
}

/** Most tasks are done within weeks, and one in 16 never is. */
function historyAt(random, age) {
  const finished = age - 120 * random() ** 3;
  const completed = random() > 1 / 16 && finished > 0;
  return {
    completed,
    created_at: instantAt(age),
    updated_at: instantAt(completed ? finished : age * (1 - random() ** 5)),
    completed_at: completed ? instantAt(finished) : null,
  };
}

/** Rows with the columns of an export, oldest first. `usernames` has the busiest person first. */
export function* teamTasks(size, usernames) {
  const random = seededRandom(size);
  let parent = null;
  for (let n = 0; n < size; n++) {
    const age = DAYS * (1 - n / size);
    const isSubtask = parent && random() < 0.12;
    const task = {
      id: `task-${n}`,
      parent_id: isSubtask ? parent.id : null,
      ...teamText(random),
      ...(isSubtask ? { project: parent.project, section: parent.section } : placeAt(random, age)),
      ...dueAt(random, age),
      ...historyAt(random, age),
      priority: PRIORITIES[zipf(random, PRIORITIES.length)],
      tags: [...new Set(Array.from({ length: zipf(random, 4) }, () => TAGS[zipf(random, TAGS.length)]))],
      assignee: random() < 0.7 ? usernames[zipf(random, usernames.length)] : null,
      project_id: null,
      metadata: {},
    };
    if (!isSubtask) parent = task;
    yield task;
  }
}
