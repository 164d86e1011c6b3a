import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import * as oauth from 'oauth4webapi';
import Provider from 'oidc-provider';

export const CLIENT_ID = 'tasks';
const REDIRECT_URI = 'https://app.example.com/back';

export async function newKey(alg = 'RS256', kid = randomUUID()) {
  const { privateKey } = await generateKeyPair(alg, { extractable: true });
  return { ...(await exportJWK(privateKey)), alg, kid };
}

/**
 * A real OpenID provider on loopback, where any name can sign in. `intercept` can stand in for it, to play an outage.
 * `people` holds claims by name.
 */
export async function startProvider(t) {
  const provider = { people: {}, paths: [], intercept: undefined, keys: [], serve: undefined };
  const server = createServer((request, response) => {
    provider.paths.push(request.url);
    (provider.intercept ?? provider.serve)(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${server.address().port}`;

  /** The first key signs. */
  function useKeys(keys) {
    const client = { redirect_uris: [REDIRECT_URI], token_endpoint_auth_method: 'none' };
    provider.keys = keys;
    provider.serve = new Provider(issuer, {
      clients: [CLIENT_ID, 'other'].map((client_id) => ({ ...client, client_id })),
      jwks: { keys },
      cookies: { keys: ['for tests'] },
      claims: { email: ['email', 'email_verified'], profile: ['name', 'preferred_username'] },
      conformIdTokenClaims: false,
      ttl: { AccessToken: 60, Grant: 60, IdToken: 3600, Interaction: 60, Session: 60 },
      findAccount: (_context, sub) => ({
        accountId: sub,
        claims: () => ({
          sub,
          email: `${sub}@id.example.com`,
          email_verified: true,
          ...provider.people[sub],
        }),
      }),
    }).callback();
  }
  useKeys([await newKey(), await newKey('ES256')]);

  /** A token that the provider would not issue by itself, signed with its key unless another is given. */
  function forge(claims = {}, header = {}, key = provider.keys[0]) {
    const [iat, sub] = [Math.floor(Date.now() / 1000), randomUUID()];
    const usual = { iss: issuer, aud: CLIENT_ID, sub, email: `${sub}@id.example.com`, iat, exp: iat + 3600 };
    return new SignJWT({ ...usual, nonce: randomUUID(), ...claims })
      .setProtectedHeader({ alg: key.alg, kid: key.kid, ...header })
      .sign(key);
  }

  return Object.assign(provider, {
    env: { OIDC_ISSUER: issuer, OIDC_AUDIENCE: CLIENT_ID },
    signIn: (name, clientId = CLIENT_ID) => signIn(new URL(issuer), name, { client_id: clientId }),
    useKeys,
    forge,
  });
}

/** What a browser app does: the authorization code flow with PKCE. Returns the ID token. */
async function signIn(issuer, name, client) {
  const overHttp = { [oauth.allowInsecureRequests]: true };
  const server = await oauth.processDiscoveryResponse(issuer, await oauth.discoveryRequest(issuer, overHttp));
  const [verifier, nonce] = [oauth.generateRandomCodeVerifier(), oauth.generateRandomNonce()];
  const query = new URLSearchParams({
    ...client,
    redirect_uri: REDIRECT_URI,
    response_type: 'code',
    scope: 'openid email profile',
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    nonce,
  });
  const back = await fillInForms(new URL(`${server.authorization_endpoint}?${query}`), name);
  const code = oauth.validateAuthResponse(server, client, back);
  const response = await oauth.authorizationCodeGrantRequest(
    server,
    client,
    oauth.None(),
    code,
    REDIRECT_URI,
    verifier,
    overHttp,
  );
  return (await oauth.processAuthorizationCodeResponse(server, client, response, { expectedNonce: nonce }))
    .id_token;
}

/** Goes through the provider's login and consent pages, and returns where it sends the browser in the end. */
async function fillInForms(start, login) {
  const cookies = new Map();
  async function visit(url, form = undefined) {
    const response = await fetch(url, {
      method: form ? 'POST' : 'GET',
      body: form && new URLSearchParams(form),
      headers: { cookie: [...cookies.values()].join('; ') },
      redirect: 'manual',
    });
    for (const cookie of response.headers.getSetCookie())
      cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    const page = await response.text();
    const location = response.headers.get('location');
    if (location) return new URL(location, url);
    const prompt = page.match(/name="prompt" value="(\w+)"/)?.[1];
    assert.ok(prompt && !form, page);
    return visit(url, { prompt, login, password: 'any' });
  }
  let url = start;
  while (url.origin === start.origin) url = await visit(url);
  return url;
}
