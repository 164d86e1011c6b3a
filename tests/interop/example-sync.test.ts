import t from 'tap';
import { hasFields } from '../support/has-fields.ts';
import { createTeam } from '../support/team.ts';
import { button, link } from './support/browser.ts';
import { becomes, enter, saved, signIn, startApp, titlesIn } from './support/example.ts';

const { api, open, stopService, restartService } = await startApp(t);
const actionsOf = async (user) => (await user.read('/history')).data.map(({ action }) => action).reverse();
const isWrite = (request) => ['POST', 'PATCH', 'DELETE'].includes(request.method());

async function comment(page, text) {
  await page.getByLabel('New comment').fill(text);
  await button(page, 'Comment').click();
}

t.test("an edit shows before the service answers, and then in a colleague's window", async (t) => {
  const { id, admin, member } = await createTeam(api);
  const [mine, theirs] = [await open(t, admin, `/w/${id}/inbox`), await open(t, member, `/w/${id}/inbox`)];
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await mine.route('**/tasks', (route) => held.then(() => route.continue()));
  await enter(mine.getByLabel('New task'), 'Dig');
  await becomes(t, titlesIn(mine), ['Dig']);
  t.strictSame(await admin.titles(), []);
  release();
  await becomes(t, titlesIn(theirs), ['Dig']);
  await theirs.getByLabel('Done: Dig').click();
  await becomes(t, titlesIn(mine), []);
});

t.test('edits made in two windows during an outage outlast a reload, and are each sent once', async (t) => {
  const user = await api.signUp();
  await user.create('/tasks', { title: 'Weed' });
  const first = await open(t, user);
  const second = await first.context().newPage();
  await second.goto(first.url());
  for (const page of [first, second]) await link(page, 'Weed').waitFor();
  await stopService();

  await enter(first.getByLabel('New task'), 'Sow');
  await link(second, 'Sow').click();
  await enter(second.getByLabel('Title'), 'Sow beans');
  await comment(second, 'In two rows');
  await first.getByLabel('Done: Weed').click();
  await first.getByText('Waiting: 4').waitFor();
  await becomes(t, titlesIn(first), ['Sow beans']);
  await first.reload();
  await first.getByText('Waiting: 4').waitFor();
  await becomes(t, titlesIn(first), ['Sow beans'], 'a reload keeps the list');

  const answered = [];
  first
    .context()
    .on('response', (response) => isWrite(response.request()) && answered.push(response.status()));
  await restartService();
  await saved(second);
  t.strictSame(answered, [201, 200, 201, 200]);
  t.strictSame(await actionsOf(user), [
    'task.created',
    'task.created',
    'task.updated',
    'comment.created',
    'task.completed',
  ]);
  await t.resolves(first.getByText('Waiting').waitFor({ state: 'detached' }));
});

t.test('a conflict is shown, and the person decides', async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/tasks', { title: 'Weed' });
  const page = await open(t, user, `/inbox?task=${id}`);
  const stored = () => user.read(`/tasks/${id}`);

  /** Another device changes the task while the title is being typed. */
  async function race(title, theirs, shown) {
    await page.getByLabel('Title').fill(title);
    await user.must('PATCH', `/tasks/${id}`, theirs);
    await page.getByRole('main').getByText(shown, { exact: true }).waitFor();
    await page.getByLabel('Title').press('Enter');
  }

  await race('Weed beds', { priority: 'high' }, 'high');
  await saved(page);
  hasFields(t, await stored(), { title: 'Weed beds', priority: 'high' }, 'changes to different fields merge');

  await race('Mine', { title: 'Theirs' }, 'Theirs');
  t.match(await page.getByRole('alert').textContent(), /Theirs: Title: Theirs.*Yours: Title: Mine/);
  t.equal((await stored()).title, 'Theirs');
  await button(page, 'Keep theirs').click();
  await saved(page);
  t.equal(await page.getByLabel('Title').inputValue(), 'Theirs');

  await race('Mine', { title: 'Theirs again' }, 'Theirs again');
  await button(page, 'Keep mine').click();
  await saved(page);
  t.equal((await stored()).title, 'Mine');
});

t.test('a refused edit is taken back and kept, with the reason in plain words', async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/tasks', { title: 'Weed', tags: ['a'] });
  const page = await open(t, user, `/inbox?task=${id}`);
  const long = 'x'.repeat(61);
  await enter(page.getByLabel('Tags'), `a, ${long}`);
  t.strictSame(
    await page
      .getByRole('alert')
      .waitFor()
      .then(() => page.getByRole('alert').locator('p').allTextContents()),
    ['Could not change “Weed”. A tag must have at most 60 characters.', `Yours: Tags: a, ${long}`],
  );
  t.equal(await page.getByLabel('Tags').inputValue(), 'a');
  await button(page, 'Discard').click();
  await t.resolves(page.getByRole('alert').waitFor({ state: 'detached' }));
});

t.test("a waiting edit goes out at its author's next sign-in, and at nobody else's", async (t) => {
  const [author, other] = [await api.signUp(), await api.signUp()];
  const page = await open(t, author);
  await page.route('**/tasks', (route) => route.abort());
  await enter(page.getByLabel('New task'), 'Private');
  await page.getByText('Waiting: 1').waitFor();
  await button(page, 'Sign out').click();
  await signIn(page, other.username);
  await page.unrouteAll();
  await enter(page.getByLabel('New task'), 'Own');
  await becomes(t, other.titles, ['Own']);
  await button(page, 'Sign out').click();
  await signIn(page, author.username);
  await becomes(t, author.titles, ['Private']);
  t.strictSame(await other.titles(), ['Own']);
});
