// Each asks before it uses its token, because some mail scanners open links.
import { client, forgetAccount, homeOf } from '../api/service.ts';
import { Form } from '../ui/Form.tsx';
import { Card } from '../ui/Page.tsx';
import { NewPassword } from './SignIn.tsx';

export function ResetPassword({ token }: { token: string }) {
  async function reset(field: (name: string) => string) {
    await client.confirmPasswordReset({ body: { token, password: field('password') } });
    await forgetAccount();
    location.replace('/');
  }
  return (
    <Card title="Choose a new password">
      <Form button="Set password" submit={reset}>
        <NewPassword />
      </Form>
      <a href="/">Cancel</a>
    </Card>
  );
}

export const ConfirmEmail = ({ token }: { token: string }) => (
  <Card title="Confirm your address">
    <Form
      button="Confirm"
      submit={() => client.confirmEmail({ body: { token } }).then(() => location.replace('/'))}
    />
    <a href="/">Cancel</a>
  </Card>
);

export const JoinWorkspace = ({ token }: { token: string }) => (
  <Card title="You have been invited">
    <Form
      button="Join the workspace"
      submit={async () => location.replace(homeOf(await client.acceptInvitation({ body: { token } })))}
    />
    <a href="/">Not now</a>
  </Card>
);
