// Small programs that each release has run to write a model directory. The recorded results depend on them, so add
// new ones and leave these as they are.
import { join } from 'node:path';
import type * as tensorhelm from 'tensorhelm';
import type { Dataset, Estimator, Features } from 'tensorhelm';

export interface Program {
  open(modelDir: string): Estimator<never, object> | Promise<Estimator<never, object>>;
  readonly data: Dataset;
  /** The argument of `predict`. */
  readonly question: unknown;
  /** The metric that chooses the best checkpoint, with no `mode`. */
  readonly best: string;
}

const rows = Array.from({ length: 24 }, (_, row) => {
  const [a, b] = [Math.sin(row), Math.cos(3 * row)];
  return { a, b, colour: ['red', 'green', 'blue'][row % 3] as string, y: 2 * a - b + (row % 3) };
});

/** `library` is the release that records, or today's package. `folder` holds that release's Keras file. */
export function programsOf(library: typeof tensorhelm, folder: string): Record<string, Program> {
  const { Dataset, DNNLinearCombinedClassifier, Estimator, tensor, tf } = library;
  const common = { progress: false, config: { seed: 5 } };
  const [x, y] = [tensor(rows.map(({ a, b }) => [a, b])), tensor(rows.map((row) => [row.y]))];
  const colour = tensor(rows.map((row) => row.colour));
  const pairs = Dataset.fromSlices([x, y]).shuffle(24).batch(6);
  const points = [
    [0.5, -1],
    [2, 0.25],
  ];

  function modelFn({ x, colour, y }: Features<{ x: 'float32'; colour: 'string'; y: 'float32' }>) {
    const lookup = tf.layers.stringLookup({ vocabulary: ['red', 'green', 'blue'], outputMode: 'one_hot' });
    const joined = tf.concat([x, tf.cast(lookup(colour), 'float32')], 1);
    const hidden = tf.layers.batchNormalization()(tf.layers.dense({ units: 4, activation: 'tanh' })(joined));
    const value = tf.layers.dense({ units: 1 })(tf.layers.dropout({ rate: 0.25 })(hidden));
    const loss = tf.losses.meanSquaredError({ labels: y, predictions: value });
    return {
      train: { loss, trainOp: tf.optimizers.adam({ learningRate: 0.05 }).minimize(loss) },
      evaluation: { loss, metrics: { r2: tf.metrics.r2Score({ labels: y, predictions: value }) } },
      predict: { output: { value } },
    };
  }

  const programs = {
    own: {
      open: (modelDir: string) => new Estimator({ ...common, modelDir, modelFn }),
      data: Dataset.fromSlices({ x, colour, y }).shuffle(24).batch(6),
      question: { x: points, colour: ['blue', 'pink'] },
      best: 'r2',
    },
    premade: {
      open: (modelDir: string) => new DNNLinearCombinedClassifier({ ...common, modelDir, hiddenUnits: [4] }),
      data: Dataset.fromSlices([{ x, colour }, tensor(rows.map((row) => (row.y > 1 ? 'high' : 'low')))]).batch(6),
      question: { x: points, colour: ['blue', 'pink'] },
      best: 'accuracy',
    },
    keras: {
      open: (modelDir: string) => Estimator.fromKeras(join(folder, 'model.keras'), { ...common, modelDir }),
      data: pairs,
      question: tensor(points),
      best: 'mae',
    },
    python: {
      open: (modelDir: string) =>
        Estimator.fromPython({
          ...common,
          modelDir,
          file: new URL('model.py', import.meta.url),
          params: { rate: 0.05 },
        }),
      data: pairs,
      question: tensor(points),
      best: 'mae',
    },
  };
  return programs as unknown as Record<string, Program>;
}

export interface Answers {
  readonly globalStep: number;
  readonly outputs: Record<string, unknown[]>;
  readonly metrics: Record<string, unknown>;
}

/** A record of tensors, as one flat list for each. */
export function outputsOf(predicted: Record<string, tensorhelm.Tensor>): Answers['outputs'] {
  const outputs = Object.entries(predicted).map(([name, value]) => [
    name,
    [value.toArray() as unknown].flat(2).map((item) => (typeof item === 'bigint' ? Number(item) : item)),
  ]);
  return Object.fromEntries(outputs);
}

/** What an estimator says now, as plain data. */
export async function answersOf(estimator: Estimator<never, object>, { question, data }: Program): Promise<Answers> {
  const outputs = outputsOf(await estimator.predict(question as tensorhelm.Tensor));
  return { globalStep: estimator.globalStep, outputs, metrics: await estimator.evaluate(data) };
}
