import pg from 'pg';
import { isDirectConnection } from './session.ts';

const RETRY_MS = 1000;

/** Listens on a channel until the returned function is called. Notifications may be lost during a reconnect. */
export function listen(url: string, channel: string, onNotification: (payload: string) => void): () => void {
  let client: pg.Client | undefined;
  let retry: NodeJS.Timeout | undefined;

  async function connect(): Promise<void> {
    const attempt = new pg.Client({
      connectionString: url,
      application_name: 'taskwright-listener',
      keepAlive: true,
      connectionTimeoutMillis: 5000,
    });
    const reconnect = () => {
      if (client !== attempt) return;
      client = undefined;
      attempt.end().catch(() => {});
      retry = setTimeout(connect, RETRY_MS);
    };
    client = attempt;
    attempt.on('error', reconnect).on('notification', ({ payload = '' }) => onNotification(payload));
    try {
      await attempt.connect();
      // Through a transaction pooler, LISTEN would land in a session that other clients then get.
      if (await isDirectConnection(attempt))
        await attempt.query(`listen ${attempt.escapeIdentifier(channel)}`);
    } catch {
      reconnect();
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
