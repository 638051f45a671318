/// <reference lib="dom" />
import { openModel, tensor } from 'tensorhelm/runtime';

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const answer = document.querySelector('output') as HTMLOutputElement;
const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
const penWidth = 20;
const meters = Array.from({ length: 10 }, () => {
  const item = document.createElement('li');
  document.querySelector('ol')?.append(item);
  return item.appendChild(document.createElement('meter'));
});
let points: { x: number; y: number }[] = [];

const model = await openModel('mnist').catch((error: Error) => {
  answer.value = error.message;
  throw error;
});
answer.value = 'Ready.';

/** As in MNIST: scaled to fit 20 by 20 pixels, with its centre of mass in the middle of 28 by 28. */
function pixels(): Float32Array {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const extent = (values: number[]): number => Math.max(...values) - Math.min(...values) + penWidth;
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  const side = (Math.max(extent(xs), extent(ys)) * 28) / 20;
  const small = new OffscreenCanvas(28, 28).getContext('2d') as OffscreenCanvasRenderingContext2D;
  small.imageSmoothingQuality = 'high';
  small.drawImage(canvas, mean(xs) - side / 2, mean(ys) - side / 2, side, side, 0, 0, 28, 28);
  const { data } = small.getImageData(0, 0, 28, 28);
  return Float32Array.from({ length: 784 }, (_, pixel) => data[4 * pixel + 3] ?? 0);
}

async function read(): Promise<void> {
  const probabilities = await model.predict(tensor(pixels(), [1, 784]));
  for (const [digit, meter] of meters.entries()) meter.value = Number(probabilities.data[digit]);
  answer.value = `That is a ${probabilities.argmax().item()}.`;
}

function draw({ offsetX: x, offsetY: y }: PointerEvent): void {
  Object.assign(pen, { strokeStyle: 'white', lineWidth: penWidth, lineCap: 'round', lineJoin: 'round' });
  pen.lineTo(x, y);
  pen.stroke();
  points.push({ x, y });
}

canvas.addEventListener('pointerdown', (event) => {
  canvas.setPointerCapture(event.pointerId);
  pen.beginPath();
  draw(event);
});
canvas.addEventListener('pointermove', (event) => canvas.hasPointerCapture(event.pointerId) && draw(event));
canvas.addEventListener('pointerup', () => points.length > 0 && read());
document.querySelector('button')?.addEventListener('click', () => {
  pen.clearRect(0, 0, canvas.width, canvas.height);
  points = [];
  for (const meter of meters) meter.value = 0;
  answer.value = 'Ready.';
});
