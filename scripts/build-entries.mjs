// Writes dist/compat, the entry points for tools that can't load dist/index.js. docs/guides/tools.md says which gets what.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const entries = [
  { name: 'index', specifier: 'tensorhelm', module: 'index.js' },
  { name: 'runtime', specifier: 'tensorhelm/runtime', module: 'runtime/node.js' },
];

/** @type {(name: string, text: string) => void} */
const write = (name, text) => writeFileSync(join('dist/compat', name), `${text}\n`);

/** @type {(name: string, module: string) => void} */
const writeCommonJsTypes = (name, module) =>
  write(`${name}.d.cts`, `// @ts-ignore: only the types are read from the ES module.\nexport * from '../${module}';`);

/** @type {(file: string) => string | undefined} */
const packageOf = (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0];

/** @type {(specifier: string) => boolean} */
function hasCommonJs(specifier) {
  try {
    const file = createRequire(import.meta.url).resolve(specifier);
    if (!file.endsWith('.js')) return !file.endsWith('.mjs');
    return JSON.parse(readFileSync(`${packageOf(file)}/package.json`, 'utf8')).type !== 'module';
  } catch {
    return false;
  }
}

/**
 * A dependency that `require` can't load is copied in, with all that it imports.
 * @type {import('esbuild').Plugin}
 */
const leaveCommonJsOut = {
  name: 'leave CommonJS out',
  setup({ onResolve }) {
    onResolve({ filter: /^[^.]/ }, ({ path, importer }) =>
      isBuiltin(path) || (!packageOf(importer) && hasCommonJs(path)) ? { external: true } : undefined,
    );
  },
};

/** @type {(folder: string) => string} */
function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [`${name} ${version} (${license})`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join(
    '\n\n',
  );
}

/** @type {(bundle: string, metafile: import('esbuild').Metafile) => string} */
function licencesOf(bundle, { inputs }) {
  const copied = new Set(Object.keys(inputs).flatMap((file) => packageOf(file) ?? []));
  return [`${bundle} holds these packages.`, ...[...copied].sort().map(licenceOf)].join('\n\n\n');
}

/** One file holds both entry points, so that they share their classes. Each module still runs when first needed. */
async function bundleCommonJs() {
  const contents = entries.map(({ name, module }) => `exports.${name} = () => require('./${module}');`).join('\n');
  const { metafile } = await build({
    stdin: { contents, resolveDir: resolve('dist') },
    outfile: 'dist/compat/library.cjs',
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    target: 'node20',
    // Jest refuses import().
    supported: { 'dynamic-import': false },
    keepNames: true,
    define: { 'import.meta.url': 'ownUrl' },
    banner: { js: `'use strict';\nconst ownUrl = require('node:url').pathToFileURL(__filename).href;` },
    plugins: [leaveCommonJsOut],
    metafile: true,
    logLevel: 'warning',
  });
  write('LICENSES.txt', licencesOf('library.cjs', metafile));
}

/** The runtime in one file, for `tensorhelm pack`. */
async function bundleRuntime() {
  const { metafile } = await build({
    entryPoints: ['dist/runtime/node.js'],
    outfile: 'dist/compat/packed.mjs',
    bundle: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    target: 'node20',
    keepNames: true,
    metafile: true,
    logLevel: 'warning',
  });
  write('packed.LICENSES.txt', licencesOf('The runtime', metafile));
}

/** On Node 20, Vercel's file tracer passes over the "module-sync" entry that Node takes. This leads it there. */
const forTracers = `const syncEntry = './runtime-sync.js';
const forFileTracers = () => import(/* @vite-ignore */ /* webpackIgnore: true */ syncEntry);`;

export async function buildEntries() {
  await Promise.all([bundleCommonJs(), bundleRuntime()]);
  writeCommonJsTypes('types', 'types.js');
  for (const { name, specifier, module } of entries) {
    const names = Object.keys(await import(pathToFileURL(resolve('dist', module)).href));
    const hint = name === 'runtime' ? `\n${forTracers}` : '';
    write(`${name}.cjs`, `module.exports = { ...require('./library.cjs').${name}() };${hint}`);
    writeCommonJsTypes(name, module);
    // Under Plug'n'Play, require can't load an ES module, so import has to hand out what require gets.
    write(
      `${name}-sync.js`,
      `import * as own from '../${module}';\nimport { loadInstalled } from '../common/installed.js';\n` +
        `export const { ${names.join(', ')} } = process.versions.pnp ? loadInstalled('${specifier}') : own;`,
    );
    write(
      `${name}.js`,
      `import { loadInstalled } from '../common/installed.js';\n` +
        `export const { ${names.join(', ')} } = loadInstalled('${specifier}');${hint}`,
    );
  }
}
