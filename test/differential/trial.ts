// One generated model under test. What several checks need is made once, when the first asks for it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dataset, Estimator, Session, tf } from 'tensorhelm';
import { plainPython } from '../helpers/plain-python.js';
import { batchOf, specsOf, tensorsOf } from './batches.js';
import { differenceOf, widestGaps } from './compare.js';
import { firstValues, generate } from './generator/model.js';
import { lossOf, modelFnOf, network, trainOpOf } from './network.js';

const isWeight = (name) => !/^(global_step|optimizer\/)/.test(name);
const reference = plainPython(new URL('reference/reference_model.py', import.meta.url));

/**
 * A run is what becomes of the model over its batches: the `losses` and the `outputs` of each step, and the `weights`
 * after the last.
 */
export class Trial {
  #made = new Map();
  #cleanUps = [];
  /** Set once a difference has been put down to rounding. */
  isSensitive = false;

  constructor(seed) {
    Object.assign(this, generate(seed));
    this.batches = this.batchesOf(this.examples);
  }

  batchesOf(examples, options) {
    return examples.map((batch) => batchOf(this.model, batch, options));
  }

  #once(key, make) {
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key);
  }

  /** Closes `resource` when the trial ends. */
  keep(resource) {
    this.#cleanUps.unshift(() => resource.close());
    return resource;
  }

  newDirectory() {
    const directory = mkdtempSync(join(tmpdir(), 'differential-'));
    this.#cleanUps.push(() => rmSync(directory, { recursive: true, force: true }));
    return directory;
  }

  async close() {
    for (const cleanUp of this.#cleanUps) await cleanUp();
  }

  /** A session builds two graphs where an estimator builds seven, so it carries the checks that every model gets. */
  #session() {
    const build = () => {
      const specs = Object.entries(specsOf(this.model, this.batches[0]));
      const features = Object.fromEntries(
        specs.map(([key, { dtype, shape }]) => [key, tf.placeholder(key, dtype, shape)]),
      );
      const output = network(this.model)(features.x, { training: true });
      const loss = lossOf(this.model, features, output);
      return { output, loss, trainOp: trainOpOf(this.model, loss) };
    };
    return this.#once('session', async () => this.keep(await Session.create(build, { seed: this.model.seed })));
  }

  /** The first weights, by name, in the order in which the layers made them. */
  #start() {
    return this.#once('start', async () => {
      const session = await this.#session();
      await session.initialize();
      const start = {};
      for (const name of (await session.variableNames()).filter(isWeight)) {
        start[name] = firstValues(this.model.seed, name, (await session.variableValue(name)).shape);
      }
      return start;
    });
  }

  async #setStart(holder) {
    for (const [name, values] of Object.entries(await this.#start())) await holder.setVariable(name, values);
  }

  async weightsOf(holder) {
    const weights = {};
    for (const name of Object.keys(await this.#start())) weights[name] = (await holder.variableValue(name)).toArray();
    return weights;
  }

  /** Trains from the first weights, in a session. */
  async train(batches) {
    const session = await this.#session();
    await session.initialize();
    await this.#setStart(session);
    const [losses, outputs] = [[], []];
    for (const batch of batches) {
      const { loss, output } = await session.run(['output', 'loss', 'trainOp'], tensorsOf(this.model, batch));
      losses.push(loss.item());
      outputs.push(batch.unpad(output.toArray()));
    }
    return { losses, outputs, weights: await this.weightsOf(session) };
  }

  /** The run on the model's own batches. */
  baseline() {
    return this.#once('baseline', () => this.train(this.batches));
  }

  dataset(batches) {
    const elements = batches.map((batch) => tensorsOf(this.model, batch));
    return Dataset.fromGenerator(() => elements, { spec: specsOf(this.model, batches[0]) });
  }

  /** An estimator with the first weights, set up to train on the model's batches. */
  async newEstimator(config = {}) {
    const options = { modelFn: modelFnOf(this.model), modelDir: this.newDirectory(), progress: false };
    const estimator = this.keep(new Estimator({ ...options, config: { seed: this.model.seed, ...config } }));
    await estimator.setup({ train: this.dataset(this.batches) });
    await this.#setStart(estimator);
    return estimator;
  }

  /** An estimator that has taken all the steps. Checks share it, so they must leave its weights alone. */
  trainedEstimator() {
    return this.#once('estimator', async () => {
      const estimator = await this.newEstimator();
      await estimator.train();
      return estimator;
    });
  }

  /** `predict` gets a tensor of inputs, and resolves to the tensor of outputs. */
  async predictions(predict, [batch] = this.batches) {
    return batch.unpad((await predict(tensorsOf(this.model, batch).x)).toArray());
  }

  /** tf-keras's run. With a `jitter` above zero, each gradient gets noise of the size of a rounding error. */
  async #reference({ start, trains = true, jitter = 0 }) {
    const { batches } = this;
    const first = start ?? (await this.#start());
    const request = { model: this.model, batches, start: Object.entries(first), trains, jitter };
    const run = await reference('run', request);
    if (trains) run.outputs = run.outputs.map((outputs, step) => batches[step].unpad(outputs));
    else run.predictions = batches[0].unpad(run.predictions);
    return run;
  }

  /** What tf-keras makes of the model's own batches: `{ losses, outputs, weights }`. */
  referenceTraining() {
    return this.#once('reference', () => this.#reference({}));
  }

  /** What tf-keras gives for those weights, outside training: `{ predictions, loss, metric }`. */
  referenceInference(weights) {
    return this.#reference({ start: weights, trains: false });
  }

  /** Throws unless every part of `found` is close to that of `expected`. */
  assertClose(what, found, expected, gaps) {
    const difference = differenceOf(found, expected, gaps);
    if (difference) throw new Error(`${what}: ${difference}`);
  }

  /**
   * The same for two training runs. Some models blow rounding errors up, as when Lion takes the sign of a gradient
   * that should be zero. So before a difference counts, tf-keras shows how far such errors move each part of the run.
   */
  async assertSameTraining(what, found, expected) {
    if (!differenceOf(found, expected)) return;
    const gaps = await this.#once('gaps', async () => {
      const jittered = [];
      for (const jitter of [1, 2, 3]) jittered.push(await this.#reference({ jitter }));
      return widestGaps(await this.referenceTraining(), jittered);
    });
    this.assertClose(what, found, expected, gaps);
    this.isSensitive = true;
  }
}
