// Any edit can be sent again after a lost answer, and still takes effect once.
import { ApiError, type Client } from 'taskwright-client';
import { connect, type Task } from '../api/service.ts';
import { clashes, type Edit, isMade } from './edit.ts';

const TIMEOUT_MS = 20_000;

const hasStatus = (error: unknown, status: number) => error instanceof ApiError && error.status === status;

/** Returns the service's task if that is in conflict with the edit, which is then not made. */
export async function send(edit: Edit): Promise<Task | undefined> {
  const client = connect({
    workspace: edit.workspace,
    retries: 0,
    fetch: (request) => fetch(request, { signal: AbortSignal.timeout(TIMEOUT_MS) }),
  });
  // The version also rises for other fields, and for our own earlier edits. Neither is a conflict.
  for (let { version } = edit.task; ; ) {
    try {
      await write(client, edit, version);
      return;
    } catch (error) {
      const wasDone = edit.kind === 'delete' ? hasStatus(error, 404) : isIdTaken(error);
      if (wasDone) return;
      if (edit.kind === 'move' && isNeighbourGone(error))
        return send({ ...edit, id: `${edit.id}-last`, placement: {} });
      if (!hasStatus(error, 412)) throw error;
    }
    const theirs = await client.getTask({ id: edit.task.id });
    if (isMade(edit, theirs)) return;
    if (clashes(edit, theirs).length > 0) return theirs;
    version = theirs.version;
  }
}

/** The id is ours, so an earlier attempt has arrived. Unlike a key, that still shows after a day. */
const isIdTaken = (error: unknown) => error instanceof ApiError && error.problem?.code === 'id_taken';

/** The task then goes last in its section. */
const isNeighbourGone = (error: unknown) =>
  error instanceof ApiError &&
  error.problem?.errors.some(({ loc }) => loc[1] === 'after_id' || loc[1] === 'before_id');

function write(client: Client, edit: Edit, version: number): Promise<unknown> {
  const { id, title } = edit.task;
  const once = { 'Idempotency-Key': edit.id };
  const unchanged = { 'If-Match': `"${version}"` };
  const changes = edit.changes ?? {};
  switch (edit.kind) {
    case 'create':
      return client.createTask({ body: { id, title, ...changes } }, { headers: once });
    case 'update':
      return client.updateTask(
        { id, body: changes, cascade: 'project_id' in changes },
        { headers: unchanged },
      );
    case 'move':
      return client.moveTask(
        { id, body: { ...changes, ...edit.placement } },
        { headers: { ...once, ...unchanged } },
      );
    case 'delete':
      return client.deleteTask({ id }, { headers: unchanged });
    case 'restore':
      return client.restoreTask({ id }, { headers: once });
    case 'comment':
      return client.createComment({ id, body: { id: edit.id, body: edit.body } }, { headers: once });
  }
}
