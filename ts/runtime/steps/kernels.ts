import { arithmeticKernels } from './arithmetic.js';
import { forestKernels } from './forest.js';
import { imageKernels } from './images.js';
import { lookupKernels } from './lookups.js';
import { numeralKernels } from './numerals.js';
import { recordKernels } from './records.js';
import { shapeKernels } from './shapes.js';
import { sparseKernels } from './sparse.js';
import { textKernels } from './text.js';
import { tokenKernels } from './tokens.js';
import type { Kernel } from './values.js';

/** All that a manifest's steps can name. An export is told these names, and leaves every other op to ONNX. */
export const kernels: ReadonlyMap<string, Kernel> = new Map(
  [
    shapeKernels,
    arithmeticKernels,
    lookupKernels,
    sparseKernels,
    textKernels,
    numeralKernels,
    recordKernels,
    tokenKernels,
    imageKernels,
    forestKernels,
  ].flatMap(Object.entries),
);
