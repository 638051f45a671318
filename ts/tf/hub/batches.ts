export { inBatches } from '../../calls/batches.js';
