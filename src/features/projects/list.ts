import type { Signatures } from '../../../generated/routes.ts';
import { decodeToken } from '../../lib/opaque-token.ts';
import { BY_CREATED_AT, BY_ID, paginate } from '../../lib/paging.ts';
import type { Database } from '../../platform/db/database.ts';
import { listProjects } from './queries.ts';

export function pageOfProjects(
  db: Database,
  workspaceId: string,
  query: Signatures['listProjects']['query'],
) {
  const { archived, cursor } = query;
  const scope = ['projects', workspaceId, archived];
  // The first release listed projects by id. A walk that began there goes on in that order.
  if (cursor && decodeToken(scope, cursor, BY_ID.checks)) {
    return paginate(query, scope, BY_ID, (slice) => listProjects(db, workspaceId, archived, ['id'], slice));
  }
  return paginate(query, scope, BY_CREATED_AT, (slice) =>
    listProjects(db, workspaceId, archived, ['created_at', 'id'], slice),
  );
}
