// Runs a program of .venv from any shell: node scripts/tool.mjs ruff check .
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const [name, ...args] = process.argv.slice(2);
const program = new URL(
  process.platform === 'win32' ? `../.venv/Scripts/${name}.exe` : `../.venv/bin/${name}`,
  import.meta.url,
);
const { status, error } = spawnSync(fileURLToPath(program), args, { stdio: 'inherit' });
if (error) console.error(`${error.message}\nRun "node scripts/setup.mjs --tools" first.`);
process.exit(status ?? 1);
