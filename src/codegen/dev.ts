import { execFileSync } from 'node:child_process';

// `make dev` starts this anew on each change. The bindings are written before the server imports them.
execFileSync(process.execPath, ['--import=tsx', 'src/codegen/main.ts', 'api', 'routes', 'sdk'], {
  stdio: 'inherit',
});
process.argv.push('serve');
await import('../cli/main.ts');
