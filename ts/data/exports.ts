export type { CsvOptions } from './csv/options.js';
export type { DatasetOf } from './dataset.js';
export { Dataset } from './dataset.js';
export type { ExcelOptions } from './excel/options.js';
export type { Paths } from './files/locate.js';
export type { ElementSpec } from './generator.js';
export type { DatasetSampleOptions } from './joining.js';
export type {
  DatasetBatchOptions,
  DatasetShuffleOptions,
  DatasetSplitOptions,
  DatasetWindowOptions,
  ElementsOptions,
  FromGeneratorOptions,
  FromNpzOptions,
  FromSlicesOptions,
} from './options.js';
export type { BucketOptions, PaddingOptions } from './padding.js';
export type { ParquetOptions } from './parquet/recipe.js';
export type { PythonInputOptions } from './python.js';
export type { AudioFolderOptions } from './readers/audio.js';
export type { ClassFolderOptions } from './readers/classes.js';
export { type DecodeImageOptions, decodeImage, type ImageOptions } from './readers/decode-image.js';
export type { ImageFolderOptions } from './readers/images.js';
export type { TextLinesOptions } from './readers/lines.js';
export type { TfRecordFeature, TfRecordOptions } from './readers/tfrecord.js';
export type { JsonLinesOptions, RowSource } from './table/objects.js';
export type { ColumnType, TableOptions } from './table/options.js';
