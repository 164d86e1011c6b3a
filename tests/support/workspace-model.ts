// What a workspace must hold after each kind of write, said as plainly as possible, with nothing borrowed from the
// service. A refused write returns false. Its recurring tasks repeat weekly, and are never overdue.

const MAX_DEPTH = 5;
const weekLater = (day) => day && new Date(Date.parse(day) + 7 * 86_400_000).toISOString().slice(0, 10);

export class WorkspaceModel {
  /** In manual order. */
  tasks = [];
  /** Each section's project. */
  sections = new Map();
  projects = new Set();
  /** Trees, oldest first, each with its top task first. */
  trash = [];

  find = (id) => this.tasks.find((task) => task.id === id);
  childrenOf = (id) => this.tasks.filter((task) => task.parent_id === id);
  treeOf = (task) => [task, ...this.childrenOf(task.id).flatMap(this.treeOf)];
  ancestorsOf = (task) =>
    task?.parent_id ? [this.find(task.parent_id), ...this.ancestorsOf(this.find(task.parent_id))] : [];
  heightOf = (task) => Math.max(0, ...this.childrenOf(task.id).map((child) => 1 + this.heightOf(child)));

  fitsUnder(task, parentId) {
    const above = parentId ? [this.find(parentId), ...this.ancestorsOf(this.find(parentId))] : [];
    return !above.includes(task) && above.length + this.heightOf(task) <= MAX_DEPTH;
  }

  create({ id, title, parent_id = null, section_id = null, due_date = null, recurrence }) {
    const project_id = this.sections.get(section_id) ?? null;
    const task = { id, title, parent_id, project_id, section_id, due_date, completed: false, next_id: null };
    if (!this.fitsUnder(task, parent_id)) return false;
    this.tasks.push({ ...task, recurs: Boolean(recurrence), untouched: false });
    return true;
  }

  edit(task, changes) {
    if (Object.entries(changes).some(([field, value]) => task[field] !== value)) task.untouched = false;
    if ('parent_id' in changes && changes.parent_id !== task.parent_id) this.touch(task.parent_id);
    Object.assign(task, changes);
  }

  touch(id) {
    if (this.find(id)) this.find(id).untouched = false;
  }

  move(task, { after_id, before_id, section_id, ...places }) {
    if ([after_id, before_id].includes(task.id)) return false;
    if ('parent_id' in places && !this.fitsUnder(task, places.parent_id)) return false;
    this.edit(task, places);
    if (section_id)
      for (const each of this.treeOf(task))
        this.edit(each, { section_id, project_id: this.sections.get(section_id) });

    const others = this.tasks.filter((each) => each !== task);
    const neighbour = others.findIndex(({ id }) => id === (after_id ?? before_id));
    const index = neighbour < 0 ? others.length : neighbour + (after_id ? 1 : 0);
    if (this.tasks[index] !== task) task.untouched = false;
    this.tasks = others.toSpliced(index, 0, task);
    return true;
  }

  /** The tasks that a cascade completes. If the top one was completed already, that leaves out successors. */
  cascadeOf(task) {
    const [, ...subtasks] = this.treeOf(task);
    const successors = subtasks.filter(
      ({ id }) => task.completed && subtasks.some(({ next_id }) => next_id === id),
    );
    return [task, ...subtasks.filter((each) => !successors.flatMap(this.treeOf).includes(each))];
  }

  /** Returns the tasks that get a successor, for `copyTree`. */
  complete(tasks) {
    const recurring = tasks.filter((task) => !task.completed && task.recurs);
    for (const task of tasks) this.edit(task, { completed: true });
    return recurring.filter(
      (task) => !task.next_id && !this.ancestorsOf(task).some((above) => recurring.includes(above)),
    );
  }

  /** The service chooses the ids of copies, so `idsUnder` must say which it put under a copy, in manual order. */
  copyTree(task, id, parent_id, idsUnder) {
    const children = this.childrenOf(task.id).filter((child) => !child.next_id);
    this.tasks.push({
      ...task,
      id,
      parent_id,
      completed: false,
      next_id: null,
      due_date: weekLater(task.due_date),
      untouched: true,
    });
    for (const [index, child] of children.entries()) this.copyTree(child, idsUnder(id)[index], id, idsUnder);
  }

  reopen(tasks) {
    const reopened = tasks.filter((task) => task.completed);
    for (const task of tasks) this.edit(task, { completed: false });
    const undone = reopened.filter(
      ({ next_id }) => this.find(next_id) && this.treeOf(this.find(next_id)).every((each) => each.untouched),
    );
    for (const task of undone) {
      this.remove([this.find(task.next_id)], true);
      task.next_id = null;
    }
  }

  remove(tasks, permanent) {
    const tops = tasks.filter((task) => !this.ancestorsOf(task).some((above) => tasks.includes(above)));
    for (const top of tops) {
      const tree = this.treeOf(top);
      this.touch(top.parent_id);
      this.tasks = this.tasks.filter((task) => !tree.includes(task));
      if (!permanent) this.trash.push(tree);
    }
  }

  restore(tree) {
    this.trash = this.trash.filter((each) => each !== tree);
    const [top] = tree;
    const parentId = this.find(top.parent_id) ? top.parent_id : null;
    this.tasks.push(...tree);
    top.parent_id = this.fitsUnder(top, parentId) ? parentId : null;
    for (const task of tree) task.untouched = false;
    this.dropLostPlaces();
  }

  deleteProject(id) {
    this.projects.delete(id);
    for (const [section, project] of this.sections) if (project === id) this.sections.delete(section);
    this.dropLostPlaces();
  }

  deleteSection(id) {
    this.sections.delete(id);
    this.dropLostPlaces();
  }

  dropLostPlaces() {
    for (const task of this.tasks) {
      if (!this.projects.has(task.project_id)) task.project_id = null;
      if (!this.sections.has(task.section_id)) task.section_id = null;
    }
  }
}
