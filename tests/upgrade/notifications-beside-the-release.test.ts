// An upgrade tells nobody of the past, and a release that still serves afterwards causes no mail twice.
import t from 'tap';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { AT, fireReminders, inboxOf, say, summaryOf } from '../features/notifications/support.ts';
import { runJobs, startApi } from '../support/api.ts';
import { createDatabase, EMPTY, run, using } from '../support/database.ts';
import { mailEnv, startMailbox } from '../support/mail.ts';
import { createTeam } from '../support/team.ts';
import { until } from '../support/until.ts';
import { releases } from './support/release.ts';

const hasHistoryOnly = (release) =>
  release.isAtLeast('1.1') && release.newMigrations.includes('0039-notifications');

for (const release of releases.filter(hasHistoryOnly)) {
  t.test(`notifications begin with the upgrade from ${release.number}`, async (t) => {
    const url = await createDatabase(t, EMPTY);
    const { mails, host } = await startMailbox(t);
    const env = mailEnv(`smtp://${host}`);
    const old = await release.serve(t, { DATABASE_URL: url, ...env });
    const { admin, member } = await createTeam(old);
    await run(url, 'update users set email_confirmed = true');
    await admin.create('/tasks', { title: 'Assigned', assignee_id: member.id, reminders: [{ at: AT }] });
    const discussed = await admin.create('/tasks', { title: 'Discussed' });
    await say(member, discussed, 'Before');

    await using(url, migrate);
    await say(admin, discussed, 'After');
    await fireReminders({ url });
    await until(() => mails.length > 0);
    await old.stop();
    const api = await startApi(t, { url, env });
    await runJobs(api);
    t.strictSame((await inboxOf(api.as(member.token))).map(summaryOf), [
      'commented Discussed',
      'reminder Assigned',
    ]);
    t.strictSame(
      [await inboxOf(api.as(admin.token)), mails.map(({ subject }) => subject)],
      [[], ['Reminder: "Assigned"']],
    );
  });
}
