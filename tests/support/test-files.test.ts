import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { scratchFolder } from './scratch.ts';
import { runTestFiles } from './test-files.ts';

const CASES = {
  passes: ['t.ok(1); t.ok(2);', { passed: 2, failed: 0 }],
  fails: ['t.ok(1); t.equal(1, 2); t.equal(3, 4);', { passed: 1, failed: 2 }],
  'is killed': ["t.ok(1); process.kill(process.pid, 'SIGKILL');", { passed: 0, failed: 1 }],
  'throws after a pass': ["t.ok(1); throw new Error('late');", { passed: 1, failed: 1 }],
  'asserts nothing': ['', { passed: 0, failed: 1 }],
};

for (const [name, [body, totals]] of Object.entries(CASES)) {
  t.test(`a file that ${name} is counted so`, async (t) => {
    const file = join(scratchFolder(t), 'case.mjs');
    writeFileSync(file, `import t from '${import.meta.resolve('tap')}';\n${body}`);
    const lines = [];
    t.strictSame(await runTestFiles([file], (line) => lines.push(line)), totals);
    t.match(lines.at(-1), totals.failed > 0 ? /^not ok - / : /^ok - /);
  });
}
