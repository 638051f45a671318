import { join } from 'node:path';
import { execa } from 'execa';
import { checkSame, interleave, latency, quantile, type Result, rate, row, secondsOf } from './measure.js';
import { batchSize, mnist, ourModel, scratch, stepsPerPass, trainingData } from './models.js';
import { type Peer, peersFolder, python } from './peer.js';

const setting = { network: 'mlp', optimizer: 'sgd' } as const;
const image = { images: mnist.test.images.slice(0, 1) };
const calls = 2000;

export async function single(keras: Peer, peers: Peer, rounds: number): Promise<Result[]> {
  const { estimator, checkpoint } = await ourModel(setting);
  await keras.ask('build', { name: 'plain', ...setting, checkpoint });
  const inOnnx = (count: number) => peers.ask<{ microseconds: number; logit: number }>('predict', { count });
  const logit = (await estimator.predict(image)).data[0] as number;
  checkSame('the first logit', logit, await keras.ask('first_logit', { name: 'plain' }), 1e-4);
  checkSame('the first logit', logit, (await inOnnx(1)).logit, 1e-4);
  const { ours, theirs, onnx } = await interleave(rounds, {
    ours: latency(calls, () => estimator.predict(image)),
    theirs: () => keras.ask('predict_one', { name: 'plain', count: calls }),
    onnx: async () => (await inOnnx(calls)).microseconds,
  });
  await estimator.close();
  return [
    row('One MLP prediction', 'Keras predict_on_batch', 'µs', ours, theirs, 1),
    row('One MLP prediction', 'onnxruntime-node', 'µs', ours, onnx),
  ];
}

export async function concurrent(rounds: number): Promise<Result[]> {
  const { estimator } = await ourModel(setting, { batching: true });
  const images = Array.from({ length: 256 }, (_, at) => ({ images: mnist.test.images.slice(at, at + 1) }));
  const together = () => Promise.all(images.map((each) => estimator.predict(each)));
  const inTurn = async () => {
    const results = [];
    for (const each of images) results.push(await estimator.predict(each));
    return results;
  };
  checkSame('a logit', (await together())[200]?.data[0] as number, (await inTurn())[200]?.data[0] as number, 1e-4);
  const times = (count: number, work: () => unknown) => async () => 256e6 / (await latency(count, work)());
  const { ours, theirs } = await interleave(rounds, { ours: times(50, together), theirs: times(9, inTurn) });
  await estimator.close();
  return [row('256 concurrent predictions, batching on', 'The same calls in turn', 'calls/s', ours, theirs, 8)];
}

export async function dataset(keras: Peer, rounds: number): Promise<Result[]> {
  const { estimator, checkpoint } = await ourModel(setting);
  await keras.ask('build', { name: 'plain', ...setting, checkpoint });
  await keras.ask('build', { name: 'tuned', ...setting, checkpoint, steps_per_execution: 50 });
  const predictAll = async () => {
    const batches = [];
    for await (const batch of estimator.predict(trainingData)) batches.push(batch);
    checkSame('the number of batches', batches.length, stepsPerPass, 0);
  };
  const { ours, plain, tuned } = await interleave(rounds, {
    ours: rate(stepsPerPass * batchSize, predictAll),
    plain: () => keras.ask('predict_all', { name: 'plain' }),
    tuned: () => keras.ask('predict_all', { name: 'tuned' }),
  });
  await estimator.close();
  const faster = plain.median > tuned.median ? plain : tuned;
  return [row('Predicting a dataset, MLP', 'The faster Keras predict', 'rows/s', ours, faster, 1)];
}

export async function coldStart(keras: Peer, rounds: number): Promise<Result[]> {
  const { estimator, checkpoint } = await ourModel(setting);
  const path = join(scratch, 'mlp.keras');
  await keras.ask('build', { name: 'plain', ...setting, checkpoint });
  await keras.ask('save', { name: 'plain', path });
  await estimator.close();
  const logits: number[] = [];
  // Until the prediction is printed: how long a process takes to end is not part of it.
  const timeOf = (command: string, script: string, model: string) => async () => {
    const child = execa(command, [join(peersFolder, script), model], { env: { PYTHONUNBUFFERED: '1' } });
    const seconds = await secondsOf(() =>
      Promise.race([child, new Promise((printed) => child.stdout.once('data', printed))]),
    );
    logits.push(Number((await child).stdout));
    return seconds;
  };
  const { ours, theirs } = await interleave(rounds, {
    ours: timeOf(process.execPath, '../cold-start/sidecar.mjs', estimator.modelDir),
    theirs: timeOf(python, 'cold_start.py', path),
  });
  checkSame('the first logit', logits[0] as number, logits[1] as number, 1e-4);
  return [row('Cold start to the first prediction', 'The same script in Python', 's', ours, theirs, 1 / 1.15)];
}

export async function whileTraining(): Promise<Result[]> {
  const [{ estimator: served }, { estimator: trained }] = [
    await ourModel(setting),
    await ourModel({ ...setting, network: 'cnn' }),
  ];
  await Promise.all([latency(100, () => served.predict(image))(), trained.train({ steps: 5 })]);
  const times: number[] = [];
  const training = trained.train({ steps: 300 });
  while (trained.globalStep < 305) times.push(await secondsOf(() => served.predict(image)));
  await training;
  await Promise.all([served.close(), trained.close()]);
  const work = 'An MLP prediction while a CNN trains';
  return [
    { work: `${work}, median`, unit: 'ms', value: 1000 * quantile(times, 0.5) },
    { work: `${work}, 99th percentile`, unit: 'ms', value: 1000 * quantile(times, 0.99) },
  ];
}
