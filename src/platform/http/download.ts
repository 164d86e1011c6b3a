// Sends a user's file, whole or in part, in a way that never lets a browser run it.

import { Socket } from 'node:net';
import { Readable } from 'node:stream';
import { create as contentDisposition } from 'content-disposition';
import parseRange from 'range-parser';
import type { ByteRange } from '../../lib/files.ts';
import { NOT_MODIFIED, type RequestAndReply, setEtagAndCheckFresh } from './conditional.ts';
import { Problem } from './problem.ts';
import { DEFAULT_HEADERS } from './server.ts';

interface Download {
  name: string;
  size: number;
  etag: string;
  /** Set only for a type that cannot hold a script. Any other file is sent as plain bytes, to be saved. */
  inlineType: string | undefined;
  /** How long the client may go without reading. */
  idleSeconds: number;
  /** Rejects, rather than returns a stream that fails at once, so that the client gets an error response. */
  open(range: ByteRange): Promise<Readable>;
}

export async function sendDownload(
  { request, reply }: RequestAndReply,
  { name, size, etag, inlineType, idleSeconds, open }: Download,
): Promise<Readable | typeof NOT_MODIFIED> {
  if (setEtagAndCheckFresh({ request, reply }, etag)) return NOT_MODIFIED;
  const { range, 'if-range': ifRange = etag } = request.headers;
  const part = request.method === 'GET' && ifRange === etag ? partOf(size, range) : undefined;
  const { start, end } = part ?? { start: 0, end: size };
  const content = request.method === 'GET' && size > 0 ? await open({ start, end }) : Readable.from([]);

  reply.headers({
    'content-type': inlineType ?? 'application/octet-stream',
    'content-length': end - start,
    'content-disposition': contentDisposition(withoutPath(name), { type: inlineType && 'inline' }),
    'content-security-policy': `${DEFAULT_HEADERS['content-security-policy']}; sandbox`,
    'accept-ranges': 'bytes',
  });
  if (part) reply.header('content-range', `bytes ${start}-${end - 1}/${size}`);
  // Node resets this timeout once the response is out.
  if (request.socket instanceof Socket) request.socket.setTimeout(idleSeconds * 1000);
  return content;
}

/** Undefined for the whole file, with which RFC 9110 lets a server answer any `Range`. */
function partOf(size: number, header = ''): ByteRange | undefined {
  const ranges = /^bytes=/i.test(header) ? parseRange(size, header) : -2;
  // The library refuses to give the last 500 bytes of a shorter file.
  if (ranges === -1 && !/=-0*[1-9]/.test(header)) {
    throw new Problem(416, 'range_not_satisfiable', `The file has ${size} bytes.`, {
      headers: { 'content-range': `bytes */${size}` },
    });
  }
  const [first, second] = typeof ranges === 'number' ? [] : ranges;
  return first && !second ? { start: first.start, end: first.end + 1 } : undefined;
}

/** Some programs save a download under its name just as it comes. */
const withoutPath = (name: string) => name.replace(/[/\\\p{Cc}]|^\.\.?$/gu, '_');
