import { type Check, checkOptions, is } from '../common/options.js';
import { checkPythonFile, localPath } from '../common/paths.js';
import type { UnknownFeatures } from '../graph/features.js';
import { type EmbeddedSpecs, embeddedModelFn, refusePrecision } from './embedded-model.js';
import { Estimator } from './estimator.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from './options.js';
import type { Params } from './specs.js';

export interface FromPythonOptions<P extends object = Params> extends BaseEstimatorOptions {
  /** A `.py` file. It can import its neighbours. */
  file: string | URL;
  /** The name of the function in it: `model_fn` by default. */
  modelFn?: string;
  /** Plain data, which the function gets as a dict. */
  params?: P;
}

const call = 'Estimator.fromPython';
const checks: Readonly<Record<keyof FromPythonOptions, Check>> = {
  ...baseEstimatorChecks,
  file: checkPythonFile,
  modelFn: is.name,
  params: is.record,
};

export async function fromPython<P extends object>(
  options: FromPythonOptions<P>,
): Promise<Estimator<UnknownFeatures, P, EmbeddedSpecs>> {
  checkOptions(options, call, checks, ['file']);
  refusePrecision(options, call);
  const { file, modelFn: name = 'model_fn', ...others } = options;
  const modelFn = embeddedModelFn({
    label: name,
    make: (connection, element, { config, modelDir }, seed) =>
      connection.call('embedded.python', { function: pythonFunction, element, config: { ...config }, modelDir, seed }),
  });
  const estimator = new Estimator<UnknownFeatures, P, EmbeddedSpecs>({ ...others, modelFn });
  const { sidecar, params } = estimator;
  const pythonFunction = { file: sidecar.resolvePath(localPath(file)), name, params };
  try {
    await (await sidecar.connection()).call('embedded.checkPython', { function: pythonFunction });
  } catch (error) {
    await estimator.close();
    throw error;
  }
  return estimator;
}
