// all-MiniLM-L6-v2 with `quantize`, against our float32 export and Xenova's int8 file, in one ONNX Runtime.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import { loadModel, TextClassifier } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { interleave, type Result, row, type Side } from '../measure.js';
import { scratch } from '../models.js';
import { hasData, read, textsOf } from '../text.js';

const pretrained = 'hf://sentence-transformers/all-MiniLM-L6-v2';
const xenova = `${process.env.HF_ENDPOINT ?? 'https://huggingface.co'}/Xenova/all-MiniLM-L6-v2/resolve/main`;
const sessionOptions = { intraOpNumThreads: 1 };
const batchCount = 6;
const batchSize = 32;

type Exportable = { exportOnnx(folder: string, options: { quantize: boolean }): Promise<string> };

async function ship(model: Exportable, name: string, quantize: boolean) {
  const folder = await model.exportOnnx(join(scratch, `${name}-${quantize ? 'int8' : 'float32'}`), { quantize });
  const bytes = readdirSync(folder).reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  return { model: await openModel(folder, { sessionOptions }), megabytes: bytes / 1e6 };
}

/** Milliseconds of CPU for each batch, which other work on the machine hardly changes. */
const cpuTime =
  (batches: readonly string[][], embed: (texts: string[]) => Promise<unknown>): Side =>
  async () => {
    const start = process.cpuUsage();
    for (const texts of batches) await embed(texts);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / batches.length;
  };

/** It tokenizes and pads, as transformers.js does, and is spared the pooling. Call it after `openModel`. */
async function openXenova(): Promise<(texts: string[]) => Promise<unknown>> {
  const { InferenceSession, Tensor } = await import('onnxruntime-node');
  const file = await (await fetch(`${xenova}/onnx/model_quantized.onnx`)).arrayBuffer();
  const session = await InferenceSession.create(new Uint8Array(file), sessionOptions);
  const tokenizer = new Tokenizer((await (await fetch(`${xenova}/tokenizer.json`)).json()) as object, {});
  return (texts) => {
    const rows: number[][] = texts.map((text) => tokenizer.encode(text).ids);
    const length = Math.max(...rows.map((ids) => ids.length));
    const padded = rows.flatMap((ids) => [...ids, ...Array(length - ids.length).fill(0)]);
    const feed = (toValue: (id: number) => number) =>
      new Tensor('int64', BigInt64Array.from(padded.map(toValue), BigInt), [rows.length, length]);
    return session.run({ input_ids: feed((id) => id), attention_mask: feed(Math.sign), token_type_ids: feed(() => 0) });
  };
}

async function encoder(rounds: number, test: readonly string[]): Promise<Result[]> {
  const loaded = await loadModel(pretrained);
  const [float, int8] = [await ship(loaded, 'encoder', false), await ship(loaded, 'encoder', true)];
  await loaded.close();
  // The file is sorted by class, so each batch takes its texts from all over it.
  const stride = Math.floor(test.length / batchSize);
  const batches = Array.from({ length: batchCount }, (_, first) =>
    Array.from({ length: batchSize }, (_, at) => test[first + at * stride] as string),
  );
  const texts = batches.flat();
  const singles = texts.slice(0, 2 * batchSize).map((text) => [text]);
  const embedder = (shipped: typeof float) => (text: string[]) => shipped.model.predict({ text });
  const one = await interleave(rounds, {
    ours: cpuTime(singles, embedder(int8)),
    theirs: cpuTime(singles, embedder(float)),
  });
  const many = await interleave(rounds, {
    ours: cpuTime(batches, embedder(int8)),
    theirs: cpuTime(batches, await openXenova()),
  });
  // The embeddings have unit length.
  const exact = (await embedder(float)(texts)).embedding?.data as Float32Array;
  const rounded = (await embedder(int8)(texts)).embedding?.data as Float32Array;
  const cosine = exact.reduce((sum, value, at) => sum + value * (rounded[at] as number), 0) / texts.length;
  await Promise.all([float.model.close(), int8.model.close()]);
  return [
    { work: 'The quantized export of all-MiniLM-L6-v2', unit: 'MB', value: int8.megabytes, limit: 24 },
    { work: 'One minus its mean cosine with float32', unit: 'thousandths', value: 1000 * (1 - cosine), limit: 5 },
    row('One text, quantized', 'Our float32', 'ms of CPU', one.ours, one.theirs, 1.8),
    row(`${batchSize} unsorted texts, quantized`, "Xenova's int8", 'ms of CPU', many.ours, many.theirs, 2),
  ];
}

async function classifier(test: readonly string[]): Promise<Result[]> {
  const model = new TextClassifier({ pretrained, progress: false });
  await model.fit({ input: read('train') });
  const { accuracy } = await model.evaluate(read('test'));
  const shipped = (await ship(model, 'classifier', true)).model;
  const found = (await shipped.predict({ text: test })).classes?.toArray() as string[];
  const labels = (await read('test').toArray()).map(([, label]) => label.item());
  const right = found.filter((label, at) => label === labels[at]).length / test.length;
  await Promise.all([model.close(), shipped.close()]);
  return [
    { work: 'TextClassifier on Banking77, quantized', unit: '% right', value: 100 * right },
    { work: 'What it loses against float32', unit: 'points', value: 100 * (accuracy - right), limit: 0.5 },
  ];
}

export async function quantizing(rounds: number): Promise<Result[]> {
  if (!hasData()) return [];
  const test = await textsOf('test');
  return [...(await encoder(rounds, test)), ...(await classifier(test))];
}
