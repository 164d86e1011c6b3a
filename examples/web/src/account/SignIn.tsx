import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { client, homeOf, signIn } from '../api/service.ts';
import { tz } from '../ui/dates.ts';
import { ErrorText, Field, Form } from '../ui/Form.tsx';
import { Card } from '../ui/Page.tsx';

const TITLES = { signIn: 'Sign in', signUp: 'Create an account', forgot: 'Forgot your password?' };
const STEPS = ['signIn', 'signUp', 'forgot'] as const;

export const NewPassword = () => (
  <Field label="New password" name="password" type="password" autoComplete="new-password" minLength={8} />
);

export function Invitation({ token }: { token: string }) {
  const { data, error } = useQuery({
    queryKey: ['invitation'],
    queryFn: () => client.previewInvitation({ body: { token } }),
  });
  if (!data) return <ErrorText error={error} />;
  return (
    <p>
      You have been invited to “<bdi>{data.workspace_name}</bdi>”, as {data.guest ? 'guest' : data.role}.
    </p>
  );
}

export function SignIn({ invitation }: { invitation?: string }) {
  const [step, setStep] = useState<keyof typeof TITLES>('signIn');

  async function enter(field: (name: string) => string) {
    await signIn(field('username'), field('password'));
    location.reload();
  }

  async function signUp(field: (name: string) => string) {
    const [username, password] = [field('username'), field('password')];
    await client.register({ body: { username, password, email: field('email'), invitation } });
    const { email, email_confirmed } = await signIn(username, password);
    // The account works without these two, and the sidebar says if its address is not confirmed.
    await Promise.allSettled([
      client.updateMe({ body: { tz } }),
      email_confirmed || client.requestEmailChange({ body: { email, password } }),
    ]);
    const team = (await client.listWorkspaces()).data.find(({ personal }) => !personal);
    location.replace(team ? homeOf(team) : '/');
  }

  async function askForReset(field: (name: string) => string) {
    await client.requestPasswordReset({ body: { email: field('email') } });
    return 'If that address has an account, a link is on its way.';
  }

  return (
    <Card title={TITLES[step]}>
      {invitation && <Invitation token={invitation} />}
      {invitation && <p>Sign in or create an account to join it.</p>}
      {step === 'signIn' && (
        <Form button="Sign in" submit={enter}>
          <Field label="Username or email" name="username" autoComplete="username" autoCapitalize="none" />
          <Field label="Password" name="password" type="password" autoComplete="current-password" />
        </Form>
      )}
      {step === 'signUp' && (
        <Form button="Sign up" submit={signUp}>
          <Field label="Username" name="username" autoComplete="username" autoCapitalize="none" />
          <Field label="Email" name="email" type="email" autoComplete="email" />
          <NewPassword />
        </Form>
      )}
      {step === 'forgot' && (
        <Form button="Send a link" submit={askForReset}>
          <Field label="Email" name="email" type="email" autoComplete="email" />
        </Form>
      )}
      <div className="row">
        {STEPS.filter((other) => other !== step).map((other) => (
          <button key={other} type="button" className="quiet" onClick={() => setStep(other)}>
            {TITLES[other]}
          </button>
        ))}
      </div>
    </Card>
  );
}
