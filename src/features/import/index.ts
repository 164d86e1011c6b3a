// The import's handler, which receives the upload.

import { createHash } from 'node:crypto';
import { invalidAt } from '../../lib/errors.ts';
import { append, type FileRange, withScratchFile } from '../../lib/files.ts';
import { KeyedSemaphore } from '../../lib/keyed-semaphore.ts';
import { Rights } from '../../platform/access/rights.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import type { Handlers } from '../../platform/http/handler.ts';
import { Upload } from '../../platform/http/upload.ts';
import { importFile } from './import.ts';

export function importFeature({ config }: FeatureContext) {
  // These limits leave most of the pool to other requests, and keep one user from taking every slot.
  const imports = new KeyedSemaphore(2, 'Too many imports are running.');
  const uploadsPerUser = new KeyedSemaphore(1, 'You have another import running.');

  const handlers: Pick<Handlers, 'importTasks'> = {
    importTasks({ query, body, access, scope, write, restrict, request }) {
      // The write checks this too, but only after the whole file has been read.
      new Rights({ ...access, projectRoles: {} }, new Set(), access.keyProjectIds).requireMember();
      if (request.headers['content-length'] === '0' && !request.headers['content-type'])
        throw invalidAt(['body'], 'required', 'is required');
      const maxBytes = config.IMPORT_MAX_MB * 2 ** 20;
      const upload = new Upload(body, request.headers, {
        maxBytes,
        idleSeconds: config.REQUEST_TIMEOUT_SECONDS,
      });
      return uploadsPerUser.run(access.userId, () =>
        withSavedUpload(upload, (file, digest) => {
          request.rawBodyDigest = digest;
          return imports.run('', () =>
            importFile({ write, restrict, scope }, file, { ...query, maxUnpackedBytes: maxBytes }),
          );
        }),
      );
    },
  };
  return { handlers } satisfies Feature;
}

/**
 * Saves an upload to a scratch file before anything else happens, so that a slow or broken one holds
 * no lock or connection, and the readers can make several passes.
 */
export function withSavedUpload<T>(
  upload: AsyncIterable<Buffer>,
  use: (file: FileRange, digest: string) => Promise<T>,
): Promise<T> {
  return withScratchFile(async (scratch) => {
    const hash = createHash('sha256');
    async function* hashed() {
      for await (const chunk of upload) {
        hash.update(chunk);
        yield chunk;
      }
    }
    const file = await append(scratch, hashed());
    return use(file, hash.digest('base64url'));
  });
}
