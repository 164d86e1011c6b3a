import type { ContractDocument, Operation, PolicyExtensions } from './document.ts';
import { resolve } from './document.ts';

type MakeError = (text: string) => Error;

/** Whether a part of the contract, or anything that it refers to, is marked as a password or other secret. */
function containsSecret(document: ContractDocument, node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  if ('format' in node && node.format === 'password') return true;
  if ('$ref' in node && typeof node.$ref === 'string' && node.$ref.includes('/schemas/')) {
    return containsSecret(document, resolve({ $ref: node.$ref }, document.components?.schemas));
  }
  return Object.values(node).some((child) => containsSecret(document, child));
}

export const secretFields = (document: ContractDocument, { properties = {} }: { properties?: object }) =>
  Object.entries(properties).flatMap(([name, field]) => (containsSecret(document, field) ? name : []));

export function readAudit(
  document: ContractDocument,
  method: string,
  policy: Operation,
  contractError: MakeError,
) {
  const audit = policy['x-audit'];
  if (!audit) {
    if (method !== 'get') throw contractError('writes, so it needs an x-audit');
    return null;
  }
  if (audit.bodies && containsSecret(document, [policy.requestBody, policy.responses])) {
    throw contractError('has a secret in a body, so its x-audit cannot keep bodies');
  }
  return { action: audit.action, bodies: audit.bodies ?? false };
}

/** The headers of RFC 9745 and RFC 8594, or null if the operation is not deprecated. */
export function readDeprecation(
  policy: PolicyExtensions & { deprecated?: boolean },
  contractError: MakeError,
): Record<string, string> | null {
  if (!policy.deprecated) return null;
  const { since = '', sunset = '', link } = policy['x-deprecation'] ?? {};
  if (!(Date.parse(since) <= Date.parse(sunset)) || !link) {
    throw contractError(
      'is deprecated, so it needs an x-deprecation with "since", a "sunset" not before it, and a "link"',
    );
  }
  return {
    deprecation: `@${Math.floor(Date.parse(since) / 1000)}`,
    sunset: new Date(sunset).toUTCString(),
    link: `<${link}>; rel="deprecation"`,
  };
}
