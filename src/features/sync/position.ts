import { MAX, NIL } from 'uuid';
import { AppError, invalidAt } from '../../lib/errors.ts';
import { parseUuid } from '../../lib/ids.ts';
import { decodeToken, encodeToken, isCount } from '../../lib/paging.ts';
import type { WorkspaceState } from '../../platform/workspace/read.ts';

/** The number of deletions among the feed's types. They follow the first four types, and precede any added later. */
export const DELETIONS = 4;

/** The feed is ordered by revision, type and id. So one large write pages like any other. */
export interface Position {
  epoch: string;
  revision: number;
  /** The number of a feed type, or `DELETIONS`. */
  typeNumber: number;
  id: string;
  /** The revision at which the client started from nothing. It never saw what was deleted up to then. */
  floor: number;
}

export const beginning = ({ epoch, revision }: WorkspaceState): Position => ({
  epoch,
  revision: 0,
  typeNumber: 0,
  id: NIL,
  floor: revision,
});

export const endOf = ({ epoch, revision }: WorkspaceState): Position => ({
  epoch,
  revision,
  typeNumber: DELETIONS,
  id: MAX,
  floor: 0,
});

export const isPast = (position: Position, revision: number) =>
  position.revision > revision || (position.revision === revision && position.id === MAX);

/** Among one type's rows with the position's revision, those with a greater id than this lie after the position. */
export function idAfter(position: Position, typeNumber: number): string {
  // An id of MAX marks the end of a revision, so no type has anything left in it.
  if (typeNumber === position.typeNumber || position.id === MAX) return position.id;
  return typeNumber < position.typeNumber ? MAX : NIL;
}

export function toToken(workspaceId: string, { epoch, revision, typeNumber, id, floor }: Position): string {
  return encodeToken(['changes', workspaceId], [epoch, revision, typeNumber, id, floor].map(String));
}

export function fromToken(workspaceId: string, token: string, loc: string[]): Position {
  const [epoch, revision, typeNumber, id, floor] =
    decodeToken(['changes', workspaceId], token, [parseUuid, isCount, isCount, parseUuid, isCount]) ?? [];
  if (!epoch || !id) throw invalidAt(loc, 'token', 'is damaged, or belongs to another workspace');
  return { epoch, revision: Number(revision), typeNumber: Number(typeNumber), id, floor: Number(floor) };
}

export const expired = (reason: string) =>
  new AppError('gone', 'sync_expired', `${reason}: start again without a token.`);

export function requireResumable(position: Position, state: WorkspaceState): void {
  // A revision from the future means that the database was set back by other means than our own restore.
  if (position.epoch !== state.epoch || position.revision > state.revision)
    throw expired('The workspace was restored');
  const { purged_revision: revision, purged_id: id } = state;
  if (id === null || revision <= position.floor) return;
  if (revision > position.revision || (revision === position.revision && id > idAfter(position, DELETIONS))) {
    throw expired('Deletions since this token have been purged');
  }
}
