import { type Check, checkOptions, isPlainObject, rule } from '../../common/options.js';
import { RemoteCache } from '../../data/remote-cache.js';
import {
  checkModelSource,
  type ModelReference,
  type ModelSourceOptions,
  modelSource,
  modelSourceChecks,
} from '../../graph/embedded.js';
import { KerasObject } from '../../graph/parts/keras-object.js';
import { Optimizer } from '../../graph/parts/optimizer.js';
import { fromSite, userSite } from '../../graph/tracing/site.js';
import type { Connection } from '../../sidecar/connection.js';
import type { DescribedObject, OpenedKerasModel } from '../../sidecar/generated/protocol.js';
import { chooseSidecar } from '../../sidecar/pool.js';
import { handleOfProxy } from '../../sidecar/python/live.js';
import { sidecarOf } from '../../sidecar/sidecar.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../config/options.js';
import { embeddedModelFn, type ImportedOptions, refusePrecision } from './embedded-model.js';

type Names = string | readonly string[];

/** The options of `Estimator.fromKeras`. `optimizer`, `loss` and `metrics` replace what the model was compiled with. */
export interface FromKerasOptions extends BaseEstimatorOptions, ModelSourceOptions {
  /** One of `tf.optimizers`, or Keras's name for one, such as `'adam'`. */
  optimizer?: string | Optimizer | undefined;
  /** Keras's name, such as `'mse'`. With several outputs, also one for each: in their order or by their names. */
  loss?: Names | Readonly<Record<string, string>> | undefined;
  /** Keras's names, such as `['accuracy']`. With several outputs, also by their names. */
  metrics?: Names | Readonly<Record<string, Names>> | undefined;
}

const call = 'Estimator.fromKeras';
const isNames = rule('a name from Keras, an array of them, or a record of them by output', (value) =>
  (isPlainObject(value) ? Object.values(value) : [value]).flat().every((name) => typeof name === 'string'),
);

const checks: Readonly<Record<keyof FromKerasOptions, Check>> = {
  ...baseEstimatorChecks,
  ...modelSourceChecks,
  optimizer: rule(
    'one of tf.optimizers, or its name',
    (value) => value instanceof Optimizer || typeof value === 'string',
  ),
  loss: isNames,
  metrics: isNames,
};

function toOptimizer({ kind, options, schedule }: DescribedObject): Optimizer {
  const rate = schedule && { learningRate: new KerasObject(schedule.kind, schedule.options) };
  return new Optimizer(kind, { ...options, ...rate } as object);
}

export async function importKeras(
  model: ModelReference,
  options: FromKerasOptions,
): Promise<[ImportedOptions, OpenedKerasModel]> {
  const site = userSite();
  checkOptions(options, call, checks);
  checkModelSource(model, options, call);
  refusePrecision(options, call);
  const entries = Object.entries(options).filter(([key]) => Object.hasOwn(baseEstimatorChecks, key));
  const { python, session, ...base }: BaseEstimatorOptions = Object.fromEntries(entries);
  const proxy = handleOfProxy(model);
  const isUnplaced = !base.sidecar && python === undefined && session === undefined;
  const sidecar = proxy && isUnplaced ? sidecarOf(proxy.connection) : chooseSidecar(options);

  const { optimizer: chosen } = options;
  const given = typeof chosen === 'string' ? { optimizer: chosen } : { hasOptimizer: chosen !== undefined };
  const settings = structuredClone({ ...given, loss: options.loss, metrics: options.metrics });
  const models = new RemoteCache<OpenedKerasModel>();
  const open = (connection: Connection): Promise<OpenedKerasModel> =>
    models.get(connection, async () => {
      const source = { ...modelSource(connection, model, options), seed: options.config?.seed };
      return (await connection.call('embedded.openKeras', { source, ...settings })).value;
    });

  const opened = await open(await sidecar.connection());
  const optimizer = chosen instanceof Optimizer ? chosen : toOptimizer(opened.optimizer as DescribedObject);
  const modelFn = embeddedModelFn({
    label: 'The Keras model',
    inputName: opened.inputNames.length === 1 ? opened.inputNames[0] : undefined,
    make: async (connection, element) =>
      connection.call('embedded.keras', { handle: (await open(connection)).handle, element }),
    minimize: (loss) => optimizer.minimize(loss),
  });
  return [{ ...base, sidecar, modelFn: (...args) => fromSite(site, () => modelFn(...args)) }, opened];
}
