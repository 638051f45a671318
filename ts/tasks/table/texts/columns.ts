// Which columns of a table its pretrained encoder reads, and their embeddings in the graph.

import { InputError } from '../../../common/errors.js';
import { modelQuestions } from '../../../estimator/definition/learned.js';
import type { StoredTask } from '../../../estimator/definition/stored-model.js';
import type { GraphTensor } from '../../../graph/nodes.js';
import type { InferredColumn } from '../../../premade/columns/description.js';
import type { Feature } from '../../../premade/columns/feature.js';
import { withSurveys } from '../../../premade/columns/reading.js';
import type { Table } from '../../../premade/columns/table.js';
import { forDistinct } from '../../../premade/columns/tokens.js';
import { asProse } from '../../../table/infer-column.js';
import type { ColumnSurvey } from '../../../table/survey/column.js';
import type { Tokens } from '../../../tf/hub/architectures/parts.js';
import type { TokenExtras } from '../../../tf/hub/text.js';
import * as tf from '../../../tf/index.js';
import { type EncoderModel, traceEncoder, widthOf } from '../../pretrained/encoders.js';
import { countOf, embedInBatches, windowing } from '../../pretrained/windows.js';
import { otherModel } from '../../task.js';
import { embeddingOf } from './embeddings.js';

export interface EncoderChoice {
  /** What a directory may call the constructor's `pretrained`. The first opens it. */
  readonly names: readonly string[] | undefined;
  /** That of a new model. */
  model?: EncoderModel;
}

/** The directory's encoder, or that of a new model. */
export function encoderOf({ names, model }: EncoderChoice, stored: StoredTask): EncoderModel | undefined {
  if (model) stored.encoder ??= { model };
  const own = (stored.encoder as { model: EncoderModel } | undefined)?.model;
  if (!names || (own && names.includes(own.name))) return own;
  throw otherModel(`was trained ${own ? `on "${own.name}"` : 'with no encoder'}, but "pretrained" is "${names[0]}"`);
}

/** Sentences that recur would be categories, but an encoder also understands new ones. */
export function readProseAsText(features: readonly Feature[], { name, structure }: StoredTask): void {
  const { schema } = modelQuestions(name).context;
  if (structure) return;
  withSurveys('prose', (surveys) => {
    for (const { key, index = 0 } of features) {
      const column = schema[index];
      const text = asProse({ name: key, survey: surveys[index] as ColumnSurvey, format: column?.format });
      if (text) schema[index] = { ...column, ...text };
    }
  });
}

export function textFeatures({ columns }: Table, features: readonly Feature[]): Feature[] {
  const texts = columns.flatMap(({ key, kind }) => features.filter((each) => kind === 'text' && each.key === key));
  if (texts.length > 0) return texts;
  const readings = columns.slice(0, 20).map(({ key, kind }) => `${JSON.stringify(key)} (${kind})`);
  throw new InputError(
    'INVALID_OPTION',
    `"pretrained" is the encoder of free text, but no column holds any: ${readings.join(', ')}. Leave it out.`,
  );
}

export const describeEncoded = (column: InferredColumn): InferredColumn =>
  column.kind === 'text'
    ? { ...column, description: `read by a pretrained encoder, and ${column.description}` }
    : column;

/** `[batch, texts, width]`, with zeros for a missing text. A long text has the mean of its windows. */
export function embedTexts(model: EncoderModel, texts: readonly Feature[]): GraphTensor<'float32'> {
  const encoder = traceEncoder(model, false, false);
  const embed = (text: GraphTensor<'string'>): GraphTensor<'float32'> => {
    const isPresent = tf.expandDims(tf.cast(tf.notEqual(text, ''), 'float32'), 1);
    const tokens = encoder.tokenizeWhole?.(text, windowing) as Tokens & Pick<TokenExtras, 'rows'>;
    const windows = embedInBatches(tokens, widthOf(model), (batch) => encoder.embed(batch, false));
    const sum = (values: typeof windows) => tf.math.unsortedSegmentSum(values, tokens.rows, countOf(text));
    return sum(windows)
      .div(sum(tf.onesLike(windows)))
      .mul(isPresent);
  };
  const each = texts.map((feature) =>
    tf.identity(forDistinct(feature.column(), embed), { name: embeddingOf(feature.index as number) }),
  );
  return tf.stack(each, { axis: 1 });
}
