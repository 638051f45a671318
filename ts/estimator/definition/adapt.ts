// Lets the layers with `adapt: true` learn from the training data.

import { InputError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import { openExamplesOnce } from '../../data/examples-once.js';
import { openCursor, reading } from '../../data/open.js';
import { type Adaptation, vocabularyOf } from '../../graph/parts/adapting.js';
import { unknownName } from '../../graph/session/variable-access.js';
import { learnFromData } from './learned.js';
import type { StoredModel } from './stored-model.js';

export function adapt({ name, kind, key, source }: Adaptation): Record<string, unknown> {
  return learnFromData(
    key,
    async ({ dataset, opened: like }) => {
      const { opened, maxExamples } = await openExamplesOnce(dataset.recipe, like, true);
      const { connection } = opened;
      const cursor = await openCursor(opened, { seed: 0, passNumber: 0 });
      try {
        return (await reading(opened, connection.call('layer.adapt', { name, kind, source, cursor, maxExamples })))
          .value;
      } finally {
        await connection.release(cursor, opened.handle);
      }
    },
    `The layer "${name}", with adapt: true,`,
  );
}

/** The tokens of one of a model's lookup layers. Without `name`, there must be just one. */
export function storedVocabulary({ graphs }: StoredModel, name: string | undefined): (string | number)[] {
  const layers = graphs.flatMap(({ nodes }) => nodes.filter(({ op }) => op === 'layer').map(({ args }) => args));
  const lookups = new Map(
    layers.filter(({ kind }) => /Lookup|textVec/.test(`${kind}`)).map((args) => [`${args.name}`, args]),
  );
  if (name === undefined && lookups.size !== 1) {
    const found = lookups.size > 0 ? `Name one of ${quoteAll([...lookups.keys()])}.` : 'This model has none.';
    throw new InputError('INVALID_ARGUMENT', `vocabulary needs one textVectorization or lookup layer. ${found}`);
  }
  const args = name === undefined ? [...lookups.values()][0] : lookups.get(name);
  if (!args) throw unknownName('UNKNOWN_LAYER', 'lookup layer', String(name), lookups.keys());
  return vocabularyOf(`${args.kind}`, (args.options as { entries: Record<string, unknown> }).entries);
}
