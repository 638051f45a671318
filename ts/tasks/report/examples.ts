// The examples of a report: where they came from, and what to show of them.
import { Dataset } from '../../data/dataset.js';
import { readPass } from '../../data/open.js';
import { toCell } from '../../data/table/objects.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Connection } from '../../sidecar/connection.js';
import { dateText, timeText } from '../../table/dates.js';
import type { ColumnFormat } from '../../table/schema.js';
import type { Tensor } from '../../tensor/tensor.js';
import { bilinear, resize } from '../../tf/hub/images.js';
import * as tf from '../../tf/index.js';
import { cellText, numberText } from './csv.js';
import type { Feature } from './findings.js';

/** Where examples are in their files, and what is written there. */
export interface Origins {
  readonly header: readonly string[];
  readonly places: readonly string[];
  readonly cells: readonly (readonly string[])[];
}

/** Examples that can tell a report where they came from. A dataset that is made from them can't. */
export class FileExamples extends Dataset {
  constructor(
    /** With `columns`, the other features may hold anything. */
    readonly read: (columns?: readonly string[]) => Dataset,
    readonly origins: () => Promise<Origins>,
  ) {
    super(read().recipe);
  }
}

function textOf(value: unknown, format: ColumnFormat | undefined): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) return cellText(toCell(value));
  if (format?.kind === 'date') return dateText(value, format);
  if (format?.kind === 'time') return timeText(value);
  const unit = format?.kind === 'number' ? format.unit : undefined;
  if (unit === '%') return `${Number((100 * Number(numberText(value))).toPrecision(15))}%`;
  return unit ? `${numberText(value)} ${unit}` : numberText(value);
}

/** For examples that do not know their files: the values that the model got, as a person would write them. */
export function originsOf(features: readonly Omit<Feature, 'dtype'>[], label: Feature, model: LiveModel): Origins {
  const { input, names } = model.binding;
  const columns = [...features, label].map(({ name, values }) => ({
    values,
    format: input.schema?.[names.indexOf(name)]?.format,
  }));
  const cellsAt = (row: number) => columns.map(({ values, format }) => textOf(values[row], format));
  return {
    header: [...features.map(({ name }) => name), model.stored.call?.labelKey ?? 'label'],
    places: label.values.map((_, row) => `example ${row}`),
    cells: label.values.map((_, row) => cellsAt(row)),
  };
}

function thumbnail(image: GraphTensor): GraphTensor {
  const pixels = resize({ to: 160, size: [160, 160], resample: bilinear }, image.at('newaxis')).at(0);
  return tf.io.encodeJpeg(pixels as GraphTensor<'uint8'>, { quality: 80 });
}

/** Of `[text or image, label]` pairs: every text, or a small JPEG file for the images that are `wanted`. */
export async function readItems(pairs: Dataset<[unknown, unknown]>, connection: Connection, wanted?: number[]) {
  const shown = pairs.map(([item]) => (wanted ? thumbnail(item as GraphTensor) : item));
  const items: unknown[] = [];
  for await (const leaves of readPass(await shown.open(connection), { seed: 0, passNumber: 0 })) {
    const [item] = leaves as [Tensor];
    items.push(wanted ? wanted.includes(items.length) && item.data[0] : item.item());
  }
  return items;
}
