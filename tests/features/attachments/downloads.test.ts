// How a file is sent, and the links that need no token. interop/files-in-browser.test.ts tries them in Chromium.
import { parse as parseDisposition } from 'content-disposition';
import t from 'tap';
import { startApi } from '../../support/api.ts';
import { run } from '../../support/database.ts';
import { hasFields } from '../../support/has-fields.ts';
import { snapshot } from '../../support/team.ts';
import { createAgency, keyFor } from '../projects/support.ts';
import { attach, PNG, pathOf, startWithTask } from './support.ts';

const bytesOf = (text) => Buffer.from(text, 'latin1');
const HTML = '<!doctype html><script>alert(1)</script>';
const BYTES = 'application/octet-stream';

t.test('only four kinds of image, known by their bytes, are shown inline', async (t) => {
  const { member, task } = await startWithTask(t);
  const cases = [
    [PNG, 'text/html', 'image/png', 'image/png'],
    [bytesOf('\xff\xd8\xff\xe0\0\x10JFIF\0'), BYTES, 'image/jpeg', 'image/jpeg'],
    [bytesOf('GIF89a\x01\0\x01\0'), 'image/png', 'image/gif', 'image/gif'],
    [bytesOf('RIFF\x10\0\0\0WEBPVP8 '), BYTES, 'image/webp', 'image/webp'],
    [HTML, 'image/png', BYTES, BYTES],
    ['GIFT,PRICE', 'text/csv', 'text/csv', BYTES],
    ['GIFT,PRICE', BYTES, BYTES, BYTES],
    [HTML, 'TEXT/HTML; charset=utf-8', 'text/html', BYTES],
    ['<svg xmlns="http://www.w3.org/2000/svg"/>', 'image/svg+xml', 'image/svg+xml', BYTES],
    ['%PDF-1.7\n', 'application/x-www-form-urlencoded', 'application/pdf', BYTES],
    ['{"a": 1}', 'application/json', 'application/json', BYTES],
    [bytesOf('PK\x03\x04\x14\0'), `a/${'b'.repeat(300)}`, 'application/zip', BYTES],
  ];
  for (const [bytes, declared, shown, sent] of cases) {
    const attachment = await attach(member, task, bytes, { name: 'a.png' }, { 'content-type': declared });
    t.equal(attachment.content_type, shown);
    hasFields(t, (await member.get(`${pathOf(attachment)}/content`)).headers, {
      'content-type': sent,
      'content-disposition': `${sent === BYTES ? 'attachment' : 'inline'}; filename=a.png`,
      'x-content-type-options': 'nosniff',
      'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
    });
  }
});

t.test('a name stays text in its header, and is no path there', async (t) => {
  const { member, task } = await startWithTask(t);
  const intact = [
    'Résumé.pdf',
    '予算 😀.xlsx',
    'تقرير.txt',
    'a"; b=c.txt',
    "100%25 'sure'.txt",
    '😀'.repeat(255),
  ];
  const changed = {
    '../../etc/passwd': '.._.._etc_passwd',
    'C:\\a': 'C:_a',
    '..': '_',
    'a\r\nSet-Cookie: b': 'a__Set-Cookie: b',
  };
  for (const name of [...intact, ...Object.keys(changed)]) {
    const attachment = await attach(member, task, 'Text', { name });
    const header = (await member.get(`${pathOf(attachment)}/content`)).headers['content-disposition'];
    t.strictSame(
      [attachment.name, parseDisposition(header).parameters.filename],
      [name, changed[name] ?? name],
    );
    t.match(header, /^[ -~]+$/);
  }
});

