// Written by `make generate`. Do not edit.

import type { components } from './api.ts';
import type { ColumnType } from "kysely";

export type Audience = "both" | "everyone" | "others" | "owner";

export type CredentialScope = "metrics" | "read" | "session" | "write";

export type FieldType = "boolean" | "date" | "number" | "select" | "text";

export type Generated<T> = T extends ColumnType<infer S, infer I, infer U>
  ? ColumnType<S, I | undefined, U>
  : ColumnType<T, T | undefined, T>;

export type Json = JsonValue;

export type JsonArray = JsonValue[];

export type JsonObject = {
  [x: string]: JsonValue | undefined;
};

export type JsonPrimitive = boolean | number | string | null;

export type JsonValue = JsonArray | JsonObject | JsonPrimitive;

export type MemberRole = "admin" | "member" | "viewer";

export type ProjectRole = "commenter" | "editor" | "manager" | "viewer";

export type TaskFacet = "assignee" | "owner" | "project" | "section" | "tag";

export type TaskPriority = "high" | "low" | "medium" | "none" | "urgent";

export type TokenPurpose = "email" | "reset";

export interface AccessRevision {
  is_only_row: Generated<boolean>;
  revision: Generated<string>;
}

export interface Attachments {
  comment_id: string | null;
  content_type: string;
  created_at: string;
  file_id: string;
  id: string;
  in_trash: Generated<boolean>;
  name: string;
  revision: number;
  sha256: string;
  size: number;
  task_id: string;
  uploader_id: string | null;
  version: Generated<number>;
  workspace_id: string;
}

export interface AuditBodies {
  actor_id: string;
  entry_id: string;
  request_body: string | null;
  response_body: string | null;
  truncated: boolean;
}

export interface AuditEntries {
  action: string;
  actor_id: string | null;
  created_at: string;
  duration_ms: number;
  id: string;
  method: string;
  operation_id: string;
  path: string;
  request_id: string;
  resource_id: string | null;
  status: number;
  workspace_id: string | null;
}

export interface Calendars {
  secret_hash: string;
  user_id: string;
  view_id: string;
  workspace_id: string;
}

export interface Comments {
  author_id: string | null;
  body: string;
  created_at: string;
  id: string;
  revision: number;
  task_id: string;
  updated_at: string;
  version: Generated<number>;
  workspace_id: string;
}

export interface CommentSearch {
  comment_id: string;
  search_text: string;
  task_id: string;
  workspace_id: string;
}

export interface Credentials {
  created_at: Generated<string>;
  expires_at: string | null;
  id: string;
  name: string | null;
  project_ids: string[] | null;
  scope: CredentialScope;
  secret_hash: string;
  user_agent: string | null;
  user_id: string;
  workspace_id: string | null;
}

export interface CustomFields {
  created_at: string;
  id: string;
  key: string;
  name: string;
  options: components['schemas']['FieldOption'][];
  revision: number;
  type: FieldType;
  updated_at: string;
  version: Generated<number>;
  workspace_id: string;
}

export interface Deletions {
  audience: Audience | null;
  deleted_at: Generated<string>;
  id: string;
  moved_to: string | null;
  owner_id: string | null;
  project_id: string | null;
  revision: number;
  type: string;
  workspace_id: string;
}

export interface FileChunks {
  bytes: Buffer;
  file_id: string;
  start: number;
  workspace_id: string;
}

export interface FileLinks {
  attachment_id: string;
  credential_id: string;
  expires_at: string;
  secret_hash: string;
  workspace_id: string;
}

export interface Files {
  erase_at: string | null;
  erasing_since: string | null;
  id: string;
  in_bucket: boolean;
  is_being_written: Generated<boolean>;
  workspace_id: string;
}

export interface FileUsage {
  bytes: number;
  workspace_id: string;
}

export interface History {
  action: string;
  actor_id: string | null;
  after: components['schemas']['TaskFields'];
  api_key_name: string | null;
  attachment_id: string | null;
  before: components['schemas']['TaskFields'];
  comment_id: string | null;
  created_at: string;
  id: string;
  member_id: string | null;
  mentions_before: string[] | null;
  project_id: string | null;
  revision: number;
  task_id: string | null;
  workspace_id: string;
}

