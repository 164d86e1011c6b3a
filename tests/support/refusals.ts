import { snapshot } from './team.ts';

/** Returns a check that a request is refused, that its first error has a `loc`, and that nothing was changed. */
export function refusals(db) {
  return async function refuses(t, send, loc, status = 422) {
    const before = await snapshot(db);
    const response = await send();
    const [error] = response.body?.errors ?? [];
    const found = error?.loc.join('.');
    t.equal(response.status, status, `refused at ${loc}`);
    if (loc instanceof RegExp) t.match(found, loc);
    else t.equal(found, loc);
    t.strictSame(await snapshot(db), before, 'nothing was changed');
    return error;
  };
}
