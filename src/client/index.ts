import { v7 } from 'uuid';
import type { components } from '../../generated/api.ts';
import { bindOperations, type Operations } from '../../generated/sdk.ts';
import { type ClientOptions, createTransport } from './transport.ts';

/** An id for something that the client creates, so that it can refer to it before the service has seen it. */
export const newId = (): string => v7();

export { isChangeOf } from './changes.ts';
export { ApiError, ConnectionError } from './errors.ts';
export {
  type ChangeEvent,
  type EventOptions,
  events,
  type NotificationEvent,
  notifications,
} from './events.ts';
export { pages } from './pages.ts';
export { isTransient } from './retry.ts';
export { createSession, type Session, type SessionOptions, type TokenStorage } from './session.ts';
export type { CallOptions, ClientOptions, Upload } from './transport.ts';
export { verifyWebhook, WebhookError, type WebhookMessage, type WebhookRequest } from './webhooks.ts';

/** The contract's schemas by name, as in `Schemas['Task']`. */
export type Schemas = components['schemas'];

/** A method for each `operationId` in the contract. */
export type Client = Operations;

export function createClient(options: ClientOptions): Client {
  return bindOperations(createTransport(options));
}
