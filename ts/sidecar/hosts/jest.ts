// A worker of Jest runs one test file after another, each with new modules and globals. Nothing tells a file's modules
// that it is over, so every file would leave an idle sidecar behind until the worker exits.
import childProcess from 'node:child_process';
import type { Writable } from 'node:stream';

// Node's own modules are all that the files share.
const key = Symbol.for('tensorhelm.jest');
const shared = childProcess as { [key]?: { readonly sandbox: object; readonly inputs: Writable[] } };

/** Ends the sidecars of earlier test files, and has a later file end the one whose standard input is `stdin`. */
export function endWithTestFile(stdin: Writable): void {
  if (!process.env.JEST_WORKER_ID) return;
  if (shared[key]?.sandbox !== globalThis) {
    for (const input of shared[key]?.inputs ?? []) input.destroy();
    shared[key] = { sandbox: globalThis, inputs: [] };
  }
  shared[key].inputs.push(stdin);
}
