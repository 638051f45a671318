export * as tf from './index.js';
