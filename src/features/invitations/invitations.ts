import type { Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { found, invalidAt, invalidToken, unusableToken } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import { hashSecret, newSecret } from '../../lib/secrets.ts';
import { DAY_SECONDS } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { inSeconds, NOW, sliceOf } from '../../platform/db/expressions.ts';
import { lockWorkspace, type Write, type Writer } from '../../platform/workspace/write.ts';
import { requireWithinCaps } from '../mail/caps.ts';
import { appLink, type MailSettings, queueMail, quoted } from '../mail/outbox.ts';
import { changeAccess } from '../projects/access.ts';
import { grantProjectRole } from '../projects/members.ts';
import { findProjects } from '../projects/queries.ts';
import { getMember, holdUser, insertMember, requireShareable } from '../workspaces/members.ts';
import { getWorkspace } from '../workspaces/workspaces.ts';

const INVITATION_DAYS = 7;
const INVITATION_SECONDS = INVITATION_DAYS * DAY_SECONDS;

const COLUMNS = [
  'id',
  'workspace_id',
  'email',
  'role',
  'guest',
  'project_id',
  'project_role',
  'invited_by_id',
  'created_at',
  'expires_at',
] as const;

const openInvitations = (db: Database) =>
  db.selectFrom('invitations').select(COLUMNS).where('expires_at', '>', NOW);

export const listInvitations = (db: Database, workspaceId: string, slice: Slice) =>
  sliceOf(openInvitations(db).where('workspace_id', '=', workspaceId), ['id'], slice);

export async function getInvitation(db: Database, workspaceId: string, id: string) {
  const query = openInvitations(db).where('workspace_id', '=', workspaceId).where('id', '=', id);
  return found(await query.executeTakeFirst(), 'invitation', id);
}

async function insertInvitation({ tx, workspaceId, userId }: Write, fields: Schemas['InvitationCreate']) {
  const token = newSecret('invitation');
  const invitation = await tx
    .insertInto('invitations')
    .values({
      ...fields,
      workspace_id: workspaceId,
      id: newId(),
      secret_hash: hashSecret(token),
      invited_by_id: userId,
      created_at: NOW,
      expires_at: inSeconds(INVITATION_SECONDS),
    })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
  return { ...invitation, token };
}

/** Returns whether it was still there. */
export async function deleteInvitation({ tx, workspaceId }: Write, id: string): Promise<boolean> {
  const deleted = tx.deleteFrom('invitations').where('workspace_id', '=', workspaceId).where('id', '=', id);
  return (await deleted.executeTakeFirstOrThrow()).numDeletedRows > 0;
}

async function withProjectRole(
  { scope }: Write,
  fields: Schemas['InvitationCreate'],
): Promise<typeof fields> {
  const { project_id, project_role = 'viewer' } = fields;
  if (!project_id) {
    if (fields.project_role) throw invalidAt(['body', 'project_role'], 'requires', 'needs a project_id');
    return fields;
  }
  const [project] = await findProjects(scope, [project_id]);
  if (!project) throw invalidAt(['body', 'project_id'], 'not_found', 'is not a project of this workspace');
  return { ...fields, project_role };
}

/** Does the same whether or not the address has an account. */
export async function invite(
  write: Write,
  mail: MailSettings | undefined,
  fields: Schemas['InvitationCreate'],
) {
  const { tx, userId } = write;
  const workspace = await requireShareable(write);
  const invitation = await insertInvitation(write, await withProjectRole(write, fields));
  if (!mail) return invitation;

  await requireWithinCaps(tx, { kind: 'invitation', to: fields.email, from: userId });
  const { name, username } = await getMember(write, userId);
  // Anyone can take any name, so the username always shows too.
  const sender = name ? `${quoted(name)} (${username})` : username;
  await queueMail(tx, [
    {
      userId,
      invitation,
      to: fields.email,
      subject: `Join ${quoted(workspace.name)}`,
      // The names come after the link, so that none can pose as it.
      paragraphs: [
        'You are invited to a workspace. Open this link to join:',
        appLink(mail, 'invitation', invitation.token),
        `The link works once, for ${INVITATION_DAYS} days. If you do not want to join, ignore this mail.`,
        `Workspace: ${quoted(workspace.name)}\nInvited by: ${sender}\nYour role: ${fields.guest ? 'guest' : fields.role}`,
      ],
      lifeSeconds: INVITATION_SECONDS,
    },
  ]);
  return invitation;
}

/** `field` is where the request's body has the token. */
export async function requireOpenInvitation(db: Database, token: string, field: string) {
  const invitation = await openInvitations(db)
    .where('secret_hash', '=', hashSecret(token))
    .executeTakeFirst();
  if (!invitation) throw unusableToken(field);
  return invitation;
}

/** No more than the invitation's mail says. */
export async function previewInvitation(db: Database, token: string): Promise<Schemas['InvitationPreview']> {
  const { workspace_id, email, role, guest, expires_at } = await requireOpenInvitation(db, token, 'token');
  const workspace = await db
    .selectFrom('workspaces')
    .select('name')
    .where('id', '=', workspace_id)
    .executeTakeFirst();
  if (!workspace) throw unusableToken();
  return { workspace_name: workspace.name, email, role, guest, expires_at };
}

/** The invitation's address is not compared with the user's: an account's address may be one that nobody confirmed. */
export async function acceptInvitation(
  tx: Transaction<DB>,
  { userId, credentialId }: Omit<Writer, 'workspaceId'>,
  token: string,
  field: string,
): Promise<Schemas['Workspace']> {
  const { id, workspace_id, role, guest, email, project_id, project_role } = await requireOpenInvitation(
    tx,
    token,
    field,
  );
  const write = await lockWorkspace(tx, { workspaceId: workspace_id, userId, credentialId });
  if (!write.signedIn || !(await holdUser(write, userId))) throw invalidToken();
  if (!(await deleteInvitation(write, id))) throw unusableToken(field);
  await changeAccess(write, { userId }, async () => {
    await insertMember(write, userId, { role, guest }, email);
    if (project_id && project_role)
      await grantProjectRole(
        write,
        { project_id, user_id: userId, role: project_role },
        { keepsHigher: true },
      );
  });
  return getWorkspace(tx, write);
}
