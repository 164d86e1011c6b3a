// Secret links to files. A link stands for the credential that asked for it, so it never gives more than that does.

import { noSuchLink } from '../../lib/errors.ts';
import { hashSecret, newSecret } from '../../lib/secrets.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { inSeconds, NOW } from '../../platform/db/expressions.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { findAccessOfCredential } from '../accounts/credentials.ts';
import { findAttachment } from './queries.ts';

const LINK_SECONDS = 600;

export async function createLink(db: Database, { credentialId, workspaceId }: Access, attachmentId: string) {
  const secret = newSecret('file');
  const { expires_at } = await db
    .insertInto('file_links')
    .values({
      secret_hash: hashSecret(secret),
      credential_id: credentialId,
      workspace_id: workspaceId,
      attachment_id: attachmentId,
      expires_at: inSeconds(LINK_SECONDS),
    })
    .returning('expires_at')
    .executeTakeFirstOrThrow();
  return { secret, expires_at };
}

export async function followLink(db: Database, secret: string) {
  const link = await db
    .selectFrom('file_links')
    .select(['credential_id', 'workspace_id', 'attachment_id'])
    .where('secret_hash', '=', hashSecret(secret))
    .where('expires_at', '>', NOW)
    .executeTakeFirst();
  const access = link && (await findAccessOfCredential(db, link.credential_id, link.workspace_id));
  const linked = link && access?.role && (await findAttachment(Scope.of(db, access), link.attachment_id));
  if (!access || !linked) throw noSuchLink();
  return { ...linked, userId: access.userId };
}
