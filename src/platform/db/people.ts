import type { Schemas } from '../contract/schemas.ts';
import type { Database } from './database.ts';
import { anyOf } from './expressions.ts';

/** Looks up all the users at once, and returns a function that gives each by id. */
export async function findPeople(db: Database, ids: (string | null)[]) {
  const wanted = [...new Set(ids)].filter((id) => id !== null);
  const people =
    wanted.length > 0
      ? await db.selectFrom('users').select(['id', 'username']).where('id', '=', anyOf(wanted)).execute()
      : [];
  const byId = new Map<string | null, Schemas['Person']>(people.map((person) => [person.id, person]));
  return (id: string | null) => byId.get(id);
}
