// The last step of a write: stores what its commands decided.
import { type Insertable, type Selectable, sql } from 'kysely';
import type { Comments, Tags, Tasks } from '../../../../generated/tables.ts';
import { newId } from '../../../lib/ids.ts';
import type { Database } from '../../../platform/db/database.ts';
import { jsonRows } from '../../../platform/db/json.ts';
import { rowsStatement } from '../../../platform/db/prepared.ts';
import { creationStamp } from '../../../platform/workspace/stamps.ts';
import type { Write, WriteContext } from '../../../platform/workspace/write.ts';
import { historyRows, insertHistory, type NewEntry } from '../../history/record.ts';
import { TASK_COLUMNS, type Task } from '../fields.ts';
import type { Changes } from './decide.ts';
import { creationEntry, editEntry } from './task.ts';

/** A task, with the columns that the API does not show. One that is left out is stored as null. */
type StoredTask = Task & Partial<Pick<Tasks, 'source_id' | 'is_untouched_copy' | 'copy_id'>>;
type Row = StoredTask & { revision: number };

const COLUMNS = [...TASK_COLUMNS, 'source_id', 'is_untouched_copy', 'copy_id', 'revision'] as const;
const FIXED_COLUMNS: (typeof COLUMNS)[number][] = [
  'id',
  'workspace_id',
  'owner_id',
  'source_id',
  'created_at',
];
const CHANGING_COLUMNS = COLUMNS.filter((column) => !FIXED_COLUMNS.includes(column) && column !== 'copy_id');

const insertRows = rowsStatement<Row>((db, json) =>
  db
    .insertInto('tasks')
    .columns(COLUMNS)
    .expression(db.selectFrom(jsonRows('tasks', json).as('given')).select(COLUMNS)),
);

/** This also removes their mark as untouched copies: see `MARKS` in ../series/links.ts. */
const updateRows = rowsStatement<Row>((db, json) => {
  const update = db
    .updateTable('tasks')
    .from(jsonRows('tasks', json).as('given'))
    .whereRef('tasks.workspace_id', '=', 'given.workspace_id')
    .whereRef('tasks.id', '=', 'given.id')
    // A recurring subtask that gets another parent or recurrence is a series of its own, whatever copy it has.
    .set('copy_id', (eb) => {
      const isSame = (column: 'parent_id' | 'recurrence') =>
        eb(`tasks.${column}`, 'is not distinct from', eb.ref(`given.${column}`));
      return eb
        .case()
        .when(isSame('parent_id').and(isSame('recurrence')))
        .then(eb.ref('tasks.copy_id'))
        .end();
    });
  return CHANGING_COLUMNS.reduce(
    (query, column) => query.set(column, (eb) => eb.ref(`given.${column}`)),
    update,
  );
});

const insertTags = rowsStatement<Insertable<Tags>>((db, json) => {
  const columns = ['workspace_id', 'id', 'name', 'revision', 'created_at', 'updated_at'] as const;
  return db
    .insertInto('tags')
    .columns(columns)
    .expression(db.selectFrom(jsonRows('tags', json).as('given')).select(columns));
});

const insertComments = rowsStatement<Selectable<Comments>>((db, json) =>
  db.insertInto('comments').expression(db.selectFrom(jsonRows('comments', json).as('given')).selectAll()),
);

const rowOf = ({ revision }: WriteContext, task: StoredTask): Row => Object.assign({}, task, { revision });

export interface DecidedWrite {
  write: WriteContext;
  changes: Changes;
}

/** Stores the writes, in their order, with one statement for each table. All go out with the next query or the commit. */
export async function store(tx: Database, writes: DecidedWrite[]): Promise<void> {
  const gather = <Row>(rowsOf: (changes: Changes, write: WriteContext) => Row[]) =>
    writes.flatMap(({ changes, write }) => rowsOf(changes, write));
  const edits = gather(({ edited }, write) => edited.map(({ after }) => rowOf(write, after)));
  // A statement can update a row only once, so a task that was edited several times gets its last state.
  const lastEdits = new Map(edits.map((row) => [row.workspace_id + row.id, row]));

  await insertTags(
    tx,
    gather(({ newTags }, write) => Array.from(newTags.values(), (name) => tagRow(write, name))),
  );
  await insertRows(
    tx,
    gather(({ created }, write) => created.map((task) => rowOf(write, task))),
  );
  await updateRows(tx, [...lastEdits.values()]);
  await insertComments(
    tx,
    gather(({ comments }, { revision }) => comments.map((comment) => ({ ...comment, revision }))),
  );
  await insertHistory(
    tx,
    gather((changes, write) => historyRows(write, entriesOf(changes))),
  );
}

const tagRow = (write: WriteContext, name: string) => ({ id: newId(), name, ...creationStamp(write) });

const entriesOf = ({ created, edited, comments }: Changes): NewEntry[] => [
  ...created.map(creationEntry),
  ...edited.map(({ before, after }) => editEntry(before, after)),
  ...comments.map(({ id, task_id }): NewEntry => ({ action: 'comment.created', task_id, comment_id: id })),
];

// These are for tasks that no command made, such as restored ones. The caller records their history.

export const insertTasks = (write: Write, tasks: StoredTask[]) =>
  insertRows(
    write.tx,
    tasks.map((task) => rowOf(write, task)),
  );

/** For any number of tasks, a chunk of ids at a time. Parents must come in no later chunk than their subtasks. */
export async function insertTrees(
  write: Write,
  chunks: string[][],
  tasksFor: (ids: string[]) => Promise<StoredTask[]>,
): Promise<void> {
  for (const [index, ids] of chunks.entries()) {
    // The table may have seemed empty without these, and each parent would then be looked for among all tasks.
    if (index === 1) await sql`analyze (skip_locked) tasks (workspace_id)`.execute(write.tx);
    await insertTasks(write, await tasksFor(ids));
  }
}

export const updateTasks = (write: Write, tasks: StoredTask[]) =>
  updateRows(
    write.tx,
    tasks.map((task) => rowOf(write, task)),
  );

/** The names must be of distinct tags that do not exist yet. */
export const createTags = (write: Write, names: readonly string[]) =>
  insertTags(
    write.tx,
    names.map((name) => tagRow(write, name)),
  );
