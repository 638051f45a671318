// zeromq aborts the whole process if a worker thread is terminated while a send or a receive is pending in it.
// So a worker thread asks until the socket is ready, and only then makes the call, which finishes at once.
import { setTimeout as delay, setImmediate as nextTurn } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import type { Dealer } from 'zeromq';
import type { Frames } from './codec.js';

const spinMilliseconds = 0.3;
const longestPauseMilliseconds = 10;

export type Channel = Pick<Dealer, 'writable' | 'close'> & {
  send(frames: Frames): Promise<void>;
  receive(): Promise<Frames>;
};

async function until(isReady: () => boolean, timeout = -1): Promise<void> {
  for (const started = performance.now(); !isReady(); ) {
    const waited = performance.now() - started;
    if (timeout > 0 && waited > timeout) throw Object.assign(new Error('Timed out.'), { code: 'EAGAIN' });
    await (waited < spinMilliseconds ? nextTurn() : delay(Math.min(waited / 10, longestPauseMilliseconds)));
  }
}

export function channelOf(socket: Dealer): Channel {
  if (isMainThread) return socket;
  const { receiveTimeout } = socket;
  // With no timeout, zeromq never puts an operation off to a later turn.
  socket.receiveTimeout = socket.sendTimeout = 0;
  return {
    get writable() {
      return socket.writable;
    },
    close: () => socket.close(),
    async send(frames) {
      await until(() => socket.closed || socket.writable);
      return socket.send(frames);
    },
    async receive() {
      await until(() => socket.closed || socket.readable, receiveTimeout);
      return socket.receive();
    },
  };
}
