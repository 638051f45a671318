export * from './generated/layers.js';
export { pretrained } from './pretrained.js';
export { rnn } from './rnn.js';
