// Finds the text or the image, and the label, in the examples that a task is given.

import { isBytes } from '../../calls/items.js';
import { InputError, warn } from '../../common/errors.js';
import { invalid } from '../../common/options.js';
import { quoteAll } from '../../common/text.js';
import { Dataset } from '../../data/dataset.js';
import { type OpenDataset, readPass } from '../../data/open.js';
import type { TableUse } from '../../data/plan.js';
import { withDecoding } from '../../data/readers/images.js';
import { type ArrayPair, isArrayPair, pairDataset } from '../../estimator/inputs/arrays.js';
import type { Input, InputContext } from '../../estimator/inputs/input-types.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { cropStart, type Resizing } from '../../runtime/images/resize.js';
import type { Connection } from '../../sidecar/connection.js';
import type { Plan } from '../../sidecar/generated/protocol.js';
import { toTensor } from '../../tensor/convert.js';
import { padLists } from '../../tensor/lists.js';
import { formatSpec, type TensorSpec } from '../../tensor/spec.js';
import { formatStructure, leafIndexes, leafPaths, type Structure, valueAt } from '../../tensor/structure.js';
import type { Tensor } from '../../tensor/tensor.js';
import { resize } from '../../tf/hub/images.js';
import * as tf from '../../tf/index.js';
import { joinLabel, type LabelForm } from './tag-labels.js';

/** What tells TextClassifier from ImageClassifier. */
export interface Modality {
  readonly name: 'TextClassifier' | 'ImageClassifier';
  /** What the model's raw input is called. */
  readonly key: 'text' | 'image';
  readonly defaultModel: string;
}

interface Named extends Pick<Modality, 'key'> {
  readonly name: string;
  /** Whether the labels are tags. With `lists` they are if they are lists. */
  readonly tags?: boolean | 'lists' | undefined;
}

export interface Examples {
  /** Single `[text or image, label]`. */
  readonly dataset: Dataset<[unknown, unknown]>;
  /** The dataset as it was given. */
  readonly opened: OpenDataset;
  readonly count: number | undefined;
  /** The feature's key, where it is in a record. */
  readonly column: string | undefined;
  /** The record's other features. */
  readonly unused: readonly string[];
  /** Set where the labels are tags. Each is then one text, from `joinLabel`. */
  readonly tagForm: LabelForm | undefined;
}

async function toDataset(given: Input | ArrayPair, what: string, context: InputContext): Promise<Dataset> {
  if (isArrayPair(given)) {
    const [xs, ys, ...rest] = given;
    const files = Array.isArray(xs) && isBytes(xs[0]) ? toTensor(xs, 'string', `xs of ${what}`) : xs;
    return pairDataset([files, padLists(ys, true), ...rest] as ArrayPair, what, {
      isSupervised: false,
      takesMissing: false,
    });
  }
  const made = typeof given === 'function' ? await given(context) : given;
  if (made instanceof Dataset) return made;
  throw invalid(`What the function for ${what} returns`, 'a Dataset', made);
}

/** A table must know that its label may be tags, and `map` passes no such hint on. */
function hinted({ recipe: given }: Dataset, tags: Named['tags']): Dataset {
  const recipe = given.asTuple?.() ?? given;
  const expected = tags ? { structure: 0, specs: [], use: tags === true ? usesTags : mayUseTags } : undefined;
  return new Dataset({ ...recipe, plan: (context) => recipe.plan({ ...context, expected }) });
}

const usesTags: TableUse = { label: 'tags', infersNone: true };
const mayUseTags: TableUse = { label: 'classOrTags', infersNone: true };

/** `shape` is that of one label. A single number in an array is a class. */
function tagFormOf({ tags }: Named, { dtype }: TensorSpec, shape: readonly (number | null)[]): LabelForm | undefined {
  const kind = dtype === 'string' ? 'text' : 'number';
  const isList = shape.length === 1 && (kind === 'text' || shape[0] !== 1);
  if (!tags || (tags === 'lists' && !isList)) return undefined;
  return shape.length > 0 ? `${kind}s` : kind;
}

const tableAdvice = (name: string): string =>
  name === 'TextClassifier' ? ' To learn from all columns, use TableClassifier with "pretrained".' : '';

/** Its path among the features, and the rank of one example. Of a table, the one column of text is taken. */
function findFeature({ name, key }: Named, features: Structure, specs: readonly TensorSpec[], what: string) {
  const paths = leafPaths(features);
  const all = leafIndexes(features).map((index) => ({ path: paths[index] ?? [], spec: specs[index] as TensorSpec }));
  const [found, ...others] = all.filter(({ spec }) => key === 'image' || spec.dtype === 'string');
  const unused = all.flatMap((each) => (each === found ? [] : each.path.join('.')));
  if (found && others.length === 0) return { ...found, unused, rank: found.spec.dtype === 'string' ? 0 : 3 };
  const listed = quoteAll([found, ...others].flatMap((each) => each?.path.join('.') ?? []));
  throw new InputError(
    'INVALID_DATASET',
    `${name} takes one ${key} for each example, but ${what} has ${found ? `several: ${listed}` : 'none'}. ` +
      `Choose or join them with map(([features, label]) => [features.NAME, label]).${tableAdvice(name)}`,
  );
}

