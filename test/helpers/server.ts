import { join } from 'node:path';
import { execa } from 'execa';
import { writeKeyPairs } from '../../dist/sidecar/remote/keys.js';
import { root, temporaryDirectory } from './processes.js';

export const cli = join(root, 'dist', 'cli', 'main.js');

/** Runs `tensorhelm serve` on a free loopback port, in a folder of its own that holds its keys. */
export async function startServer(...flags) {
  const folder = temporaryDirectory('server é ');
  writeKeyPairs([join(folder, 'server'), join(folder, 'allowed', 'client')]);
  const args = [cli, 'serve', '--port=0', '--key=server.key', '--allow=allowed', ...flags];
  const child = execa(process.execPath, args, { cwd: folder, reject: false });
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const address = await new Promise((resolve, reject) => {
    child.stdout.once('data', (line) => resolve(/tcp:\S+/.exec(line)[0]));
    child.then(({ stderr }) => reject(new Error(stderr)));
  });
  const keys = { clientKey: join(folder, 'allowed', 'client.key'), serverKey: join(folder, 'server.pub') };
  const stop = () => {
    child.kill();
    return child;
  };
  return { address, keys, folder, stop, log: () => log };
}
