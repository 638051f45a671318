// Has the sidecar round a verified export's weights to 8 bits, and counts the real examples whose answers change.
import { type Arguments, runCall } from '../calls/call.js';
import { ChosenOutputs } from '../calls/outputs.js';
import type { Port } from '../calls/signature.js';
import { InputError, ModelError } from '../common/errors.js';
import { callOf } from '../runtime/calls.js';
import { cutting, mayCut } from '../runtime/large-calls.js';
import type { Manifest } from '../runtime/manifest.js';
import type { Connection } from '../sidecar/connection.js';
import type { BatchFunction } from '../tensor/batcher.js';
import { unflatten } from '../tensor/structure.js';
import { type AnyTensor, Tensor } from '../tensor/tensor.js';
import { compareDecisions, isAlike } from './decisions.js';
import { rowCount, sliceRows, takesAnyRows } from './rows.js';

/** What quantizing did to an export. Its manifest has the same, as `quantization`. */
export interface Quantization {
  /** How many real examples it was verified on. */
  readonly answers: number;
  /** For how many of them the model decides otherwise than in float32. */
  readonly changed: number;
  /** Where they came from: the option `examples`, the estimator's own data, or the built-in English texts. */
  readonly source: 'examples' | 'data' | 'samples';
  /** For a model of embeddings: their mean cosine with those in float32. */
  readonly meanCosine?: number | undefined;
  /** How many weights are in 8 bits. */
  readonly weights: number;
  /** Whether large matrices are also multiplied in 8 bits, which is quicker. */
  readonly integerProducts: boolean;
}

export interface QuantizeJob {
  readonly examples: readonly Arguments[];
  readonly source: Quantization['source'];
  readonly connection: Connection;
  readonly handle: number;
  readonly described: Pick<Manifest, 'inputs' | 'outputs' | 'call'>;
  readonly maxChanged: number | undefined;
  /** Runs whichever model the sidecar has at the moment. */
  readonly run: BatchFunction;
}

const defaultMaxChanged = 0.03;
/** The fewest answers of which one is within that share. */
const leastAnswers = Math.ceil(1 / defaultMaxChanged);
const rowsTriedAlone = 4;

const sourceNames = {
  examples: 'the examples',
  data: "the estimator's own data",
  samples: 'built-in English texts',
};

/** Integers that stand for real numbers are judged as those numbers, and not as decisions. */
function dequantized(value: AnyTensor, port: Port | undefined): AnyTensor {
  if (!port?.quantization || !(value instanceof Tensor)) return value;
  const [scale, zeroPoint] = port.quantization;
  const data = Float32Array.from(value.data as ArrayLike<number>, (stored) => scale * (Number(stored) - zeroPoint));
  return new Tensor('float32', value.shape, data);
}

/** One result for each example. A batch whose outputs have no row for each is one answer. */
async function answersTo(examples: readonly Arguments[], job: QuantizeJob): Promise<unknown[]> {
  const { described } = job;
  const run: BatchFunction = async (inputs) =>
    (await job.run(inputs)).map((value, at) => dequantized(value, described.outputs[at]));
  const { structure } = described.call;
  const call = callOf(described);
  const outputs = new ChosenOutputs(structure, undefined);
  // A given batch may be too large to run at once.
  const inParts = mayCut(described) ? cutting(undefined, run) : run;
  const plain = (value: AnyTensor) => (value instanceof Tensor ? value : value.values).toArray();
  const answers: unknown[] = [];
  for (const example of examples) {
    const rows = example.rows ?? example.inputs[0]?.shape[0] ?? 1;
    const results = await runCall(call, { ...example, rows }, outputs, inParts).catch(async (error) => {
      if (!(error instanceof InputError && error.code === 'UNEQUAL_BATCH')) throw error;
      const whole = await run(example.inputs);
      return [unflatten(structure, (index) => plain(whole[index] as AnyTensor))];
    });
    answers.push(results);
  }
  return answers.flat();
}

