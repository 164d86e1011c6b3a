// Reads all that the rules need for a batch, with a few statements however many workspaces it has.
import { expressionBuilder, sql } from 'kysely';
import { jsonArrayFrom, jsonBuildObject, jsonObjectFrom } from 'kysely/helpers/postgres';
import { NIL } from 'uuid';
import type { DB } from '../../../../generated/tables.ts';
import { NO_MEMBERSHIP, Rights } from '../../../platform/access/rights.ts';
import type { Database } from '../../../platform/db/database.ts';
import { arrayOf, literal, unnest } from '../../../platform/db/expressions.ts';
import { preparedQuery } from '../../../platform/db/prepared.ts';
import { Scope } from '../../../platform/workspace/scope.ts';
import { selectMembership, selectPrivateIds } from '../../../platform/workspace/sight.ts';
import { findMentioned } from './mentions.ts';
import { assigneeAt, ENTRIES_IN_RANGE, fromRanges, RANGE_END, type Range } from './ranges.ts';
import type { Entry, Happenings } from './rules.ts';
import { findUnblockings } from './unblockings.ts';

const eb = expressionBuilder<DB, 'history' | 'tasks'>();
const scope = Scope.template({ workspaceId: eb.ref('history.workspace_id') });

const changes = (...fields: string[]) =>
  eb.fn<boolean>('jsonb_exists_any', ['before', sql`array[${sql.join(fields.map(literal))}]`]);
const assigneeIn = (side: 'before' | 'after') => eb.ref(side, '->>').key('assignee_id');

const ASSIGNS = eb.or([changes('assignee_id'), eb(assigneeIn('after'), 'is not', null)]);
const MAY_MENTION = eb.or([
  eb('action', 'in', ['comment.created', 'comment.updated'].map(literal)),
  eb(eb.ref('after', '->>').key('description'), 'like', literal('%@%')),
]);
const IS_OF_INTEREST = eb.or([
  eb(
    'action',
    'in',
    ['task.completed', 'task.reopened', 'task.reminder', 'project.member_added'].map(literal),
  ),
  changes('due_date', 'due_at', 'project_id'),
  ASSIGNS,
  MAY_MENTION,
]);

const TASK = scope
  .rows('tasks')
  .select(({ fn }) => [
    'tasks.id',
    fn.coalesce('tasks.project_id', literal(NIL)).as('project_id'),
    'owner_id',
    assigneeAt(RANGE_END).as('assignee_id'),
  ])
  .select(
    jsonArrayFrom(
      scope
        .rows('task_watchers')
        .select(['user_id', 'is_watching', 'task_watchers.revision'])
        .where('task_watchers.task_id', '=', eb.ref('tasks.id')),
    ).as('choices'),
  )
  .where('tasks.id', '=', eb.ref('history.task_id'));

const selectEntries = preparedQuery<{ json: string }>()((_db, arg) =>
  fromRanges(arg('json'))
    .crossJoinLateral(
      ENTRIES_IN_RANGE.where(IS_OF_INTEREST)
        .select([
          'workspace_id',
          'revision',
          'id',
          'action',
          'actor_id',
          'task_id',
          'comment_id',
          'member_id',
          'project_id',
        ])
        .select([
          eb
            .case()
            .when(ASSIGNS)
            .then(
              jsonBuildObject({ from: assigneeIn('before'), to: assigneeIn('after') }).$castTo<
                Entry['assignment']
              >(),
            )
            .end()
            .as('assignment'),
          changes('due_date', 'due_at').as('changesDue'),
          changes('project_id').as('changesProject'),
          eb.parens(MAY_MENTION).as('mayMention'),
          jsonObjectFrom(TASK).as('task'),
        ])
        .as('entry'),
    )
    .selectAll('entry')
    .orderBy('entry.revision')
    .orderBy('entry.id'),
);

const selectRights = preparedQuery<Record<'workspaceIds' | 'userIds', string[]>>()((db, arg) =>
  db
    .selectFrom(
      unnest('given', { workspace: ['uuid', arg('workspaceIds')], person: ['uuid', arg('userIds')] }),
    )
    .select(({ ref }) => [
      'workspace',
      'person',
      selectMembership(ref('given.workspace'), ref('given.person')).as('membership'),
      arrayOf(selectPrivateIds(ref('given.workspace'))).as('privateIds'),
    ]),
);

type Facts = Omit<Happenings, 'sees'>;

const peopleIn = ({ entries, tasks, unblockings }: Facts) =>
  new Set(
    [
      ...entries.flatMap((entry) => [
        entry.actor_id,
        entry.member_id,
        entry.assignment?.from,
        entry.assignment?.to,
        ...entry.mentionedIds,
      ]),
      ...[...tasks, ...unblockings.map(({ task }) => task)].flatMap((task) => [
        task.owner_id,
        task.assignee_id,
      ]),
      ...tasks.flatMap(({ choices }) => choices.map(({ user_id }) => user_id)),
    ].flatMap((id) => id ?? []),
  );

/** By workspace. Entries from before a restore are left out, since people have most likely been told of them. */
export async function loadHappenings(tx: Database, ranges: Range[]): Promise<Map<string, Happenings>> {
  const json = JSON.stringify(ranges);
  const epochs = new Map(ranges.map(({ workspace_id, epoch_revision }) => [workspace_id, epoch_revision]));
  const isNew = (row: { workspace_id: string; revision: number }) =>
    row.revision > (epochs.get(row.workspace_id) ?? 0);
  const [allEntries, unblockings] = await Promise.all([
    selectEntries(tx, { json }),
    findUnblockings(tx, { json }),
  ]);
  const entries = allEntries.filter(isNew);
  const mentioned = await findMentioned(
    tx,
    entries.filter(({ mayMention, task }) => mayMention && task),
  );

  const facts = new Map<string, Facts>(
    ranges.map(({ workspace_id }) => [workspace_id, { entries: [], tasks: [], unblockings: [] }]),
  );
  for (const { task, ...entry } of entries) {
    facts.get(entry.workspace_id)?.entries.push({ ...entry, mentionedIds: mentioned.get(entry.id) ?? [] });
    if (task) facts.get(entry.workspace_id)?.tasks.push(task);
  }
  for (const unblocking of unblockings.filter(isNew))
    facts.get(unblocking.workspace_id)?.unblockings.push(unblocking);
  return withSight(tx, facts);
}

async function withSight(tx: Database, facts: Map<string, Facts>): Promise<Map<string, Happenings>> {
  const pairs = [...facts].flatMap(([workspaceId, each]) =>
    Array.from(peopleIn(each), (userId) => ({ workspaceId, userId })),
  );
  if (pairs.length === 0) return new Map();
  const rows = await selectRights(tx, {
    workspaceIds: pairs.map(({ workspaceId }) => workspaceId),
    userIds: pairs.map(({ userId }) => userId),
  });
  const rights = new Map(
    rows.map((row) => [
      row.workspace + row.person,
      new Rights(row.membership ?? NO_MEMBERSHIP, new Set(row.privateIds)),
    ]),
  );
  return new Map(
    Array.from(facts, ([workspaceId, each]) => [
      workspaceId,
      { ...each, sees: (userId, projectId) => rights.get(workspaceId + userId)?.sees(projectId) ?? false },
    ]),
  );
}
