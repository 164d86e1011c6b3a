import { type Keyset, paginate } from '../../lib/paging.ts';
import type { Feature } from '../../platform/feature.ts';
import { requireMatch } from '../../platform/http/conditional.ts';
import type { HandlersFor, Input } from '../../platform/http/handler.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { deleteTag, findTags, getTag, insertTag, listTags, tagRevisions, updateTag } from './queries.ts';

const BY_NAME: Keyset<{ name: string }> = { checks: [Boolean], valuesOf: ({ name }) => [name] };

function matchingTag({ scope, rights }: Write, { request, params }: Omit<Input<'deleteTag'>, 'body'>) {
  rights.requireMember();
  return getTag(scope, params.id).then((tag) => requireMatch(request, tag));
}

const handlers = {
  listTags: ({ query, access, read }) =>
    paginate(query, ['tags', access.workspaceId], BY_NAME, (slice) =>
      read((scope) => listTags(scope, slice)),
    ),
  createTag: ({ body, write }) => write((write) => insertTag(write, body)),
  getTag: ({ params, scope }) => getTag(scope, params.id),
  updateTag: (input) =>
    input.write(async (write) => updateTag(write, await matchingTag(write, input), input.body)),
  deleteTag: (input) => input.write(async (write) => deleteTag(write, await matchingTag(write, input))),
} satisfies HandlersFor<'Tags'>;

export const tagsFeature = {
  handlers,
  feedType: { name: 'tag', number: 1, table: 'tags', revisions: tagRevisions, find: findTags },
} satisfies Feature;
