import type { routes, Signatures } from '../../../generated/routes.ts';
import type { JsonText } from '../../lib/json-text.ts';
import type { Access } from '../access/access.ts';
import type { Exchange, NOT_MODIFIED } from './conditional.ts';
import type { Writes } from './guarded-write.ts';

type OperationId = keyof Signatures;
type Routes = typeof routes;

interface Secured extends Writes {
  access: Access;
  /** Throws if the request would by now be refused. For streams, and for writes that take no lock to check under. */
  checkAccess(): Promise<void>;
}

export type Input<Id extends OperationId> = Pick<Signatures[Id], 'params' | 'query' | 'body'> &
  Exchange &
  (Routes[Id]['permission'] extends null ? unknown : Secured);

type Result<Id extends OperationId> =
  | Signatures[Id]['result']
  | JsonText<Signatures[Id]['result']>
  | (Routes[Id]['conditional'] extends true ? typeof NOT_MODIFIED : never);

export type Handlers = { [Id in OperationId]: (input: Input<Id>) => Promise<Result<Id>> };

/** The handlers of all the operations that carry one of the contract's tags. */
export type HandlersFor<Tag extends Routes[OperationId]['tag']> = {
  [Id in OperationId as Routes[Id]['tag'] extends Tag ? Id : never]: Handlers[Id];
};

export interface ValidatedInput extends Exchange, Partial<Secured> {
  params: unknown;
  query: unknown;
  body: unknown;
}

/**
 * A handler as the pipeline holds it. Declared as a method, so that each handler's narrower input fits:
 * validation against the same contract is what makes that true.
 */
export type AnyHandler = { handle(input: ValidatedInput): Promise<unknown> }['handle'];