export function warnOfUnused({ name }: Named, { unused }: Examples): void {
  if (unused.length === 0) return;
  const problem = `${name} learns from the text alone, and not from ${quoteAll(unused)}.`;
  warn('COLUMNS_UNUSED', `${problem} If that is meant, leave them out of "input".${tableAdvice(name)}`);
}

/** The examples of an image folder, decoded in another way, since a whole photo as floats is huge. */
function redecoded({ opened }: Examples, structure: number[], change: (decoding: Plan) => Plan) {
  const plan = withDecoding(opened.plan, change);
  const layout = { structure, sparse: structure.map(() => false) };
  return plan && new Dataset<[unknown, unknown, unknown?]>({ plan: async () => ({ plan, layout, batched: false }) });
}

export function labelsOf(examples: Examples): Dataset {
  const files = redecoded(examples, [0, 1, 2], ({ inputs }) => inputs?.[0] as Plan);
  return files?.map(([, , label]) => label) ?? examples.dataset.map(([, label]) => label);
}

/** The values of a dataset of single texts or labels, in an order that is the same in every run. */
export async function readAll(values: Dataset, connection: Connection): Promise<unknown[]> {
  const batches: unknown[][] = [];
  for await (const [batch] of readPass(await values.batch(4096).open(connection), { seed: 0, passNumber: 0 })) {
    batches.push((batch as Tensor).toArray() as unknown[]);
  }
  return batches.flat();
}

/** With as many stages as `labelsOf`, so that a shuffle draws the same order for both. */
export function resized(examples: Examples, resizing: Resizing): Dataset {
  const small = redecoded(examples, [0, 1], (plan) => ({ ...plan, args: { ...plan.args, resizing } }));
  if (small) return small.map((pair) => pair);
  return examples.dataset.map(([image, label]) => [
    resize(resizing, (image as GraphTensor).at('newaxis')).at(0),
    label,
  ]);
}

/** An image file that `resizing` turns back into these pixels: it has the size to resize to, and a border to crop. */
export function fileOfResized(pixels: GraphTensor, resizing: Resizing): GraphTensor {
  const { to, size } = resizing;
  const borders = size.map((side, axis) => (typeof to === 'number' ? to : (to[axis] as number)) - side);
  const paddings = [...borders.map((both) => [cropStart(both, resizing), both - cropStart(both, resizing)]), [0, 0]];
  return tf.io.encodePng(tf.pad(pixels, paddings) as GraphTensor<'uint8'>);
}

export async function openExamples(
  task: Named,
  given: Input | ArrayPair,
  what: string,
  { connection, ...context }: InputContext & { readonly connection: Connection },
): Promise<Examples> {
  const source = hinted(await toDataset(given, what, context), task.tags);
  const opened = await source.open(connection);
  const { layout, specs, length, endless } = opened;
  const [features, label, ...more] = Array.isArray(layout.structure) ? layout.structure : [];
  if (features === undefined || typeof label !== 'number' || more.length > 0) {
    throw new InputError(
      'INVALID_DATASET',
      `${task.name} takes [${task.key}, label] elements, but those of ${what} are ${formatStructure(layout.structure)}. ` +
        'Name the label when reading, as in Dataset.fromCsv(path, { label }), or make the pair with map.',
    );
  }
  if (endless) throw new InputError('ENDLESS_DATASET', `${task.name} reads ${what} once. Leave out its repeat().`);
  const { path, spec, rank, unused } = findFeature(task, features, specs, what);
  const extraAxes = (spec.shape?.length ?? rank) - rank;
  if (extraAxes !== 0 && (extraAxes !== 1 || specs[label]?.shape?.length === 0)) {
    const expected = task.key === 'text' ? 'one string' : "[height, width, channels], or a file's bytes";
    throw new InputError('SHAPE_MISMATCH', `An example of ${what} is ${formatSpec(spec)}, but must be ${expected}.`);
  }
  const pairs = (source as Dataset<[unknown, unknown]>).map(([all, value]) => [valueAt(all, path), value]);
  const singles = (extraAxes > 0 ? pairs.unbatch() : pairs) as Examples['dataset'];
  const labelSpec = specs[label] as TensorSpec;
  const tagForm = tagFormOf(task, labelSpec, labelSpec.shape?.slice(extraAxes) ?? []);
  const joined = () => singles.map(([item, tags]) => [item, joinLabel(tags as GraphTensor, labelSpec.dtype)]);
  return {
    dataset: tagForm ? (joined() as Examples['dataset']) : singles,
    tagForm,
    opened,
    count: extraAxes > 0 ? undefined : length,
    column: path.length === 1 ? String(path[0]) : undefined,
    unused,
  };
}
