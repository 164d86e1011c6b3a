import type { Database } from '../db/database.ts';
import type { HandlersFor } from '../http/handler.ts';
import { type Keyset, paginate } from '../http/paging.ts';
import { deleteTag, getTag, insertTag, listTags, updateTag } from './queries.ts';

const BY_NAME: Keyset<{ name: string }> = { checks: [Boolean], valuesOf: ({ name }) => [name] };

export const tagHandlers = (db: Database) =>
  ({
    listTags: ({ query, access: { workspaceId } }) =>
      paginate(query, ['tags', workspaceId], BY_NAME, (slice) => listTags(db, workspaceId, slice)),
    createTag: ({ body, write }) => write((write) => insertTag(write, body)),
    getTag: ({ params, access }) => getTag(db, access.workspaceId, params.id),
    updateTag: ({ params, body, write }) => write((write) => updateTag(write, params.id, body)),
    deleteTag: ({ params, write }) => write((write) => deleteTag(write, params.id)),
  }) satisfies HandlersFor<'Tags'>;
