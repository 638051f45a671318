// The options of TextClassifier and ImageClassifier, with their defaults.
import { InputError } from '../../common/errors.js';
import { type Check, checkOptions, is, rule } from '../../common/options.js';
import { localPath } from '../../common/paths.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../../estimator/config/options.js';
import { checkModelSource, type ModelReference, modelSourceChecks } from '../../graph/embedded.js';
import { type ClassOptions, checkClasses } from '../../premade/options.js';
import { chooseSidecar } from '../../sidecar/pool.js';
import { handleOfProxy } from '../../sidecar/python/live.js';
import { isHubName } from '../../tf/hub/open.js';
import { listedClasses, optionsIn } from '../estimator.js';
import type { ImageEncoderOptions } from './encoders.js';
import type { Modality } from './examples.js';
import type { TaskDesign } from './model.js';

/** The options of `TextClassifier`. `ImageClassifier` takes them too, but for `tiny`. */
export interface PretrainedClassifierOptions<MultiLabel extends boolean = boolean>
  extends BaseEstimatorOptions,
    ClassOptions {
  /**
   * The encoder: `hf://OWNER/NAME`, or a folder of the same files. A directory that has a model keeps its own.
   * @defaultValue `'hf://sentence-transformers/all-MiniLM-L6-v2'`
   */
  pretrained?: string | URL | undefined;
  /**
   * Trains the encoder too, which takes far longer.
   * @defaultValue `false`
   */
  trainable?: boolean | undefined;
  /**
   * Keeps only the encoder's vector for each token. The model is far smaller and quicker, and blind to the order of words.
   * @defaultValue `false`
   */
  tiny?: boolean | undefined;
  /**
   * Whether an example has any number of tags, and not one class. A label of text then lists them, as in `a|b`.
   * @defaultValue whether the labels are arrays
   */
  multiLabel?: MultiLabel | undefined;
}

/** The options of `ImageClassifier`. */
export interface ImageClassifierOptions<MultiLabel extends boolean = boolean>
  extends Omit<PretrainedClassifierOptions<MultiLabel>, 'pretrained' | 'tiny'>,
    ImageEncoderOptions {
  /**
   * The encoder: `hf://OWNER/NAME`, or any model that `tf.layers.pretrained` takes. A directory keeps its own.
   * @defaultValue `'hf://timm/efficientnet_b0.ra_in1k'`
   */
  pretrained?: ModelReference | undefined;
}

export const checkPretrained = rule(
  'hf://OWNER/NAME or a path',
  (value) => value instanceof URL || (typeof value === 'string' && value !== ''),
);

const checks = {
  ...baseEstimatorChecks,
  pretrained: checkPretrained,
  trainable: is.boolean,
  multiLabel: is.boolean,
  classes: checkClasses,
};

const { allowCode, customObjects, weights, inputShape } = modelSourceChecks;
const encoderChecks: Readonly<Record<keyof ImageEncoderOptions, Check>> = {
  ...{ allowCode, customObjects, weights, inputShape },
  output: is.name,
  pixelRange: rule(
    'two different numbers, such as [0, 1]',
    (range) => Array.isArray(range) && range.length === 2 && range.every(Number.isFinite) && range[0] !== range[1],
  ),
};

const imageChecks = {
  ...checks,
  ...encoderChecks,
  pretrained: ((value, name) => handleOfProxy(value) ?? checks.pretrained(value, name)) as Check,
};

/** What a directory may call the model of `pretrained`: its path on the sidecar, and its name as it was given. */
export function encoderNames(options: ImageClassifierOptions, call: string): [string, string] | undefined {
  const { pretrained } = options;
  if (pretrained === undefined) return undefined;
  if (isHubName(pretrained)) return [pretrained, pretrained];
  checkModelSource(pretrained, optionsIn(options, encoderChecks), call);
  if (handleOfProxy(pretrained)) return undefined;
  const name = localPath(pretrained);
  return [chooseSidecar(options).resolvePath(name), name];
}

export function toDesign(
  task: Modality,
  options: ImageClassifierOptions & Pick<PretrainedClassifierOptions, 'tiny'>,
): TaskDesign {
  const call = `new ${task.name}`;
  checkOptions(options, call, task.key === 'image' ? imageChecks : { ...checks, tiny: is.boolean });
  const { pretrained, trainable, tiny, multiLabel } = options;
  if (tiny && trainable) {
    const message = `${call} takes "tiny" or "trainable", but not both: a tiny model has no encoder to train.`;
    throw new InputError('INVALID_OPTION', message);
  }
  const forEncoder = structuredClone(optionsIn(options, encoderChecks));
  const names = encoderNames(options, call);
  const [path, name] = names ?? [];
  // A bare word may name one of keras.applications.
  const isWord = task.key === 'image' && /^[\w.]+$/.test(name ?? '');
  return {
    task,
    pretrained: isWord ? name : (path ?? pretrained),
    names,
    options: forEncoder,
    trainable,
    tiny,
    multiLabel,
    classes: listedClasses(options),
  };
}
