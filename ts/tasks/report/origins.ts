import { Dataset } from '../../data/dataset.js';

/** Where examples are in their files, and what is written there. */
export interface Origins {
  readonly header: readonly string[];
  readonly places: readonly string[];
  readonly cells: readonly (readonly string[])[];
}

/** Examples that can tell a report where they came from. A dataset that is made from them can't. */
export class FileExamples extends Dataset {
  constructor(
    { recipe }: Dataset,
    readonly origins: () => Promise<Origins>,
  ) {
    super(recipe);
  }
}

/** For the `catch` of a prediction: says an image's name in place of its number. */
export const namingImages =
  (names: readonly string[]) =>
  (error: Error): never => {
    error.message = error.message.replace(/^Image (\d+)/, (all, at) => names[at] ?? all);
    throw error;
  };
