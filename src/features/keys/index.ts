import { forbidden, found, invalid, invalidAt } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import { BY_ID, paginate } from '../../lib/paging.ts';
import { hashSecret, newSecret } from '../../lib/secrets.ts';
import { now } from '../../lib/time/instants.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { sliceOf } from '../../platform/db/expressions.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { lockingTransaction, WorkspaceBusy } from '../../platform/workspace/lock.ts';
import { findReader } from '../../platform/workspace/memberships.ts';
import { restrictWorkspace } from '../../platform/workspace/restrict.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { holdSignIn } from '../../platform/workspace/sign-in-lock.ts';
import { type WriteRequest, writeWorkspace } from '../../platform/workspace/write.ts';
import { queueForUser } from '../accounts/account-write.ts';
import { revokeCredential } from '../accounts/credentials.ts';
import { restrictProjects } from '../projects/access.ts';
import { findProjects } from '../projects/queries.ts';
import { findWorkspace } from '../workspaces/workspaces.ts';

const COLUMNS = ['id', 'name', 'scope', 'workspace_id', 'project_ids', 'expires_at', 'created_at'] as const;
type NamedKey = { name: string };

export function keysFeature({ db }: FeatureContext) {
  const handlers = {
    listApiKeys: ({ query, access: { userId } }) =>
      paginate(query, ['keys', userId], BY_ID, (slice) => sliceOf(keysOf(db, userId), ['id'], slice)),

    async createApiKey({ body, access }) {
      if (body.scope === 'metrics' && !access.isAdmin) {
        throw forbidden('Only an administrator of the service can create a metrics key.');
      }
      if (body.expires_at && body.expires_at <= now())
        throw invalidAt(['body', 'expires_at'], 'past', 'must lie ahead');
      if (body.project_ids) await prepareProjects(db, access, body.workspace_id, body.project_ids);
      return queueForUser(access.userId, () => createKey(db, access, body));
    },

    getApiKey: ({ params, access }) => getKey(db, access.userId, params.id),

    async revokeApiKey({ params, access }) {
      const key = await getKey(db, access.userId, params.id);
      await revokeCredential(db, access.userId, key.id);
    },
  } satisfies HandlersFor<'Keys'>;

  return { handlers } satisfies Feature;
}

const keysOf = (db: Database, userId: string) =>
  db
    .selectFrom('credentials')
    .select(COLUMNS)
    .where('user_id', '=', userId)
    .where('scope', '<>', 'session')
    .$narrowType<NamedKey>();

const getKey = async (db: Database, userId: string, id: string) =>
  found(await keysOf(db, userId).where('id', '=', id).executeTakeFirst(), 'API key', id);

/**
 * Locks the membership, so that a concurrent removal cannot miss the new key. Ordinary writes and imports leave these
 * row locks free. Removing the member or deleting the workspace can hold them for long, so they are not waited for.
 */
async function holdMembership(tx: Database, userId: string, workspaceId: string): Promise<void> {
  const workspace = tx.selectFrom('workspaces').select('id').where('id', '=', workspaceId);
  const membership = tx
    .selectFrom('memberships')
    .select('role')
    .where('workspace_id', '=', workspaceId)
    .where('user_id', '=', userId)
    .where('role', 'is not', null);
  const isHeld =
    (await workspace.forKeyShare().skipLocked().executeTakeFirst()) &&
    (await membership.forShare().skipLocked().executeTakeFirst());
  if (isHeld) return;
  if (await membership.executeTakeFirst()) throw new WorkspaceBusy(workspaceId);
  throw notYourWorkspace();
}

const notYourWorkspace = () =>
  invalidAt(['body', 'workspace_id'], 'not_found', 'is not one of your workspaces');

/** Checks that the user sees the projects of a new key, and makes the workspace ready for a reader of just those. */
async function prepareProjects(
  db: Database,
  access: Access,
  workspaceId: string | null | undefined,
  ids: string[],
) {
  if (!workspaceId) throw invalidAt(['body', 'project_ids'], 'requires', 'needs a workspace_id');
  if (!(await findWorkspace(db, access.userId, workspaceId))) throw notYourWorkspace();
  const request: WriteRequest = { ...access, workspaceId, neededRole: { role: 'viewer' } };
  const seen = await findProjects(
    Scope.of(db, await findReader(db, { workspaceId, userId: access.userId })),
    ids,
  );
  const msg = 'is not a project of this workspace';
  const errors = ids.flatMap((id, index) =>
    seen.some((project) => project.id === id)
      ? []
      : { loc: ['body', 'project_ids', String(index)], msg, type: 'not_found' },
  );
  if (errors.length > 0) throw invalid(errors);
  await restrictWorkspace(db, request);
  await writeWorkspace(db, request, (write) => restrictProjects(write, ids));
}

function createKey(
  db: Database,
  access: Access,
  fields: Schemas['ApiKeyCreate'],
): Promise<Schemas['ApiKeyCreated']> {
  const secret = newSecret('key');
  return lockingTransaction(db, async (tx) => {
    await holdSignIn(tx, access);
    if (fields.workspace_id) await holdMembership(tx, access.userId, fields.workspace_id);
    const key = await tx
      .insertInto('credentials')
      .values({ ...fields, id: newId(), user_id: access.userId, secret_hash: hashSecret(secret) })
      .returning(COLUMNS)
      .$narrowType<NamedKey>()
      .executeTakeFirstOrThrow();
    return { ...key, secret };
  });
}
