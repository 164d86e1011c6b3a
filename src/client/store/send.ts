// Sends one edit, and works out what the answer means. An edit can be sent any number of times, and takes effect once.
import type { Operations } from '../../../generated/sdk.ts';
import { ApiError } from '../errors.ts';
import type { CallOptions } from '../transport.ts';
import { amended, type Edit, guardedFields } from './edit.ts';
import { agree, differ, fieldsIn, only, type Values } from './fields.ts';
import type { Outcome } from './outbox.ts';

export type Call = Pick<CallOptions, 'signal' | 'retries'>;

/** Versions begin at 1. The service looks for a key before it checks the version, so this one only asks for a replay. */
const NO_VERSION = 0;

/** An edit that always meets a fault, or that a proxy always turns away, must not hold up those behind it. */
const ATTEMPTS_AT_A_FAULT = 5;

const hasStatus = (error: unknown, status: number): error is ApiError =>
  error instanceof ApiError && error.status === status;

/** Whether an attempt whose answer was lost has arrived. Asking changes nothing. */
export async function hasArrived(client: Operations, update: Edit, call: Call): Promise<boolean> {
  try {
    await request(client, update, call, NO_VERSION);
    return true;
  } catch (error) {
    if (!isRefusal(error, update)) throw error;
    // After a day the key is forgotten, and only the object can tell.
    const current = error.status === 412 ? (error.task ?? (await find(client, update, call))) : undefined;
    return !!current && agree(fieldsIn(update.values), update.values, current);
  }
}

/** `known` is the edit's object in the copy. Throws where a later attempt may fare better. */
export async function send(
  client: Operations,
  edit: Edit,
  known: Versioned | undefined,
  call: Call,
): Promise<Outcome> {
  try {
    if (needsVersion(edit)) return await sendWithVersion(client, edit, known, call);
    await request(client, edit, call);
    return { kind: 'arrived' };
  } catch (error) {
    if (!isRefusal(error, edit)) throw error;
    return (await isDoneAlready(client, edit, error, call)) ? { kind: 'arrived' } : outcomeOf(error, edit);
  }
}

/** A key is forgotten after a day. An attempt that arrived before that then shows in how the next is refused. */
async function isDoneAlready(
  client: Operations,
  edit: Edit,
  { problem }: ApiError,
  call: Call,
): Promise<boolean> {
  if (problem?.status === 404)
    return edit.kind === 'delete' || (edit.kind === 'restore' && !!(await find(client, edit, call)));
  if (problem?.code !== 'id_taken') return false;
  // Nobody else has an id that the store made. One that the app chose may be another object's.
  const current = 'id' in edit.values ? await find(client, edit, call) : edit.values;
  return !!current && agree(['title', 'name', 'body'], edit.values, current);
}

function isRefusal(error: unknown, { attempts }: Edit): error is ApiError {
  if (!(error instanceof ApiError) || error.status > 500 || [401, 408, 429].includes(error.status))
    return false;
  const isAboutTheEdit = error.status === 413 || (error.problem && error.status < 500);
  return isAboutTheEdit || attempts >= ATTEMPTS_AT_A_FAULT;
}

function outcomeOf({ message, problem, task }: ApiError, edit: Edit): Outcome {
  const faulty = problem?.errors.map(({ loc }) => loc.at(-1)) ?? [];
  if (problem?.code === 'field_conflict' && task) {
    // The service names `fields` as a whole.
    const custom = clashes(edit, task).filter((field) => field.includes('.'));
    const fields = [...fieldsIn(edit.values).filter((field) => faulty.includes(field)), ...custom];
    if (fields.length > 0) return { kind: 'conflict', fields, current: task };
  }
  // The neighbour has gone, so the object goes last.
  if (Object.keys(edit.placement ?? {}).some((side) => faulty.includes(side)))
    return { kind: 'amended', edit: amended(edit, { placement: {} }) };
  // This device's clock is fast, so the service's counts.
  if (problem?.errors.some(({ type }) => type === 'future') && 'completed_at' in edit.values) {
    const without = (values: Values) =>
      only(
        values,
        fieldsIn(values).filter((field) => field !== 'completed_at'),
      );
    return {
      kind: 'amended',
      edit: amended(edit, { values: without(edit.values), seen: without(edit.seen) }),
    };
  }
  return { kind: 'refused', message, problem };
}

