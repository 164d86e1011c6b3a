// Whole requests to quick add, one at a time, each with the longest text that it takes.
import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { percentile, seconds, withRig } from './rig.ts';
import { freshService, round } from './transfer-rig.ts';

const LENGTH = 500;
const REQUESTS = 300;
const PROJECTS = 1000;

const filled = (words, end = '') => words.repeat(LENGTH).slice(0, LENGTH - end.length) + end;

await withRig(async (rig) => {
  const { address, user } = await freshService(rig);
  for (let n = 0; n < PROJECTS; n++) await user.create('/projects', { name: `Project${n}` });
  const options = {
    agent: new Agent({ keepAlive: true }),
    headers: { authorization: `Bearer ${user.token}` },
  };
  const parse = (line) =>
    new Promise((resolve, reject) => {
      get(`${address}/tasks/parse?text=${encodeURIComponent(line)}`, options, (response) =>
        response.statusCode === 200
          ? resolve(text(response))
          : reject(new Error(`Status ${response.statusCode}`)),
      ).on('error', reject);
    });
  const millisecondsOf = async (line) => 1000 * (await seconds(() => parse(line)));

  console.log(`The first request, which loads English: ${round(await millisecondsOf('Call tomorrow'))} ms`);
  const sentence = 'Ask the printer about the paper for the new brochure, and ';
  const lines = {
    'a sentence': filled(sentence),
    'with every kind of part': filled(sentence, ` every friday 3pm +Project7 #client @${user.username} p1`),
    'nothing but weekdays': filled('monday, '),
    'nothing but repeats': filled('every 1, '),
    'nothing but lengths of time': filled('half a day '),
    'unknown projects': filled(Array.from({ length: 100 }, (_, n) => `+p${n} `).join('')),
  };
  const results = {};
  for (const [name, line] of Object.entries(lines)) {
    const times = [];
    for (let n = 0; n < REQUESTS; n++) times.push(await millisecondsOf(line));
    results[name] = { 'median ms': round(percentile(times, 0.5)), 'p99 ms': round(percentile(times, 0.99)) };
  }
  console.table(results);
  options.agent.destroy();
});
