// A generator's code doesn't tell which data it gives, so its elements are hashed as they pass.
import { createHash } from 'node:crypto';
import { tensorToBytes } from '../tensor/bytes.js';
import { Tensor } from '../tensor/tensor.js';
import type { Element } from './chunks.js';

/** Past this, elements are only counted. */
const maxHashedBytes = 2 ** 26;

/** What a generator has given from its start. */
export interface Sample {
  readonly count: number;
  readonly digest: string;
  readonly hasEnded: boolean;
}

class Reading {
  count = 0;
  hasEnded = false;
  #bytes = 0;
  readonly #hash = createHash('sha256');

  add(element: Element): void {
    this.count++;
    if (this.#bytes > maxHashedBytes) return;
    for (const leaf of element) {
      const bytes = tensorToBytes(leaf instanceof Tensor ? leaf : leaf.values);
      this.#bytes += bytes.length;
      this.#hash.update(bytes);
    }
  }

  get sample(): Sample {
    return { count: this.count, digest: this.#hash.copy().digest('hex').slice(0, 16), hasEnded: this.hasEnded };
  }
}

export class Sampler {
  readonly #start: () => AsyncGenerator<Element>;
  #longest = new Reading();

  constructor(start: () => AsyncGenerator<Element>) {
    this.#start = start;
  }

  /** Of the iteration that has come furthest. */
  get sample(): Sample {
    return this.#longest.sample;
  }

  /** Starts an iteration. Once one has reached the end, the later ones cost nothing more. */
  elements(): AsyncGenerator<Element> {
    return this.#longest.hasEnded ? this.#start() : this.#recording(new Reading());
  }

  /** Whether the generator gives what it gave then. That may take an iteration. */
  async gives(earlier: Sample): Promise<boolean> {
    const isSame = ({ count, digest }: Sample): boolean => count === earlier.count && digest === earlier.digest;
    if (earlier.count === 0 || (isSame(this.sample) && this.#longest.hasEnded === earlier.hasEnded)) return true;
    const reading = new Reading();
    const wanted = earlier.hasEnded ? earlier.count + 1 : earlier.count;
    for await (const _ of this.#recording(reading)) if (reading.count === wanted) break;
    return isSame(reading.sample);
  }

  async *#recording(reading: Reading): AsyncGenerator<Element> {
    for await (const element of this.#start()) {
      reading.add(element);
      if (reading.count >= this.#longest.count && !this.#longest.hasEnded) this.#longest = reading;
      yield element;
    }
    reading.hasEnded = true;
  }
}
