import t from 'tap';
import { button, link } from './support/browser.ts';
import { becomes, enter, goTo, saved, startApp } from './support/example.ts';

const { api, open } = await startApp(t);

async function openProject(t, layout, titles, width = 1500) {
  const user = await api.signUp();
  const { id: project_id } = await user.create('/projects', { name: 'Garden' });
  const ids = {};
  for (const [name, inSection] of Object.entries(titles)) {
    ids[name] = (await user.create('/sections', { project_id, name })).id;
    await user.create('/tasks/bulk-create', {
      tasks: inSection.map((title) => ({ title, section_id: ids[name] })),
    });
  }
  const page = await open(t, user, `/projects/${project_id}${layout}`, {
    viewport: { width, height: 900 },
  });
  /** The titles between a section's heading and the next. */
  const shown = (name) => async () => {
    const lines = await page.locator('main h2 bdi, .task > a').allTextContents();
    const below = lines.slice(lines.indexOf(name) + 1);
    const end = below.findIndex((line) => line in titles);
    return end < 0 ? below : below.slice(0, end);
  };

  async function expectOrder(name, wanted) {
    await becomes(t, shown(name), wanted, `${name} on the page`);
    await saved(page);
    const { data } = await user.read(`/v2/tasks?section_id=${ids[name]}&sort=position`);
    t.strictSame(
      data.map(({ title }) => title),
      wanted,
      `${name} in the service`,
    );
  }
  return { user, project_id, page, shown, expectOrder };
}

async function dragByKeys(page, title, arrows) {
  await button(page, `Move ${title}`).focus();
  for (const key of arrows) await page.keyboard.press(key);
}

t.test('cards are dragged with the mouse and with the keyboard', async (t) => {
  const { page, expectOrder } = await openProject(t, '/board', {
    Next: ['Dig', 'Sow', 'Weed'],
    Doing: ['Plan'],
  });
  const [from, to] = [
    await button(page, 'Move Sow').boundingBox(),
    await button(page, 'Move Plan').boundingBox(),
  ];
  await page.mouse.move(from.x + 10, from.y + 10);
  await page.mouse.down();
  await page.mouse.move(to.x + 10, to.y + 80, { steps: 20 });
  await page.locator('[id^=rfd-announcement]').getByText('position 2').waitFor({ state: 'attached' });
  await page.mouse.up();
  await expectOrder('Doing', ['Plan', 'Sow']);

  await dragByKeys(page, 'Weed', ['ArrowUp']);
  await expectOrder('Next', ['Weed', 'Dig']);
  await dragByKeys(page, 'Weed', ['ArrowRight']);
  await expectOrder('Doing', ['Weed', 'Plan', 'Sow']);
  t.equal(await page.evaluate(() => document.activeElement.title), 'Move Weed', 'the card keeps the focus');

  await link(page, 'List').click();
  await page.locator('.board').waitFor({ state: 'detached' });
  await dragByKeys(page, 'Dig', ['ArrowDown', 'ArrowDown']);
  await expectOrder('Doing', ['Weed', 'Dig', 'Plan', 'Sow']);
  await dragByKeys(page, 'Weed', ['ArrowUp']);
  await expectOrder('Next', ['Weed']);
});

t.test('a long section has pages, and a new task is its first', async (t) => {
  const chores = Array.from({ length: 60 }, (_, n) => `Chore ${n}`);
  const { page, shown } = await openProject(t, '', { Next: chores });
  await becomes(t, shown('Next'), chores.slice(0, 25));
  await enter(page.getByLabel('New task').last(), 'Urgent');
  await page.getByRole('heading', { name: 'Next 61' }).waitFor();
  await saved(page);
  await button(page, 'Show more').click();
  await becomes(t, shown('Next'), ['Urgent', ...chores.slice(0, 49)]);

  await enter(page.getByLabel('New section'), 'Later');
  await t.resolves(page.getByRole('heading', { name: 'Later 0' }).waitFor());
});

t.test('the keyboard reaches a column that is partly out of view, and a project stays a board', async (t) => {
  const { user, project_id, page, expectOrder } = await openProject(
    t,
    '/board',
    { A: ['Dig'], B: ['Sow'], C: ['Reap'] },
    1100,
  );
  await dragByKeys(page, 'Dig', ['ArrowRight', 'ArrowRight']);
  await expectOrder('C', ['Dig', 'Reap']);
  const { x, width } = await button(page, 'Move Dig').boundingBox();
  t.ok(x + width <= 1100, 'it is scrolled into view');
  t.equal(await page.locator('main output').textContent(), 'Moved to place 1 in C');

  await goTo(page, 'Today');
  const { id: parent_id } = await user.create('/tasks', { title: 'Elsewhere' });
  await user.create('/tasks', { title: 'Alone', parent_id, project_id });
  await goTo(page, 'Garden 4');
  await t.resolves(
    page.locator('.board').getByText('part of Elsewhere').waitFor(),
    'and has a subtask that alone is in it',
  );
});
