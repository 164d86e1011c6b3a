import { domainToASCII } from 'node:url';
import type { FastifyBaseLogger } from 'fastify';
import type { NodemailerError, SMTPPoolOptions, Transporter } from 'nodemailer';
import { withDeadline } from '../../lib/time/limit.ts';
import { type Config, unescapeLineEnds } from '../../platform/config.ts';
import { type MailSettings, mailSettings, type QueuedMail } from './outbox.ts';

/** Mail servers limit the connections from one client. */
export const MAX_CONNECTIONS = 4;
const SEND_TIMEOUT_SECONDS = 30;
export const SEND_LEASE_SECONDS = SEND_TIMEOUT_SECONDS + 15;
const TOKEN_TIMEOUT_MS = 10_000;
/** The URL's query can choose one of these instead of SMTP, and Nodemailer would let `pool` override that. */
const OTHER_TRANSPORTS = ['sendmail', 'jsonTransport', 'streamTransport'];

export type OutgoingMail = Pick<
  QueuedMail,
  'id' | 'user_id' | 'attempts' | 'recipient' | 'subject' | 'body'
> & {
  /** For a one-click unsubscribe (RFC 8058). */
  unsubscribeUrl?: string;
};

export function openSmtp(config: Config, log: FastifyBaseLogger): SmtpClient | undefined {
  const settings = mailSettings(config);
  return settings && new SmtpClient(settings, config, log);
}

/** A process's pool of connections to the mail server. */
export class SmtpClient {
  private transport: Promise<Transporter> | undefined;
  private readonly senderDomain: string;

  constructor(
    readonly settings: MailSettings,
    private readonly config: Config,
    private readonly log: FastifyBaseLogger,
  ) {
    this.senderDomain = settings.from.replace(/^.*@|>$/g, '');
  }

  /** Returns whether the mail is done with: taken, or refused for good. */
  async send(mail: OutgoingMail, stopping: AbortSignal): Promise<boolean> {
    const failure = await withDeadline(SEND_TIMEOUT_SECONDS * 1000, stopping, (signal) =>
      this.attempt(mail, signal),
    );
    if (!failure) return true;
    const { id: mail_id, user_id, attempts } = mail;
    this.log.warn(
      { mail_id, user_id, attempts, reason: failure.reason },
      failure.isFinal ? 'mail refused' : 'mail postponed',
    );
    return failure.isFinal;
  }

  async close(): Promise<void> {
    (await this.transport)?.close();
  }

  /** Returns nothing if the server took the mail. */
  private async attempt(
    { id, recipient, subject, body, unsubscribeUrl }: OutgoingMail,
    signal: AbortSignal,
  ): Promise<Failure | undefined> {
    this.transport ??= this.createTransport();
    try {
      await (await this.transport).sendMail({
        from: this.settings.from,
        to: { name: '', address: recipient },
        subject,
        text: body,
        // The same on each attempt, so that a mailbox can drop a second copy.
        messageId: `<${id}@${this.senderDomain}>`,
        headers: {
          'Auto-Submitted': 'auto-generated',
          ...(unsubscribeUrl && {
            // Prepared, or the long line would be folded, which some mail programs misread.
            'List-Unsubscribe': { prepared: true, value: `<${unsubscribeUrl}>` },
            'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
          }),
        },
        signal,
      });
      return undefined;
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      return failureOf(error);
    }
  }

  private async createTransport(): Promise<Transporter> {
    // Loaded here, because most processes never send mail.
    const { createTransport } = await import('nodemailer');
    const query = new URL(this.settings.smtpUrl).searchParams;
    return createTransport({
      // Options in the URL's query take precedence over those below.
      url: this.settings.smtpUrl,
      pool: !OTHER_TRANSPORTS.some((name) => query.has(name)),
      maxConnections: MAX_CONNECTIONS,
      // Enough for a connection that the server closed while it was idle. The queue makes all further attempts.
      maxRequeues: 1,
      name: firstDomainName([new URL(this.settings.appUrl).hostname, this.senderDomain]),
      auth: oauthOptions(this.config),
      dkim: dkimOptions(this.config, this.senderDomain),
    });
  }
}

/** For EHLO, where relays may refuse an IP address or a name without a dot. */
const firstDomainName = (hosts: string[]) =>
  hosts.map((host) => domainToASCII(host)).find((host) => /^([\w-]+\.)+[a-z][\w-]*$/.test(host));

