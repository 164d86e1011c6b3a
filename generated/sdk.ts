// Written by `make generate`. Do not edit.

import { type CallOptions, nameOf, type Transport, type Upload } from '../src/client/transport.ts';
import type { operations } from './api.ts';

type Part<Id extends keyof operations, Place extends 'path' | 'query' | 'header'> = NonNullable<
  operations[Id]['parameters'][Place]
>;
/** A 304 has no result to return, so conditional reads are left to the HTTP cache. */
type Options<Id extends keyof operations> = CallOptions<Omit<Part<Id, 'header'>, 'If-None-Match'>>;

export interface Operations {
  /** Create an account */
  register: (input: { body: operations['register']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['register']['responses'][201]['content']['application/json']>;
  /** Sign in */
  login: (input: { body: operations['login']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['login']['responses'][200]['content']['application/json']>;
  /** Sign in with an OAuth2 password form */
  createToken: (input: { body: operations['createToken']['requestBody']['content']['application/x-www-form-urlencoded'] }, options?: CallOptions) => Promise<operations['createToken']['responses'][200]['content']['application/json']>;
  /** Sign in through the OpenID Connect provider */
  signInWithOidc: (input: { body: operations['signInWithOidc']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['signInWithOidc']['responses'][200]['content']['application/json']>;
  /** Let an outside identity sign in to this account */
  linkIdentity: (input: { body: operations['linkIdentity']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<void>;
  /** List the outside identities that can sign in to this account */
  listIdentities: (input?: Part<'listIdentities', 'query'>, options?: CallOptions) => Promise<operations['listIdentities']['responses'][200]['content']['application/json']>;
  /** Unlink an outside identity */
  unlinkIdentity: (input: Part<'unlinkIdentity', 'path'>, options?: CallOptions) => Promise<void>;
  /** Get the caller's account */
  getMe: (input?: Record<string, never>, options?: CallOptions) => Promise<operations['getMe']['responses'][200]['content']['application/json']>;
  /** Change the caller's profile */
  updateMe: (input: { body: operations['updateMe']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['updateMe']['responses'][200]['content']['application/json']>;
  /** Sign out */
  logout: (input?: Record<string, never>, options?: CallOptions) => Promise<void>;
  /** Get a new token for this sign-in */
  refreshToken: (input?: Record<string, never>, options?: CallOptions) => Promise<operations['refreshToken']['responses'][200]['content']['application/json']>;
  /** List the caller's sign-ins */
  listSessions: (input?: Part<'listSessions', 'query'>, options?: CallOptions) => Promise<operations['listSessions']['responses'][200]['content']['application/json']>;
  /** Revoke a sign-in */
  revokeSession: (input: Part<'revokeSession', 'path'>, options?: CallOptions) => Promise<void>;
  /** Change the password */
  changePassword: (input: { body: operations['changePassword']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<void>;
  /** Ask for a mail that resets the password */
  requestPasswordReset: (input: { body: operations['requestPasswordReset']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<void>;
  /** Set a password with a mailed token */
  confirmPasswordReset: (input: { body: operations['confirmPasswordReset']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<void>;
  /** Ask to change or confirm the address */
  requestEmailChange: (input: { body: operations['requestEmailChange']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<void>;
  /** Confirm an address with a mailed token */
  confirmEmail: (input: { body: operations['confirmEmail']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<void>;
  /** Erase the account */
  deleteAccount: (input: { body: operations['deleteAccount']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<void>;
  /** List API keys */
  listApiKeys: (input?: Part<'listApiKeys', 'query'>, options?: CallOptions) => Promise<operations['listApiKeys']['responses'][200]['content']['application/json']>;
  /** Create an API key */
  createApiKey: (input: { body: operations['createApiKey']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['createApiKey']['responses'][201]['content']['application/json']>;
  /** Get an API key */
  getApiKey: (input: Part<'getApiKey', 'path'>, options?: CallOptions) => Promise<operations['getApiKey']['responses'][200]['content']['application/json']>;
  /** Revoke an API key */
  revokeApiKey: (input: Part<'revokeApiKey', 'path'>, options?: CallOptions) => Promise<void>;
  /** See what an invitation is for */
  previewInvitation: (input: { body: operations['previewInvitation']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['previewInvitation']['responses'][200]['content']['application/json']>;
  /** Join a workspace by invitation */
  acceptInvitation: (input: { body: operations['acceptInvitation']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['acceptInvitation']['responses'][200]['content']['application/json']>;
  /** List the caller's workspaces */
  listWorkspaces: (input?: Part<'listWorkspaces', 'query'>, options?: CallOptions) => Promise<operations['listWorkspaces']['responses'][200]['content']['application/json']>;
  /** Create a workspace */
  createWorkspace: (input: { body: operations['createWorkspace']['requestBody']['content']['application/json'] }, options?: Options<'createWorkspace'>) => Promise<operations['createWorkspace']['responses'][201]['content']['application/json']>;
  /** Get a workspace */
  getWorkspace: (input: Part<'getWorkspace', 'path'>, options?: CallOptions) => Promise<operations['getWorkspace']['responses'][200]['content']['application/json']>;
  /** Rename a workspace */
  updateWorkspace: (input: Part<'updateWorkspace', 'path'> & { body: operations['updateWorkspace']['requestBody']['content']['application/json'] }, options?: Options<'updateWorkspace'>) => Promise<operations['updateWorkspace']['responses'][200]['content']['application/json']>;
  /** Delete a workspace */
  deleteWorkspace: (input: Part<'deleteWorkspace', 'path'>, options?: CallOptions) => Promise<void>;
  /** List members */
  listMembers: (input: Part<'listMembers', 'path'> & Part<'listMembers', 'query'>, options?: CallOptions) => Promise<operations['listMembers']['responses'][200]['content']['application/json']>;
  /** Add a member */
  addMember: (input: Part<'addMember', 'path'> & { body: operations['addMember']['requestBody']['content']['application/json'] }, options?: Options<'addMember'>) => Promise<operations['addMember']['responses'][201]['content']['application/json']>;
  /** Get a member */
  getMember: (input: Part<'getMember', 'path'>, options?: CallOptions) => Promise<operations['getMember']['responses'][200]['content']['application/json']>;
  /** Change a member's role */
  updateMember: (input: Part<'updateMember', 'path'> & { body: operations['updateMember']['requestBody']['content']['application/json'] }, options?: Options<'updateMember'>) => Promise<operations['updateMember']['responses'][200]['content']['application/json']>;
  /** Remove a member, or leave */
  removeMember: (input: Part<'removeMember', 'path'>, options?: Options<'removeMember'>) => Promise<void>;
  /** List invitations */
  listInvitations: (input: Part<'listInvitations', 'path'> & Part<'listInvitations', 'query'>, options?: CallOptions) => Promise<operations['listInvitations']['responses'][200]['content']['application/json']>;
  /** Invite someone */
  createInvitation: (input: Part<'createInvitation', 'path'> & { body: operations['createInvitation']['requestBody']['content']['application/json'] }, options?: Options<'createInvitation'>) => Promise<operations['createInvitation']['responses'][201]['content']['application/json']>;
  /** Get an invitation */
  getInvitation: (input: Part<'getInvitation', 'path'>, options?: CallOptions) => Promise<operations['getInvitation']['responses'][200]['content']['application/json']>;
  /** Revoke an invitation */
  revokeInvitation: (input: Part<'revokeInvitation', 'path'>, options?: Options<'revokeInvitation'>) => Promise<void>;
  /** List tasks by offset */
  listTasks: (input?: Part<'listTasks', 'query'>, options?: Options<'listTasks'>) => Promise<operations['listTasks']['responses'][200]['content']['application/json']>;
  /** Create a task */
  createTask: (input: { body: operations['createTask']['requestBody']['content']['application/json'] }, options?: Options<'createTask'>) => Promise<operations['createTask']['responses'][201]['content']['application/json']>;
  /** List tasks by cursor */
  listTasksByCursor: (input?: Part<'listTasksByCursor', 'query'>, options?: Options<'listTasksByCursor'>) => Promise<operations['listTasksByCursor']['responses'][200]['content']['application/json']>;
  /** List tasks from all of the caller's workspaces */
  listMyTasks: (input?: Part<'listMyTasks', 'query'>, options?: Options<'listMyTasks'>) => Promise<operations['listMyTasks']['responses'][200]['content']['application/json']>;
  /** Count and list tasks in groups */
  listTaskGroups: (input: Part<'listTaskGroups', 'query'>, options?: Options<'listTaskGroups'>) => Promise<operations['listTaskGroups']['responses'][200]['content']['application/json']>;
  /** Count tasks */
  getTaskStats: (input?: Part<'getTaskStats', 'query'>, options?: Options<'getTaskStats'>) => Promise<operations['getTaskStats']['responses'][200]['content']['application/json']>;
  /** Count tasks by day */
  getDailyTaskStats: (input?: Part<'getDailyTaskStats', 'query'>, options?: Options<'getDailyTaskStats'>) => Promise<operations['getDailyTaskStats']['responses'][200]['content']['application/json']>;
  /** Read a task from a line of text */
  parseTask: (input: Part<'parseTask', 'query'>, options?: Options<'parseTask'>) => Promise<operations['parseTask']['responses'][200]['content']['application/json']>;
  /** Create many tasks */
  bulkCreateTasks: (input: { body: operations['bulkCreateTasks']['requestBody']['content']['application/json'] }, options?: Options<'bulkCreateTasks'>) => Promise<operations['bulkCreateTasks']['responses'][201]['content']['application/json']>;
  /** Change many tasks */
  bulkUpdateTasks: (input: { body: operations['bulkUpdateTasks']['requestBody']['content']['application/json'] }, options?: Options<'bulkUpdateTasks'>) => Promise<operations['bulkUpdateTasks']['responses'][200]['content']['application/json']>;
  /** Change many tasks (as a merge patch) */
  bulkUpdateTasksByMerge: (input: { body: operations['bulkUpdateTasks']['requestBody']['content']['application/merge-patch+json'] }, options?: Options<'bulkUpdateTasks'>) => Promise<operations['bulkUpdateTasks']['responses'][200]['content']['application/json']>;
  /** Delete many tasks */
  bulkDeleteTasks: (input: { body: operations['bulkDeleteTasks']['requestBody']['content']['application/json'] }, options?: Options<'bulkDeleteTasks'>) => Promise<operations['bulkDeleteTasks']['responses'][200]['content']['application/json']>;
  /** Import a file */
  importTasks: (input: Part<'importTasks', 'query'> & { body: Upload }, options?: Options<'importTasks'>) => Promise<operations['importTasks']['responses'][200]['content']['application/json']>;
  /** Export tasks */
  exportTasks: (input?: Part<'exportTasks', 'query'>, options?: Options<'exportTasks'>) => Promise<Response>;
  /** Get a task */
  getTask: (input: Part<'getTask', 'path'> & Part<'getTask', 'query'>, options?: Options<'getTask'>) => Promise<operations['getTask']['responses'][200]['content']['application/json']>;
  /** Replace a task */
  replaceTask: (input: Part<'replaceTask', 'path'> & { body: operations['replaceTask']['requestBody']['content']['application/json'] }, options?: Options<'replaceTask'>) => Promise<operations['replaceTask']['responses'][200]['content']['application/json']>;
  /** Change some fields of a task */
  updateTask: (input: Part<'updateTask', 'path'> & Part<'updateTask', 'query'> & { body: operations['updateTask']['requestBody']['content']['application/json'] }, options?: Options<'updateTask'>) => Promise<operations['updateTask']['responses'][200]['content']['application/json']>;
  /** Change some fields of a task (as a merge patch) */
  updateTaskByMerge: (input: Part<'updateTask', 'path'> & Part<'updateTask', 'query'> & { body: operations['updateTask']['requestBody']['content']['application/merge-patch+json'] }, options?: Options<'updateTask'>) => Promise<operations['updateTask']['responses'][200]['content']['application/json']>;
  /** Delete a task */
  deleteTask: (input: Part<'deleteTask', 'path'> & Part<'deleteTask', 'query'>, options?: Options<'deleteTask'>) => Promise<void>;
  /** Move a task */
  moveTask: (input: Part<'moveTask', 'path'> & { body: operations['moveTask']['requestBody']['content']['application/json'] }, options?: Options<'moveTask'>) => Promise<operations['moveTask']['responses'][200]['content']['application/json']>;
  /** List a task's comments */
  listComments: (input: Part<'listComments', 'path'> & Part<'listComments', 'query'>, options?: Options<'listComments'>) => Promise<operations['listComments']['responses'][200]['content']['application/json']>;
  /** Comment on a task */
  createComment: (input: Part<'createComment', 'path'> & { body: operations['createComment']['requestBody']['content']['application/json'] }, options?: Options<'createComment'>) => Promise<operations['createComment']['responses'][201]['content']['application/json']>;
  /** Get a comment */
  getComment: (input: Part<'getComment', 'path'>, options?: Options<'getComment'>) => Promise<operations['getComment']['responses'][200]['content']['application/json']>;
  /** Edit a comment */
  updateComment: (input: Part<'updateComment', 'path'> & { body: operations['updateComment']['requestBody']['content']['application/json'] }, options?: Options<'updateComment'>) => Promise<operations['updateComment']['responses'][200]['content']['application/json']>;
  /** Delete a comment */
  deleteComment: (input: Part<'deleteComment', 'path'>, options?: Options<'deleteComment'>) => Promise<void>;
  /** List a task's files */
  listAttachments: (input: Part<'listAttachments', 'path'> & Part<'listAttachments', 'query'>, options?: Options<'listAttachments'>) => Promise<operations['listAttachments']['responses'][200]['content']['application/json']>;
  /** Attach a file to a task */
  createAttachment: (input: Part<'createAttachment', 'path'> & Part<'createAttachment', 'query'> & { body: Upload }, options?: Options<'createAttachment'>) => Promise<operations['createAttachment']['responses'][201]['content']['application/json']>;
  /** Get a file's name, type and size */
  getAttachment: (input: Part<'getAttachment', 'path'>, options?: Options<'getAttachment'>) => Promise<operations['getAttachment']['responses'][200]['content']['application/json']>;
  /** Delete a file */
  deleteAttachment: (input: Part<'deleteAttachment', 'path'>, options?: Options<'deleteAttachment'>) => Promise<void>;
  /** Download a file */
  downloadAttachment: (input: Part<'downloadAttachment', 'path'>, options?: Options<'downloadAttachment'>) => Promise<Response>;
  /** Get a short-lived link to a file */
  getAttachmentLink: (input: Part<'getAttachmentLink', 'path'>, options?: Options<'getAttachmentLink'>) => Promise<operations['getAttachmentLink']['responses'][200]['content']['application/json']>;
  /** Download a file by its link */
  downloadLinkedFile: (input: Part<'downloadLinkedFile', 'path'>, options?: Options<'downloadLinkedFile'>) => Promise<Response>;
  /** List a task's watchers */
  listWatchers: (input: Part<'listWatchers', 'path'> & Part<'listWatchers', 'query'>, options?: Options<'listWatchers'>) => Promise<operations['listWatchers']['responses'][200]['content']['application/json']>;
  /** Watch a task */
  addWatcher: (input: Part<'addWatcher', 'path'>, options?: Options<'addWatcher'>) => Promise<operations['addWatcher']['responses'][200]['content']['application/json']>;
  /** Stop watching a task */
  removeWatcher: (input: Part<'removeWatcher', 'path'>, options?: Options<'removeWatcher'>) => Promise<void>;
  /** List a task's history */
  listTaskHistory: (input: Part<'listTaskHistory', 'path'> & Part<'listTaskHistory', 'query'>, options?: Options<'listTaskHistory'>) => Promise<operations['listTaskHistory']['responses'][200]['content']['application/json']>;
  /** List the workspace's history */
  listHistory: (input?: Part<'listHistory', 'query'>, options?: Options<'listHistory'>) => Promise<operations['listHistory']['responses'][200]['content']['application/json']>;
  /** List a rule's first occurrences */
  previewRecurrence: (input: Part<'previewRecurrence', 'query'>, options?: Options<'previewRecurrence'>) => Promise<operations['previewRecurrence']['responses'][200]['content']['application/json']>;
  /** List the trash */
  listTrash: (input?: Part<'listTrash', 'query'>, options?: Options<'listTrash'>) => Promise<operations['listTrash']['responses'][200]['content']['application/json']>;
  /** Erase a deleted task */
  eraseTrashedTask: (input: Part<'eraseTrashedTask', 'path'>, options?: Options<'eraseTrashedTask'>) => Promise<void>;
  /** Restore a deleted task */
  restoreTask: (input: Part<'restoreTask', 'path'>, options?: Options<'restoreTask'>) => Promise<operations['restoreTask']['responses'][200]['content']['application/json']>;
  /** List tags */
  listTags: (input?: Part<'listTags', 'query'>, options?: Options<'listTags'>) => Promise<operations['listTags']['responses'][200]['content']['application/json']>;
  /** Create a tag */
  createTag: (input: { body: operations['createTag']['requestBody']['content']['application/json'] }, options?: Options<'createTag'>) => Promise<operations['createTag']['responses'][201]['content']['application/json']>;
  /** Get a tag */
  getTag: (input: Part<'getTag', 'path'>, options?: Options<'getTag'>) => Promise<operations['getTag']['responses'][200]['content']['application/json']>;
  /** Rename or recolour a tag */
  updateTag: (input: Part<'updateTag', 'path'> & { body: operations['updateTag']['requestBody']['content']['application/json'] }, options?: Options<'updateTag'>) => Promise<operations['updateTag']['responses'][200]['content']['application/json']>;
  /** Delete a tag */
  deleteTag: (input: Part<'deleteTag', 'path'>, options?: Options<'deleteTag'>) => Promise<void>;
  /** List projects */
  listProjects: (input?: Part<'listProjects', 'query'>, options?: Options<'listProjects'>) => Promise<operations['listProjects']['responses'][200]['content']['application/json']>;
  /** Create a project */
  createProject: (input: { body: operations['createProject']['requestBody']['content']['application/json'] }, options?: Options<'createProject'>) => Promise<operations['createProject']['responses'][201]['content']['application/json']>;
  /** Get a project */
  getProject: (input: Part<'getProject', 'path'> & Part<'getProject', 'query'>, options?: Options<'getProject'>) => Promise<operations['getProject']['responses'][200]['content']['application/json']>;
  /** Change some fields of a project */
  updateProject: (input: Part<'updateProject', 'path'> & { body: operations['updateProject']['requestBody']['content']['application/json'] }, options?: Options<'updateProject'>) => Promise<operations['updateProject']['responses'][200]['content']['application/json']>;
  /** Delete a project */
  deleteProject: (input: Part<'deleteProject', 'path'> & Part<'deleteProject', 'query'>, options?: Options<'deleteProject'>) => Promise<void>;
  /** Move a project */
  moveProject: (input: Part<'moveProject', 'path'> & { body: operations['moveProject']['requestBody']['content']['application/json'] }, options?: Options<'moveProject'>) => Promise<operations['moveProject']['responses'][200]['content']['application/json']>;
  /** List a project's members */
  listProjectMembers: (input: Part<'listProjectMembers', 'path'> & Part<'listProjectMembers', 'query'>, options?: Options<'listProjectMembers'>) => Promise<operations['listProjectMembers']['responses'][200]['content']['application/json']>;
  /** Give someone a role in a project */
  setProjectMember: (input: Part<'setProjectMember', 'path'> & { body: operations['setProjectMember']['requestBody']['content']['application/json'] }, options?: Options<'setProjectMember'>) => Promise<operations['setProjectMember']['responses'][200]['content']['application/json']>;
  /** Remove someone from a project, or leave it */
  removeProjectMember: (input: Part<'removeProjectMember', 'path'>, options?: Options<'removeProjectMember'>) => Promise<void>;
  /** List sections */
  listSections: (input?: Part<'listSections', 'query'>, options?: Options<'listSections'>) => Promise<operations['listSections']['responses'][200]['content']['application/json']>;
  /** Create a section */
  createSection: (input: { body: operations['createSection']['requestBody']['content']['application/json'] }, options?: Options<'createSection'>) => Promise<operations['createSection']['responses'][201]['content']['application/json']>;
  /** Get a section */
  getSection: (input: Part<'getSection', 'path'>, options?: Options<'getSection'>) => Promise<operations['getSection']['responses'][200]['content']['application/json']>;
  /** Rename a section */
  updateSection: (input: Part<'updateSection', 'path'> & { body: operations['updateSection']['requestBody']['content']['application/json'] }, options?: Options<'updateSection'>) => Promise<operations['updateSection']['responses'][200]['content']['application/json']>;
  /** Delete a section */
  deleteSection: (input: Part<'deleteSection', 'path'>, options?: Options<'deleteSection'>) => Promise<void>;
  /** Move a section */
  moveSection: (input: Part<'moveSection', 'path'> & { body: operations['moveSection']['requestBody']['content']['application/json'] }, options?: Options<'moveSection'>) => Promise<operations['moveSection']['responses'][200]['content']['application/json']>;
  /** List custom fields */
  listFields: (input?: Part<'listFields', 'query'>, options?: Options<'listFields'>) => Promise<operations['listFields']['responses'][200]['content']['application/json']>;
  /** Define a custom field */
  createField: (input: { body: operations['createField']['requestBody']['content']['application/json'] }, options?: Options<'createField'>) => Promise<operations['createField']['responses'][201]['content']['application/json']>;
  /** Get a custom field */
  getField: (input: Part<'getField', 'path'>, options?: Options<'getField'>) => Promise<operations['getField']['responses'][200]['content']['application/json']>;
  /** Rename a custom field, or change its options */
  updateField: (input: Part<'updateField', 'path'> & { body: operations['updateField']['requestBody']['content']['application/json'] }, options?: Options<'updateField'>) => Promise<operations['updateField']['responses'][200]['content']['application/json']>;
  /** Delete a custom field */
  deleteField: (input: Part<'deleteField', 'path'>, options?: Options<'deleteField'>) => Promise<void>;
  /** Duplicate a project */
  duplicateProject: (input: Part<'duplicateProject', 'path'> & { body: operations['duplicateProject']['requestBody']['content']['application/json'] }, options?: Options<'duplicateProject'>) => Promise<operations['duplicateProject']['responses'][201]['content']['application/json']>;
  /** Duplicate a task */
  duplicateTask: (input: Part<'duplicateTask', 'path'> & { body: operations['duplicateTask']['requestBody']['content']['application/json'] }, options?: Options<'duplicateTask'>) => Promise<operations['duplicateTask']['responses'][201]['content']['application/json']>;
  /** List views */
  listViews: (input?: Part<'listViews', 'query'>, options?: Options<'listViews'>) => Promise<operations['listViews']['responses'][200]['content']['application/json']>;
  /** Save a view */
  createView: (input: { body: operations['createView']['requestBody']['content']['application/json'] }, options?: Options<'createView'>) => Promise<operations['createView']['responses'][201]['content']['application/json']>;
  /** Get a view */
  getView: (input: Part<'getView', 'path'>, options?: Options<'getView'>) => Promise<operations['getView']['responses'][200]['content']['application/json']>;
  /** Change a view */
  updateView: (input: Part<'updateView', 'path'> & { body: operations['updateView']['requestBody']['content']['application/json'] }, options?: Options<'updateView'>) => Promise<operations['updateView']['responses'][200]['content']['application/json']>;
  /** Change a view (as a merge patch) */
  updateViewByMerge: (input: Part<'updateView', 'path'> & { body: operations['updateView']['requestBody']['content']['application/merge-patch+json'] }, options?: Options<'updateView'>) => Promise<operations['updateView']['responses'][200]['content']['application/json']>;
  /** Delete a view */
  deleteView: (input: Part<'deleteView', 'path'>, options?: Options<'deleteView'>) => Promise<void>;
  /** Get an address at which a calendar app can follow a view */
  createViewCalendar: (input: Part<'createViewCalendar', 'path'>, options?: Options<'createViewCalendar'>) => Promise<operations['createViewCalendar']['responses'][201]['content']['application/json']>;
  /** End the caller's calendar of a view */
  deleteViewCalendar: (input: Part<'deleteViewCalendar', 'path'>, options?: Options<'deleteViewCalendar'>) => Promise<void>;
  /** Read a view's calendar */
  getCalendar: (input: Part<'getCalendar', 'path'>, options?: Options<'getCalendar'>) => Promise<Response>;
  /** Read the change feed */
  listChanges: (input?: Part<'listChanges', 'query'>, options?: Options<'listChanges'>) => Promise<operations['listChanges']['responses'][200]['content']['application/json']>;
  /** Follow changes as server-sent events */
  streamEvents: (input?: Part<'streamEvents', 'query'>, options?: Options<'streamEvents'>) => Promise<Response>;
  /** List the caller's notifications */
  listNotifications: (input?: Part<'listNotifications', 'query'>, options?: CallOptions) => Promise<operations['listNotifications']['responses'][200]['content']['application/json']>;
  /** Mark notifications as read */
  markNotificationsRead: (input: { body: operations['markNotificationsRead']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<void>;
  /** Hide a notification until later */
  snoozeNotification: (input: Part<'snoozeNotification', 'path'> & { body: operations['snoozeNotification']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<void>;
  /** Follow notifications as server-sent events */
  streamNotifications: (input?: Record<string, never>, options?: Options<'streamNotifications'>) => Promise<Response>;
  /** Get the types that are mailed and pushed */
  getNotificationSettings: (input?: Record<string, never>, options?: CallOptions) => Promise<operations['getNotificationSettings']['responses'][200]['content']['application/json']>;
  /** Choose the types that are mailed and pushed */
  updateNotificationSettings: (input: { body: operations['updateNotificationSettings']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['updateNotificationSettings']['responses'][200]['content']['application/json']>;
  /** Get the page behind a mail's unsubscribe link */
  getUnsubscribePage: (input: Part<'getUnsubscribePage', 'path'>, options?: CallOptions) => Promise<Response>;
  /** Unsubscribe from notifications by mail */
  unsubscribe: (input: Part<'unsubscribe', 'path'>, options?: CallOptions) => Promise<Response>;
  /** Get the key to subscribe with */
  getPushKey: (input?: Record<string, never>, options?: CallOptions) => Promise<operations['getPushKey']['responses'][200]['content']['application/json']>;
  /** List the caller's push subscriptions */
  listPushSubscriptions: (input?: Part<'listPushSubscriptions', 'query'>, options?: CallOptions) => Promise<operations['listPushSubscriptions']['responses'][200]['content']['application/json']>;
  /** Subscribe a browser to notifications */
  createPushSubscription: (input: { body: operations['createPushSubscription']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['createPushSubscription']['responses'][201]['content']['application/json']>;
  /** End a push subscription */
  deletePushSubscription: (input: Part<'deletePushSubscription', 'path'>, options?: CallOptions) => Promise<void>;
  /** Send a message to the MCP server */
  sendMcpMessage: (input: { body: operations['sendMcpMessage']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['sendMcpMessage']['responses'][200]['content']['application/json']>;
  /** List webhooks */
  listWebhooks: (input?: Part<'listWebhooks', 'query'>, options?: Options<'listWebhooks'>) => Promise<operations['listWebhooks']['responses'][200]['content']['application/json']>;
  /** Create a webhook */
  createWebhook: (input: { body: operations['createWebhook']['requestBody']['content']['application/json'] }, options?: Options<'createWebhook'>) => Promise<operations['createWebhook']['responses'][201]['content']['application/json']>;
  /** Get a webhook */
  getWebhook: (input: Part<'getWebhook', 'path'>, options?: Options<'getWebhook'>) => Promise<operations['getWebhook']['responses'][200]['content']['application/json']>;
  /** Change a webhook */
  updateWebhook: (input: Part<'updateWebhook', 'path'> & { body: operations['updateWebhook']['requestBody']['content']['application/json'] }, options?: Options<'updateWebhook'>) => Promise<operations['updateWebhook']['responses'][200]['content']['application/json']>;
  /** Delete a webhook */
  deleteWebhook: (input: Part<'deleteWebhook', 'path'>, options?: Options<'deleteWebhook'>) => Promise<void>;
  /** Send a ping */
  testWebhook: (input: Part<'testWebhook', 'path'>, options?: Options<'testWebhook'>) => Promise<operations['testWebhook']['responses'][202]['content']['application/json']>;
  /** Skip a stuck message */
  skipWebhookMessage: (input: Part<'skipWebhookMessage', 'path'> & { body: operations['skipWebhookMessage']['requestBody']['content']['application/json'] }, options?: Options<'skipWebhookMessage'>) => Promise<operations['skipWebhookMessage']['responses'][200]['content']['application/json']>;
  /** Rotate a webhook's secret */
  rotateWebhookSecret: (input: Part<'rotateWebhookSecret', 'path'> & { body: operations['rotateWebhookSecret']['requestBody']['content']['application/json'] }, options?: Options<'rotateWebhookSecret'>) => Promise<operations['rotateWebhookSecret']['responses'][200]['content']['application/json']>;
  /** List a webhook's latest attempts */
  listWebhookDeliveries: (input: Part<'listWebhookDeliveries', 'path'> & Part<'listWebhookDeliveries', 'query'>, options?: Options<'listWebhookDeliveries'>) => Promise<operations['listWebhookDeliveries']['responses'][200]['content']['application/json']>;
  /** List accounts */
  listUsers: (input?: Part<'listUsers', 'query'>, options?: CallOptions) => Promise<operations['listUsers']['responses'][200]['content']['application/json']>;
  /** Create an account for someone */
  createUser: (input: { body: operations['createUser']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['createUser']['responses'][201]['content']['application/json']>;
  /** Get an account */
  getUser: (input: Part<'getUser', 'path'>, options?: CallOptions) => Promise<operations['getUser']['responses'][200]['content']['application/json']>;
  /** Deactivate, reactivate, promote or demote an account */
  updateUser: (input: Part<'updateUser', 'path'> & { body: operations['updateUser']['requestBody']['content']['application/json'] }, options?: CallOptions) => Promise<operations['updateUser']['responses'][200]['content']['application/json']>;
  /** Read the audit log */
  listAuditEntries: (input?: Part<'listAuditEntries', 'query'>, options?: CallOptions) => Promise<operations['listAuditEntries']['responses'][200]['content']['application/json']>;
  /** Get the bodies that an audit entry kept */
  getAuditBodies: (input: Part<'getAuditBodies', 'path'>, options?: CallOptions) => Promise<operations['getAuditBodies']['responses'][200]['content']['application/json']>;
  /** See who calls each operation */
  listUsage: (input?: Part<'listUsage', 'query'>, options?: CallOptions) => Promise<operations['listUsage']['responses'][200]['content']['application/json']>;
  /** Scrape Prometheus metrics */
  getMetrics: (input?: Record<string, never>, options?: CallOptions) => Promise<Response>;
  /** Describe the service */
  getService: (input?: Record<string, never>, options?: CallOptions) => Promise<operations['getService']['responses'][200]['content']['application/json']>;
  /** Browse this contract */
  getDocs: (input?: Record<string, never>, options?: CallOptions) => Promise<Response>;
  /** Get this contract as JSON */
  getContractJson: (input?: Record<string, never>, options?: CallOptions) => Promise<operations['getContractJson']['responses'][200]['content']['application/json']>;
  /** Get this contract as YAML */
  getContractYaml: (input?: Record<string, never>, options?: CallOptions) => Promise<Response>;
  /** Check that the process is up */
  getHealth: (input?: Record<string, never>, options?: CallOptions) => Promise<operations['getHealth']['responses'][200]['content']['application/json']>;
  /** Check that requests can be served */
  getReadiness: (input?: Record<string, never>, options?: CallOptions) => Promise<operations['getReadiness']['responses'][200]['content']['application/json']>;
}

export const bindOperations = ({ http, json, empty, raw }: Transport): Operations => ({
  register: ({ body }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/auth/register', { ...init, body })),
  login: ({ body }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/auth/login', { ...init, body })),
  createToken: ({ body }, options) =>
    json({ method: 'post', contentType: 'application/x-www-form-urlencoded' }, options, (init) => http.POST('/auth/token', { ...init, body })),
  signInWithOidc: ({ body }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/auth/oidc', { ...init, body })),
  linkIdentity: ({ body }, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/auth/oidc/link', { ...init, body })),
  listIdentities: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/auth/identities', { ...init, params: { query } })),
  unlinkIdentity: ({ id }, options) =>
    empty({ method: 'delete' }, options, (init) => http.DELETE('/auth/identities/{id}', { ...init, params: { path: { id } } })),
  getMe: (_input, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/auth/me', { ...init })),
  updateMe: ({ body }, options) =>
    json({ method: 'patch' }, options, (init) => http.PATCH('/auth/me', { ...init, body })),
  logout: (_input, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/auth/logout', { ...init })),
  refreshToken: (_input, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/auth/refresh', { ...init })),
  listSessions: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/auth/sessions', { ...init, params: { query } })),
  revokeSession: ({ id }, options) =>
    empty({ method: 'delete' }, options, (init) => http.DELETE('/auth/sessions/{id}', { ...init, params: { path: { id } } })),
  changePassword: ({ body }, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/auth/password', { ...init, body })),
  requestPasswordReset: ({ body }, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/auth/password-reset', { ...init, body })),
  confirmPasswordReset: ({ body }, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/auth/password-reset/confirm', { ...init, body })),
  requestEmailChange: ({ body }, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/auth/email', { ...init, body })),
  confirmEmail: ({ body }, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/auth/email/confirm', { ...init, body })),
  deleteAccount: ({ body }, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/auth/delete-account', { ...init, body })),
  listApiKeys: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/auth/api-keys', { ...init, params: { query } })),
  createApiKey: ({ body }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/auth/api-keys', { ...init, body })),
  getApiKey: ({ id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/auth/api-keys/{id}', { ...init, params: { path: { id } } })),
  revokeApiKey: ({ id }, options) =>
    empty({ method: 'delete' }, options, (init) => http.DELETE('/auth/api-keys/{id}', { ...init, params: { path: { id } } })),
  previewInvitation: ({ body }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/auth/preview-invitation', { ...init, body })),
  acceptInvitation: ({ body }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/auth/accept-invitation', { ...init, body })),
  listWorkspaces: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/workspaces', { ...init, params: { query } })),
  createWorkspace: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/workspaces', { ...init, body })),
  getWorkspace: ({ id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/workspaces/{id}', { ...init, params: { path: { id } } })),
  updateWorkspace: ({ id, body }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/workspaces/{id}', { ...init, params: { path: { id } }, body })),
  deleteWorkspace: ({ id }, options) =>
    empty({ method: 'delete' }, options, (init) => http.DELETE('/workspaces/{id}', { ...init, params: { path: { id } } })),
  listMembers: ({ id, limit, cursor }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/workspaces/{id}/members', { ...init, params: { path: { id }, query: { limit, cursor } } })),
  addMember: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/workspaces/{id}/members', { ...init, params: { path: { id } }, body })),
  getMember: ({ id, user_id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/workspaces/{id}/members/{user_id}', { ...init, params: { path: { id, user_id } } })),
  updateMember: ({ id, user_id, body }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/workspaces/{id}/members/{user_id}', { ...init, params: { path: { id, user_id } }, body })),
  removeMember: ({ id, user_id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/workspaces/{id}/members/{user_id}', { ...init, params: { path: { id, user_id } } })),
  listInvitations: ({ id, limit, cursor }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/workspaces/{id}/invitations', { ...init, params: { path: { id }, query: { limit, cursor } } })),
  createInvitation: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/workspaces/{id}/invitations', { ...init, params: { path: { id } }, body })),
  getInvitation: ({ id, invitation_id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/workspaces/{id}/invitations/{invitation_id}', { ...init, params: { path: { id, invitation_id } } })),
  revokeInvitation: ({ id, invitation_id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/workspaces/{id}/invitations/{invitation_id}', { ...init, params: { path: { id, invitation_id } } })),
  listTasks: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks', { ...init, params: { query } })),
  createTask: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/tasks', { ...init, body })),
  listTasksByCursor: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/v2/tasks', { ...init, params: { query } })),
  listMyTasks: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/my/tasks', { ...init, params: { query } })),
  listTaskGroups: ({ ...query }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/groups', { ...init, params: { query } })),
  getTaskStats: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/stats', { ...init, params: { query } })),
  getDailyTaskStats: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/stats/daily', { ...init, params: { query } })),
  parseTask: ({ ...query }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/parse', { ...init, params: { query } })),
  bulkCreateTasks: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/tasks/bulk-create', { ...init, body })),
  bulkUpdateTasks: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/tasks/bulk-update', { ...init, body })),
  bulkUpdateTasksByMerge: ({ body }, options) =>
    json({ method: 'post', takesKey: true, contentType: 'application/merge-patch+json' }, options, (init) => http.POST('/tasks/bulk-update', { ...init, body })),
  bulkDeleteTasks: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/tasks/bulk-delete', { ...init, body })),
  importTasks: ({ body, ...query }, options) =>
    json({ method: 'post', takesKey: true, contentType: 'application/octet-stream', upload: body }, options, (init) => http.POST('/tasks/import', { ...init, params: { query }, body: '', bodySerializer: () => body, duplex: 'half' })),
  exportTasks: ({ ...query } = {}, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/tasks/export', { ...init, params: { query }, parseAs: 'stream' })),
  getTask: ({ id, expand }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/{id}', { ...init, params: { path: { id }, query: { expand } } })),
  replaceTask: ({ id, body }, options) =>
    json({ method: 'put', takesKey: true }, options, (init) => http.PUT('/tasks/{id}', { ...init, params: { path: { id } }, body })),
  updateTask: ({ id, body, cascade }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/tasks/{id}', { ...init, params: { path: { id }, query: { cascade } }, body })),
  updateTaskByMerge: ({ id, body, cascade }, options) =>
    json({ method: 'patch', takesKey: true, contentType: 'application/merge-patch+json' }, options, (init) => http.PATCH('/tasks/{id}', { ...init, params: { path: { id }, query: { cascade } }, body })),
  deleteTask: ({ id, permanent }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/tasks/{id}', { ...init, params: { path: { id }, query: { permanent } } })),
  moveTask: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/tasks/{id}/move', { ...init, params: { path: { id } }, body })),
  listComments: ({ id, limit, cursor }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/{id}/comments', { ...init, params: { path: { id }, query: { limit, cursor } } })),
  createComment: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/tasks/{id}/comments', { ...init, params: { path: { id } }, body })),
  getComment: ({ id, comment_id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/{id}/comments/{comment_id}', { ...init, params: { path: { id, comment_id } } })),
  updateComment: ({ id, comment_id, body }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/tasks/{id}/comments/{comment_id}', { ...init, params: { path: { id, comment_id } }, body })),
  deleteComment: ({ id, comment_id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/tasks/{id}/comments/{comment_id}', { ...init, params: { path: { id, comment_id } } })),
  listAttachments: ({ id, limit, cursor }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/{id}/attachments', { ...init, params: { path: { id }, query: { limit, cursor } } })),
  createAttachment: ({ id, body, name = nameOf(body), comment_id, attachment_id }, options) =>
    json({ method: 'post', takesKey: true, contentType: 'application/octet-stream', upload: body }, options, (init) => http.POST('/tasks/{id}/attachments', { ...init, params: { path: { id }, query: { name, comment_id, attachment_id } }, body: '', bodySerializer: () => body, duplex: 'half' })),
  getAttachment: ({ id, attachment_id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/{id}/attachments/{attachment_id}', { ...init, params: { path: { id, attachment_id } } })),
  deleteAttachment: ({ id, attachment_id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/tasks/{id}/attachments/{attachment_id}', { ...init, params: { path: { id, attachment_id } } })),
  downloadAttachment: ({ id, attachment_id }, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/tasks/{id}/attachments/{attachment_id}/content', { ...init, params: { path: { id, attachment_id } }, parseAs: 'stream' })),
  getAttachmentLink: ({ id, attachment_id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/{id}/attachments/{attachment_id}/link', { ...init, params: { path: { id, attachment_id } } })),
  downloadLinkedFile: ({ token }, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/files/{token}', { ...init, params: { path: { token } }, parseAs: 'stream' })),
  listWatchers: ({ id, limit, cursor }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/{id}/watchers', { ...init, params: { path: { id }, query: { limit, cursor } } })),
  addWatcher: ({ id, user_id }, options) =>
    json({ method: 'put', takesKey: true }, options, (init) => http.PUT('/tasks/{id}/watchers/{user_id}', { ...init, params: { path: { id, user_id } } })),
  removeWatcher: ({ id, user_id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/tasks/{id}/watchers/{user_id}', { ...init, params: { path: { id, user_id } } })),
  listTaskHistory: ({ id, limit, cursor }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tasks/{id}/history', { ...init, params: { path: { id }, query: { limit, cursor } } })),
  listHistory: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/history', { ...init, params: { query } })),
  previewRecurrence: ({ ...query }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/recurrence/preview', { ...init, params: { query } })),
  listTrash: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/trash', { ...init, params: { query } })),
  eraseTrashedTask: ({ id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/trash/{id}', { ...init, params: { path: { id } } })),
  restoreTask: ({ id }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/trash/{id}/restore', { ...init, params: { path: { id } } })),
  listTags: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tags', { ...init, params: { query } })),
  createTag: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/tags', { ...init, body })),
  getTag: ({ id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/tags/{id}', { ...init, params: { path: { id } } })),
  updateTag: ({ id, body }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/tags/{id}', { ...init, params: { path: { id } }, body })),
  deleteTag: ({ id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/tags/{id}', { ...init, params: { path: { id } } })),
  listProjects: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/projects', { ...init, params: { query } })),
  createProject: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/projects', { ...init, body })),
  getProject: ({ id, expand }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/projects/{id}', { ...init, params: { path: { id }, query: { expand } } })),
  updateProject: ({ id, body }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/projects/{id}', { ...init, params: { path: { id } }, body })),
  deleteProject: ({ id, tasks }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/projects/{id}', { ...init, params: { path: { id }, query: { tasks } } })),
  moveProject: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/projects/{id}/move', { ...init, params: { path: { id } }, body })),
  listProjectMembers: ({ id, limit, cursor }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/projects/{id}/members', { ...init, params: { path: { id }, query: { limit, cursor } } })),
  setProjectMember: ({ id, user_id, body }, options) =>
    json({ method: 'put', takesKey: true }, options, (init) => http.PUT('/projects/{id}/members/{user_id}', { ...init, params: { path: { id, user_id } }, body })),
  removeProjectMember: ({ id, user_id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/projects/{id}/members/{user_id}', { ...init, params: { path: { id, user_id } } })),
  listSections: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/sections', { ...init, params: { query } })),
  createSection: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/sections', { ...init, body })),
  getSection: ({ id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/sections/{id}', { ...init, params: { path: { id } } })),
  updateSection: ({ id, body }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/sections/{id}', { ...init, params: { path: { id } }, body })),
  deleteSection: ({ id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/sections/{id}', { ...init, params: { path: { id } } })),
  moveSection: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/sections/{id}/move', { ...init, params: { path: { id } }, body })),
  listFields: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/fields', { ...init, params: { query } })),
  createField: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/fields', { ...init, body })),
  getField: ({ id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/fields/{id}', { ...init, params: { path: { id } } })),
  updateField: ({ id, body }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/fields/{id}', { ...init, params: { path: { id } }, body })),
  deleteField: ({ id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/fields/{id}', { ...init, params: { path: { id } } })),
  duplicateProject: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/projects/{id}/duplicate', { ...init, params: { path: { id } }, body })),
  duplicateTask: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/tasks/{id}/duplicate', { ...init, params: { path: { id } }, body })),
  listViews: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/views', { ...init, params: { query } })),
  createView: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/views', { ...init, body })),
  getView: ({ id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/views/{id}', { ...init, params: { path: { id } } })),
  updateView: ({ id, body }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/views/{id}', { ...init, params: { path: { id } }, body })),
  updateViewByMerge: ({ id, body }, options) =>
    json({ method: 'patch', takesKey: true, contentType: 'application/merge-patch+json' }, options, (init) => http.PATCH('/views/{id}', { ...init, params: { path: { id } }, body })),
  deleteView: ({ id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/views/{id}', { ...init, params: { path: { id } } })),
  createViewCalendar: ({ id }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/views/{id}/calendar', { ...init, params: { path: { id } } })),
  deleteViewCalendar: ({ id }, options) =>
    empty({ method: 'delete' }, options, (init) => http.DELETE('/views/{id}/calendar', { ...init, params: { path: { id } } })),
  getCalendar: ({ token }, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/calendars/{token}', { ...init, params: { path: { token } }, parseAs: 'stream' })),
  listChanges: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/changes', { ...init, params: { query } })),
  streamEvents: ({ ...query } = {}, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/events', { ...init, params: { query }, parseAs: 'stream' })),
  listNotifications: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/notifications', { ...init, params: { query } })),
  markNotificationsRead: ({ body }, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/notifications/read', { ...init, body })),
  snoozeNotification: ({ id, body }, options) =>
    empty({ method: 'post' }, options, (init) => http.POST('/notifications/{id}/snooze', { ...init, params: { path: { id } }, body })),
  streamNotifications: (_input, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/notifications/events', { ...init, parseAs: 'stream' })),
  getNotificationSettings: (_input, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/notifications/settings', { ...init })),
  updateNotificationSettings: ({ body }, options) =>
    json({ method: 'patch' }, options, (init) => http.PATCH('/notifications/settings', { ...init, body })),
  getUnsubscribePage: ({ token }, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/unsubscribe/{token}', { ...init, params: { path: { token } }, parseAs: 'stream' })),
  unsubscribe: ({ token }, options) =>
    raw({ method: 'post' }, options, (init) => http.POST('/unsubscribe/{token}', { ...init, params: { path: { token } }, parseAs: 'stream' })),
  getPushKey: (_input, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/push-subscriptions/key', { ...init })),
  listPushSubscriptions: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/push-subscriptions', { ...init, params: { query } })),
  createPushSubscription: ({ body }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/push-subscriptions', { ...init, body })),
  deletePushSubscription: ({ id }, options) =>
    empty({ method: 'delete' }, options, (init) => http.DELETE('/push-subscriptions/{id}', { ...init, params: { path: { id } } })),
  sendMcpMessage: ({ body }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/mcp', { ...init, body })),
  listWebhooks: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/webhooks', { ...init, params: { query } })),
  createWebhook: ({ body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/webhooks', { ...init, body })),
  getWebhook: ({ id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/webhooks/{id}', { ...init, params: { path: { id } } })),
  updateWebhook: ({ id, body }, options) =>
    json({ method: 'patch', takesKey: true }, options, (init) => http.PATCH('/webhooks/{id}', { ...init, params: { path: { id } }, body })),
  deleteWebhook: ({ id }, options) =>
    empty({ method: 'delete', takesKey: true }, options, (init) => http.DELETE('/webhooks/{id}', { ...init, params: { path: { id } } })),
  testWebhook: ({ id }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/webhooks/{id}/test', { ...init, params: { path: { id } } })),
  skipWebhookMessage: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/webhooks/{id}/skip', { ...init, params: { path: { id } }, body })),
  rotateWebhookSecret: ({ id, body }, options) =>
    json({ method: 'post', takesKey: true }, options, (init) => http.POST('/webhooks/{id}/rotate-secret', { ...init, params: { path: { id } }, body })),
  listWebhookDeliveries: ({ id, limit, cursor }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/webhooks/{id}/deliveries', { ...init, params: { path: { id }, query: { limit, cursor } } })),
  listUsers: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/admin/users', { ...init, params: { query } })),
  createUser: ({ body }, options) =>
    json({ method: 'post' }, options, (init) => http.POST('/admin/users', { ...init, body })),
  getUser: ({ id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/admin/users/{id}', { ...init, params: { path: { id } } })),
  updateUser: ({ id, body }, options) =>
    json({ method: 'patch' }, options, (init) => http.PATCH('/admin/users/{id}', { ...init, params: { path: { id } }, body })),
  listAuditEntries: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/admin/audit', { ...init, params: { query } })),
  getAuditBodies: ({ id }, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/admin/audit/{id}/bodies', { ...init, params: { path: { id } } })),
  listUsage: ({ ...query } = {}, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/admin/usage', { ...init, params: { query } })),
  getMetrics: (_input, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/metrics', { ...init, parseAs: 'stream' })),
  getService: (_input, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/', { ...init })),
  getDocs: (_input, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/docs', { ...init, parseAs: 'stream' })),
  getContractJson: (_input, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/openapi.json', { ...init })),
  getContractYaml: (_input, options) =>
    raw({ method: 'get' }, options, (init) => http.GET('/openapi.yaml', { ...init, parseAs: 'stream' })),
  getHealth: (_input, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/health', { ...init })),
  getReadiness: (_input, options) =>
    json({ method: 'get' }, options, (init) => http.GET('/ready', { ...init })),
});
