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
  listTasks: {
    params: object;
    query: WithDefaults<NonNullable<operations['listTasks']['parameters']['query']>, 'sort_by' | 'order' | 'skip' | 'limit'>;
    body: undefined;
    result: operations['listTasks']['responses'][200]['content']['application/json'];
  };
  createTask: {
    params: object;
    query: object;
    body: operations['createTask']['requestBody']['content']['application/json'];
    result: operations['createTask']['responses'][201]['content']['application/json'];
  };
  getTaskStats: {
    params: object;
    query: WithDefaults<NonNullable<operations['getTaskStats']['parameters']['query']>, 'tz'>;
    body: undefined;
    result: operations['getTaskStats']['responses'][200]['content']['application/json'];
  };
  getTask: {
    params: NonNullable<operations['getTask']['parameters']['path']>;
    query: object;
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
    "location": "/auth/me"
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": "/tasks/{id}"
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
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
    "location": null
  }
} as const;
