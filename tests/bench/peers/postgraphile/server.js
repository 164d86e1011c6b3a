// PostGraphile on Taskwright's own tables, set up for production and for speed. It authenticates nobody.
import { createServer } from 'node:http';
import { postgraphile } from 'postgraphile';

const handler = postgraphile({ connectionString: process.env.DATABASE_URL, max: 16 }, 'public', {
  disableQueryLog: true,
  disableDefaultMutations: true,
  dynamicJson: true,
  legacyRelations: 'omit',
  // Plain lists spare it the cursors.
  simpleCollections: 'only',
});

createServer({ keepAliveTimeout: 600_000 }, handler).listen(process.env.PORT, '127.0.0.1');
