// Records a release for test/promises: the names that its docs show, its examples, and models that it wrote.
// Usage: node --import tsx scripts/add-release.ts [FOLDER], where FOLDER is a built clone (this one by default).
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { answersOf, programsOf } from '../test/promises/programs.js';
import { shownInDocs, surfaceOf } from '../test/promises/surface.js';
import { byOutput, taskFit, tasksOf } from '../test/promises/tasks.js';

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

const library = await import(pathToFileURL(join(release, 'dist/index.js')).href);

/** The logs are large, and nothing reads them. */
function removeLogs(modelDir: string): void {
  for (const log of ['train', 'validation', 'eval']) rmSync(join(modelDir, log), { recursive: true, force: true });
}

async function recordModels(): Promise<void> {
  const python = execFileSync(process.execPath, [join(release, 'dist/cli/main.js'), 'setup'], { encoding: 'utf8' });
  execFileSync(python.trim(), ['-I', '-c', makeKerasFile, join(folder, 'model.keras')]);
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
    await estimator.exportOnnx(join(folder, 'exports', name));
    await estimator.train();
    const trainedOn = await answersOf(estimator, program);
    results[name] = { saved, trainedOn, bestStep: (await estimator.restoreCheckpoint('best')).step };
    await estimator.close();
    removeLogs(modelDir);
  }
  writeRecord('results.json', results);
}

async function recordTasks(): Promise<void> {
  const results: Record<string, object> = {};
  for (const [name, { data, question, ...task }] of Object.entries(tasksOf(library))) {
    const settings = { modelDir: join(folder, name), progress: false, config: { seed: 5 } };
    const Task = library[task.Task.name];
    const fitted = new Task({ ...settings, ...('options' in task && task.options) });
    await fitted.fit({ input: data, ...taskFit });
    await fitted.close();
    const model = new Task(settings);
    const outputs = byOutput(await model.predict(question));
    results[name] = { globalStep: model.globalStep, outputs, metrics: await model.evaluate(data) };
    await model.exportOnnx(join(folder, 'exports', name));
    await model.close();
    removeLogs(settings.modelDir);
    // A model notes where its encoder came from, which is a path of the recording machine.
    const file = join(settings.modelDir, 'model.json');
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(root, ''));
  }
  writeRecord('tasks.json', results);
}

mkdirSync(folder);
try {
  writeRecord('surface.json', shownInDocs(surfaceOf(release), release));
  for (const file of globSync('examples/**/*.ts', { cwd: release })) cpSync(join(release, file), join(folder, file));
  await recordModels();
  await recordTasks();
} catch (error) {
  rmSync(folder, { recursive: true });
  throw error;
}
console.log(`Recorded ${folder}`);
