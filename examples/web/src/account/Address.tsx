import { useQuery } from '@tanstack/react-query';
import { client, codeOf } from '../api/service.ts';
import { Field, Form } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';

export const useMe = () => useQuery({ queryKey: ['account', 'me'], queryFn: () => client.getMe() }).data;

/** The service mails reminders and notifications only to an address that is confirmed. */
export function Address() {
  const me = useMe();
  async function send(field: (name: string) => string) {
    try {
      await client.requestEmailChange({ body: { email: field('email'), password: field('password') } });
      return 'A link is on its way. Open it to confirm the address.';
    } catch (error) {
      if (codeOf(error) === 'mail_not_configured')
        return 'This service sends no mail, so there is nothing to confirm.';
      throw error;
    }
  }
  return (
    <Page title="Your address">
      {me && (
        <Form button="Send a link" submit={send}>
          <p>
            {me.email_confirmed
              ? 'Your address is confirmed, so reminders are mailed to it. You can change it here.'
              : 'Reminders are mailed once you have opened the link that we sent you. You can ask for another here.'}
          </p>
          <Field label="Email" name="email" type="email" autoComplete="email" defaultValue={me.email} />
          <Field label="Password" name="password" type="password" autoComplete="current-password" />
        </Form>
      )}
    </Page>
  );
}
