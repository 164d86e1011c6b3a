import pg from 'pg';
import { ownsSession } from './session.ts';

const RETRY_MS = 1000;

/** Passes on a channel's notifications until the returned function is called. Some may be lost while it reconnects. */
export function listen(url: string, channel: string, hear: (payload: string) => void): () => void {
  let client: pg.Client | undefined;
  let retry: NodeJS.Timeout | undefined;

  async function connect(): Promise<void> {
    const attempt = new pg.Client({
      connectionString: url,
      application_name: 'taskwright-listener',
      keepAlive: true,
      connectionTimeoutMillis: 5000,
    });
    const startOver = () => {
      if (client !== attempt) return;
      client = undefined;
      attempt.end().catch(() => {});
      retry = setTimeout(connect, RETRY_MS);
    };
    client = attempt;
    attempt.on('error', startOver).on('notification', ({ payload = '' }) => hear(payload));
    try {
      await attempt.connect();
      // Through a transaction pooler, LISTEN would land in a session that other clients then get.
      if (await ownsSession(attempt)) await attempt.query(`listen ${attempt.escapeIdentifier(channel)}`);
    } catch {
      startOver();
    }
  }

  void connect();
  return () => {
    const last = client;
    client = undefined;
    clearTimeout(retry);
    // Not awaited: a server that hangs would never confirm it.
    last?.end().catch(() => {});
  };
}
