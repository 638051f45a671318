// Compiles test/types and the TypeScript blocks of the docs against the built package, as a user's project would.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// Inside the package, so that it can be imported by its own name.
const folder = '.doc-examples';
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

for (const page of ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => `docs/${name}`)]) {
  // The files of a tutorial import each other, so follow-docs.ts compiles those.
  const text = page.endsWith('.md') && !page.includes('tutorials') ? readFileSync(page, 'utf8') : '';
  for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length;
    // Padded, so that an error has the line number of the page.
    writeFileSync(`${folder}/${page.replace(/[\\/]/g, '-')}.${line}.ts`, `${'\n'.repeat(line)}${code}export {};\n`);
  }
}
const compilerOptions = { strict: true, noEmit: true, target: 'es2022', module: 'nodenext', types: ['node'] };
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, include: ['.', '../test/types'] }));
const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], { stdio: 'inherit' });
rmSync(folder, { recursive: true });
process.exit(status ?? 1);
