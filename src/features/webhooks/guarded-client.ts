// Posts to a URL that a user chose, through the address guard. Webhooks and Web Push go this way.
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { finished } from 'node:stream/promises';
import { TLSSocket } from 'node:tls';
import { withDeadline, withTimeLimit } from '../../lib/time/limit.ts';
import { VERSION } from '../../lib/version.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { type AddressGuard, AddressRefused } from './address-guard.ts';

export const ANSWER_SECONDS = 10;
/** Under Node's and most other servers' limit, so that a request seldom meets a connection that is closing. */
const IDLE_CONNECTION_MS = 4000;
/** The answer's body is read only so that the connection can serve again. */
const BODY_WAIT_MS = 100;
export const GONE = 410;
/** Standard Webhooks advises to slow down at these, also without a `Retry-After`. */
const OVERLOAD_STATUSES = [429, 502, 504];
const OVERLOAD_PAUSE_SECONDS = 10;

export type Outcome = Pick<Schemas['WebhookDelivery'], 'status' | 'error'> & {
  /** How long a receiver that refused the message wants to be left alone. */
  pauseSeconds?: number;
};

interface Post {
  headers: http.OutgoingHttpHeaders;
  body: string | Buffer;
}

/** `Retry-After` has seconds, or a date that is in GMT even where it does not say so. NaN if it has neither. */
function secondsIn(retryAfter = ''): number {
  if (/^\d+$/.test(retryAfter)) return Number(retryAfter);
  // Date.parse would take much else for a date, such as "-3600".
  if (!/ \d\d:\d\d:\d\d /.test(retryAfter)) return Number.NaN;
  return (Date.parse(retryAfter.replace(/(?<=:\d\d \d{4})$/, ' GMT')) - Date.now()) / 1000;
}

function pauseAskedBy({ statusCode = 0, headers }: IncomingMessage): number {
  const seconds = secondsIn(headers['retry-after']);
  if (seconds >= 0) return seconds;
  return OVERLOAD_STATUSES.includes(statusCode) ? OVERLOAD_PAUSE_SECONDS : 0;
}

/** For an answer that switches protocols, Node closes the request with neither a response nor an error. */
const responseTo = (request: http.ClientRequest) =>
  new Promise<IncomingMessage>((resolve, reject) => {
    request.on('response', resolve).on('error', reject).on('close', reject);
  });

export class GuardedClient {
  private readonly plain: http.Agent;
  private readonly secure: https.Agent;

  constructor(private readonly guard: AddressGuard) {
    const options = { keepAlive: true, timeout: IDLE_CONNECTION_MS, lookup: guard.lookup };
    this.plain = new http.Agent(options);
    this.secure = new https.Agent(options);
  }

  post(url: string, post: Post, stopping: AbortSignal): Promise<Outcome> {
    return withDeadline(ANSWER_SECONDS * 1000, stopping, (signal) => this.send(new URL(url), post, signal));
  }

  close(): void {
    this.plain.destroy();
    this.secure.destroy();
  }

  private async send(url: URL, { headers, body }: Post, signal: AbortSignal): Promise<Outcome> {
    if (this.guard.refusesLiteral(url)) return { status: null, error: 'address' };
    const [client, agent] = url.protocol === 'https:' ? [https, this.secure] : [http, this.plain];
    const request = client.request(url, {
      method: 'POST',
      agent,
      headers: { 'user-agent': `Taskwright/${VERSION}`, ...headers },
      signal,
    });
    request.end(body);
    try {
      const response = await responseTo(request);
      const { statusCode: status = 0 } = response;
      await withTimeLimit(
        BODY_WAIT_MS,
        finished(response.resume()).catch(() => {}),
        () => void request.destroy(),
      );
      if (status >= 200 && status < 300) return { status, error: null };
      return { status, error: 'status', pauseSeconds: pauseAskedBy(response) };
    } catch (error) {
      if (signal.aborted) return { status: null, error: 'timeout' };
      if (error instanceof AddressRefused) return { status: null, error: 'address' };
      const isUntrusted = request.socket instanceof TLSSocket && request.socket.authorizationError;
      return { status: null, error: isUntrusted ? 'certificate' : 'connection' };
    }
  }
}
