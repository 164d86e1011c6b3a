import t from 'tap';
import { signUpAdmin } from '../../support/admin.ts';
import { PASSWORD, startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { APP_URL, startApiWithMail } from '../../support/mail.ts';
import { refusals } from '../../support/refusals.ts';
import { createTeam, snapshot, walk } from '../../support/team.ts';

const api = await startApiWithMail(t);
const refuses = refusals(api.db);
const operator = await signUpAdmin(api);

let count = 0;
const guest = (role = 'member') => ({ email: `guest${++count}@example.com`, role });
const urlOf = (team) => `/workspaces/${team.id}/invitations`;
const invite = (team, fields = guest(), sender = team.admin) => sender.create(urlOf(team), fields);
const accept = (user, { token }) => user.post('/auth/accept-invitation', { token });
const register = (service, fields) =>
  service.post('/auth/register', {
    username: `new${++count}`,
    email: guest().email,
    password: PASSWORD,
    ...fields,
  });

t.test('an invitation is mailed, listed without its token, and works once', async (t) => {
  const team = await createTeam(api);
  const { body, headers } = await team.admin.post(urlOf(team), guest('viewer'));
  const { token, ...invitation } = body;
  t.equal(Date.parse(invitation.expires_at) - Date.parse(invitation.created_at), 7 * 86_400_000);
  t.strictSame(await team.admin.read(headers.location), invitation);
  t.strictSame(await walk(team.admin, urlOf(team)), [invitation]);
  const [mail] = await api.deliver();
  t.strictSame(mail.recipients, [invitation.email]);
  t.ok(mail.text.includes(`${APP_URL}#invitation=${token}\n`));

  const preview = () => api.post('/auth/preview-invitation', { token });
  const { email, expires_at } = invitation;
  t.strictSame((await preview()).body, {
    workspace_name: 'Team',
    email,
    role: 'viewer',
    guest: false,
    expires_at,
  });

  const user = await api.signUp();
  hasFields(t, await accept(user, body), {
    status: 200,
    body: { id: team.id, name: 'Team', role: 'viewer' },
  });
  hasFields(t, (await preview()).body, { status: 422, code: 'invalid_token' });
  t.equal((await team.inside(user).get('/tasks')).status, 200);
  hasFields(t, (await accept(await api.signUp(), body)).body, { status: 422, code: 'invalid_token' });
  t.strictSame(await walk(team.admin, urlOf(team)), []);
});

t.test('a retry makes no second invitation or mail, and the token is kept nowhere', async (t) => {
  const team = await createTeam(api);
  const fields = guest();
  const send = () => team.admin.must('POST', urlOf(team), fields, { 'idempotency-key': 'once' });
  const first = await send();
  t.strictSame(await send(), { ...first, token: null });
  t.equal((await api.deliver()).length, 1);
  await operator.read('/admin/audit');
  const audit = await api.db.selectFrom('audit_bodies').selectAll().execute();
  t.notMatch(JSON.stringify([await snapshot(api.db), audit]), first.token.slice(4));
});

t.test(
  "a new invitation replaces that workspace's earlier one to the address, in any letter case",
  async (t) => {
    const [team, otherTeam] = [await createTeam(api), await createTeam(api)];
    const older = await invite(team, { email: 'Twice@Example.com', role: 'admin' });
    const elsewhere = await invite(otherTeam, { email: 'twice@example.com', role: 'member' });
    const { token, ...newer } = await invite(team, { email: 'twice@example.COM', role: 'viewer' });
    t.strictSame(await walk(team.admin, urlOf(team)), [newer]);
    t.strictSame(
      (await api.deliver()).map(({ text }) => /invitation=(\S+)/.exec(text)[1]).sort(),
      [elsewhere.token, token].sort(),
    );
    await refuses(t, () => accept(operator, older), 'body.token');
    t.equal((await accept(operator, { token })).body.role, 'viewer');
  },
);

t.test('of invitations to one address that race, one stays', async (t) => {
  const team = await createTeam(api);
  const elsewhere = (await startApi(t, { url: api.url })).as(team.admin.token);
  const made = await Promise.all(
    ['race', 'Race', 'RACE', 'racE', 'race', 'rAce'].map((name, n) =>
      invite(team, { email: `${name}@example.com`, role: 'member' }, n % 2 ? elsewhere : team.admin),
    ),
  );
  t.equal((await walk(team.admin, urlOf(team))).length, 1);
  const answers = await Promise.all(made.map((invitation) => accept(operator, invitation)));
  t.strictSame(answers.map(({ status }) => status).sort(), [200, 422, 422, 422, 422, 422]);
  await api.deliver();
});

t.test('names stay text in the headers and the body', async (t) => {
  const team = await createTeam(api);
  await team.admin.must('PATCH', `/workspaces/${team.id}`, {
    name: 'Café\r\nBcc: x@example.com\r\n\r\n<b>"',
  });
  await team.admin.must('PATCH', '/auth/me', { name: 'Support\n.\n\u202eMAIL FROM:<x>' });
  const { email } = await invite(team);
  const [mail, ...others] = await api.deliver();
  hasFields(t, mail, {
    recipients: [email],
    bcc: undefined,
    html: undefined,
    subject: `Join "Café Bcc: x@example.com <b>""`,
  });
  t.ok(mail.text.includes(`\nInvited by: "Support . MAIL FROM:<x>" (${team.admin.username})\n`));
  t.strictSame(others, []);
});

t.test("it never changes a member's role", async (t) => {
  const team = await createTeam(api);
  hasFields(t, (await accept(team.viewer, await invite(team, guest('admin')))).body, { role: 'viewer' });
  hasFields(t, (await accept(team.admin, await invite(team, guest('viewer')))).body, { role: 'admin' });
});

t.test('of racing uses, one wins, and a registration that loses leaves no account', async (t) => {
  const team = await createTeam(api);
  const users = [await api.signUp(), await api.signUp(), await api.signUp()];
  const userCount = async () => (await api.db.selectFrom('users').select('id').execute()).length;
  const statusesOf = async (requests) => (await Promise.all(requests)).map(({ status }) => status).sort();
  const [first, second, before] = [await invite(team), await invite(team), await userCount()];
  t.strictSame(await statusesOf(users.map((user) => accept(user, first))), [200, 422, 422]);
  t.strictSame(
    await statusesOf(users.map(() => register(api, { invitation: second.token }))),
    [201, 422, 422],
  );
  t.equal(await userCount(), before + 1);
  t.equal((await walk(team.admin, `/workspaces/${team.id}/members`)).length, 5);
});

t.test(
  'someone who registered the address first gets nothing, and the token confirms no address',
  async (t) => {
    const team = await createTeam(api);
    const squatter = await api.signUp();
    const { token } = await invite(team, { email: squatter.email, role: 'admin' });
    t.equal((await squatter.get(`/workspaces/${team.id}`)).status, 404);
    await refuses(t, () => register(api, { email: squatter.email, invitation: token }), undefined, 409);

    const other = await invite(team);
    hasFields(t, (await register(api, { email: other.email, invitation: other.token })).body, {
      email_confirmed: false,
    });
  },
);

const memberUrl = (team, user) => `/workspaces/${team.id}/members/${user.id}`;
/** The sender is the team's `member`, who has been made a second admin. */
const ENDINGS = {
  revocation: (team, { id }) => team.admin.must('DELETE', `${urlOf(team)}/${id}`),
  expiry: (_team, { id }) =>
    api.db.updateTable('invitations').set({ expires_at: '2020-01-01Z' }).where('id', '=', id).execute(),
  async "the sender's demotion, even if it is undone"(team) {
    for (const role of ['member', 'admin'])
      await team.admin.must('PATCH', memberUrl(team, team.member), { role });
  },
  "the sender's removal": (team) => team.admin.must('DELETE', memberUrl(team, team.member)),
  "the sender's leaving": (team) => team.member.must('DELETE', memberUrl(team, team.member)),
  "the sender's erasure": ({ member }) => member.create('/auth/delete-account', { password: PASSWORD }),
  "the sender's deactivation": ({ member }) =>
    operator.must('PATCH', `/admin/users/${member.id}`, { is_active: false }),
  "a reset of the sender's password": async ({ member }) =>
    api.create('/auth/password-reset/confirm', { token: await api.resetToken(member), password: PASSWORD }),
};
for (const [ending, happen] of Object.entries(ENDINGS)) {
  t.test(`${ending} ends an invitation, and no other`, async (t) => {
    const team = await createTeam(api);
    await team.admin.must('PATCH', memberUrl(team, team.member), { role: 'admin' });
    const [invitation, other] = [await invite(team, guest('admin'), team.member), await invite(team)];
    await happen(team, invitation);
    await refuses(t, () => accept(operator, invitation), 'body.token');
    t.equal((await team.admin.get(`${urlOf(team)}/${invitation.id}`)).status, 404);
    t.equal((await accept(operator, other)).status, 200);
  });
}

for (const ending of ['revocation', "the sender's removal", "the sender's deactivation"]) {
  t.test(`${ending} drops an invitation's waiting mail, and no other`, async (t) => {
    const team = await createTeam(api);
    await team.admin.must('PATCH', memberUrl(team, team.member), { role: 'admin' });
    await api.deliver();
    const [invitation, other] = [await invite(team, guest(), team.member), await invite(team)];
    await ENDINGS[ending](team, invitation);
    t.strictSame(
      (await api.deliver()).map(({ recipients }) => recipients),
      [[other.email]],
    );
  });
}

t.test('an invitation that is made while its sender loses the right does not survive', async (t) => {
  const unmailed = await startApi(t, { url: api.url });
  for (const ending of [
    "the sender's removal",
    "the sender's deactivation",
    "a reset of the sender's password",
  ]) {
    const team = await createTeam(api);
    await team.admin.must('PATCH', memberUrl(team, team.member), { role: 'admin' });
    async function keepInviting() {
      while ((await unmailed.as(team.member.token).post(urlOf(team), guest())).status === 201);
    }
    await Promise.all([keepInviting(), keepInviting(), ENDINGS[ending](team)]);
    t.strictSame(await walk(team.admin, urlOf(team)), [], ending);
  }
});

t.test('a member who is removed cannot come back with a spare invitation', async (t) => {
  const team = await createTeam(api);
  const spare = await invite(team, { email: team.viewer.email.toUpperCase(), role: 'viewer' });
  await team.admin.must('DELETE', memberUrl(team, team.viewer));
  await refuses(t, () => accept(team.viewer, spare), 'body.token');
  t.equal(
    (await accept(team.viewer, await invite(team, { email: team.viewer.email, role: 'viewer' }))).status,
    200,
  );
});

t.test('nor can one who was invited under another address than their own', async (t) => {
  const [team, user, fields] = [await createTeam(api), await api.signUp(), guest('admin')];
  t.equal((await accept(user, await invite(team, fields))).status, 200);
  const spare = await invite(team, fields);
  await team.admin.must('DELETE', memberUrl(team, user));
  await refuses(t, () => accept(user, spare), 'body.token');
});

t.test('an invitation belongs to one shared workspace', async (t) => {
  const [team, other] = [await createTeam(api), await createTeam(api)];
  const invitation = await invite(team);
  await refuses(t, () => other.admin.delete(`${urlOf(other)}/${invitation.id}`), undefined, 404);
  const [personal] = (await team.admin.read('/workspaces')).data;
  await refuses(t, () => team.admin.post(urlOf(personal), guest()), undefined, 409);
  await team.admin.must('DELETE', `/workspaces/${team.id}`);
  await refuses(t, () => accept(other.admin, invitation), 'body.token');
});

t.test('mail is capped for each recipient and for each sender, apart from resets', async (t) => {
  const team = await createTeam(api);
  const victim = await api.signUp();
  for (let n = 0; n < 10; n++) await invite(team, { email: victim.email, role: 'viewer' });
  await refuses(
    t,
    () => team.admin.post(urlOf(team), { email: victim.email, role: 'viewer' }),
    undefined,
    429,
  );
  t.ok(await api.resetToken(victim));
  for (let n = 10; n < 50; n++) await invite(team);
  await refuses(t, () => team.admin.post(urlOf(team), guest()), undefined, 429);
});

t.test(
  'REGISTRATION=invited needs an invitation, which works without mail, and closed stays closed',
  async (t) => {
    const team = await createTeam(api);
    const [invited, closed] = await Promise.all(
      ['invited', 'closed'].map((REGISTRATION) => startApi(t, { url: api.url, env: { REGISTRATION } })),
    );
    const { token } = await invite(team, guest(), invited.as(team.admin.token));
    const taken = { email: team.admin.email };
    await refuses(t, () => register(closed, { invitation: token }), undefined, 403);
    await refuses(t, () => register(invited, taken), undefined, 403);
    await refuses(t, () => register(invited, { ...taken, invitation: 'twi_wrong' }), 'body.invitation');
    const { body: user } = await register(invited, { invitation: token });
    hasFields(t, await team.admin.read(memberUrl(team, user)), { role: 'member' });
  },
);
