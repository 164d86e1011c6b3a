-- Written by `make generate`. Do not edit.

-- Types

CREATE TYPE audience AS ENUM ('owner', 'others', 'both', 'everyone');

CREATE TYPE credential_scope AS ENUM ('session', 'read', 'write', 'metrics');

CREATE TYPE field_type AS ENUM ('text', 'number', 'date', 'boolean', 'select');

CREATE TYPE member_role AS ENUM ('viewer', 'member', 'admin');

CREATE TYPE project_role AS ENUM ('viewer', 'commenter', 'editor', 'manager');

CREATE TYPE task_facet AS ENUM ('owner', 'project', 'section', 'assignee', 'tag');

CREATE TYPE task_priority AS ENUM ('none', 'low', 'medium', 'high', 'urgent');

CREATE TYPE token_purpose AS ENUM ('reset', 'email');

-- Tables

CREATE TABLE access_revision (
  is_only_row boolean NOT NULL DEFAULT true,
  revision uuid NOT NULL DEFAULT gen_random_uuid(),
  CONSTRAINT access_revision_pkey PRIMARY KEY (is_only_row),
  CONSTRAINT access_revision_is_only_row_check CHECK (is_only_row)
);

CREATE TABLE attachments (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  task_id uuid NOT NULL,
  comment_id uuid,
  file_id uuid NOT NULL,
  uploader_id uuid,
  name text NOT NULL,
  content_type text NOT NULL,
  size bigint NOT NULL,
  sha256 text NOT NULL,
  in_trash boolean NOT NULL DEFAULT false,
  version integer NOT NULL DEFAULT 1,
  revision bigint NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT attachments_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT attachments_workspace_id_file_id_fkey FOREIGN KEY (workspace_id, file_id) REFERENCES files(workspace_id, id),
  CONSTRAINT attachments_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT attachments_workspace_id_uploader_id_fkey FOREIGN KEY (workspace_id, uploader_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (uploader_id),
  CONSTRAINT attachments_name_check CHECK (char_length(name) >= 1 AND char_length(name) <= 255),
  CONSTRAINT attachments_size_check CHECK (size >= 0)
);
ALTER TABLE attachments ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE attachments ALTER task_id SET (n_distinct=-1);
CREATE UNIQUE INDEX attachments_by_file ON attachments (workspace_id, file_id) WHERE file_id IS NOT NULL;
CREATE INDEX attachments_by_revision ON attachments (workspace_id, revision, id) WHERE revision IS NOT NULL;
CREATE INDEX attachments_by_task ON attachments (task_id, workspace_id, created_at, id) WHERE task_id IS NOT NULL;
CREATE INDEX attachments_by_uploader ON attachments (workspace_id, uploader_id) WHERE uploader_id IS NOT NULL;
CREATE TRIGGER hold_file AFTER INSERT ON attachments FOR EACH ROW EXECUTE FUNCTION hold_file();
CREATE TRIGGER release_files AFTER DELETE ON attachments REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION release_files();
CREATE TRIGGER stamp BEFORE UPDATE ON attachments FOR EACH ROW EXECUTE FUNCTION stamp_attachment();

CREATE TABLE audit_bodies (
  entry_id uuid NOT NULL,
  actor_id uuid NOT NULL,
  request_body text STORAGE EXTERNAL,
  response_body text STORAGE EXTERNAL,
  truncated boolean NOT NULL,
  CONSTRAINT audit_bodies_pkey PRIMARY KEY (entry_id),
  CONSTRAINT audit_bodies_actor_id_fkey FOREIGN KEY (actor_id) REFERENCES users(id) ON DELETE CASCADE,
  CONSTRAINT audit_bodies_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES audit_entries(id) ON DELETE CASCADE
);
CREATE INDEX audit_bodies_by_actor ON audit_bodies (actor_id);

CREATE TABLE audit_entries (
  id uuid NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  actor_id uuid,
  workspace_id uuid,
  resource_id uuid,
  duration_ms real NOT NULL,
  status smallint NOT NULL,
  action text NOT NULL,
  operation_id text NOT NULL,
  method text NOT NULL,
  path text NOT NULL,
  request_id text NOT NULL,
  CONSTRAINT audit_entries_pkey PRIMARY KEY (id)
);
CREATE INDEX audit_entries_by_actor ON audit_entries (actor_id, created_at, id);
CREATE INDEX audit_entries_by_time ON audit_entries (created_at, id);
CREATE INDEX audit_entries_by_workspace ON audit_entries (workspace_id, created_at, id);

CREATE TABLE calendars (
  workspace_id uuid NOT NULL,
  view_id uuid NOT NULL,
  user_id uuid NOT NULL,
  secret_hash text COLLATE "C" NOT NULL,
  CONSTRAINT calendars_pkey PRIMARY KEY (workspace_id, view_id, user_id),
  CONSTRAINT calendars_workspace_id_user_id_fkey FOREIGN KEY (workspace_id, user_id) REFERENCES memberships(workspace_id, user_id) ON DELETE CASCADE,
  CONSTRAINT calendars_workspace_id_view_id_fkey FOREIGN KEY (workspace_id, view_id) REFERENCES views(workspace_id, id) ON DELETE CASCADE
);
CREATE UNIQUE INDEX calendars_by_secret ON calendars (secret_hash);
CREATE INDEX calendars_by_user ON calendars (user_id, workspace_id);

CREATE TABLE comment_search (
  workspace_id uuid NOT NULL,
  comment_id uuid NOT NULL,
  task_id uuid NOT NULL,
  search_text text COLLATE "C" NOT NULL,
  CONSTRAINT comment_search_pkey PRIMARY KEY (workspace_id, comment_id),
  CONSTRAINT comment_search_workspace_id_comment_id_fkey FOREIGN KEY (workspace_id, comment_id) REFERENCES comments(workspace_id, id) ON DELETE CASCADE
);
ALTER TABLE comment_search ALTER workspace_id SET (n_distinct=-0.0001);
CREATE INDEX comment_search_by_keys ON comment_search USING gin (search_keys(workspace_id, search_text)) WITH (gin_pending_list_limit='1024');

CREATE TABLE comments (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  task_id uuid NOT NULL,
  author_id uuid,
  body text NOT NULL,
  revision bigint NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  updated_at timestamp(3) with time zone NOT NULL,
  version integer NOT NULL DEFAULT 1,
  CONSTRAINT comments_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT comments_workspace_id_author_id_fkey FOREIGN KEY (workspace_id, author_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (author_id),
  CONSTRAINT comments_workspace_id_task_id_fkey FOREIGN KEY (workspace_id, task_id) REFERENCES tasks(workspace_id, id) ON DELETE CASCADE,
  CONSTRAINT comments_body_check CHECK (char_length(body) >= 1 AND char_length(body) <= 20000)
);
ALTER TABLE comments ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE comments ALTER task_id SET (n_distinct=-1);
ALTER TABLE comments ALTER author_id SET (n_distinct=-1);
CREATE INDEX comments_by_author ON comments (workspace_id, author_id) WHERE author_id IS NOT NULL;
CREATE INDEX comments_by_revision ON comments (workspace_id, revision, id);
CREATE INDEX comments_by_task ON comments (workspace_id, task_id, created_at, id);
CREATE TRIGGER raise_version BEFORE UPDATE ON comments FOR EACH ROW WHEN (old.revision <> new.revision OR old.updated_at <> new.updated_at) EXECUTE FUNCTION raise_version();
CREATE TRIGGER record_deletions AFTER DELETE ON comments REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION record_comment_deletions();

CREATE TABLE credentials (
  id uuid NOT NULL,
  user_id uuid NOT NULL,
  secret_hash text COLLATE "C" NOT NULL,
  scope credential_scope NOT NULL,
  name text,
  workspace_id uuid,
  expires_at timestamp(3) with time zone,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  user_agent text,
  project_ids uuid[],
  CONSTRAINT credentials_pkey PRIMARY KEY (id),
  CONSTRAINT credentials_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE,
  CONSTRAINT credentials_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT credentials_check CHECK ((name IS NULL) = (scope = 'session'::credential_scope)),
  CONSTRAINT credentials_projects_need_workspace CHECK (project_ids IS NULL OR workspace_id IS NOT NULL),
  CONSTRAINT credentials_user_agent_check CHECK (char_length(user_agent) <= 300)
);
CREATE INDEX credentials_by_expiry ON credentials (expires_at) WHERE expires_at IS NOT NULL;
CREATE UNIQUE INDEX credentials_by_secret ON credentials (secret_hash);
CREATE INDEX credentials_by_user ON credentials (user_id, id);
CREATE INDEX credentials_by_workspace ON credentials (workspace_id) WHERE workspace_id IS NOT NULL;
CREATE CONSTRAINT TRIGGER advance_access_revision AFTER DELETE OR UPDATE OF secret_hash ON credentials DEFERRABLE INITIALLY DEFERRED FOR EACH ROW WHEN (old.expires_at IS NULL OR old.expires_at > now()) EXECUTE FUNCTION advance_access_revision();

CREATE TABLE custom_fields (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  key text COLLATE "C" NOT NULL,
  name text NOT NULL,
  type field_type NOT NULL,
  options jsonb NOT NULL,
  version integer NOT NULL DEFAULT 1,
  revision bigint NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  updated_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT custom_fields_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT custom_fields_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT custom_fields_name_check CHECK (char_length(name) >= 1 AND char_length(name) <= 200),
  CONSTRAINT custom_fields_options_check CHECK (jsonb_typeof(options) = 'array'::text)
);
CREATE UNIQUE INDEX custom_fields_by_key ON custom_fields (workspace_id, key);
CREATE INDEX custom_fields_by_revision ON custom_fields (workspace_id, revision, id);
CREATE TRIGGER raise_version BEFORE UPDATE ON custom_fields FOR EACH ROW WHEN (old.revision <> new.revision OR old.updated_at <> new.updated_at) EXECUTE FUNCTION raise_version();
CREATE TRIGGER record_deletion AFTER DELETE ON custom_fields FOR EACH ROW EXECUTE FUNCTION record_field_deletion();

CREATE TABLE deletions (
  workspace_id uuid NOT NULL,
  revision bigint NOT NULL,
  id uuid NOT NULL,
  type text NOT NULL,
  deleted_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  project_id uuid,
  moved_to uuid,
  owner_id uuid,
  audience audience,
  CONSTRAINT deletions_pkey PRIMARY KEY (workspace_id, revision, id),
  CONSTRAINT deletions_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE
);
CREATE INDEX deletions_by_age ON deletions (deleted_at);
CREATE INDEX deletions_by_id ON deletions (workspace_id, id);

CREATE TABLE file_chunks (
  workspace_id uuid NOT NULL,
  file_id uuid NOT NULL,
  start bigint NOT NULL,
  bytes bytea STORAGE EXTERNAL NOT NULL,
  CONSTRAINT file_chunks_pkey PRIMARY KEY (workspace_id, file_id, start),
  CONSTRAINT file_chunks_workspace_id_file_id_fkey FOREIGN KEY (workspace_id, file_id) REFERENCES files(workspace_id, id) ON DELETE CASCADE
);

CREATE TABLE file_links (
  secret_hash text COLLATE "C" NOT NULL,
  credential_id uuid NOT NULL,
  workspace_id uuid NOT NULL,
  attachment_id uuid NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT file_links_pkey PRIMARY KEY (secret_hash)
);
CREATE INDEX file_links_by_expiry ON file_links (expires_at);

CREATE TABLE file_usage (
  workspace_id uuid NOT NULL,
  bytes bigint NOT NULL,
  CONSTRAINT file_usage_pkey PRIMARY KEY (workspace_id),
  CONSTRAINT file_usage_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE
);

CREATE TABLE files (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  in_bucket boolean NOT NULL,
  is_being_written boolean NOT NULL DEFAULT false,
  erase_at timestamp with time zone,
  erasing_since timestamp with time zone,
  CONSTRAINT files_pkey PRIMARY KEY (workspace_id, id)
);
CREATE INDEX files_to_erase ON files (erase_at) WHERE erase_at IS NOT NULL;

CREATE TABLE history (
  workspace_id uuid NOT NULL,
  revision bigint NOT NULL,
  id uuid NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  task_id uuid,
  comment_id uuid,
  actor_id uuid,
  action text NOT NULL,
  before jsonb NOT NULL,
  after jsonb NOT NULL,
  project_id uuid,
  api_key_name text,
  attachment_id uuid,
  member_id uuid,
  mentions_before text[],
  CONSTRAINT history_pkey PRIMARY KEY (workspace_id, revision, id),
  CONSTRAINT history_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE
);
ALTER TABLE history ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE history ALTER task_id SET (n_distinct=-1);
CREATE INDEX fired_reminders_by_id ON history (workspace_id, id) WHERE action = 'task.reminder'::text;
CREATE INDEX fired_reminders_by_revision ON history (workspace_id, revision, id) WHERE action = 'task.reminder'::text;
CREATE INDEX history_by_age ON history (created_at);
CREATE INDEX history_by_task ON history (workspace_id, task_id, revision, id);

CREATE TABLE idempotency_keys (
  workspace_id uuid NOT NULL,
  user_id uuid NOT NULL,
  key text COLLATE "C" NOT NULL,
  fingerprint text NOT NULL,
  result json NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT idempotency_keys_pkey PRIMARY KEY (workspace_id, user_id, key),
  CONSTRAINT idempotency_keys_workspace_id_user_id_fkey FOREIGN KEY (workspace_id, user_id) REFERENCES memberships(workspace_id, user_id) ON DELETE CASCADE
);
CREATE INDEX idempotency_keys_by_expiry ON idempotency_keys (expires_at);

CREATE TABLE identities (
  issuer text COLLATE "C" NOT NULL,
  subject text COLLATE "C" NOT NULL,
  id uuid NOT NULL,
  user_id uuid NOT NULL,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  CONSTRAINT identities_pkey PRIMARY KEY (issuer, subject),
  CONSTRAINT identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE
);
CREATE UNIQUE INDEX identities_by_user ON identities (user_id, id);

CREATE TABLE inboxes (
  user_id uuid NOT NULL,
  last_position bigint NOT NULL DEFAULT 0,
  mail text[],
  push text[],
  CONSTRAINT inboxes_pkey PRIMARY KEY (user_id),
  CONSTRAINT inboxes_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE
) WITH (fillfactor=50);

CREATE TABLE invitations (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  secret_hash text COLLATE "C" NOT NULL,
  email text NOT NULL,
  role member_role NOT NULL,
  invited_by_id uuid NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  guest boolean NOT NULL DEFAULT false,
  project_id uuid,
  project_role project_role,
  CONSTRAINT invitations_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT invitations_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT invitations_workspace_id_invited_by_id_fkey FOREIGN KEY (workspace_id, invited_by_id) REFERENCES memberships(workspace_id, user_id) ON DELETE CASCADE,
  CONSTRAINT invitations_workspace_id_project_id_fkey FOREIGN KEY (workspace_id, project_id) REFERENCES projects(workspace_id, id) ON DELETE CASCADE,
  CONSTRAINT invitations_email_check CHECK (char_length(email) <= 254),
  CONSTRAINT invitations_guests_are_viewers CHECK (NOT guest OR role = 'viewer'::member_role),
  CONSTRAINT invitations_project_has_role CHECK ((project_id IS NULL) = (project_role IS NULL))
);
CREATE INDEX invitations_by_project ON invitations (workspace_id, project_id) WHERE project_id IS NOT NULL;
CREATE UNIQUE INDEX invitations_by_secret ON invitations (secret_hash);
CREATE INDEX invitations_by_sender ON invitations (invited_by_id, workspace_id);
CREATE TRIGGER replace_invitation BEFORE INSERT ON invitations FOR EACH ROW EXECUTE FUNCTION replace_invitation();

CREATE TABLE kysely_migration (
  name character varying(255) NOT NULL,
  "timestamp" character varying(255) NOT NULL,
  CONSTRAINT kysely_migration_pkey PRIMARY KEY (name)
);

CREATE TABLE mail_counts (
  subject bytea NOT NULL,
  mails integer NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT mail_counts_pkey PRIMARY KEY (subject)
);

CREATE TABLE mailed_tokens (
  secret_hash text COLLATE "C" NOT NULL,
  user_id uuid NOT NULL,
  purpose token_purpose NOT NULL,
  email text NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT mailed_tokens_pkey PRIMARY KEY (secret_hash),
  CONSTRAINT mailed_tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE
);
CREATE INDEX mailed_tokens_by_user ON mailed_tokens (user_id);

CREATE TABLE mails (
  id uuid NOT NULL,
  user_id uuid NOT NULL,
  workspace_id uuid,
  invitation_id uuid,
  recipient text NOT NULL,
  subject text NOT NULL,
  body text NOT NULL,
  attempts integer NOT NULL DEFAULT 0,
  next_attempt_at timestamp with time zone NOT NULL DEFAULT now(),
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT mails_pkey PRIMARY KEY (id),
  CONSTRAINT mails_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE,
  CONSTRAINT mails_workspace_id_invitation_id_fkey FOREIGN KEY (workspace_id, invitation_id) REFERENCES invitations(workspace_id, id) MATCH FULL ON DELETE CASCADE
);
CREATE INDEX mails_by_invitation ON mails (workspace_id, invitation_id) WHERE invitation_id IS NOT NULL;
CREATE INDEX mails_by_next_attempt ON mails (next_attempt_at);
CREATE INDEX mails_by_user ON mails (user_id);

CREATE TABLE memberships (
  workspace_id uuid NOT NULL,
  user_id uuid NOT NULL,
  role member_role,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  invited_as text,
  guest boolean NOT NULL DEFAULT false,
  revision bigint NOT NULL DEFAULT 0,
  CONSTRAINT members_pkey PRIMARY KEY (workspace_id, user_id),
  CONSTRAINT members_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE,
  CONSTRAINT members_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT memberships_guests_are_viewers CHECK (NOT guest OR role = 'viewer'::member_role)
);
CREATE INDEX members_by_revision ON memberships (workspace_id, revision, user_id);
CREATE INDEX members_by_user ON memberships (user_id, workspace_id);
CREATE CONSTRAINT TRIGGER advance_access_revision AFTER DELETE OR UPDATE OF role ON memberships DEFERRABLE INITIALLY DEFERRED FOR EACH ROW WHEN (old.role IS NOT NULL) EXECUTE FUNCTION advance_access_revision();
CREATE TRIGGER end_calendars AFTER UPDATE OF role, guest ON memberships FOR EACH ROW WHEN (new.role IS NULL OR new.guest) EXECUTE FUNCTION end_calendars_of_member();
CREATE TRIGGER end_grants AFTER UPDATE OF role ON memberships FOR EACH ROW WHEN (new.role IS DISTINCT FROM 'admin'::member_role) EXECUTE FUNCTION end_grants_of_member();
CREATE TRIGGER end_project_roles AFTER UPDATE OF role ON memberships FOR EACH ROW WHEN (new.role IS NULL OR new.role = 'viewer'::member_role AND old.role > 'viewer'::member_role AND NOT new.guest) EXECUTE FUNCTION end_project_roles();
CREATE TRIGGER release_views BEFORE DELETE ON memberships FOR EACH ROW EXECUTE FUNCTION release_views();
CREATE TRIGGER stamp_member BEFORE INSERT OR UPDATE OF role, guest ON memberships FOR EACH ROW EXECUTE FUNCTION stamp_member();

CREATE TABLE notification_cursors (
  workspace_id uuid NOT NULL,
  sent_revision bigint NOT NULL DEFAULT 0,
  sent_id uuid NOT NULL DEFAULT 'ffffffff-ffff-ffff-ffff-ffffffffffff'::uuid,
  CONSTRAINT notification_cursors_pkey PRIMARY KEY (workspace_id),
  CONSTRAINT notification_cursors_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE
) WITH (fillfactor=50);

CREATE TABLE notification_deliveries (
  id uuid NOT NULL,
  user_id uuid NOT NULL,
  channel text NOT NULL,
  target_id uuid,
  task_id uuid,
  notification_ids uuid[] NOT NULL,
  attempts integer NOT NULL DEFAULT 0,
  next_attempt_at timestamp with time zone NOT NULL,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT notification_deliveries_pkey PRIMARY KEY (id),
  CONSTRAINT notification_deliveries_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE
);
CREATE INDEX notification_deliveries_begun ON notification_deliveries (target_id) WHERE attempts > 0;
CREATE INDEX notification_deliveries_by_next_attempt ON notification_deliveries (channel, next_attempt_at);
CREATE INDEX notification_deliveries_by_user ON notification_deliveries (user_id);
CREATE UNIQUE INDEX notification_deliveries_open ON notification_deliveries (target_id) WHERE attempts = 0;

CREATE TABLE notifications (
  user_id uuid NOT NULL,
  id uuid NOT NULL,
  "position" bigint NOT NULL,
  workspace_id uuid NOT NULL,
  type text NOT NULL,
  task_id uuid,
  comment_id uuid,
  actor_id uuid,
  count integer NOT NULL,
  project_ids uuid[],
  is_read boolean NOT NULL DEFAULT false,
  snoozed_until timestamp(3) with time zone,
  is_counted boolean NOT NULL GENERATED ALWAYS AS (NOT is_read AND snoozed_until IS NULL AND project_ids IS NOT NULL) STORED,
  created_at timestamp(3) with time zone NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT notifications_pkey PRIMARY KEY (id),
  CONSTRAINT notifications_workspace_id_actor_id_fkey FOREIGN KEY (workspace_id, actor_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (actor_id),
  CONSTRAINT notifications_workspace_id_user_id_fkey FOREIGN KEY (workspace_id, user_id) REFERENCES memberships(workspace_id, user_id) ON DELETE CASCADE
);
ALTER TABLE notifications ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE notifications ALTER task_id SET (n_distinct=-1);
CREATE INDEX notifications_by_actor ON notifications (workspace_id, actor_id) WHERE actor_id IS NOT NULL;
CREATE INDEX notifications_by_expiry ON notifications (expires_at);
CREATE INDEX notifications_by_position ON notifications (user_id, "position");
CREATE INDEX notifications_by_task ON notifications (workspace_id, task_id) WHERE task_id IS NOT NULL;
CREATE INDEX notifications_snoozed ON notifications (snoozed_until) WHERE snoozed_until IS NOT NULL;
CREATE INDEX notifications_unread ON notifications (user_id, "position") WHERE NOT is_read;
CREATE TRIGGER count_unread_on_delete AFTER DELETE ON notifications REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION count_unread_on_delete();
CREATE TRIGGER count_unread_on_insert AFTER INSERT ON notifications REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION count_unread_on_insert();
CREATE TRIGGER count_unread_on_update AFTER UPDATE ON notifications REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION count_unread_on_update();

CREATE TABLE old_webhook_secrets (
  workspace_id uuid NOT NULL,
  webhook_id uuid NOT NULL,
  id uuid NOT NULL,
  secret text NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT old_webhook_secrets_pkey PRIMARY KEY (workspace_id, webhook_id, id),
  CONSTRAINT old_webhook_secrets_workspace_id_webhook_id_fkey FOREIGN KEY (workspace_id, webhook_id) REFERENCES webhooks(workspace_id, id) ON DELETE CASCADE
);

CREATE TABLE operation_usage (
  operation_id text COLLATE "C" NOT NULL,
  user_id uuid,
  calls bigint NOT NULL,
  last_called_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT operation_usage_by_caller UNIQUE NULLS NOT DISTINCT (user_id, operation_id),
  CONSTRAINT operation_usage_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE
) WITH (fillfactor=70);

CREATE TABLE password_attempts (
  subject text COLLATE "C" NOT NULL,
  attempts integer NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT password_attempts_pkey PRIMARY KEY (subject)
);

CREATE TABLE project_members (
  workspace_id uuid NOT NULL,
  user_id uuid NOT NULL,
  project_id uuid NOT NULL,
  role project_role NOT NULL,
  is_granted boolean NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT project_members_pkey PRIMARY KEY (workspace_id, user_id, project_id),
  CONSTRAINT project_members_workspace_id_user_id_fkey FOREIGN KEY (workspace_id, user_id) REFERENCES memberships(workspace_id, user_id) ON DELETE CASCADE
);
CREATE INDEX project_members_by_project ON project_members (workspace_id, project_id, user_id);

CREATE TABLE projects (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  name text NOT NULL,
  description text,
  archived boolean NOT NULL DEFAULT false,
  revision bigint NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  updated_at timestamp(3) with time zone NOT NULL,
  version integer NOT NULL DEFAULT 1,
  color text,
  "position" text COLLATE "C" NOT NULL,
  private boolean NOT NULL DEFAULT false,
  metadata jsonb NOT NULL DEFAULT '{}'::jsonb,
  CONSTRAINT projects_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT projects_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT projects_description_check CHECK (char_length(description) <= 20000),
  CONSTRAINT projects_name_check CHECK (char_length(name) >= 1 AND char_length(name) <= 200)
);
ALTER TABLE projects ALTER workspace_id SET (n_distinct=-0.0001);
CREATE INDEX projects_by_created ON projects (workspace_id, created_at, id);
CREATE INDEX projects_by_position ON projects (workspace_id, "position", id);
CREATE INDEX projects_by_revision ON projects (workspace_id, revision, id);
CREATE TRIGGER note_privacy AFTER UPDATE OF private ON projects FOR EACH ROW WHEN (old.private <> new.private) EXECUTE FUNCTION note_privacy();
CREATE TRIGGER note_private AFTER INSERT ON projects FOR EACH ROW WHEN (new.private) EXECUTE FUNCTION note_privacy();
CREATE TRIGGER position_last BEFORE INSERT ON projects FOR EACH ROW WHEN (new."position" IS NULL) EXECUTE FUNCTION position_last();
CREATE TRIGGER raise_version BEFORE UPDATE ON projects FOR EACH ROW WHEN (old.revision <> new.revision OR old.updated_at <> new.updated_at) EXECUTE FUNCTION raise_version();
CREATE TRIGGER record_deletions AFTER DELETE ON projects REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION record_project_deletions();

CREATE TABLE push_subscriptions (
  id uuid NOT NULL,
  user_id uuid NOT NULL,
  credential_id uuid NOT NULL,
  endpoint text NOT NULL,
  p256dh text NOT NULL,
  auth text NOT NULL,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  CONSTRAINT push_subscriptions_pkey PRIMARY KEY (id),
  CONSTRAINT push_subscriptions_credential_id_fkey FOREIGN KEY (credential_id) REFERENCES credentials(id) ON DELETE CASCADE
);
CREATE INDEX push_subscriptions_by_credential ON push_subscriptions (credential_id);
CREATE INDEX push_subscriptions_by_user ON push_subscriptions (user_id, id);

CREATE TABLE replaced_tokens (
  secret_hash text COLLATE "C" NOT NULL,
  credential_id uuid NOT NULL,
  replaced_at timestamp with time zone NOT NULL DEFAULT clock_timestamp(),
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT replaced_tokens_pkey PRIMARY KEY (secret_hash),
  CONSTRAINT replaced_tokens_credential_id_fkey FOREIGN KEY (credential_id) REFERENCES credentials(id) ON DELETE CASCADE
);
CREATE INDEX replaced_tokens_by_credential ON replaced_tokens (credential_id);

CREATE TABLE restricted_projects (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  private boolean NOT NULL,
  task_count integer NOT NULL DEFAULT 0,
  completed_count integer NOT NULL DEFAULT 0,
  CONSTRAINT restricted_projects_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT restricted_projects_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE
);
CREATE TRIGGER count_apart AFTER INSERT ON restricted_projects FOR EACH ROW EXECUTE FUNCTION count_project_apart();

CREATE TABLE scheduled_reminders (
  workspace_id uuid NOT NULL,
  task_id uuid NOT NULL,
  fire_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT scheduled_reminders_pkey PRIMARY KEY (workspace_id, task_id, fire_at),
  CONSTRAINT scheduled_reminders_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE
);
CREATE INDEX scheduled_reminders_by_time ON scheduled_reminders (fire_at);

CREATE TABLE search_progress (
  workspace_id uuid NOT NULL,
  revision bigint NOT NULL DEFAULT 0,
  next_task_id uuid NOT NULL DEFAULT '00000000-0000-0000-0000-000000000000'::uuid,
  comment_revision bigint NOT NULL DEFAULT 0,
  next_comment_id uuid NOT NULL DEFAULT '00000000-0000-0000-0000-000000000000'::uuid,
  CONSTRAINT search_progress_pkey PRIMARY KEY (workspace_id),
  CONSTRAINT search_progress_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE
);

CREATE TABLE sections (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  project_id uuid NOT NULL,
  name text NOT NULL,
  "position" text COLLATE "C" NOT NULL,
  version integer NOT NULL DEFAULT 1,
  revision bigint NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  updated_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT sections_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT sections_workspace_id_project_id_id_key UNIQUE (workspace_id, project_id, id),
  CONSTRAINT sections_workspace_id_project_id_fkey FOREIGN KEY (workspace_id, project_id) REFERENCES projects(workspace_id, id) ON DELETE CASCADE,
  CONSTRAINT sections_name_check CHECK (char_length(name) >= 1 AND char_length(name) <= 200)
);
ALTER TABLE sections ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE sections ALTER project_id SET (n_distinct=10);
CREATE INDEX sections_by_position ON sections (workspace_id, "position", id);
CREATE INDEX sections_by_revision ON sections (workspace_id, revision, id);
CREATE TRIGGER raise_version BEFORE UPDATE ON sections FOR EACH ROW WHEN (old.revision <> new.revision OR old.updated_at <> new.updated_at) EXECUTE FUNCTION raise_version();
CREATE TRIGGER record_deletions AFTER DELETE ON sections REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION record_section_deletions();

CREATE TABLE sight_changes (
  workspace_id uuid NOT NULL,
  user_id uuid NOT NULL,
  project_id uuid NOT NULL,
  revision bigint NOT NULL,
  CONSTRAINT sight_changes_pkey PRIMARY KEY (workspace_id, user_id, project_id),
  CONSTRAINT sight_changes_workspace_id_user_id_fkey FOREIGN KEY (workspace_id, user_id) REFERENCES memberships(workspace_id, user_id) ON DELETE CASCADE
);
CREATE INDEX sight_changes_by_revision ON sight_changes (workspace_id, revision);

CREATE TABLE tag_counts (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  project_id uuid NOT NULL,
  revision bigint NOT NULL,
  task_count integer NOT NULL DEFAULT 0,
  CONSTRAINT tag_counts_pkey PRIMARY KEY (workspace_id, id, project_id),
  CONSTRAINT tag_counts_workspace_id_id_fkey FOREIGN KEY (workspace_id, id) REFERENCES tags(workspace_id, id) ON DELETE CASCADE
);
CREATE INDEX tag_counts_by_revision ON tag_counts (workspace_id, revision);

CREATE TABLE tags (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  color text,
  task_count integer NOT NULL DEFAULT 0,
  revision bigint NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  updated_at timestamp(3) with time zone NOT NULL,
  version integer NOT NULL DEFAULT 1,
  folded_name text COLLATE "C" NOT NULL DEFAULT ''::text,
  CONSTRAINT tags_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT tags_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT tags_name_check CHECK (char_length(name) >= 1 AND char_length(name) <= 60),
  CONSTRAINT tags_task_count_check CHECK (task_count >= 0)
);
ALTER TABLE tags ALTER workspace_id SET (n_distinct=-0.0001);
CREATE UNIQUE INDEX tags_by_folded_name ON tags (workspace_id, folded_name);
CREATE UNIQUE INDEX tags_by_name ON tags (workspace_id, name);
CREATE INDEX tags_by_revision ON tags (workspace_id, revision, id);
CREATE TRIGGER fold_name BEFORE INSERT OR UPDATE OF name ON tags FOR EACH ROW EXECUTE FUNCTION fold_tag_name();
CREATE TRIGGER note_edit AFTER INSERT OR UPDATE OF name, color ON tags FOR EACH ROW EXECUTE FUNCTION note_tag_edit();
CREATE TRIGGER raise_version BEFORE UPDATE ON tags FOR EACH ROW WHEN (old.revision <> new.revision OR old.updated_at <> new.updated_at) EXECUTE FUNCTION raise_version();
CREATE TRIGGER record_deletions AFTER DELETE ON tags REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION record_deletions('tag');

CREATE TABLE task_activity (
  workspace_id uuid NOT NULL,
  quarter_hour timestamp(3) with time zone NOT NULL,
  created integer NOT NULL,
  completed integer NOT NULL,
  project_id uuid NOT NULL DEFAULT '00000000-0000-0000-0000-000000000000'::uuid,
  CONSTRAINT task_activity_pkey PRIMARY KEY (workspace_id, quarter_hour, project_id),
  CONSTRAINT task_activity_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE
);

CREATE TABLE task_blockers (
  workspace_id uuid NOT NULL,
  task_id uuid NOT NULL,
  blocker_id uuid NOT NULL,
  is_open boolean NOT NULL,
  CONSTRAINT task_blockers_pkey PRIMARY KEY (task_id, workspace_id, blocker_id)
);
ALTER TABLE task_blockers ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE task_blockers ALTER blocker_id SET (n_distinct=-1);
CREATE INDEX task_blockers_by_blocker ON task_blockers (workspace_id, blocker_id, task_id) WHERE blocker_id IS NOT NULL;
CREATE INDEX task_blockers_open ON task_blockers (workspace_id, task_id) WHERE is_open;

CREATE TABLE task_counts (
  workspace_id uuid NOT NULL,
  facet task_facet NOT NULL,
  completed boolean NOT NULL,
  key text COLLATE "C" NOT NULL,
  priority task_priority NOT NULL,
  has_parent boolean NOT NULL,
  has_project boolean NOT NULL,
  has_section boolean NOT NULL,
  has_assignee boolean NOT NULL,
  has_due boolean NOT NULL,
  has_tags boolean NOT NULL,
  task_count integer NOT NULL,
  project_id uuid NOT NULL DEFAULT '00000000-0000-0000-0000-000000000000'::uuid,
  CONSTRAINT task_counts_pkey PRIMARY KEY (workspace_id, facet, completed, key, priority, has_parent, has_project, has_section, has_assignee, has_due, has_tags, project_id),
  CONSTRAINT task_counts_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT task_counts_task_count_check CHECK (task_count > 0)
) WITH (fillfactor=85);
ALTER TABLE task_counts ALTER workspace_id SET (n_distinct=10);

CREATE TABLE task_search (
  workspace_id uuid NOT NULL,
  task_id uuid NOT NULL,
  search_text text COLLATE "C" NOT NULL,
  CONSTRAINT task_search_pkey PRIMARY KEY (workspace_id, task_id),
  CONSTRAINT task_search_workspace_id_task_id_fkey FOREIGN KEY (workspace_id, task_id) REFERENCES tasks(workspace_id, id) ON DELETE CASCADE
);
ALTER TABLE task_search ALTER workspace_id SET (n_distinct=-0.0001);
CREATE INDEX task_search_by_keys ON task_search USING gin (search_keys(workspace_id, search_text)) WITH (gin_pending_list_limit='1024');

CREATE TABLE task_tags (
  workspace_id uuid NOT NULL,
  task_id uuid NOT NULL,
  tag_id uuid NOT NULL,
  task_created_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT task_tags_pkey PRIMARY KEY (workspace_id, task_id, tag_id),
  CONSTRAINT task_tags_workspace_id_tag_id_fkey FOREIGN KEY (workspace_id, tag_id) REFERENCES tags(workspace_id, id) ON DELETE CASCADE,
  CONSTRAINT task_tags_workspace_id_task_id_fkey FOREIGN KEY (workspace_id, task_id) REFERENCES tasks(workspace_id, id) ON DELETE CASCADE
);
ALTER TABLE task_tags ALTER workspace_id SET (n_distinct=-0.0001);
CREATE INDEX task_tags_by_tag ON task_tags (workspace_id, tag_id, task_created_at, task_id);
CREATE TRIGGER count_deleted AFTER DELETE ON task_tags REFERENCING OLD TABLE AS changed_rows FOR EACH STATEMENT EXECUTE FUNCTION count_links();
CREATE TRIGGER count_inserted AFTER INSERT ON task_tags REFERENCING NEW TABLE AS changed_rows FOR EACH STATEMENT EXECUTE FUNCTION count_links();

CREATE TABLE task_values (
  workspace_id uuid NOT NULL,
  task_id uuid NOT NULL,
  task_created_at timestamp(3) with time zone NOT NULL,
  number double precision NOT NULL,
  completed boolean NOT NULL,
  key text COLLATE "C" NOT NULL,
  label text COLLATE "und-x-icu" NOT NULL,
  CONSTRAINT task_values_pkey PRIMARY KEY (task_id, workspace_id, key)
);
ALTER TABLE task_values ALTER workspace_id SET (n_distinct=-0.0001);
CREATE INDEX task_values_by_value ON task_values (workspace_id, key, completed, number, label, task_created_at, task_id) WHERE key IS NOT NULL;

CREATE TABLE task_watchers (
  workspace_id uuid NOT NULL,
  task_id uuid NOT NULL,
  user_id uuid NOT NULL,
  is_watching boolean NOT NULL,
  revision bigint NOT NULL,
  CONSTRAINT task_watchers_pkey PRIMARY KEY (task_id, workspace_id, user_id),
  CONSTRAINT task_watchers_workspace_id_user_id_fkey FOREIGN KEY (workspace_id, user_id) REFERENCES memberships(workspace_id, user_id) ON DELETE CASCADE
);
ALTER TABLE task_watchers ALTER workspace_id SET (n_distinct=-0.0001);
CREATE INDEX task_watchers_by_user ON task_watchers (workspace_id, user_id, is_watching, task_id) WHERE user_id IS NOT NULL;

CREATE TABLE tasks (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  updated_at timestamp(3) with time zone NOT NULL,
  completed_at timestamp(3) with time zone,
  due_at timestamp(3) with time zone,
  due_ascending timestamp(3) with time zone NOT NULL GENERATED ALWAYS AS (COALESCE(due_at, (due_date::timestamp without time zone AT TIME ZONE 'UTC'::text), 'infinity'::timestamp with time zone)) STORED,
  due_descending timestamp(3) with time zone NOT NULL GENERATED ALWAYS AS (COALESCE(due_at, (due_date::timestamp without time zone AT TIME ZONE 'UTC'::text), '-infinity'::timestamp with time zone)) STORED,
  revision bigint NOT NULL,
  due_date date,
  version integer NOT NULL DEFAULT 1,
  priority task_priority NOT NULL DEFAULT 'none'::task_priority,
  completed boolean NOT NULL DEFAULT false,
  owner_id uuid,
  assignee_id uuid,
  project_id uuid,
  parent_id uuid,
  source_id uuid,
  title text COLLATE "und-x-icu" NOT NULL,
  description text,
  tags text[] NOT NULL DEFAULT '{}'::text[],
  metadata jsonb NOT NULL DEFAULT '{}'::jsonb,
  search_text text COLLATE "C" NOT NULL GENERATED ALWAYS AS ((fold_text(title) || 'X'::text) || COALESCE(fold_text(description), ''::text)) STORED,
  "position" text COLLATE "C" NOT NULL,
  section_id uuid,
  recurrence jsonb,
  reminders jsonb NOT NULL DEFAULT '[]'::jsonb,
  next_id uuid,
  is_untouched_copy boolean,
  loose_text text COLLATE "C",
  copy_id uuid,
  carried_from_id uuid,
  start_date date,
  estimate_minutes integer,
  blocked_by uuid[] NOT NULL DEFAULT '{}'::uuid[],
  fields jsonb NOT NULL DEFAULT '{}'::jsonb,
  CONSTRAINT tasks_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT tasks_workspace_id_assignee_id_fkey FOREIGN KEY (workspace_id, assignee_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (assignee_id),
  CONSTRAINT tasks_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT tasks_workspace_id_owner_id_fkey FOREIGN KEY (workspace_id, owner_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (owner_id),
  CONSTRAINT tasks_workspace_id_parent_id_fkey FOREIGN KEY (workspace_id, parent_id) REFERENCES tasks(workspace_id, id) ON DELETE CASCADE,
  CONSTRAINT tasks_workspace_id_project_id_fkey FOREIGN KEY (workspace_id, project_id) REFERENCES projects(workspace_id, id),
  CONSTRAINT tasks_workspace_id_project_id_section_id_fkey FOREIGN KEY (workspace_id, project_id, section_id) REFERENCES sections(workspace_id, project_id, id),
  CONSTRAINT tasks_check CHECK (parent_id <> id),
  CONSTRAINT tasks_completion_in_step CHECK (completed = (completed_at IS NOT NULL)),
  CONSTRAINT tasks_description_check CHECK (char_length(description) <= 20000),
  CONSTRAINT tasks_metadata_check CHECK (jsonb_typeof(metadata) = 'object'::text),
  CONSTRAINT tasks_one_kind_of_due CHECK (due_date IS NULL OR due_at IS NULL),
  CONSTRAINT tasks_recurrence_check CHECK (jsonb_typeof(recurrence) = 'object'::text),
  CONSTRAINT tasks_recurrence_needs_due CHECK (recurrence IS NULL OR due_date IS NOT NULL OR due_at IS NOT NULL),
  CONSTRAINT tasks_reminders_check CHECK (jsonb_array_length(reminders) <= 10),
  CONSTRAINT tasks_section_needs_project CHECK (section_id IS NULL OR project_id IS NOT NULL),
  CONSTRAINT tasks_tags_check CHECK (cardinality(tags) <= 50),
  CONSTRAINT tasks_title_check CHECK (char_length(title) >= 1 AND char_length(title) <= 500)
);
ALTER TABLE tasks ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE tasks ALTER owner_id SET (n_distinct=10);
ALTER TABLE tasks ALTER assignee_id SET (n_distinct=10);
ALTER TABLE tasks ALTER project_id SET (n_distinct=10);
ALTER TABLE tasks ALTER parent_id SET (n_distinct=-1);
ALTER TABLE tasks ALTER section_id SET (n_distinct=30);
CREATE INDEX tasks_by_assignee ON tasks (workspace_id, assignee_id, completed, created_at, id) WHERE assignee_id IS NOT NULL;
CREATE INDEX tasks_by_completion ON tasks (workspace_id, completed, COALESCE(completed_at, 'infinity'::timestamp with time zone), id);
CREATE INDEX tasks_by_created ON tasks (workspace_id, completed, created_at, id);
CREATE INDEX tasks_by_due_ascending ON tasks (workspace_id, completed, due_ascending, id) INCLUDE (created_at);
CREATE INDEX tasks_by_due_descending ON tasks (workspace_id, completed, due_descending, id);
CREATE INDEX tasks_by_estimate ON tasks (workspace_id, completed, COALESCE(estimate_minutes::double precision, 0::double precision), created_at, id) WHERE estimate_minutes IS NOT NULL;
CREATE INDEX tasks_by_metadata ON tasks USING gin (metadata_keys(workspace_id, metadata)) WITH (gin_pending_list_limit='256') WHERE metadata <> '{}'::jsonb;
CREATE INDEX tasks_by_owner ON tasks (workspace_id, owner_id, completed);
CREATE INDEX tasks_by_parent ON tasks (workspace_id, parent_id) WHERE parent_id IS NOT NULL;
CREATE INDEX tasks_by_position ON tasks (workspace_id, completed, "position", id);
CREATE INDEX tasks_by_priority ON tasks (workspace_id, completed, priority, created_at, id);
CREATE INDEX tasks_by_priority_and_due ON tasks (workspace_id, completed, priority DESC, due_ascending, id);
CREATE INDEX tasks_by_project ON tasks (workspace_id, project_id, completed, created_at, id) WHERE project_id IS NOT NULL;
CREATE INDEX tasks_by_revision ON tasks (workspace_id, revision, id);
CREATE INDEX tasks_by_section ON tasks (workspace_id, section_id, completed, "position", id) WHERE section_id IS NOT NULL;
CREATE UNIQUE INDEX tasks_by_source ON tasks (workspace_id, source_id) WHERE source_id IS NOT NULL;
CREATE INDEX tasks_by_start ON tasks (workspace_id, completed, COALESCE(start_date, 'infinity'::date), created_at, id) WHERE start_date IS NOT NULL;
CREATE INDEX tasks_by_title ON tasks (workspace_id, completed, title, id);
CREATE INDEX tasks_by_updated ON tasks (workspace_id, completed, updated_at, id);
CREATE INDEX tasks_created_overdue ON tasks (workspace_id, completed, created_at, id) INCLUDE (due_ascending) WHERE created_at > due_ascending;
CREATE INDEX tasks_due_at_a_time ON tasks (workspace_id, completed, due_ascending, id) WHERE due_at IS NOT NULL;
CREATE INDEX tasks_due_on_a_day ON tasks (workspace_id, completed, due_ascending, id) WHERE due_date IS NOT NULL;
CREATE INDEX tasks_pending_by_assignee ON tasks (workspace_id, assignee_id, due_ascending, id) WHERE NOT completed AND assignee_id IS NOT NULL;
CREATE INDEX tasks_pending_by_project ON tasks (workspace_id, project_id, priority DESC, due_ascending, id) WHERE NOT completed AND project_id IS NOT NULL;
CREATE INDEX tasks_pending_by_project_and_title ON tasks (workspace_id, project_id, title, id) WHERE NOT completed AND project_id IS NOT NULL;
CREATE INDEX tasks_with_recurrence ON tasks (workspace_id, completed) WHERE recurrence IS NOT NULL;
CREATE INDEX tasks_with_reminders ON tasks (workspace_id, completed) WHERE reminders <> '[]'::jsonb;
CREATE INDEX tasks_without_project ON tasks (workspace_id, completed) WHERE project_id IS NULL;
CREATE TRIGGER count_facets_on_delete AFTER DELETE ON tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION count_facets_on_delete();
CREATE TRIGGER count_facets_on_insert AFTER INSERT ON tasks REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION count_facets_on_insert();
CREATE TRIGGER count_facets_on_update AFTER UPDATE ON tasks REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION count_facets_on_update();
CREATE TRIGGER count_on_delete AFTER DELETE ON tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION count_tasks_on_delete();
CREATE TRIGGER count_on_insert AFTER INSERT ON tasks REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION count_tasks_on_insert();
CREATE TRIGGER count_on_update AFTER UPDATE ON tasks REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION count_tasks_on_update();
CREATE TRIGGER fold_inserted BEFORE INSERT ON tasks FOR EACH ROW WHEN ((concat(new.title, new.description) COLLATE "C") ~ '[^\x01-\x5f\x61-\x7f]'::text) EXECUTE FUNCTION fold_task_loosely();
CREATE TRIGGER fold_reworded BEFORE UPDATE OF title, description ON tasks FOR EACH ROW WHEN (old.title IS DISTINCT FROM new.title OR old.description IS DISTINCT FROM new.description OR old.revision = new.revision) EXECUTE FUNCTION fold_task_loosely();
CREATE TRIGGER follow_blocker_on_insert AFTER INSERT ON tasks FOR EACH ROW WHEN (new.version > 1) EXECUTE FUNCTION follow_blocker();
CREATE TRIGGER follow_blocker_on_update AFTER UPDATE ON tasks FOR EACH ROW WHEN (old.completed <> new.completed) EXECUTE FUNCTION follow_blocker();
CREATE TRIGGER forget_erased AFTER DELETE ON tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION forget_erased_tasks();
CREATE TRIGGER forget_watchers AFTER DELETE ON tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION forget_watchers();
CREATE TRIGGER index_values_on_delete AFTER DELETE ON tasks FOR EACH ROW WHEN (old.fields <> '{}'::jsonb) EXECUTE FUNCTION index_values();
CREATE TRIGGER index_values_on_insert AFTER INSERT ON tasks FOR EACH ROW WHEN (new.fields <> '{}'::jsonb) EXECUTE FUNCTION index_values();
CREATE TRIGGER index_values_on_update AFTER UPDATE ON tasks FOR EACH ROW WHEN (old.fields <> new.fields OR new.fields <> '{}'::jsonb AND (old.completed <> new.completed OR old.created_at <> new.created_at)) EXECUTE FUNCTION index_values();
CREATE TRIGGER link_blockers_on_delete AFTER DELETE ON tasks FOR EACH ROW WHEN (old.blocked_by <> '{}'::uuid[]) EXECUTE FUNCTION link_blockers();
CREATE TRIGGER link_blockers_on_insert AFTER INSERT ON tasks FOR EACH ROW WHEN (new.blocked_by <> '{}'::uuid[]) EXECUTE FUNCTION link_blockers();
CREATE TRIGGER link_blockers_on_update AFTER UPDATE ON tasks FOR EACH ROW WHEN (old.blocked_by <> new.blocked_by) EXECUTE FUNCTION link_blockers();
CREATE TRIGGER link_inserted AFTER INSERT ON tasks REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION link_inserted_tasks();
CREATE TRIGGER position_last BEFORE INSERT ON tasks FOR EACH ROW WHEN (new."position" IS NULL) EXECUTE FUNCTION position_last();
CREATE TRIGGER record_deletions AFTER DELETE ON tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION record_task_deletions();
CREATE TRIGGER record_move AFTER UPDATE OF project_id ON tasks FOR EACH ROW WHEN (old.project_id IS DISTINCT FROM new.project_id) EXECUTE FUNCTION record_move();
CREATE TRIGGER release_blocked AFTER DELETE ON tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION release_blocked();
CREATE TRIGGER relink_updated AFTER UPDATE ON tasks REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION relink_updated_tasks();
CREATE TRIGGER remove_attachments AFTER DELETE ON tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION remove_attachments();
CREATE TRIGGER restore_attachments AFTER INSERT ON tasks FOR EACH ROW WHEN (new.version > 1) EXECUTE FUNCTION restore_attachments();
CREATE TRIGGER schedule_on_delete AFTER DELETE ON tasks FOR EACH ROW WHEN (old.reminders <> '[]'::jsonb) EXECUTE FUNCTION schedule_reminders();
CREATE TRIGGER schedule_on_insert AFTER INSERT ON tasks FOR EACH ROW WHEN (new.reminders <> '[]'::jsonb AND NOT new.completed) EXECUTE FUNCTION schedule_reminders();
CREATE TRIGGER schedule_on_update AFTER UPDATE ON tasks FOR EACH ROW WHEN (new.reminders <> old.reminders OR new.reminders <> '[]'::jsonb AND (new.completed <> old.completed OR new.due_at IS DISTINCT FROM old.due_at)) EXECUTE FUNCTION schedule_reminders();

CREATE TABLE text_rules (
  is_only_row boolean NOT NULL DEFAULT true,
  collation_version text NOT NULL,
  postgres_major integer,
  CONSTRAINT text_rules_pkey PRIMARY KEY (is_only_row),
  CONSTRAINT text_rules_is_only_row_check CHECK (is_only_row)
);
CREATE TRIGGER reindex_values AFTER UPDATE ON text_rules FOR EACH ROW WHEN (old.* IS DISTINCT FROM new.*) EXECUTE FUNCTION reindex_values();
CREATE TRIGGER restart_comment_search AFTER UPDATE ON text_rules FOR EACH ROW WHEN (old.* IS DISTINCT FROM new.*) EXECUTE FUNCTION restart_comment_search();

CREATE TABLE trash (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  deleted_at timestamp(3) with time zone NOT NULL,
  deleted_by_id uuid,
  CONSTRAINT trash_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT trash_workspace_id_deleted_by_id_fkey FOREIGN KEY (workspace_id, deleted_by_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (deleted_by_id),
  CONSTRAINT trash_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE
);
ALTER TABLE trash ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE trash ALTER deleted_by_id SET (n_distinct=-1);
CREATE INDEX trash_by_age ON trash (deleted_at);
CREATE INDEX trash_by_deleter ON trash (workspace_id, deleted_by_id) WHERE deleted_by_id IS NOT NULL;
CREATE INDEX trash_by_deletion ON trash (workspace_id, deleted_at, id);

CREATE TABLE trashed_comments (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  task_id uuid NOT NULL,
  author_id uuid,
  body text NOT NULL,
  version integer NOT NULL,
  revision bigint NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  updated_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT trashed_comments_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT trashed_comments_workspace_id_author_id_fkey FOREIGN KEY (workspace_id, author_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (author_id),
  CONSTRAINT trashed_comments_workspace_id_task_id_fkey FOREIGN KEY (workspace_id, task_id) REFERENCES trashed_tasks(workspace_id, id) ON DELETE CASCADE
);
ALTER TABLE trashed_comments ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE trashed_comments ALTER task_id SET (n_distinct=-1);
ALTER TABLE trashed_comments ALTER author_id SET (n_distinct=-1);
CREATE INDEX trashed_comments_by_author ON trashed_comments (workspace_id, author_id) WHERE author_id IS NOT NULL;
CREATE INDEX trashed_comments_by_task ON trashed_comments (workspace_id, task_id);

CREATE TABLE trashed_tasks (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  trash_id uuid NOT NULL,
  depth integer NOT NULL,
  owner_id uuid,
  assignee_id uuid,
  tag_ids uuid[] NOT NULL,
  source_id uuid,
  version integer NOT NULL,
  revision bigint NOT NULL,
  fields jsonb NOT NULL,
  copy_id uuid,
  CONSTRAINT trashed_tasks_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT trashed_tasks_workspace_id_assignee_id_fkey FOREIGN KEY (workspace_id, assignee_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (assignee_id),
  CONSTRAINT trashed_tasks_workspace_id_owner_id_fkey FOREIGN KEY (workspace_id, owner_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (owner_id),
  CONSTRAINT trashed_tasks_workspace_id_trash_id_fkey FOREIGN KEY (workspace_id, trash_id) REFERENCES trash(workspace_id, id) ON DELETE CASCADE
);
ALTER TABLE trashed_tasks ALTER workspace_id SET (n_distinct=-0.0001);
ALTER TABLE trashed_tasks ALTER trash_id SET (n_distinct=-1);
ALTER TABLE trashed_tasks ALTER owner_id SET (n_distinct=-1);
ALTER TABLE trashed_tasks ALTER assignee_id SET (n_distinct=-1);
CREATE INDEX trashed_tasks_by_assignee ON trashed_tasks (workspace_id, assignee_id) WHERE assignee_id IS NOT NULL;
CREATE INDEX trashed_tasks_by_owner ON trashed_tasks (workspace_id, owner_id) WHERE owner_id IS NOT NULL;
CREATE INDEX trashed_tasks_by_tree ON trashed_tasks (workspace_id, trash_id, owner_id) WHERE trash_id IS NOT NULL;
CREATE TRIGGER forget_erased AFTER DELETE ON trashed_tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION forget_erased_trashed_tasks();
CREATE TRIGGER forget_watchers AFTER DELETE ON trashed_tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION forget_watchers();
CREATE TRIGGER release_blocked AFTER DELETE ON trashed_tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION release_blocked();
CREATE TRIGGER remove_attachments AFTER DELETE ON trashed_tasks REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION remove_attachments();

CREATE TABLE unread_counts (
  user_id uuid NOT NULL,
  workspace_id uuid NOT NULL,
  key uuid NOT NULL,
  project_ids uuid[] NOT NULL,
  unread integer NOT NULL,
  CONSTRAINT unread_counts_pkey PRIMARY KEY (user_id, workspace_id, key)
) WITH (fillfactor=50);

CREATE TABLE unsubscribe_tokens (
  secret_hash text COLLATE "C" NOT NULL,
  user_id uuid NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT unsubscribe_tokens_pkey PRIMARY KEY (secret_hash),
  CONSTRAINT unsubscribe_tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE
);
CREATE INDEX unsubscribe_tokens_by_expiry ON unsubscribe_tokens (expires_at);
CREATE INDEX unsubscribe_tokens_by_user ON unsubscribe_tokens (user_id);

CREATE TABLE used_id_tokens (
  fingerprint text COLLATE "C" NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT used_id_tokens_pkey PRIMARY KEY (fingerprint)
);

CREATE TABLE users (
  id uuid NOT NULL,
  username text NOT NULL,
  email text NOT NULL,
  password_hash text,
  is_active boolean NOT NULL DEFAULT true,
  is_admin boolean NOT NULL DEFAULT false,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  folded_email text COLLATE "C" NOT NULL DEFAULT ''::text,
  email_twin smallint NOT NULL DEFAULT 0,
  name text,
  tz text,
  email_confirmed boolean NOT NULL DEFAULT false,
  CONSTRAINT users_pkey PRIMARY KEY (id),
  CONSTRAINT users_email_check CHECK (char_length(email) <= 254),
  CONSTRAINT users_name_check CHECK (char_length(name) >= 1 AND char_length(name) <= 200),
  CONSTRAINT users_tz_check CHECK (char_length(tz) <= 64),
  CONSTRAINT users_username_check CHECK (char_length(username) >= 3 AND char_length(username) <= 39)
);
CREATE UNIQUE INDEX users_by_email ON users (folded_email, email_twin);
CREATE UNIQUE INDEX users_by_username ON users (fold_case(username));
CREATE INDEX users_who_administer ON users (id) WHERE is_admin;
CREATE CONSTRAINT TRIGGER advance_access_revision AFTER UPDATE OF is_active, is_admin ON users DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION advance_access_revision();
CREATE CONSTRAINT TRIGGER advance_access_revision_for_zone AFTER UPDATE OF tz ON users DEFERRABLE INITIALLY DEFERRED FOR EACH ROW WHEN (old.tz IS DISTINCT FROM new.tz) EXECUTE FUNCTION advance_access_revision();
CREATE TRIGGER end_grants AFTER UPDATE OF is_active ON users FOR EACH ROW WHEN (NOT new.is_active) EXECUTE FUNCTION end_grants_of_user();
CREATE TRIGGER end_mailed_tokens AFTER UPDATE OF password_hash, email, is_active ON users FOR EACH ROW WHEN (old.password_hash IS DISTINCT FROM new.password_hash OR old.email IS DISTINCT FROM new.email OR old.is_active IS DISTINCT FROM new.is_active) EXECUTE FUNCTION end_mailed_tokens();
CREATE TRIGGER fold_email BEFORE INSERT OR UPDATE OF email ON users FOR EACH ROW EXECUTE FUNCTION fold_user_email();
CREATE TRIGGER stamp_renamed_member AFTER UPDATE OF name ON users FOR EACH ROW WHEN (old.name IS DISTINCT FROM new.name) EXECUTE FUNCTION stamp_renamed_member();

CREATE TABLE vapid_keys (
  is_only boolean NOT NULL DEFAULT true,
  public_key text NOT NULL,
  private_key text NOT NULL,
  CONSTRAINT vapid_keys_pkey PRIMARY KEY (is_only),
  CONSTRAINT vapid_keys_is_only_check CHECK (is_only)
);

CREATE TABLE views (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  owner_id uuid,
  name text NOT NULL,
  filter text NOT NULL DEFAULT ''::text,
  tag_names text[] NOT NULL DEFAULT '{}'::text[],
  sort text[] NOT NULL DEFAULT '{}'::text[],
  sort_field text,
  group_by text,
  group_field text,
  shared boolean NOT NULL DEFAULT false,
  audience audience NOT NULL GENERATED ALWAYS AS (
CASE
    WHEN shared THEN 'both'::audience
    ELSE 'owner'::audience
END) STORED,
  metadata jsonb NOT NULL DEFAULT '{}'::jsonb,
  version integer NOT NULL DEFAULT 1,
  revision bigint NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  updated_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT views_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT views_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT views_workspace_id_owner_id_fkey FOREIGN KEY (workspace_id, owner_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (owner_id),
  CONSTRAINT views_metadata_check CHECK (jsonb_typeof(metadata) = 'object'::text),
  CONSTRAINT views_name_check CHECK (char_length(name) >= 1 AND char_length(name) <= 200),
  CONSTRAINT views_sort_check CHECK (cardinality(sort) <= 3)
);
ALTER TABLE views ALTER workspace_id SET (n_distinct=-0.0001);
CREATE INDEX views_by_owner ON views (workspace_id, owner_id);
CREATE INDEX views_by_revision ON views (workspace_id, revision, id);
CREATE TRIGGER end_calendars AFTER UPDATE OF shared ON views FOR EACH ROW WHEN (old.shared AND NOT new.shared) EXECUTE FUNCTION end_calendars_of_view();
CREATE TRIGGER raise_version BEFORE UPDATE ON views FOR EACH ROW WHEN (old.revision <> new.revision OR old.updated_at <> new.updated_at) EXECUTE FUNCTION raise_version();
CREATE TRIGGER record_deletion AFTER DELETE ON views FOR EACH ROW EXECUTE FUNCTION record_view_removal();
CREATE TRIGGER record_unsharing AFTER UPDATE OF shared ON views FOR EACH ROW WHEN (old.shared AND NOT new.shared) EXECUTE FUNCTION record_view_removal();

CREATE TABLE webhook_deliveries (
  workspace_id uuid NOT NULL,
  webhook_id uuid NOT NULL,
  slot smallint NOT NULL,
  id uuid NOT NULL,
  message_id uuid NOT NULL,
  type text NOT NULL,
  status smallint,
  error text,
  duration_ms integer NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (workspace_id, webhook_id, slot),
  CONSTRAINT webhook_deliveries_workspace_id_webhook_id_fkey FOREIGN KEY (workspace_id, webhook_id) REFERENCES webhooks(workspace_id, id) ON DELETE CASCADE
) WITH (fillfactor=70);

CREATE TABLE webhooks (
  workspace_id uuid NOT NULL,
  id uuid NOT NULL,
  url text NOT NULL,
  url_set_by_id uuid,
  actions text[] NOT NULL,
  active boolean NOT NULL DEFAULT true,
  secret text NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  updated_at timestamp(3) with time zone NOT NULL,
  sent_revision bigint NOT NULL,
  sent_id uuid NOT NULL DEFAULT 'ffffffff-ffff-ffff-ffff-ffffffffffff'::uuid,
  ping_id uuid,
  attempt_count bigint NOT NULL DEFAULT 0,
  failures integer NOT NULL DEFAULT 0,
  failing_since timestamp(3) with time zone,
  next_attempt_at timestamp with time zone NOT NULL DEFAULT now(),
  lease uuid,
  leased_until timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT webhooks_pkey PRIMARY KEY (workspace_id, id),
  CONSTRAINT webhooks_workspace_id_fkey FOREIGN KEY (workspace_id) REFERENCES workspaces(id) ON DELETE CASCADE,
  CONSTRAINT webhooks_workspace_id_url_set_by_id_fkey FOREIGN KEY (workspace_id, url_set_by_id) REFERENCES memberships(workspace_id, user_id) ON DELETE SET NULL (url_set_by_id),
  CONSTRAINT webhooks_url_check CHECK (char_length(url) <= 2000)
) WITH (fillfactor=50);
CREATE INDEX webhooks_by_setter ON webhooks (url_set_by_id);

CREATE TABLE workspaces (
  id uuid NOT NULL,
  name text NOT NULL,
  personal_for uuid,
  revision bigint NOT NULL DEFAULT 0,
  epoch uuid NOT NULL DEFAULT gen_random_uuid(),
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  task_count integer NOT NULL DEFAULT 0,
  completed_count integer NOT NULL DEFAULT 0,
  search_indexed boolean NOT NULL DEFAULT false,
  purged_revision bigint NOT NULL DEFAULT 0,
  purged_id uuid,
  epoch_revision bigint NOT NULL DEFAULT 0,
  version_floor integer NOT NULL DEFAULT 0,
  restricted_at timestamp with time zone,
  CONSTRAINT workspaces_pkey PRIMARY KEY (id),
  CONSTRAINT workspaces_personal_for_fkey FOREIGN KEY (personal_for) REFERENCES users(id) ON DELETE CASCADE,
  CONSTRAINT workspaces_counts_in_range CHECK (completed_count >= 0 AND completed_count <= task_count),
  CONSTRAINT workspaces_name_check CHECK (char_length(name) >= 1 AND char_length(name) <= 200)
) WITH (fillfactor=50);
CREATE UNIQUE INDEX workspaces_by_personal_user ON workspaces (personal_for);
CREATE CONSTRAINT TRIGGER advance_access_revision AFTER UPDATE OF restricted_at ON workspaces DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION advance_access_revision();
CREATE TRIGGER drop_old_news AFTER UPDATE OF epoch ON workspaces FOR EACH STATEMENT EXECUTE FUNCTION drop_old_news();
CREATE TRIGGER drop_stale_reminders AFTER UPDATE OF epoch ON workspaces FOR EACH STATEMENT EXECUTE FUNCTION drop_stale_reminders();
CREATE TRIGGER skip_old_entries AFTER UPDATE OF epoch ON workspaces FOR EACH STATEMENT EXECUTE FUNCTION skip_old_entries();
CREATE TRIGGER start_notifications AFTER INSERT ON workspaces FOR EACH ROW EXECUTE FUNCTION start_notifications();
CREATE TRIGGER start_search_index AFTER UPDATE OF task_count ON workspaces FOR EACH ROW WHEN (old.task_count <= 2000 AND new.task_count > 2000) EXECUTE FUNCTION start_search_index();

-- Views

CREATE VIEW members WITH (check_option=cascaded) AS
 SELECT workspace_id,
    user_id,
    role,
    created_at,
    invited_as
   FROM memberships
  WHERE refuse_if_restricted(workspace_id);

-- Functions

CREATE FUNCTION advance_access_revision()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      update access_revision set revision = default where xmin <> pg_current_xact_id()::xid;
      return null;
    end $function$;

CREATE FUNCTION apply_text_rules(OUT merged_tags integer)
 RETURNS integer
 LANGUAGE plpgsql
AS $function$
    declare
      actual text := pg_collation_actual_version('"und-x-icu"'::regcollation);
    begin
      -- The indexes come first: under other rules they are out of order, and may have let duplicates in.
      reindex index tasks_by_title;
      drop index if exists tags_by_name, tags_by_folded_name, users_by_email;

      update users set folded_email = folded, email_twin = twin
      from (
        select id, fold_case(email) as folded,
          row_number() over (partition by fold_case(email) order by created_at, id) - 1 as twin
        from users
      ) as refolded
      where users.id = refolded.id and (folded_email, email_twin) <> (folded collate "C", twin);
      -- Sign-in by address, and its uniqueness.
      create unique index users_by_email on users (folded_email, email_twin);

      update tags set name = name where folded_name <> fold_tag(name) collate "C";
      merged_tags := merge_twin_tags();
      -- One tag for names that look alike, and finding it by a name that a client sent.
      create unique index tags_by_folded_name on tags (workspace_id, folded_name);
      -- Listing tags, and finding one by the name that a task shows.
      create unique index tags_by_name on tags (workspace_id, name);
      perform respell_task_tags();

      -- Setting the title has its generated search text made anew.
      update tasks set title = title
      where search_text <> (fold_text(title) || 'X' || coalesce(fold_text(description), '')) collate "C";
      update task_search set search_text = tasks.search_text from tasks
      where (tasks.workspace_id, tasks.id) = (task_search.workspace_id, task_id)
        and task_search.search_text <> tasks.search_text;

      -- Lists may now match and sort otherwise, so their ETags must change.
      update workspaces set revision = revision + 1 where exists (select from text_rules where collation_version <> actual);
      update text_rules set collation_version = actual, postgres_major = current_setting('server_version_num')::integer / 10000;
    end $function$;

CREATE FUNCTION change_unread_count(reader uuid, workspace uuid, hash uuid, projects uuid[], step bigint)
 RETURNS void
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      insert into unread_counts values (reader, workspace, hash, projects, step)
      on conflict (user_id, workspace_id, key) do update set unread = unread_counts.unread + step;
      if step < 0 then
        delete from unread_counts where user_id = reader and workspace_id = workspace and key = hash and unread = 0;
      end if;
    end $function$;

CREATE FUNCTION count_facets_on_delete()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      merge into task_counts using (
    select workspace_id, facet, completed, key, priority, has_parent, project_id is not null as has_project,
      section_id is not null as has_section, assignee_id is not null as has_assignee, has_due, tags <> '{}' as has_tags,
      counted_under as project_id, sum(sign) as difference
    from (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, -1 as sign
  from old_rows as task offset 0) as changes, unnest(
      '{owner, project, section, assignee}' || array_fill('tag'::task_facet, array[cardinality(tags)]),
      array[coalesce(owner_id::text, ''), project_id::text, section_id::text, assignee_id::text] || tags
    ) as facets (facet, key)
    where key is not null
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 having sum(sign) <> 0
  ) as changed on (task_counts.workspace_id, task_counts.facet, task_counts.completed, task_counts.key,
  task_counts.priority, task_counts.has_parent, task_counts.has_project, task_counts.has_section, task_counts.has_assignee, task_counts.has_due, task_counts.has_tags, task_counts.project_id) = (changed.workspace_id, changed.facet, changed.completed, changed.key,
  changed.priority, changed.has_parent, changed.has_project, changed.has_section, changed.has_assignee, changed.has_due, changed.has_tags, changed.project_id)
  when matched and task_count + difference = 0 then delete
  when matched then update set task_count = task_count + difference
  when not matched and exists (select from workspaces where id = changed.workspace_id)
    then insert (workspace_id, facet, completed, key,
  priority, has_parent, has_project, has_section, has_assignee, has_due, has_tags, project_id, task_count) values (changed.workspace_id, changed.facet, changed.completed, changed.key,
  changed.priority, changed.has_parent, changed.has_project, changed.has_section, changed.has_assignee, changed.has_due, changed.has_tags, changed.project_id, difference);
if exists (
    select from workspaces
    where id = any (array(select distinct workspace_id from old_rows)) and restricted_at is not null
  ) then
    insert into tag_counts
    select workspace_id, tag_id, counted_under, revision, case when is_respelling then (
      select coalesce(sum(task_count), 0) from task_counts
      where workspace_id = changed.workspace_id and facet = 'tag' and completed in (false, true)
        and key = changed.name collate "C" and project_id = counted_under
    ) else difference + coalesce((
      select task_count from tag_counts where workspace_id = changed.workspace_id and id = tag_id and project_id = counted_under
    ), 0) end
    from (
      select *, bool_or(tag_id is null) over (partition by workspace_id) as is_respelling
      from (
        select workspace_id, name, tag_named(workspace_id, name) as tag_id, counted_under, sum(sign) as difference
        from (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, -1 as sign
  from old_rows as task offset 0) as changes, unnest(tags) as name
        group by workspace_id, name, counted_under having sum(sign) <> 0
      ) as differences
    ) as changed, lateral (
      select revision from workspaces where id = changed.workspace_id and restricted_at is not null
    ) as restricted
    where tag_id is not null
    on conflict (workspace_id, id, project_id) do update set revision = excluded.revision, task_count = excluded.task_count;
  end if;
      return null;
    end $function$;

CREATE FUNCTION count_facets_on_insert()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      merge into task_counts using (
    select workspace_id, facet, completed, key, priority, has_parent, project_id is not null as has_project,
      section_id is not null as has_section, assignee_id is not null as has_assignee, has_due, tags <> '{}' as has_tags,
      counted_under as project_id, sum(sign) as difference
    from (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, 1 as sign
  from new_rows as task offset 0) as changes, unnest(
      '{owner, project, section, assignee}' || array_fill('tag'::task_facet, array[cardinality(tags)]),
      array[coalesce(owner_id::text, ''), project_id::text, section_id::text, assignee_id::text] || tags
    ) as facets (facet, key)
    where key is not null
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 having sum(sign) <> 0
  ) as changed on (task_counts.workspace_id, task_counts.facet, task_counts.completed, task_counts.key,
  task_counts.priority, task_counts.has_parent, task_counts.has_project, task_counts.has_section, task_counts.has_assignee, task_counts.has_due, task_counts.has_tags, task_counts.project_id) = (changed.workspace_id, changed.facet, changed.completed, changed.key,
  changed.priority, changed.has_parent, changed.has_project, changed.has_section, changed.has_assignee, changed.has_due, changed.has_tags, changed.project_id)
  when matched and task_count + difference = 0 then delete
  when matched then update set task_count = task_count + difference
  when not matched and exists (select from workspaces where id = changed.workspace_id)
    then insert (workspace_id, facet, completed, key,
  priority, has_parent, has_project, has_section, has_assignee, has_due, has_tags, project_id, task_count) values (changed.workspace_id, changed.facet, changed.completed, changed.key,
  changed.priority, changed.has_parent, changed.has_project, changed.has_section, changed.has_assignee, changed.has_due, changed.has_tags, changed.project_id, difference);
if exists (
    select from workspaces
    where id = any (array(select distinct workspace_id from new_rows)) and restricted_at is not null
  ) then
    insert into tag_counts
    select workspace_id, tag_id, counted_under, revision, case when is_respelling then (
      select coalesce(sum(task_count), 0) from task_counts
      where workspace_id = changed.workspace_id and facet = 'tag' and completed in (false, true)
        and key = changed.name collate "C" and project_id = counted_under
    ) else difference + coalesce((
      select task_count from tag_counts where workspace_id = changed.workspace_id and id = tag_id and project_id = counted_under
    ), 0) end
    from (
      select *, bool_or(tag_id is null) over (partition by workspace_id) as is_respelling
      from (
        select workspace_id, name, tag_named(workspace_id, name) as tag_id, counted_under, sum(sign) as difference
        from (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, 1 as sign
  from new_rows as task offset 0) as changes, unnest(tags) as name
        group by workspace_id, name, counted_under having sum(sign) <> 0
      ) as differences
    ) as changed, lateral (
      select revision from workspaces where id = changed.workspace_id and restricted_at is not null
    ) as restricted
    where tag_id is not null
    on conflict (workspace_id, id, project_id) do update set revision = excluded.revision, task_count = excluded.task_count;
  end if;
      return null;
    end $function$;

CREATE FUNCTION count_facets_on_update()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      if exists (select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due from new_rows except all select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due from old_rows) then
        
  merge into task_counts using (
    select workspace_id, facet, completed, key, priority, has_parent, project_id is not null as has_project,
      section_id is not null as has_section, assignee_id is not null as has_assignee, has_due, tags <> '{}' as has_tags,
      counted_under as project_id, sum(sign) as difference
    from ((
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, 1 as sign
  from new_rows as task offset 0) union all (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, -1 as sign
  from old_rows as task offset 0)) as changes, unnest(
      '{owner, project, section, assignee}' || array_fill('tag'::task_facet, array[cardinality(tags)]),
      array[coalesce(owner_id::text, ''), project_id::text, section_id::text, assignee_id::text] || tags
    ) as facets (facet, key)
    where key is not null
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 having sum(sign) <> 0
  ) as changed on (task_counts.workspace_id, task_counts.facet, task_counts.completed, task_counts.key,
  task_counts.priority, task_counts.has_parent, task_counts.has_project, task_counts.has_section, task_counts.has_assignee, task_counts.has_due, task_counts.has_tags, task_counts.project_id) = (changed.workspace_id, changed.facet, changed.completed, changed.key,
  changed.priority, changed.has_parent, changed.has_project, changed.has_section, changed.has_assignee, changed.has_due, changed.has_tags, changed.project_id)
  when matched and task_count + difference = 0 then delete
  when matched then update set task_count = task_count + difference
  when not matched and exists (select from workspaces where id = changed.workspace_id)
    then insert (workspace_id, facet, completed, key,
  priority, has_parent, has_project, has_section, has_assignee, has_due, has_tags, project_id, task_count) values (changed.workspace_id, changed.facet, changed.completed, changed.key,
  changed.priority, changed.has_parent, changed.has_project, changed.has_section, changed.has_assignee, changed.has_due, changed.has_tags, changed.project_id, difference);
if exists (
    select from workspaces
    where id = any (array(select distinct workspace_id from new_rows)) and restricted_at is not null
  ) then
    insert into tag_counts
    select workspace_id, tag_id, counted_under, revision, case when is_respelling then (
      select coalesce(sum(task_count), 0) from task_counts
      where workspace_id = changed.workspace_id and facet = 'tag' and completed in (false, true)
        and key = changed.name collate "C" and project_id = counted_under
    ) else difference + coalesce((
      select task_count from tag_counts where workspace_id = changed.workspace_id and id = tag_id and project_id = counted_under
    ), 0) end
    from (
      select *, bool_or(tag_id is null) over (partition by workspace_id) as is_respelling
      from (
        select workspace_id, name, tag_named(workspace_id, name) as tag_id, counted_under, sum(sign) as difference
        from ((
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, 1 as sign
  from new_rows as task offset 0) union all (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, -1 as sign
  from old_rows as task offset 0)) as changes, unnest(tags) as name
        group by workspace_id, name, counted_under having sum(sign) <> 0
      ) as differences
    ) as changed, lateral (
      select revision from workspaces where id = changed.workspace_id and restricted_at is not null
    ) as restricted
    where tag_id is not null
    on conflict (workspace_id, id, project_id) do update set revision = excluded.revision, task_count = excluded.task_count;
  end if;
end if;
      return null;
    end $function$;

CREATE FUNCTION count_links()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      update tags
      set task_count = tags.task_count + links * case tg_op when 'INSERT' then 1 else -1 end,
        revision = workspaces.revision
      from (select workspace_id, tag_id, count(*) as links from changed_rows group by 1, 2) as changes
        join workspaces on workspaces.id = changes.workspace_id
      where tags.workspace_id = changes.workspace_id and tags.id = tag_id;
      return null;
    end $function$;

CREATE FUNCTION count_project_apart()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      merge into task_counts using (
    select workspace_id, facet, completed, key, priority, has_parent, project_id is not null as has_project,
      section_id is not null as has_section, assignee_id is not null as has_assignee, has_due, tags <> '{}' as has_tags,
      counted_under as project_id, sum(sign) as difference
    from ((
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, new.id as counted_under, 1 as sign
  from (select * from tasks where workspace_id = new.workspace_id and project_id = new.id) as task offset 0) union all (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, '00000000-0000-0000-0000-000000000000'::uuid as counted_under, -1 as sign
  from (select * from tasks where workspace_id = new.workspace_id and project_id = new.id) as task offset 0)) as changes, unnest(
      '{owner, project, section, assignee}' || array_fill('tag'::task_facet, array[cardinality(tags)]),
      array[coalesce(owner_id::text, ''), project_id::text, section_id::text, assignee_id::text] || tags
    ) as facets (facet, key)
    where key is not null
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 having sum(sign) <> 0
  ) as changed on (task_counts.workspace_id, task_counts.facet, task_counts.completed, task_counts.key,
  task_counts.priority, task_counts.has_parent, task_counts.has_project, task_counts.has_section, task_counts.has_assignee, task_counts.has_due, task_counts.has_tags, task_counts.project_id) = (changed.workspace_id, changed.facet, changed.completed, changed.key,
  changed.priority, changed.has_parent, changed.has_project, changed.has_section, changed.has_assignee, changed.has_due, changed.has_tags, changed.project_id)
  when matched and task_count + difference = 0 then delete
  when matched then update set task_count = task_count + difference
  when not matched and exists (select from workspaces where id = changed.workspace_id)
    then insert (workspace_id, facet, completed, key,
  priority, has_parent, has_project, has_section, has_assignee, has_due, has_tags, project_id, task_count) values (changed.workspace_id, changed.facet, changed.completed, changed.key,
  changed.priority, changed.has_parent, changed.has_project, changed.has_section, changed.has_assignee, changed.has_due, changed.has_tags, changed.project_id, difference);
with differences as (
    select workspace_id, date_bin('15 minutes', at, 'epoch') as quarter_hour, counted_under,
      sum(created) as created, sum(completed) as completed
    from (select workspace_id, counted_under, created_at, completed_at, sign from ((
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, new.id as counted_under, 1 as sign
  from (select * from tasks where workspace_id = new.workspace_id and project_id = new.id) as task offset 0) union all (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, '00000000-0000-0000-0000-000000000000'::uuid as counted_under, -1 as sign
  from (select * from tasks where workspace_id = new.workspace_id and project_id = new.id) as task offset 0)) as tasks) as changes,
      lateral (values (created_at, sign, 0), (completed_at, 0, sign)) as events (at, created, completed)
    where at is not null
    group by 1, 2, 3 having sum(created) <> 0 or sum(completed) <> 0
  ), projects as (
    update restricted_projects
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, counted_under, sum(created) as created, sum(completed) as completed
      from differences where counted_under <> '00000000-0000-0000-0000-000000000000'::uuid group by 1, 2
    ) as totals
    where restricted_projects.workspace_id = totals.workspace_id and id = counted_under
  ), remaining_workspaces as (
    update workspaces
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, sum(created) as created, sum(completed) as completed from differences group by 1
    ) as totals
    where id = workspace_id returning id
  )
  insert into task_activity as activity (workspace_id, quarter_hour, project_id, created, completed)
  select * from differences where workspace_id = any (array(select id from remaining_workspaces))
  on conflict (workspace_id, quarter_hour, project_id) do update
  set created = activity.created + excluded.created, completed = activity.completed + excluded.completed;
if exists (
    select from workspaces
    where id = any (array(select distinct workspace_id from (select new.workspace_id) as own)) and restricted_at is not null
  ) then
    insert into tag_counts
    select workspace_id, tag_id, counted_under, revision, case when is_respelling then (
      select coalesce(sum(task_count), 0) from task_counts
      where workspace_id = changed.workspace_id and facet = 'tag' and completed in (false, true)
        and key = changed.name collate "C" and project_id = counted_under
    ) else difference + coalesce((
      select task_count from tag_counts where workspace_id = changed.workspace_id and id = tag_id and project_id = counted_under
    ), 0) end
    from (
      select *, bool_or(tag_id is null) over (partition by workspace_id) as is_respelling
      from (
        select workspace_id, name, tag_named(workspace_id, name) as tag_id, counted_under, sum(sign) as difference
        from ((
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, new.id as counted_under, 1 as sign
  from (select * from tasks where workspace_id = new.workspace_id and project_id = new.id) as task offset 0) union all (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, '00000000-0000-0000-0000-000000000000'::uuid as counted_under, -1 as sign
  from (select * from tasks where workspace_id = new.workspace_id and project_id = new.id) as task offset 0)) as changes, unnest(tags) as name
        group by workspace_id, name, counted_under having sum(sign) <> 0
      ) as differences
    ) as changed, lateral (
      select revision from workspaces where id = changed.workspace_id and restricted_at is not null
    ) as restricted
    where tag_id is not null
    on conflict (workspace_id, id, project_id) do update set revision = excluded.revision, task_count = excluded.task_count;
  end if;
      return null;
    end $function$;

CREATE FUNCTION count_tasks_on_delete()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      with differences as (
    select workspace_id, date_bin('15 minutes', at, 'epoch') as quarter_hour, counted_under,
      sum(created) as created, sum(completed) as completed
    from (select workspace_id, counted_under, created_at, completed_at, sign from (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, -1 as sign
  from old_rows as task offset 0) as tasks) as changes,
      lateral (values (created_at, sign, 0), (completed_at, 0, sign)) as events (at, created, completed)
    where at is not null
    group by 1, 2, 3 having sum(created) <> 0 or sum(completed) <> 0
  ), projects as (
    update restricted_projects
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, counted_under, sum(created) as created, sum(completed) as completed
      from differences where counted_under <> '00000000-0000-0000-0000-000000000000'::uuid group by 1, 2
    ) as totals
    where restricted_projects.workspace_id = totals.workspace_id and id = counted_under
  ), remaining_workspaces as (
    update workspaces
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, sum(created) as created, sum(completed) as completed from differences group by 1
    ) as totals
    where id = workspace_id returning id
  )
  insert into task_activity as activity (workspace_id, quarter_hour, project_id, created, completed)
  select * from differences where workspace_id = any (array(select id from remaining_workspaces))
  on conflict (workspace_id, quarter_hour, project_id) do update
  set created = activity.created + excluded.created, completed = activity.completed + excluded.completed;
      return null;
    end $function$;

CREATE FUNCTION count_tasks_on_insert()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      with differences as (
    select workspace_id, date_bin('15 minutes', at, 'epoch') as quarter_hour, counted_under,
      sum(created) as created, sum(completed) as completed
    from (select workspace_id, counted_under, created_at, completed_at, sign from (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, 1 as sign
  from new_rows as task offset 0) as tasks) as changes,
      lateral (values (created_at, sign, 0), (completed_at, 0, sign)) as events (at, created, completed)
    where at is not null
    group by 1, 2, 3 having sum(created) <> 0 or sum(completed) <> 0
  ), projects as (
    update restricted_projects
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, counted_under, sum(created) as created, sum(completed) as completed
      from differences where counted_under <> '00000000-0000-0000-0000-000000000000'::uuid group by 1, 2
    ) as totals
    where restricted_projects.workspace_id = totals.workspace_id and id = counted_under
  ), remaining_workspaces as (
    update workspaces
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, sum(created) as created, sum(completed) as completed from differences group by 1
    ) as totals
    where id = workspace_id returning id
  )
  insert into task_activity as activity (workspace_id, quarter_hour, project_id, created, completed)
  select * from differences where workspace_id = any (array(select id from remaining_workspaces))
  on conflict (workspace_id, quarter_hour, project_id) do update
  set created = activity.created + excluded.created, completed = activity.completed + excluded.completed;
      return null;
    end $function$;

CREATE FUNCTION count_tasks_on_update()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      with differences as (
    select workspace_id, date_bin('15 minutes', at, 'epoch') as quarter_hour, counted_under,
      sum(created) as created, sum(completed) as completed
    from (select workspace_id, counted_under, created_at, completed_at, sign from ((
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, 1 as sign
  from new_rows as task offset 0) union all (
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, created_at, completed_at, coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), '00000000-0000-0000-0000-000000000000'::uuid) as counted_under, -1 as sign
  from old_rows as task offset 0)) as tasks) as changes,
      lateral (values (created_at, sign, 0), (completed_at, 0, sign)) as events (at, created, completed)
    where at is not null
    group by 1, 2, 3 having sum(created) <> 0 or sum(completed) <> 0
  ), projects as (
    update restricted_projects
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, counted_under, sum(created) as created, sum(completed) as completed
      from differences where counted_under <> '00000000-0000-0000-0000-000000000000'::uuid group by 1, 2
    ) as totals
    where restricted_projects.workspace_id = totals.workspace_id and id = counted_under
  ), remaining_workspaces as (
    update workspaces
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, sum(created) as created, sum(completed) as completed from differences group by 1
    ) as totals
    where id = workspace_id returning id
  )
  insert into task_activity as activity (workspace_id, quarter_hour, project_id, created, completed)
  select * from differences where workspace_id = any (array(select id from remaining_workspaces))
  on conflict (workspace_id, quarter_hour, project_id) do update
  set created = activity.created + excluded.created, completed = activity.completed + excluded.completed;
      return null;
    end $function$;