export interface IdempotencyKeys {
  expires_at: string;
  fingerprint: string;
  key: string;
  result: Json;
  user_id: string;
  workspace_id: string;
}

export interface Identities {
  created_at: Generated<string>;
  id: string;
  issuer: string;
  subject: string;
  user_id: string;
}

export interface Inboxes {
  last_position: Generated<number>;
  mail: string[] | null;
  push: string[] | null;
  user_id: string;
}

export interface Invitations {
  created_at: string;
  email: string;
  expires_at: string;
  guest: Generated<boolean>;
  id: string;
  invited_by_id: string;
  project_id: string | null;
  project_role: ProjectRole | null;
  role: MemberRole;
  secret_hash: string;
  workspace_id: string;
}

export interface MailCounts {
  expires_at: string;
  mails: number;
  subject: Buffer;
}

export interface MailedTokens {
  email: string;
  expires_at: string;
  purpose: TokenPurpose;
  secret_hash: string;
  user_id: string;
}

export interface Mails {
  attempts: Generated<number>;
  body: string;
  created_at: Generated<string>;
  expires_at: string;
  id: string;
  invitation_id: string | null;
  next_attempt_at: Generated<string>;
  recipient: string;
  subject: string;
  user_id: string;
  workspace_id: string | null;
}

export interface Memberships {
  created_at: Generated<string>;
  guest: Generated<boolean>;
  invited_as: string | null;
  revision: Generated<number>;
  role: MemberRole | null;
  user_id: string;
  workspace_id: string;
}

export interface NotificationCursors {
  sent_id: Generated<string>;
  sent_revision: Generated<number>;
  workspace_id: string;
}

export interface NotificationDeliveries {
  attempts: Generated<number>;
  channel: string;
  created_at: Generated<string>;
  expires_at: string;
  id: string;
  next_attempt_at: string;
  notification_ids: string[];
  target_id: string | null;
  task_id: string | null;
  user_id: string;
}

export interface Notifications {
  actor_id: string | null;
  comment_id: string | null;
  count: number;
  created_at: string;
  expires_at: string;
  id: string;
  is_counted: Generated<boolean>;
  is_read: Generated<boolean>;
  position: number;
  project_ids: string[] | null;
  snoozed_until: string | null;
  task_id: string | null;
  type: string;
  user_id: string;
  workspace_id: string;
}

export interface OldWebhookSecrets {
  expires_at: string;
  id: string;
  secret: string;
  webhook_id: string;
  workspace_id: string;
}

export interface OperationUsage {
  calls: number;
  last_called_at: string;
  operation_id: string;
  user_id: string | null;
}

export interface PasswordAttempts {
  attempts: number;
  expires_at: string;
  subject: string;
}

export interface ProjectMembers {
  created_at: string;
  is_granted: boolean;
  project_id: string;
  role: ProjectRole;
  user_id: string;
  workspace_id: string;
}

export interface Projects {
  archived: Generated<boolean>;
  color: string | null;
  created_at: string;
  description: string | null;
  id: string;
  metadata: Generated<Record<string, string>>;
  name: string;
  position: string;
  private: Generated<boolean>;
  revision: number;
  updated_at: string;
  version: Generated<number>;
  workspace_id: string;
}

export interface PushSubscriptions {
  auth: string;
  created_at: Generated<string>;
  credential_id: string;
  endpoint: string;
  id: string;
  p256dh: string;
  user_id: string;
}

export interface ReplacedTokens {
  credential_id: string;
  expires_at: string;
  replaced_at: Generated<string>;
  secret_hash: string;
}

export interface RestrictedProjects {
  completed_count: Generated<number>;
  id: string;
  private: boolean;
  task_count: Generated<number>;
  workspace_id: string;
}

export interface ScheduledReminders {
  fire_at: string;
  task_id: string;
  workspace_id: string;
}

export interface SearchProgress {
  comment_revision: Generated<number>;
  next_comment_id: Generated<string>;
  next_task_id: Generated<string>;
  revision: Generated<number>;
  workspace_id: string;
}

export interface Sections {
  created_at: string;
  id: string;
  name: string;
  position: string;
  project_id: string;
  revision: number;
  updated_at: string;
  version: Generated<number>;
  workspace_id: string;
}

