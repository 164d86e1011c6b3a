// The workspace as its user sees it: the copy, with the edits that it lacks laid on top.
import { NIL } from 'uuid';
import { type Copy, type Row, rowOf, type Tier } from './copy.ts';
import type { Edit } from './edit.ts';
import {
  emptyTables,
  type Objects,
  type ObjectType,
  type PartType,
  type Schemas,
  type Task,
  taskAbove,
} from './objects.ts';
import type { Owner } from './state.ts';
import { blankTask, withValues } from './task.ts';

const PART_TYPES: PartType[] = ['task', 'comment', 'attachment'];

/** The copy may already have an edit, so applying one twice must do no harm. */
export class Workspace {
  /** Null stands for an object that an edit has deleted. */
  private readonly edited = emptyTables<null>();
  /** What each deleted task took with it, as functions that put it back. */
  private readonly trash = new Map<string, (() => void)[]>();
  private placements = 0;
  readonly owner: Owner;

  constructor(
    private readonly copy: Copy,
    owner: Owner | undefined,
    edits: Edit[],
  ) {
    this.owner = owner ?? { userId: NIL, workspaceId: NIL, tz: 'UTC' };
    for (const edit of edits) this.apply(edit);
  }

  get<Type extends ObjectType>(type: Type, id: string | null | undefined): Objects[Type] | undefined {
    if (!id) return undefined;
    const edited = this.edited[type].get(id);
    return edited === undefined ? this.copy.tables[type].get(id) : (edited ?? undefined);
  }

  all<Type extends ObjectType>(type: Type): Objects[Type][] {
    return this.some(type, this.copy.tables[type].keys());
  }

  /** A task's subtasks, comments or files. */
  partsOf<Type extends PartType>(type: Type, taskId: string): Objects[Type][] {
    return this.some(type, this.copy.partsOf(taskId)).filter((object) => taskAbove(object) === taskId);
  }

  /** Those with these ids, and all that an edit has touched. */
  private some<Type extends ObjectType>(type: Type, ids: Iterable<string>): Objects[Type][] {
    return [...new Set([...ids, ...this.edited[type].keys()])].flatMap((id) => this.get(type, id) ?? []);
  }

  /** Calls `visit` for each task of these tiers that passes the test. `skips` can rule out a whole chunk of the copy. */
  scan(
    tiers: Tier[],
    test: (row: Row) => boolean,
    visit: (task: Task) => void,
    skips?: (rows: Row[]) => boolean,
  ): void {
    const edited = this.edited.task;
    for (const task of edited.values()) if (task && test(rowOf(task))) visit(task);
    for (const rows of tiers.flatMap((tier) => this.copy.rowsIn(tier))) {
      if (skips?.(rows)) continue;
      for (const row of rows) if (test(row) && !(edited.size > 0 && edited.has(row.task.id))) visit(row.task);
    }
  }

  private put<Type extends ObjectType>(type: Type, id: string, object: Objects[Type] | null): void {
    this.edited[type].set(id, object);
  }

  private change<Type extends ObjectType>(type: Type, id: string, values: object): void {
    const object = this.get(type, id);
    if (object) this.put(type, id, { ...object, ...values });
  }

  private apply(edit: Edit): void {
    const { type, objectId: id, madeAt, placement } = edit;
    if (edit.kind === 'create' && !this.get(type, id)) this.create(edit);
    else if (edit.kind === 'delete') this.delete(edit);
    else if (edit.kind === 'restore') this.restore(id, edit.values.task);
    else if (edit.type === 'task' && edit.kind !== 'create') this.updateTask(edit);
    else if (edit.kind === 'update') this.change(type, id, { ...edit.values, updated_at: madeAt });
    if (placement && type !== 'comment')
      this.change(type, id, { position: this.positionAt(type, placement) });
  }

