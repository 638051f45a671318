import type { Paths } from '../files/locate.js';
import { type JsonLinesOptions, jsonRecipe } from './json.js';

export { rowsRecipe } from './rows.js';
export type { JsonLinesOptions };

export const jsonLinesRecipe = (paths: Paths, options?: JsonLinesOptions) =>
  jsonRecipe('fromJsonLines', paths, options);
