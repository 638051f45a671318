export { regularization } from '../graph/parts/layer.js';
export * from './generated/losses.js';
