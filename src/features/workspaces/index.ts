import { conflict, forbidden } from '../../lib/errors.ts';
import { BY_ID, BY_USER_ID, paginate } from '../../lib/paging.ts';
import { requireOwnOrAdmin } from '../../platform/access/access.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import {
  addMember,
  checkGuestRole,
  findMembers,
  getMember,
  listMembers,
  memberRevisions,
  removeMember,
  setRole,
} from './members.ts';
import {
  deleteWorkspace,
  getWorkspace,
  insertWorkspace,
  listWorkspaces,
  renameWorkspace,
} from './workspaces.ts';

export function workspacesFeature({ db, config }: FeatureContext) {
  const handlers = {
    listWorkspaces: ({ query, access }) =>
      paginate(query, ['workspaces', access.userId], BY_ID, (slice) => listWorkspaces(db, access, slice)),

    async createWorkspace({ body, access, write }) {
      if (config.WORKSPACE_CREATION === 'admins' && !access.isAdmin)
        throw forbidden('Only an administrator of the service can create a workspace.');
      // This write locks the caller's personal workspace, which is where its idempotency key is stored.
      return write(({ tx, userId }) => insertWorkspace(tx, userId, body));
    },

    getWorkspace: ({ access }) => getWorkspace(db, access),

    updateWorkspace: ({ body, write }) =>
      write(async (write) => {
        if (body.name) await renameWorkspace(write, body.name);
        return getWorkspace(write.tx, write);
      }),

    deleteWorkspace: ({ write }) =>
      write(async (write) => {
        if ((await getWorkspace(write.tx, write)).personal)
          throw conflict('personal_workspace', 'A personal workspace is deleted only with its account.');
        await deleteWorkspace(write);
      }),

    listMembers: ({ query, params, access, read }) =>
      paginate(query, ['members', params.id], BY_USER_ID, (slice) =>
        read((scope) => listMembers(scope, access.userId, slice)),
      ),

    async addMember({ params, body, restrict, write }) {
      checkGuestRole(body);
      if (body.guest) await restrict();
      return addMember(db, write, params.id, body);
    },

    getMember: ({ params, access, scope }) => getMember({ scope, userId: access.userId }, params.user_id),

    async updateMember({ params, body, restrict, write }) {
      if (body.guest) await restrict();
      return write(async (write) => {
        const member = { ...(await getMember(write, params.user_id)), ...body };
        const { role, guest } = member;
        checkGuestRole(member);
        if (Object.keys(body).length > 0) await setRole(write, params.user_id, { role, guest });
        return member;
      });
    },

    removeMember: ({ params, write }) =>
      write(async (write) => {
        const member = await getMember(write, params.user_id);
        requireOwnOrAdmin(write, member.user_id, 'remove another member');
        await removeMember(write, member.user_id);
      }),
  } satisfies HandlersFor<'Workspaces'>;

  return {
    handlers,
    feedType: { name: 'member', number: 10, revisions: memberRevisions, find: findMembers },
  } satisfies Feature;
}
