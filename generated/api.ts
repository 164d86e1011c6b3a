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
         * @description The account comes with a personal workspace, and also joins that of its `invitation`. Answers 403 where registration is closed, or needs an invitation and there is none. A bad invitation is a 422 `invalid_token`.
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
         * @description The same as `POST /auth/login`, in the form that OAuth2 clients send. Its problems also have `error`.
         */
        post: operations["createToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/oidc": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in through the OpenID Connect provider
         * @description An identity's first sign-in creates an account without a password, where registration allows it. If the token's `email` has an account already, that is a 409: sign in to it, and link the identity. New or not, the account joins the workspace of an `invitation`. A bad `id_token` is a 401 `invalid_credentials`. Answers 409 if there is no provider, and 503 while it is away.
         */
        post: operations["signInWithOidc"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/oidc/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Let an outside identity sign in to this account
         * @description A bad `id_token` is a 401 `invalid_credentials`, and a wrong password a 403. Answers 409 if the identity belongs to another account or there is no provider, and 503 while the provider is away.
         */
        post: operations["linkIdentity"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the outside identities that can sign in to this account
         * @description Oldest first. A change of password keeps them.
         */
        get: operations["listIdentities"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/identities/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Unlink an outside identity
         * @description The sign-ins that it made stay until they are revoked. The last identity of an account without a password is a 409.
         */
        delete: operations["unlinkIdentity"];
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
        /**
         * Change the caller's profile
         * @description Null clears a field. A new `tz` changes no recurrence that already has one.
         */
        patch: operations["updateMe"];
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
         * @description Revokes the sign-in whose token this request carries, and no other. An API key gets a 403.
         */
        post: operations["logout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a new token for this sign-in
         * @description A token lasts 30 days, and a sign-in ends 90 days after it began. The token that this request carries works for one more minute, in case the answer is lost. Refreshing with it again voids the tokens that replaced it.
         */
        post: operations["refreshToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller's sign-ins
         * @description Oldest first. A refresh keeps a sign-in's id.
         */
        get: operations["listSessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/sessions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke a sign-in
         * @description Its tokens stop working at once, and its event streams end. It may be the caller's own.
         */
        delete: operations["revokeSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change the password
         * @description Revokes mailed tokens, and every sign-in's token but this request's. It keeps API keys and outside identities. A wrong current password is a 403.
         */
        post: operations["changePassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password-reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for a mail that resets the password
         * @description The mail has a link with a token that works once, for an hour. The answer is the same, and as quick, if no mail goes out: because the address has no active account with a password, or has had too many. Answers 409 if the service sends no mail.
         */
        post: operations["requestPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password-reset/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Set a password with a mailed token
         * @description Confirms the address and ends a lockout. Someone else may have had the account, so this also revokes its sign-ins, API keys and invitations, unlinks its outside identities, and turns off its webhooks. A bad token is a 422 `invalid_token`.
         */
        post: operations["confirmPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask to change or confirm the address
         * @description Mails the address a link with a token that works once, for an hour. Nothing changes until then, and the answer does not tell whether the address has an account. Giving the present address confirms it. A wrong password is a 403, and too much mail a 429. Answers 409 if the service sends no mail.
         */
        post: operations["requestEmailChange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm an address with a mailed token
         * @description The account gets that address, and its old one is told. A bad token is a 422 `invalid_token`, and an address that another account has is a 409.
         */
        post: operations["confirmEmail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/delete-account": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Erase the account
         * @description Erases the account and every workspace that has no other member. Its tasks and comments in other workspaces stay there, without an owner or author. The last admin of a workspace that has other members gets a 409, and must first promote one of them or delete it. A wrong password is a 403.
         */
        post: operations["deleteAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List API keys
         * @description Oldest first, without their secrets. A key is removed soon after it expires.
         */
        get: operations["listApiKeys"];
        put?: never;
        /**
         * Create an API key
         * @description The secret is shown in this response and never again.
         */
        post: operations["createApiKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/api-keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an API key
         * @description Without its secret.
         */
        get: operations["getApiKey"];
        put?: never;
        post?: never;
        /**
         * Revoke an API key
         * @description It stops working at once, and its event streams end.
         */
        delete: operations["revokeApiKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/preview-invitation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * See what an invitation is for
         * @description For the page that an invitation's link opens. It does not use the token up. A bad token is a 422 `invalid_token`.
         */
        post: operations["previewInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/accept-invitation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Join a workspace by invitation
         * @description The caller need not have the address that was invited. A member uses the invitation up, keeps their place in the workspace, and gains its project role unless they have a higher one. A bad token is a 422 `invalid_token`.
         */
        post: operations["acceptInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller's workspaces
         * @description Oldest first. A key that is bound to a workspace sees only that one.
         */
        get: operations["listWorkspaces"];
        put?: never;
        /**
         * Create a workspace
         * @description The caller becomes its admin. Answers 403 where the operator leaves this to the service's administrators.
         */
        post: operations["createWorkspace"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a workspace
         * @description With the caller's role in it.
         */
        get: operations["getWorkspace"];
        put?: never;
        post?: never;
        /**
         * Delete a workspace
         * @description For its admins. All that it holds goes with it. A personal workspace cannot be deleted.
         */
        delete: operations["deleteWorkspace"];
        options?: never;
        head?: never;
        /**
         * Rename a workspace
         * @description For its admins.
         */
        patch: operations["updateWorkspace"];
        trace?: never;
    };
    "/workspaces/{id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List members
         * @description In the order of their user ids.
         */
        get: operations["listMembers"];
        put?: never;
        /**
         * Add a member
         * @description For admins. A personal workspace takes no members.
         */
        post: operations["addMember"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces/{id}/members/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a member
         * @description Someone who has left is a 404.
         */
        get: operations["getMember"];
        put?: never;
        post?: never;
        /**
         * Remove a member, or leave
         * @description Anyone but the last admin may leave, and admins may remove others. The leaver's tasks and comments stay, under their name. Tasks assigned to them become unassigned, their project roles end, and their keys for this workspace are revoked.
         */
        delete: operations["removeMember"];
        options?: never;
        head?: never;
        /**
         * Change a member's role
         * @description For admins. The last admin cannot step down. The member is unassigned from tasks that they no longer see. One who becomes a viewer, and no guest, loses the roles that came with creating projects that are not private.
         */
        patch: operations["updateMember"];
        trace?: never;
    };
    "/workspaces/{id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List invitations
         * @description For admins. Those that can still be accepted, oldest first, without their tokens.
         */
        get: operations["listInvitations"];
        put?: never;
        /**
         * Invite someone
         * @description For admins. If the service sends mail, the address gets a link with the token, and too much mail is a 429. The answer does not tell whether the address has an account. A personal workspace takes no members. It replaces the workspace's earlier invitation to that address, in any letter case, and for the same project.
         */
        post: operations["createInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces/{id}/invitations/{invitation_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an invitation
         * @description For admins. One that was accepted, has expired or was revoked is a 404.
         */
        get: operations["getInvitation"];
        put?: never;
        post?: never;
        /**
         * Revoke an invitation
         * @description For admins. Its token stops working.
         */
        delete: operations["revokeInvitation"];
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
         * @description All filters combine. Every order is total, so without writes between them, pages neither repeat nor miss a task.
         */
        get: operations["listTasks"];
        put?: never;
        /**
         * Create a task
         * @description Only the title is required. The task goes last in the workspace's manual order, unless `after_id` or `before_id` names a neighbour.
         */
        post: operations["createTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tasks by cursor
         * @description The filters of `GET /tasks` and more, with several sort keys and keyset paging. A walk through the pages meets each task that stays unchanged exactly once, whatever else is written meanwhile. An unknown query key is refused.
         */
        get: operations["listTasksByCursor"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/my/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tasks from all of the caller's workspaces
         * @description `GET /v2/tasks` over every task that the caller sees in any workspace, in one order and with one cursor. For those assigned to the caller, filter by `assignee_id = me`. An API key keeps to its workspace and projects. A `view_id` may name a view of any of the workspaces: the oldest, if several have that id. Being in more than 100 workspaces is a 422 `too_many_workspaces`. An unknown query key is refused.
         */
        get: operations["listMyTasks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/groups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count and list tasks in groups
         * @description A sidebar's badges or a whole board, as of one moment. It takes the filters and sorts of `GET /v2/tasks`, and refuses an unknown query key. An answer that would have more than 10,000 groups, 2,000 tasks, or 16 MiB of tasks' text is a 422.
         */
        get: operations["listTaskGroups"];
        put?: never;
        post?: never;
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
         * @description Counts all tasks that the caller sees, unless a filter narrows them. Today and this week are those of `tz`. Weeks start on Monday.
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
    "/tasks/stats/daily": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count tasks by day
         * @description How many of the present tasks were created, and completed, on each of up to 366 days. Filters narrow the tasks.
         */
        get: operations["getDailyTaskStats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/parse": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a task from a line of text
         * @description Writes nothing. The text may have a day or a time, a repeat in English, `+project`, `#tag`, `@assignee`, and `p1` (urgent) to `p4` (low). A name with spaces takes double quotes, as in `+"Big move"`. Other text in double quotes stays in the title, and so does a project or a person that the caller does not see, and whatever may not be a date.
         */
        get: operations["parseTask"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/bulk-create": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create many tasks
         * @description They go last, and are returned, in the order given, so `after_id` or `before_id` is a 422. A `parent_id` may be the `id` of any other task among them.
         */
        post: operations["bulkCreateTasks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/bulk-update": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change many tasks
         * @description Applies `changes` to each task as a PATCH of the same media type would, then adds tags, then removes tags. `changes` holds only fields: `expected`, `add_tags` or `remove_tags` in it is a 422.
         */
        post: operations["bulkUpdateTasks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/bulk-delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Delete many tasks
         * @description Under the same rules as deleting one.
         */
        post: operations["bulkDeleteTasks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import a file
         * @description Reads tables, JSON, lists, iCalendar and other tools' exports, also from a ZIP archive, and tells them apart by content. `format` lists them. It is all or nothing: a 422 names the rows and columns at fault, with `loc` as `["body", row, column]`, or the parameter that would settle an ambiguous file. A row whose UUID this workspace already holds is skipped. Only projects that the caller may write to are matched, and a private one never matches one that is not. Guests cannot import. The operator sets the size limit, 1,024 MiB by default.
         */
        post: operations["importTasks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export tasks
         * @description Streams every task that the filters match, as of one moment, in a form that the import reads back. JSON Lines and iCalendar also carry comments. A failure midway breaks the connection, so a complete download is whole.
         */
        get: operations["exportTasks"];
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
         * @description A task that the caller may not see is a 404, like one that does not exist. The ETag does not cover what `expand` embeds, so with that this never answers 304.
         */
        get: operations["getTask"];
        /**
         * Replace a task
         * @description An omitted field returns to its default, except `section_id`, `recurrence`, `reminders` and any that later versions add, which are kept. Read-only fields and `completed_at` are accepted and ignored, so a task can be fetched, edited and sent back. A section that is not in `project_id` is dropped, and so is the recurrence of a task that is not due.
         */
        put: operations["replaceTask"];
        post?: never;
        /**
         * Delete a task
         * @description It goes to the trash, with its subtasks, comments and files. Unless the caller is an admin, all those tasks must be their own. A subtask that the caller may not change, or cannot see, makes it a 403.
         */
        delete: operations["deleteTask"];
        options?: never;
        head?: never;
        /**
         * Change some fields of a task
         * @description Changes only the named fields, and `null` clears one. A request that changes nothing leaves `version` and `updated_at` as they were. `application/json` replaces `metadata` and `recurrence` whole, while `application/merge-patch+json` merges them key by key. `add_tags` and then `remove_tags` apply after `tags`. With `expected`, the request is a 409 `field_conflict` where it would overwrite someone else's change.
         */
        patch: operations["updateTask"];
        trace?: never;
    };
    "/tasks/{id}/move": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move a task
         * @description One drag and drop. The task goes directly after or before another in the workspace's manual order. If the move names a project or a section, all subtasks go there too. Only rarely do some neighbours get new positions as well, in the same order.
         */
        post: operations["moveTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/comments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a task's comments
         * @description Oldest first.
         */
        get: operations["listComments"];
        put?: never;
        /**
         * Comment on a task
         * @description The caller is its author.
         */
        post: operations["createComment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/comments/{comment_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a comment
         * @description A comment on another task is a 404. The ETag does not cover `author`, so this never answers 304.
         */
        get: operations["getComment"];
        put?: never;
        post?: never;
        /**
         * Delete a comment
         * @description For its author, and for admins. Its files stay on the task, without a `comment_id`.
         */
        delete: operations["deleteComment"];
        options?: never;
        head?: never;
        /**
         * Edit a comment
         * @description For its author alone.
         */
        patch: operations["updateComment"];
        trace?: never;
    };
    "/tasks/{id}/attachments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a task's files
         * @description Oldest first.
         */
        get: operations["listAttachments"];
        put?: never;
        /**
         * Attach a file to a task
         * @description Send the file as the body, with its own media type, or as the one part of a `multipart/form-data` form. It is stored whole or not at all. By default, a file over 100 MiB is a 413, and one that would take the workspace's files past 10 GiB is a 409 `storage_full`. Files in the trash count.
         */
        post: operations["createAttachment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/attachments/{attachment_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a file's name, type and size
         * @description An attachment of another task is a 404.
         */
        get: operations["getAttachment"];
        put?: never;
        post?: never;
        /**
         * Delete a file
         * @description For its uploader, and for admins. It does not go to the trash.
         */
        delete: operations["deleteAttachment"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/attachments/{attachment_id}/content": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a file
         * @description A PNG, JPEG, GIF or WebP image is sent as that, to be shown inline. Any other file is sent as `application/octet-stream`, to be saved. A failure midway breaks the connection.
         */
        get: operations["downloadAttachment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/attachments/{attachment_id}/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a short-lived link to a file
         * @description For an `<img>` or a download in a browser, which send no token. Whoever has the link can read the file for 10 minutes, and only while the caller's sign-in or API key could. Each call gives another link.
         */
        get: operations["getAttachmentLink"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a file by its link
         * @description Answers as the attachment's `content` does. A link that has ended is a 404.
         */
        get: operations["downloadLinkedFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/watchers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a task's watchers
         * @description In the order of their ids. A guest gets only the people whom they are shown elsewhere.
         */
        get: operations["listWatchers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/watchers/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Watch a task
         * @description For oneself, or by someone who may edit the task for another. A user who cannot see the task is a 422.
         */
        put: operations["addWatcher"];
        post?: never;
        /**
         * Stop watching a task
         * @description For oneself, or by someone who may edit the task for another. An owner or assignee can stop too. It succeeds also for someone who was not watching.
         */
        delete: operations["removeWatcher"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a task's history
         * @description Newest first. A deleted task is a 404, and its entries stay in the workspace's history.
         */
        get: operations["listTaskHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the workspace's history
         * @description Newest first.
         */
        get: operations["listHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/recurrence/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a rule's first occurrences
         * @description The days or times that a task with this rule would be due, from `start` on. `start` is among them only if the rule matches it. With `due`, they are instead the dues of the tasks that would follow one that is due then, if it were completed now and each later one on time. That list is empty if the series ends with it.
         */
        get: operations["previewRecurrence"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trash": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the trash
         * @description Newest first. An admin sees all of it, and a member the tasks that they could have deleted.
         */
        get: operations["listTrash"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trash/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Erase a deleted task
         * @description Its subtasks, comments and files go with it, for good.
         */
        delete: operations["eraseTrashedTask"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trash/{id}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Restore a deleted task
         * @description It comes back under its own id and a higher version, with its subtasks, comments and files. A project, section, parent or assignee that has gone becomes null, and so does a parent that now lies too deep. A tag that has gone is left out.
         */
        post: operations["restoreTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tags": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tags
         * @description Sorted by name.
         */
        get: operations["listTags"];
        put?: never;
        /**
         * Create a tag
         * @description Naming a new tag on a task creates it too.
         */
        post: operations["createTag"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tags/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a tag
         * @description With the number of tasks that have it. The ETag does not cover that, so this never answers 304.
         */
        get: operations["getTag"];
        put?: never;
        post?: never;
        /**
         * Delete a tag
         * @description For admins. Its tasks stay, without it.
         */
        delete: operations["deleteTag"];
        options?: never;
        head?: never;
        /**
         * Rename or recolour a tag
         * @description A new name raises the `version` of each task that has the tag.
         */
        patch: operations["updateTag"];
        trace?: never;
    };
    "/projects": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List projects
         * @description Oldest first, or in the manual order.
         */
        get: operations["listProjects"];
        put?: never;
        /**
         * Create a project
         * @description Names need not be unique. The caller becomes its first manager.
         */
        post: operations["createProject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/projects/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a project
         * @description Its tasks are listed with the `project_id` filter. With `expand`, the answer is never a 304.
         */
        get: operations["getProject"];
        put?: never;
        post?: never;
        /**
         * Delete a project
         * @description For admins. Its sections go with it. Its tasks stay, in no project. Since that would show them to everyone, a private project that has tasks, in the trash too, is a 409 `project_not_empty`, unless `tasks` is `erase`.
         */
        delete: operations["deleteProject"];
        options?: never;
        head?: never;
        /**
         * Change some fields of a project
         * @description Archiving leaves the project's tasks as they are. The `project_archived` filter tells them apart. Only a manager or admin changes `private`. Making a project private brings in its tasks' subtasks that have no project, detaches its subtasks from parents elsewhere, and unassigns those who no longer see it.
         */
        patch: operations["updateProject"];
        trace?: never;
    };
    "/projects/{id}/move": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move a project
         * @description Puts it directly after or before another project in the manual order.
         */
        post: operations["moveProject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/projects/{id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a project's members
         * @description Those who have a role in it. Others may see it through their role in the workspace. Refuses an unknown query key.
         */
        get: operations["listProjectMembers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/projects/{id}/members/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Give someone a role in a project
         * @description For its managers and admins, signed in and not with a key. The user must be a member of the workspace. Refuses an unknown query key.
         */
        put: operations["setProjectMember"];
        post?: never;
        /**
         * Remove someone from a project, or leave it
         * @description Anyone who is signed in may leave, and managers and admins may remove others. Someone who then no longer sees the project is unassigned from its tasks. Refuses an unknown query key.
         */
        delete: operations["removeProjectMember"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List sections
         * @description In the manual order.
         */
        get: operations["listSections"];
        put?: never;
        /**
         * Create a section
         * @description It goes last, and stays in its project for good. Names need not be unique.
         */
        post: operations["createSection"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sections/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a section
         * @description Its tasks are listed with the `section_id` filter of `GET /v2/tasks`.
         */
        get: operations["getSection"];
        put?: never;
        post?: never;
        /**
         * Delete a section
         * @description For admins. Its tasks stay in the project, in no section.
         */
        delete: operations["deleteSection"];
        options?: never;
        head?: never;
        /**
         * Rename a section
         * @description Its tasks do not change.
         */
        patch: operations["updateSection"];
        trace?: never;
    };
    "/sections/{id}/move": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move a section
         * @description Puts it directly after or before another section of the same project.
         */
        post: operations["moveSection"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/fields": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List custom fields
         * @description Oldest first.
         */
        get: operations["listFields"];
        put?: never;
        /**
         * Define a custom field
         * @description For admins. A key that is taken is a 409 `field_exists`, and a 51st field a 409 `too_many_fields`.
         */
        post: operations["createField"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/fields/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a custom field
         * @description With its options.
         */
        get: operations["getField"];
        put?: never;
        post?: never;
        /**
         * Delete a custom field
         * @description For admins. Its values are cleared from every task, also in the trash.
         */
        delete: operations["deleteField"];
        options?: never;
        head?: never;
        /**
         * Rename a custom field, or change its options
         * @description For admins. Removing an option raises the `version` of each task that had it.
         */
        patch: operations["updateField"];
        trace?: never;
    };
    "/projects/{id}/duplicate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Duplicate a project
         * @description For members. The copy has all of the sections and tasks, is private if the original is, and is not archived. Its only member is the caller.
         */
        post: operations["duplicateProject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/duplicate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Duplicate a task
         * @description The copy lies directly after the original, in the same project and section, and under the same parent.
         */
        post: operations["duplicateTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/views": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List views
         * @description The caller's own and the shared ones, oldest first.
         */
        get: operations["listViews"];
        put?: never;
        /**
         * Save a view
         * @description A person's 201st in a workspace is a 409 `too_many_views`. Names need not be unique.
         */
        post: operations["createView"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/views/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a view
         * @description Its tasks are listed with the `view_id` of `GET /v2/tasks`.
         */
        get: operations["getView"];
        put?: never;
        post?: never;
        /**
         * Delete a view
         * @description Its calendars end with it. No task changes.
         */
        delete: operations["deleteView"];
        options?: never;
        head?: never;
        /**
         * Change a view
         * @description Only a merge patch changes part of `metadata`. A view that stops being shared is left to its owner alone, so one whose owner is gone stays shared.
         */
        patch: operations["updateView"];
        trace?: never;
    };
    "/views/{id}/calendar": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get an address at which a calendar app can follow a view
         * @description It needs a sign-in, and replaces the caller's earlier address for this view. The path is shown only now.
         */
        post: operations["createViewCalendar"];
        /**
         * End the caller's calendar of a view
         * @description It needs a sign-in. Other people's calendars of the view go on.
         */
        delete: operations["deleteViewCalendar"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/calendars/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a view's calendar
         * @description The view's pending tasks that have a due, each as one `VEVENT`: all day for a `due_date`, and at its instant for a `due_at`. They are those that the address's owner sees now, and the filter is read in their profile's zone.
         */
        get: operations["getCalendar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the change feed
         * @description Lists each object that has changed or been deleted since a token, once, in its present state. Without `since` it starts from nothing and lists all there is. An entry may refer to an object that a later entry brings. A task that moves out of the caller's sight is a deletion, as are its comments and files, and one that moves in arrives with them. A guest, or a key that is limited to projects, gets no tags and no members here. `since=now` gives only a token: take it before you fetch from the lists, and the feed has all that they missed.
         */
        get: operations["listChanges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow changes as server-sent events
         * @description Each event's `data` is a `Change` as JSON, and its `id` is the token to resume from. The stream starts from `Last-Event-ID`, else `since`, else now, and opens with a block that has only that `id`. A comment comes after 15 quiet seconds. It ends when the token or the membership does, when the caller gains or loses sight of an existing project, and when the service stops.
         */
        get: operations["streamEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller's notifications
         * @description Newest first, from all the caller's workspaces. A snoozed one is left out, and returns as the newest.
         */
        get: operations["listNotifications"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/read": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mark notifications as read
         * @description Those that are snoozed stay unread, and unknown `ids` are ignored.
         */
        post: operations["markNotificationsRead"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/{id}/snooze": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Hide a notification until later
         * @description It then returns as unread, and is streamed, pushed and mailed like a new one.
         */
        post: operations["snoozeNotification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow notifications as server-sent events
         * @description Each event's `data` is a `Notification` as JSON, and its `id` is the token to resume from. The stream starts from `Last-Event-ID`, or else now, and opens with a block that has only that `id`. A comment comes after 15 quiet seconds. It ends when the token does, and when the service stops.
         */
        get: operations["streamNotifications"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the types that are mailed and pushed
         * @description They hold for all of your workspaces. The inbox gets every type.
         */
        get: operations["getNotificationSettings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Choose the types that are mailed and pushed
         * @description A list that is given replaces the earlier one. The inbox always gets every type.
         */
        patch: operations["updateNotificationSettings"];
        trace?: never;
    };
    "/unsubscribe/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the page behind a mail's unsubscribe link
         * @description It changes nothing, since programs that scan mail follow links. Its button sends the POST.
         */
        get: operations["getUnsubscribePage"];
        put?: never;
        /**
         * Unsubscribe from notifications by mail
         * @description The one-click unsubscribe of RFC 8058. It takes every type but `reminder` out of the settings' `mail`. Any body is ignored. A link works for 90 days.
         */
        post: operations["unsubscribe"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/push-subscriptions/key": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the key to subscribe with
         * @description The service makes it once, and keeps it.
         */
        get: operations["getPushKey"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/push-subscriptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller's push subscriptions
         * @description Oldest first, of all their sign-ins.
         */
        get: operations["listPushSubscriptions"];
        put?: never;
        /**
         * Subscribe a browser to notifications
         * @description Send the browser's `PushSubscription` as JSON. It replaces one of the caller's with the same `endpoint`. A user may have 20, and another is a 409 `too_many_subscriptions`.
         */
        post: operations["createPushSubscription"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/push-subscriptions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End a push subscription
         * @description Nothing more is pushed to that browser.
         */
        delete: operations["deletePushSubscription"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/mcp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a message to the MCP server
         * @description Streamable HTTP without sessions, in the protocol's revisions 2025-11-25 and 2026-07-28. Use an MCP client, which also sends the protocol's headers. A credential lists only the tools that it may call. A call is its operation, and a refusal is a tool error. A result has under 60 kB, so long texts are cut with a note. An `Origin` that CORS does not allow is a 403. Errors of the protocol itself are JSON-RPC's, and not problems.
         */
        post: operations["sendMcpMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List webhooks
         * @description Oldest first, without their secrets.
         */
        get: operations["listWebhooks"];
        put?: never;
        /**
         * Create a webhook
         * @description It gets the entries from now on. A workspace can have 10, and one more is a 409.
         */
        post: operations["createWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a webhook
         * @description Without its secret.
         */
        get: operations["getWebhook"];
        put?: never;
        post?: never;
        /**
         * Delete a webhook
         * @description Entries that it has not had yet are not sent.
         */
        delete: operations["deleteWebhook"];
        options?: never;
        head?: never;
        /**
         * Change a webhook
         * @description It keeps its place in the history, so turning it on resumes where it stopped. After a change, a failed entry is tried again at once. An admin who turns on a former admin's webhook counts as having set its URL.
         */
        patch: operations["updateWebhook"];
        trace?: never;
    };
    "/webhooks/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a ping
         * @description It is sent once, in the background, even if the webhook is inactive or failing. Its outcome shows among the deliveries. While one is waiting, this adds no second.
         */
        post: operations["testWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/{id}/skip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Skip a stuck message
         * @description The webhook goes on at once with the message after it, or once it is active again. An attempt that is under way may still arrive. Only the message that is next can be skipped. Any other is a 409 that names the next, so a repeated request never skips a second. An unknown query key is refused.
         */
        post: operations["skipWebhookMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Rotate a webhook's secret
         * @description During the overlap, each message is signed with the new secret and with the old ones, so the receiver can change over at any time. While 10 old ones are signing, a rotation with an overlap is a 409. An unknown query key is refused.
         */
        post: operations["rotateWebhookSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a webhook's latest attempts
         * @description The last 100, newest first. Nothing that the receiver answered is kept, apart from its status.
         */
        get: operations["listWebhookDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List accounts
         * @description Oldest first.
         */
        get: operations["listUsers"];
        put?: never;
        /**
         * Create an account for someone
         * @description Works where registration is closed too.
         */
        post: operations["createUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an account
         * @description Active or not.
         */
        get: operations["getUser"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Deactivate, reactivate, promote or demote an account
         * @description Deactivating ends its sign-ins and suspends its API keys, and keeps its data. Administrators cannot deactivate or demote themselves.
         */
        patch: operations["updateUser"];
        trace?: never;
    };
    "/admin/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the audit log
         * @description Newest first. It holds the API's writes, sign-ins, exports and administrators' reads, refused ones too. Other processes may lag by a moment.
         */
        get: operations["listAuditEntries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/audit/{id}/bodies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the bodies that an audit entry kept
         * @description An entry without `has_bodies` is a 404.
         */
        get: operations["getAuditBodies"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See who calls each operation
         * @description One item for each operation and caller, sorted by operation. Other processes may lag by a few seconds.
         */
        get: operations["listUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Scrape Prometheus metrics
         * @description For an administrator, or their API key with the `metrics` scope. It covers all workers of one service, and goes on answering them while the database is away. A revocation that it cannot read meanwhile waits for its return.
         */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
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
         * @description Its server address is the path that the service is reached under.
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
         * @description Ready means that the database answers, and that its schema is neither older nor newer than this release's.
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
         * @description A UUIDv7 of the client's choice. Without one, the service makes it. If the workspace holds it for any kind of object, even one in the trash or deleted in the last 90 days, the answer is a 409 `id_taken`.
         * @example 019cbe67-2a40-7d55-8c02-3b7e1f9a6d10
         */
        NewId: string;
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
        /**
         * Format: date
         * @example 2026-03-05
         */
        Day: string;
        /** @description An instant; a time without an offset, such as `2026-03-05T09:00:00`, which is read in `tz`; or a day such as `2026-03-05`, which means its start in `tz`. A space in the place of an offset's `+` is read as `+`. */
        DateOrInstant: string;
        /** @example Garden */
        Name: string;
        /** @example Garden */
        ShownName: string;
        /**
         * @description The `cursor` for the next page, or null on the last.
         * @example null
         */
        NextCursor: string | null;
        /** @example 12 */
        Count: number;
        /**
         * @description The place in the manual order. Compare two positions byte by byte, and break a tie by `id`. Only a move sets it, and a new object goes last.
         * @example h10000001
         */
        Position: string;
        /** @description Names at most one neighbour. With neither, the object goes last. */
        Placement: {
            after_id?: components["schemas"]["NullableId"];
            before_id?: components["schemas"]["NullableId"];
        };
        /**
         * @description Rises whenever the object is changed, though not always by one. A tag's `task_count` is no change.
         * @example 1
         */
        Version: number;
        /** @description An error, in the shape of RFC 9457. A 409 `field_conflict`, and a 412 for a task, has `task`: its present state. */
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
             *     | 403 | `forbidden`, `registration_closed`, `wrong_password`, `wrong_identity` |
             *     | 404, 405 | `not_found`, `method_not_allowed` |
             *     | 408, 413, 415, 431 | `request_timeout`, `too_large`, `unsupported_media_type`, `headers_too_large` |
             *     | 409 | `username_taken`, `email_taken`, `id_taken`, `field_conflict`, `tag_exists`, `project_not_empty`, `already_member`, `last_admin`, `personal_workspace`, `own_account`, `identity_taken`, `last_identity`, `field_exists`, `too_many_fields`, `too_many_views`, `too_many_webhooks`, `too_many_secrets`, `too_many_subscriptions`, `storage_full`, `not_next_message`, `mail_not_configured`, `oidc_not_configured` |
             *     | 410, 412, 416 | `sync_expired`, `file_missing`, `version_mismatch`, `range_not_satisfiable` |
             *     | 422 | `invalid_request`, `invalid_file`, `invalid_token`, `idempotency_key_reused`, `too_many_workspaces` |
             *     | 429 | `rate_limited`, `too_many_streams` |
             *     | 500, 503 | `internal_error`, `unavailable` |
             * @example invalid_request
             */
            code: string;
            /** @example 6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806 */
            request_id: string;
            /** @description The first 100 invalid values. */
            errors: components["schemas"]["InvalidValue"][];
            /** @description Only from `POST /auth/token`, for OAuth2 libraries: `invalid_grant`, `unsupported_grant_type`, `invalid_request`, or `temporarily_unavailable` (429, 503) or `server_error` (500). */
            error?: string;
            task?: components["schemas"]["Task"];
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
        /** @example gardener@example.com */
        ShownEmail: string;
        /**
         * @description An address that mail is sent to, without a name, quotes or a comment.
         * @example neighbour@example.com
         */
        Mailbox: string;
        /** @example neighbour@example.com */
        ShownMailbox: string;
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
         * @description A username or an email address. White space around it is ignored.
         * @example gardener
         */
        LoginName: string;
        /**
         * @example {
         *       "username": "gardener",
         *       "email": "gardener@example.com",
         *       "password": "correct horse battery"
         *     }
         */
        Registration: {
            username: components["schemas"]["Username"];
            email: components["schemas"]["Email"];
            password: components["schemas"]["NewPassword"];
            invitation?: components["schemas"]["OneTimeToken"];
        };
        Login: {
            username: components["schemas"]["LoginName"];
            password: components["schemas"]["Password"];
        };
        /**
         * Format: password
         * @description An ID token from the operator's OpenID Connect provider. It works once, within 10 minutes of its `iat`. A bad one is a 401 `invalid_credentials`, which does not end the caller's sign-in. Without a provider, any is a 409.
         * @example eyJexample
         */
        IdToken: string;
        /**
         * @example {
         *       "id_token": "eyJexample"
         *     }
         */
        OidcSignIn: {
            id_token: components["schemas"]["IdToken"];
            invitation?: components["schemas"]["OneTimeToken"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5022",
         *       "issuer": "https://id.example.com",
         *       "subject": "248289761001",
         *       "created_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        Identity: {
            id: components["schemas"]["Id"];
            /** @example https://id.example.com */
            issuer: string;
            /**
             * @description The `sub` of its ID tokens.
             * @example 248289761001
             */
            subject: string;
            created_at: components["schemas"]["Instant"];
        };
        /** @description One page of identities. */
        IdentityPage: {
            data: components["schemas"]["Identity"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description `id_token` is of the identity to link. Needs either `password`, or the `linked_id_token` of an identity that is linked already.
         * @example {
         *       "id_token": "eyJexample",
         *       "password": "correct horse battery"
         *     }
         */
        IdentityLink: {
            id_token: components["schemas"]["IdToken"];
            password?: components["schemas"]["Password"];
            linked_id_token?: components["schemas"]["IdToken"];
        };
        /** @description Other OAuth2 fields, such as `scope` and `client_id`, are ignored. */
        PasswordGrant: {
            /** @enum {string} */
            grant_type?: "password";
            username: components["schemas"]["LoginName"];
            password: components["schemas"]["Password"];
        };
        /**
         * @example {
         *       "access_token": "tws_example",
         *       "token_type": "bearer",
         *       "expires_in": 2592000
         *     }
         */
        Token: {
            /**
             * Format: password
             * @example tws_example
             */
            access_token: string;
            /** @enum {string} */
            token_type: "bearer";
            /**
             * @description Seconds until it expires.
             * @example 2592000
             */
            expires_in: number;
        };
        /**
         * @description A sign-in.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5011",
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "expires_at": "2026-04-04T14:30:00.000Z",
         *       "user_agent": "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0",
         *       "current": true
         *     }
         */
        Session: {
            id: components["schemas"]["Id"];
            created_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"];
            /**
             * @description The start of the `User-Agent` that signed in, if it sent one. Any client can choose it freely.
             * @example Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0
             */
            user_agent: string | null;
            /** @description Whether this request belongs to it. */
            current: boolean;
        };
        /** @description One page of sign-ins. */
        SessionPage: {
            data: components["schemas"]["Session"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description The name that the user chose to be shown by. It is not unique, and nobody has checked it.
         * @example Head Gardener
         */
        DisplayName: string | null;
        /**
         * @description The name that the user chose to be shown by. It is not unique, and nobody has checked it.
         * @example Head Gardener
         */
        ShownDisplayName: string | null;
        /**
         * @description An IANA time zone, which is the default `tz` of the recurrences that this user writes.
         * @example Europe/Lisbon
         */
        UserZone: string | null;
        ProfileChanges: {
            name?: components["schemas"]["DisplayName"];
            tz?: components["schemas"]["UserZone"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "username": "gardener",
         *       "name": "Head Gardener",
         *       "tz": "Europe/Lisbon",
         *       "email": "gardener@example.com",
         *       "email_confirmed": false,
         *       "has_password": true,
         *       "is_active": true,
         *       "is_admin": true,
         *       "created_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        User: {
            id: components["schemas"]["Id"];
            username: components["schemas"]["Username"];
            name: components["schemas"]["ShownDisplayName"];
            tz: components["schemas"]["UserZone"];
            email: components["schemas"]["ShownEmail"];
            /** @description Whether the user has shown that the address is theirs. */
            email_confirmed: boolean;
            /** @description False if only an outside identity signs in to it. */
            has_password: boolean;
            /** @description Whether the account can sign in. */
            is_active: boolean;
            /**
             * @description Whether it administers the whole service.
             * @example false
             */
            is_admin: boolean;
            created_at: components["schemas"]["Instant"];
        };
        /** @description A user, as others see them. */
        Person: {
            id: components["schemas"]["Id"];
            username: components["schemas"]["Username"];
            name: components["schemas"]["ShownDisplayName"];
        };
        /** @description A `Person` that is sent back, perhaps by a client that knows only some of its fields. */
        EchoedPerson: {
            id: components["schemas"]["Id"];
            username: components["schemas"]["Username"];
            name?: components["schemas"]["DisplayName"];
        };
        /**
         * @description Needs either `current_password`, or the `id_token` of an identity that is linked to the account.
         * @example {
         *       "current_password": "correct horse battery",
         *       "new_password": "another long password"
         *     }
         */
        PasswordChange: {
            current_password?: components["schemas"]["Password"];
            id_token?: components["schemas"]["IdToken"];
            new_password: components["schemas"]["NewPassword"];
        };
        /**
         * @description Needs either `password`, or the `id_token` of an identity that is linked to the account.
         * @example {
         *       "password": "correct horse battery"
         *     }
         */
        PasswordConfirmation: {
            password?: components["schemas"]["Password"];
            id_token?: components["schemas"]["IdToken"];
        };
        /**
         * Format: password
         * @description The token of an invitation, or from the end of a mailed link.
         * @example twm_example
         */
        OneTimeToken: string;
        TokenRedemption: {
            token: components["schemas"]["OneTimeToken"];
        };
        PasswordResetRequest: {
            email: components["schemas"]["Email"];
        };
        PasswordReset: {
            token: components["schemas"]["OneTimeToken"];
            password: components["schemas"]["NewPassword"];
        };
        /**
         * @description Needs either `password`, or the `id_token` of an identity that is linked to the account.
         * @example {
         *       "email": "head.gardener@example.com",
         *       "password": "correct horse battery"
         *     }
         */
        EmailChange: {
            email: components["schemas"]["Mailbox"];
            password?: components["schemas"]["Password"];
            id_token?: components["schemas"]["IdToken"];
        };
        /**
         * @description `read` reads and `write` also writes, both within the user's role. `metrics` only scrapes `/metrics`, and is for administrators of the service.
         * @enum {string}
         */
        ApiKeyScope: "read" | "write" | "metrics";
        /**
         * @description The key sees only these of the projects that its user sees, as a guest would. It needs a `workspace_id`. Null is no such limit, and `[]` sees nothing.
         * @example null
         */
        KeyProjectIds: components["schemas"]["Id"][] | null;
        /**
         * @description With a `workspace_id`, the key works there alone. `expires_at` must lie ahead.
         * @example {
         *       "name": "Backup",
         *       "scope": "read"
         *     }
         */
        ApiKeyCreate: {
            name: components["schemas"]["Name"];
            scope: components["schemas"]["ApiKeyScope"];
            workspace_id?: components["schemas"]["NullableId"];
            project_ids?: components["schemas"]["KeyProjectIds"];
            expires_at?: components["schemas"]["NullableInstant"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5033",
         *       "name": "Watering robot",
         *       "scope": "read",
         *       "workspace_id": null,
         *       "project_ids": null,
         *       "expires_at": null,
         *       "created_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        ApiKey: {
            id: components["schemas"]["Id"];
            name: components["schemas"]["ShownName"];
            /**
             * @description An `ApiKeyScope`. More may be added.
             * @example read
             */
            scope: string;
            workspace_id: components["schemas"]["NullableId"];
            project_ids: components["schemas"]["KeyProjectIds"];
            expires_at: components["schemas"]["NullableInstant"];
            created_at: components["schemas"]["Instant"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5033",
         *       "name": "Watering robot",
         *       "scope": "read",
         *       "workspace_id": null,
         *       "project_ids": null,
         *       "expires_at": null,
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "secret": "twk_example"
         *     }
         */
        ApiKeyCreated: {
            id: components["schemas"]["Id"];
            name: components["schemas"]["ShownName"];
            /**
             * @description An `ApiKeyScope`. More may be added.
             * @example read
             */
            scope: string;
            workspace_id: components["schemas"]["NullableId"];
            project_ids: components["schemas"]["KeyProjectIds"];
            expires_at: components["schemas"]["NullableInstant"];
            created_at: components["schemas"]["Instant"];
            /**
             * Format: password
             * @description A bearer token.
             * @example twk_example
             */
            secret: string;
        };
        /** @description One page of API keys. */
        ApiKeyPage: {
            data: components["schemas"]["ApiKey"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /** @enum {string} */
        Role: "viewer" | "member" | "admin";
        /**
         * @description `role` and `guest` are those of the caller.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "name": "Allotment",
         *       "personal": false,
         *       "role": "admin",
         *       "guest": false,
         *       "created_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        Workspace: {
            id: components["schemas"]["Id"];
            name: components["schemas"]["ShownName"];
            personal: boolean;
            role: components["schemas"]["Role"];
            /** @example false */
            guest: boolean;
            created_at: components["schemas"]["Instant"];
        };
        WorkspaceCreate: {
            name: components["schemas"]["Name"];
        };
        WorkspaceChanges: {
            name?: components["schemas"]["Name"];
        };
        /** @description One page of workspaces. */
        WorkspacePage: {
            data: components["schemas"]["Workspace"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @example {
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "user_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "username": "gardener",
         *       "name": "Head Gardener",
         *       "role": "admin",
         *       "guest": false,
         *       "created_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        Member: {
            workspace_id: components["schemas"]["Id"];
            user_id: components["schemas"]["Id"];
            username: components["schemas"]["Username"];
            name: components["schemas"]["ShownDisplayName"];
            role: components["schemas"]["Role"];
            /** @example false */
            guest: boolean;
            created_at: components["schemas"]["Instant"];
        };
        MemberCreate: {
            username: components["schemas"]["Username"];
            role: components["schemas"]["Role"];
            /**
             * @description Needs the role `viewer`. False when omitted.
             * @example false
             */
            guest?: boolean;
        };
        MemberChanges: {
            role?: components["schemas"]["Role"];
            /**
             * @description Needs the role `viewer`. Kept when omitted.
             * @example false
             */
            guest?: boolean;
        };
        /** @description One page of members. */
        MemberPage: {
            data: components["schemas"]["Member"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5055",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "email": "neighbour@example.com",
         *       "role": "member",
         *       "guest": false,
         *       "project_id": null,
         *       "project_role": null,
         *       "invited_by_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "expires_at": "2026-03-12T14:30:00.000Z"
         *     }
         */
        Invitation: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            email: components["schemas"]["ShownMailbox"];
            role: components["schemas"]["Role"];
            /** @example false */
            guest: boolean;
            /**
             * Format: uuid
             * @example null
             */
            project_id: string | null;
            /**
             * @description A `ProjectRole`, or null if there is no project. More may be added.
             * @example null
             */
            project_role: string | null;
            invited_by_id: components["schemas"]["Id"];
            created_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"];
        };
        /**
         * @description A `project_role` needs a `project_id`, and is `viewer` when omitted. Deleting the project revokes the invitation.
         * @example {
         *       "email": "guest@example.com",
         *       "role": "viewer"
         *     }
         */
        InvitationCreate: {
            email: components["schemas"]["Mailbox"];
            role: components["schemas"]["Role"];
            /**
             * @description Needs the role `viewer`. False when omitted.
             * @example false
             */
            guest?: boolean;
            project_id?: components["schemas"]["NullableId"];
            project_role?: components["schemas"]["ProjectRole"];
        };
        /**
         * @example {
         *       "workspace_name": "Allotment",
         *       "email": "neighbour@example.com",
         *       "role": "member",
         *       "guest": false,
         *       "expires_at": "2026-03-12T14:30:00.000Z"
         *     }
         */
        InvitationPreview: {
            workspace_name: components["schemas"]["ShownName"];
            email: components["schemas"]["ShownMailbox"];
            role: components["schemas"]["Role"];
            /** @example false */
            guest: boolean;
            expires_at: components["schemas"]["Instant"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5055",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "email": "neighbour@example.com",
         *       "role": "member",
         *       "guest": false,
         *       "project_id": null,
         *       "project_role": null,
         *       "invited_by_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "expires_at": "2026-03-12T14:30:00.000Z",
         *       "token": "twi_example"
         *     }
         */
        InvitationCreated: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            email: components["schemas"]["ShownMailbox"];
            role: components["schemas"]["Role"];
            /** @example false */
            guest: boolean;
            /**
             * Format: uuid
             * @example null
             */
            project_id: string | null;
            /**
             * @description A `ProjectRole`, or null if there is no project. More may be added.
             * @example null
             */
            project_role: string | null;
            invited_by_id: components["schemas"]["Id"];
            created_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"];
            /**
             * Format: password
             * @description Null in an answer that is repeated for an `Idempotency-Key`, because it is not kept.
             * @example twi_example
             */
            token: string | null;
        };
        /** @description One page of invitations. */
        InvitationPage: {
            data: components["schemas"]["Invitation"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        Service: {
            /** @example Taskwright */
            name: string;
            /** @example 1.1.0 */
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
        /**
         * @example {
         *       "status": "ok"
         *     }
         */
        Health: {
            /** @enum {string} */
            status: "ok";
        };
        /** @example Repot the lemon tree */
        TaskTitle: string;
        /** @example Repot the lemon tree */
        ShownTitle: string;
        /** @example Use the wide clay pot. */
        Description: string | null;
        /** @example Use the wide clay pot. */
        ShownDescription: string | null;
        /**
         * @description From lowest to highest. A new task has `none`.
         * @enum {string}
         */
        Priority: "none" | "low" | "medium" | "high" | "urgent";
        /**
         * Format: date
         * @description A calendar day. A task has this or a `due_at`, never both: setting one clears the other, and `null` clears only the one named.
         * @example 2026-03-05
         */
        DueDate: string | null;
        /**
         * Format: date-time
         * @description When the task was completed, if not now. It is only for a task that is or becomes completed, and may lie at most five minutes ahead. `null` counts as omitted.
         * @example null
         */
        CompletedAt: string | null;
        /**
         * Format: uuid
         * @description A section of the task's project. Setting it without `project_id` moves the task to the section's project. Changing the project without naming a section clears it.
         * @example null
         */
        SectionId: string | null;
        /**
         * Format: uuid
         * @description A task of the same workspace. A top-level task can have 5 levels of subtasks under it.
         * @example null
         */
        ParentId: string | null;
        /**
         * Format: uuid
         * @description The task that completing this one created. It stays if that task is deleted.
         * @example null
         */
        NextId: string | null;
        /**
         * @description An RFC 5545 RRULE value, daily or rarer, that matches at least one day. It may have `FREQ`, `INTERVAL`, `COUNT` or `UNTIL`, `BYDAY`, `BYMONTHDAY`, `BYYEARDAY`, `BYMONTH`, `BYSETPOS` and `WKST`, each with up to 62 values. Any letter case and a leading `RRULE:` are accepted, and it is shown in capitals without that. `COUNT` includes this task.
         * @example FREQ=WEEKLY;BYDAY=MO,TH
         */
        RecurrenceRule: string;
        /**
         * @description `due`, the default, follows the calendar. With `completion`, the rule starts afresh on the day of each completion. A rule with `BY…` parts then never gives a day on or before the due just completed. If it also has an interval over 1 and one occurrence a period, it counts the interval from the period of completion.
         * @enum {string}
         */
        RecurrenceFrom: "due" | "completion";
        /**
         * @description The IANA time zone whose days and wall clock the rule follows. By default the writer's own `tz`, or UTC.
         * @example Europe/Lisbon
         */
        RecurrenceZone: string;
        /**
         * @description A day, or a day with a time on the wall clock of `tz`, such as `2026-03-05T09:00:00`.
         * @example 2026-03-05
         */
        DayOrWallClock: string;
        /** @description `start` anchors the series, and `scheduled` is this task's place in it. Both stay when the task's due day or time is changed, which moves this occurrence alone. Clearing that clears the recurrence. A recurring subtask follows its own rule, and goes on under its parent's next task: it moves there if it is not due yet, and is otherwise copied. */
        Recurrence: {
            rule: components["schemas"]["RecurrenceRule"];
            from: components["schemas"]["RecurrenceFrom"];
            tz: components["schemas"]["RecurrenceZone"];
            start: components["schemas"]["DayOrWallClock"];
            scheduled: components["schemas"]["DayOrWallClock"];
        } | null;
        /** @description Needs a due day or time, which is the default of `start` and `scheduled`. Those two must both be days, or both be times. */
        RecurrenceInput: {
            rule: components["schemas"]["RecurrenceRule"];
            from?: components["schemas"]["RecurrenceFrom"];
            tz?: components["schemas"]["RecurrenceZone"];
            start?: components["schemas"]["DayOrWallClock"];
            scheduled?: components["schemas"]["DayOrWallClock"];
        } | null;
        /** @description The parts that it omits stay as they are, and the result must fit `RecurrenceInput`. To put a part back to its default, send the recurrence as `application/json` without it. */
        RecurrencePatch: {
            rule?: components["schemas"]["RecurrenceRule"];
            from?: components["schemas"]["RecurrenceFrom"];
            tz?: components["schemas"]["RecurrenceZone"];
            start?: components["schemas"]["DayOrWallClock"];
            scheduled?: components["schemas"]["DayOrWallClock"];
        } | null;
        /**
         * @example {
         *       "data": [
         *         "2026-03-05",
         *         "2026-03-09",
         *         "2026-03-12"
         *       ]
         *     }
         */
        Occurrences: {
            /** @description Days if `start` is a day, and otherwise instants. */
            data: string[];
        };
        /**
         * @description Counts back from `due_at`, and waits while there is none.
         * @example 30
         */
        BeforeMinutes: number | null;
        /** @description Exactly one of the two is not null. It fires once at that time, if the task is pending then. One that is set for a time in the past never fires. */
        Reminder: {
            at: components["schemas"]["NullableInstant"];
            before_minutes: components["schemas"]["BeforeMinutes"];
        };
        Reminders: components["schemas"]["Reminder"][];
        /** @description Exactly one of the two must be given and not null. */
        ReminderInput: {
            at?: components["schemas"]["NullableInstant"];
            before_minutes?: components["schemas"]["BeforeMinutes"];
        };
        RemindersInput: components["schemas"]["ReminderInput"][];
        /** @example outside */
        TagName: string;
        /** @example outside */
        ShownTagName: string;
        TagNames: components["schemas"]["TagName"][];
        /** @description A task shows its tags sorted, each spelled as the tag's `name` is. */
        ShownTagNames: components["schemas"]["ShownTagName"][];
        /**
         * Format: date
         * @description The day on which work is to begin. It needs no due, and is not checked against one.
         * @example 2026-03-02
         */
        StartDate: string | null;
        /** @example 90 */
        EstimateMinutes: number | null;
        /**
         * @description The tasks that this one waits for. It is blocked while one of them is pending and not in the trash, but can still be completed. A cycle is a 422. A writer adds only tasks that they see, and may keep the others. Erasing a task takes its id out.
         * @example []
         */
        BlockedBy: components["schemas"]["Id"][];
        /**
         * @description The values of the custom fields that are set, by key. `FieldType` says what each can be.
         * @example {}
         */
        FieldValues: {
            [key: string]: unknown;
        };
        /**
         * @description Values of custom fields, by key, as `FieldType` describes them. A PATCH or a bulk update changes only the keys that it names, and `null` removes one. A PUT that has this replaces all. A wrong key, type or option is a 422.
         * @example {}
         */
        FieldValuesInput: {
            [key: string]: unknown;
        };
        /**
         * @description As `FieldValuesInput`, but `null` for the whole stands for no values at all.
         * @example {}
         */
        FieldValuesPatch: {
            [key: string]: unknown;
        } | null;
        /**
         * @description Strings for the client's own use, under keys of up to 100 characters. Only a merge patch changes part of it.
         * @example {
         *       "bed": "south"
         *     }
         */
        Metadata: {
            [key: string]: string;
        };
        /**
         * @description Strings for the client's own use.
         * @example {
         *       "bed": "south"
         *     }
         */
        ShownMetadata: {
            [key: string]: string;
        };
        /**
         * @description Merged as RFC 7396 says: a string sets its key, `null` removes it, and other keys stay. `null` for the whole removes all. The result must fit `Metadata`.
         * @example {
         *       "bed": "north"
         *     }
         */
        MetadataPatch: {
            [key: string]: string | null;
        } | null;
        /** @description Things that a task may be without. `due` is a day or a time, and an empty description is none. */
        TaskParts: ("project" | "section" | "assignee" | "due" | "tags" | "description" | "recurrence" | "reminders")[];
        /** @description One that names nothing in the workspace matches no task, and is not an error. A URL cannot hold an empty list, so that counts as absent, and filters nothing. */
        IdChoices: string[];
        /** @enum {string} */
        SortKey: "created_at" | "-created_at" | "updated_at" | "-updated_at" | "title" | "-title" | "completed" | "-completed" | "priority" | "-priority" | "due" | "-due" | "position" | "-position" | "completed_at" | "-completed_at" | "due_local" | "-due_local" | "start_date" | "-start_date" | "estimate_minutes" | "-estimate_minutes" | "field" | "-field";
        /** @enum {string} */
        MyTasksSortKey: "created_at" | "-created_at" | "updated_at" | "-updated_at" | "title" | "-title" | "completed" | "-completed" | "priority" | "-priority" | "due" | "-due" | "completed_at" | "-completed_at" | "due_local" | "-due_local" | "start_date" | "-start_date" | "estimate_minutes" | "-estimate_minutes" | "field" | "-field";
        /**
         * @description An expression in the language that the parameter `filter` describes.
         * @example not completed and (overdue or priority >= "high")
         */
        Filter: string;
        /**
         * @description `owner_id` is the creator, or null if that account was erased. `owner`, `assignee` and `counts` are present only where `expand` asks for them, and a person only if there is one.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "owner_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "title": "Repot the lemon tree",
         *       "description": "Use the wide clay pot.",
         *       "completed": false,
         *       "completed_at": null,
         *       "priority": "high",
         *       "due_date": "2026-03-05",
         *       "due_at": null,
         *       "recurrence": null,
         *       "reminders": [],
         *       "tags": [
         *         "outside"
         *       ],
         *       "project_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066",
         *       "section_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077",
         *       "parent_id": null,
         *       "assignee_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "metadata": {
         *         "bed": "south"
         *       },
         *       "start_date": "2026-03-02",
         *       "estimate_minutes": 90,
         *       "blocked_by": [],
         *       "fields": {
         *         "stage": "review"
         *       },
         *       "position": "h90000001",
         *       "next_id": null,
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "updated_at": "2026-03-05T14:30:00.000Z",
         *       "version": 1
         *     }
         */
        Task: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            owner_id: components["schemas"]["NullableId"];
            owner?: components["schemas"]["Person"];
            title: components["schemas"]["ShownTitle"];
            description: components["schemas"]["ShownDescription"];
            /** @example false */
            completed: boolean;
            completed_at: components["schemas"]["NullableInstant"];
            priority: components["schemas"]["Priority"];
            due_date: components["schemas"]["DueDate"];
            due_at: components["schemas"]["NullableInstant"];
            recurrence: components["schemas"]["Recurrence"];
            reminders: components["schemas"]["Reminders"];
            tags: components["schemas"]["ShownTagNames"];
            project_id: components["schemas"]["NullableId"];
            section_id: components["schemas"]["SectionId"];
            parent_id: components["schemas"]["ParentId"];
            assignee_id: components["schemas"]["NullableId"];
            assignee?: components["schemas"]["Person"];
            metadata: components["schemas"]["ShownMetadata"];
            start_date: components["schemas"]["StartDate"];
            estimate_minutes: components["schemas"]["EstimateMinutes"];
            blocked_by: components["schemas"]["BlockedBy"];
            fields: components["schemas"]["FieldValues"];
            position: components["schemas"]["Position"];
            next_id: components["schemas"]["NextId"];
            counts?: components["schemas"]["TaskCounts"];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
            /** @description Rises whenever anything that the task shows changes, though not always by one. */
            version: number;
        };
        /** @description How many direct subtasks a task has, how many of those are completed, how many comments and files, and how many of its `blocked_by` are pending and not in the trash. A response always has all five. */
        TaskCounts: {
            subtasks: components["schemas"]["Count"];
            completed_subtasks: components["schemas"]["Count"];
            comments: components["schemas"]["Count"];
            attachments?: components["schemas"]["Count"];
            open_blockers?: components["schemas"]["Count"];
        };
        /**
         * @description The groups that have a matching task.
         * @example {
         *       "data": [
         *         {
         *           "key": "high",
         *           "count": 1,
         *           "completed": 0,
         *           "sum": 90,
         *           "tasks": [],
         *           "next_cursor": null
         *         }
         *       ],
         *       "total": 1
         *     }
         */
        TaskGroups: {
            data: components["schemas"]["TaskGroup"][];
            /**
             * @description How many tasks the groups have. A task is in the group of each of its tags, and counts once here.
             * @example 12
             */
            total: number;
        };
        /** @description `count` is all of the group's matching tasks, and `completed` those of them that are completed. `tasks` is one page. With a `limit` of 0 that is empty, and `next_cursor` is null. */
        TaskGroup: {
            /**
             * @description An id, a tag's name, a priority, a day, an option's key, `true` or `false`. Null for the tasks without.
             * @example high
             */
            key: string | null;
            count: components["schemas"]["Count"];
            completed: components["schemas"]["Count"];
            /**
             * Format: double
             * @description Over all of the group's matching tasks. Null unless the parameter `sum` asks for it.
             * @example 480
             */
            sum: number | null;
            tasks: components["schemas"]["TaskList"];
            next_cursor: components["schemas"]["NextCursor"];
        };
        TaskList: components["schemas"]["Task"][];
        /**
         * @description `after_id` and `before_id` are only for creating one task, which may name one of them.
         * @example {
         *       "title": "Repot the lemon tree"
         *     }
         */
        TaskCreate: {
            id?: components["schemas"]["NewId"];
            title: components["schemas"]["TaskTitle"];
            description?: components["schemas"]["Description"];
            /**
             * @description False when omitted.
             * @example false
             */
            completed?: boolean;
            completed_at?: components["schemas"]["CompletedAt"];
            priority?: components["schemas"]["Priority"];
            due_date?: components["schemas"]["DueDate"];
            due_at?: components["schemas"]["NullableInstant"];
            recurrence?: components["schemas"]["RecurrenceInput"];
            reminders?: components["schemas"]["RemindersInput"];
            tags?: components["schemas"]["TagNames"];
            project_id?: components["schemas"]["NullableId"];
            section_id?: components["schemas"]["SectionId"];
            parent_id?: components["schemas"]["ParentId"];
            assignee_id?: components["schemas"]["NullableId"];
            metadata?: components["schemas"]["Metadata"];
            start_date?: components["schemas"]["StartDate"];
            estimate_minutes?: components["schemas"]["EstimateMinutes"];
            blocked_by?: components["schemas"]["BlockedBy"];
            fields?: components["schemas"]["FieldValuesInput"];
            after_id?: components["schemas"]["NullableId"];
            before_id?: components["schemas"]["NullableId"];
        };
        TaskReplace: {
            title: components["schemas"]["TaskTitle"];
            description?: components["schemas"]["Description"];
            /**
             * @description False when omitted.
             * @example false
             */
            completed?: boolean;
            priority?: components["schemas"]["Priority"];
            due_date?: components["schemas"]["DueDate"];
            due_at?: components["schemas"]["NullableInstant"];
            recurrence?: components["schemas"]["RecurrenceInput"];
            reminders?: components["schemas"]["RemindersInput"];
            tags?: components["schemas"]["TagNames"];
            project_id?: components["schemas"]["NullableId"];
            section_id?: components["schemas"]["SectionId"];
            parent_id?: components["schemas"]["ParentId"];
            assignee_id?: components["schemas"]["NullableId"];
            metadata?: components["schemas"]["Metadata"];
            start_date?: components["schemas"]["StartDate"];
            estimate_minutes?: components["schemas"]["EstimateMinutes"];
            blocked_by?: components["schemas"]["BlockedBy"];
            fields?: components["schemas"]["FieldValuesInput"];
            id?: components["schemas"]["Id"];
            workspace_id?: components["schemas"]["Id"];
            owner_id?: components["schemas"]["NullableId"];
            owner?: components["schemas"]["EchoedPerson"];
            assignee?: components["schemas"]["EchoedPerson"];
            counts?: components["schemas"]["TaskCounts"];
            completed_at?: components["schemas"]["NullableInstant"];
            position?: components["schemas"]["Position"];
            next_id?: components["schemas"]["NextId"];
            created_at?: components["schemas"]["Instant"];
            updated_at?: components["schemas"]["Instant"];
            version?: number;
        };
        /**
         * @description `add_tags`, `remove_tags` and `expected` are only for a PATCH.
         * @example {
         *       "priority": "high"
         *     }
         */
        TaskChanges: {
            title?: components["schemas"]["TaskTitle"];
            description?: components["schemas"]["Description"];
            completed?: boolean;
            completed_at?: components["schemas"]["CompletedAt"];
            priority?: components["schemas"]["Priority"];
            due_date?: components["schemas"]["DueDate"];
            due_at?: components["schemas"]["NullableInstant"];
            recurrence?: components["schemas"]["RecurrenceInput"];
            reminders?: components["schemas"]["RemindersInput"];
            tags?: components["schemas"]["TagNames"];
            project_id?: components["schemas"]["NullableId"];
            section_id?: components["schemas"]["SectionId"];
            parent_id?: components["schemas"]["ParentId"];
            assignee_id?: components["schemas"]["NullableId"];
            metadata?: components["schemas"]["Metadata"];
            start_date?: components["schemas"]["StartDate"];
            estimate_minutes?: components["schemas"]["EstimateMinutes"];
            blocked_by?: components["schemas"]["BlockedBy"];
            fields?: components["schemas"]["FieldValuesInput"];
            add_tags?: components["schemas"]["TagNames"];
            remove_tags?: components["schemas"]["TagNames"];
            expected?: components["schemas"]["TaskExpected"];
        };
        /**
         * @description The same as `TaskChanges`, apart from `metadata` and `recurrence`.
         * @example {
         *       "metadata": {
         *         "bed": "north"
         *       }
         *     }
         */
        TaskMergePatch: {
            title?: components["schemas"]["TaskTitle"];
            description?: components["schemas"]["Description"];
            completed?: boolean;
            completed_at?: components["schemas"]["CompletedAt"];
            priority?: components["schemas"]["Priority"];
            due_date?: components["schemas"]["DueDate"];
            due_at?: components["schemas"]["NullableInstant"];
            recurrence?: components["schemas"]["RecurrencePatch"];
            reminders?: components["schemas"]["RemindersInput"];
            tags?: components["schemas"]["TagNames"];
            project_id?: components["schemas"]["NullableId"];
            section_id?: components["schemas"]["SectionId"];
            parent_id?: components["schemas"]["ParentId"];
            assignee_id?: components["schemas"]["NullableId"];
            metadata?: components["schemas"]["MetadataPatch"];
            start_date?: components["schemas"]["StartDate"];
            estimate_minutes?: components["schemas"]["EstimateMinutes"];
            blocked_by?: components["schemas"]["BlockedBy"];
            fields?: components["schemas"]["FieldValuesPatch"];
            add_tags?: components["schemas"]["TagNames"];
            remove_tags?: components["schemas"]["TagNames"];
            expected?: components["schemas"]["TaskExpected"];
        };
        /**
         * @description The values that the client last saw. If a field's present value is neither this one nor the new one, nothing
         *     changes, and the 409 `field_conflict` has an error for each such field. A field that the request does not
         *     change has no new value, so it must be as expected.
         *
         *     Values are compared as they would be stored: tags as a set, and instants as instants. `application/json`
         *     compares `metadata` and `recurrence` whole. A merge patch compares the keys that it changes, or else those that
         *     are named here, and an absent key counts as `null`. `fields` is always compared in that way.
         *
         *     Setting `due_date` or `due_at` can clear the other, and so can `project_id` and `section_id`. Name both.
         */
        TaskExpected: {
            title?: components["schemas"]["TaskTitle"];
            description?: components["schemas"]["Description"];
            completed?: boolean;
            completed_at?: components["schemas"]["NullableInstant"];
            priority?: components["schemas"]["Priority"];
            due_date?: components["schemas"]["DueDate"];
            due_at?: components["schemas"]["NullableInstant"];
            recurrence?: components["schemas"]["ExpectedRecurrence"];
            reminders?: components["schemas"]["RemindersInput"];
            tags?: components["schemas"]["TagNames"];
            project_id?: components["schemas"]["NullableId"];
            section_id?: components["schemas"]["SectionId"];
            parent_id?: components["schemas"]["ParentId"];
            assignee_id?: components["schemas"]["NullableId"];
            metadata?: components["schemas"]["ExpectedMetadata"];
            start_date?: components["schemas"]["StartDate"];
            estimate_minutes?: components["schemas"]["EstimateMinutes"];
            blocked_by?: components["schemas"]["BlockedBy"];
            fields?: components["schemas"]["FieldValuesPatch"];
        };
        /** @description Where it is compared whole, the parts that it omits have the defaults of `RecurrenceInput`. */
        ExpectedRecurrence: {
            rule?: components["schemas"]["RecurrenceRule"];
            from?: components["schemas"]["RecurrenceFrom"];
            tz?: components["schemas"]["RecurrenceZone"];
            start?: components["schemas"]["DayOrWallClock"];
            scheduled?: components["schemas"]["DayOrWallClock"];
        } | null;
        /**
         * @description `null` expects a key to be absent, or for the whole, all of them.
         * @example {
         *       "bed": "south"
         *     }
         */
        ExpectedMetadata: {
            [key: string]: string | null;
        } | null;
        /** @description Changes the places that it names, as a PATCH would. It names at most one neighbour, and with neither the task goes last. */
        TaskMove: {
            project_id?: components["schemas"]["NullableId"];
            section_id?: components["schemas"]["SectionId"];
            parent_id?: components["schemas"]["ParentId"];
            after_id?: components["schemas"]["NullableId"];
            before_id?: components["schemas"]["NullableId"];
        };
        /** @description One page of tasks. */
        TaskPage: {
            data: components["schemas"]["TaskList"];
            next_cursor: components["schemas"]["NextCursor"];
            /**
             * @description How many tasks match the filters on all pages. Null unless `include_total` is true.
             * @example 1
             */
            total: number | null;
        };
        /** @description Tasks of this workspace. An id that is repeated counts once. */
        TaskIds: components["schemas"]["Id"][];
        BulkCreate: {
            tasks: components["schemas"]["TaskCreate"][];
        };
        BulkCreated: {
            data: components["schemas"]["Task"][];
        };
        BulkUpdate: {
            ids: components["schemas"]["TaskIds"];
            changes?: components["schemas"]["TaskChanges"];
            add_tags?: components["schemas"]["TagNames"];
            remove_tags?: components["schemas"]["TagNames"];
        };
        BulkMergePatch: {
            ids: components["schemas"]["TaskIds"];
            changes?: components["schemas"]["TaskMergePatch"];
            add_tags?: components["schemas"]["TagNames"];
            remove_tags?: components["schemas"]["TagNames"];
        };
        /**
         * @example {
         *       "updated": 1
         *     }
         */
        BulkUpdated: {
            updated: components["schemas"]["Count"];
        };
        BulkDelete: {
            ids: components["schemas"]["TaskIds"];
            /**
             * @description Whether to skip the trash. False when omitted.
             * @example false
             */
            permanent?: boolean;
        };
        /**
         * @example {
         *       "deleted": 1
         *     }
         */
        BulkDeleted: {
            deleted: components["schemas"]["Count"];
        };
        /** @description A task as it was when it was deleted. Its subtasks went with it, and are not listed. `id` is the task's, and `deleted_by_id` is null if that account was erased. */
        TrashEntry: {
            id: components["schemas"]["Id"];
            task: components["schemas"]["Task"];
            deleted_at: components["schemas"]["Instant"];
            deleted_by_id: components["schemas"]["NullableId"];
        };
        /** @description One page of the trash. */
        TrashPage: {
            /**
             * @example [
             *       {
             *         "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa",
             *         "task": {
             *           "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa",
             *           "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
             *           "owner_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
             *           "title": "Repot the lemon tree",
             *           "description": "Use the wide clay pot.",
             *           "completed": false,
             *           "completed_at": null,
             *           "priority": "high",
             *           "due_date": "2026-03-05",
             *           "due_at": null,
             *           "recurrence": null,
             *           "reminders": [],
             *           "tags": [
             *             "outside"
             *           ],
             *           "project_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066",
             *           "section_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077",
             *           "parent_id": null,
             *           "assignee_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
             *           "metadata": {
             *             "bed": "south"
             *           },
             *           "start_date": "2026-03-02",
             *           "estimate_minutes": 90,
             *           "blocked_by": [],
             *           "fields": {
             *             "stage": "review"
             *           },
             *           "position": "h90000001",
             *           "next_id": null,
             *           "created_at": "2026-03-05T14:30:00.000Z",
             *           "updated_at": "2026-03-05T14:30:00.000Z",
             *           "version": 1
             *         },
             *         "deleted_at": "2026-03-05T14:30:00.000Z",
             *         "deleted_by_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000"
             *       }
             *     ]
             */
            data: components["schemas"]["TrashEntry"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @example {
         *       "total": 1,
         *       "completed": 0,
         *       "pending": 1,
         *       "completion_rate": 0,
         *       "created_today": 1,
         *       "created_this_week": 1
         *     }
         */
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
        /**
         * @example {
         *       "data": [
         *         {
         *           "date": "2026-03-05",
         *           "created": 1,
         *           "completed": 0
         *         }
         *       ]
         *     }
         */
        DailyTaskStats: {
            data: components["schemas"]["DayStats"][];
        };
        DayStats: {
            date: components["schemas"]["Day"];
            created: components["schemas"]["Count"];
            completed: components["schemas"]["Count"];
        };
        /** @example #2e7d32 */
        Color: string | null;
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50bb",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "name": "outside",
         *       "color": "#2e7d32",
         *       "task_count": 1,
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "updated_at": "2026-03-05T14:30:00.000Z",
         *       "version": 1
         *     }
         */
        Tag: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            name: components["schemas"]["ShownTagName"];
            color: components["schemas"]["Color"];
            task_count: components["schemas"]["Count"];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
            version: components["schemas"]["Version"];
        };
        TagCreate: {
            name: components["schemas"]["TagName"];
            color?: components["schemas"]["Color"];
        };
        TagChanges: {
            name?: components["schemas"]["TagName"];
            color?: components["schemas"]["Color"];
        };
        /** @description One page of tags. */
        TagPage: {
            data: components["schemas"]["Tag"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "name": "Garden",
         *       "description": null,
         *       "color": "#2e7d32",
         *       "archived": false,
         *       "private": false,
         *       "metadata": {},
         *       "position": "h20000001",
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "updated_at": "2026-03-05T14:30:00.000Z",
         *       "version": 1
         *     }
         */
        Project: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            name: components["schemas"]["ShownName"];
            description: components["schemas"]["ShownDescription"];
            color: components["schemas"]["Color"];
            /** @example false */
            archived: boolean;
            /** @example false */
            private: boolean;
            metadata: components["schemas"]["ShownMetadata"];
            position: components["schemas"]["Position"];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
            version: components["schemas"]["Version"];
            /**
             * @description Only with `expand=role`. The caller's own `ProjectRole`, or null if they have none there.
             * @example manager
             */
            role?: string | null;
        };
        /**
         * @example {
         *       "name": "Garden"
         *     }
         */
        ProjectCreate: {
            id?: components["schemas"]["NewId"];
            name: components["schemas"]["Name"];
            description?: components["schemas"]["Description"];
            color?: components["schemas"]["Color"];
            /**
             * @description False when omitted.
             * @example false
             */
            archived?: boolean;
            /**
             * @description False when omitted.
             * @example false
             */
            private?: boolean;
            metadata?: components["schemas"]["Metadata"];
        };
        ProjectChanges: {
            name?: components["schemas"]["Name"];
            description?: components["schemas"]["Description"];
            color?: components["schemas"]["Color"];
            archived?: boolean;
            /** @example false */
            private?: boolean;
            metadata?: components["schemas"]["ProjectMetadataChange"];
        };
        /**
         * @description `application/json` replaces a project's `Metadata`, and a merge patch changes only the keys that it names. A key that is `null` is left out of the result.
         * @example {
         *       "client": "Acme"
         *     }
         */
        ProjectMetadataChange: {
            [key: string]: string | null;
        } | null;
        /**
         * @description How many days later the copies' days and times are, on the wall clock of the caller's profile. That includes starts, dues, reminders, repeats and date fields, but a rule that names its days keeps them. It is 0 when omitted.
         * @example 7
         */
        ShiftDays: number;
        /** @description Without a `name`, the copy has the original's. */
        ProjectDuplicate: {
            name?: components["schemas"]["Name"];
            shift_days?: components["schemas"]["ShiftDays"];
        };
        /** @description Without a `title`, the copy has the original's. */
        TaskDuplicate: {
            title?: components["schemas"]["TaskTitle"];
            shift_days?: components["schemas"]["ShiftDays"];
        };
        /** @description One page of projects. */
        ProjectPage: {
            data: components["schemas"]["Project"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description A `viewer` reads, and a `commenter` also comments and attaches. An `editor` may do in the project what a workspace's member may. A `manager` also manages its members and `private`, and moves tasks out of it while it is private.
         * @enum {string}
         */
        ProjectRole: "viewer" | "commenter" | "editor" | "manager";
        /**
         * @example {
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "project_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066",
         *       "user_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "username": "gardener",
         *       "name": "Head Gardener",
         *       "role": "manager",
         *       "created_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        ProjectMember: {
            workspace_id: components["schemas"]["Id"];
            project_id: components["schemas"]["Id"];
            user_id: components["schemas"]["Id"];
            username: components["schemas"]["Username"];
            name: components["schemas"]["ShownDisplayName"];
            /**
             * @description A `ProjectRole`. More may be added.
             * @example editor
             */
            role: string;
            created_at: components["schemas"]["Instant"];
        };
        ProjectMemberInput: {
            role: components["schemas"]["ProjectRole"];
        };
        /** @description One page of a project's members. */
        ProjectMemberPage: {
            data: components["schemas"]["ProjectMember"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "project_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066",
         *       "name": "Beds",
         *       "position": "h30000001",
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "updated_at": "2026-03-05T14:30:00.000Z",
         *       "version": 1
         *     }
         */
        Section: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            project_id: components["schemas"]["Id"];
            name: components["schemas"]["ShownName"];
            position: components["schemas"]["Position"];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
            version: components["schemas"]["Version"];
        };
        /**
         * @example {
         *       "project_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21",
         *       "name": "Beds"
         *     }
         */
        SectionCreate: {
            id?: components["schemas"]["NewId"];
            project_id: components["schemas"]["Id"];
            name: components["schemas"]["Name"];
        };
        SectionChanges: {
            name?: components["schemas"]["Name"];
        };
        /** @description One page of sections. */
        SectionPage: {
            data: components["schemas"]["Section"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /** @example The pot is in the shed. */
        CommentBody: string;
        /** @example The pot is in the shed. */
        ShownCommentBody: string;
        /**
         * @description If the author's account was erased, `author_id` is null and `author` is absent.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50cc",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "task_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa",
         *       "author_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "body": "The pot is in the shed.",
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "updated_at": "2026-03-05T14:30:00.000Z",
         *       "version": 1,
         *       "author": {
         *         "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *         "username": "gardener",
         *         "name": "Head Gardener"
         *       }
         *     }
         */
        Comment: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            task_id: components["schemas"]["Id"];
            author_id: components["schemas"]["NullableId"];
            author?: components["schemas"]["Person"];
            body: components["schemas"]["ShownCommentBody"];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
            version: components["schemas"]["Version"];
        };
        /**
         * @example {
         *       "body": "The pot is in the shed."
         *     }
         */
        CommentCreate: {
            id?: components["schemas"]["NewId"];
            body: components["schemas"]["CommentBody"];
        };
        CommentChanges: {
            body?: components["schemas"]["CommentBody"];
        };
        /** @description One page of comments. */
        CommentPage: {
            data: components["schemas"]["Comment"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description Any text, as the uploader gave it. So do not use it as a path.
         * @example planting plan.pdf
         */
        FileName: string;
        /**
         * @description Any text, as the uploader gave it. So do not use it as a path.
         * @example planting plan.pdf
         */
        ShownFileName: string;
        /**
         * @description A file on a task. Its contents never change. If the uploader's account was erased, `uploader_id` is null.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50dd",
         *       "task_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa",
         *       "comment_id": null,
         *       "name": "plan.txt",
         *       "content_type": "text/plain",
         *       "size": 9,
         *       "sha256": "9abfa6cc53edef2aa68766350b66e2fdf70f9368fc1d59f6465116c14de2d059",
         *       "uploader_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "version": 1
         *     }
         */
        Attachment: {
            id: components["schemas"]["Id"];
            task_id: components["schemas"]["Id"];
            comment_id: components["schemas"]["NullableId"];
            name: components["schemas"]["ShownFileName"];
            /**
             * @description It is `image/png`, `image/jpeg`, `image/gif` or `image/webp` exactly if the bytes start as such an image does. Any other is what the uploader declared or the bytes suggest, or else `application/octet-stream`.
             * @example application/pdf
             */
            content_type: string;
            /**
             * Format: int64
             * @description In bytes.
             * @example 48213
             */
            size: number;
            /**
             * @description Of the contents, in lower-case hex.
             * @example 9b74c9897bac770ffc029102a200c5de4f1c1c5a8f0d3e6b7a2d49c08e5f6a13
             */
            sha256: string;
            uploader_id: components["schemas"]["NullableId"];
            created_at: components["schemas"]["Instant"];
            version: components["schemas"]["Version"];
        };
        AttachmentForm: {
            /** Format: binary */
            file: string;
        };
        /** @description One page of attachments. */
        AttachmentPage: {
            data: components["schemas"]["Attachment"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @example {
         *       "path": "/files/twf_example",
         *       "expires_at": "2026-03-05T14:40:00.000Z"
         *     }
         */
        AttachmentLink: {
            /**
             * Format: password
             * @description On the API's host. It holds a secret.
             * @example /files/twf_example
             */
            path: string;
            expires_at: components["schemas"]["Instant"];
        };
        ImportForm: {
            /** Format: binary */
            file: string;
        };
        /**
         * @description A request or a notification of JSON-RPC 2.0. The protocol defines its other members.
         * @example {
         *       "jsonrpc": "2.0",
         *       "id": 1,
         *       "method": "ping"
         *     }
         */
        McpRequest: {
            /** @enum {string} */
            jsonrpc: "2.0";
            /** @example ping */
            method: string;
        } & {
            [key: string]: unknown;
        };
        /**
         * @description A response of JSON-RPC 2.0, with a `result` or an `error`.
         * @example {
         *       "jsonrpc": "2.0",
         *       "id": 1,
         *       "result": {}
         *     }
         */
        McpResponse: {
            /** @enum {string} */
            jsonrpc: "2.0";
        } & {
            [key: string]: unknown;
        };
        /**
         * @example {
         *       "task": {
         *         "title": "Call the printer",
         *         "priority": "urgent",
         *         "due_date": null,
         *         "due_at": "2026-03-06T15:00:00.000Z",
         *         "recurrence": null,
         *         "tags": [],
         *         "project_id": null,
         *         "assignee_id": null
         *       },
         *       "parts": [
         *         {
         *           "field": "due_at",
         *           "start": 17,
         *           "end": 29
         *         },
         *         {
         *           "field": "priority",
         *           "start": 30,
         *           "end": 32
         *         }
         *       ]
         *     }
         */
        ParsedText: {
            task: components["schemas"]["ParsedTask"];
            /** @description What was taken out of the title, in the order of the text. */
            parts: components["schemas"]["ParsedPart"][];
        };
        /** @description A body for `POST /tasks`. */
        ParsedTask: {
            title: components["schemas"]["ShownTitle"];
            priority: components["schemas"]["Priority"];
            due_date: components["schemas"]["DueDate"];
            due_at: components["schemas"]["NullableInstant"];
            recurrence: components["schemas"]["ParsedRecurrence"];
            tags: components["schemas"]["ShownTagName"][];
            project_id: components["schemas"]["NullableId"];
            assignee_id: components["schemas"]["NullableId"];
        };
        ParsedRecurrence: {
            rule: components["schemas"]["RecurrenceRule"];
            from: components["schemas"]["RecurrenceFrom"];
            tz: components["schemas"]["RecurrenceZone"];
        } | null;
        /** @description `start` and `end` count UTF-16 units, so that `text.slice(start, end)` is the part in JavaScript. */
        ParsedPart: {
            /**
             * @description The field of `task` that it fills. More may be added.
             * @example due_at
             */
            field: string;
            /** @example 17 */
            start: number;
            /** @example 29 */
            end: number;
        };
        /**
         * @example {
         *       "format": "csv",
         *       "created": 1,
         *       "skipped": 0,
         *       "warning_count": 1,
         *       "warnings": [
         *         {
         *           "file": null,
         *           "row": 2,
         *           "column": "Priority",
         *           "message": "\"soon\" is not a priority such as low, medium, high or urgent. It is kept in metadata."
         *         }
         *       ],
         *       "contents": {
         *         "projects": [
         *           {
         *             "name": "Garden",
         *             "task_count": 1,
         *             "sections": []
         *           }
         *         ],
         *         "subtasks": 0,
         *         "comments": 0,
         *         "repeats": 0,
         *         "reminders": 0,
         *         "metadata_keys": [
         *           "Priority",
         *           "Room"
         *         ]
         *       },
         *       "columns": [
         *         {
         *           "name": "Task",
         *           "field": "title"
         *         },
         *         {
         *           "name": "Project",
         *           "field": "project"
         *         },
         *         {
         *           "name": "Priority",
         *           "field": "priority"
         *         },
         *         {
         *           "name": "Room",
         *           "field": "metadata"
         *         }
         *       ]
         *     }
         */
        ImportReport: {
            /**
             * @description One of the values of the `format` parameter. More may be added.
             * @example csv
             */
            format: string;
            created: components["schemas"]["Count"];
            skipped: components["schemas"]["Count"];
            warning_count: components["schemas"]["Count"];
            /** @description The first 100. `warning_count` counts them all, with one for every skipped row. */
            warnings: components["schemas"]["ImportWarning"][];
            contents: components["schemas"]["ImportContents"];
            /** @description What each column was taken for, up to the first 500. A list or a board has none. */
            columns: components["schemas"]["ImportColumn"][];
        };
        ImportColumn: {
            /** @example Deadline */
            name: string;
            /**
             * @description As the parameter `column` names it. `metadata` is for a column that fills no field.
             * @example due_date
             */
            field: string;
        };
        /** @description What the created tasks bring along. Each list holds its first 100. Null only in an answer that an earlier release gave, and that is repeated for an `Idempotency-Key`. */
        ImportContents: {
            projects: components["schemas"]["ImportedProject"][];
            subtasks: components["schemas"]["Count"];
            comments: components["schemas"]["Count"];
            repeats: components["schemas"]["Count"];
            reminders: components["schemas"]["Count"];
            /** @description The columns that are kept in `metadata`. */
            metadata_keys: string[];
        } | null;
        ImportedProject: {
            name: components["schemas"]["ShownName"];
            task_count: components["schemas"]["Count"];
            sections: string[];
        };
        ImportWarning: {
            /**
             * @description The file in an archive, or the sheet of a workbook, that has the row. Otherwise null.
             * @example Garden.csv
             */
            file: string | null;
            /** @description The line on which the row starts, or its place among the tasks of a JSON document. */
            row: number;
            /** @example DATE */
            column: string | null;
            /** @example The date was kept as text in metadata. */
            message: string;
        };
        /** @description Some of a task's fields. Those that did not change are absent. */
        TaskFields: {
            id?: components["schemas"]["Id"];
            workspace_id?: components["schemas"]["Id"];
            owner_id?: components["schemas"]["NullableId"];
            title?: components["schemas"]["ShownTitle"];
            description?: components["schemas"]["ShownDescription"];
            /** @example false */
            completed?: boolean;
            completed_at?: components["schemas"]["NullableInstant"];
            priority?: components["schemas"]["Priority"];
            due_date?: components["schemas"]["DueDate"];
            due_at?: components["schemas"]["NullableInstant"];
            recurrence?: components["schemas"]["Recurrence"];
            reminders?: components["schemas"]["Reminders"];
            tags?: components["schemas"]["ShownTagNames"];
            project_id?: components["schemas"]["NullableId"];
            section_id?: components["schemas"]["SectionId"];
            parent_id?: components["schemas"]["ParentId"];
            assignee_id?: components["schemas"]["NullableId"];
            metadata?: components["schemas"]["ShownMetadata"];
            start_date?: components["schemas"]["StartDate"];
            estimate_minutes?: components["schemas"]["EstimateMinutes"];
            blocked_by?: components["schemas"]["BlockedBy"];
            fields?: components["schemas"]["FieldValues"];
            position?: components["schemas"]["Position"];
            next_id?: components["schemas"]["NextId"];
            created_at?: components["schemas"]["Instant"];
        };
        /**
         * @description `before` and `after` hold the fields that changed, and for a new task `after` holds them all. Both are empty for most other actions, and once the task has been erased for good. If the task came from a project that the caller cannot see, `before` has only `project_id`.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5121",
         *       "action": "task.updated",
         *       "task_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa",
         *       "comment_id": null,
         *       "attachment_id": null,
         *       "member_id": null,
         *       "actor": {
         *         "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *         "username": "gardener",
         *         "name": "Head Gardener"
         *       },
         *       "api_key_name": null,
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "before": {
         *         "priority": "high"
         *       },
         *       "after": {
         *         "priority": "urgent"
         *       }
         *     }
         */
        HistoryEntry: {
            id: components["schemas"]["Id"];
            /**
             * @description A `HistoryAction`. More may be added.
             * @example task.updated
             */
            action: string;
            task_id: components["schemas"]["NullableId"];
            comment_id: components["schemas"]["NullableId"];
            attachment_id: components["schemas"]["NullableId"];
            member_id: components["schemas"]["NullableId"];
            actor: components["schemas"]["Actor"];
            /**
             * @description The API key through which the actor acted.
             * @example null
             */
            api_key_name: string | null;
            created_at: components["schemas"]["Instant"];
            before: components["schemas"]["TaskFields"];
            after: components["schemas"]["TaskFields"];
        };
        /**
         * @description An edit that completes or reopens a task has that action, whatever else it changes. A whole import is one `tasks.imported`, with no `task_id`. A duplicate is one `tasks.duplicated`, with the copy as its `task_id`, or for a project as `after.project_id`. A `project.member_added` has that too, and the user as `member_id`.
         * @enum {string}
         */
        HistoryAction: "task.created" | "task.updated" | "task.completed" | "task.reopened" | "task.deleted" | "task.restored" | "task.reminder" | "comment.created" | "comment.updated" | "attachment.created" | "attachment.deleted" | "tasks.imported" | "tasks.duplicated" | "project.member_added";
        /** @description A `Person`. Null for a reminder, and if the account has been erased. */
        Actor: {
            id: components["schemas"]["Id"];
            username: components["schemas"]["Username"];
            name: components["schemas"]["ShownDisplayName"];
        } | null;
        /** @description One page of history. */
        HistoryEntryPage: {
            data: components["schemas"]["HistoryEntry"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /** @example budget */
        FieldKey: string;
        /**
         * @description A task's value is, in turn: a string of 1 to 500 characters, a number within ±10^15, a day such as `2026-03-05`, `true` or `false`, or the key of one of the options.
         * @example number
         * @enum {string}
         */
        FieldType: "text" | "number" | "date" | "boolean" | "select";
        FieldOption: {
            /** @example review */
            key: string;
            name: components["schemas"]["ShownName"];
            color: components["schemas"]["Color"];
        };
        /** @example review */
        OptionKey: string;
        FieldOptionInput: {
            key: components["schemas"]["OptionKey"];
            name: components["schemas"]["Name"];
            color?: components["schemas"]["Color"];
        };
        /**
         * @description Only for a select: all its options, in order, each with a key of its own. One that is left out is deleted, and cleared from its tasks.
         * @example []
         */
        FieldOptionsInput: components["schemas"]["FieldOptionInput"][];
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5088",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "key": "stage",
         *       "name": "Stage",
         *       "type": "select",
         *       "options": [
         *         {
         *           "key": "review",
         *           "name": "In review",
         *           "color": null
         *         }
         *       ],
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "updated_at": "2026-03-05T14:30:00.000Z",
         *       "version": 1
         *     }
         */
        Field: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            /** @example budget */
            key: string;
            name: components["schemas"]["ShownName"];
            /**
             * @description A `FieldType`. More may be added.
             * @example number
             */
            type: string;
            options: components["schemas"]["FieldOption"][];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
            version: components["schemas"]["Version"];
        };
        /**
         * @example {
         *       "key": "budget",
         *       "name": "Budget",
         *       "type": "number"
         *     }
         */
        FieldCreate: {
            id?: components["schemas"]["NewId"];
            key: components["schemas"]["FieldKey"];
            name: components["schemas"]["Name"];
            type: components["schemas"]["FieldType"];
            options?: components["schemas"]["FieldOptionsInput"];
        };
        /** @description A field's `key` and `type` never change. */
        FieldChanges: {
            name?: components["schemas"]["Name"];
            options?: components["schemas"]["FieldOptionsInput"];
        };
        /** @description One page of custom fields. */
        FieldPage: {
            data: components["schemas"]["Field"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5099",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "owner_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "name": "Pressing",
         *       "filter": "not completed and priority >= \"high\"",
         *       "sort": [
         *         "due"
         *       ],
         *       "group_by": null,
         *       "sort_field": null,
         *       "group_field": null,
         *       "shared": false,
         *       "metadata": {},
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "updated_at": "2026-03-05T14:30:00.000Z",
         *       "version": 1
         *     }
         */
        View: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            owner_id: components["schemas"]["NullableId"];
            name: components["schemas"]["ShownName"];
            /**
             * @description As it was written, but for the names of renamed tags, which can take it past 4,000 characters.
             * @example not completed and (overdue or priority >= "high")
             */
            filter: string;
            /** @description Each is a `SortKey`. More may be added. If there is none, a list has its own default. */
            sort: string[];
            /**
             * @description For the client to send to `GET /tasks/groups`. More may be added.
             * @example project
             */
            group_by: string | null;
            /**
             * @description What `field` stands for in `sort`.
             * @example null
             */
            sort_field: string | null;
            /**
             * @description What `field` stands for in `group_by`.
             * @example null
             */
            group_field: string | null;
            /** @example false */
            shared: boolean;
            metadata: components["schemas"]["ShownMetadata"];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
            version: components["schemas"]["Version"];
            /**
             * @description With `expand=count`, how many of the tasks that the caller sees match the filter.
             * @example 12
             */
            count?: number;
        };
        /**
         * @description As the parameter `sort`.
         * @example [
         *       "due"
         *     ]
         */
        ViewSort: components["schemas"]["SortKey"][];
        /**
         * @description One of the words of the parameter `group_by`.
         * @example project
         */
        ViewGroupBy: string | null;
        /**
         * @description The key of the custom field that `field` stands for, in the view's `sort` or `group_by`.
         * @example stage
         */
        ViewField: string | null;
        /**
         * @description Without a `filter`, it has every task. It is not shared unless you say so.
         * @example {
         *       "name": "Pressing",
         *       "filter": "not completed and (overdue or priority >= \"high\")",
         *       "sort": [
         *         "due"
         *       ]
         *     }
         */
        ViewCreate: {
            id?: components["schemas"]["NewId"];
            name: components["schemas"]["Name"];
            filter?: components["schemas"]["Filter"];
            sort?: components["schemas"]["ViewSort"];
            group_by?: components["schemas"]["ViewGroupBy"];
            sort_field?: components["schemas"]["ViewField"];
            group_field?: components["schemas"]["ViewField"];
            /** @example false */
            shared?: boolean;
            metadata?: components["schemas"]["Metadata"];
        };
        ViewChanges: {
            name?: components["schemas"]["Name"];
            filter?: components["schemas"]["Filter"];
            sort?: components["schemas"]["ViewSort"];
            group_by?: components["schemas"]["ViewGroupBy"];
            sort_field?: components["schemas"]["ViewField"];
            group_field?: components["schemas"]["ViewField"];
            /** @example false */
            shared?: boolean;
            metadata?: components["schemas"]["Metadata"];
        };
        ViewMergePatch: {
            name?: components["schemas"]["Name"];
            filter?: components["schemas"]["Filter"];
            sort?: components["schemas"]["ViewSort"];
            group_by?: components["schemas"]["ViewGroupBy"];
            sort_field?: components["schemas"]["ViewField"];
            group_field?: components["schemas"]["ViewField"];
            /** @example false */
            shared?: boolean;
            metadata?: components["schemas"]["MetadataPatch"];
        };
        /** @description One page of views. */
        ViewPage: {
            data: components["schemas"]["View"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @example {
         *       "view_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5099",
         *       "path": "/calendars/twc_example"
         *     }
         */
        ViewCalendar: {
            view_id: components["schemas"]["Id"];
            /**
             * Format: password
             * @description Put the service's scheme and host before it. It needs no other credential.
             * @example /calendars/twc_example
             */
            path: string;
        };
        /** @description Unless it is deleted, the object's present state stands under its type's name. */
        Change: {
            /**
             * @description `task`, `tag`, `project`, `section`, `comment`, `attachment`, `view`, `field` or `member`, or `reminder` in a stream that asks for those. More may be added, so pass over any other. A member's `id` is their `user_id`.
             * @example task
             */
            type: string;
            id: components["schemas"]["Id"];
            /** @example false */
            deleted: boolean;
            task?: components["schemas"]["Task"];
            tag?: components["schemas"]["Tag"];
            project?: components["schemas"]["Project"];
            section?: components["schemas"]["Section"];
            comment?: components["schemas"]["Comment"];
            attachment?: components["schemas"]["Attachment"];
            view?: components["schemas"]["View"];
            field?: components["schemas"]["Field"];
            member?: components["schemas"]["Member"];
            reminder?: components["schemas"]["HistoryEntry"];
        };
        ChangePage: {
            /**
             * @example [
             *       {
             *         "type": "section",
             *         "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077",
             *         "deleted": false,
             *         "section": {
             *           "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5077",
             *           "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
             *           "project_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066",
             *           "name": "Beds",
             *           "position": "h30000001",
             *           "created_at": "2026-03-05T14:30:00.000Z",
             *           "updated_at": "2026-03-05T14:30:00.000Z",
             *           "version": 1
             *         }
             *       }
             *     ]
             */
            data: components["schemas"]["Change"][];
            /**
             * @description The `since` for the next call.
             * @example JaVdNSn36xll
             */
            next_since: string;
            /**
             * @description Whether to call again at once.
             * @example false
             */
            has_more: boolean;
            workspace_id: components["schemas"]["Id"];
        };
        /**
         * @example {
         *       "user_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "username": "gardener",
         *       "name": "Head Gardener"
         *     }
         */
        Watcher: {
            user_id: components["schemas"]["Id"];
            username: components["schemas"]["Username"];
            name: components["schemas"]["ShownDisplayName"];
        };
        /** @description One page of watchers. */
        WatcherPage: {
            data: components["schemas"]["Watcher"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description | Type | Goes to | When |
         *     | --- | --- | --- |
         *     | `assigned` | The new assignee | A task is assigned, other than as the next of a repeat |
         *     | `mentioned` | That person | They are newly mentioned. For them it replaces the comment's `commented` |
         *     | `commented`, `completed`, `due_changed` | The watchers | A task gets a comment, is completed, or has its due set, moved or cleared |
         *     | `unblocked` | The assignee, or else the owner | A pending task's last open blocker is completed, put in the trash or taken off it |
         *     | `reminder` | The assignee, or else the owner | A reminder fires |
         *     | `added_to_project` | That person | They get a role in a project in which they had none |
         * @enum {string}
         */
        NotificationType: "assigned" | "mentioned" | "commented" | "completed" | "due_changed" | "unblocked" | "reminder" | "added_to_project";
        /**
         * @description One write gives a person one of each type, for `count` tasks. If that is over 1, `task_id`, `task_title` and `comment_id` are null, and so is `project_id` unless the tasks share one. Up to 10 reminders that fire together stay apart. `task_title` is the present one. `actor` is also null if their write was to a task that the reader cannot see, and in every `unblocked` for a key that is limited to projects.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5132",
         *       "type": "assigned",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "project_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5066",
         *       "task_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa",
         *       "task_title": "Repot the lemon tree",
         *       "comment_id": null,
         *       "actor": {
         *         "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *         "username": "gardener",
         *         "name": "Head Gardener"
         *       },
         *       "count": 1,
         *       "read": false,
         *       "created_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        Notification: {
            id: components["schemas"]["Id"];
            /**
             * @description A `NotificationType`. More may be added.
             * @example assigned
             */
            type: string;
            workspace_id: components["schemas"]["Id"];
            project_id: components["schemas"]["NullableId"];
            task_id: components["schemas"]["NullableId"];
            /** @example Repot the lemon tree */
            task_title: string | null;
            comment_id: components["schemas"]["NullableId"];
            actor: components["schemas"]["Actor"];
            /** @example 1 */
            count: number;
            /** @example false */
            read: boolean;
            created_at: components["schemas"]["Instant"];
        };
        /** @description One page of notifications, and how many of all are unread. */
        NotificationPage: {
            data: components["schemas"]["Notification"][];
            next_cursor: components["schemas"]["NextCursor"];
            /** @example 1 */
            unread_count: number;
        };
        NotificationIds: components["schemas"]["Id"][];
        /**
         * @description Exactly one of `ids`, among which an unknown id is passed over, and `up_to_id`, for that notification and all older ones.
         * @example {
         *       "ids": [
         *         "019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21"
         *       ]
         *     }
         */
        NotificationsToRead: {
            ids?: components["schemas"]["NotificationIds"];
            up_to_id?: components["schemas"]["Id"];
        };
        Snooze: {
            /**
             * Format: date-time
             * @description It must lie in the future.
             * @example 2090-03-05T09:00:00.000Z
             */
            until: string;
        };
        /** @description Each is a `NotificationType`. */
        NotificationTypes: string[];
        NotificationTypesInput: components["schemas"]["NotificationType"][];
        /**
         * @description By default, `mail` has `assigned`, `mentioned` and `reminder`, and `push` has every type. Mail goes only to a confirmed address.
         * @example {
         *       "mail": [
         *         "assigned",
         *         "mentioned",
         *         "reminder"
         *       ],
         *       "push": [
         *         "assigned",
         *         "mentioned",
         *         "commented",
         *         "completed",
         *         "due_changed",
         *         "unblocked",
         *         "reminder",
         *         "added_to_project"
         *       ]
         *     }
         */
        NotificationSettings: {
            mail: components["schemas"]["NotificationTypes"];
            push: components["schemas"]["NotificationTypes"];
        };
        /**
         * @example {
         *       "mail": [
         *         "mentioned",
         *         "reminder"
         *       ]
         *     }
         */
        NotificationSettingsChanges: {
            mail?: components["schemas"]["NotificationTypesInput"];
            push?: components["schemas"]["NotificationTypesInput"];
        };
        PushKey: {
            /**
             * @description The public VAPID key in base64url, for `applicationServerKey`.
             * @example BLaNKSqflSwSJ6pv8J_zZlRT6pP2rc-KFeP31YRCTQ8agJIa-LRULBFNk0EgQ1fE6Khwk1eWONMiMjqnhu2pEbk
             */
            key: string;
        };
        PushSubscriptionKeys: {
            /**
             * @description An uncompressed point on the curve P-256, in base64url.
             * @example BLaNKSqflSwSJ6pv8J_zZlRT6pP2rc-KFeP31YRCTQ8agJIa-LRULBFNk0EgQ1fE6Khwk1eWONMiMjqnhu2pEbk
             */
            p256dh: string;
            /**
             * Format: password
             * @description 16 bytes in base64url.
             * @example c2l4dGVlbiBleGFtcGxlcw
             */
            auth: string;
        };
        /** @description `expirationTime` is accepted and ignored. */
        PushSubscriptionCreate: {
            endpoint: components["schemas"]["WebhookUrl"];
            /** @example null */
            expirationTime?: number | null;
            keys: components["schemas"]["PushSubscriptionKeys"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5143",
         *       "endpoint": "https://push.example.com/send/abc",
         *       "session_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5011",
         *       "created_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        PushSubscription: {
            id: components["schemas"]["Id"];
            endpoint: components["schemas"]["ShownWebhookUrl"];
            session_id: components["schemas"]["Id"];
            created_at: components["schemas"]["Instant"];
        };
        /** @description One page of push subscriptions. */
        PushSubscriptionPage: {
            data: components["schemas"]["PushSubscription"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description An `http` or `https` URL without a user or password. Its host must have an address that is globally routable, or that the operator has allowed.
         * @example https://hooks.example.com/tasks
         */
        WebhookUrl: string;
        /** @example https://hooks.example.com/tasks */
        ShownWebhookUrl: string;
        /** @description Each is a `HistoryAction`. Empty for all of them, those added later too. */
        WebhookActions: string[];
        /** @description None means all of them, those added later too. */
        WebhookActionsInput: components["schemas"]["HistoryAction"][];
        /**
         * @description `failing_since` is null unless the entry that is next has failed.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50ee",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "url": "https://hooks.example.com/tasks",
         *       "actions": [
         *         "task.completed"
         *       ],
         *       "active": true,
         *       "failing_since": null,
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "updated_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        Webhook: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            url: components["schemas"]["ShownWebhookUrl"];
            actions: components["schemas"]["WebhookActions"];
            active: boolean;
            failing_since: components["schemas"]["NullableInstant"];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
        };
        WebhookCreate: {
            url: components["schemas"]["WebhookUrl"];
            actions?: components["schemas"]["WebhookActionsInput"];
        };
        /**
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50ee",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "url": "https://hooks.example.com/tasks",
         *       "actions": [
         *         "task.completed"
         *       ],
         *       "active": true,
         *       "failing_since": null,
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "updated_at": "2026-03-05T14:30:00.000Z",
         *       "secret": "whsec_ZXhhbXBsZQ=="
         *     }
         */
        WebhookCreated: {
            id: components["schemas"]["Id"];
            workspace_id: components["schemas"]["Id"];
            url: components["schemas"]["ShownWebhookUrl"];
            actions: components["schemas"]["WebhookActions"];
            active: boolean;
            failing_since: components["schemas"]["NullableInstant"];
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
            /**
             * Format: password
             * @description For checking signatures. Null in an answer that is repeated for an `Idempotency-Key`.
             * @example whsec_ZXhhbXBsZQ==
             */
            secret: string | null;
        };
        WebhookChanges: {
            url?: components["schemas"]["WebhookUrl"];
            actions?: components["schemas"]["WebhookActionsInput"];
            active?: boolean;
        };
        WebhookRotation: {
            /**
             * @description How long the present secret goes on signing, by default a day. No older one outlasts it.
             * @example 3600
             */
            overlap_seconds?: number;
        };
        /** @description `message_id` is the `webhook-id`, which the deliveries also show. */
        WebhookSkip: {
            message_id: components["schemas"]["Id"];
        };
        /** @description One page of webhooks. */
        WebhookPage: {
            data: components["schemas"]["Webhook"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @example {
         *       "message_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50ff"
         *     }
         */
        WebhookPing: {
            message_id: components["schemas"]["Id"];
        };
        /**
         * @description One attempt. `message_id` is its `webhook-id`.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5110",
         *       "message_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d50ff",
         *       "type": "ping",
         *       "status": 204,
         *       "error": null,
         *       "duration_ms": 6,
         *       "created_at": "2026-03-05T14:30:00.000Z"
         *     }
         */
        WebhookDelivery: {
            id: components["schemas"]["Id"];
            message_id: components["schemas"]["Id"];
            type: components["schemas"]["WebhookMessageType"];
            /**
             * @description Null if no answer came.
             * @example 204
             */
            status: number | null;
            /**
             * @description Null if it was delivered. Otherwise `status`, `timeout`, `certificate`, `connection`, or `address` if the host had no address that is allowed. More may be added.
             * @example null
             */
            error: string | null;
            /** @example 42 */
            duration_ms: number;
            created_at: components["schemas"]["Instant"];
        };
        /** @description One page of attempts. */
        WebhookDeliveryPage: {
            data: components["schemas"]["WebhookDelivery"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description The entry's action, or `ping`. More may be added.
         * @example task.updated
         */
        WebhookMessageType: string;
        /** @description The body that a webhook's URL receives. `timestamp` is when its entry or ping was made. */
        WebhookMessage: {
            type: components["schemas"]["WebhookMessageType"];
            timestamp: components["schemas"]["Instant"];
            data: components["schemas"]["WebhookData"];
        };
        /** @description A ping has no `entry`. `task` is the task as it is when the message is sent, which may be later than the entry, and is absent if the task is gone. */
        WebhookData: {
            workspace_id: components["schemas"]["Id"];
            entry?: components["schemas"]["HistoryEntry"];
            task?: components["schemas"]["Task"];
        };
        UserCreate: {
            username: components["schemas"]["Username"];
            email: components["schemas"]["Email"];
            password: components["schemas"]["NewPassword"];
            /**
             * @description False when omitted.
             * @example false
             */
            is_admin?: boolean;
        };
        UserChanges: {
            is_active?: boolean;
            is_admin?: boolean;
        };
        /** @description One page of accounts. */
        UserPage: {
            data: components["schemas"]["User"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description `actor_id` is the caller, or for a sign-in the account that was named, and null if there was none. `workspace_id` is null for operations outside a workspace.
         * @example {
         *       "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5154",
         *       "created_at": "2026-03-05T14:30:00.000Z",
         *       "actor_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "workspace_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5044",
         *       "action": "task.bulk_update",
         *       "operation_id": "bulkUpdateTasks",
         *       "method": "POST",
         *       "path": "/tasks/bulk-update",
         *       "resource_id": null,
         *       "status": 200,
         *       "duration_ms": 73.98,
         *       "request_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5165",
         *       "has_bodies": true
         *     }
         */
        AuditEntry: {
            id: components["schemas"]["Id"];
            created_at: components["schemas"]["Instant"];
            actor_id: components["schemas"]["NullableId"];
            workspace_id: components["schemas"]["NullableId"];
            /**
             * @description More may be added.
             * @example task.delete
             */
            action: string;
            /** @example deleteTask */
            operation_id: string;
            /** @example DELETE */
            method: string;
            /**
             * @description The path's template.
             * @example /tasks/{id}
             */
            path: string;
            /**
             * Format: uuid
             * @description The last id in the path, or in the `Location` of what was created.
             */
            resource_id: string | null;
            /** @example 204 */
            status: number;
            /**
             * @description Until the response began.
             * @example 2.4
             */
            duration_ms: number;
            request_id: string;
            has_bodies: boolean;
        };
        /** @description One page of audit entries. */
        AuditEntryPage: {
            data: components["schemas"]["AuditEntry"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description Each is cut at 1 MiB, with secrets masked. A stream is null, and so is a request body that did not fit its schema.
         * @example {
         *       "request_body": "{\"ids\":[\"019cbe67-2a40-7c3e-9b1d-5f0a8e6d50aa\"],\"changes\":{\"priority\":\"urgent\"}}",
         *       "response_body": "{\"updated\":1}",
         *       "truncated": false
         *     }
         */
        AuditBodies: {
            request_body: string | null;
            response_body: string | null;
            /**
             * @description Whether either was cut.
             * @example false
             */
            truncated: boolean;
        };
        /**
         * @description Anonymous callers share one item, with a null `user_id` and no `user`.
         * @example {
         *       "operation_id": "listTasks",
         *       "deprecated": false,
         *       "user_id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *       "calls": 1,
         *       "last_called_at": "2026-03-05T14:30:00.000Z",
         *       "user": {
         *         "id": "019cbe67-2a40-7c3e-9b1d-5f0a8e6d5000",
         *         "username": "gardener",
         *         "name": "Head Gardener"
         *       }
         *     }
         */
        Usage: {
            /** @example listTasks */
            operation_id: string;
            /** @example false */
            deprecated: boolean;
            user_id: components["schemas"]["NullableId"];
            user?: components["schemas"]["Person"];
            /**
             * Format: int64
             * @example 12
             */
            calls: number;
            last_called_at: components["schemas"]["Instant"];
        };
        /** @description One page of callers. */
        UsagePage: {
            data: components["schemas"]["Usage"][];
            next_cursor: components["schemas"]["NextCursor"];
        };
    };
    responses: {
        /** @description The whole file. */
        File: {
            headers: {
                ETag: components["headers"]["ETag"];
                "Content-Disposition": components["headers"]["FileDisposition"];
                "Accept-Ranges": components["headers"]["AcceptRanges"];
                [name: string]: unknown;
            };
            content: {
                "application/octet-stream": string;
                "image/png": string;
                "image/jpeg": string;
                "image/gif": string;
                "image/webp": string;
            };
        };
        /** @description The part of the file that `Range` names. */
        FilePart: {
            headers: {
                ETag: components["headers"]["ETag"];
                "Content-Disposition": components["headers"]["FileDisposition"];
                "Accept-Ranges": components["headers"]["AcceptRanges"];
                "Content-Range": components["headers"]["ContentRange"];
                [name: string]: unknown;
            };
            content: {
                "application/octet-stream": string;
                "image/png": string;
                "image/jpeg": string;
                "image/gif": string;
                "image/webp": string;
            };
        };
        /** @description The copy that `If-None-Match` names is still current. */
        NotModified: {
            headers: {
                ETag: components["headers"]["ETag"];
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description The body is malformed, or ended early. */
        BadRequest: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Bad Request",
                 *       "status": 400,
                 *       "detail": "The body is not valid JSON.",
                 *       "code": "malformed_body",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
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
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Unauthorized",
                 *       "status": 401,
                 *       "detail": "The token is unknown, expired or revoked.",
                 *       "code": "unauthenticated",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The caller is not allowed to do this. */
        Forbidden: {
            headers: {
                /** @description Sent if the reason is an API key's scope. */
                "WWW-Authenticate"?: string;
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Forbidden",
                 *       "status": 403,
                 *       "detail": "This needs the admin role, and yours is viewer.",
                 *       "code": "forbidden",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The resource or its workspace does not exist, or the caller may not see it. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Not Found",
                 *       "status": 404,
                 *       "detail": "There is no task 019cbe67-2a40-7c3e-9b1d-5f0a8e6d4c21.",
                 *       "code": "not_found",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The request took too long to arrive. */
        RequestTimeout: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Request Timeout",
                 *       "status": 408,
                 *       "detail": "The request took too long to arrive.",
                 *       "code": "request_timeout",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The request clashes with what is stored, such as a name in use, or a field that is not as `expected`. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "detail": "This workspace has a tag of that name.",
                 *       "code": "tag_exists",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The token is from before a backup was restored, or from before a change to which projects the caller sees, or needs a deletion that was purged after 90 days. Drop the local copy and start again without one. */
        Gone: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Gone",
                 *       "status": 410,
                 *       "detail": "The workspace was restored: start again without a token.",
                 *       "code": "sync_expired",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The file's bytes are lost, as after restoring a backup that was made without files. */
        FileMissing: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Gone",
                 *       "status": 410,
                 *       "detail": "The file's contents are no longer stored.",
                 *       "code": "file_missing",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The object's ETag is not one that `If-Match` names, or is one that `If-None-Match` does. */
        PreconditionFailed: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Precondition Failed",
                 *       "status": 412,
                 *       "detail": "The precondition fails: the ETag is now \"2\".",
                 *       "code": "version_mismatch",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The body is past this operation's size limit. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Payload Too Large",
                 *       "status": 413,
                 *       "detail": "The body is past the limit of 1 MiB.",
                 *       "code": "too_large",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description This operation does not read the body's media type, charset or content encoding. */
        UnsupportedMediaType: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Unsupported Media Type",
                 *       "status": 415,
                 *       "detail": "Send the body in UTF-8 with \"Content-Type: application/json\".",
                 *       "code": "unsupported_media_type",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The range lies outside the file. */
        RangeNotSatisfiable: {
            headers: {
                "Content-Range": components["headers"]["ContentRange"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Range Not Satisfiable",
                 *       "status": 416,
                 *       "detail": "The file has 48213 bytes.",
                 *       "code": "range_not_satisfiable",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description Some values are invalid, and `errors` lists them. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Unprocessable Entity",
                 *       "status": 422,
                 *       "detail": "query.limit must be at most 100.",
                 *       "code": "invalid_request",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": [
                 *         {
                 *           "loc": [
                 *             "query",
                 *             "limit"
                 *           ],
                 *           "msg": "must be at most 100",
                 *           "type": "maximum"
                 *         }
                 *       ]
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The message breaks the protocol or names an unknown method. A body that is no JSON gets a problem. */
        McpRefusal: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "jsonrpc": "2.0",
                 *       "id": 1,
                 *       "error": {
                 *         "code": -32601,
                 *         "message": "Method not found"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["McpResponse"];
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Bad Request",
                 *       "status": 400,
                 *       "detail": "The body is not valid JSON.",
                 *       "code": "malformed_body",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description A limit was reached, on requests, wrong passwords, mail or open streams. */
        TooManyRequests: {
            headers: {
                "Retry-After": components["headers"]["RetryAfter"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Too Many Requests",
                 *       "status": 429,
                 *       "detail": "The limit is 60 requests in 60 seconds.",
                 *       "code": "rate_limited",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The database, the file store or the identity provider is away, or the service is overloaded or stopping. */
        Unavailable: {
            headers: {
                "Retry-After": components["headers"]["RetryAfter"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Service Unavailable",
                 *       "status": 503,
                 *       "detail": "The database is away or too busy.",
                 *       "code": "unavailable",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The request was not readable as HTTP (400, 408, 431), or the service has a fault (500). */
        Failure: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Internal Server Error",
                 *       "status": 500,
                 *       "detail": "The service has a fault. Its log has more under this request id.",
                 *       "code": "internal_error",
                 *       "request_id": "6f1c0a52-8d0e-4b5f-a3c7-2e9b7d41f806",
                 *       "errors": []
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: {
        /** @description The id of the resource that the path names before it. */
        Id: components["schemas"]["Id"];
        /** @description The invitation's id. */
        InvitationId: components["schemas"]["Id"];
        /** @description The member's user id. */
        UserId: components["schemas"]["Id"];
        /** @description The comment's id. */
        CommentId: components["schemas"]["Id"];
        /** @description The attachment's id. */
        AttachmentId: components["schemas"]["Id"];
        /** @description The part of the file to send, such as `bytes=0-1023`. Several parts, or an unreadable value, get all of it. */
        Range: string;
        /** @description Heed `Range` only if the file has this ETag. */
        IfRange: string;
        /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
        WorkspaceId: string;
        /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
        Cursor: string;
        /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
        Limit: number;
        /** @description How many matching tasks to pass over first. */
        Skip: number;
        /** @description Titles sort as in a dictionary, and priorities by rank. `due` puts undated tasks last in both directions, and takes a `due_date` as the start of that day in UTC. An unlisted value sorts by `created_at`. */
        SortBy: "created_at" | "updated_at" | "title" | "completed" | "priority" | "due";
        /** @description The direction of the sort, in any letter case. */
        Order: "desc" | "asc";
        /** @description Up to three different keys, each with a minus sign if it descends. `position` is the manual order. `completed_at` puts pending tasks last in both directions. `due_local` is `due` as an agenda shows it: a `due_date` is the start of its day in `tz`, and is earlier than any `due_at` on that day. `field` is the custom field that `sort_field` names. It, `start_date` and `estimate_minutes` put tasks without a value last in both directions. The other keys sort as for `sort_by` in `GET /tasks`. The default is the view's sort, or else `-created_at`. */
        Sort: components["schemas"]["SortKey"][];
        /** @description The key of the custom field that the sort key `field` stands for. The default is the view's. Numbers sort as numbers, a select in its options' order, and text as titles do. */
        SortField: components["schemas"]["FieldKey"];
        /** @description Whether to count all matching tasks, which can cost more than the page. */
        IncludeTotal: boolean;
        /** @description What to embed in each task, under the same name. */
        Expand: ("owner" | "assignee" | "counts")[];
        /** @description What to add to each project, under the same name. */
        ProjectExpand: "role"[];
        /** @description Only completed tasks, or only pending ones. */
        Completed: boolean;
        /** @description Text that the title or the description contains. Letter case and Latin accents are ignored. Every other character, spaces and `%`, `_` and `\` included, stands for itself. */
        Search: string;
        /** @description What a person typed into a search box. Each word must be part of the title or of the description, in any order. White space parts words, and a pair of straight or curly double quotes keeps a phrase together. It ignores what `search` does, and also Greek accents, full and half width, the style of apostrophes, dashes and emoji, and characters that are not drawn. A value without any word counts as absent. */
        Words: string;
        /** @description Tasks that have all of these. */
        Has: components["schemas"]["TaskParts"];
        /** @description Tasks that have none of these. An inbox is `lacks=project`. */
        Lacks: components["schemas"]["TaskParts"];
        /** @description Tasks with any of these ids. */
        Ids: components["schemas"]["IdChoices"];
        /** @description Tasks with these tags, in any letter case. */
        Tag: components["schemas"]["TagNames"];
        /** @description Whether a task needs all the tags in `tag`, or any of them. */
        TagMode: "all" | "any";
        /** @description Tasks with none of these tags, untagged ones included. */
        NotTag: components["schemas"]["TagNames"];
        /** @description Tasks with any of these priorities. */
        PriorityFilter: components["schemas"]["Priority"][];
        /** @description Tasks in this project. */
        ProjectFilter: string;
        /** @description Tasks in any of these projects. */
        ProjectIds: components["schemas"]["IdChoices"];
        /** @description Only the tasks of archived projects, or only the others, which include those without a project. */
        ProjectArchived: boolean;
        /** @description Tasks in this section. */
        SectionFilter: string;
        /** @description Tasks directly under this task. */
        ParentFilter: string;
        /** @description Tasks assigned to this user. */
        AssigneeFilter: string;
        /** @description Tasks assigned to any of these users. */
        AssigneeIds: components["schemas"]["IdChoices"];
        /** @description Tasks created by this user. */
        OwnerFilter: string;
        /** @description Only tasks without a parent, or only subtasks. */
        TopLevel: boolean;
        /** @description Tasks created at or after this time. */
        CreatedFrom: components["schemas"]["DateOrInstant"];
        /** @description Tasks created before this time. */
        CreatedBefore: components["schemas"]["DateOrInstant"];
        /** @description Tasks last changed at or after this time. */
        UpdatedFrom: components["schemas"]["DateOrInstant"];
        /** @description Tasks last changed before this time. */
        UpdatedBefore: components["schemas"]["DateOrInstant"];
        /** @description Tasks completed at or after this time. */
        CompletedFrom: components["schemas"]["DateOrInstant"];
        /** @description Tasks completed before this time. */
        CompletedBefore: components["schemas"]["DateOrInstant"];
        /** @description Tasks due at or after this time. A `due_date` counts as the start of that day in `tz`. */
        DueFrom: components["schemas"]["DateOrInstant"];
        /** @description Tasks due before this time. A `due_date` counts as the start of that day in `tz`. */
        DueBefore: components["schemas"]["DateOrInstant"];
        /** @description Only pending tasks whose `due_at` has passed or whose `due_date` has ended in `tz`, or only the others. */
        Overdue: boolean;
        /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. An import also reads times without a zone in it. */
        TimeZone: string;
        /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. For a view, or with a `filter` that is not empty, the default is the `tz` of the caller's profile. Otherwise, or if the profile has none, it is UTC. */
        FilterTimeZone: string;
        /** @description A saved view. Its filter must hold as well as the other parameters, and its sort applies unless the request has one. A view that the caller does not see is a 404. */
        ViewId: string;
        /**
         * @description An expression that must hold as well as the other parameters. An empty one filters nothing.
         *
         *     `not completed and (overdue or priority >= "high") and tag != "waiting"`
         *
         *     **Logic.** `not` binds tightest, then `and`, then `or`, and parentheses group. Keywords may be in any case.
         *
         *     **Comparisons** are a field, an operator and a value: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in (a, b)`, `not in (a, b)`,
         *     or `~`, which wants each word to occur, as `q` does. A string is in double quotes, with JSON's escapes.
         *
         *     | Fields | Operators | Values |
         *     | --- | --- | --- |
         *     | `completed`, `overdue`, `blocked`, `recurring`, `project_archived` | `=`, or the name alone | `true`, `false` |
         *     | `title`, `description`, `metadata.key`, `metadata["any key"]` | `=` (exact), `~` | A string |
         *     | `text` (title and description), `comment` (any one comment) | `~` | A string |
         *     | `priority` | `=`, `<` and the like | `"none"`, `"low"`, `"medium"`, `"high"`, `"urgent"` |
         *     | `due`, `start_date`, `created_at`, `updated_at`, `completed_at` | `=`, `<` and the like | A time |
         *     | `estimate_minutes` | `=`, `<` and the like | A number |
         *     | `id`, `project_id`, `section_id`, `parent_id` | `=` | An id as a string |
         *     | `owner_id`, `assignee_id` | `=` | An id as a string, or `me` |
         *     | `watcher_id` | `=` (has that watcher) | An id as a string, or `me` |
         *     | `tag` | `=` (has it) | A name, matched as in the parameter `tag` |
         *     | `blocked_by` | `=` (has it) | An id as a string |
         *     | `fields.key` | As for its type above. A select is ordered as its options are | For a select, an option's key |
         *
         *     A field that takes `=` also takes `!=`, `in` and `not in`.
         *
         *     **Absent values.** `= null` finds them, and so also an empty description and a task without tags. `not`, `!=` and
         *     `not in` match exactly the other tasks, so `assignee_id != me` includes the unassigned. Every other comparison
         *     with an absent value is false.
         *
         *     **Times** are `"2027-03-01"`, `"2027-03-01T09:00"` with or without an offset from UTC, `now`, `today`, `this_week`
         *     (from Monday) and `this_month`, all in `tz`. `+ 3d` or `- 1mo` moves one on the wall clock. `now` and a time of day
         *     take `h`, `d`, `w` and `mo`; a day takes all but `h`; `this_week` takes `w`, and `this_month` `mo`. A month that
         *     lacks the day gives its last. A day, week or month is a span: `=` is within it, `<` before it, `<=` before its
         *     end, `>` after it, and `>=` from its start. A field that holds a day counts as the start of that day. A
         *     cursor keeps the moment of its first page.
         *
         *     **Mistakes** are a 422 that says at which character, and what was expected. So are more than 50 comparisons, 10
         *     levels of parentheses or of `not`, 4 offsets on one time, or 100 values in a list, which counts as one comparison.
         *     Whoever writes a URL by hand must encode `+` as `%2B`.
         */
        FilterExpression: components["schemas"]["Filter"];
        /** @description Only archived projects, or only the others. */
        Archived: boolean;
        /** @description The file's format, where detection gets it wrong. `csv` covers every delimiter, and `text` is a list with a task on each line. For a ZIP archive, it is the format of the files in it. */
        ImportFormat: "csv" | "json" | "jsonl" | "todoist" | "ticktick" | "taskwarrior" | "asana" | "clickup" | "github" | "google_tasks" | "ics" | "jira" | "linear" | "markdown" | "microsoft_todo" | "notion" | "outlook" | "text" | "todotxt" | "trello" | "vikunja" | "xlsx";
        /** @description The name of a project for the tasks that have none. It is created if it is missing. */
        ImportProject: string;
        /** @description Give the same report, and store nothing. */
        DryRun: boolean;
        /** @description What a column is, as `HEADER=FIELD`, split at the last `=`. The field is one such as `title`, `due_date`, `tags` or `metadata`, or `fields.KEY` for a custom field, or `ignore`. A 422 lists all of them. A table whose title column is not known is a 422 that lists its headers. A column that has a custom field's key or name, and no other meaning, fills that field unasked, and a value that does not fit is then only a warning. */
        ColumnChoices: string[];
        /** @description Whether the day or the month comes first in dates such as `03/04/2026`. */
        DateOrder: "dmy" | "mdy";
        /** @description The file's character encoding, such as `windows-1251`, where it cannot be detected. */
        Encoding: string;
        /** @description CSV for spreadsheets, JSON Lines, or iCalendar for calendars and to-do apps. */
        ExportFormat: "csv" | "jsonl" | "ics";
        /** @description A `next_since` or an event's id, from this workspace. `now` passes over all that has happened so far. */
        Since: string;
        /** @description The id of the last event received. */
        LastEventId: string;
        /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
        IfMatch: string;
        /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
        IfNoneMatch: string;
        /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
        IdempotencyKey: string;
        /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
        EditIdempotencyKey: string;
    };
    requestBodies: never;
    headers: {
        /** @description The path at which to read what was created. */
        Location: string;
        /** @description How many seconds to wait before trying again. */
        RetryAfter: number;
        /** @description The bearer challenge of RFC 6750. */
        WwwAuthenticate: string;
        /** @description A name to save the file under. */
        ContentDisposition: string;
        /** @description `inline` or `attachment`, and the file's name by RFC 6266. Slashes and control characters in it become underscores. */
        FileDisposition: string;
        /** @description Always `bytes`. */
        AcceptRanges: string;
        /** @description Which bytes are sent, or `*` for none, and the size of the whole file. */
        ContentRange: string;
        /** @description An opaque tag for `If-None-Match`. */
        ETag: string;
        /** @description The task's `version` in double quotes, for `If-Match` and `If-None-Match`. */
        TaskETag: string;
        /** @description The object's `version` in double quotes, for `If-Match`. */
        VersionETag: string;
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
            408: components["responses"]["RequestTimeout"];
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
            408: components["responses"]["RequestTimeout"];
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
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    signInWithOidc: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OidcSignIn"];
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
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    linkIdentity: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["IdentityLink"];
            };
        };
        responses: {
            /** @description The identity is linked. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listIdentities: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of identities. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IdentityPage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    unlinkIdentity: {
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
            /** @description The identity is unlinked. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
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
    updateMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProfileChanges"];
                "application/merge-patch+json": components["schemas"]["ProfileChanges"];
            };
        };
        responses: {
            /** @description The account as it now is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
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
    refreshToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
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
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            415: components["responses"]["UnsupportedMediaType"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listSessions: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of sign-ins. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionPage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    revokeSession: {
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
            /** @description The sign-in is revoked. */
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
    changePassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordChange"];
            };
        };
        responses: {
            /** @description The password is changed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    requestPasswordReset: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordResetRequest"];
            };
        };
        responses: {
            /** @description The request is taken. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    confirmPasswordReset: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordReset"];
            };
        };
        responses: {
            /** @description The password is set. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    requestEmailChange: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EmailChange"];
            };
        };
        responses: {
            /** @description The mail is on its way. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    confirmEmail: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenRedemption"];
            };
        };
        responses: {
            /** @description The address is confirmed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    deleteAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordConfirmation"];
            };
        };
        responses: {
            /** @description The account is erased. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listApiKeys: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of keys. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKeyPage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    createApiKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ApiKeyCreate"];
            };
        };
        responses: {
            /** @description The new key. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKeyCreated"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getApiKey: {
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
            /** @description The key. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKey"];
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
    revokeApiKey: {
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
            /** @description The key is revoked. */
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
    previewInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenRedemption"];
            };
        };
        responses: {
            /** @description The invitation. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationPreview"];
                };
            };
            400: components["responses"]["BadRequest"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    acceptInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenRedemption"];
            };
        };
        responses: {
            /** @description The workspace. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Workspace"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listWorkspaces: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of workspaces. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WorkspacePage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    createWorkspace: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WorkspaceCreate"];
            };
        };
        responses: {
            /** @description The new workspace. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Workspace"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getWorkspace: {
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
            /** @description The workspace. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Workspace"];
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
    deleteWorkspace: {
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
            /** @description The workspace is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateWorkspace: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WorkspaceChanges"];
                "application/merge-patch+json": components["schemas"]["WorkspaceChanges"];
            };
        };
        responses: {
            /** @description The workspace as it now is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Workspace"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listMembers: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of members. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberPage"];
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
    addMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MemberCreate"];
            };
        };
        responses: {
            /** @description The new member. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The member's user id. */
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The member. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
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
    removeMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The member's user id. */
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The member is removed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The member's user id. */
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MemberChanges"];
                "application/merge-patch+json": components["schemas"]["MemberChanges"];
            };
        };
        responses: {
            /** @description The member as they now are. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listInvitations: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of invitations. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationPage"];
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
    createInvitation: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InvitationCreate"];
            };
        };
        responses: {
            /** @description The invitation, with its token, which is shown only now. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationCreated"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The invitation's id. */
                invitation_id: components["parameters"]["InvitationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The invitation, without its token. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invitation"];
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
    revokeInvitation: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The invitation's id. */
                invitation_id: components["parameters"]["InvitationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The invitation is revoked. */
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
    listTasks: {
        parameters: {
            query?: {
                /** @description Only completed tasks, or only pending ones. */
                completed?: components["parameters"]["Completed"];
                /** @description Text that the title or the description contains. Letter case and Latin accents are ignored. Every other character, spaces and `%`, `_` and `\` included, stands for itself. */
                search?: components["parameters"]["Search"];
                /** @description Tasks with these tags, in any letter case. */
                tag?: components["parameters"]["Tag"];
                /** @description Whether a task needs all the tags in `tag`, or any of them. */
                tag_mode?: components["parameters"]["TagMode"];
                /** @description Tasks with none of these tags, untagged ones included. */
                not_tag?: components["parameters"]["NotTag"];
                /** @description Tasks with any of these priorities. */
                priority?: components["parameters"]["PriorityFilter"];
                /** @description Tasks in this project. */
                project_id?: components["parameters"]["ProjectFilter"];
                /** @description Tasks directly under this task. */
                parent_id?: components["parameters"]["ParentFilter"];
                /** @description Tasks assigned to this user. */
                assignee_id?: components["parameters"]["AssigneeFilter"];
                /** @description Tasks created by this user. */
                owner_id?: components["parameters"]["OwnerFilter"];
                /** @description Only tasks without a parent, or only subtasks. */
                top_level?: components["parameters"]["TopLevel"];
                /** @description Tasks created at or after this time. */
                created_from?: components["parameters"]["CreatedFrom"];
                /** @description Tasks created before this time. */
                created_before?: components["parameters"]["CreatedBefore"];
                /** @description Tasks last changed at or after this time. */
                updated_from?: components["parameters"]["UpdatedFrom"];
                /** @description Tasks due at or after this time. A `due_date` counts as the start of that day in `tz`. */
                due_from?: components["parameters"]["DueFrom"];
                /** @description Tasks due before this time. A `due_date` counts as the start of that day in `tz`. */
                due_before?: components["parameters"]["DueBefore"];
                /** @description Only pending tasks whose `due_at` has passed or whose `due_date` has ended in `tz`, or only the others. */
                overdue?: components["parameters"]["Overdue"];
                /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. An import also reads times without a zone in it. */
                tz?: components["parameters"]["TimeZone"];
                /** @description Titles sort as in a dictionary, and priorities by rank. `due` puts undated tasks last in both directions, and takes a `due_date` as the start of that day in UTC. An unlisted value sorts by `created_at`. */
                sort_by?: components["parameters"]["SortBy"];
                /** @description The direction of the sort, in any letter case. */
                order?: components["parameters"]["Order"];
                /** @description How many matching tasks to pass over first. */
                skip?: components["parameters"]["Skip"];
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description What to embed in each task, under the same name. */
                expand?: components["parameters"]["Expand"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The matching tasks. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskList"];
                };
            };
            304: components["responses"]["NotModified"];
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
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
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
                    ETag: components["headers"]["TaskETag"];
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
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listTasksByCursor: {
        parameters: {
            query?: {
                /** @description Only completed tasks, or only pending ones. */
                completed?: components["parameters"]["Completed"];
                /** @description Text that the title or the description contains. Letter case and Latin accents are ignored. Every other character, spaces and `%`, `_` and `\` included, stands for itself. */
                search?: components["parameters"]["Search"];
                /** @description What a person typed into a search box. Each word must be part of the title or of the description, in any order. White space parts words, and a pair of straight or curly double quotes keeps a phrase together. It ignores what `search` does, and also Greek accents, full and half width, the style of apostrophes, dashes and emoji, and characters that are not drawn. A value without any word counts as absent. */
                q?: components["parameters"]["Words"];
                /** @description Tasks that have all of these. */
                has?: components["parameters"]["Has"];
                /** @description Tasks that have none of these. An inbox is `lacks=project`. */
                lacks?: components["parameters"]["Lacks"];
                /** @description Tasks with any of these ids. */
                ids?: components["parameters"]["Ids"];
                /** @description Tasks with these tags, in any letter case. */
                tag?: components["parameters"]["Tag"];
                /** @description Whether a task needs all the tags in `tag`, or any of them. */
                tag_mode?: components["parameters"]["TagMode"];
                /** @description Tasks with none of these tags, untagged ones included. */
                not_tag?: components["parameters"]["NotTag"];
                /** @description Tasks with any of these priorities. */
                priority?: components["parameters"]["PriorityFilter"];
                /** @description Tasks in this project. */
                project_id?: components["parameters"]["ProjectFilter"];
                /** @description Tasks in any of these projects. */
                project_ids?: components["parameters"]["ProjectIds"];
                /** @description Only the tasks of archived projects, or only the others, which include those without a project. */
                project_archived?: components["parameters"]["ProjectArchived"];
                /** @description Tasks in this section. */
                section_id?: components["parameters"]["SectionFilter"];
                /** @description Tasks directly under this task. */
                parent_id?: components["parameters"]["ParentFilter"];
                /** @description Tasks assigned to this user. */
                assignee_id?: components["parameters"]["AssigneeFilter"];
                /** @description Tasks assigned to any of these users. */
                assignee_ids?: components["parameters"]["AssigneeIds"];
                /** @description Tasks created by this user. */
                owner_id?: components["parameters"]["OwnerFilter"];
                /** @description Only tasks without a parent, or only subtasks. */
                top_level?: components["parameters"]["TopLevel"];
                /** @description Tasks created at or after this time. */
                created_from?: components["parameters"]["CreatedFrom"];
                /** @description Tasks created before this time. */
                created_before?: components["parameters"]["CreatedBefore"];
                /** @description Tasks last changed at or after this time. */
                updated_from?: components["parameters"]["UpdatedFrom"];
                /** @description Tasks last changed before this time. */
                updated_before?: components["parameters"]["UpdatedBefore"];
                /** @description Tasks completed at or after this time. */
                completed_from?: components["parameters"]["CompletedFrom"];
                /** @description Tasks completed before this time. */
                completed_before?: components["parameters"]["CompletedBefore"];
                /** @description Tasks due at or after this time. A `due_date` counts as the start of that day in `tz`. */
                due_from?: components["parameters"]["DueFrom"];
                /** @description Tasks due before this time. A `due_date` counts as the start of that day in `tz`. */
                due_before?: components["parameters"]["DueBefore"];
                /** @description Only pending tasks whose `due_at` has passed or whose `due_date` has ended in `tz`, or only the others. */
                overdue?: components["parameters"]["Overdue"];
                /**
                 * @description An expression that must hold as well as the other parameters. An empty one filters nothing.
                 *
                 *     `not completed and (overdue or priority >= "high") and tag != "waiting"`
                 *
                 *     **Logic.** `not` binds tightest, then `and`, then `or`, and parentheses group. Keywords may be in any case.
                 *
                 *     **Comparisons** are a field, an operator and a value: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in (a, b)`, `not in (a, b)`,
                 *     or `~`, which wants each word to occur, as `q` does. A string is in double quotes, with JSON's escapes.
                 *
                 *     | Fields | Operators | Values |
                 *     | --- | --- | --- |
                 *     | `completed`, `overdue`, `blocked`, `recurring`, `project_archived` | `=`, or the name alone | `true`, `false` |
                 *     | `title`, `description`, `metadata.key`, `metadata["any key"]` | `=` (exact), `~` | A string |
                 *     | `text` (title and description), `comment` (any one comment) | `~` | A string |
                 *     | `priority` | `=`, `<` and the like | `"none"`, `"low"`, `"medium"`, `"high"`, `"urgent"` |
                 *     | `due`, `start_date`, `created_at`, `updated_at`, `completed_at` | `=`, `<` and the like | A time |
                 *     | `estimate_minutes` | `=`, `<` and the like | A number |
                 *     | `id`, `project_id`, `section_id`, `parent_id` | `=` | An id as a string |
                 *     | `owner_id`, `assignee_id` | `=` | An id as a string, or `me` |
                 *     | `watcher_id` | `=` (has that watcher) | An id as a string, or `me` |
                 *     | `tag` | `=` (has it) | A name, matched as in the parameter `tag` |
                 *     | `blocked_by` | `=` (has it) | An id as a string |
                 *     | `fields.key` | As for its type above. A select is ordered as its options are | For a select, an option's key |
                 *
                 *     A field that takes `=` also takes `!=`, `in` and `not in`.
                 *
                 *     **Absent values.** `= null` finds them, and so also an empty description and a task without tags. `not`, `!=` and
                 *     `not in` match exactly the other tasks, so `assignee_id != me` includes the unassigned. Every other comparison
                 *     with an absent value is false.
                 *
                 *     **Times** are `"2027-03-01"`, `"2027-03-01T09:00"` with or without an offset from UTC, `now`, `today`, `this_week`
                 *     (from Monday) and `this_month`, all in `tz`. `+ 3d` or `- 1mo` moves one on the wall clock. `now` and a time of day
                 *     take `h`, `d`, `w` and `mo`; a day takes all but `h`; `this_week` takes `w`, and `this_month` `mo`. A month that
                 *     lacks the day gives its last. A day, week or month is a span: `=` is within it, `<` before it, `<=` before its
                 *     end, `>` after it, and `>=` from its start. A field that holds a day counts as the start of that day. A
                 *     cursor keeps the moment of its first page.
                 *
                 *     **Mistakes** are a 422 that says at which character, and what was expected. So are more than 50 comparisons, 10
                 *     levels of parentheses or of `not`, 4 offsets on one time, or 100 values in a list, which counts as one comparison.
                 *     Whoever writes a URL by hand must encode `+` as `%2B`.
                 */
                filter?: components["parameters"]["FilterExpression"];
                /** @description A saved view. Its filter must hold as well as the other parameters, and its sort applies unless the request has one. A view that the caller does not see is a 404. */
                view_id?: components["parameters"]["ViewId"];
                /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. For a view, or with a `filter` that is not empty, the default is the `tz` of the caller's profile. Otherwise, or if the profile has none, it is UTC. */
                tz?: components["parameters"]["FilterTimeZone"];
                /** @description Up to three different keys, each with a minus sign if it descends. `position` is the manual order. `completed_at` puts pending tasks last in both directions. `due_local` is `due` as an agenda shows it: a `due_date` is the start of its day in `tz`, and is earlier than any `due_at` on that day. `field` is the custom field that `sort_field` names. It, `start_date` and `estimate_minutes` put tasks without a value last in both directions. The other keys sort as for `sort_by` in `GET /tasks`. The default is the view's sort, or else `-created_at`. */
                sort?: components["parameters"]["Sort"];
                /** @description The key of the custom field that the sort key `field` stands for. The default is the view's. Numbers sort as numbers, a select in its options' order, and text as titles do. */
                sort_field?: components["parameters"]["SortField"];
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
                /** @description Whether to count all matching tasks, which can cost more than the page. */
                include_total?: components["parameters"]["IncludeTotal"];
                /** @description What to embed in each task, under the same name. */
                expand?: components["parameters"]["Expand"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of the matching tasks. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskPage"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listMyTasks: {
        parameters: {
            query?: {
                /** @description Only completed tasks, or only pending ones. */
                completed?: components["parameters"]["Completed"];
                /** @description Text that the title or the description contains. Letter case and Latin accents are ignored. Every other character, spaces and `%`, `_` and `\` included, stands for itself. */
                search?: components["parameters"]["Search"];
                /** @description What a person typed into a search box. Each word must be part of the title or of the description, in any order. White space parts words, and a pair of straight or curly double quotes keeps a phrase together. It ignores what `search` does, and also Greek accents, full and half width, the style of apostrophes, dashes and emoji, and characters that are not drawn. A value without any word counts as absent. */
                q?: components["parameters"]["Words"];
                /** @description Tasks that have all of these. */
                has?: components["parameters"]["Has"];
                /** @description Tasks that have none of these. An inbox is `lacks=project`. */
                lacks?: components["parameters"]["Lacks"];
                /** @description Tasks with any of these ids. */
                ids?: components["parameters"]["Ids"];
                /** @description Tasks with these tags, in any letter case. */
                tag?: components["parameters"]["Tag"];
                /** @description Whether a task needs all the tags in `tag`, or any of them. */
                tag_mode?: components["parameters"]["TagMode"];
                /** @description Tasks with none of these tags, untagged ones included. */
                not_tag?: components["parameters"]["NotTag"];
                /** @description Tasks with any of these priorities. */
                priority?: components["parameters"]["PriorityFilter"];
                /** @description Tasks in this project. */
                project_id?: components["parameters"]["ProjectFilter"];
                /** @description Tasks in any of these projects. */
                project_ids?: components["parameters"]["ProjectIds"];
                /** @description Only the tasks of archived projects, or only the others, which include those without a project. */
                project_archived?: components["parameters"]["ProjectArchived"];
                /** @description Tasks in this section. */
                section_id?: components["parameters"]["SectionFilter"];
                /** @description Tasks directly under this task. */
                parent_id?: components["parameters"]["ParentFilter"];
                /** @description Tasks assigned to this user. */
                assignee_id?: components["parameters"]["AssigneeFilter"];
                /** @description Tasks assigned to any of these users. */
                assignee_ids?: components["parameters"]["AssigneeIds"];
                /** @description Tasks created by this user. */
                owner_id?: components["parameters"]["OwnerFilter"];
                /** @description Only tasks without a parent, or only subtasks. */
                top_level?: components["parameters"]["TopLevel"];
                /** @description Tasks created at or after this time. */
                created_from?: components["parameters"]["CreatedFrom"];
                /** @description Tasks created before this time. */
                created_before?: components["parameters"]["CreatedBefore"];
                /** @description Tasks last changed at or after this time. */
                updated_from?: components["parameters"]["UpdatedFrom"];
                /** @description Tasks last changed before this time. */
                updated_before?: components["parameters"]["UpdatedBefore"];
                /** @description Tasks completed at or after this time. */
                completed_from?: components["parameters"]["CompletedFrom"];
                /** @description Tasks completed before this time. */
                completed_before?: components["parameters"]["CompletedBefore"];
                /** @description Tasks due at or after this time. A `due_date` counts as the start of that day in `tz`. */
                due_from?: components["parameters"]["DueFrom"];
                /** @description Tasks due before this time. A `due_date` counts as the start of that day in `tz`. */
                due_before?: components["parameters"]["DueBefore"];
                /** @description Only pending tasks whose `due_at` has passed or whose `due_date` has ended in `tz`, or only the others. */
                overdue?: components["parameters"]["Overdue"];
                /**
                 * @description An expression that must hold as well as the other parameters. An empty one filters nothing.
                 *
                 *     `not completed and (overdue or priority >= "high") and tag != "waiting"`
                 *
                 *     **Logic.** `not` binds tightest, then `and`, then `or`, and parentheses group. Keywords may be in any case.
                 *
                 *     **Comparisons** are a field, an operator and a value: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in (a, b)`, `not in (a, b)`,
                 *     or `~`, which wants each word to occur, as `q` does. A string is in double quotes, with JSON's escapes.
                 *
                 *     | Fields | Operators | Values |
                 *     | --- | --- | --- |
                 *     | `completed`, `overdue`, `blocked`, `recurring`, `project_archived` | `=`, or the name alone | `true`, `false` |
                 *     | `title`, `description`, `metadata.key`, `metadata["any key"]` | `=` (exact), `~` | A string |
                 *     | `text` (title and description), `comment` (any one comment) | `~` | A string |
                 *     | `priority` | `=`, `<` and the like | `"none"`, `"low"`, `"medium"`, `"high"`, `"urgent"` |
                 *     | `due`, `start_date`, `created_at`, `updated_at`, `completed_at` | `=`, `<` and the like | A time |
                 *     | `estimate_minutes` | `=`, `<` and the like | A number |
                 *     | `id`, `project_id`, `section_id`, `parent_id` | `=` | An id as a string |
                 *     | `owner_id`, `assignee_id` | `=` | An id as a string, or `me` |
                 *     | `watcher_id` | `=` (has that watcher) | An id as a string, or `me` |
                 *     | `tag` | `=` (has it) | A name, matched as in the parameter `tag` |
                 *     | `blocked_by` | `=` (has it) | An id as a string |
                 *     | `fields.key` | As for its type above. A select is ordered as its options are | For a select, an option's key |
                 *
                 *     A field that takes `=` also takes `!=`, `in` and `not in`.
                 *
                 *     **Absent values.** `= null` finds them, and so also an empty description and a task without tags. `not`, `!=` and
                 *     `not in` match exactly the other tasks, so `assignee_id != me` includes the unassigned. Every other comparison
                 *     with an absent value is false.
                 *
                 *     **Times** are `"2027-03-01"`, `"2027-03-01T09:00"` with or without an offset from UTC, `now`, `today`, `this_week`
                 *     (from Monday) and `this_month`, all in `tz`. `+ 3d` or `- 1mo` moves one on the wall clock. `now` and a time of day
                 *     take `h`, `d`, `w` and `mo`; a day takes all but `h`; `this_week` takes `w`, and `this_month` `mo`. A month that
                 *     lacks the day gives its last. A day, week or month is a span: `=` is within it, `<` before it, `<=` before its
                 *     end, `>` after it, and `>=` from its start. A field that holds a day counts as the start of that day. A
                 *     cursor keeps the moment of its first page.
                 *
                 *     **Mistakes** are a 422 that says at which character, and what was expected. So are more than 50 comparisons, 10
                 *     levels of parentheses or of `not`, 4 offsets on one time, or 100 values in a list, which counts as one comparison.
                 *     Whoever writes a URL by hand must encode `+` as `%2B`.
                 */
                filter?: components["parameters"]["FilterExpression"];
                /** @description A saved view. Its filter must hold as well as the other parameters, and its sort applies unless the request has one. A view that the caller does not see is a 404. */
                view_id?: components["parameters"]["ViewId"];
                /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. For a view, or with a `filter` that is not empty, the default is the `tz` of the caller's profile. Otherwise, or if the profile has none, it is UTC. */
                tz?: components["parameters"]["FilterTimeZone"];
                /** @description As in `GET /v2/tasks`, but without `position`, because each workspace has a manual order of its own. The default is the view's sort, or else `-created_at`. */
                sort?: components["schemas"]["MyTasksSortKey"][];
                /** @description The key of the custom field that the sort key `field` stands for. The default is the view's. Numbers sort as numbers, a select in its options' order, and text as titles do. */
                sort_field?: components["parameters"]["SortField"];
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
                /** @description Whether to count all matching tasks, which can cost more than the page. */
                include_total?: components["parameters"]["IncludeTotal"];
                /** @description What to embed in each task, under the same name. */
                expand?: components["parameters"]["Expand"];
            };
            header?: {
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of the matching tasks. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskPage"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listTaskGroups: {
        parameters: {
            query: {
                /** @description Projects and sections come in their manual order, assignees and tags by name, priorities from the highest, and days from the earliest. `due_day` is the day in `tz`. `field` is the custom field that `group_field` names, in the order in which it sorts. The group without a key is last. */
                group_by: "project" | "section" | "assignee" | "priority" | "tag" | "due_day" | "field";
                /** @description For `group_by=field`, the key of a select, boolean or date field. The default is the view's. */
                group_field?: components["schemas"]["FieldKey"];
                /** @description What each group's `sum` adds up. It is `estimate_minutes`, or `fields.KEY` for a number field. */
                sum?: string;
                /** @description Only completed tasks, or only pending ones. */
                completed?: components["parameters"]["Completed"];
                /** @description Text that the title or the description contains. Letter case and Latin accents are ignored. Every other character, spaces and `%`, `_` and `\` included, stands for itself. */
                search?: components["parameters"]["Search"];
                /** @description What a person typed into a search box. Each word must be part of the title or of the description, in any order. White space parts words, and a pair of straight or curly double quotes keeps a phrase together. It ignores what `search` does, and also Greek accents, full and half width, the style of apostrophes, dashes and emoji, and characters that are not drawn. A value without any word counts as absent. */
                q?: components["parameters"]["Words"];
                /** @description Tasks that have all of these. */
                has?: components["parameters"]["Has"];
                /** @description Tasks that have none of these. An inbox is `lacks=project`. */
                lacks?: components["parameters"]["Lacks"];
                /** @description Tasks with any of these ids. */
                ids?: components["parameters"]["Ids"];
                /** @description Tasks with these tags, in any letter case. */
                tag?: components["parameters"]["Tag"];
                /** @description Whether a task needs all the tags in `tag`, or any of them. */
                tag_mode?: components["parameters"]["TagMode"];
                /** @description Tasks with none of these tags, untagged ones included. */
                not_tag?: components["parameters"]["NotTag"];
                /** @description Tasks with any of these priorities. */
                priority?: components["parameters"]["PriorityFilter"];
                /** @description Tasks in this project. */
                project_id?: components["parameters"]["ProjectFilter"];
                /** @description Tasks in any of these projects. */
                project_ids?: components["parameters"]["ProjectIds"];
                /** @description Only the tasks of archived projects, or only the others, which include those without a project. */
                project_archived?: components["parameters"]["ProjectArchived"];
                /** @description Tasks in this section. */
                section_id?: components["parameters"]["SectionFilter"];
                /** @description Tasks directly under this task. */
                parent_id?: components["parameters"]["ParentFilter"];
                /** @description Tasks assigned to this user. */
                assignee_id?: components["parameters"]["AssigneeFilter"];
                /** @description Tasks assigned to any of these users. */
                assignee_ids?: components["parameters"]["AssigneeIds"];
                /** @description Tasks created by this user. */
                owner_id?: components["parameters"]["OwnerFilter"];
                /** @description Only tasks without a parent, or only subtasks. */
                top_level?: components["parameters"]["TopLevel"];
                /** @description Tasks created at or after this time. */
                created_from?: components["parameters"]["CreatedFrom"];
                /** @description Tasks created before this time. */
                created_before?: components["parameters"]["CreatedBefore"];
                /** @description Tasks last changed at or after this time. */
                updated_from?: components["parameters"]["UpdatedFrom"];
                /** @description Tasks last changed before this time. */
                updated_before?: components["parameters"]["UpdatedBefore"];
                /** @description Tasks completed at or after this time. */
                completed_from?: components["parameters"]["CompletedFrom"];
                /** @description Tasks completed before this time. */
                completed_before?: components["parameters"]["CompletedBefore"];
                /** @description Tasks due at or after this time. A `due_date` counts as the start of that day in `tz`. */
                due_from?: components["parameters"]["DueFrom"];
                /** @description Tasks due before this time. A `due_date` counts as the start of that day in `tz`. */
                due_before?: components["parameters"]["DueBefore"];
                /** @description Only pending tasks whose `due_at` has passed or whose `due_date` has ended in `tz`, or only the others. */
                overdue?: components["parameters"]["Overdue"];
                /**
                 * @description An expression that must hold as well as the other parameters. An empty one filters nothing.
                 *
                 *     `not completed and (overdue or priority >= "high") and tag != "waiting"`
                 *
                 *     **Logic.** `not` binds tightest, then `and`, then `or`, and parentheses group. Keywords may be in any case.
                 *
                 *     **Comparisons** are a field, an operator and a value: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in (a, b)`, `not in (a, b)`,
                 *     or `~`, which wants each word to occur, as `q` does. A string is in double quotes, with JSON's escapes.
                 *
                 *     | Fields | Operators | Values |
                 *     | --- | --- | --- |
                 *     | `completed`, `overdue`, `blocked`, `recurring`, `project_archived` | `=`, or the name alone | `true`, `false` |
                 *     | `title`, `description`, `metadata.key`, `metadata["any key"]` | `=` (exact), `~` | A string |
                 *     | `text` (title and description), `comment` (any one comment) | `~` | A string |
                 *     | `priority` | `=`, `<` and the like | `"none"`, `"low"`, `"medium"`, `"high"`, `"urgent"` |
                 *     | `due`, `start_date`, `created_at`, `updated_at`, `completed_at` | `=`, `<` and the like | A time |
                 *     | `estimate_minutes` | `=`, `<` and the like | A number |
                 *     | `id`, `project_id`, `section_id`, `parent_id` | `=` | An id as a string |
                 *     | `owner_id`, `assignee_id` | `=` | An id as a string, or `me` |
                 *     | `watcher_id` | `=` (has that watcher) | An id as a string, or `me` |
                 *     | `tag` | `=` (has it) | A name, matched as in the parameter `tag` |
                 *     | `blocked_by` | `=` (has it) | An id as a string |
                 *     | `fields.key` | As for its type above. A select is ordered as its options are | For a select, an option's key |
                 *
                 *     A field that takes `=` also takes `!=`, `in` and `not in`.
                 *
                 *     **Absent values.** `= null` finds them, and so also an empty description and a task without tags. `not`, `!=` and
                 *     `not in` match exactly the other tasks, so `assignee_id != me` includes the unassigned. Every other comparison
                 *     with an absent value is false.
                 *
                 *     **Times** are `"2027-03-01"`, `"2027-03-01T09:00"` with or without an offset from UTC, `now`, `today`, `this_week`
                 *     (from Monday) and `this_month`, all in `tz`. `+ 3d` or `- 1mo` moves one on the wall clock. `now` and a time of day
                 *     take `h`, `d`, `w` and `mo`; a day takes all but `h`; `this_week` takes `w`, and `this_month` `mo`. A month that
                 *     lacks the day gives its last. A day, week or month is a span: `=` is within it, `<` before it, `<=` before its
                 *     end, `>` after it, and `>=` from its start. A field that holds a day counts as the start of that day. A
                 *     cursor keeps the moment of its first page.
                 *
                 *     **Mistakes** are a 422 that says at which character, and what was expected. So are more than 50 comparisons, 10
                 *     levels of parentheses or of `not`, 4 offsets on one time, or 100 values in a list, which counts as one comparison.
                 *     Whoever writes a URL by hand must encode `+` as `%2B`.
                 */
                filter?: components["parameters"]["FilterExpression"];
                /** @description A saved view. Its filter must hold as well as the other parameters, and its sort applies unless the request has one. A view that the caller does not see is a 404. */
                view_id?: components["parameters"]["ViewId"];
                /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. For a view, or with a `filter` that is not empty, the default is the `tz` of the caller's profile. Otherwise, or if the profile has none, it is UTC. */
                tz?: components["parameters"]["FilterTimeZone"];
                /** @description Up to three different keys, each with a minus sign if it descends. `position` is the manual order. `completed_at` puts pending tasks last in both directions. `due_local` is `due` as an agenda shows it: a `due_date` is the start of its day in `tz`, and is earlier than any `due_at` on that day. `field` is the custom field that `sort_field` names. It, `start_date` and `estimate_minutes` put tasks without a value last in both directions. The other keys sort as for `sort_by` in `GET /tasks`. The default is the view's sort, or else `-created_at`. */
                sort?: components["parameters"]["Sort"];
                /** @description The key of the custom field that the sort key `field` stands for. The default is the view's. Numbers sort as numbers, a select in its options' order, and text as titles do. */
                sort_field?: components["parameters"]["SortField"];
                /** @description The most tasks that each group brings. With 0, the groups are only counted. A later page also ends at about 8 MiB. */
                limit?: number;
                /** @description A group's `next_cursor`, with the same `group_by`, filters and sort, and a `limit` of at least 1. The answer is the next page of that group alone, and `total` is that group's count. */
                cursor?: string;
                /** @description What to embed in each task, under the same name. */
                expand?: components["parameters"]["Expand"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The groups. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskGroups"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getTaskStats: {
        parameters: {
            query?: {
                /** @description Tasks in this project. */
                project_id?: components["parameters"]["ProjectFilter"];
                /** @description Tasks assigned to this user. */
                assignee_id?: components["parameters"]["AssigneeFilter"];
                /**
                 * @description An expression that must hold as well as the other parameters. An empty one filters nothing.
                 *
                 *     `not completed and (overdue or priority >= "high") and tag != "waiting"`
                 *
                 *     **Logic.** `not` binds tightest, then `and`, then `or`, and parentheses group. Keywords may be in any case.
                 *
                 *     **Comparisons** are a field, an operator and a value: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in (a, b)`, `not in (a, b)`,
                 *     or `~`, which wants each word to occur, as `q` does. A string is in double quotes, with JSON's escapes.
                 *
                 *     | Fields | Operators | Values |
                 *     | --- | --- | --- |
                 *     | `completed`, `overdue`, `blocked`, `recurring`, `project_archived` | `=`, or the name alone | `true`, `false` |
                 *     | `title`, `description`, `metadata.key`, `metadata["any key"]` | `=` (exact), `~` | A string |
                 *     | `text` (title and description), `comment` (any one comment) | `~` | A string |
                 *     | `priority` | `=`, `<` and the like | `"none"`, `"low"`, `"medium"`, `"high"`, `"urgent"` |
                 *     | `due`, `start_date`, `created_at`, `updated_at`, `completed_at` | `=`, `<` and the like | A time |
                 *     | `estimate_minutes` | `=`, `<` and the like | A number |
                 *     | `id`, `project_id`, `section_id`, `parent_id` | `=` | An id as a string |
                 *     | `owner_id`, `assignee_id` | `=` | An id as a string, or `me` |
                 *     | `watcher_id` | `=` (has that watcher) | An id as a string, or `me` |
                 *     | `tag` | `=` (has it) | A name, matched as in the parameter `tag` |
                 *     | `blocked_by` | `=` (has it) | An id as a string |
                 *     | `fields.key` | As for its type above. A select is ordered as its options are | For a select, an option's key |
                 *
                 *     A field that takes `=` also takes `!=`, `in` and `not in`.
                 *
                 *     **Absent values.** `= null` finds them, and so also an empty description and a task without tags. `not`, `!=` and
                 *     `not in` match exactly the other tasks, so `assignee_id != me` includes the unassigned. Every other comparison
                 *     with an absent value is false.
                 *
                 *     **Times** are `"2027-03-01"`, `"2027-03-01T09:00"` with or without an offset from UTC, `now`, `today`, `this_week`
                 *     (from Monday) and `this_month`, all in `tz`. `+ 3d` or `- 1mo` moves one on the wall clock. `now` and a time of day
                 *     take `h`, `d`, `w` and `mo`; a day takes all but `h`; `this_week` takes `w`, and `this_month` `mo`. A month that
                 *     lacks the day gives its last. A day, week or month is a span: `=` is within it, `<` before it, `<=` before its
                 *     end, `>` after it, and `>=` from its start. A field that holds a day counts as the start of that day. A
                 *     cursor keeps the moment of its first page.
                 *
                 *     **Mistakes** are a 422 that says at which character, and what was expected. So are more than 50 comparisons, 10
                 *     levels of parentheses or of `not`, 4 offsets on one time, or 100 values in a list, which counts as one comparison.
                 *     Whoever writes a URL by hand must encode `+` as `%2B`.
                 */
                filter?: components["parameters"]["FilterExpression"];
                /** @description A saved view. Its filter must hold as well as the other parameters, and its sort applies unless the request has one. A view that the caller does not see is a 404. */
                view_id?: components["parameters"]["ViewId"];
                /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. For a view, or with a `filter` that is not empty, the default is the `tz` of the caller's profile. Otherwise, or if the profile has none, it is UTC. */
                tz?: components["parameters"]["FilterTimeZone"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskStats"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getDailyTaskStats: {
        parameters: {
            query?: {
                /** @description The first day. By default, the range is 30 days long. */
                from?: components["schemas"]["Day"];
                /** @description The last day, included. Today by default. */
                to?: components["schemas"]["Day"];
                /** @description Tasks in this project. */
                project_id?: components["parameters"]["ProjectFilter"];
                /** @description Tasks assigned to this user. */
                assignee_id?: components["parameters"]["AssigneeFilter"];
                /**
                 * @description An expression that must hold as well as the other parameters. An empty one filters nothing.
                 *
                 *     `not completed and (overdue or priority >= "high") and tag != "waiting"`
                 *
                 *     **Logic.** `not` binds tightest, then `and`, then `or`, and parentheses group. Keywords may be in any case.
                 *
                 *     **Comparisons** are a field, an operator and a value: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in (a, b)`, `not in (a, b)`,
                 *     or `~`, which wants each word to occur, as `q` does. A string is in double quotes, with JSON's escapes.
                 *
                 *     | Fields | Operators | Values |
                 *     | --- | --- | --- |
                 *     | `completed`, `overdue`, `blocked`, `recurring`, `project_archived` | `=`, or the name alone | `true`, `false` |
                 *     | `title`, `description`, `metadata.key`, `metadata["any key"]` | `=` (exact), `~` | A string |
                 *     | `text` (title and description), `comment` (any one comment) | `~` | A string |
                 *     | `priority` | `=`, `<` and the like | `"none"`, `"low"`, `"medium"`, `"high"`, `"urgent"` |
                 *     | `due`, `start_date`, `created_at`, `updated_at`, `completed_at` | `=`, `<` and the like | A time |
                 *     | `estimate_minutes` | `=`, `<` and the like | A number |
                 *     | `id`, `project_id`, `section_id`, `parent_id` | `=` | An id as a string |
                 *     | `owner_id`, `assignee_id` | `=` | An id as a string, or `me` |
                 *     | `watcher_id` | `=` (has that watcher) | An id as a string, or `me` |
                 *     | `tag` | `=` (has it) | A name, matched as in the parameter `tag` |
                 *     | `blocked_by` | `=` (has it) | An id as a string |
                 *     | `fields.key` | As for its type above. A select is ordered as its options are | For a select, an option's key |
                 *
                 *     A field that takes `=` also takes `!=`, `in` and `not in`.
                 *
                 *     **Absent values.** `= null` finds them, and so also an empty description and a task without tags. `not`, `!=` and
                 *     `not in` match exactly the other tasks, so `assignee_id != me` includes the unassigned. Every other comparison
                 *     with an absent value is false.
                 *
                 *     **Times** are `"2027-03-01"`, `"2027-03-01T09:00"` with or without an offset from UTC, `now`, `today`, `this_week`
                 *     (from Monday) and `this_month`, all in `tz`. `+ 3d` or `- 1mo` moves one on the wall clock. `now` and a time of day
                 *     take `h`, `d`, `w` and `mo`; a day takes all but `h`; `this_week` takes `w`, and `this_month` `mo`. A month that
                 *     lacks the day gives its last. A day, week or month is a span: `=` is within it, `<` before it, `<=` before its
                 *     end, `>` after it, and `>=` from its start. A field that holds a day counts as the start of that day. A
                 *     cursor keeps the moment of its first page.
                 *
                 *     **Mistakes** are a 422 that says at which character, and what was expected. So are more than 50 comparisons, 10
                 *     levels of parentheses or of `not`, 4 offsets on one time, or 100 values in a list, which counts as one comparison.
                 *     Whoever writes a URL by hand must encode `+` as `%2B`.
                 */
                filter?: components["parameters"]["FilterExpression"];
                /** @description A saved view. Its filter must hold as well as the other parameters, and its sort applies unless the request has one. A view that the caller does not see is a 404. */
                view_id?: components["parameters"]["ViewId"];
                /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. For a view, or with a `filter` that is not empty, the default is the `tz` of the caller's profile. Otherwise, or if the profile has none, it is UTC. */
                tz?: components["parameters"]["FilterTimeZone"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every day of the range, in order. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DailyTaskStats"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    parseTask: {
        parameters: {
            query: {
                /**
                 * @description What was typed.
                 * @example Call the printer tomorrow 3pm p1
                 */
                text: components["schemas"]["TaskTitle"];
                /** @description The IANA time zone of the text's days and times. By default the caller's own `tz`, or UTC. */
                tz?: string;
                /** @description The language of the days and times. A region, as in `en-GB`, is accepted and changes nothing. */
                lang?: string;
                /** @description The instant from which "tomorrow" counts. The present by default. */
                now?: components["schemas"]["Instant"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The task, and where the text says each of its fields. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ParsedText"];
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
    bulkCreateTasks: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkCreate"];
            };
        };
        responses: {
            /** @description The new tasks. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BulkCreated"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    bulkUpdateTasks: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkUpdate"];
                "application/merge-patch+json": components["schemas"]["BulkMergePatch"];
            };
        };
        responses: {
            /** @description How many tasks were named, whether or not they needed changing. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BulkUpdated"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    bulkDeleteTasks: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkDelete"];
            };
        };
        responses: {
            /** @description How many tasks were named. Subtasks that went with them are not counted. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BulkDeleted"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    importTasks: {
        parameters: {
            query?: {
                /** @description The file's format, where detection gets it wrong. `csv` covers every delimiter, and `text` is a list with a task on each line. For a ZIP archive, it is the format of the files in it. */
                format?: components["parameters"]["ImportFormat"];
                /** @description The name of a project for the tasks that have none. It is created if it is missing. */
                project?: components["parameters"]["ImportProject"];
                /** @description What a column is, as `HEADER=FIELD`, split at the last `=`. The field is one such as `title`, `due_date`, `tags` or `metadata`, or `fields.KEY` for a custom field, or `ignore`. A 422 lists all of them. A table whose title column is not known is a 422 that lists its headers. A column that has a custom field's key or name, and no other meaning, fills that field unasked, and a value that does not fit is then only a warning. */
                column?: components["parameters"]["ColumnChoices"];
                /** @description Give the same report, and store nothing. */
                dry_run?: components["parameters"]["DryRun"];
                /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. An import also reads times without a zone in it. */
                tz?: components["parameters"]["TimeZone"];
                /** @description Whether the day or the month comes first in dates such as `03/04/2026`. */
                date_order?: components["parameters"]["DateOrder"];
                /** @description The file's character encoding, such as `windows-1251`, where it cannot be detected. */
                encoding?: components["parameters"]["Encoding"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description The file itself under any media type, or a form with one file. */
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["ImportForm"];
                "application/octet-stream": string;
                "*/*": string;
            };
        };
        responses: {
            /** @description What was imported, or would be. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportReport"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    exportTasks: {
        parameters: {
            query?: {
                /** @description CSV for spreadsheets, JSON Lines, or iCalendar for calendars and to-do apps. */
                format?: components["parameters"]["ExportFormat"];
                /** @description Only completed tasks, or only pending ones. */
                completed?: components["parameters"]["Completed"];
                /** @description Text that the title or the description contains. Letter case and Latin accents are ignored. Every other character, spaces and `%`, `_` and `\` included, stands for itself. */
                search?: components["parameters"]["Search"];
                /** @description What a person typed into a search box. Each word must be part of the title or of the description, in any order. White space parts words, and a pair of straight or curly double quotes keeps a phrase together. It ignores what `search` does, and also Greek accents, full and half width, the style of apostrophes, dashes and emoji, and characters that are not drawn. A value without any word counts as absent. */
                q?: components["parameters"]["Words"];
                /** @description Tasks that have all of these. */
                has?: components["parameters"]["Has"];
                /** @description Tasks that have none of these. An inbox is `lacks=project`. */
                lacks?: components["parameters"]["Lacks"];
                /** @description Tasks with any of these ids. */
                ids?: components["parameters"]["Ids"];
                /** @description Tasks with these tags, in any letter case. */
                tag?: components["parameters"]["Tag"];
                /** @description Whether a task needs all the tags in `tag`, or any of them. */
                tag_mode?: components["parameters"]["TagMode"];
                /** @description Tasks with none of these tags, untagged ones included. */
                not_tag?: components["parameters"]["NotTag"];
                /** @description Tasks with any of these priorities. */
                priority?: components["parameters"]["PriorityFilter"];
                /** @description Tasks in this project. */
                project_id?: components["parameters"]["ProjectFilter"];
                /** @description Tasks in any of these projects. */
                project_ids?: components["parameters"]["ProjectIds"];
                /** @description Only the tasks of archived projects, or only the others, which include those without a project. */
                project_archived?: components["parameters"]["ProjectArchived"];
                /** @description Tasks in this section. */
                section_id?: components["parameters"]["SectionFilter"];
                /** @description Tasks directly under this task. */
                parent_id?: components["parameters"]["ParentFilter"];
                /** @description Tasks assigned to this user. */
                assignee_id?: components["parameters"]["AssigneeFilter"];
                /** @description Tasks assigned to any of these users. */
                assignee_ids?: components["parameters"]["AssigneeIds"];
                /** @description Tasks created by this user. */
                owner_id?: components["parameters"]["OwnerFilter"];
                /** @description Only tasks without a parent, or only subtasks. */
                top_level?: components["parameters"]["TopLevel"];
                /** @description Tasks created at or after this time. */
                created_from?: components["parameters"]["CreatedFrom"];
                /** @description Tasks created before this time. */
                created_before?: components["parameters"]["CreatedBefore"];
                /** @description Tasks last changed at or after this time. */
                updated_from?: components["parameters"]["UpdatedFrom"];
                /** @description Tasks last changed before this time. */
                updated_before?: components["parameters"]["UpdatedBefore"];
                /** @description Tasks completed at or after this time. */
                completed_from?: components["parameters"]["CompletedFrom"];
                /** @description Tasks completed before this time. */
                completed_before?: components["parameters"]["CompletedBefore"];
                /** @description Tasks due at or after this time. A `due_date` counts as the start of that day in `tz`. */
                due_from?: components["parameters"]["DueFrom"];
                /** @description Tasks due before this time. A `due_date` counts as the start of that day in `tz`. */
                due_before?: components["parameters"]["DueBefore"];
                /** @description Only pending tasks whose `due_at` has passed or whose `due_date` has ended in `tz`, or only the others. */
                overdue?: components["parameters"]["Overdue"];
                /**
                 * @description An expression that must hold as well as the other parameters. An empty one filters nothing.
                 *
                 *     `not completed and (overdue or priority >= "high") and tag != "waiting"`
                 *
                 *     **Logic.** `not` binds tightest, then `and`, then `or`, and parentheses group. Keywords may be in any case.
                 *
                 *     **Comparisons** are a field, an operator and a value: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in (a, b)`, `not in (a, b)`,
                 *     or `~`, which wants each word to occur, as `q` does. A string is in double quotes, with JSON's escapes.
                 *
                 *     | Fields | Operators | Values |
                 *     | --- | --- | --- |
                 *     | `completed`, `overdue`, `blocked`, `recurring`, `project_archived` | `=`, or the name alone | `true`, `false` |
                 *     | `title`, `description`, `metadata.key`, `metadata["any key"]` | `=` (exact), `~` | A string |
                 *     | `text` (title and description), `comment` (any one comment) | `~` | A string |
                 *     | `priority` | `=`, `<` and the like | `"none"`, `"low"`, `"medium"`, `"high"`, `"urgent"` |
                 *     | `due`, `start_date`, `created_at`, `updated_at`, `completed_at` | `=`, `<` and the like | A time |
                 *     | `estimate_minutes` | `=`, `<` and the like | A number |
                 *     | `id`, `project_id`, `section_id`, `parent_id` | `=` | An id as a string |
                 *     | `owner_id`, `assignee_id` | `=` | An id as a string, or `me` |
                 *     | `watcher_id` | `=` (has that watcher) | An id as a string, or `me` |
                 *     | `tag` | `=` (has it) | A name, matched as in the parameter `tag` |
                 *     | `blocked_by` | `=` (has it) | An id as a string |
                 *     | `fields.key` | As for its type above. A select is ordered as its options are | For a select, an option's key |
                 *
                 *     A field that takes `=` also takes `!=`, `in` and `not in`.
                 *
                 *     **Absent values.** `= null` finds them, and so also an empty description and a task without tags. `not`, `!=` and
                 *     `not in` match exactly the other tasks, so `assignee_id != me` includes the unassigned. Every other comparison
                 *     with an absent value is false.
                 *
                 *     **Times** are `"2027-03-01"`, `"2027-03-01T09:00"` with or without an offset from UTC, `now`, `today`, `this_week`
                 *     (from Monday) and `this_month`, all in `tz`. `+ 3d` or `- 1mo` moves one on the wall clock. `now` and a time of day
                 *     take `h`, `d`, `w` and `mo`; a day takes all but `h`; `this_week` takes `w`, and `this_month` `mo`. A month that
                 *     lacks the day gives its last. A day, week or month is a span: `=` is within it, `<` before it, `<=` before its
                 *     end, `>` after it, and `>=` from its start. A field that holds a day counts as the start of that day. A
                 *     cursor keeps the moment of its first page.
                 *
                 *     **Mistakes** are a 422 that says at which character, and what was expected. So are more than 50 comparisons, 10
                 *     levels of parentheses or of `not`, 4 offsets on one time, or 100 values in a list, which counts as one comparison.
                 *     Whoever writes a URL by hand must encode `+` as `%2B`.
                 */
                filter?: components["parameters"]["FilterExpression"];
                /** @description A saved view. Its filter must hold as well as the other parameters, and its sort applies unless the request has one. A view that the caller does not see is a 404. */
                view_id?: components["parameters"]["ViewId"];
                /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. For a view, or with a `filter` that is not empty, the default is the `tz` of the caller's profile. Otherwise, or if the profile has none, it is UTC. */
                tz?: components["parameters"]["FilterTimeZone"];
                /** @description As in `GET /v2/tasks`. Without it or a view's, the tasks are in the order of their ids. */
                sort?: components["schemas"]["SortKey"][];
                /** @description The key of the custom field that the sort key `field` stands for. The default is the view's. Numbers sort as numbers, a select in its options' order, and text as titles do. */
                sort_field?: components["parameters"]["SortField"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    "Content-Disposition": components["headers"]["ContentDisposition"];
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/x-ndjson": string;
                    "text/calendar": string;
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
            query?: {
                /** @description What to embed in each task, under the same name. */
                expand?: components["parameters"]["Expand"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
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
                    ETag: components["headers"]["TaskETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            304: components["responses"]["NotModified"];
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
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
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
                    ETag: components["headers"]["TaskETag"];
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
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["PreconditionFailed"];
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
            query?: {
                /** @description Whether to skip the trash. */
                permanent?: boolean;
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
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
            412: components["responses"]["PreconditionFailed"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateTask: {
        parameters: {
            query?: {
                /** @description Whether to give all the task's subtasks, at any depth, the `completed`, `project_id` and `section_id` that the body names. Those that it completes also get its `completed_at`. If the task was completed already, the successors of its recurring subtasks stay pending, so that a retry skips no occurrence. A recurring subtask that moves to its parent's next task stays pending too. */
                cascade?: boolean;
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TaskChanges"];
                "application/merge-patch+json": components["schemas"]["TaskMergePatch"];
            };
        };
        responses: {
            /** @description The task as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["TaskETag"];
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
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    moveTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TaskMove"];
            };
        };
        responses: {
            /** @description The task as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["TaskETag"];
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
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listComments: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of comments. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CommentPage"];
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
    createComment: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommentCreate"];
            };
        };
        responses: {
            /** @description The new comment. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comment"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getComment: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The comment's id. */
                comment_id: components["parameters"]["CommentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The comment. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comment"];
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
    deleteComment: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The comment's id. */
                comment_id: components["parameters"]["CommentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The comment is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateComment: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The comment's id. */
                comment_id: components["parameters"]["CommentId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommentChanges"];
                "application/merge-patch+json": components["schemas"]["CommentChanges"];
            };
        };
        responses: {
            /** @description The comment as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comment"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listAttachments: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of attachments. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AttachmentPage"];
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
    createAttachment: {
        parameters: {
            query?: {
                /** @description The file's name. It is required, unless the form gives one. */
                name?: components["schemas"]["FileName"];
                /** @description A comment on this task, to which the file belongs. */
                comment_id?: string;
                /** @description The new attachment's `id`. */
                attachment_id?: components["schemas"]["NewId"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["AttachmentForm"];
                "application/octet-stream": string;
                "*/*": string;
            };
        };
        responses: {
            /** @description The new attachment. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getAttachment: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The attachment's id. */
                attachment_id: components["parameters"]["AttachmentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The attachment. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    deleteAttachment: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The attachment's id. */
                attachment_id: components["parameters"]["AttachmentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    downloadAttachment: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description The part of the file to send, such as `bytes=0-1023`. Several parts, or an unreadable value, get all of it. */
                Range?: components["parameters"]["Range"];
                /** @description Heed `Range` only if the file has this ETag. */
                "If-Range"?: components["parameters"]["IfRange"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The attachment's id. */
                attachment_id: components["parameters"]["AttachmentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["File"];
            206: components["responses"]["FilePart"];
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            410: components["responses"]["FileMissing"];
            416: components["responses"]["RangeNotSatisfiable"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getAttachmentLink: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The attachment's id. */
                attachment_id: components["parameters"]["AttachmentId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The link. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AttachmentLink"];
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
    downloadLinkedFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description The part of the file to send, such as `bytes=0-1023`. Several parts, or an unreadable value, get all of it. */
                Range?: components["parameters"]["Range"];
                /** @description Heed `Range` only if the file has this ETag. */
                "If-Range"?: components["parameters"]["IfRange"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /** @description The secret at the end of a link's `path`. */
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["File"];
            206: components["responses"]["FilePart"];
            304: components["responses"]["NotModified"];
            404: components["responses"]["NotFound"];
            410: components["responses"]["FileMissing"];
            416: components["responses"]["RangeNotSatisfiable"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listWatchers: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of watchers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WatcherPage"];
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
    addWatcher: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The member's user id. */
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The watcher. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Watcher"];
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
    removeWatcher: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The member's user id. */
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user does not watch the task. */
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
    listTaskHistory: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of entries. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HistoryEntryPage"];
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
    listHistory: {
        parameters: {
            query?: {
                /** @description Only what this user did. */
                actor_id?: string;
                /** @description Only the entries with this action. */
                action?: components["schemas"]["HistoryAction"];
                /** @description Only the entries whose task was in this project once the change was made. An entry that release 1.1 wrote may go by the project that its task is in now. */
                project_id?: string;
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of entries. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HistoryEntryPage"];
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
    previewRecurrence: {
        parameters: {
            query: {
                /** @description The rule, as a task's recurrence would have it. */
                rule: components["schemas"]["RecurrenceRule"];
                /** @description Where the series is anchored. By default `due`, or else today in `tz`. */
                start?: components["schemas"]["DayOrWallClock"];
                /** @description The present task's due, in `tz`. */
                due?: components["schemas"]["DayOrWallClock"];
                /** @description With `due`, the present task's place in the series, as its recurrence would have it. */
                scheduled?: components["schemas"]["DayOrWallClock"];
                /** @description With `due`, what the series counts from, as a task's recurrence would have it. */
                from?: components["schemas"]["RecurrenceFrom"];
                /** @description The zone, as a task's recurrence would have it. */
                tz?: components["schemas"]["RecurrenceZone"];
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The occurrences, in order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrences"];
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
    listTrash: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of deleted tasks. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrashPage"];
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
    eraseTrashedTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The task is erased. */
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
    restoreTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The task as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["TaskETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listTags: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of tags. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TagPage"];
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
    createTag: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TagCreate"];
            };
        };
        responses: {
            /** @description The new tag. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tag"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getTag: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tag. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tag"];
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
    deleteTag: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tag is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateTag: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TagChanges"];
                "application/merge-patch+json": components["schemas"]["TagChanges"];
            };
        };
        responses: {
            /** @description The tag as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tag"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listProjects: {
        parameters: {
            query?: {
                /** @description Only archived projects, or only the others. */
                archived?: components["parameters"]["Archived"];
                /** @description `position` is the manual order. */
                sort?: "created_at" | "position";
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
                /** @description What to add to each project, under the same name. */
                expand?: components["parameters"]["ProjectExpand"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of projects. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProjectPage"];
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
    createProject: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProjectCreate"];
            };
        };
        responses: {
            /** @description The new project. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Project"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getProject: {
        parameters: {
            query?: {
                /** @description What to add to each project, under the same name. */
                expand?: components["parameters"]["ProjectExpand"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The project. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Project"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    deleteProject: {
        parameters: {
            query?: {
                /** @description `erase` deletes its tasks for good, also from the trash. Their subtasks in other projects become top-level. */
                tasks?: "keep" | "erase";
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The project is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateProject: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProjectChanges"];
                "application/merge-patch+json": components["schemas"]["ProjectChanges"];
            };
        };
        responses: {
            /** @description The project as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Project"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    moveProject: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Placement"];
            };
        };
        responses: {
            /** @description The project as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Project"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listProjectMembers: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of the project's members. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProjectMemberPage"];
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
    setProjectMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The member's user id. */
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProjectMemberInput"];
            };
        };
        responses: {
            /** @description The project's member as they now are. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProjectMember"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    removeProjectMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
                /** @description The member's user id. */
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The role has ended. */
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
    listSections: {
        parameters: {
            query?: {
                /** @description Only the sections of this project. */
                project_id?: string;
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of sections. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SectionPage"];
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
    createSection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SectionCreate"];
            };
        };
        responses: {
            /** @description The new section. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Section"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getSection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The section. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Section"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    deleteSection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The section is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateSection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SectionChanges"];
                "application/merge-patch+json": components["schemas"]["SectionChanges"];
            };
        };
        responses: {
            /** @description The section as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Section"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    moveSection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Placement"];
            };
        };
        responses: {
            /** @description The section as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Section"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listFields: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of fields. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FieldPage"];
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
    createField: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FieldCreate"];
            };
        };
        responses: {
            /** @description The new field. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Field"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getField: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The field. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Field"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    deleteField: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The field is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateField: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FieldChanges"];
                "application/merge-patch+json": components["schemas"]["FieldChanges"];
            };
        };
        responses: {
            /** @description The field as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Field"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    duplicateProject: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProjectDuplicate"];
            };
        };
        responses: {
            /** @description The copy. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Project"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    duplicateTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TaskDuplicate"];
            };
        };
        responses: {
            /** @description The copy. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    ETag: components["headers"]["VersionETag"];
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
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listViews: {
        parameters: {
            query?: {
                /** @description What to add to each view, under the same name. */
                expand?: "count"[];
                /** @description The IANA time zone, such as `Europe/Lisbon`, in which days begin. For a view, or with a `filter` that is not empty, the default is the `tz` of the caller's profile. Otherwise, or if the profile has none, it is UTC. */
                tz?: components["parameters"]["FilterTimeZone"];
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of views. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ViewPage"];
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
    createView: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ViewCreate"];
            };
        };
        responses: {
            /** @description The new view. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["View"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getView: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The view. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["View"];
                };
            };
            304: components["responses"]["NotModified"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    deleteView: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The view is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateView: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Go ahead only if the object still has this ETag, or one of a list. `*` is any. Here and in `If-None-Match`, `W/`, missing quotes and a proxy's suffix such as `-gzip` make no difference. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ViewChanges"];
                "application/merge-patch+json": components["schemas"]["ViewMergePatch"];
            };
        };
        responses: {
            /** @description The view as it now is. */
            200: {
                headers: {
                    ETag: components["headers"]["VersionETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["View"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    createViewCalendar: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The new address. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ViewCalendar"];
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
    deleteViewCalendar: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The caller has no calendar of this view now. */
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
    getCalendar: {
        parameters: {
            query?: never;
            header?: {
                /** @description If the ETag is this one, or one of a list, a read answers 304 and a write 412. `*` is any. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /** @description The secret at the end of a calendar's `path`. */
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An iCalendar file. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "text/calendar": string;
                };
            };
            304: components["responses"]["NotModified"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listChanges: {
        parameters: {
            query?: {
                /** @description A `next_since` or an event's id, from this workspace. `now` passes over all that has happened so far. */
                since?: components["parameters"]["Since"];
                /** @description The most entries to return. A page also ends at about 8 MiB. */
                limit?: number;
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The next changes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ChangePage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            410: components["responses"]["Gone"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    streamEvents: {
        parameters: {
            query?: {
                /** @description A `next_since` or an event's id, from this workspace. `now` passes over all that has happened so far. */
                since?: components["parameters"]["Since"];
                /** @description Also sends a change of the type `reminder` whenever one fires, for any task that the caller sees. */
                reminders?: boolean;
                /** @description Also sends an event named `caught_up`, with an `id` and the data `{}`, when the stream has sent all there is: once at first, and again after each later run of changes. A copy is consistent at that point. */
                caught_up?: boolean;
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description The id of the last event received. */
                "Last-Event-ID"?: components["parameters"]["LastEventId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stream. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            410: components["responses"]["Gone"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listNotifications: {
        parameters: {
            query?: {
                /** @description Only the unread ones if true, and only the read ones if false. */
                unread?: boolean;
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of notifications. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NotificationPage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    markNotificationsRead: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NotificationsToRead"];
            };
        };
        responses: {
            /** @description They are read. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    snoozeNotification: {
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
                "application/json": components["schemas"]["Snooze"];
            };
        };
        responses: {
            /** @description It is hidden. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    streamNotifications: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the last event received. */
                "Last-Event-ID"?: components["parameters"]["LastEventId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stream. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getNotificationSettings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The settings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NotificationSettings"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateNotificationSettings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NotificationSettingsChanges"];
                "application/merge-patch+json": components["schemas"]["NotificationSettingsChanges"];
            };
        };
        responses: {
            /** @description The settings as they now are. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NotificationSettings"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getUnsubscribePage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The secret at the end of a mail's unsubscribe link. */
                token: string;
            };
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
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    unsubscribe: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The secret at the end of a mail's unsubscribe link. */
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page that says so. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getPushKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The key. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PushKey"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listPushSubscriptions: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of subscriptions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PushSubscriptionPage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    createPushSubscription: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PushSubscriptionCreate"];
            };
        };
        responses: {
            /** @description The subscription. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PushSubscription"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    deletePushSubscription: {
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
            /** @description It has ended. */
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
    sendMcpMessage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["McpRequest"];
            };
        };
        responses: {
            /** @description The answer to a request. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["McpResponse"];
                };
            };
            /** @description A notification was accepted. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["McpRefusal"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["McpRefusal"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listWebhooks: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of webhooks. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookPage"];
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
    createWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookCreate"];
            };
        };
        responses: {
            /** @description The webhook, with its secret, which is shown only now. */
            201: {
                headers: {
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookCreated"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The webhook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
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
    deleteWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The webhook is deleted. */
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
    updateWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response, and does not undo what others have done since. A failed request does not use it up. A key that was used for another request is ignored, and so is one that is empty or has over 255 characters. */
                "Idempotency-Key"?: components["parameters"]["EditIdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookChanges"];
                "application/merge-patch+json": components["schemas"]["WebhookChanges"];
            };
        };
        responses: {
            /** @description The webhook as it now is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    testWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The ping is on its way. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookPing"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    skipWebhookMessage: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookSkip"];
            };
        };
        responses: {
            /** @description The message is skipped. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    rotateWebhookSecret: {
        parameters: {
            query?: never;
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
                /** @description Makes a retry safe for 24 hours. A repeat by the same user in the same workspace gets the first response and has no second effect. The same key with another request is a 422. A failed request does not use it up. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookRotation"];
            };
        };
        responses: {
            /** @description The webhook, with its new secret, which is shown only now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookCreated"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listWebhookDeliveries: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description The workspace to act in. By default, the personal one, or the one that an API key is bound to. */
                "X-Workspace-Id"?: components["parameters"]["WorkspaceId"];
            };
            path: {
                /** @description The id of the resource that the path names before it. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of attempts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDeliveryPage"];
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
    listUsers: {
        parameters: {
            query?: {
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of accounts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserPage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    createUser: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserCreate"];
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
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getUser: {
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
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    updateUser: {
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
                "application/json": components["schemas"]["UserChanges"];
                "application/merge-patch+json": components["schemas"]["UserChanges"];
            };
        };
        responses: {
            /** @description The account as it now is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    listAuditEntries: {
        parameters: {
            query?: {
                /** @description Entries of this user. */
                actor_id?: string;
                /** @description Entries in this workspace. */
                workspace_id?: string;
                /** @description Entries with this action, such as `task.delete`. */
                action?: string;
                /** @description Entries of this operation, such as `deleteTask`. */
                operation_id?: string;
                /** @description Entries with this HTTP status. */
                status?: number;
                /** @description Entries with this request id. */
                request_id?: string;
                /** @description Entries from this instant on. A day alone is not enough. */
                created_from?: components["schemas"]["Instant"];
                /** @description Entries before this instant. A day alone is not enough. */
                created_before?: components["schemas"]["Instant"];
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of entries. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditEntryPage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getAuditBodies: {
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
            /** @description The bodies. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditBodies"];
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
    listUsage: {
        parameters: {
            query?: {
                /** @description The callers of this operation. */
                operation_id?: string;
                /** @description Only deprecated operations, or only the others. */
                deprecated?: boolean;
                /** @description The most items to return. A page that has a cursor also ends at about 8 MiB, so only a null `next_cursor` marks the last. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before, with the same filters and sort. Any other is a 422. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of callers. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UsagePage"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["TooManyRequests"];
            503: components["responses"]["Unavailable"];
            default: components["responses"]["Failure"];
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The metrics, in Prometheus's text format. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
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