CREATE FUNCTION count_unread_on_delete()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    declare
      change record;
    begin
      for change in
        select user_id, workspace_id, md5(project_ids::text)::uuid as key, project_ids, sum(step) as step
        from (select *, -1 as step from old_rows) as changes where is_counted
        group by user_id, workspace_id, project_ids having sum(step) <> 0 order by 1, 2, 3
      loop
        perform change_unread_count(change.user_id, change.workspace_id, change.key, change.project_ids, change.step);
      end loop;
      return null;
    end $function$;

CREATE FUNCTION count_unread_on_insert()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    declare
      change record;
    begin
      for change in
        select user_id, workspace_id, md5(project_ids::text)::uuid as key, project_ids, sum(step) as step
        from (select *, 1 as step from new_rows) as changes where is_counted
        group by user_id, workspace_id, project_ids having sum(step) <> 0 order by 1, 2, 3
      loop
        perform change_unread_count(change.user_id, change.workspace_id, change.key, change.project_ids, change.step);
      end loop;
      return null;
    end $function$;

CREATE FUNCTION count_unread_on_update()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    declare
      change record;
    begin
      for change in
        select user_id, workspace_id, md5(project_ids::text)::uuid as key, project_ids, sum(step) as step
        from (select *, 1 as step from new_rows union all select *, -1 from old_rows) as changes where is_counted
        group by user_id, workspace_id, project_ids having sum(step) <> 0 order by 1, 2, 3
      loop
        perform change_unread_count(change.user_id, change.workspace_id, change.key, change.project_ids, change.step);
      end loop;
      return null;
    end $function$;

