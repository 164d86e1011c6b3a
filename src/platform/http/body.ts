import type { IncomingMessage } from 'node:http';
import { parse as parseForm } from 'fast-querystring';
import type { FastifyRequest } from 'fastify';
import readRawBody from 'raw-body';
import { malformedBody, tooLarge } from '../../lib/errors.ts';
import { parseMediaType } from '../../lib/media-type.ts';
import { type Route, takesRawBody } from '../contract/route.ts';
import { refuseTooManyValues } from '../contract/validation.ts';
import { Problem, requestTimeout } from './problem.ts';

const FORM = 'application/x-www-form-urlencoded';
const MERGE_PATCH = 'application/merge-patch+json';
/** The Content-Type that fetch sends for a string body when the caller sets none. */
const FETCH_DEFAULT_TYPE = 'text/plain;charset=UTF-8';

const utf8 = new TextDecoder('utf-8', { fatal: true });

const unsupportedMediaType = (detail: string) => new Problem(415, 'unsupported_media_type', detail);

/** The only body parser: it reads what the operation declares, and nothing else. */
export async function parseBody(
  request: FastifyRequest,
  stream: IncomingMessage,
  seconds: number,
): Promise<unknown> {
  const { route } = request;
  if (!route || route.consumes.length === 0) return undefined;
  const encoding = request.headers['content-encoding'];
  if (encoding && encoding.toLowerCase() !== 'identity')
    throw unsupportedMediaType('Send the body without compression.');
  if (takesRawBody(route)) return stream;

  request.bodyType = declaredMediaType(request, route);
  const bytes = await readBytes(stream, route.bodyLimit, seconds);
  request.bodyBytes = bytes.length;
  if (request.bodyType === FORM) return parseForm(decode(bytes));
  refuseTooManyValues(bytes);
  return parseJson(decode(bytes));
}

export const isMergePatch = ({ bodyType }: FastifyRequest) => bodyType === MERGE_PATCH;

function declaredMediaType(request: FastifyRequest, route: Route): string {
  const header = request.headers['content-type'] ?? '';
  if (route.consumes.includes(header)) return header;
  // Orval's generated client sets no Content-Type when an operation accepts several JSON media types.
  if (header === FETCH_DEFAULT_TYPE && route.consumes.includes(MERGE_PATCH)) return 'application/json';
  const type = parseMediaType(header);
  if (
    type &&
    route.consumes.includes(type.essence) &&
    /^utf-?8$/i.test(type.params.get('charset') ?? 'utf-8')
  ) {
    return type.essence;
  }
  throw unsupportedMediaType(`Send the body in UTF-8 with "Content-Type: ${route.consumes.join('" or "')}".`);
}

function readBytes(stream: IncomingMessage, limit: number, seconds: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const deadline = setTimeout(() => reject(requestTimeout()), seconds * 1000);
    readRawBody(stream, { limit, length: stream.headers['content-length'] }, (error, bytes) => {
      clearTimeout(deadline);
      if (!error) return resolve(bytes);
      reject(error.status === 413 ? tooLarge(limit) : malformedBody('The body ended early.'));
    });
  });
}

function decode(bytes: Buffer): string {
  try {
    return utf8.decode(bytes);
  } catch {
    throw malformedBody('The body is not valid UTF-8.');
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the body, which may hold a password.
    const position = /at position \d+/.exec(String(error))?.[0];
    throw malformedBody(`The body is not valid JSON${position ? ` ${position}` : ''}.`);
  }
}
