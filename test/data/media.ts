import { join } from 'node:path';
import test from 'ava';
import { Dataset } from 'tensorhelm';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { valuesOf } from './helpers.js';

const folder = temporaryDirectory();

test.before(() =>
  runPython(
    `
import json, os, struct, sys, wave
import numpy as np
from PIL import Image
os.chdir(json.load(sys.stdin))
for name in "tones/a tones/b coded/a cut/a photos masks colours turned".split():
    os.makedirs(name)
def write(path, rate, width, channels):
    t = np.arange(rate // 5) / rate
    high = 0.3 * np.sin(2 * np.pi * 5000 * t) * (rate > 10000)
    mono = 0.4 * np.sin(2 * np.pi * 440 * t) + high
    frames = np.round((mono[:, None] + np.linspace(-0.1, 0.1, channels) * (channels > 1)) * 2 ** (8 * width - 1))
    with wave.open(path, "wb") as file:
        file.setparams((channels, width, rate, 0, "NONE", ""))
        file.writeframes(b"".join(int(x + 128 * (width == 1)).to_bytes(width, "little", signed=width > 1) for x in frames.flat))
for at, settings in enumerate([(44100, 2, 2), (48000, 3, 6), (22050, 4, 1), (6000, 1, 1), (8000, 2, 1)]):
    write(f"tones/{'ab'[at % 2]}/{at}.wav", *settings)
for tag, width, data in [(3, 4, struct.pack("<2f", 0.5, -0.25)), (6, 1, b"\\xaa\\x55"), (7, 1, b"\\x80\\x7e")]:
    head = struct.pack("<4sI8sIHHIIHH", b"RIFF", 0, b"WAVEfmt ", 16, tag, 1, 8000, 8000 * width, width, 8 * width)
    open(f"coded/a/{tag}.wav", "wb").write(head + b"LIST\\1\\0\\0\\0x\\0data" + struct.pack("<I", len(data)) + data)
open("cut/a/0.wav", "wb").write(open("tones/a/0.wav", "rb").read()[:999])
ids = np.array([[0, 2], [255, 1]], "uint8").repeat(2, 0).repeat(4, 1)
palette = Image.fromarray(ids)
palette.putpalette([(97 * at) % 256 for at in range(768)])
for name, mask in dict(a=palette, b=Image.fromarray(ids.astype("uint16") * 2)).items():
    Image.fromarray(ids).save(f"photos/{name}.bmp")
    mask.save(f"masks/{name}.png")
    palette.convert("RGB").save(f"colours/{name}.png")
    Image.fromarray(ids.T).save(f"turned/{name}.png")
print("{}")`,
    folder,
  ),
);

test('sounds of any rate, depth and channels give the same tone, and what is too high does not alias', async (t) => {
  const options = { sampleRate: 8000, seconds: 0.25, classes: ['b', 'a'], order: 'name' } as const;
  const sounds = await valuesOf(Dataset.fromAudioFolder(join(folder, 'tones'), options));
  t.deepEqual(
    sounds.map(([, label]) => label),
    [1, 1, 1, 0, 0],
  );
  for (const [samples] of sounds) {
    const errors = samples.map((value, at) => Math.abs(value - 0.4 * Math.sin((2 * Math.PI * 440 * at) / 8000)));
    t.true(Math.max(...errors.slice(100, 1500)) < 0.01);
    t.deepEqual(samples.slice(1600), Array(400).fill(0));
  }
  const coded = await valuesOf(Dataset.fromAudioFolder(join(folder, 'coded'), { sampleRate: 8000, order: 'name' }));
  // G.711's largest values and its smallest steps.
  assertClose(
    t,
    coded.flatMap(([samples]) => samples.map((value) => value * 32768)),
    [16384, -8192, 32256, -8, 32124, -8],
  );
  await t.throwsAsync(Dataset.fromAudioFolder(join(folder, 'cut')).toArray(), { message: /0\.wav is cut short/ });
});

test('masks keep their ids, and are cut and resized with their images', async (t) => {
  const read = (masks, options = {}) =>
    Dataset.fromImageFolder(join(folder, 'photos'), {
      masks: join(folder, masks),
      order: 'name',
      ...options,
    }).toArray();
  const [[image, mask], [, deep]] = await read('masks', { channels: 1 });
  t.deepEqual([mask.dtype, mask.shape, [...mask.data]], ['int32', [4, 8, 1], [...image.data]]);
  t.is(Math.max(...deep.data), 510);
  t.deepEqual([...(await read('masks', { size: [2, 2], fit: 'crop' }))[0][1].data], [0, 2, 255, 1]);
  t.deepEqual([...new Set((await read('masks', { size: [7, 5] }))[0][1].data)], [0, 2, 255, 1]);
  await t.throwsAsync(read('colours'), { code: 'INVALID_FILE', message: /no class ids/ });
  await t.throwsAsync(read('turned', { size: [2, 2] }), { code: 'INVALID_FILE', message: /is 4 x 8/ });
  await t.throwsAsync(Dataset.fromImageFolder(folder, { masks: join(folder, 'masks') }).toArray(), {
    message: /no mask for/,
  });
});
