import { checkOptions, is } from '../../common/options.js';
import { toTensor } from '../../tensor/convert.js';
import { locate, type Paths } from '../files/locate.js';
import { once } from '../files/once.js';
import { isEncoding, openText, readLines, type TextFile } from '../files/text.js';
import type { Recipe } from '../plan.js';
import { type ChunkSource, streamPlan } from '../streams.js';

/** The options of `Dataset.fromTextLines`. */
export interface TextLinesOptions {
  /**
   * How many lines to leave out at the start of each file.
   * @defaultValue `0`
   */
  readonly skipLines?: number | undefined;
  /**
   * The files' encoding, by a name that `TextDecoder` knows.
   * @defaultValue UTF-8, UTF-16 or Windows-1252, whichever the file is
   */
  readonly encoding?: string | undefined;
}

export function textLinesRecipe(paths: Paths, options: TextLinesOptions = {}): Recipe {
  checkOptions(options, 'Dataset.fromTextLines', { skipLines: is.nonNegativeInteger, encoding: isEncoding });
  const { skipLines = 0, encoding } = options;
  const find = locate(paths, 'Dataset.fromTextLines');
  const open = once(async () => {
    const files: TextFile[] = [];
    for (const file of await find()) files.push(await openText(file, encoding));
    return files;
  });
  const source: ChunkSource = async function* () {
    for (const file of await open()) {
      let toSkip = skipLines;
      for await (const lines of readLines(file)) {
        if (lines.length > toSkip) yield [toTensor(lines.slice(toSkip), 'string', file.name)];
        toSkip = Math.max(toSkip - lines.length, 0);
      }
    }
  };
  const layout = { structure: 0, sparse: [false] };
  return {
    layout,
    async plan({ connection }) {
      const identity = [skipLines, ...(await open()).map(({ digest }) => digest)].join();
      const plan = streamPlan(connection, source, {
        specs: [{ dtype: 'string', shape: [] }],
        identity,
        isReader: true,
      });
      return { plan, layout, batched: false };
    },
  };
}
