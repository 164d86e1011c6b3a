const TOKEN = /tw[sk]_[\w-]{43}/g;
const SECRET_FIELD = /(":)(?<=(?:password|secret|token|api_?key)":)"(?:[^"\\]|\\.)*"/gi;

export const maskTokens = (text: string) => text.replace(TOKEN, '[masked]');

/** The audit log keeps no bodies of operations with secrets. This masks secrets pasted into a title or metadata. */
export const maskSecrets = (json: string) => maskTokens(json).replace(SECRET_FIELD, '$1"[masked]"');
