// A bundle can hold neither the sidecar's Python files nor zeromq's native code. So a bundler is given only this,
// which loads the package from where it is installed.
import * as nodeModule from 'node:module';
import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SidecarError } from './errors.js';

/** Where this code may be running from. Which of these a bundle keeps true depends on its tool and its format. */
function ownFiles(): string[] {
  const url: string | undefined = import.meta.url;
  const files = [
    typeof __filename === 'string' ? __filename : undefined,
    url?.startsWith('file:') ? fileURLToPath(url) : undefined,
    process.argv[1],
  ];
  return files.filter((file): file is string => file !== undefined && isAbsolute(file));
}

/** What `require(specifier)` gives, so that `import` and `require` share one copy. */
export function loadInstalled(specifier: string): unknown {
  // Bundlers try to follow a call of createRequire that they can see.
  const createRequire = Reflect.get(nodeModule, 'createRequire');
  const files = ownFiles();
  for (const file of files) {
    const load = createRequire(file);
    try {
      load.resolve(specifier);
    } catch {
      continue;
    }
    return load(specifier);
  }
  const folders = [...new Set(files.map((file) => dirname(file)))].join(' or ');
  throw new SidecarError(
    'MISSING_PACKAGE',
    "This bundle needs tensorhelm installed beside it, because Python files and native code can't be bundled. " +
      `No node_modules in or above ${folders} has it.\n` +
      "Add tensorhelm to the dependencies that are deployed, and install them in the bundle's folder or above it.",
  );
}
