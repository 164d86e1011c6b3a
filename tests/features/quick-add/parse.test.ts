import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import fc from 'fast-check';
import t from 'tap';
import { queryString, startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { createAgency, keyFor } from '../projects/support.ts';

const api = await startApi(t);
const { id, admin, member, viewer, guest, hr, site } = await createAgency(api);

const urlOf = (text, rest = {}) =>
  `/tasks/parse?${queryString({ text, tz: 'Europe/Berlin', now: '2027-01-06T09:00:00Z', ...rest })}`;
const parse = (text, user = admin, rest = {}) => user.read(urlOf(text, rest));

t.test('a language is loaded when it is first used', async (t) => {
  // Other test files share this process.
  const script = `
    import { Session } from 'node:inspector';
    import './src/app.ts';
    import { loadLanguage } from './src/features/prose/languages.ts';
    const session = new Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => /chrono-node.*locales\\/\\w+\\/index/.test(params.url) && console.log(params.url));
    session.post('Debugger.enable');
    console.log('started');
    await loadLanguage('en');`;
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--import=tsx',
    '--input-type=module',
    '-e',
    script,
  ]);
  t.match(stdout, /^started\n\S+\/en\/index\.js\n$/);
});

t.test('a line becomes a body for POST /tasks, and nothing is written', async (t) => {
  const text = `🖨 Call the printer tomorrow 3pm +site #client @${member.username.toUpperCase()} p1`;
  const { task, parts } = await parse(text);
  t.strictSame(task, {
    title: '🖨 Call the printer',
    priority: 'urgent',
    due_date: null,
    due_at: '2027-01-07T14:00:00.000Z',
    recurrence: null,
    tags: ['client'],
    project_id: site.id,
    assignee_id: member.id,
  });
  t.strictSame(
    parts.map(({ field, start, end }) => `${field} ${text.slice(start, end).toLowerCase()}`),
    [
      'due_at tomorrow 3pm',
      'project_id +site',
      'tags #client',
      `assignee_id @${member.username}`,
      'priority p1',
    ],
  );
  t.strictSame([await admin.titles(), (await admin.read('/tags')).data], [[], []]);
  hasFields(t, await admin.create('/tasks', task), task);
});

t.test('what stays in the title', async (t) => {
  const big = await admin.create('/projects', { name: 'Big move' });
  for (const [text, expected] of Object.entries({
    'Pack +"Big move" #"two words"': { title: 'Pack', project_id: big.id, tags: ['two words'] },
    'Call friday @nobody': { title: 'Call @nobody', due_date: '2027-01-08' },
    'Pack +“Big move”': { title: 'Pack', project_id: big.id },
    'Read "Tomorrow +Site p1" today': {
      title: 'Read "Tomorrow +Site p1"',
      due_date: '2027-01-06',
      priority: 'none',
    },
    'Ask @nobody +Friday': {
      title: 'Ask @nobody +Friday',
      due_date: null,
      project_id: null,
      assignee_id: null,
    },
    'Fix #12 in C# for a@b.example, mp3 p5': { title: 'Fix #12 in C# for a@b.example, mp3 p5', tags: [] },
    'Compare p1 with the rest p4': { title: 'Compare p1 with the rest', priority: 'low' },
    'Tomorrow: call, then write #a, #b.': { title: 'call, then write.', tags: ['a', 'b'] },
    ' tomorrow p1 ': { title: 'tomorrow p1', due_date: null, priority: 'none' },
  }))
    hasFields(t, (await parse(text)).task, expected, text);
});

t.test('of projects with one name, only a clear best counts', async (t) => {
  const [active] = [
    await admin.create('/projects', { name: 'Fair' }),
    await admin.create('/projects', { name: 'fair', archived: true }),
  ];
  t.equal((await parse('Plan +fair')).task.project_id, active.id);
  await admin.create('/projects', { name: 'Fair' });
  hasFields(t, (await parse('Plan +Fair')).task, { title: 'Plan +Fair', project_id: null });
});

t.test('only what the caller sees is looked up', async (t) => {
  const found = async (user) => {
    const { task } = await parse(`Plan +HR @${viewer.username}`, user);
    return [task.project_id, task.assignee_id];
  };
  t.strictSame(await found(admin), [hr.id, viewer.id]);
  t.strictSame(await found(member), [null, viewer.id]);
  t.strictSame(await found(viewer), [null, viewer.id]);
  t.strictSame(await found(guest), [null, null]);
  t.equal((await found(await keyFor(api, admin, id, [site.id])))[0], null);
  t.strictSame(await found(await api.signUp()), [null, null]);
  t.equal((await parse('Plan +Site', guest)).task.project_id, site.id);
});

t.test("the zone is the profile's, unless it is given", async (t) => {
  const user = await api.signUp();
  await user.must('PATCH', '/auth/me', { tz: 'Asia/Tokyo' });
  const { task } = await user.read(
    `/tasks/parse?${queryString({ text: 'Run every day 7am', now: '2027-01-06T09:00:00Z' })}`,
  );
  hasFields(t, task, {
    due_at: '2027-01-06T22:00:00.000Z',
    recurrence: { rule: 'FREQ=DAILY', tz: 'Asia/Tokyo' },
  });
  t.equal((await parse('Zaun morgen', user, { lang: 'de-AT' })).task.due_date, '2027-01-07');
});

t.test('bad input names its parameter', async (t) => {
  for (const [name, value] of [
    ['text', ' '],
    ['text', 'a'.repeat(501)],
    ['lang', 'xx'],
    ['tz', 'Mars/Base'],
    ['now', 'soon'],
  ])
    hasFields(t, await admin.get(urlOf('Call', { [name]: value })), {
      status: 422,
      body: { errors: [{ loc: ['query', name] }] },
    });
});

t.test('any text gives a task that can be created, and loses only its parts', async (t) => {
  const words = fc.constantFrom(
    ...'call the 😀 , . - " tomorrow friday sat at 3pm 25:61 31 Feb 2027-03-28 in 9999 years hours every other day until starting #a #A p2 +Site @x'.split(
      ' ',
    ),
  );
  const instants = fc.constantFrom('2027-03-28T00:30:00Z', '0001-01-01T00:00:00Z', '9999-12-31T23:59:59Z');
  const property = fc.asyncProperty(
    fc.array(words, { minLength: 1, maxLength: 9 }),
    instants,
    async (list, now) => {
      const text = list.join(' ');
      const { task, parts } = await parse(text, admin, { now });
      await admin.create('/tasks', task);
      assert.ok(parts.every(({ start, end }, index) => start < end && start >= (parts[index - 1]?.end ?? 0)));
      const rest = parts.reduceRight((left, { start, end }) => left.slice(0, start) + left.slice(end), text);
      assert.equal(task.title.replace(/[\s,.-]/g, ''), rest.replace(/[\s,.-]/g, ''));
    },
  );
  await t.resolves(
    fc.assert(property, {
      seed: Number(process.env.SEED ?? 20270106),
      numRuns: Number(process.env.RUNS ?? 300),
    }),
  );
});
