// Compiled and run by generators.test.ts, against the schemas that Orval generates.
import assert from 'node:assert/strict';
import type { ZodType } from 'zod';
import * as schemas from '../generated/orval/src/schemas';

interface Account {
  read(url: string): Promise<unknown>;
  team: { id: string };
  tasks: { id: string }[];
}

export async function scenario(_address: string, { read, team, tasks }: Account) {
  const answers: Record<string, ZodType> = {
    '/auth/me': schemas.getMeResponse,
    '/auth/sessions': schemas.listSessionsResponse,
    '/auth/api-keys': schemas.listApiKeysResponse,
    '/workspaces': schemas.listWorkspacesResponse,
    [`/workspaces/${team.id}/members`]: schemas.listMembersResponse,
    [`/workspaces/${team.id}/invitations`]: schemas.listInvitationsResponse,
    '/tasks': schemas.listTasksResponse,
    '/v2/tasks?expand=owner,counts': schemas.listTasksByCursorResponse,
    '/tasks/groups?group_by=tag&limit=10': schemas.listTaskGroupsResponse,
    '/tasks/stats': schemas.getTaskStatsResponse,
    '/tasks/stats/daily': schemas.getDailyTaskStatsResponse,
    [`/tasks/${tasks[0].id}`]: schemas.getTaskResponse,
    [`/tasks/${tasks[0].id}/comments`]: schemas.listCommentsResponse,
    '/history': schemas.listHistoryResponse,
    '/tags': schemas.listTagsResponse,
    '/projects': schemas.listProjectsResponse,
    '/sections': schemas.listSectionsResponse,
    '/changes': schemas.listChangesResponse,
  };
  for (const [url, schema] of Object.entries(answers)) {
    const answer = await read(url);
    assert.deepEqual(schema.parse(answer), answer, url);
  }

  const accepts = (body: object) => schemas.createTaskBody.safeParse(body).success;
  assert.ok(accepts({ title: '\u0085', due_at: '2026-03-05T14:30:00+01:00', recurrence: null }));
  assert.ok(!accepts({ title: ' \n' }));
}
