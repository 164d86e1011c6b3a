// The sources that must join, unpack or parse the most, at two sizes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { workbookOf } from '../support/archives.ts';
import { peakMemory, seconds, withRig } from './rig.ts';
import { seededRandom, taskText } from './text.ts';
import { freshService, round, transfer, withBystander } from './transfer-rig.ts';

const SIZES = (process.env.ROWS ?? '10000,100000').split(',').map(Number);

function tasksOf(count) {
  const random = seededRandom(7);
  return Array.from({ length: count }, (_, n) => ({
    n,
    ...taskText(random),
    isDone: random() < 0.4,
    due: new Date(Date.UTC(2026, 0, 1 + (n % 700), 9)),
  }));
}

/** One task in five is an item of a checklist, and one card in four has a comment. */
function trelloBoard(tasks) {
  const [cards, items] = [tasks.filter(({ n }) => n % 5 !== 4), tasks.filter(({ n }) => n % 5 === 4)];
  return JSON.stringify({
    name: 'Board',
    actions: items.map(({ n, title, due }) => ({
      type: 'commentCard',
      date: due,
      data: { text: title, card: { id: `c${n - 2}` } },
    })),
    cards: cards.map(({ n, title, description, isDone, due }) => ({
      id: `c${n}`,
      name: title,
      desc: description ?? '',
      idList: `l${n % 8}`,
      pos: n,
      due,
      dueComplete: isDone,
      labels: [{ name: `label${n % 20}` }],
    })),
    lists: Array.from({ length: 8 }, (_, n) => ({ id: `l${n}`, name: `List ${n}`, pos: n })),
    checklists: items.map(({ n, title }) => ({
      idCard: `c${n - 1}`,
      checkItems: [{ name: title, state: 'incomplete' }],
    })),
  });
}

const workbook = (tasks) =>
  workbookOf({
    Tasks: [
      ['Task', 'Notes', 'Project', 'Due', 'Done', 'Hours'],
      ...tasks.map(({ n, title, description, isDone }) => [
        title,
        description,
        `Project ${n % 8}`,
        { date: 46_000 + (n % 700) },
        isDone,
        n % 9,
      ]),
    ],
  });

/** One task in ten repeats. */
function calendar(tasks) {
  const todos = tasks.map(({ n, title, description, isDone, due }) =>
    [
      'BEGIN:VTODO',
      `UID:${n}`,
      `SUMMARY:${title}`,
      `DESCRIPTION:${description ?? ''}`,
      `STATUS:${isDone ? 'COMPLETED' : 'NEEDS-ACTION'}`,
      `DUE;TZID=Europe/Berlin:${due.toISOString().replace(/[-:]|\..*/g, '')}`,
      ...(n % 10 === 0 ? ['RRULE:FREQ=WEEKLY'] : []),
      'END:VTODO\r\n',
    ].join('\r\n'),
  );
  return `BEGIN:VCALENDAR\r\n${todos.join('')}END:VCALENDAR\r\n`;
}

/** A workbook is read by a child process. */
function watchChildren(pid) {
  let peak = 0;
  const timer = setInterval(() => {
    try {
      const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
      peak = Math.max(peak, ...children.map(peakMemory));
    } catch {
      // It has just ended.
    }
  }, 50);
  return () => {
    clearInterval(timer);
    return peak;
  };
}

await withRig(async (rig) => {
  const results = [];
  for (const write of [trelloBoard, workbook, calendar]) {
    for (const tasks of SIZES) {
      const file = Buffer.from(await write(tasksOf(tasks)));
      const service = await freshService(rig);
      const figures = await withBystander(service, async () => {
        const peakOfChildren = watchChildren(service.child.pid);
        const time = await seconds(() => transfer(service, 'POST', '/tasks/import', [file]));
        assert.equal((await service.user.read('/tasks/stats')).total, tasks);
        return {
          'import s': round(time),
          'peak MB': peakMemory(service.child.pid),
          "child's MB": peakOfChildren(),
        };
      });
      results.push({ source: write.name, tasks, 'file MB': round(file.length / 2 ** 20), ...figures });
      await service.stop();
    }
  }
  console.table(results);
});
