// Whom a history entry newly mentions.
import { expressionBuilder } from 'kysely';
import type { DB } from '../../../../generated/tables.ts';
import { chunkBySize } from '../../../lib/chunks.ts';
import { findMentions, usernamesFor } from '../../../lib/mentions.ts';
import { yielder } from '../../../lib/yielding.ts';
import type { Database } from '../../../platform/db/database.ts';
import { fence, literal, unnest } from '../../../platform/db/expressions.ts';
import { jsonRows } from '../../../platform/db/json.ts';
import { preparedQuery } from '../../../platform/db/prepared.ts';
import { rowsOfAllWorkspaces, Scope } from '../../../platform/workspace/scope.ts';

/** Each can have two long texts, and PostgreSQL ends a transaction that idles too long while they are parsed. */
const ENTRIES_AT_ONCE = 20;

interface EntryKey {
  workspace_id: string;
  revision: number;
  id: string;
}

const eb = expressionBuilder<DB, 'history'>();
const scope = Scope.template({ workspaceId: eb.ref('history.workspace_id') });

const descriptionIn = (side: 'before' | 'after') => eb.ref(`history.${side}`, '->>').key('description');

const COMMENT_BODY = scope
  .rows('comments')
  .select('body')
  .where('comments.id', '=', eb.ref('history.comment_id'));

/** If a comment has been edited again, that edit tells what it mentioned after this entry. */
const MENTIONS_BEFORE_NEXT_EDIT = scope
  .rowsAs('history', 'edit')
  .select('edit.mentions_before')
  .where('edit.task_id', '=', eb.ref('history.task_id'))
  .where('edit.revision', '>', eb.ref('history.revision'))
  .where('edit.comment_id', '=', eb.ref('history.comment_id'))
  .where('edit.action', '=', literal('comment.updated'))
  .orderBy('edit.revision')
  .limit(literal(1));

const selectTexts = preparedQuery<{ json: string }>()((db, arg) =>
  db
    .selectFrom(jsonRows('history', arg('json')).as('given'))
    .crossJoinLateral(({ ref }) =>
      rowsOfAllWorkspaces(db, 'history')
        .select([
          'history.workspace_id',
          'history.id',
          'history.mentions_before',
          MENTIONS_BEFORE_NEXT_EDIT.as('mentions_after'),
          descriptionIn('before').as('text_before'),
          eb.fn.coalesce(descriptionIn('after'), COMMENT_BODY).as('text_after'),
        ])
        .where('history.workspace_id', '=', ref('given.workspace_id'))
        .where('history.revision', '=', ref('given.revision'))
        .where('history.id', '=', ref('given.id'))
        .$call(fence)
        .as('entry'),
    )
    .selectAll('entry'),
);

/** Only members count, so that a stranger whose name ends in a dot cannot take a colleague's mentions. */
const selectMembers = preparedQuery<Record<'workspaceIds' | 'names', string[]>>()((db, arg) =>
  db
    .selectFrom(unnest('given', { workspace: ['uuid', arg('workspaceIds')], word: ['text', arg('names')] }))
    .crossJoinLateral(({ ref }) =>
      db
        .selectFrom('users')
        .innerJoin('memberships', 'user_id', 'users.id')
        .select('user_id')
        .where(({ eb, fn }) => eb(fn('fold_case', ['username']), '=', fn('fold_case', [ref('given.word')])))
        .where('workspace_id', '=', ref('given.workspace'))
        .where('role', 'is not', null)
        .$call(fence)
        .as('member'),
    )
    .select(['workspace', 'word', 'user_id']),
);

/** By the entry's id: the ids of the members whom it mentions, and whom its text did not mention before. */
export async function findMentioned(tx: Database, entries: EntryKey[]): Promise<Map<string, string[]>> {
  const mentioned = new Map<string, string[]>();
  const yieldIfDue = yielder();
  for (const chunk of chunkBySize(entries, ENTRIES_AT_ONCE, () => 1)) {
    const json = JSON.stringify(
      chunk.map(({ workspace_id, revision, id }) => ({ workspace_id, revision, id })),
    );
    const texts = [];
    for (const row of await selectTexts(tx, { json })) {
      await yieldIfDue();
      const before = row.mentions_before ?? (await findMentions(row.text_before));
      texts.push({ ...row, before, after: row.mentions_after ?? (await findMentions(row.text_after)) });
    }
    const names = texts.flatMap(({ workspace_id, before, after }) =>
      [...before, ...after].flatMap(usernamesFor).map((name) => ({ workspace_id, name })),
    );
    if (names.length === 0) continue;
    const members = await selectMembers(tx, {
      workspaceIds: names.map(({ workspace_id }) => workspace_id),
      names: names.map(({ name }) => name),
    });
    const idsByName = new Map(members.map(({ workspace, word, user_id }) => [workspace + word, user_id]));
    for (const { workspace_id, id, before, after } of texts) {
      const idsOf = (words: string[]) =>
        words.flatMap((word) =>
          usernamesFor(word)
            .flatMap((name) => idsByName.get(workspace_id + name) ?? [])
            .slice(0, 1),
        );
      const earlier = idsOf(before);
      mentioned.set(
        id,
        [...new Set(idsOf(after))].filter((userId) => !earlier.includes(userId)),
      );
    }
  }
  return mentioned;
}
