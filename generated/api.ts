// Written by `make generate`. Do not edit.

export interface paths {
    "/auth/register": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an account
         * @description The account comes with a personal workspace. Answers 403 where registration is closed.
         */
        post: operations["register"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in
         * @description An unknown user and a wrong password get the same 401. Repeated failures get a 429.
         */
        post: operations["login"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with an OAuth2 password form
         * @description The same as `POST /auth/login`, in the form that OAuth2 clients send.
         */
        post: operations["createToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the caller's account
         * @description The account that the token belongs to.
         */
        get: operations["getMe"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign out
         * @description Revokes the token that this request carries, and no other.
         */
        post: operations["logout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tasks by offset
         * @description All filters combine. Every order is total, so pages neither repeat nor miss a task.
         */
        get: operations["listTasks"];
        put?: never;
        /**
         * Create a task
         * @description Only the title is required.
         */
        post: operations["createTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/stats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count tasks
         * @description Today and this week are those of `tz`. Weeks start on Monday.
         */
        get: operations["getTaskStats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a task
         * @description A task that the caller may not see is a 404, like one that does not exist.
         */
        get: operations["getTask"];
        /**
         * Replace a task
         * @description An omitted field returns to its default. Read-only fields are accepted and ignored, so a task can be fetched, edited and sent back. Fields that later versions add will be kept when omitted.
         */
        put: operations["replaceTask"];
        post?: never;
        /**
         * Delete a task
         * @description The task is gone for good.
         */
        delete: operations["deleteTask"];
        options?: never;
        head?: never;
        /**
         * Change some fields of a task
         * @description Changes only the named fields, and `null` clears one. A request that changes nothing leaves `version` and `updated_at` as they were.
         */
        patch: operations["updateTask"];
        trace?: never;
    };
    "/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Describe the service
         * @description Its name, its version and where to read on.
         */
        get: operations["getService"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/docs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Browse this contract
         * @description Swagger UI, with no resources from other hosts.
         */
        get: operations["getDocs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get this contract as JSON
         * @description Its server address is the one that the service is reached under.
         */
        get: operations["getContractJson"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.yaml": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get this contract as YAML
         * @description The same document as `/openapi.json`.
         */
        get: operations["getContractYaml"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that the process is up
         * @description Does not touch the database.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that requests can be served
         * @description Ready means that the database is reachable and migrated.
         */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * Format: uuid
         * @example 019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21
         */
        Id: string;
        /**
         * Format: uuid
         * @example null
         */
        NullableId: string | null;
        /**
         * Format: date-time
         * @example 2026-03-05T14:30:00.000Z
         */
        Instant: string;
        /**
         * Format: date-time
         * @example null
         */
        NullableInstant: string | null;
        /** @example 12 */
        Count: number;
        /** @description An error, in the shape of RFC 9457. */
        Problem: {
            /** @example about:blank */
            type: string;
            /** @example Unprocessable Entity */
            title: string;
            /** @example 422 */
            status: number;
            /**
             * @description A sentence for people. Its wording may change.
             * @example query.limit must be at most 100.
             */
            detail: string;
            /**
             * @description A stable word for programs. More may be added.
             *
             *     | Status | Codes |
             *     | --- | --- |
             *     | 400 | `malformed_body`, `bad_request` |
             *     | 401 | `unauthenticated`, `invalid_credentials` |
             *     | 403 | `forbidden`, `registration_closed` |
             *     | 404, 405 | `not_found`, `method_not_allowed` |
             *     | 408, 413, 415, 431 | `request_timeout`, `too_large`, `unsupported_media_type`, `headers_too_large` |
             *     | 409 | `username_taken`, `email_taken` |
             *     | 422 | `invalid_request` |
             *     | 429 | `rate_limited` |
             *     | 500, 503 | `internal_error`, `unavailable` |
             * @example invalid_request
             */
            code: string;
            /** @example 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806 */
            request_id: string;
            /** @description The first 100 invalid values. */
            errors: components["schemas"]["InvalidValue"][];
        };
        InvalidValue: {
            /**
             * @description The part of the request (`path`, `query`, `header` or `body`), then the way to the value.
             * @example [
             *       "query",
             *       "limit"
             *     ]
             */
            loc: string[];
            /** @example must be at most 100 */
            msg: string;
            /**
             * @description A word for the broken rule.
             * @example maximum
             */
            type: string;
        };
        /**
         * @description Unique whatever its letter case.
         * @example gardener
         */
        Username: string;
        /**
         * @description Unique whatever its letter case.
         * @example gardener@example.com
         */
        Email: string;
        /**
         * Format: password
         * @example correct horse battery
         */
        NewPassword: string;
        /**
         * Format: password
         * @example correct horse battery
         */
        Password: string;
        /**
         * @description A username or an email address.
         * @example gardener
         */
        LoginName: string;
        Registration: {
            username: components["schemas"]["Username"];
            email: components["schemas"]["Email"];
            password: components["schemas"]["NewPassword"];
        };
        Login: {
            username: components["schemas"]["LoginName"];
            password: components["schemas"]["Password"];
        };
        /** @description Other OAuth2 fields, such as `scope` and `client_id`, are ignored. */
        PasswordGrant: {
            /** @enum {string} */
            grant_type?: "password";
            username: components["schemas"]["LoginName"];
            password: components["schemas"]["Password"];
        };
        Token: {
            /** @example tws_example */
            access_token: string;
            /** @enum {string} */
            token_type: "bearer";
            /**
             * @description Seconds until it expires.
             * @example 2592000
             */
            expires_in: number;
        };
        User: {
            id: components["schemas"]["Id"];
            username: components["schemas"]["Username"];
            email: components["schemas"]["Email"];
            /** @description Whether the account can sign in. */
            is_active: boolean;
            /**
             * @description Whether it administers the whole service.
             * @example false
             */
            is_admin: boolean;
            created_at: components["schemas"]["Instant"];
        };
        Service: {
            /** @example Taskwright */
            name: string;
            /** @example 1.0.0 */
            version: string;
            links: components["schemas"]["ServiceLinks"];
        };
        ServiceLinks: {
            /** @example /docs */
            docs: string;
            /** @example /openapi.json */
            openapi_json: string;
            /** @example /openapi.yaml */
            openapi_yaml: string;
            /** @example /health */
            health: string;
            /** @example /ready */
            ready: string;
        };
        Health: {
            /** @enum {string} */
            status: "ok";
        };
        /** @example Repot the lemon tree */
        TaskTitle: string;
        /** @example Use the wide clay pot. */
        Description: string | null;
        Task: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            owner_id: components["schemas"]["NullableId"];
            title: components["schemas"]["TaskTitle"];
            description: components["schemas"]["Description"];
            /** @example false */
            completed: boolean;
            completed_at: components["schemas"]["NullableInstant"];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
            /** @description Rises whenever anything that the task shows changes. */
            version: number;
        };
        TaskList: components["schemas"]["Task"][];
        TaskCreate: {
            title: components["schemas"]["TaskTitle"];
            description?: components["schemas"]["Description"];
            /**
             * @description False when omitted.
             * @example false
             */
            completed?: boolean;
        };
        TaskReplace: {
            title: components["schemas"]["TaskTitle"];
            description?: components["schemas"]["Description"];
            /**
             * @description False when omitted.
             * @example false
             */
            completed?: boolean;
            id?: components["schemas"]["Id"];
            workspace_id?: components["schemas"]["Id"];
            owner_id?: components["schemas"]["NullableId"];
            completed_at?: components["schemas"]["NullableInstant"];
            created_at?: components["schemas"]["Instant"];
            updated_at?: components["schemas"]["Instant"];
            version?: number;
        };
        TaskChanges: {
            title?: components["schemas"]["TaskTitle"];
            description?: components["schemas"]["Description"];
            completed?: boolean;
        };
        TaskStats: {
            total: components["schemas"]["Count"];
            completed: components["schemas"]["Count"];
            pending: components["schemas"]["Count"];
            /**
             * @description The completed share in percent, to two decimals. It is 0 without tasks.
             * @example 41.67
             */
            completion_rate: number;
            created_today: components["schemas"]["Count"];
            created_this_week: components["schemas"]["Count"];
        };
    };
    responses: {
        /** @description The body is malformed or incomplete. */
        BadRequest: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The credentials are missing, wrong, expired or revoked. */
        Unauthorized: {
            headers: {
                "WWW-Authenticate": components["headers"]["WwwAuthenticate"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The caller is not allowed to do this. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The resource or its workspace does not exist, or the caller may not see it. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The request clashes with what is stored, such as a name in use. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The body is past this operation's size limit. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description This operation does not read the body's media type, charset or content encoding. */
        UnsupportedMediaType: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description Some values are invalid, and `errors` lists them. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description A rate limit was reached. */
        TooManyRequests: {
            headers: {
                "Retry-After": components["headers"]["RetryAfter"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The database is away or the service is overloaded. */
        Unavailable: {
            headers: {
                "Retry-After": components["headers"]["RetryAfter"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The request was not readable as HTTP (400, 408, 431), or the service has a fault (500). */
        Failure: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: {
        /** @description The id of the resource that the path names before it. */
        Id: components["schemas"]["Id"];
        /** @description The most items to return. */
        Limit: number;
        /** @description How many matching tasks to pass over first. */
        Skip: number;
        /** @description Titles sort as in a dictionary. An unlisted value sorts by `created_at`. */
        SortBy: "created_at" | "updated_at" | "title" | "completed";
        /** @description The direction of the sort, in any letter case. */
        Order: "desc" | "asc";
        /** @description Only completed tasks, or only pending ones. */
        Completed: boolean;
        /** @description Text that the title or the description contains. Letter case and Latin accents are ignored. Every other character, spaces and `%`, `_` and `\` included, stands for itself. */
        Search: string;
        /** @description The IANA time zone in which days begin, such as `Europe/Lisbon`. */
        TimeZone: string;
    };
    requestBodies: never;
    headers: {
        /** @description The path at which to read what was created. */
        Location: string;
        /** @description How many seconds to wait before trying again. */
        RetryAfter: number;
        /** @description The bearer challenge of RFC 6750. */
        WwwAuthenticate: string;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    register: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Registration"];
            };
        };
        responses: {
            /** @description The new account. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            400: components["responses"]["BadRequest"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    login: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Login"];
            };
        };
        responses: {
            /** @description A bearer token. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Token"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    createToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": components["schemas"]["PasswordGrant"];
            };
        };
        responses: {
            /** @description A bearer token. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Token"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    logout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The token is revoked. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            415: components["responses"]["UnsupportedMediaType"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listTasks: {
        parameters: {
            query?: {
                /** @description Only completed tasks, or only pending ones. */
                completed?: components["parameters"]["Completed"];
                /** @description Text that the title or the description contains. Letter case and Latin accents are ignored. Every other character, spaces and `%`, `_` and `\` included, stands for itself. */
                search?: components["parameters"]["Search"];
                /** @description Titles sort as in a dictionary. An unlisted value sorts by `created_at`. */
                sort_by?: components["parameters"]["SortBy"];
                /** @description The direction of the sort, in any letter case. */
                order?: components["parameters"]["Order"];
                /** @description How many matching tasks to pass over first. */
                skip?: components["parameters"]["Skip"];
                /** @description The most items to return. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The matching tasks. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskList"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    createTask: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TaskCreate"];
            };
        };
        responses: {
            /** @description The new task. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getTaskStats: {
        parameters: {
            query?: {
                /** @description The IANA time zone in which days begin, such as `Europe/Lisbon`. */
                tz?: components["parameters"]["TimeZone"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskStats"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The task. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    replaceTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TaskReplace"];
            };
        };
        responses: {
            /** @description The task as it now is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    deleteTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The task is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TaskChanges"];
            };
        };
        responses: {
            /** @description The task as it now is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getService: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The description. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Service"];
                };
            };
            429: components["responses"]["TooManyRequests"];
            default: components["responses"]["Failure"];
        };
    };
    getDocs: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            429: components["responses"]["TooManyRequests"];
            default: components["responses"]["Failure"];
        };
    };
    getContractJson: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The OpenAPI document. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            429: components["responses"]["TooManyRequests"];
            default: components["responses"]["Failure"];
        };
    };
    getContractYaml: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The OpenAPI document. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/yaml": string;
                };
            };
            429: components["responses"]["TooManyRequests"];
            default: components["responses"]["Failure"];
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The process is up. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            429: components["responses"]["TooManyRequests"];
            default: components["responses"]["Failure"];
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The service is ready. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
}
