// OpenTelemetry's conventions for the span of an HTTP server, without anything that a user wrote.
import type { ServerResponse } from 'node:http';
import type { Attributes } from '@opentelemetry/api';
import type { FastifyRequest } from 'fastify';
import { maskTokens } from '../../lib/secrets.ts';

const KNOWN_METHODS = ['CONNECT', 'DELETE', 'GET', 'HEAD', 'OPTIONS', 'PATCH', 'POST', 'PUT', 'TRACE'];

export function describeRequest(request: FastifyRequest): { name: string; attributes: Attributes } {
  const { method, originalUrl, raw, socket } = request;
  const { route } = request.routeOptions.config;
  const isKnown = KNOWN_METHODS.includes(method);
  const [, path = '', query] = /^([^?]*)(?:\?(.*))?$/s.exec(maskTokens(originalUrl)) ?? [];
  return {
    name: [isKnown ? method : 'HTTP', route?.path].filter(Boolean).join(' '),
    attributes: {
      'http.request.method': isKnown ? method : '_OTHER',
      'http.request.method_original': isKnown ? undefined : method,
      'http.route': route?.path,
      'url.scheme': request.protocol,
      'url.path': path,
      // The values contain users' search terms.
      'url.query': query?.replace(/=[^&]*/g, '=REDACTED'),
      'server.address': request.hostname || undefined,
      'server.port': request.port || undefined,
      'client.address': request.ip,
      'network.peer.address': socket.remoteAddress,
      'network.peer.port': socket.remotePort,
      'network.protocol.version': raw.httpVersion,
      'user_agent.original': request.headers['user-agent'],
      'taskwright.operation_id': route?.id,
      'taskwright.request_id': request.id,
    },
  };
}

/** For a response that has closed. A status counts only if it was sent, and any `error.type` marks a failure. */
export function describeOutcome(request: FastifyRequest, response: ServerResponse): Attributes {
  const { headersSent, statusCode, writableEnded } = response;
  // Disconnecting is the normal way for a client to end an event stream.
  const isEventStream = headersSent && request.routeOptions.config.route?.produces === 'text/event-stream';
  const disconnectError = writableEnded || isEventStream ? undefined : 'connection_closed';
  return {
    'http.response.status_code': headersSent ? statusCode : undefined,
    'error.type': headersSent && statusCode >= 500 ? String(statusCode) : disconnectError,
  };
}
