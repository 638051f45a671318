// manifest.json. It holds data alone: no code, and no path. docs/guides/shipping.md describes it.

import type { StoredInput } from '../calls/binding.js';
import { byKey, recordInput } from '../calls/call.js';
import type { Metadata } from '../calls/decisions/types.js';
import type { Port, Signature } from '../calls/signature.js';
import { textKeys } from '../calls/text/types.js';
import type { StoredCall } from '../calls/types.js';
import { CheckpointError, InputError } from '../common/errors.js';
import { type Check, is, isPlainObject, rule } from '../common/options.js';
import type { ColumnFormat } from '../table/schema.js';
import { type DType, isDType, sizeOf } from '../tensor/dtypes.js';
import { flatten, type Structure } from '../tensor/structure.js';
import { type HashedVocabulary, saltLength } from './hashed.js';
import type { StoredValue } from './steps/values.js';

export const manifestFile = 'manifest.json';
export const modelFile = 'model.onnx';
export const format = 'tensorhelm-onnx';
export const formatVersion = 2;

/** Values lie in numbered slots. The inputs have the first, with a sparse one as its three parts. */
export interface Step {
  readonly op: string;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly attributes: Readonly<Record<string, unknown>>;
}

export interface NamedSlot {
  readonly name: string;
  readonly slot: number;
}

/** An input whose NaN would reach a weight. */
export interface FiniteInput {
  readonly slot: number;
  readonly key: string;
  readonly allowsInfinity: boolean;
}

/** The slots of an encoder that can take the windows of a long text a few at a time. */
export interface WindowSlots {
  /** Its feeds, which have a row for each window. */
  readonly tokens: readonly number[];
  /** The fetch of its results for those rows. */
  readonly encoded: number;
  /** The feed of its results for all windows. The model puts `encoded` in the place of the last ones. */
  readonly all: number;
}

export interface StoredProgram {
  readonly constants: readonly (StoredValue & { readonly slot: number })[];
  readonly before: readonly Step[];
  readonly feeds: readonly NamedSlot[];
  readonly fetches: readonly NamedSlot[];
  readonly after: readonly Step[];
  /** With `finite`, the `message` names a value that must be finite. */
  readonly checks: readonly { readonly slot: number; readonly message: string; readonly finite?: boolean }[];
  readonly finite?: readonly FiniteInput[];
  readonly outputs: readonly number[];
  readonly windows?: readonly WindowSlots[];
  /** Whether a feed with no values was seen to crash ONNX Runtime. */
  readonly refusesEmpty?: boolean;
}

interface CommonCall extends StoredCall {
  readonly input: StoredInput;
  /** By the leaves of `input`: the vocabularies of its schema. */
  readonly vocabularies?: readonly (HashedVocabulary | null)[] | undefined;
  /** Which leaf of `input` each of the manifest's inputs is. */
  readonly needed: readonly number[];
  /** The arrangement of the manifest's outputs. */
  readonly structure: Structure;
  /** Of a classifier: the names of its classes, in the order of `probabilities`. */
  readonly classes?: readonly string[] | undefined;
  /** The dtype of the labels that those names stand for. */
  readonly labelType?: DType | undefined;
}

/** `predict` is that of an estimator. */
export interface EstimatorCall extends CommonCall {
  readonly kind: 'estimator';
}

/** `predict` is that of a loaded model. */
export interface SignatureCall extends CommonCall {
  readonly kind: 'signature';
  readonly name: string;
  readonly defaults: readonly (StoredValue | null)[];
  readonly features?: Signature['features'];
}

/** What makes a call that of a loaded model. The conversion finds its `defaults`. */
export const signatureCall = (name: string, outputs: readonly Port[]) =>
  ({ kind: 'signature', name, defaults: [], structure: byKey(outputs) }) as const;

export interface Manifest {
  readonly format: typeof format;
  readonly formatVersion: number;
  readonly model: { readonly size: number; readonly sha256: string };
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  readonly call: EstimatorCall | SignatureCall;
  readonly program: StoredProgram;
  readonly metadata?: Metadata | undefined;
  /** How many batches of each kind gave TensorFlow's results. */
  readonly verified: { readonly real: number; readonly made: number };
}

/** Other members are allowed, so that a later release can add a note without a new version. */
const having =
  (checks: Readonly<Record<string, Check>>): Check =>
  (value, name) => {
    is.record(value, name);
    for (const [key, check] of Object.entries(checks))
      check((value as Record<string, unknown>)[key], `"${key}" of ${name}`);
  };

const slot = is.nonNegativeInteger;
const slots = is.arrayOf(slot);
const dtype = rule('a dtype', isDType);
const orNull =
  (check: Check): Check =>
  (value, name) =>
    value === null || check(value, name);
const spec = having({ dtype, shape: orNull(is.arrayOf(orNull(is.nonNegativeInteger))) });
const ports = is.arrayOf(having({ key: is.string, spec }));
const steps = is.arrayOf(having({ op: is.string, inputs: slots, outputs: slots, attributes: is.record }));
const namedSlots = is.arrayOf(having({ name: is.string, slot }));
const salt = rule('a salt', (value) => new RegExp(`^[0-9a-f]{${saltLength}}$`).test(String(value)));
const vocabulary = having({ salt, exact: is.record, alike: is.record, numbered: is.record });

const constant: Check = (value, name) => {
  having({ dtype, shape: slots })(value, name);
  const count = sizeOf((value as StoredValue).shape);
  having({ values: rule(`${count} values`, (values) => Array.isArray(values) && values.length === count) })(
    value,
    name,
  );
};

