// The floor: a bare Fastify and pg route that runs the service's own first-page SQL, with no authentication or policy.
import Fastify from 'fastify';
import pg from 'pg';

const { DATABASE_URL, PORT, STATEMENT } = process.env;
const { sql: text, parameters, workspaceId } = JSON.parse(STATEMENT);
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 16 }).on('error', () => {});
const app = Fastify();

app.get('/tasks', async ({ headers }, reply) => {
  const values = [parameters[0].replace(workspaceId, headers['x-workspace-id'])];
  const { rows } = await pool.query({ name: 'page', text, values });
  reply.type('application/json');
  return `[${rows[0].lines.replaceAll('\n', ',')}]`;
});
await app.listen({ host: '127.0.0.1', port: Number(PORT) });
