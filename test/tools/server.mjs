// A server to be bundled, which trains when it is asked to, and then asks itself. With "start" it only starts a sidecar.
import { createServer, get } from 'node:http';
import * as library from 'tensorhelm';
import exercise from './exercise.cjs';

const server = createServer(async (_, response) => {
  if (library.Estimator !== exercise.requireLibrary().Estimator) throw new Error('two copies');
  await (process.argv[2] === 'start' ? library.Sidecar.start() : exercise(library));
  response.end('trained\n');
  server.close();
}).listen(0, '127.0.0.1', () => {
  get({ host: '127.0.0.1', port: server.address().port, agent: false }, (response) => response.pipe(process.stdout));
});
