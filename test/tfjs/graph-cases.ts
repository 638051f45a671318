// Graph models, written as the converter writes them. TensorFlow.js can run a graph, but not build one.
import * as tfjs from '@tensorflow/tfjs';
import { randomNumbers } from '../helpers/values.js';
import { writeModel } from './reference.js';

const text = (value: string) => Buffer.from(value).toString('base64');

function attribute(value) {
  if (typeof value === 'boolean') return { b: value };
  if (typeof value === 'number') return Number.isInteger(value) ? { i: `${value}` } : { f: value };
  if (typeof value === 'string') return value.startsWith('DT_') ? { type: value } : { s: text(value) };
  if (!Array.isArray(value)) return value;
  return { list: typeof value[0] === 'string' ? { s: value.map(text) } : { i: value.map(String) } };
}

export class Graph {
  nodes: object[] = [];
  constructor(readonly weights: Record<string, tfjs.Tensor> = {}) {}

  op(op: string, input: string[], attributes = {}, name = `${op.replace(/^_/, '')}_${this.nodes.length}`): string {
    const attr = Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, attribute(value)]));
    this.nodes.push({ name, op, input, attr });
    return name;
  }

  input(name: string, shape: number[], dtype = 'DT_FLOAT'): string {
    const dim = shape.map((size) => ({ size: `${size}` }));
    return this.op('Placeholder', [], { dtype, shape: { shape: { dim } } }, name);
  }

  constant(values, dtype = 'DT_FLOAT'): string {
    const name = `weight_${Object.keys(this.weights).length}`;
    const stored = { DT_INT32: 'int32', DT_INT64: 'int32', DT_STRING: 'string' }[dtype] ?? 'float32';
    this.weights[name] = values instanceof tfjs.Tensor ? values : tfjs.tensor(values, undefined, stored as never);
    return this.op('Const', [], { dtype }, name);
  }

  integers = (values) => this.constant(values, 'DT_INT32');
  random = (...shape: number[]) =>
    this.constant(tfjs.tensor(randomNumbers(tfjs.util.sizeFromShape(shape), this.nodes.length), shape));

  async save(folder: string, more = {}): Promise<string> {
    const { specs, data } = await tfjs.io.encodeWeights(this.weights);
    const { library, ...rest } = more;
    const modelTopology = { node: this.nodes, library, versions: { producer: 1205 } };
    return writeModel(folder, { format: 'graph-model', modelTopology, ...rest }, specs, new Uint8Array(data));
  }
}

export const same = { strides: [1, 1, 1, 1], dilations: [1, 1, 1, 1], padding: 'SAME', data_format: 'NHWC' };

