import type { Database } from '../../platform/db/database.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import type { LeasedJob } from '../../platform/jobs/job.ts';
import { deleteMail, leaseMails, measureQueue, postponeMail, type QueuedMail } from './outbox.ts';
import { MAX_CONNECTIONS, SEND_LEASE_SECONDS, type SmtpClient } from './smtp.ts';

/** `smtp` is undefined if the operator has not set mail up. */
export function mailFeature({ db }: FeatureContext, smtp: SmtpClient | undefined) {
  return {
    jobs: [...cleanUpJobs(db, ['mails', 'mail_counts']), ...(smtp ? [deliveryJob(db, smtp)] : [])],
    backlogs: { mail: () => measureQueue(db) },
    close: async () => smtp?.close(),
  } satisfies Feature;
}

function deliveryJob(db: Database, smtp: SmtpClient): LeasedJob {
  async function deliver(mail: QueuedMail, stopping: AbortSignal): Promise<void> {
    const isDone = await smtp.send(mail, stopping);
    await (isDone ? deleteMail : postponeMail)(db, mail.id);
  }

  return {
    name: 'sending mail',
    everySeconds: 1,
    maxAtOnce: MAX_CONNECTIONS,
    async claim(limit) {
      const mails = await leaseMails(db, { limit, leaseSeconds: SEND_LEASE_SECONDS });
      return mails.map((mail) => (stopping) => deliver(mail, stopping));
    },
  };
}
