import type { Feature } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { getProject } from '../projects/queries.ts';
import { getTask } from '../tasks/read.ts';
import { duplicateProject, duplicateTask } from './duplicate.ts';

const handlers = {
  duplicateProject: ({ params, body, write }) =>
    write(async (write) => duplicateProject(write, await getProject(write.scope, params.id), body)),
  duplicateTask: ({ params, body, write }) =>
    write(async (write) => duplicateTask(write, await getTask(write.scope, params.id), body)),
} satisfies HandlersFor<'Templates'>;

export const templatesFeature = { handlers } satisfies Feature;
