// Lets the layers with `adapt: true` learn from the training data.

import { CheckpointError, InputError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import { openExamplesOnce, readExamplesOnce } from '../../data/examples-once.js';
import { type Adaptation, inInference, vocabularyOf } from '../../graph/parts/adapting.js';
import { unknownName } from '../../graph/session/variable-access.js';
import { referencesIn } from '../../graph/tracing/encode.js';
import type { Feed, Graph } from '../../sidecar/generated/protocol.js';
import { ValueReader } from '../../table/reader.js';
import { leafPaths } from '../../tensor/structure.js';
import type { Tensor } from '../../tensor/tensor.js';
import { plainCopy } from '../config/options.js';
import { askOfData, modelFacts, type TrainingData } from './learned.js';
import type { StoredModel } from './stored-model.js';

interface Learned {
  readonly vocabulary?: readonly unknown[];
  /** How often each of those tokens occurs. */
  readonly counts?: readonly number[];
}

async function learn(layer: Omit<Adaptation, 'settings'>, { dataset, opened: like }: TrainingData): Promise<Learned> {
  // These two pass over a batch several times, which is quicker where it fits the processor's cache.
  const bulkValues = /normalization|textVectorization/.test(layer.kind) ? 2 ** 19 : 2 ** 21;
  const { opened, maxExamples, release } = await openExamplesOnce(dataset.recipe, like, bulkValues);
  const { connection } = opened;
  try {
    return (await connection.call('layer.adapt', { ...layer, dataset: opened.handle, maxExamples })).value;
  } finally {
    release();
  }
}

export function adapt({ settings, ...layer }: Adaptation): Readonly<Record<string, unknown>> {
  const { name } = layer;
  const call = `The layer "${name}", with adapt: true,`;
  const facts = modelFacts(call);
  const known = facts.adapted?.find((each) => each.name === name && each.settings === settings);
  if (known) return known.options;
  const store = async (data: TrainingData): Promise<void> => {
    const { counts: _, ...options } = await learn(layer, data);
    facts.adapted = [...(facts.adapted ?? []), { name, settings, options: plainCopy(options, call) }];
  };
  askOfData(`${name} ${settings}`, store, call);
  return {};
}

/** The layers that have learned a vocabulary, each set to learn one anew from the leaves that `feeds` names. */
function adaptedLookups({ graphs, traces, adapted = [] }: StoredModel, feeds: readonly Feed[]) {
  const { nodes, sites } = graphs[traces.train?.graph ?? 0] as Graph;
  const leafOf = (input: unknown) => feeds.find((feed) => feed.input === input)?.leaf ?? input;
  const fed = nodes.map((node) => (node.op === 'input' ? { ...node, args: { index: leafOf(node.args.index) } } : node));
  return nodes.flatMap(({ op, args }, id) => {
    const [name, kind] = [`${args.name}`, `${args.kind}`];
    const known = op === 'layer' && (adapted.findLast((each) => each.name === name)?.options as Learned)?.vocabulary;
    const call = known && nodes.find((node) => node.op === 'call' && referencesIn(node.args.layer)[0] === id);
    if (!call) return [];
    const {
      vocabulary: _,
      idfWeights: __,
      ...entries
    } = (args.options as { entries: Record<string, unknown> }).entries;
    const results = [(call.args.inputs as unknown[])[0], { $: 'record', entries }];
    return { name, kind, source: { results, graph: inInference({ nodes: fed, sites }) }, known: new Set(known) };
  });
}

/** Fewer say nothing of the language. */
const leastWords = 20;

const mostlyUnknown = (subject: string, share: number, examples: readonly unknown[]): CheckpointError =>
  new CheckpointError(
    'CHECKPOINT_MISMATCH',
    `${subject} keeps the vocabulary that it learned from the first training data, which misses ` +
      `${Math.round(100 * share)}% of the words in this data, such as ${quoteAll(examples.slice(0, 3).map(String))}. ` +
      'Train a new model, in a new modelDir.',
  );

/** The inferred columns of categories and of text, each with a reader that counts what its vocabulary misses. */
function inferredVocabularies({ input, schema = [] }: StoredModel, feeds: readonly Feed[]) {
  const paths = leafPaths(input.structure);
  return feeds.flatMap(({ input, leaf }) => {
    const { format, encoding } = schema[input] ?? {};
    if (!encoding || !format?.usual || !format.vocabulary || format.kind === 'tags') return [];
    return { name: paths[input]?.at(-1), leaf, usual: format.usual.unknown, reader: new ValueReader(format) };
  });
}

/** Refuses new training data of whose words the vocabulary of an adapted layer, or of an inferred column, misses most. */
export async function requireKnownWords(
  stored: StoredModel,
  data: TrainingData,
  feeds: readonly Feed[],
  isKnownData: () => Promise<boolean>,
): Promise<void> {
  const lookups = adaptedLookups(stored, feeds);
  const columns = inferredVocabularies(stored, feeds);
  if (lookups.length + columns.length === 0 || (await isKnownData())) return;
  for await (const leaves of columns.length > 0 ? readExamplesOnce(data.dataset.recipe, data.opened) : []) {
    for (const { leaf, reader } of columns) {
      for (const text of [(leaves[leaf] as Tensor).toArray()].flat(9)) reader.read(text as string);
    }
  }
  for (const { name, usual, reader } of columns) {
    const { count = 0, example } = reader.counts.found.unknown ?? {};
    const share = count / reader.counts.values;
    // A column with many rare values has many unknown ones in any data.
    if (count >= leastWords && share > (1 + usual) / 2) throw mostlyUnknown(`The column "${name}"`, share, [example]);
  }
  for (const { known, ...layer } of lookups) {
    const { vocabulary = [], counts = [] } = await learn(layer, data);
    // Most n-grams are new in any new text.
    const isNgram = (token: unknown): boolean => layer.kind === 'layers.textVectorization' && `${token}`.includes(' ');
    const total = (isCounted: (token: unknown) => boolean): number =>
      counts.reduce((sum, count, at) => (!isNgram(vocabulary[at]) && isCounted(vocabulary[at]) ? sum + count : sum), 0);
    const [words, missed] = [total(() => true), total((token) => !known.has(token))];
    if (words < leastWords || missed <= words / 2) continue;
    const examples = vocabulary.filter((token) => !known.has(token));
    throw mostlyUnknown(`The layer "${layer.name}"`, missed / words, examples);
  }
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
