openapi: 3.0.3
info:
  title: Taskwright
  version: 1.0.0
  license:
    name: MIT
    url: https://opensource.org/license/mit
  description: |
    Filter, search, sort, page and count a person's or a team's tasks. To begin, register, sign in, and send
    the token as `Authorization: Bearer <token>`.

    **Data.** Ids are UUIDv7. Instants are returned in UTC with milliseconds and accepted with any offset.
    A response carries every field, with `null`, `[]` or `{}` for an empty one. Only embedded objects are
    left out where they do not apply.

    **Bodies** are UTF-8 JSON of up to 1 MiB, unless an operation says otherwise, and are never coerced. A
    wrong type, an unknown field, U+0000 or a lone surrogate is a 422.

    **Query strings** are read more kindly than their types say. A boolean is `true`, `false`, `1` or `0` in
    any letter case. An empty value counts as absent. A list repeats its key. An unknown key is ignored,
    unless the operation says that it refuses them.

    **Paths** may end in a slash. Every path answers `OPTIONS`, and `HEAD` where it has `GET`. Any other
    unlisted method gets a 405 with `Allow`.

    **Errors** all have the `Problem` shape (RFC 9457). Every response has an `X-Request-Id`, which repeats
    yours if you send one of up to 128 letters, digits and `._:=-`.

    **Changes** to this contract only add. Expect new response fields, and new words wherever a vocabulary
    is a plain string.
servers:
  - url: /
    description: The host that serves this document.
tags:
  - name: Accounts
    description: Registration, sign-in and the caller's own account.
  - name: Tasks
    description: Tasks, and the lists that filter, search, sort and page them.
  - name: Statistics
    description: Exact counts of tasks.
  - name: Service
    description: The contract, its reference page and health checks.

paths:
  /auth/register:
    post:
      operationId: register
      tags: [Accounts]
      summary: Create an account
      security: []
      description: The account comes with a personal workspace. Answers 403 where registration is closed.
      x-location: /auth/me
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Registration" }
      responses:
        "201":
          description: The new account.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /auth/login:
    post:
      operationId: login
      tags: [Accounts]
      summary: Sign in
      security: []
      description: An unknown user and a wrong password get the same 401. Repeated failures get a 429.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Login" }
      responses:
        "200":
          description: A bearer token.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Token" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /auth/token:
    post:
      operationId: createToken
      tags: [Accounts]
      summary: Sign in with an OAuth2 password form
      security: []
      description: The same as `POST /auth/login`, in the form that OAuth2 clients send.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/PasswordGrant" }
      responses:
        "200":
          description: A bearer token.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Token" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /auth/me:
    get:
      operationId: getMe
      tags: [Accounts]
      summary: Get the caller's account
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:read
      description: The account that the token belongs to.
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /auth/logout:
    post:
      operationId: logout
      tags: [Accounts]
      summary: Sign out
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      description: Revokes the token that this request carries, and no other.
      responses:
        "204":
          description: The token is revoked.
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "415": { $ref: "#/components/responses/UnsupportedMediaType" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /tasks:
    get:
      operationId: listTasks
      tags: [Tasks]
      summary: List tasks by offset
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: All filters combine. Every order is total, so pages neither repeat nor miss a task.
      parameters:
        - $ref: "#/components/parameters/Completed"
        - $ref: "#/components/parameters/Search"
        - $ref: "#/components/parameters/SortBy"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Skip"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: The matching tasks.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TaskList" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }
    post:
      operationId: createTask
      tags: [Tasks]
      summary: Create a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      description: Only the title is required.
      x-location: /tasks/{id}
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TaskCreate" }
      responses:
        "201":
          description: The new task.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Task" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /tasks/stats:
    get:
      operationId: getTaskStats
      tags: [Statistics]
      summary: Count tasks
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: Today and this week are those of `tz`. Weeks start on Monday.
      parameters:
        - $ref: "#/components/parameters/TimeZone"
      responses:
        "200":
          description: The figures.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TaskStats" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /tasks/{id}:
    get:
      operationId: getTask
      tags: [Tasks]
      summary: Get a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: A task that the caller may not see is a 404, like one that does not exist.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The task.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Task" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }
    put:
      operationId: replaceTask
      tags: [Tasks]
      summary: Replace a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      description: >-
        An omitted field returns to its default. Read-only fields are accepted and ignored, so a task can be
        fetched, edited and sent back. Fields that later versions add will be kept when omitted.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TaskReplace" }
      responses:
        "200":
          description: The task as it now is.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Task" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }
    patch:
      operationId: updateTask
      tags: [Tasks]
      summary: Change some fields of a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      description: >-
        Changes only the named fields, and `null` clears one. A request that changes nothing leaves `version`
        and `updated_at` as they were.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TaskChanges" }
      responses:
        "200":
          description: The task as it now is.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Task" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: deleteTask
      tags: [Tasks]
      summary: Delete a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      description: The task is gone for good.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "204":
          description: The task is deleted.
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /:
    get:
      operationId: getService
      tags: [Service]
      summary: Describe the service
      security: []
      description: Its name, its version and where to read on.
      responses:
        "200":
          description: The description.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Service" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        default: { $ref: "#/components/responses/Failure" }

  /docs:
    get:
      operationId: getDocs
      tags: [Service]
      summary: Browse this contract
      security: []
      description: Swagger UI, with no resources from other hosts.
      responses:
        "200":
          description: The page.
          content:
            text/html:
              schema: { type: string }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        default: { $ref: "#/components/responses/Failure" }

  /openapi.json:
    get:
      operationId: getContractJson
      tags: [Service]
      summary: Get this contract as JSON
      security: []
      description: Its server address is the one that the service is reached under.
      responses:
        "200":
          description: The OpenAPI document.
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        default: { $ref: "#/components/responses/Failure" }

  /openapi.yaml:
    get:
      operationId: getContractYaml
      tags: [Service]
      summary: Get this contract as YAML
      security: []
      description: The same document as `/openapi.json`.
      responses:
        "200":
          description: The OpenAPI document.
          content:
            application/yaml:
              schema: { type: string }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        default: { $ref: "#/components/responses/Failure" }

  /health:
    get:
      operationId: getHealth
      tags: [Service]
      summary: Check that the process is up
      security: []
      description: Does not touch the database.
      responses:
        "200":
          description: The process is up.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Health" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        default: { $ref: "#/components/responses/Failure" }

  /ready:
    get:
      operationId: getReadiness
      tags: [Service]
      summary: Check that requests can be served
      security: []
      description: Ready means that the database is reachable and migrated.
      responses:
        "200":
          description: The service is ready.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Health" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

