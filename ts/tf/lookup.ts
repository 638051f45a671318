export { readVocabulary, staticHashTable, staticVocabularyTable } from './tables.js';
