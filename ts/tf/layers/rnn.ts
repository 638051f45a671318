import { ModelError } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import { show } from '../../common/text.js';
import { traceBlock } from '../../graph/functions.js';
import { emit, GraphTensor, isGraphTensor, memberOf, type NodeRef, type Operand } from '../../graph/nodes.js';
import { isLayer } from '../../graph/parts/layer.js';
import { variableScope } from '../../graph/scopes.js';
import { at, located, userSite } from '../../graph/tracing/site.js';
import { currentTrace, type Trace } from '../../graph/tracing/trace.js';
import { rnn as rnnOfLayer } from '../generated/layers.js';
import type { RnnCallOptions, RnnOptions } from '../generated/options.js';
import type { Recurrent } from '../types.js';

type Floats = GraphTensor<'float32'>;
type StatesOf<Size> = Size extends readonly number[] ? { -readonly [K in keyof Size]: Floats } : [Floats];
type LoopOption = 'returnSequences' | 'returnState' | 'goBackwards' | 'zeroOutputForMask' | 'name';

/** The options of `tf.layers.rnn` whose cell is a function. */
export interface FunctionRnnOptions<Size = number | readonly number[], ReturnState extends boolean = boolean>
  extends Pick<RnnOptions<never, ReturnState>, LoopOption> {
  /** One step, from its input and the states to its output and the new states. It is traced once. */
  cell: (x: Floats, states: NoInfer<StatesOf<Size>>) => readonly [output: GraphTensor, states: readonly GraphTensor[]];
  /** The width of the one state, or of each. */
  stateSize: Size;
}

const call = 'tf.layers.rnn';

const checks = {
  cell: is.function,
  stateSize: (size: unknown, name: string) => is.arrayOf(is.positiveInteger)([size].flat(), name),
  returnSequences: is.boolean,
  returnState: is.boolean,
  goBackwards: is.boolean,
  zeroOutputForMask: is.boolean,
  name: is.name,
};

const weightsRefusal =
  `The cell of ${call} makes a layer, so a second call would get weights of its own. ` +
  'Make the layer outside the cell to share them, or make another rnn.';

function rnnOfFunction(options: FunctionRnnOptions): unknown {
  located(() => checkOptions(options, `${call} with a function as its cell`, checks, ['stateSize']));
  const { cell, stateSize, returnState, name, ...loop } = options;
  const sizes = [stateSize].flat();
  const calledIn = new WeakSet<Trace>();

  const step = (parameters: NodeRef[]): unknown[] => {
    const [x, ...states] = parameters.map((ref) => new GraphTensor<'float32'>(ref));
    const run = (): unknown => cell(x as Floats, states);
    const result = name === undefined ? run() : variableScope(name, run);
    const values = Array.isArray(result) ? result.flat() : [];
    if (values.length === parameters.length && values.every(isGraphTensor)) return values;
    const expected = `[output, states], with the ${sizes.length} of "stateSize"`;
    const message = `The cell of ${call} must give ${expected}, but it gives ${show(result)}.`;
    throw new ModelError('INVALID_RESULT', message + at(userSite()));
  };

  return (sequences: Operand, given: RnnCallOptions = {}) => {
    located(() => checkOptions(given, `a call of ${call}`, { initialState: is.anything, mask: is.anything }));
    const trace = currentTrace(call);
    const firstNode = trace.nodes.length;
    const body = traceBlock(trace, `the cell of ${call}`, 1 + sizes.length, step);
    if (calledIn.has(trace) && !trace.scope.reuse) {
      for (const { op, args } of trace.nodes.slice(firstNode))
        if (op === 'layer') Object.assign(args, { weightsRefusal });
    }
    calledIn.add(trace);
    const start = given.initialState === undefined ? undefined : [given.initialState].flat();
    // A named loop counts as a layer, whose outputs are the first `shown` of its results.
    const layer = name && { label: trace.scope.qualify(name, call), shown: returnState ? 1 + sizes.length : 1 };
    const ref = emit('rnn', { label: call, ...layer, body, sequences, sizes, start, mask: given.mask, ...loop }, call);
    const results = Array.from({ length: 1 + sizes.length }, (_, index) => new GraphTensor(memberOf(ref, index)));
    return returnState ? results : results[0];
  };
}

type RnnOfFunction = <const Size extends number | readonly number[], const ReturnState extends boolean = false>(
  options: FunctionRnnOptions<Size, ReturnState>,
) => (
  sequences: Operand,
  options?: Omit<RnnCallOptions, 'training'>,
) => Recurrent<'float32', ReturnState, StatesOf<Size>>;

/**
 * Runs a cell over the steps of a sequence, handing its states from each to the next. The cell is a layer, such as
 * `tf.layers.lstmCell`, or a function `(x, states) => [output, states]` with a `stateSize`.
 * @example
 * const runningSum = tf.layers.rnn({ cell: (x, [sum]) => [sum.add(x), [sum.add(x)]], stateSize: 3 });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RNN
 */
export const rnn = ((...given: [FunctionRnnOptions]) =>
  typeof given[0]?.cell === 'function' && !isLayer(given[0].cell)
    ? rnnOfFunction(given[0])
    : Reflect.apply(rnnOfLayer, undefined, given)) as RnnOfFunction & typeof rnnOfLayer;
