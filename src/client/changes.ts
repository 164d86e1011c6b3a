import type { components } from '../../generated/api.ts';

type Change = components['schemas']['Change'];
type ChangeType = Exclude<keyof Change, 'type' | 'id' | 'deleted'>;

/** Whether a change brings an object of this type, such as `change.task`. False for a deletion. */
export function isChangeOf<Type extends ChangeType>(
  change: Change,
  type: Type,
): change is Change & { type: Type; deleted: false } & Required<Pick<Change, Type>> {
  return change.type === type && !change.deleted;
}
