import { execa } from 'execa';
import { Dataset, Estimator, Sidecar, tensor } from 'tensorhelm';
import { interleave, type Result, secondsOf } from './measure.js';
import { mnist, ourModel } from './models.js';

const image = { images: mnist.test.images.slice(0, 1) };

export async function residentMebibytes(pid: number | undefined): Promise<number> {
  globalThis.gc?.();
  return Number((await execa('ps', ['-o', 'rss=', '-p', String(pid)])).stdout) / 1024;
}

/** What both processes gain over `count` calls, after a fifth as many have filled their caches. */
async function growth(work: string, sidecar: Sidecar, count: number, call: () => Promise<unknown>): Promise<Result[]> {
  const after = async (calls: number): Promise<number[]> => {
    for (let done = 0; done < calls; done++) await call();
    return Promise.all([process.pid, sidecar.pid].map(residentMebibytes));
  };
  const [before, end] = [await after(count / 5), await after(count)];
  return ['Node', 'Python'].map((name, at) => ({
    work: `${name}'s memory after ${work}, over that before`,
    unit: '×',
    value: (end[at] as number) / (before[at] as number),
    limit: 1.1,
  }));
}

export async function longRuns(): Promise<Result[]> {
  await using sidecar = await Sidecar.start();
  const { estimator } = await ourModel({ network: 'mlp', optimizer: 'adam' }, { sidecar });
  const cycle = async (): Promise<void> => {
    const reopened = await Estimator.fromDisk(estimator.modelDir, { sidecar });
    await reopened.predict(image);
    await reopened.close();
  };
  return [
    ...(await growth('100,000 predictions', sidecar, 100_000, () => estimator.predict(image))),
    ...(await growth('200 open-and-close cycles', sidecar, 200, cycle)),
  ];
}

export async function upload(rounds: number): Promise<Result[]> {
  await using sidecar = await Sidecar.start();
  const rowsOf = (mebibytes: number) => tensor(new Float32Array(mebibytes * 2 ** 18).fill(1), [mebibytes * 256, 1024]);
  const [small, large] = [rowsOf(100), rowsOf(1000)];
  const kept = new Set<unknown>();
  const send = async (rows: typeof small): Promise<void> => {
    const data = Dataset.fromSlices(rows, { copy: false })
      .shuffle(1000)
      .batch(8)
      .map((x) => x.mul(2));
    kept.add(data);
    for await (const _ of data.elements({ sidecar })) break;
  };
  await send(small);
  const before = await residentMebibytes(sidecar.pid);
  await send(large);
  const copies = ((await residentMebibytes(sidecar.pid)) - before) / 1000;
  const timeOf = (rows: typeof small) => () => {
    kept.clear();
    globalThis.gc?.();
    return secondsOf(() => send(rows));
  };
  const times = await interleave(rounds, { small: timeOf(small), large: timeOf(large) });
  return [
    { work: "The sidecar's memory for 1,000 MiB in fromSlices, over their size", unit: '×', value: copies, limit: 1.1 },
    {
      work: 'The upload time of 1,000 MiB, over that of 100 MiB',
      unit: '×',
      value: times.large.median / times.small.median,
      limit: 11,
    },
  ];
}
