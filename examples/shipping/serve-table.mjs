// Answers a POST of JSON rows with one prediction for each. It needs Node and onnxruntime-node, and no Python.
// Usage: node examples/shipping/serve-table.mjs FOLDER [PORT]
//   curl localhost:8080 -d '[{ "months": 3, "plan": "monthly", "city": "Lyon" }]'
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { InputError, openModel } from 'tensorhelm/runtime';

const [folder = 'runs/churn', port = '8080'] = process.argv.slice(2);
const maxBodyBytes = 1 << 20;
const model = await openModel(folder);

/**
 * @param {import('node:http').IncomingMessage} request
 * @returns {Promise<[status: number, body: unknown]>}
 */
async function answer(request) {
  if (request.method !== 'POST') return [405, { error: 'POST an array of rows.', inputs: model.inputs }];
  if (!(Number(request.headers['content-length']) <= maxBodyBytes)) {
    return [413, { error: `Send at most ${maxBodyBytes} bytes, with a Content-Length.` }];
  }
  try {
    const rows = await json(request);
    return Array.isArray(rows)
      ? [200, await model.predict(rows)]
      : [400, { error: 'The body must be an array of rows.' }];
  } catch (error) {
    if (error instanceof InputError || error instanceof SyntaxError) return [400, { error: error.message }];
    console.error(error);
    return [500, { error: 'The prediction failed.' }];
  }
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}).listen(Number(port), '127.0.0.1', () => {
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Listening at http://127.0.0.1:${address.port}`);
});
