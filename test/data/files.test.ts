import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import test from 'ava';
import sharp from 'sharp';
import { Dataset } from 'tensorhelm';
import { runPython } from '../helpers/processes.js';
import { assertClose, collect } from '../helpers/values.js';
import { columnsOf, dtypesOf, folder, opened, plain, save, valuesOf, warningsDuring } from './helpers.js';

const at = (...parts) => join(folder, ...parts);

// TensorFlow and NumPy write the files, so that the readers are tested against the real formats.
test.before(() =>
  runPython(
    `
import json, os, sys
import numpy as np, tensorflow as tf
os.chdir(json.load(sys.stdin))
F = tf.train.Feature
for name, compression in [("plain.tfrecord", ""), ("gzip.tfrecord", "GZIP"), ("zlib.tfrecord", "ZLIB")]:
    with tf.io.TFRecordWriter(name, compression) as writer:
        for n in range(3):
            feature = {
                "n": F(int64_list={"value": [n]}),
                "xy": F(float_list={"value": [n, n / 2]}),
                "words": F(bytes_list={"value": [b"w"] * n}),
            }
            if n < 2: feature["rare"] = F(float_list={"value": [7]})
            writer.write(tf.train.Example(features={"feature": feature}).SerializeToString())
with tf.io.TFRecordWriter("raw.tfrecord") as writer:
    for size in [0x8B1F, 0, 300_001, 3]: writer.write(b"x" * size)

def image(path, pixel, size=(4, 6), encode=tf.io.encode_png):
    tf.io.write_file("images/" + path, encode(np.tile(np.uint8(pixel), (*size, 1))))
image("cat/colour.png", [255, 0, 0])
image("cat/grey.png", [100], (9, 3))
image("cat/more/photo.JPG", [0, 0, 200], encode=tf.io.encode_jpeg)
image("dog/clear.png", [0, 0, 0, 0])
image("dog/grey-alpha.png", [0, 51])
image("dog/png-inside.jpg", [1, 2, 3])
image(".cache/hidden.png", [1])
image("loose.png", [1])

grid = np.arange(12).reshape(2, 3, 2)
np.save("grid.npy", grid.astype("<i2"))
np.save("fortran.npy", np.asfortranarray(grid.astype(">f8")))
np.save("large.npy", np.arange(100_000, dtype=np.int32))
np.save("objects.npy", np.array([{}, 1], dtype=object))
np.savez_compressed("set.npz", flags=[True, False], names=["é😀", ""], raw=[b"ab", b"c"], half=np.float16([0.5, 2]))
np.savez("parts.npz", x_train=np.uint8([[1], [2]]), y_train=[3, 4], x_test=np.uint8([[5]]))
print("null")`,
    folder,
  ),
);

test('tf.Example records are parsed, compressed or not', async (t) => {
  const features = { n: 'int64', xy: { dtype: 'float32', shape: [2] }, rare: { dtype: 'float32', default: -1 } };
  for (const name of ['plain', 'gzip', 'zlib']) {
    t.deepEqual(await columnsOf(Dataset.fromTfRecord(at(`${name}.tfrecord`), { features, label: 'n' })), [
      {
        xy: [
          [0, 0],
          [1, 0.5],
          [2, 1],
        ],
        rare: [7, 7, -1],
      },
      [0, 1, 2],
    ]);
  }
});

test('a feature of varying length is a sequence or a sparse tensor', async (t) => {
  const read = (words) => Dataset.fromTfRecord(at('plain.tfrecord'), { features: { words } });
  t.deepEqual(await valuesOf(read({ dtype: 'string', shape: [null] })), [
    { words: [] },
    { words: ['w'] },
    { words: ['w', 'w'] },
  ]);
  const [{ words }] = await collect(read({ dtype: 'string', sparse: true }).batch(3));
  t.deepEqual(words.indices.toArray(), [
    [1, 0],
    [2, 0],
    [2, 1],
  ]);
});

