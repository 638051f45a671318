import type { Tensor } from 'tensorhelm';

/** Prints 28 by 28 images with values from 0 to 1, side by side at half size. */
export function printDigits(images: Tensor<'float32'>): void {
  const count = images.data.length / 784;
  for (let row = 2; row < 28; row += 2) {
    const cells = Array.from({ length: count * 14 }, (_, cell) => {
      const value = images.data[Math.floor(cell / 14) * 784 + row * 28 + (cell % 14) * 2] ?? 0;
      return ' .+#'[Math.min(3, Math.floor(value * 4))];
    });
    console.log(cells.join(''));
  }
}
