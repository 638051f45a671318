// SHA-256, as FIPS 180-4 gives it. A page that is not served securely has no `crypto.subtle` to compute it.

const isPrime = (number: number, _: number, all: number[]): boolean => all.every((n) => n >= number || number % n > 0);
const primes = Array.from({ length: 310 }, (_, at) => at + 2).filter(isPrime);
const fractionBits = (root: number): number => (root % 1) * 2 ** 32;
const roundConstants = Int32Array.from(primes, (prime) => fractionBits(Math.cbrt(prime)));
const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

function absorb(state: Int32Array, blocks: Uint8Array): void {
  const view = new DataView(blocks.buffer, blocks.byteOffset, blocks.length);
  const words = new Int32Array(64);
  const word = (at: number): number => words[at] as number;
  for (let start = 0; start < blocks.length; start += 64) {
    for (let at = 0; at < 16; at++) words[at] = view.getInt32(start + 4 * at);
    for (let at = 16; at < 64; at++) {
      const early = rotate(word(at - 15), 7) ^ rotate(word(at - 15), 18) ^ (word(at - 15) >>> 3);
      const late = rotate(word(at - 2), 17) ^ rotate(word(at - 2), 19) ^ (word(at - 2) >>> 10);
      words[at] = word(at - 16) + early + word(at - 7) + late;
    }
    let [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = state;
    for (let at = 0; at < 64; at++) {
      const choice = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g));
      const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      const sum = h + choice + (roundConstants[at] as number) + word(at);
      [a, b, c, d, e, f, g, h] = [(sum + majority) | 0, a, b, c, (d + sum) | 0, e, f, g];
    }
    state.set([a, b, c, d, e, f, g, h].map((value, at) => value + (state[at] as number)));
  }
}

function digestOf(bytes: Uint8Array): ArrayBuffer {
  const state = Int32Array.from(primes.slice(0, 8), (prime) => fractionBits(Math.sqrt(prime)));
  const rest = bytes.length % 64;
  const padded = new Uint8Array(rest < 56 ? 64 : 128);
  padded.set([...bytes.subarray(bytes.length - rest), 0x80]);
  new DataView(padded.buffer).setBigUint64(padded.length - 8, BigInt(8 * bytes.length));
  absorb(state, bytes.subarray(0, bytes.length - rest));
  absorb(state, padded);
  const digest = new DataView(new ArrayBuffer(32));
  for (const [at, value] of state.entries()) digest.setInt32(4 * at, value);
  return digest.buffer;
}

/** In hexadecimal. */
export async function sha256Of(bytes: Uint8Array): Promise<string> {
  const digest = globalThis.crypto?.subtle?.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>) ?? digestOf(bytes);
  return Array.from(new Uint8Array(await digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
