// Warns when a column is no longer what it was in training.
import { warn } from '../common/errors.js';
import { show } from '../common/text.js';
import type { ColumnFormat } from './schema.js';

const troubles = ['missing', 'unknown', 'far'] as const;
type Trouble = (typeof troubles)[number];

/** How many of a column's values tell a model nothing, or little. */
export class Counts {
  values = 0;
  readonly found: Partial<Record<Trouble, { count: number; readonly example: unknown }>> = {};

  note(trouble: Trouble, example: unknown, times = 1): void {
    this.found[trouble] ??= { count: 0, example };
    this.found[trouble].count += times;
  }

  add(other: Counts): this {
    this.values += other.values;
    for (const trouble of troubles) {
      const found = other.found[trouble];
      if (found) this.note(trouble, found.example, found.count);
    }
    return this;
  }
}

export interface Watched {
  readonly name: string;
  readonly format: ColumnFormat;
  readonly counts: Counts;
}

// Small calls are judged together, so that a server which predicts one row at a time is warned too.
const valuesJudgedTogether = 200;
const leastRise = 0.2;
const leastUsualShare = 0.02;
// Chance gives such a surprise about once in 100,000 times. Three values out of three are the fewest that reach it.
const leastSurprise = 11;
const maxWarnings = 5;

const recent = new WeakMap<ColumnFormat, Counts | 'warned'>();

/** Chernoff's bound, for `count` in `total` where `usual` is the share to expect. */
function isSurprising(count: number, total: number, usual: number): boolean {
  const [share, expected] = [count / total, Math.max(usual, leastUsualShare)];
  const term = (seen: number, due: number): number => (seen > 0 ? seen * Math.log(seen / due) : 0);
  return share >= usual + leastRise && total * (term(share, expected) + term(1 - share, 1 - expected)) >= leastSurprise;
}

function complaintOf({ name, format, counts }: Watched): string | undefined {
  const usual = { missing: 0, unknown: 0, far: 0, ...format.usual };
  const trouble = troubles.find((kind) => isSurprising(counts.found[kind]?.count ?? 0, counts.values, usual[kind]));
  const found = trouble && counts.found[trouble];
  if (!found) return undefined;
  const range = format.range?.map((end) => Number(end.toPrecision(4))).join(' to ');
  const [what, effect] = {
    missing: [
      'are missing',
      `In training ${Math.round(100 * usual.missing)}% were. Check the column's name and its source.`,
    ],
    unknown: ['are unknown', 'The model learned nothing about them in training. Check their spelling, or train again.'],
    far: [`lie far outside the training data's ${range}`, 'Check their unit, or train again.'],
  }[trouble];
  const example = found.example === undefined ? 'a row that lacks it' : show(found.example);
  return `Column ${JSON.stringify(name)}: ${found.count} of ${counts.values} values ${what}, such as ${example}. ${effect}`;
}

/** Warns once for each column of a model. `isWhole` says that the counts are those of a whole table. */
export function watch(columns: readonly Watched[], isWhole: boolean): void {
  const complaints: string[] = [];
  for (const column of columns) {
    const { format } = column;
    const earlier = recent.get(format);
    if (!format.usual || earlier === 'warned') continue;
    const counts = isWhole ? column.counts : (earlier ?? new Counts()).add(column.counts);
    const complaint = complaintOf(column) ?? complaintOf({ ...column, counts });
    if (complaint) complaints.push(complaint);
    if (complaint || !isWhole) {
      recent.set(format, complaint ? 'warned' : counts.values < valuesJudgedTogether ? counts : new Counts());
    }
  }
  for (const [at, complaint] of complaints.slice(0, maxWarnings).entries()) {
    const more = at === maxWarnings - 1 ? complaints.length - maxWarnings : 0;
    warn('COLUMN_CHANGED', more > 0 ? `${complaint} ${more} more columns have changed too.` : complaint);
  }
}
