// Traced functions: whole graphs from inputs to results, and blocks inside a graph.
import { ModelError } from '../common/errors.js';
import { show } from '../common/text.js';
import type { StoredFunction } from '../sidecar/generated/protocol.js';
import { toTensor } from '../tensor/convert.js';
import { flatten, formatPath, isLeafValue, type Structure, unflatten } from '../tensor/structure.js';
import { Dim, GraphSparseTensor, GraphTensor, isGraphTensor, type NodeRef } from './nodes.js';
import { type Encodable, encode, encoded } from './tracing/encode.js';
import { at, userSite } from './tracing/site.js';
import { callTraced, type Encoded, runTrace, Trace } from './tracing/trace.js';

/** How a value's tensors are arranged, and which of them are sparse. */
export interface Layout {
  readonly structure: Structure;
  readonly sparse: readonly boolean[];
}

/** Adds an input node for each leaf. */
export function addInputs(trace: Trace, layout: Layout): unknown {
  const ids = layout.sparse.map((_, index) => trace.add('input', { index }, { site: undefined }));
  return unflatten(layout.structure, (index) => {
    const ref = { trace, id: ids[index] as number };
    return layout.sparse[index] ? new GraphSparseTensor(ref) : new GraphTensor(ref);
  });
}

/** Splits what a traced function returned into its layout and its encoded tensors. Bare values become constants. */
export function flattenResult(trace: Trace, result: unknown, what: string): { layout: Layout; results: Encoded[] } {
  const { structure, leaves } = flatten(result, isLeafValue, (leaf, path) => {
    if (isGraphTensor(leaf) || leaf instanceof Dim) return leaf;
    const name = `${formatPath(path, 'The value')} of ${what}`;
    if (leaf === undefined || leaf === null) {
      throw new ModelError('INVALID_RESULT', `${name} must be a tensor, but it is ${show(leaf)}.${at(userSite())}`);
    }
    return toTensor(leaf, undefined, name, false);
  });
  return {
    layout: { structure, sparse: leaves.map((leaf) => leaf instanceof GraphSparseTensor) },
    results: leaves.map((leaf) => encode(trace, leaf, what)),
  };
}

export interface TracedFunction {
  readonly stored: StoredFunction;
  readonly layout: Layout;
}

/** Traces a function of one structured argument as a graph of its own. */
export function traceFunction(what: string, input: Layout, body: (input: never) => unknown): TracedFunction {
  const trace = new Trace();
  return runTrace(trace, () => {
    const result = callTraced(what, () => body(addInputs(trace, input) as never));
    const { layout, results } = flattenResult(trace, result, `the result of ${what}`);
    return { stored: { graph: trace.toGraph(), results }, layout };
  });
}

/**
 * Traces `body` as a block of the current graph, which may use the tensors around it. `body` gets one reference for
 * each parameter. In the sidecar the result is a Python function of those parameters.
 */
export function traceBlock(
  trace: Trace,
  what: string,
  parameterCount: number,
  body: (parameters: NodeRef[]) => unknown,
): Encodable {
  return trace.inBlock((block) => {
    const params = Array.from({ length: parameterCount }, () => trace.add('parameter', {}, { after: undefined }));
    const result = callTraced(what, () => body(params.map((id) => ({ trace, id }))));
    return encoded({ $: 'function', block, params, result: encode(trace, result, `The result of ${what}`) });
  });
}
