// The argument of a model that takes two texts: a text and its pair, or a question and its context.
import { InputError } from '../../common/errors.js';
import { invalid, isPlainObject } from '../../common/options.js';
import { membersOf } from '../../table/members.js';
import { isTensorData } from '../../tensor/convert.js';
import { conform } from '../../tensor/spec.js';
import { Tensor } from '../../tensor/tensor.js';
import { isItemList, withTextList } from '../items.js';
import { isObjects } from '../rows.js';
import { arrangeInputs, type Signature } from '../signature.js';
import { isOptionalText } from './types.js';

type Texts = Tensor<'string'>;

/** What the tokenizer takes for a pair that is left out. An empty text would be read with its separator. */
const noText = Uint8Array.of(0xff);

const repeated = (text: Uint8Array, count: number): Texts => new Tensor('string', [count], Array(count).fill(text));

function columnOf(rows: readonly object[], key: string): Texts {
  const cells = rows.map((given, index) => {
    const row = membersOf(given) ?? {};
    if (typeof row[key] === 'string') return row[key];
    if ((row[key] ?? null) !== null) throw invalid(`"${key}" of row ${index}`, 'a string', row[key]);
    if (!isOptionalText(key))
      throw new InputError('MISSING_INPUT', `Row ${index} has no "${key}", which the model needs.`);
    const misspelt = Object.keys(row).find((name) => name !== key && /^text.?pairs?$/i.test(name));
    if (misspelt) throw new InputError('UNKNOWN_INPUT', `Row ${index} has "${misspelt}". Write it as "${key}".`);
    return noText;
  });
  return conform(cells, { dtype: 'string', shape: [null] }, `"${key}" of the rows`) as Texts;
}

/** One string beside a list stands for each of its rows, as a query does beside its passages. Strings alone are one row. */
function readBatch(given: unknown, signature: Signature): Texts[] {
  const ports = signature.inputs.map((port) => ({ ...port, optional: isOptionalText(port.key) }));
  const record = isPlainObject(given) && !isTensorData(given) ? given : undefined;
  const lone = ports.filter(({ key }) => typeof record?.[key] === 'string');
  const [shared] = lone;
  const lists = Object.fromEntries(lone.map(({ key }) => [key, [record?.[key]]]));
  const batch = shared ? { ...record, ...lists } : withTextList(given);
  const [first, second] = arrangeInputs(batch, { ...signature, inputs: ports }, () => undefined).inputs as [
    Texts,
    Texts?,
  ];
  if (!second) return [first, repeated(noText, first.data.length)];
  if (shared === ports[0]) return [repeated(first.data[0] as Uint8Array, second.data.length), second];
  if (shared) return [first, repeated(second.data[0] as Uint8Array, first.data.length)];
  if (first.data.length === second.data.length) return [first, second];
  const counts = [first, second].map(({ data }, at) => `"${ports[at]?.key}" has ${data.length}`).join(' and ');
  const advice = 'To use one text with all the others, give it as a string.';
  throw new InputError('UNEQUAL_BATCH', `The two lists must have the same number of texts, but ${counts}. ${advice}`);
}

export function readPairs(given: unknown, signature: Signature): { inputs: Texts[]; rows?: number } {
  const keys = signature.inputs.map(({ key }) => key);
  // A bare list is a classifier's batch of texts, an empty one too.
  const areRows = isObjects(given) && (given.length > 0 ? !isItemList(given[0]) : !keys.some(isOptionalText));
  if (!areRows) return { inputs: readBatch(given, signature) };
  return { inputs: keys.map((key) => columnOf(given, key)), rows: given.length };
}
