import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import type { PortableTask } from '../../../src/features/export/portable-task.ts';
import { WRITERS } from '../../../src/features/export/writers.ts';
import { Problem } from '../../../src/platform/http/problem.ts';
import { portableTask } from '../../support/portable-task.ts';
import { read } from './fixtures/read-file.ts';

const seed = Number(process.env.SEED ?? 20260305);
const someTasks = fc.array(portableTask, { maxLength: 6 });

const writers = { csv: await WRITERS.csv.open(), jsonl: await WRITERS.jsonl.open() };
const write = (format: keyof typeof writers, tasks: PortableTask[]) =>
  writers[format].header + writers[format].render(tasks);

const asCsvCarries = (task: PortableTask): PortableTask => ({
  ...task,
  comments: [],
  project: task.project && {
    ...task.project,
    description: null,
    archived: false,
  },
});

async function readsBack(tasks: PortableTask[]): Promise<void> {
  assert.deepEqual((await read(write('csv', tasks))).tasks, tasks.map(asCsvCarries));
  const lines = write('jsonl', tasks);
  assert.deepEqual((await read(lines)).tasks, tasks);
  const data = lines.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
  assert.deepEqual((await read(JSON.stringify(data))).tasks, tasks);
  assert.deepEqual((await read(JSON.stringify({ data }, null, 2))).tasks, tasks);
}

t.test('what is written reads back, text for text', async (t) => {
  await t.resolves(fc.assert(fc.asyncProperty(someTasks, readsBack), { seed, numRuns: 150 }));
  await t.resolves(readsBack([]), 'with no tasks');
  await t.resolves(readsBack(fc.sample(portableTask, { seed, numRuns: 2000 })), 'across many chunks');
});

/** It has no milliseconds, no control characters, and no time at which a comment was edited. */
function asCalendarCarries(task: PortableTask): PortableTask {
  const text = (given) =>
    given?.replace(/\r\n?/g, '\n').replace(/(?![\t\n\x80-\x9f])\p{Cc}/gu, '\ufffd') ?? null;
  const time = (instant) => instant?.replace(/\.\d+/, '.000') ?? null;
  return {
    ...task,
    title: text(task.title),
    description: text(task.description),
    tags: [...new Set(task.tags.map(text))],
    ...Object.fromEntries(
      ['due_at', 'created_at', 'updated_at', 'completed_at'].map((name) => [name, time(task[name])]),
    ),
    comments: task.comments.map(({ body, created_at }) => ({
      body: text(body),
      created_at: time(created_at),
      updated_at: null,
    })),
  };
}

t.test('so does iCalendar, in lines of 75 bytes that no text can break', async (t) => {
  const property = fc.asyncProperty(someTasks, async (tasks) => {
    const { header, render, footer } = await WRITERS.ics.open('Asia/Tokyo');
    const file = header + render(tasks) + footer;
    assert.deepEqual((await read(file)).tasks, tasks.map(asCalendarCarries));
    assert.deepEqual(
      file.split('\r\n').filter((line) => Buffer.byteLength(line) > 75 || /[\r\n]/.test(line)),
      [],
    );
  });
  await t.resolves(fc.assert(property, { seed, numRuns: 150 }));
});

t.test('no cell of a CSV export starts a formula', async (t) => {
  const csv = write('csv', fc.sample(portableTask, { seed, numRuns: 500 }));
  const cells = csv.match(/"(?:[^"]|"")*"|[^,\r\n]+/g) ?? [];
  t.strictSame(
    cells.filter((cell) => /^"?[=+\-@\t\r]/.test(cell)),
    [],
  );
});

t.test('a damaged file is read or refused, and never crashes the reader', async (t) => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(20),
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom('', '"', '[', '}', '\n'),
  );
  const property = fc.asyncProperty(
    someTasks,
    fc.nat(2),
    damage,
    async (tasks, form, [place, length, bytes, text]) => {
      const file = Buffer.from(form === 2 ? JSON.stringify({ tasks }) : write(form ? 'csv' : 'jsonl', tasks));
      const at = place % (file.length + 1);
      const damaged = Buffer.concat([
        file.subarray(0, at),
        bytes,
        Buffer.from(text),
        file.subarray(at + length),
      ]);
      await read(damaged).catch((error: unknown) => assert.ok(error instanceof Problem, String(error)));
    },
  );
  await t.resolves(fc.assert(property, { seed, numRuns: 400 }));
});
