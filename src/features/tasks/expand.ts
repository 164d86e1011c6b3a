import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { findPeople } from '../../platform/db/people.ts';
import type { Expansion, Task } from './fields.ts';

export async function expandTasks(
  db: Database,
  tasks: Task[],
  expand: Expansion[] | undefined,
): Promise<Schemas['Task'][]> {
  if (!expand?.includes('owner')) return tasks;
  const person = await findPeople(
    db,
    tasks.map((task) => task.owner_id),
  );
  return tasks.map((task) => ({ ...task, owner: person(task.owner_id) }));
}
