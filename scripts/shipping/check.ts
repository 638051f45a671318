// Deploys exports from the packed package as docs/guides/deploying.md says, and runs them once the project is gone.
// Arguments name the cases. With none it runs the quick ones, and with "all" also the slow ones.
import { rmSync } from 'node:fs';
import { examples } from './examples.js';
import { pages, webGpu } from './pages.js';
import { at, type Deployment, exportModels, install } from './project.js';
import { nextJs, pack, tracer, workerd } from './servers.js';

const next = ['next@16', 'react@19', 'react-dom@19'];
const deployments: Record<string, [deploy: Deployment, tools: string[]]> = {
  pack: [pack, []],
  tracer: [tracer, ['@vercel/nft@1']],
  // The last release that runs on Node 20.
  workerd: [workerd, ['wrangler@4.86']],
  pages: [pages, []],
  webgpu: [webGpu, []],
  examples: [examples, []],
  'next-turbopack': [nextJs('turbopack'), next],
  'next-webpack': [nextJs('webpack'), next],
};

const given = process.argv.slice(2);
const isChosen = (name: string): boolean =>
  given.length === 0 ? !/^(next|webgpu)/.test(name) : given.includes('all') || given.includes(name);
const chosen = Object.entries(deployments).filter(([name]) => isChosen(name));
if (given.some((name) => name !== 'all' && !Object.hasOwn(deployments, name)))
  throw new Error(`The cases are: all, ${Object.keys(deployments).join(', ')}.`);

const [, cases] = await Promise.all([install(chosen.flatMap(([, [, tools]]) => tools)), exportModels()]);
const checks = new Map<string, () => Promise<void>>();
for (const [name, [deploy]] of chosen) checks.set(name, await deploy(cases));
rmSync(at(), { recursive: true });
for (const [name, check] of checks) {
  await check();
  console.log(`Passed: ${name}`);
}
