// A ZeroMQ dealer with one peer on a Unix socket, for Bun, which can't run the zeromq addon.
// It speaks ZMTP 3.0 with the NULL mechanism: https://rfc.zeromq.org/spec/23/
import { connect, type Socket } from 'node:net';
import type { Frames } from '../codec.js';

const [moreFlag, longFlag, commandFlag] = [1, 2, 4];
const greetingBytes = 64;
const retryMilliseconds = 5;

function frameHead(flags: number, length: number): Buffer {
  if (length < 256) return Buffer.of(flags, length);
  const head = Buffer.alloc(9, flags | longFlag);
  head.writeBigUInt64BE(BigInt(length), 1);
  return head;
}

function opening(): Buffer {
  const greeting = Buffer.alloc(greetingBytes);
  greeting.write('\xff\0\0\0\0\0\0\0\0\x7f\x03\0NULL', 'latin1');
  const ready = Buffer.from('\x05READY\x0bSocket-Type\0\0\0\x06DEALER', 'latin1');
  return Buffer.concat([greeting, frameHead(commandFlag, ready.length), ready]);
}

/** Yields how many bytes it needs next, and is given exactly those. */
function* parser(onReady: () => void, onMessage: (frames: Frames) => void): Generator<number, never, Buffer> {
  yield greetingBytes;
  for (let frames: Frames = []; ; ) {
    const flags = (yield 1).readUInt8();
    const length = flags & longFlag ? Number((yield 8).readBigUInt64BE()) : (yield 1).readUInt8();
    const body = yield length;
    // READY is the only command that a peer sends in this version.
    if (flags & commandFlag) onReady();
    else frames.push(body);
    if (flags & (commandFlag | moreFlag)) continue;
    onMessage(frames);
    frames = [];
  }
}

/** Like zeromq's, it reports no lost peer, and keeps the process alive only while a receive is pending. */
export class UnixDealer {
  closed = false;
  #socket: Socket | undefined;
  #markReady = (): void => {};
  readonly #ready = new Promise<void>((resolve) => {
    this.#markReady = resolve;
  });
  readonly #inbox: Frames[] = [];
  #wake = (): void => {};
  readonly #keepAlive = setInterval(() => {}, 2 ** 30).unref();

  get writable(): boolean {
    return !this.closed;
  }

  get readable(): boolean {
    return this.#inbox.length > 0;
  }

  /** Tries until the peer listens. */
  connect(address: string): void {
    if (this.closed) return;
    const socket = connect(address.replace('ipc://', ''), () => {
      this.#socket = socket.unref();
      socket.write(opening());
      this.#read(socket);
      if (this.closed) socket.destroy();
    });
    socket.on('error', () => {
      if (!this.#socket) setTimeout(() => this.connect(address), retryMilliseconds);
    });
  }

  async send(frames: Frames): Promise<void> {
    await this.#ready;
    if (this.closed) return;
    const parts = frames.flatMap((frame, index) => [
      frameHead(index < frames.length - 1 ? moreFlag : 0, frame.length),
      frame,
    ]);
    await new Promise((written) => this.#socket?.write(Buffer.concat(parts), written));
  }

  async receive(): Promise<Frames> {
    while (!this.closed) {
      const message = this.#inbox.shift();
      if (message) return message;
      this.#keepAlive.ref();
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
      this.#keepAlive.unref();
    }
    throw new Error('The socket is closed.');
  }

  close(): void {
    this.closed = true;
    clearInterval(this.#keepAlive);
    this.#socket?.destroy();
    this.#markReady();
    this.#wake();
  }

  #read(socket: Socket): void {
    const steps = parser(this.#markReady, (frames) => {
      this.#inbox.push(frames);
      this.#wake();
    });
    let [wanted, filled] = [Buffer.alloc(steps.next().value), 0];
    socket.on('data', (chunk: Buffer) => {
      for (let offset = 0; ; ) {
        const copied = chunk.copy(wanted, filled, offset);
        offset += copied;
        filled += copied;
        if (filled < wanted.length) return;
        [wanted, filled] = [Buffer.alloc(steps.next(wanted).value), 0];
      }
    });
  }
}
