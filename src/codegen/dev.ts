import { execFileSync } from 'node:child_process';

// `make dev` restarts this on each change. It regenerates the bindings before the server imports them.
execFileSync(process.execPath, ['--import=tsx', 'src/codegen/main.ts', 'api', 'routes', 'sdk'], {
  stdio: 'inherit',
});
process.argv.push('serve');
await import('../cli/main.ts');
