// A page has one account and one workspace. Changing either loads a new page, so that no state is left over.
import { ApiError, type ClientOptions, createClient, createSession, type Schemas } from 'taskwright-client';

export type Task = Schemas['Task'];

const baseUrl: string = import.meta.env.VITE_API_URL ?? 'http://127.0.0.1:8000';
const session = createSession({ baseUrl, storage: localStorage });

/** Undefined in the personal workspace, whose pages have no prefix. */
export const workspaceId = /^\/w\/([\da-f-]{36})/.exec(location.pathname)?.[1];
export const basePath = workspaceId ? `/w/${workspaceId}` : '/';
export const homeOf = ({ id, personal }: Schemas['Workspace']) => (personal ? '/' : `/w/${id}`);

export const connect = (options: Partial<ClientOptions>) =>
  createClient({ baseUrl, token: session.token, ...options });
export const client = connect({ workspace: workspaceId });

const ACCOUNT_KEY = `account ${baseUrl}`;
export const signedInId = localStorage.getItem(ACCOUNT_KEY);

// All windows share the token, so they sign in and out together.
addEventListener('storage', ({ key }) => key === ACCOUNT_KEY && location.reload());

export async function signIn(username: string, password: string): Promise<void> {
  await session.start(await client.login({ body: { username, password } }));
  localStorage.setItem(ACCOUNT_KEY, (await client.getMe()).id);
}

export async function forgetAccount(): Promise<void> {
  await session.forget();
  localStorage.removeItem(ACCOUNT_KEY);
}

export const isSignedOut = (error: unknown) =>
  error instanceof ApiError && error.problem?.code === 'unauthenticated';

/** A problem names a field by its place in the request, such as `body.title`. */
export const messageOf = (error: unknown) =>
  (error instanceof Error ? error.message : String(error)).replace(/\b(?:body|query)\.(?=\w)/g, '');

/** Waiting edits stay in the outbox, and go out after the next sign-in. */
export async function askToSignInAgain(): Promise<void> {
  await forgetAccount();
  location.reload();
}

export async function collect<Item>(pages: AsyncIterable<{ data: Item[] }>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const { data } of pages) items.push(...data);
  return items;
}
