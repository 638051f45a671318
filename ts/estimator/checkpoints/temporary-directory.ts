// The directory of an estimator that was given no modelDir. It stays only if the program has learned where it is.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { removeOpenFolder } from '../../common/platform.js';

const existing = new Set<TemporaryDirectory>();
let removesAtExit = false;

function list(path: string): string[] {
  try {
    return readdirSync(path);
  } catch {
    return [];
  }
}

export class TemporaryDirectory {
  readonly path: string;
  readonly #isLocal: boolean;
  #revealed = false;
  #disposable = false;

  /** On another machine, the sidecar makes it and removes it. */
  constructor(isLocal: boolean) {
    const name = `tensorhelm-model-${randomUUID()}`;
    this.path = isLocal ? join(tmpdir(), name) : `/tmp/${name}`;
    this.#isLocal = isLocal;
  }

  create(): void {
    if (!this.#isLocal) return;
    mkdirSync(this.path, { recursive: true, mode: 0o700 });
    existing.add(this);
    if (removesAtExit) return;
    removesAtExit = true;
    process.once('exit', () => {
      for (const directory of existing) directory.removeIfUnused();
    });
  }

  get isRevealed(): boolean {
    return this.#revealed;
  }

  /** Whoever has the path may want the model or the logs, or put files of their own there. */
  reveal(): void {
    this.#revealed = true;
    this.create();
  }

  /** Has it removed whatever it holds. */
  makeDisposable(): void {
    this.#disposable = true;
  }

  removeIfUnused(): void {
    if (!existing.delete(this)) return;
    const hasSaves = list(join(this.path, 'checkpoints')).some((name) => name.startsWith('ckpt-'));
    const hasOthers = list(this.path).some((name) => name !== 'checkpoints' && name !== '.lock');
    const isKept = !this.#disposable && this.#revealed && (hasSaves || hasOthers);
    if (!isKept) removeOpenFolder(this.path);
  }
}
