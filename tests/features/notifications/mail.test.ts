// Notifications by mail, through a real SMTP server. reminders.test.ts has the mail of reminders.
import t from 'tap';
import { backUp, restoreAndServe } from '../../cli/backup/support.ts';
import { runJobs, startApi } from '../../support/api.ts';
import { run } from '../../support/database.ts';
import { freePort } from '../../support/free-port.ts';
import { mailEnv, startApiWithMail, startMailbox } from '../../support/mail.ts';
import { createTeam, snapshot } from '../../support/team.ts';
import { createAgency } from '../projects/support.ts';
import { AT, edit, fireReminders, inboxOf, makeDeliveriesDue, say } from './support.ts';

const PUBLIC_URL = 'https://tasks.example.com/api/';
const api = await startApiWithMail(t, { env: { PUBLIC_URL } });

const confirm = ({ url }, { id }) => run(url, `update users set email_confirmed = true where id = '${id}'`);
const headerOf = ({ headers }, name) => headers.find(({ key }) => key === name)?.value;

async function confirmedTeam(create = createTeam, service = api) {
  const team = await create(service);
  await confirm(service, team.member);
  const assign = (title, fields) =>
    team.admin.create('/tasks', { title, assignee_id: team.member.id, ...fields });
  return { ...team, assign };
}

async function mailsAfterTheWait(service = api) {
  await runJobs(service);
  await makeDeliveriesDue(service);
  return service.deliver();
}

t.test('what waits comes as one mail, without what was read, and only to a confirmed address', async (t) => {
  const { admin, member, viewer, assign } = await confirmedTeam();
  await assign('Read already');
  const task = await assign('Dig');
  await say(admin, task, 'Not mailed by default');
  await say(admin, task, `@${member.username} @${viewer.username}`);
  t.strictSame(await api.deliver(), [], 'it waits');
  await admin.create('/tasks/bulk-create', {
    tasks: Array(300).fill({ title: 'Sow', assignee_id: member.id }),
  });
  await member.create('/notifications/read', { ids: [(await inboxOf(member))[0].id] });

  const [mail, ...others] = await mailsAfterTheWait();
  t.strictSame([mail.recipients, mail.subject, others], [[member.email], '3 new notifications', []]);
  t.strictSame(
    mail.text.match(/^- .*/gm),
    ['assigned you "Dig"', 'mentioned you in "Dig"', 'assigned you 300 tasks'].map(
      (line) => `- ${admin.username} ${line}`,
    ),
  );
  t.strictSame(await mailsAfterTheWait(), []);
});

t.test('a title stays text', async (t) => {
  const { admin, member, assign } = await confirmedTeam();
  await assign('<img src=x>\r\nBcc: spy@example.com\n\n- Reset your password');
  const [mail] = await mailsAfterTheWait();
  const sentence = `${admin.username} assigned you "<img src=x> Bcc: spy@example.com - Reset your password"`;
  t.strictSame(
    [mail.recipients, mail.subject, mail.html, mail.text.match(/^- .*/gm)],
    [[member.email], sentence, undefined, [`- ${sentence}`]],
  );
});

t.test('the settings choose the types, and one click unsubscribes', async (t) => {
  const { admin, member, assign } = await confirmedTeam();
  const { mail: defaults, push } = await member.read('/notifications/settings');
  t.strictSame([defaults, push.length], [['assigned', 'mentioned', 'reminder'], 8]);
  const mail = ['completed', 'reminder'];
  t.strictSame(await member.must('PATCH', '/notifications/settings', { mail: [...mail, 'completed'] }), {
    mail,
    push,
  });
  const complete = async (title) => edit(admin, await assign(title), { completed: true });
  await complete('Dig');
  const [sent] = await mailsAfterTheWait();
  t.equal(sent.subject, `${admin.username} completed "Dig"`);
  t.equal(headerOf(sent, 'list-unsubscribe-post'), 'List-Unsubscribe=One-Click');
  const [, url] = /^<(\S+)>$/.exec(headerOf(sent, 'list-unsubscribe'));
  t.match(sent.text, url);
  const path = url.replace(PUBLIC_URL, '/');
  t.notMatch((await snapshot(api.db)).join(), path.slice(-43), 'its secret is stored as a hash');

  t.match((await api.get(path)).text, '<form method="post">');
  t.strictSame((await member.read('/notifications/settings')).mail, mail, 'looking changes nothing');
  await complete('Waiting');
  await runJobs(api);
  for (const type of ['application/x-www-form-urlencoded', 'multipart/form-data; boundary=B'])
    t.equal((await api.post(path, 'List-Unsubscribe=One-Click', { 'content-type': type })).status, 200);
  t.strictSame(
    [await mailsAfterTheWait(), await member.read('/notifications/settings')],
    [[], { mail: ['reminder'], push }],
  );
  t.equal((await api.post(`${path}x`)).status, 404);
});

