// What a dataset's elements say about a model's input.

import { batchAdvice, type StoredInput } from '../../calls/binding.js';
import { InputError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import type { OpenDataset } from '../../data/open.js';
import { formatStructure, isRecordStructure, type Structure } from '../../tensor/structure.js';

export function requireBatches({ batched, specs }: OpenDataset, what: string): void {
  if (batched !== false && specs.some(({ shape }) => shape?.length !== 0)) return;
  // Slices of an array that already holds batches are batches too, but that is rarer than forgetting.
  throw new InputError('NOT_BATCHED', `${what} has single examples, but a model takes batches. ${batchAdvice}`);
}

export function nameMembers(structure: Structure, dataKeys: readonly string[] | undefined): Structure {
  if (!dataKeys) return structure;
  const members: readonly Structure[] = Array.isArray(structure) ? structure : [structure];
  if (isRecordStructure(structure) || members.length !== dataKeys.length || new Set(dataKeys).size < dataKeys.length) {
    throw new InputError(
      'INVALID_OPTION',
      `"dataKeys" needs one name of its own for each member of a tuple, but it is ${quoteAll(dataKeys)} and the ` +
        `elements are ${formatStructure(structure)}.`,
    );
  }
  return Object.fromEntries(dataKeys.map((key, index) => [key, members[index] as Structure]));
}

/** The input of a model that is built on this dataset. */
export function inputOf({ layout, specs }: OpenDataset, dataKeys: readonly string[] | undefined): StoredInput {
  const anyBatch = specs.map((spec) =>
    spec.shape?.length ? { ...spec, shape: [null, ...spec.shape.slice(1)] } : spec,
  );
  return { structure: nameMembers(layout.structure, dataKeys), specs: anyBatch, dataKeys };
}
