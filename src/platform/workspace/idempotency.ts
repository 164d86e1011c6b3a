// Runs a write once per `Idempotency-Key`. The workspace's lock serializes concurrent retries. A key is stored in the
// write's own transaction, so it exists if and only if the write committed.
import { type Selectable, sql } from 'kysely';
import type { IdempotencyKeys as KeysTable } from '../../../generated/tables.ts';
import { invalidAt, invalidWithCode } from '../../lib/errors.ts';
import { JsonText } from '../../lib/json-text.ts';
import { objectOf } from '../../lib/objects.ts';
import type { Database } from '../db/database.ts';
import { fence, NOW, unnest } from '../db/expressions.ts';
import { preparedQuery } from '../db/prepared.ts';
import type { Writer } from './lock.ts';

/**
 * Starts the fingerprint of a PATCH, PUT or DELETE. Releases 1.0 and 1.1 ignored the header there, so clients may send
 * any key with those, and none may cause a refusal.
 */
export const EDIT_PREFIX = 'edit:';

export interface Idempotency {
  key: string;
  /** Tells a retry from another request with the same key. */
  fingerprint: string;
  /** The result's fields that must not be stored. */
  secrets: readonly string[];
  onReplay(): void;
}

type Request = Writer & { idempotency?: Idempotency };
type Key = Pick<Selectable<KeysTable>, 'workspace_id' | 'user_id' | 'key'>;
type StoredKey = Key & { fingerprint: string; result: string };

const selectKeys = preparedQuery<Record<'workspaceIds' | 'userIds' | 'keys', string[]>>()((db, arg) =>
  db
    .selectFrom(
      unnest('given', {
        workspace: ['uuid', arg('workspaceIds')],
        writer: ['uuid', arg('userIds')],
        header: ['text', arg('keys')],
      }),
    )
    .crossJoinLateral((eb) =>
      eb
        .selectFrom('idempotency_keys')
        .select(['workspace_id', 'user_id', 'key', 'fingerprint', sql<string>`result::text`.as('result')])
        .whereRef('workspace_id', '=', 'given.workspace')
        .whereRef('user_id', '=', 'given.writer')
        .whereRef('key', '=', 'given.header')
        .where('expires_at', '>', NOW)
        .$call(fence)
        .as('stored'),
    )
    .selectAll('stored'),
);

const upsertKeys = preparedQuery<Record<keyof StoredKey, string[]>>({ deferred: true })((db, arg) =>
  db
    .insertInto('idempotency_keys')
    .columns(['workspace_id', 'user_id', 'key', 'fingerprint', 'result', 'expires_at'])
    .expression(
      db
        .selectFrom(
          unnest('given', {
            workspace_id: ['uuid', arg('workspace_id')],
            user_id: ['uuid', arg('user_id')],
            key: ['text', arg('key')],
            fingerprint: ['text', arg('fingerprint')],
            result: ['json', arg('result')],
          }),
        )
        .selectAll()
        .select(sql<string>`clock_timestamp() + '24 hours'`.as('expires_at')),
    )
    .onConflict((conflict) =>
      conflict.columns(['workspace_id', 'user_id', 'key']).doUpdateSet(({ ref }) => ({
        fingerprint: ref('excluded.fingerprint'),
        result: ref('excluded.result'),
        expires_at: ref('excluded.expires_at'),
      })),
    ),
);

const idOf = ({ workspace_id, user_id, key }: Key) => workspace_id + user_id + key;
const keyOf = ({ workspaceId, userId }: Writer, { key }: Idempotency): Key => ({
  workspace_id: workspaceId,
  user_id: userId,
  key,
});
const isEdit = ({ fingerprint }: { fingerprint: string }) => fingerprint.startsWith(EDIT_PREFIX);

/** The keys of one transaction's requests. */
export class IdempotencyKeys {
  private readonly unsaved = new Map<string, StoredKey>();

  private constructor(private readonly known: Map<string, StoredKey>) {}

  static async load(tx: Database, requests: Request[]): Promise<IdempotencyKeys> {
    const keys = requests.flatMap((request) =>
      request.idempotency ? keyOf(request, request.idempotency) : [],
    );
    if (keys.length === 0) return new IdempotencyKeys(new Map());
    const stored = await selectKeys(tx, {
      workspaceIds: keys.map(({ workspace_id }) => workspace_id),
      userIds: keys.map(({ user_id }) => user_id),
      keys: keys.map(({ key }) => key),
    });
    return new IdempotencyKeys(new Map(stored.map((row) => [idOf(row), row])));
  }

  has({ idempotency, ...writer }: Request): boolean {
    return idempotency !== undefined && this.known.has(idOf(keyOf(writer, idempotency)));
  }

  /** The earlier result, if the request is a retry. Refuses a POST with the key of another POST. */
  replay<Result>(request: Request): { result: Result } | undefined {
    const { idempotency } = request;
    const earlier = idempotency && this.known.get(idOf(keyOf(request, idempotency)));
    if (!earlier) return undefined;
    if (earlier.fingerprint === idempotency.fingerprint) {
      idempotency.onReplay();
      return { result: new JsonText<Result>(earlier.result).parse() };
    }
    if (isEdit(earlier) || isEdit(idempotency)) return undefined;
    throw invalidWithCode(
      'idempotency_key_reused',
      invalidAt(['header', 'idempotency-key'], 'reused', 'was used for another request'),
    );
  }

  /** A POST takes over an edit's key, and an edit leaves another request's key alone. */
  remember(request: Request, result: unknown): void {
    const { idempotency } = request;
    if (!idempotency) return;
    const key = keyOf(request, idempotency);
    if (isEdit(idempotency) && this.known.has(idOf(key))) return;
    const text = JSON.stringify(withoutSecrets(result, idempotency.secrets) ?? null);
    const row = { ...key, fingerprint: idempotency.fingerprint, result: text };
    this.known.set(idOf(key), row);
    this.unsaved.set(idOf(key), row);
  }

  async store(tx: Database): Promise<void> {
    const rows = [...this.unsaved.values()];
    if (rows.length === 0) return;
    const columns = ['workspace_id', 'user_id', 'key', 'fingerprint', 'result'] as const;
    await upsertKeys(
      tx,
      objectOf<Record<keyof StoredKey, string[]>>(columns, (column) => rows.map((row) => row[column])),
    );
  }
}

/** Whether the request may be a retry, for work that comes before its write. */
export const isKeyInUse = async (db: Database, request: Request) =>
  (await IdempotencyKeys.load(db, [request])).has(request);

const withoutSecrets = (result: unknown, secrets: readonly string[]) =>
  secrets.length === 0
    ? result
    : { ...Object(result), ...Object.fromEntries(secrets.map((name) => [name, null])) };