export interface SightChanges {
  project_id: string;
  revision: number;
  user_id: string;
  workspace_id: string;
}

export interface TagCounts {
  id: string;
  project_id: string;
  revision: number;
  task_count: Generated<number>;
  workspace_id: string;
}

export interface Tags {
  color: string | null;
  created_at: string;
  folded_name: Generated<string>;
  id: string;
  name: string;
  revision: number;
  task_count: Generated<number>;
  updated_at: string;
  version: Generated<number>;
  workspace_id: string;
}

export interface TaskActivity {
  completed: number;
  created: number;
  project_id: Generated<string>;
  quarter_hour: string;
  workspace_id: string;
}

export interface TaskBlockers {
  blocker_id: string;
  is_open: boolean;
  task_id: string;
  workspace_id: string;
}

export interface TaskCounts {
  completed: boolean;
  facet: TaskFacet;
  has_assignee: boolean;
  has_due: boolean;
  has_parent: boolean;
  has_project: boolean;
  has_section: boolean;
  has_tags: boolean;
  key: string;
  priority: TaskPriority;
  project_id: Generated<string>;
  task_count: number;
  workspace_id: string;
}

export interface Tasks {
  assignee_id: string | null;
  blocked_by: Generated<string[]>;
  carried_from_id: string | null;
  completed: Generated<boolean>;
  completed_at: string | null;
  copy_id: string | null;
  created_at: string;
  description: string | null;
  due_ascending: Generated<string>;
  due_at: string | null;
  due_date: string | null;
  due_descending: Generated<string>;
  estimate_minutes: number | null;
  fields: Generated<Record<string, unknown>>;
  id: string;
  is_untouched_copy: boolean | null;
  loose_text: string | null;
  metadata: Generated<Record<string, string>>;
  next_id: string | null;
  owner_id: string | null;
  parent_id: string | null;
  position: string;
  priority: Generated<TaskPriority>;
  project_id: string | null;
  recurrence: components['schemas']['Recurrence'];
  reminders: Generated<components['schemas']['Reminders']>;
  revision: number;
  search_text: Generated<string>;
  section_id: string | null;
  source_id: string | null;
  start_date: string | null;
  tags: Generated<string[]>;
  title: string;
  updated_at: string;
  version: Generated<number>;
  workspace_id: string;
}

export interface TaskSearch {
  search_text: string;
  task_id: string;
  workspace_id: string;
}

export interface TaskTags {
  tag_id: string;
  task_created_at: string;
  task_id: string;
  workspace_id: string;
}

export interface TaskValues {
  completed: boolean;
  key: string;
  label: string;
  number: number;
  task_created_at: string;
  task_id: string;
  workspace_id: string;
}

export interface TaskWatchers {
  is_watching: boolean;
  revision: number;
  task_id: string;
  user_id: string;
  workspace_id: string;
}

export interface TextRules {
  collation_version: string;
  is_only_row: Generated<boolean>;
  postgres_major: number | null;
}

export interface Trash {
  deleted_at: string;
  deleted_by_id: string | null;
  id: string;
  workspace_id: string;
}

export interface TrashedComments {
  author_id: string | null;
  body: string;
  created_at: string;
  id: string;
  revision: number;
  task_id: string;
  updated_at: string;
  version: number;
  workspace_id: string;
}

export interface TrashedTasks {
  assignee_id: string | null;
  copy_id: string | null;
  depth: number;
  fields: Omit<components['schemas']['Task'], "owner" | "owner_id" | "assignee" | "assignee_id" | "counts">;
  id: string;
  owner_id: string | null;
  revision: number;
  source_id: string | null;
  tag_ids: string[];
  trash_id: string;
  version: number;
  workspace_id: string;
}

export interface UnreadCounts {
  key: string;
  project_ids: string[];
  unread: number;
  user_id: string;
  workspace_id: string;
}

export interface UnsubscribeTokens {
  expires_at: string;
  secret_hash: string;
  user_id: string;
}

export interface UsedIdTokens {
  expires_at: string;
  fingerprint: string;
}

