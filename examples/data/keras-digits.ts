import { fileURLToPath } from 'node:url';
import { Sidecar, type Tensor } from 'tensorhelm';

interface KerasDigits {
  save_classifier(path: string, images: Tensor, labels: Tensor): Promise<void>;
}

/** Trains a digit classifier with plain Keras, and saves it. Its layers are `features` and `digits`. */
export async function saveKerasDigits(path: string, data: { images: Tensor; labels: Tensor }): Promise<void> {
  const sidecar = await Sidecar.start();
  try {
    const file = fileURLToPath(new URL('../python/keras_digits.py', import.meta.url));
    await (await sidecar.python<KerasDigits>(file)).save_classifier(path, data.images, data.labels);
  } finally {
    await sidecar.close();
  }
}
