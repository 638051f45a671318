// The step of the migration that gathers a schema from the `readings` and the `learned` of version 1.
import { markersBeside } from '../../table/infer-column.js';
import { type Column, type ColumnFormat, type DateFormat, type Encoding, isDateOrTime } from '../../table/schema.js';
import { leafPaths } from '../../tensor/structure.js';
import type { StoredModel } from '../definition/stored-model.js';

/** Those of release 0.1.0 have no `gaps`. */
type OldChoice = Encoding & { key: string; gaps?: object; spellings?: unknown };

const renames: readonly (readonly [RegExp, string])[] = [
  [/^(count|mean|scaling|vocabulary|classes) of (\[.*)$/s, '$1:$2'],
  [/^label scaling of (\[.*)$/s, 'labelScaling:$1'],
  [/^(\d+) buckets of (\[.*)$/s, 'buckets($1):$2'],
  [/^classes (\[.*\]) of (\[.*)$/s, 'classes($1):$2'],
  [/^summaries of the table's numbers$/, 'numbers.summaries'],
  [/^robust scaling of the table's numbers$/, 'numbers.robustScaling'],
];
const superseded = /^(?:readings of the training table$|columns for \[|gaps of \[|spellings )/;

function categories(words: readonly unknown[]): ColumnFormat {
  const vocabulary = words.map(String);
  return { kind: 'category', vocabulary, ...markersBeside(new Set(vocabulary)) };
}

/** The format of an inferred column of text that only the graph used to read. */
function formatOf(choice: OldChoice): ColumnFormat | undefined {
  if (choice.kind === 'category') return categories(choice.vocabulary);
  if (choice.kind === 'time') return { kind: 'time' };
  if (choice.kind !== 'date') return undefined;
  const {
    order,
    hasHours,
    isMonthly,
    firstYear = 1969,
    hasZones = false,
  } = choice as Partial<DateFormat> & typeof choice;
  const format = { kind: 'date', hasHours, isMonthly, firstYear, hasZones, range: choice.scaling.range } as const;
  if (choice.gaps) return { ...format, order };
  // The graphs of 0.1.0 know dates in one order only, and called that of 2024-01-31 an order too.
  return order === 'year-month-day' ? format : { ...format, order, textOrder: order };
}

function encodingOf({ key: _, gaps, spellings: __, ...encoding }: OldChoice): Encoding {
  if (encoding.kind === 'date') return { kind: 'date', scaling: encoding.scaling, hasHours: encoding.hasHours };
  if (encoding.kind === 'text' && !gaps) return { ...encoding, hasPairs: false, breaks: '[^\\p{L}\\p{N}]+' };
  return encoding;
}

export function migrateSchema(old: StoredModel, learned: Map<string, unknown>): Pick<StoredModel, 'input' | 'schema'> {
  const { readings, ...input } = old.input as StoredModel['input'] & { readings?: (ColumnFormat | null)[] };
  const entries = [...learned];
  const choices = entries.flatMap(([key, value]) => (key.startsWith('columns for [') ? (value as OldChoice[]) : []));
  for (const [key, value] of entries) {
    const [pattern, name] = renames.find(([pattern]) => pattern.test(key)) ?? [];
    if (pattern || superseded.test(key)) learned.delete(key);
    if (pattern && name) learned.set(key.replace(pattern, name), value);
  }
  const isPremade = learned.has('count:[1]');
  if (!readings && choices.length === 0 && !(isPremade && !('fastPaths' in old))) return { input };
  const verbatim = !readings && !choices.some(({ gaps }) => gaps);

  const schema = leafPaths(input.structure).map((path, leaf): Column => {
    // A choice has the feature's name within the record that the model function passed on.
    const names = [...path.keys(), path.length].map((start) => path.slice(start).join('.') || 'input');
    const choice =
      isPremade && path[0] !== 0 ? undefined : names.flatMap((name) => choices.filter(({ key }) => key === name))[0];
    const { dtype, sparse } = input.specs[leaf] ?? {};
    const learnedWords = (topic: string) => (isPremade ? learned.get(`${topic}:${JSON.stringify(path)}`) : undefined);
    const words =
      (learnedWords('classes') as unknown[][] | undefined)?.map(([name]) => name) ?? learnedWords('vocabulary');
    const implied = choice ? formatOf(choice) : Array.isArray(words) ? categories(words) : undefined;
    const format = readings ? (readings[leaf] ?? undefined) : dtype === 'string' && !sparse ? implied : undefined;
    return {
      format: format && isDateOrTime(format) ? { ...format, asText: true } : format,
      ...(choice && { encoding: encodingOf(choice), position: choices.indexOf(choice) }),
      ...(verbatim && { verbatim }),
    };
  });
  return { input, schema };
}
