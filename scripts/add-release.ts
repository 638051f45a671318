// Records a release for test/promises: its names, its examples and model directories that it wrote.
// Usage: node --import tsx scripts/add-release.ts [FOLDER], where FOLDER is a built clone (this one by default).
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { answersOf, programsOf } from '../test/promises/programs.js';
import { surfaceOf } from '../test/promises/surface.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const release = resolve(process.argv[2] ?? root);
// A model stores its source lines relative to the working directory.
process.chdir(root);
const { version } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'));
const folder = join(root, 'test/fixtures', `release-${version}`);
if (existsSync(folder)) throw new Error(`Release ${version} is recorded already. Raise the version in package.json.`);

const makeKerasFile = `
import sys, keras
keras.utils.set_random_seed(5)
model = keras.Sequential([keras.Input([2]), keras.layers.Dense(3, "tanh"), keras.layers.Dense(1, name="value")])
model.compile(keras.optimizers.Adam(0.05), "mse", metrics=["mae"])
model.save(sys.argv[1])`;

/** One line for each entry, so that the file can be searched. */
function writeRecord(name: string, record: object): void {
  const lines = Object.entries(record).map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  writeFileSync(join(folder, name), `{\n${lines.join(',\n')}\n}\n`);
}

async function recordModels(): Promise<void> {
  const python = execFileSync(process.execPath, [join(release, 'dist/cli/main.js'), 'setup'], { encoding: 'utf8' });
  execFileSync(python.trim(), ['-I', '-c', makeKerasFile, join(folder, 'model.keras')]);
  const library = await import(pathToFileURL(join(release, 'dist/index.js')).href);
  const results: Record<string, object> = {};
  for (const [name, program] of Object.entries(programsOf(library, folder))) {
    const modelDir = join(folder, name);
    const estimator = await program.open(modelDir);
    const checkpoints = { best: { metric: program.best } };
    await estimator.setup({ train: program.data, validation: program.data, checkpoints } as never);
    await estimator.fit({ epochs: 2 });
    // The last save is in the middle of a pass, so that training on needs the place in the data.
    await estimator.train({ steps: 1 });
    await estimator.saveCheckpoint();
    const saved = await answersOf(estimator, program);
    await estimator.train();
    const trainedOn = await answersOf(estimator, program);
    results[name] = { saved, trainedOn, bestStep: (await estimator.restoreCheckpoint('best')).step };
    await estimator.close();
    // The logs are large, and nothing reads them.
    const logs = readdirSync(modelDir).filter((entry) => ['train', 'validation', 'eval'].includes(entry));
    for (const log of logs) rmSync(join(modelDir, log), { recursive: true });
  }
  writeRecord('results.json', results);
}

mkdirSync(folder);
try {
  writeRecord('surface.json', surfaceOf(release));
  for (const file of globSync('examples/**/*.ts', { cwd: release })) cpSync(join(release, file), join(folder, file));
  await recordModels();
} catch (error) {
  rmSync(folder, { recursive: true });
  throw error;
}
console.log(`Recorded ${folder}`);