t.test('ranges and conditions are as RFC 9110 has them', async (t) => {
  const { member, task } = await startWithTask(t);
  const attachment = await attach(member, task, '0123456789');
  const [path, etag] = [`${pathOf(attachment)}/content`, `"${attachment.sha256}"`];
  const WHOLE = [200, undefined, '0123456789'];
  const cases = [
    [{ range: 'bytes=7-' }, [206, 'bytes 7-9/10', '789']],
    [{ range: 'bytes=-2' }, [206, 'bytes 8-9/10', '89']],
    [{ range: 'bytes=8-500', 'if-range': etag }, [206, 'bytes 8-9/10', '89']],
    [{ range: 'bytes=-500' }, WHOLE],
    [{ range: 'bytes=0-1,5-6' }, WHOLE],
    [{ range: 'lines=20-30' }, WHOLE],
    [{ range: 'bytes=soon' }, WHOLE],
    [{ range: 'bytes=7-', 'if-range': `W/${etag}` }, WHOLE],
    [{ range: 'bytes=10-' }, [416, 'bytes */10', 'range_not_satisfiable']],
    [{ range: 'bytes=-0' }, [416, 'bytes */10', 'range_not_satisfiable']],
    [{ range: 'bytes=10-', 'if-none-match': etag }, [304, undefined, '']],
  ];
  for (const [given, expected] of cases) {
    const { status, headers, body, text } = await member.get(path, given);
    t.strictSame([status, headers['content-range'], body?.code ?? text], expected, JSON.stringify(given));
  }
  const { headers } = await member.send('HEAD', path);
  t.strictSame([Number(headers['content-length']), headers.etag], [10, etag]);
});

t.test('a link needs no token for ten minutes, and is stored only as a hash', async (t) => {
  const { api, viewer, member, task } = await startWithTask(t, undefined, { BASE_PATH: '/api' });
  const link = await viewer.read(`${pathOf(await attach(member, task, PNG))}/link`);
  t.match(link.path, /^\/api\/files\/twf_[\w-]{43}$/);
  const path = link.path.slice('/api'.length);
  t.strictSame((await api.get(path)).bytes, PNG);
  t.equal((await api.get(path, { range: 'bytes=1-3' })).text, 'PNG');
  t.equal(Math.round((Date.parse(link.expires_at) - Date.now()) / 60_000), 10);
  t.notMatch((await snapshot(api.db)).join(), path.slice(-43));
  t.equal((await api.as(path.slice('/files/'.length)).get('/tasks')).status, 401, 'it is no token');

  await run(api.url, "update file_links set expires_at = now() - interval '1 second'");
  t.equal((await api.get(path)).status, 404);
  await api.app.jobs.runOnce();
  t.strictSame(await run(api.url, 'select from file_links'), []);
});

const LOSSES = {
  'signing out': ({ member }) => member.must('POST', '/auth/logout'),
  'leaving the project': ({ revoke, hr, member }) => revoke(hr, member),
  'leaving the workspace': ({ id, admin, member }) =>
    admin.must('DELETE', `/workspaces/${id}/members/${member.id}`),
  deactivation: ({ api, member }) =>
    run(api.url, `update users set is_active = false where id = '${member.id}'`),
  "a task's move out of a key's projects": ({ admin, task, site }) =>
    admin.must('PATCH', `/tasks/${task.id}`, { project_id: site.id }),
};

t.test("a link ends with its caller's access", async (t) => {
  const api = await startApi(t);
  for (const [loss, cause] of Object.entries(LOSSES)) {
    const agency = await createAgency(api);
    const { id, admin, member, hr, grant } = agency;
    await grant(hr, member, 'viewer');
    const task = await admin.create('/tasks', { title: 'Pay', project_id: hr.id });
    const url = `${pathOf(await attach(admin, task, 'Pay slip'))}/link`;
    const caller = loss.includes('key') ? await keyFor(api, member, id, [hr.id]) : member;
    const links = [await caller.read(url), await admin.read(url)];
    const statuses = () => Promise.all(links.map(async ({ path }) => (await api.get(path)).status));
    t.strictSame(await statuses(), [200, 200]);
    await cause({ ...agency, api, task });
    t.strictSame(await statuses(), [404, 200], loss);
  }
});
