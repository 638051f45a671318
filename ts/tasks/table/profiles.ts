// Adds each column's distribution to a new model's schema.
import { backgroundSize } from '../../calls/decisions/shapley.js';
import type { Feature } from '../../premade/columns/feature.js';
import { currentContext, withSurveys } from '../../premade/columns/reading.js';
import type { ColumnSurvey } from '../../table/survey/column.js';
import { profileOf } from '../../table/survey/profiling.js';

/** The columns must have their final encodings. A stored model is built on no data, and stays as it is. */
export function learnProfiles(features: readonly Feature[]): void {
  const { data, schema } = currentContext();
  const used = features.filter(({ stored }) => stored.encoding?.kind !== 'ignored');
  if (!data || used.every(({ stored }) => stored.profile)) return;
  withSurveys('profiles', (surveys) => {
    for (const { index = 0 } of used) {
      const column = schema[index] ?? {};
      const profile = profileOf(surveys[index] as ColumnSurvey, column, backgroundSize(used.length));
      schema[index] = { ...column, profile };
    }
  });
}
