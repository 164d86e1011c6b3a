import fc from 'fast-check';
import type { PortableTask } from '../../src/features/export/portable-task.ts';
import { INITIAL_VALUES, PLAIN_FIELDS } from '../../src/features/tasks/fields.ts';
import { pick } from '../../src/lib/objects.ts';

const PIECES = [
  ...[
    "'",
    "''",
    '=',
    '+',
    '-',
    '@',
    '＝',
    '\t',
    '\r',
    '\n',
    '\r\n',
    ' ',
    '\u00a0',
    '\ufeff',
    '\u2028',
    '\u001a',
  ],
  ...['"', ',', ';', '|', '\\', '\\N', '[', ']', '{', '}', '#', 'null', 'title', 'sep=;', '__proto__', '007'],
  ...['a', 'Word', 'é', 'e\u0301', '€', 'Тест', '会议', '😀', '\ufffd'],
];

const piece = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...PIECES) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
);

/** Storable text that file formats tend to damage, up to `maxLength` code points. It may be empty or blank. */
export const awkwardText = (maxLength: number): fc.Arbitrary<string> =>
  fc
    .array(piece, { maxLength: 8 })
    .map((pieces) => [...pieces.join('').replaceAll('\0', '')].slice(0, maxLength).join(''));

/** Like `awkwardText`, but never blank. */
export const awkwardName = (maxLength: number) => awkwardText(maxLength).filter((text) => /\S/.test(text));

const orNull = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { freq: 3 });

const instant = fc
  .date({
    min: new Date('0001-01-01T00:00:00Z'),
    max: new Date('9999-12-31T23:59:59.999Z'),
    noInvalidDate: true,
  })
  .map((date) => date.toISOString());

const position = fc.stringMatching(/^h[0-9A-Za-z]{8,12}$/);

const plain = { noNullPrototype: true };

export const portableTask: fc.Arbitrary<PortableTask> = fc
  .record({
    ref: fc.uuid(),
    parentRef: orNull(fc.uuid()),
    nextRef: orNull(fc.uuid()),
    blockerRefs: fc.uniqueArray(fc.uuid(), { maxLength: 2 }),
    start_date: orNull(instant.map((each) => each.slice(0, 10))),
    fields: fc.record({ note: awkwardName(500), budget: fc.integer() }, { ...plain, requiredKeys: [] }),
    title: awkwardName(500),
    description: orNull(awkwardText(20_000)),
    completed_at: orNull(instant),
    priority: fc.constantFrom('none', 'low', 'medium', 'high', 'urgent'),
    due: orNull(instant),
    allDay: fc.boolean(),
    tags: fc.uniqueArray(awkwardName(60), { maxLength: 4 }),
    project: orNull(
      fc.record(
        {
          ref: fc.uuid(),
          name: awkwardName(200),
          description: orNull(awkwardText(20_000)),
          color: orNull(fc.constant('#2e7d32')),
          archived: fc.boolean(),
          position,
        },
        plain,
      ),
    ),
    section: orNull(fc.record({ ref: fc.uuid(), name: awkwardName(200), position }, plain)),
    assignee: orNull(fc.constantFrom('ada', '-dash', '007')),
    metadata: fc
      .array(fc.tuple(awkwardText(100), awkwardText(2000)), { maxLength: 4 })
      .map((entries) => Object.fromEntries(entries)),
    position,
    created_at: instant,
    updated_at: instant,
    comments: fc.array(
      fc.record({ body: awkwardName(20_000), created_at: instant, updated_at: instant }, plain),
      {
        maxLength: 2,
      },
    ),
  })
  .map(({ due, allDay, ...task }) => ({
    // A field that is not drawn above keeps its initial value here. every-field.test.ts gives it another.
    ...pick(INITIAL_VALUES, PLAIN_FIELDS),
    ...task,
    section: task.project && task.section,
    completed: task.completed_at !== null,
    due_date: due && allDay ? due.slice(0, 10) : null,
    due_at: allDay ? null : due,
  }));
