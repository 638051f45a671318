import { InputError, ModelError } from '../../common/errors.js';
import { checkOptions, is, rule } from '../../common/options.js';
import { isTensorData, toTensor } from '../../tensor/convert.js';
import { type DType, dtypes, isFloat } from '../../tensor/dtypes.js';
import { addMembers } from '../collections.js';
import { Dim, GraphValue, type Operand, type Size } from '../nodes.js';
import { encodeEntries } from '../tracing/encode.js';
import { at, userSite } from '../tracing/site.js';
import { currentTrace } from '../tracing/trace.js';
import { addVariable, existingVariable, type Variable, variablesOf } from '../variable.js';
import { type Constraint, type Initializer, KerasObject, type Regularizer } from './keras-object.js';
import { findLayerWeight } from './layer-weights.js';

/** The options of `tf.getVariable`. */
export interface VariableOptions<D extends DType> {
  /**
   * The variable's shape.
   * @defaultValue the initializer's, when that is a tensor
   */
  shape?: readonly Size[] | undefined;
  /**
   * The variable's dtype.
   * @defaultValue the initializer's when that is a tensor, and otherwise `'float32'`
   */
  dtype?: D | undefined;
  /**
   * Its first value, or one of `tf.initializers`.
   * @defaultValue Glorot uniform, or zeros for a dtype that isn't a float
   */
  initializer?: Operand<D> | Initializer | undefined;
  /**
   * Whether optimizers change it.
   * @defaultValue `true` for a float variable in the collection `'trainable'`
   */
  trainable?: boolean | undefined;
  /**
   * The collections that it joins. A `'local'` variable is neither trained nor saved.
   * @defaultValue `['global', 'trainable']`
   */
  collections?: readonly string[] | undefined;
  /** One of `tf.regularizers`, whose penalty `tf.losses.regularization` then includes. */
  regularizer?: Regularizer | undefined;
  /** One of `tf.constraints`, which is applied after each step of an optimizer. */
  constraint?: Constraint | undefined;
}

const call = 'tf.getVariable';
const reservedNames = /^(global_step$|optimizer\/)/;

const isOfFamily = (family: string) =>
  rule(`one of tf.${family}`, (value) => value instanceof KerasObject && value.kind.startsWith(family));

const checks = {
  shape: is.arrayOf(rule('a size', (size) => size instanceof Dim || (Number.isInteger(size) && Number(size) >= 0))),
  dtype: is.oneOf(...dtypes),
  initializer: is.anything,
  trainable: is.boolean,
  collections: is.arrayOf(is.name),
  regularizer: isOfFamily('regularizers'),
  constraint: isOfFamily('constraints'),
};

function collectionsOf(name: string, options: VariableOptions<DType>, dtype: DType | undefined): Set<string> {
  const collections = new Set(options.collections ?? ['global', 'trainable']);
  const canTrain = !collections.has('local') && (dtype === undefined || isFloat(dtype));
  if (options.trainable && !canTrain) {
    const message = `"${name}" can't be trainable: only a float variable that isn't local can.`;
    throw new InputError('INVALID_OPTION', message + at(userSite()));
  }
  if (options.trainable) collections.add('trainable');
  if (options.trainable === false || !canTrain) collections.delete('trainable');
  return collections;
}

/** Makes a variable in the current scope, or finds it if the scope reuses. */
export function getVariable<D extends DType = 'float32'>(
  name: string,
  options: VariableOptions<D> = {},
): Variable<NoInfer<D>> {
  checkOptions(options, call, checks);
  const trace = currentTrace(call);
  const fullName = trace.scope.qualify(name, call);
  if (reservedNames.test(fullName)) {
    const message = `The name "${fullName}" is reserved. For the global step, use tf.getGlobalStep().`;
    throw new ModelError('DUPLICATE_NAME', message + at(userSite()));
  }
  const weight = trace.scope.reuse && !trace.names.has(fullName) && findLayerWeight(trace, fullName);
  if (weight) return weight as Variable<D>;

  const { shape, regularizer, constraint } = options;
  let initializer: unknown = options.initializer;
  const isSymbolic =
    initializer === undefined || initializer instanceof GraphValue || initializer instanceof KerasObject;
  if (!isSymbolic) initializer = toTensor(initializer, options.dtype, `The initializer of "${fullName}"`, false);
  const dtype = options.dtype ?? (isTensorData(initializer) ? (initializer.dtype as DType) : undefined);
  const existed = trace.names.has(fullName);
  trace.names.claim(fullName, 'variable', trace.scope);
  if (!existed && shape === undefined && (initializer === undefined || initializer instanceof KerasObject)) {
    const message = `The variable "${fullName}" needs a "shape", or a tensor as its "initializer".`;
    throw new InputError('MISSING_OPTION', message + at(userSite()));
  }

  if (initializer instanceof GraphValue && initializer.ref.trace.nodes[initializer.ref.id]?.block) {
    const message = `The initializer of "${fullName}" is computed in a branch or loop. Make the variable before it.`;
    throw new ModelError('OUTSIDE_TRACE', message + at(userSite()));
  }

  const isNewHere = !variablesOf(trace).has(fullName);
  const collections = collectionsOf(fullName, options, dtype);
  const trainable = collections.has('trainable');
  const args = { shape, dtype, initializer, constraint, trainable, saved: !collections.has('local') };
  const variable = addVariable(trace, fullName, trainable, encodeEntries(trace, args, call));
  if (isNewHere) {
    for (const collection of collections) addMembers(trace, collection, () => [variable]);
    if (regularizer) {
      const penalty = encodeEntries(trace, { variable, regularizer }, call);
      trace.penalties.push({ node: trace.add('variablePenalty', penalty, { block: undefined }), owner: fullName });
    }
  }
  return variable as Variable<D>;
}

/** The number of training steps that are complete. The estimator counts them. */
export function getGlobalStep(): Variable<'int64'> {
  return existingVariable(currentTrace('tf.getGlobalStep'), 'global_step', false) as Variable<'int64'>;
}
