import { createPrivateKey } from 'node:crypto';
import { FormatRegistry, type Static, Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { OperatorError } from '../lib/errors.ts';
import { parseNetwork } from '../lib/networks.ts';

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
FormatRegistry.Set('dkim-key', isDkimKey);

const url = (pattern: string, description: string) =>
  Type.Optional(Type.String({ format: 'url', pattern, description }));

const postgresUrl = () =>
  Type.Optional(Type.String({ pattern: '^postgres(ql)?://', description: 'a postgres:// URL' }));

const NETWORK = '(loopback|uniquelocal|[\\da-fA-F]*[.:][\\da-fA-F.:]+(/\\d+)?)';
// Any scheme: an app in a web view has one of its own, such as capacitor://localhost.
const ORIGIN = '[a-z][a-z\\d+.-]*://[^/\\s,]+';

const LOOPBACK = '(localhost|127(\\.\\d+){3}|\\[::1\\])';
const MAILBOX = '[^@\\s<>,;]+@[^@\\s<>,;]+';

const providerUrl = () =>
  url(
    `^(https://[^/?#@\\s]+|http://${LOOPBACK}(:\\d+)?)(/[^?#\\s]*)?$`,
    'an https:// URL without a query, or an http:// one on loopback',
  );

const dnsName = (example: string) =>
  Type.Optional(
    Type.String({ pattern: '^[\\w-]+(\\.[\\w-]+)*$', description: `a DNS name such as ${example}` }),
  );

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
  WORKSPACE_CREATION: oneOf(['anyone', 'admins'], 'anyone'),
  SMTP_URL: url(
    '^smtps?://[^/?#\\s]+/?(\\?[^#\\s]*)?$',
    'a URL such as smtp://user:password@mail.example.com:587',
  ),
  SMTP_OAUTH_TOKEN_URL: providerUrl(),
  SMTP_OAUTH_CLIENT_ID: Type.Optional(Type.String()),
  SMTP_OAUTH_CLIENT_SECRET: Type.Optional(Type.String()),
  SMTP_OAUTH_REFRESH_TOKEN: Type.Optional(Type.String()),
  SMTP_OAUTH_SCOPE: Type.Optional(Type.String()),
  MAIL_FROM: Type.Optional(
    Type.String({
      pattern: `^(${MAILBOX}|[^<>\\r\\n]*<${MAILBOX}>)$`,
      description: 'an address such as tasks@example.com, or Tasks <tasks@example.com>',
    }),
  ),
  MAIL_DKIM_KEY: Type.Optional(
    Type.String({
      format: 'dkim-key',
      description: 'the PEM text of an RSA private key, with at least 1024 bits and no passphrase',
    }),
  ),
  MAIL_DKIM_SELECTOR: dnsName('tasks'),
  MAIL_DKIM_DOMAIN: dnsName('example.com'),
  APP_URL: url('^[a-z][a-z\\d+.-]*://[^#\\s]+$', 'a URL such as https://app.example.com/, without a #'),
  PUBLIC_URL: url('^https?://[^/?#@\\s]+(/[^?#\\s]*)?$', 'a URL such as https://tasks.example.com/api'),
  NOTIFICATION_MAIL_SECONDS: wholeNumber(0, 86_400, 120),
  OIDC_ISSUER: providerUrl(),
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
  // S3 takes at most 5 GiB in one request.
  ATTACHMENT_MAX_MB: wholeNumber(1, 5120, 100),
  WORKSPACE_FILES_MAX_MB: wholeNumber(0, 1_000_000_000, 10_240),
  FILES_URL: url(
    '^https?://([^:@/%]|%[\\da-fA-F]{2})+:([^@/%]|%[\\da-fA-F]{2})+@[^@/?#]+[^?#]*(\\?region=[\\w-]+)?$',
    'a URL such as https://KEY:SECRET@s3.example.com/bucket?region=eu-west-1, with any / in the secret as %2F',
  ),
  IGNORED_QUERY_PARAMS: Type.String({ default: '' }),
});

export type Config = Static<typeof Settings>;

/** Each row has a setting, and then the others of which it needs at least one. */
const NEEDS: [keyof Config, ...(keyof Config)[]][] = [
  ['SMTP_URL', 'MAIL_FROM'],
  ['SMTP_URL', 'APP_URL'],
  ['SMTP_OAUTH_TOKEN_URL', 'SMTP_URL'],
  ['SMTP_OAUTH_TOKEN_URL', 'SMTP_OAUTH_CLIENT_ID'],
  ['SMTP_OAUTH_TOKEN_URL', 'SMTP_OAUTH_CLIENT_SECRET', 'SMTP_OAUTH_REFRESH_TOKEN'],
  ['SMTP_OAUTH_CLIENT_ID', 'SMTP_OAUTH_TOKEN_URL'],
  ['SMTP_OAUTH_CLIENT_SECRET', 'SMTP_OAUTH_TOKEN_URL'],
  ['SMTP_OAUTH_REFRESH_TOKEN', 'SMTP_OAUTH_TOKEN_URL'],
  ['SMTP_OAUTH_SCOPE', 'SMTP_OAUTH_TOKEN_URL'],
  ['MAIL_DKIM_KEY', 'MAIL_DKIM_SELECTOR'],
  ['MAIL_DKIM_SELECTOR', 'MAIL_DKIM_KEY'],
  ['MAIL_DKIM_DOMAIN', 'MAIL_DKIM_KEY'],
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
  for (const [name, ...needed] of NEEDS) {
    if (config[name] && !needed.some((other) => config[other]))
      throw new OperatorError(`${needed.join(' or ')} must be set, because ${name} is.`);
  }
  if (config.SMTP_URL && config.SMTP_OAUTH_TOKEN_URL && !new URL(config.SMTP_URL).username) {
    throw new OperatorError(
      'SMTP_URL must be a URL with a user, such as smtps://tasks%40example.com@mail.example.com, because ' +
        'SMTP_OAUTH_TOKEN_URL is set.',
    );
  }
  for (const name of ['DATABASE_URL', 'DATABASE_LISTEN_URL', 'DATABASE_READ_URL'] as const) {
    if (config[name]) config[name] = withoutSystemRoots(config[name]);
  }
  return config;
}

/**
 * To libpq, `sslrootcert=system` means a full check against the default authorities. pg would look for a file of that
 * name, but makes the same check when it is given none. Of several `sslmode`s, it takes the last.
 */
function withoutSystemRoots(databaseUrl: string): string {
  const rest = databaseUrl.replace(/(?<=[?&])sslrootcert=system(&|$)/g, '');
  return rest === databaseUrl ? databaseUrl : `${rest}&sslmode=verify-full`;
}

/** Some files of settings cannot hold a line end, so `\n` stands for one. */
export const unescapeLineEnds = (setting: string) => setting.replaceAll('\\n', '\n');

/** With a key that it cannot use, Nodemailer silently sends the mail unsigned. */
function isDkimKey(setting: string): boolean {
  try {
    const { asymmetricKeyType, asymmetricKeyDetails } = createPrivateKey(unescapeLineEnds(setting));
    return asymmetricKeyType === 'rsa' && (asymmetricKeyDetails?.modulusLength ?? 0) >= 1024;
  } catch {
    return false;
  }
}

export function commaSeparated(setting: string): string[] {
  return setting
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}
