import { type Kysely, sql } from 'kysely';

/** 32 MB of the table. */
const BATCH_PAGES = 4096;

/**
 * What Unicode calls default ignorable: variation selectors, joiners, soft hyphens, marks of direction and the like.
 * The tag characters are left out, because they tell the flags of England, Scotland and Wales apart.
 */
const INVISIBLE = sql.lit(
  '[\\u00ad\\u034f\\u061c\\u115f\\u1160\\u17b4\\u17b5\\u180b-\\u180f\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u206f\\u3164' +
    '\\ufe00-\\ufe0f\\ufeff\\uffa0\\ufff0-\\ufff8\\U0001bca0-\\U0001bca3\\U0001d173-\\U0001d17a\\U000e0080-\\U000e0fff]',
);

/** `q` ignores characters that are not drawn, such as the one that asks for an emoji in colour. */
export async function up(db: Kysely<unknown>, report: (progress: string) => void): Promise<void> {
  await sql`
    alter function fold_loosely rename to fold_forms;

    create function drop_invisible(folded text) returns text language plpgsql immutable strict parallel safe as $$
    begin
      if folded collate "C" ~ ${INVISIBLE} then
        -- One of them may have kept fold_text from seeing that an accent belongs to a Latin letter.
        folded := normalize(regexp_replace(
          regexp_replace(folded collate "C", ${INVISIBLE}, '', 'g'), '([a-z\\u00df-\\u02af])[\\u0300-\\u036f]+', '\\1', 'g'
        ), nfc);
      end if;
      return folded;
    end $$;

    -- In SQL, which binds the two names now. An index is built with an empty search_path, where PL/pgSQL would not find them.
    create function fold_loosely(folded text) returns text language sql immutable strict parallel safe
      return fold_forms(drop_invisible(folded));

    -- The same text as before, which was bound to the function that is now fold_forms.
    create or replace function search_keys(workspace uuid, folded text) returns tsvector
      language sql immutable strict parallel safe cost 5000
      return array_to_tsvector(string_to_array(
        right(workspace::text, 4) || array_to_string(
          trigrams(folded) || trigrams(nullif(fold_loosely(folded), folded)), 'Y' || right(workspace::text, 4)
        ),
        'Y'
      ));

    -- These have other keys now. An update that leaves the text as it is would keep the old ones in the index.
    with stale as (delete from task_search where search_text ~ ${INVISIBLE} returning *)
    insert into task_search select * from stale;

    -- Lists may now match otherwise, so their ETags must change.
    update workspaces set revision = revision + 1;
  `.execute(db);

  await refoldTasks(db, report);
}

async function refoldTasks(db: Kysely<unknown>, report: (progress: string) => void) {
  const { rows } = await sql<{ pages: number }>`
    select (pg_relation_size('tasks') / current_setting('block_size')::integer)::integer as pages
  `.execute(db);
  const pages = rows[0]?.pages ?? 0;
  for (let page = 0; page < pages; page += BATCH_PAGES) {
    await sql`
      update tasks set loose_text = fold_loosely(search_text)
      where ctid >= ${`(${page},0)`}::tid and ctid < ${`(${page + BATCH_PAGES},0)`}::tid
        and search_text ~ ${INVISIBLE} and loose_text is distinct from fold_loosely(search_text)
    `.execute(db);
    const percent = Math.min(100, Math.floor(((page + BATCH_PAGES) * 100) / pages));
    report(`${percent}% of the tasks' text has been checked for invisible characters`);
  }
}
