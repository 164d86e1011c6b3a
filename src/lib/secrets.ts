const TOKEN = /tw[sk]_[\w-]{43}/g;
const SECRET_FIELD = /(":)(?<=(?:password|secret|token|api_?key)":)"(?:[^"\\]|\\.)*"/gi;

export const maskTokens = (text: string) => text.replace(TOKEN, '[masked]');

/** Operations with secrets keep no bodies. This catches those that a user put into a title or into metadata. */
export const maskSecrets = (json: string) => maskTokens(json).replace(SECRET_FIELD, '$1"[masked]"');
