export { regularization } from '../graph/layer.js';
export * from './generated/losses.js';
