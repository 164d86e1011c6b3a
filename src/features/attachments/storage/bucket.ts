// Keeps a file as one object in the S3-compatible bucket that FILES_URL names.

import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { AwsClient } from 'aws4fetch';
import { OperatorError } from '../../../lib/errors.ts';
import { append, type ByteRange, withScratchFile } from '../../../lib/files.ts';
import { withTimeLimit } from '../../../lib/time/limit.ts';
import type { Config } from '../../../platform/config.ts';
import type { FileKey, FileStore } from './store.ts';

/** The message is for the operator. It has no secret. */
export class BucketError extends OperatorError {}

export const openBucket = ({ FILES_URL, REQUEST_TIMEOUT_SECONDS }: Config): FileStore | undefined =>
  FILES_URL ? new Bucket(new URL(FILES_URL), REQUEST_TIMEOUT_SECONDS) : undefined;

interface BucketRequest {
  method: 'GET' | 'PUT' | 'DELETE';
  headers?: Record<string, string>;
  body?: AsyncIterable<Buffer>;
}

function failure(error: unknown): BucketError {
  const reason = error instanceof Error && error.cause ? error.cause : error;
  return new BucketError(`The file store failed: ${reason instanceof Error ? reason.message : reason}.`);
}

const stalled = () => new Error('it stopped answering');

class Bucket implements FileStore {
  private readonly client: AwsClient;
  private readonly base: string;

  constructor(
    { origin, pathname, username, password, searchParams }: URL,
    private readonly idleSeconds: number,
  ) {
    this.base = origin + pathname.replace(/\/$/, '');
    this.client = new AwsClient({
      service: 's3',
      accessKeyId: decodeURIComponent(username),
      secretAccessKey: decodeURIComponent(password),
      region: searchParams.get('region') ?? undefined,
    });
  }

  /** S3 must be told the length first, and drops a sender that pauses. So the file waits on disk until it is whole. */
  write(file: FileKey, content: AsyncIterable<Buffer>): Promise<void> {
    return withScratchFile(async (scratch) => {
      const body = await append(scratch, content);
      const headers = { 'content-length': String(body.size), 'content-type': 'application/octet-stream' };
      const response = await this.send(file, { method: 'PUT', headers, body });
      await response?.body?.cancel();
    });
  }

  async read(file: FileKey, { start, end }: ByteRange): Promise<Readable | undefined> {
    const response = await this.send(file, {
      method: 'GET',
      headers: { range: `bytes=${start}-${end - 1}` },
    });
    if (!response?.body) return undefined;
    const reader = response.body.getReader();
    const close = () => reader.cancel().catch(() => {});
    const readNext = () =>
      withTimeLimit(this.idleSeconds * 1000, reader.read(), () => {
        throw stalled();
      });
    try {
      if (response.headers.get('content-length') !== String(end - start))
        throw new Error('it sent another range');
      return Readable.from(partsFrom(await readNext(), readNext), { objectMode: false }).once('close', close);
    } catch (error) {
      await close();
      throw failure(error);
    }
  }

  async erase(file: FileKey): Promise<void> {
    await (await this.send(file, { method: 'DELETE' }))?.body?.cancel();
  }

  /** Undefined if there is no such object. */
  private async send({ workspace_id, id }: FileKey, { method, headers, body }: BucketRequest) {
    const idle = new AbortController();
    const timer = setTimeout(() => idle.abort(stalled()), this.idleSeconds * 1000);
    async function* watched(content: AsyncIterable<Buffer>) {
      for await (const bytes of content) {
        timer.refresh();
        yield bytes;
      }
    }
    try {
      const signed = await this.client.sign(`${this.base}/${workspace_id}/${id}`, { method, headers });
      const response = await fetch(signed, {
        body: body && watched(body),
        duplex: 'half',
        // Otherwise fetch keeps the whole body in memory, in case it must send it again.
        redirect: 'error',
        signal: idle.signal,
      });
      if (response.ok) return response;
      const code = /<Code>(\w+)<\/Code>/.exec(await response.text())?.[1] ?? response.statusText;
      if (code === 'NoSuchKey' && method !== 'PUT') return undefined;
      throw new Error(`it answered ${response.status} ${code}`);
    } catch (error) {
      throw failure(error);
    } finally {
      clearTimeout(timer);
    }
  }
}

type Part = { value?: Uint8Array };

async function* partsFrom(first: Part, readNext: () => Promise<Part>) {
  for (let { value } = first; value; ) {
    yield value;
    // Between two fast sockets, a download would otherwise keep other requests waiting for megabytes at a time.
    await setImmediate();
    ({ value } = await readNext().catch((error) => Promise.reject(failure(error))));
  }
}
