import { Readable } from 'node:stream';
import { MAX_PAGE_BYTES } from '../../lib/paging.ts';
import type { Feature, FeatureContext, FeedType } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import { CLEAN_UP_SECONDS } from '../../platform/jobs/job.ts';
import { workspaceState } from '../../platform/workspace/read.ts';
import { Feed, purgeDeletions } from './feed.ts';
import { endOf, fromToken, requireResumable, toToken } from './position.ts';
import { requireSameSight } from './reader.ts';
import { FeedStreams } from './streams.ts';

const NOW = 'now';

const sincePosition = (workspaceId: string, since: string | undefined) =>
  since === undefined || since === NOW ? undefined : fromToken(workspaceId, since, ['query', 'since']);

export function syncFeature({ db, signals, streams }: FeatureContext, feedTypes: FeedType[]) {
  const feed = new Feed(feedTypes);
  const feedStreams = new FeedStreams(db, feed, streams);

  const handlers = {
    async listChanges({ query, access }) {
      const { workspaceId } = access;
      const since = sincePosition(workspaceId, query.since);
      const { entries, next, hasMore } =
        query.since === NOW
          ? { entries: [], next: endOf(await workspaceState(db, workspaceId)), hasMore: false }
          : await feed.read(db, access, since, { entries: query.limit, bytes: MAX_PAGE_BYTES });
      return {
        data: entries.map(({ change }) => change),
        next_since: toToken(workspaceId, next),
        has_more: hasMore,
        workspace_id: workspaceId,
      };
    },

    async streamEvents({ query, access, checkAccess, request, reply }) {
      const { workspaceId } = access;
      const lastId = request.headers['last-event-id'];
      const given = lastId
        ? fromToken(workspaceId, String(lastId), ['header', 'last-event-id'])
        : sincePosition(workspaceId, query.since);
      const state = await workspaceState(db, workspaceId);
      const from = given ?? endOf(state);
      requireResumable(from, state);
      if (state.restricted_at) await requireSameSight(db, access, from);
      // Keeps nginx from holding events back.
      reply.header('x-accel-buffering', 'no');
      if (request.method === 'HEAD') return Readable.from([]);
      const optIn = query.reminders ? ['reminder'] : [];
      return feedStreams.open({ reader: access, optIn, checkAccess, wantsCaughtUp: query.caught_up }, from);
    },
  } satisfies HandlersFor<'Sync'>;

  return {
    handlers,
    jobs: [
      { name: 'clean-up of deletions', everySeconds: CLEAN_UP_SECONDS, run: () => purgeDeletions(db) },
      ...cleanUpJobs(db, ['idempotency_keys']),
    ],
    afterWrite: (workspaceId) => signals.announce(workspaceId),
    // A user's own revocations end their idle streams at once. Other revocations do at the stream's next check.
    afterAccessChange({ access, targetUserId }) {
      const userId = access?.userId ?? targetUserId;
      if (userId) signals.announce(userId);
    },
  } satisfies Feature;
}
