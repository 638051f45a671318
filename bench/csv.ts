// Measures the CSV reader: its parser against others, how it scales, and whether it keeps up with training.
// Usage: node --import tsx bench/csv.ts [ROWS]
import { createReadStream, createWriteStream, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { parse as csvParse } from 'csv-parse';
import csvParser from 'csv-parser';
import { execaNode } from 'execa';
import Papa from 'papaparse';
import { Dataset, DNNClassifier, Sidecar } from 'tensorhelm';

const rounds = 3;
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] as number;

async function secondsFor(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

/** The median time of each contender. They take turns, so that a busy moment harms all alike. */
async function race(contenders: Record<string, () => Promise<unknown>>): Promise<Record<string, number>> {
  const times = new Map(Object.keys(contenders).map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, action] of Object.entries(contenders)) times.get(name)?.push(await secondsFor(action));
  }
  return Object.fromEntries([...times].map(([name, seconds]) => [name, median(seconds)]));
}

function* tableText(rows: number): Generator<string> {
  yield 'n0,n1,n2,n3,n4,n5,t0,t1,t2,t3,t4,t5,place,label\n';
  let state = 1;
  const draw = (limit: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  for (let row = 0; row < rows; row++) {
    const numbers = [draw(90), draw(1e6), draw(16), draw(1e4) / 100, draw(1e5) / 1000, draw(50) || ''];
    const words = [4, 8, 12, 16, 20, 40].map((count) => `category-${draw(count)}`);
    yield `${numbers},${words},"Town ${draw(30)}, North",${Number(numbers[0]) > draw(90) ? 'yes' : 'no'}\n`;
  }
}

async function compareParsers(path: string): Promise<void> {
  const drain = (parser: NodeJS.ReadWriteStream) => pipeline(createReadStream(path, 'utf8'), parser.resume());
  const seconds = await race({
    papaparse: () => new Promise((complete) => Papa.parse(createReadStream(path, 'utf8'), { chunk() {}, complete })),
    'csv-parser': () => drain(csvParser({ headers: false })),
    'csv-parse': () => drain(csvParse()),
  });
  for (const [name, time] of Object.entries(seconds)) {
    const ratio = (time / (seconds.papaparse as number)).toFixed(1);
    console.log(
      `${name.padEnd(11)} ${(statSync(path).size / 1e6 / time).toFixed(0)} MB/s, ${ratio}x the time of papaparse`,
    );
  }
}

/** Linux only. */
const peakMegabytes = (pid: number | undefined): number =>
  Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1000;

/** Runs in a process of its own, so that the peaks belong to one file. */
async function readOnce(path: string): Promise<void> {
  const sidecar = await Sidecar.start();
  for await (const _ of Dataset.fromSlices([0]).elements({ sidecar }));
  const seconds = await secondsFor(async () => {
    for await (const _ of Dataset.fromCsv(path, { label: 'label', inMemory: false }).batch(1024).elements({ sidecar }));
  });
  console.log(JSON.stringify({ seconds, node: peakMegabytes(process.pid), python: peakMegabytes(sidecar.pid) }));
}

async function compareSizes(paths: string[]): Promise<void> {
  for (const path of paths) {
    const { stdout } = await execaNode(fileURLToPath(import.meta.url), ['--read', path]);
    const { seconds, node, python } = JSON.parse(stdout) as Record<'seconds' | 'node' | 'python', number>;
    const memory = `peak memory ${node.toFixed(0)} MB in Node, ${python.toFixed(0)} MB in Python`;
    console.log(
      `${(statSync(path).size / 1e6).toFixed(0)} MB: scan and one pass in ${seconds.toFixed(1)} s, ${memory}`,
    );
  }
}

async function compareTraining(path: string, rows: number): Promise<void> {
  const prepare = async (inMemory: boolean): Promise<() => Promise<unknown>> => {
    const model = new DNNClassifier({ hiddenUnits: [64, 32], progress: false });
    const input = Dataset.fromCsv(path, { label: 'label', inMemory }).shuffle(10_000).batch(128);
    await model.train({ input });
    return () => model.train();
  };
  const table = Dataset.fromCsv(path, { label: 'label', inMemory: false });
  const last = table
    .shuffle(10_000)
    .batch(128)
    .skip(Math.floor(rows / 128) - 1);
  const read = async (): Promise<void> => {
    for await (const _ of last);
  };
  await read();
  const seconds = await race({
    'training from memory': await prepare(true),
    'training streamed': await prepare(false),
    'reading alone': read,
  });
  for (const [name, time] of Object.entries(seconds))
    console.log(`${name}: ${(rows / 128 / time).toFixed(0)} batches/s`);
}

const [first = '200000', second] = process.argv.slice(2);
if (first === '--read') await readOnce(second as string);
else {
  const rows = Number(first);
  const folder = mkdtempSync(join(tmpdir(), 'csv-bench-'));
  const [small, large] = [join(folder, 'small.csv'), join(folder, 'large.csv')];
  try {
    await pipeline(tableText(rows), createWriteStream(small));
    await pipeline(tableText(10 * rows), createWriteStream(large));
    await compareParsers(small);
    await compareSizes([small, large]);
    await compareTraining(small, rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
