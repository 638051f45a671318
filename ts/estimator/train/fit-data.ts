// Turns what `fit` is given into batches for training and for validation.

import { InputError } from '../../common/errors.js';
import { invalid, is, isPlainObject, rule } from '../../common/options.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import { Dataset } from '../../data/dataset.js';
import type { PlanContext, Planned } from '../../data/plan.js';
import { onEitherReading } from '../../data/slices.js';
import type { Plan } from '../../sidecar/generated/protocol.js';
import type { Params } from '../definition/specs.js';
import type { ModelFacts } from '../definition/stored-model.js';
import { type ArrayPair, type ArraySettings, isArrayPair, pairDataset } from '../inputs/arrays.js';
import type { Input, InputContext } from '../inputs/input-types.js';
import { isInput } from '../inputs/source.js';

/** The data that `fit` trains and validates on. */
export interface FitData<P = Params> {
  /**
   * The training data: a dataset, or `[xs, ys]` or `[xs, ys, weights]` as arrays or tensors. Single examples are
   * shuffled and batched.
   */
  input?: Input<unknown, P> | ArrayPair | undefined;
  /** The data to validate on after each epoch, in any form that `input` may have. */
  validation?: Input<unknown, P> | ArrayPair | undefined;
  /** The fraction of `input` to validate on. It is drawn at random, and is the same in every run. */
  validationSplit?: number | undefined;
  /**
   * How many single examples make a batch.
   * @defaultValue `32`; a table estimator chooses from 32 to 256
   */
  batchSize?: number | undefined;
  /** What the training loss of each class is multiplied by, by its id or name. A class that is left out has 1. */
  classWeight?: Readonly<Record<string | number, number>> | readonly number[] | undefined;
}

export const checkExamples = rule('a Dataset, or a pair [xs, ys]', (value) => isInput(value) || isArrayPair(value));

export const fitDataChecks = {
  input: checkExamples,
  validation: checkExamples,
  validationSplit: is.properFraction,
  batchSize: is.positiveInteger,
  classWeight: (value: unknown, name: string) =>
    (isPlainObject(value) ? is.recordOf : is.arrayOf)(is.nonNegativeNumber)(value, name),
};

const defaultBatchSize = 32;
const refuse = (message: string): InputError => new InputError('INVALID_OPTION', message);

/** The dataset that `choose` makes, once it is known whether `dataset` has batches. A generator doesn't tell. */
function once(dataset: Dataset, choose: (isBatched: boolean | undefined, context: PlanContext) => Promise<Dataset>) {
  const plan = async (context: PlanContext): Promise<Planned> => {
    const { batched } = await dataset.recipe.plan(context);
    return (await choose(batched, context)).recipe.plan(context);
  };
  return new Dataset({ adapts: dataset.recipe.adapts, plan });
}

async function requireExamples(part: Dataset, name: string, { connection, expected }: PlanContext): Promise<Dataset> {
  if ((await part.open(connection, expected)).length !== 0) return part;
  throw new InputError(
    'EMPTY_DATASET',
    `"validationSplit" leaves no example for ${name}. Change it, or give more data.`,
  );
}

function repeatsForever({ op, args, inputs = [] }: Plan): boolean {
  if (op === 'repeat' && args?.count === undefined) return true;
  if (op === 'zip') return inputs.every(repeatsForever);
  const weights = args?.weights as number[] | undefined;
  return op !== 'take' && inputs.some((input, index) => weights?.[index] !== 0 && repeatsForever(input));
}

const indifferentToOrder = new Set(['repeat', 'sample', 'map', 'filter', 'prefetch']);

/** The sidecar takes the largest buffer that fits. Endless data would fill it all, so the shuffle goes before `repeat`. */
function withShuffle(plan: Plan): Plan {
  if (!repeatsForever(plan)) return { op: 'shuffle', args: {}, inputs: [plan] };
  if (indifferentToOrder.has(plan.op)) return { ...plan, inputs: plan.inputs?.map(withShuffle) };
  return { op: 'shuffle', args: { maxBuffer: 10_000 }, inputs: [plan] };
}

