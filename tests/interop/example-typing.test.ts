// What a hurried person does: leaves in mid-sentence, clicks twice, and types ahead of the service.
import t from 'tap';
import { hasFields } from '../support/has-fields.ts';
import { button, link } from './support/browser.ts';
import { becomes, dayFromToday, enter, saved, startApp } from './support/example.ts';

const { api, open } = await startApp(t);

async function openWith(t, tasks) {
  const user = await api.signUp();
  const { data } = await user.create('/tasks/bulk-create', { tasks });
  return { user, page: await open(t, user), stored: () => user.read(`/tasks/${data[0].id}`) };
}

/** Part by part, as the keyboard does. */
async function erase(field) {
  await field.focus();
  for (const key of ['Backspace', 'ArrowRight', 'Backspace', 'ArrowRight', 'Backspace', 'Enter'])
    await field.page().keyboard.press(key);
}

t.test('typed text outlasts the back button, a reload and Escape', async (t) => {
  const { page, stored } = await openWith(t, [{ title: 'Weed' }]);
  for (const leave of ['goBack', 'reload']) {
    await link(page, 'Weed').click();
    await page.getByLabel('Notes').fill(leave);
    await page[leave]();
    await becomes(t, async () => (await stored()).description, leave);
  }
  await page.getByLabel('New comment').fill('Half a thought');
  await page.keyboard.press('Escape');
  await link(page, 'Weed').click();
  await button(page, 'Comment').click();
  await t.resolves(page.getByLabel('Comments').getByText('Half a thought').waitFor());
});

t.test("a double click ticks one task, and leaves a deletion's undo", async (t) => {
  const { user, page } = await openWith(t, [{ title: 'A' }, { title: 'B' }, { title: 'C' }]);
  await link(page, 'A').click();
  await button(page, 'Delete').click();
  await page.getByLabel('Done: C').dblclick({ delay: 50 });
  await button(page, 'Undo').first().click();
  await saved(page);
  t.strictSame(await user.titles('completed=false'), ['B', 'A']);
});

t.test('a new time reaches the repeats, and erasing it reaches them too', async (t) => {
  const recurrence = { rule: 'FREQ=MONTHLY;UNTIL=20991231' };
  const { user, page } = await openWith(t, [{ title: 'Rent', due_date: '2099-01-31', recurrence }]);
  const next = async () => (await user.read('/tasks?completed=false'))[0];
  await link(page, 'Rent').click();
  await enter(page.getByLabel('Due time'), '18:00');
  await button(page, '+ 30 min before').press('Enter');
  await becomes(
    t,
    () => page.evaluate(() => document.activeElement.tagName),
    'DIALOG',
    'the focus stays in the task',
  );
  await button(page, 'Complete').dblclick({ delay: 50 });
  await saved(page);
  t.equal((await next()).due_at, '2099-02-28T08:30:00.000Z');

  await button(page, 'Close').click();
  await page.locator(`a[href$="${(await next()).id}"]`).click();
  await erase(page.getByLabel('Due time'));
  await page.getByText('needs a due time').waitFor();
  await button(page, 'Complete').click();
  await saved(page);
  hasFields(t, await next(), { due_date: '2099-03-31', due_at: null });
});

t.test('a half-typed date is neither saved nor dropped in silence, and a due can be erased', async (t) => {
  const { page, stored } = await openWith(t, [{ title: 'Rent', due_date: '2099-01-31' }]);
  await link(page, 'Rent').click();
  await page.getByLabel('Start date').pressSequentially('12');
  await page.getByLabel('Title').focus();
  t.match(await page.getByRole('alert').textContent(), 'incomplete');
  await erase(page.getByLabel('Due date'));
  await page.keyboard.press('Escape');
  await page.getByText('Not saved, as it was not valid: Start date').waitFor();
  await saved(page);
  hasFields(t, await stored(), { due_date: null, start_date: null });
});

t.test('after a tick by keyboard, the focus is on the next task', async (t) => {
  const { page } = await openWith(t, [{ title: 'A' }, { title: 'B' }]);
  const focused = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.tagName);
  await page.getByLabel('Done: B').press('Space');
  await becomes(t, focused, 'Done: A');
  await page.keyboard.press('Space');
  await becomes(t, focused, 'H1');
});

t.test(
  "a repeat's form keeps its series, previews what will happen, and does not conflict with a new time",
  async (t) => {
    const recurrence = { rule: 'FREQ=MONTHLY', start: '2099-01-31', scheduled: '2099-04-30' };
    const { page, stored } = await openWith(t, [{ title: 'Rent', due_date: '2099-04-12', recurrence }]);
    const preview = async () => (await page.getByLabel('Preview').textContent()).match(/\d+ \w+(?= 2099)/g);
    await link(page, 'Rent').click();
    await button(page, 'Every month').click();
    await becomes(t, preview, ['31 May', '30 Jun', '31 Jul']);
    await button(page, 'Save repeat').click();
    await saved(page);
    hasFields(t, await stored(), { recurrence, version: 1 });

    await button(page, 'Every month').click();
    await page.getByLabel('How often').selectOption('Every day');
    await page.getByLabel('Count from').check();
    const tomorrow = new Date(`${dayFromToday(1)}T12:00`).toLocaleString('en-GB', {
      day: 'numeric',
      month: 'short',
    });
    await becomes(
      t,
      async () =>
        (await page.getByLabel('Preview').locator('li').allTextContents()).map((text) =>
          text.includes(tomorrow),
        ),
      [true],
    );
    await page.getByLabel('Due time').fill('18:00');
    await button(page, 'Save repeat').click();
    await saved(page);
    hasFields(t, await stored(), {
      recurrence: { rule: 'FREQ=DAILY', from: 'completion', start: '2099-04-12T18:00:00' },
    });
    t.equal(await page.getByRole('alert').count(), 0);
  },
);
