// The service's objects as this device last heard of them. They are stored in chunks, because a browser reads and writes
// a few large values many times faster than many small ones. A chunk never changes: another replaces it, under a new key.
import { newId } from '../../lib/ids.ts';
import {
  type Change,
  emptyTables,
  isObjectType,
  type Objects,
  type ObjectType,
  type Task,
  taskAbove,
} from './objects.ts';
import { foldText } from './text.ts';

const CHUNK_SIZE = 200;

/** What an app's first screen needs is `current`, and is loaded first. Completed tasks, comments and files are `archive`. */
export type Tier = 'current' | 'archive';
const TIERS: Tier[] = ['archive', 'current'];

const tierOf = ({ task, comment, attachment }: Change): Tier =>
  task?.completed || comment || attachment ? 'archive' : 'current';

export const isInTier = (key: string, tier: Tier) => key.startsWith(tier);

/** By key. Each object is kept as the change that brought it. */
export type Chunks = Map<string, Change[]>;

/** A task with its title and description as a search reads them. Folded on arrival, they keep no search waiting. */
export interface Row {
  task: Task;
  foldedText: string;
}

/** Folding leaves no capital letter, so no word or phrase reaches across the X. */
export const rowOf = (task: Task): Row => ({
  task,
  foldedText: [foldText(task.title), foldText(task.description ?? '')].join('X'),
});

export class Copy {
  readonly tables = emptyTables();
  private readonly chunks = new Map<string, { changes: Change[]; rows: Row[] }>();
  /** The key of each object's chunk. An id serves only once in a workspace, whatever the type. */
  private readonly chunkKeys = new Map<string, string>();
  private readonly partIds = new Map<string, Set<string>>();

  has(key: string): boolean {
    return this.chunks.has(key);
  }

  /** The ids of a task's subtasks, comments and files. */
  partsOf(taskId: string): Iterable<string> {
    return this.partIds.get(taskId) ?? [];
  }

  /** A tier's tasks in some lists, which mostly run from the newest to the oldest. */
  rowsIn(tier: Tier): Row[][] {
    return [...this.chunks].flatMap(([key, { rows }]) => (isInTier(key, tier) ? [rows] : [])).reverse();
  }

  /** Drops the chunks that are not among these keys, and adds the new ones. */
  replace(keys: string[], added: Chunks): void {
    const kept = new Set(keys);
    const dropped = [...this.chunks].filter(([key]) => !kept.has(key));
    for (const [key, { changes }] of dropped) {
      this.chunks.delete(key);
      for (const { type, id } of changes) if (isObjectType(type)) this.remove(type, id);
    }
    for (const [key, changes] of added) {
      const rows = changes.flatMap(({ task }) => (task ? rowOf(task) : [])).reverse();
      this.chunks.set(key, { changes, rows });
      for (const change of changes)
        if (isObjectType(change.type)) this.add(change.type, change.id, change[change.type], key);
    }
  }

  private add<Type extends ObjectType>(
    type: Type,
    id: string,
    object: Objects[Type] | undefined,
    key: string,
  ): void {
    if (!object) return;
    this.tables[type].set(id, object);
    this.chunkKeys.set(id, key);
    const above = taskAbove(object);
    if (above) this.partIds.set(above, (this.partIds.get(above) ?? new Set<string>()).add(id));
  }

  private remove(type: ObjectType, id: string): void {
    const object = this.tables[type].get(id);
    const above = object && taskAbove(object);
    if (above) this.partIds.get(above)?.delete(id);
    this.tables[type].delete(id);
    this.chunkKeys.delete(id);
  }

  /** The chunks that these changes outdate, and those that replace them. It needs all chunks to be loaded. */
  chunksAfter(feed: Change[]): { outdated: Set<string>; added: Chunks } {
    const latest = new Map(
      feed.filter(({ type }) => isObjectType(type)).map((change) => [change.id, change]),
    );
    for (const [id, change] of latest) if (this.holds(change)) latest.delete(id);
    const arriving = [...latest.values()].filter(({ deleted }) => !deleted);
    const outdated = new Set([...latest.keys()].flatMap((id) => this.chunkKeys.get(id) ?? []));

    const added: Chunks = new Map();
    for (const tier of TIERS) {
      const own = [...this.chunks].filter(([key]) => isInTier(key, tier));
      const fresh = arriving.filter((change) => tierOf(change) === tier);
      if (fresh.length === 0 && !own.some(([key]) => outdated.has(key))) continue;
      // Only a tier's last chunk is ever short, and it is filled up each time.
      for (const [key, { changes }] of own) if (changes.length < CHUNK_SIZE) outdated.add(key);
      const staying = own.flatMap(([key, { changes }]) => (outdated.has(key) ? changes : []));
      const all = [...staying.filter(({ id }) => !latest.has(id)), ...fresh];
      for (let start = 0; start < all.length; start += CHUNK_SIZE)
        added.set(`${tier} ${newId()}`, all.slice(start, start + CHUNK_SIZE));
    }
    return { outdated, added };
  }

  /** Whether the copy already is as this change would leave it. */
  private holds({ id, deleted, task, member }: Change): boolean {
    if (deleted) return !this.chunkKeys.has(id);
    if (member) return JSON.stringify(member) === JSON.stringify(this.tables.member.get(id));
    return task !== undefined && task.version === this.tables.task.get(id)?.version;
  }
}
