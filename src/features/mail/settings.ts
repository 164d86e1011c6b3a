import { conflict } from '../../lib/errors.ts';
import type { Config } from '../../platform/config.ts';

export interface MailSettings {
  smtpUrl: string;
  from: string;
  appUrl: string;
}

/** Undefined if the operator has not set mail up. */
export function mailSettings({ SMTP_URL, MAIL_FROM, APP_URL }: Config): MailSettings | undefined {
  return SMTP_URL && MAIL_FROM && APP_URL
    ? { smtpUrl: SMTP_URL, from: MAIL_FROM, appUrl: APP_URL }
    : undefined;
}

export function requireMail(config: Config): MailSettings {
  const settings = mailSettings(config);
  if (!settings) throw conflict('mail_not_configured', 'This service sends no mail: ask its operator.');
  return settings;
}
