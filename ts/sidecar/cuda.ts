import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../common/package.js';

/** Node opens a library before it looks for an addon in it, so its complaint tells whether the system found one. */
function canLoad(library: string): boolean {
  try {
    process.dlopen({ exports: {} }, library);
    return true;
  } catch (error) {
    // The second wording is Bun's.
    return /did not self-register|napi_register_module/.test(String(error));
  }
}

let isDriverFound: boolean | undefined;

/** The library's place differs between Linux, WSL 2 and a container on either, so the system's loader is asked. */
export function findsNvidiaDriver(): boolean {
  isDriverFound ??=
    process.platform === 'linux' && (existsSync('/proc/driver/nvidia/version') || canLoad('libcuda.so.1'));
  return isDriverFound;
}

/** The pins that this build of TensorFlow has on top of those of every environment. */
export function cudaPins(tensorflow: string): string {
  return tensorflow.includes('[and-cuda]')
    ? readFileSync(join(packageRoot, 'py', 'requirements-cuda.txt'), 'utf8')
    : '';
}
