import type { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { execa } from 'execa';
import { awayFromTerminal, isWindows } from '../common/platform.js';
import { Connection } from './connection.js';
import { type PythonEnvironment, resolveCheckedEnvironment, sidecarArguments } from './environment.js';
import type { ProcessOptions } from './generated/protocol.js';
import { childSocket, refuseBun } from './hosts/bun.js';
import { endWithTestFile } from './hosts/jest.js';
import { unsuitable } from './interpreter.js';
import { type Link, shakeHands } from './link.js';
import { nativeTransport, type Transport } from './transport.js';

const keptOutputCharacters = 4000;
const exitGraceMilliseconds = 2000;
const unsuitableStatus = 78;

function describeExit(status: number | null, signal: string | null, output: string): string {
  const how = signal ? `was killed by ${signal}` : `exited with status ${status}`;
  const hint = signal === 'SIGKILL' ? ' The system does that to a process when it runs out of memory.' : '';
  const lines = output.trim().split(/\r?\n/).slice(-20).join('\n');
  return `The Python sidecar ${how}.${hint}${lines ? `\nIts last output:\n${lines}` : ''}`;
}

function spawnPython(environment: PythonEnvironment, { argument }: Transport) {
  return execa(environment.python, sidecarArguments(environment, argument), {
    ...awayFromTerminal,
    // The clean-up would add signal listeners, and the closing of stdin ends the child anyway.
    cleanup: false,
    buffer: false,
    reject: false,
  });
}

/** Starts a Python process that ends when this one does, and that never keeps this one alive. */
export async function startChild(
  python: string | undefined,
  session: ProcessOptions,
  makeTransport = nativeTransport,
): Promise<Link> {
  if (isWindows) refuseBun('On Windows, the sidecar');
  const environment = await resolveCheckedEnvironment(python);
  const socket = await childSocket();
  const transport = makeTransport();
  const child = spawnPython(environment, transport);
  endWithTestFile(child.stdin);
  const connection = new Connection(socket);

  let output = '';
  const showLogs = Boolean(process.env.TENSORHELM_DEBUG || session.logDevicePlacement);
  const record = (text: string, destination?: NodeJS.WriteStream): void => {
    output = (output + text).slice(-keptOutputCharacters);
    destination?.write(text);
  };
  child.stdout.setEncoding('utf8').on('data', (text) => record(text, process.stdout));
  child.stderr.setEncoding('utf8').on('data', (text) => record(text, showLogs ? process.stderr : undefined));

  const exited = new Promise<void>((done) => {
    child.once('error', (error) => done(connection.end('SIDECAR_DIED', `Python could not be started: ${error}`)));
    child.once('exit', async (status, signal) => {
      // The last output may still be in the pipe. A grandchild can hold it open, so the wait is short.
      await Promise.race([child, delay(100)]);
      done(connection.end('SIDECAR_DIED', describeExit(status, signal, output)));
    });
  });
  const stop = async (): Promise<void> => {
    connection.end('CLOSED', 'The sidecar was closed.');
    child.ref();
    child.stdin.end();
    const force = setTimeout(() => child.kill('SIGKILL'), exitGraceMilliseconds);
    await exited;
    clearTimeout(force);
  };

  try {
    await Promise.race([transport.connect(socket, child), exited]);
    const pid = await shakeHands(connection, session);
    // Bun's stdin has no unref, and needs none.
    for (const handle of [child, child.stdin, child.stdout, child.stderr]) (handle as Partial<Socket>).unref?.();
    return { connection, pid, stop };
  } catch (error) {
    await stop();
    throw child.exitCode === unsuitableStatus ? unsuitable(environment.python, output.trim()) : error;
  } finally {
    transport.tidy();
  }
}
