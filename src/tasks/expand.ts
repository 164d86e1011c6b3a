import { findPeople } from '../accounts/people.ts';
import type { Schemas } from '../contract/schemas.ts';
import type { Database } from '../db/database.ts';
import type { Task } from './task.ts';

export async function expandTasks(
  db: Database,
  tasks: Task[],
  expand: 'owner'[] | undefined,
): Promise<Schemas['Task'][]> {
  if (!expand?.includes('owner')) return tasks;
  const person = await findPeople(
    db,
    tasks.map((task) => task.owner_id),
  );
  return tasks.map((task) => ({ ...task, owner: person(task.owner_id) }));
}
