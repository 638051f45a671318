import { type Check, checkOptions, is } from '../../common/options.js';
import { checkPythonFile, localPath } from '../../common/paths.js';
import { chooseSidecar } from '../../sidecar/pool.js';
import { type BaseEstimatorOptions, baseEstimatorChecks, plainCopy } from '../config/options.js';
import type { Params } from '../definition/specs.js';
import { embeddedModelFn, type ImportedOptions, refusePrecision } from './embedded-model.js';

/** The options of `Estimator.fromPython`. */
export interface FromPythonOptions<P extends object = Params> extends BaseEstimatorOptions {
  /** A `.py` file. It can import its neighbours. */
  file: string | URL;
  /**
   * The name of the model function in the file.
   * @defaultValue `'model_fn'`
   */
  modelFn?: string | undefined;
  /** Plain data, which the function gets as a dict. */
  params?: P | undefined;
}

const call = 'Estimator.fromPython';
const checks: Readonly<Record<keyof FromPythonOptions, Check>> = {
  ...baseEstimatorChecks,
  file: checkPythonFile,
  modelFn: is.name,
  params: is.record,
};

export async function importPython<P extends object>(options: FromPythonOptions<P>): Promise<ImportedOptions<P>> {
  checkOptions(options, call, checks, ['file']);
  refusePrecision(options, call);
  const { file, modelFn: name = 'model_fn', python, session, ...others } = options;
  const [params, sidecar] = [plainCopy(options.params ?? ({} as P), 'params'), chooseSidecar(options)];
  const pythonFunction = { file: sidecar.resolvePath(localPath(file)), name, params };
  await (await sidecar.connection()).call('embedded.checkPython', { function: pythonFunction });
  const modelFn = embeddedModelFn({
    label: name,
    make: (connection, element, { config, modelDir }, seed) =>
      connection.call('embedded.python', { function: pythonFunction, element, config: { ...config }, modelDir, seed }),
  });
  return { ...others, params, sidecar, modelFn };
}
