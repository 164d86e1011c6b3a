// The one record that every change to a storage rewrites. It holds the edits, and names the chunks of the copy.
import { EMPTY_OUTBOX, type Outbox } from './outbox.ts';
import type { Entries, StoreStorage } from './storage.ts';

export const STATE_KEY = 'state';

/** Raise it when older code could not read what is stored, and convert the older formats in `parseState`. */
const FORMAT = 1;

export interface Owner {
  userId: string;
  workspaceId: string;
  /** The zone in their profile. */
  tz: string;
}

export interface CopyState {
  chunkKeys: string[];
  /** The feed's token, from which later changes are read. */
  since?: string;
  /** A first sync fetches what is current from the lists, and then the archive from the feed's beginning. */
  fetched: 'nothing' | 'current' | 'all';
  /** How far the second step has come. */
  archiveSince?: string;
  /** The feed tells a guest nothing of members. */
  isGuest?: boolean;
}

export const EMPTY_COPY: CopyState = { chunkKeys: [], fetched: 'nothing' };

export interface State {
  format: number;
  owner?: Owner;
  copy: CopyState;
  outbox: Outbox;
  /** The edits of those who used this storage earlier, which wait for their return. */
  setAside: Record<string, Outbox>;
  online: boolean;
  access: 'granted' | 'expired' | 'lost';
  /** A store closes when this changes. */
  signOuts: number;
}

const FIRST_STATE: State = {
  format: FORMAT,
  copy: EMPTY_COPY,
  outbox: EMPTY_OUTBOX,
  setAside: {},
  online: true,
  access: 'granted',
  signOuts: 0,
};

export function parseState(text: string | undefined): State {
  const state: State = text === undefined ? FIRST_STATE : JSON.parse(text);
  if (state.format > FORMAT) throw new Error('A newer version of the SDK has written this storage.');
  return state;
}

/** The entries that remove the chunks which a state no longer names. */
export function removalsBetween(before: State, after: State): Entries {
  if (before.copy === after.copy) return {};
  const kept = new Set(after.copy.chunkKeys);
  return Object.fromEntries(
    before.copy.chunkKeys.filter((key) => !kept.has(key)).map((key) => [key, undefined]),
  );
}

const keyOf = ({ userId, workspaceId }: Owner) => `${userId} ${workspaceId}`;

/** Nobody gets another's copy, or sends another's edits. Those made before a first sync belong to whoever then comes. */
export function withOwner(state: State, owner: Owner): State {
  const own = state.owner && keyOf(state.owner) !== keyOf(owner) ? withoutOwner(state) : state;
  const { [keyOf(owner)]: waiting, ...setAside } = own.setAside;
  const outbox = waiting ? { ...waiting, unsent: [...waiting.unsent, ...own.outbox.unsent] } : own.outbox;
  return { ...own, owner, outbox, setAside };
}

function withoutOwner({ owner, outbox, setAside, signOuts }: State): State {
  const hasEdits = outbox.unsent.length + outbox.conflicts.length + outbox.refused.length > 0;
  if (owner && hasEdits)
    return { ...FIRST_STATE, signOuts, setAside: { ...setAside, [keyOf(owner)]: { ...outbox, sent: [] } } };
  return { ...FIRST_STATE, signOuts, setAside };
}

export interface SignOutOptions {
  /** Also erases the edits that the service lacks, which otherwise wait unseen for their author's next sign-in. */
  discardEdits?: boolean;
}

/** Clears a storage's copy, and closes every store that has it open. */
export function signOutOf(storage: StoreStorage, { discardEdits }: SignOutOptions = {}): Promise<void> {
  return storage.update(STATE_KEY, (text) => {
    const before = parseState(text);
    const after = { ...(discardEdits ? FIRST_STATE : withoutOwner(before)), signOuts: before.signOuts + 1 };
    return { ...removalsBetween(before, after), [STATE_KEY]: JSON.stringify(after) };
  });
}
