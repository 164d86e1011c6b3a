openapi: 3.0.3
info:
  title: Taskwright
  version: 1.1.0
  license:
    name: MIT
    url: https://opensource.org/license/mit
  description: |
    Filter, search, sort, page and count a person's or a team's tasks. To begin, register, sign in, and send
    the token as `Authorization: Bearer <token>`.

    **Data.** Ids are UUIDv7. Instants are returned in UTC with milliseconds and accepted with any offset.
    A response carries every field, with `null`, `[]` or `{}` for an empty one. Only embedded objects, a
    problem's `error` and the unchanged fields of a history entry are left out where they do not apply.

    **Bodies** are UTF-8 JSON of up to 1 MiB, unless an operation says otherwise, and are never coerced. A
    wrong type, an unknown field, U+0000 or a lone surrogate is a 422. A PATCH that has fetch's default type,
    `text/plain;charset=UTF-8`, is read as `application/json`, since some generated clients name no type for it.

    **Text** is measured in Unicode code points. Some validators count UTF-16 units instead, so the `Shown…` schemas
    of responses put no bounds on users' text. It still fits the schema that their `x-fits` names.

    **Query strings** are read more kindly than their types say. A boolean is `true`, `false`, `1` or `0` in
    any letter case. An empty value counts as absent. A list repeats its key, which may also be written
    `tag[]` or `tag[0]`. A list of fixed words or of ids may be joined with commas; tags are never split. An
    unknown key is ignored, unless the operation says that it refuses them and the operator has not exempted that key.

    **Paths** may end in a slash. Every path answers `OPTIONS`, and `HEAD` where it has `GET`. Any other
    unlisted method gets a 405 with `Allow`.

    **Errors** all have the `Problem` shape (RFC 9457). Every response has an `X-Request-Id`, which repeats
    yours if you send one of up to 128 letters, digits and `._:=-`.

    **Limits.** Requests are counted for each user, or anonymous address. Unless the operator has turned that
    off, the response to any readable request has `RateLimit-Limit`, `RateLimit-Remaining` and `RateLimit-Reset`
    (in seconds), for whichever limit is nearest. It also has `Server-Timing`.

    **Changes** to this contract only add. Expect new response fields, and new words wherever a vocabulary
    is a plain string. A deprecated operation announces itself with the `Deprecation`, `Sunset` and `Link` headers.
servers:
  - url: /
    description: The host that serves this document.
tags:
  - name: Accounts
    description: Registration, sign-in and the caller's own account. Bodies may have 16 KiB, or 32 to link an identity.
    x-body-limit: 16384
  - name: Keys
    description: API keys for programs. A key never manages keys, the account, workspaces, members, invitations or webhooks.
  - name: Workspaces
    description: |
      Every task, tag, project, section and comment belongs to one workspace. Each user has a personal one.

      A `viewer` reads. A `member` also comments, creates and edits tasks, tags, projects and sections, and deletes
      tasks and comments of their own. An `admin` does everything, except edit another's comment.

      A guest is a `viewer` who sees only the projects that they are in. Of the workspace's people, a guest is shown
      those who are in these projects, and those who own or are assigned a task there.
  - name: Invitations
    description: >-
      An invitation lets whoever has its token join a workspace, once and within 7 days. It is revoked when its sender
      stops being an admin there, is deactivated or has their password reset, and when a member who has that address, or
      was invited under it, leaves or is removed.
    x-body-limit: 16384
  - name: Tasks
    description: |
      Tasks, and the lists that filter, search, sort and page them.

      - Only a manager or admin takes a task out of a private project.
      - A subtask that is given no project gets its parent's, if that is private or the caller is a guest. A task that
        enters a private project brings the subtasks that had no project or the same one.
      - A subtask in a private project must have its parent there, and a guest's task needs a project. Both are a 422.
      - So is an assignee who cannot see the task. One who loses sight of it is unassigned.
      - Cascades and repeats pass over the subtasks that the caller may not change.
    x-problem-embeds: task
  - name: Bulk
    description: Up to 1,000 tasks in up to 16 MiB, all or nothing. An error's `loc` names the index at fault.
    x-body-limit: 16777216
  - name: Recurrence
    description: >-
      Completing a recurring task leaves it completed, and creates the next one in the same write. Reopening it
      erases that one again, unless it or its subtasks have been changed, commented on or given a file.
  - name: QuickAdd
    description: Turns a line such as "Call the printer tomorrow 3pm p1" into a task's fields, while someone types it.
  - name: Trash
    description: >-
      Deleted tasks, for as long as the operator keeps them: 30 days by default. Whoever may delete a task may see,
      restore and erase it here.
  - name: Tags
    description: >-
      Labels on tasks. Names that differ only in letter case, spacing, invisible marks or the style of an emoji
      are one tag, which keeps its first spelling. `task_count` counts the tasks that the caller sees. A guest gets only
      the tags of those tasks, none in the feed, and changes none.
  - name: Projects
    description: |
      Groups of tasks. A person sees a project, or nothing of it: its sections and tasks, and their comments, files,
      history and place in the trash. What is hidden is answered as if it did not exist, and is in no list or count.

      Admins see every project. Members and viewers see those that are not `private`, and the private ones that they
      are in. Guests see only those that they are in.

      In a private project, and for a guest, only the `ProjectRole` counts. Elsewhere a person has the higher of that
      and their role in the workspace.
  - name: Sections
    description: A project's headings, or the columns of its board.
  - name: Fields
    description: >-
      A workspace's custom fields, up to 50. Everyone in it reads them, and an admin defines them. A task holds their
      values under `fields`. An unknown query key is refused.
    x-strict-query: true
  - name: Templates
    description: >-
      Any project or task is a template. A copy is made whole or not at all, and is one entry in the history. Its tasks
      are pending, belong to the caller, and keep their order, subtasks and fields, and the dependencies among them.
      Comments stay behind, and so do subtasks in other projects that the caller may not change. Of a repeat, only the
      latest task is copied. An assignee who cannot see the copy is left out. An unknown query key is refused.
    x-strict-query: true
  - name: Views
    description: >-
      Saved filters. Anyone in a workspace keeps views of their own, which nobody else sees. A member may share one with
      everyone but guests, and it is then changed by its owner or an admin. Each reader gets the tasks that they see, with
      `me` and `today` meant for them. A view follows a tag's new name, and still runs when something that it names is
      deleted. An API key with `project_ids` sees views as a guest does, and changes none. An unknown query key is refused.
    x-strict-query: true
  - name: Calendars
    description: >-
      A view in a calendar app. Whoever has the address can read it. It ends when its owner can no longer see the view,
      is deactivated, or has their password reset. An unknown query key is refused.
    x-strict-query: true
  - name: Comments
    description: The discussion on a task.
  - name: Attachments
    description: >-
      Files on a task. Whoever sees the task can read them, and whoever may comment on it may attach one. They go to the
      trash with their task, return with it, and are erased with it. Exports, repeats and duplicates leave them behind. An
      unknown query key is refused.
    x-strict-query: true
  - name: History
    description: >-
      Who did what to a task, for as long as the operator keeps it: 365 days by default. An entry commits with its write.
      A change that only ripples through tasks, such as a renamed tag or a deleted project, makes none. An entry is
      shown to those who see both the project that its task was in then, and the one that it is in now or last was.
  - name: Watchers
    description: >-
      A task's watchers are its owner and assignee, and whoever comments on it or is mentioned in it, until they stop
      watching or lose sight of it. A new comment, mention or assignment starts it again. Watching raises no `version`.
      An unknown query key is refused.
    x-strict-query: true
  - name: Notifications
    description: |
      What happened in the caller's workspaces that concerns them. One is made a moment after its write, and kept for 90
      days. Nobody is told of their own action, an import or a duplicate.

      It is shown, counted and sent only while its reader sees its task, so not while that is in the trash. One that
      names no task goes by the projects that it was about when it was made. An API key keeps to its workspace and
      projects. An unknown query key is refused.

      A mention is `@username` in a comment or description, outside an address, a link and Markdown's code. An edit tells
      only those who are newly mentioned.
    x-strict-query: true
    x-body-limit: 65536
  - name: Push
    description: >-
      Web Push to a browser. A message's data is a `Notification` as JSON, with at most 200 characters of its title. A
      subscription ends with the sign-in that made it, and when its endpoint answers 404 or 410. An unknown query key is
      refused.
    x-strict-query: true
    x-permission: account:manage
    x-body-limit: 16384
  - name: Statistics
    description: Exact counts of tasks.
  - name: Transfer
    description: Import and export. Both refuse an unknown query key, because a mistyped one would mislead.
    x-strict-query: true
    x-rate-limit: { max: 300, window_seconds: 60 }
  - name: Sync
    description: Every change to a workspace's tasks, tags, projects, sections, comments, files, views and fields, to poll or as a stream.
  - name: Agents
    description: >-
      A Model Context Protocol server. Each operation with an `x-mcp` is one of its tools, whose arguments are that
      operation's parameters and body fields side by side, with `workspace_id`.
  - name: Webhooks
    description: >-
      For a workspace's admins, signed in and not with a key. Each history entry is sent to each active webhook, in order
      and at least once. A webhook turns inactive at a 410, after 3 days of failures, and when the user who set its URL
      stops being an admin, is deactivated or has their password reset.
    x-permission: webhooks:manage
    x-body-limit: 16384
  - name: Admin
    description: For accounts with `is_admin`, which only `taskwright admin` or another administrator can give.
    x-permission: service:administer
    x-audit: { action: admin.read }
  - name: Service
    description: The contract, its reference page and health checks.

