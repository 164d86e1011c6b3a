export { FilterError } from '../../filter/syntax.ts';
export type { Edit } from './edit.ts';
export type { Conflict, Refusal } from './outbox.ts';
export type { TaskQuery } from './query.ts';
export { type SignOutOptions, signOutOf } from './state.ts';
export { indexedDbStorage, memoryStorage, type StoreStorage } from './storage.ts';
export { createStore, type Status, type Store, type StoreOptions } from './store.ts';
