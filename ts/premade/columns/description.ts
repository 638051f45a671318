import type { Column, Encoding } from '../../table/schema.js';
import type { Scaling } from '../../table/survey/moments.js';

/** What was chosen for a feature that no column was declared for. */
export interface InferredColumn {
  /** The feature's name. */
  readonly key: string;
  /** What the model reads it as. */
  readonly kind: 'number' | 'array' | 'category' | 'hashed' | 'text' | 'tags' | 'date' | 'time' | 'ignored';
  /** The details, for people to read. Their wording may change. */
  readonly description: string;
}

const brief = ({ mean, deviation }: Scaling): string =>
  `mean ${Number(mean.toPrecision(4))}, deviation ${Number(deviation.toPrecision(4))}`;

function detailsOf(choice: Encoding, usesBins: boolean, format: Column['format']): string {
  switch (choice.kind) {
    case 'number': {
      const bins = usesBins && choice.cuts[0] ? `, ${choice.cuts[0].length + 1} bins` : '';
      const unit =
        format?.kind === 'number' && format.unit
          ? `in ${format.unit === '%' ? 'percent, as a fraction' : format.unit}, `
          : '';
      return unit + brief(choice.scaling) + bins + (choice.flagsMissing ? ', a flag where it is missing' : '');
    }
    case 'array':
      return choice.scalings.length === 1 ? brief(choice.scalings[0] as Scaling) : 'each position standardized';
    case 'category':
      return `${choice.vocabulary.length} categories`;
    case 'hashed':
      return `${choice.buckets} buckets`;
    case 'text':
      return `${choice.vocabulary.length} ${choice.hasPairs ? 'words, characters and pairs of characters' : 'words'}`;
    case 'tags':
      return `${choice.vocabulary.length} tags, separated by "${choice.separator}"`;
    case 'time':
      return 'as hours since midnight, and the hour';
    case 'date':
      return `${format?.kind === 'date' && format.order ? `${format.order}, ` : ''}as time, place in the year${choice.hasHours ? ', hour' : ''} and weekday`;
    case 'ignored':
      return choice.reason;
  }
}

export function describe({ key, stored }: { key: string; stored: Column }, usesBins: boolean): InferredColumn {
  const encoding = stored.encoding as Encoding;
  return { key, kind: encoding.kind, description: detailsOf(encoding, usesBins, stored.format) };
}
