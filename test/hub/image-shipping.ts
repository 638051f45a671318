import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { compute, decodeImage, ImageClassifier, loadModel, tensor, tf } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { decodeWithSharp } from '../../dist/runtime/images/decoders.js';
import { kernels } from '../../dist/runtime/steps/kernels.js';
import { root, runPython, temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { fixture, references } from './helpers.js';

const { images, outputs } = references('tiny');

const step = (file, resizing) =>
  kernels.get('ResizeImages')(resizing, { decodeImage: decodeWithSharp })({
    dtype: 'string',
    shape: [1],
    data: [file.toString('latin1')],
  });

test("the runtime's resizing gives Pillow's bytes, for every filter", async (t) => {
  const cases = await runPython(`
import base64, io, json, numpy as np
from PIL import Image
random, cases = np.random.default_rng(0), []
for case in range(180):
    height, width, to_height, to_width = random.integers(1, 70, 4).tolist()
    size, resample = [int(random.integers(1, side + 1)) for side in (to_height, to_width)], case % 6
    image, file = Image.fromarray(random.integers(256, size=(height, width, 3), dtype=np.uint8)), io.BytesIO()
    image.save(file, "BMP")
    resized = np.asarray(image.resize((to_width, height), resample).resize((to_width, to_height), resample))
    kept = resized[(to_height - size[0]) // 2 :, (to_width - size[1]) // 2 :][: size[0], : size[1]]
    resizing = {"to": [to_height, to_width], "size": size, "resample": resample}
    cases.append([resizing, *(base64.b64encode(data).decode() for data in (file.getvalue(), kept.tobytes()))])
print(json.dumps(cases))`);
  for (const [resizing, file, expected] of cases) {
    const { data } = await step(Buffer.from(file, 'base64'), resizing);
    t.is(Buffer.from(data).toString('base64'), expected, JSON.stringify(resizing));
  }
});

test('the runtime reads each kind of file as training does', async (t) => {
  const folder = temporaryDirectory();
  await runPython(
    `
import json, sys, numpy as np
from PIL import Image, ImageCms
folder, random = json.load(sys.stdin), np.random.default_rng(0)
image = Image.fromarray(random.integers(256, size=(5, 6, 4), dtype=np.uint8)).resize((37, 22))
kinds = {"jpg": "L RGB CMYK", "png": "1 L LA P RGB RGBA", "gif": "L P", "bmp": "1 L P RGB RGBA", "webp": "RGB RGBA"}
for extension, modes in kinds.items():
    for mode in modes.split():
        image.convert(mode).save(f"{folder}/{mode}.{extension}")
colour = image.convert("RGB")
colour.save(f"{folder}/progressive.jpg", progressive=True, subsampling=1)
colour.save(f"{folder}/profile.png", icc_profile=ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes())
Image.fromarray(random.integers(65536, size=(9, 7), dtype=np.uint16)).save(f"{folder}/deep.png")
for orientation in range(2, 9):
    exif = Image.Exif()
    exif[0x0112] = orientation
    colour.save(f"{folder}/turned-{orientation}.{('jpg', 'png', 'webp')[orientation % 3]}", exif=exif)
print(0)`,
    folder,
  );
  for (const from of [folder, join(root, 'test', 'fixtures', 'faults', 'images')]) {
    for (const name of readdirSync(from)) {
      const file = readFileSync(join(from, name));
      const expected = await decodeImage(file);
      const size = expected.shape.slice(0, 2);
      const { data } = await step(file, { to: size, size, resample: 2 });
      t.is(
        expected.data.findIndex((value, at) => Math.abs(value - data[at]) > 1),
        -1,
        name,
      );
    }
  }
});

test('training and the runtime turn an image upright, wherever its file says how', async (t) => {
  const read = (name) => readFileSync(fixture('..', 'turned', name));
  const { data: expected, shape } = await decodeImage(read('upright.png'));
  const size = shape.slice(0, 2);
  for (const name of readdirSync(fixture('..', 'turned'))) {
    for (const { data } of [await decodeImage(read(name)), await step(read(name), { to: size, size, resample: 2 })]) {
      const meanError = expected.reduce((sum, value, at) => sum + Math.abs(value - data[at]), 0) / expected.length;
      t.true(meanError <= (name.endsWith('.jpg') ? 5 : 0), `${name} is off by ${meanError}`);
    }
  }
});

for (const name of ['dinov2', 'timm-resnet']) {
  test.serial(`the export of the tiny ${name} takes files and pixels, and gives what transformers gives`, async (t) => {
    const loaded = await loadModel(fixture(name));
    const shipped = await openModel(await loaded.exportOnnx(temporaryDirectory(), { examples: [{ image: images }] }));
    const pixels = await Promise.all(images.map((file) => decodeImage(file)));
    for (const [model, image] of [
      [shipped, images],
      [shipped, pixels],
      [loaded, pixels],
    ]) {
      const [result, expected] = [await model.predict({ image }), outputs[name]];
      assertClose(t, result.embedding ?? result.logits, expected.embedding ?? expected.logits, 1e-3);
      t.deepEqual(result.classes?.toArray(), expected.classes);
    }
    const { label_names: labels } = JSON.parse(readFileSync(fixture(name, 'config.json'), 'utf8'));
    t.deepEqual(loaded.labels, labels);
    for (const model of [shipped, loaded]) {
      const refuses = (image, code, message) => t.throwsAsync(model.predict({ image }), { code, message });
      await refuses([images[0], images[1].subarray(0, 900)], 'INVALID_FILE', /^Image 1 /);
      await refuses(
        [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>')],
        'INVALID_FILE',
        /reads only JPEG|format is unknown/,
      );
      await refuses([tensor([0, 0.5, 1], [1, 1, 3])], 'INVALID_INPUT', /from 0 to 255/);
      await refuses([{ data: new Uint8Array(5), width: 2, height: 1 }], 'SHAPE_MISMATCH', /5 values/);
    }
  });
}

test.serial('the export of an ImageClassifier takes and gives what its predict does', async (t) => {
  const model = new ImageClassifier({ pretrained: fixture('resnet'), progress: false });
  await model.fit({ input: [images, ['wide', 'tall', 'grey']], epochs: 1 });
  const folder = await model.exportOnnx(temporaryDirectory());
  t.regex(readFileSync(join(folder, 'model.d.ts'), 'utf8'), /row: ImageInput \|/);
  const pixels = await decodeImage(images[0], { channels: 4 });
  const [height, width] = pixels.shape;
  const canvas = { data: new Uint8ClampedArray(pixels.data), width, height };
  const [expected] = await model.predict(images);
  for (const each of [await openModel(folder), model]) {
    const batch = await compute((x) => tf.expandDims(x, 0), pixels);
    for (const given of [images, [{ image: images[0] }], [pixels], [canvas], batch]) {
      const [{ classes, logits }] = await each.predict(given);
      t.is(classes, 'wide');
      assertClose(t, logits, expected.logits, 1e-3);
    }
    assertClose(t, (await each.predict({ image: [canvas] })).logits, [expected.logits], 1e-3);
    t.deepEqual(await each.predict([]), []);
  }
  await t.throwsAsync(model.exportSavedModel(temporaryDirectory()), { code: 'NOT_EXPORTABLE', message: /exportOnnx/ });
});