test('raw records keep their sizes, even one whose length looks like the mark of gzip', async (t) => {
  const records = await valuesOf(Dataset.fromTfRecord(at('raw.tfrecord')));
  t.deepEqual(
    records.map(({ length }) => length),
    [0x8b1f, 0, 300_001, 3],
  );
});

test('a record that is damaged or does not fit is named', async (t) => {
  const bytes = readFileSync(at('plain.tfrecord'));
  const read = (content) => collect(Dataset.fromTfRecord(save(content)));
  await t.throwsAsync(read(bytes.subarray(0, -3)), {
    code: 'INVALID_FILE',
    message: /record 3: the file is cut short/,
  });
  await t.throwsAsync(read(Buffer.from(bytes).fill(1, 20, 22)), { message: /record 1: .*checksum/ });
  await t.throwsAsync(read('age,income\n1,2\n'), { message: /not a TFRecord file/ });
  const strict = Dataset.fromTfRecord(at('plain.tfrecord'), { features: { rare: 'float32' } });
  await t.throwsAsync(collect(strict.batch(3)), { message: /plain\.tfrecord, record 3.*rare/ });
});

test('an image folder gives white under alpha, colour for grey, and its folders as labels', async (t) => {
  save('notes', 'images/cat/notes.txt');
  save('<html>', 'images/cat/failed-download.jpg');
  const dataset = Dataset.fromImageFolder(at('images'), { size: [2, 2], order: 'name' });
  const warnings = await warningsDuring(() => opened(dataset));
  t.regex(warnings.join(), /failed-download\.jpg.*loose\.png/);
  const [images, labels] = await columnsOf(dataset);
  t.deepEqual(labels, ['cat', 'cat', 'cat', 'dog', 'dog', 'dog']);
  const expected = [
    [255, 0, 0],
    [100, 100, 100],
    [0, 0, 200],
    [255, 255, 255],
    [204, 204, 204],
    [1, 2, 3],
  ];
  assertClose(
    t,
    images.map((image) => image[1][1]),
    expected,
    2,
  );
  t.is((await opened(dataset)).length, 6);
});

test('images are told by their content, and none is lost in silence', async (t) => {
  const png = readFileSync(at('images/cat/colour.png'));
  const folderWith = async (name, files) => {
    for (const [path, content] of Object.entries({ 'a/1.png': png, ...files })) save(content, `${name}/${path}`);
    return (await columnsOf(Dataset.fromImageFolder(at(name), { size: [1, 1], order: 'name' })))[1];
  };
  const tiff = await sharp(png).tiff().toBuffer();
  const heic = Buffer.from('\0\0\0\x18ftypheic');
  const others = { 'a/1.heic': heic, 'a/BMI': 'BMI of each patient', 'labels/all.json': '{}' };
  t.deepEqual(await folderWith('kinds', { 'b/1.tif': tiff, 'c/photo': png, ...others }), ['a', 'b', 'c']);
  for (const [path, content] of Object.entries({ 'a/2.jpg': heic, 'b/1.pdf': '%PDF', 'b/1.jpg': '<html>' })) {
    await t.throwsAsync(folderWith(`lost-${path.replace('/', '')}`, { [path]: content }), {
      code: 'INVALID_FILE',
      message: new RegExp(`"${path}".*Convert`),
    });
  }
});

