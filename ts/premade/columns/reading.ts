// Tells tables, `predict` and the runtime how a ready-made estimator reads each input.
import { usualMarkers } from '../../common/missing.js';
import { plainCopy } from '../../estimator/config/options.js';
import { type ModelQuestionContext, modelQuestions } from '../../estimator/definition/learned.js';
import type { Reading, Readings } from '../../table/schema.js';
import type { Tally } from '../../table/survey/tally.js';
import type { LeafSurvey } from '../survey/survey.js';

/** Under this key are the readings that the training table came with, or `null` if the model predates readings. */
const foundKey = 'readings of the training table';

/** The inputs that a column has taken, in the trace that is running. */
const claims = new WeakMap<ModelQuestionContext, Set<number>>();

const currentContext = (): ModelQuestionContext => modelQuestions('A feature column').context;

/** The first thing that the model function of a ready-made estimator calls. */
export function startReading(): void {
  const context = currentContext();
  const { learned, data, readings } = context;
  if (!learned.has(foundKey)) {
    // Every ready-made estimator has stored the count of its examples.
    const isOlder = [...learned.keys()].some((key) => key.startsWith('count of '));
    learned.set(foundKey, isOlder ? null : plainCopy(data?.opened.layout.readings ?? [], foundKey));
  }
  const found = learned.get(foundKey) as Readings | null;
  if (!found) return;
  claims.set(context, new Set());
  readings.clear();
  // An amount has to become a number even where no column takes it.
  for (const [index, reading] of found.entries()) if (reading) readings.set(index, unclaimed(reading));
}

const unclaimed = (reading: Reading): Reading =>
  reading.kind === 'number' || reading.kind === 'tags' ? reading : plain(reading);

const plain = ({ missing, fallback }: Reading): Reading => ({ kind: 'string', missing, fallback });

/** False in a model function of the user's own, which may have other uses for a feature's text. */
export const readsValues = (): boolean => claims.has(currentContext());

/** How the training table read an input, if the data came straight from one. */
export const foundReading = (index: number): Reading | undefined =>
  (currentContext().learned.get(foundKey) as Readings | null | undefined)?.[index] ?? undefined;

const knowsMore = (reading: Reading): boolean => Boolean('vocabulary' in reading ? reading.vocabulary : reading.usual);

/** Where two columns would read one input as different kinds, its text is left as it is. */
export function claim(index: number, wanted: Reading): void {
  const context = currentContext();
  const claimed = claims.get(context);
  if (!claimed) return;
  const [found, earlier] = [foundReading(index), claimed.has(index) ? context.readings.get(index) : undefined];
  const reading = { ...(found && (found.kind === wanted.kind ? found : plain(found))), ...wanted } as Reading;
  claimed.add(index);
  if (earlier && earlier.kind !== reading.kind) context.readings.set(index, plain(reading));
  else if (!earlier || !knowsMore(earlier)) context.readings.set(index, reading);
}

export type Gaps = Pick<Reading, 'missing' | 'usual'>;

/** What training says of a column's missing values. `unknown` is how many of its values new data would not match. */
export function gapsOf(
  { tally, missing, filled }: Pick<LeafSurvey, 'missing' | 'filled'> & { tally?: Tally },
  found: Reading | undefined,
  unknown = 0,
): Gaps {
  const total = missing + filled || 1;
  const usual = { missing: missing / total, unknown: unknown / total };
  // Data that did not come from a table has "NA" as a value like any other.
  const markers = [...usualMarkers.anywhere];
  const unused = markers.filter((marker) => !tally?.counts.has(marker));
  return found || unused.length === markers.length ? { usual } : { usual, missing: unused };
}
