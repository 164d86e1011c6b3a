import {
  type AliasableExpression,
  type Expression,
  type ExpressionBuilder,
  type Selectable,
  sql,
} from 'kysely';
import { jsonBuildObject, jsonObjectFrom } from 'kysely/helpers/postgres';
import type { DB, Tasks } from '../../../generated/tables.ts';
import { arrayOf, literal } from '../../platform/db/expressions.ts';
import type { QueryScope, Scope } from '../../platform/workspace/scope.ts';
import { PLAIN_FIELDS, type ReferenceField } from '../tasks/fields.ts';
import { sortExpressions, sortedBy } from '../tasks/list/order.ts';
import type { PlannerInput } from '../tasks/list/query.ts';
import { conditionOf, isInStates } from '../tasks/list/terms.ts';
import type { PortableComment, PortableTask } from './portable-task.ts';

/** Comments up to this size travel with their task. A task has no limit on them, so more are read in batches. */
const INLINE_COMMENT_BYTES = 32 * 1024;
/** What a comment takes besides its body. */
const COMMENT_OVERHEAD_BYTES = 100;

/** `comments` is null if they exceed `INLINE_COMMENT_BYTES`. */
export type ExportedRow = Omit<PortableTask, 'comments'> & {
  ref: string;
  comments: PortableComment[] | null;
};

type OnTask = ExpressionBuilder<DB & { task: Selectable<Tasks> }, 'task'>;

export function selectExported(
  scope: Scope,
  query: PlannerInput,
  withComments: boolean,
): Expression<ExportedRow> {
  // The list's planner is not needed: even a scan of every task is quick beside the rest of an export.
  const matches = scope
    .rows('tasks')
    .selectAll()
    .where(isInStates(query.states))
    .where(conditionOf(query.terms));
  const lookups = scope.forLookups();
  return (
    scope.db
      .selectFrom(matches.as('task'))
      .select(['id as ref', ...PLAIN_FIELDS, 'position', 'created_at', 'updated_at', 'completed_at'])
      // A pending subtask's series continues in its copy, and a file can only say so through `nextRef`.
      .select((eb) =>
        eb.fn
          .coalesce('next_id', eb.case().when('completed', '=', false).then(eb.ref('copy_id')).end())
          .as('nextRef'),
      )
      .select((eb) => Object.values(references(lookups, eb)))
      .select((eb) =>
        (withComments ? inlineComments(lookups, eb) : eb.cast<PortableComment[]>(eb.val('[]'), 'json')).as(
          'comments',
        ),
      )
      .$call(sortedBy(sortExpressions(query)))
  );
}

/** An id means nothing in another workspace, so each field that holds one says here what the file gets for it. */
const references = (scope: QueryScope, eb: OnTask) =>
  ({
    parent_id: eb.ref('task.parent_id').as('parentRef'),
    blocked_by: eb.ref('task.blocked_by').as('blockerRefs'),
    assignee_id: eb
      .selectFrom('users')
      .select('username')
      .whereRef('users.id', '=', 'task.assignee_id')
      .as('assignee'),
    project_id: jsonObjectFrom(
      scope
        .rows('projects')
        .select([
          'projects.id as ref',
          'name',
          'projects.description',
          'color',
          'archived',
          'private',
          'projects.metadata',
          'projects.position',
        ])
        .where('projects.id', '=', eb.ref('task.project_id')),
    ).as('project'),
    section_id: jsonObjectFrom(
      scope
        .rows('sections')
        .select(['sections.id as ref', 'name', 'sections.position'])
        .where('sections.id', '=', eb.ref('task.section_id')),
    ).as('section'),
  }) satisfies Record<ReferenceField, unknown>;

/** Within JSON, PostgreSQL would write an instant in another form than the API's. */
const formatInstant = (instant: Expression<string>) =>
  sql<string>`to_char(${instant}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

function inlineComments(scope: QueryScope, eb: OnTask): AliasableExpression<PortableComment[] | null> {
  const comments = scope.rows('comments').where('comments.task_id', '=', eb.ref('task.id'));
  const inOrder = comments
    .select(({ ref }) =>
      jsonBuildObject({
        body: ref('body'),
        created_at: formatInstant(ref('comments.created_at')),
        updated_at: formatInstant(ref('comments.updated_at')),
      }).as('comment'),
    )
    .orderBy('comments.created_at')
    .orderBy('comments.id');
  const unlessTooMany = comments.select(({ eb, fn }) => {
    const bytes = fn.sum(eb(fn<number>('octet_length', ['body']), '+', literal(COMMENT_OVERHEAD_BYTES)));
    return eb
      .case()
      .when(fn.countAll(), '=', literal(0))
      .then(sql<PortableComment[]>`'{}'`)
      .when(bytes, '<=', literal(INLINE_COMMENT_BYTES))
      .then(arrayOf<PortableComment>(inOrder))
      .end()
      .as('comments');
  });
  return unlessTooMany.$asScalar();
}
