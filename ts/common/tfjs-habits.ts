// What users of TensorFlow.js type first. These members are left out of the types, and only say what to write instead.
import { InputError } from './errors.js';

/** A function that fails with `advice`. `what` is the call as the user wrote it. */
export function tfjsOnly(what: string, advice: string): () => never {
  return () => {
    throw new InputError('TFJS_API', `${what} is from TensorFlow.js, and tensorhelm has none. ${advice}`);
  };
}

/** Gives `target` such a method for each name in the keys of `advice`, which are lists with spaces between. */
export function addTfjsMethods<T extends object>(target: T, owner: string, advice: Record<string, string>): T {
  for (const [names, text] of Object.entries(advice)) {
    for (const name of names.split(' ')) {
      const value = tfjsOnly(`${owner}.${name}()`, text);
      Object.defineProperty(target, name, { value, writable: true, configurable: true });
    }
  }
  return target;
}

export const noDisposal = 'Leave it out: tensors are plain JavaScript values, which the garbage collector frees.';

export const fromLayersAdvice =
  "Write const model = Estimator.fromLayers([tf.layers.dense({ units: 1 })], { loss: 'meanSquaredError', " +
  "optimizer: 'sgd' }), with all the layers in the list, and then await model.fit({ input: [xs, ys], epochs: 10 }).";
