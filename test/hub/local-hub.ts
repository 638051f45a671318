import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

const sha1 = (data) => createHash('sha1').update(data).digest('hex');

/** As much of the hub as its client needs. `models` is by name: `{ revisions: { main: folder }, token? }`. */
export async function startLocalHub(models) {
  const hub = { url: '', downloads: [], isDown: false, cuts: 0 };
  const server = createServer((request, response) => {
    const send = (status, body, headers = {}) => response.writeHead(status, headers).end(JSON.stringify(body));
    if (hub.isDown) return void request.socket.destroy();
    const path = decodeURIComponent(new URL(request.url, hub.url).pathname);
    const [, name, action, wanted = 'main', file] =
      /^(?:\/api\/models)?\/([^/]+\/[^/]+)(?:\/(revision|tree|resolve)\/([^/]+)\/?(.*))?$/.exec(path) ?? [];
    const model = models[name];
    if (!model) return send(401, {}, { 'x-error-code': 'RepoNotFound' });
    const [revision, folder] = Object.entries(model.revisions).find(([key]) => [key, sha1(key)].includes(wanted)) ?? [];
    if (!folder) return send(404, {}, { 'x-error-code': 'RevisionNotFound' });
    if (action === 'tree') {
      const files = readdirSync(folder, { recursive: true }).filter((each) => statSync(join(folder, each)).isFile());
      const describe = (each) => ({
        type: 'file',
        path: each,
        size: statSync(join(folder, each)).size,
        oid: sha1(each),
      });
      return send(200, files.map(describe));
    }
    if (action !== 'resolve') return send(200, { id: name, sha: sha1(revision) });
    if (model.token && request.headers.authorization !== `Bearer ${model.token}`) {
      return send(403, {}, { 'x-error-code': 'GatedRepo' });
    }
    const whole = readFileSync(join(folder, file));
    const start = Number(/bytes=(\d+)/.exec(request.headers.range ?? '')?.[1] ?? 0);
    const data = whole.subarray(start);
    const headers = { 'x-repo-commit': sha1(revision), etag: `"${sha1(whole)}"`, 'content-length': data.length };
    response.writeHead(start > 0 ? 206 : 200, headers);
    if (request.method === 'HEAD') return void response.end();
    hub.downloads.push(`${name}/${file}`);
    if (!file.endsWith('.safetensors') || hub.cuts === 0) return void response.end(data);
    hub.cuts--;
    response.write(data.subarray(0, 100), () => request.socket.destroy());
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  hub.url = `http://127.0.0.1:${server.address().port}`;
  return hub;
}
