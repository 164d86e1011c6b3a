// Turns a tool's call into a request to its operation, and the answer into a result.
import { routes } from '../../../generated/routes.ts';
import { tools } from '../../../generated/tools.ts';
import { truncate } from '../../lib/errors.ts';
import { parseUuid } from '../../lib/ids.ts';
import { type Access, hasRole, ruleFor } from '../../platform/access/access.ts';
import type { Route } from '../../platform/contract/route.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { MAX_TOOL_PAGE, type Tool } from '../../platform/contract/tool.ts';
import { shortened } from './shorten.ts';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;

interface Request {
  method: (typeof METHODS)[number] | undefined;
  url: string;
  headers: Record<string, string>;
  payload?: string;
}

export interface Caller {
  access: Access;
  hasTrash: boolean;
  send(request: Request): Promise<{ status: number; text: string; retryAfter?: unknown }>;
}

const routesById: Record<string, Route> = routes;

function routeOf({ operationId }: Tool): Route {
  const route = routesById[operationId];
  if (!route) throw new Error(`${operationId} has no binding: run make generate.`);
  return route;
}

/** Without a trash, deleting would be for good. */
export const toolsOffered = ({ hasTrash }: Caller) =>
  tools.filter((tool) => hasTrash || !(routeOf(tool).method === 'DELETE' || routeOf(tool).tag === 'Trash'));

/** A credential that is not bound to a workspace has a personal one, in which it may do all that its scope allows. */
export function mayCall(access: Access, tool: Tool): boolean {
  const { permission } = routeOf(tool);
  if (!permission) return true;
  const { scopes, workspace } = ruleFor(permission);
  return (
    scopes.includes(access.scope) && (!workspace || !access.onlyWorkspaceId || hasRole(access, workspace))
  );
}

/** What the operation cannot be asked about, since these choose the operation or never reach it. */
function mistakeIn({ definition, places }: Tool, given: Record<string, unknown>): string | undefined {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(places, name));
  if (unknown !== undefined)
    return `${definition.name} has no argument "${truncate(unknown, 100)}". It takes ${Object.keys(places).join(', ')}.`;
  for (const [name, { in: place }] of Object.entries(places)) {
    const value = given[name] ?? (place === 'path' ? '' : undefined);
    if (
      (place === 'path' || place === 'header') &&
      value !== undefined &&
      !(typeof value === 'string' && parseUuid(value))
    )
      return `${name} must be a UUID, as a list or a search gives it. A name or a title will not do.`;
  }
  return undefined;
}

const asText = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));

function requestFor(tool: Tool, given: Record<string, unknown>): Request {
  const route = routeOf(tool);
  const query = new URLSearchParams();
  const headers: Record<string, string> = {};
  const body: Record<string, unknown> = {};
  let { path } = route;
  for (const [argument, { in: place, name }] of Object.entries(tool.places)) {
    const value =
      argument === 'limit' && Number(given.limit) > MAX_TOOL_PAGE ? MAX_TOOL_PAGE : given[argument];
    if (place === 'body') body[name] = value;
    else if (value === undefined || value === null) continue;
    else if (place === 'path') path = path.replace(`{${name}}`, asText(value));
    else if (place === 'header') headers[name] = asText(value);
    else for (const item of [value].flat()) query.append(name, asText(item));
  }
  const request = {
    method: METHODS.find((method) => method === route.method),
    url: `${path}?${query}`,
    headers,
  };
  if (!tool.mediaType) return request;
  return {
    ...request,
    headers: { ...headers, 'content-type': tool.mediaType },
    payload: JSON.stringify(body),
  };
}

const MAX_LISTED_ERRORS = 10;

/** By status, where a problem's own words do not say what to do next. */
const ADVICE: Record<number, string> = {
  403: 'Trying again will not help. Tell the user what was refused.',
  404: 'Check the id with a list or a search, and pass workspace_id if it is in another workspace.',
};

/** An agent knows arguments, and not the parts of a request. */
function explained({ detail, errors, status }: Schemas['Problem'], retryAfter: unknown): string {
  const mistakes = errors
    .slice(0, MAX_LISTED_ERRORS)
    .map(({ loc, msg }) => `${loc.slice(1).join('.') || 'The call'} ${msg}`);
  if (status === 422 && mistakes.length > 0)
    return `Nothing was done. Mend this and call again:\n${mistakes.join('\n')}`;
  return [detail, retryAfter ? `Try again in ${retryAfter} seconds.` : ADVICE[status]]
    .filter(Boolean)
    .join(' ');
}

export async function callTool(caller: Caller, tool: Tool, given: Record<string, unknown>) {
  const mistake = mistakeIn(tool, given);
  if (mistake) return { text: mistake, isError: true };
  const { status, text, retryAfter } = await caller.send(requestFor(tool, given));
  if (status >= 400) return { text: explained(JSON.parse(text), retryAfter), isError: true };
  return { text: text ? shortened(text) : '{"done":true}', isError: false };
}
