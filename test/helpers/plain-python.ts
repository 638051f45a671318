// A reference runs in a process of its own, since the sidecar has patched Keras and TensorFlow.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { resolveEnvironment } from '../../dist/sidecar/environment.js';

async function start(file: URL) {
  const { python } = await resolveEnvironment();
  const paths = [new URL('plain_python.py', import.meta.url), file].map((url) => fileURLToPath(url));
  const env = { ...process.env, KERAS_BACKEND: 'tensorflow', CUDA_VISIBLE_DEVICES: '-1' };
  const child = spawn(python, ['-I', ...paths], { env });
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  // If the process has ended, the missing reply says so.
  child.stdin.on('error', () => {});
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  let pending = 0;
  return async (request) => {
    const handles = [child, child.stdout, child.stderr];
    if (pending++ === 0) for (const handle of handles) handle.ref();
    child.stdin.write(`${request}\n`);
    const { value, done } = await replies.next();
    if (--pending === 0) for (const handle of handles) handle.unref();
    const { result, error } = done ? { error: `The reference has ended.\n${log}` } : JSON.parse(value);
    if (error) throw new Error(error);
    return result;
  };
}

/** Calls the functions of a Python file by name, with JSON. The process starts at the first call, and ends with Node. */
export function plainPython(file: URL, replacer?) {
  let started: ReturnType<typeof start>;
  return async (name, ...args) => {
    const request = JSON.stringify([name, args], replacer);
    started ??= start(file);
    return (await started)(request);
  };
}
