// A hub encoder on Banking77: embedding, and TextClassifier with no option. BANKING77 names the folder of its two CSV
// files. TORCH_PYTHON names a Python with sentence-transformers, to compare with.
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { Dataset, type LoadedModel, loadModel, TableClassifier, TextClassifier, TextEmbedder } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { checkSame, interleave, type Result, rate, row, secondsOf } from './measure.js';
import { residentMebibytes } from './memory.js';
import { startJavaScriptPeers } from './peer.js';

const name = 'sentence-transformers/all-MiniLM-L6-v2';
const folder = process.env.BANKING77 ?? '../shared/data/text';
export const read = (part: string) => Dataset.fromCsv(join(folder, `banking77_${part}.csv`), { label: 'category' });

// The time is taken inside, after the model is loaded and warm.
const inTorch = `
import json, sys, time
from sentence_transformers import SentenceTransformer
texts, model = json.load(sys.stdin), SentenceTransformer(sys.argv[1], device="cpu")
model.encode(texts[:64])
start = time.perf_counter()
model.encode(texts)
print(len(texts) / (time.perf_counter() - start))`;

export function hasData(): boolean {
  const exists = existsSync(join(folder, 'banking77_train.csv'));
  if (!exists) console.error('Skipped: set BANKING77 to the folder of banking77_train.csv and banking77_test.csv.');
  return exists;
}

export async function textsOf(part: string): Promise<string[]> {
  const texts: string[] = [];
  for await (const [{ text }] of read(part).batch(4096)) texts.push(...((text?.toArray() ?? []) as string[]));
  return texts;
}

/** With the names of their classes. */
async function questionsOf(part: string): Promise<{ text: string; category: string }[]> {
  const [texts, categories] = [await textsOf(part), [] as string[]];
  for await (const [, labels] of read(part).batch(4096)) categories.push(...(labels.toArray() as string[]));
  return texts.map((text, at) => ({ text, category: (categories[at] as string).replaceAll('_', ' ') }));
}

/** Of this process and the sidecar together, which other work on the machine hardly changes. */
async function cpuSecondsOf({ sidecar }: TextClassifier | LoadedModel, work: () => Promise<unknown>): Promise<number> {
  const time = await sidecar.python('time');
  const now = async (): Promise<number> => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1e6 + Number(await time.process_time?.());
  };
  const start = await now();
  await work();
  return (await now()) - start;
}

async function classify(trainable: boolean, input: Dataset = read('train')) {
  const model = new TextClassifier({ pretrained: `hf://${name}`, trainable, progress: false });
  let seconds = 0;
  const cpuSeconds = await cpuSecondsOf(model, async () => {
    seconds = await secondsOf(() => model.fit({ input }));
  });
  const sizes = await Promise.all([process.pid, model.sidecar.pid].map(residentMebibytes));
  return { model, seconds, cpuSeconds, memory: sizes.reduce((sum, size) => sum + size) };
}

async function accuracyOf(model: TextClassifier, work: string): Promise<Result> {
  const { accuracy } = await model.evaluate(read('test'));
  await model.close();
  return { work, unit: '% right', value: 100 * accuracy };
}

async function againstPeers(encoder: LoadedModel, texts: string[], rounds: number): Promise<Result[]> {
  const [python, peer] = [process.env.TORCH_PYTHON, await startJavaScriptPeers('transformers-peer.mjs')];
  const first = Number((await encoder.predict(texts.slice(0, 1))).embedding?.data[0]);
  const { ours, inNode, inPython } = await interleave(rounds, {
    ours: rate(texts.length, () => encoder.predict(texts)),
    async inNode() {
      const answer = await peer.ask<{ rate: number; first: number }>('embed', { texts });
      checkSame("The first text's embedding", first, answer.first, 1e-3);
      return answer.rate;
    },
    inPython: async () =>
      python ? Number((await execa(python, ['-c', inTorch, name], { input: JSON.stringify(texts) })).stdout) : 0,
  });
  await peer.close();
  const work = 'Embedding a third of its test texts';
  const rows = [row(work, 'transformers.js', 'texts/s', ours, inNode, 1)];
  return python ? [...rows, row(work, 'PyTorch', 'texts/s', ours, inPython, 1)] : rows;
}

export async function frozen(rounds: number): Promise<Result[]> {
  if (!hasData()) return [];
  const [encoder, train, test] = await Promise.all([loadModel(`hf://${name}`), textsOf('train'), textsOf('test')]);
  await encoder.predict(test.slice(0, 64));
  let embedding = 0;
  const embeddingCpu = await cpuSecondsOf(encoder, async () => {
    embedding = await secondsOf(() => encoder.predict(train));
  });
  const results: Result[] = [{ work: 'Embedding Banking77', unit: 'texts/s', value: train.length / embedding }];
  const third = test.filter((_, index) => index % 3 === 0);
  results.push(...(await againstPeers(encoder, third, rounds)));
  await encoder.close();

  const tenth = await classify(false, read('train').shard(10, 0));
  await tenth.model.close();
  const { model, seconds, cpuSeconds, memory } = await classify(false);
  return [
    ...results,
    await accuracyOf(model, 'TextClassifier on Banking77'),
    {
      work: 'Its fit, against embedding the texts, in CPU time',
      unit: 'times',
      value: cpuSeconds / embeddingCpu,
      limit: 2,
    },
    { work: 'Its fit, against that on a tenth of the texts', unit: 'times', value: seconds / tenth.seconds, limit: 10 },
    { work: 'The memory of both processes, against the same', unit: 'times', value: memory / tenth.memory },
    ...(await tagsAndFewExamples()),
  ];
}

