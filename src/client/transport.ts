import { createHttp, type Fetch } from './http.ts';
import { delayAfter, isRateLimited, isTransient, pause } from './retry.ts';

export interface ClientOptions {
  /** The API's address, with its path prefix if it has one. */
  baseUrl: string;
  /** A token or an API key. A function is called before each attempt. */
  token?: string | (() => string | undefined | Promise<string | undefined>);
  /** The id of the workspace to act in, if not the token's own. */
  workspace?: string;
  /** How many times a failed call may be retried. The default is 3. */
  retries?: number;
  fetch?: Fetch;
}

export interface CallOptions<Headers = Record<string, never>> {
  signal?: AbortSignal;
  headers?: Headers;
  /** Replaces the client's `retries` for this call. */
  retries?: number;
}

/** A stream can be read only once, so its upload is never retried. */
export type Upload = string | Blob | Uint8Array | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

const isStream = (upload?: Upload) =>
  upload instanceof ReadableStream || Symbol.asyncIterator in Object(upload);

/** A `File` knows its own name. */
export const nameOf = (upload: Upload) => (upload instanceof File ? upload.name : undefined);

/** The facts from the contract that decide how an operation is sent and retried. */
interface OperationTraits {
  method: string;
  takesKey?: boolean;
  contentType?: string;
  upload?: Upload;
}

type Options = CallOptions<object> | undefined;
type Attempt<Data> = (init: {
  headers: Headers;
  signal: AbortSignal | undefined;
}) => Promise<{ data?: Data; response: Response }>;

/** If `Retry-After` asks for longer, the error is thrown and the caller decides. */
const MAX_RETRY_DELAY_MS = 60_000;

export type Transport = ReturnType<typeof createTransport>;

export function createTransport({ baseUrl, token, workspace, retries = 3, fetch }: ClientOptions) {
  function headersFor({ takesKey, contentType, upload }: OperationTraits, given: object = {}): Headers {
    const headers = new Headers();
    if (workspace !== undefined) headers.set('X-Workspace-Id', workspace);
    if (contentType) headers.set('Content-Type', contentType);
    if (upload instanceof Blob && upload.type) headers.set('Content-Type', upload.type);
    if (takesKey) headers.set('Idempotency-Key', randomKey());
    for (const [name, value] of Object.entries(given)) {
      if (value !== undefined) headers.set(name, String(value));
    }
    return headers;
  }

  async function send<Data>(traits: OperationTraits, options: Options, attempt: Attempt<Data>) {
    const signal = options?.signal;
    const common = headersFor(traits, options?.headers);
    const isIdempotent = traits.takesKey || ['get', 'put', 'delete'].includes(traits.method);
    const mayRetry = isIdempotent ? isTransient : isRateLimited;
    const maxRetries = isStream(traits.upload) ? 0 : (options?.retries ?? retries);

    for (let failures = 0; ; failures++) {
      const headers = new Headers(common);
      const bearer = typeof token === 'function' ? await token() : token;
      if (bearer) headers.set('Authorization', `Bearer ${bearer}`);
      signal?.throwIfAborted();
      try {
        return await attempt({ headers, signal });
      } catch (error) {
        signal?.throwIfAborted();
        const delay = delayAfter(failures, error);
        if (!(failures < maxRetries && mayRetry(error) && delay <= MAX_RETRY_DELAY_MS)) throw error;
        await pause(delay, signal);
      }
    }
  }

  return {
    http: createHttp(baseUrl, fetch),

    async json<Data>(traits: OperationTraits, options: Options, attempt: Attempt<Data>): Promise<Data> {
      const { data, response } = await send(traits, options, attempt);
      if (data === undefined) throw new Error(`The server answered ${response.status} without a body.`);
      return data;
    },

    async empty(traits: OperationTraits, options: Options, attempt: Attempt<unknown>): Promise<void> {
      await send(traits, options, attempt);
    },

    async raw(traits: OperationTraits, options: Options, attempt: Attempt<unknown>): Promise<Response> {
      return (await send(traits, options, attempt)).response;
    },
  };
}

/** Browsers have `randomUUID` only on HTTPS pages. */
function randomKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
