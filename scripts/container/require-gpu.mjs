import { Sidecar } from 'tensorhelm';

try {
  const sidecar = await Sidecar.start({ session: { gpu: { required: true } } });
  console.table(await sidecar.devices());
} catch (error) {
  console.error(`${error}\nRun the container with "--gpus all", or build a CPU image with "--build-arg CUDA=0".`);
  process.exitCode = 1;
}
