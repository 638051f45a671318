import { Dataset, type Tensor, tensor } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';

export const value: Tensor<'float32'> = tensor([1.5]);
export const opened: Promise<object> = openModel('folder');
// @ts-expect-error: the types are the real ones, and not `any`.
Dataset.fromNowhere();
