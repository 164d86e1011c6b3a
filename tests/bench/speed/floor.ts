// The floor: a bare Fastify and pg route that runs the service's own first-page SQL, with no authentication or policy.
import Fastify from 'fastify';
import pg from 'pg';
import { valueParsers } from '../../../src/db/value-parsers.ts';

const { DATABASE_URL, PORT, STATEMENT, SCHEMA } = process.env;
const { sql: text, parameters, workspaceId } = JSON.parse(STATEMENT);
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 16, types: valueParsers });
const app = Fastify();

app.get('/tasks', { schema: { response: { 200: JSON.parse(SCHEMA) } } }, async ({ headers }) => {
  const values = parameters.map((value) => (value === workspaceId ? headers['x-workspace-id'] : value));
  return (await pool.query({ name: 'page', text, values })).rows;
});
await app.listen({ host: '127.0.0.1', port: Number(PORT) });
