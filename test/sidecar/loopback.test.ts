// The transport that Windows uses. None of these waits for TensorFlow.
import test from 'ava';
import { tensor } from 'tensorhelm';
import { curveKeyPair, Dealer } from 'zeromq';
import { startChild } from '../../dist/sidecar/child.js';
import { toProcessOptions } from '../../dist/sidecar/session-options.js';
import { loopback } from '../../dist/sidecar/transport.js';

/** Also gives what another user could learn: the address, and the sidecar's public key. */
async function start(t) {
  const [transport, seen] = [loopback(), {}];
  const watched = {
    ...transport,
    async connect(socket, child) {
      // The addon can't read a key back.
      const set = (_, name, value) => Reflect.set(socket, name, value) && Reflect.set(seen, name, value);
      await transport.connect(new Proxy({ connect: (address) => socket.connect(address) }, { set }), child);
      seen.address = socket.lastEndpoint;
    },
  };
  const link = await startChild(undefined, toProcessOptions(), () => watched);
  t.teardown(link.stop);
  return { ...link, ...seen };
}

async function handshake(address, options) {
  const socket = new Dealer({ linger: 0, reconnectInterval: -1, ...options });
  const { events } = socket;
  socket.connect(address);
  for (;;) {
    const { type } = await events.receive();
    if (type.startsWith('connect')) continue;
    socket.close();
    return type;
  }
}

test('the port carries tensors for Node, and admits nobody else', async (t) => {
  const { connection, address, curveServerKey } = await start(t);
  t.regex(address, /^tcp:\/\/127\.0\.0\.1:\d+$/);

  const { publicKey: curvePublicKey, secretKey: curveSecretKey } = curveKeyPair();
  t.is(await handshake(address, { curveServerKey, curvePublicKey, curveSecretKey }), 'handshake:error:auth');
  t.regex(await handshake(address, {}), /^(handshake:error|disconnect)/);

  const values = Float32Array.from({ length: 700_000 }, (_, at) => at);
  const { tensors } = await connection.call('echo', {}, { tensors: [tensor(values)] });
  t.deepEqual(Buffer.compare(Buffer.from(tensors[0].data.slice().buffer), Buffer.from(values.buffer)), 0);
});

test('a child that dies before it names its port is an error', async (t) => {
  const keyless = () => {
    const transport = loopback();
    const connect = (socket, { stdin, stderr }) =>
      transport.connect(socket, { stderr, stdin: { write: () => stdin.end() } });
    return { ...transport, connect };
  };
  await t.throwsAsync(startChild(undefined, toProcessOptions(), keyless), {
    code: 'SIDECAR_DIED',
    message: /before it gave the keys/,
  });
});
