import { hash, randomBytes } from 'node:crypto';

/** The prefix lets people and secret scanners tell what they have found. */
const PREFIXES = {
  session: 'tws',
  key: 'twk',
  mailed: 'twm',
  invitation: 'twi',
  calendar: 'twc',
  file: 'twf',
  unsubscribe: 'twu',
};

export const newSecret = (kind: keyof typeof PREFIXES) =>
  `${PREFIXES[kind]}_${randomBytes(32).toString('base64url')}`;

/** In the form that Standard Webhooks gives. */
export const newWebhookSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

/** Secrets are long and random, so a fast hash protects them. */
export const hashSecret = (secret: string) => hash('sha256', secret, 'base64url');

const TOKEN = new RegExp(`(?:${Object.values(PREFIXES).join('|')})_[\\w-]{43}|whsec_[\\w+/]{43}=`, 'g');
const SECRET_FIELD = /(":)(?<=(?:password|secret|token|api_?key)":)"(?:[^"\\]|\\.)*"/gi;

export const maskTokens = (text: string) => text.replace(TOKEN, '[masked]');

/** The audit log keeps no bodies of operations with secrets. This masks secrets pasted into a title or metadata. */
export const maskSecrets = (json: string) => maskTokens(json).replace(SECRET_FIELD, '$1"[masked]"');
