// Runs the fault scenarios. Arguments: --short, and the names of the scenarios to run (default: all).
import { parseArgs } from 'node:util';
import { failover } from './scenarios/failover.ts';
import { hang } from './scenarios/hang.ts';
import { kill } from './scenarios/kill.ts';
import { log } from './scenarios/log.ts';
import { overload } from './scenarios/overload.ts';
import { sigterm } from './scenarios/sigterm.ts';
import { standby } from './scenarios/standby.ts';
import { tamper } from './scenarios/tamper.ts';
import { uploads } from './scenarios/uploads.ts';
import { runScenario, totals } from './support/rig.ts';

const SCENARIOS = { tamper, kill, uploads, sigterm, hang, log, failover, standby, overload };
const FULL = { kills: 20, stops: 3, floodSeconds: 5 };
const SHORT = { kills: 2, stops: 1, floodSeconds: 4 };

const { values, positionals } = parseArgs({
  options: { short: { type: 'boolean' } },
  allowPositionals: true,
});
const unknown = positionals.filter((name) => !Object.hasOwn(SCENARIOS, name));
if (unknown.length > 0) {
  console.error(`No such scenario: ${unknown.join(', ')}. Choose from ${Object.keys(SCENARIOS).join(', ')}.`);
  process.exit(2);
}

for (const [name, scenario] of Object.entries(SCENARIOS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  await runScenario(name, (rig) => scenario(rig, values.short ? SHORT : FULL));
}
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exit(totals.failed > 0 ? 1 : 0);
