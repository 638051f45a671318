// From nothing to the first prediction of a saved model.
import { Estimator } from 'tensorhelm';

const estimator = await Estimator.fromDisk(process.argv[2] ?? '');
console.log((await estimator.predict([Array(784).fill(1)])).data[0]);
