import type { routes, Signatures } from '../../../generated/routes.ts';
import type { JsonText } from '../../lib/json-text.ts';
import type { Access } from '../access/access.ts';
import type { Scope } from '../workspace/scope.ts';
import type { Writes } from '../workspace/write.ts';
import type { NOT_MODIFIED, RequestAndReply } from './conditional.ts';
import type { QueueCostly } from './load-shedder.ts';

type OperationId = keyof Signatures;
type Routes = typeof routes;

interface AuthenticatedInput extends Writes {
  access: Access;
  /** What the caller may see, on the primary. */
  scope: Scope;
  /** Runs `work` in that scope on a standby if one is current, so it may run twice: see `Read`. */
  read<T>(work: (scope: Scope) => Promise<T>): Promise<T>;
  /** For a read that may take seconds. It waits until few others run, under its key and in all. */
  queueCostly: QueueCostly;
  /** Throws if the caller has lost access since the request began. For streams, and writes with no workspace lock. */
  checkAccess(): Promise<Access>;
}

export type Input<Id extends OperationId> = Pick<Signatures[Id], 'params' | 'query' | 'body'> &
  RequestAndReply &
  (Routes[Id]['permission'] extends null ? unknown : AuthenticatedInput);

type Result<Id extends OperationId> =
  | Signatures[Id]['result']
  | JsonText<Signatures[Id]['result']>
  | (Routes[Id]['conditional'] extends true ? typeof NOT_MODIFIED : never);

export type Handlers = { [Id in OperationId]: (input: Input<Id>) => Promise<Result<Id>> };

/** The handlers of all the operations that carry one of the contract's tags. */
export type HandlersFor<Tag extends Routes[OperationId]['tag']> = {
  [Id in OperationId as Routes[Id]['tag'] extends Tag ? Id : never]: Handlers[Id];
};

export interface ValidatedInput extends RequestAndReply, Partial<AuthenticatedInput> {
  params: unknown;
  query: unknown;
  body: unknown;
}

/**
 * Any handler, as the pipeline calls it. Method syntax makes the parameter bivariant, so each handler's narrower input
 * type is accepted. That is safe because requests are validated against the same contract.
 */
export type AnyHandler = { handle(input: ValidatedInput): Promise<unknown> }['handle'];
