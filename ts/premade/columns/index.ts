export { bucketized, categorical, crossed, embedding, indicator, numeric } from './definitions.js';
export { inputLayer, linearModel } from './layers.js';
