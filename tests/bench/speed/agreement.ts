import assert from 'node:assert/strict';
import { asKnownFrom } from '../../upgrade/support/answers.ts';
import { call } from './measure.ts';

/** The baseline writes instants in another notation. */
const comparable = (answer) =>
  JSON.parse(JSON.stringify(answer), (key, value) =>
    key.endsWith('_at') && value ? Date.parse(value) : value,
  );

/** Each server gives a written task its own id and times, and the baseline has no workspaces. */
const asWritten = ({ id, workspace_id, created_at, updated_at, completed_at, ...rest }) => ({
  ...rest,
  hasCompletionTime: completed_at !== null,
});

/**
 * Fails unless every server gives the request the same answer. The first may show newer fields besides. `essence` picks
 * what to compare.
 */
export async function assertAgreement(name, servers, request, essence = request.method && asWritten) {
  const [first, ...others] = await Promise.all(
    servers.map(async (server) => {
      const answer = comparable((await call(server, request)).json());
      return essence ? essence(answer) : answer;
    }),
  );
  for (const other of others)
    assert.deepEqual(other, asKnownFrom(other, first), `${name}: the answers differ`);
}
