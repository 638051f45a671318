// A headless Chromium that reaches nothing but the pages that it is sent to.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

export function launchChromium({ hasGpu = false } = {}): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((at) => join(at, name)),
  );
  const executablePath = process.env.CHROMIUM ?? found.find((path) => existsSync(path));
  if (!executablePath) throw new Error('There is no chromium on the PATH. Install it, or set CHROMIUM to its path.');
  const quiet = ['quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);
  // SwiftShader is a GPU in software, so the results are real and the speed is not.
  const swiftShader = ['--enable-unsafe-webgpu', '--use-webgpu-adapter=swiftshader', '--enable-unsafe-swiftshader'];
  const gpu = hasGpu ? swiftShader : ['--disable-gpu'];
  return chromium.launch({ executablePath, args: [...quiet, ...gpu, '--no-first-run'] });
}
