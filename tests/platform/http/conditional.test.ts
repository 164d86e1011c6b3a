import t from 'tap';
import { setEtagAndCheckFresh } from '../../../src/platform/http/conditional.ts';

const isFresh = (etag, given) =>
  setEtagAndCheckFresh({ request: { headers: { 'if-none-match': given } }, reply: { headers() {} } }, etag);

t.test("a proxy's suffix is ignored, whatever the ETag ends in, and nothing else is", async (t) => {
  t.ok(isFresh('"abc-"', '"abc--gzip"'));
  t.ok(isFresh('"abc"', '"abc--gzip"'));
  t.notOk(isFresh('"1"', '"12-gzip"'));
  t.notOk(isFresh('"1"', '"12"'));
});