paths:
  /auth/register:
    post:
      operationId: register
      tags: [Accounts]
      summary: Create an account
      security: []
      x-audit: { action: account.register }
      x-rate-limit: { max: 120, window_seconds: 60 }
      description: >-
        The account comes with a personal workspace, and also joins that of its `invitation`. Answers 403 where
        registration is closed, or needs an invitation and there is none. A bad invitation is a 422 `invalid_token`.
      x-location: /auth/me
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Registration' }
      responses:
        '201':
          description: The new account.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/login:
    post:
      operationId: login
      tags: [Accounts]
      summary: Sign in
      security: []
      x-audit: { action: account.sign_in }
      x-rate-limit: { max: 300, window_seconds: 60 }
      description: An unknown user and a wrong password get the same 401. Repeated failures get a 429.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Login' }
      responses:
        '200':
          description: A bearer token.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Token' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/token:
    post:
      operationId: createToken
      tags: [Accounts]
      summary: Sign in with an OAuth2 password form
      security: []
      x-audit: { action: account.sign_in }
      x-rate-limit: { max: 300, window_seconds: 60 }
      x-oauth-errors: true
      description: The same as `POST /auth/login`, in the form that OAuth2 clients send. Its problems also have `error`.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: '#/components/schemas/PasswordGrant' }
      responses:
        '200':
          description: A bearer token.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Token' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/oidc:
    post:
      operationId: signInWithOidc
      tags: [Accounts]
      summary: Sign in through the OpenID Connect provider
      security: []
      x-audit: { action: account.sign_in }
      x-rate-limit: { max: 300, window_seconds: 60 }
      description: >-
        An identity's first sign-in creates an account without a password, where registration allows it. If the
        token's `email` has an account already, that is a 409: sign in to it, and link the identity. New or not, the
        account joins the workspace of an `invitation`. A bad `id_token` is a 401 `invalid_credentials`. Answers 409
        if there is no provider, and 503 while it is away.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/OidcSignIn' }
      responses:
        '200':
          description: A bearer token.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Token' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/oidc/link:
    post:
      operationId: linkIdentity
      tags: [Accounts]
      summary: Let an outside identity sign in to this account
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: account.link_identity }
      x-body-limit: 32768
      description: >-
        A bad `id_token` is a 401 `invalid_credentials`, and a wrong password a 403. Answers 409 if the identity
        belongs to another account or there is no provider, and 503 while the provider is away.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/IdentityLink' }
      responses:
        '204':
          description: The identity is linked.
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/identities:
    get:
      operationId: listIdentities
      tags: [Accounts]
      summary: List the outside identities that can sign in to this account
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      description: Oldest first. A change of password keeps them.
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of identities.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/IdentityPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/identities/{id}:
    delete:
      operationId: unlinkIdentity
      tags: [Accounts]
      summary: Unlink an outside identity
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: account.unlink_identity }
      description: >-
        The sign-ins that it made stay until they are revoked. The last identity of an account without a password is
        a 409.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '204':
          description: The identity is unlinked.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/me:
    get:
      operationId: getMe
      tags: [Accounts]
      summary: Get the caller's account
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:read
      x-mcp:
        name: get_me
        description: >-
          Gets the user for whom you act, with their `id` and their time zone, `tz`, which is UTC if null.
      description: The account that the token belongs to.
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateMe
      tags: [Accounts]
      summary: Change the caller's profile
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: account.update }
      description: Null clears a field. A new `tz` changes no recurrence that already has one.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ProfileChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/ProfileChanges' }
      responses:
        '200':
          description: The account as it now is.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/logout:
    post:
      operationId: logout
      tags: [Accounts]
      summary: Sign out
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: account.sign_out }
      description: Revokes the sign-in whose token this request carries, and no other. An API key gets a 403.
      responses:
        '204':
          description: The token is revoked.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/refresh:
    post:
      operationId: refreshToken
      tags: [Accounts]
      summary: Get a new token for this sign-in
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: session.refresh }
      description: >-
        A token lasts 30 days, and a sign-in ends 90 days after it began. The token that this request carries works
        for one more minute, in case the answer is lost. Refreshing with it again voids the tokens that replaced it.
      responses:
        '200':
          description: A bearer token.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Token' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/sessions:
    get:
      operationId: listSessions
      tags: [Accounts]
      summary: List the caller's sign-ins
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      description: Oldest first. A refresh keeps a sign-in's id.
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of sign-ins.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SessionPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/sessions/{id}:
    delete:
      operationId: revokeSession
      tags: [Accounts]
      summary: Revoke a sign-in
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: session.revoke }
      description: Its tokens stop working at once, and its event streams end. It may be the caller's own.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '204':
          description: The sign-in is revoked.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/password:
    post:
      operationId: changePassword
      tags: [Accounts]
      summary: Change the password
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: account.change_password }
      description: >-
        Revokes mailed tokens, and every sign-in's token but this request's. It keeps API keys and outside identities. A
        wrong current password is a 403.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PasswordChange' }
      responses:
        '204':
          description: The password is changed.
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/password-reset:
    post:
      operationId: requestPasswordReset
      tags: [Accounts]
      summary: Ask for a mail that resets the password
      security: []
      x-audit: { action: account.request_reset }
      x-rate-limit: { max: 120, window_seconds: 60 }
      description: >-
        The mail has a link with a token that works once, for an hour. The answer is the same, and as quick, if no
        mail goes out: because the address has no active account with a password, or has had too many. Answers 409
        if the service sends no mail.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PasswordResetRequest' }
      responses:
        '202':
          description: The request is taken.
        '400': { $ref: '#/components/responses/BadRequest' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/password-reset/confirm:
    post:
      operationId: confirmPasswordReset
      tags: [Accounts]
      summary: Set a password with a mailed token
      security: []
      x-audit: { action: account.reset_password }
      x-rate-limit: { max: 120, window_seconds: 60 }
      description: >-
        Confirms the address and ends a lockout. Someone else may have had the account, so this also revokes its
        sign-ins, API keys and invitations, unlinks its outside identities, and turns off its webhooks. A bad token is
        a 422 `invalid_token`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PasswordReset' }
      responses:
        '204':
          description: The password is set.
        '400': { $ref: '#/components/responses/BadRequest' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/email:
    post:
      operationId: requestEmailChange
      tags: [Accounts]
      summary: Ask to change or confirm the address
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: account.request_email }
      description: >-
        Mails the address a link with a token that works once, for an hour. Nothing changes until then, and the
        answer does not tell whether the address has an account. Giving the present address confirms it. A wrong
        password is a 403, and too much mail a 429. Answers 409 if the service sends no mail.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/EmailChange' }
      responses:
        '202':
          description: The mail is on its way.
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/email/confirm:
    post:
      operationId: confirmEmail
      tags: [Accounts]
      summary: Confirm an address with a mailed token
      security: []
      x-audit: { action: account.confirm_email }
      x-rate-limit: { max: 120, window_seconds: 60 }
      description: >-
        The account gets that address, and its old one is told. A bad token is a 422 `invalid_token`, and an address
        that another account has is a 409.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TokenRedemption' }
      responses:
        '204':
          description: The address is confirmed.
        '400': { $ref: '#/components/responses/BadRequest' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/delete-account:
    post:
      operationId: deleteAccount
      tags: [Accounts]
      summary: Erase the account
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: account.erase }
      description: >-
        Erases the account and every workspace that has no other member. Its tasks and comments in other
        workspaces stay there, without an owner or author. The last admin of a workspace that has other members
        gets a 409, and must first promote one of them or delete it. A wrong password is a 403.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PasswordConfirmation' }
      responses:
        '204':
          description: The account is erased.
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/api-keys:
    get:
      operationId: listApiKeys
      tags: [Keys]
      summary: List API keys
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      description: Oldest first, without their secrets. A key is removed soon after it expires.
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of keys.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ApiKeyPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createApiKey
      tags: [Keys]
      summary: Create an API key
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: key.create }
      description: The secret is shown in this response and never again.
      x-location: /auth/api-keys/{id}
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ApiKeyCreate' }
      responses:
        '201':
          description: The new key.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ApiKeyCreated' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/api-keys/{id}:
    get:
      operationId: getApiKey
      tags: [Keys]
      summary: Get an API key
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      description: Without its secret.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ApiKey' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: revokeApiKey
      tags: [Keys]
      summary: Revoke an API key
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: key.revoke }
      description: It stops working at once, and its event streams end.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '204':
          description: The key is revoked.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/preview-invitation:
    post:
      operationId: previewInvitation
      tags: [Invitations]
      summary: See what an invitation is for
      security: []
      x-audit: { action: invitation.preview }
      x-rate-limit: { max: 120, window_seconds: 60 }
      description: >-
        For the page that an invitation's link opens. It does not use the token up. A bad token is a 422 `invalid_token`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TokenRedemption' }
      responses:
        '200':
          description: The invitation.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/InvitationPreview' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /auth/accept-invitation:
    post:
      operationId: acceptInvitation
      tags: [Invitations]
      summary: Join a workspace by invitation
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: invitation.accept }
      description: >-
        The caller need not have the address that was invited. A member uses the invitation up, keeps their
        place in the workspace, and gains its project role unless they have a higher one. A bad token is a 422 `invalid_token`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TokenRedemption' }
      responses:
        '200':
          description: The workspace.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Workspace' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /workspaces:
    get:
      operationId: listWorkspaces
      tags: [Workspaces]
      summary: List the caller's workspaces
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:read
      x-mcp:
        name: list_workspaces
        description: >-
          Lists the workspaces, with the user's role in each. Other tools use the personal one, or the one that the
          key is bound to, unless you pass `workspace_id`.
      description: Oldest first. A key that is bound to a workspace sees only that one.
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of workspaces.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WorkspacePage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createWorkspace
      tags: [Workspaces]
      summary: Create a workspace
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: workspace.create, bodies: true }
      description: The caller becomes its admin. Answers 403 where the operator leaves this to the service's administrators.
      x-location: /workspaces/{id}
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WorkspaceCreate' }
      responses:
        '201':
          description: The new workspace.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Workspace' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /workspaces/{id}:
    get:
      operationId: getWorkspace
      tags: [Workspaces]
      summary: Get a workspace
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:read
      description: With the caller's role in it.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The workspace.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Workspace' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateWorkspace
      tags: [Workspaces]
      summary: Rename a workspace
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:manage
      x-audit: { action: workspace.update, bodies: true }
      description: For its admins.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WorkspaceChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/WorkspaceChanges' }
      responses:
        '200':
          description: The workspace as it now is.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Workspace' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteWorkspace
      tags: [Workspaces]
      summary: Delete a workspace
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:manage
      x-audit: { action: workspace.delete }
      description: For its admins. All that it holds goes with it. A personal workspace cannot be deleted.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '204':
          description: The workspace is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /workspaces/{id}/members:
    get:
      operationId: listMembers
      tags: [Workspaces]
      summary: List members
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:read
      x-mcp:
        name: list_members
        description: >-
          Lists a workspace's people. A `user_id` is what a task's `assignee_id` takes.
      description: In the order of their user ids.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of members.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MemberPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: addMember
      tags: [Workspaces]
      summary: Add a member
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:manage
      x-audit: { action: member.add, bodies: true }
      description: For admins. A personal workspace takes no members.
      x-location: /workspaces/{workspace_id}/members/{user_id}
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/MemberCreate' }
      responses:
        '201':
          description: The new member.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Member' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /workspaces/{id}/members/{user_id}:
    get:
      operationId: getMember
      tags: [Workspaces]
      summary: Get a member
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:read
      description: Someone who has left is a 404.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/UserId'
      responses:
        '200':
          description: The member.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Member' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateMember
      tags: [Workspaces]
      summary: Change a member's role
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:manage
      x-audit: { action: member.update, bodies: true }
      description: >-
        For admins. The last admin cannot step down. The member is unassigned from tasks that they no longer see. One who
        becomes a viewer, and no guest, loses the roles that came with creating projects that are not private.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/MemberChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/MemberChanges' }
      responses:
        '200':
          description: The member as they now are.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Member' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: removeMember
      tags: [Workspaces]
      summary: Remove a member, or leave
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:leave
      x-audit: { action: member.remove }
      description: >-
        Anyone but the last admin may leave, and admins may remove others. The leaver's tasks and comments stay,
        under their name. Tasks assigned to them become unassigned, their project roles end, and their keys for this
        workspace are revoked.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The member is removed.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /workspaces/{id}/invitations:
    get:
      operationId: listInvitations
      tags: [Invitations]
      summary: List invitations
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:manage
      description: For admins. Those that can still be accepted, oldest first, without their tokens.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of invitations.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/InvitationPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createInvitation
      tags: [Invitations]
      summary: Invite someone
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:manage
      x-audit: { action: invitation.create }
      description: >-
        For admins. If the service sends mail, the address gets a link with the token, and too much mail is a 429.
        The answer does not tell whether the address has an account. A personal workspace takes no members.
        It replaces the workspace's earlier invitation to that address, in any letter case, and for the same project.
      x-location: /workspaces/{workspace_id}/invitations/{id}
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/InvitationCreate' }
      responses:
        '201':
          description: The invitation, with its token, which is shown only now.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/InvitationCreated' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /workspaces/{id}/invitations/{invitation_id}:
    get:
      operationId: getInvitation
      tags: [Invitations]
      summary: Get an invitation
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:manage
      description: For admins. One that was accepted, has expired or was revoked is a 404.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/InvitationId'
      responses:
        '200':
          description: The invitation, without its token.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Invitation' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: revokeInvitation
      tags: [Invitations]
      summary: Revoke an invitation
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: workspace:manage
      x-audit: { action: invitation.revoke }
      description: For admins. Its token stops working.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/InvitationId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The invitation is revoked.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks:
    get:
      operationId: listTasks
      tags: [Tasks]
      summary: List tasks by offset
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: All filters combine. Every order is total, so without writes between them, pages neither repeat nor miss a task.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Completed'
        - $ref: '#/components/parameters/Search'
        - $ref: '#/components/parameters/Tag'
        - $ref: '#/components/parameters/TagMode'
        - $ref: '#/components/parameters/NotTag'
        - $ref: '#/components/parameters/PriorityFilter'
        - $ref: '#/components/parameters/ProjectFilter'
        - $ref: '#/components/parameters/ParentFilter'
        - $ref: '#/components/parameters/AssigneeFilter'
        - $ref: '#/components/parameters/OwnerFilter'
        - $ref: '#/components/parameters/TopLevel'
        - $ref: '#/components/parameters/CreatedFrom'
        - $ref: '#/components/parameters/CreatedBefore'
        - $ref: '#/components/parameters/UpdatedFrom'
        - $ref: '#/components/parameters/DueFrom'
        - $ref: '#/components/parameters/DueBefore'
        - $ref: '#/components/parameters/Overdue'
        - $ref: '#/components/parameters/TimeZone'
        - $ref: '#/components/parameters/SortBy'
        - $ref: '#/components/parameters/Order'
        - $ref: '#/components/parameters/Skip'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Expand'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The matching tasks.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TaskList' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createTask
      tags: [Tasks]
      summary: Create a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: task.create }
      description: >-
        Only the title is required. The task goes last in the workspace's manual order, unless `after_id` or
        `before_id` names a neighbour.
      x-location: /tasks/{id}
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TaskCreate' }
      responses:
        '201':
          description: The new task.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/TaskETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Task' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /v2/tasks:
    get:
      operationId: listTasksByCursor
      tags: [Tasks]
      summary: List tasks by cursor
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-mcp:
        name: find_tasks
        description: >-
          Lists tasks, completed ones too unless you say otherwise. Ask most things with `filter`, such as `not
          completed and due <= this_week`, `due = this_week + 1w` or `blocked`, and search with `q`. For an agenda, sort
          by `due_local`. A task's `blocked_by` has the ids of those that it waits for, which `ids` fetches. Pass
          `next_cursor` as `cursor` for more.
        omit:
          [search, has, lacks, tag_mode, not_tag, project_ids, project_archived, assignee_ids, owner_id, created_from,
           created_before, updated_from, updated_before, completed_from, completed_before, due_from, due_before,
           view_id]
        arguments:
          q: >-
            Words that must each be in the title or the description.
          tz: >-
            The IANA zone in which days begin. With a `filter`, the user's own by default, and otherwise UTC.
          sort: >-
            Up to three keys, each with a minus sign if it descends. Newest first by default. `field` is the custom
            field that `sort_field` names.
      description: >-
        The filters of `GET /tasks` and more, with several sort keys and keyset paging. A walk through the pages
        meets each task that stays unchanged exactly once, whatever else is written meanwhile. An unknown query key
        is refused.
      x-strict-query: true
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Completed'
        - $ref: '#/components/parameters/Search'
        - $ref: '#/components/parameters/Words'
        - $ref: '#/components/parameters/Has'
        - $ref: '#/components/parameters/Lacks'
        - $ref: '#/components/parameters/Ids'
        - $ref: '#/components/parameters/Tag'
        - $ref: '#/components/parameters/TagMode'
        - $ref: '#/components/parameters/NotTag'
        - $ref: '#/components/parameters/PriorityFilter'
        - $ref: '#/components/parameters/ProjectFilter'
        - $ref: '#/components/parameters/ProjectIds'
        - $ref: '#/components/parameters/ProjectArchived'
        - $ref: '#/components/parameters/SectionFilter'
        - $ref: '#/components/parameters/ParentFilter'
        - $ref: '#/components/parameters/AssigneeFilter'
        - $ref: '#/components/parameters/AssigneeIds'
        - $ref: '#/components/parameters/OwnerFilter'
        - $ref: '#/components/parameters/TopLevel'
        - $ref: '#/components/parameters/CreatedFrom'
        - $ref: '#/components/parameters/CreatedBefore'
        - $ref: '#/components/parameters/UpdatedFrom'
        - $ref: '#/components/parameters/UpdatedBefore'
        - $ref: '#/components/parameters/CompletedFrom'
        - $ref: '#/components/parameters/CompletedBefore'
        - $ref: '#/components/parameters/DueFrom'
        - $ref: '#/components/parameters/DueBefore'
        - $ref: '#/components/parameters/Overdue'
        - $ref: '#/components/parameters/FilterExpression'
        - $ref: '#/components/parameters/ViewId'
        - $ref: '#/components/parameters/FilterTimeZone'
        - $ref: '#/components/parameters/Sort'
        - $ref: '#/components/parameters/SortField'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/IncludeTotal'
        - $ref: '#/components/parameters/Expand'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: A page of the matching tasks.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TaskPage' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /my/tasks:
    get:
      operationId: listMyTasks
      tags: [Tasks]
      summary: List tasks from all of the caller's workspaces
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:read
      description: >-
        `GET /v2/tasks` over every task that the caller sees in any workspace, in one order and with one cursor. For
        those assigned to the caller, filter by `assignee_id = me`. An API key keeps to its workspace and projects. A
        `view_id` may name a view of any of the workspaces: the oldest, if several have that id. Being in more than 100
        workspaces is a 422 `too_many_workspaces`. An
        unknown query key is refused.
      x-strict-query: true
      parameters:
        - $ref: '#/components/parameters/Completed'
        - $ref: '#/components/parameters/Search'
        - $ref: '#/components/parameters/Words'
        - $ref: '#/components/parameters/Has'
        - $ref: '#/components/parameters/Lacks'
        - $ref: '#/components/parameters/Ids'
        - $ref: '#/components/parameters/Tag'
        - $ref: '#/components/parameters/TagMode'
        - $ref: '#/components/parameters/NotTag'
        - $ref: '#/components/parameters/PriorityFilter'
        - $ref: '#/components/parameters/ProjectFilter'
        - $ref: '#/components/parameters/ProjectIds'
        - $ref: '#/components/parameters/ProjectArchived'
        - $ref: '#/components/parameters/SectionFilter'
        - $ref: '#/components/parameters/ParentFilter'
        - $ref: '#/components/parameters/AssigneeFilter'
        - $ref: '#/components/parameters/AssigneeIds'
        - $ref: '#/components/parameters/OwnerFilter'
        - $ref: '#/components/parameters/TopLevel'
        - $ref: '#/components/parameters/CreatedFrom'
        - $ref: '#/components/parameters/CreatedBefore'
        - $ref: '#/components/parameters/UpdatedFrom'
        - $ref: '#/components/parameters/UpdatedBefore'
        - $ref: '#/components/parameters/CompletedFrom'
        - $ref: '#/components/parameters/CompletedBefore'
        - $ref: '#/components/parameters/DueFrom'
        - $ref: '#/components/parameters/DueBefore'
        - $ref: '#/components/parameters/Overdue'
        - $ref: '#/components/parameters/FilterExpression'
        - $ref: '#/components/parameters/ViewId'
        - $ref: '#/components/parameters/FilterTimeZone'
        - name: sort
          in: query
          description: >-
            As in `GET /v2/tasks`, but without `position`, because each workspace has a manual order of its own. The
            default is the view's sort, or else `-created_at`.
          schema: { type: array, maxItems: 3, items: { $ref: '#/components/schemas/MyTasksSortKey' } }
        - $ref: '#/components/parameters/SortField'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/IncludeTotal'
        - $ref: '#/components/parameters/Expand'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: A page of the matching tasks.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TaskPage' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/groups:
    get:
      operationId: listTaskGroups
      tags: [Tasks]
      summary: Count and list tasks in groups
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-mcp:
        name: group_tasks
        description: >-
          Counts tasks for each project, section, assignee, priority, tag or due day. With `sum: "estimate_minutes"`
          it adds up the work, which shows the days or people that are overbooked. It lists no tasks.
        omit:
          [search, has, lacks, tag_mode, not_tag, project_ids, project_archived, assignee_ids, owner_id, created_from,
           created_before, updated_from, updated_before, completed_from, completed_before, due_from, due_before,
           view_id, q, ids, tag, priority, section_id, parent_id, assignee_id, top_level, overdue, sort, sort_field,
           limit, cursor, expand]
        arguments:
          filter: >-
            As in find_tasks.
          tz: >-
            As in find_tasks.
      description: >-
        A sidebar's badges or a whole board, as of one moment. It takes the filters and sorts of `GET /v2/tasks`, and
        refuses an unknown query key. An answer that would have more than 10,000 groups, 2,000 tasks, or 16 MiB of
        tasks' text is a 422.
      x-strict-query: true
      x-small-page: 0
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - name: group_by
          in: query
          required: true
          description: >-
            Projects and sections come in their manual order, assignees and tags by name, priorities from the
            highest, and days from the earliest. `due_day` is the day in `tz`. `field` is the custom field that
            `group_field` names, in the order in which it sorts. The group without a key is last.
          schema: { type: string, enum: [project, section, assignee, priority, tag, due_day, field], example: project }
        - name: group_field
          in: query
          description: For `group_by=field`, the key of a select, boolean or date field. The default is the view's.
          schema: { $ref: '#/components/schemas/FieldKey' }
        - name: sum
          in: query
          description: What each group's `sum` adds up. It is `estimate_minutes`, or `fields.KEY` for a number field.
          schema:
            type: string
            maxLength: 47
            pattern: '^(estimate_minutes|fields\.[a-z][a-z0-9_]{0,39})$'
            x-pattern-message: must be estimate_minutes, or fields. and a key
            example: estimate_minutes
        - $ref: '#/components/parameters/Completed'
        - $ref: '#/components/parameters/Search'
        - $ref: '#/components/parameters/Words'
        - $ref: '#/components/parameters/Has'
        - $ref: '#/components/parameters/Lacks'
        - $ref: '#/components/parameters/Ids'
        - $ref: '#/components/parameters/Tag'
        - $ref: '#/components/parameters/TagMode'
        - $ref: '#/components/parameters/NotTag'
        - $ref: '#/components/parameters/PriorityFilter'
        - $ref: '#/components/parameters/ProjectFilter'
        - $ref: '#/components/parameters/ProjectIds'
        - $ref: '#/components/parameters/ProjectArchived'
        - $ref: '#/components/parameters/SectionFilter'
        - $ref: '#/components/parameters/ParentFilter'
        - $ref: '#/components/parameters/AssigneeFilter'
        - $ref: '#/components/parameters/AssigneeIds'
        - $ref: '#/components/parameters/OwnerFilter'
        - $ref: '#/components/parameters/TopLevel'
        - $ref: '#/components/parameters/CreatedFrom'
        - $ref: '#/components/parameters/CreatedBefore'
        - $ref: '#/components/parameters/UpdatedFrom'
        - $ref: '#/components/parameters/UpdatedBefore'
        - $ref: '#/components/parameters/CompletedFrom'
        - $ref: '#/components/parameters/CompletedBefore'
        - $ref: '#/components/parameters/DueFrom'
        - $ref: '#/components/parameters/DueBefore'
        - $ref: '#/components/parameters/Overdue'
        - $ref: '#/components/parameters/FilterExpression'
        - $ref: '#/components/parameters/ViewId'
        - $ref: '#/components/parameters/FilterTimeZone'
        - $ref: '#/components/parameters/Sort'
        - $ref: '#/components/parameters/SortField'
        - name: limit
          in: query
          description: The most tasks that each group brings. With 0, the groups are only counted. A later page also ends at about 8 MiB.
          schema: { type: integer, minimum: 0, maximum: 100, default: 0 }
        - name: cursor
          in: query
          description: >-
            A group's `next_cursor`, with the same `group_by`, filters and sort, and a `limit` of at least 1. The
            answer is the next page of that group alone, and `total` is that group's count.
          schema: { type: string, maxLength: 6000 }
        - $ref: '#/components/parameters/Expand'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The groups.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TaskGroups' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/stats:
    get:
      operationId: getTaskStats
      tags: [Statistics]
      summary: Count tasks
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-mcp:
        name: count_tasks
        description: >-
          Counts tasks without listing them: in all, completed, pending, overdue and more. `filter` narrows all the
          counts.
        omit: [view_id]
        arguments:
          filter: >-
            As in find_tasks.
          tz: >-
            As in find_tasks.
      description: >-
        Counts all tasks that the caller sees, unless a filter narrows them. Today and this week are those of `tz`. Weeks start on
        Monday.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/ProjectFilter'
        - $ref: '#/components/parameters/AssigneeFilter'
        - $ref: '#/components/parameters/FilterExpression'
        - $ref: '#/components/parameters/ViewId'
        - $ref: '#/components/parameters/FilterTimeZone'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The figures.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TaskStats' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/stats/daily:
    get:
      operationId: getDailyTaskStats
      tags: [Statistics]
      summary: Count tasks by day
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: How many of the present tasks were created, and completed, on each of up to 366 days. Filters narrow the tasks.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - name: from
          in: query
          description: The first day. By default, the range is 30 days long.
          schema: { $ref: '#/components/schemas/Day' }
        - name: to
          in: query
          description: The last day, included. Today by default.
          schema: { $ref: '#/components/schemas/Day' }
        - $ref: '#/components/parameters/ProjectFilter'
        - $ref: '#/components/parameters/AssigneeFilter'
        - $ref: '#/components/parameters/FilterExpression'
        - $ref: '#/components/parameters/ViewId'
        - $ref: '#/components/parameters/FilterTimeZone'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: Every day of the range, in order.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/DailyTaskStats' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/parse:
    get:
      operationId: parseTask
      tags: [QuickAdd]
      summary: Read a task from a line of text
      x-strict-query: true
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: >-
        Writes nothing. The text may have a day or a time, a repeat in English, `+project`, `#tag`, `@assignee`, and
        `p1` (urgent) to `p4` (low). A name with spaces takes double quotes, as in `+"Big move"`. Other text in double
        quotes stays in the title, and so does a project or a person that the caller does not see, and whatever may
        not be a date.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - name: text
          in: query
          required: true
          description: What was typed.
          example: Call the printer tomorrow 3pm p1
          schema: { $ref: '#/components/schemas/TaskTitle' }
        - name: tz
          in: query
          description: The IANA time zone of the text's days and times. By default the caller's own `tz`, or UTC.
          schema: { type: string, maxLength: 64, x-format: time-zone, example: Europe/Lisbon }
        - name: lang
          in: query
          description: The language of the days and times. A region, as in `en-GB`, is accepted and changes nothing.
          schema:
            type: string
            maxLength: 35
            pattern: '^(ar|de|en|es|fi|fr|id|it|ja|nl|pt|ru|sv|uk|vi|zh)(-[A-Za-z0-9]{2,8}){0,3}$'
            x-pattern-message: must be ar, de, en, es, fi, fr, id, it, ja, nl, pt, ru, sv, uk, vi or zh
            default: en
            example: en
        - name: now
          in: query
          description: The instant from which "tomorrow" counts. The present by default.
          schema: { $ref: '#/components/schemas/Instant' }
      responses:
        '200':
          description: The task, and where the text says each of its fields.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ParsedText' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/bulk-create:
    post:
      operationId: bulkCreateTasks
      tags: [Bulk]
      summary: Create many tasks
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-mcp:
        name: add_tasks
        description: >-
          Creates one or more tasks, all or none. Only `title` is needed. Give a due as `due_date` for a day, or as
          `due_at` for a time with its offset, as in 2027-03-05T14:30:00+01:00. A `recurrence` needs a due. Projects,
          sections and people are named by their ids, and tags by their names.
        omit: [after_id, before_id, completed_at]
      x-audit: { action: task.bulk_create, bodies: true }
      description: >-
        They go last, and are returned, in the order given, so `after_id` or `before_id` is a 422. A `parent_id` may be
        the `id` of any other task among them.
      x-location: /tasks
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/BulkCreate' }
      responses:
        '201':
          description: The new tasks.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BulkCreated' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/bulk-update:
    post:
      operationId: bulkUpdateTasks
      tags: [Bulk]
      summary: Change many tasks
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: task.bulk_update, bodies: true }
      description: >-
        Applies `changes` to each task as a PATCH of the same media type would, then adds tags, then removes tags.
        `changes` holds only fields: `expected`, `add_tags` or `remove_tags` in it is a 422.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/BulkUpdate' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/BulkMergePatch' }
      responses:
        '200':
          description: How many tasks were named, whether or not they needed changing.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BulkUpdated' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/bulk-delete:
    post:
      operationId: bulkDeleteTasks
      tags: [Bulk]
      summary: Delete many tasks
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: task.bulk_delete, bodies: true }
      description: Under the same rules as deleting one.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/BulkDelete' }
      responses:
        '200':
          description: How many tasks were named. Subtasks that went with them are not counted.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BulkDeleted' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/import:
    post:
      operationId: importTasks
      tags: [Transfer]
      summary: Import a file
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: task.import, bodies: true }
      description: >-
        Reads tables, JSON, lists, iCalendar and other tools' exports, also from a ZIP archive, and tells them apart
        by content. `format` lists them. It is all or nothing: a 422 names the rows and columns at fault, with `loc` as
        `["body", row, column]`, or the parameter that would settle an ambiguous file. A row whose UUID this
        workspace already holds is skipped. Only projects that the caller may write to are matched, and a private one
        never matches one that is not. Guests cannot import. The operator sets the size limit, 1,024 MiB by default.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/ImportFormat'
        - $ref: '#/components/parameters/ImportProject'
        - $ref: '#/components/parameters/ColumnChoices'
        - $ref: '#/components/parameters/DryRun'
        - $ref: '#/components/parameters/TimeZone'
        - $ref: '#/components/parameters/DateOrder'
        - $ref: '#/components/parameters/Encoding'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        description: The file itself under any media type, or a form with one file.
        content:
          multipart/form-data:
            schema: { $ref: '#/components/schemas/ImportForm' }
          application/octet-stream:
            schema: { type: string, format: binary }
          '*/*':
            schema: { type: string, format: binary }
      responses:
        '200':
          description: What was imported, or would be.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ImportReport' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/export:
    get:
      operationId: exportTasks
      tags: [Transfer]
      summary: Export tasks
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-audit: { action: task.export }
      description: >-
        Streams every task that the filters match, as of one moment, in a form that the import reads back. JSON
        Lines and iCalendar also carry comments. A failure midway breaks the connection, so a complete download is whole.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/ExportFormat'
        - $ref: '#/components/parameters/Completed'
        - $ref: '#/components/parameters/Search'
        - $ref: '#/components/parameters/Words'
        - $ref: '#/components/parameters/Has'
        - $ref: '#/components/parameters/Lacks'
        - $ref: '#/components/parameters/Ids'
        - $ref: '#/components/parameters/Tag'
        - $ref: '#/components/parameters/TagMode'
        - $ref: '#/components/parameters/NotTag'
        - $ref: '#/components/parameters/PriorityFilter'
        - $ref: '#/components/parameters/ProjectFilter'
        - $ref: '#/components/parameters/ProjectIds'
        - $ref: '#/components/parameters/ProjectArchived'
        - $ref: '#/components/parameters/SectionFilter'
        - $ref: '#/components/parameters/ParentFilter'
        - $ref: '#/components/parameters/AssigneeFilter'
        - $ref: '#/components/parameters/AssigneeIds'
        - $ref: '#/components/parameters/OwnerFilter'
        - $ref: '#/components/parameters/TopLevel'
        - $ref: '#/components/parameters/CreatedFrom'
        - $ref: '#/components/parameters/CreatedBefore'
        - $ref: '#/components/parameters/UpdatedFrom'
        - $ref: '#/components/parameters/UpdatedBefore'
        - $ref: '#/components/parameters/CompletedFrom'
        - $ref: '#/components/parameters/CompletedBefore'
        - $ref: '#/components/parameters/DueFrom'
        - $ref: '#/components/parameters/DueBefore'
        - $ref: '#/components/parameters/Overdue'
        - $ref: '#/components/parameters/FilterExpression'
        - $ref: '#/components/parameters/ViewId'
        - $ref: '#/components/parameters/FilterTimeZone'
        - name: sort
          in: query
          description: As in `GET /v2/tasks`. Without it or a view's, the tasks are in the order of their ids.
          schema: { type: array, maxItems: 3, items: { $ref: '#/components/schemas/SortKey' } }
        - $ref: '#/components/parameters/SortField'
      responses:
        '200':
          description: The file.
          headers:
            Content-Disposition: { $ref: '#/components/headers/ContentDisposition' }
          content:
            text/csv:
              schema: { type: string, format: binary }
            application/x-ndjson:
              schema: { type: string, format: binary }
            text/calendar:
              schema: { type: string, format: binary }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}:
    get:
      operationId: getTask
      tags: [Tasks]
      summary: Get a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-mcp:
        name: get_task
        description: >-
          Gets one task by its id. Its comments are in list_comments, and its subtasks in find_tasks with `parent_id`.
      description: >-
        A task that the caller may not see is a 404, like one that does not exist. The ETag does not cover what
        `expand` embeds, so with that this never answers 304.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Expand'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The task.
          headers:
            ETag: { $ref: '#/components/headers/TaskETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Task' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    put:
      operationId: replaceTask
      tags: [Tasks]
      summary: Replace a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: task.update }
      description: >-
        An omitted field returns to its default, except `section_id`, `recurrence`, `reminders` and any that later
        versions add, which are kept. Read-only fields and `completed_at` are accepted and ignored, so a task can
        be fetched, edited and sent back. A section that is not in `project_id` is dropped, and so is the
        recurrence of a task that is not due.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TaskReplace' }
      responses:
        '200':
          description: The task as it now is.
          headers:
            ETag: { $ref: '#/components/headers/TaskETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Task' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateTask
      tags: [Tasks]
      summary: Change some fields of a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-mcp:
        name: update_task
        description: >-
          Changes only the fields that you name, and null clears one. `completed: true` completes a task, and if it
          repeats, creates the next one, which the answer's `next_id` names. To clear a due, send null for both
          `due_date` and `due_at`, which also ends a repeat. A `due_date` makes a timed task last all day, and then its
          `before_minutes` reminders do not fire. A new due moves only this occurrence of a repeat. To move the whole
          series, also send `recurrence` with its `rule`, `from` and `tz` but no `start` or `scheduled`, and change the
          rule if it names the old days. `add_tags` and `remove_tags` keep the other tags. `tags`, `recurrence`,
          `reminders`, `blocked_by` and `metadata` are replaced whole, so read the task first.
        omit: [expected, completed_at]
        arguments:
          cascade: >-
            Whether all its subtasks also get the `completed`, `project_id` and `section_id` that you name.
          fields: >-
            Values by the keys of list_fields. A select takes an option's key, null removes a value, and other keys stay.
          metadata: >-
            Strings for a client's own use.
      x-audit: { action: task.update }
      description: >-
        Changes only the named fields, and `null` clears one. A request that changes nothing leaves `version`
        and `updated_at` as they were. `application/json` replaces `metadata` and `recurrence` whole, while
        `application/merge-patch+json` merges them key by key. `add_tags` and then `remove_tags` apply after `tags`.
        With `expected`, the request is a 409 `field_conflict` where it would overwrite someone else's change.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - name: cascade
          in: query
          description: >-
            Whether to give all the task's subtasks, at any depth, the `completed`, `project_id` and `section_id`
            that the body names. Those that it completes also get its `completed_at`. If the task was completed
            already, the successors of its recurring subtasks stay pending, so that a retry skips no occurrence.
            A recurring subtask that moves to its parent's next task stays pending too.
          schema: { type: boolean, default: false }
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TaskChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/TaskMergePatch' }
      responses:
        '200':
          description: The task as it now is.
          headers:
            ETag: { $ref: '#/components/headers/TaskETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Task' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteTask
      tags: [Tasks]
      summary: Delete a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-mcp:
        name: delete_task
        description: >-
          Moves a task to the trash, with its subtasks and comments. restore_task undoes that. To mark a task as done,
          use update_task instead.
        omit: [permanent]
      x-audit: { action: task.delete, bodies: true }
      description: >-
        It goes to the trash, with its subtasks, comments and files. Unless the caller is an admin, all those tasks must be
        their own. A subtask that the caller may not change, or cannot see, makes it a 403.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - name: permanent
          in: query
          description: Whether to skip the trash.
          schema: { type: boolean, default: false }
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The task is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/move:
    post:
      operationId: moveTask
      tags: [Tasks]
      summary: Move a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: task.move }
      description: >-
        One drag and drop. The task goes directly after or before another in the workspace's manual order. If the
        move names a project or a section, all subtasks go there too. Only rarely do some neighbours get new
        positions as well, in the same order.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TaskMove' }
      responses:
        '200':
          description: The task as it now is.
          headers:
            ETag: { $ref: '#/components/headers/TaskETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Task' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/comments:
    get:
      operationId: listComments
      tags: [Comments]
      summary: List a task's comments
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-mcp:
        name: list_comments
        description: >-
          Lists the comments on the task with this `id`, oldest first.
      description: Oldest first.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of comments.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CommentPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createComment
      tags: [Comments]
      summary: Comment on a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: comments:write
      x-mcp:
        name: add_comment
        description: >-
          Adds a comment to the task with this `id`. Writing @username notifies that person.
      x-audit: { action: comment.create }
      description: The caller is its author.
      x-location: /tasks/{task_id}/comments/{id}
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CommentCreate' }
      responses:
        '201':
          description: The new comment.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Comment' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/comments/{comment_id}:
    get:
      operationId: getComment
      tags: [Comments]
      summary: Get a comment
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: A comment on another task is a 404. The ETag does not cover `author`, so this never answers 304.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/CommentId'
        - $ref: '#/components/parameters/WorkspaceId'
      responses:
        '200':
          description: The comment.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Comment' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateComment
      tags: [Comments]
      summary: Edit a comment
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: comments:write
      x-audit: { action: comment.update }
      description: For its author alone.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/CommentId'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CommentChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/CommentChanges' }
      responses:
        '200':
          description: The comment as it now is.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Comment' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteComment
      tags: [Comments]
      summary: Delete a comment
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: comments:write
      x-audit: { action: comment.delete }
      description: For its author, and for admins. Its files stay on the task, without a `comment_id`.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/CommentId'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The comment is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/attachments:
    get:
      operationId: listAttachments
      tags: [Attachments]
      summary: List a task's files
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: Oldest first.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of attachments.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AttachmentPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createAttachment
      tags: [Attachments]
      summary: Attach a file to a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: comments:write
      x-audit: { action: attachment.create }
      description: >-
        Send the file as the body, with its own media type, or as the one part of a `multipart/form-data` form. It is
        stored whole or not at all. By default, a file over 100 MiB is a 413, and one that would take the workspace's
        files past 10 GiB is a 409 `storage_full`. Files in the trash count.
      x-location: /tasks/{task_id}/attachments/{id}
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
        - name: name
          in: query
          description: The file's name. It is required, unless the form gives one.
          schema: { $ref: '#/components/schemas/FileName' }
        - name: comment_id
          in: query
          description: A comment on this task, to which the file belongs.
          schema: { type: string, format: uuid, maxLength: 36 }
        - name: attachment_id
          in: query
          description: The new attachment's `id`.
          schema: { $ref: '#/components/schemas/NewId' }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { $ref: '#/components/schemas/AttachmentForm' }
          application/octet-stream:
            schema: { type: string, format: binary }
          '*/*':
            schema: { type: string, format: binary }
      responses:
        '201':
          description: The new attachment.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Attachment' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/attachments/{attachment_id}:
    get:
      operationId: getAttachment
      tags: [Attachments]
      summary: Get a file's name, type and size
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: An attachment of another task is a 404.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/AttachmentId'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The attachment.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Attachment' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteAttachment
      tags: [Attachments]
      summary: Delete a file
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: comments:write
      x-audit: { action: attachment.delete }
      description: For its uploader, and for admins. It does not go to the trash.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/AttachmentId'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The file is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/attachments/{attachment_id}/content:
    get:
      operationId: downloadAttachment
      tags: [Attachments]
      summary: Download a file
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: >-
        A PNG, JPEG, GIF or WebP image is sent as that, to be shown inline. Any other file is sent as
        `application/octet-stream`, to be saved. A failure midway breaks the connection.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/AttachmentId'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Range'
        - $ref: '#/components/parameters/IfRange'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': { $ref: '#/components/responses/File' }
        '206': { $ref: '#/components/responses/FilePart' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '410': { $ref: '#/components/responses/FileMissing' }
        '416': { $ref: '#/components/responses/RangeNotSatisfiable' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/attachments/{attachment_id}/link:
    get:
      operationId: getAttachmentLink
      tags: [Attachments]
      summary: Get a short-lived link to a file
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: >-
        For an `<img>` or a download in a browser, which send no token. Whoever has the link can read the file for 10
        minutes, and only while the caller's sign-in or API key could. Each call gives another link.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/AttachmentId'
        - $ref: '#/components/parameters/WorkspaceId'
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AttachmentLink' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /files/{token}:
    get:
      operationId: downloadLinkedFile
      tags: [Attachments]
      summary: Download a file by its link
      security: []
      description: Answers as the attachment's `content` does. A link that has ended is a 404.
      parameters:
        - name: token
          in: path
          required: true
          description: The secret at the end of a link's `path`.
          schema: { type: string, maxLength: 200, pattern: '^[A-Za-z0-9_-]+$', example: twf_example }
        - $ref: '#/components/parameters/Range'
        - $ref: '#/components/parameters/IfRange'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200': { $ref: '#/components/responses/File' }
        '206': { $ref: '#/components/responses/FilePart' }
        '304': { $ref: '#/components/responses/NotModified' }
        '404': { $ref: '#/components/responses/NotFound' }
        '410': { $ref: '#/components/responses/FileMissing' }
        '416': { $ref: '#/components/responses/RangeNotSatisfiable' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/watchers:
    get:
      operationId: listWatchers
      tags: [Watchers]
      summary: List a task's watchers
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: In the order of their ids. A guest gets only the people whom they are shown elsewhere.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of watchers.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WatcherPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/watchers/{user_id}:
    put:
      operationId: addWatcher
      tags: [Watchers]
      summary: Watch a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:watch
      x-audit: { action: watcher.add }
      description: >-
        For oneself, or by someone who may edit the task for another. A user who cannot see the task is a 422.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '200':
          description: The watcher.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Watcher' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: removeWatcher
      tags: [Watchers]
      summary: Stop watching a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:watch
      x-audit: { action: watcher.remove }
      description: >-
        For oneself, or by someone who may edit the task for another. An owner or assignee can stop too. It succeeds
        also for someone who was not watching.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The user does not watch the task.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/history:
    get:
      operationId: listTaskHistory
      tags: [History]
      summary: List a task's history
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: Newest first. A deleted task is a 404, and its entries stay in the workspace's history.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of entries.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HistoryEntryPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /history:
    get:
      operationId: listHistory
      tags: [History]
      summary: List the workspace's history
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: Newest first.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - name: actor_id
          in: query
          description: Only what this user did.
          schema: { type: string, format: uuid, maxLength: 36 }
        - name: action
          in: query
          description: Only the entries with this action.
          schema: { $ref: '#/components/schemas/HistoryAction' }
        - name: project_id
          in: query
          description: >-
            Only the entries whose task was in this project once the change was made. An entry that release 1.1 wrote
            may go by the project that its task is in now.
          schema: { type: string, format: uuid, maxLength: 36 }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of entries.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HistoryEntryPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /recurrence/preview:
    get:
      operationId: previewRecurrence
      tags: [Recurrence]
      summary: List a rule's first occurrences
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: >-
        The days or times that a task with this rule would be due, from `start` on. `start` is among them only if
        the rule matches it. With `due`, they are instead the dues of the tasks that would follow one that is due then,
        if it were completed now and each later one on time. That list is empty if the series ends with it.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - name: rule
          in: query
          required: true
          description: The rule, as a task's recurrence would have it.
          schema: { $ref: '#/components/schemas/RecurrenceRule' }
        - name: start
          in: query
          description: Where the series is anchored. By default `due`, or else today in `tz`.
          schema: { $ref: '#/components/schemas/DayOrWallClock' }
        - name: due
          in: query
          description: The present task's due, in `tz`.
          schema: { $ref: '#/components/schemas/DayOrWallClock' }
        - name: scheduled
          in: query
          description: With `due`, the present task's place in the series, as its recurrence would have it.
          schema: { $ref: '#/components/schemas/DayOrWallClock' }
        - name: from
          in: query
          description: With `due`, what the series counts from, as a task's recurrence would have it.
          schema: { $ref: '#/components/schemas/RecurrenceFrom' }
        - name: tz
          in: query
          description: The zone, as a task's recurrence would have it.
          schema: { $ref: '#/components/schemas/RecurrenceZone' }
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: The occurrences, in order.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Occurrences' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /trash:
    get:
      operationId: listTrash
      tags: [Trash]
      summary: List the trash
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      description: Newest first. An admin sees all of it, and a member the tasks that they could have deleted.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of deleted tasks.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TrashPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /trash/{id}:
    delete:
      operationId: eraseTrashedTask
      tags: [Trash]
      summary: Erase a deleted task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: task.erase }
      description: Its subtasks, comments and files go with it, for good.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The task is erased.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /trash/{id}/restore:
    post:
      operationId: restoreTask
      tags: [Trash]
      summary: Restore a deleted task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-mcp:
        name: restore_task
        description: >-
          Brings a deleted task back from the trash, by the task's id.
      x-audit: { action: task.restore }
      description: >-
        It comes back under its own id and a higher version, with its subtasks, comments and files. A project, section,
        parent or assignee that has gone becomes null, and so does a parent that now lies too deep. A tag that has
        gone is left out.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '200':
          description: The task as it now is.
          headers:
            ETag: { $ref: '#/components/headers/TaskETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Task' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tags:
    get:
      operationId: listTags
      tags: [Tags]
      summary: List tags
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: Sorted by name.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of tags.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TagPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createTag
      tags: [Tags]
      summary: Create a tag
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: tag.create }
      description: Naming a new tag on a task creates it too.
      x-location: /tags/{id}
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TagCreate' }
      responses:
        '201':
          description: The new tag.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Tag' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tags/{id}:
    get:
      operationId: getTag
      tags: [Tags]
      summary: Get a tag
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: With the number of tasks that have it. The ETag does not cover that, so this never answers 304.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
      responses:
        '200':
          description: The tag.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Tag' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateTag
      tags: [Tags]
      summary: Rename or recolour a tag
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: tag.update }
      description: A new name raises the `version` of each task that has the tag.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TagChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/TagChanges' }
      responses:
        '200':
          description: The tag as it now is.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Tag' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteTag
      tags: [Tags]
      summary: Delete a tag
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:administer
      x-audit: { action: tag.delete }
      description: For admins. Its tasks stay, without it.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The tag is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /projects:
    get:
      operationId: listProjects
      tags: [Projects]
      summary: List projects
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-mcp:
        name: list_projects
        description: >-
          Lists the projects, with the ids that tasks name them by.
      description: Oldest first, or in the manual order.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Archived'
        - name: sort
          in: query
          description: '`position` is the manual order.'
          schema: { type: string, enum: [created_at, position], default: created_at }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/ProjectExpand'
      responses:
        '200':
          description: A page of projects.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ProjectPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createProject
      tags: [Projects]
      summary: Create a project
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: project.create }
      description: Names need not be unique. The caller becomes its first manager.
      x-location: /projects/{id}
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ProjectCreate' }
      responses:
        '201':
          description: The new project.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Project' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /projects/{id}:
    get:
      operationId: getProject
      tags: [Projects]
      summary: Get a project
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: Its tasks are listed with the `project_id` filter. With `expand`, the answer is never a 304.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/ProjectExpand'
      responses:
        '200':
          description: The project.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Project' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateProject
      tags: [Projects]
      summary: Change some fields of a project
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: project.update }
      description: >-
        Archiving leaves the project's tasks as they are. The `project_archived` filter tells them apart. Only a manager
        or admin changes `private`. Making a project private brings in its tasks' subtasks that have no project, detaches
        its subtasks from parents elsewhere, and unassigns those who no longer see it.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ProjectChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/ProjectChanges' }
      responses:
        '200':
          description: The project as it now is.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Project' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteProject
      tags: [Projects]
      summary: Delete a project
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:administer
      x-audit: { action: project.delete }
      description: >-
        For admins. Its sections go with it. Its tasks stay, in no project. Since that would show them to everyone, a
        private project that has tasks, in the trash too, is a 409 `project_not_empty`, unless `tasks` is `erase`.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
        - name: tasks
          in: query
          description: >-
            `erase` deletes its tasks for good, also from the trash. Their subtasks in other projects become top-level.
          schema: { type: string, enum: [keep, erase] }
      responses:
        '204':
          description: The project is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /projects/{id}/move:
    post:
      operationId: moveProject
      tags: [Projects]
      summary: Move a project
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: project.move }
      description: Puts it directly after or before another project in the manual order.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Placement' }
      responses:
        '200':
          description: The project as it now is.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Project' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /projects/{id}/members:
    get:
      operationId: listProjectMembers
      tags: [Projects]
      summary: List a project's members
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-strict-query: true
      description: Those who have a role in it. Others may see it through their role in the workspace. Refuses an unknown query key.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of the project's members.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ProjectMemberPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /projects/{id}/members/{user_id}:
    put:
      operationId: setProjectMember
      tags: [Projects]
      summary: Give someone a role in a project
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: project:share
      x-strict-query: true
      x-audit: { action: project_member.set, bodies: true }
      description: >-
        For its managers and admins, signed in and not with a key. The user must be a member of the workspace. Refuses
        an unknown query key.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ProjectMemberInput' }
      responses:
        '200':
          description: The project's member as they now are.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ProjectMember' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: removeProjectMember
      tags: [Projects]
      summary: Remove someone from a project, or leave it
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: project:share
      x-strict-query: true
      x-audit: { action: project_member.remove }
      description: >-
        Anyone who is signed in may leave, and managers and admins may remove others. Someone who then no longer sees
        the project is unassigned from its tasks. Refuses an unknown query key.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The role has ended.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /sections:
    get:
      operationId: listSections
      tags: [Sections]
      summary: List sections
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-mcp:
        name: list_sections
        description: >-
          Lists the sections of projects, which a board shows as its columns.
      description: In the manual order.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - name: project_id
          in: query
          description: Only the sections of this project.
          schema: { type: string, format: uuid, maxLength: 36 }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of sections.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SectionPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createSection
      tags: [Sections]
      summary: Create a section
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: section.create }
      description: It goes last, and stays in its project for good. Names need not be unique.
      x-location: /sections/{id}
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/SectionCreate' }
      responses:
        '201':
          description: The new section.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Section' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /sections/{id}:
    get:
      operationId: getSection
      tags: [Sections]
      summary: Get a section
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: Its tasks are listed with the `section_id` filter of `GET /v2/tasks`.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The section.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Section' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateSection
      tags: [Sections]
      summary: Rename a section
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: section.update }
      description: Its tasks do not change.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/SectionChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/SectionChanges' }
      responses:
        '200':
          description: The section as it now is.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Section' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteSection
      tags: [Sections]
      summary: Delete a section
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:administer
      x-audit: { action: section.delete }
      description: For admins. Its tasks stay in the project, in no section.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The section is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /sections/{id}/move:
    post:
      operationId: moveSection
      tags: [Sections]
      summary: Move a section
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: section.move }
      description: Puts it directly after or before another section of the same project.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Placement' }
      responses:
        '200':
          description: The section as it now is.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Section' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /fields:
    get:
      operationId: listFields
      tags: [Fields]
      summary: List custom fields
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      x-mcp:
        name: list_fields
        description: >-
          Lists the workspace's custom fields, with their types and options. A task has its values in `fields`, by
          key.
      description: Oldest first.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of fields.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/FieldPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createField
      tags: [Fields]
      summary: Define a custom field
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:administer
      x-audit: { action: field.create }
      description: For admins. A key that is taken is a 409 `field_exists`, and a 51st field a 409 `too_many_fields`.
      x-location: /fields/{id}
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/FieldCreate' }
      responses:
        '201':
          description: The new field.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Field' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /fields/{id}:
    get:
      operationId: getField
      tags: [Fields]
      summary: Get a custom field
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: With its options.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The field.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Field' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateField
      tags: [Fields]
      summary: Rename a custom field, or change its options
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:administer
      x-audit: { action: field.update }
      description: For admins. Removing an option raises the `version` of each task that had it.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/FieldChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/FieldChanges' }
      responses:
        '200':
          description: The field as it now is.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Field' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteField
      tags: [Fields]
      summary: Delete a custom field
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:administer
      x-audit: { action: field.delete }
      description: For admins. Its values are cleared from every task, also in the trash.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The field is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /projects/{id}/duplicate:
    post:
      operationId: duplicateProject
      tags: [Templates]
      summary: Duplicate a project
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: project.duplicate }
      description: >-
        For members. The copy has all of the sections and tasks, is private if the original is, and is not archived. Its only
        member is the caller.
      x-location: /projects/{id}
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ProjectDuplicate' }
      responses:
        '201':
          description: The copy.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Project' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /tasks/{id}/duplicate:
    post:
      operationId: duplicateTask
      tags: [Templates]
      summary: Duplicate a task
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:write
      x-audit: { action: task.duplicate }
      description: The copy lies directly after the original, in the same project and section, and under the same parent.
      x-location: /tasks/{id}
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TaskDuplicate' }
      responses:
        '201':
          description: The copy.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Task' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /views:
    get:
      operationId: listViews
      tags: [Views]
      summary: List views
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: The caller's own and the shared ones, oldest first.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - name: expand
          in: query
          description: What to add to each view, under the same name.
          schema: { type: array, maxItems: 10, items: { type: string, enum: [count] } }
        - $ref: '#/components/parameters/FilterTimeZone'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of views.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ViewPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createView
      tags: [Views]
      summary: Save a view
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: views:write
      x-audit: { action: view.create }
      description: A person's 201st in a workspace is a 409 `too_many_views`. Names need not be unique.
      x-location: /views/{id}
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ViewCreate' }
      responses:
        '201':
          description: The new view.
          headers:
            Location: { $ref: '#/components/headers/Location' }
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/View' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /views/{id}:
    get:
      operationId: getView
      tags: [Views]
      summary: Get a view
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: Its tasks are listed with the `view_id` of `GET /v2/tasks`.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The view.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/View' }
        '304': { $ref: '#/components/responses/NotModified' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateView
      tags: [Views]
      summary: Change a view
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: views:write
      x-audit: { action: view.update }
      description: >-
        Only a merge patch changes part of `metadata`. A view that stops being shared is left to its owner alone, so one
        whose owner is gone stays shared.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ViewChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/ViewMergePatch' }
      responses:
        '200':
          description: The view as it now is.
          headers:
            ETag: { $ref: '#/components/headers/VersionETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/View' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteView
      tags: [Views]
      summary: Delete a view
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: views:write
      x-audit: { action: view.delete }
      description: Its calendars end with it. No task changes.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IfMatch'
        - $ref: '#/components/parameters/IfNoneMatch'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The view is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/PreconditionFailed' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /views/{id}/calendar:
    post:
      operationId: createViewCalendar
      tags: [Calendars]
      summary: Get an address at which a calendar app can follow a view
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: calendars:manage
      x-audit: { action: view.calendar_create }
      description: It needs a sign-in, and replaces the caller's earlier address for this view. The path is shown only now.
      x-location: /views/{view_id}
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
      responses:
        '201':
          description: The new address.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ViewCalendar' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteViewCalendar
      tags: [Calendars]
      summary: End the caller's calendar of a view
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: calendars:manage
      x-audit: { action: view.calendar_delete }
      description: It needs a sign-in. Other people's calendars of the view go on.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
      responses:
        '204':
          description: The caller has no calendar of this view now.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /calendars/{token}:
    get:
      operationId: getCalendar
      tags: [Calendars]
      summary: Read a view's calendar
      security: []
      description: >-
        The view's pending tasks that have a due, each as one `VEVENT`: all day for a `due_date`, and at its instant for a
        `due_at`. They are those that the address's owner sees now, and the filter is read in their profile's zone.
      parameters:
        - name: token
          in: path
          required: true
          description: The secret at the end of a calendar's `path`.
          schema: { type: string, maxLength: 200, pattern: '^[A-Za-z0-9_-]+$', example: twc_example }
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: An iCalendar file.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            text/calendar:
              schema: { type: string, format: binary }
        '304': { $ref: '#/components/responses/NotModified' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /changes:
    get:
      operationId: listChanges
      tags: [Sync]
      summary: Read the change feed
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: >-
        Lists each object that has changed or been deleted since a token, once, in its present state. Without
        `since` it starts from nothing and lists all there is. An entry may refer to an object that a later entry
        brings. A task that moves out of the caller's sight is a deletion, as are its comments and files, and one that
        moves in arrives with them. A guest, or a key that is limited to projects, gets no tags and no members here.
        `since=now` gives only a token: take it before you fetch from the lists, and the feed has all that they missed.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Since'
        - name: limit
          in: query
          description: The most entries to return. A page also ends at about 8 MiB.
          schema: { type: integer, minimum: 1, maximum: 1000, default: 500 }
      responses:
        '200':
          description: The next changes.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ChangePage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '410': { $ref: '#/components/responses/Gone' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /events:
    get:
      operationId: streamEvents
      tags: [Sync]
      summary: Follow changes as server-sent events
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tasks:read
      description: >-
        Each event's `data` is a `Change` as JSON, and its `id` is the token to resume from. The stream starts from
        `Last-Event-ID`, else `since`, else now, and opens with a block that has only that `id`. A comment comes
        after 15 quiet seconds. It ends when the token or the membership does, when the caller gains or loses sight of
        an existing project, and when the service stops.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Since'
        - $ref: '#/components/parameters/LastEventId'
        - name: reminders
          in: query
          description: Also sends a change of the type `reminder` whenever one fires, for any task that the caller sees.
          schema: { type: boolean, default: false }
        - name: caught_up
          in: query
          description: >-
            Also sends an event named `caught_up`, with an `id` and the data `{}`, when the stream has sent all there is:
            once at first, and again after each later run of changes. A copy is consistent at that point.
          schema: { type: boolean, default: false }
      responses:
        '200':
          description: The stream.
          content:
            text/event-stream:
              schema: { type: string }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '410': { $ref: '#/components/responses/Gone' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /notifications:
    get:
      operationId: listNotifications
      tags: [Notifications]
      summary: List the caller's notifications
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:read
      description: >-
        Newest first, from all the caller's workspaces. A snoozed one is left out, and returns as the newest.
      parameters:
        - name: unread
          in: query
          description: Only the unread ones if true, and only the read ones if false.
          schema: { type: boolean }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of notifications.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/NotificationPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /notifications/read:
    post:
      operationId: markNotificationsRead
      tags: [Notifications]
      summary: Mark notifications as read
      description: Those that are snoozed stay unread, and unknown `ids` are ignored.
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: notifications:write
      x-audit: { action: notification.read }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NotificationsToRead' }
      responses:
        '204':
          description: They are read.
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /notifications/{id}/snooze:
    post:
      operationId: snoozeNotification
      tags: [Notifications]
      summary: Hide a notification until later
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: notifications:write
      x-audit: { action: notification.snooze }
      description: It then returns as unread, and is streamed, pushed and mailed like a new one.
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Snooze' }
      responses:
        '204':
          description: It is hidden.
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /notifications/events:
    get:
      operationId: streamNotifications
      tags: [Notifications]
      summary: Follow notifications as server-sent events
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:read
      description: >-
        Each event's `data` is a `Notification` as JSON, and its `id` is the token to resume from. The stream starts
        from `Last-Event-ID`, or else now, and opens with a block that has only that `id`. A comment comes after 15
        quiet seconds. It ends when the token does, and when the service stops.
      parameters:
        - $ref: '#/components/parameters/LastEventId'
      responses:
        '200':
          description: The stream.
          content:
            text/event-stream:
              schema: { type: string }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /notifications/settings:
    get:
      operationId: getNotificationSettings
      tags: [Notifications]
      summary: Get the types that are mailed and pushed
      description: They hold for all of your workspaces. The inbox gets every type.
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      responses:
        '200':
          description: The settings.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/NotificationSettings' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateNotificationSettings
      tags: [Notifications]
      summary: Choose the types that are mailed and pushed
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: account:manage
      x-audit: { action: notification.configure }
      description: A list that is given replaces the earlier one. The inbox always gets every type.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NotificationSettingsChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/NotificationSettingsChanges' }
      responses:
        '200':
          description: The settings as they now are.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/NotificationSettings' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /unsubscribe/{token}:
    get:
      operationId: getUnsubscribePage
      tags: [Notifications]
      summary: Get the page behind a mail's unsubscribe link
      security: []
      description: It changes nothing, since programs that scan mail follow links. Its button sends the POST.
      parameters:
        - name: token
          in: path
          required: true
          description: The secret at the end of a mail's unsubscribe link.
          schema: { type: string, maxLength: 200, pattern: '^[A-Za-z0-9_-]+$', example: twu_example }
      responses:
        '200':
          description: The page.
          content:
            text/html:
              schema: { type: string }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: unsubscribe
      tags: [Notifications]
      summary: Unsubscribe from notifications by mail
      security: []
      x-audit: { action: notification.unsubscribe }
      description: >-
        The one-click unsubscribe of RFC 8058. It takes every type but `reminder` out of the settings' `mail`. Any body
        is ignored. A link works for 90 days.
      parameters:
        - name: token
          in: path
          required: true
          description: The secret at the end of a mail's unsubscribe link.
          schema: { type: string, maxLength: 200, pattern: '^[A-Za-z0-9_-]+$', example: twu_example }
      responses:
        '200':
          description: A page that says so.
          content:
            text/html:
              schema: { type: string }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /push-subscriptions/key:
    get:
      operationId: getPushKey
      tags: [Push]
      summary: Get the key to subscribe with
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: The service makes it once, and keeps it.
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PushKey' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /push-subscriptions:
    get:
      operationId: listPushSubscriptions
      tags: [Push]
      summary: List the caller's push subscriptions
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: Oldest first, of all their sign-ins.
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of subscriptions.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PushSubscriptionPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createPushSubscription
      tags: [Push]
      summary: Subscribe a browser to notifications
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-audit: { action: push_subscription.create }
      description: >-
        Send the browser's `PushSubscription` as JSON. It replaces one of the caller's with the same `endpoint`. A user
        may have 20, and another is a 409 `too_many_subscriptions`.
      x-location: /push-subscriptions
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PushSubscriptionCreate' }
      responses:
        '201':
          description: The subscription.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PushSubscription' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /push-subscriptions/{id}:
    delete:
      operationId: deletePushSubscription
      tags: [Push]
      summary: End a push subscription
      description: Nothing more is pushed to that browser.
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-audit: { action: push_subscription.delete }
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '204':
          description: It has ended.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /mcp:
    post:
      operationId: sendMcpMessage
      tags: [Agents]
      summary: Send a message to the MCP server
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: tools:call
      x-forwards: true
      x-strict-query: true
      description: >-
        Streamable HTTP without sessions, in the protocol's revisions 2025-11-25 and 2026-07-28. Use an MCP client, which
        also sends the protocol's headers. A credential lists only the tools that it may call. A call is its operation,
        and a refusal is a tool error. A result has under 60 kB, so long texts are cut with a note. An `Origin` that
        CORS does not allow is a 403. Errors of the protocol itself are JSON-RPC's, and not problems.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/McpRequest' }
      responses:
        '200':
          description: The answer to a request.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/McpResponse' }
        '202':
          description: A notification was accepted.
        '400': { $ref: '#/components/responses/McpRefusal' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/McpRefusal' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /webhooks:
    get:
      operationId: listWebhooks
      tags: [Webhooks]
      summary: List webhooks
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: Oldest first, without their secrets.
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of webhooks.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createWebhook
      tags: [Webhooks]
      summary: Create a webhook
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-audit: { action: webhook.create }
      description: It gets the entries from now on. A workspace can have 10, and one more is a 409.
      x-location: /webhooks/{id}
      parameters:
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WebhookCreate' }
      responses:
        '201':
          description: The webhook, with its secret, which is shown only now.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookCreated' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
      callbacks:
        message:
          '{$request.body#/url}':
            post:
              operationId: receiveWebhook
              summary: What a webhook's URL receives
              security: []
              description: Signed as Standard Webhooks specifies, with HMAC-SHA256.
              parameters:
                - name: webhook-id
                  in: header
                  required: true
                  description: The id of the entry or the ping, and so the same on every attempt.
                  schema: { $ref: '#/components/schemas/Id' }
                - name: webhook-timestamp
                  in: header
                  required: true
                  description: When this attempt was made, in seconds since 1970.
                  schema: { type: integer, minimum: 0 }
                - name: webhook-signature
                  in: header
                  required: true
                  description: '`v1,` and the signature in base64. After a rotation, one for each secret, with spaces between.'
                  schema: { type: string, maxLength: 1000 }
              requestBody:
                required: true
                content:
                  application/json:
                    schema: { $ref: '#/components/schemas/WebhookMessage' }
              responses:
                '200':
                  description: Any 2xx within 10 seconds counts as delivered.
                '400':
                  description: Any other answer is a failure, and the entry is sent again. A redirect is not followed.
                '410':
                  description: The webhook turns inactive.
                '429':
                  description: A failure too. `Retry-After` is heeded for up to 6 hours, here and with any other failure.

  /webhooks/{id}:
    get:
      operationId: getWebhook
      tags: [Webhooks]
      summary: Get a webhook
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: Without its secret.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
      responses:
        '200':
          description: The webhook.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Webhook' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateWebhook
      tags: [Webhooks]
      summary: Change a webhook
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-audit: { action: webhook.update }
      description: >-
        It keeps its place in the history, so turning it on resumes where it stopped. After a change, a failed entry
        is tried again at once. An admin who turns on a former admin's webhook counts as having set its URL.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WebhookChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/WebhookChanges' }
      responses:
        '200':
          description: The webhook as it now is.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Webhook' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    delete:
      operationId: deleteWebhook
      tags: [Webhooks]
      summary: Delete a webhook
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-audit: { action: webhook.delete }
      description: Entries that it has not had yet are not sent.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/EditIdempotencyKey'
      responses:
        '204':
          description: The webhook is deleted.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /webhooks/{id}/test:
    post:
      operationId: testWebhook
      tags: [Webhooks]
      summary: Send a ping
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-audit: { action: webhook.test }
      x-rate-limit: { max: 60, window_seconds: 60 }
      description: >-
        It is sent once, in the background, even if the webhook is inactive or failing. Its outcome shows among the
        deliveries. While one is waiting, this adds no second.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '202':
          description: The ping is on its way.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookPing' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /webhooks/{id}/skip:
    post:
      operationId: skipWebhookMessage
      tags: [Webhooks]
      summary: Skip a stuck message
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: webhooks:manage
      x-audit: { action: webhook.skip, bodies: true }
      x-strict-query: true
      description: >-
        The webhook goes on at once with the message after it, or once it is active again. An attempt that is under way
        may still arrive. Only the message that is next can be skipped. Any other is a 409 that names the next, so a
        repeated request never skips a second. An unknown query key is refused.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WebhookSkip' }
      responses:
        '200':
          description: The message is skipped.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Webhook' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /webhooks/{id}/rotate-secret:
    post:
      operationId: rotateWebhookSecret
      tags: [Webhooks]
      summary: Rotate a webhook's secret
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: webhooks:manage
      x-audit: { action: webhook.rotate_secret }
      x-strict-query: true
      description: >-
        During the overlap, each message is signed with the new secret and with the old ones, so the receiver can change
        over at any time. While 10 old ones are signing, a rotation with an overlap is a 409. An unknown query key is
        refused.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WebhookRotation' }
      responses:
        '200':
          description: The webhook, with its new secret, which is shown only now.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookCreated' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /webhooks/{id}/deliveries:
    get:
      operationId: listWebhookDeliveries
      tags: [Webhooks]
      summary: List a webhook's latest attempts
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: The last 100, newest first. Nothing that the receiver answered is kept, apart from its status.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/WorkspaceId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of attempts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookDeliveryPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /admin/users:
    get:
      operationId: listUsers
      tags: [Admin]
      summary: List accounts
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: Oldest first.
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of accounts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: createUser
      tags: [Admin]
      summary: Create an account for someone
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-audit: { action: admin.create_user }
      description: Works where registration is closed too.
      x-location: /admin/users/{id}
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UserCreate' }
      responses:
        '201':
          description: The new account.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /admin/users/{id}:
    get:
      operationId: getUser
      tags: [Admin]
      summary: Get an account
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: Active or not.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }
    patch:
      operationId: updateUser
      tags: [Admin]
      summary: Deactivate, reactivate, promote or demote an account
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-audit: { action: admin.update_user, bodies: true }
      description: >-
        Deactivating ends its sign-ins and suspends its API keys, and keeps its data. Administrators cannot
        deactivate or demote themselves.
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UserChanges' }
          application/merge-patch+json:
            schema: { $ref: '#/components/schemas/UserChanges' }
      responses:
        '200':
          description: The account as it now is.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedMediaType' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /admin/audit:
    get:
      operationId: listAuditEntries
      tags: [Admin]
      summary: Read the audit log
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: >-
        Newest first. It holds the API's writes, sign-ins, exports and administrators' reads, refused ones too.
        Other processes may lag by a moment.
      parameters:
        - name: actor_id
          in: query
          description: Entries of this user.
          schema: { type: string, format: uuid, maxLength: 36 }
        - name: workspace_id
          in: query
          description: Entries in this workspace.
          schema: { type: string, format: uuid, maxLength: 36 }
        - name: action
          in: query
          description: Entries with this action, such as `task.delete`.
          schema: { type: string, maxLength: 100 }
        - name: operation_id
          in: query
          description: Entries of this operation, such as `deleteTask`.
          schema: { type: string, maxLength: 100 }
        - name: status
          in: query
          description: Entries with this HTTP status.
          schema: { type: integer, minimum: 100, maximum: 599 }
        - name: request_id
          in: query
          description: Entries with this request id.
          schema: { type: string, maxLength: 128 }
        - name: created_from
          in: query
          description: Entries from this instant on. A day alone is not enough.
          schema: { $ref: '#/components/schemas/Instant' }
        - name: created_before
          in: query
          description: Entries before this instant. A day alone is not enough.
          schema: { $ref: '#/components/schemas/Instant' }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of entries.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AuditEntryPage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /admin/audit/{id}/bodies:
    get:
      operationId: getAuditBodies
      tags: [Admin]
      summary: Get the bodies that an audit entry kept
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: An entry without `has_bodies` is a 404.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The bodies.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AuditBodies' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /admin/usage:
    get:
      operationId: listUsage
      tags: [Admin]
      summary: See who calls each operation
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      description: One item for each operation and caller, sorted by operation. Other processes may lag by a few seconds.
      parameters:
        - name: operation_id
          in: query
          description: The callers of this operation.
          schema: { type: string, maxLength: 100 }
        - name: deprecated
          in: query
          description: Only deprecated operations, or only the others.
          schema: { type: boolean }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: A page of callers.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UsagePage' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /metrics:
    get:
      operationId: getMetrics
      tags: [Admin]
      summary: Scrape Prometheus metrics
      security: [{ bearerToken: [] }, { passwordFlow: [] }]
      x-permission: metrics:read
      description: >-
        For an administrator, or their API key with the `metrics` scope. It covers all workers of one service, and
        goes on answering them while the database is away. A revocation that it cannot read meanwhile waits for its return.
      responses:
        '200':
          description: The metrics, in Prometheus's text format.
          content:
            text/plain:
              schema: { type: string }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

  /:
    get:
      operationId: getService
      tags: [Service]
      summary: Describe the service
      security: []
      description: Its name, its version and where to read on.
      responses:
        '200':
          description: The description.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Service' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        default: { $ref: '#/components/responses/Failure' }

  /docs:
    get:
      operationId: getDocs
      tags: [Service]
      summary: Browse this contract
      security: []
      description: Swagger UI, with no resources from other hosts.
      responses:
        '200':
          description: The page.
          content:
            text/html:
              schema: { type: string }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        default: { $ref: '#/components/responses/Failure' }

  /openapi.json:
    get:
      operationId: getContractJson
      tags: [Service]
      summary: Get this contract as JSON
      security: []
      description: Its server address is the path that the service is reached under.
      responses:
        '200':
          description: The OpenAPI document.
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        default: { $ref: '#/components/responses/Failure' }

  /openapi.yaml:
    get:
      operationId: getContractYaml
      tags: [Service]
      summary: Get this contract as YAML
      security: []
      description: The same document as `/openapi.json`.
      responses:
        '200':
          description: The OpenAPI document.
          content:
            application/yaml:
              schema: { type: string }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        default: { $ref: '#/components/responses/Failure' }

  /health:
    get:
      operationId: getHealth
      tags: [Service]
      summary: Check that the process is up
      security: []
      description: Does not touch the database.
      responses:
        '200':
          description: The process is up.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Health' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        default: { $ref: '#/components/responses/Failure' }

  /ready:
    get:
      operationId: getReadiness
      tags: [Service]
      summary: Check that requests can be served
      security: []
      description: Ready means that the database answers, and that its schema is neither older nor newer than this release's.
      responses:
        '200':
          description: The service is ready.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Health' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Failure' }

components:
  securitySchemes:
    bearerToken:
      type: http
      scheme: bearer
      description: A token from `POST /auth/login`, or an API key.
    passwordFlow:
      type: oauth2
      description: Sign in with a username and password to get the same kind of token.
      flows:
        password:
          tokenUrl: /auth/token
          scopes: {}

  # oapi-codegen gives parameters and schemas one namespace, so a parameter with a schema's name needs an x-go-name.
  parameters:
    Id:
      x-go-name: PathId
      name: id
      in: path
      required: true
      description: The id of the resource that the path names before it.
      schema: { $ref: '#/components/schemas/Id' }
    InvitationId:
      name: invitation_id
      in: path
      required: true
      description: The invitation's id.
      schema: { $ref: '#/components/schemas/Id' }
    UserId:
      name: user_id
      in: path
      required: true
      description: The member's user id.
      schema: { $ref: '#/components/schemas/Id' }
    CommentId:
      name: comment_id
      in: path
      required: true
      description: The comment's id.
      schema: { $ref: '#/components/schemas/Id' }
    AttachmentId:
      name: attachment_id
      in: path
      required: true
      description: The attachment's id.
      schema: { $ref: '#/components/schemas/Id' }
    Range:
      name: Range
      in: header
      description: The part of the file to send, such as `bytes=0-1023`. Several parts, or an unreadable value, get all of it.
      schema: { type: string, maxLength: 2000 }
    IfRange:
      name: If-Range
      in: header
      description: Heed `Range` only if the file has this ETag.
      schema: { type: string, maxLength: 2000 }
    WorkspaceId:
      name: X-Workspace-Id
      in: header
      description: The workspace to act in. By default, the personal one, or the one that an API key is bound to.
      schema: { type: string, format: uuid, maxLength: 36 }
    Cursor:
      name: cursor
      in: query
      description: The `next_cursor` of the page before, with the same filters and sort. Any other is a 422.
      schema: { type: string, maxLength: 6000 }
    Limit:
      name: limit
      in: query
      description: >-
        The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks
        the last.
      schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
    Skip:
      name: skip
      in: query
      description: How many matching tasks to pass over first.
      schema: { type: integer, minimum: 0, maximum: 1000000, default: 0 }
    SortBy:
      name: sort_by
      in: query
      description: >-
        Titles sort as in a dictionary, and priorities by rank. `due` puts undated tasks last in both
        directions, and takes a `due_date` as the start of that day in UTC. An unlisted value sorts by
        `created_at`.
      schema:
        type: string
        enum: [created_at, updated_at, title, completed, priority, due]
        default: created_at
        x-unknown-means-default: true
    Order:
      name: order
      in: query
      description: The direction of the sort, in any letter case.
      schema: { type: string, enum: [desc, asc], default: desc, x-ignore-case: true }
    Sort:
      name: sort
      in: query
      description: >-
        Up to three different keys, each with a minus sign if it descends. `position` is the manual order.
        `completed_at` puts pending tasks last in both directions. `due_local` is `due` as an agenda shows it: a
        `due_date` is the start of its day in `tz`, and is earlier than any `due_at` on that day. `field` is the custom field that
        `sort_field` names. It, `start_date` and `estimate_minutes` put tasks without a value last in both directions.
        The other keys sort as for `sort_by` in `GET /tasks`. The default is the view's sort, or else `-created_at`.
      schema: { type: array, maxItems: 3, items: { $ref: '#/components/schemas/SortKey' } }
    SortField:
      name: sort_field
      in: query
      description: >-
        The key of the custom field that the sort key `field` stands for. The default is the view's. Numbers sort as
        numbers, a select in its options' order, and text as titles do.
      schema: { $ref: '#/components/schemas/FieldKey' }
    IncludeTotal:
      name: include_total
      in: query
      description: Whether to count all matching tasks, which can cost more than the page.
      schema: { type: boolean, default: false }
    Expand:
      name: expand
      in: query
      description: What to embed in each task, under the same name.
      schema: { type: array, maxItems: 10, items: { type: string, enum: [owner, assignee, counts] } }
    ProjectExpand:
      name: expand
      in: query
      description: What to add to each project, under the same name.
      schema: { type: array, maxItems: 10, items: { type: string, enum: [role] } }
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
    Words:
      name: q
      in: query
      description: >-
        What a person typed into a search box. Each word must be part of the title or of the description, in any
        order. White space parts words, and a pair of straight or curly double quotes keeps a phrase together.
        It ignores what `search` does, and also Greek accents, full and half width, the style of apostrophes, dashes
        and emoji, and characters that are not drawn. A value without any word counts as absent.
      schema: { type: string, maxLength: 200 }
    Has:
      name: has
      in: query
      description: Tasks that have all of these.
      schema: { $ref: '#/components/schemas/TaskParts' }
    Lacks:
      name: lacks
      in: query
      description: Tasks that have none of these. An inbox is `lacks=project`.
      schema: { $ref: '#/components/schemas/TaskParts' }
    Ids:
      name: ids
      in: query
      description: Tasks with any of these ids.
      schema: { $ref: '#/components/schemas/IdChoices' }
    Tag:
      x-go-name: TagFilter
      name: tag
      in: query
      description: Tasks with these tags, in any letter case.
      schema: { $ref: '#/components/schemas/TagNames' }
    TagMode:
      name: tag_mode
      in: query
      description: Whether a task needs all the tags in `tag`, or any of them.
      schema: { type: string, enum: [all, any], default: all }
    NotTag:
      name: not_tag
      in: query
      description: Tasks with none of these tags, untagged ones included.
      schema: { $ref: '#/components/schemas/TagNames' }
    PriorityFilter:
      name: priority
      in: query
      description: Tasks with any of these priorities.
      schema: { type: array, maxItems: 5, items: { $ref: '#/components/schemas/Priority' } }
    ProjectFilter:
      name: project_id
      in: query
      description: Tasks in this project.
      schema: { type: string, format: uuid, maxLength: 36 }
    ProjectIds:
      name: project_ids
      in: query
      description: Tasks in any of these projects.
      schema: { $ref: '#/components/schemas/IdChoices' }
    ProjectArchived:
      name: project_archived
      in: query
      description: Only the tasks of archived projects, or only the others, which include those without a project.
      schema: { type: boolean }
    SectionFilter:
      name: section_id
      in: query
      description: Tasks in this section.
      schema: { type: string, format: uuid, maxLength: 36 }
    ParentFilter:
      name: parent_id
      in: query
      description: Tasks directly under this task.
      schema: { type: string, format: uuid, maxLength: 36 }
    AssigneeFilter:
      name: assignee_id
      in: query
      description: Tasks assigned to this user.
      schema: { type: string, format: uuid, maxLength: 36 }
    AssigneeIds:
      name: assignee_ids
      in: query
      description: Tasks assigned to any of these users.
      schema: { $ref: '#/components/schemas/IdChoices' }
    OwnerFilter:
      name: owner_id
      in: query
      description: Tasks created by this user.
      schema: { type: string, format: uuid, maxLength: 36 }
    TopLevel:
      name: top_level
      in: query
      description: Only tasks without a parent, or only subtasks.
      schema: { type: boolean }
    CreatedFrom:
      name: created_from
      in: query
      description: Tasks created at or after this time.
      schema: { $ref: '#/components/schemas/DateOrInstant' }
    CreatedBefore:
      name: created_before
      in: query
      description: Tasks created before this time.
      schema: { $ref: '#/components/schemas/DateOrInstant' }
    UpdatedFrom:
      name: updated_from
      in: query
      description: Tasks last changed at or after this time.
      schema: { $ref: '#/components/schemas/DateOrInstant' }
    UpdatedBefore:
      name: updated_before
      in: query
      description: Tasks last changed before this time.
      schema: { $ref: '#/components/schemas/DateOrInstant' }
    CompletedFrom:
      name: completed_from
      in: query
      description: Tasks completed at or after this time.
      schema: { $ref: '#/components/schemas/DateOrInstant' }
    CompletedBefore:
      name: completed_before
      in: query
      description: Tasks completed before this time.
      schema: { $ref: '#/components/schemas/DateOrInstant' }
    DueFrom:
      name: due_from
      in: query
      description: Tasks due at or after this time. A `due_date` counts as the start of that day in `tz`.
      schema: { $ref: '#/components/schemas/DateOrInstant' }
    DueBefore:
      name: due_before
      in: query
      description: Tasks due before this time. A `due_date` counts as the start of that day in `tz`.
      schema: { $ref: '#/components/schemas/DateOrInstant' }
    Overdue:
      name: overdue
      in: query
      description: Only pending tasks whose `due_at` has passed or whose `due_date` has ended in `tz`, or only the others.
      schema: { type: boolean }
    TimeZone:
      name: tz
      in: query
      description: The IANA time zone, such as `Europe/Lisbon`, in which days begin. An import also reads times without a zone in it.
      schema: { type: string, maxLength: 64, default: UTC, x-format: time-zone }
    FilterTimeZone:
      name: tz
      in: query
      description: >-
        The IANA time zone, such as `Europe/Lisbon`, in which days begin. For a view, or with a `filter` that is not
        empty, the default is the `tz` of the caller's profile. Otherwise, or if the profile has none, it is UTC.
      schema: { type: string, maxLength: 64, x-format: time-zone, example: Europe/Lisbon }
    ViewId:
      name: view_id
      in: query
      description: >-
        A saved view. Its filter must hold as well as the other parameters, and its sort applies unless the request has
        one. A view that the caller does not see is a 404.
      schema: { type: string, format: uuid, maxLength: 36 }
    FilterExpression:
      name: filter
      in: query
      description: |
        An expression that must hold as well as the other parameters. An empty one filters nothing.

        `not completed and (overdue or priority >= "high") and tag != "waiting"`

        **Logic.** `not` binds tightest, then `and`, then `or`, and parentheses group. Keywords may be in any case.

        **Comparisons** are a field, an operator and a value: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in (a, b)`, `not in (a, b)`,
        or `~`, which wants each word to occur, as `q` does. A string is in double quotes, with JSON's escapes.

        | Fields | Operators | Values |
        | --- | --- | --- |
        | `completed`, `overdue`, `blocked`, `recurring`, `project_archived` | `=`, or the name alone | `true`, `false` |
        | `title`, `description`, `metadata.key`, `metadata["any key"]` | `=` (exact), `~` | A string |
        | `text` (title and description), `comment` (any one comment) | `~` | A string |
        | `priority` | `=`, `<` and the like | `"none"`, `"low"`, `"medium"`, `"high"`, `"urgent"` |
        | `due`, `start_date`, `created_at`, `updated_at`, `completed_at` | `=`, `<` and the like | A time |
        | `estimate_minutes` | `=`, `<` and the like | A number |
        | `id`, `project_id`, `section_id`, `parent_id` | `=` | An id as a string |
        | `owner_id`, `assignee_id` | `=` | An id as a string, or `me` |
        | `watcher_id` | `=` (has that watcher) | An id as a string, or `me` |
        | `tag` | `=` (has it) | A name, matched as in the parameter `tag` |
        | `blocked_by` | `=` (has it) | An id as a string |
        | `fields.key` | As for its type above. A select is ordered as its options are | For a select, an option's key |

        A field that takes `=` also takes `!=`, `in` and `not in`.

        **Absent values.** `= null` finds them, and so also an empty description and a task without tags. `not`, `!=` and
        `not in` match exactly the other tasks, so `assignee_id != me` includes the unassigned. Every other comparison
        with an absent value is false.

        **Times** are `"2027-03-01"`, `"2027-03-01T09:00"` with or without an offset from UTC, `now`, `today`, `this_week`
        (from Monday) and `this_month`, all in `tz`. `+ 3d` or `- 1mo` moves one on the wall clock. `now` and a time of day
        take `h`, `d`, `w` and `mo`; a day takes all but `h`; `this_week` takes `w`, and `this_month` `mo`. A month that
        lacks the day gives its last. A day, week or month is a span: `=` is within it, `<` before it, `<=` before its
        end, `>` after it, and `>=` from its start. A field that holds a day counts as the start of that day. A
        cursor keeps the moment of its first page.

        **Mistakes** are a 422 that says at which character, and what was expected. So are more than 50 comparisons, 10
        levels of parentheses or of `not`, 4 offsets on one time, or 100 values in a list, which counts as one comparison.
        Whoever writes a URL by hand must encode `+` as `%2B`.
      schema: { $ref: '#/components/schemas/Filter' }
    Archived:
      name: archived
      in: query
      description: Only archived projects, or only the others.
      schema: { type: boolean }
    ImportFormat:
      name: format
      in: query
      description: >-
        The file's format, where detection gets it wrong. `csv` covers every delimiter, and `text` is a list with a
        task on each line. For a ZIP archive, it is the format of the files in it.
      schema:
        type: string
        enum:
          [csv, json, jsonl, todoist, ticktick, taskwarrior, asana, clickup, github, google_tasks, ics, jira, linear,
           markdown, microsoft_todo, notion, outlook, text, todotxt, trello, vikunja, xlsx]
    ImportProject:
      name: project
      in: query
      description: The name of a project for the tasks that have none. It is created if it is missing.
      schema:
        type: string
        minLength: 1
        maxLength: 200
        pattern: '^\s*[\S\x1c-\x1f\x85][\s\S]*$'
        x-pattern-message: must not be blank
    DryRun:
      name: dry_run
      in: query
      description: Give the same report, and store nothing.
      schema: { type: boolean, default: false }
    ColumnChoices:
      name: column
      in: query
      description: >-
        What a column is, as `HEADER=FIELD`, split at the last `=`. The field is one such as `title`, `due_date`,
        `tags` or `metadata`, or `fields.KEY` for a custom field, or `ignore`. A 422 lists all of them. A table whose
        title column is not known is a 422 that lists its headers. A column that has a custom field's key or name, and
        no other meaning, fills that field unasked, and a value that does not fit is then only a warning.
      schema:
        type: array
        maxItems: 500
        items:
          type: string
          maxLength: 300
          pattern: '^[\s\S]+=[^=]+$'
          x-pattern-message: must be of the form HEADER=FIELD
          example: Task=title
    DateOrder:
      name: date_order
      in: query
      description: Whether the day or the month comes first in dates such as `03/04/2026`.
      schema: { type: string, enum: [dmy, mdy] }
    Encoding:
      name: encoding
      in: query
      description: The file's character encoding, such as `windows-1251`, where it cannot be detected.
      schema: { type: string, maxLength: 40 }
    ExportFormat:
      name: format
      in: query
      description: CSV for spreadsheets, JSON Lines, or iCalendar for calendars and to-do apps.
      schema: { type: string, enum: [csv, jsonl, ics], default: csv }
    Since:
      name: since
      in: query
      description: A `next_since` or an event's id, from this workspace. `now` passes over all that has happened so far.
      schema: { type: string, maxLength: 400 }
    LastEventId:
      name: Last-Event-ID
      in: header
      description: The id of the last event received.
      schema: { type: string, maxLength: 400 }
    IfMatch:
      name: If-Match
      in: header
      description: >-
        Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`,
        `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference.
      schema: { type: string, maxLength: 2000 }
    IfNoneMatch:
      name: If-None-Match
      in: header
      description: If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any.
      schema: { type: string, maxLength: 2000 }
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: >-
        Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response
        and has no second effect. The same key with another request is a 422. A failed request does not use it up.
      schema: { type: string, minLength: 1, maxLength: 255 }
    EditIdempotencyKey:
      name: Idempotency-Key
      in: header
      description: >-
        Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and
        does not undo what others have done since. A failed request does not use it up. A key that was used for
        another request is ignored, and so is one that is empty or has over 255 characters.
      schema: { type: string, maxLength: 16384 }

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
    ContentDisposition:
      description: A name to save the file under.
      required: true
      schema: { type: string, maxLength: 200 }
    FileDisposition:
      description: >-
        `inline` or `attachment`, and the file's name by RFC 6266. Slashes and control characters in it become
        underscores.
      required: true
      schema: { type: string, maxLength: 4000 }
    AcceptRanges:
      description: Always `bytes`.
      required: true
      schema: { type: string, maxLength: 20, example: bytes }
    ContentRange:
      description: Which bytes are sent, or `*` for none, and the size of the whole file.
      required: true
      schema: { type: string, maxLength: 100, example: bytes 0-1023/48213 }
    ETag:
      description: An opaque tag for `If-None-Match`.
      required: true
      schema: { type: string, maxLength: 100 }
    TaskETag:
      description: The task's `version` in double quotes, for `If-Match` and `If-None-Match`.
      required: true
      schema: { type: string, maxLength: 100, example: '"3"' }
    VersionETag:
      description: The object's `version` in double quotes, for `If-Match`.
      required: true
      schema: { type: string, maxLength: 100, example: '"3"' }

  responses:
    File:
      description: The whole file.
      headers:
        ETag: { $ref: '#/components/headers/ETag' }
        Content-Disposition: { $ref: '#/components/headers/FileDisposition' }
        Accept-Ranges: { $ref: '#/components/headers/AcceptRanges' }
      content:
        application/octet-stream:
          schema: { type: string, format: binary }
        image/png:
          schema: { type: string, format: binary }
        image/jpeg:
          schema: { type: string, format: binary }
        image/gif:
          schema: { type: string, format: binary }
        image/webp:
          schema: { type: string, format: binary }
    FilePart:
      description: The part of the file that `Range` names.
      headers:
        ETag: { $ref: '#/components/headers/ETag' }
        Content-Disposition: { $ref: '#/components/headers/FileDisposition' }
        Accept-Ranges: { $ref: '#/components/headers/AcceptRanges' }
        Content-Range: { $ref: '#/components/headers/ContentRange' }
      content:
        application/octet-stream:
          schema: { type: string, format: binary }
        image/png:
          schema: { type: string, format: binary }
        image/jpeg:
          schema: { type: string, format: binary }
        image/gif:
          schema: { type: string, format: binary }
        image/webp:
          schema: { type: string, format: binary }
    NotModified:
      description: The copy that `If-None-Match` names is still current.
      headers:
        ETag: { $ref: '#/components/headers/ETag' }
    BadRequest:
      description: The body is malformed, or ended early.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Bad Request
            status: 400
            detail: The body is not valid JSON.
            code: malformed_body
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    Unauthorized:
      description: The credentials are missing, wrong, expired or revoked.
      headers:
        WWW-Authenticate: { $ref: '#/components/headers/WwwAuthenticate' }
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Unauthorized
            status: 401
            detail: The token is unknown, expired or revoked.
            code: unauthenticated
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    Forbidden:
      description: The caller is not allowed to do this.
      headers:
        WWW-Authenticate:
          description: Sent if the reason is an API key's scope.
          schema: { type: string, maxLength: 200 }
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Forbidden
            status: 403
            detail: This needs the admin role, and yours is viewer.
            code: forbidden
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    NotFound:
      description: The resource or its workspace does not exist, or the caller may not see it.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Not Found
            status: 404
            detail: There is no task 019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21.
            code: not_found
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    RequestTimeout:
      description: The request took too long to arrive.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Request Timeout
            status: 408
            detail: The request took too long to arrive.
            code: request_timeout
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    Conflict:
      description: The request clashes with what is stored, such as a name in use, or a field that is not as `expected`.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Conflict
            status: 409
            detail: This workspace has a tag of that name.
            code: tag_exists
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    Gone:
      description: >-
        The token is from before a backup was restored, or from before a change to which projects the caller sees, or
        needs a deletion that was purged after 90 days. Drop the local copy and start again without one.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Gone
            status: 410
            detail: 'The workspace was restored: start again without a token.'
            code: sync_expired
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    FileMissing:
      description: The file's bytes are lost, as after restoring a backup that was made without files.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Gone
            status: 410
            detail: The file's contents are no longer stored.
            code: file_missing
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    PreconditionFailed:
      description: The object's ETag is not one that `If-Match` names, or is one that `If-None-Match` does.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Precondition Failed
            status: 412
            detail: 'The precondition fails: the ETag is now "2".'
            code: version_mismatch
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    TooLarge:
      description: The body is past this operation's size limit.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Payload Too Large
            status: 413
            detail: The body is past the limit of 1 MiB.
            code: too_large
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    UnsupportedMediaType:
      description: This operation does not read the body's media type, charset or content encoding.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Unsupported Media Type
            status: 415
            detail: 'Send the body in UTF-8 with "Content-Type: application/json".'
            code: unsupported_media_type
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    RangeNotSatisfiable:
      description: The range lies outside the file.
      headers:
        Content-Range: { $ref: '#/components/headers/ContentRange' }
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Range Not Satisfiable
            status: 416
            detail: The file has 48213 bytes.
            code: range_not_satisfiable
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    Invalid:
      description: Some values are invalid, and `errors` lists them.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Unprocessable Entity
            status: 422
            detail: query.limit must be at most 100.
            code: invalid_request
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: [{ loc: [query, limit], msg: must be at most 100, type: maximum }]
    McpRefusal:
      description: The message breaks the protocol or names an unknown method. A body that is no JSON gets a problem.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/McpResponse' }
          example: { jsonrpc: '2.0', id: 1, error: { code: -32601, message: Method not found } }
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Bad Request
            status: 400
            detail: The body is not valid JSON.
            code: malformed_body
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    TooManyRequests:
      description: A limit was reached, on requests, wrong passwords, mail or open streams.
      headers:
        Retry-After: { $ref: '#/components/headers/RetryAfter' }
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Too Many Requests
            status: 429
            detail: The limit is 60 requests in 60 seconds.
            code: rate_limited
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    Unavailable:
      description: The database, the file store or the identity provider is away, or the service is overloaded or stopping.
      headers:
        Retry-After: { $ref: '#/components/headers/RetryAfter' }
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Service Unavailable
            status: 503
            detail: The database is away or too busy.
            code: unavailable
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []
    Failure:
      description: The request was not readable as HTTP (400, 408, 431), or the service has a fault (500).
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
          example:
            type: about:blank
            title: Internal Server Error
            status: 500
            detail: The service has a fault. Its log has more under this request id.
            code: internal_error
            request_id: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806
            errors: []

  # A pattern must let through, in every language, all that it does in JavaScript. So it is anchored, since Java matches
  # the whole string, and `\S` comes with the characters that only Python takes for white space. A quotation mark is
  # written `\x22`, since generators paste patterns into string literals.
  # A generated client must not send what its user did not set, or a PATCH would erase it. So a list, a map or a null that
  # may be left out has x-omitempty, which oapi-codegen reads. For OpenAPI Generator's Java, the first two also need allOf.
  schemas:
    Id:
      type: string
      format: uuid
      maxLength: 36
      example: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21
    NewId:
      type: string
      format: uuid
      maxLength: 36
      pattern: '^[0-9A-Fa-f]{8}-[0-9A-Fa-f]{4}-7[0-9A-Fa-f]{3}-[89ABab][0-9A-Fa-f]{3}-[0-9A-Fa-f]{12}$'
      x-pattern-message: must be a UUID of version 7
      description: >-
        A UUIDv7 of the client's choice. Without one, the service makes it. If the workspace holds it for any kind
        of object, even one in the trash or deleted in the last 90 days, the answer is a 409 `id_taken`.
      example: 019cbe67-2a40-7d55-8c02-3b7e1f9a6d10
    NullableId:
      type: string
      format: uuid
      maxLength: 36
      nullable: true
      x-omitempty: true
      example: null
    Instant:
      type: string
      format: date-time
      maxLength: 40
      example: '2026-03-05T14:30:00.000Z'
    NullableInstant:
      type: string
      format: date-time
      maxLength: 40
      nullable: true
      x-omitempty: true
      example: null
    Day:
      type: string
      format: date
      maxLength: 10
      example: '2026-03-05'
    DateOrInstant:
      type: string
      description: >-
        An instant; a time without an offset, such as `2026-03-05T09:00:00`, which is read in `tz`; or a day such
        as `2026-03-05`, which means its start in `tz`. A space in the place of an offset's `+` is read as `+`.
      maxLength: 40
      pattern: '^[0-9]{4}-[0-9]{2}-[0-9]{2}([Tt].+)?$'
      x-pattern-message: must begin with a day such as 2026-03-05
      x-format: date-or-instant
    Name:
      type: string
      minLength: 1
      maxLength: 200
      pattern: '^\s*[\S\x1c-\x1f\x85][\s\S]*$'
      x-pattern-message: must not be blank
      example: Garden
    ShownName:
      type: string
      x-fits: Name
      example: Garden
    NextCursor:
      type: string
      maxLength: 6000
      nullable: true
      description: The `cursor` for the next page, or null on the last.
      example: null
    Count:
      type: integer
      minimum: 0
      example: 12
    Position:
      type: string
      maxLength: 100
      description: >-
        The place in the manual order. Compare two positions byte by byte, and break a tie by `id`. Only a move
        sets it, and a new object goes last.
      x-backfill: a0
      example: h10000001
    Placement:
      type: object
      description: Names at most one neighbour. With neither, the object goes last.
      additionalProperties: false
      properties:
        after_id: { $ref: '#/components/schemas/NullableId' }
        before_id: { $ref: '#/components/schemas/NullableId' }
    Version:
      type: integer
      minimum: 1
      description: Rises whenever the object is changed, though not always by one. A tag's `task_count` is no change.
      x-backfill: 1
      example: 1

    Problem:
      type: object
      description: >-
        An error, in the shape of RFC 9457. A 409 `field_conflict`, and a 412 for a task, has `task`: its present state.
      required: [type, title, status, detail, code, request_id, errors]
      properties:
        type: { type: string, maxLength: 200, example: 'about:blank' }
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
            | 403 | `forbidden`, `registration_closed`, `wrong_password`, `wrong_identity` |
            | 404, 405 | `not_found`, `method_not_allowed` |
            | 408, 413, 415, 431 | `request_timeout`, `too_large`, `unsupported_media_type`, `headers_too_large` |
            | 409 | `username_taken`, `email_taken`, `id_taken`, `field_conflict`, `tag_exists`, `project_not_empty`, `already_member`, `last_admin`, `personal_workspace`, `own_account`, `identity_taken`, `last_identity`, `field_exists`, `too_many_fields`, `too_many_views`, `too_many_webhooks`, `too_many_secrets`, `too_many_subscriptions`, `storage_full`, `not_next_message`, `mail_not_configured`, `oidc_not_configured` |
            | 410, 412, 416 | `sync_expired`, `file_missing`, `version_mismatch`, `range_not_satisfiable` |
            | 422 | `invalid_request`, `invalid_file`, `invalid_token`, `idempotency_key_reused`, `too_many_workspaces` |
            | 429 | `rate_limited`, `too_many_streams` |
            | 500, 503 | `internal_error`, `unavailable` |
          example: invalid_request
        request_id: { type: string, maxLength: 128, example: 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806 }
        errors:
          type: array
          description: The first 100 invalid values.
          maxItems: 100
          items: { $ref: '#/components/schemas/InvalidValue' }
        error:
          type: string
          maxLength: 60
          description: >-
            Only from `POST /auth/token`, for OAuth2 libraries: `invalid_grant`, `unsupported_grant_type`,
            `invalid_request`, or `temporarily_unavailable` (429, 503) or `server_error` (500).
        task: { $ref: '#/components/schemas/Task' }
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
      pattern: '^[A-Za-z0-9._-]+$'
      x-pattern-message: may hold only letters, digits, dots, underscores and hyphens
      example: gardener
    Email:
      type: string
      description: Unique whatever its letter case.
      maxLength: 254
      pattern: '^[^@\s]+@[^@\s]+$'
      x-pattern-message: must be an email address
      example: gardener@example.com
    ShownEmail:
      type: string
      x-fits: Email
      example: gardener@example.com
    Mailbox:
      type: string
      description: An address that mail is sent to, without a name, quotes or a comment.
      maxLength: 254
      pattern: '^[^@\s\x00-\x1f\x7f-\x9f\x22(),:;<>\[\]\\]+@[^@\s\x00-\x1f\x7f-\x9f\x22(),:;<>\[\]\\]+$'
      x-pattern-message: must be a plain email address
      example: neighbour@example.com
    ShownMailbox:
      type: string
      x-fits: Mailbox
      example: neighbour@example.com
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
      description: A username or an email address. White space around it is ignored.
      minLength: 1
      maxLength: 254
      example: gardener
    Registration:
      type: object
      example: { username: gardener, email: gardener@example.com, password: correct horse battery }
      additionalProperties: false
      required: [username, email, password]
      properties:
        username: { $ref: '#/components/schemas/Username' }
        email: { $ref: '#/components/schemas/Email' }
        password: { $ref: '#/components/schemas/NewPassword' }
        invitation: { $ref: '#/components/schemas/OneTimeToken' }
    Login:
      type: object
      additionalProperties: false
      required: [username, password]
      properties:
        username: { $ref: '#/components/schemas/LoginName' }
        password: { $ref: '#/components/schemas/Password' }
    IdToken:
      type: string
      format: password
      description: >-
        An ID token from the operator's OpenID Connect provider. It works once, within 10 minutes of its `iat`. A bad one
        is a 401 `invalid_credentials`, which does not end the caller's sign-in. Without a provider, any is a 409.
      minLength: 1
      maxLength: 12000
      pattern: '^[!-~][ -~]*$'
      x-pattern-message: must be printable ASCII
      example: eyJexample
    OidcSignIn:
      type: object
      example: { id_token: eyJexample }
      additionalProperties: false
      required: [id_token]
      properties:
        id_token: { $ref: '#/components/schemas/IdToken' }
        invitation: { $ref: '#/components/schemas/OneTimeToken' }
    Identity:
      type: object
      required: [id, issuer, subject, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        issuer: { type: string, maxLength: 2000, example: 'https://id.example.com' }
        subject: { type: string, maxLength: 255, description: The `sub` of its ID tokens., example: '248289761001' }
        created_at: { $ref: '#/components/schemas/Instant' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5022
        issuer: 'https://id.example.com'
        subject: '248289761001'
        created_at: '2026-03-05T14:30:00.000Z'
    IdentityPage:
      type: object
      description: One page of identities.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Identity' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    IdentityLink:
      type: object
      example: { id_token: eyJexample, password: correct horse battery }
      description: >-
        `id_token` is of the identity to link. Needs either `password`, or the `linked_id_token` of an identity that is
        linked already.
      additionalProperties: false
      required: [id_token]
      properties:
        id_token: { $ref: '#/components/schemas/IdToken' }
        password: { $ref: '#/components/schemas/Password' }
        linked_id_token: { $ref: '#/components/schemas/IdToken' }
    PasswordGrant:
      type: object
      description: Other OAuth2 fields, such as `scope` and `client_id`, are ignored.
      required: [username, password]
      properties:
        grant_type: { type: string, enum: [password] }
        username: { $ref: '#/components/schemas/LoginName' }
        password: { $ref: '#/components/schemas/Password' }
    Token:
      type: object
      required: [access_token, token_type, expires_in]
      properties:
        access_token: { type: string, format: password, maxLength: 200, example: tws_example }
        token_type: { type: string, enum: [bearer] }
        expires_in: { type: integer, minimum: 1, description: Seconds until it expires., example: 2592000 }
      example: { access_token: tws_example, token_type: bearer, expires_in: 2592000 }
    Session:
      type: object
      description: A sign-in.
      required: [id, created_at, expires_at, user_agent, current]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        created_at: { $ref: '#/components/schemas/Instant' }
        expires_at: { $ref: '#/components/schemas/Instant' }
        user_agent:
          type: string
          nullable: true
          maxLength: 300
          description: The start of the `User-Agent` that signed in, if it sent one. Any client can choose it freely.
          example: Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0
        current: { type: boolean, description: Whether this request belongs to it. }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5011
        created_at: '2026-03-05T14:30:00.000Z'
        expires_at: '2026-04-04T14:30:00.000Z'
        user_agent: 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0'
        current: true
    SessionPage:
      type: object
      description: One page of sign-ins.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Session' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    DisplayName:
      type: string
      description: The name that the user chose to be shown by. It is not unique, and nobody has checked it.
      nullable: true
      x-omitempty: true
      minLength: 1
      maxLength: 200
      pattern: '^\s*[\S\x1c-\x1f\x85][\s\S]*$'
      x-pattern-message: must not be blank
      example: Head Gardener
    ShownDisplayName:
      type: string
      description: The name that the user chose to be shown by. It is not unique, and nobody has checked it.
      nullable: true
      x-backfill: null
      x-fits: DisplayName
      example: Head Gardener
    UserZone:
      type: string
      description: An IANA time zone, which is the default `tz` of the recurrences that this user writes.
      nullable: true
      x-omitempty: true
      maxLength: 64
      x-format: time-zone
      example: Europe/Lisbon
    ProfileChanges:
      type: object
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/DisplayName' }
        tz: { $ref: '#/components/schemas/UserZone' }
    User:
      type: object
      required: [id, username, name, tz, email, email_confirmed, has_password, is_active, is_admin, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        username: { $ref: '#/components/schemas/Username' }
        name: { $ref: '#/components/schemas/ShownDisplayName' }
        tz: { $ref: '#/components/schemas/UserZone' }
        email: { $ref: '#/components/schemas/ShownEmail' }
        email_confirmed: { type: boolean, description: Whether the user has shown that the address is theirs. }
        has_password: { type: boolean, description: False if only an outside identity signs in to it. }
        is_active: { type: boolean, description: Whether the account can sign in. }
        is_admin: { type: boolean, description: Whether it administers the whole service., example: false }
        created_at: { $ref: '#/components/schemas/Instant' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        username: gardener
        name: Head Gardener
        tz: Europe/Lisbon
        email: gardener@example.com
        email_confirmed: false
        has_password: true
        is_active: true
        is_admin: true
        created_at: '2026-03-05T14:30:00.000Z'

    Person:
      type: object
      description: A user, as others see them.
      required: [id, username, name]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        username: { $ref: '#/components/schemas/Username' }
        name: { $ref: '#/components/schemas/ShownDisplayName' }
    EchoedPerson:
      type: object
      description: A `Person` that is sent back, perhaps by a client that knows only some of its fields.
      required: [id, username]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        username: { $ref: '#/components/schemas/Username' }
        name: { $ref: '#/components/schemas/DisplayName' }
    PasswordChange:
      type: object
      example: { current_password: correct horse battery, new_password: another long password }
      description: Needs either `current_password`, or the `id_token` of an identity that is linked to the account.
      additionalProperties: false
      required: [new_password]
      properties:
        current_password: { $ref: '#/components/schemas/Password' }
        id_token: { $ref: '#/components/schemas/IdToken' }
        new_password: { $ref: '#/components/schemas/NewPassword' }
    PasswordConfirmation:
      type: object
      example: { password: correct horse battery }
      description: Needs either `password`, or the `id_token` of an identity that is linked to the account.
      additionalProperties: false
      properties:
        password: { $ref: '#/components/schemas/Password' }
        id_token: { $ref: '#/components/schemas/IdToken' }

    OneTimeToken:
      type: string
      format: password
      description: The token of an invitation, or from the end of a mailed link.
      minLength: 1
      maxLength: 200
      example: twm_example
    TokenRedemption:
      type: object
      additionalProperties: false
      required: [token]
      properties:
        token: { $ref: '#/components/schemas/OneTimeToken' }
    PasswordResetRequest:
      type: object
      additionalProperties: false
      required: [email]
      properties:
        email: { $ref: '#/components/schemas/Email' }
    PasswordReset:
      type: object
      additionalProperties: false
      required: [token, password]
      properties:
        token: { $ref: '#/components/schemas/OneTimeToken' }
        password: { $ref: '#/components/schemas/NewPassword' }
    EmailChange:
      type: object
      example: { email: head.gardener@example.com, password: correct horse battery }
      description: Needs either `password`, or the `id_token` of an identity that is linked to the account.
      additionalProperties: false
      required: [email]
      properties:
        email: { $ref: '#/components/schemas/Mailbox' }
        password: { $ref: '#/components/schemas/Password' }
        id_token: { $ref: '#/components/schemas/IdToken' }

    ApiKeyScope:
      type: string
      description: >-
        `read` reads and `write` also writes, both within the user's role. `metrics` only scrapes `/metrics`,
        and is for administrators of the service.
      enum: [read, write, metrics]
    KeyProjectIds:
      type: array
      nullable: true
      x-omitempty: true
      description: >-
        The key sees only these of the projects that its user sees, as a guest would. It needs a `workspace_id`. Null is
        no such limit, and `[]` sees nothing.
      maxItems: 100
      items: { $ref: '#/components/schemas/Id' }
      example: null
    ApiKeyCreate:
      type: object
      example: { name: Backup, scope: read }
      description: With a `workspace_id`, the key works there alone. `expires_at` must lie ahead.
      additionalProperties: false
      required: [name, scope]
      properties:
        name: { $ref: '#/components/schemas/Name' }
        scope: { $ref: '#/components/schemas/ApiKeyScope' }
        workspace_id: { $ref: '#/components/schemas/NullableId' }
        project_ids: { $ref: '#/components/schemas/KeyProjectIds' }
        expires_at: { $ref: '#/components/schemas/NullableInstant' }
    ApiKey:
      type: object
      required: [id, name, scope, workspace_id, project_ids, expires_at, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        name: { $ref: '#/components/schemas/ShownName' }
        scope: { type: string, maxLength: 60, description: An `ApiKeyScope`. More may be added., example: read }
        workspace_id: { $ref: '#/components/schemas/NullableId' }
        project_ids: { $ref: '#/components/schemas/KeyProjectIds' }
        expires_at: { $ref: '#/components/schemas/NullableInstant' }
        created_at: { $ref: '#/components/schemas/Instant' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5033
        name: Watering robot
        scope: read
        workspace_id: null
        project_ids: null
        expires_at: null
        created_at: '2026-03-05T14:30:00.000Z'
    ApiKeyCreated:
      type: object
      required: [id, name, scope, workspace_id, project_ids, expires_at, created_at, secret]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        name: { $ref: '#/components/schemas/ShownName' }
        scope: { type: string, maxLength: 60, description: An `ApiKeyScope`. More may be added., example: read }
        workspace_id: { $ref: '#/components/schemas/NullableId' }
        project_ids: { $ref: '#/components/schemas/KeyProjectIds' }
        expires_at: { $ref: '#/components/schemas/NullableInstant' }
        created_at: { $ref: '#/components/schemas/Instant' }
        secret:
          { type: string, format: password, maxLength: 200, description: A bearer token., example: twk_example }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5033
        name: Watering robot
        scope: read
        workspace_id: null
        project_ids: null
        expires_at: null
        created_at: '2026-03-05T14:30:00.000Z'
        secret: twk_example
    ApiKeyPage:
      type: object
      description: One page of API keys.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/ApiKey' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }

    Role:
      type: string
      enum: [viewer, member, admin]
    Workspace:
      type: object
      description: '`role` and `guest` are those of the caller.'
      required: [id, name, personal, role, guest, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        name: { $ref: '#/components/schemas/ShownName' }
        personal: { type: boolean }
        role: { $ref: '#/components/schemas/Role' }
        guest: { type: boolean, x-backfill: false, example: false }
        created_at: { $ref: '#/components/schemas/Instant' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        name: Allotment
        personal: false
        role: admin
        guest: false
        created_at: '2026-03-05T14:30:00.000Z'
    WorkspaceCreate:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: { $ref: '#/components/schemas/Name' }
    WorkspaceChanges:
      type: object
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/Name' }
    WorkspacePage:
      type: object
      description: One page of workspaces.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Workspace' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    Member:
      type: object
      required: [workspace_id, user_id, username, name, role, guest, created_at]
      properties:
        workspace_id: { $ref: '#/components/schemas/Id' }
        user_id: { $ref: '#/components/schemas/Id' }
        username: { $ref: '#/components/schemas/Username' }
        name: { $ref: '#/components/schemas/ShownDisplayName' }
        role: { $ref: '#/components/schemas/Role' }
        guest: { type: boolean, x-backfill: false, example: false }
        created_at: { $ref: '#/components/schemas/Instant' }
      example:
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        user_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        username: gardener
        name: Head Gardener
        role: admin
        guest: false
        created_at: '2026-03-05T14:30:00.000Z'
    MemberCreate:
      type: object
      additionalProperties: false
      required: [username, role]
      properties:
        username: { $ref: '#/components/schemas/Username' }
        role: { $ref: '#/components/schemas/Role' }
        guest: { type: boolean, description: Needs the role `viewer`. False when omitted., example: false }
    MemberChanges:
      type: object
      additionalProperties: false
      properties:
        role: { $ref: '#/components/schemas/Role' }
        guest: { type: boolean, description: Needs the role `viewer`. Kept when omitted., example: false }
    MemberPage:
      type: object
      description: One page of members.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Member' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    Invitation:
      type: object
      required: [id, workspace_id, email, role, guest, project_id, project_role, invited_by_id, created_at, expires_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        email: { $ref: '#/components/schemas/ShownMailbox' }
        role: { $ref: '#/components/schemas/Role' }
        guest: { type: boolean, x-backfill: false, example: false }
        project_id: { type: string, format: uuid, maxLength: 36, nullable: true, x-backfill: null, example: null }
        project_role:
          type: string
          maxLength: 60
          nullable: true
          description: A `ProjectRole`, or null if there is no project. More may be added.
          x-backfill: null
          example: null
        invited_by_id: { $ref: '#/components/schemas/Id' }
        created_at: { $ref: '#/components/schemas/Instant' }
        expires_at: { $ref: '#/components/schemas/Instant' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5055
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        email: neighbour@example.com
        role: member
        guest: false
        project_id: null
        project_role: null
        invited_by_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        created_at: '2026-03-05T14:30:00.000Z'
        expires_at: '2026-03-12T14:30:00.000Z'
    InvitationCreate:
      type: object
      description: A `project_role` needs a `project_id`, and is `viewer` when omitted. Deleting the project revokes the invitation.
      example: { email: guest@example.com, role: viewer }
      additionalProperties: false
      required: [email, role]
      properties:
        email: { $ref: '#/components/schemas/Mailbox' }
        role: { $ref: '#/components/schemas/Role' }
        guest: { type: boolean, description: Needs the role `viewer`. False when omitted., example: false }
        project_id: { $ref: '#/components/schemas/NullableId' }
        project_role: { $ref: '#/components/schemas/ProjectRole' }
    InvitationPreview:
      type: object
      required: [workspace_name, email, role, guest, expires_at]
      example:
        { workspace_name: Allotment, email: neighbour@example.com, role: member, guest: false,
          expires_at: '2026-03-12T14:30:00.000Z' }
      properties:
        workspace_name: { $ref: '#/components/schemas/ShownName' }
        email: { $ref: '#/components/schemas/ShownMailbox' }
        role: { $ref: '#/components/schemas/Role' }
        guest: { type: boolean, example: false }
        expires_at: { $ref: '#/components/schemas/Instant' }
    InvitationCreated:
      type: object
      required: [id, workspace_id, email, role, guest, project_id, project_role, invited_by_id, created_at, expires_at, token]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        email: { $ref: '#/components/schemas/ShownMailbox' }
        role: { $ref: '#/components/schemas/Role' }
        guest: { type: boolean, x-backfill: false, example: false }
        project_id: { type: string, format: uuid, maxLength: 36, nullable: true, x-backfill: null, example: null }
        project_role:
          type: string
          maxLength: 60
          nullable: true
          description: A `ProjectRole`, or null if there is no project. More may be added.
          x-backfill: null
          example: null
        invited_by_id: { $ref: '#/components/schemas/Id' }
        created_at: { $ref: '#/components/schemas/Instant' }
        expires_at: { $ref: '#/components/schemas/Instant' }
        token:
          type: string
          format: password
          nullable: true
          maxLength: 200
          description: Null in an answer that is repeated for an `Idempotency-Key`, because it is not kept.
          example: twi_example
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5055
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        email: neighbour@example.com
        role: member
        guest: false
        project_id: null
        project_role: null
        invited_by_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        created_at: '2026-03-05T14:30:00.000Z'
        expires_at: '2026-03-12T14:30:00.000Z'
        token: twi_example
    InvitationPage:
      type: object
      description: One page of invitations.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Invitation' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }

    Service:
      type: object
      required: [name, version, links]
      properties:
        name: { type: string, maxLength: 100, example: Taskwright }
        version: { type: string, maxLength: 100, example: 1.1.0 }
        links: { $ref: '#/components/schemas/ServiceLinks' }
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
      example: { status: ok }
      required: [status]
      properties:
        status: { type: string, enum: [ok] }

    TaskTitle:
      type: string
      minLength: 1
      maxLength: 500
      pattern: '^\s*[\S\x1c-\x1f\x85][\s\S]*$'
      x-pattern-message: must not be blank
      example: Repot the lemon tree
    ShownTitle:
      type: string
      x-fits: TaskTitle
      example: Repot the lemon tree
    Description:
      type: string
      maxLength: 20000
      nullable: true
      x-omitempty: true
      example: Use the wide clay pot.
    ShownDescription:
      type: string
      nullable: true
      x-fits: Description
      example: Use the wide clay pot.
    Priority:
      type: string
      description: From lowest to highest. A new task has `none`.
      enum: [none, low, medium, high, urgent]
    DueDate:
      type: string
      format: date
      maxLength: 10
      nullable: true
      x-omitempty: true
      description: >-
        A calendar day. A task has this or a `due_at`, never both: setting one clears the other, and `null`
        clears only the one named.
      example: '2026-03-05'
    CompletedAt:
      type: string
      format: date-time
      maxLength: 40
      nullable: true
      x-omitempty: true
      description: >-
        When the task was completed, if not now. It is only for a task that is or becomes completed, and may lie
        at most five minutes ahead. `null` counts as omitted.
      example: null
    SectionId:
      type: string
      format: uuid
      maxLength: 36
      nullable: true
      x-omitempty: true
      description: >-
        A section of the task's project. Setting it without `project_id` moves the task to the section's project.
        Changing the project without naming a section clears it.
      x-backfill: null
      example: null
    ParentId:
      type: string
      format: uuid
      maxLength: 36
      nullable: true
      x-omitempty: true
      description: A task of the same workspace. A top-level task can have 5 levels of subtasks under it.
      example: null
    NextId:
      type: string
      format: uuid
      maxLength: 36
      nullable: true
      x-omitempty: true
      description: The task that completing this one created. It stays if that task is deleted.
      x-backfill: null
      example: null
    RecurrenceRule:
      type: string
      minLength: 1
      maxLength: 500
      description: >-
        An RFC 5545 RRULE value, daily or rarer, that matches at least one day. It may have `FREQ`, `INTERVAL`,
        `COUNT` or `UNTIL`, `BYDAY`, `BYMONTHDAY`, `BYYEARDAY`, `BYMONTH`, `BYSETPOS` and `WKST`, each with up to
        62 values. Any letter case and a leading `RRULE:` are accepted, and it is shown in capitals without that.
        `COUNT` includes this task.
      example: FREQ=WEEKLY;BYDAY=MO,TH
    RecurrenceFrom:
      type: string
      description: >-
        `due`, the default, follows the calendar. With `completion`, the rule starts afresh on the day of each
        completion. A rule with `BY…` parts then never gives a day on or before the due just completed. If it also has
        an interval over 1 and one occurrence a period, it counts the interval from the period of completion.
      enum: [due, completion]
    RecurrenceZone:
      type: string
      maxLength: 64
      x-format: time-zone
      description: The IANA time zone whose days and wall clock the rule follows. By default the writer's own `tz`, or UTC.
      example: Europe/Lisbon
    DayOrWallClock:
      type: string
      description: A day, or a day with a time on the wall clock of `tz`, such as `2026-03-05T09:00:00`.
      maxLength: 19
      pattern: '^[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}(:[0-9]{2})?)?$'
      x-pattern-message: must be a day, or a day and a time without an offset
      x-format: day-or-wall-clock
      example: '2026-03-05'
    Recurrence:
      type: object
      description: >-
        `start` anchors the series, and `scheduled` is this task's place in it. Both stay when the task's due day
        or time is changed, which moves this occurrence alone. Clearing that clears the recurrence. A recurring subtask
        follows its own rule, and goes on under its parent's next task: it moves there if it is not due yet, and is
        otherwise copied.
      nullable: true
      x-backfill: null
      required: [rule, from, tz, start, scheduled]
      properties:
        rule: { $ref: '#/components/schemas/RecurrenceRule' }
        from: { $ref: '#/components/schemas/RecurrenceFrom' }
        tz: { $ref: '#/components/schemas/RecurrenceZone' }
        start: { $ref: '#/components/schemas/DayOrWallClock' }
        scheduled: { $ref: '#/components/schemas/DayOrWallClock' }
    RecurrenceInput:
      type: object
      description: >-
        Needs a due day or time, which is the default of `start` and `scheduled`. Those two must both be days, or
        both be times.
      nullable: true
      x-omitempty: true
      additionalProperties: false
      required: [rule]
      properties:
        rule: { $ref: '#/components/schemas/RecurrenceRule' }
        from: { $ref: '#/components/schemas/RecurrenceFrom' }
        tz: { $ref: '#/components/schemas/RecurrenceZone' }
        start: { $ref: '#/components/schemas/DayOrWallClock' }
        scheduled: { $ref: '#/components/schemas/DayOrWallClock' }
    RecurrencePatch:
      type: object
      description: >-
        The parts that it omits stay as they are, and the result must fit `RecurrenceInput`. To put a part back to its
        default, send the recurrence as `application/json` without it.
      nullable: true
      x-omitempty: true
      additionalProperties: false
      properties:
        rule: { $ref: '#/components/schemas/RecurrenceRule' }
        from: { $ref: '#/components/schemas/RecurrenceFrom' }
        tz: { $ref: '#/components/schemas/RecurrenceZone' }
        start: { $ref: '#/components/schemas/DayOrWallClock' }
        scheduled: { $ref: '#/components/schemas/DayOrWallClock' }
    Occurrences:
      type: object
      required: [data]
      properties:
        data:
          type: array
          description: Days if `start` is a day, and otherwise instants.
          maxItems: 100
          items: { type: string, maxLength: 40, example: '2026-03-05' }
      example: { data: ['2026-03-05', '2026-03-09', '2026-03-12'] }
    BeforeMinutes:
      type: integer
      minimum: 0
      maximum: 525600
      nullable: true
      x-omitempty: true
      description: Counts back from `due_at`, and waits while there is none.
      example: 30
    Reminder:
      type: object
      description: >-
        Exactly one of the two is not null. It fires once at that time, if the task is pending then. One that is set for
        a time in the past never fires.
      required: [at, before_minutes]
      properties:
        at: { $ref: '#/components/schemas/NullableInstant' }
        before_minutes: { $ref: '#/components/schemas/BeforeMinutes' }
    Reminders:
      type: array
      maxItems: 10
      x-backfill: []
      items: { $ref: '#/components/schemas/Reminder' }
    ReminderInput:
      type: object
      description: Exactly one of the two must be given and not null.
      additionalProperties: false
      properties:
        at: { $ref: '#/components/schemas/NullableInstant' }
        before_minutes: { $ref: '#/components/schemas/BeforeMinutes' }
    RemindersInput:
      type: array
      maxItems: 10
      items: { $ref: '#/components/schemas/ReminderInput' }
    TagName:
      type: string
      minLength: 1
      maxLength: 60
      pattern: '^\s*[\S\x1c-\x1f\x85][\s\S]*$'
      x-pattern-message: must not be blank
      example: outside
    ShownTagName:
      type: string
      x-fits: TagName
      example: outside
    TagNames:
      type: array
      maxItems: 50
      items: { $ref: '#/components/schemas/TagName' }
    ShownTagNames:
      type: array
      description: A task shows its tags sorted, each spelled as the tag's `name` is.
      maxItems: 50
      items: { $ref: '#/components/schemas/ShownTagName' }
    StartDate:
      type: string
      format: date
      maxLength: 10
      nullable: true
      x-omitempty: true
      description: The day on which work is to begin. It needs no due, and is not checked against one.
      x-backfill: null
      example: '2026-03-02'
    EstimateMinutes:
      type: integer
      minimum: 1
      maximum: 1000000
      nullable: true
      x-omitempty: true
      x-backfill: null
      example: 90
    BlockedBy:
      type: array
      description: >-
        The tasks that this one waits for. It is blocked while one of them is pending and not in the trash, but can still
        be completed. A cycle is a 422. A writer adds only tasks that they see, and may keep the others. Erasing a task
        takes its id out.
      maxItems: 50
      items: { $ref: '#/components/schemas/Id' }
      x-backfill: []
      example: []
    FieldValues:
      type: object
      description: The values of the custom fields that are set, by key. `FieldType` says what each can be.
      additionalProperties: true
      x-backfill: {}
      example: {}
    FieldValuesInput:
      type: object
      description: >-
        Values of custom fields, by key, as `FieldType` describes them. A PATCH or a bulk update changes only the keys that
        it names, and `null` removes one. A PUT that has this replaces all. A wrong key, type or option is a 422.
      maxProperties: 100
      x-max-key-length: 40
      additionalProperties: true
      example: {}
    FieldValuesPatch:
      type: object
      description: As `FieldValuesInput`, but `null` for the whole stands for no values at all.
      nullable: true
      x-omitempty: true
      maxProperties: 100
      x-max-key-length: 40
      additionalProperties: true
      example: {}
    Metadata:
      type: object
      description: Strings for the client's own use, under keys of up to 100 characters. Only a merge patch changes part of it.
      maxProperties: 50
      x-max-key-length: 100
      additionalProperties: { type: string, maxLength: 2000 }
      example: { bed: south }
    ShownMetadata:
      type: object
      description: Strings for the client's own use.
      additionalProperties: { type: string }
      x-fits: Metadata
      x-backfill: {}
      example: { bed: south }
    MetadataPatch:
      type: object
      description: >-
        Merged as RFC 7396 says: a string sets its key, `null` removes it, and other keys stay. `null` for the whole
        removes all. The result must fit `Metadata`.
      nullable: true
      x-omitempty: true
      maxProperties: 100
      x-max-key-length: 100
      additionalProperties: { type: string, maxLength: 2000, nullable: true }
      example: { bed: north }
    TaskParts:
      type: array
      description: Things that a task may be without. `due` is a day or a time, and an empty description is none.
      maxItems: 8
      items:
        type: string
        enum: [project, section, assignee, due, tags, description, recurrence, reminders]
    IdChoices:
      type: array
      description: >-
        One that names nothing in the workspace matches no task, and is not an error. A URL cannot hold an empty list,
        so that counts as absent, and filters nothing.
      maxItems: 100
      items: { type: string, format: uuid, maxLength: 36 }
    SortKey:
      type: string
      enum:
        [created_at, -created_at, updated_at, -updated_at, title, -title, completed, -completed, priority,
         -priority, due, -due, position, -position, completed_at, -completed_at, due_local, -due_local,
         start_date, -start_date, estimate_minutes, -estimate_minutes, field, -field]
      x-enum-varnames:
        [CreatedAtAsc, CreatedAtDesc, UpdatedAtAsc, UpdatedAtDesc, TitleAsc, TitleDesc, CompletedAsc,
         CompletedDesc, PriorityAsc, PriorityDesc, DueAsc, DueDesc, PositionAsc, PositionDesc, CompletedAtAsc,
         CompletedAtDesc, DueLocalAsc, DueLocalDesc, StartDateAsc, StartDateDesc, EstimateMinutesAsc,
         EstimateMinutesDesc, FieldAsc, FieldDesc]
    MyTasksSortKey:
      type: string
      enum:
        [created_at, -created_at, updated_at, -updated_at, title, -title, completed, -completed, priority,
         -priority, due, -due, completed_at, -completed_at, due_local, -due_local,
         start_date, -start_date, estimate_minutes, -estimate_minutes, field, -field]
      x-enum-varnames:
        [MyCreatedAtAsc, MyCreatedAtDesc, MyUpdatedAtAsc, MyUpdatedAtDesc, MyTitleAsc, MyTitleDesc, MyCompletedAsc,
         MyCompletedDesc, MyPriorityAsc, MyPriorityDesc, MyDueAsc, MyDueDesc, MyCompletedAtAsc, MyCompletedAtDesc,
         MyDueLocalAsc, MyDueLocalDesc, MyStartDateAsc, MyStartDateDesc, MyEstimateMinutesAsc,
         MyEstimateMinutesDesc, MyFieldAsc, MyFieldDesc]
    Filter:
      type: string
      description: An expression in the language that the parameter `filter` describes.
      maxLength: 4000
      example: not completed and (overdue or priority >= "high")
    Task:
      type: object
      description: >-
        `owner_id` is the creator, or null if that account was erased. `owner`, `assignee` and `counts` are
        present only where `expand` asks for them, and a person only if there is one.
      required:
        [id, workspace_id, owner_id, title, description, completed, completed_at, priority, due_date, due_at,
         recurrence, reminders, tags, project_id, section_id, parent_id, assignee_id, metadata, start_date,
         estimate_minutes, blocked_by, fields, position, next_id, created_at, updated_at, version]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        owner_id: { $ref: '#/components/schemas/NullableId' }
        owner: { $ref: '#/components/schemas/Person' }
        title: { $ref: '#/components/schemas/ShownTitle' }
        description: { $ref: '#/components/schemas/ShownDescription' }
        completed: { type: boolean, example: false }
        completed_at: { $ref: '#/components/schemas/NullableInstant' }
        priority: { $ref: '#/components/schemas/Priority' }
        due_date: { $ref: '#/components/schemas/DueDate' }
        due_at: { $ref: '#/components/schemas/NullableInstant' }
        recurrence: { $ref: '#/components/schemas/Recurrence' }
        reminders: { $ref: '#/components/schemas/Reminders' }
        tags: { $ref: '#/components/schemas/ShownTagNames' }
        project_id: { $ref: '#/components/schemas/NullableId' }
        section_id: { $ref: '#/components/schemas/SectionId' }
        parent_id: { $ref: '#/components/schemas/ParentId' }
        assignee_id: { $ref: '#/components/schemas/NullableId' }
        assignee: { $ref: '#/components/schemas/Person' }
        metadata: { $ref: '#/components/schemas/ShownMetadata' }
        start_date: { $ref: '#/components/schemas/StartDate' }
        estimate_minutes: { $ref: '#/components/schemas/EstimateMinutes' }
        blocked_by: { $ref: '#/components/schemas/BlockedBy' }
        fields: { $ref: '#/components/schemas/FieldValues' }
        position: { $ref: '#/components/schemas/Position' }
        next_id: { $ref: '#/components/schemas/NextId' }
        counts: { $ref: '#/components/schemas/TaskCounts' }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
        version:
          type: integer
          minimum: 1
          description: Rises whenever anything that the task shows changes, though not always by one.
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        owner_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        title: Repot the lemon tree
        description: Use the wide clay pot.
        completed: false
        completed_at: null
        priority: high
        due_date: '2026-03-05'
        due_at: null
        recurrence: null
        reminders: []
        tags: [outside]
        project_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066
        section_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077
        parent_id: null
        assignee_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        metadata: { bed: south }
        start_date: '2026-03-02'
        estimate_minutes: 90
        blocked_by: []
        fields: { stage: review }
        position: h90000001
        next_id: null
        created_at: '2026-03-05T14:30:00.000Z'
        updated_at: '2026-03-05T14:30:00.000Z'
        version: 1
    TaskCounts:
      type: object
      description: >-
        How many direct subtasks a task has, how many of those are completed, how many comments and files, and how many
        of its `blocked_by` are pending and not in the trash. A response always has all five.
      required: [subtasks, completed_subtasks, comments]
      properties:
        subtasks: { $ref: '#/components/schemas/Count' }
        completed_subtasks: { $ref: '#/components/schemas/Count' }
        comments: { $ref: '#/components/schemas/Count' }
        attachments: { $ref: '#/components/schemas/Count' }
        open_blockers: { $ref: '#/components/schemas/Count' }
    TaskGroups:
      type: object
      description: The groups that have a matching task.
      required: [data, total]
      properties:
        data: { type: array, maxItems: 10000, items: { $ref: '#/components/schemas/TaskGroup' } }
        total:
          type: integer
          minimum: 0
          description: How many tasks the groups have. A task is in the group of each of its tags, and counts once here.
          example: 12
      example: { data: [{ key: high, count: 1, completed: 0, sum: 90, tasks: [], next_cursor: null }], total: 1 }
    TaskGroup:
      type: object
      description: >-
        `count` is all of the group's matching tasks, and `completed` those of them that are completed. `tasks` is one
        page. With a `limit` of 0 that is empty, and `next_cursor` is null.
      required: [key, count, completed, sum, tasks, next_cursor]
      properties:
        key:
          type: string
          nullable: true
          description: An id, a tag's name, a priority, a day, an option's key, `true` or `false`. Null for the tasks without.
          example: high
        count: { $ref: '#/components/schemas/Count' }
        completed: { $ref: '#/components/schemas/Count' }
        sum:
          type: number
          format: double
          nullable: true
          description: Over all of the group's matching tasks. Null unless the parameter `sum` asks for it.
          example: 480
        tasks: { $ref: '#/components/schemas/TaskList' }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    TaskList:
      type: array
      maxItems: 100
      items: { $ref: '#/components/schemas/Task' }
    TaskCreate:
      type: object
      description: '`after_id` and `before_id` are only for creating one task, which may name one of them.'
      example: { title: Repot the lemon tree }
      additionalProperties: false
      required: [title]
      properties:
        id: { $ref: '#/components/schemas/NewId' }
        title: { $ref: '#/components/schemas/TaskTitle' }
        description: { $ref: '#/components/schemas/Description' }
        completed: { type: boolean, description: False when omitted., example: false }
        completed_at: { $ref: '#/components/schemas/CompletedAt' }
        priority: { $ref: '#/components/schemas/Priority' }
        due_date: { $ref: '#/components/schemas/DueDate' }
        due_at: { $ref: '#/components/schemas/NullableInstant' }
        recurrence: { $ref: '#/components/schemas/RecurrenceInput' }
        reminders: { $ref: '#/components/schemas/RemindersInput' }
        tags: { $ref: '#/components/schemas/TagNames' }
        project_id: { $ref: '#/components/schemas/NullableId' }
        section_id: { $ref: '#/components/schemas/SectionId' }
        parent_id: { $ref: '#/components/schemas/ParentId' }
        assignee_id: { $ref: '#/components/schemas/NullableId' }
        metadata: { $ref: '#/components/schemas/Metadata' }
        start_date: { $ref: '#/components/schemas/StartDate' }
        estimate_minutes: { $ref: '#/components/schemas/EstimateMinutes' }
        blocked_by: { $ref: '#/components/schemas/BlockedBy' }
        fields: { $ref: '#/components/schemas/FieldValuesInput' }
        after_id: { $ref: '#/components/schemas/NullableId' }
        before_id: { $ref: '#/components/schemas/NullableId' }
    TaskReplace:
      type: object
      additionalProperties: false
      required: [title]
      properties:
        title: { $ref: '#/components/schemas/TaskTitle' }
        description: { $ref: '#/components/schemas/Description' }
        completed: { type: boolean, description: False when omitted., example: false }
        priority: { $ref: '#/components/schemas/Priority' }
        due_date: { $ref: '#/components/schemas/DueDate' }
        due_at: { $ref: '#/components/schemas/NullableInstant' }
        recurrence: { $ref: '#/components/schemas/RecurrenceInput' }
        reminders: { allOf: [{ $ref: '#/components/schemas/RemindersInput' }], x-omitempty: true }
        tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        project_id: { $ref: '#/components/schemas/NullableId' }
        section_id: { $ref: '#/components/schemas/SectionId' }
        parent_id: { $ref: '#/components/schemas/ParentId' }
        assignee_id: { $ref: '#/components/schemas/NullableId' }
        metadata: { allOf: [{ $ref: '#/components/schemas/Metadata' }], x-omitempty: true }
        start_date: { $ref: '#/components/schemas/StartDate' }
        estimate_minutes: { $ref: '#/components/schemas/EstimateMinutes' }
        blocked_by: { allOf: [{ $ref: '#/components/schemas/BlockedBy' }], x-omitempty: true }
        fields: { allOf: [{ $ref: '#/components/schemas/FieldValuesInput' }], x-omitempty: true }
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        owner_id: { $ref: '#/components/schemas/NullableId' }
        owner: { $ref: '#/components/schemas/EchoedPerson' }
        assignee: { $ref: '#/components/schemas/EchoedPerson' }
        counts: { $ref: '#/components/schemas/TaskCounts' }
        completed_at: { $ref: '#/components/schemas/NullableInstant' }
        position: { $ref: '#/components/schemas/Position' }
        next_id: { $ref: '#/components/schemas/NextId' }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
        version: { type: integer, minimum: 1 }
    TaskChanges:
      type: object
      description: '`add_tags`, `remove_tags` and `expected` are only for a PATCH.'
      example: { priority: high }
      additionalProperties: false
      properties:
        title: { $ref: '#/components/schemas/TaskTitle' }
        description: { $ref: '#/components/schemas/Description' }
        completed: { type: boolean }
        completed_at: { $ref: '#/components/schemas/CompletedAt' }
        priority: { $ref: '#/components/schemas/Priority' }
        due_date: { $ref: '#/components/schemas/DueDate' }
        due_at: { $ref: '#/components/schemas/NullableInstant' }
        recurrence: { $ref: '#/components/schemas/RecurrenceInput' }
        reminders: { allOf: [{ $ref: '#/components/schemas/RemindersInput' }], x-omitempty: true }
        tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        project_id: { $ref: '#/components/schemas/NullableId' }
        section_id: { $ref: '#/components/schemas/SectionId' }
        parent_id: { $ref: '#/components/schemas/ParentId' }
        assignee_id: { $ref: '#/components/schemas/NullableId' }
        metadata: { allOf: [{ $ref: '#/components/schemas/Metadata' }], x-omitempty: true }
        start_date: { $ref: '#/components/schemas/StartDate' }
        estimate_minutes: { $ref: '#/components/schemas/EstimateMinutes' }
        blocked_by: { allOf: [{ $ref: '#/components/schemas/BlockedBy' }], x-omitempty: true }
        fields: { allOf: [{ $ref: '#/components/schemas/FieldValuesInput' }], x-omitempty: true }
        add_tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        remove_tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        expected: { $ref: '#/components/schemas/TaskExpected' }
    TaskMergePatch:
      type: object
      description: The same as `TaskChanges`, apart from `metadata` and `recurrence`.
      example: { metadata: { bed: north } }
      additionalProperties: false
      properties:
        title: { $ref: '#/components/schemas/TaskTitle' }
        description: { $ref: '#/components/schemas/Description' }
        completed: { type: boolean }
        completed_at: { $ref: '#/components/schemas/CompletedAt' }
        priority: { $ref: '#/components/schemas/Priority' }
        due_date: { $ref: '#/components/schemas/DueDate' }
        due_at: { $ref: '#/components/schemas/NullableInstant' }
        recurrence: { $ref: '#/components/schemas/RecurrencePatch' }
        reminders: { allOf: [{ $ref: '#/components/schemas/RemindersInput' }], x-omitempty: true }
        tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        project_id: { $ref: '#/components/schemas/NullableId' }
        section_id: { $ref: '#/components/schemas/SectionId' }
        parent_id: { $ref: '#/components/schemas/ParentId' }
        assignee_id: { $ref: '#/components/schemas/NullableId' }
        metadata: { $ref: '#/components/schemas/MetadataPatch' }
        start_date: { $ref: '#/components/schemas/StartDate' }
        estimate_minutes: { $ref: '#/components/schemas/EstimateMinutes' }
        blocked_by: { allOf: [{ $ref: '#/components/schemas/BlockedBy' }], x-omitempty: true }
        fields: { $ref: '#/components/schemas/FieldValuesPatch' }
        add_tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        remove_tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        expected: { $ref: '#/components/schemas/TaskExpected' }
    TaskExpected:
      type: object
      description: |
        The values that the client last saw. If a field's present value is neither this one nor the new one, nothing
        changes, and the 409 `field_conflict` has an error for each such field. A field that the request does not
        change has no new value, so it must be as expected.

        Values are compared as they would be stored: tags as a set, and instants as instants. `application/json`
        compares `metadata` and `recurrence` whole. A merge patch compares the keys that it changes, or else those that
        are named here, and an absent key counts as `null`. `fields` is always compared in that way.

        Setting `due_date` or `due_at` can clear the other, and so can `project_id` and `section_id`. Name both.
      additionalProperties: false
      properties:
        title: { $ref: '#/components/schemas/TaskTitle' }
        description: { $ref: '#/components/schemas/Description' }
        completed: { type: boolean }
        completed_at: { $ref: '#/components/schemas/NullableInstant' }
        priority: { $ref: '#/components/schemas/Priority' }
        due_date: { $ref: '#/components/schemas/DueDate' }
        due_at: { $ref: '#/components/schemas/NullableInstant' }
        recurrence: { $ref: '#/components/schemas/ExpectedRecurrence' }
        reminders: { allOf: [{ $ref: '#/components/schemas/RemindersInput' }], x-omitempty: true }
        tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        project_id: { $ref: '#/components/schemas/NullableId' }
        section_id: { $ref: '#/components/schemas/SectionId' }
        parent_id: { $ref: '#/components/schemas/ParentId' }
        assignee_id: { $ref: '#/components/schemas/NullableId' }
        metadata: { $ref: '#/components/schemas/ExpectedMetadata' }
        start_date: { $ref: '#/components/schemas/StartDate' }
        estimate_minutes: { $ref: '#/components/schemas/EstimateMinutes' }
        blocked_by: { allOf: [{ $ref: '#/components/schemas/BlockedBy' }], x-omitempty: true }
        fields: { $ref: '#/components/schemas/FieldValuesPatch' }
    ExpectedRecurrence:
      type: object
      description: Where it is compared whole, the parts that it omits have the defaults of `RecurrenceInput`.
      nullable: true
      x-omitempty: true
      additionalProperties: false
      properties:
        rule: { $ref: '#/components/schemas/RecurrenceRule' }
        from: { $ref: '#/components/schemas/RecurrenceFrom' }
        tz: { $ref: '#/components/schemas/RecurrenceZone' }
        start: { $ref: '#/components/schemas/DayOrWallClock' }
        scheduled: { $ref: '#/components/schemas/DayOrWallClock' }
    ExpectedMetadata:
      type: object
      description: '`null` expects a key to be absent, or for the whole, all of them.'
      nullable: true
      x-omitempty: true
      maxProperties: 100
      x-max-key-length: 100
      additionalProperties: { type: string, maxLength: 2000, nullable: true }
      example: { bed: south }
    TaskMove:
      type: object
      description: >-
        Changes the places that it names, as a PATCH would. It names at most one neighbour, and with neither the
        task goes last.
      additionalProperties: false
      properties:
        project_id: { $ref: '#/components/schemas/NullableId' }
        section_id: { $ref: '#/components/schemas/SectionId' }
        parent_id: { $ref: '#/components/schemas/ParentId' }
        after_id: { $ref: '#/components/schemas/NullableId' }
        before_id: { $ref: '#/components/schemas/NullableId' }
    TaskPage:
      type: object
      description: One page of tasks.
      required: [data, next_cursor, total]
      properties:
        data: { $ref: '#/components/schemas/TaskList' }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
        total:
          type: integer
          minimum: 0
          nullable: true
          description: How many tasks match the filters on all pages. Null unless `include_total` is true.
          example: 1

    TaskIds:
      type: array
      description: Tasks of this workspace. An id that is repeated counts once.
      maxItems: 1000
      items: { $ref: '#/components/schemas/Id' }
    BulkCreate:
      type: object
      additionalProperties: false
      required: [tasks]
      properties:
        tasks: { type: array, maxItems: 1000, items: { $ref: '#/components/schemas/TaskCreate' } }
    BulkCreated:
      type: object
      required: [data]
      properties:
        data: { type: array, maxItems: 1000, items: { $ref: '#/components/schemas/Task' } }
    BulkUpdate:
      type: object
      additionalProperties: false
      required: [ids]
      properties:
        ids: { $ref: '#/components/schemas/TaskIds' }
        changes: { $ref: '#/components/schemas/TaskChanges' }
        add_tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        remove_tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
    BulkMergePatch:
      type: object
      additionalProperties: false
      required: [ids]
      properties:
        ids: { $ref: '#/components/schemas/TaskIds' }
        changes: { $ref: '#/components/schemas/TaskMergePatch' }
        add_tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
        remove_tags: { allOf: [{ $ref: '#/components/schemas/TagNames' }], x-omitempty: true }
    BulkUpdated:
      type: object
      required: [updated]
      properties:
        updated: { $ref: '#/components/schemas/Count' }
      example: { updated: 1 }
    BulkDelete:
      type: object
      additionalProperties: false
      required: [ids]
      properties:
        ids: { $ref: '#/components/schemas/TaskIds' }
        permanent: { type: boolean, description: Whether to skip the trash. False when omitted., example: false }
    BulkDeleted:
      type: object
      required: [deleted]
      properties:
        deleted: { $ref: '#/components/schemas/Count' }
      example: { deleted: 1 }

    TrashEntry:
      type: object
      description: >-
        A task as it was when it was deleted. Its subtasks went with it, and are not listed. `id` is the task's, and
        `deleted_by_id` is null if that account was erased.
      required: [id, task, deleted_at, deleted_by_id]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        task: { $ref: '#/components/schemas/Task' }
        deleted_at: { $ref: '#/components/schemas/Instant' }
        deleted_by_id: { $ref: '#/components/schemas/NullableId' }
    TrashPage:
      type: object
      description: One page of the trash.
      required: [data, next_cursor]
      properties:
        data:
          type: array
          maxItems: 100
          items: { $ref: '#/components/schemas/TrashEntry' }
          # Not on the item: Ajv takes each `id` in such an example for a schema's, and refuses one that repeats.
          example:
            - id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa
              task:
                id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa
                workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
                owner_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
                title: Repot the lemon tree
                description: Use the wide clay pot.
                completed: false
                completed_at: null
                priority: high
                due_date: '2026-03-05'
                due_at: null
                recurrence: null
                reminders: []
                tags: [outside]
                project_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066
                section_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077
                parent_id: null
                assignee_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
                metadata: { bed: south }
                start_date: '2026-03-02'
                estimate_minutes: 90
                blocked_by: []
                fields: { stage: review }
                position: h90000001
                next_id: null
                created_at: '2026-03-05T14:30:00.000Z'
                updated_at: '2026-03-05T14:30:00.000Z'
                version: 1
              deleted_at: '2026-03-05T14:30:00.000Z'
              deleted_by_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        next_cursor: { $ref: '#/components/schemas/NextCursor' }

    TaskStats:
      type: object
      required: [total, completed, pending, completion_rate, created_today, created_this_week]
      properties:
        total: { $ref: '#/components/schemas/Count' }
        completed: { $ref: '#/components/schemas/Count' }
        pending: { $ref: '#/components/schemas/Count' }
        completion_rate:
          type: number
          minimum: 0
          maximum: 100
          description: The completed share in percent, to two decimals. It is 0 without tasks.
          example: 41.67
        created_today: { $ref: '#/components/schemas/Count' }
        created_this_week: { $ref: '#/components/schemas/Count' }
      example: { total: 1, completed: 0, pending: 1, completion_rate: 0, created_today: 1, created_this_week: 1 }
    DailyTaskStats:
      type: object
      required: [data]
      properties:
        data: { type: array, maxItems: 366, items: { $ref: '#/components/schemas/DayStats' } }
      example: { data: [{ date: '2026-03-05', created: 1, completed: 0 }] }
    DayStats:
      type: object
      required: [date, created, completed]
      properties:
        date: { $ref: '#/components/schemas/Day' }
        created: { $ref: '#/components/schemas/Count' }
        completed: { $ref: '#/components/schemas/Count' }

    Color:
      type: string
      maxLength: 7
      pattern: '^#[0-9A-Fa-f]{6}$'
      x-pattern-message: 'must be a colour such as #2e7d32'
      nullable: true
      x-omitempty: true
      x-backfill: null
      example: '#2e7d32'
    Tag:
      type: object
      required: [id, workspace_id, name, color, task_count, created_at, updated_at, version]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        name: { $ref: '#/components/schemas/ShownTagName' }
        color: { $ref: '#/components/schemas/Color' }
        task_count: { $ref: '#/components/schemas/Count' }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
        version: { $ref: '#/components/schemas/Version' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50bb
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        name: outside
        color: '#2e7d32'
        task_count: 1
        created_at: '2026-03-05T14:30:00.000Z'
        updated_at: '2026-03-05T14:30:00.000Z'
        version: 1
    TagCreate:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: { $ref: '#/components/schemas/TagName' }
        color: { $ref: '#/components/schemas/Color' }
    TagChanges:
      type: object
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/TagName' }
        color: { $ref: '#/components/schemas/Color' }
    TagPage:
      type: object
      description: One page of tags.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Tag' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }

    Project:
      type: object
      required:
        [id, workspace_id, name, description, color, archived, private, metadata, position, created_at, updated_at,
         version]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        name: { $ref: '#/components/schemas/ShownName' }
        description: { $ref: '#/components/schemas/ShownDescription' }
        color: { $ref: '#/components/schemas/Color' }
        archived: { type: boolean, example: false }
        private: { type: boolean, x-backfill: false, example: false }
        metadata: { $ref: '#/components/schemas/ShownMetadata' }
        position: { $ref: '#/components/schemas/Position' }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
        version: { $ref: '#/components/schemas/Version' }
        role:
          type: string
          maxLength: 60
          nullable: true
          description: Only with `expand=role`. The caller's own `ProjectRole`, or null if they have none there.
          example: manager
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        name: Garden
        description: null
        color: '#2e7d32'
        archived: false
        private: false
        metadata: {}
        position: h20000001
        created_at: '2026-03-05T14:30:00.000Z'
        updated_at: '2026-03-05T14:30:00.000Z'
        version: 1
    ProjectCreate:
      type: object
      example: { name: Garden }
      additionalProperties: false
      required: [name]
      properties:
        id: { $ref: '#/components/schemas/NewId' }
        name: { $ref: '#/components/schemas/Name' }
        description: { $ref: '#/components/schemas/Description' }
        color: { $ref: '#/components/schemas/Color' }
        archived: { type: boolean, description: False when omitted., example: false }
        private: { type: boolean, description: False when omitted., example: false }
        metadata: { $ref: '#/components/schemas/Metadata' }
    ProjectChanges:
      type: object
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/Name' }
        description: { $ref: '#/components/schemas/Description' }
        color: { $ref: '#/components/schemas/Color' }
        archived: { type: boolean }
        private: { type: boolean, example: false }
        metadata: { $ref: '#/components/schemas/ProjectMetadataChange' }
    ProjectMetadataChange:
      type: object
      description: >-
        `application/json` replaces a project's `Metadata`, and a merge patch changes only the keys that it names. A key
        that is `null` is left out of the result.
      nullable: true
      x-omitempty: true
      maxProperties: 100
      x-max-key-length: 100
      additionalProperties: { type: string, maxLength: 2000, nullable: true }
      example: { client: Acme }
    ShiftDays:
      type: integer
      description: >-
        How many days later the copies' days and times are, on the wall clock of the caller's profile. That includes starts,
        dues, reminders, repeats and date fields, but a rule that names its days keeps them. It is 0 when omitted.
      minimum: -36500
      maximum: 36500
      example: 7
    ProjectDuplicate:
      type: object
      description: Without a `name`, the copy has the original's.
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/Name' }
        shift_days: { $ref: '#/components/schemas/ShiftDays' }
    TaskDuplicate:
      type: object
      description: Without a `title`, the copy has the original's.
      additionalProperties: false
      properties:
        title: { $ref: '#/components/schemas/TaskTitle' }
        shift_days: { $ref: '#/components/schemas/ShiftDays' }
    ProjectPage:
      type: object
      description: One page of projects.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Project' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }

    ProjectRole:
      type: string
      description: >-
        A `viewer` reads, and a `commenter` also comments and attaches. An `editor` may do in the project what a workspace's member
        may. A `manager` also manages its members and `private`, and moves tasks out of it while it is private.
      enum: [viewer, commenter, editor, manager]
    ProjectMember:
      type: object
      required: [workspace_id, project_id, user_id, username, name, role, created_at]
      properties:
        workspace_id: { $ref: '#/components/schemas/Id' }
        project_id: { $ref: '#/components/schemas/Id' }
        user_id: { $ref: '#/components/schemas/Id' }
        username: { $ref: '#/components/schemas/Username' }
        name: { $ref: '#/components/schemas/ShownDisplayName' }
        role: { type: string, maxLength: 60, description: A `ProjectRole`. More may be added., example: editor }
        created_at: { $ref: '#/components/schemas/Instant' }
      example:
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        project_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066
        user_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        username: gardener
        name: Head Gardener
        role: manager
        created_at: '2026-03-05T14:30:00.000Z'
    ProjectMemberInput:
      type: object
      additionalProperties: false
      required: [role]
      properties:
        role: { $ref: '#/components/schemas/ProjectRole' }
    ProjectMemberPage:
      type: object
      description: One page of a project's members.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/ProjectMember' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    Section:
      type: object
      required: [id, workspace_id, project_id, name, position, created_at, updated_at, version]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        project_id: { $ref: '#/components/schemas/Id' }
        name: { $ref: '#/components/schemas/ShownName' }
        position: { $ref: '#/components/schemas/Position' }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
        version: { $ref: '#/components/schemas/Version' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        project_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066
        name: Beds
        position: h30000001
        created_at: '2026-03-05T14:30:00.000Z'
        updated_at: '2026-03-05T14:30:00.000Z'
        version: 1
    SectionCreate:
      type: object
      example: { project_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21, name: Beds }
      additionalProperties: false
      required: [project_id, name]
      properties:
        id: { $ref: '#/components/schemas/NewId' }
        project_id: { $ref: '#/components/schemas/Id' }
        name: { $ref: '#/components/schemas/Name' }
    SectionChanges:
      type: object
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/Name' }
    SectionPage:
      type: object
      description: One page of sections.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Section' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }

    CommentBody:
      type: string
      minLength: 1
      maxLength: 20000
      pattern: '^\s*[\S\x1c-\x1f\x85][\s\S]*$'
      x-pattern-message: must not be blank
      example: The pot is in the shed.
    ShownCommentBody:
      type: string
      x-fits: CommentBody
      example: The pot is in the shed.
    Comment:
      type: object
      description: If the author's account was erased, `author_id` is null and `author` is absent.
      required: [id, workspace_id, task_id, author_id, body, created_at, updated_at, version]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        task_id: { $ref: '#/components/schemas/Id' }
        author_id: { $ref: '#/components/schemas/NullableId' }
        author: { $ref: '#/components/schemas/Person' }
        body: { $ref: '#/components/schemas/ShownCommentBody' }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
        version: { $ref: '#/components/schemas/Version' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50cc
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        task_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa
        author_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        body: The pot is in the shed.
        created_at: '2026-03-05T14:30:00.000Z'
        updated_at: '2026-03-05T14:30:00.000Z'
        version: 1
        author: { id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000, username: gardener, name: Head Gardener }
    CommentCreate:
      type: object
      example: { body: The pot is in the shed. }
      additionalProperties: false
      required: [body]
      properties:
        id: { $ref: '#/components/schemas/NewId' }
        body: { $ref: '#/components/schemas/CommentBody' }
    CommentChanges:
      type: object
      additionalProperties: false
      properties:
        body: { $ref: '#/components/schemas/CommentBody' }
    CommentPage:
      type: object
      description: One page of comments.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Comment' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }

    FileName:
      type: string
      description: Any text, as the uploader gave it. So do not use it as a path.
      minLength: 1
      maxLength: 255
      example: planting plan.pdf
    ShownFileName:
      type: string
      description: Any text, as the uploader gave it. So do not use it as a path.
      x-fits: FileName
      example: planting plan.pdf
    Attachment:
      type: object
      description: A file on a task. Its contents never change. If the uploader's account was erased, `uploader_id` is null.
      required: [id, task_id, comment_id, name, content_type, size, sha256, uploader_id, created_at, version]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        task_id: { $ref: '#/components/schemas/Id' }
        comment_id: { $ref: '#/components/schemas/NullableId' }
        name: { $ref: '#/components/schemas/ShownFileName' }
        content_type:
          type: string
          maxLength: 255
          description: >-
            It is `image/png`, `image/jpeg`, `image/gif` or `image/webp` exactly if the bytes start as such an image does.
            Any other is what the uploader declared or the bytes suggest, or else `application/octet-stream`.
          example: application/pdf
        size: { type: integer, format: int64, minimum: 0, description: In bytes., example: 48213 }
        sha256:
          type: string
          maxLength: 64
          description: Of the contents, in lower-case hex.
          example: 9b74c9897bac770ffc029102a200c5de4f1c1c5a8f0d3e6b7a2d49c08e5f6a13
        uploader_id: { $ref: '#/components/schemas/NullableId' }
        created_at: { $ref: '#/components/schemas/Instant' }
        version: { $ref: '#/components/schemas/Version' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50dd
        task_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa
        comment_id: null
        name: plan.txt
        content_type: text/plain
        size: 9
        sha256: '9abfa6cc53edef2aa68766350b66e2fdf70f9368fc1d59f6465116c14de2d059'
        uploader_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        created_at: '2026-03-05T14:30:00.000Z'
        version: 1
    AttachmentForm:
      type: object
      required: [file]
      properties:
        file: { type: string, format: binary }
    AttachmentPage:
      type: object
      description: One page of attachments.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Attachment' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    AttachmentLink:
      type: object
      required: [path, expires_at]
      properties:
        path:
          type: string
          format: password
          maxLength: 2000
          description: On the API's host. It holds a secret.
          example: /files/twf_example
        expires_at: { $ref: '#/components/schemas/Instant' }
      example: { path: /files/twf_example, expires_at: '2026-03-05T14:40:00.000Z' }

    ImportForm:
      type: object
      required: [file]
      properties:
        file: { type: string, format: binary }
    McpRequest:
      type: object
      description: A request or a notification of JSON-RPC 2.0. The protocol defines its other members.
      example: { jsonrpc: '2.0', id: 1, method: ping }
      additionalProperties: true
      required: [jsonrpc, method]
      properties:
        jsonrpc: { type: string, enum: ['2.0'] }
        method: { type: string, maxLength: 200, example: ping }
    McpResponse:
      type: object
      description: A response of JSON-RPC 2.0, with a `result` or an `error`.
      example: { jsonrpc: '2.0', id: 1, result: {} }
      additionalProperties: true
      required: [jsonrpc]
      properties:
        jsonrpc: { type: string, enum: ['2.0'] }
    ParsedText:
      type: object
      required: [task, parts]
      properties:
        task: { $ref: '#/components/schemas/ParsedTask' }
        parts:
          type: array
          description: What was taken out of the title, in the order of the text.
          maxItems: 250
          items: { $ref: '#/components/schemas/ParsedPart' }
      example:
        task:
          title: Call the printer
          priority: urgent
          due_date: null
          due_at: '2026-03-06T15:00:00.000Z'
          recurrence: null
          tags: []
          project_id: null
          assignee_id: null
        parts: [{ field: due_at, start: 17, end: 29 }, { field: priority, start: 30, end: 32 }]
    ParsedTask:
      type: object
      description: A body for `POST /tasks`.
      required: [title, priority, due_date, due_at, recurrence, tags, project_id, assignee_id]
      properties:
        title: { $ref: '#/components/schemas/ShownTitle' }
        priority: { $ref: '#/components/schemas/Priority' }
        due_date: { $ref: '#/components/schemas/DueDate' }
        due_at: { $ref: '#/components/schemas/NullableInstant' }
        recurrence: { $ref: '#/components/schemas/ParsedRecurrence' }
        tags: { type: array, maxItems: 50, items: { $ref: '#/components/schemas/ShownTagName' } }
        project_id: { $ref: '#/components/schemas/NullableId' }
        assignee_id: { $ref: '#/components/schemas/NullableId' }
    ParsedRecurrence:
      type: object
      nullable: true
      required: [rule, from, tz]
      properties:
        rule: { $ref: '#/components/schemas/RecurrenceRule' }
        from: { $ref: '#/components/schemas/RecurrenceFrom' }
        tz: { $ref: '#/components/schemas/RecurrenceZone' }
    ParsedPart:
      type: object
      description: '`start` and `end` count UTF-16 units, so that `text.slice(start, end)` is the part in JavaScript.'
      required: [field, start, end]
      properties:
        field:
          type: string
          maxLength: 60
          description: The field of `task` that it fills. More may be added.
          example: due_at
        start: { type: integer, minimum: 0, maximum: 1000, example: 17 }
        end: { type: integer, minimum: 0, maximum: 1000, example: 29 }
    ImportReport:
      type: object
      required: [format, created, skipped, warning_count, warnings, contents, columns]
      properties:
        format:
          type: string
          maxLength: 60
          description: One of the values of the `format` parameter. More may be added.
          example: csv
        created: { $ref: '#/components/schemas/Count' }
        skipped: { $ref: '#/components/schemas/Count' }
        warning_count: { $ref: '#/components/schemas/Count' }
        warnings:
          type: array
          description: The first 100. `warning_count` counts them all, with one for every skipped row.
          maxItems: 100
          items: { $ref: '#/components/schemas/ImportWarning' }
        contents: { $ref: '#/components/schemas/ImportContents' }
        columns:
          type: array
          description: What each column was taken for, up to the first 500. A list or a board has none.
          maxItems: 500
          x-backfill: []
          items: { $ref: '#/components/schemas/ImportColumn' }
      example:
        format: csv
        created: 1
        skipped: 0
        warning_count: 1
        warnings:
          - file: null
            row: 2
            column: Priority
            message: '"soon" is not a priority such as low, medium, high or urgent. It is kept in metadata.'
        contents:
          projects: [{ name: Garden, task_count: 1, sections: [] }]
          subtasks: 0
          comments: 0
          repeats: 0
          reminders: 0
          metadata_keys: [Priority, Room]
        columns:
          - { name: Task, field: title }
          - { name: Project, field: project }
          - { name: Priority, field: priority }
          - { name: Room, field: metadata }
    ImportColumn:
      type: object
      required: [name, field]
      properties:
        name: { type: string, maxLength: 200, example: Deadline }
        field:
          type: string
          maxLength: 60
          description: As the parameter `column` names it. `metadata` is for a column that fills no field.
          example: due_date
    ImportContents:
      type: object
      description: >-
        What the created tasks bring along. Each list holds its first 100. Null only in an answer that an earlier
        release gave, and that is repeated for an `Idempotency-Key`.
      nullable: true
      x-backfill: null
      required: [projects, subtasks, comments, repeats, reminders, metadata_keys]
      properties:
        projects:
          type: array
          maxItems: 100
          items: { $ref: '#/components/schemas/ImportedProject' }
        subtasks: { $ref: '#/components/schemas/Count' }
        comments: { $ref: '#/components/schemas/Count' }
        repeats: { $ref: '#/components/schemas/Count' }
        reminders: { $ref: '#/components/schemas/Count' }
        metadata_keys:
          type: array
          description: The columns that are kept in `metadata`.
          maxItems: 100
          items: { type: string, example: Room }
    ImportedProject:
      type: object
      required: [name, task_count, sections]
      properties:
        name: { $ref: '#/components/schemas/ShownName' }
        task_count: { $ref: '#/components/schemas/Count' }
        sections:
          type: array
          maxItems: 100
          items: { type: string, x-fits: Name, example: Beds }
    ImportWarning:
      type: object
      required: [file, row, column, message]
      properties:
        file:
          type: string
          maxLength: 200
          nullable: true
          description: The file in an archive, or the sheet of a workbook, that has the row. Otherwise null.
          x-backfill: null
          example: Garden.csv
        row:
          type: integer
          minimum: 1
          description: The line on which the row starts, or its place among the tasks of a JSON document.
        column: { type: string, maxLength: 200, nullable: true, example: DATE }
        message: { type: string, maxLength: 1000, example: The date was kept as text in metadata. }

    TaskFields:
      type: object
      description: Some of a task's fields. Those that did not change are absent.
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        owner_id: { $ref: '#/components/schemas/NullableId' }
        title: { $ref: '#/components/schemas/ShownTitle' }
        description: { $ref: '#/components/schemas/ShownDescription' }
        completed: { type: boolean, example: false }
        completed_at: { $ref: '#/components/schemas/NullableInstant' }
        priority: { $ref: '#/components/schemas/Priority' }
        due_date: { $ref: '#/components/schemas/DueDate' }
        due_at: { $ref: '#/components/schemas/NullableInstant' }
        recurrence: { $ref: '#/components/schemas/Recurrence' }
        reminders: { $ref: '#/components/schemas/Reminders' }
        tags: { $ref: '#/components/schemas/ShownTagNames' }
        project_id: { $ref: '#/components/schemas/NullableId' }
        section_id: { $ref: '#/components/schemas/SectionId' }
        parent_id: { $ref: '#/components/schemas/ParentId' }
        assignee_id: { $ref: '#/components/schemas/NullableId' }
        metadata: { $ref: '#/components/schemas/ShownMetadata' }
        start_date: { $ref: '#/components/schemas/StartDate' }
        estimate_minutes: { $ref: '#/components/schemas/EstimateMinutes' }
        blocked_by: { $ref: '#/components/schemas/BlockedBy' }
        fields: { $ref: '#/components/schemas/FieldValues' }
        position: { $ref: '#/components/schemas/Position' }
        next_id: { $ref: '#/components/schemas/NextId' }
        created_at: { $ref: '#/components/schemas/Instant' }
    HistoryEntry:
      type: object
      description: >-
        `before` and `after` hold the fields that changed, and for a new task `after` holds them all. Both are empty for
        most other actions, and once the task has been erased for good. If the task came from a project that the caller
        cannot see, `before` has only `project_id`.
      required: [id, action, task_id, comment_id, attachment_id, member_id, actor, api_key_name, created_at, before, after]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        action:
          type: string
          maxLength: 60
          description: A `HistoryAction`. More may be added.
          example: task.updated
        task_id: { $ref: '#/components/schemas/NullableId' }
        comment_id: { $ref: '#/components/schemas/NullableId' }
        attachment_id: { $ref: '#/components/schemas/NullableId' }
        member_id: { $ref: '#/components/schemas/NullableId' }
        actor: { $ref: '#/components/schemas/Actor' }
        api_key_name:
          type: string
          nullable: true
          description: The API key through which the actor acted.
          x-fits: DisplayName
          example: null
        created_at: { $ref: '#/components/schemas/Instant' }
        before: { $ref: '#/components/schemas/TaskFields' }
        after: { $ref: '#/components/schemas/TaskFields' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5121
        action: task.updated
        task_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa
        comment_id: null
        attachment_id: null
        member_id: null
        actor: { id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000, username: gardener, name: Head Gardener }
        api_key_name: null
        created_at: '2026-03-05T14:30:00.000Z'
        before: { priority: high }
        after: { priority: urgent }
    HistoryAction:
      type: string
      description: >-
        An edit that completes or reopens a task has that action, whatever else it changes. A whole import is one
        `tasks.imported`, with no `task_id`. A duplicate is one `tasks.duplicated`, with the copy as its `task_id`, or for a
        project as `after.project_id`. A `project.member_added` has that too, and the user as `member_id`.
      enum:
        [task.created, task.updated, task.completed, task.reopened, task.deleted, task.restored, task.reminder,
         comment.created, comment.updated, attachment.created, attachment.deleted, tasks.imported, tasks.duplicated,
         project.member_added]
    Actor:
      type: object
      description: A `Person`. Null for a reminder, and if the account has been erased.
      nullable: true
      required: [id, username, name]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        username: { $ref: '#/components/schemas/Username' }
        name: { $ref: '#/components/schemas/ShownDisplayName' }
    HistoryEntryPage:
      type: object
      description: One page of history.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/HistoryEntry' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    FieldKey:
      type: string
      maxLength: 40
      pattern: '^[a-z][a-z0-9_]{0,39}$'
      x-pattern-message: must be a small letter, and then up to 39 small letters, digits or underscores
      example: budget
    FieldType:
      type: string
      description: >-
        A task's value is, in turn: a string of 1 to 500 characters, a number within ±10^15, a day such as `2026-03-05`,
        `true` or `false`, or the key of one of the options.
      enum: [text, number, date, boolean, select]
      example: number
    FieldOption:
      type: object
      required: [key, name, color]
      properties:
        key: { type: string, x-fits: OptionKey, example: review }
        name: { $ref: '#/components/schemas/ShownName' }
        color: { $ref: '#/components/schemas/Color' }
    OptionKey:
      type: string
      maxLength: 40
      pattern: '^[A-Za-z0-9][A-Za-z0-9_-]{0,39}$'
      x-pattern-message: must be a letter or a digit, and then up to 39 of those, underscores or hyphens
      example: review
    FieldOptionInput:
      type: object
      additionalProperties: false
      required: [key, name]
      properties:
        key: { $ref: '#/components/schemas/OptionKey' }
        name: { $ref: '#/components/schemas/Name' }
        color: { $ref: '#/components/schemas/Color' }
    FieldOptionsInput:
      type: array
      description: >-
        Only for a select: all its options, in order, each with a key of its own. One that is left out is deleted, and
        cleared from its tasks.
      maxItems: 100
      items: { $ref: '#/components/schemas/FieldOptionInput' }
      example: []
    Field:
      type: object
      required: [id, workspace_id, key, name, type, options, created_at, updated_at, version]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        key: { type: string, x-fits: FieldKey, example: budget }
        name: { $ref: '#/components/schemas/ShownName' }
        type: { type: string, maxLength: 60, description: A `FieldType`. More may be added., example: number }
        options: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/FieldOption' } }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
        version: { $ref: '#/components/schemas/Version' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5088
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        key: stage
        name: Stage
        type: select
        options: [{ key: review, name: In review, color: null }]
        created_at: '2026-03-05T14:30:00.000Z'
        updated_at: '2026-03-05T14:30:00.000Z'
        version: 1
    FieldCreate:
      type: object
      example: { key: budget, name: Budget, type: number }
      additionalProperties: false
      required: [key, name, type]
      properties:
        id: { $ref: '#/components/schemas/NewId' }
        key: { $ref: '#/components/schemas/FieldKey' }
        name: { $ref: '#/components/schemas/Name' }
        type: { $ref: '#/components/schemas/FieldType' }
        options: { $ref: '#/components/schemas/FieldOptionsInput' }
    FieldChanges:
      type: object
      description: A field's `key` and `type` never change.
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/Name' }
        options: { allOf: [{ $ref: '#/components/schemas/FieldOptionsInput' }], x-omitempty: true }
    FieldPage:
      type: object
      description: One page of custom fields.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Field' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    View:
      type: object
      required:
        [id, workspace_id, owner_id, name, filter, sort, sort_field, group_by, group_field, shared, metadata, created_at,
         updated_at, version]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        owner_id: { $ref: '#/components/schemas/NullableId' }
        name: { $ref: '#/components/schemas/ShownName' }
        filter:
          type: string
          description: As it was written, but for the names of renamed tags, which can take it past 4,000 characters.
          example: not completed and (overdue or priority >= "high")
        sort:
          type: array
          description: Each is a `SortKey`. More may be added. If there is none, a list has its own default.
          maxItems: 3
          items: { type: string, maxLength: 60, example: due }
        group_by:
          type: string
          nullable: true
          maxLength: 60
          description: For the client to send to `GET /tasks/groups`. More may be added.
          example: project
        sort_field: { type: string, nullable: true, x-fits: FieldKey, description: What `field` stands for in `sort`., example: null }
        group_field: { type: string, nullable: true, x-fits: FieldKey, description: What `field` stands for in `group_by`., example: null }
        shared: { type: boolean, example: false }
        metadata: { $ref: '#/components/schemas/ShownMetadata' }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
        version: { $ref: '#/components/schemas/Version' }
        count:
          type: integer
          minimum: 0
          description: With `expand=count`, how many of the tasks that the caller sees match the filter.
          example: 12
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5099
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        owner_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        name: Pressing
        filter: 'not completed and priority >= "high"'
        sort: [due]
        group_by: null
        sort_field: null
        group_field: null
        shared: false
        metadata: {}
        created_at: '2026-03-05T14:30:00.000Z'
        updated_at: '2026-03-05T14:30:00.000Z'
        version: 1
    ViewSort:
      type: array
      description: As the parameter `sort`.
      maxItems: 3
      items: { $ref: '#/components/schemas/SortKey' }
      example: [due]
    ViewGroupBy:
      type: string
      description: One of the words of the parameter `group_by`.
      nullable: true
      x-omitempty: true
      maxLength: 60
      pattern: '^(project|section|assignee|priority|tag|due_day|field)$'
      x-pattern-message: must be one of project, section, assignee, priority, tag, due_day, field
      example: project
    ViewField:
      type: string
      description: The key of the custom field that `field` stands for, in the view's `sort` or `group_by`.
      nullable: true
      x-omitempty: true
      maxLength: 40
      pattern: '^[a-z][a-z0-9_]{0,39}$'
      x-pattern-message: must be the key of a custom field
      example: stage
    ViewCreate:
      type: object
      description: Without a `filter`, it has every task. It is not shared unless you say so.
      example: { name: Pressing, filter: not completed and (overdue or priority >= "high"), sort: [due] }
      additionalProperties: false
      required: [name]
      properties:
        id: { $ref: '#/components/schemas/NewId' }
        name: { $ref: '#/components/schemas/Name' }
        filter: { $ref: '#/components/schemas/Filter' }
        sort: { $ref: '#/components/schemas/ViewSort' }
        group_by: { $ref: '#/components/schemas/ViewGroupBy' }
        sort_field: { $ref: '#/components/schemas/ViewField' }
        group_field: { $ref: '#/components/schemas/ViewField' }
        shared: { type: boolean, example: false }
        metadata: { $ref: '#/components/schemas/Metadata' }
    ViewChanges:
      type: object
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/Name' }
        filter: { $ref: '#/components/schemas/Filter' }
        sort: { allOf: [{ $ref: '#/components/schemas/ViewSort' }], x-omitempty: true }
        group_by: { $ref: '#/components/schemas/ViewGroupBy' }
        sort_field: { $ref: '#/components/schemas/ViewField' }
        group_field: { $ref: '#/components/schemas/ViewField' }
        shared: { type: boolean, example: false }
        metadata: { allOf: [{ $ref: '#/components/schemas/Metadata' }], x-omitempty: true }
    ViewMergePatch:
      type: object
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/Name' }
        filter: { $ref: '#/components/schemas/Filter' }
        sort: { allOf: [{ $ref: '#/components/schemas/ViewSort' }], x-omitempty: true }
        group_by: { $ref: '#/components/schemas/ViewGroupBy' }
        sort_field: { $ref: '#/components/schemas/ViewField' }
        group_field: { $ref: '#/components/schemas/ViewField' }
        shared: { type: boolean, example: false }
        metadata: { $ref: '#/components/schemas/MetadataPatch' }
    ViewPage:
      type: object
      description: One page of views.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/View' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    ViewCalendar:
      type: object
      required: [view_id, path]
      properties:
        view_id: { $ref: '#/components/schemas/Id' }
        path:
          type: string
          format: password
          maxLength: 2000
          description: Put the service's scheme and host before it. It needs no other credential.
          example: /calendars/twc_example
      example: { view_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5099, path: /calendars/twc_example }

    Change:
      type: object
      description: Unless it is deleted, the object's present state stands under its type's name.
      required: [type, id, deleted]
      properties:
        type:
          type: string
          maxLength: 60
          description: >-
            `task`, `tag`, `project`, `section`, `comment`, `attachment`, `view`, `field` or `member`, or `reminder` in a
            stream that asks for those. More may be added, so pass over any other. A member's `id` is their `user_id`.
          example: task
        id: { $ref: '#/components/schemas/Id' }
        deleted: { type: boolean, example: false }
        task: { $ref: '#/components/schemas/Task' }
        tag: { $ref: '#/components/schemas/Tag' }
        project: { $ref: '#/components/schemas/Project' }
        section: { $ref: '#/components/schemas/Section' }
        comment: { $ref: '#/components/schemas/Comment' }
        attachment: { $ref: '#/components/schemas/Attachment' }
        view: { $ref: '#/components/schemas/View' }
        field: { $ref: '#/components/schemas/Field' }
        member: { $ref: '#/components/schemas/Member' }
        reminder: { $ref: '#/components/schemas/HistoryEntry' }
    ChangePage:
      type: object
      required: [data, next_since, has_more, workspace_id]
      properties:
        data:
          type: array
          maxItems: 1000
          items: { $ref: '#/components/schemas/Change' }
          example:
            - type: section
              id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077
              deleted: false
              section:
                id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077
                workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
                project_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066
                name: Beds
                position: h30000001
                created_at: '2026-03-05T14:30:00.000Z'
                updated_at: '2026-03-05T14:30:00.000Z'
                version: 1
        next_since: { type: string, maxLength: 400, description: The `since` for the next call., example: JaVdNSn36xll }
        has_more: { type: boolean, description: Whether to call again at once., example: false }
        workspace_id: { $ref: '#/components/schemas/Id' }

    Watcher:
      type: object
      required: [user_id, username, name]
      properties:
        user_id: { $ref: '#/components/schemas/Id' }
        username: { $ref: '#/components/schemas/Username' }
        name: { $ref: '#/components/schemas/ShownDisplayName' }
      example: { user_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000, username: gardener, name: Head Gardener }
    WatcherPage:
      type: object
      description: One page of watchers.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Watcher' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    NotificationType:
      type: string
      description: |
        | Type | Goes to | When |
        | --- | --- | --- |
        | `assigned` | The new assignee | A task is assigned, other than as the next of a repeat |
        | `mentioned` | That person | They are newly mentioned. For them it replaces the comment's `commented` |
        | `commented`, `completed`, `due_changed` | The watchers | A task gets a comment, is completed, or has its due set, moved or cleared |
        | `unblocked` | The assignee, or else the owner | A pending task's last open blocker is completed, put in the trash or taken off it |
        | `reminder` | The assignee, or else the owner | A reminder fires |
        | `added_to_project` | That person | They get a role in a project in which they had none |
      enum: [assigned, mentioned, commented, completed, due_changed, unblocked, reminder, added_to_project]
    Notification:
      type: object
      description: >-
        One write gives a person one of each type, for `count` tasks. If that is over 1, `task_id`, `task_title` and
        `comment_id` are null, and so is `project_id` unless the tasks share one. Up to 10 reminders that fire together
        stay apart. `task_title` is the present one. `actor` is also null if their write was to a task that the reader
        cannot see, and in every `unblocked` for a key that is limited to projects.
      required: [id, type, workspace_id, project_id, task_id, task_title, comment_id, actor, count, read, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        type:
          type: string
          maxLength: 60
          description: A `NotificationType`. More may be added.
          example: assigned
        workspace_id: { $ref: '#/components/schemas/Id' }
        project_id: { $ref: '#/components/schemas/NullableId' }
        task_id: { $ref: '#/components/schemas/NullableId' }
        task_title: { type: string, nullable: true, x-fits: TaskTitle, example: Repot the lemon tree }
        comment_id: { $ref: '#/components/schemas/NullableId' }
        actor: { $ref: '#/components/schemas/Actor' }
        count: { type: integer, minimum: 1, example: 1 }
        read: { type: boolean, example: false }
        created_at: { $ref: '#/components/schemas/Instant' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5132
        type: assigned
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        project_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066
        task_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa
        task_title: Repot the lemon tree
        comment_id: null
        actor: { id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000, username: gardener, name: Head Gardener }
        count: 1
        read: false
        created_at: '2026-03-05T14:30:00.000Z'
    NotificationPage:
      type: object
      description: One page of notifications, and how many of all are unread.
      required: [data, next_cursor, unread_count]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Notification' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
        unread_count: { type: integer, minimum: 0, example: 1 }
    NotificationIds:
      type: array
      maxItems: 1000
      items: { $ref: '#/components/schemas/Id' }
    NotificationsToRead:
      type: object
      description: >-
        Exactly one of `ids`, among which an unknown id is passed over, and `up_to_id`, for that notification and all
        older ones.
      example: { ids: [019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21] }
      additionalProperties: false
      properties:
        ids: { allOf: [{ $ref: '#/components/schemas/NotificationIds' }], x-omitempty: true }
        up_to_id: { $ref: '#/components/schemas/Id' }
    Snooze:
      type: object
      additionalProperties: false
      required: [until]
      properties:
        until:
          type: string
          format: date-time
          maxLength: 40
          description: It must lie in the future.
          example: '2090-03-05T09:00:00.000Z'
    NotificationTypes:
      type: array
      description: Each is a `NotificationType`.
      maxItems: 50
      items: { type: string, maxLength: 60, example: assigned }
    NotificationTypesInput:
      type: array
      maxItems: 50
      items: { $ref: '#/components/schemas/NotificationType' }
    NotificationSettings:
      type: object
      description: >-
        By default, `mail` has `assigned`, `mentioned` and `reminder`, and `push` has every type. Mail goes only to a
        confirmed address.
      required: [mail, push]
      properties:
        mail: { $ref: '#/components/schemas/NotificationTypes' }
        push: { $ref: '#/components/schemas/NotificationTypes' }
      example:
        mail: [assigned, mentioned, reminder]
        push: [assigned, mentioned, commented, completed, due_changed, unblocked, reminder, added_to_project]
    NotificationSettingsChanges:
      type: object
      example: { mail: [mentioned, reminder] }
      additionalProperties: false
      properties:
        mail: { allOf: [{ $ref: '#/components/schemas/NotificationTypesInput' }], x-omitempty: true }
        push: { allOf: [{ $ref: '#/components/schemas/NotificationTypesInput' }], x-omitempty: true }
    PushKey:
      type: object
      required: [key]
      properties:
        key:
          type: string
          maxLength: 100
          description: The public VAPID key in base64url, for `applicationServerKey`.
          example: BLaNKSqflSwSJ6pv8J_zZlRT6pP2rc-KFeP31YRCTQ8agJIa-LRULBFNk0EgQ1fE6Khwk1eWONMiMjqnhu2pEbk
    PushSubscriptionKeys:
      type: object
      additionalProperties: false
      required: [p256dh, auth]
      properties:
        p256dh:
          type: string
          maxLength: 100
          description: An uncompressed point on the curve P-256, in base64url.
          example: BLaNKSqflSwSJ6pv8J_zZlRT6pP2rc-KFeP31YRCTQ8agJIa-LRULBFNk0EgQ1fE6Khwk1eWONMiMjqnhu2pEbk
        auth:
          type: string
          format: password
          maxLength: 100
          description: 16 bytes in base64url.
          example: c2l4dGVlbiBleGFtcGxlcw
    PushSubscriptionCreate:
      type: object
      description: '`expirationTime` is accepted and ignored.'
      additionalProperties: false
      required: [endpoint, keys]
      properties:
        endpoint: { $ref: '#/components/schemas/WebhookUrl' }
        expirationTime: { type: number, nullable: true, example: null }
        keys: { $ref: '#/components/schemas/PushSubscriptionKeys' }
    PushSubscription:
      type: object
      required: [id, endpoint, session_id, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        endpoint: { $ref: '#/components/schemas/ShownWebhookUrl' }
        session_id: { $ref: '#/components/schemas/Id' }
        created_at: { $ref: '#/components/schemas/Instant' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5143
        endpoint: 'https://push.example.com/send/abc'
        session_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5011
        created_at: '2026-03-05T14:30:00.000Z'
    PushSubscriptionPage:
      type: object
      description: One page of push subscriptions.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/PushSubscription' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }

    WebhookUrl:
      type: string
      description: >-
        An `http` or `https` URL without a user or password. Its host must have an address that is globally routable, or
        that the operator has allowed.
      maxLength: 2000
      x-format: http-url
      example: https://hooks.example.com/tasks
    ShownWebhookUrl:
      type: string
      x-fits: WebhookUrl
      example: https://hooks.example.com/tasks
    WebhookActions:
      type: array
      description: Each is a `HistoryAction`. Empty for all of them, those added later too.
      maxItems: 50
      items: { type: string, maxLength: 60, example: task.completed }
    WebhookActionsInput:
      type: array
      description: None means all of them, those added later too.
      maxItems: 50
      items: { $ref: '#/components/schemas/HistoryAction' }
    Webhook:
      type: object
      description: '`failing_since` is null unless the entry that is next has failed.'
      required: [id, workspace_id, url, actions, active, failing_since, created_at, updated_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        url: { $ref: '#/components/schemas/ShownWebhookUrl' }
        actions: { $ref: '#/components/schemas/WebhookActions' }
        active: { type: boolean }
        failing_since: { $ref: '#/components/schemas/NullableInstant' }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50ee
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        url: 'https://hooks.example.com/tasks'
        actions: [task.completed]
        active: true
        failing_since: null
        created_at: '2026-03-05T14:30:00.000Z'
        updated_at: '2026-03-05T14:30:00.000Z'
    WebhookCreate:
      type: object
      additionalProperties: false
      required: [url]
      properties:
        url: { $ref: '#/components/schemas/WebhookUrl' }
        actions: { allOf: [{ $ref: '#/components/schemas/WebhookActionsInput' }], x-omitempty: true }
    WebhookCreated:
      type: object
      required: [id, workspace_id, url, actions, active, failing_since, created_at, updated_at, secret]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        workspace_id: { $ref: '#/components/schemas/Id' }
        url: { $ref: '#/components/schemas/ShownWebhookUrl' }
        actions: { $ref: '#/components/schemas/WebhookActions' }
        active: { type: boolean }
        failing_since: { $ref: '#/components/schemas/NullableInstant' }
        created_at: { $ref: '#/components/schemas/Instant' }
        updated_at: { $ref: '#/components/schemas/Instant' }
        secret:
          type: string
          format: password
          nullable: true
          maxLength: 200
          description: For checking signatures. Null in an answer that is repeated for an `Idempotency-Key`.
          example: whsec_ZXhhbXBsZQ==
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50ee
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        url: 'https://hooks.example.com/tasks'
        actions: [task.completed]
        active: true
        failing_since: null
        created_at: '2026-03-05T14:30:00.000Z'
        updated_at: '2026-03-05T14:30:00.000Z'
        secret: whsec_ZXhhbXBsZQ==
    WebhookChanges:
      type: object
      additionalProperties: false
      properties:
        url: { $ref: '#/components/schemas/WebhookUrl' }
        actions: { allOf: [{ $ref: '#/components/schemas/WebhookActionsInput' }], x-omitempty: true }
        active: { type: boolean }
    WebhookRotation:
      type: object
      additionalProperties: false
      properties:
        overlap_seconds:
          type: integer
          minimum: 0
          maximum: 2592000
          description: How long the present secret goes on signing, by default a day. No older one outlasts it.
          example: 3600
    WebhookSkip:
      type: object
      description: '`message_id` is the `webhook-id`, which the deliveries also show.'
      additionalProperties: false
      required: [message_id]
      properties:
        message_id: { $ref: '#/components/schemas/Id' }
    WebhookPage:
      type: object
      description: One page of webhooks.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Webhook' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    WebhookPing:
      type: object
      required: [message_id]
      properties:
        message_id: { $ref: '#/components/schemas/Id' }
      example: { message_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50ff }
    WebhookDelivery:
      type: object
      description: One attempt. `message_id` is its `webhook-id`.
      required: [id, message_id, type, status, error, duration_ms, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        message_id: { $ref: '#/components/schemas/Id' }
        type: { $ref: '#/components/schemas/WebhookMessageType' }
        status: { type: integer, nullable: true, description: Null if no answer came., example: 204 }
        error:
          type: string
          nullable: true
          maxLength: 60
          description: >-
            Null if it was delivered. Otherwise `status`, `timeout`, `certificate`, `connection`, or `address` if the
            host had no address that is allowed. More may be added.
          example: null
        duration_ms: { type: integer, minimum: 0, example: 42 }
        created_at: { $ref: '#/components/schemas/Instant' }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5110
        message_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d50ff
        type: ping
        status: 204
        error: null
        duration_ms: 6
        created_at: '2026-03-05T14:30:00.000Z'
    WebhookDeliveryPage:
      type: object
      description: One page of attempts.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/WebhookDelivery' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    WebhookMessageType:
      type: string
      maxLength: 60
      description: The entry's action, or `ping`. More may be added.
      example: task.updated
    WebhookMessage:
      type: object
      description: The body that a webhook's URL receives. `timestamp` is when its entry or ping was made.
      required: [type, timestamp, data]
      properties:
        type: { $ref: '#/components/schemas/WebhookMessageType' }
        timestamp: { $ref: '#/components/schemas/Instant' }
        data: { $ref: '#/components/schemas/WebhookData' }
    WebhookData:
      type: object
      description: >-
        A ping has no `entry`. `task` is the task as it is when the message is sent, which may be later than the entry,
        and is absent if the task is gone.
      required: [workspace_id]
      properties:
        workspace_id: { $ref: '#/components/schemas/Id' }
        entry: { $ref: '#/components/schemas/HistoryEntry' }
        task: { $ref: '#/components/schemas/Task' }

    UserCreate:
      type: object
      additionalProperties: false
      required: [username, email, password]
      properties:
        username: { $ref: '#/components/schemas/Username' }
        email: { $ref: '#/components/schemas/Email' }
        password: { $ref: '#/components/schemas/NewPassword' }
        is_admin: { type: boolean, description: False when omitted., example: false }
    UserChanges:
      type: object
      additionalProperties: false
      properties:
        is_active: { type: boolean }
        is_admin: { type: boolean }
    UserPage:
      type: object
      description: One page of accounts.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/User' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    AuditEntry:
      type: object
      description: >-
        `actor_id` is the caller, or for a sign-in the account that was named, and null if there was none.
        `workspace_id` is null for operations outside a workspace.
      required:
        [id, created_at, actor_id, workspace_id, action, operation_id, method, path, resource_id, status,
         duration_ms, request_id, has_bodies]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        created_at: { $ref: '#/components/schemas/Instant' }
        actor_id: { $ref: '#/components/schemas/NullableId' }
        workspace_id: { $ref: '#/components/schemas/NullableId' }
        action: { type: string, maxLength: 100, description: More may be added., example: task.delete }
        operation_id: { type: string, maxLength: 100, example: deleteTask }
        method: { type: string, maxLength: 10, example: DELETE }
        path: { type: string, maxLength: 200, description: The path's template., example: '/tasks/{id}' }
        resource_id:
          type: string
          format: uuid
          maxLength: 36
          nullable: true
          description: The last id in the path, or in the `Location` of what was created.
        status: { type: integer, minimum: 100, maximum: 599, example: 204 }
        duration_ms: { type: number, minimum: 0, description: Until the response began., example: 2.4 }
        request_id: { type: string, maxLength: 128 }
        has_bodies: { type: boolean }
      example:
        id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5154
        created_at: '2026-03-05T14:30:00.000Z'
        actor_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        workspace_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044
        action: task.bulk_update
        operation_id: bulkUpdateTasks
        method: POST
        path: /tasks/bulk-update
        resource_id: null
        status: 200
        duration_ms: 73.98
        request_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5165
        has_bodies: true
    AuditEntryPage:
      type: object
      description: One page of audit entries.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/AuditEntry' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
    AuditBodies:
      type: object
      description: >-
        Each is cut at 1 MiB, with secrets masked. A stream is null, and so is a request body that did not fit
        its schema.
      required: [request_body, response_body, truncated]
      properties:
        request_body: { type: string, maxLength: 1048576, nullable: true }
        response_body: { type: string, maxLength: 1048576, nullable: true }
        truncated: { type: boolean, description: Whether either was cut., example: false }
      example:
        request_body: '{"ids":["019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa"],"changes":{"priority":"urgent"}}'
        response_body: '{"updated":1}'
        truncated: false
    Usage:
      type: object
      description: Anonymous callers share one item, with a null `user_id` and no `user`.
      required: [operation_id, deprecated, user_id, calls, last_called_at]
      properties:
        operation_id: { type: string, maxLength: 100, example: listTasks }
        deprecated: { type: boolean, example: false }
        user_id: { $ref: '#/components/schemas/NullableId' }
        user: { $ref: '#/components/schemas/Person' }
        calls: { type: integer, format: int64, minimum: 0, example: 12 }
        last_called_at: { $ref: '#/components/schemas/Instant' }
      example:
        operation_id: listTasks
        deprecated: false
        user_id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000
        calls: 1
        last_called_at: '2026-03-05T14:30:00.000Z'
        user: { id: 019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000, username: gardener, name: Head Gardener }
    UsagePage:
      type: object
      description: One page of callers.
      required: [data, next_cursor]
      properties:
        data: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Usage' } }
        next_cursor: { $ref: '#/components/schemas/NextCursor' }
