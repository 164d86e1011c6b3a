import { BY_CREATED_AT, paginate } from '../../lib/paging.ts';
import { mapYielding } from '../../lib/yielding.ts';
import { jsonBytes } from '../../platform/db/json.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { isMergePatch } from '../../platform/http/body.ts';
import {
  NOT_MODIFIED,
  requireMatch,
  setEtagAndCheckFresh,
  versionTag,
} from '../../platform/http/conditional.ts';
import type { Handlers, HandlersFor, Input } from '../../platform/http/handler.ts';
import { holdSignIn } from '../../platform/workspace/sign-in-lock.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { findCustomFields } from '../tasks/custom-fields.ts';
import { isCostly } from '../tasks/list/cost.ts';
import { countTasks } from '../tasks/list/counts.ts';
import { parseFilters } from '../tasks/list/parse.ts';
import { findPlannerInput } from '../tasks/list/stats.ts';
import { withMetadata } from '../tasks/write/metadata.ts';
import { createCalendar, deleteCalendar } from './calendars.ts';
import {
  deleteView,
  findViews,
  getView,
  insertView,
  listViews,
  requireChangeable,
  updateView,
  type View,
} from './queries.ts';

async function matchingView(
  write: Write,
  { request, params }: Pick<Input<'deleteView'>, 'request' | 'params'>,
) {
  const view = await getView(write.tx, write, params.id);
  requireChangeable(write, view);
  return requireMatch(request, view);
}

async function withCounts(
  views: View[],
  { query: { tz }, access, scope, read, queueCostly, reply }: Input<'listViews'>,
) {
  const fields = await findCustomFields(scope);
  const queries = await mapYielding(views, (view) => ({
    view,
    query: parseFilters({ tz }, { ...access, view, fields }),
  }));
  async function countEach() {
    const counted = [];
    for (const { view, query } of queries) {
      // A hundred counts can take long, and nobody may be waiting for them any more.
      if (reply.raw.destroyed) break;
      const count = await read(async (scope) => countTasks(scope, await findPlannerInput(scope, query)));
      counted.push({ ...view, count });
    }
    return counted;
  }
  const all = queries.map(({ query }) => query.filter);
  return isCostly({ all }) ? queueCostly(access.workspaceId, countEach) : countEach();
}

export function viewsFeature({ db, config }: FeatureContext) {
  const handlers = {
    async listViews(input) {
      const { query, access } = input;
      const page = await paginate(query, ['views', access.workspaceId], BY_CREATED_AT, (slice) =>
        listViews(db, access, slice),
      );
      return query.expand ? { ...page, data: await withCounts(page.data, input) } : page;
    },
    createView: ({ body, write }) => write((write) => insertView(write, body)),
    async getView({ params, access, request, reply }) {
      const view = await getView(db, access, params.id);
      return setEtagAndCheckFresh({ request, reply }, versionTag(view)) ? NOT_MODIFIED : view;
    },
    updateView: (input) =>
      input.write(async (write) => {
        const view = await matchingView(write, input);
        return updateView(write, view, withMetadata(view, input.body, isMergePatch(input.request)));
      }),
    deleteView: (input) => input.write(async (write) => deleteView(write, await matchingView(write, input))),

    createViewCalendar: ({ params, access, write }) =>
      write(async (write) => {
        const view = await getView(write.tx, write, params.id);
        await holdSignIn(write.tx, access);
        return {
          view_id: view.id,
          path: `${config.BASE_PATH}/calendars/${await createCalendar(write, view)}`,
        };
      }),
    deleteViewCalendar: ({ params, write }) =>
      write(async (write) => deleteCalendar(write, await getView(write.tx, write, params.id))),
  } satisfies HandlersFor<'Views'> & Pick<Handlers, 'createViewCalendar' | 'deleteViewCalendar'>;

  return {
    handlers,
    feedType: {
      name: 'view',
      number: 7,
      table: 'views',
      bytes: jsonBytes('views', ['filter', 'metadata']),
      find: findViews,
    },
  } satisfies Feature;
}
