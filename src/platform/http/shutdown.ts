import type { FastifyInstance } from 'fastify';

const GRACE_MS = 20_000;

/** Lets requests under way finish when the app closes, but waits for no idle client, and not for ever. */
export function drainOnClose(app: FastifyInstance): void {
  app.addHook('preClose', async () => {
    if (!app.server.listening) return;
    // Node closes only the connections that are idle at this moment.
    const sweep = setInterval(() => app.server.closeIdleConnections(), 25);
    const deadline = setTimeout(() => app.server.closeAllConnections(), GRACE_MS);
    app.server.once('close', () => {
      clearInterval(sweep);
      clearTimeout(deadline);
    });
  });
}
