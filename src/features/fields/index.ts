import { BY_CREATED_AT, paginate } from '../../lib/paging.ts';
import { jsonBytes } from '../../platform/db/json.ts';
import type { Feature } from '../../platform/feature.ts';
import {
  NOT_MODIFIED,
  requireMatch,
  setEtagAndCheckFresh,
  versionTag,
} from '../../platform/http/conditional.ts';
import type { HandlersFor, Input } from '../../platform/http/handler.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { deleteField, findFields, getField, insertField, listFields, updateField } from './queries.ts';

async function matchingField(
  { scope, rights }: Write,
  { request, params }: Omit<Input<'deleteField'>, 'body'>,
) {
  rights.requireMember();
  return requireMatch(request, await getField(scope, params.id));
}

const handlers = {
  listFields: ({ query, access, scope }) =>
    paginate(query, ['fields', access.workspaceId], BY_CREATED_AT, (slice) => listFields(scope, slice)),
  createField: ({ body, write }) => write((write) => insertField(write, body)),
  async getField({ params, scope, request, reply }) {
    const field = await getField(scope, params.id);
    return setEtagAndCheckFresh({ request, reply }, versionTag(field)) ? NOT_MODIFIED : field;
  },
  updateField: (input) =>
    input.write(async (write) => updateField(write, await matchingField(write, input), input.body)),
  deleteField: (input) => input.write(async (write) => deleteField(write, await matchingField(write, input))),
} satisfies HandlersFor<'Fields'>;

export const fieldsFeature = {
  handlers,
  feedType: {
    name: 'field',
    number: 8,
    table: 'custom_fields',
    bytes: jsonBytes('custom_fields', ['options']),
    find: findFields,
  },
} satisfies Feature;
