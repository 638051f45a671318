export * from './generated/layers.js';
export { pretrained } from './layers/pretrained.js';
export { rnn } from './layers/rnn.js';
