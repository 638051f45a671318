// Follows the README's first program and the tutorials as a reader would, each in an empty project with the packed package.
//
//   node --import tsx scripts/follow-docs.ts [--full] [--keep] [PAGE...]
//
// A block after a line that ends in `NAME`: is saved as that file, and each line of a `sh` block is run. The `text` block
// that follows one must have the words of what it printed. Without --full, training is cut short.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { execa } from 'execa';

const flag = { type: 'boolean' } as const;
const { values: flags, positionals } = parseArgs({ options: { full: flag, keep: flag }, allowPositionals: true });
const tutorials = readdirSync('docs/tutorials').filter((name) => name.endsWith('.md'));
const pages =
  positionals.length > 0 ? positionals : ['README.md', ...tutorials.map((name) => `docs/tutorials/${name}`)];

const scratch = mkdtempSync(join(tmpdir(), 'follow-docs-'));
const { stdout: tarball } = await execa('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', scratch]);

const shortened = (text: string): string =>
  text
    .replace('60_000', '3000')
    .replace('slice(0, 41)', 'slice(0, 12)')
    .replace('pairs(100, 400)', 'pairs(100, 16)')
    .replace('epochs = 20', 'epochs = 2');

/** Figures differ between machines, and so do the answers that hang on them. */
function assertAlike(printed: string, shown: string, page: string): void {
  const wordsOf = (text: string): string[] => text.match(/\p{L}{2,}/gu) ?? [];
  const [found, wanted] = [new Set(wordsOf(printed)), wordsOf(shown)];
  const share = wanted.filter((word) => found.has(word)).length / wanted.length;
  assert(
    share >= 0.75 && !/NaN|undefined/.test(printed),
    `${page} shows:\n${shown}\nBut this was printed:\n${printed}`,
  );
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((closed) => server.close(closed));
  return port;
}

async function follow(page: string): Promise<void> {
  const [cwd, port] = [mkdtempSync(join(scratch, 'project-')), await freePort()];
  const whole = readFileSync(page, 'utf8').replace(/(?<=listen\(|127\.0\.0\.1:|--port )3000/g, `${port}`);
  // The README goes on with commands for a clone, and with fragments.
  const text =
    page === 'README.md' ? whole.slice(whole.indexOf('## A first'), whole.indexOf('## Where to start')) : whole;
  const env = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };
  const shell = execa({ cwd, env, shell: true });
  writeFileSync(join(cwd, 'package.json'), '{}');
  await execa('npm', ['install', join(scratch, tarball), '@types/node@20'], { cwd, env });

  const servers: number[] = [];
  async function run(line: string): Promise<string> {
    if (!/^(node server|npx vite)/.test(line)) {
      const { stdout, stderr } = await shell(line);
      assert.doesNotMatch(stderr, /Warning:/);
      return line.startsWith('npm ') ? '' : stdout;
    }
    servers.push(shell(line, { detached: true, reject: false }).pid as number);
    for (let tries = 0; tries < 300; tries++, await delay(200)) {
      if (await fetch(`http://localhost:${port}`).catch(() => undefined)) return '';
    }
    assert.fail(`"${line}" does not answer.`);
  }

  try {
    let printed = '';
    for (const [, file, language, body = ''] of text.matchAll(/(?:`([\w.-]+)`:\n\n)?^```(\w+)\n(.*?)^```/gms)) {
      if (file) writeFileSync(join(cwd, file), flags.full ? body : shortened(body));
      else if (language === 'text') assertAlike(printed, body, page);
      else if (language === 'sh') {
        printed = '';
        for (const line of body.trim().split('\n')) printed += `${await run(line)}\n`;
        if (printed.trim()) console.log(printed.trim());
      }
    }
    const sources = readdirSync(cwd).filter((name) => name.endsWith('.mts'));
    const strict = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'];
    await execa(resolve('node_modules/.bin/tsc'), [...strict, ...sources], { cwd });
  } finally {
    for (const pid of servers) process.kill(-pid);
  }
  console.log(`Followed ${page}${flags.keep ? ` in ${cwd}` : ''}`);
}

try {
  for (const page of pages) await follow(page);
} finally {
  if (!flags.keep) rmSync(scratch, { recursive: true, force: true });
}
