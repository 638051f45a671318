export type { ImageInput } from './pixels.js';
export type { Row, UnknownOutputs } from './types.js';
