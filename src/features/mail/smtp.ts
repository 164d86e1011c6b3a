import type { NodemailerError } from 'nodemailer/lib/errors';
import type { QueuedMail } from './queue.ts';
import type { MailSettings } from './settings.ts';

interface Failure {
  /** Whether the server refused this very mail for good. */
  isFinal: boolean;
  /** For the log. */
  reason: string;
}

const AUTHENTICATION_REQUIRED = 530;

/** Sends one mail over a connection of its own. Returns nothing if the server took it. */
export async function sendMail(
  { smtpUrl, from }: MailSettings,
  { id, recipient, subject, body }: QueuedMail,
  signal: AbortSignal,
): Promise<Failure | undefined> {
  // Loaded here, because most processes never send mail.
  const { createTransport } = await import('nodemailer');
  try {
    await createTransport(smtpUrl).sendMail({
      from,
      to: { name: '', address: recipient },
      subject,
      text: body,
      // The same on each attempt, so that a mailbox can drop a second copy.
      messageId: `<${id}@${from.replace(/^.*@|>$/g, '')}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
      signal,
    });
    return undefined;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return failureOf(error);
  }
}

function failureOf({ code, command, responseCode, permanent, message }: NodemailerError): Failure {
  // A refusal of the login or of the sender is about the settings, and the mail can go once those are mended.
  const isAboutMail =
    (command === 'RCPT TO' || command === 'DATA') && responseCode !== AUTHENTICATION_REQUIRED;
  return {
    isFinal: isAboutMail && permanent === true,
    // The server's own words could quote the address, or the mail and so its token.
    reason: isAboutMail ? `${code}: ${command} got ${responseCode}` : `${code}: ${message}`,
  };
}
