import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

/** Starts a mail server on loopback that prints each mail, and returns its URL. */
export async function startDevMailbox(): Promise<string> {
  const mailbox = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    async onData(stream, _session, accept) {
      const { to, subject, text } = await PostalMime.parse(await buffer(stream));
      console.error(`\n--- Mail to ${to?.[0]?.address}: ${subject}\n\n${text}---\n`);
      accept();
    },
  });
  mailbox.listen(0, '127.0.0.1');
  await once(mailbox.server, 'listening');
  const address = mailbox.server.unref().address();
  if (!address || typeof address === 'string') throw new Error('The mailbox has no port.');
  return `smtp://127.0.0.1:${address.port}`;
}
