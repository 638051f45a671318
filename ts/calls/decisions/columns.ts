// The columns that `explain` and `drift` tell about.
import { ModelError } from '../../common/errors.js';
import type { Column, ColumnFormat, ColumnProfile } from '../../table/schema.js';
import type { Call } from '../call.js';
import { pathInRow } from '../rows.js';

export interface ProfiledColumn {
  /** Its index among the model's inputs. */
  readonly leaf: number;
  readonly name: string;
  readonly format: ColumnFormat;
  readonly profile: ColumnProfile;
}

type Reading = Pick<Call, 'binding' | 'needed'>;

export const columnName = ({ binding }: Reading, leaf: number): string =>
  pathInRow(binding.paths[leaf] ?? [], binding).join('.') || (binding.names[leaf] as string);

/** In the order of `needed`. There are none unless each of them has a profile. */
export function profiledColumns(call: Reading): ProfiledColumn[] | undefined {
  const columns = call.needed.flatMap((leaf) => {
    const { format = { kind: 'string' }, profile }: Column = call.binding.input.schema?.[leaf] ?? {};
    return profile ? { leaf, name: columnName(call, leaf), format, profile } : [];
  });
  return columns.length > 0 && columns.length === call.needed.length ? columns : undefined;
}

export const noProfile = (member: 'explain' | 'drift'): ModelError =>
  new ModelError(
    'UNSUPPORTED_MODEL',
    `${member} needs the distribution of each column in training, which this model does not hold. Only a ` +
      'TableClassifier or a TableRegressor has it. If this is one, it was trained by release 0.2.0 or exported with a ' +
      '"servingInput": fit it in a new modelDir, and export it without that.',
  );
