import { expressionBuilder } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { conflict, found, invalidAt } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Rights } from '../../platform/access/rights.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { anyOf, sliceOf } from '../../platform/db/expressions.ts';
import { requireFreeId } from '../../platform/workspace/client-ids.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { recordHistory } from '../history/record.ts';
import { getTask } from '../tasks/read.ts';
import { markTouched } from '../tasks/series/links.ts';
import { keepFile, type StoredFile } from './storage/files.ts';

export type Attachment = Schemas['Attachment'];

const COLUMNS = [
  'attachments.id',
  'task_id',
  'comment_id',
  'name',
  'content_type',
  'size',
  'sha256',
  'uploader_id',
  'created_at',
  'version',
] as const;

/** An attachment stays in its table while its task is in the trash. */
export const IS_LIVE = expressionBuilder<DB, 'attachments'>()('in_trash', '=', false);

const attachmentsOf = (scope: Scope) => scope.rows('attachments').select(COLUMNS).where(IS_LIVE);

export const listAttachments = (scope: Scope, taskId: string, slice: Slice) =>
  sliceOf(attachmentsOf(scope).where('task_id', '=', taskId), ['created_at', 'id'], slice);

export const findAttachments = (scope: Scope, ids: string[]) =>
  attachmentsOf(scope).where('id', '=', anyOf(ids)).execute();

/** A link names no task. */
export async function findAttachment(scope: Scope, id: string, taskId?: string) {
  const row = await attachmentsOf(scope)
    .innerJoin('files', (join) =>
      join.onRef('files.workspace_id', '=', 'attachments.workspace_id').onRef('files.id', '=', 'file_id'),
    )
    .select(['file_id', 'in_bucket'])
    .where('attachments.id', '=', id)
    .executeTakeFirst();
  if (!row || (taskId && row.task_id !== taskId)) return undefined;
  const { file_id, in_bucket, ...attachment } = row;
  return { attachment, file: { workspace_id: scope.workspaceId, id: file_id, in_bucket } };
}

export const getAttachment = async (scope: Scope, path: { id: string; attachment_id: string }) =>
  found(await findAttachment(scope, path.attachment_id, path.id), 'attachment', path.attachment_id);

/** Where a file is to go. */
export interface Target {
  task_id: string;
  comment_id?: string;
  id?: string;
}

export async function requireAttachable(
  { scope, rights }: { scope: Scope; rights: Rights },
  { task_id, comment_id, id }: Target,
): Promise<void> {
  rights.require('commenter', (await getTask(scope, task_id)).project_id);
  await requireFreeId({ scope }, { id }, ['query', 'attachment_id']);
  if (!comment_id) return;
  const comment = scope
    .rows('comments')
    .select('id')
    .where('task_id', '=', task_id)
    .where('id', '=', comment_id);
  if (!(await comment.executeTakeFirst()))
    throw invalidAt(['query', 'comment_id'], 'not_found', 'is not a comment on this task');
}

/** Returns a check that refuses a file of a size for which the workspace has no room. */
export async function findRoom({ db, workspaceId }: Scope, maxMegabytes: number) {
  const used = await db
    .selectFrom('file_usage')
    .select('bytes')
    .where('workspace_id', '=', workspaceId)
    .executeTakeFirst();
  return (size: number): void => {
    if ((used?.bytes ?? 0) + size <= maxMegabytes * 2 ** 20) return;
    throw conflict(
      'storage_full',
      `This file would take the workspace's files past ${maxMegabytes} MiB. Those in the trash count too.`,
    );
  };
}

type NewAttachment = Target & Pick<Attachment, 'name' | 'content_type' | 'size' | 'sha256'>;

export async function insertAttachment(
  write: Write,
  file: StoredFile,
  { id = newId(), ...fields }: NewAttachment,
): Promise<Attachment> {
  const { tx, workspaceId, userId, revision, now } = write;
  await keepFile(tx, file, fields.size);
  const attachment = await tx
    .insertInto('attachments')
    .values({
      ...fields,
      id,
      file_id: file.id,
      uploader_id: userId,
      workspace_id: workspaceId,
      revision,
      created_at: now,
    })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
  await recordChange(write, 'attachment.created', attachment);
  await markTouched(write, [attachment.task_id]);
  return attachment;
}

export async function deleteAttachment(write: Write, attachment: Attachment): Promise<void> {
  await write.tx
    .deleteFrom('attachments')
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', attachment.id)
    .execute();
  await recordChange(write, 'attachment.deleted', attachment);
}

const recordChange = (
  write: Write,
  action: Schemas['HistoryAction'],
  { id, task_id, comment_id }: Attachment,
) => recordHistory(write, [{ action, task_id, comment_id, attachment_id: id }]);