/** Rounding a row to integers would magnify any trace that its batch has left in it. */
async function isSameAlone(job: QuantizeJob): Promise<boolean> {
  const batch = job.examples.find(({ inputs }) => rowCount(inputs) > 1)?.inputs;
  if (!batch || !takesAnyRows(job.described.inputs)) return true;
  const rowsOf = (start: number, end: number) => ({ inputs: sliceRows(batch, start, end) });
  const tried = Math.min(rowCount(batch), rowsTriedAlone);
  const alone = Array.from({ length: tried }, (_, row) => rowsOf(row, row + 1));
  return isAlike(await answersTo([rowsOf(0, tried)], job), await answersTo(alone, job));
}

export const noExamples = (reason = 'there are none at hand', cause?: unknown): ModelError =>
  new ModelError(
    'NOT_VERIFIED',
    `A quantized export is verified on real examples, but ${reason}. Nothing was written.\n` +
      'Give some hundred in "examples", like those that the model will be asked about.',
    { cause },
  );

/** Among too few answers, even a share of changes that is well over the limit would most likely go unseen. */
function requireAnswers(count: number, { source, described }: QuantizeJob, maxChanged: number): void {
  if (count === 0) throw noExamples();
  const least = Math.min(leastAnswers, Math.ceil(1 / maxChanged));
  // An estimator's own data may be all that there is, and a whole history gives only one forecast for each series.
  if (count >= least || source === 'data' || described.call.series) return;
  throw new ModelError(
    'NOT_VERIFIED',
    `A quantized export is verified on at least ${least} answers, but ${sourceNames[source]} give ${count}. Nothing was written.\n` +
      `Give some hundred in "examples". To make do with these, raise "maxChanged" to ${Math.ceil(100 / count) / 100}, so that one may change.`,
  );
}

export function describeQuantization({ weights, changed, answers, source, meanCosine }: Quantization): string {
  if (weights === 0) return 'The model has no weights that are worth quantizing, so no answer changed.';
  const cosine = meanCosine === undefined ? '' : ` The mean cosine is ${meanCosine}.`;
  const few = answers < leastAnswers ? ' So few say little about other inputs.' : '';
  return `With weights in 8 bits, ${changed} of ${answers} answers changed on ${sourceNames[source]}.${cosine}${few}`;
}

/** Leaves the sidecar with the quickest model that changes few enough answers. */
export async function quantize(job: QuantizeJob): Promise<Pick<Manifest, 'model'> & { quantization: Quantization }> {
  const { connection, handle, examples, source, maxChanged = defaultMaxChanged } = job;
  const expected = await answersTo(examples, job);
  const attempt = async (integerProducts: boolean) => {
    const { size, sha256, ...made } = (await connection.call('onnx.quantize', { handle, integerProducts })).value;
    if (made.weights > 0) requireAnswers(expected.length, job, maxChanged);
    const { details, ...compared } = compareDecisions(expected, await answersTo(examples, job));
    const quantization = { ...made, source, answers: expected.length, ...compared };
    return { model: { size, sha256 }, quantization, details };
  };
  const isWithin = ({ changed, answers }: Quantization, share: number): boolean => changed <= share * answers;

  let result = await attempt(true);
  // Speed is worth only half of the changes that size is.
  if (
    result.quantization.integerProducts &&
    !(isWithin(result.quantization, maxChanged / 2) && (await isSameAlone(job)))
  ) {
    result = await attempt(false);
  }
  const { details, ...accepted } = result;
  if (isWithin(result.quantization, maxChanged)) return accepted;
  const own = source === 'samples' ? ' give your own texts in "examples",' : '';
  throw new ModelError(
    'EXPORT_MISMATCH',
    `${describeQuantization(result.quantization)} That is more than the ${Number((100 * maxChanged).toFixed(4))}% that may.\n` +
      `${details.join('\n')}\nNothing was written. Export it in float32,${own} or allow a larger share with "maxChanged".`,
  );
}
