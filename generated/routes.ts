// Written by `make generate`. Do not edit.

import type { Readable } from 'node:stream';
import type { operations } from './api.ts';

/** Validation fills in defaults, so a handler can count on those parameters. */
type WithDefaults<Query, Filled extends keyof Query> = Query & Required<Pick<Query, Filled>>;

export interface Signatures {
  register: {
    params: object;
    query: object;
    body: operations['register']['requestBody']['content']['application/json'];
    result: operations['register']['responses'][201]['content']['application/json'];
  };
  login: {
    params: object;
    query: object;
    body: operations['login']['requestBody']['content']['application/json'];
    result: operations['login']['responses'][200]['content']['application/json'];
  };
  createToken: {
    params: object;
    query: object;
    body: operations['createToken']['requestBody']['content']['application/x-www-form-urlencoded'];
    result: operations['createToken']['responses'][200]['content']['application/json'];
  };
  getMe: {
    params: object;
    query: object;
    body: undefined;
    result: operations['getMe']['responses'][200]['content']['application/json'];
  };
  logout: {
    params: object;
    query: object;
    body: undefined;
    result: void;
  };
  changePassword: {
    params: object;
    query: object;
    body: operations['changePassword']['requestBody']['content']['application/json'];
    result: void;
  };
  deleteAccount: {
    params: object;
    query: object;
    body: operations['deleteAccount']['requestBody']['content']['application/json'];
    result: void;
  };
  listApiKeys: {
    params: object;
    query: WithDefaults<NonNullable<operations['listApiKeys']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listApiKeys']['responses'][200]['content']['application/json'];
  };
  createApiKey: {
    params: object;
    query: object;
    body: operations['createApiKey']['requestBody']['content']['application/json'];
    result: operations['createApiKey']['responses'][201]['content']['application/json'];
  };
  getApiKey: {
    params: NonNullable<operations['getApiKey']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getApiKey']['responses'][200]['content']['application/json'];
  };
  revokeApiKey: {
    params: NonNullable<operations['revokeApiKey']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listWorkspaces: {
    params: object;
    query: WithDefaults<NonNullable<operations['listWorkspaces']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listWorkspaces']['responses'][200]['content']['application/json'];
  };
  createWorkspace: {
    params: object;
    query: object;
    body: operations['createWorkspace']['requestBody']['content']['application/json'];
    result: operations['createWorkspace']['responses'][201]['content']['application/json'];
  };
  getWorkspace: {
    params: NonNullable<operations['getWorkspace']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getWorkspace']['responses'][200]['content']['application/json'];
  };
  updateWorkspace: {
    params: NonNullable<operations['updateWorkspace']['parameters']['path']>;
    query: object;
    body: operations['updateWorkspace']['requestBody']['content']['application/json'];
    result: operations['updateWorkspace']['responses'][200]['content']['application/json'];
  };
  deleteWorkspace: {
    params: NonNullable<operations['deleteWorkspace']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listMembers: {
    params: NonNullable<operations['listMembers']['parameters']['path']>;
    query: WithDefaults<NonNullable<operations['listMembers']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listMembers']['responses'][200]['content']['application/json'];
  };
  addMember: {
    params: NonNullable<operations['addMember']['parameters']['path']>;
    query: object;
    body: operations['addMember']['requestBody']['content']['application/json'];
    result: operations['addMember']['responses'][201]['content']['application/json'];
  };
  getMember: {
    params: NonNullable<operations['getMember']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getMember']['responses'][200]['content']['application/json'];
  };
  updateMember: {
    params: NonNullable<operations['updateMember']['parameters']['path']>;
    query: object;
    body: operations['updateMember']['requestBody']['content']['application/json'];
    result: operations['updateMember']['responses'][200]['content']['application/json'];
  };
  removeMember: {
    params: NonNullable<operations['removeMember']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listTasks: {
    params: object;
    query: WithDefaults<NonNullable<operations['listTasks']['parameters']['query']>, 'tag_mode' | 'tz' | 'sort_by' | 'order' | 'skip' | 'limit'>;
    body: undefined;
    result: operations['listTasks']['responses'][200]['content']['application/json'];
  };
  createTask: {
    params: object;
    query: object;
    body: operations['createTask']['requestBody']['content']['application/json'];
    result: operations['createTask']['responses'][201]['content']['application/json'];
  };
  listTasksByCursor: {
    params: object;
    query: WithDefaults<NonNullable<operations['listTasksByCursor']['parameters']['query']>, 'tag_mode' | 'tz' | 'sort' | 'limit' | 'include_total'>;
    body: undefined;
    result: operations['listTasksByCursor']['responses'][200]['content']['application/json'];
  };
  getTaskStats: {
    params: object;
    query: WithDefaults<NonNullable<operations['getTaskStats']['parameters']['query']>, 'tz'>;
    body: undefined;
    result: operations['getTaskStats']['responses'][200]['content']['application/json'];
  };
  getDailyTaskStats: {
    params: object;
    query: WithDefaults<NonNullable<operations['getDailyTaskStats']['parameters']['query']>, 'tz'>;
    body: undefined;
    result: operations['getDailyTaskStats']['responses'][200]['content']['application/json'];
  };
  bulkCreateTasks: {
    params: object;
    query: object;
    body: operations['bulkCreateTasks']['requestBody']['content']['application/json'];
    result: operations['bulkCreateTasks']['responses'][201]['content']['application/json'];
  };
  bulkUpdateTasks: {
    params: object;
    query: object;
    body: operations['bulkUpdateTasks']['requestBody']['content']['application/json'];
    result: operations['bulkUpdateTasks']['responses'][200]['content']['application/json'];
  };
  bulkDeleteTasks: {
    params: object;
    query: object;
    body: operations['bulkDeleteTasks']['requestBody']['content']['application/json'];
    result: operations['bulkDeleteTasks']['responses'][200]['content']['application/json'];
  };
  importTasks: {
    params: object;
    query: WithDefaults<NonNullable<operations['importTasks']['parameters']['query']>, 'dry_run' | 'tz'>;
    body: Readable;
    result: operations['importTasks']['responses'][200]['content']['application/json'];
  };
  exportTasks: {
    params: object;
    query: WithDefaults<NonNullable<operations['exportTasks']['parameters']['query']>, 'format' | 'tag_mode' | 'tz'>;
    body: undefined;
    result: string | Readable;
  };
  getTask: {
    params: NonNullable<operations['getTask']['parameters']['path']>;
    query: NonNullable<operations['getTask']['parameters']['query']>;
    body: undefined;
    result: operations['getTask']['responses'][200]['content']['application/json'];
  };
  replaceTask: {
    params: NonNullable<operations['replaceTask']['parameters']['path']>;
    query: object;
    body: operations['replaceTask']['requestBody']['content']['application/json'];
    result: operations['replaceTask']['responses'][200]['content']['application/json'];
  };
  updateTask: {
    params: NonNullable<operations['updateTask']['parameters']['path']>;
    query: object;
    body: operations['updateTask']['requestBody']['content']['application/json'];
    result: operations['updateTask']['responses'][200]['content']['application/json'];
  };
  deleteTask: {
    params: NonNullable<operations['deleteTask']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listComments: {
    params: NonNullable<operations['listComments']['parameters']['path']>;
    query: WithDefaults<NonNullable<operations['listComments']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listComments']['responses'][200]['content']['application/json'];
  };
  createComment: {
    params: NonNullable<operations['createComment']['parameters']['path']>;
    query: object;
    body: operations['createComment']['requestBody']['content']['application/json'];
    result: operations['createComment']['responses'][201]['content']['application/json'];
  };
  getComment: {
    params: NonNullable<operations['getComment']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getComment']['responses'][200]['content']['application/json'];
  };
  updateComment: {
    params: NonNullable<operations['updateComment']['parameters']['path']>;
    query: object;
    body: operations['updateComment']['requestBody']['content']['application/json'];
    result: operations['updateComment']['responses'][200]['content']['application/json'];
  };
  deleteComment: {
    params: NonNullable<operations['deleteComment']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listTags: {
    params: object;
    query: WithDefaults<NonNullable<operations['listTags']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listTags']['responses'][200]['content']['application/json'];
  };
  createTag: {
    params: object;
    query: object;
    body: operations['createTag']['requestBody']['content']['application/json'];
    result: operations['createTag']['responses'][201]['content']['application/json'];
  };
  getTag: {
    params: NonNullable<operations['getTag']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getTag']['responses'][200]['content']['application/json'];
  };
  updateTag: {
    params: NonNullable<operations['updateTag']['parameters']['path']>;
    query: object;
    body: operations['updateTag']['requestBody']['content']['application/json'];
    result: operations['updateTag']['responses'][200]['content']['application/json'];
  };
  deleteTag: {
    params: NonNullable<operations['deleteTag']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listProjects: {
    params: object;
    query: WithDefaults<NonNullable<operations['listProjects']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listProjects']['responses'][200]['content']['application/json'];
  };
  createProject: {
    params: object;
    query: object;
    body: operations['createProject']['requestBody']['content']['application/json'];
    result: operations['createProject']['responses'][201]['content']['application/json'];
  };
  getProject: {
    params: NonNullable<operations['getProject']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getProject']['responses'][200]['content']['application/json'];
  };
  updateProject: {
    params: NonNullable<operations['updateProject']['parameters']['path']>;
    query: object;
    body: operations['updateProject']['requestBody']['content']['application/json'];
    result: operations['updateProject']['responses'][200]['content']['application/json'];
  };
  deleteProject: {
    params: NonNullable<operations['deleteProject']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listChanges: {
    params: object;
    query: WithDefaults<NonNullable<operations['listChanges']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listChanges']['responses'][200]['content']['application/json'];
  };
  streamEvents: {
    params: object;
    query: NonNullable<operations['streamEvents']['parameters']['query']>;
    body: undefined;
    result: string | Readable;
  };
  getService: {
    params: object;
    query: object;
    body: undefined;
    result: operations['getService']['responses'][200]['content']['application/json'];
  };
  getDocs: {
    params: object;
    query: object;
    body: undefined;
    result: string | Readable;
  };
  getContractJson: {
    params: object;
    query: object;
    body: undefined;
    result: operations['getContractJson']['responses'][200]['content']['application/json'];
  };
  getContractYaml: {
    params: object;
    query: object;
    body: undefined;
    result: string | Readable;
  };
  getHealth: {
    params: object;
    query: object;
    body: undefined;
    result: operations['getHealth']['responses'][200]['content']['application/json'];
  };
  getReadiness: {
    params: object;
    query: object;
    body: undefined;
    result: operations['getReadiness']['responses'][200]['content']['application/json'];
  };
}

export const routes = {
  "register": {
    "id": "register",
    "method": "POST",
    "path": "/auth/register",
    "tag": "Accounts",
    "permission": null,
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": "/auth/me",
    "idempotent": false,
    "conditional": false
  },
  "login": {
    "id": "login",
    "method": "POST",
    "path": "/auth/login",
    "tag": "Accounts",
    "permission": null,
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "createToken": {
    "id": "createToken",
    "method": "POST",
    "path": "/auth/token",
    "tag": "Accounts",
    "permission": null,
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/x-www-form-urlencoded"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "getMe": {
    "id": "getMe",
    "method": "GET",
    "path": "/auth/me",
    "tag": "Accounts",
    "permission": "account:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "logout": {
    "id": "logout",
    "method": "POST",
    "path": "/auth/logout",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "changePassword": {
    "id": "changePassword",
    "method": "POST",
    "path": "/auth/password",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 204,
    "produces": null,
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "deleteAccount": {
    "id": "deleteAccount",
    "method": "POST",
    "path": "/auth/delete-account",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 204,
    "produces": null,
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "listApiKeys": {
    "id": "listApiKeys",
    "method": "GET",
    "path": "/auth/api-keys",
    "tag": "Keys",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "createApiKey": {
    "id": "createApiKey",
    "method": "POST",
    "path": "/auth/api-keys",
    "tag": "Keys",
    "permission": "account:manage",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": "/auth/api-keys/{id}",
    "idempotent": false,
    "conditional": false
  },
  "getApiKey": {
    "id": "getApiKey",
    "method": "GET",
    "path": "/auth/api-keys/{id}",
    "tag": "Keys",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "revokeApiKey": {
    "id": "revokeApiKey",
    "method": "DELETE",
    "path": "/auth/api-keys/{id}",
    "tag": "Keys",
    "permission": "account:manage",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "listWorkspaces": {
    "id": "listWorkspaces",
    "method": "GET",
    "path": "/workspaces",
    "tag": "Workspaces",
    "permission": "account:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "createWorkspace": {
    "id": "createWorkspace",
    "method": "POST",
    "path": "/workspaces",
    "tag": "Workspaces",
    "permission": "account:manage",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": "/workspaces/{id}",
    "idempotent": true,
    "conditional": false
  },
  "getWorkspace": {
    "id": "getWorkspace",
    "method": "GET",
    "path": "/workspaces/{id}",
    "tag": "Workspaces",
    "permission": "workspace:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "updateWorkspace": {
    "id": "updateWorkspace",
    "method": "PATCH",
    "path": "/workspaces/{id}",
    "tag": "Workspaces",
    "permission": "workspace:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "deleteWorkspace": {
    "id": "deleteWorkspace",
    "method": "DELETE",
    "path": "/workspaces/{id}",
    "tag": "Workspaces",
    "permission": "workspace:manage",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "listMembers": {
    "id": "listMembers",
    "method": "GET",
    "path": "/workspaces/{id}/members",
    "tag": "Workspaces",
    "permission": "workspace:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "addMember": {
    "id": "addMember",
    "method": "POST",
    "path": "/workspaces/{id}/members",
    "tag": "Workspaces",
    "permission": "workspace:manage",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": "/workspaces/{workspace_id}/members/{user_id}",
    "idempotent": true,
    "conditional": false
  },
  "getMember": {
    "id": "getMember",
    "method": "GET",
    "path": "/workspaces/{id}/members/{user_id}",
    "tag": "Workspaces",
    "permission": "workspace:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "updateMember": {
    "id": "updateMember",
    "method": "PATCH",
    "path": "/workspaces/{id}/members/{user_id}",
    "tag": "Workspaces",
    "permission": "workspace:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "removeMember": {
    "id": "removeMember",
    "method": "DELETE",
    "path": "/workspaces/{id}/members/{user_id}",
    "tag": "Workspaces",
    "permission": "workspace:leave",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "listTasks": {
    "id": "listTasks",
    "method": "GET",
    "path": "/tasks",
    "tag": "Tasks",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": true
  },
  "createTask": {
    "id": "createTask",
    "method": "POST",
    "path": "/tasks",
    "tag": "Tasks",
    "permission": "tasks:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": "/tasks/{id}",
    "idempotent": true,
    "conditional": false
  },
  "listTasksByCursor": {
    "id": "listTasksByCursor",
    "method": "GET",
    "path": "/v2/tasks",
    "tag": "Tasks",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": true,
    "location": null,
    "idempotent": false,
    "conditional": true
  },
  "getTaskStats": {
    "id": "getTaskStats",
    "method": "GET",
    "path": "/tasks/stats",
    "tag": "Statistics",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": true
  },
  "getDailyTaskStats": {
    "id": "getDailyTaskStats",
    "method": "GET",
    "path": "/tasks/stats/daily",
    "tag": "Statistics",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": true
  },
  "bulkCreateTasks": {
    "id": "bulkCreateTasks",
    "method": "POST",
    "path": "/tasks/bulk-create",
    "tag": "Bulk",
    "permission": "tasks:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16777216,
    "strictQuery": false,
    "location": "/tasks",
    "idempotent": true,
    "conditional": false
  },
  "bulkUpdateTasks": {
    "id": "bulkUpdateTasks",
    "method": "POST",
    "path": "/tasks/bulk-update",
    "tag": "Bulk",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16777216,
    "strictQuery": false,
    "location": null,
    "idempotent": true,
    "conditional": false
  },
  "bulkDeleteTasks": {
    "id": "bulkDeleteTasks",
    "method": "POST",
    "path": "/tasks/bulk-delete",
    "tag": "Bulk",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16777216,
    "strictQuery": false,
    "location": null,
    "idempotent": true,
    "conditional": false
  },
  "importTasks": {
    "id": "importTasks",
    "method": "POST",
    "path": "/tasks/import",
    "tag": "Transfer",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "multipart/form-data",
      "application/octet-stream",
      "*/*"
    ],
    "bodyLimit": 1048576,
    "strictQuery": true,
    "location": null,
    "idempotent": true,
    "conditional": false
  },
  "exportTasks": {
    "id": "exportTasks",
    "method": "GET",
    "path": "/tasks/export",
    "tag": "Transfer",
    "permission": "tasks:read",
    "status": 200,
    "produces": "text/csv",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": true,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "getTask": {
    "id": "getTask",
    "method": "GET",
    "path": "/tasks/{id}",
    "tag": "Tasks",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": true
  },
  "replaceTask": {
    "id": "replaceTask",
    "method": "PUT",
    "path": "/tasks/{id}",
    "tag": "Tasks",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "updateTask": {
    "id": "updateTask",
    "method": "PATCH",
    "path": "/tasks/{id}",
    "tag": "Tasks",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "deleteTask": {
    "id": "deleteTask",
    "method": "DELETE",
    "path": "/tasks/{id}",
    "tag": "Tasks",
    "permission": "tasks:write",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "listComments": {
    "id": "listComments",
    "method": "GET",
    "path": "/tasks/{id}/comments",
    "tag": "Comments",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "createComment": {
    "id": "createComment",
    "method": "POST",
    "path": "/tasks/{id}/comments",
    "tag": "Comments",
    "permission": "tasks:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": "/tasks/{task_id}/comments/{id}",
    "idempotent": true,
    "conditional": false
  },
  "getComment": {
    "id": "getComment",
    "method": "GET",
    "path": "/tasks/{id}/comments/{comment_id}",
    "tag": "Comments",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "updateComment": {
    "id": "updateComment",
    "method": "PATCH",
    "path": "/tasks/{id}/comments/{comment_id}",
    "tag": "Comments",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "deleteComment": {
    "id": "deleteComment",
    "method": "DELETE",
    "path": "/tasks/{id}/comments/{comment_id}",
    "tag": "Comments",
    "permission": "tasks:write",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "listTags": {
    "id": "listTags",
    "method": "GET",
    "path": "/tags",
    "tag": "Tags",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "createTag": {
    "id": "createTag",
    "method": "POST",
    "path": "/tags",
    "tag": "Tags",
    "permission": "tasks:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": "/tags/{id}",
    "idempotent": true,
    "conditional": false
  },
  "getTag": {
    "id": "getTag",
    "method": "GET",
    "path": "/tags/{id}",
    "tag": "Tags",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "updateTag": {
    "id": "updateTag",
    "method": "PATCH",
    "path": "/tags/{id}",
    "tag": "Tags",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "deleteTag": {
    "id": "deleteTag",
    "method": "DELETE",
    "path": "/tags/{id}",
    "tag": "Tags",
    "permission": "tasks:administer",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "listProjects": {
    "id": "listProjects",
    "method": "GET",
    "path": "/projects",
    "tag": "Projects",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "createProject": {
    "id": "createProject",
    "method": "POST",
    "path": "/projects",
    "tag": "Projects",
    "permission": "tasks:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": "/projects/{id}",
    "idempotent": true,
    "conditional": false
  },
  "getProject": {
    "id": "getProject",
    "method": "GET",
    "path": "/projects/{id}",
    "tag": "Projects",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "updateProject": {
    "id": "updateProject",
    "method": "PATCH",
    "path": "/projects/{id}",
    "tag": "Projects",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "deleteProject": {
    "id": "deleteProject",
    "method": "DELETE",
    "path": "/projects/{id}",
    "tag": "Projects",
    "permission": "tasks:administer",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "listChanges": {
    "id": "listChanges",
    "method": "GET",
    "path": "/changes",
    "tag": "Sync",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "streamEvents": {
    "id": "streamEvents",
    "method": "GET",
    "path": "/events",
    "tag": "Sync",
    "permission": "tasks:read",
    "status": 200,
    "produces": "text/event-stream",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "getService": {
    "id": "getService",
    "method": "GET",
    "path": "/",
    "tag": "Service",
    "permission": null,
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "getDocs": {
    "id": "getDocs",
    "method": "GET",
    "path": "/docs",
    "tag": "Service",
    "permission": null,
    "status": 200,
    "produces": "text/html",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "getContractJson": {
    "id": "getContractJson",
    "method": "GET",
    "path": "/openapi.json",
    "tag": "Service",
    "permission": null,
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "getContractYaml": {
    "id": "getContractYaml",
    "method": "GET",
    "path": "/openapi.yaml",
    "tag": "Service",
    "permission": null,
    "status": 200,
    "produces": "application/yaml",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "getHealth": {
    "id": "getHealth",
    "method": "GET",
    "path": "/health",
    "tag": "Service",
    "permission": null,
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  },
  "getReadiness": {
    "id": "getReadiness",
    "method": "GET",
    "path": "/ready",
    "tag": "Service",
    "permission": null,
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "strictQuery": false,
    "location": null,
    "idempotent": false,
    "conditional": false
  }
} as const;