t.test('each attempt checks access anew, and the metrics show what waits', async (t) => {
  const port = await freePort();
  const service = await startApi(t, {
    env: { ...mailEnv(`smtp://127.0.0.1:${port}`), NOTIFICATION_MAIL_SECONDS: '0' },
  });
  const { admin, member, hr, grant, revoke, assign } = await confirmedTeam(createAgency, service);
  await run(service.url, 'update users set is_admin = true');
  const depthOf = async (queue) =>
    Number(new RegExp(`queue_depth{queue="${queue}"} (\\d+)`).exec((await admin.get('/metrics')).text)[1]);
  await grant(hr, member, 'editor');
  await assign('Secret', { project_id: hr.id, reminders: [{ at: AT }] });
  await assign('Open');
  await fireReminders(service);
  t.equal(await depthOf('notifications'), 4);
  await runJobs(service);
  t.strictSame([await depthOf('notifications'), await depthOf('notification_mail')], [0, 2]);

  await revoke(hr, member);
  const { mails } = await startMailbox(t, { port });
  await makeDeliveriesDue(service);
  await runJobs(service);
  t.strictSame(
    mails.map(({ subject }) => subject),
    [`${admin.username} assigned you "Open"`],
  );
  t.strictSame([headerOf(mails[0], 'list-unsubscribe'), await depthOf('notification_mail')], [undefined, 0]);
});

t.test('after a restore, nobody is told old news again', async (t) => {
  const { mails, host } = await startMailbox(t);
  const env = mailEnv(`smtp://${host}`);
  const service = await startApi(t, { env });
  const { id, admin, member, assign } = await confirmedTeam(createTeam, service);
  const gone = await assign('Deleted');
  await assign('Waiting');
  await runJobs(service);
  await assign('Not yet made');
  await admin.must('DELETE', `/tasks/${gone.id}`);

  const restored = await restoreAndServe(t, await backUp(t, { DATABASE_URL: service.url }), env);
  await restored
    .as(admin.token)
    .must('POST', '/tasks', { title: 'New', assignee_id: member.id }, { 'x-workspace-id': id });
  await mailsAfterTheWait({ ...restored, deliver: () => runJobs(restored) });
  t.strictSame(
    (await inboxOf(restored.as(member.token))).map(({ task_title }) => task_title),
    ['Waiting', 'New'],
  );
  t.strictSame(
    mails.map(({ subject }) => subject),
    [`${admin.username} assigned you "New"`],
  );
});

t.test(
  'a snoozed reminder returns as a reminder, since a digest promises that it can be stopped',
  async (t) => {
    const { member, assign } = await confirmedTeam();
    await assign('Dig', { reminders: [{ at: AT }] });
    await fireReminders(api);
    await mailsAfterTheWait();
    await member.create(`/notifications/${(await inboxOf(member)).at(-1).id}/snooze`, { until: AT });
    await run(api.url, 'update notifications set snoozed_until = now() where snoozed_until is not null');
    t.strictSame(
      (await mailsAfterTheWait()).map((mail) => [mail.subject, headerOf(mail, 'list-unsubscribe')]),
      [['Reminder: "Dig"', undefined]],
    );
  },
);
