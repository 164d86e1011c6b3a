import { BY_CREATED_AT, paginate } from '../../lib/paging.ts';
import { requireOwnOrAdmin } from '../../platform/access/access.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import {
  NOT_MODIFIED,
  requireMatch,
  setEtagAndCheckFresh,
  versionTag,
} from '../../platform/http/conditional.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import { getTask } from '../tasks/read.ts';
import { createLink } from './links.ts';
import { deleteAttachment, findAttachments, getAttachment, IS_LIVE, listAttachments } from './queries.ts';
import { openBucket } from './storage/bucket.ts';
import { Files, measureUnerased } from './storage/files.ts';
import { transferHandlers } from './transfer-handlers.ts';

export function attachmentsFeature(context: FeatureContext) {
  const { db, config } = context;
  const files = new Files(db, openBucket(config));

  const handlers = {
    ...transferHandlers(context, files),

    listAttachments: ({ params, query, read }) =>
      read(async (scope) => {
        const task = await getTask(scope, params.id);
        return paginate(query, ['attachments', task.id], BY_CREATED_AT, (slice) =>
          listAttachments(scope, task.id, slice),
        );
      }),

    async getAttachment({ params, scope, request, reply }) {
      const { attachment } = await getAttachment(scope, params);
      return setEtagAndCheckFresh({ request, reply }, versionTag(attachment)) ? NOT_MODIFIED : attachment;
    },

    async getAttachmentLink({ params, scope, access }) {
      const { attachment } = await getAttachment(scope, params);
      const { secret, expires_at } = await createLink(db, access, attachment.id);
      return { path: `${config.BASE_PATH}/files/${secret}`, expires_at };
    },

    deleteAttachment: ({ params, write, request }) =>
      write(async (write) => {
        const { attachment } = await getAttachment(write.scope, params);
        write.rights.require('commenter', (await getTask(write.scope, params.id)).project_id);
        requireOwnOrAdmin(write, attachment.uploader_id, "delete another's file");
        await deleteAttachment(write, requireMatch(request, attachment));
      }),
  } satisfies HandlersFor<'Attachments'>;

  return {
    handlers,
    feedType: { name: 'attachment', number: 9, table: 'attachments', where: IS_LIVE, find: findAttachments },
    jobs: [files.erasingJob, ...cleanUpJobs(db, ['file_links'])],
    backlogs: { files: () => measureUnerased(db) },
  } satisfies Feature;
}
