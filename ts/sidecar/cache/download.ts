// Node's own fetch ignores proxies before version 24, so this uses node:http with agents.
import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { getProxyForUrl } from 'proxy-from-env';

const maxRedirects = 10;
const silenceSeconds = 60;

export type Progress = (bytes: number, total: number | undefined) => void;

/** An address as it may be printed: with no password, and no query that could hold a token. */
export function shown(address: URL | string): string {
  const { protocol, host, pathname } = new URL(address);
  return `${protocol}//${host}${pathname === '/' ? '' : pathname}`;
}

function request(url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  const proxy = getProxyForUrl(url.href);
  if (proxy && !(/^https?:/i.test(proxy) && URL.canParse(proxy))) {
    throw new Error('the proxy that the environment names is not an http: or https: URL');
  }
  const [client, Agent] = url.protocol === 'https:' ? [https, HttpsProxyAgent] : [http, HttpProxyAgent];
  const route = proxy ? ` (through the proxy ${shown(proxy)})` : '';
  return new Promise((resolve, reject) => {
    const fail = (reason: string): void => reject(new Error(reason + route));
    // A request that waits for a proxy's tunnel has no socket yet, and reports nothing when it is aborted.
    signal.addEventListener('abort', () => reject(signal.reason));
    const options = { agent: proxy ? new Agent(proxy, { signal }) : false, signal };
    client
      .get(url, options, (response) => {
        const { statusCode = 0, statusMessage, headers } = response;
        if (statusCode === 200 || (statusCode < 400 && headers.location)) return resolve(response);
        response.destroy();
        fail(`the answer was ${statusCode} ${statusMessage}`);
      })
      .on('error', ({ message, code }: NodeJS.ErrnoException) => fail(message || `${code}`));
  });
}

async function open(url: URL, signal: AbortSignal): Promise<{ body: Readable; total: number | undefined }> {
  if (url.protocol === 'file:') return { total: (await stat(url)).size, body: createReadStream(fileURLToPath(url)) };
  for (let next = url, redirects = 0; redirects <= maxRedirects; redirects++) {
    const response = await request(next, signal);
    const { location = '', 'content-length': length } = response.headers;
    if (response.statusCode === 200) return { body: response, total: Number(length) || undefined };
    response.destroy();
    next = new URL(location, next);
  }
  throw new Error(`there were more than ${maxRedirects} redirects`);
}

/** Writes what is at `url` to `file`, and resolves to its SHA-256. An error's message completes a sentence. */
export async function download(url: URL, file: string, onProgress: Progress): Promise<string> {
  const silence = new AbortController();
  const giveUp = (): void => silence.abort(new Error(`nothing arrived for ${silenceSeconds} s`));
  const timer = setTimeout(giveUp, silenceSeconds * 1000);
  const hash = createHash('sha256');
  let bytes = 0;
  try {
    const { body, total } = await open(url, silence.signal);
    onProgress(0, total);
    async function* counted(): AsyncGenerator<Buffer> {
      try {
        for await (const chunk of body) {
          timer.refresh();
          hash.update(chunk);
          bytes += chunk.length;
          onProgress(bytes, total);
          yield chunk;
        }
      } catch (cause) {
        if ((cause as NodeJS.ErrnoException).code !== 'ECONNRESET') throw cause;
        throw new Error(`the connection was cut after ${bytes}${total ? ` of ${total}` : ''} bytes`, { cause });
      }
    }
    await pipeline(counted, createWriteStream(file));
    return hash.digest('hex');
  } catch (error) {
    throw silence.signal.reason ?? error;
  } finally {
    clearTimeout(timer);
  }
}
