import pg from 'pg';
import { withTimeLimit } from '../../lib/time/limit.ts';

/** Whether the server leaves a new connection without any answer. A refusal is an answer. */
export async function isHung(url: string, patienceMs: number): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, application_name: 'taskwright-probe' }).on(
    'error',
    () => {},
  );
  async function ask(): Promise<boolean> {
    // A pooler accepts the connection by itself.
    await client
      .connect()
      .then(() => client.query('select'))
      .catch(() => {});
    return false;
  }
  const hung = await withTimeLimit(patienceMs, ask(), () => true);
  if (hung) client.connection.stream.destroy();
  else client.end().catch(() => {});
  return hung;
}
