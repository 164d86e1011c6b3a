// What programs rely on besides the contract, which "make compat" compares.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { readConfig } from '../../src/platform/config.ts';
import { inRelease, release, today } from './support/release.ts';

t.test('no released migration has been edited', async (t) => {
  const names = readdirSync(inRelease('migrations')).filter((name) => /^\d/.test(name));
  t.ok(names.length > 0);
  for (const path of names.map((name) => join('migrations', name))) {
    t.equal(readFileSync(path, 'utf8'), readFileSync(inRelease(path), 'utf8'), path);
  }
});

t.test('every released setting is there, with its default', async (t) => {
  const released = await import(inRelease('dist/src/config.js'));
  const optional = { DATABASE_URL: 'postgres://a', DATABASE_LISTEN_URL: 'postgres://b', CORS_ORIGINS: '*' };
  t.hasStrict(readConfig(optional), released.readConfig(optional));
});

t.test('every released command is there, with its flags', async (t) => {
  async function compare(words) {
    const [before, after] = await Promise.all(
      [release, today].map(async (program) => (await program.run([...words, '--help'], {})).stdout),
    );
    const usageOf = (help) => help.match(/^Usage: .*|(?<=^ {2}(-\w, )?)--[\w-]+( <)?/gm);
    for (const part of usageOf(before)) t.ok(usageOf(after).includes(part), `${words.join(' ')}: ${part}`);
    const commands = before.split('Commands:')[1]?.match(/(?<=^ {2})(?!help)[a-z-]+/gm) ?? [];
    for (const command of commands) await compare([...words, command]);
  }
  await compare([]);
});

t.test('the SDK exports all that it did', async (t) => {
  const sdks = [
    await import(inRelease('dist/client/src/client/index.js')),
    await import('taskwright/client'),
  ];
  const [before, after] = sdks.map((sdk) => [
    ...Object.keys(sdk),
    ...Object.keys(sdk.createClient({ baseUrl: 'http://api.invalid' })),
  ]);
  t.ok(before.includes('listTasks'));
  t.strictSame(
    before.filter((name) => !after.includes(name)),
    [],
  );
});
