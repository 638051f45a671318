// The part of the public `tf` that the architectures use. `tf` itself includes them, so they can't import it.
export { getVariable } from '../../graph/parts/get-variable.js';
export { constant } from '../constants.js';
export * from '../generated/core.js';
export * as math from '../generated/math.js';
export * as nn from '../generated/nn.js';
export { range, where } from '../positional.js';
