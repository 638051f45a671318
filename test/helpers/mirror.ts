import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Starts `server` on a free loopback port, where it keeps no process alive. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `127.0.0.1:${server.address().port}`;
}

/** A mirror of standalone Pythons that has `archive` at every path. `answer` may send it in another way. */
export async function startMirror(archive, answer = (response) => response.end(archive)) {
  const requests = [];
  const host = await listen(
    createServer((request, response) => {
      requests.push(request);
      answer(response, request);
    }),
  );
  return {
    host,
    requests,
    env: { TENSORHELM_PYTHON_MIRROR: `http://${host}`, TENSORHELM_PYTHON_SHA256: sha256(archive) },
  };
}
