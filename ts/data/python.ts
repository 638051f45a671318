import { type Check, checkOptions, is } from '../common/options.js';
import { checkPythonFile, localPath } from '../common/paths.js';
import type { PythonInput } from '../sidecar/generated/protocol.js';
import { sidecarOf } from '../sidecar/sidecar.js';
import type { Structure } from '../tensor/structure.js';
import type { Recipe } from './plan.js';
import { RemoteCache } from './remote-cache.js';

/** The options of `Dataset.fromPython`. */
export interface PythonInputOptions {
  /** A `.py` file. It can import its neighbours. */
  file: string | URL;
  /**
   * The name of a function in the file that returns a `tf.data.Dataset`.
   * @defaultValue `'input_fn'`
   */
  inputFn?: string | undefined;
  /** Plain data, for a function that takes `params`. */
  params?: Readonly<Record<string, unknown>> | undefined;
  /**
   * What a function that takes `mode` gets.
   * @defaultValue `'train'`
   */
  mode?: 'train' | 'evaluate' | 'predict' | undefined;
}

const modeKeys = { train: 'train', evaluate: 'eval', predict: 'infer' };

const checks: Readonly<Record<keyof PythonInputOptions, Check>> = {
  file: checkPythonFile,
  inputFn: is.name,
  params: is.record,
  mode: is.oneOf(...Object.keys(modeKeys)),
};

export function pythonRecipe(options: PythonInputOptions): Recipe {
  checkOptions(options, 'Dataset.fromPython', checks, ['file']);
  const { inputFn: name = 'input_fn', mode } = options;
  const [path, params] = [localPath(options.file), structuredClone(options.params)];
  const opened = new RemoteCache<PythonInput>();
  return {
    async plan({ connection }) {
      const file = sidecarOf(connection).resolvePath(path);
      const request = { function: { file, name, params }, mode: mode && modeKeys[mode] };
      const open = async (): Promise<PythonInput> => (await connection.call('dataset.openPython', request)).value;
      const { handle, structure, sparse } = await opened.get(connection, open);
      // The request is part of the plan so that a checkpoint can tell this dataset from another.
      const plan = { op: 'python', args: { handle, request } };
      return { plan, layout: { structure: structure as Structure, sparse }, batched: undefined };
    },
  };
}
