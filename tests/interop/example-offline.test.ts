// What becomes of edits that cannot be sent. tests/client/store has the rules, and this is how the app shows them.
import t from 'tap';
import { newId } from '../../src/lib/ids.ts';
import { button, link } from './support/browser.ts';
import { becomes, enter, saved, startApp, titlesIn } from './support/example.ts';

const { api, url, open } = await startApp(t);
const isWrite = (request) => ['POST', 'PATCH', 'DELETE'].includes(request.method());

/** An open task, whose window reads as usual. Its writes fail until `reconnect`. */
async function openCutOff(t) {
  const user = await api.signUp();
  const task = await user.create('/tasks', { title: 'Weed', description: 'Old' });
  const path = `/tasks/${task.id}`;
  const page = await open(t, user, `/inbox?task=${task.id}`);
  await page.getByLabel('Notes').waitFor();
  const bodiesByKey = new Map();
  let connected = false;
  await page.route('**/tasks{,/**}', async (route) => {
    const request = route.request();
    if (!isWrite(request)) return route.continue();
    const key = request.headers()['idempotency-key'];
    if (bodiesByKey.has(key)) t.equal(request.postData(), bodiesByKey.get(key), 'a key keeps its request');
    bodiesByKey.set(key, request.postData());
    if (connected) return route.continue();
    await route.abort();
  });
  return {
    user,
    task,
    page,
    reconnect() {
      connected = true;
    },
    async type(label, text) {
      await page.getByLabel(label).fill(text);
      await page.getByLabel(label).blur();
    },
    changeElsewhere: (changes) => user.must('PATCH', path, changes),
    stored: async (field) => (await user.read(path))[field],
    conflicts: () => page.getByRole('alert').locator('.text').allTextContents(),
  };
}

t.test("typing on after an outage does not overwrite someone else's notes", async (t) => {
  const { type, changeElsewhere, reconnect, stored, conflicts } = await openCutOff(t);
  await type('Notes', 'Mine');
  await changeElsewhere({ description: 'Theirs', title: 'Weed beds' });
  await type('Notes', 'Mine and more');
  reconnect();
  await becomes(t, conflicts, ['Theirs: Notes: Theirs', 'Yours: Notes: Mine and more']);
  t.equal(await stored('description'), 'Theirs');
});

t.test('text that is being typed when its start is refused joins that conflict', async (t) => {
  const { page, type, changeElsewhere, reconnect, conflicts } = await openCutOff(t);
  await type('Notes', 'Mine');
  await changeElsewhere({ description: 'Theirs' });
  await page.getByLabel('Notes').fill('Mine and more');
  reconnect();
  await page.getByRole('alert').waitFor();
  await page.getByLabel('Notes').blur();
  await becomes(t, conflicts, ['Theirs: Notes: Theirs', 'Yours: Notes: Mine and more']);
});

t.test("a deletion goes ahead after one's own edit, and stops at someone else's", async (t) => {
  const { user, page, type, changeElsewhere, reconnect, conflicts } = await openCutOff(t);
  await type('Title', 'Mine');
  await button(page, 'Delete').click();
  await changeElsewhere({ description: 'Theirs' });
  reconnect();
  await becomes(t, conflicts, ['Theirs: Notes: Theirs']);
  await button(page, 'Delete it anyway').click();
  await saved(page);
  t.strictSame(await user.titles(), []);
});

t.test('the edits that release 1.1 left in the browser arrive', async (t) => {
  const user = await api.signUp();
  const weed = await user.create('/tasks', { title: 'Weed' });
  const old = await user.create('/tasks', { title: 'Old' });
  const sow = { ...weed, id: newId(), title: 'Sow' };
  const theirs = await user.must('PATCH', `/tasks/${weed.id}`, { description: 'Theirs' });
  const edits = [
    {
      kind: 'update',
      task: weed,
      changes: { description: 'Mine' },
      refusal: { message: 'Changed.', theirs },
    },
    { kind: 'create', task: sow, changes: {} },
    { kind: 'move', task: sow, changes: { section_id: null }, placement: { before_id: weed.id } },
    { kind: 'update', task: weed, changes: { title: 'Weed beds' } },
    { kind: 'update', task: { ...weed, title: 'Weed beds' }, changes: { title: 'Weed all beds' } },
    { kind: 'comment', task: sow, body: 'In two rows' },
    { kind: 'delete', task: old },
  ].map((edit) => ({ ...edit, id: newId() }));
  // The first had arrived, but not its answer.
  await user.must('POST', '/tasks', { id: sow.id, title: 'Sow' }, { 'idempotency-key': edits[1].id });

  const page = await open(t, user);
  const entries = edits.map((edit) => [`outbox ${user.id} ${edit.id}`, JSON.stringify(edit)]);
  await page.evaluate((items) => Object.assign(localStorage, Object.fromEntries(items)), entries);
  await page.reload();
  await page.waitForFunction(() => !Object.keys(localStorage).some((key) => key.startsWith('outbox')));
  await button(page, 'Keep mine').click();
  await saved(page);
  const { data } = await user.read('/v2/tasks?sort=position&expand=counts');
  t.strictSame(
    data.map(({ title, description, counts }) => [title, description, counts.comments]),
    [
      ['Sow', null, 1],
      ['Weed all beds', 'Mine', 0],
    ],
  );
});

t.test('edits show as unsent while writes fail, also after a reload', async (t) => {
  const { page, type, reconnect, stored } = await openCutOff(t);
  await type('Notes', 'Mine');
  for (const step of ['at once', 'after a reload']) {
    await page.getByText('Waiting: 1').click();
    await t.resolves(page.getByText('To change “Weed”. Notes: Mine').waitFor(), step);
    await page.getByRole('main').getByText('not sent yet').waitFor();
    await page.reload();
  }
  reconnect();
  await saved(page);
  t.equal(await stored('description'), 'Mine');
});

t.test('with no network at all, the app starts, shows its tasks and takes edits', async (t) => {
  const user = await api.signUp();
  await user.create('/tasks', { title: 'Weed' });
  const page = await open(t, user, '/inbox', { serviceWorkers: 'allow' });
  await link(page, 'Weed').waitFor();
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.context().setOffline(true);
  await page.goto(`${url}/inbox`);
  await page.getByText('The service cannot be reached').waitFor();
  await enter(page.getByLabel('New task'), 'Sow tomorrow');
  await page.getByLabel('Done: Weed').click();
  await becomes(t, titlesIn(page), ['Sow tomorrow']);
  const onlineAgain = new Date().toISOString();
  await page.context().setOffline(false);
  await saved(page);
  const [sow, weed] = await user.read('/tasks');
  t.strictSame([sow.title, weed.completed_at < onlineAgain], ['Sow tomorrow', true]);
});

t.test('signing out does not wait for a service that hangs, and leaves no task in the browser', async (t) => {
  const user = await api.signUp();
  await user.create('/tasks', { title: 'Diary' });
  const page = await open(t, user);
  await link(page, 'Diary').waitFor();
  const kept = () =>
    page.evaluate(async () => {
      const result = (request) =>
        new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
      const [{ name }] = await indexedDB.databases();
      const db = await result(indexedDB.open(name));
      return JSON.stringify([
        localStorage,
        await result(db.transaction('entries').objectStore('entries').getAll()),
      ]);
    });
  t.match(await kept(), 'Diary');
  await page.route('**/auth/logout', () => {});
  await button(page, 'Sign out').click();
  await button(page, 'Sign in').waitFor();
  t.notMatch(await kept(), /Diary|tws_/);
});
