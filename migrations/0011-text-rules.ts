import { type Kysely, sql } from 'kysely';

/**
 * How text folds and sorts depends on the server's ICU and on its own Unicode tables. `text_rules` says which the
 * stored data follows, and the migrator calls `apply_text_rules` whenever the server has others: first, straight
 * after this migration. Data that is derived from text in future belongs in that function too.
 */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table text_rules (
      is_only_row boolean primary key default true check (is_only_row),
      collation_version text not null,
      -- Null until the rules have been applied.
      postgres_major integer
    );
    insert into text_rules (collation_version)
    select collversion from pg_collation where oid = '"und-x-icu"'::regcollation;

    -- Names that look alike are one tag: whatever their letter case, their spacing, the style of their emoji, and
    -- the invisible marks that come along with copied text. Joiners stay, since they change what is drawn.
    create function fold_tag(name text) returns text language sql immutable strict parallel safe
      return fold_case(btrim(regexp_replace(
        regexp_replace(name, '[\\u00ad\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069\\ufe0e\\ufe0f\\ufeff]', '', 'g'),
        '[\\t-\\r \\u0085\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000]+', ' ', 'g'
      )));

    -- Folded keys are stored, so that a backup or a dump loads whatever the new server would make of the names.
    alter table tags add folded_name text collate "C" not null default '';
    create function fold_tag_name() returns trigger language plpgsql as $$
    begin
      new.folded_name := fold_tag(new.name);
      return new;
    end $$;
    create trigger fold_name before insert or update of name on tags for each row execute function fold_tag_name();

    alter table users
      add folded_email text collate "C" not null default '',
      -- Accounts cannot merge. Those whose addresses came to fold alike are numbered, oldest first.
      add email_twin smallint not null default 0;
    create function fold_user_email() returns trigger language plpgsql as $$
    begin
      new.folded_email := fold_case(new.email);
      new.email_twin := 0;
      return new;
    end $$;
    create trigger fold_email before insert or update of email on users for each row execute function fold_user_email();

    -- Keeps the oldest of the tags that fold alike, or the oldest without spaces around it. Returns how many went.
    create function merge_twin_tags() returns integer language plpgsql as $$
    declare
      twin record;
      merged integer := 0;
    begin
      for twin in
        select * from (
          select workspace_id, id, color, first_value(id) over alike as keeper_id from tags
          window alike as (partition by workspace_id, folded_name order by name ~ '^\\s|\\s$', created_at, id)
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
    end $$;

    -- Has each task show the names of the tags that it is linked to, in order. Only other names are a new version.
    create function respell_task_tags() returns void language plpgsql as $$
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
    end $$;

    create function apply_text_rules(out merged_tags integer) language plpgsql as $$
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
    end $$;
  `.execute(db);
}
