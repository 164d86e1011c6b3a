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
  signInWithOidc: {
    params: object;
    query: object;
    body: operations['signInWithOidc']['requestBody']['content']['application/json'];
    result: operations['signInWithOidc']['responses'][200]['content']['application/json'];
  };
  linkIdentity: {
    params: object;
    query: object;
    body: operations['linkIdentity']['requestBody']['content']['application/json'];
    result: void;
  };
  listIdentities: {
    params: object;
    query: WithDefaults<NonNullable<operations['listIdentities']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listIdentities']['responses'][200]['content']['application/json'];
  };
  unlinkIdentity: {
    params: NonNullable<operations['unlinkIdentity']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  getMe: {
    params: object;
    query: object;
    body: undefined;
    result: operations['getMe']['responses'][200]['content']['application/json'];
  };
  updateMe: {
    params: object;
    query: object;
    body: operations['updateMe']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateMe']['responses'][200]['content']['application/json'];
  };
  logout: {
    params: object;
    query: object;
    body: undefined;
    result: void;
  };
  refreshToken: {
    params: object;
    query: object;
    body: undefined;
    result: operations['refreshToken']['responses'][200]['content']['application/json'];
  };
  listSessions: {
    params: object;
    query: WithDefaults<NonNullable<operations['listSessions']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listSessions']['responses'][200]['content']['application/json'];
  };
  revokeSession: {
    params: NonNullable<operations['revokeSession']['parameters']['path']>;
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
  requestPasswordReset: {
    params: object;
    query: object;
    body: operations['requestPasswordReset']['requestBody']['content']['application/json'];
    result: void;
  };
  confirmPasswordReset: {
    params: object;
    query: object;
    body: operations['confirmPasswordReset']['requestBody']['content']['application/json'];
    result: void;
  };
  requestEmailChange: {
    params: object;
    query: object;
    body: operations['requestEmailChange']['requestBody']['content']['application/json'];
    result: void;
  };
  confirmEmail: {
    params: object;
    query: object;
    body: operations['confirmEmail']['requestBody']['content']['application/json'];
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
  previewInvitation: {
    params: object;
    query: object;
    body: operations['previewInvitation']['requestBody']['content']['application/json'];
    result: operations['previewInvitation']['responses'][200]['content']['application/json'];
  };
  acceptInvitation: {
    params: object;
    query: object;
    body: operations['acceptInvitation']['requestBody']['content']['application/json'];
    result: operations['acceptInvitation']['responses'][200]['content']['application/json'];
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
    body: operations['updateWorkspace']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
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
    body: operations['updateMember']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateMember']['responses'][200]['content']['application/json'];
  };
  removeMember: {
    params: NonNullable<operations['removeMember']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listInvitations: {
    params: NonNullable<operations['listInvitations']['parameters']['path']>;
    query: WithDefaults<NonNullable<operations['listInvitations']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listInvitations']['responses'][200]['content']['application/json'];
  };
  createInvitation: {
    params: NonNullable<operations['createInvitation']['parameters']['path']>;
    query: object;
    body: operations['createInvitation']['requestBody']['content']['application/json'];
    result: operations['createInvitation']['responses'][201]['content']['application/json'];
  };
  getInvitation: {
    params: NonNullable<operations['getInvitation']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getInvitation']['responses'][200]['content']['application/json'];
  };
  revokeInvitation: {
    params: NonNullable<operations['revokeInvitation']['parameters']['path']>;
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
    query: WithDefaults<NonNullable<operations['listTasksByCursor']['parameters']['query']>, 'tag_mode' | 'limit' | 'include_total'>;
    body: undefined;
    result: operations['listTasksByCursor']['responses'][200]['content']['application/json'];
  };
  listMyTasks: {
    params: object;
    query: WithDefaults<NonNullable<operations['listMyTasks']['parameters']['query']>, 'tag_mode' | 'limit' | 'include_total'>;
    body: undefined;
    result: operations['listMyTasks']['responses'][200]['content']['application/json'];
  };
  listTaskGroups: {
    params: object;
    query: WithDefaults<NonNullable<operations['listTaskGroups']['parameters']['query']>, 'tag_mode' | 'limit'>;
    body: undefined;
    result: operations['listTaskGroups']['responses'][200]['content']['application/json'];
  };
  getTaskStats: {
    params: object;
    query: NonNullable<operations['getTaskStats']['parameters']['query']>;
    body: undefined;
    result: operations['getTaskStats']['responses'][200]['content']['application/json'];
  };
  getDailyTaskStats: {
    params: object;
    query: NonNullable<operations['getDailyTaskStats']['parameters']['query']>;
    body: undefined;
    result: operations['getDailyTaskStats']['responses'][200]['content']['application/json'];
  };
  parseTask: {
    params: object;
    query: WithDefaults<NonNullable<operations['parseTask']['parameters']['query']>, 'lang'>;
    body: undefined;
    result: operations['parseTask']['responses'][200]['content']['application/json'];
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
    body: operations['bulkUpdateTasks']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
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
    query: WithDefaults<NonNullable<operations['exportTasks']['parameters']['query']>, 'format' | 'tag_mode'>;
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
    query: WithDefaults<NonNullable<operations['updateTask']['parameters']['query']>, 'cascade'>;
    body: operations['updateTask']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateTask']['responses'][200]['content']['application/json'];
  };
  deleteTask: {
    params: NonNullable<operations['deleteTask']['parameters']['path']>;
    query: WithDefaults<NonNullable<operations['deleteTask']['parameters']['query']>, 'permanent'>;
    body: undefined;
    result: void;
  };
  moveTask: {
    params: NonNullable<operations['moveTask']['parameters']['path']>;
    query: object;
    body: operations['moveTask']['requestBody']['content']['application/json'];
    result: operations['moveTask']['responses'][200]['content']['application/json'];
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
    body: operations['updateComment']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateComment']['responses'][200]['content']['application/json'];
  };
  deleteComment: {
    params: NonNullable<operations['deleteComment']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listAttachments: {
    params: NonNullable<operations['listAttachments']['parameters']['path']>;
    query: WithDefaults<NonNullable<operations['listAttachments']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listAttachments']['responses'][200]['content']['application/json'];
  };
  createAttachment: {
    params: NonNullable<operations['createAttachment']['parameters']['path']>;
    query: NonNullable<operations['createAttachment']['parameters']['query']>;
    body: Readable;
    result: operations['createAttachment']['responses'][201]['content']['application/json'];
  };
  getAttachment: {
    params: NonNullable<operations['getAttachment']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getAttachment']['responses'][200]['content']['application/json'];
  };
  deleteAttachment: {
    params: NonNullable<operations['deleteAttachment']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  downloadAttachment: {
    params: NonNullable<operations['downloadAttachment']['parameters']['path']>;
    query: object;
    body: undefined;
    result: string | Readable;
  };
  getAttachmentLink: {
    params: NonNullable<operations['getAttachmentLink']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getAttachmentLink']['responses'][200]['content']['application/json'];
  };
  downloadLinkedFile: {
    params: NonNullable<operations['downloadLinkedFile']['parameters']['path']>;
    query: object;
    body: undefined;
    result: string | Readable;
  };
  listWatchers: {
    params: NonNullable<operations['listWatchers']['parameters']['path']>;
    query: WithDefaults<NonNullable<operations['listWatchers']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listWatchers']['responses'][200]['content']['application/json'];
  };
  addWatcher: {
    params: NonNullable<operations['addWatcher']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['addWatcher']['responses'][200]['content']['application/json'];
  };
  removeWatcher: {
    params: NonNullable<operations['removeWatcher']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listTaskHistory: {
    params: NonNullable<operations['listTaskHistory']['parameters']['path']>;
    query: WithDefaults<NonNullable<operations['listTaskHistory']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listTaskHistory']['responses'][200]['content']['application/json'];
  };
  listHistory: {
    params: object;
    query: WithDefaults<NonNullable<operations['listHistory']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listHistory']['responses'][200]['content']['application/json'];
  };
  previewRecurrence: {
    params: object;
    query: WithDefaults<NonNullable<operations['previewRecurrence']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['previewRecurrence']['responses'][200]['content']['application/json'];
  };
  listTrash: {
    params: object;
    query: WithDefaults<NonNullable<operations['listTrash']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listTrash']['responses'][200]['content']['application/json'];
  };
  eraseTrashedTask: {
    params: NonNullable<operations['eraseTrashedTask']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  restoreTask: {
    params: NonNullable<operations['restoreTask']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['restoreTask']['responses'][200]['content']['application/json'];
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
    body: operations['updateTag']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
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
    query: WithDefaults<NonNullable<operations['listProjects']['parameters']['query']>, 'sort' | 'limit'>;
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
    query: NonNullable<operations['getProject']['parameters']['query']>;
    body: undefined;
    result: operations['getProject']['responses'][200]['content']['application/json'];
  };
  updateProject: {
    params: NonNullable<operations['updateProject']['parameters']['path']>;
    query: object;
    body: operations['updateProject']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateProject']['responses'][200]['content']['application/json'];
  };
  deleteProject: {
    params: NonNullable<operations['deleteProject']['parameters']['path']>;
    query: NonNullable<operations['deleteProject']['parameters']['query']>;
    body: undefined;
    result: void;
  };
  moveProject: {
    params: NonNullable<operations['moveProject']['parameters']['path']>;
    query: object;
    body: operations['moveProject']['requestBody']['content']['application/json'];
    result: operations['moveProject']['responses'][200]['content']['application/json'];
  };
  listProjectMembers: {
    params: NonNullable<operations['listProjectMembers']['parameters']['path']>;
    query: WithDefaults<NonNullable<operations['listProjectMembers']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listProjectMembers']['responses'][200]['content']['application/json'];
  };
  setProjectMember: {
    params: NonNullable<operations['setProjectMember']['parameters']['path']>;
    query: object;
    body: operations['setProjectMember']['requestBody']['content']['application/json'];
    result: operations['setProjectMember']['responses'][200]['content']['application/json'];
  };
  removeProjectMember: {
    params: NonNullable<operations['removeProjectMember']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  listSections: {
    params: object;
    query: WithDefaults<NonNullable<operations['listSections']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listSections']['responses'][200]['content']['application/json'];
  };
  createSection: {
    params: object;
    query: object;
    body: operations['createSection']['requestBody']['content']['application/json'];
    result: operations['createSection']['responses'][201]['content']['application/json'];
  };
  getSection: {
    params: NonNullable<operations['getSection']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getSection']['responses'][200]['content']['application/json'];
  };
  updateSection: {
    params: NonNullable<operations['updateSection']['parameters']['path']>;
    query: object;
    body: operations['updateSection']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateSection']['responses'][200]['content']['application/json'];
  };
  deleteSection: {
    params: NonNullable<operations['deleteSection']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  moveSection: {
    params: NonNullable<operations['moveSection']['parameters']['path']>;
    query: object;
    body: operations['moveSection']['requestBody']['content']['application/json'];
    result: operations['moveSection']['responses'][200]['content']['application/json'];
  };
  listFields: {
    params: object;
    query: WithDefaults<NonNullable<operations['listFields']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listFields']['responses'][200]['content']['application/json'];
  };
  createField: {
    params: object;
    query: object;
    body: operations['createField']['requestBody']['content']['application/json'];
    result: operations['createField']['responses'][201]['content']['application/json'];
  };
  getField: {
    params: NonNullable<operations['getField']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getField']['responses'][200]['content']['application/json'];
  };
  updateField: {
    params: NonNullable<operations['updateField']['parameters']['path']>;
    query: object;
    body: operations['updateField']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateField']['responses'][200]['content']['application/json'];
  };
  deleteField: {
    params: NonNullable<operations['deleteField']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  duplicateProject: {
    params: NonNullable<operations['duplicateProject']['parameters']['path']>;
    query: object;
    body: operations['duplicateProject']['requestBody']['content']['application/json'];
    result: operations['duplicateProject']['responses'][201]['content']['application/json'];
  };
  duplicateTask: {
    params: NonNullable<operations['duplicateTask']['parameters']['path']>;
    query: object;
    body: operations['duplicateTask']['requestBody']['content']['application/json'];
    result: operations['duplicateTask']['responses'][201]['content']['application/json'];
  };
  listViews: {
    params: object;
    query: WithDefaults<NonNullable<operations['listViews']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listViews']['responses'][200]['content']['application/json'];
  };
  createView: {
    params: object;
    query: object;
    body: operations['createView']['requestBody']['content']['application/json'];
    result: operations['createView']['responses'][201]['content']['application/json'];
  };
  getView: {
    params: NonNullable<operations['getView']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getView']['responses'][200]['content']['application/json'];
  };
  updateView: {
    params: NonNullable<operations['updateView']['parameters']['path']>;
    query: object;
    body: operations['updateView']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateView']['responses'][200]['content']['application/json'];
  };
  deleteView: {
    params: NonNullable<operations['deleteView']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  createViewCalendar: {
    params: NonNullable<operations['createViewCalendar']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['createViewCalendar']['responses'][201]['content']['application/json'];
  };
  deleteViewCalendar: {
    params: NonNullable<operations['deleteViewCalendar']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  getCalendar: {
    params: NonNullable<operations['getCalendar']['parameters']['path']>;
    query: object;
    body: undefined;
    result: string | Readable;
  };
  listChanges: {
    params: object;
    query: WithDefaults<NonNullable<operations['listChanges']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listChanges']['responses'][200]['content']['application/json'];
  };
  streamEvents: {
    params: object;
    query: WithDefaults<NonNullable<operations['streamEvents']['parameters']['query']>, 'reminders' | 'caught_up'>;
    body: undefined;
    result: string | Readable;
  };
  listNotifications: {
    params: object;
    query: WithDefaults<NonNullable<operations['listNotifications']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listNotifications']['responses'][200]['content']['application/json'];
  };
  markNotificationsRead: {
    params: object;
    query: object;
    body: operations['markNotificationsRead']['requestBody']['content']['application/json'];
    result: void;
  };
  snoozeNotification: {
    params: NonNullable<operations['snoozeNotification']['parameters']['path']>;
    query: object;
    body: operations['snoozeNotification']['requestBody']['content']['application/json'];
    result: void;
  };
  streamNotifications: {
    params: object;
    query: object;
    body: undefined;
    result: string | Readable;
  };
  getNotificationSettings: {
    params: object;
    query: object;
    body: undefined;
    result: operations['getNotificationSettings']['responses'][200]['content']['application/json'];
  };
  updateNotificationSettings: {
    params: object;
    query: object;
    body: operations['updateNotificationSettings']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateNotificationSettings']['responses'][200]['content']['application/json'];
  };
  getUnsubscribePage: {
    params: NonNullable<operations['getUnsubscribePage']['parameters']['path']>;
    query: object;
    body: undefined;
    result: string | Readable;
  };
  unsubscribe: {
    params: NonNullable<operations['unsubscribe']['parameters']['path']>;
    query: object;
    body: undefined;
    result: string | Readable;
  };
  getPushKey: {
    params: object;
    query: object;
    body: undefined;
    result: operations['getPushKey']['responses'][200]['content']['application/json'];
  };
  listPushSubscriptions: {
    params: object;
    query: WithDefaults<NonNullable<operations['listPushSubscriptions']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listPushSubscriptions']['responses'][200]['content']['application/json'];
  };
  createPushSubscription: {
    params: object;
    query: object;
    body: operations['createPushSubscription']['requestBody']['content']['application/json'];
    result: operations['createPushSubscription']['responses'][201]['content']['application/json'];
  };
  deletePushSubscription: {
    params: NonNullable<operations['deletePushSubscription']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  sendMcpMessage: {
    params: object;
    query: object;
    body: operations['sendMcpMessage']['requestBody']['content']['application/json'];
    result: operations['sendMcpMessage']['responses'][200]['content']['application/json'];
  };
  listWebhooks: {
    params: object;
    query: WithDefaults<NonNullable<operations['listWebhooks']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listWebhooks']['responses'][200]['content']['application/json'];
  };
  createWebhook: {
    params: object;
    query: object;
    body: operations['createWebhook']['requestBody']['content']['application/json'];
    result: operations['createWebhook']['responses'][201]['content']['application/json'];
  };
  getWebhook: {
    params: NonNullable<operations['getWebhook']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getWebhook']['responses'][200]['content']['application/json'];
  };
  updateWebhook: {
    params: NonNullable<operations['updateWebhook']['parameters']['path']>;
    query: object;
    body: operations['updateWebhook']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateWebhook']['responses'][200]['content']['application/json'];
  };
  deleteWebhook: {
    params: NonNullable<operations['deleteWebhook']['parameters']['path']>;
    query: object;
    body: undefined;
    result: void;
  };
  testWebhook: {
    params: NonNullable<operations['testWebhook']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['testWebhook']['responses'][202]['content']['application/json'];
  };
  skipWebhookMessage: {
    params: NonNullable<operations['skipWebhookMessage']['parameters']['path']>;
    query: object;
    body: operations['skipWebhookMessage']['requestBody']['content']['application/json'];
    result: operations['skipWebhookMessage']['responses'][200]['content']['application/json'];
  };
  rotateWebhookSecret: {
    params: NonNullable<operations['rotateWebhookSecret']['parameters']['path']>;
    query: object;
    body: operations['rotateWebhookSecret']['requestBody']['content']['application/json'];
    result: operations['rotateWebhookSecret']['responses'][200]['content']['application/json'];
  };
  listWebhookDeliveries: {
    params: NonNullable<operations['listWebhookDeliveries']['parameters']['path']>;
    query: WithDefaults<NonNullable<operations['listWebhookDeliveries']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listWebhookDeliveries']['responses'][200]['content']['application/json'];
  };
  listUsers: {
    params: object;
    query: WithDefaults<NonNullable<operations['listUsers']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listUsers']['responses'][200]['content']['application/json'];
  };
  createUser: {
    params: object;
    query: object;
    body: operations['createUser']['requestBody']['content']['application/json'];
    result: operations['createUser']['responses'][201]['content']['application/json'];
  };
  getUser: {
    params: NonNullable<operations['getUser']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getUser']['responses'][200]['content']['application/json'];
  };
  updateUser: {
    params: NonNullable<operations['updateUser']['parameters']['path']>;
    query: object;
    body: operations['updateUser']['requestBody']['content']['application/json' | 'application/merge-patch+json'];
    result: operations['updateUser']['responses'][200]['content']['application/json'];
  };
  listAuditEntries: {
    params: object;
    query: WithDefaults<NonNullable<operations['listAuditEntries']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listAuditEntries']['responses'][200]['content']['application/json'];
  };
  getAuditBodies: {
    params: NonNullable<operations['getAuditBodies']['parameters']['path']>;
    query: object;
    body: undefined;
    result: operations['getAuditBodies']['responses'][200]['content']['application/json'];
  };
  listUsage: {
    params: object;
    query: WithDefaults<NonNullable<operations['listUsage']['parameters']['query']>, 'limit'>;
    body: undefined;
    result: operations['listUsage']['responses'][200]['content']['application/json'];
  };
  getMetrics: {
    params: object;
    query: object;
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
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/auth/me",
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.register",
      "bodies": false
    },
    "rateLimit": {
      "max": 120,
      "window_seconds": 60
    },
    "deprecation": null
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
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [
      "access_token"
    ],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.sign_in",
      "bodies": false
    },
    "rateLimit": {
      "max": 300,
      "window_seconds": 60
    },
    "deprecation": null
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
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": true,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [
      "access_token"
    ],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.sign_in",
      "bodies": false
    },
    "rateLimit": {
      "max": 300,
      "window_seconds": 60
    },
    "deprecation": null
  },
  "signInWithOidc": {
    "id": "signInWithOidc",
    "method": "POST",
    "path": "/auth/oidc",
    "tag": "Accounts",
    "permission": null,
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [
      "access_token"
    ],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.sign_in",
      "bodies": false
    },
    "rateLimit": {
      "max": 300,
      "window_seconds": 60
    },
    "deprecation": null
  },
  "linkIdentity": {
    "id": "linkIdentity",
    "method": "POST",
    "path": "/auth/oidc/link",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 204,
    "produces": null,
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 32768,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.link_identity",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listIdentities": {
    "id": "listIdentities",
    "method": "GET",
    "path": "/auth/identities",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "unlinkIdentity": {
    "id": "unlinkIdentity",
    "method": "DELETE",
    "path": "/auth/identities/{id}",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.unlink_identity",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "updateMe": {
    "id": "updateMe",
    "method": "PATCH",
    "path": "/auth/me",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.sign_out",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "refreshToken": {
    "id": "refreshToken",
    "method": "POST",
    "path": "/auth/refresh",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [
      "access_token"
    ],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "session.refresh",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listSessions": {
    "id": "listSessions",
    "method": "GET",
    "path": "/auth/sessions",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "revokeSession": {
    "id": "revokeSession",
    "method": "DELETE",
    "path": "/auth/sessions/{id}",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "session.revoke",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.change_password",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "requestPasswordReset": {
    "id": "requestPasswordReset",
    "method": "POST",
    "path": "/auth/password-reset",
    "tag": "Accounts",
    "permission": null,
    "status": 202,
    "produces": null,
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.request_reset",
      "bodies": false
    },
    "rateLimit": {
      "max": 120,
      "window_seconds": 60
    },
    "deprecation": null
  },
  "confirmPasswordReset": {
    "id": "confirmPasswordReset",
    "method": "POST",
    "path": "/auth/password-reset/confirm",
    "tag": "Accounts",
    "permission": null,
    "status": 204,
    "produces": null,
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.reset_password",
      "bodies": false
    },
    "rateLimit": {
      "max": 120,
      "window_seconds": 60
    },
    "deprecation": null
  },
  "requestEmailChange": {
    "id": "requestEmailChange",
    "method": "POST",
    "path": "/auth/email",
    "tag": "Accounts",
    "permission": "account:manage",
    "status": 202,
    "produces": null,
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.request_email",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "confirmEmail": {
    "id": "confirmEmail",
    "method": "POST",
    "path": "/auth/email/confirm",
    "tag": "Accounts",
    "permission": null,
    "status": 204,
    "produces": null,
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.confirm_email",
      "bodies": false
    },
    "rateLimit": {
      "max": 120,
      "window_seconds": 60
    },
    "deprecation": null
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
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "account.erase",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/auth/api-keys/{id}",
    "versioned": false,
    "idempotent": false,
    "secrets": [
      "secret"
    ],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "key.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "key.revoke",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "previewInvitation": {
    "id": "previewInvitation",
    "method": "POST",
    "path": "/auth/preview-invitation",
    "tag": "Invitations",
    "permission": null,
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "invitation.preview",
      "bodies": false
    },
    "rateLimit": {
      "max": 120,
      "window_seconds": 60
    },
    "deprecation": null
  },
  "acceptInvitation": {
    "id": "acceptInvitation",
    "method": "POST",
    "path": "/auth/accept-invitation",
    "tag": "Invitations",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "invitation.accept",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/workspaces/{id}",
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "workspace.create",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "workspace.update",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "workspace.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/workspaces/{workspace_id}/members/{user_id}",
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "member.add",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "member.update",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "member.remove",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listInvitations": {
    "id": "listInvitations",
    "method": "GET",
    "path": "/workspaces/{id}/invitations",
    "tag": "Invitations",
    "permission": "workspace:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "createInvitation": {
    "id": "createInvitation",
    "method": "POST",
    "path": "/workspaces/{id}/invitations",
    "tag": "Invitations",
    "permission": "workspace:manage",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/workspaces/{workspace_id}/invitations/{id}",
    "versioned": false,
    "idempotent": true,
    "secrets": [
      "token"
    ],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "invitation.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getInvitation": {
    "id": "getInvitation",
    "method": "GET",
    "path": "/workspaces/{id}/invitations/{invitation_id}",
    "tag": "Invitations",
    "permission": "workspace:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "revokeInvitation": {
    "id": "revokeInvitation",
    "method": "DELETE",
    "path": "/workspaces/{id}/invitations/{invitation_id}",
    "tag": "Invitations",
    "permission": "workspace:manage",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "invitation.revoke",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": "/tasks/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "listMyTasks": {
    "id": "listMyTasks",
    "method": "GET",
    "path": "/my/tasks",
    "tag": "Tasks",
    "permission": "account:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "listTaskGroups": {
    "id": "listTaskGroups",
    "method": "GET",
    "path": "/tasks/groups",
    "tag": "Tasks",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 0,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "parseTask": {
    "id": "parseTask",
    "method": "GET",
    "path": "/tasks/parse",
    "tag": "QuickAdd",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/tasks",
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.bulk_create",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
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
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 16777216,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.bulk_update",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.bulk_delete",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.import",
      "bodies": true
    },
    "rateLimit": {
      "max": 300,
      "window_seconds": 60
    },
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.export",
      "bodies": false
    },
    "rateLimit": {
      "max": 300,
      "window_seconds": 60
    },
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": null,
    "versioned": true,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.delete",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
  },
  "moveTask": {
    "id": "moveTask",
    "method": "POST",
    "path": "/tasks/{id}/move",
    "tag": "Tasks",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": "task",
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.move",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "createComment": {
    "id": "createComment",
    "method": "POST",
    "path": "/tasks/{id}/comments",
    "tag": "Comments",
    "permission": "comments:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/tasks/{task_id}/comments/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "comment.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "updateComment": {
    "id": "updateComment",
    "method": "PATCH",
    "path": "/tasks/{id}/comments/{comment_id}",
    "tag": "Comments",
    "permission": "comments:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "comment.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "deleteComment": {
    "id": "deleteComment",
    "method": "DELETE",
    "path": "/tasks/{id}/comments/{comment_id}",
    "tag": "Comments",
    "permission": "comments:write",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "comment.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listAttachments": {
    "id": "listAttachments",
    "method": "GET",
    "path": "/tasks/{id}/attachments",
    "tag": "Attachments",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "createAttachment": {
    "id": "createAttachment",
    "method": "POST",
    "path": "/tasks/{id}/attachments",
    "tag": "Attachments",
    "permission": "comments:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "multipart/form-data",
      "application/octet-stream",
      "*/*"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/tasks/{task_id}/attachments/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "attachment.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getAttachment": {
    "id": "getAttachment",
    "method": "GET",
    "path": "/tasks/{id}/attachments/{attachment_id}",
    "tag": "Attachments",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "deleteAttachment": {
    "id": "deleteAttachment",
    "method": "DELETE",
    "path": "/tasks/{id}/attachments/{attachment_id}",
    "tag": "Attachments",
    "permission": "comments:write",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "attachment.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "downloadAttachment": {
    "id": "downloadAttachment",
    "method": "GET",
    "path": "/tasks/{id}/attachments/{attachment_id}/content",
    "tag": "Attachments",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/octet-stream",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "getAttachmentLink": {
    "id": "getAttachmentLink",
    "method": "GET",
    "path": "/tasks/{id}/attachments/{attachment_id}/link",
    "tag": "Attachments",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [
      "path"
    ],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "downloadLinkedFile": {
    "id": "downloadLinkedFile",
    "method": "GET",
    "path": "/files/{token}",
    "tag": "Attachments",
    "permission": null,
    "status": 200,
    "produces": "application/octet-stream",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "listWatchers": {
    "id": "listWatchers",
    "method": "GET",
    "path": "/tasks/{id}/watchers",
    "tag": "Watchers",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "addWatcher": {
    "id": "addWatcher",
    "method": "PUT",
    "path": "/tasks/{id}/watchers/{user_id}",
    "tag": "Watchers",
    "permission": "tasks:watch",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "watcher.add",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "removeWatcher": {
    "id": "removeWatcher",
    "method": "DELETE",
    "path": "/tasks/{id}/watchers/{user_id}",
    "tag": "Watchers",
    "permission": "tasks:watch",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "watcher.remove",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listTaskHistory": {
    "id": "listTaskHistory",
    "method": "GET",
    "path": "/tasks/{id}/history",
    "tag": "History",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "listHistory": {
    "id": "listHistory",
    "method": "GET",
    "path": "/history",
    "tag": "History",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "previewRecurrence": {
    "id": "previewRecurrence",
    "method": "GET",
    "path": "/recurrence/preview",
    "tag": "Recurrence",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "listTrash": {
    "id": "listTrash",
    "method": "GET",
    "path": "/trash",
    "tag": "Trash",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "eraseTrashedTask": {
    "id": "eraseTrashedTask",
    "method": "DELETE",
    "path": "/trash/{id}",
    "tag": "Trash",
    "permission": "tasks:write",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.erase",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "restoreTask": {
    "id": "restoreTask",
    "method": "POST",
    "path": "/trash/{id}/restore",
    "tag": "Trash",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.restore",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/tags/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "tag.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "tag.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "tag.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/projects/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "project.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "project.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "project.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "moveProject": {
    "id": "moveProject",
    "method": "POST",
    "path": "/projects/{id}/move",
    "tag": "Projects",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "project.move",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listProjectMembers": {
    "id": "listProjectMembers",
    "method": "GET",
    "path": "/projects/{id}/members",
    "tag": "Projects",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "setProjectMember": {
    "id": "setProjectMember",
    "method": "PUT",
    "path": "/projects/{id}/members/{user_id}",
    "tag": "Projects",
    "permission": "project:share",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "project_member.set",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
  },
  "removeProjectMember": {
    "id": "removeProjectMember",
    "method": "DELETE",
    "path": "/projects/{id}/members/{user_id}",
    "tag": "Projects",
    "permission": "project:share",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "project_member.remove",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listSections": {
    "id": "listSections",
    "method": "GET",
    "path": "/sections",
    "tag": "Sections",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "createSection": {
    "id": "createSection",
    "method": "POST",
    "path": "/sections",
    "tag": "Sections",
    "permission": "tasks:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/sections/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "section.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getSection": {
    "id": "getSection",
    "method": "GET",
    "path": "/sections/{id}",
    "tag": "Sections",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "updateSection": {
    "id": "updateSection",
    "method": "PATCH",
    "path": "/sections/{id}",
    "tag": "Sections",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "section.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "deleteSection": {
    "id": "deleteSection",
    "method": "DELETE",
    "path": "/sections/{id}",
    "tag": "Sections",
    "permission": "tasks:administer",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "section.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "moveSection": {
    "id": "moveSection",
    "method": "POST",
    "path": "/sections/{id}/move",
    "tag": "Sections",
    "permission": "tasks:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "section.move",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listFields": {
    "id": "listFields",
    "method": "GET",
    "path": "/fields",
    "tag": "Fields",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "createField": {
    "id": "createField",
    "method": "POST",
    "path": "/fields",
    "tag": "Fields",
    "permission": "tasks:administer",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/fields/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "field.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getField": {
    "id": "getField",
    "method": "GET",
    "path": "/fields/{id}",
    "tag": "Fields",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "updateField": {
    "id": "updateField",
    "method": "PATCH",
    "path": "/fields/{id}",
    "tag": "Fields",
    "permission": "tasks:administer",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "field.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "deleteField": {
    "id": "deleteField",
    "method": "DELETE",
    "path": "/fields/{id}",
    "tag": "Fields",
    "permission": "tasks:administer",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "field.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "duplicateProject": {
    "id": "duplicateProject",
    "method": "POST",
    "path": "/projects/{id}/duplicate",
    "tag": "Templates",
    "permission": "tasks:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/projects/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "project.duplicate",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "duplicateTask": {
    "id": "duplicateTask",
    "method": "POST",
    "path": "/tasks/{id}/duplicate",
    "tag": "Templates",
    "permission": "tasks:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/tasks/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "task.duplicate",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listViews": {
    "id": "listViews",
    "method": "GET",
    "path": "/views",
    "tag": "Views",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "createView": {
    "id": "createView",
    "method": "POST",
    "path": "/views",
    "tag": "Views",
    "permission": "views:write",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/views/{id}",
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "view.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getView": {
    "id": "getView",
    "method": "GET",
    "path": "/views/{id}",
    "tag": "Views",
    "permission": "tasks:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "updateView": {
    "id": "updateView",
    "method": "PATCH",
    "path": "/views/{id}",
    "tag": "Views",
    "permission": "views:write",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": true,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "view.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "deleteView": {
    "id": "deleteView",
    "method": "DELETE",
    "path": "/views/{id}",
    "tag": "Views",
    "permission": "views:write",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "view.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "createViewCalendar": {
    "id": "createViewCalendar",
    "method": "POST",
    "path": "/views/{id}/calendar",
    "tag": "Calendars",
    "permission": "calendars:manage",
    "status": 201,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/views/{view_id}",
    "versioned": false,
    "idempotent": false,
    "secrets": [
      "path"
    ],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "view.calendar_create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "deleteViewCalendar": {
    "id": "deleteViewCalendar",
    "method": "DELETE",
    "path": "/views/{id}/calendar",
    "tag": "Calendars",
    "permission": "calendars:manage",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "view.calendar_delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getCalendar": {
    "id": "getCalendar",
    "method": "GET",
    "path": "/calendars/{token}",
    "tag": "Calendars",
    "permission": null,
    "status": 200,
    "produces": "text/calendar",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": true,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "listNotifications": {
    "id": "listNotifications",
    "method": "GET",
    "path": "/notifications",
    "tag": "Notifications",
    "permission": "account:read",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 65536,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "markNotificationsRead": {
    "id": "markNotificationsRead",
    "method": "POST",
    "path": "/notifications/read",
    "tag": "Notifications",
    "permission": "notifications:write",
    "status": 204,
    "produces": null,
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 65536,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "notification.read",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "snoozeNotification": {
    "id": "snoozeNotification",
    "method": "POST",
    "path": "/notifications/{id}/snooze",
    "tag": "Notifications",
    "permission": "notifications:write",
    "status": 204,
    "produces": null,
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 65536,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "notification.snooze",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "streamNotifications": {
    "id": "streamNotifications",
    "method": "GET",
    "path": "/notifications/events",
    "tag": "Notifications",
    "permission": "account:read",
    "status": 200,
    "produces": "text/event-stream",
    "consumes": [],
    "bodyLimit": 65536,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "getNotificationSettings": {
    "id": "getNotificationSettings",
    "method": "GET",
    "path": "/notifications/settings",
    "tag": "Notifications",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 65536,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "updateNotificationSettings": {
    "id": "updateNotificationSettings",
    "method": "PATCH",
    "path": "/notifications/settings",
    "tag": "Notifications",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 65536,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "notification.configure",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getUnsubscribePage": {
    "id": "getUnsubscribePage",
    "method": "GET",
    "path": "/unsubscribe/{token}",
    "tag": "Notifications",
    "permission": null,
    "status": 200,
    "produces": "text/html",
    "consumes": [],
    "bodyLimit": 65536,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "unsubscribe": {
    "id": "unsubscribe",
    "method": "POST",
    "path": "/unsubscribe/{token}",
    "tag": "Notifications",
    "permission": null,
    "status": 200,
    "produces": "text/html",
    "consumes": [],
    "bodyLimit": 65536,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "notification.unsubscribe",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getPushKey": {
    "id": "getPushKey",
    "method": "GET",
    "path": "/push-subscriptions/key",
    "tag": "Push",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "listPushSubscriptions": {
    "id": "listPushSubscriptions",
    "method": "GET",
    "path": "/push-subscriptions",
    "tag": "Push",
    "permission": "account:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "createPushSubscription": {
    "id": "createPushSubscription",
    "method": "POST",
    "path": "/push-subscriptions",
    "tag": "Push",
    "permission": "account:manage",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/push-subscriptions",
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "push_subscription.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "deletePushSubscription": {
    "id": "deletePushSubscription",
    "method": "DELETE",
    "path": "/push-subscriptions/{id}",
    "tag": "Push",
    "permission": "account:manage",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "push_subscription.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "sendMcpMessage": {
    "id": "sendMcpMessage",
    "method": "POST",
    "path": "/mcp",
    "tag": "Agents",
    "permission": "tools:call",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": true,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "listWebhooks": {
    "id": "listWebhooks",
    "method": "GET",
    "path": "/webhooks",
    "tag": "Webhooks",
    "permission": "webhooks:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "createWebhook": {
    "id": "createWebhook",
    "method": "POST",
    "path": "/webhooks",
    "tag": "Webhooks",
    "permission": "webhooks:manage",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/webhooks/{id}",
    "versioned": false,
    "idempotent": true,
    "secrets": [
      "secret"
    ],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "webhook.create",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getWebhook": {
    "id": "getWebhook",
    "method": "GET",
    "path": "/webhooks/{id}",
    "tag": "Webhooks",
    "permission": "webhooks:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "updateWebhook": {
    "id": "updateWebhook",
    "method": "PATCH",
    "path": "/webhooks/{id}",
    "tag": "Webhooks",
    "permission": "webhooks:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "webhook.update",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "deleteWebhook": {
    "id": "deleteWebhook",
    "method": "DELETE",
    "path": "/webhooks/{id}",
    "tag": "Webhooks",
    "permission": "webhooks:manage",
    "status": 204,
    "produces": null,
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "webhook.delete",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "testWebhook": {
    "id": "testWebhook",
    "method": "POST",
    "path": "/webhooks/{id}/test",
    "tag": "Webhooks",
    "permission": "webhooks:manage",
    "status": 202,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "webhook.test",
      "bodies": false
    },
    "rateLimit": {
      "max": 60,
      "window_seconds": 60
    },
    "deprecation": null
  },
  "skipWebhookMessage": {
    "id": "skipWebhookMessage",
    "method": "POST",
    "path": "/webhooks/{id}/skip",
    "tag": "Webhooks",
    "permission": "webhooks:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "webhook.skip",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
  },
  "rotateWebhookSecret": {
    "id": "rotateWebhookSecret",
    "method": "POST",
    "path": "/webhooks/{id}/rotate-secret",
    "tag": "Webhooks",
    "permission": "webhooks:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": true,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": true,
    "secrets": [
      "secret"
    ],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "webhook.rotate_secret",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listWebhookDeliveries": {
    "id": "listWebhookDeliveries",
    "method": "GET",
    "path": "/webhooks/{id}/deliveries",
    "tag": "Webhooks",
    "permission": "webhooks:manage",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 16384,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  },
  "listUsers": {
    "id": "listUsers",
    "method": "GET",
    "path": "/admin/users",
    "tag": "Admin",
    "permission": "service:administer",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "admin.read",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "createUser": {
    "id": "createUser",
    "method": "POST",
    "path": "/admin/users",
    "tag": "Admin",
    "permission": "service:administer",
    "status": 201,
    "produces": "application/json",
    "consumes": [
      "application/json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": "/admin/users/{id}",
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "admin.create_user",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getUser": {
    "id": "getUser",
    "method": "GET",
    "path": "/admin/users/{id}",
    "tag": "Admin",
    "permission": "service:administer",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "admin.read",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "updateUser": {
    "id": "updateUser",
    "method": "PATCH",
    "path": "/admin/users/{id}",
    "tag": "Admin",
    "permission": "service:administer",
    "status": 200,
    "produces": "application/json",
    "consumes": [
      "application/json",
      "application/merge-patch+json"
    ],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "admin.update_user",
      "bodies": true
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listAuditEntries": {
    "id": "listAuditEntries",
    "method": "GET",
    "path": "/admin/audit",
    "tag": "Admin",
    "permission": "service:administer",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "admin.read",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getAuditBodies": {
    "id": "getAuditBodies",
    "method": "GET",
    "path": "/admin/audit/{id}/bodies",
    "tag": "Admin",
    "permission": "service:administer",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "admin.read",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "listUsage": {
    "id": "listUsage",
    "method": "GET",
    "path": "/admin/usage",
    "tag": "Admin",
    "permission": "service:administer",
    "status": 200,
    "produces": "application/json",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "admin.read",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
  },
  "getMetrics": {
    "id": "getMetrics",
    "method": "GET",
    "path": "/metrics",
    "tag": "Admin",
    "permission": "metrics:read",
    "status": 200,
    "produces": "text/plain",
    "consumes": [],
    "bodyLimit": 1048576,
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": {
      "action": "admin.read",
      "bodies": false
    },
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": false,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": false,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": false,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": false,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": false,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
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
    "smallPage": 25,
    "strictQuery": false,
    "forwards": false,
    "oauthErrors": false,
    "problemEmbeds": null,
    "location": null,
    "versioned": false,
    "idempotent": false,
    "secrets": [],
    "conditional": false,
    "sheds": true,
    "audit": null,
    "rateLimit": null,
    "deprecation": null
  }
} as const;