const arrangementOf = (count: number): Check =>
  rule(`an arrangement of ${count} tensors`, (structure) => {
    const { leaves } = flatten(structure, Number.isInteger, (leaf) => leaf as number);
    return leaves.length === count && leaves.sort((a, b) => a - b).every((leaf, place) => leaf === place);
  });

const profile = having({
  rows: slot,
  shares: is.arrayOf(is.number),
  background: is.arrayOf(is.arrayOf(orNull(is.number))),
});

const checkParts = having({
  metadata: (value, name) => value === undefined || is.record(value, name),
  model: having({ size: is.positiveInteger, sha256: is.string }),
  inputs: ports,
  outputs: ports,
  call: having({ kind: is.oneOf('estimator', 'signature') }),
  program: having({
    constants: is.arrayOf((value, name) => [constant, having({ slot })].map((check) => check(value, name))),
    before: steps,
    feeds: namedSlots,
    fetches: namedSlots,
    after: steps,
    checks: is.arrayOf(having({ slot, message: is.string })),
    finite: (value, name) => value === undefined || is.arrayOf(having({ slot, key: is.string }))(value, name),
    windows: (value, name) =>
      value === undefined || is.arrayOf(having({ tokens: slots, encoded: slot, all: slot }))(value, name),
    outputs: slots,
  }),
});

function checkCall({ call, inputs, outputs }: Manifest): void {
  const name = '"call"';
  if (call.kind === 'signature') {
    having({ name: is.string, defaults: is.arrayOf(orNull(constant)) })(call, name);
    is.arrayOf(having({ key: is.string, dtype }))(call.features ?? [], `"features" of ${name}`);
  }
  having({ input: having({ specs: is.arrayOf(spec) }), needed: slots, structure: arrangementOf(outputs.length) })(
    call,
    name,
  );
  if (call.items !== undefined) is.oneOf('text', 'image')(call.items, `"items" of ${name}`);
  if (call.textTask?.kind === 'entities') is.arrayOf(is.string)(call.textTask.labels, `"labels" of ${name}`);
  is.arrayOf(is.string)(call.classes ?? [], `"classes" of ${name}`);
  is.arrayOf(orNull(vocabulary))(call.vocabularies ?? [], `"vocabularies" of ${name}`);
  is.arrayOf(is.record)(call.input.schema ?? [], `"schema" of ${name}`);
  is.arrayOf(profile)(call.input.schema?.flatMap((column) => column.profile ?? []) ?? [], `the profiles of ${name}`);
  if (call.labelType !== undefined) dtype(call.labelType, `"labelType" of ${name}`);
  const { length } = call.input.specs;
  const fits = call.needed.length === inputs.length && call.needed.every((leaf) => leaf < length);
  const needed = rule('a leaf for each input', () => fits);
  having({ input: having({ structure: arrangementOf(length) }), needed })(call, name);
}

/** Version 1 has no hashed vocabularies, no `input` for a signature, other names, and graphs that take dates as text. */
function callOfVersion1({ call, inputs, outputs }: Manifest): Manifest['call'] {
  const { textColumn, imageColumn } = call as { textColumn?: string; imageColumn?: string };
  const takesImages = imageColumn !== undefined || inputs.some((port) => (port as { isImage?: boolean }).isImage);
  const items = takesImages ? 'image' : textColumn === undefined ? undefined : 'text';
  const record = call.kind === 'signature' && { ...recordInput(inputs), structure: byKey(outputs) };
  const { readings, ...input } = (call.input ?? {}) as StoredInput & { readings?: (ColumnFormat | null)[] };
  const schema = readings?.map((format) => ({ format: format ? { ...format, asText: true } : undefined }));
  return { ...call, input: { ...input, schema }, ...record, items, column: textColumn ?? imageColumn };
}

export const damaged = (file: string, problem: string, cause?: unknown): CheckpointError =>
  new CheckpointError(
    'DAMAGED_MODEL',
    `"${file}" is damaged: ${problem} Copy the whole folder again, or export the model again.`,
    { cause },
  );

export const tooNew = (file: string, problem: string): CheckpointError =>
  new CheckpointError(
    'NEWER_FORMAT',
    `"${file}" ${problem}. Update with "npm install tensorhelm@latest", or export the model again with this version.`,
  );

export function parseManifest(text: string, file: string): Manifest {
  if (text.trimStart().startsWith('<')) {
    throw new InputError(
      'NOT_FOUND',
      `"${file}" is a web page, not a manifest. Does the server have the exported folder there?`,
    );
  }
  let manifest: Manifest;
  try {
    manifest = JSON.parse(text);
  } catch (error) {
    throw damaged(file, `it is not JSON (${(error as Error).message}).`, error);
  }
  if (!isPlainObject(manifest) || manifest.format !== format) {
    throw new InputError(
      'UNKNOWN_FORMAT',
      `"${file}" is not the manifest of an export. Name a folder that exportOnnx wrote.`,
    );
  }
  if (manifest.formatVersion > formatVersion) {
    throw tooNew(file, `has format version ${manifest.formatVersion}, and this runtime reads up to ${formatVersion}`);
  }
  const task = manifest.call?.textTask;
  if (task && !Object.hasOwn(textKeys, task.kind))
    throw tooNew(file, 'has a kind of text model that this runtime lacks');
  try {
    is.oneOf(1, formatVersion)(manifest.formatVersion, '"formatVersion"');
    checkParts(manifest, 'the manifest');
    if (manifest.formatVersion === 1) manifest = { ...manifest, formatVersion, call: callOfVersion1(manifest) };
    checkCall(manifest);
  } catch (error) {
    throw damaged(file, (error as Error).message, error);
  }
  return manifest;
}
