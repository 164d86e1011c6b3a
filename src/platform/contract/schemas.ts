import type { components } from '../../../generated/api.ts';

/** The contract's named schemas, as in `Schemas['Task']`. */
export type Schemas = components['schemas'];
