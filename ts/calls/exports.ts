export type { ImageInput } from './pixels.js';
export type { Answer, Entity } from './text/types.js';
export type { Row, UnknownOutputs } from './types.js';
