// Tells a table of texts from one of many features.
import type { Dataset } from '../../data/dataset.js';
import { describe, type InferredColumn } from '../../premade/columns/description.js';
import { surveyOf } from '../../premade/columns/reading.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import { asRead, inferColumn } from '../../table/infer-column.js';
import type { ColumnSurvey } from '../../table/survey/column.js';
import { holdsProse } from '../../table/words.js';
import type { Structure } from '../../tensor/structure.js';
import { encoderFor, englishEncoder } from '../pretrained/text-encoder.js';

const sampledRows = 20_000;

/** How a ready-made estimator would read each column. */
export async function inferColumns(examples: Dataset, sidecar: Sidecar): Promise<InferredColumn[]> {
  const dataset = examples.take(sampledRows).batch(2048);
  const opened = await dataset.open(await sidecar.connection(), { structure: 0, specs: [], use: { label: 'class' } });
  const surveys = await surveyOf({ dataset, opened });
  const { structure, schema } = opened.layout;
  const [features = {}] = structure as Structure[];
  return Object.entries(features as Record<string, number>).map(([key, leaf]) => {
    const column = asRead({ name: key, survey: surveys[leaf] as ColumnSurvey, format: schema?.[leaf]?.format }, 'any');
    return describe({ key, stored: inferColumn(column) }, false);
  });
}

/** The column of text, if all the others are ids or constants. */
export function onlyText(columns: readonly InferredColumn[]): string | undefined {
  const [first, ...others] = columns.filter(({ kind }) => kind !== 'ignored');
  return first?.kind === 'text' && others.length === 0 ? first.key : undefined;
}

/** The encoder for a table of these columns, if one has sentences that are no categories, or is known to be `free` text. */
export function tableEncoderFor(columns: ReadonlyMap<string, unknown[]>, free: string | undefined): string | undefined {
  const texts = [...columns].flatMap(([name, values]) => {
    const filled = values.filter((value): value is string => typeof value === 'string' && value !== '');
    const distinct = [...new Set(filled)];
    return name === free || (distinct.length > filled.length / 5 && holdsProse(distinct)) ? [distinct] : [];
  });
  return texts.length > 0 ? (texts.map(encoderFor).find(Boolean) ?? englishEncoder) : undefined;
}
