// On a pretend GPU, placement, copies and XLA's compiler are real, but kernels do nothing. So no result of one is used.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { Dataset, Estimator, loadModel, tensor, tf } from 'tensorhelm';
import { root, temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { filesWith, mockTest, modelFiles, probe, sidecars } from './helpers.js';
import { badId, badLabel, longs, lookup, pairs, quietly, words } from './models.js';

const tracedOps = async (sidecar) => (await (await probe(sidecar)).take_traced_ops()).valueOf();
const only = (outputs) => Object.values(outputs)[0];

const steps = tensor([0, 1, 2, 3, 4, 0], [2, 3, 1]);
const series = Dataset.fromSlices([steps, tensor([0, 1, 1, 0], [2, 2])]).batch(2);

/** Has no embedding, whose ids Keras passes through kernels. */
function recurrent(options) {
  const layers = [
    tf.layers.masking(),
    tf.layers.lstm({ units: 2, returnSequences: true }),
    tf.layers.gru({ units: 2 }),
  ];
  return Estimator.fromLayers(layers, { loss: 'meanSquaredError', optimizer: 'sgd', ...quietly(options) });
}

function doctor(env) {
  return execa(process.execPath, [join(root, 'dist/cli/main.js'), 'doctor'], { env, reject: false });
}

mockTest('a Keras model is stored as it is without a GPU, and opens there', async (t) => {
  const [{ cpu, gpu }, files] = [await sidecars(), await modelFiles()];
  for (const [path, x] of [
    [files.words, words],
    [files.planes, tensor(randomNumbers(18), [1, 2, 3, 3])],
  ]) {
    const expected = only(await (await loadModel(path, { sidecar: cpu })).predict(x));
    const store = async (sidecar) => {
      const modelDir = temporaryDirectory();
      const layers = [tf.layers.pretrained(path, { trainable: true })];
      const model = Estimator.fromLayers(layers, { loss: 'meanSquaredError', ...quietly({ sidecar, modelDir }) });
      await model.setup({ train: Dataset.fromSlices([x, expected]).batch(5) });
      await model.saveCheckpoint();
      await model.close();
      return modelDir;
    };
    const [here, there] = [await store(gpu), await store(cpu)];
    // An asset's name is the hash of its bytes.
    t.deepEqual(readdirSync(join(here, 'assets')), readdirSync(join(there, 'assets')));
    assertClose(t, await (await Estimator.fromDisk(here, { sidecar: cpu })).predict(x), expected.toArray());
  }
});

mockTest('recurrent layers are built on cuDNN with any padding, and their export has none of it', async (t) => {
  const { cpu, gpu } = await sidecars();
  await tracedOps(gpu);
  const model = recurrent({ sidecar: gpu });
  await model.setup({ train: series });
  // The pretend cuDNN would abort the process, so the step is traced and gets no batch.
  await t.throwsAsync(model.train({ input: series.take(0) }), { code: 'EMPTY_DATASET' });
  t.true((await tracedOps(gpu)).includes('CudnnRNNBackpropV3'));
  const saved = await model.exportSavedModel(temporaryDirectory());
  t.deepEqual([...filesWith(saved, 'Cudnn'), ...filesWith(saved, 'GPU:0')], []);
  t.deepEqual(only(await (await loadModel(saved, { sidecar: cpu })).predict(steps)).shape, [2, 2]);
});

mockTest('a bad label or id is an error, in a loaded model too', async (t) => {
  const [{ gpu }, files] = [await sidecars(), await modelFiles()];
  const plain = await gpu.python('tensorflow');
  await t.notThrowsAsync(plain.gather([1.5], [3]));
  await t.notThrowsAsync(plain.nn.sparse_softmax_cross_entropy_with_logits([2], [[0.5, 0.5]]));
  const model = lookup({ sidecar: gpu });
  const train = (id, label) => model.train({ input: Dataset.fromSlices(pairs(id, label)).batch(2) });
  await train(2, 1);
  await t.throwsAsync(train(2, 2), badLabel);
  await t.throwsAsync(train(3, 1), badId(3, 3));
  await t.throwsAsync(model.predict({ ids: longs(3) }), badId(3, 3));
  for (const path of [files.signature, files.function]) {
    const loaded = await loadModel(path, { sidecar: gpu });
    await loaded.predict(longs(2));
    await t.throwsAsync(loaded.predict(longs(3)), badId(3, 3));
  }
});

mockTest('the driver is found by its library alone, and TensorFlow then finds all of CUDA', async (t) => {
  const folder = join(temporaryDirectory(), 'driver');
  mkdirSync(folder);
  // cuSOLVER is left to the wheels, where TensorFlow finds it only if it has been loaded.
  for (const name of readdirSync(process.env.LD_LIBRARY_PATH).filter((name) => !name.includes('cusolver'))) {
    symlinkSync(join(process.env.LD_LIBRARY_PATH, name), join(folder, name));
  }
  const { stdout, exitCode } = await doctor({ TENSORHELM_CUDA: '', LD_LIBRARY_PATH: folder });
  t.regex(stdout, /GPU:0 \(NVIDIA Mock\)/);
  t.is(exitCode, 0);
});

mockTest('doctor names a card that is too old, and the environment has the pinned wheels', async (t) => {
  const { stdout, exitCode } = await doctor({ MOCK_CC: '52' });
  t.regex(stdout, /GPU problem NVIDIA Mock is too old: it has compute capability 5\.2/);
  t.is(exitCode, 1);
  const metadata = await (await sidecars()).gpu.python('importlib.metadata');
  for (const [, name, version] of readFileSync(join(root, 'py/requirements-cuda.txt'), 'utf8').matchAll(
    /^(\S+)==(\S+)/gm,
  )) {
    t.is(await metadata.version(name), version);
  }
});

mockTest('an RTX 50 card is used after a notice, or left for the CPU if its first kernel fails', async (t) => {
  const notice = /GPU_COMPILING.*capability 12\.0, and this TensorFlow has machine code only for .*9\.0\./;
  const working = await doctor({ MOCK_CC: '120' });
  t.regex(working.stderr, notice);
  t.regex(working.stdout, /GPU:0/);
  t.is(working.exitCode, 0);

  // This copy of the driver has lost the functions that launch a kernel.
  const [folder, libraries] = [temporaryDirectory(), process.env.LD_LIBRARY_PATH];
  const driver = readFileSync(join(libraries, 'libcuda.so.1'), 'latin1');
  writeFileSync(join(folder, 'libcuda.so.1'), driver.replaceAll('cuLaunchKernel', 'noLaunchKernel'), 'latin1');
  for (const name of readdirSync(libraries).filter((name) => /^lib(?!cuda\.)/.test(name))) {
    symlinkSync('libcuda.so.1', join(folder, name));
  }
  const env = { MOCK_CC: '120', LD_LIBRARY_PATH: folder };
  const program = `import { Session, tf } from 'tensorhelm';
    const session = await Session.create(() => ({ y: tf.tanh(tf.constant(0.5)) }));
    console.log((await session.run(['y'])).y.item());`;
  const { stdout, stderr } = await execa(process.execPath, ['--input-type=module', '-e', program], { env, cwd: root });
  t.log(stderr);
  t.regex(stderr, /GPU_COMPILING.*GPU_UNUSABLE.*A first kernel failed on it: .*cuLaunchKernel/s);
  assertClose(t, Number(stdout), Math.tanh(0.5));
});

// This one comes last, since the pretend driver holds no constants, and so the compiled step may end the sidecar.
mockTest('XLA compiles recurrent layers', async (t) => {
  const model = recurrent({ sidecar: (await sidecars()).gpu, config: { xla: true } });
  await model.train({ input: series }).then(
    ({ globalStep }) => t.is(globalStep, 1),
    ({ message }) => t.regex(message, /GpuExecutable::ResolveConstantGlobals/),
  );
});
