import t from 'tap';
import { createClient, createSession } from '../../src/client/index.ts';
import { PASSWORD, startApi } from '../support/api.ts';

const api = await startApi(t);
const baseUrl = await api.app.listen({ host: '127.0.0.1', port: 0 });

/** A signed-in client. `onRefresh` gets each of the service's answers to a refresh, before the SDK does. */
async function signedIn({ isDue = true, onRefresh = async (_count) => {}, storage = undefined } = {}) {
  const { username } = await api.signUp();
  const refreshes = [];
  async function watched(request) {
    const response = await fetch(request);
    await onRefresh(refreshes.push(response.status));
    return response;
  }
  const session = createSession({ baseUrl, fetch: watched, storage });
  const client = createClient({ baseUrl, token: session.token });
  const first = await client.login({ body: { username, password: PASSWORD } });
  await session.start(isDue ? { ...first, expires_in: 0 } : first);
  return { session, client, refreshes, first: first.access_token };
}

const endLastMinutes = () => api.db.deleteFrom('replaced_tokens').execute();

t.test('a young token is used as it is', async (t) => {
  const { session, client, refreshes, first } = await signedIn({ isDue: false });
  await client.getMe();
  t.strictSame([await session.token(), refreshes], [first, []]);
});

t.test('calls at the same time share one refresh, whose token another tab finds', async (t) => {
  const items = new Map();
  const storage = {
    getItem: async (key) => items.get(key) ?? null,
    setItem: items.set.bind(items),
    removeItem: items.delete.bind(items),
  };
  const { session, client, refreshes, first } = await signedIn({ storage });
  await Promise.all([client.getMe(), client.listTasks(), client.listTags()]);
  await endLastMinutes();
  await t.resolves(client.getMe());
  t.strictSame(refreshes, [200]);
  t.not(await session.token(), first);
  t.equal(await createSession({ baseUrl, storage }).token(), await session.token());
});

t.test('a lost answer signs nobody out', async (t) => {
  const { client, refreshes } = await signedIn({
    async onRefresh(count) {
      if (count === 1) throw new Error('lost');
    },
  });
  await client.getMe();
  await endLastMinutes();
  await t.resolves(client.getMe());
  t.strictSame(refreshes, [200, 200]);
});

t.test("a revoked sign-in shows as the call's own 401", async (t) => {
  const { client, first } = await signedIn();
  await api.as(first).create('/auth/logout');
  await t.rejects(client.getMe(), { name: 'ApiError', status: 401 });
});

t.test('a refresh that is under way does not undo forgetting', async (t) => {
  const { session } = await signedIn({ onRefresh: () => session.forget() });
  t.equal(await session.token(), undefined);
});
