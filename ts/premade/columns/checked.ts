import type { InputErrorCode } from '../../common/generated/codes.js';
import type { GraphTensor } from '../../graph/nodes.js';
import * as tf from '../../tf/index.js';

/** `result`, unless `isGood` is false for one of `values`. Then the step fails, with that value in place of `{}`. */
export function checked<T extends GraphTensor>(
  result: T,
  isGood: GraphTensor<'bool'>,
  values: GraphTensor,
  [code, problem]: readonly [code: InputErrorCode, problem: string],
): T {
  const bad = tf.asString(tf.booleanMask(values, tf.logicalNot(isGood)).slice(0, 1));
  const shown = tf.strings.regexReplace(tf.strings.reduceJoin(bad), '^(-?\\d+)\\.0+$', '\\1');
  const place = problem.indexOf('{}');
  const message = tf.strings.join([problem.slice(0, place), shown, problem.slice(place + 2)]);
  // The connection makes an InputError of this.
  const marked = tf.strings.join([`tensorhelm input error ${code} `, tf.io.encodeBase64(message)]);
  return tf.controlDependencies([tf.assert(tf.reduceAll(isGood), [marked])], () => tf.identity(result)) as T;
}
