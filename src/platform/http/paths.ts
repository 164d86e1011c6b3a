import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Route } from '../contract/route.ts';
import { Problem } from './problem.ts';

/** Normalizes a URL so that it can match the contract's paths. */
export function normalizeUrl(url: string, basePath: string): string {
  const queryStart = url.indexOf('?');
  let path = queryStart < 0 ? url : url.slice(0, queryStart);
  // A proxy may pass the prefix on or strip it.
  if (basePath && `${path}/`.startsWith(`${basePath}/`)) path = path.slice(basePath.length) || '/';
  if (path.length > 1 && path.endsWith('/')) path = path.slice(0, -1);
  // Treat invalid percent-escapes as literal text, which is then refused like any other invalid id.
  if (path.includes('%') && !isDecodable(path)) path = path.replaceAll('%', '%25');
  return queryStart < 0 ? path : path + url.slice(queryStart);
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

const pathOf = (request: FastifyRequest) => request.url.split('?', 1)[0] ?? '';

/** Handles requests whose method or path is not in the contract: OPTIONS, 404 and 405. */
export class PathTable {
  private readonly methods = new Map<string, string[]>();
  private readonly templates: { pattern: RegExp; methods: string[] }[] = [];

  constructor(routes: Route[]) {
    for (const { path, method } of routes) {
      const methods = this.methods.get(path) ?? ['OPTIONS'];
      methods.splice(-1, 0, ...(method === 'GET' ? ['GET', 'HEAD'] : [method]));
      this.methods.set(path, methods);
    }
    for (const [path, methods] of this.methods) {
      if (!path.includes('{')) continue;
      this.methods.delete(path);
      this.templates.push({ pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`), methods });
    }
  }

  operationOf(request: FastifyRequest): Route | undefined {
    const { route } = request.routeOptions.config;
    // The router has one tree per method, so it would match `DELETE /tasks/stats` as `DELETE /tasks/{id}`.
    return route?.path.includes('{') && this.methods.has(pathOf(request)) ? undefined : route;
  }

  replyToUnknownRoute(request: FastifyRequest, reply: FastifyReply): FastifyReply {
    const path = pathOf(request);
    const methods =
      this.methods.get(path) ?? this.templates.find(({ pattern }) => pattern.test(path))?.methods;
    if (!methods) throw new Problem(404, 'not_found', 'There is no such path.');
    const allow = methods.join(', ');
    if (request.method === 'OPTIONS') return reply.code(204).header('allow', allow).send();
    throw new Problem(405, 'method_not_allowed', `This path takes ${allow}.`, { headers: { allow } });
  }
}
