// Gives a node's results the arrangement that TensorFlow's have. Tracing knows no shapes, so it goes by the arguments.
import { InputError } from '../common/errors.js';
import { GraphSparseTensor, GraphTensor, memberOf, type NodeRef, Operation } from '../graph/nodes.js';
import { at, userSite } from '../graph/tracing/site.js';

type Arguments = Readonly<Record<string, unknown>>;

function countOf(name: string, args: Arguments): number {
  const given = args[name] ?? 1;
  if (Array.isArray(given)) return given.length;
  if (typeof given === 'number' && given >= 0) return given;
  const message = `"${name}" says how many results there are, so it must be a plain number, 0 or above.`;
  throw new InputError('INVALID_OPTION', message + at(userSite()));
}

/** `layout` is from a generated row: a kind, `kind*parameter` for a list, or `{name:kind,...}` for a named tuple. */
export function functionResult(layout: string, ref: NodeRef, args: Arguments): unknown {
  if (layout.startsWith('{')) {
    const members = layout
      .slice(1, -1)
      .split(',')
      .map((member) => member.split(':') as [string, string]);
    const tuple = members.map(([, kind], index) => functionResult(kind, memberOf(ref, index), args));
    for (const [index, [name]] of members.entries()) Object.defineProperty(tuple, name, { value: tuple[index] });
    return tuple;
  }
  const [kind, counter] = layout.split('*') as [string, string?];
  if (counter) {
    const length = countOf(counter, args);
    return Array.from({ length }, (_, index) => functionResult(kind, memberOf(ref, index), args));
  }
  if (kind === 'op') return new Operation(ref);
  return kind.startsWith('S') ? new GraphSparseTensor(ref) : new GraphTensor(ref);
}

/** A tensor, or a list of more. */
type Nesting = 'tensor' | Nesting[];

export interface LayerShape {
  /** The name that the generator gave to its kind of result. */
  readonly result: string;
  readonly options: Arguments;
}

const layerShapes = new WeakMap<object, LayerShape>();

export function noteLayer(layer: object, shape: LayerShape): void {
  layerShapes.set(layer, shape);
}

const shapeOf = (layer: unknown): LayerShape => layerShapes.get(layer as object) ?? { result: '', options: {} };

function statesOf({ result, options }: LayerShape): Nesting[] {
  if (result === 'Rnn') return statesOf(shapeOf(options.cell));
  if (result === 'StackedCells') return (options.cells as unknown[]).map((cell) => statesOf(shapeOf(cell)));
  return result.endsWith('2') ? ['tensor', 'tensor'] : ['tensor'];
}

function nestingOf(shape: LayerShape, call: Arguments): Nesting {
  const { result, options } = shape;
  if (result.includes('Cell')) return ['tensor', statesOf(shape)];
  if (result === 'Bidirectional') {
    const inner = shapeOf(options.layer);
    const states = inner.options.returnState ? statesOf(inner) : [];
    const outputs: Nesting[] = options.mergeMode === null ? ['tensor', 'tensor'] : ['tensor'];
    return outputs.length + states.length > 1 ? [...outputs, ...states, ...states] : 'tensor';
  }
  if (options.returnState) return ['tensor', ...statesOf(shape)];
  return call.returnAttentionScores ? ['tensor', 'tensor'] : 'tensor';
}

export function layerResult(shape: LayerShape, ref: NodeRef, call: Arguments): unknown {
  if (shape.options.sparse) return new GraphSparseTensor(ref);
  // The sidecar gives several results as one flat list.
  let next = 0;
  const arrange = (item: Nesting): unknown =>
    item === 'tensor' ? new GraphTensor(memberOf(ref, next++)) : item.map(arrange);
  const nesting = nestingOf(shape, call);
  return nesting === 'tensor' ? new GraphTensor(ref) : arrange(nesting);
}
