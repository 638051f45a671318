import { checkOptions, is } from '../common/options.js';
import type { DType } from '../tensor/dtypes.js';
import { emit, GraphTensor, type NodeRef, type Operand } from './nodes.js';
import { encode, encoded } from './tracing/encode.js';
import { currentTrace, type Encoded, type Trace } from './tracing/trace.js';

/** The options of an op that takes only a name. */
export interface NamedOptions {
  /** Lets `run` fetch the result by this name. */
  name?: string | undefined;
}

/** A named value that lasts from one run to the next. Used as a tensor, it is read at that point of the program. */
export class Variable<D extends DType = DType> extends GraphTensor<D> {
  /** Its whole name, with its scopes, such as `encoder/dense/kernel`. */
  readonly name: string;
  /** Whether optimizers change it. */
  readonly trainable: boolean;

  /** @internal */
  constructor(ref: NodeRef, name: string, trainable: boolean) {
    super(ref);
    this.name = name;
    this.trainable = trainable;
  }

  /** Sets the variable, and gives the new value. Like any op, it runs only if something depends on it. */
  assign(value: Operand<D>, options?: NamedOptions): GraphTensor<D> {
    return this.#change('assign', value, options);
  }

  /** Adds to the variable, and gives the new value. It runs only if something depends on it. */
  assignAdd(value: Operand<D>, options?: NamedOptions): GraphTensor<D> {
    return this.#change('assignAdd', value, options);
  }

  /** Subtracts from the variable, and gives the new value. It runs only if something depends on it. */
  assignSub(value: Operand<D>, options?: NamedOptions): GraphTensor<D> {
    return this.#change('assignSub', value, options);
  }

  /** The value at this point of the program, unaffected by later assignments. */
  readValue(): GraphTensor<D> {
    return new GraphTensor(emit('readValue', { variable: this }));
  }

  /** The value for another variable's initializer. It initializes this variable first if need be. */
  initializedValue(): GraphTensor<D> {
    return new GraphTensor(emit('initializedValue', { variable: this }));
  }

  #change(op: string, value: unknown, options: NamedOptions | undefined): GraphTensor<D> {
    checkOptions(options, op, { name: is.name });
    const given = encoded(encode(currentTrace(op), value, `The value of ${op}`));
    return new GraphTensor(emit(op, { variable: this, value: given }, op, options?.name));
  }
}

const newVariables = (): Map<string, Variable> => new Map();

/** The variables that a trace has used, by name. */
export const variablesOf = (trace: Trace): Map<string, Variable> => trace.state(newVariables);

/** Adds the node of a variable, and gives the same object for the same name. */
export function addVariable(trace: Trace, name: string, trainable: boolean, args: Record<string, Encoded>): Variable {
  // A variable belongs to no branch or loop, and waits for no op.
  const id = trace.add('variable', { name, ...args }, { block: undefined, after: undefined });
  const variable = variablesOf(trace).get(name) ?? new Variable({ trace, id }, name, trainable);
  variablesOf(trace).set(name, variable);
  return variable;
}

/** A variable that something else makes: a layer, or the estimator. */
export function existingVariable(trace: Trace, name: string, trainable: boolean): Variable {
  return variablesOf(trace).get(name) ?? addVariable(trace, name, trainable, { existing: true });
}
