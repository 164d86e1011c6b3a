import { forbidden } from '../../lib/errors.ts';
import { JsonText } from '../../lib/json-text.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { forward } from '../../platform/http/forward.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';

export function agentsFeature({ config }: FeatureContext) {
  const handlers = {
    async sendMcpMessage({ request, reply, access, body }) {
      // The protocol demands this, against pages that rebind their name to this host.
      if (request.headers.origin && !reply.hasHeader('access-control-allow-origin'))
        throw forbidden(
          'This origin may not use the MCP server. The operator lists those that may in CORS_ORIGINS.',
        );
      // Loaded here, because most processes serve no agent.
      const { answerMessage } = await import('./server.ts');
      const caller = { access, hasTrash: config.TRASH_DAYS > 0, send: forward.bind(null, request) };
      const response = await answerMessage(body, request.headers, caller);
      reply.code(response.status);
      return new JsonText<Schemas['McpResponse']>(await response.text());
    },
  } satisfies HandlersFor<'Agents'>;

  return { handlers } satisfies Feature;
}
