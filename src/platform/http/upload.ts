// Reads a request that holds one file: as its body, or as the one part of a form.

import type { IncomingHttpHeaders } from 'node:http';
import { PassThrough, type Readable } from 'node:stream';
import { Busboy } from '@fastify/busboy';
import { AppError, invalidAt, malformedBody, tooLarge } from '../../lib/errors.ts';
import { withTimeLimit } from '../../lib/time/limit.ts';

/** What a form may take besides its file. */
const FORM_OVERHEAD_BYTES = 16 * 1024;
const PARSER_PATIENCE_MS = 100;

interface Limits {
  maxBytes: number;
  /** How long the client may go without sending data. */
  idleSeconds?: number;
}

/** The file's bytes, which can be read once. Nothing is read from the client before that. */
export class Upload implements AsyncIterable<Buffer> {
  readonly isForm: boolean;
  /** The least that the file can have, by `Content-Length`. */
  readonly minBytes: number;
  /** What the client says of the file. A form's values are known once its first bytes have been read. */
  name: string | undefined;
  mediaType: string | undefined;

  private readonly overheadBytes: number;

  /** Throws if the headers already show that the file is too large. */
  constructor(
    private readonly body: Readable,
    private readonly headers: IncomingHttpHeaders,
    private readonly limits: Limits,
  ) {
    this.mediaType = headers['content-type'];
    this.isForm = /^multipart\/form-data/i.test(this.mediaType ?? '');
    this.overheadBytes = this.isForm ? FORM_OVERHEAD_BYTES : 0;
    this.minBytes = Math.max(Number(headers['content-length'] ?? 0) - this.overheadBytes, 0);
    if (this.minBytes > limits.maxBytes) throw tooLarge(limits.maxBytes);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    let bytes = 0;
    for await (const chunk of this.isForm ? this.readForm() : this.readBody()) {
      bytes += chunk.length;
      if (bytes > this.limits.maxBytes) throw tooLarge(this.limits.maxBytes);
      yield chunk;
    }
  }

  private async *readBody(): AsyncGenerator<Buffer> {
    const { body, limits } = this;
    const { maxBytes, idleSeconds } = limits;
    let bytes = 0;
    let isWaiting = true;
    // The time that the reader takes over a chunk is not the client's.
    const idleTimer = idleSeconds && setTimeout(() => isWaiting && body.destroy(), idleSeconds * 1000);
    try {
      // Destroying the request would take the socket with it, and the client would never read the refusal.
      for await (const chunk of body.iterator({ destroyOnReturn: false })) {
        bytes += chunk.length;
        if (bytes > maxBytes + this.overheadBytes) break;
        isWaiting = false;
        yield chunk;
        isWaiting = true;
        if (idleTimer) idleTimer.refresh();
      }
    } catch {
      throw malformedBody('The upload broke off. Nothing was stored.');
    } finally {
      clearTimeout(idleTimer);
      // Unread bytes would hold up the connection's next request.
      body.resume();
    }
    if (bytes > maxBytes + this.overheadBytes) throw tooLarge(maxBytes);
  }

  private readForm(): AsyncIterable<Buffer> {
    const file = new PassThrough();
    const stop = (error: unknown) =>
      file.destroy(error instanceof AppError ? error : malformedBody('The multipart form is malformed.'));
    this.parseForm(file, stop).then(() => file.end(), stop);
    return file;
  }

  private async parseForm(file: PassThrough, stop: (error: unknown) => void): Promise<void> {
    // A part may lack its name.
    const refuse = (field = 'file') =>
      stop(
        invalidAt(
          ['body', field],
          'unknown_field',
          'is not expected: send one file, and parameters in the query string',
        ),
      );
    let hasFile = false;
    const form = new Busboy({
      headers: { 'content-type': this.headers['content-type'] ?? '' },
      preservePath: true,
      isPartAFile: (name, _type, fileName) => name === 'file' || fileName !== undefined,
    });
    form.on('field', refuse);
    form.on('file', (field, part, fileName, _encoding, mediaType) => {
      part.on('error', stop);
      if (hasFile) return refuse(field);
      hasFile = true;
      Object.assign(this, { name: fileName ? unescapeFileName(fileName) : undefined, mediaType });
      part.pipe(file, { end: false });
    });
    form.on('error', stop);
    for await (const bytes of this.readBody()) await untilParsed(file, (done) => form.write(bytes, done));
    await untilParsed(file, (done) => form.once('finish', done).end());
    if (!hasFile) throw invalidAt(['body', 'file'], 'required', 'is required');
  }
}

/** The parser waits for nothing but the file's reader. On some malformed forms it would wait for ever, with no error. */
async function untilParsed(file: PassThrough, step: (done: () => void) => void): Promise<void> {
  const parsed = new Promise<boolean>((resolve) => step(() => resolve(true)));
  for (let idleRounds = 0; idleRounds < 3 && !file.destroyed; ) {
    if (await withTimeLimit(PARSER_PATIENCE_MS, parsed, () => false)) return;
    idleRounds = file.writableNeedDrain ? 0 : idleRounds + 1;
  }
  throw new Error('The parser is stuck, or the reader has stopped.');
}

/** Browsers and curl write these three characters so, and escape no other. */
const unescapeFileName = (name: string) => name.replace(/%(22|0D|0A)/g, decodeURIComponent);
