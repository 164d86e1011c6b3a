// A shell in which the manual's commands can reach the test's service and nothing else. Someone's real service may be
// listening at the address that the pages name.
import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch.ts';

const DOCUMENTED_ADDRESS = 'http://127.0.0.1:8000';
const END_OF_SCRIPT = '\x1e';

const locate = (program) => execFileSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).trim();

/** Calls the real curl, but only with URLs of the service, and with no option that could send it elsewhere. */
const curlFor = (address) => `#!${locate('bash')}
is_value=
for argument; do
  if [ -n "$is_value" ]; then is_value=; continue; fi
  case $argument in
    -H | -d | -X | -o | -w | --data-binary | --data-urlencode | --etag-save | --etag-compare) is_value=1 ;;
    -s | -G | -I | ${address}/*) ;;
    *) echo "curl may not be given $argument" >&2; exit 2 ;;
  esac
done
exec ${locate('curl')} --disable --noproxy '*' --silent --show-error --fail-with-body --max-time 60 "$@"
`;

/**
 * Runs scripts one after another in one bash, and returns what each printed. It throws if a command fails, which a
 * request does on a status of 400 or more. The shell is restricted, so it runs no program but the three on its PATH.
 */
export async function runScripts(t, address, scripts) {
  // An input redirection is the one way left for bash to open a connection by itself.
  if (scripts.some((script) => script.includes('<'))) throw new Error('A script may not contain "<".');

  const folder = scratchFolder(t);
  const [bin, cwd] = [join(folder, 'bin'), join(folder, 'work')];
  for (const path of [bin, cwd]) mkdirSync(path);
  writeFileSync(join(bin, 'curl'), curlFor(address), { mode: 0o755 });
  for (const program of ['cut', 'grep']) symlinkSync(locate(program), join(bin, program));

  const source = scripts
    .map((script) => `${script.replaceAll(DOCUMENTED_ADDRESS, address)}\nprintf '${END_OF_SCRIPT}'\n`)
    .join('');
  const args = ['--restricted', '--norc', '-euo', 'pipefail', '-c', source];
  const { error, stdout, stderr } = await new Promise((resolve) => {
    execFile(locate('bash'), args, { cwd, env: { PATH: bin } }, (error, stdout, stderr) =>
      resolve({ error, stdout, stderr }),
    ).stdin.end();
  });
  const printed = stdout.split(END_OF_SCRIPT);
  // A request that fails inside another command's arguments shows only on standard error.
  if (error || stderr || printed.length <= scripts.length)
    throw new Error(`A command failed: ${stderr}${printed.at(-1)}\n${scripts[printed.length - 1] ?? ''}`);
  return printed.slice(0, -1);
}
