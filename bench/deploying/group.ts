// What all-MiniLM-L6-v2 in 8 bits takes to deploy, beside transformers.js: the size on disk, and the time to a first answer.
import { lstatSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { loadModel } from 'tensorhelm';
import { checkSame, interleave, type Result, row, type Side } from '../measure.js';
import { scratch } from '../models.js';

const text = JSON.stringify('Where is my card?');
const at = (...parts: string[]): string => join(scratch, 'deploying', ...parts);

// A process's clock starts with the process.
const printing = `const { user, system } = process.cpuUsage();
  const largest = Math.max(...embedding.data);
  console.log(JSON.stringify({ seconds: performance.now() / 1000, cpu: (user + system) / 1e6, largest }));`;
const ours = `import { model } from './packed/index.mjs';
  const { embedding } = await model.predict([${text}]);`;
const theirs = `import { env, pipeline } from '@huggingface/transformers';
  env.cacheDir = './models';
  const extract = await pipeline('feature-extraction', 'Xenova/all-MiniLM-L6-v2', { dtype: 'q8' });
  const embedding = await extract([${text}], { pooling: 'mean', normalize: true });`;

function megabytes(folder: string): number {
  const files = (readdirSync(folder, { recursive: true }) as string[]).map((file) => lstatSync(join(folder, file)));
  return files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1e6;
}

async function install(project: string, packages: readonly string[], program: string): Promise<void> {
  mkdirSync(at(project), { recursive: true });
  writeFileSync(at(project, 'package.json'), '{ "private": true }');
  writeFileSync(at(project, 'first.mjs'), `${program}\n${printing}`);
  const flags = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
  await execa('npm', ['install', ...flags, ...packages], { cwd: at(project) });
}

async function firstAnswer(project: string): Promise<Record<'seconds' | 'cpu' | 'largest', number>> {
  const options = { cwd: at(project), env: { ORT_DISABLE_TELEMETRY: '1' } };
  return JSON.parse((await execa(process.execPath, ['first.mjs'], options)).stdout);
}

export async function deploying(rounds: number): Promise<Result[]> {
  const { stdout: tarball } = await execa('npm', [
    'pack',
    '--silent',
    '--ignore-scripts',
    '--pack-destination',
    scratch,
  ]);
  await install('ours', [join(scratch, tarball.trim()), 'onnxruntime-node'], ours);
  await install('theirs', ['@huggingface/transformers@4.3.2'], theirs);
  const encoder = await loadModel('hf://sentence-transformers/all-MiniLM-L6-v2');
  await encoder.exportOnnx(at('export'), { quantize: true, onQuantized: (_, sentence) => console.error(sentence) });
  await encoder.close();
  await execa('npx', ['--no', 'tensorhelm', 'pack', at('export'), '--out', 'packed'], { cwd: at('ours') });
  // This also downloads their model, so that both sides read theirs from the disk.
  const [our, their] = [await firstAnswer('ours'), await firstAnswer('theirs')];
  checkSame("the embedding's largest value", our.largest, their.largest, 0.1);

  const results: Result[] = [];
  for (const [key, work] of Object.entries({
    seconds: 'A new process to its first embedding',
    cpu: 'The same in CPU time',
  })) {
    const side =
      (project: string): Side =>
      async () =>
        (await firstAnswer(project))[key as 'seconds' | 'cpu'];
    const times = await interleave(rounds, { ours: side('ours'), theirs: side('theirs') });
    results.push(row(work, 'transformers.js', 's', times.ours, times.theirs));
  }
  const size = (work: string, ...parts: string[]) => ({ work, unit: 'MB', value: megabytes(at(...parts)) });
  return [
    ...results,
    size('tensorhelm and onnxruntime-node, installed', 'ours', 'node_modules'),
    size('transformers.js, installed', 'theirs', 'node_modules'),
    size('Our export of MiniLM', 'export'),
    size('Their files of MiniLM', 'theirs', 'models'),
    { ...size('Our MiniLM, packed with all that it needs', 'ours', 'packed'), limit: 80 },
  ];
}
