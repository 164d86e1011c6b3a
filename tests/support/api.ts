import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { Validator } from '@seriousme/openapi-schema-validator';
import { routes } from '../../generated/routes.ts';
import { buildApp } from '../../src/app.ts';
import { readConfig } from '../../src/platform/config.ts';
import { connect } from '../../src/platform/db/database.ts';
import { assertConforms, contract as document } from './contract.ts';
import { createDatabase } from './database.ts';

export const PASSWORD = 'correct horse battery';
export const UNKNOWN_ID = '019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21';

// fastify-openapi-glue has each app compile OpenAPI's own schema, which is half of its start. Here they share one.
Validator.prototype.getAjvValidator = Validator.prototype.getAjvValidator.bind(new Validator());

/** No test asks a real name server. Only the contract's example has an address, and that is loopback. */
const resolveHost = async (name) => (name === 'hooks.example.com' ? ['127.0.0.1'] : []);

/**
 * The production app on a database of its own. Pass another's `url` for a second app on the same one.
 * `statements` collects the SQL that it runs.
 */
export async function startApi(t, { env = {}, url = undefined, ...options } = {}) {
  url ??= await createDatabase(t);
  const statements = [];
  const config = readConfig({ LOG_LEVEL: 'error', RATE_LIMIT_MAX: '0', DATABASE_URL: url, ...env });
  const db = connect(url, {
    statementSeconds: config.STATEMENT_TIMEOUT_SECONDS,
    log: ({ query }) => void statements.push(query),
  });
  const app = await buildApp({
    config,
    db,
    contract: { document, routes },
    databaseUrl: url,
    resolveHost,
    ...options,
  });
  t.teardown(async () => {
    await Promise.all([app.jobs.stop(), app.close()]);
    await db.destroy();
  });

  async function transport({ method, url, headers, payload, remoteAddress }) {
    const response = await app.inject({ method, url, headers, payload, remoteAddress });
    return {
      status: response.statusCode,
      headers: response.headers,
      text: response.body,
      bytes: response.rawPayload,
    };
  }
  return { ...apiOver(transport), app, db, url, config, statements };
}

/** Three rounds, since one job can make work for another: a reminder fires, becomes a notification, and is mailed. */
export async function runJobs({ app }) {
  for (let round = 0; round < 3; round++) await app.jobs.runOnce();
}

/** The same client, for a service that listens at an address. Another release needs another `check`. */
export function apiAt(address, check = assertConforms) {
  return apiOver(async ({ method, url, headers, payload }) => {
    const response = await fetch(address + url, { method, headers, body: payload, duplex: 'half' });
    const bytes = Buffer.from(await response.arrayBuffer());
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      text: bytes.toString(),
      bytes,
    };
  }, check);
}

let userCount = 0;

/** Every response passes through `check`. */
function apiOver(transport, check = assertConforms) {
  async function checked(request) {
    const response = await transport(request);
    check(request.method, request.url, response);
    return response;
  }
  const anonymous = client(checked, {});
  const as = (token) => anonymous.with({ authorization: `Bearer ${token}` });

  async function signIn(username, password = PASSWORD) {
    const { access_token: token } = await anonymous.must('POST', '/auth/login', { username, password });
    return { ...as(token), token };
  }

  async function signUp(username = `user${++userCount}`) {
    const email = `${username}@example.com`;
    const { id } = await anonymous.must('POST', '/auth/register', { username, email, password: PASSWORD });
    return { ...(await signIn(username)), id, username, email };
  }
  return { ...anonymous, as, signIn, signUp };
}

/** Text, bytes and streams are sent as they are. */
function client(transport, defaults, remoteAddress = undefined) {
  async function send(method, url, body = undefined, extraHeaders = {}) {
    const raw =
      body === undefined || typeof body === 'string' || Buffer.isBuffer(body) || body instanceof Readable;
    const headers = { ...(raw ? {} : { 'content-type': 'application/json' }), ...defaults, ...extraHeaders };
    const response = await transport({
      method,
      url,
      headers,
      payload: raw ? body : JSON.stringify(body),
      remoteAddress,
    });
    const isJson = /[/+]json(;|$)/.test(response.headers['content-type'] ?? '') && response.text !== '';
    return { ...response, body: isJson ? JSON.parse(response.text) : undefined };
  }

  /** For set-up: the body of a request that has to succeed. */
  async function must(method, url, body = undefined, headers = {}) {
    const response = await send(method, url, body, headers);
    assert.ok(response.status < 300, `${method} ${url} -> ${response.status} ${response.text}`);
    return response.body;
  }

  return {
    send,
    must,
    get: (url, headers) => send('GET', url, undefined, headers),
    post: (url, body, headers) => send('POST', url, body, headers),
    put: (url, body, headers) => send('PUT', url, body, headers),
    patch: (url, body, headers) => send('PATCH', url, body, headers),
    delete: (url, headers) => send('DELETE', url, undefined, headers),
    read: (url) => must('GET', url),
    create: (url, body) => must('POST', url, body),
    titles: async (query = '') => (await must('GET', `/tasks?${query}`)).map((task) => task.title),
    with: (headers) => client(transport, { ...defaults, ...headers }, remoteAddress),
    from: (address) => client(transport, defaults, address),
  };
}

/** Stops the clock that the app reads at an instant, until the test ends or this is called again. */
export function setClock(t, instant) {
  Date.now = () => Date.parse(instant);
  t.teardown(() => {
    Date.now = realNow;
  });
}
const realNow = Date.now;

export function queryString(parameters) {
  const pairs = Object.entries(parameters).flatMap(([key, value]) =>
    [value ?? []].flat().map((each) => [key, each]),
  );
  return new URLSearchParams(pairs).toString();
}
