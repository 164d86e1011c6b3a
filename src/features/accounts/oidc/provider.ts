import { conflict } from '../../../lib/errors.ts';
import { type Config, commaSeparated } from '../../../platform/config.ts';
import type { VerifyIdToken } from './id-tokens.ts';

/** The operator's provider. Its libraries are loaded by the first token, because most services have none. */
export function configuredProvider(config: Config, onOutage: (reason: string) => void): VerifyIdToken {
  const { OIDC_ISSUER, OIDC_AUDIENCE } = config;
  let verifier: Promise<VerifyIdToken> | undefined;
  return async (idToken) => {
    if (!OIDC_ISSUER || !OIDC_AUDIENCE)
      throw conflict('oidc_not_configured', 'This service has no identity provider: ask its operator.');
    verifier ??= import('./id-tokens.ts').then(({ idTokenVerifier }) =>
      idTokenVerifier(new URL(OIDC_ISSUER), commaSeparated(OIDC_AUDIENCE), onOutage),
    );
    return (await verifier)(idToken);
  };
}