function shuffled({ recipe }: Dataset): Dataset {
  const plan = async (context: PlanContext): Promise<Planned> => {
    const planned = await recipe.plan(context);
    return { ...planned, plan: withShuffle(planned.plan) };
  };
  return new Dataset({ layout: recipe.layout, adapts: recipe.adapts, plan });
}

function batches(dataset: Dataset, options: FitData, role: 'training' | 'validation', shuffles = false): Dataset {
  const { batchSize, validationSplit } = options;
  return once(dataset, async (isBatched, context) => {
    const needsExamples = validationSplit !== undefined || (batchSize !== undefined && role === 'training');
    if (isBatched && needsExamples) {
      const option = batchSize === undefined ? 'validationSplit' : 'batchSize';
      throw refuse(`With "${option}", fit takes single examples, but "input" has batches. Leave out its batch().`);
    }
    if (isBatched || (isBatched === undefined && batchSize === undefined && !needsExamples)) return dataset;
    let examples = dataset;
    if (validationSplit !== undefined) {
      examples = await requireExamples(dataset.split(validationSplit)[role === 'training' ? 1 : 0], role, context);
    }
    return (shuffles ? shuffled(examples) : examples).batch(batchSize ?? defaultBatchSize);
  });
}

/** Calls a function that makes the dataset once, however many parts are made of it. */
function lazily(input: Input): (part: (dataset: Dataset) => Dataset) => Input {
  let made: Promise<unknown> | undefined;
  return (part) => {
    const cut = ({ recipe }: Dataset): Dataset =>
      new Dataset(onEitherReading(recipe, (parent) => part(new Dataset(parent)).recipe));
    if (typeof input !== 'function') return cut(input as Dataset);
    return async (context: InputContext) => {
      made ??= Promise.resolve(input(context));
      const dataset = await made;
      if (!(dataset instanceof Dataset)) throw invalid('What the function for the data returns', 'a Dataset', dataset);
      return cut(dataset);
    };
  };
}

interface FitInputs {
  readonly train?: Input;
  readonly validation?: Input;
  /** The training data for a stateful layer, whose batches must follow each other. */
  inOrder?(): Input;
}

export function fitInputs(options: FitData, settings: ArraySettings): FitInputs {
  const { input, validation, validationSplit, batchSize } = options;
  if (validation && validationSplit !== undefined)
    throw refuse('fit takes "validation" or "validationSplit", but not both.');
  if (!input && (validationSplit !== undefined || (batchSize !== undefined && !validation))) {
    throw refuse('"validationSplit" and "batchSize" are for the "input" of fit, which is missing.');
  }
  const open = (given: Input | ArrayPair, what: string) =>
    lazily(isArrayPair(given) ? pairDataset(given, what, settings) : given);
  const training = input && open(input, '"input"');
  const validating = validation
    ? open(validation, '"validation"')
    : validationSplit === undefined
      ? undefined
      : training;
  const inOrder = (): Input => {
    if (validationSplit === undefined) return training?.((dataset) => batches(dataset, options, 'training')) as Input;
    throw refuse(
      '"validationSplit" draws examples at random, but a stateful layer needs them in order. Give "validation".',
    );
  };
  return {
    ...(training && { train: training((dataset) => batches(dataset, options, 'training', true)), inOrder }),
    ...(validating && { validation: validating((dataset) => batches(dataset, options, 'validation')) }),
  };
}

/** The weight of each class by its id, up to the last that has one. */
export function classWeightsById(given: NonNullable<FitData['classWeight']>, { classes: names }: ModelFacts): number[] {
  if (Array.isArray(given)) return [...given];
  const weights: (number | undefined)[] = [];
  for (const [key, weight] of Object.entries(given)) {
    const id = names ? names.indexOf(key) : /^\d{1,6}$/.test(key) ? Number(key) : -1;
    if (id < 0) {
      const known = names
        ? `The classes are ${quoteAll(names)}.${didYouMean(key, names)}`
        : 'Classes are numbered from 0.';
      throw refuse(`"classWeight" names the class "${key}", which the model lacks. ${known}`);
    }
    weights[id] = weight;
  }
  return Array.from(weights, (weight) => weight ?? 1);
}
