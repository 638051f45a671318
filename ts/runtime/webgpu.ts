// A model on a GPU. An export is verified on a CPU only, and each GPU's driver compiles kernels of its own.
import { ModelError } from '../common/errors.js';
import { TaskQueue } from '../common/queue.js';
import type { Tensor } from '../tensor/tensor.js';
import { isEmpty } from './program.js';
import type { Session } from './session.js';

// Of a result's length as a vector. A quantized model is rounded otherwise by each engine, by up to half of this.
const tolerance = 0.1;
// The build with WebGPU fails if a call starts while another one, of any model, waits for the GPU.
const queue = new TaskQueue();

function isClose(found: Tensor, expected: Tensor): boolean {
  if (`${found.shape}` !== `${expected.shape}`) return false;
  let error = 0;
  let size = 0;
  for (let at = 0; at < expected.data.length; at++) {
    const [ours, theirs] = [Number(found.data[at]), Number(expected.data[at])];
    if (!Object.is(ours, theirs)) error += (ours - theirs) ** 2;
    if (Number.isFinite(theirs)) size += theirs ** 2;
  }
  return Math.sqrt(error) <= tolerance * Math.sqrt(size) + 1e-4;
}

/** A near tie may fall either way, so whole numbers, such as the ids of classes, count only where there are no floats. */
function agree(found: readonly Tensor[], expected: readonly Tensor[]): boolean {
  const hasFloats = expected.some(({ dtype }) => dtype === 'float32');
  return expected.every((each, at) => (hasFloats && each.dtype !== 'float32') || isClose(found[at] as Tensor, each));
}

/** Each batch also runs on the CPU, until one has given the same results on both. */
export async function openOnGpu(open: (provider: string) => Promise<Session>): Promise<Session> {
  const gpu = await queue.run(() => open('webgpu'));
  let cpu: Session | undefined = await queue.run(() => open('wasm'));
  const run: Session['run'] = async (feeds) => {
    const found = await gpu.run(feeds);
    if (!cpu || feeds.every(isEmpty)) return found;
    if (!agree(found, await cpu.run(feeds))) {
      const message = 'On this GPU the model gives other results than on the CPU. Open it without "device".';
      throw new ModelError('EXPORT_MISMATCH', message);
    }
    await cpu.close();
    cpu = undefined;
    return found;
  };
  return {
    run: (feeds) => queue.run(() => run(feeds)),
    close: () => queue.run(() => gpu.close().then(() => cpu?.close())),
  };
}