CREATE FUNCTION drop_invisible(folded text)
 RETURNS text
 LANGUAGE plpgsql
 IMMUTABLE PARALLEL SAFE STRICT
AS $function$
    begin
      if folded collate "C" ~ '[\u00ad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff0-\ufff8\U0001bca0-\U0001bca3\U0001d173-\U0001d17a\U000e0080-\U000e0fff]' then
        -- One of them may have kept fold_text from seeing that an accent belongs to a Latin letter.
        folded := normalize(regexp_replace(
          regexp_replace(folded collate "C", '[\u00ad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff0-\ufff8\U0001bca0-\U0001bca3\U0001d173-\U0001d17a\U000e0080-\U000e0fff]', '', 'g'), '([a-z\u00df-\u02af])[\u0300-\u036f]+', '\1', 'g'
        ), nfc);
      end if;
      return folded;
    end $function$;

CREATE FUNCTION drop_old_news()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      delete from notification_deliveries;
      update notifications set snoozed_until = null where snoozed_until <= now();
      return null;
    end $function$;

CREATE FUNCTION drop_stale_reminders()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      delete from scheduled_reminders where fire_at < now() - interval '1 day';
      return null;
    end $function$;

CREATE FUNCTION end_calendars_of_member()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      delete from calendars where user_id = new.user_id and workspace_id = new.workspace_id and (
        new.role is null or not exists (
          select from views where workspace_id = new.workspace_id and id = view_id and owner_id = new.user_id
        )
      );
      return null;
    end $function$;

