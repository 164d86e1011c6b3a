// The first step of a write: reads every row that its commands name, in one round trip.

import assert from 'node:assert';
import type { Expression } from 'kysely';
import type { CustomField } from '../../../filter/fields.ts';
import { notFound } from '../../../lib/errors.ts';
import { objectOf } from '../../../lib/objects.ts';
import { type Membership, NO_MEMBERSHIP, Rights } from '../../../platform/access/rights.ts';
import type { Database } from '../../../platform/db/database.ts';
import { anyOf, fence, literal, unionAll, unnest } from '../../../platform/db/expressions.ts';
import { selectTakenIds } from '../../../platform/workspace/client-ids.ts';
import type { QueryScope } from '../../../platform/workspace/scope.ts';
import { queryPerWorkspace } from '../../../platform/workspace/scoped-queries.ts';
import { selectMembership } from '../../../platform/workspace/sight.ts';
import { NEXT_VERSION } from '../../../platform/workspace/stamps.ts';
import type { Write, WriteContext } from '../../../platform/workspace/write.ts';
import { selectCustomFields } from '../custom-fields.ts';
import { REFERENCE_FIELDS, type ReferenceField, TASK_COLUMNS, TASK_FIELDS, type Task } from '../fields.ts';

export type References = Partial<Pick<Task, ReferenceField>>;

const namesTasks = (field: ReferenceField) => TASK_FIELDS[field].references.noun === 'task';

/** What a command must know in order to decide. */
export interface Needs {
  taskIds?: string[];
  /** Ids that a client chose for new objects. */
  newIds?: string[];
  /** Inputs whose fields may name a project, a section, other tasks or a member. */
  references?: References[];
  tagNames?: string[];
  fieldKeys?: string[];
  /** Tasks that get more tags, so that their present ones must be sorted among those. */
  retaggedIds?: string[];
  /** Tasks that may change their project, so that their parents and assignees must be known. */
  movingIds?: string[];
}

/**
 * The rows of one workspace, hidden ones too, so a method that gives any to a command takes its writer. Each command of
 * a batch sees them as the commands before it left them.
 */
export class LoadedRows {
  readonly tasks = new Map<string, { task: Task; nextVersion: number }>();
  readonly takenIds = new Set<string>();
  /** By field and id: the project that the row is, or is in. */
  readonly referenced = new Map<string, string | null>();
  /** Of those who are named as assignees, or are assigned a moving task. */
  readonly memberships = new Map<string, Membership>();
  /** The custom fields among the needs, by key. */
  readonly fields = new Map<string, CustomField>();
  /** For each tag name in the needs, the form that all its spellings share. */
  readonly foldedNames = new Map<string, string>();
  /** The existing tags' names, by their folded form. */
  readonly tags = new Map<string, string>();
  /** Only PostgreSQL sorts names. Node's order would follow its own ICU, and the locale that it runs under. */
  readonly tagRanks = new Map<string, number>();

  getTask({ rights }: WriteContext, id: string) {
    const row = this.tasks.get(id);
    if (!row || !rights.sees(row.task.project_id)) throw notFound('task', id);
    return row;
  }

  /** The project of what a field names: null if it has none, and undefined if there is no such thing. */
  projectOf(field: ReferenceField, id: string | null | undefined): string | null | undefined {
    const loaded = namesTasks(field) ? this.tasks.get(id ?? '') : undefined;
    return loaded ? loaded.task.project_id : this.referenced.get(field + id);
  }

  /** The returned function says whether a field may name an id. Tasks that are stored together may name each other. */
  referenceCheck({ rights }: WriteContext, storedTogether: { id?: string }[]) {
    const newIds = new Set(storedTogether.map(({ id }) => id));
    return (field: ReferenceField, id: string) => {
      const projectId = this.projectOf(field, id);
      if (projectId === undefined) return namesTasks(field) && newIds.has(id);
      return field === 'assignee_id' || rights.sees(projectId);
    };
  }

