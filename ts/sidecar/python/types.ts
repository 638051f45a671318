/** What the proxy of any Python object can do. */
export interface PythonMembers {
  /** Resolves to a number, string, boolean or `null` where Python gives one, and otherwise to a proxy. */
  <Result = PythonProxy>(...args: unknown[]): Promise<Result>;
  /** A copy in JavaScript: arrays, records and, for NumPy arrays, tensors and variables, a `Tensor`. */
  valueOf<Value = unknown>(): Promise<Value>;
  /** Python's `repr`. */
  toString(): Promise<string>;
  /** Python's `len`. */
  readonly length: Promise<number>;
}

/** The attributes and items of a Python object, by name. */
export interface PythonAttributes {
  [name: string]: PythonAttribute;
}

/** An attribute or item of a Python object. Call it, go on to one of its own, or await it. */
export type PythonAttribute = PythonMembers & PythonAttributes & PromiseLike<PythonProxy>;

/** A live object in the sidecar. A method whose name is given a final `$` takes keyword arguments as a last object. */
export type PythonProxy = PythonMembers & PythonAttributes & AsyncIterable<PythonProxy>;
