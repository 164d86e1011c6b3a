// A file is never a page: what Chromium makes of users' files.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import t from 'tap';
import { attach, PNG, pathOf, startWithTask } from '../features/attachments/support.ts';
import { startBrowser } from './support/browser.ts';

const { api, member, task } = await startWithTask(t);
const origin = await api.app.listen({ host: '127.0.0.1', port: 0 });
const browser = await startBrowser(t);

async function linkTo(bytes, name, type) {
  const attachment = await attach(member, task, bytes, { name }, { 'content-type': type });
  return origin + (await member.read(`${pathOf(attachment)}/link`)).path;
}

const SCRIPT = `<script>console.log('ran on ' + location.origin)</script>`;
const HTML = `<!doctype html>${SCRIPT}`;
const SVG = `<svg xmlns="http://www.w3.org/2000/svg">${SCRIPT}</svg>`;

/** An app on another origin. It also serves the two documents as a careless service would. */
const site = createServer(({ url }, response) => {
  const [type, body] = { '/html': ['text/html', HTML], '/svg': ['image/svg+xml', SVG] }[url] ?? [
    'text/html',
    '',
  ];
  response.setHeader('content-type', type).end(body);
}).listen(0, '127.0.0.1');
await once(site, 'listening');
t.teardown(() => site.close());
const siteOrigin = `http://127.0.0.1:${site.address().port}`;

/** Opens each address as a page, and embeds it in each way that runs scripts. Returns where any ran. */
async function findScriptsRun(urls) {
  const page = await browser.newPage();
  const ran = [];
  page.on('console', (message) => message.text().startsWith('ran on') && ran.push(message.text()));
  for (const url of urls) {
    await page.goto(url).catch((error) => t.match(error.message, /Download is starting|ERR_ABORTED/));
    await page.goto(siteOrigin);
    await page.setContent(
      `<iframe src="${url}"></iframe><object data="${url}"></object><embed src="${url}">`,
    );
  }
  await page.close();
  return ran;
}

t.test('the check sees a script that runs', async (t) => {
  for (const path of ['/html', '/svg']) t.ok((await findScriptsRun([siteOrigin + path])).length >= 2, path);
});

t.test('HTML and SVG run no script, under any name or type', async (t) => {
  const contents = [HTML, SVG, `GIF89a${HTML}`, Buffer.concat([PNG, Buffer.from(HTML)])];
  const disguises = [
    ['page.html', 'text/html'],
    ['logo.svg', 'image/svg+xml'],
    ['photo.png', 'image/png'],
    ['page.xhtml', 'application/xhtml+xml'],
    ['a"; inline; b="c', 'unknown/unknown'],
  ];
  const links = await Promise.all(
    contents.flatMap((bytes) => disguises.map((each) => linkTo(bytes, ...each))),
  );
  t.strictSame(await findScriptsRun(links), []);
});

t.test('a script cannot be loaded from a file', async (t) => {
  const page = await browser.newPage();
  await page.goto(siteOrigin);
  await t.rejects(page.addScriptTag({ url: await linkTo('window.ran = true', 'a.js', 'text/javascript') }));
});

t.test('an image shows by its link, in an <img> and by itself', async (t) => {
  const url = await linkTo(PNG, 'notes.txt', 'text/plain');
  const page = await browser.newPage();
  const sizeOfImage = () =>
    page.$eval('img', ({ naturalWidth, naturalHeight }) => [naturalWidth, naturalHeight]);
  await page.goto(siteOrigin);
  await page.setContent(`<img src="${url}">`);
  t.strictSame(await sizeOfImage(), [3, 2]);
  await page.goto(url);
  t.strictSame(await sizeOfImage(), [3, 2]);
});

t.test('any other file is saved under its name', async (t) => {
  const page = await browser.newPage();
  await page.goto(siteOrigin);
  await page.setContent(`<a href="${await linkTo(HTML, 'Årsbudget 予算.html', 'text/html')}">Save</a>`);
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('a')]);
  t.strictSame(
    [download.suggestedFilename(), readFileSync(await download.path(), 'utf8')],
    ['Årsbudget 予算.html', HTML],
  );
});
