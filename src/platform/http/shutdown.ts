import type { FastifyInstance } from 'fastify';

const GRACE_MS = 20_000;

/** On close, lets requests in flight finish within a grace period, and closes connections as they become idle. */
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