/** Nodemailer adds the user from the URL. */
function oauthOptions(config: Config): SMTPPoolOptions['auth'] {
  const { SMTP_OAUTH_TOKEN_URL, SMTP_OAUTH_REFRESH_TOKEN, SMTP_OAUTH_SCOPE } = config;
  if (!SMTP_OAUTH_TOKEN_URL) return undefined;
  return {
    type: 'OAuth2',
    accessUrl: SMTP_OAUTH_TOKEN_URL,
    requestTimeout: TOKEN_TIMEOUT_MS,
    clientId: config.SMTP_OAUTH_CLIENT_ID,
    clientSecret: config.SMTP_OAUTH_CLIENT_SECRET,
    // Nodemailer asks for no token without this, so the client credentials grant overrides it below. An empty
    // parameter counts as omitted (RFC 6749, 3.2).
    refreshToken: SMTP_OAUTH_REFRESH_TOKEN ?? 'unused',
    customParams: {
      ...(!SMTP_OAUTH_REFRESH_TOKEN && { grant_type: 'client_credentials', refresh_token: '' }),
      ...(SMTP_OAUTH_SCOPE && { scope: SMTP_OAUTH_SCOPE }),
    },
  };
}

function dkimOptions(config: Config, senderDomain: string): SMTPPoolOptions['dkim'] {
  const { MAIL_DKIM_KEY, MAIL_DKIM_SELECTOR, MAIL_DKIM_DOMAIN = senderDomain } = config;
  if (!MAIL_DKIM_KEY) return undefined;
  return {
    domainName: MAIL_DKIM_DOMAIN,
    keySelector: MAIL_DKIM_SELECTOR,
    privateKey: unescapeLineEnds(MAIL_DKIM_KEY),
  };
}

interface Failure {
  /** Whether the recipient's address can never get this mail. */
  isFinal: boolean;
  /** For the log. It holds no address and no secret. */
  reason: string;
}

/** Enhanced status codes (RFC 3463 and 7505). The others under 5.1 may mean the sender's address. */
const BAD_RECIPIENT = ['5.1.1', '5.1.2', '5.1.3', '5.1.4', '5.1.6', '5.1.10'];
/** Disabled, or full. After DATA, Exchange Online says this of the sender's mailbox. */
const BAD_MAILBOX = ['5.2.1', '5.2.2'];
const UNSPECIFIED = '5.0.0';
/** What RFC 5321 and 7504 let a server answer to RCPT TO for an address that it cannot deliver to. */
const BAD_RECIPIENT_REPLIES = [550, 551, 553, 556];
/** Servers without enhanced codes, such as Exim and qmail, use those same replies to refuse the sender. So the reply's words decide. */
const NO_SUCH_ADDRESS = [
  /\b(unknown|no such|invalid|unroute?able) (user|recipient|mailbox|address)/i,
  /\b(user|recipient|mailbox|address) (is )?(unknown|not found|unavailable|does not exist)/i,
  /\bno mailbox/i,
];
const ABOUT_SENDER = /\b(send|from\b|relay|auth)/i;

function failureOf(error: NodemailerError): Failure {
  const { code = error.name, command, response, responseCode, message } = error;
  // What follows a colon or a quote comes from elsewhere, such as an address or a token endpoint's answer.
  if (!response) return { isFinal: false, reason: `${code}: ${message.split(/: | ?"/)[0]}` };

  const enhancedCode = /^\d{3}[ -]#?([245]\.\d{1,3}\.\d{1,3})\b/.exec(response)?.[1];
  // Only the status: the server's words could quote an address, the login, or the mail and so its token.
  const status = [responseCode ?? 'no status', enhancedCode].filter(Boolean).join(' ');
  return {
    isFinal: isRecipientFault(error, enhancedCode),
    reason: `${code}: ${command} got ${status}`,
  };
}

/**
 * Servers also refuse the sender, its quota or relaying as late as RCPT TO or DATA, and such a mail can go once the
 * cause is fixed. So in doubt a mail is kept, until it expires.
 */
function isRecipientFault(
  { command, responseCode = 0, response = '' }: NodemailerError,
  enhancedCode = UNSPECIFIED,
): boolean {
  if (responseCode < 500) return false;
  if (command === 'DATA') return BAD_RECIPIENT.includes(enhancedCode);
  if (command !== 'RCPT TO') return false;
  if (enhancedCode !== UNSPECIFIED) return [...BAD_RECIPIENT, ...BAD_MAILBOX].includes(enhancedCode);
  const words = response
    .split(/\s+/)
    .filter((word) => !word.includes('@'))
    .join(' ');
  return (
    BAD_RECIPIENT_REPLIES.includes(responseCode) &&
    NO_SUCH_ADDRESS.some((phrase) => phrase.test(words)) &&
    !ABOUT_SENDER.test(words)
  );
}
