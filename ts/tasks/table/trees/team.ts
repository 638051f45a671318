// Several forests that grow side by side: in worker threads, or here if they are too small to repay a worker's start.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { groupBy } from '../../../common/groups.js';
import { packageRoot } from '../../../common/package.js';
import { type Assignment, type Growth, startForests } from './booster.js';

export interface Team {
  /** Adds a tree to each forest that is `wanted`. The next call must wait for it. */
  addTrees(wanted: readonly boolean[]): Promise<(Growth | undefined)[]>;
  close(): Promise<unknown>;
}

export function inThisThread(assignment: Assignment): Team {
  const addTrees = startForests(assignment);
  return { addTrees: async (wanted) => addTrees(wanted), close: async () => {} };
}

export function inWorkers(assignment: Assignment): Team {
  const { forests } = assignment;
  // Three forests on two cores are shared out better by the system.
  const count = forests.length <= availableParallelism() + 1 ? forests.length : availableParallelism();
  const members = [...groupBy(forests.keys(), (index) => index % count).values()].map((own) => ({
    own,
    // The program's own flags and loaders are not for this file.
    worker: new Worker(join(packageRoot, 'dist/tasks/table/trees/worker.js'), {
      workerData: { ...assignment, forests: own.map((index) => forests[index]) },
      execArgv: [],
      env: {},
    }),
  }));
  return {
    async addTrees(wanted) {
      const replies = await Promise.all(
        members.map(({ own, worker }) => {
          worker.postMessage(own.map((index) => wanted[index]));
          return once(worker, 'message');
        }),
      );
      return forests.map((_, index) => replies[index % count]?.[0][Math.floor(index / count)]);
    },
    close: () => Promise.all(members.map(({ worker }) => worker.terminate())),
  };
}