components:
  securitySchemes:
    bearerToken:
      type: http
      scheme: bearer
      description: A token from `POST /auth/login`.
    passwordFlow:
      type: oauth2
      description: Sign in with a username and password to get the same kind of token.
      flows:
        password:
          tokenUrl: /auth/token
          scopes: {}

  parameters:
    Id:
      name: id
      in: path
      required: true
      description: The id of the resource that the path names before it.
      schema: { $ref: "#/components/schemas/Id" }
    Limit:
      name: limit
      in: query
      description: The most items to return.
      schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
    Skip:
      name: skip
      in: query
      description: How many matching tasks to pass over first.
      schema: { type: integer, minimum: 0, maximum: 1000000, default: 0 }
    SortBy:
      name: sort_by
      in: query
      description: Titles sort as in a dictionary. An unlisted value sorts by `created_at`.
      schema:
        type: string
        enum: [created_at, updated_at, title, completed]
        default: created_at
        x-unknown-means-default: true
    Order:
      name: order
      in: query
      description: The direction of the sort, in any letter case.
      schema: { type: string, enum: [desc, asc], default: desc, x-ignore-case: true }
    Completed:
      name: completed
      in: query
      description: Only completed tasks, or only pending ones.
      schema: { type: boolean }
    Search:
      name: search
      in: query
      description: >-
        Text that the title or the description contains. Letter case and Latin accents are ignored. Every
        other character, spaces and `%`, `_` and `\` included, stands for itself.
      schema: { type: string, maxLength: 200 }
    TimeZone:
      name: tz
      in: query
      description: The IANA time zone in which days begin, such as `Europe/Lisbon`.
      schema: { type: string, maxLength: 64, default: UTC, x-format: time-zone }

  headers:
    Location:
      description: The path at which to read what was created.
      required: true
      schema: { type: string, maxLength: 2000 }
    RetryAfter:
      description: How many seconds to wait before trying again.
      required: true
      schema: { type: integer, minimum: 1 }
    WwwAuthenticate:
      description: The bearer challenge of RFC 6750.
      required: true
      schema: { type: string, maxLength: 200 }

  responses:
    BadRequest:
      description: The body is malformed or incomplete.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    Unauthorized:
      description: The credentials are missing, wrong, expired or revoked.
      headers:
        WWW-Authenticate: { $ref: "#/components/headers/WwwAuthenticate" }
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    Forbidden:
      description: The caller is not allowed to do this.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    NotFound:
      description: The resource or its workspace does not exist, or the caller may not see it.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    Conflict:
      description: The request clashes with what is stored, such as a name in use.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    TooLarge:
      description: The body is past this operation's size limit.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    UnsupportedMediaType:
      description: This operation does not read the body's media type, charset or content encoding.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    Invalid:
      description: Some values are invalid, and `errors` lists them.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    TooManyRequests:
      description: A rate limit was reached.
      headers:
        Retry-After: { $ref: "#/components/headers/RetryAfter" }
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    Unavailable:
      description: The database is away or the service is overloaded.
      headers:
        Retry-After: { $ref: "#/components/headers/RetryAfter" }
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
    Failure:
      description: The request was not readable as HTTP (400, 408, 431), or the service has a fault (500).
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }

  schemas:
    Id:
      type: string
      format: uuid
      maxLength: 36
      example: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21
    NullableId:
      type: string
      format: uuid
      maxLength: 36
      nullable: true
      example: null
    Instant:
      type: string
      format: date-time
      maxLength: 40
      example: "2026-03-05T14:30:00.000Z"
    NullableInstant:
      type: string
      format: date-time
      maxLength: 40
      nullable: true
      example: null
    Count:
      type: integer
      minimum: 0
      example: 12

    Problem:
      type: object
      description: An error, in the shape of RFC 9457.
      required: [type, title, status, detail, code, request_id, errors]
      properties:
        type: { type: string, maxLength: 200, example: "about:blank" }
        title: { type: string, maxLength: 100, example: Unprocessable Entity }
        status: { type: integer, minimum: 400, maximum: 599, example: 422 }
        detail:
          type: string
          maxLength: 2000
          description: A sentence for people. Its wording may change.
          example: query.limit must be at most 100.
        code:
          type: string
          maxLength: 60
          description: |
            A stable word for programs. More may be added.

            | Status | Codes |
            | --- | --- |
            | 400 | `malformed_body`, `bad_request` |
            | 401 | `unauthenticated`, `invalid_credentials` |
            | 403 | `forbidden`, `registration_closed` |
            | 404, 405 | `not_found`, `method_not_allowed` |
            | 408, 413, 415, 431 | `request_timeout`, `too_large`, `unsupported_media_type`, `headers_too_large` |
            | 409 | `username_taken`, `email_taken` |
            | 422 | `invalid_request` |
            | 429 | `rate_limited` |
            | 500, 503 | `internal_error`, `unavailable` |
          example: invalid_request
        request_id: { type: string, maxLength: 128, example: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806 }
        errors:
          type: array
          description: The first 100 invalid values.
          maxItems: 100
          items: { $ref: "#/components/schemas/InvalidValue" }
    InvalidValue:
      type: object
      required: [loc, msg, type]
      properties:
        loc:
          type: array
          description: The part of the request (`path`, `query`, `header` or `body`), then the way to the value.
          maxItems: 20
          items: { type: string, maxLength: 200 }
          example: [query, limit]
        msg: { type: string, maxLength: 1000, example: must be at most 100 }
        type: { type: string, maxLength: 60, description: A word for the broken rule., example: maximum }

    Username:
      type: string
      description: Unique whatever its letter case.
      minLength: 3
      maxLength: 39
      pattern: "^[A-Za-z0-9._-]+$"
      x-pattern-message: may hold only letters, digits, dots, underscores and hyphens
      example: gardener
    Email:
      type: string
      description: Unique whatever its letter case.
      maxLength: 254
      pattern: '^[^@\s]+@[^@\s]+$'
      x-pattern-message: must be an email address
      example: gardener@example.com
    NewPassword:
      type: string
      format: password
      minLength: 8
      maxLength: 256
      example: correct horse battery
    Password:
      type: string
      format: password
      minLength: 1
      maxLength: 256
      example: correct horse battery
    LoginName:
      type: string
      description: A username or an email address.
      minLength: 1
      maxLength: 254
      example: gardener
    Registration:
      type: object
      additionalProperties: false
      required: [username, email, password]
      properties:
        username: { $ref: "#/components/schemas/Username" }
        email: { $ref: "#/components/schemas/Email" }
        password: { $ref: "#/components/schemas/NewPassword" }
    Login:
      type: object
      additionalProperties: false
      required: [username, password]
      properties:
        username: { $ref: "#/components/schemas/LoginName" }
        password: { $ref: "#/components/schemas/Password" }
    PasswordGrant:
      type: object
      description: Other OAuth2 fields, such as `scope` and `client_id`, are ignored.
      required: [username, password]
      properties:
        grant_type: { type: string, enum: [password] }
        username: { $ref: "#/components/schemas/LoginName" }
        password: { $ref: "#/components/schemas/Password" }
    Token:
      type: object
      required: [access_token, token_type, expires_in]
      properties:
        access_token: { type: string, maxLength: 200, example: tws_example }
        token_type: { type: string, enum: [bearer] }
        expires_in: { type: integer, minimum: 1, description: Seconds until it expires., example: 2592000 }
    User:
      type: object
      required: [id, username, email, is_active, is_admin, created_at]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        username: { $ref: "#/components/schemas/Username" }
        email: { $ref: "#/components/schemas/Email" }
        is_active: { type: boolean, description: Whether the account can sign in. }
        is_admin: { type: boolean, description: Whether it administers the whole service., example: false }
        created_at: { $ref: "#/components/schemas/Instant" }

    Service:
      type: object
      required: [name, version, links]
      properties:
        name: { type: string, maxLength: 100, example: Taskwright }
        version: { type: string, maxLength: 100, example: 1.0.0 }
        links: { $ref: "#/components/schemas/ServiceLinks" }
    ServiceLinks:
      type: object
      required: [docs, openapi_json, openapi_yaml, health, ready]
      properties:
        docs: { type: string, maxLength: 2000, example: /docs }
        openapi_json: { type: string, maxLength: 2000, example: /openapi.json }
        openapi_yaml: { type: string, maxLength: 2000, example: /openapi.yaml }
        health: { type: string, maxLength: 2000, example: /health }
        ready: { type: string, maxLength: 2000, example: /ready }
    Health:
      type: object
      required: [status]
      properties:
        status: { type: string, enum: [ok] }

    TaskTitle:
      type: string
      minLength: 1
      maxLength: 500
      pattern: '\S'
      x-pattern-message: must not be blank
      example: Repot the lemon tree
    Description:
      type: string
      maxLength: 20000
      nullable: true
      example: Use the wide clay pot.
    Task:
      type: object
      required:
        [
          id,
          workspace_id,
          owner_id,
          title,
          description,
          completed,
          completed_at,
          created_at,
          updated_at,
          version,
        ]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        workspace_id: { $ref: "#/components/schemas/Id" }
        owner_id: { $ref: "#/components/schemas/NullableId" }
        title: { $ref: "#/components/schemas/TaskTitle" }
        description: { $ref: "#/components/schemas/Description" }
        completed: { type: boolean, example: false }
        completed_at: { $ref: "#/components/schemas/NullableInstant" }
        created_at: { $ref: "#/components/schemas/Instant" }
        updated_at: { $ref: "#/components/schemas/Instant" }
        version:
          { type: integer, minimum: 1, description: Rises whenever anything that the task shows changes. }
    TaskList:
      type: array
      maxItems: 100
      items: { $ref: "#/components/schemas/Task" }
    TaskCreate:
      type: object
      additionalProperties: false
      required: [title]
      properties:
        title: { $ref: "#/components/schemas/TaskTitle" }
        description: { $ref: "#/components/schemas/Description" }
        completed: { type: boolean, description: False when omitted., example: false }
    TaskReplace:
      type: object
      additionalProperties: false
      required: [title]
      properties:
        title: { $ref: "#/components/schemas/TaskTitle" }
        description: { $ref: "#/components/schemas/Description" }
        completed: { type: boolean, description: False when omitted., example: false }
        id: { $ref: "#/components/schemas/Id" }
        workspace_id: { $ref: "#/components/schemas/Id" }
        owner_id: { $ref: "#/components/schemas/NullableId" }
        completed_at: { $ref: "#/components/schemas/NullableInstant" }
        created_at: { $ref: "#/components/schemas/Instant" }
        updated_at: { $ref: "#/components/schemas/Instant" }
        version: { type: integer, minimum: 1 }
    TaskChanges:
      type: object
      additionalProperties: false
      properties:
        title: { $ref: "#/components/schemas/TaskTitle" }
        description: { $ref: "#/components/schemas/Description" }
        completed: { type: boolean }

    TaskStats:
      type: object
      required: [total, completed, pending, completion_rate, created_today, created_this_week]
      properties:
        total: { $ref: "#/components/schemas/Count" }
        completed: { $ref: "#/components/schemas/Count" }
        pending: { $ref: "#/components/schemas/Count" }
        completion_rate:
          type: number
          minimum: 0
          maximum: 100
          description: The completed share in percent, to two decimals. It is 0 without tasks.
          example: 41.67
        created_today: { $ref: "#/components/schemas/Count" }
        created_this_week: { $ref: "#/components/schemas/Count" }
