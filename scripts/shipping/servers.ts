// The runtime in a pack, behind Vercel's file tracer, in Next.js and in workerd.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { execa } from 'execa';
import { assertClose, at, away, type Cases, type Deployment, withServer, writeFiles } from './project.js';

const bare = { extendEnv: false, env: { PATH: '' } };
const noTelemetry = {
  NEXT_TELEMETRY_DISABLED: '1',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  // The banner asks the registry for a newer release.
  WRANGLER_HIDE_BANNER: 'true',
};
const runTool = (name: string, ...args: string[]) =>
  execa(at('node_modules/.bin', name), args, { cwd: at(), env: { ...noTelemetry, XDG_CONFIG_HOME: at('.config') } });
const loadTool = (name: string) => createRequire(at('package.json'))(name);

const withFiles = 'given.image &&= given.image.map((file) => Uint8Array.from(file));';
const printing = `const given = JSON.parse(readFileSync(0)); ${withFiles}
  model.predict(given).then((result) => console.log(JSON.stringify(result)));`;

async function checkProgram(args: string[], [given, expected]: Cases[string], cwd = away()): Promise<void> {
  const { stdout } = await execa(process.execPath, args, { ...bare, cwd, input: JSON.stringify(given) });
  assertClose(stdout, JSON.stringify(expected));
}

async function checkServer(address: string, cases: Cases): Promise<void> {
  for (const [name, [given, expected]] of Object.entries(cases)) {
    const response = await fetch(address, { method: 'POST', body: JSON.stringify({ name, given }) });
    const text = await response.text();
    assert.equal(response.status, 200, `${name}: ${text}`);
    assertClose(text, JSON.stringify(expected));
  }
}

export const pack: Deployment = async (cases) => {
  const names = ['trees', 'tiny', 'vision'];
  for (const name of names) await runTool('tensorhelm', 'pack', `ship/${name}`, '--out', away('pack', name));
  // sharp is not installed for this platform, so the command fetches it.
  await runTool('tensorhelm', 'pack', 'ship/vision', '--out', away('pack/mac'), '--for', 'darwin-arm64');
  return async () => {
    for (const name of names) {
      const source = `import { readFileSync } from 'node:fs'; import { model } from './pack/${name}/index.mjs'; ${printing}`;
      await checkProgram(['--input-type=module', '--eval', source], cases[name] as Cases[string]);
      assert.equal(existsSync(away('pack', name, 'node_modules/sharp')), name === 'vision');
    }
    const files = readdirSync(away('pack/mac'), { recursive: true }) as string[];
    const binaries = files.filter((file) => /\.(node|dll|dylib|so[.\d]*)$/.test(file));
    assert.ok(binaries.length === 4 && binaries.every((file) => /darwin.arm64/.test(file)), binaries.join('\n'));
  };
};

/** ONNX Runtime's libraries for both Linux processors take 75 MB, and those for all platforms over a lambda's 250. */
function assertTracedSize(folder: string): void {
  const modules = join(folder, 'node_modules/onnxruntime-node');
  const files = readdirSync(modules, { recursive: true }) as string[];
  const megabytes = files.reduce((sum, file) => sum + statSync(join(modules, file)).size, 0) / 1e6;
  assert.ok(megabytes < 85, `The tracer took ${megabytes} MB of onnxruntime-node.`);
}

export const tracer: Deployment = async (cases) => {
  const opening = "openModel(join(process.cwd(), 'ship', process.argv[2]))";
  const programs = {
    'api/predict.mjs': `import { readFileSync } from 'node:fs'; import { join } from 'node:path';
      import { openModel } from 'tensorhelm/runtime'; const model = await ${opening}; ${printing}`,
    'api/predict.cjs': `const { readFileSync } = require('node:fs'); const { join } = require('node:path');
      const { openModel } = require('tensorhelm/runtime'); ${opening}.then((model) => { ${printing} });`,
  };
  writeFiles(programs);
  for (const program of Object.keys(programs)) {
    const { fileList } = await loadTool('@vercel/nft').nodeFileTrace([at(program)], { base: at(), processCwd: at() });
    for (const file of fileList) cpSync(at(file), away('traced', program, file));
    assertTracedSize(away('traced', program));
  }
  return async () => {
    for (const program of Object.keys(programs)) {
      for (const name of ['trees', 'tiny', 'vision'])
        await checkProgram([program, name], cases[name] as Cases[string], away('traced', program));
    }
  };
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export const nextJs =
  (bundler: 'turbopack' | 'webpack'): Deployment =>
  async (cases) => {
    writeFiles({
      'next.config.mjs': "export default { output: 'standalone' };",
      'app/predict/route.js': `import { join } from 'node:path';
        import { openModel } from 'tensorhelm/runtime';
        export async function POST(request) {
          const { name, given } = await request.json(); ${withFiles}
          const model = await openModel(join(process.cwd(), 'ship', name));
          return Response.json(await model.predict(given));
        }`,
    });
    await runTool('next', 'build', `--${bundler}`);
    cpSync(at('.next/standalone'), away(bundler), { recursive: true, verbatimSymlinks: true });
    assertTracedSize(away(bundler));
    return async () => {
      const env = { ...noTelemetry, PATH: '', HOSTNAME: '127.0.0.1', PORT: String(await freePort()) };
      await withServer(['server.js'], { ...bare, env, cwd: away(bundler) }, (address) =>
        checkServer(`${address}/predict`, cases),
      );
    };
  };

export const workerd: Deployment = async ({ vision: _, ...cases }) => {
  const names = Object.keys(cases);
  const imports = names.map(
    (name) =>
      `import ${name}Manifest from './ship/${name}/manifest.json'; import ${name} from './ship/${name}/model.onnx';`,
  );
  const rules = [{ type: 'Data', globs: ['**/*.onnx'], fallthrough: true }];
  writeFiles({
    'wrangler.json': JSON.stringify({ name: 'models', main: 'worker.js', compatibility_date: '2026-04-01', rules }),
    'worker.js': `import { openModel } from 'tensorhelm/runtime'; ${imports.join('\n')}
      const files = { ${names.map((name) => `${name}: { manifest: ${name}Manifest, model: ${name} }`)} };
      const models = { trees: await openModel(files.trees) };
      export default {
        async fetch(request) {
          const { name, given } = await request.json();
          models[name] ??= await openModel(files[name]);
          return Response.json(await models[name].predict(given));
        },
      };`,
  });
  await runTool('wrangler', 'deploy', '--dry-run', '--outdir', away('worker'));
  const { Miniflare } = loadTool('miniflare');
  const files = readdirSync(away('worker')).filter((file) => /\.(onnx|wasm)$/.test(file));
  const modules = [
    { type: 'ESModule', path: away('worker/worker.js') },
    ...files.map((file) => ({ type: file.endsWith('.wasm') ? 'CompiledWasm' : 'Data', path: away('worker', file) })),
  ];
  // Without `cf: false` it would ask Cloudflare about the network.
  const options = {
    modules,
    modulesRoot: away('worker'),
    compatibilityDate: '2026-04-01',
    host: '127.0.0.1',
    cf: false,
  };
  // It starts here, while its program is still installed, and reads only the deployed files.
  const server = new Miniflare(options);
  const address = String(await server.ready);
  return () => checkServer(address, cases).finally(() => server.dispose());
};
