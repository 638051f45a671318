// Only Keras knows which weights a layer makes, so a trace that wants them asks the sidecar.
import type { VariableInfo } from '../../sidecar/generated/protocol.js';
import { addMembers } from '../collections.js';
import type { Trace } from '../tracing/trace.js';
import { questionsOf } from '../tracing/trace.js';
import { existingVariable, type Variable } from '../variable.js';

const newBuiltLayers = (): Set<string> => new Set();

/** All weights of the layers that have been called so far. */
function knownWeights(trace: Trace): readonly VariableInfo[] {
  const questions = questionsOf(trace, "Reading a layer's weights");
  const key = JSON.stringify(['weights', ...trace.state(newBuiltLayers)]);
  return questions.ask(key, () => {
    const probe = questions.context.connection.call('graph.probe', {
      graph: trace.toGraph(),
      inputs: trace.inputSpecs,
    });
    return probe.then(({ value }) => value);
  });
}

export function weightsOf(trace: Trace, layer: string): Variable[] {
  const own = knownWeights(trace).filter((weight) => weight.layer === layer);
  return own.map(({ name, trainable }) => existingVariable(trace, name, trainable));
}

export function isBuilt(trace: Trace, layer: string): boolean {
  return trace.state(newBuiltLayers).has(layer);
}

/** Notes that a layer has been called, which is when it gets its weights. */
export function noteBuilt(trace: Trace, layer: string): void {
  if (isBuilt(trace, layer)) return;
  trace.state(newBuiltLayers).add(layer);
  addMembers(trace, 'global', () => weightsOf(trace, layer));
  addMembers(trace, 'trainable', () => weightsOf(trace, layer).filter((weight) => weight.trainable));
}

export function findLayerWeight(trace: Trace, name: string): Variable | undefined {
  const owners = [...trace.state(newBuiltLayers)].filter((layer) => name.startsWith(`${layer}/`));
  return owners.flatMap((layer) => weightsOf(trace, layer)).find((weight) => weight.name === name);
}
