import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table credentials add user_agent text check (char_length(user_agent) <= 300);

    -- A sign-in's earlier tokens, which work for a moment after a refresh.
    create table replaced_tokens (
      secret_hash text collate "C" primary key,
      credential_id uuid not null references credentials on delete cascade,
      replaced_at timestamptz not null default clock_timestamp(),
      expires_at timestamptz(3) not null
    );
    -- Voiding a sign-in's tokens.
    create index replaced_tokens_by_credential on replaced_tokens (credential_id);
  `.execute(db);
}
