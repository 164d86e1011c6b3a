// Each asks before it uses its token, because some mail scanners open links.
import { useState } from 'react';
import { client, forgetAccount, homeOf } from '../api/service.ts';
import { Form } from '../ui/Form.tsx';
import { Card } from '../ui/Page.tsx';
import { Invitation, NewPassword } from './SignIn.tsx';

export function ResetPassword({ token }: { token: string }) {
  const [isDone, setDone] = useState(false);
  async function reset(field: (name: string) => string) {
    await client.confirmPasswordReset({ body: { token, password: field('password') } });
    await forgetAccount();
    setDone(true);
  }
  if (isDone) return <Done title="Your password is changed" next="Sign in with it" />;
  return (
    <Card title="Choose a new password">
      <Form button="Set password" submit={reset}>
        <NewPassword />
      </Form>
      <a href="/">Cancel</a>
    </Card>
  );
}

export function ConfirmEmail({ token }: { token: string }) {
  const [isDone, setDone] = useState(false);
  if (isDone) return <Done title="Your address is confirmed" next="Go to your tasks" />;
  return (
    <Card title="Confirm your address">
      <Form
        button="Confirm"
        submit={() => client.confirmEmail({ body: { token } }).then(() => setDone(true))}
      />
      <a href="/">Cancel</a>
    </Card>
  );
}

const Done = ({ title, next }: { title: string; next: string }) => (
  <Card title={title}>
    <a href="/" ref={(link) => link?.focus()}>
      {next}
    </a>
  </Card>
);

export const JoinWorkspace = ({ token }: { token: string }) => (
  <Card title="You have been invited">
    <Invitation token={token} />
    <Form
      button="Join the workspace"
      submit={async () => location.replace(homeOf(await client.acceptInvitation({ body: { token } })))}
    />
    <a href="/">Not now</a>
  </Card>
);
