// The hosts that network.sh has made, and what can go wrong with them.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const onScript = fileURLToPath(new URL('on.sh', import.meta.url));
// Only a hang takes this long, even on a crowded machine.
const patienceSeconds = 240;

const ip = (...args: string[]): string => execFileSync('ip', args, { encoding: 'utf8' });

export async function until(what: string, holds: () => boolean): Promise<void> {
  for (const deadline = performance.now() + patienceSeconds * 1000; !holds(); await delay(50)) {
    assert(performance.now() < deadline, `Waited ${patienceSeconds} s for ${what}.`);
  }
}

export interface Program {
  output: string;
  status?: number | null;
}

export class Host {
  readonly name: string;
  #server: { command: string; pids: number[] } | undefined;

  constructor(name: string) {
    this.name = name;
  }

  get pids(): number[] {
    return ip('netns', 'pids', this.name).split('\n').filter(Boolean).map(Number);
  }

  /** The processes beside the server's own. */
  get tasks(): number[] {
    return this.pids.filter((pid) => !this.#server?.pids.includes(pid));
  }

  start(command: string, env: Record<string, string> = {}): Program {
    const child = spawn('bash', [onScript, this.name, 'sh', '-c', `exec 2>&1; ${command}`], {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const program: Program = { output: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => {
      program.output += text;
      if (process.env.TENSORHELM_DEBUG) process.stderr.write(`${this.name}: ${text}`);
    });
    child.on('close', (status) => {
      program.status = status;
    });
    return program;
  }

  async run(command: string): Promise<void> {
    const program = this.start(command);
    await until(command, () => program.status !== undefined);
    assert.equal(program.status, 0, program.output);
  }

  /** With no command, it starts the last server again. */
  async serve(command = this.#server?.command as string): Promise<void> {
    const server = this.start(command);
    await until(`${this.name}'s server`, () => server.output.includes('is listening') || server.status !== undefined);
    assert.equal(server.status, undefined, server.output);
    this.#server = { command, pids: this.pids };
  }

  give(file: string, to: Host): void {
    copyFileSync(`/run/disks/${this.name}/${file}`, `/run/disks/${to.name}/${file}`);
  }

  async kill(pids = this.pids): Promise<void> {
    // One may have ended with its parent already.
    execFileSync('sh', ['-c', 'kill -KILL "$@" 2> /dev/null; true', '_', ...pids.map(String)]);
    await until(`${this.name}'s processes to end`, () => !this.pids.some((pid) => pids.includes(pid)));
  }

  /** Packets vanish, and neither end is told. */
  cut(): void {
    ip('-n', 'switch', 'link', 'set', 'dev', this.name, 'nomaster');
  }

  /** Isolated hosts reach all others, but not each other. */
  isolate(): void {
    ip('-n', 'switch', 'link', 'set', 'dev', this.name, 'type', 'bridge_slave', 'isolated', 'on');
  }

  reconnect(): void {
    this.cut();
    ip('-n', 'switch', 'link', 'set', 'dev', this.name, 'master', 'switch');
  }

  /** Runs `work` on a link with that rate each way, and with up to a second of packets queued. */
  async throttled(rate: string, work: () => Promise<void>): Promise<void> {
    const shape = (action: string, ...options: string[]): void => {
      execFileSync('tc', ['-n', 'switch', 'qdisc', action, 'dev', this.name, 'root', ...options]);
      execFileSync('tc', ['-n', this.name, 'qdisc', action, 'dev', 'eth0', 'root', ...options]);
    };
    shape('add', 'tbf', 'rate', rate, 'burst', '4k', 'latency', '1s');
    await work();
    shape('del');
  }
}

export const laptop = new Host('laptop');
export const box = new Host('gpu-box');
export const first = new Host('gpu-0');
export const second = new Host('gpu-1');