test('images follow "classes", "channels" and "fit"', async (t) => {
  const read = (options) => Dataset.fromImageFolder(at('images'), { order: 'name', ...options });
  const grey = await collect(read({ classes: ['dog', 'bird', 'cat'], channels: 1 }));
  t.deepEqual(
    grey.map(([, label]) => label.item()),
    [2, 2, 2, 0, 0, 0],
  );
  t.deepEqual(
    [grey[0][0].shape, grey[1][0].shape],
    [
      [4, 6, 1],
      [9, 3, 1],
    ],
  );
  assertClose(t, [grey[0][0].data[0], grey[1][0].data[0]], [0.299 * 255, 100], 0.1);
  const middleRow = async (fit) =>
    (
      await valuesOf(
        read({ size: [9, 9], channels: 1, fit })
          .skip(1)
          .take(1),
      )
    )[0][0][4];
  assertClose(t, await middleRow('pad'), [0, 0, 0, 100, 100, 100, 0, 0, 0], 1e-3);
  assertClose(t, await middleRow('crop'), Array(9).fill(100), 1e-3);
  t.deepEqual((await valuesOf(read({ channels: 4 }).skip(4).take(1)))[0][0][0][0], [0, 0, 0, 51]);
  await t.throwsAsync(collect(read({ classes: ['cat'] })), { code: 'UNKNOWN_LABEL', message: /"dog"/ });
});

test('images that TensorFlow misreads give the upright pixels that Pillow gives', async (t) => {
  const [red, blue, white] = [
    [200, 30, 60],
    [20, 90, 220],
    [255, 255, 255],
  ];
  // The first and the last pixel.
  const expected = {
    'animated.webp': [red, blue],
    'one-bit.bmp': [white, white],
    'palette.bmp': [red, blue],
    'rotated.jpg': [red, blue],
    'transparent.gif': [white, blue],
    'unused-alpha.bmp': [red, blue],
  };
  const faults = new URL('../fixtures/faults/images/', import.meta.url);
  t.deepEqual(readdirSync(faults).sort(), Object.keys(expected));
  for (const name of Object.keys(expected)) save(readFileSync(new URL(name, faults)), `faults/${name}/${name}`);
  const elements = await collect(Dataset.fromImageFolder(at('faults')));
  t.is(elements.length, 6);
  for (const [image, label] of elements) {
    const [name, pixels] = [label.item(), image.toArray().flat()];
    assertClose(t, [pixels[0], pixels.at(-1)], expected[name], name.endsWith('.jpg') ? 8 : 0, name);
    if (name === 'rotated.jpg') t.deepEqual(image.shape, [8, 4, 3]);
  }
});

test('classes are mixed by default, and a damaged image is named', async (t) => {
  const png = readFileSync(at('images/cat/colour.png'));
  for (let index = 0; index < 40; index++) save(png, `many/${index < 20 ? 'a' : 'b'}/${index}.png`);
  const [, labels] = await columnsOf(Dataset.fromImageFolder(at('many'), { size: [1, 1] }).take(10));
  t.true(labels.includes('a') && labels.includes('b'));
  save(png.subarray(0, 45), 'broken/a/cut.png');
  await t.throwsAsync(collect(Dataset.fromImageFolder(at('broken'))), {
    code: 'INVALID_FILE',
    message: /cut\.png is a damaged image/,
  });
  await t.throwsAsync(collect(Dataset.fromImageFolder(at('many/a'))), {
    code: 'EMPTY_DATASET',
    message: /one for each class/,
  });
});

test('.npy files are read in either order of bytes and of axes', async (t) => {
  const grid = [
    [
      [0, 1],
      [2, 3],
      [4, 5],
    ],
    [
      [6, 7],
      [8, 9],
      [10, 11],
    ],
  ];
  const dataset = Dataset.fromNpy({ a: at('grid.npy'), b: at('fortran.npy') });
  t.deepEqual(await columnsOf(dataset), { a: grid, b: grid });
  t.deepEqual(await dtypesOf(dataset), { a: 'int16', b: 'float64' });
  t.deepEqual(await columnsOf(Dataset.fromNpy(at('large.npy'))), [...Array(100_000).keys()]);
});

