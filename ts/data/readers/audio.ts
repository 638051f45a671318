import { join } from 'node:path';
import { InputError, warn } from '../../common/errors.js';
import { checkOptions, invalid, is } from '../../common/options.js';
import { toTensor } from '../../tensor/convert.js';
import { Tensor } from '../../tensor/tensor.js';
import { type Element, toChunks } from '../chunks.js';
import type { FoundFile } from '../files/locate.js';
import type { Recipe } from '../plan.js';
import { type ChunkSource, streamPlan } from '../streams.js';
import { type ClassFolderOptions, classFolder, classFolderChecks, readWhole } from './classes.js';
import { classOf, type ImageFile, listFiles, pathsOf, stemOf } from './image-files.js';
import { decodeWav, resample } from './wav.js';

/** The options of `Dataset.fromAudioFolder`. */
export interface AudioFolderOptions extends ClassFolderOptions {
  /**
   * The samples a second that each sound is brought to.
   * @defaultValue `16000`
   */
  readonly sampleRate?: number | undefined;
  /**
   * The length that each sound is cut to, or padded to with silence at its end.
   * @defaultValue each sound keeps its own
   */
  readonly seconds?: number | undefined;
}

const call = 'Dataset.fromAudioFolder';
const otherSoundName = /\.(?:mp3|flac|ogg|oga|opus|m4a|aac|aiff?|au|wma|webm)$/i;

async function findSounds(folder: FoundFile): Promise<ImageFile[]> {
  const all = await listFiles(folder);
  const sounds = all.filter(({ relative }) => /\.wave?$/i.test(relative));
  const stems = new Set(sounds.map(stemOf));
  const lost = all.filter((file) => otherSoundName.test(file.relative) && !stems.has(stemOf(file)));
  if (lost.length > 0) {
    const advice = 'Convert them to WAV, or move them out of the folder.';
    throw new InputError('INVALID_FILE', `${folder.name} has sounds that can't be read: ${pathsOf(lost)}. ${advice}`);
  }
  const outside = sounds.filter(({ relative }) => !relative.includes('/'));
  if (outside.length === sounds.length) {
    const advice = `It needs one for each class, as in ${join(folder.name, 'yes', '1.wav')}.`;
    throw new InputError('EMPTY_DATASET', `${folder.name} has no folder with WAV files in it. ${advice}`);
  }
  if (outside.length > 0) {
    warn('FILES_SKIPPED', `${folder.name}: left out sounds that are in no class's folder: ${pathsOf(outside)}.`);
  }
  return sounds.filter(({ relative }) => relative.includes('/')).map((file) => ({ ...file, className: classOf(file) }));
}

export function audioFolderRecipe(folder: string | URL, options: AudioFolderOptions = {}): Recipe {
  checkOptions(options, call, { ...classFolderChecks, sampleRate: is.positiveInteger, seconds: is.nonNegativeNumber });
  const { sampleRate = 16000, seconds } = options;
  const length = seconds && Math.round(seconds * sampleRate);
  if (length === 0) throw invalid(`"seconds" of ${call}`, 'at least one sample long', seconds);
  const { list, labelOf, labelType } = classFolder(folder, options, call, findSounds);
  async function* elements(): AsyncGenerator<Element> {
    for (const file of (await list()).files) {
      const { samples, rate } = decodeWav(await readWhole(file), file.name);
      const values = resample(samples, rate, sampleRate, length);
      yield [new Tensor('float32', [values.length], values), toTensor(labelOf(file), labelType, file.name)];
    }
  }
  const source: ChunkSource = () => toChunks(elements());
  const layout = { structure: [0, 1], sparse: [false, false] };
  const specs = [
    { dtype: 'float32', shape: [length ?? null] },
    { dtype: labelType, shape: [] },
  ] as const;
  return {
    layout,
    async plan({ connection }) {
      const { files, identity } = await list();
      const traits = { specs, identity: `${identity} ${sampleRate}`, isReader: true, length: files.length };
      return { plan: streamPlan(connection, source, traits), layout, batched: false };
    },
  };
}
