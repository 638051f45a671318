export {
  fixedLenFeature,
  fixedLenSequenceFeature,
  parseExample,
  parseSingleExample,
  parseSingleSequenceExample,
  varLenFeature,
} from './examples.js';
export * from './generated/io.js';