test('.npz files give all their arrays, or the chosen ones', async (t) => {
  const all = { flags: [true, false], names: ['é😀', ''], raw: ['ab', 'c'], half: [0.5, 2] };
  t.deepEqual(await columnsOf(Dataset.fromNpz(at('set.npz'))), all);
  const chosen = Dataset.fromNpz(at('parts.npz'), { arrays: [{ x: 'x_train' }, 'y_train'] });
  t.deepEqual(await valuesOf(chosen), [
    [{ x: [1] }, 3],
    [{ x: [2] }, 4],
  ]);
});

test("NumPy files that can't be used say why", async (t) => {
  await t.throwsAsync(collect(Dataset.fromNpy(at('objects.npy'))), { message: /pickled Python objects/ });
  await t.throwsAsync(collect(Dataset.fromNpy(save(readFileSync(at('grid.npy')).subarray(0, -2)))), {
    message: /cut short/,
  });
  await t.throwsAsync(collect(Dataset.fromNpy(at('set.npz'))), { message: /fromNpz/ });
  await t.throwsAsync(collect(Dataset.fromNpz(at('parts.npz'))), { message: /"x_test" has 1.*"arrays"/ });
  await t.throwsAsync(collect(Dataset.fromNpz(at('parts.npz'), { arrays: 'xtest' })), {
    message: /Did you mean "x_test"/,
  });
});

test('text lines come from each file in natural order, whatever ends them', async (t) => {
  save(gzipSync('head\nlast'), 'lines/part-10.txt');
  save(Buffer.from('\ufeffhead\r\né\r\n\r\n a \r', 'utf16le'), 'lines/part-2.txt');
  t.deepEqual(await valuesOf(Dataset.fromTextLines(at('lines/*.txt'), { skipLines: 1 })), ['é', '', ' a ', 'last']);
  await t.throwsAsync(collect(Dataset.fromTextLines(at('lines/part-3.txt'))), {
    code: 'NOT_FOUND',
    message: /Did you mean/,
  });
});

test('JSON Lines and plain objects give the same table', async (t) => {
  const rows = [
    { size: 1.5, tag: 'a', pair: [1, 2], on: true, kind: 3 },
    { kind: 7, on: false, pair: [3, 4], size: null },
  ];
  const expected = [
    {
      size: [1.5, Number.NaN],
      tag: ['a', ''],
      pair: [
        [1, 2],
        [3, 4],
      ],
      on: [1, 0],
    },
    [3, 7],
  ];
  const path = save(`${rows.map((row) => JSON.stringify(row)).join('\n\n')}\n`);
  for (const inMemory of [true, false]) {
    t.deepEqual(await columnsOf(Dataset.fromJsonLines(path, { label: 'kind', inMemory })), expected);
  }
  const fromRows = Dataset.fromRows(rows, { label: 'kind' });
  rows[0].pair[0] = 9;
  t.deepEqual(await columnsOf(fromRows), expected);
  t.deepEqual(plain((await collect(fromRows))[1][0]).pair, [3, 4]);
  t.deepEqual(await dtypesOf(fromRows), [{ size: 'float32', tag: 'string', pair: 'float32', on: 'float32' }, 'int64']);
});

test('JSON Lines keep long integers, and name a bad line', async (t) => {
  const [{ id, x }] = await collect(Dataset.fromJsonLines(save('{"id": 9007199254740993, "x": NaN}\n')));
  t.deepEqual([id.item({ bigint: true }), x.item()], [9007199254740993n, Number.NaN]);
  const read = (text) => collect(Dataset.fromJsonLines(save(text)));
  await t.throwsAsync(read('{"a":1}\n{"a":\n'), { code: 'INVALID_FILE', message: /line 2/ });
  await t.throwsAsync(read('{"a":[1]}\n{"a":[1,2]}\n'), { code: 'RAGGED_ARRAY', message: /line 2, column "a"/ });
  await t.throwsAsync(read('{"a":1}\n{"a":"x"}\n'), { code: 'MIXED_COLUMN', message: /line 2, column "a"/ });
});
