import { FormatRegistry, type Static, Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { parseNetwork } from '../lib/networks.ts';
import { OperatorError } from '../lib/operator-error.ts';

const oneOf = <const Word extends string>(words: Word[], fallback: Word) =>
  Type.Union(
    words.map((word) => Type.Literal(word)),
    { default: fallback, description: `one of ${words.join(', ')}` },
  );

const wholeNumber = (minimum: number, maximum: number, fallback: number) =>
  Type.Integer({
    minimum,
    maximum,
    default: fallback,
    description: `a whole number from ${minimum} to ${maximum}`,
  });

FormatRegistry.Set('url', (text) => URL.canParse(text));
FormatRegistry.Set('networks', (text) => commaSeparated(text).every(parseNetwork));

const url = (pattern: string, description: string) =>
  Type.Optional(Type.String({ format: 'url', pattern, description }));

const postgresUrl = () =>
  Type.Optional(Type.String({ pattern: '^postgres(ql)?://', description: 'a postgres:// URL' }));

const NETWORK = '(loopback|uniquelocal|[\\da-fA-F]*[.:][\\da-fA-F.:]+(/\\d+)?)';
// Any scheme: an app in a web view has one of its own, such as capacitor://localhost.
const ORIGIN = '[a-z][a-z\\d+.-]*://[^/\\s,]+';

const LOOPBACK = '(localhost|127(\\.\\d+){3}|\\[::1\\])';
const MAILBOX = '[^@\\s<>,;]+@[^@\\s<>,;]+';

/** Each description completes the sentence "NAME must be …". */
const Settings = Type.Object({
  HOST: Type.String({ default: '127.0.0.1', pattern: '^\\S+$', description: 'an address or a host name' }),
  PORT: wholeNumber(0, 65535, 8000),
  DATABASE_URL: postgresUrl(),
  DATABASE_LISTEN_URL: postgresUrl(),
  DATABASE_READ_URL: postgresUrl(),
  DATABASE_POOL_SIZE: wholeNumber(8, 1000, 16),
  WORKERS: wholeNumber(1, 16, 1),
  RATE_LIMIT_MAX: wholeNumber(0, 1_000_000_000, 6000),
  RATE_LIMIT_WINDOW_SECONDS: wholeNumber(1, 86_400, 60),
  REQUEST_TIMEOUT_SECONDS: wholeNumber(1, 3600, 30),
  STATEMENT_TIMEOUT_SECONDS: wholeNumber(1, 3600, 30),
  AUDIT: oneOf(['on', 'off'], 'on'),
  AUDIT_RETENTION_DAYS: wholeNumber(1, 36_500, 90),
  TRASH_DAYS: wholeNumber(0, 36_500, 30),
  HISTORY_DAYS: wholeNumber(0, 36_500, 365),
  DATA_DIR: Type.String({ default: '.taskwright' }),
  LOG_LEVEL: oneOf(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'], 'info'),
  REGISTRATION: oneOf(['open', 'invited', 'closed'], 'open'),
  SMTP_URL: url(
    '^smtps?://[^/?#\\s]+/?(\\?[^#\\s]*)?$',
    'a URL such as smtp://user:password@mail.example.com:587',
  ),
  MAIL_FROM: Type.Optional(
    Type.String({
      pattern: `^(${MAILBOX}|[^<>\\r\\n]*<${MAILBOX}>)$`,
      description: 'an address such as tasks@example.com, or Tasks <tasks@example.com>',
    }),
  ),
  APP_URL: url('^[a-z][a-z\\d+.-]*://[^#\\s]+$', 'a URL such as https://app.example.com/, without a #'),
  OIDC_ISSUER: url(
    `^(https://[^/?#@\\s]+|http://${LOOPBACK}(:\\d+)?)(/[^?#\\s]*)?$`,
    'an https:// URL without a query, or an http:// one on loopback',
  ),
  OIDC_AUDIENCE: Type.Optional(
    Type.String({
      pattern: '^[^\\s,]+(\\s*,\\s*[^\\s,]+)*$',
      description: 'a client id, or several separated by commas',
    }),
  ),
  WEBHOOK_ALLOW: Type.String({
    default: '',
    format: 'networks',
    description: 'addresses or ranges such as 10.0.0.0/8, separated by commas',
  }),
  CORS_ORIGINS: Type.Optional(
    Type.String({
      pattern: `^(\\*|${ORIGIN}(\\s*,\\s*${ORIGIN})*)$`,
      description: '* or a comma-separated list of origins such as https://app.example.com',
    }),
  ),
  BASE_PATH: Type.String({
    default: '',
    pattern: '^(/[\\w~-][\\w.~-]*)*$',
    description: 'a path such as /api, with no slash at its end',
  }),
  TRUST_PROXY: Type.String({
    default: 'false',
    pattern: `^(true|false|on|off|\\d|${NETWORK}(\\s*,\\s*${NETWORK})*)$`,
    description: 'true, false, a number of proxies, or their comma-separated addresses or networks',
  }),
  IMPORT_MAX_MB: wholeNumber(1, 1_000_000, 1024),
  IGNORED_QUERY_PARAMS: Type.String({ default: '' }),
});

export type Config = Static<typeof Settings>;

/** Settings that are of no use without others. */
const NEEDS: [keyof Config, keyof Config][] = [
  ['SMTP_URL', 'MAIL_FROM'],
  ['SMTP_URL', 'APP_URL'],
  ['OIDC_ISSUER', 'OIDC_AUDIENCE'],
  ['OIDC_AUDIENCE', 'OIDC_ISSUER'],
];

export function readConfig(env: Record<string, string | undefined>): Config {
  const given: Record<string, string | number> = {};
  for (const [name, schema] of Object.entries(Settings.properties)) {
    const text = env[name];
    // TypeBox's own conversion would read "80.5" and "8O00" as numbers.
    if (text) given[name] = schema.type === 'integer' && /^\d+$/.test(text) ? Number(text) : text;
  }
  const config = Value.Default(Settings, given);
  if (!Value.Check(Settings, config)) {
    const error = Value.Errors(Settings, config).First();
    throw new OperatorError(`${error?.path.slice(1)} must be ${error?.schema.description}.`);
  }
  for (const [name, needed] of NEEDS) {
    if (config[name] && !config[needed])
      throw new OperatorError(`${needed} must be set, because ${name} is.`);
  }
  return config;
}

export function commaSeparated(setting: string): string[] {
  return setting
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}
