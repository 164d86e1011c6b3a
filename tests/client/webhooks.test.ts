import { Webhook } from 'standardwebhooks';
import t from 'tap';
import { verifyWebhook } from '../../src/client/index.ts';
import { newWebhookSecret } from '../../src/lib/secrets.ts';

const secret = newWebhookSecret();
const message = { type: 'ping', data: { title: 'Café 🌱' } };
const body = JSON.stringify(message);

/** Signed by the Standard Webhooks library. */
function headersAt(secondsAgo, key = secret) {
  const seconds = Math.floor(Date.now() / 1000) - secondsAgo;
  const signature = new Webhook(key).sign('id', new Date(seconds * 1000), body);
  return { 'webhook-id': 'id', 'webhook-timestamp': String(seconds), 'webhook-signature': signature };
}

t.test('a good request gives its message, in the forms that servers have it', async (t) => {
  const headers = headersAt(240);
  const capitals = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toUpperCase(), value]),
  );
  const several = {
    ...headers,
    'webhook-signature': `v2,a v1,${'A'.repeat(43)}= ${headers['webhook-signature']}`,
  };
  for (const request of [
    { headers: capitals },
    { headers: several },
    { headers: new Headers(headers), body: Buffer.from(body) },
  ])
    t.strictSame(await verifyWebhook({ secret, body, ...request }), message);
});

t.test('any other is a WebhookError', async (t) => {
  const good = headersAt(0);
  for (const [fault, request] of Object.entries({
    'another body': { body: `${body} ` },
    'another secret': { headers: headersAt(0, newWebhookSecret()) },
    'another id': { headers: { ...good, 'webhook-id': 'other' } },
    'an old timestamp': { headers: headersAt(360) },
    'one that lies ahead': { headers: headersAt(-360) },
    'one that is no number': { headers: { ...good, 'webhook-timestamp': 'now' } },
    'a signature that is no base64': { headers: { ...good, 'webhook-signature': 'v1,%%%' } },
    'no headers': { headers: {} },
  })) {
    await t.rejects(
      verifyWebhook({ secret, body, headers: good, ...request }),
      { name: 'WebhookError' },
      fault,
    );
  }
});