  /** Whether a user could be assigned a task in this project. */
  isSeenBy({ rights }: WriteContext, userId: string, projectId: string | null): boolean {
    return new Rights(this.memberships.get(userId) ?? NO_MEMBERSHIP, rights.privateIds).sees(projectId);
  }

  fold(tagName: string): string {
    const folded = this.foldedNames.get(tagName);
    assert(folded !== undefined, 'a command must list each tag name in its needs');
    return folded;
  }

  /** The tag's own spelling, if the name stands for one. */
  tagNamed(name: string): string | undefined {
    return this.tags.get(this.fold(name));
  }

  projectOfSection({ section_id }: References): string | undefined {
    return this.projectOf('section_id', section_id) ?? undefined;
  }
}

/** One index lookup for each id. */
const tasksWithIds = (scope: QueryScope, ids: Expression<string[]>) =>
  scope.db
    .selectFrom(unnest('wanted', { task_id: ['uuid', ids] }))
    .crossJoinLateral((eb) =>
      scope.rows('tasks').selectAll().where('id', '=', eb.ref('wanted.task_id')).$call(fence).as('task'),
    );

const selectTasks = queryPerWorkspace<'ids'>({ ids: 'uuid[]' })((scope, arg) =>
  tasksWithIds(scope, arg('ids')).select(TASK_COLUMNS).select(NEXT_VERSION.as('nextVersion')),
);

const selectTaken = queryPerWorkspace<'ids'>({ ids: 'uuid[]' })((scope, arg) =>
  selectTakenIds(scope, arg('ids')),
);

const selectReferenced = queryPerWorkspace<ReferenceField>(objectOf(REFERENCE_FIELDS, () => 'uuid[]'))(
  (scope, arg) => {
    const ofEachField = REFERENCE_FIELDS.map((field) =>
      scope.db
        .selectFrom(unnest('named', { id: ['uuid', arg(field)] }))
        .crossJoinLateral((eb) =>
          eb
            .selectFrom(TASK_FIELDS[field].references.rows(scope).as('allowed'))
            .selectAll('allowed')
            .whereRef('allowed.id', '=', 'named.id')
            .$call(fence)
            .as('known'),
        )
        .select([literal(field).as('field'), 'known.id', 'known.project_id']),
    );
    return scope.db.selectFrom(unionAll(ofEachField).as('known')).selectAll();
  },
);

/** The parents of the tasks that may move. */
const selectParents = queryPerWorkspace<'ids'>({ ids: 'uuid[]' })((scope, arg) =>
  tasksWithIds(scope, arg('ids')).select(({ ref }) => [
    'task.parent_id',
    scope.rows('tasks').select('project_id').where('id', '=', ref('task.parent_id')).as('project_id'),
  ]),
);

/** Once for each user who is named as an assignee, or is assigned a task that may move. */
const selectAssignees = queryPerWorkspace<'userIds' | 'taskIds'>({ userIds: 'uuid[]', taskIds: 'uuid[]' })(
  (scope, arg) => {
    const named = scope.db
      .selectFrom(unnest('named', { user_id: ['uuid', arg('userIds')] }))
      .select('user_id');
    const users = tasksWithIds(scope, arg('taskIds')).select('assignee_id as user_id').union(named);
    return scope.db
      .selectFrom(users.as('assignees'))
      .select(({ ref }) => [
        'user_id',
        selectMembership(scope.workspaceId, ref('assignees.user_id')).as('membership'),
      ]);
  },
);

/** A row for each name, with its tag's own spelling if there is one, in the order in which tags are shown. */
const selectTags = queryPerWorkspace<'names' | 'taskIds'>({ names: 'text[]', taskIds: 'uuid[]' })(
  (scope, arg) => {
    const present = tasksWithIds(scope, arg('taskIds')).select(({ fn }) =>
      fn<string>('unnest', ['tags']).as('given'),
    );
    const names = scope.db
      .selectFrom(unnest('names', { given: ['text', arg('names')] }))
      .select('given')
      .union(present);
    const folded = scope.db
      .selectFrom(names.as('names'))
      .select(({ fn }) => ['given', fn<string>('fold_tag', ['given']).as('folded')])
      .$call(fence);
    return scope.db
      .selectFrom(folded.as('folded'))
      .leftJoinLateral(
        (eb) =>
          scope
            .rows('tags')
            .select('name')
            .where('folded_name', '=', eb.ref('folded.folded'))
            .$call(fence)
            .as('tag'),
        (join) => join.onTrue(),
      )
      .select(['given', 'folded.folded', 'name'])
      .orderBy(({ fn }) => fn.coalesce('name', 'given'));
  },
);