export async function tuned(): Promise<Result[]> {
  if (!hasData()) return [];
  const { model, cpuSeconds } = await classify(true);
  const work = 'TextClassifier on Banking77, trainable';
  return [await accuracyOf(model, work), { work: `${work}: its fit`, unit: 's of CPU', value: cpuSeconds }];
}

export async function tiny(): Promise<Result[]> {
  if (!hasData()) return [];
  const model = new TextClassifier({ tiny: true, progress: false, config: { seed: 2 } });
  const fit = await cpuSecondsOf(model, () => model.fit({ input: read('train') }));
  const scratch = mkdtempSync(join(tmpdir(), 'tiny-'));
  const exported = await model.exportOnnx(join(scratch, 'export'));
  const bytes = readdirSync(exported).reduce((sum, file) => sum + statSync(join(exported, file)).size, 0);
  const [shipped, texts] = await Promise.all([openModel(exported), textsOf('test')]);
  const predictEach = async (): Promise<void> => {
    for (const text of texts) await shipped.predict([text]);
  };
  await predictEach();
  const each = (1000 * (await cpuSecondsOf(model, predictEach))) / texts.length;
  rmSync(scratch, { recursive: true });
  const work = 'A tiny TextClassifier on Banking77';
  return [
    await accuracyOf(model, work),
    { work: `${work}: its fit`, unit: 's of CPU', value: fit },
    { work: `${work}: its export`, unit: 'MB', value: bytes / 1e6, limit: 3 },
    { work: `${work}: one text in the runtime`, unit: 'ms of CPU', value: each, limit: 0.2 },
    await onTags(true),
  ];
}

export async function besideColumns(): Promise<Result[]> {
  if (!hasData()) return [];
  const withNoise = async (part: string) => {
    const rows = (await questionsOf(part)).map((row, at) => {
      const [amount = 0, age = 0, plan = 0] = createHash('sha256').update(`${part} ${at}`).digest();
      return { ...row, amount: amount / 8, age: 18 + (age % 60), plan: 'abcd'.charAt(plan % 4) };
    });
    return Dataset.fromRows(rows, { label: 'category' });
  };
  const model = new TableClassifier({ pretrained: `hf://${name}`, progress: false });
  await model.fit({ input: await withNoise('train') });
  const { accuracy } = await model.evaluate(await withNoise('test'));
  const work = 'TableClassifier on Banking77 and three columns of noise';
  const results = [
    { work, unit: '% right', value: 100 * accuracy },
    { work: `${work}: its scores`, unit: '% right', value: 100 * Number(model.scores?.accuracy) },
  ];
  await model.close();
  return results;
}

async function onTags(tiny: boolean): Promise<Result> {
  const messages = (part: string) => Dataset.fromJsonLines(join(folder, `nlupp_${part}.jsonl`), { label: 'tags' });
  const tagger = new TextClassifier({ multiLabel: true, tiny, progress: false, config: { seed: 1 } });
  await tagger.fit({ input: messages('train') });
  const { f1 } = await tagger.evaluate(messages('test'));
  await tagger.close();
  return { work: `${tiny ? 'A tiny ' : ''}TextClassifier on the tags of NLU++`, unit: '% F1', value: 100 * f1 };
}

async function tagsAndFewExamples(): Promise<Result[]> {
  const seen = new Map<string, number>();
  const few = (await questionsOf('train')).filter(({ category }) => {
    seen.set(category, (seen.get(category) ?? 0) + 1);
    return Number(seen.get(category)) <= 2;
  });
  const { model } = await classify(false, Dataset.fromRows(few, { label: 'category' }));
  const { accuracy } = await model.evaluate(Dataset.fromRows(await questionsOf('test'), { label: 'category' }));
  await model.close();
  return [
    await onTags(false),
    { work: 'TextClassifier on two questions of each Banking77 class', unit: '% right', value: 100 * accuracy },
  ];
}

export async function search(): Promise<Result[]> {
  if (!hasData()) return [];
  const [train, test] = [await questionsOf('train'), await questionsOf('test')];
  const some = Array.from({ length: 426 }, (_, at) => train[Math.floor((at * train.length) / 426)] as object);
  const model = new TextEmbedder({ progress: false, config: { seed: 1 } });
  await model.fit({ input: Dataset.fromRows(some, { label: 'category' }) });
  const { scores, baseline } = await model.report(Dataset.fromRows(test, { label: 'category' }));
  await model.close();
  return [
    { work: 'TextEmbedder on 426 pairs of Banking77', unit: '% first', value: 100 * scores.accuracy },
    { work: 'Its encoder before tuning', unit: '% first', value: 100 * baseline.accuracy },
  ];
}
