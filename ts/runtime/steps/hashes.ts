// The hashes that TensorFlow gives to strings: FarmHash's Fingerprint64, and SipHash-2-4. Each is fixed for all time.

const k0 = 0xc3a5c85c97cb3127n;
const k1 = 0xb492b66fbe98f273n;
const k2 = 0x9ae16a3b2f90404fn;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotateRight = (value: bigint, bits: bigint): bigint => wrap((wrap(value) >> bits) | (value << (64n - bits)));
const shiftMix = (value: bigint): bigint => wrap(value) ^ (wrap(value) >> 47n);

/** Little-endian. Beyond the end there are zeros. */
function word32(bytes: string, at: number): bigint {
  const byte = (place: number): number => bytes.charCodeAt(at + place) << (8 * place);
  return BigInt((byte(0) | byte(1) | byte(2) | byte(3)) >>> 0);
}

const word64 = (bytes: string, at: number): bigint => word32(bytes, at) | (word32(bytes, at + 4) << 32n);

function mix(u: bigint, v: bigint, factor: bigint): bigint {
  return wrap(shiftMix((v ^ shiftMix((u ^ v) * factor)) * factor) * factor);
}

function upTo16(bytes: string, factor: bigint): bigint {
  const { length } = bytes;
  if (length >= 8) {
    const [a, b] = [word64(bytes, 0) + k2, word64(bytes, length - 8)];
    return mix(rotateRight(b, 37n) * factor + a, (rotateRight(a, 25n) + b) * factor, factor);
  }
  if (length >= 4) return mix(BigInt(length) + (word32(bytes, 0) << 3n), word32(bytes, length - 4), factor);
  if (length === 0) return k2;
  const y = bytes.charCodeAt(0) + (bytes.charCodeAt(length >> 1) << 8);
  const z = length + (bytes.charCodeAt(length - 1) << 2);
  return wrap(shiftMix((BigInt(y) * k2) ^ (BigInt(z) * k0)) * k2);
}

function upTo64(bytes: string, factor: bigint): bigint {
  const isShort = bytes.length <= 32;
  const word = (at: number): bigint => word64(bytes, at < 0 ? bytes.length + at : at);
  const [a, b, c, d] = [word(0) * (isShort ? k1 : k2), word(8), word(-8) * factor, word(-16) * k2];
  const y = rotateRight(a + b, 43n) + rotateRight(c, 30n) + d;
  const z = mix(y, a + rotateRight(b + k2, 18n) + c, factor);
  if (isShort) return z;
  const [e, f, g, h] = [word(16) * factor, word(24), (y + word(-32)) * factor, (z + word(-24)) * factor];
  return mix(rotateRight(e + f, 43n) + rotateRight(g, 30n) + h, e + rotateRight(f + a, 18n) + g, factor);
}

type Pair = [bigint, bigint];

function absorb32(bytes: string, at: number, first: bigint, second: bigint): Pair {
  const [start, last] = [first + word64(bytes, at), word64(bytes, at + 24)];
  const sum = start + word64(bytes, at + 8) + word64(bytes, at + 16);
  return [wrap(sum + last), wrap(rotateRight(second + start + last, 21n) + rotateRight(sum, 44n) + start)];
}

function beyond64(bytes: string): bigint {
  const seed = 81n;
  let [x, y] = [wrap(seed * k2 + word64(bytes, 0)), wrap(seed * k1 + 113n)];
  let z = wrap(shiftMix(y * k2 + 113n) * k2);
  let v: Pair = [0n, 0n];
  let w: Pair = [0n, 0n];
  const round = (at: number, factor: bigint, weight: bigint): void => {
    x = wrap(rotateRight(x + y + v[0] + word64(bytes, at + 8), 37n) * factor) ^ wrap(w[1] * weight);
    y = wrap(rotateRight(y + v[1] + word64(bytes, at + 48), 42n) * factor + v[0] * weight + word64(bytes, at + 40));
    z = wrap(rotateRight(z + w[0], 33n) * factor);
    v = absorb32(bytes, at, v[1] * factor, x + w[0]);
    w = absorb32(bytes, at + 32, z + w[1], y + word64(bytes, at + 16));
    [x, z] = [z, x];
  };
  for (let at = 0; at + 64 < bytes.length; at += 64) round(at, k1, 1n);
  const factor = k1 + ((z & 255n) << 1n);
  w[0] += BigInt((bytes.length - 1) & 63);
  v[0] += w[0];
  w[0] += v[0];
  round(bytes.length - 64, factor, 9n);
  return mix(mix(v[0], w[0], factor) + shiftMix(y) * k0 + z, mix(v[1], w[1], factor) + x, factor);
}

export function fingerprint(bytes: string): bigint {
  const factor = k2 + BigInt(2 * bytes.length);
  return bytes.length <= 16 ? upTo16(bytes, factor) : bytes.length <= 64 ? upTo64(bytes, factor) : beyond64(bytes);
}

/** One fingerprint for two, as in a feature cross. */
export function joinFingerprints(first: bigint, second: bigint): bigint {
  const factor = 0xc6a4a7935bd1e995n;
  return shiftMix(shiftMix((first ^ factor ^ (shiftMix(second * factor) * factor)) * factor) * factor);
}

export function sipHash(bytes: string, first: bigint, second: bigint): bigint {
  let [a, b] = [first ^ 0x736f6d6570736575n, second ^ 0x646f72616e646f6dn];
  let [c, d] = [first ^ 0x6c7967656e657261n, second ^ 0x7465646279746573n];
  const rounds = (count: number): void => {
    for (let round = 0; round < count; round++) {
      [a, c] = [wrap(a + b), wrap(c + d)];
      [b, d, a] = [rotateRight(b, 51n) ^ a, rotateRight(d, 48n) ^ c, rotateRight(a, 32n)];
      [a, c] = [wrap(a + d), wrap(c + b)];
      [d, b, c] = [rotateRight(d, 43n) ^ a, rotateRight(b, 47n) ^ c, rotateRight(c, 32n)];
    }
  };
  for (let at = 0; at <= bytes.length; at += 8) {
    const word = word64(bytes, at) | (at + 8 > bytes.length ? wrap(BigInt(bytes.length) << 56n) : 0n);
    d ^= word;
    rounds(2);
    a ^= word;
  }
  c ^= 255n;
  rounds(4);
  return a ^ b ^ c ^ d;
}
