import { BY_CREATED_AT, BY_ID, BY_POSITION, BY_USER_ID, decodeToken, paginate } from '../../lib/paging.ts';
import { jsonBytes } from '../../platform/db/json.ts';
import type { Feature } from '../../platform/feature.ts';
import { isMergePatch } from '../../platform/http/body.ts';
import {
  NOT_MODIFIED,
  requireMatch,
  setEtagAndCheckFresh,
  versionTag,
} from '../../platform/http/conditional.ts';
import type { HandlersFor, Input } from '../../platform/http/handler.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { withMetadata } from '../tasks/write/metadata.ts';
import { deleteProject } from './delete.ts';
import { listProjectMembers, removeProjectMember, setProjectMember, withOwnRoles } from './members.ts';
import {
  findProjects,
  getProject,
  insertProject,
  listProjects,
  moveProject,
  updateProject,
} from './queries.ts';

const KEYSETS = { created_at: BY_CREATED_AT, position: BY_POSITION };

function pageOfProjects(scope: Scope, query: Input<'listProjects'>['query']) {
  const { archived, sort, cursor } = query;
  const list = ['projects', scope.workspaceId, archived];
  // Release 1.0 listed projects by id, and its cursors go on in that order.
  if (cursor && sort === 'created_at' && decodeToken(list, cursor, BY_ID.checks))
    return paginate(query, list, BY_ID, (slice) => listProjects(scope, archived, ['id'], slice));
  return paginate(query, [...list, sort], KEYSETS[sort], (slice) =>
    listProjects(scope, archived, [sort, 'id'], slice),
  );
}

async function matchingProject(
  { scope, rights }: Write,
  { request, params }: Pick<Input<'deleteProject'>, 'request' | 'params'>,
) {
  const project = await getProject(scope, params.id);
  rights.require('editor', project.id);
  return requireMatch(request, project);
}

const handlers = {
  listProjects: ({ query, access, read }) =>
    read(async (scope) => {
      const page = await pageOfProjects(scope, query);
      return query.expand ? { ...page, data: await withOwnRoles(scope, access.userId, page.data) } : page;
    }),
  async createProject({ body, restrict, write }) {
    if (body.private) await restrict(async ({ rights }) => rights.requireMember());
    return write((write) => insertProject(write, body));
  },
  async getProject({ params, query, access, scope, request, reply }) {
    const project = await getProject(scope, params.id);
    const isFresh = setEtagAndCheckFresh({ request, reply }, versionTag(project));
    const [expanded] = query.expand ? await withOwnRoles(scope, access.userId, [project]) : [];
    return expanded ?? (isFresh ? NOT_MODIFIED : project);
  },
  async updateProject(input) {
    if (input.body.private)
      await input.restrict(async (write) =>
        write.rights.require('manager', (await matchingProject(write, input)).id),
      );
    return input.write(async (write) => {
      const project = await matchingProject(write, input);
      return updateProject(write, project, withMetadata(project, input.body, isMergePatch(input.request)));
    });
  },
  moveProject: (input) =>
    input.write(async (write) => moveProject(write, await matchingProject(write, input), input.body)),
  deleteProject: (input) =>
    input.write(async (write) =>
      deleteProject(write, await matchingProject(write, input), input.query.tasks),
    ),

  listProjectMembers: ({ params, query, read }) =>
    read(async (scope) => {
      const { id } = await getProject(scope, params.id);
      return paginate(query, ['project members', id], BY_USER_ID, (slice) =>
        listProjectMembers(scope, id, slice),
      );
    }),
  setProjectMember: ({ params, body, write }) =>
    write(async (write) =>
      setProjectMember(write, (await getProject(write.scope, params.id)).id, params.user_id, body.role),
    ),
  removeProjectMember: ({ params, write }) =>
    write(async (write) =>
      removeProjectMember(write, (await getProject(write.scope, params.id)).id, params.user_id),
    ),
} satisfies HandlersFor<'Projects'>;

export const projectsFeature = {
  handlers,
  feedType: {
    name: 'project',
    number: 0,
    table: 'projects',
    bytes: jsonBytes('projects', ['description', 'metadata']),
    find: findProjects,
  },
} satisfies Feature;
