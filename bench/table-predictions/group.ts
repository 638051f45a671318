// A table estimator's predictions for many rows, against the last release's model of the same table.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { execa } from 'execa';
import * as tensorhelm from 'tensorhelm';
import type * as runtime from 'tensorhelm/runtime';
import { random } from '../../ts/data/split/hold-out.js';
import { interleave, type Result, rate, row, type Side } from '../measure.js';
import { scratch } from '../models.js';
import { buildRelease, importRelease, releaseName } from '../release.js';
import { adultFile } from '../shipping.js';

interface Table {
  readonly title: string;
  /** The header and the rows of a CSV file, whose last column is the label. */
  lines(): string[];
  readonly trainingRows: number;
  readonly predictedRows: number;
  readonly isRegression?: boolean;
}

const root = fileURLToPath(new URL('../..', import.meta.url));
const goal = 4;

/** `label` gets a number that is a noisy, bent function of the first five columns. */
const made = (columns: number, label: (value: number) => string) => (): string[] => {
  const draw = random(1);
  const line = (): string => {
    const values = Array.from({ length: columns }, draw);
    const [a = 0, b = 0, c = 0, d = 0, e = 0] = values;
    const value = 10 * Math.sin(Math.PI * a * b) + 20 * (c - 0.5) ** 2 + 10 * d + 5 * e + draw();
    return [...values.map((each) => each.toFixed(3)), label(value)].join();
  };
  const names = Array.from({ length: columns }, (_, at) => `x${at}`);
  return [[...names, 'label'].join(), ...Array.from({ length: 5000 }, line)];
};

export const predictedTables = {
  adult: {
    title: 'Adult',
    lines: () => readFileSync(adultFile, 'utf8').trim().split('\n'),
    trainingRows: 22_000,
    predictedRows: 60_000,
  },
  classes: {
    title: '12 classes',
    lines: made(16, (value) => `c${Math.min(Math.floor(value / 2), 11)}`),
    trainingRows: 1500,
    predictedRows: 30_000,
  },
  wide: {
    title: '150 columns',
    lines: made(150, (value) => (value > 15 ? 'high' : 'low')),
    trainingRows: 500,
    predictedRows: 8000,
  },
  number: {
    title: 'a number',
    lines: made(10, (value) => value.toFixed(2)),
    trainingRows: 2000,
    predictedRows: 30_000,
    isRegression: true,
  },
} satisfies Record<string, Table>;

/** Fits and exports a model on each side, and writes the file that they predict for. */
async function prepare(table: Table) {
  const [header = '', ...lines] = table.lines();
  const write = (name: string, rows: string[]): string => {
    writeFileSync(join(scratch, `${table.title} ${name}.csv`), `${[header, ...rows].join('\n')}\n`);
    return join(scratch, `${table.title} ${name}.csv`);
  };
  const predicted = Array.from({ length: table.predictedRows }, (_, at) => lines[at % lines.length] as string);
  const training = write('training', lines.slice(0, table.trainingRows));
  const names = header.split(',');
  const label = names.pop() as string;
  const train = async (side: string, folder: string, library: typeof tensorhelm) => {
    const modelDir = join(scratch, `${table.title} ${side}`);
    const exported = `${modelDir} export`;
    if (!existsSync(exported)) {
      const options = { modelDir, config: { seed: 1 }, progress: false } as const;
      const Task = table.isRegression ? library.TableRegressor : library.TableClassifier;
      const model = new Task(options) as tensorhelm.TableClassifier;
      await model.fit({ input: library.Dataset.fromCsv(training, { label }) });
      await model.exportOnnx(exported);
      await model.close();
    }
    return { folder, modelDir, exported };
  };
  const toRow = (line: string) => {
    const cells = line.split(',').map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell));
    return Object.fromEntries(names.map((name, at) => [name, cells[at]]));
  };
  const [ours, theirs] = await Promise.all([
    train('ours', root, tensorhelm),
    train('theirs', await buildRelease(), await importRelease()),
  ]);
  return { ours, theirs, file: write('predicted', predicted), rows: predicted.map(toRow) };
}

type Fitted = Awaited<ReturnType<typeof prepare>>['ours'];

const command = (folder: string, ...args: string[]) =>
  execa(process.execPath, [join(folder, 'dist/cli/main.js'), 'predict', ...args]);

function isThere(table: Table): boolean {
  if (table !== predictedTables.adult || existsSync(adultFile)) return true;
  console.error('The rows for Adult are left out. Set ADULT_CSV to its training file, with the label "income".');
  return false;
}

export async function predictExport(table: Table, rounds: number): Promise<Result[]> {
  if (!isThere(table)) return [];
  const { ours, theirs, file, rows } = await prepare(table);
  const inRuntime = async ({ folder, exported }: Fitted): Promise<Side> => {
    const { openModel }: typeof runtime = await import(pathToFileURL(join(folder, 'dist/runtime/node.js')).href);
    const model = await openModel(exported);
    return rate(rows.length, () => model.predict(rows));
  };
  const byCommand = ({ folder, exported }: Fitted): Side =>
    rate(rows.length, () => command(folder, exported, file, '--out', join(scratch, 'predictions.csv')));
  const calls = await interleave(rounds, { ours: await inRuntime(ours), theirs: await inRuntime(theirs) });
  const commands = await interleave(rounds, { ours: byCommand(ours), theirs: byCommand(theirs) });
  const work = `${rows.length.toLocaleString('en')} rows, ${table.title}`;
  return [
    row(`An export in the runtime, ${work}`, releaseName, 'rows/s', calls.ours, calls.theirs, goal),
    row(`tensorhelm predict on an export, ${work}`, releaseName, 'rows/s', commands.ours, commands.theirs, goal),
  ];
}

/** Starting TensorFlow takes seconds whatever the file's size, so the command is timed from its first line to its last. */
export async function predictDirectory(table: Table, rounds: number): Promise<Result[]> {
  const { ours, theirs, file, rows } = await prepare(table);
  const byCommand = ({ folder, modelDir }: Fitted): Side => {
    return async () => {
      const child = command(folder, modelDir, file);
      const times: number[] = [];
      child.stdout.on('data', () => times.push(performance.now()));
      await child;
      return (1000 * rows.length) / (Number(times.at(-1)) - Number(times[0]));
    };
  };
  const commands = await interleave(rounds, { ours: byCommand(ours), theirs: byCommand(theirs) });
  const work = `tensorhelm predict on a directory, from its first line on, ${table.title}`;
  return [row(work, releaseName, 'rows/s', commands.ours, commands.theirs, goal)];
}