CREATE FUNCTION end_calendars_of_view()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      delete from calendars where workspace_id = new.workspace_id and view_id = new.id and user_id is distinct from new.owner_id;
      return null;
    end $function$;

CREATE FUNCTION end_grants(grantor uuid, workspace uuid DEFAULT NULL::uuid)
 RETURNS void
 LANGUAGE plpgsql
AS $function$
    begin
      delete from invitations where invited_by_id = grantor and (workspace is null or workspace_id = workspace);
      update webhooks set active = false, updated_at = greatest(now(), updated_at + '1 millisecond')
      where active and url_set_by_id = grantor and (workspace is null or workspace_id = workspace);
      delete from calendars where user_id = grantor and workspace is null;
    end $function$;

CREATE FUNCTION end_grants_of_member()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      perform end_grants(old.user_id, old.workspace_id);
      -- Someone who was invited twice could otherwise come back after being removed.
      if new.role is null then
        delete from invitations where workspace_id = old.workspace_id
          and fold_case(email) in (fold_case(old.invited_as), (select folded_email from users where id = old.user_id));
      end if;
      return null;
    end $function$;

CREATE FUNCTION end_grants_of_user()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      perform end_grants(old.id);
      return null;
    end $function$;

CREATE FUNCTION end_mailed_tokens()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      delete from mailed_tokens where user_id = old.id;
      return null;
    end $function$;

