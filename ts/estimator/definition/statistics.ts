// Gives a model the means, deviations and bins that another model's weights were trained under.
import { CheckpointError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import type { Column } from '../../table/schema.js';
import { leafPaths, valueAt } from '../../tensor/structure.js';
import type { AdaptedLayer, StoredModel } from './stored-model.js';

export interface StatisticsSource {
  readonly model: StoredModel;
  /** The source's name for a layer of this model. */
  nameOf(layer: string): string;
  /** Whether the weights that give the scaled label are taken. */
  readonly hasHead: boolean;
}

const sizeOf = (values: unknown): number => [values].flat(Number.POSITIVE_INFINITY).length;

function fits({ options, settings }: AdaptedLayer, theirs: AdaptedLayer): boolean {
  if (options.mean !== undefined) {
    return theirs.options.mean !== undefined && sizeOf(options.mean) === sizeOf(theirs.options.mean);
  }
  const [own, other] = [options.binBoundaries, theirs.options.binBoundaries];
  return own !== undefined && other !== undefined && (settings === theirs.settings || sizeOf(own) === sizeOf(other));
}

function adaptedFrom(ours: readonly AdaptedLayer[], { model, nameOf }: StatisticsSource): AdaptedLayer[] {
  // A layer whose settings have changed has several entries, of which the last is in use.
  const theirs = new Map(model.adapted?.map((layer) => [layer.name, layer]));
  const namesakeOf = ({ name }: AdaptedLayer) => theirs.get(nameOf(name)) ?? theirs.get(name);
  const leftOver = [...theirs.values()].filter((layer) => !ours.some((own) => namesakeOf(own) === layer));
  return ours.map((own) => {
    const namesake = namesakeOf(own);
    const [twin, ...others] = (namesake ? [namesake] : leftOver).filter((layer) => fits(own, layer));
    if (others.length === 0) return twin ? { ...own, options: twin.options } : own;
    const names = quoteAll([twin as AdaptedLayer, ...others].map(({ name }) => name));
    throw new CheckpointError(
      'WARM_START_MISMATCH',
      `warmStart: the layer "${own.name}" needs the statistics that the weights were trained under, which may be ` +
        `those of any of ${names}. Give it the name that it had.`,
    );
  });
}

function learnedFrom(ours: StoredModel, { model, hasHead }: StatisticsSource): StoredModel['learned'] {
  const theirs = new Map(model.learned);
  const columnsOf = ({ input }: StoredModel): string => `${leafPaths(input.structure).map(String).sort()}`;
  return ours.learned.map(([key, own]) => {
    const isScaling =
      key.startsWith('scaling:') ||
      (key.startsWith('labelScaling:') && hasHead) ||
      // These list a whole table's columns.
      (key.startsWith('numbers.') && columnsOf(ours) === columnsOf(model));
    const isTaken = key.startsWith('buckets(') || (isScaling && sizeOf(own) === sizeOf(theirs.get(key)));
    return [key, isTaken ? (theirs.get(key) ?? own) : own];
  });
}

function columnFrom(own: Column, theirs: Column | undefined, count: number): Column {
  const { encoding, position } = own;
  const other = theirs?.encoding;
  if (!encoding || position === undefined) return own;
  const isScaled =
    encoding.kind === 'array'
      ? other?.kind === 'array' && other.scalings.length === encoding.scalings.length
      : 'scaling' in encoding && other?.kind === encoding.kind;
  const placed = { ...own, position: theirs?.position ?? count + position };
  if (!isScaled) return placed;
  return { ...placed, encoding: other, format: own.format && { ...own.format, range: theirs?.format?.range } };
}

/** `ours` with the source's statistics wherever they fit. Its graphs still hold its own, until it is traced again. */
export function withStatisticsOf(ours: StoredModel, source: StatisticsSource): StoredModel {
  const { schema = [], input } = source.model;
  const paths = leafPaths(ours.input.structure);
  const theirColumn = (leaf: number) => schema[valueAt(input.structure, paths[leaf] ?? []) as number];
  return {
    ...ours,
    adapted: ours.adapted && adaptedFrom(ours.adapted, source),
    learned: learnedFrom(ours, source),
    schema: ours.schema?.map((column, leaf) => columnFrom(column, theirColumn(leaf), schema.length)),
  };
}
