export type { CsvOptions } from './csv/options.js';
export { Dataset } from './dataset.js';
export type { PythonInputOptions } from './python.js';
export { type DecodeImageOptions, decodeImage, type ImageOptions } from './readers/decode-image.js';
export type { ImageFolderOptions } from './readers/images.js';
export type { TextLinesOptions } from './readers/lines.js';
export type { TfRecordFeature, TfRecordOptions } from './readers/tfrecord.js';
export type { JsonLinesOptions } from './table/objects.js';
export type { TableOptions } from './table/options.js';
