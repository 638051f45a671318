import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import library from 'axios';

// Node's own fetch ignores proxies before version 24. An instance has none of the program's interceptors.
const axios = library.create();
const timeout = 60_000;

export type Progress = (bytes: number, total: number | undefined) => void;

async function open(url: URL): Promise<{ body: Readable; total: number | undefined }> {
  if (url.protocol === 'file:') return { total: (await stat(url)).size, body: createReadStream(url) };
  // The library's timeout, which is for silence, does not run while a proxy opens its tunnel.
  const waiting = new AbortController();
  const timer = setTimeout(() => waiting.abort(), 2 * timeout);
  const options = { timeout, signal: waiting.signal, decompress: false, headers: { 'Accept-Encoding': 'identity' } };
  const { data, headers } = await axios
    .get<Readable>(url.href, { ...options, responseType: 'stream' })
    .finally(() => clearTimeout(timer));
  return { body: data, total: Number(headers['content-length']) || undefined };
}

/** Writes what is at `url` to `file`, and resolves to its SHA-256. */
export async function download(url: URL, file: string, onProgress: Progress): Promise<string> {
  const { body, total } = await open(url);
  const hash = createHash('sha256');
  let bytes = 0;
  onProgress(0, total);
  body.on('data', (chunk: Buffer) => {
    hash.update(chunk);
    bytes += chunk.length;
    onProgress(bytes, total);
  });
  await pipeline(body, createWriteStream(file));
  return hash.digest('hex');
}
