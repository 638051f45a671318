import * as library from 'tensorhelm';
import exercise from './exercise.cjs';
import oneCopy from './one-copy.cjs';

await oneCopy();
await exercise(library);
console.log('trained');