CREATE FUNCTION end_project_roles()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      delete from project_members where workspace_id = old.workspace_id and user_id = old.user_id and (
        new.role is null or not is_granted and not exists (
          select from restricted_projects where workspace_id = old.workspace_id and id = project_id and private
        )
      );
      return null;
    end $function$;

CREATE FUNCTION field_label(value jsonb)
 RETURNS text
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN (jsonb_typeof(value) <> 'number'::text) THEN (value #>> '{}'::text[]) ELSE ''::text END;

CREATE FUNCTION field_number(value jsonb)
 RETURNS double precision
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN (jsonb_typeof(value) = 'number'::text) THEN (value)::double precision ELSE (0)::double precision END;

CREATE FUNCTION fold_case(value text)
 RETURNS text
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE STRICT
RETURN (replace(lower(upper(lower((NORMALIZE(value, NFD) COLLATE "und-x-icu")))), 'ς'::text, 'σ'::text) COLLATE "C");

CREATE FUNCTION fold_forms(folded text)
 RETURNS text
 LANGUAGE plpgsql
 IMMUTABLE PARALLEL SAFE STRICT
AS $function$
    begin
      if folded collate "C" !~ '[！＂＃＄％＆＇（）＊＋，－．／０１２３４５６７８９：；＜＝＞？＠ＡＢＣＤＥＦＧＨＩＪＫＬＭＮＯＰＱＲＳＴＵＶＷＸＹＺ［＼］＾＿｀ａｂｃｄｅｆｇｈｉｊｋｌｍｎｏｐｑｒｓｔｕｖｗｘｙｚ｛｜｝～｟｠｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟﾠﾡﾢﾣﾤﾥﾦﾧﾨﾩﾪﾫﾬﾭﾮﾯﾰﾱﾲﾳﾴﾵﾶﾷﾸﾹﾺﾻﾼﾽﾾ﾿￀￁ￂￃￄￅￆￇ￈￉ￊￋￌￍￎￏ￐￑ￒￓￔￕￖￗ￘￙ￚￛￜ￝￞￟￠￡￢￣￤￥￦￧￨￩￪￫￬￭￮‘’‚‛′‵`´΄᾽᾿ʹʻʼʽʾʿ՚׳ꞌ‐‑‒–—―⁃−⁻₋⸗⸚⸺⸻⹀⹝︱︲﹘﹣゠֊־᐀᠆〜〰⁓Ͱ-Ͽἀ-῿]' then
        return folded;
      end if;
      -- translate compares each character with its whole table, so it gets only those that are in it.
      select string_agg(
        coalesce(run[2], translate(run[1], '！＂＃＄％＆＇（）＊＋，－．／０１２３４５６７８９：；＜＝＞？＠ＡＢＣＤＥＦＧＨＩＪＫＬＭＮＯＰＱＲＳＴＵＶＷＸＹＺ［＼］＾＿｀ａｂｃｄｅｆｇｈｉｊｋｌｍｎｏｐｑｒｓｔｕｖｗｘｙｚ｛｜｝～｟｠｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟﾠﾡﾢﾣﾤﾥﾦﾧﾨﾩﾪﾫﾬﾭﾮﾯﾰﾱﾲﾳﾴﾵﾶﾷﾸﾹﾺﾻﾼﾽﾾ﾿￀￁ￂￃￄￅￆￇ￈￉ￊￋￌￍￎￏ￐￑ￒￓￔￕￖￗ￘￙ￚￛￜ￝￞￟￠￡￢￣￤￥￦￧￨￩￪￫￬￭￮‘’‚‛′‵`´΄᾽᾿ʹʻʼʽʾʿ՚׳ꞌ‐‑‒–—―⁃−⁻₋⸗⸚⸺⸻⹀⹝︱︲﹘﹣゠֊־᐀᠆〜〰⁓', '!"#$%&''()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_''abcdefghijklmnopqrstuvwxyz{|}~⦅⦆。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゙゚ㅤㄱㄲㄳㄴㄵㄶㄷㄸㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅃㅄㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ﾿￀￁ㅏㅐㅑㅒㅓㅔ￈￉ㅕㅖㅗㅘㅙㅚ￐￑ㅛㅜㅝㅞㅟㅠ￘￙ㅡㅢㅣ￝￞￟¢£¬¯¦¥₩￧│←↑→↓■○''''''''''''''''''''''''''''''''''''''''-------------------------~~~')),
        '' order by nth
      ) into folded
      from regexp_matches(folded collate "C", '([！＂＃＄％＆＇（）＊＋，－．／０１２３４５６７８９：；＜＝＞？＠ＡＢＣＤＥＦＧＨＩＪＫＬＭＮＯＰＱＲＳＴＵＶＷＸＹＺ［＼］＾＿｀ａｂｃｄｅｆｇｈｉｊｋｌｍｎｏｐｑｒｓｔｕｖｗｘｙｚ｛｜｝～｟｠｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟﾠﾡﾢﾣﾤﾥﾦﾧﾨﾩﾪﾫﾬﾭﾮﾯﾰﾱﾲﾳﾴﾵﾶﾷﾸﾹﾺﾻﾼﾽﾾ﾿￀￁ￂￃￄￅￆￇ￈￉ￊￋￌￍￎￏ￐￑ￒￓￔￕￖￗ￘￙ￚￛￜ￝￞￟￠￡￢￣￤￥￦￧￨￩￪￫￬￭￮‘’‚‛′‵`´΄᾽᾿ʹʻʼʽʾʿ՚׳ꞌ‐‑‒–—―⁃−⁻₋⸗⸚⸺⸻⹀⹝︱︲﹘﹣゠֊־᐀᠆〜〰⁓]+)|([^！＂＃＄％＆＇（）＊＋，－．／０１２３４５６７８９：；＜＝＞？＠ＡＢＣＤＥＦＧＨＩＪＫＬＭＮＯＰＱＲＳＴＵＶＷＸＹＺ［＼］＾＿｀ａｂｃｄｅｆｇｈｉｊｋｌｍｎｏｐｑｒｓｔｕｖｗｘｙｚ｛｜｝～｟｠｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟﾠﾡﾢﾣﾤﾥﾦﾧﾨﾩﾪﾫﾬﾭﾮﾯﾰﾱﾲﾳﾴﾵﾶﾷﾸﾹﾺﾻﾼﾽﾾ﾿￀￁ￂￃￄￅￆￇ￈￉ￊￋￌￍￎￏ￐￑ￒￓￔￕￖￗ￘￙ￚￛￜ￝￞￟￠￡￢￣￤￥￦￧￨￩￪￫￬￭￮‘’‚‛′‵`´΄᾽᾿ʹʻʼʽʾʿ՚׳ꞌ‐‑‒–—―⁃−⁻₋⸗⸚⸺⸻⹀⹝︱︲﹘﹣゠֊־᐀᠆〜〰⁓]+)', 'g')
        with ordinality as runs (run, nth);
      return normalize(
        regexp_replace(normalize(folded, nfd), '([a-z\u0370-\u03ff])[\u0300-\u036f]+', '\1', 'g'), nfc
      );
    end $function$;

CREATE FUNCTION fold_loosely(folded text)
 RETURNS text
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE STRICT
RETURN fold_forms(drop_invisible(folded));

CREATE FUNCTION fold_tag(name text)
 RETURNS text
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE STRICT
RETURN fold_case(btrim(regexp_replace(regexp_replace(name, '[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufe0e\ufe0f\ufeff]'::text, ''::text, 'g'::text), '[\t-\r \u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+'::text, ' '::text, 'g'::text)));

CREATE FUNCTION fold_tag_name()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      new.folded_name := fold_tag(new.name);
      return new;
    end $function$;

CREATE FUNCTION fold_task_loosely()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    declare
      folded text collate "C" := fold_text(new.title) || 'X' || coalesce(fold_text(new.description), '');
    begin
      new.loose_text := nullif(fold_loosely(folded), folded);
      return new;
    end $function$;

CREATE FUNCTION fold_text(value text)
 RETURNS text
 LANGUAGE plpgsql
 IMMUTABLE PARALLEL SAFE STRICT
AS $function$
    begin
      if octet_length(value) = char_length(value) then
        return lower(value collate "C");
      end if;
      value := replace(lower(upper(lower(normalize(value, nfd) collate "und-x-icu"))), 'ς', 'σ');
      return normalize(regexp_replace(
        translate(value collate "C", 'øłđħŧ', 'oldht'),
        '([a-z\u00df-\u02af])[\u0300-\u036f]+', '\1', 'g'
      ), nfc);
    end $function$;

CREATE FUNCTION fold_user_email()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      new.folded_email := fold_case(new.email);
      new.email_twin := 0;
      return new;
    end $function$;

CREATE FUNCTION follow_blocker()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      update task_blockers set is_open = not new.completed
      where workspace_id = new.workspace_id and blocker_id = new.id and is_open = new.completed;
      return null;
    end $function$;

CREATE FUNCTION forget_erased_tasks()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      update history set before = '{}', after = '{}'
      from (
        select workspace_id, id from old_rows
        where not exists (select from trashed_tasks where workspace_id = old_rows.workspace_id and id = old_rows.id)
        offset 0
      ) as erased
      where history.workspace_id = erased.workspace_id and task_id = erased.id and after <> '{}';
      return null;
    end $function$;

CREATE FUNCTION forget_erased_trashed_tasks()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      update history set before = '{}', after = '{}'
      from (
        select workspace_id, id from old_rows
        where not exists (select from tasks where workspace_id = old_rows.workspace_id and id = old_rows.id)
        offset 0
      ) as erased
      where history.workspace_id = erased.workspace_id and task_id = erased.id and after <> '{}';
      return null;
    end $function$;

CREATE FUNCTION forget_watchers()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      delete from task_watchers using old_rows
      where task_id = old_rows.id and task_watchers.workspace_id = old_rows.workspace_id
        and (select true from tasks where workspace_id = old_rows.workspace_id and id = old_rows.id) is null
        and (select true from trashed_tasks where workspace_id = old_rows.workspace_id and id = old_rows.id) is null;
      return null;
    end $function$;

CREATE FUNCTION hold_file()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      insert into file_usage values (new.workspace_id, new.size)
      on conflict (workspace_id) do update set bytes = file_usage.bytes + new.size;
      return null;
    end $function$;

CREATE FUNCTION index_values()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      delete from task_values where task_id = old.id and workspace_id = old.workspace_id
        and (completed, task_created_at, old.fields -> key) is distinct from (new.completed, new.created_at, new.fields -> key);
      insert into task_values
      select new.workspace_id, new.id, new.created_at, field_number(value), new.completed, key, field_label(value)
      from jsonb_each(new.fields)
      where (new.completed, new.created_at, value) is distinct from (old.completed, old.created_at, old.fields -> key);
      return null;
    end $function$;

CREATE FUNCTION link_blockers()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      delete from task_blockers where task_id = old.id and workspace_id = old.workspace_id;
      insert into task_blockers
      select new.workspace_id, new.id, blocker, coalesce(
        (select not completed from tasks where workspace_id = new.workspace_id and id = blocker),
        not exists (select from trashed_tasks where workspace_id = new.workspace_id and id = blocker)
      ) from unnest(new.blocked_by) as blocker;
      return null;
    end $function$;

CREATE FUNCTION link_inserted_tasks()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      if exists (select from new_rows where tags <> '{}') then
        insert into task_tags
        select workspace_id, id, tag_named(workspace_id, name), created_at from (select workspace_id, id, created_at, unnest(tags) as name from new_rows) as added;
      end if;
      return null;
    end $function$;

CREATE FUNCTION lock_workspace(workspace uuid, member uuid, credential uuid, wait boolean, OUT new_revision bigint, OUT member_role member_role, OUT signed_in boolean)
 RETURNS record
 LANGUAGE plpgsql
AS $function$
    begin
      update workspaces set revision = revision + 1
      where id = workspace
        and (wait or exists (select from workspaces where id = workspace for no key update skip locked))
      returning revision into new_revision;
      select
        (select role from members where workspace_id = workspace and user_id = member),
        credential is null or exists (
          select from credentials join users on users.id = user_id
          where credentials.id = credential and is_active
            and (expires_at is null or expires_at > clock_timestamp())
        )
      into member_role, signed_in;
    end $function$;

CREATE FUNCTION merge_twin_tags()
 RETURNS integer
 LANGUAGE plpgsql
AS $function$
    declare
      twin record;
      merged integer := 0;
    begin
      for twin in
        select * from (
          select workspace_id, id, color, first_value(id) over alike as keeper_id from tags
          window alike as (partition by workspace_id, folded_name order by name ~ '^\s|\s$', created_at, id)
        ) as ranked where id <> keeper_id order by id
      loop
        update workspaces set revision = revision + 1 where id = twin.workspace_id;
        insert into task_tags
        select workspace_id, task_id, twin.keeper_id, task_created_at from task_tags
        where workspace_id = twin.workspace_id and tag_id = twin.id on conflict do nothing;
        delete from tags where workspace_id = twin.workspace_id and id = twin.id;
        update tags set color = twin.color, updated_at = greatest(now(), updated_at + '1 millisecond'),
          revision = (select revision from workspaces where id = twin.workspace_id)
        where workspace_id = twin.workspace_id and id = twin.keeper_id and color is null and twin.color is not null;
        merged := merged + 1;
      end loop;
      return merged;
    end $function$;

CREATE FUNCTION metadata_hashes(workspace uuid, entries text[])
 RETURNS bigint[]
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE STRICT
RETURN ARRAY(SELECT hashtextextended(((metadata_hashes.workspace)::text || (entry.entry COLLATE "C")), (0)::bigint) AS hashtextextended FROM unnest(metadata_hashes.entries) entry(entry));

CREATE FUNCTION metadata_keys(workspace uuid, metadata jsonb)
 RETURNS bigint[]
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE STRICT COST 5000
RETURN metadata_hashes(workspace, ARRAY(SELECT unnest(ARRAY[jsonb_each_text.key, ((jsonb_each_text.key || '='::text) || jsonb_each_text.value)]) AS unnest FROM jsonb_each_text(metadata_keys.metadata) jsonb_each_text(key, value)));

CREATE FUNCTION next_version(workspace uuid, changed_at_revision bigint, version integer)
 RETURNS integer
 LANGUAGE plpgsql
 STABLE
 SET enable_seqscan TO 'off'
AS $function$
    begin
      return greatest(
        version + 1,
        (select version_floor from workspaces where id = workspace and epoch_revision >= changed_at_revision)
      );
    end $function$;

CREATE FUNCTION note_privacy()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      insert into restricted_projects (workspace_id, id, private) values (new.workspace_id, new.id, new.private)
      on conflict (workspace_id, id) do update set private = excluded.private;
      return null;
    end $function$;

CREATE FUNCTION note_tag_edit()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      insert into tag_counts (workspace_id, id, project_id, revision)
      select id, new.id, '00000000-0000-0000-0000-000000000000'::uuid, new.revision from workspaces where id = new.workspace_id and restricted_at is not null
      on conflict (workspace_id, id, project_id) do update set revision = excluded.revision;
      return null;
    end $function$;

CREATE FUNCTION position_at(revision bigint, nth bigint)
 RETURNS text
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE STRICT
RETURN ((chr(((ascii('a'::text) + length(to_hex(revision))) + 6)) || to_hex(revision)) || lpad(to_hex(nth), 7, '0'::text));

CREATE FUNCTION position_last()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      new.position := position_at(new.revision, 0);
      return new;
    end $function$;

CREATE FUNCTION raise_version()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    declare
      raised integer := next_version(old.workspace_id, old.revision, old.version);
      only_resent boolean := new.updated_at = old.updated_at and case tg_table_name
        when 'tags' then true
        when 'comments' then to_jsonb(new) - 'revision' = to_jsonb(old) - 'revision'
        else false
      end;
    begin
      -- A tag's count and a comment's project are not part of their versions, but a new revision would hide that a skip is due.
      if not only_resent or raised > old.version + 1 then
        new.version := raised;
      end if;
      return new;
    end $function$;

CREATE FUNCTION record_comment_deletions()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
      begin
        insert into deletions (workspace_id, revision, id, type, project_id)
        select workspace_id, workspaces.revision, old_rows.id, 'comment', (select project_id from tasks where workspace_id = old_rows.workspace_id and id = old_rows.task_id)
        from old_rows join workspaces on workspaces.id = workspace_id
        on conflict (workspace_id, revision, id) do update set moved_to = null;
        return null;
      end $function$;

CREATE FUNCTION record_deletions()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      insert into deletions (workspace_id, revision, id, type)
      select workspace_id, workspaces.revision, old_rows.id, tg_argv[0]
      from old_rows join workspaces on workspaces.id = workspace_id;
      return null;
    end $function$;

CREATE FUNCTION record_field_deletion()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      insert into deletions (workspace_id, revision, id, type, audience)
      select id, revision, old.id, 'field', 'everyone' from workspaces where id = old.workspace_id;
      return null;
    end $function$;

CREATE FUNCTION record_move()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      if not exists (
        select from restricted_projects where workspace_id = new.workspace_id and id in (old.project_id, new.project_id)
      ) then
        return null;
      end if;
      -- For those to whom the task is new, its comments and files must come again too.
      with resent_comments as (
        update comments set revision = new.revision where workspace_id = new.workspace_id and task_id = new.id
        returning id, 'comment'
      ), resent_files as (
        update attachments set revision = new.revision where task_id = new.id and (workspace_id = new.workspace_id) is true
        returning id, 'attachment'
      )
      insert into deletions (workspace_id, revision, id, type, project_id, moved_to)
      select new.workspace_id, new.revision, id, type, old.project_id,
        coalesce(new.project_id, '00000000-0000-0000-0000-000000000000')
      from (select new.id, 'task' union all table resent_comments union all table resent_files) as moved (id, type)
      on conflict (workspace_id, revision, id) do update set moved_to = excluded.moved_to;
      return null;
    end $function$;

CREATE FUNCTION record_project_deletions()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
      begin
        insert into deletions (workspace_id, revision, id, type, project_id)
        select workspace_id, workspaces.revision, old_rows.id, 'project', old_rows.id
        from old_rows join workspaces on workspaces.id = workspace_id
        on conflict (workspace_id, revision, id) do update set moved_to = null;
        return null;
      end $function$;

CREATE FUNCTION record_section_deletions()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
      begin
        insert into deletions (workspace_id, revision, id, type, project_id)
        select workspace_id, workspaces.revision, old_rows.id, 'section', old_rows.project_id
        from old_rows join workspaces on workspaces.id = workspace_id
        on conflict (workspace_id, revision, id) do update set moved_to = null;
        return null;
      end $function$;

CREATE FUNCTION record_task_deletions()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
      begin
        insert into deletions (workspace_id, revision, id, type, project_id)
        select workspace_id, workspaces.revision, old_rows.id, 'task', old_rows.project_id
        from old_rows join workspaces on workspaces.id = workspace_id
        on conflict (workspace_id, revision, id) do update set moved_to = null;
        return null;
      end $function$;

CREATE FUNCTION record_view_removal()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      insert into deletions (workspace_id, revision, id, type, owner_id, audience)
      select id, revision, old.id, 'view', old.owner_id, case tg_op when 'DELETE' then old.audience else 'others' end
      from workspaces where id = old.workspace_id;
      return null;
    end $function$;

CREATE FUNCTION refuse_if_restricted(workspace uuid)
 RETURNS boolean
 LANGUAGE plpgsql
 STABLE COST 10000
AS $function$
    begin
      if exists (select from workspaces where id = workspace and restricted_at is not null) then
        raise cannot_connect_now using message = 'This workspace needs a newer release of Taskwright.';
      end if;
      return true;
    end $function$;

CREATE FUNCTION reindex_values()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      reindex index task_values_by_value;
      return null;
    end $function$;

CREATE FUNCTION release_blocked()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    declare
      workspace uuid;
      blockers uuid[];
      erased uuid[];
    begin
      for workspace, blockers in
        select workspace_id, array_agg(id) from old_rows
        where (select true from task_blockers where workspace_id = old_rows.workspace_id and blocker_id = old_rows.id limit 1)
          and (select true from tasks where workspace_id = old_rows.workspace_id and id = old_rows.id) is null
        group by workspace_id
      loop
        update task_blockers set is_open = false where workspace_id = workspace and blocker_id = any (blockers) and is_open;
        erased := array(
          select blocker from unnest(blockers) as blocker
          where (select true from trashed_tasks where workspace_id = workspace and id = blocker) is null
        );
        update tasks set
          blocked_by = array(select blocker from unnest(blocked_by) as blocker where blocker <> all (gone.ids)),
          revision = workspaces.revision,
          version = next_version(workspace, tasks.revision, version),
          updated_at = greatest(now(), least(tasks.updated_at + '1 millisecond', '9999-12-31T23:59:59.999Z'))
        from workspaces, (
          select task_id, array_agg(blocker_id) as ids from task_blockers
          where workspace_id = workspace and blocker_id = any (erased) group by task_id
        ) as gone
        where workspaces.id = workspace and tasks.workspace_id = workspace and tasks.id = gone.task_id;
      end loop;
      return null;
    end $function$;

CREATE FUNCTION release_files()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      update files set erase_at = now() from old_rows
      where files.workspace_id = old_rows.workspace_id and files.id = old_rows.file_id;
      update file_usage set bytes = bytes - freed.size
      from (select workspace_id, sum(size) as size from old_rows group by workspace_id) as freed
      where file_usage.workspace_id = freed.workspace_id;
      -- One in the trash left the feed with its task.
      insert into deletions (workspace_id, revision, id, type, project_id)
      select workspace_id, workspaces.revision, old_rows.id, 'attachment',
        (select project_id from tasks where workspace_id = old_rows.workspace_id and id = old_rows.task_id)
      from old_rows join workspaces on workspaces.id = workspace_id where not in_trash;
      return null;
    end $function$;

CREATE FUNCTION release_views()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      delete from views where workspace_id = old.workspace_id and owner_id = old.user_id and not shared;
      update views set owner_id = null, revision = workspaces.revision from workspaces
      where workspaces.id = old.workspace_id and workspace_id = old.workspace_id and owner_id = old.user_id;
      return old;
    end $function$;

CREATE FUNCTION relink_updated_tasks()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      if exists (select workspace_id, id, tags from new_rows except select workspace_id, id, tags from old_rows) then
        delete from task_tags using (select workspace_id, id, created_at, unnest(tags) as name from old_rows except select workspace_id, id, created_at, unnest(tags) as name from new_rows) as removed
        where (task_tags.workspace_id, task_id, tag_id)
          = (removed.workspace_id, removed.id, tag_named(removed.workspace_id, name));
        insert into task_tags
        select workspace_id, id, tag_named(workspace_id, name), created_at
        from (select workspace_id, id, created_at, unnest(tags) as name from new_rows except select workspace_id, id, created_at, unnest(tags) as name from old_rows) as added
        on conflict do nothing;
      end if;
      return null;
    end $function$;

CREATE FUNCTION remove_attachments()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      if tg_table_name = 'tasks' then
        with trashed as (
          update attachments set in_trash = true from old_rows
          where task_id = old_rows.id and (attachments.workspace_id = old_rows.workspace_id) is true
          returning attachments.workspace_id, attachments.revision, attachments.id, old_rows.project_id
        )
        insert into deletions (workspace_id, revision, id, type, project_id)
        select workspace_id, trashed.revision, trashed.id, 'attachment', project_id
        from trashed join workspaces on workspaces.id = workspace_id
        on conflict (workspace_id, revision, id) do update set moved_to = null;
        if not found then
          return null;
        end if;
      end if;
      delete from attachments using old_rows
      where task_id = old_rows.id and (attachments.workspace_id = old_rows.workspace_id) is true and in_trash
        and (select true from trashed_tasks where workspace_id = old_rows.workspace_id and id = old_rows.id) is null;
      return null;
    end $function$;

CREATE FUNCTION replace_invitation()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    declare
      folded text := fold_case(new.email);
    begin
      delete from invitations
      where workspace_id = new.workspace_id and fold_case(email) = folded and project_id is not distinct from new.project_id;
      return new;
    end $function$;

CREATE FUNCTION respell_task_tags()
 RETURNS void
 LANGUAGE plpgsql
AS $function$
    begin
      with stale as (
        select workspace_id, task_id, names, not (names @> tasks.tags and names <@ tasks.tags) as merged
        from (
          select task_tags.workspace_id, task_id, array_agg(name order by name) as names
          from task_tags join tags on (tags.workspace_id, tags.id) = (task_tags.workspace_id, tag_id) group by 1, 2
        ) as linked join tasks using (workspace_id)
        where tasks.id = task_id and tasks.tags <> names
      ), revised as (
        update workspaces set revision = revision + 1 where id in (select workspace_id from stale) returning id, revision
      )
      update tasks set
        tags = names,
        version = case when merged then next_version(revised.id, tasks.revision, version) else version end,
        revision = case when merged then revised.revision else tasks.revision end,
        updated_at = case when merged then greatest(now(), updated_at) else updated_at end
      from stale join revised on revised.id = stale.workspace_id
      where (tasks.workspace_id, tasks.id) = (stale.workspace_id, task_id);
    end $function$;

CREATE FUNCTION restart_comment_search()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      update search_progress set comment_revision = default, next_comment_id = default;
      return null;
    end $function$;

CREATE FUNCTION restore_attachments()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      update attachments set in_trash = false where task_id = new.id and (workspace_id = new.workspace_id) is true;
      return null;
    end $function$;

CREATE FUNCTION restrict_workspace(workspace uuid)
 RETURNS void
 LANGUAGE plpgsql
AS $function$
    begin
      -- At the time of an entry, its task was in the project that it next left, or else in the one that it is in now.
      update history set project_id = coalesce(
        right(next_move, 36)::uuid,
        (select project_id from tasks where workspace_id = workspace and id = history.task_id),
        (select (fields ->> 'project_id')::uuid from trashed_tasks where workspace_id = workspace and id = history.task_id),
        '00000000-0000-0000-0000-000000000000'::uuid
      )
      from (
        select revision, id, project_id is null as is_unknown,
          min(lpad(revision::text, 20, '0') || id || coalesce(before ->> 'project_id', '00000000-0000-0000-0000-000000000000'::uuid::text) collate "C")
            filter (where before ? 'project_id') over later as next_move
        from history where workspace_id = workspace
        window later as (partition by task_id order by revision desc, id desc rows between unbounded preceding and 1 preceding)
      ) as entries
      where is_unknown and workspace_id = workspace and (history.revision, history.id) = (entries.revision, entries.id);

      insert into tag_counts select workspace_id, id, '00000000-0000-0000-0000-000000000000'::uuid, revision, task_count from tags where workspace_id = workspace;
      update workspaces set restricted_at = clock_timestamp() where id = workspace;
    end $function$;

CREATE FUNCTION schedule_reminders()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
AS $function$
    declare
      -- A reminder that counts back from a due time has no instant while there is no such time.
      times timestamptz[] := array(
        select distinct time from jsonb_to_recordset(new.reminders) as (at timestamptz, before_minutes integer),
          coalesce(at, new.due_at - make_interval(mins => before_minutes)) as time
        where time is not null and not new.completed
      );
    begin
      if tg_op <> 'INSERT' then
        delete from scheduled_reminders
        where workspace_id = old.workspace_id and task_id = old.id and fire_at <> all (times);
      end if;
      insert into scheduled_reminders
      select new.workspace_id, new.id, fire_at from unnest(times) as fire_at where fire_at > clock_timestamp()
      on conflict do nothing;
      return null;
    end $function$;

CREATE FUNCTION search_condition(workspace uuid, folded text)
 RETURNS tsquery
 LANGUAGE plpgsql
 IMMUTABLE PARALLEL SAFE STRICT
AS $function$
    begin
      return (
        select string_agg(
          '''' || right(workspace::text, 4) || regexp_replace(key, '[''\\]', '\\\&', 'g') || ''''
            || case when char_length(key) < 3 then ':*' else '' end,
          ' & '
        )
        from unnest(trigrams(folded)) as key where char_length(key) = least(3, char_length(folded))
      )::tsquery;
    end $function$;

CREATE FUNCTION search_keys(workspace uuid, folded text)
 RETURNS tsvector
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE STRICT COST 5000
RETURN array_to_tsvector(string_to_array(("right"((workspace)::text, 4) || array_to_string((trigrams(folded) || trigrams(NULLIF(fold_loosely(folded), folded))), ('Y'::text || "right"((workspace)::text, 4)))), 'Y'::text));

CREATE FUNCTION skip_old_entries()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      update webhooks
      set sent_revision = revision, sent_id = default, ping_id = null, failures = 0, failing_since = null,
        next_attempt_at = least(next_attempt_at, now()), lease = null
      from workspaces where workspaces.id = workspace_id;
      return null;
    end $function$;

CREATE FUNCTION stamp_attachment()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      new.revision := coalesce((select revision from workspaces where id = old.workspace_id), old.revision);
      new.version := next_version(old.workspace_id, old.revision, old.version);
      return new;
    end $function$;

CREATE FUNCTION stamp_member()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      select revision into new.revision from workspaces where id = new.workspace_id;
      -- Someone who leaves keeps their row, so for the feed they are deleted here.
      if new.role is null and old.role is not null then
        insert into deletions (workspace_id, revision, id, type)
        values (new.workspace_id, new.revision, new.user_id, 'member')
        on conflict do nothing;
      end if;
      return new;
    end $function$;

CREATE FUNCTION stamp_renamed_member()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      update memberships set revision = (select revision from workspaces where id = workspace_id) where user_id = new.id;
      return null;
    end $function$;

CREATE FUNCTION start_new_epoch(lost_floor integer DEFAULT 0)
 RETURNS void
 LANGUAGE plpgsql
AS $function$
    begin
      update workspaces set
        epoch = gen_random_uuid(),
        epoch_revision = revision,
        version_floor = greatest(
          extract(epoch from now() - '2025-01-01T00:00:00Z')::integer, greatest(version_floor, lost_floor) + 10000
        );
    end $function$;

CREATE FUNCTION start_notifications()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      insert into notification_cursors values (new.id);
      return null;
    end $function$;

CREATE FUNCTION start_search_index()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    begin
      insert into search_progress values (new.id) on conflict do nothing;
      return null;
    end $function$;

CREATE FUNCTION tag_named(workspace uuid, tag_name text)
 RETURNS uuid
 LANGUAGE plpgsql
 STABLE
 SET enable_seqscan TO 'off'
 SET enable_hashjoin TO 'off'
 SET enable_mergejoin TO 'off'
AS $function$
    begin
      return (select id from tags where workspace_id = workspace and name = tag_name collate "und-x-icu");
    end $function$;

CREATE FUNCTION trigrams(folded text)
 RETURNS text[]
 LANGUAGE plpgsql
 IMMUTABLE PARALLEL SAFE STRICT COST 5000
AS $function$
    begin
      return array_remove(string_to_array(
        regexp_replace(folded, '...', '\&Y', 'g') || 'Y' ||
        regexp_replace(substr(folded, 2), '...', '\&Y', 'g') || 'Y' ||
        regexp_replace(substr(folded, 3), '...', '\&Y', 'g'),
        'Y'
      ), '');
    end $function$;
