// Mail is plain text, so nothing that a user wrote can be markup in it.
import type { MailSettings } from './settings.ts';

/** Line breaks and marks that reverse the text would let a name pass for the service's own words. */
export const quoted = (name: string) => `"${name.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim()}"`;

/** The token goes in the fragment, which a browser sends to no server. */
export const appLink = ({ appUrl }: MailSettings, name: 'reset' | 'email' | 'invitation', token: string) =>
  `${appUrl}#${name}=${token}`;

/**
 * Whether every mail program reads this as one mailbox. Registration also takes addresses such as `a,b@example.com`,
 * whose mail could reach someone else.
 */
export const isMailbox = (address: string) =>
  /^[^@]+@[^@]+$/.test(address) && !/[\p{Cc}\s"(),:;<>[\\\]]/u.test(address);
