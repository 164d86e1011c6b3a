import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The folder that holds Node 24. The `node` package needs an install script; its platform packages do not. */
export function node24Folder() {
  const { platform, arch } = process;
  const folder = [`node-${platform}-${arch}`, `node-bin-${platform}-${arch}`]
    .map((name) => fileURLToPath(new URL(`../node_modules/${name}/bin`, import.meta.url)))
    .find((path) => existsSync(path));
  if (!folder) throw new Error(`tests/interop has no Node 24 for ${platform} on ${arch}.`);
  return folder;
}

// The Makefile asks for the folder by running this file.
if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(node24Folder());
