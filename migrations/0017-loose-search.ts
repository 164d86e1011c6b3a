import { type Kysely, sql } from 'kysely';

/** 32 MB of the table. */
const BATCH_PAGES = 4096;

const between = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));

/** Quotation marks, primes, accents that stand alone, and the letters that look like an apostrophe. */
const APOSTROPHES = [...'‘’‚‛′‵`´΄᾽᾿ʹʻʼʽʾʿ՚׳ꞌ｀'];
/** Hyphens, dashes and minus signs. */
const DASHES = [...between(0x2010, 0x2015), ...'⁃−⁻₋⸗⸚⸺⸻⹀⹝︱︲﹘﹣゠֊־᐀᠆'];
/** Japanese writes a range with one of these or with a full-width tilde, depending on the keyboard. */
const WAVE_DASHES = [...'〜〰⁓'];

/** NFKC gives each wide or narrow form its usual one. For Hangul letters and the macron it goes one step too far. */
function usualWidth(form: string): string {
  const decomposed = form.normalize('NFKC');
  return (
    [...between(0x3131, 0x3164), '¯'].find((each) => each.normalize('NFKC') === decomposed) ?? decomposed
  );
}

/** Made only when the migration runs, because every start of the service loads this file. */
const plainForms = () =>
  new Map([
    ...between(0xff01, 0xffee).map((form): [string, string] => [form, usualWidth(form)]),
    ...APOSTROPHES.map((form): [string, string] => [form, "'"]),
    ...DASHES.map((form): [string, string] => [form, '-']),
    ...WAVE_DASHES.map((form): [string, string] => [form, '~']),
  ]);

/** `q` ignores more than `search` does. Where that makes a difference to a task's text, it has a second form. */
export async function up(db: Kysely<unknown>, report: (progress: string) => void): Promise<void> {
  const forms = plainForms();
  // None of them has a meaning within a pattern's brackets.
  const variants = [...forms.keys()].join('');
  await sql`
    -- Takes what fold_text gives, and drops Greek accents, width, and the style of apostrophes and dashes.
    create function fold_loosely(folded text) returns text language plpgsql immutable strict parallel safe as $$
    begin
      if folded collate "C" !~ ${sql.lit(`[${variants}\u0370-\u03ff\u1f00-\u1fff]`)} then
        return folded;
      end if;
      -- translate compares each character with its whole table, so it gets only those that are in it.
      select string_agg(
        coalesce(run[2], translate(run[1], ${sql.lit(variants)}, ${sql.lit([...forms.values()].join(''))})),
        '' order by nth
      ) into folded
      from regexp_matches(folded collate "C", ${sql.lit(`([${variants}]+)|([^${variants}]+)`)}, 'g')
        with ordinality as runs (run, nth);
      return normalize(
        regexp_replace(normalize(folded, nfd), '([a-z\\u0370-\\u03ff])[\\u0300-\\u036f]+', '\\1', 'g'), nfc
      );
    end $$;

    -- Null where it equals search_text. A trigger fills it, because a generated column would rewrite the table.
    alter table tasks add loose_text text collate "C";

    create function fold_task_loosely() returns trigger language plpgsql as $$
    declare
      folded text collate "C" := fold_text(new.title) || 'X' || coalesce(fold_text(new.description), '');
    begin
      new.loose_text := nullif(fold_loosely(folded), folded);
      return new;
    end $$;
    -- Of all ASCII, only the backtick has a second form. The check is much quicker than the function.
    create trigger fold_inserted before insert on tasks for each row
      when (concat(new.title, new.description) collate "C" ~ '[^\\x01-\\x5f\\x61-\\x7f]')
      execute function fold_task_loosely();
    -- apply_text_rules sets a title without a new revision, wherever other rules change search_text. That covers this
    -- column too, because the characters that fold_loosely changes are old ones, whose normal forms Unicode has fixed.
    create trigger fold_reworded before update of title, description on tasks for each row
      when ((old.title, old.description) is distinct from (new.title, new.description) or old.revision = new.revision)
      execute function fold_task_loosely();
  `.execute(db);

  await foldExistingTasks(db, report);
}

async function foldExistingTasks(db: Kysely<unknown>, report: (progress: string) => void) {
  const { rows } = await sql<{ pages: number }>`
    select (pg_relation_size('tasks') / current_setting('block_size')::integer)::integer as pages
  `.execute(db);
  const pages = rows[0]?.pages ?? 0;
  for (let page = 0; page < pages; page += BATCH_PAGES) {
    await sql`
      update tasks set loose_text = fold_loosely(search_text)
      where ctid >= ${`(${page},0)`}::tid and ctid < ${`(${page + BATCH_PAGES},0)`}::tid
        and loose_text is null and fold_loosely(search_text) <> search_text
    `.execute(db);
    const percent = Math.min(100, Math.floor(((page + BATCH_PAGES) * 100) / pages));
    report(`${percent}% of the tasks' text is ready for the search box`);
  }
}