/** Each adds ops on the input `x`, of shape [2, 4, 14, 3]. Their ends are the outputs. */
export const graphCases: Record<string, (g: Graph, x: string) => void> = {
  'fused ops': (g, x) => {
    const rows = g.op('Reshape', [x, g.integers([-1, 3])]);
    for (const name of ['', 'Relu', 'Relu6', 'Elu', 'Sigmoid', 'Prelu', 'LeakyRelu']) {
      const more = () => (name === 'Prelu' ? [g.random(3), g.random(3)] : [g.random(3)]);
      const fused = { fused_ops: ['BiasAdd', name].filter(Boolean), num_args: name === 'Prelu' ? 2 : 1 };
      g.op('_FusedConv2D', [x, g.random(3, 3, 3, 3), ...more()], { ...same, ...fused, leakyrelu_alpha: 0.3 });
      g.op('_FusedMatMul', [rows, g.random(3, 3), ...more()], { ...fused, transpose_b: true });
      if (name === 'LeakyRelu') continue;
      g.op('FusedDepthwiseConv2dNative', [x, g.random(2, 2, 3, 1), ...more()], { ...same, ...fused });
    }
    const explicit = { padding: 'EXPLICIT', explicit_paddings: [0, 0, 1, 2, 2, 0, 0, 0], num_args: 0 };
    g.op('_FusedConv2D', [x, g.random(3, 3, 3, 2)], { ...same, ...explicit, fused_ops: ['NoOp', 'Relu'] });
    g.op('Prelu', [x, g.random(1, 1, 3)]);
  },
  'ops that TensorFlow computes otherwise': (g, x) => {
    const large = g.op('Mul', [x, g.constant(700)]);
    const whole = g.op('Cast', [large], { DstT: 'DT_UINT8' });
    g.op('Div', [whole, g.integers(7)]);
    g.op('Mod', [whole, g.integers(7)]);
    g.op('Sub', [g.op('Cast', [large], { DstT: 'DT_HALF' }), large]);
    g.op('FakeQuantWithMinMaxVars', [x, g.constant(-0.1), g.constant(0.1)]);
    const statistics = [g.random(3), g.random(3), g.random(3), g.constant([1, 2, 0.001])];
    g.op('FusedBatchNormV3', [x, ...statistics], { is_training: true, U: 'DT_FLOAT' });
    g.op(
      'Pad',
      [
        x,
        g.integers([
          [0, 0],
          [1, 0],
          [0, 1],
          [0, 0],
        ]),
      ],
      { constant_value: 0.5 },
    );
    const square = g.op('Slice', [x, g.integers([0, 0, 0, 0]), g.integers([2, 2, 2, 2])]);
    g.op('Select', [g.op('Greater', [g.constant([1, -1]), g.constant(0)]), square, g.op('Neg', [square])]);
    g.op('Squeeze', [g.op('Reshape', [x, g.integers([1, -1, 1])])], { squeeze_dims: [2] });
    for (const flags of [{}, { align_corners: true }, { half_pixel_centers: true }]) {
      for (const op of ['ResizeNearestNeighbor', 'ResizeBilinear']) g.op(op, [x, g.integers([7, 46])], flags);
    }
    const dilated = { ...same, dilations: [1, 2, 3, 1] };
    g.op('DepthwiseConv2dNative', [x, g.random(2, 2, 3, 2)], dilated);
    g.op('FusedDepthwiseConv2dNative', [x, g.random(3, 2, 3, 1), g.random(3)], {
      ...dilated,
      fused_ops: ['BiasAdd'],
      num_args: 1,
    });
    const spectrum = g.op('RFFT', [g.op('Reshape', [x, g.integers([-1, 8])]), g.integers([4])]);
    g.op('ComplexAbs', [spectrum]);
    g.op('IRFFT', [spectrum, g.integers([8])]);
  },
  'constants of 64 bits': (g, x) => {
    const best = g.op('ArgMax', [x, g.constant(3, 'DT_INT64')], { output_type: 'DT_INT64' });
    g.op('AddV2', [best, g.constant(5, 'DT_INT64')]);
    g.op('Mul', [g.op('Cast', [x], { DstT: 'DT_DOUBLE' }), g.constant(0.25, 'DT_DOUBLE')]);
  },
  'a loop of TensorFlow 1 around a fused op': (g, x) => {
    const enter = (value, isConstant = true) => g.op('Enter', [value], { frame_name: 'loop', is_constant: isConstant });
    const count = g.op('Merge', [enter(g.integers(0), false), 'next_count']);
    const value = g.op('Merge', [enter(x, false), 'next_value']);
    const goesOn = g.op('LoopCond', [g.op('Less', [count, enter(g.integers(3))])]);
    const [counted, carried] = [count, value].map((each) => g.op('Switch', [each, goesOn]));
    g.op('NextIteration', [g.op('AddV2', [`${counted}:1`, enter(g.integers(1))])], {}, 'next_count');
    g.op('NextIteration', [g.op('Prelu', [`${carried}:1`, enter(g.random(3))])], {}, 'next_value');
    g.op('Identity', [g.op('Exit', [carried])]);
  },
};

/** A model that looks words up. A newer converter passes the table in, and an older one names it in both graphs. */
export function saveLookup(folder: string, isPassed: boolean): Promise<string> {
  const [g, types] = [new Graph(), { key_dtype: 'DT_STRING', value_dtype: 'DT_FLOAT' }];
  const setup = new Graph(g.weights);
  const contents = [setup.constant(['é', 'b'], 'DT_STRING'), setup.constant([1.5, 2.5])];
  const fill = setup.op('LookupTableImportV2', [setup.op('HashTableV2', [], types, 'table'), ...contents]);
  setup.op('Identity', ['table', `^${fill}`], {}, 'filled');
  const table = isPassed
    ? g.op('Placeholder', [], { dtype: 'DT_RESOURCE' }, 'unknown')
    : g.op('HashTableV2', [], types, 'table');
  g.op('LookupTableFindV2', [table, g.input('x', [-1], 'DT_STRING'), g.constant(-1)], {}, 'found');
  const inputs = { words: { name: 'x:0' }, ...(isPassed && { 'unknown:0': { name: 'unknown:0', resourceId: 7 } }) };
  return g.save(folder, {
    signature: { inputs, outputs: { values: { name: 'found:0' } } },
    modelInitializer: { node: setup.nodes },
    ...(isPassed && { initializerSignature: { outputs: { 'filled:0': { name: 'filled:0', resourceId: 7 } } } }),
  });
}
