import { BY_ID, paginate } from '../../lib/paging.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import { lockingTransaction } from '../../platform/workspace/lock.ts';
import { holdSignIn } from '../../platform/workspace/sign-in-lock.ts';
import { mailSettings } from '../mail/outbox.ts';
import { checkGuestRole } from '../workspaces/members.ts';
import {
  acceptInvitation,
  deleteInvitation,
  getInvitation,
  invite,
  listInvitations,
  previewInvitation,
} from './invitations.ts';

export function invitationsFeature({ db, config }: FeatureContext) {
  const handlers = {
    listInvitations: ({ query, params }) =>
      paginate(query, ['invitations', params.id], BY_ID, (slice) => listInvitations(db, params.id, slice)),

    async createInvitation({ body, access, restrict, write }) {
      checkGuestRole(body);
      if (body.guest) await restrict();
      return write(async (write) => {
        await holdSignIn(write.tx, access);
        return invite(write, mailSettings(config), body);
      });
    },

    getInvitation: ({ params }) => getInvitation(db, params.id, params.invitation_id),

    revokeInvitation: ({ params, write }) =>
      write(async (write) => {
        const { id } = await getInvitation(write.tx, params.id, params.invitation_id);
        await deleteInvitation(write, id);
      }),

    previewInvitation: ({ body }) => previewInvitation(db, body.token),

    acceptInvitation: ({ body, access }) =>
      lockingTransaction(db, (tx) => acceptInvitation(tx, access, body.token, 'token')),
  } satisfies HandlersFor<'Invitations'>;

  return { handlers, jobs: cleanUpJobs(db, ['invitations']) } satisfies Feature;
}
