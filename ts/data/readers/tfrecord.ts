import { createHash } from 'node:crypto';
import { InputError } from '../../common/errors.js';
import { type Check, checkOptions, invalid, is, rule } from '../../common/options.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import type { Layout } from '../../graph/functions.js';
import { userSite } from '../../graph/tracing/site.js';
import { toTensor } from '../../tensor/convert.js';
import { flatten } from '../../tensor/structure.js';
import { Tensor } from '../../tensor/tensor.js';
import { readHead, type SourceFile } from '../files/bytes.js';
import { locate, type Paths } from '../files/locate.js';
import { once } from '../files/once.js';
import type { Recipe } from '../plan.js';
import { type ChunkSource, streamPlan } from '../streams.js';
import { openRecords, readRecords } from './records.js';

const exampleDTypes = ['float32', 'int64', 'string'] as const;
type ExampleDType = (typeof exampleDTypes)[number];

/** How to read one feature of a `tf.Example`. */
export interface TfRecordFeature {
  /** The dtype of its values. */
  readonly dtype: ExampleDType;
  /**
   * The shape of its values. The first size may be `null`, for a sequence of any length.
   * @defaultValue `[]`
   */
  readonly shape?: readonly (number | null)[] | undefined;
  /** What fills the tensor where a record lacks the feature. Without it, that is an error. */
  readonly default?: number | string | undefined;
  /**
   * Any number of values, as a sparse tensor.
   * @defaultValue `false`
   */
  readonly sparse?: boolean | undefined;
}

/** The options of `Dataset.fromTfRecord`. */
export interface TfRecordOptions {
  /** What to take from each `tf.Example`. A bare dtype stands for a scalar. */
  readonly features?: { readonly [key: string]: ExampleDType | TfRecordFeature } | undefined;
  /** The key, among `features`, that makes elements `[features, label]`. */
  readonly label?: string | undefined;
}

type Leaf<F> = F extends { readonly dtype: infer D extends ExampleDType }
  ? F extends { readonly sparse: true }
    ? `sparse:${D}`
    : D
  : F;

/** The description of the elements that `Dataset.fromTfRecord` gives with these options. */
export type ExampleElement<O> = O extends { readonly features: infer F extends object }
  ? O extends { readonly label: infer L extends keyof F }
    ? [{ [K in Exclude<keyof F, L>]: Leaf<F[K]> }, Leaf<F[L]>]
    : { -readonly [K in keyof F]: Leaf<F[K]> }
  : 'string';

const checkDType = is.oneOf(...exampleDTypes);
const checkShape = rule(
  'an array of sizes, of which the first may be null',
  (shape) =>
    Array.isArray(shape) &&
    shape.every((size, axis) => (size === null ? axis === 0 : Number.isSafeInteger(size) && size >= 0)),
);

const checkFeature: Check = (value, name) => {
  if (typeof value === 'string') return checkDType(value, name);
  checkOptions(value, name, { dtype: checkDType, shape: checkShape, default: is.anything, sparse: is.boolean }, [
    'dtype',
  ]);
  const { dtype, shape, sparse, default: fallback } = value as TfRecordFeature;
  if (sparse && shape) throw invalid(`"shape" of ${name}`, 'absent for a sparse feature', shape);
  if (fallback === undefined) return;
  if (sparse || shape?.[0] === null) throw invalid(`"default" of ${name}`, 'absent where the length varies', fallback);
  const isNumber = rule('a number', (number) => typeof number === 'number');
  ({ string: is.string, int64: is.integer, float32: isNumber })[dtype](fallback, `"default" of ${name}`);
};

function arrangeFeatures({ features, label }: TfRecordOptions): { layout: Layout; parsed: object[] } {
  const keys = Object.keys(features ?? {});
  if (label !== undefined && !keys.includes(label)) {
    const message = `The label ${JSON.stringify(label)} has to be one of "features" of Dataset.fromTfRecord: ${quoteAll(keys)}.`;
    throw new InputError('INVALID_OPTION', message + didYouMean(label, keys));
  }
  if (!features) return { layout: { structure: 0, sparse: [false] }, parsed: [] };
  if (keys.length === 0) throw invalid('"features" of Dataset.fromTfRecord', 'at least one feature', features);
  const record = Object.fromEntries(keys.filter((key) => key !== label).map((key) => [key, key]));
  const { structure, leaves } = flatten(
    label === undefined ? record : [record, label],
    (value) => typeof value === 'string',
    (key) => {
      const feature = features[key as string] as ExampleDType | TfRecordFeature;
      return { key, ...(typeof feature === 'string' ? { dtype: feature } : structuredClone(feature)) };
    },
  );
  return { layout: { structure, sparse: leaves.map((leaf) => Boolean(leaf.sparse)) }, parsed: leaves };
}

export function tfRecordRecipe(paths: Paths, options: TfRecordOptions = {}): Recipe {
  checkOptions(options, 'Dataset.fromTfRecord', { features: is.recordOf(checkFeature), label: is.string });
  const { layout, parsed } = arrangeFeatures(options);
  const isParsed = parsed.length > 0;
  const site = userSite();
  const find = locate(paths, 'Dataset.fromTfRecord');
  const open = once(async () => {
    const files: SourceFile[] = [];
    // Such files can be too large to read just for their identity.
    const hash = createHash('sha256');
    for (const file of await find()) {
      files.push(await openRecords(file));
      const { head, size } = await readHead(file, 2 ** 16);
      hash.update(`${size}`).update(head);
    }
    return { files, identity: hash.digest('hex') };
  });
  const source: ChunkSource = async function* () {
    for (const file of (await open()).files) {
      let count = 0;
      for await (const records of readRecords(file)) {
        const places = isParsed ? records.map(() => `${file.name}, record ${++count}`) : undefined;
        const bytes = new Tensor('string', [records.length], records);
        yield places ? [bytes, toTensor(places, 'string', file.name)] : [bytes];
      }
    }
  };
  return {
    layout,
    async plan({ connection }) {
      const text = { dtype: 'string', shape: [] } as const;
      const records = streamPlan(connection, source, {
        specs: isParsed ? [text, text] : [text],
        identity: (await open()).identity,
        isReader: true,
      });
      const plan = isParsed ? { op: 'parseExamples', args: { features: parsed, site }, inputs: [records] } : records;
      return { plan, layout, batched: false };
    },
  };
}
