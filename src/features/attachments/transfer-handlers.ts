// Uploads and downloads. Neither holds a lock or a connection while it waits for its client.

import { ByteBudget } from '../../lib/byte-budget.ts';
import { AppError, invalid, invalidAt, unavailable } from '../../lib/errors.ts';
import { makeRoomForTransfer } from '../../lib/heap.ts';
import { KeyedSemaphore } from '../../lib/keyed-semaphore.ts';
import { errorsAgainst } from '../../platform/contract/validation.ts';
import type { FeatureContext } from '../../platform/feature.ts';
import type { RequestAndReply } from '../../platform/http/conditional.ts';
import { sendDownload } from '../../platform/http/download.ts';
import type { Handlers, Input } from '../../platform/http/handler.ts';
import { Upload } from '../../platform/http/upload.ts';
import { isKeyInUse } from '../../platform/workspace/idempotency.ts';
import { findRights } from '../../platform/workspace/memberships.ts';
import { Contents, isImage } from './contents.ts';
import { followLink } from './links.ts';
import {
  type Attachment,
  findRoom,
  getAttachment,
  insertAttachment,
  requireAttachable,
  type Target,
} from './queries.ts';
import { BucketError } from './storage/bucket.ts';
import { READ_BYTES } from './storage/database-store.ts';
import type { Files, StoredFile } from './storage/files.ts';

/** In all. A download whose client has stopped reading holds one batch of chunks. */
const MAX_DOWNLOAD_BYTES = 64 * 2 ** 20;

type TransferHandlers = Pick<Handlers, 'createAttachment' | 'downloadAttachment' | 'downloadLinkedFile'>;

export function transferHandlers({ db, config, log }: FeatureContext, files: Files): TransferHandlers {
  const limits = {
    maxBytes: config.ATTACHMENT_MAX_MB * 2 ** 20,
    idleSeconds: config.REQUEST_TIMEOUT_SECONDS,
  };
  const uploads = new KeyedSemaphore(128, 'Too many uploads are running.');
  const uploadsPerUser = new KeyedSemaphore(16, 'You have too many uploads running.');
  const downloads = new ByteBudget(MAX_DOWNLOAD_BYTES);

  /** The cause is for the log, since it can name the store's address. */
  function hideBucketError(error: unknown): never {
    if (!(error instanceof BucketError)) throw error;
    log.warn({ reason: error.message }, 'file store unavailable');
    throw unavailable('The file store is away.');
  }

  /** What the write would refuse is refused before the file is read. Returns the check of its size. */
  async function checkEarly({ scope, access, writeRequest }: Input<'createAttachment'>, target: Target) {
    // A retry must get its first answer, although that very file may have filled the workspace or taken the id.
    if (await isKeyInUse(db, writeRequest())) return () => {};
    const rightsOf = await findRights(db, access.workspaceId, [access.userId]);
    await requireAttachable({ scope, rights: rightsOf(access.userId, access.keyProjectIds) }, target);
    return findRoom(scope, config.WORKSPACE_FILES_MAX_MB);
  }

  async function attach(input: Input<'createAttachment'>, upload: Upload): Promise<Attachment> {
    const { params, query, access, request } = input;
    const target = { task_id: params.id, comment_id: query.comment_id, id: query.attachment_id };
    const requireRoom = await checkEarly(input, target);
    requireRoom(upload.minBytes);
    const contents = new Contents();
    async function* measured() {
      for await (const bytes of upload) {
        makeRoomForTransfer();
        contents.add(bytes);
        requireRoom(contents.size);
        yield bytes;
      }
    }
    return files.withNewFile(access.workspaceId, measured(), async (file) => {
      const name = query.name ?? requireName(upload);
      const described = await contents.describe(upload.mediaType);
      request.rawBodyDigest = `${described.sha256} ${name}`;
      return input.write(async (write) => {
        await requireAttachable(write, target);
        (await findRoom(write.scope, config.WORKSPACE_FILES_MAX_MB))(described.size);
        return insertAttachment(write, file, { ...target, ...described, name });
      });
    });
  }

  function download(
    { request, reply }: RequestAndReply,
    { attachment, file, userId }: { attachment: Attachment; file: StoredFile; userId: string },
  ) {
    const { name, size, sha256, content_type } = attachment;
    return sendDownload(
      { request, reply },
      {
        name,
        size,
        etag: `"${sha256}"`,
        inlineType: isImage(content_type) ? content_type : undefined,
        idleSeconds: limits.idleSeconds,
        async open(range) {
          if (!downloads.hold(userId, Math.min(size, READ_BYTES), reply.raw))
            throw unavailable('Too many downloads are running.');
          const content = await files.read(file, range);
          if (!content)
            throw new AppError('gone', 'file_missing', "The file's contents are no longer stored.");
          return content.on('data', makeRoomForTransfer).pause();
        },
      },
    ).catch(hideBucketError);
  }

  return {
    async createAttachment(input) {
      const upload = new Upload(input.body, input.request.headers, limits);
      if (!upload.isForm && !input.query.name) throw missingName();
      return uploadsPerUser
        .run(input.access.userId, () => uploads.run('', () => attach(input, upload)))
        .catch(hideBucketError);
    },

    downloadAttachment: async (input) =>
      download(input, { ...(await getAttachment(input.scope, input.params)), userId: input.access.userId }),

    downloadLinkedFile: async (input) => download(input, await followLink(db, input.params.token)),
  };
}

const missingName = () =>
  invalidAt(['query', 'name'], 'required', 'is required, unless a form names the file');

function requireName({ name }: Upload): string {
  if (!name) throw missingName();
  const errors = errorsAgainst('FileName', name, ['body', 'file', 'filename']);
  if (errors.length > 0) throw invalid(errors);
  return name;
}
