// Made-up files for the examples in ../layers, in folders that are removed when the program ends.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { uniform } from './made-up.js';

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'example-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Noisy grey pictures of a light disc and a dark square. In their masks the disc is 1 and the square 2. */
export function writeShapes(count: number): { images: string; masks: string } {
  const [images, masks] = [scratchFolder(), scratchFolder()];
  const side = 48;
  const pgm = (values: number[]) => Buffer.concat([Buffer.from(`P5 ${side} ${side} 255\n`), Buffer.from(values)]);
  const place = () => ({ left: 10 + 28 * uniform(), top: 10 + 28 * uniform() });
  for (let index = 0; index < count; index++) {
    const [disc, square] = [place(), place()];
    const ids = Array.from({ length: side * side }, (_, at): number => {
      const [x, y] = [at % side, Math.floor(at / side)];
      if (Math.hypot(x - disc.left, y - disc.top) < 9) return 1;
      return Math.max(Math.abs(x - square.left), Math.abs(y - square.top)) < 8 ? 2 : 0;
    });
    writeFileSync(join(masks, `${index}.pgm`), pgm(ids));
    writeFileSync(join(images, `${index}.pgm`), pgm(ids.map((id) => ([60, 120, 0][id] ?? 0) + 130 * uniform())));
  }
  return { images, masks };
}

function wav(samples: Int16Array, rate: number): Buffer {
  const head = Buffer.from('RIFF....WAVEfmt ....................data....');
  // One channel of PCM, with 2 bytes and 16 bits to a sample.
  const fields = {
    4: 36 + samples.byteLength,
    16: 16,
    20: 0x10001,
    24: rate,
    28: 2 * rate,
    32: 0x100002,
    40: samples.byteLength,
  };
  for (const [at, value] of Object.entries(fields)) head.writeUInt32LE(value, Number(at));
  return Buffer.concat([head, Buffer.from(samples.buffer)]);
}

/** A folder of noisy whistles for each of three classes: those that fall, stay level and rise. */
export function writeWhistles(classes: readonly string[], count: number): string {
  const folder = scratchFolder();
  for (const [id, name] of classes.entries()) {
    mkdirSync(join(folder, name));
    for (let index = 0; index < count; index++) {
      const rate = index % 2 ? 16000 : 22050;
      const [pitch, slope] = [1200 + 800 * uniform(), 1500 * (id - 1)];
      const samples = Int16Array.from({ length: rate * (0.4 + 0.2 * uniform()) }, (_, at) => {
        const time = at / rate;
        return 12000 * Math.sin(2 * Math.PI * time * (pitch + (slope * time) / 2)) + 4000 * (uniform() - 0.5);
      });
      writeFileSync(join(folder, name, `${index}.wav`), wav(samples, rate));
    }
  }
  return folder;
}
