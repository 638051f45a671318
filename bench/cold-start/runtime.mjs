// From nothing to the first prediction of an exported model.
import { openModel } from 'tensorhelm/runtime';

const model = await openModel(process.argv[2] ?? '');
console.log((await model.predict([Array(784).fill(1)])).data[0]);
