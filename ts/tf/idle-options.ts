// Options of the right type that Keras would take and then ignore.
import { InputError } from '../common/errors.js';
import { invalid } from '../common/options.js';

type Options = Readonly<Record<string, unknown>>;

interface Need {
  readonly kinds: RegExp;
  readonly option: string;
  /** What the option needs beside it, as the error says it. */
  readonly needs: string;
  readonly isMet: (options: Options) => boolean;
}

const need = (kinds: RegExp, option: string, needs: string, isMet: Need['isMet']): Need => ({
  kinds,
  option,
  needs,
  isMet,
});

const needs: readonly Need[] = [
  need(/\.cosineDecay$/, 'warmupSteps', 'a warmupTarget', (given) => given.warmupTarget !== undefined),
  need(/\.sgd$/, 'nesterov', 'a momentum', (given) => given.momentum !== undefined),
  need(
    /\.binaryFocalCrossentropy$/,
    'alpha',
    'applyClassBalancing: true',
    (given) => given.applyClassBalancing === true,
  ),
  need(/\.auc$/, 'numLabels', 'multiLabel: true', (given) => given.multiLabel === true),
  need(/\.resizing$/, 'fillValue', 'padToAspectRatio: true', (given) => given.padToAspectRatio === true),
  need(
    /\.random(Rotation|Shear|Translation|Zoom|ElasticTransform)$/,
    'fillValue',
    "fillMode: 'constant'",
    (given) => given.fillMode === 'constant',
  ),
];

const recurrent = /^layers\.((gru|lstm|simpleRnn)(Cell)?|convLstm\dd)$/;

function checkRanges(kind: string, options: Options): void {
  for (const [name, value] of Object.entries(options)) {
    if (typeof value !== 'number') continue;
    if (/^(recurrentD|d)ropout$/.test(name) && recurrent.test(kind) && (value < 0 || value >= 1)) {
      throw invalid(`"${name}" of tf.${kind}`, 'a fraction from 0 to below 1', value);
    }
    if (/^(clipvalue|clipnorm|globalClipnorm)$/.test(name) && value < 0) {
      throw invalid(`"${name}" of tf.${kind}`, 'a size, which is not negative', value);
    }
  }
}

/** Refuses a value that would switch its option off, and an option that lacks another to go with it. */
export function checkIdleOptions(kind: string, options: Options): void {
  checkRanges(kind, options);
  for (const { kinds, option, needs: other, isMet } of needs) {
    if (!options[option] || !kinds.test(kind) || isMet(options)) continue;
    const message = `"${option}" of tf.${kind} has no effect without ${other}. Add that, or leave it out.`;
    throw new InputError('OPTION_IGNORED', message);
  }
}
