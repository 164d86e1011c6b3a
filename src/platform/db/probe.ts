import pg from 'pg';
import { withTimeLimit } from '../../lib/time/limit.ts';

/** Whether a new connection gets no response within the timeout. An error counts as a response. */
export async function isHung(url: string, timeoutMs: number): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, application_name: 'taskwright-probe' }).on(
    'error',
    () => {},
  );
  async function probe(): Promise<boolean> {
    // Run a query too, because a pooler accepts connections without reaching the server.
    await client
      .connect()
      .then(() => client.query('select'))
      .catch(() => {});
    return false;
  }
  const hung = await withTimeLimit(timeoutMs, probe(), () => true);
  if (hung) client.connection.stream.destroy();
  else client.end().catch(() => {});
  return hung;
}