type Versioned = Values & { version: number };

/** Only the update of a task takes `expected`. For other edits, this side compares the fields and a version guards that. */
const needsVersion = ({ type, kind, seen }: Edit) =>
  !(type === 'task' && kind === 'update') && fieldsIn(seen).length > 0;

/** The fields in which the edit would overwrite a value that its author has not seen. */
const clashes = (edit: Edit, current: Values) =>
  guardedFields(edit, current).filter(
    (field) =>
      differ(field, current, edit.seen) && (edit.kind === 'delete' || differ(field, current, edit.values)),
  );

async function sendWithVersion(
  client: Operations,
  edit: Edit,
  known: Versioned | undefined,
  call: Call,
): Promise<Outcome> {
  let version = known && clashes(edit, known).length === 0 ? known.version : NO_VERSION;
  for (;;) {
    try {
      await request(client, edit, call, version);
      return { kind: 'arrived' };
    } catch (error) {
      if (!hasStatus(error, 412)) throw error;
      const current = error.task ?? (await read(client, edit, call));
      const fields = clashes(edit, current);
      if (fields.length > 0) return { kind: 'conflict', fields, current };
      // The version also rises for other fields, and for our own earlier edits. Neither is a conflict.
      version = current.version;
    }
  }
}

const find = (client: Operations, edit: Edit, call: Call) =>
  read(client, edit, call).catch((error) => (hasStatus(error, 404) ? undefined : Promise.reject(error)));

function read(client: Operations, { type, objectId: id, taskId = '' }: Edit, call: Call): Promise<Versioned> {
  if (type === 'comment') return client.getComment({ id: taskId, comment_id: id }, call);
  return { task: client.getTask, project: client.getProject, section: client.getSection }[type]({ id }, call);
}

function request(client: Operations, edit: Edit, call: Call, version?: number): Promise<unknown> {
  const { objectId: id, taskId = '', placement = {}, cascade } = edit;
  const ifMatch = version === undefined ? undefined : `"${version}"`;
  const options = { ...call, headers: { 'Idempotency-Key': edit.id, 'If-Match': ifMatch } };
  switch (edit.type) {
    case 'task':
      if (edit.kind === 'create')
        return client.createTask({ body: { ...edit.values, ...placement, id } }, options);
      if (edit.kind === 'update')
        return client.updateTask({ id, cascade, body: { ...edit.values, expected: edit.seen } }, options);
      if (edit.kind === 'move')
        return client.moveTask({ id, body: { ...edit.values, ...placement } }, options);
      return edit.kind === 'delete'
        ? client.deleteTask({ id }, options)
        : client.restoreTask({ id }, options);
    case 'project':
      if (edit.kind === 'create') return client.createProject({ body: { ...edit.values, id } }, options);
      if (edit.kind === 'update') return client.updateProject({ id, body: edit.values }, options);
      return edit.kind === 'move'
        ? client.moveProject({ id, body: placement }, options)
        : client.deleteProject({ id }, options);
    case 'section':
      if (edit.kind === 'create') return client.createSection({ body: { ...edit.values, id } }, options);
      if (edit.kind === 'update') return client.updateSection({ id, body: edit.values }, options);
      return edit.kind === 'move'
        ? client.moveSection({ id, body: placement }, options)
        : client.deleteSection({ id }, options);
    case 'comment':
      if (edit.kind === 'create')
        return client.createComment({ id: taskId, body: { ...edit.values, id } }, options);
      if (edit.kind === 'update')
        return client.updateComment({ id: taskId, comment_id: id, body: edit.values }, options);
      return client.deleteComment({ id: taskId, comment_id: id }, options);
  }
}
