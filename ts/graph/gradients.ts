import { ModelError } from '../common/errors.js';
import { checkOptions, is, rule } from '../common/options.js';
import type { DType } from '../tensor/dtypes.js';
import { traceBlock } from './functions.js';
import { emit, GraphTensor, memberOf, type NodeRef, type Operand } from './nodes.js';
import { at, located, userSite } from './tracing/site.js';
import { callTraced, currentTrace } from './tracing/trace.js';

export const isGraphTensorCheck = rule('a graph tensor', (value) => value instanceof GraphTensor);

type GradientOf<X> = X extends GraphTensor<infer D> ? GraphTensor<D> : { -readonly [K in keyof X]: GradientOf<X[K]> };

/** The options of `tf.gradients`. */
export interface GradientOptions {
  /**
   * What each of `ys` is multiplied by before the sum.
   * @defaultValue ones
   */
  gradYs?: readonly Operand[] | undefined;
  /**
   * What to do about one of `xs` that `ys` has no gradient for.
   * @defaultValue `'error'`
   */
  unconnectedGradients?: 'error' | 'zero' | undefined;
}

/** The gradient of the sum of `ys` for each of `xs`. One tensor as `xs` gives one tensor. */
export function gradients<const X extends GraphTensor | readonly GraphTensor[]>(
  ys: GraphTensor | readonly GraphTensor[],
  xs: X,
  options?: GradientOptions,
): GradientOf<X> {
  const call = 'tf.gradients';
  const [outputs, inputs] = [[ys].flat(), [xs].flat()];
  located(() => {
    is.arrayOf(isGraphTensorCheck)(outputs, `"ys" of ${call}`);
    is.arrayOf(isGraphTensorCheck)(inputs, `"xs" of ${call}`);
    checkOptions(options, call, { gradYs: is.arrayOf(is.anything), unconnectedGradients: is.oneOf('error', 'zero') });
  });
  const ref = emit('gradients', { label: call, ys: outputs, xs: inputs, ...options }, call);
  const results = inputs.map((_, index) => new GraphTensor(memberOf(ref, index)));
  return (Array.isArray(xs) ? results : results[0]) as GradientOf<X>;
}

/**
 * Gives a function a gradient of your own. `gradient` turns that of `value` into one for each input. Nothing else that
 * `fn` uses gets one, so pass a variable as an input if it is to be trained.
 */
export function customGradient<Inputs extends GraphTensor[], D extends DType>(
  fn: (...inputs: Inputs) => { value: GraphTensor<D>; gradient(upstream: GraphTensor<D>): readonly GraphTensor[] },
): (...inputs: Inputs) => GraphTensor<D> {
  const call = 'tf.customGradient';
  located(() => is.function(fn, `The argument of ${call}`));
  return (...inputs) => {
    located(() => is.arrayOf(isGraphTensorCheck)(inputs, `the inputs of ${call}`));
    const result = callTraced(`The function of ${call}`, () => fn(...inputs));
    const checks = { value: isGraphTensorCheck, gradient: is.function };
    located(() => checkOptions(result, `the result of ${call}'s function`, checks, ['value', 'gradient']));
    const gradient = traceBlock(currentTrace(call), `the gradient of ${call}`, 1, ([upstream]) => {
      const found = result.gradient(new GraphTensor(upstream as NodeRef));
      if (Array.isArray(found) && found.length === inputs.length) return found;
      const message = `The gradient of ${call} must give an array with a tensor for each input: ${inputs.length}.`;
      throw new ModelError('INVALID_RESULT', message + at(userSite()));
    });
    return new GraphTensor(emit('customGradient', { label: call, inputs, value: result.value, gradient }, call));
  };
}
