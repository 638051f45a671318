// Sends a tensor of more than 2 GiB through TensorFlow and back. It needs about 12 GiB, so it is not in `npm test`.
import { deepStrictEqual, ok } from 'node:assert';
import { Sidecar, tensor } from 'tensorhelm';

const count = 2 ** 29 + 2 ** 20;
const values = new Int32Array(count);
for (let index = 0; index < count; index++) values[index] = index;

// @ts-expect-error The connection is internal.
const connection = await (await Sidecar.start()).connection();
const { tensors } = await connection.call('echo', { throughTensorflow: true }, { tensors: [tensor(values)] });
deepStrictEqual(tensors[0].shape, [count]);
const back = /** @type {Int32Array} */ (tensors[0].data);
ok(back.every((value, index) => value === index));
console.log(`A tensor of ${(values.byteLength / 2 ** 30).toFixed(3)} GiB crossed exactly.`);