export interface Users {
  created_at: Generated<string>;
  email: string;
  email_confirmed: Generated<boolean>;
  email_twin: Generated<number>;
  folded_email: Generated<string>;
  id: string;
  is_active: Generated<boolean>;
  is_admin: Generated<boolean>;
  name: string | null;
  password_hash: string | null;
  tz: string | null;
  username: string;
}

export interface VapidKeys {
  is_only: Generated<boolean>;
  private_key: string;
  public_key: string;
}

export interface Views {
  audience: Generated<Audience>;
  created_at: string;
  filter: Generated<string>;
  group_by: string | null;
  group_field: string | null;
  id: string;
  metadata: Generated<Record<string, string>>;
  name: string;
  owner_id: string | null;
  revision: number;
  shared: Generated<boolean>;
  sort: Generated<string[]>;
  sort_field: string | null;
  tag_names: Generated<string[]>;
  updated_at: string;
  version: Generated<number>;
  workspace_id: string;
}

export interface WebhookDeliveries {
  created_at: string;
  duration_ms: number;
  error: string | null;
  id: string;
  message_id: string;
  slot: number;
  status: number | null;
  type: string;
  webhook_id: string;
  workspace_id: string;
}

export interface Webhooks {
  actions: string[];
  active: Generated<boolean>;
  attempt_count: Generated<number>;
  created_at: string;
  failing_since: string | null;
  failures: Generated<number>;
  id: string;
  lease: string | null;
  leased_until: Generated<string>;
  next_attempt_at: Generated<string>;
  ping_id: string | null;
  secret: string;
  sent_id: Generated<string>;
  sent_revision: number;
  updated_at: string;
  url: string;
  url_set_by_id: string | null;
  workspace_id: string;
}

export interface Workspaces {
  completed_count: Generated<number>;
  created_at: Generated<string>;
  epoch: Generated<string>;
  epoch_revision: Generated<number>;
  id: string;
  name: string;
  personal_for: string | null;
  purged_id: string | null;
  purged_revision: Generated<number>;
  restricted_at: string | null;
  revision: Generated<number>;
  search_indexed: Generated<boolean>;
  task_count: Generated<number>;
  version_floor: Generated<number>;
}

export interface DB {
  access_revision: AccessRevision;
  attachments: Attachments;
  audit_bodies: AuditBodies;
  audit_entries: AuditEntries;
  calendars: Calendars;
  comment_search: CommentSearch;
  comments: Comments;
  credentials: Credentials;
  custom_fields: CustomFields;
  deletions: Deletions;
  file_chunks: FileChunks;
  file_links: FileLinks;
  file_usage: FileUsage;
  files: Files;
  history: History;
  idempotency_keys: IdempotencyKeys;
  identities: Identities;
  inboxes: Inboxes;
  invitations: Invitations;
  mail_counts: MailCounts;
  mailed_tokens: MailedTokens;
  mails: Mails;
  memberships: Memberships;
  notification_cursors: NotificationCursors;
  notification_deliveries: NotificationDeliveries;
  notifications: Notifications;
  old_webhook_secrets: OldWebhookSecrets;
  operation_usage: OperationUsage;
  password_attempts: PasswordAttempts;
  project_members: ProjectMembers;
  projects: Projects;
  push_subscriptions: PushSubscriptions;
  replaced_tokens: ReplacedTokens;
  restricted_projects: RestrictedProjects;
  scheduled_reminders: ScheduledReminders;
  search_progress: SearchProgress;
  sections: Sections;
  sight_changes: SightChanges;
  tag_counts: TagCounts;
  tags: Tags;
  task_activity: TaskActivity;
  task_blockers: TaskBlockers;
  task_counts: TaskCounts;
  task_search: TaskSearch;
  task_tags: TaskTags;
  task_values: TaskValues;
  task_watchers: TaskWatchers;
  tasks: Tasks;
  text_rules: TextRules;
  trash: Trash;
  trashed_comments: TrashedComments;
  trashed_tasks: TrashedTasks;
  unread_counts: UnreadCounts;
  unsubscribe_tokens: UnsubscribeTokens;
  used_id_tokens: UsedIdTokens;
  users: Users;
  vapid_keys: VapidKeys;
  views: Views;
  webhook_deliveries: WebhookDeliveries;
  webhooks: Webhooks;
  workspaces: Workspaces;
}
