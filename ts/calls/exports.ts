export type { ColumnDrift, ExplainOptions, Explanation, Label, Metadata } from './decisions/types.js';
export type { ImageInput } from './pixels.js';
export type { Answer, Entity } from './text/types.js';
export type { Row, UnknownOutputs } from './types.js';
