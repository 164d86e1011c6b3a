// A page has one account and one workspace. Changing either loads a new page, so that no state is left over.
import { ApiError, createClient, createSession, type Schemas } from 'taskwright-client';

export type Task = Schemas['Task'];

export const baseUrl: string = import.meta.env.VITE_API_URL ?? 'http://127.0.0.1:8000';
const session = createSession({ baseUrl, storage: localStorage });

/** Undefined in the personal workspace, whose pages have no prefix. */
export const workspaceId = /^\/w\/([\da-f-]{36})/.exec(location.pathname)?.[1];
export const basePath = workspaceId ? `/w/${workspaceId}` : '/';
export const homeOf = ({ id, personal }: Schemas['Workspace']) => (personal ? '/' : `/w/${id}`);

export const client = createClient({
  baseUrl,
  token: session.token,
  workspace: workspaceId,
  // The browser's own cache would keep tasks after a sign-out.
  fetch: (request) => fetch(request, { cache: 'no-store' }),
});

const ACCOUNT_KEY = `account ${baseUrl}`;
export const signedInId = localStorage.getItem(ACCOUNT_KEY);

/** Names something that the browser keeps for this account alone. */
export const accountKey = (name: string) => `${signedInId} ${name}`;

// All windows share the token, so they sign in and out together.
addEventListener('storage', ({ key }) => key === ACCOUNT_KEY && location.reload());

export async function signIn(username: string, password: string): Promise<Schemas['User']> {
  await session.start(await client.login({ body: { username, password } }));
  const me = await client.getMe();
  localStorage.setItem(ACCOUNT_KEY, me.id);
  return me;
}

export async function forgetAccount(): Promise<void> {
  await session.forget();
  localStorage.removeItem(ACCOUNT_KEY);
}

export const codeOf = (error: unknown) => (error instanceof ApiError ? error.problem?.code : undefined);

export const isSignedOut = (error: unknown) => codeOf(error) === 'unauthenticated';

/** The store keeps its copy and the unsent edits, which go out after the next sign-in. */
export async function askToSignInAgain(): Promise<void> {
  await forgetAccount();
  location.reload();
}
