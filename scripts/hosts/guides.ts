// Runs the guides' blocks as they are printed.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { box, first, laptop, second } from './hosts.js';

function block(guide: string, language: string, holding: string): string {
  const text = readFileSync(new URL(`../../docs/guides/${guide}.md`, import.meta.url), 'utf8');
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)];
  const found = blocks.find(([, kind, code]) => kind === language && code?.includes(holding));
  return found?.[2] ?? assert.fail(`${guide}.md has no ${language} block with "${holding}".`);
}

const commandsOf = (guide: string): string[] => block(guide, 'sh', '--host').match(/^npx .*/gm) ?? [];

function once(work: () => Promise<void>): () => Promise<void> {
  let done: Promise<void> | undefined;
  return () => (done ??= work());
}

const [laptopKeygen = '', boxKeygen = '', boxServe = ''] = commandsOf('remote');
const makeLaptopKey = once(() => laptop.run(laptopKeygen));

export const serveBox = once(async () => {
  await Promise.all([makeLaptopKey(), box.run(boxKeygen)]);
  laptop.give('laptop.pub', box);
  box.give('box.pub', laptop);
  await box.serve(boxServe);
});

export const serveCluster = once(async () => {
  await Promise.all([makeLaptopKey(), first.run('npx tensorhelm keygen cluster')]);
  first.give('cluster.key', second);
  first.give('cluster.pub', laptop);
  const [command = ''] = commandsOf('distribution');
  for (const host of [first, second]) laptop.give('laptop.pub', host);
  await Promise.all([first, second].map((host) => host.serve(command.replace(' --require-gpu', ''))));
});

/** Runs the block that connects, with `declared` for what it declares, and gives its variables of those names. */
export async function follow<Variables>(guide: string, names: string, declared: object = {}): Promise<Variables> {
  Object.assign(globalThis, declared);
  writeFileSync(`${guide}.mts`, `${block(guide, 'ts', 'Sidecar.connect')}export { ${names} };`);
  return import(`${process.cwd()}/${guide}.mts`);
}
