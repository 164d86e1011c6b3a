// The import's handler, which receives the upload.

import { createHash } from 'node:crypto';
import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Busboy } from '@fastify/busboy';
import { AppError, invalidAt, malformedBody, tooLarge } from '../../lib/errors.ts';
import { KeyedSemaphore } from '../../lib/keyed-semaphore.ts';
import { Rights } from '../../platform/access/rights.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import type { Handlers } from '../../platform/http/handler.ts';
import { append, type FileRange, withScratchFile } from './files.ts';
import { importFile } from './import.ts';

export function importFeature({ config }: FeatureContext) {
  // These limits leave most of the pool to other requests, and keep one user from taking every slot.
  const imports = new KeyedSemaphore(2, 'Too many imports are running.');
  const uploadsPerUser = new KeyedSemaphore(1, 'You have another import running.');

  const handlers: Pick<Handlers, 'importTasks'> = {
    importTasks({ query, body, access, write, restrict, request }) {
      // The write checks this too, but only after the whole file has been read.
      new Rights({ ...access, projectRoles: {} }, new Set(), access.keyProjectIds).requireMember();
      const upload = {
        body,
        mediaType: request.headers['content-type'],
        declaredBytes: Number(request.headers['content-length'] ?? 0),
        maxBytes: config.IMPORT_MAX_MB * 2 ** 20,
        idleSeconds: config.REQUEST_TIMEOUT_SECONDS,
      };
      return uploadsPerUser.run(access.userId, () =>
        withUpload(upload, (file, digest) => {
          request.rawBodyDigest = digest;
          return imports.run('', () =>
            importFile({ write, restrict }, file, { ...query, maxUnpackedBytes: upload.maxBytes }),
          );
        }),
      );
    },
  };
  return { handlers } satisfies Feature;
}

interface Upload {
  body: Readable;
  mediaType?: string;
  declaredBytes?: number;
  maxBytes: number;
  /** How long the client may go without sending data. */
  idleSeconds?: number;
}

/**
 * Saves an upload to a scratch file before anything else happens, so that a slow or broken one holds
 * no lock or connection, and the readers can make several passes.
 */
export async function withUpload<T>(
  upload: Upload,
  use: (file: FileRange, digest: string) => Promise<T>,
): Promise<T> {
  if ((upload.declaredBytes ?? 0) > upload.maxBytes) throw tooLarge(upload.maxBytes);
  return withScratchFile(async (scratch) => {
    const hash = createHash('sha256');
    const { mediaType = '' } = upload;
    async function* hashed() {
      const content = /^multipart\/form-data/i.test(mediaType)
        ? extractFormFile(readWithLimits(upload), mediaType)
        : readWithLimits(upload);
      for await (const chunk of content) {
        hash.update(chunk);
        yield chunk;
      }
    }
    const file = await append(scratch, hashed());
    return use(file, hash.digest('base64url'));
  });
}

async function* readWithLimits({ body, maxBytes, idleSeconds }: Upload): AsyncGenerator<Buffer> {
  let bytes = 0;
  const idleTimer = idleSeconds ? setTimeout(() => body.destroy(), idleSeconds * 1000) : undefined;
  try {
    // Destroying the request would take the socket with it, and the client would never read the refusal.
    for await (const chunk of body.iterator({ destroyOnReturn: false })) {
      idleTimer?.refresh();
      bytes += chunk.length;
      if (bytes > maxBytes) break;
      yield chunk;
    }
  } catch {
    throw malformedBody('The upload broke off. Nothing was imported.');
  } finally {
    clearTimeout(idleTimer);
    // Unread bytes would hold up the connection's next request.
    body.resume();
  }
  if (bytes > maxBytes) throw tooLarge(maxBytes);
}

function extractFormFile(bytes: AsyncIterable<Buffer>, mediaType: string): Readable {
  const file = new PassThrough();
  const stop = (error: unknown) =>
    file.destroy(error instanceof AppError ? error : malformedBody('The multipart form is malformed.'));

  async function parse() {
    let hasFile = false;
    let unexpectedField: string | undefined;
    const form = new Busboy({
      headers: { 'content-type': mediaType },
      isPartAFile: (name, _type, fileName) => name === 'file' || fileName !== undefined,
    });
    form.on('field', (name) => {
      unexpectedField ??= name;
    });
    form.on('file', (name, part) => {
      part.on('error', stop);
      if (hasFile) {
        unexpectedField ??= name;
        part.resume();
      } else part.pipe(file, { end: false });
      hasFile = true;
    });
    await pipeline(bytes, form);
    if (unexpectedField !== undefined) {
      throw invalidAt(
        ['body', unexpectedField],
        'unknown_field',
        'is not expected: send one file, and parameters in the query string',
      );
    }
    if (!hasFile) throw invalidAt(['body', 'file'], 'required', 'is required');
    file.end();
  }
  parse().catch(stop);
  return file;
}
