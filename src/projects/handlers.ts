import type { Database } from '../db/database.ts';
import type { HandlersFor } from '../http/handler.ts';
import { BY_ID, paginate } from '../http/paging.ts';
import { deleteProject, getProject, insertProject, listProjects, updateProject } from './queries.ts';

export const projectHandlers = (db: Database) =>
  ({
    listProjects: ({ query, access: { workspaceId } }) =>
      paginate(query, ['projects', workspaceId, query.archived], BY_ID, (slice) =>
        listProjects(db, workspaceId, query.archived, slice),
      ),
    createProject: ({ body, write }) => write((write) => insertProject(write, body)),
    getProject: ({ params, access }) => getProject(db, access.workspaceId, params.id),
    updateProject: ({ params, body, write }) => write((write) => updateProject(write, params.id, body)),
    deleteProject: ({ params, write }) => write((write) => deleteProject(write, params.id)),
  }) satisfies HandlersFor<'Projects'>;