const selectFields = queryPerWorkspace<'keys'>({ keys: 'text[]' })((scope, arg) =>
  selectCustomFields(scope).where('key', '=', anyOf(arg('keys'))),
);

/** Gives the rows of each workspace. The statements are all sent before this first waits. */
export async function load(tx: Database, needs: Map<string, Needs[]>): Promise<Map<string, LoadedRows>> {
  const argsOf = <Args>(pickFrom: (needs: Needs[]) => Args) =>
    Array.from(needs, ([workspaceId, each]) => ({ workspaceId, args: pickFrom(each) }));
  const all = (needs: Needs[], kind: Exclude<keyof Needs, 'references'>) =>
    distinct(needs.flatMap((each) => each[kind] ?? []));
  const named = (needs: Needs[], field: ReferenceField) =>
    distinct(needs.flatMap(({ references = [] }) => references.flatMap((input) => input[field] ?? [])));

  const [tasks, taken, referenced, parents, assignees, tags, fields] = await Promise.all([
    selectTasks(
      tx,
      argsOf((needs) => ({ ids: all(needs, 'taskIds') })),
    ),
    selectTaken(
      tx,
      argsOf((needs) => ({ ids: all(needs, 'newIds') })),
    ),
    selectReferenced(
      tx,
      argsOf((needs) =>
        objectOf<Record<ReferenceField, string[]>>(REFERENCE_FIELDS, (field) => named(needs, field)),
      ),
    ),
    selectParents(
      tx,
      argsOf((needs) => ({ ids: all(needs, 'movingIds') })),
    ),
    selectAssignees(
      tx,
      argsOf((needs) => ({ taskIds: all(needs, 'movingIds'), userIds: named(needs, 'assignee_id') })),
    ),
    selectTags(
      tx,
      argsOf((needs) => ({ names: all(needs, 'tagNames'), taskIds: all(needs, 'retaggedIds') })),
    ),
    selectFields(
      tx,
      argsOf((needs) => ({ keys: all(needs, 'fieldKeys') })),
    ),
  ]);

  const loaded = new Map<string, LoadedRows>();
  for (const workspaceId of needs.keys()) {
    const rows = new LoadedRows();
    for (const { nextVersion, ...task } of tasks(workspaceId)) rows.tasks.set(task.id, { task, nextVersion });
    for (const { id } of taken(workspaceId)) rows.takenIds.add(id);
    for (const { field, id, project_id } of referenced(workspaceId))
      rows.referenced.set(field + id, project_id);
    for (const { parent_id, project_id } of parents(workspaceId))
      if (parent_id) rows.referenced.set(`parent_id${parent_id}`, project_id);
    for (const { user_id, membership } of assignees(workspaceId))
      if (user_id && membership) rows.memberships.set(user_id, membership);
    for (const [rank, { given, folded, name }] of tags(workspaceId).entries()) {
      rows.foldedNames.set(given, folded).set(name ?? given, folded);
      rows.tagRanks.set(name ?? given, rank);
      if (name !== null) rows.tags.set(folded, name);
    }
    for (const field of fields(workspaceId)) rows.fields.set(field.key, field);
    loaded.set(workspaceId, rows);
  }
  return loaded;
}

/** For a plain write. */
export async function loadFor({ tx, workspaceId }: Write, needs: Needs): Promise<LoadedRows> {
  const [rows] = (await load(tx, new Map([[workspaceId, [needs]]]))).values();
  assert(rows);
  return rows;
}

const distinct = (values: string[]) => [...new Set(values)];
