// Turns the rows of the generated tables into functions. Their types are generated too, hence each `as never`.
import { InputError } from '../common/errors.js';
import { type Check, checkOptions, is } from '../common/options.js';
import { emit, GraphTensor, Metric } from '../graph/nodes.js';
import { checkAdaptOptions } from '../graph/parts/adapting.js';
import { KerasObject } from '../graph/parts/keras-object.js';
import { LayerDefinition } from '../graph/parts/layer.js';
import { Optimizer } from '../graph/parts/optimizer.js';
import { at, located, userSite } from '../graph/tracing/site.js';
import { checkIdleOptions } from './idle-options.js';
import { parametersOf } from './kinds.js';
import { functionResult, layerResult, noteLayer } from './results.js';
import { isSequential, sequential } from './sequential.js';

type Options = Record<string, unknown> & { name?: string };
type Checks = Readonly<Record<string, Check>>;

const nameCheck: Checks = { name: is.name };

/** Splits a call's arguments into the required ones, by name, and the options that follow them. */
function readArguments(call: string, row: string, given: unknown[], extra: Checks = {}): [Options, Options] {
  const { required, optional } = parametersOf(row);
  const names = Object.keys(required);
  const checks = { ...optional, ...extra };
  return located(() => {
    const usage = `${call} takes (${[...names, `{ ${Object.keys(checks).join(', ')} }`].join(', ')}).`;
    const options = given[names.length];
    if (given.length < names.length || given.length > names.length + 1 || typeof options === 'number') {
      throw new InputError('INVALID_ARGUMENT', `${usage} Optional arguments go by name in the last object.`);
    }
    for (const [index, name] of names.entries()) {
      if (given[index] === undefined) {
        throw new InputError('INVALID_ARGUMENT', `"${name}" of ${call} is undefined. Is a feature's name misspelt?`);
      }
      required[name]?.(given[index], `"${name}" of ${call}`);
    }
    checkOptions(options, call, checks);
    return [Object.fromEntries(names.map((name, index) => [name, given[index]])), { ...(options as Options) }];
  });
}

/** Reads the one object that a constructor, loss or metric takes. */
function readOptions(kind: string, row: string, given: unknown[], extra: Checks = {}): Options {
  const { required, optional } = parametersOf(row);
  const call = `tf.${kind}`;
  if (given.length > 1) {
    const advice = kind.startsWith('layers') ? ` Call the layer that it makes: ${call}(options)(x).` : '';
    throw new InputError('INVALID_ARGUMENT', `${call} takes one object.${advice}${at(userSite())}`);
  }
  located(() => checkOptions(given[0] ?? {}, call, { ...required, ...optional, ...extra }, Object.keys(required)));
  const options = { ...(given[0] as Options) };
  located(() => checkIdleOptions(kind, options));
  return options;
}

export function defineFunction(op: string, row: string, layout: string): never {
  return ((...given: unknown[]) => {
    const [operands, { name, ...options }] = readArguments(op, row, given, /[{*]/.test(layout) ? {} : nameCheck);
    const args = { ...operands, ...options };
    return functionResult(layout, emit(op, args, op, name), args);
  }) as never;
}

export function defineLayer(kind: string, row: string, callRow: string, result: string): never {
  const make = (...given: unknown[]): unknown => {
    const { layer: inner, name, ...rest } = (given[0] ?? {}) as Options;
    if (kind === 'layers.timeDistributed' && isSequential(inner)) {
      // Each step goes through all the layers, so each layer may as well take all the steps.
      return sequential(
        inner.layers.map((layer, at) => make({ ...rest, layer, name: name && `${name}_${at}` }) as never),
      );
    }
    const shape = { result, options: readOptions(kind, row, given, nameCheck) };
    located(() => checkAdaptOptions(kind, shape.options));
    const definition = new LayerDefinition(kind, shape.options);
    const layer = definition.attachTo((...inputs: unknown[]) => {
      const [operands, options] = readArguments(`a call of tf.${kind}`, callRow, inputs);
      return layerResult(shape, definition.call(Object.values(operands), options as object), options);
    });
    noteLayer(layer, shape);
    return layer;
  };
  return make as never;
}

/** A loss or metric that is given only its options gives a function that takes the tensors, as `fromLayers` wants. */
function withLateTensors(kind: string, row: string, compare: (...given: unknown[]) => unknown) {
  return (...given: unknown[]): unknown => {
    const settings = (given[0] ?? {}) as Options;
    if (given.length > 1 || ['labels', 'predictions', 'values'].some((key) => key in Object(settings))) {
      return compare(...given);
    }
    readOptions(kind, row.replace(/\b(labels|predictions|values|weights)\??:\S+/g, ''), given);
    const copy = { ...settings };
    return (tensors: Options) => compare({ ...copy, ...tensors });
  };
}

export function defineLoss(kind: string, row: string): never {
  return withLateTensors(kind, row, (...given) => {
    const { labels, predictions, weights, name, ...options } = readOptions(kind, row, given, nameCheck);
    const label = `tf.${kind}`;
    return new GraphTensor(emit('loss', { label, kind, labels, predictions, weights, options }, label, name));
  }) as never;
}

export function defineMetric(kind: string, row: string, op = 'metric'): never {
  const metric = withLateTensors(kind, row, (...given) => {
    const { labels, predictions, values, weights, ...options } = readOptions(kind, row, given);
    const label = `tf.${kind}`;
    return new Metric(emit(op, { label, kind, labels, predictions, values, weights, options }, label));
  });
  const named = <T>(value: T): T =>
    typeof value === 'function' ? Object.assign(value, { metricName: kind.slice('metrics.'.length) }) : value;
  return named((...given: unknown[]) => named(metric(...given))) as never;
}

export function defineOptimizer(kind: string, row: string): never {
  return ((...given: unknown[]) => new Optimizer(kind, readOptions(kind, row, given, nameCheck))) as never;
}

export function defineObject(kind: string, row: string): never {
  return ((...given: unknown[]) => new KerasObject(kind, readOptions(kind, row, given))) as never;
}
