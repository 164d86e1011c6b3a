import type { AliasableExpression, Expression } from 'kysely';
import type { Database } from '../../platform/db/database.ts';

/** Something that a task's field can name by its id. */
export interface Reference {
  /** Completes the error "is not a … of this workspace". */
  noun: string;
  /** The ids that a task of this workspace may name. */
  ids(db: Database, workspaceId: Expression<string>): AliasableExpression<{ id: string }>;
}

export const projects: Reference = {
  noun: 'project',
  ids: (db, workspaceId) => db.selectFrom('projects').select('id').where('workspace_id', '=', workspaceId),
};

export const sections: Reference = {
  noun: 'section',
  ids: (db, workspaceId) => db.selectFrom('sections').select('id').where('workspace_id', '=', workspaceId),
};

export const tasks: Reference = {
  noun: 'task',
  ids: (db, workspaceId) => db.selectFrom('tasks').select('id').where('workspace_id', '=', workspaceId),
};

/** Someone who has left keeps a row, without a role. */
export const members: Reference = {
  noun: 'member',
  ids: (db, workspaceId) =>
    db
      .selectFrom('members')
      .select('user_id as id')
      .where('workspace_id', '=', workspaceId)
      .where('role', 'is not', null),
};
