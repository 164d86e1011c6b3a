import type { Schemas } from '../../platform/contract/schemas.ts';

type Input = Schemas['ReminderInput'];

export const completeReminder = ({ at = null, before_minutes = null }: Input): Schemas['Reminder'] => ({
  at,
  before_minutes,
});

export const hasOneTime = ({ at = null, before_minutes = null }: Input) =>
  (at === null) !== (before_minutes === null);

export const NEEDS_ONE_TIME = 'needs exactly one of at and before_minutes';
