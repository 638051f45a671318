import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export function formatSize(bytes: number): string {
  if (bytes >= 1e9) return `${(bytes / 1e9).toFixed(1)} GB`;
  return bytes >= 1e6 ? `${Math.round(bytes / 1e6)} MB` : `${Math.ceil(bytes / 1e3)} kB`;
}

/** The bytes of all files at or below `path`. Links are not followed, and what can't be read counts as empty. */
export function sizeOnDisk(path: string): number {
  try {
    const status = lstatSync(path);
    if (!status.isDirectory()) return status.size;
    return readdirSync(path).reduce((sum, name) => sum + sizeOnDisk(join(path, name)), 0);
  } catch {
    return 0;
  }
}
