// Reads model.json. The sidecar checks its graphs; this checks the parts that only TypeScript reads.
import { CheckpointError } from '../../common/errors.js';
import { isPlainObject } from '../../common/options.js';
import { flatten } from '../../tensor/structure.js';
import { formatVersion, type StoredModel, type StoredTrace } from '../definition/stored-model.js';
import { migrate } from './migrate.js';

function coversExactly(structure: unknown, items: unknown): boolean {
  const { leaves } = flatten(structure, Number.isInteger, (leaf) => leaf);
  return (
    Array.isArray(items) &&
    leaves.length === items.length &&
    new Set([...leaves, ...items.keys()]).size === items.length
  );
}

function isWellFormed({
  params,
  input,
  learned,
  traces,
  call = {},
  classes = [],
  adapted = [],
  schema = [],
}: StoredModel): boolean {
  const hasOutputs = ({ outputs, structure }: StoredTrace): boolean => coversExactly(structure ?? [], outputs ?? []);
  return (
    isPlainObject(params) &&
    isPlainObject(call) &&
    schema.every(isPlainObject) &&
    classes.every((name) => typeof name === 'string') &&
    adapted.every(({ options }) => isPlainObject(options)) &&
    learned.every(Array.isArray) &&
    coversExactly(input.structure, input.specs) &&
    Object.values(traces).every(hasOutputs)
  );
}

export function parseStoredModel(text: string, file: string): StoredModel {
  const damaged = (reason: string): CheckpointError => new CheckpointError('DAMAGED_MODEL', `"${file}" ${reason}.`);
  let model: StoredModel;
  try {
    model = JSON.parse(text);
  } catch {
    throw damaged('is damaged: it is not valid JSON');
  }
  if (model?.format !== 'tensorhelm') {
    const message = `"${file}" was not written by tensorhelm. Use another directory, or loadModel for other formats.`;
    throw new CheckpointError('NOT_A_MODEL_DIRECTORY', message);
  }
  if (typeof model.formatVersion === 'number' && model.formatVersion > formatVersion) {
    throw new CheckpointError(
      'NEWER_FORMAT',
      `"${file}" has format version ${model.formatVersion}, but this tensorhelm reads only up to ${formatVersion}. ` +
        'Upgrade tensorhelm to open it.',
    );
  }
  try {
    model = migrate(model);
    if (model.formatVersion === formatVersion && isWellFormed(model)) return model;
  } catch {
    // A part that is missing or of the wrong kind is malformed too.
  }
  throw damaged('is malformed');
}