  private create(edit: Edit & { kind: 'create' }): void {
    const { objectId: id, madeAt, taskId = '' } = edit;
    const { userId, workspaceId } = this.owner;
    const common = { id, workspace_id: workspaceId, created_at: madeAt, updated_at: madeAt, version: 1 };
    const position = this.positionAt('task', {});
    if (edit.type === 'task') {
      this.put(
        'task',
        id,
        withValues(blankTask({ ...common, owner_id: userId, position }), edit.values, madeAt),
      );
    } else if (edit.type === 'project') {
      const blank = { description: null, color: null, archived: false, private: false, metadata: {} };
      this.put('project', id, { ...blank, ...edit.values, ...common, position });
    } else if (edit.type === 'section') {
      this.put('section', id, { ...edit.values, ...common, position });
    } else {
      const member = this.get('member', userId);
      const author = member && { id: userId, username: member.username, name: member.name };
      this.put('comment', id, { ...edit.values, ...common, task_id: taskId, author_id: userId, author });
    }
  }

  private updateTask({
    kind,
    objectId,
    values,
    cascade,
    madeAt,
  }: Edit & { type: 'task'; kind: 'update' | 'move' }): void {
    const task = this.get('task', objectId);
    if (!task) return;
    const next = withValues(task, values, madeAt);
    this.put('task', objectId, next);

    const moves = 'project_id' in values;
    const entersPrivate = moves && this.get('project', next.project_id)?.private;
    if (!(cascade || (moves && kind === 'move') || entersPrivate)) return;
    for (const subtask of this.treeOf(task).slice(1)) {
      const { project_id, section_id, completed, completed_at } = next;
      const follows = cascade || kind === 'move';
      if (!follows && subtask.project_id && subtask.project_id !== task.project_id) continue;
      const place = moves ? { project_id, section_id: follows ? section_id : null } : {};
      const toggles = cascade && 'completed' in values && subtask.completed !== completed;
      this.change('task', subtask.id, { ...place, ...(toggles ? { completed, completed_at } : {}) });
    }
  }

  /** The task and all under it. Edits that the service has yet to refuse may have made a cycle. */
  private treeOf(task: Task): Task[] {
    const tree = new Map([[task.id, task]]);
    for (const { id } of tree.values())
      for (const subtask of this.partsOf('task', id)) tree.set(subtask.id, subtask);
    return [...tree.values()];
  }

  private delete({ type, objectId: id }: Edit): void {
    const task = type === 'task' && this.get('task', id);
    if (task)
      this.trash.set(
        id,
        this.treeOf(task)
          .flatMap((each) => this.takeParts(each.id))
          .concat(() => this.put('task', id, task)),
      );
    if (type === 'project' || type === 'section') {
      const cleared = type === 'project' ? { project_id: null, section_id: null } : { section_id: null };
      for (const each of this.all('task'))
        if (each[`${type}_id`] === id) this.change('task', each.id, cleared);
      for (const each of this.all('section')) if (each.project_id === id) this.put('section', each.id, null);
    }
    this.put(type, id, null);
  }

  private takeParts(taskId: string): (() => void)[] {
    return PART_TYPES.flatMap((type) =>
      this.partsOf(type, taskId).map((part) => {
        this.put(type, part.id, null);
        return () => this.put(type, part.id, part);
      }),
    );
  }

  private restore(id: string, shown: Task | undefined): void {
    for (const putBack of this.trash.get(id) ?? []) putBack();
    this.trash.delete(id);
    if (shown && !this.get('task', id)) this.put('task', id, shown);
  }

  /**
   * A stand-in until the service has given a position. Real ones have only letters and digits, between which `!` and `~`
   * leave room. A later edit lands closer to the same neighbour than an earlier one.
   */
  private positionAt(
    type: 'task' | 'project' | 'section',
    { after_id, before_id }: Schemas['Placement'],
  ): string {
    const [rising, falling] = [2e6 + ++this.placements, 2e6 - this.placements];
    const neighbour = this.get(type, after_id ?? before_id)?.position;
    if (!neighbour) return `~${rising}`;
    if (after_id) return `${neighbour}!${falling}`;
    const lastCode = neighbour.charCodeAt(neighbour.length - 1);
    return `${neighbour.slice(0, -1)}${String.fromCharCode(lastCode - 1)}~${rising}`;
  }
}
