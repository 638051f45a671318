// Compiles ts/ to dist/.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildEntries } from './build-entries.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
try {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: ['ignore', 2, 2] });
} catch {
  process.exit(1);
}
chmodSync('dist/cli/main.js', 0o755);

// The declarations mention Symbol.asyncDispose, which a user's own "lib" setting may lack.
for (const entry of ['dist/index.d.ts', 'dist/runtime/node.d.ts']) {
  writeFileSync(entry, `/// <reference lib="esnext.disposable" />\n${readFileSync(entry, 'utf8')}`);
}

await buildEntries();
