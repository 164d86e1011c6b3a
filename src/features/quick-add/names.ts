// Looks up the projects and the people that a text names, among those that its writer sees.
import { unnest } from '../../platform/db/expressions.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { membersShownTo } from '../workspaces/members.ts';
import type { Mark } from './marks.ts';

const givenNames = (names: string[]) => unnest('given', { spelling: ['text', names] });

/** Letter case does not matter. Of projects with one name, an active one goes first, and then the exact spelling. */
async function findProjects(scope: Scope, names: string[]) {
  const projects = await scope
    .rows('projects')
    .innerJoin(givenNames(names), (join) =>
      join.on(({ eb, fn }) => eb(fn('fold_case', ['name']), '=', fn('fold_case', ['spelling']))),
    )
    .select(['id', 'name', 'archived', 'spelling'])
    .execute();
  const rankOf = ({ archived, name, spelling }: (typeof projects)[number]) =>
    (archived ? 2 : 0) + (name === spelling ? 0 : 1);
  return names.flatMap((name) => {
    const [best, next] = projects
      .filter(({ spelling }) => spelling === name)
      .sort((a, b) => rankOf(a) - rankOf(b));
    return best && (!next || rankOf(best) < rankOf(next)) ? best : [];
  });
}

const findMembers = (scope: Scope, readerId: string, names: string[]) =>
  membersShownTo(scope, readerId)
    .innerJoin(givenNames(names), (join) =>
      join.on(({ eb, fn }) => eb(fn('fold_case', ['username']), '=', fn('fold_case', ['spelling']))),
    )
    .clearSelect()
    .select(['user_id as id', 'spelling'])
    .execute();

/** The id for each mark that names exactly one project or person. */
export async function findNamed(scope: Scope, readerId: string, marks: Mark[]): Promise<Map<Mark, string>> {
  async function idsFor(
    field: Mark['field'],
    find: (names: string[]) => Promise<{ id: string; spelling: string }[]>,
  ) {
    const own = marks.filter((mark) => mark.field === field);
    const found = own.length > 0 ? await find([...new Set(own.map(({ name }) => name))]) : [];
    return found.flatMap(({ id, spelling }) =>
      own.filter(({ name }) => name === spelling).map((mark) => [mark, id] as const),
    );
  }
  const ids = await Promise.all([
    idsFor('project_id', (names) => findProjects(scope, names)),
    idsFor('assignee_id', (names) => findMembers(scope, readerId, names)),
  ]);
  return new Map(ids.flat());
}
