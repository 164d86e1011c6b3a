import { BY_POSITION, paginate } from '../../lib/paging.ts';
import type { Feature } from '../../platform/feature.ts';
import {
  NOT_MODIFIED,
  requireMatch,
  setEtagAndCheckFresh,
  versionTag,
} from '../../platform/http/conditional.ts';
import type { HandlersFor, Input } from '../../platform/http/handler.ts';
import type { Write } from '../../platform/workspace/write.ts';
import {
  deleteSection,
  findSections,
  getSection,
  insertSection,
  listSections,
  moveSection,
  updateSection,
} from './queries.ts';

async function matchingSection(
  { scope, rights }: Write,
  { request, params }: Omit<Input<'deleteSection'>, 'body'>,
) {
  const section = await getSection(scope, params.id);
  rights.require('editor', section.project_id);
  return requireMatch(request, section);
}

const handlers = {
  listSections: ({ query, access, read }) =>
    paginate(query, ['sections', access.workspaceId, query.project_id], BY_POSITION, (slice) =>
      read((scope) => listSections(scope, query.project_id, slice)),
    ),
  createSection: ({ body, write }) => write((write) => insertSection(write, body)),
  async getSection({ params, scope, request, reply }) {
    const section = await getSection(scope, params.id);
    return setEtagAndCheckFresh({ request, reply }, versionTag(section)) ? NOT_MODIFIED : section;
  },
  updateSection: (input) =>
    input.write(async (write) => updateSection(write, await matchingSection(write, input), input.body)),
  moveSection: (input) =>
    input.write(async (write) => moveSection(write, await matchingSection(write, input), input.body)),
  deleteSection: (input) =>
    input.write(async (write) => deleteSection(write, await matchingSection(write, input))),
} satisfies HandlersFor<'Sections'>;

export const sectionsFeature = {
  handlers,
  feedType: { name: 'section', number: 5, table: 'sections', find: findSections },
} satisfies Feature;
