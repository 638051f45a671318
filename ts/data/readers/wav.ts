// From the bytes of a WAV file to one channel of samples at a chosen rate.
import { InputError } from '../../common/errors.js';

function fromMuLaw(byte: number): number {
  const size = ((((~byte & 15) << 3) + 132) << ((~byte >> 4) & 7)) - 132;
  return byte & 128 ? size : -size;
}

function fromALaw(byte: number): number {
  const [exponent, steps] = [((byte ^ 0x55) >> 4) & 7, ((byte ^ 0x55) & 15) << 4];
  const size = exponent === 0 ? steps + 8 : (steps + 264) << (exponent - 1);
  return byte & 128 ? size : -size;
}

/** By the format's tag and the bytes of a sample. */
const readers: Record<string, (bytes: Buffer, at: number) => number> = {
  '1 1': (bytes, at) => bytes.readUInt8(at) / 128 - 1,
  '1 2': (bytes, at) => bytes.readInt16LE(at) / 2 ** 15,
  '1 3': (bytes, at) => bytes.readIntLE(at, 3) / 2 ** 23,
  '1 4': (bytes, at) => bytes.readInt32LE(at) / 2 ** 31,
  '3 4': (bytes, at) => bytes.readFloatLE(at),
  '3 8': (bytes, at) => bytes.readDoubleLE(at),
  '6 1': (bytes, at) => fromALaw(bytes.readUInt8(at)) / 2 ** 15,
  '7 1': (bytes, at) => fromMuLaw(bytes.readUInt8(at)) / 2 ** 15,
};
const extensibleTag = 0xfffe;
/** A program that writes to a pipe can't go back to fill a size in, and leaves 0 or at least this. */
const unknownSize = 0x7fff0000;

/** The mean of the channels, from -1 to 1. */
export function decodeWav(bytes: Buffer, name: string): { samples: Float32Array; rate: number } {
  const refuse = (problem: string) => new InputError('INVALID_FILE', `${name} ${problem}. Convert it or remove it.`);
  if (!/^(RIFF|RF64).{4}WAVE/s.test(bytes.toString('latin1', 0, 12))) throw refuse('is no WAV file');
  const chunks = new Map<string, Buffer>();
  for (let at = 12; at + 8 <= bytes.length && !chunks.has('data'); ) {
    const [id, size] = [bytes.toString('latin1', at, at + 4), bytes.readUInt32LE(at + 4)];
    const end = id === 'data' && (size === 0 || size >= unknownSize) ? bytes.length : at + 8 + size;
    if (end > bytes.length) throw refuse('is cut short');
    chunks.set(id, bytes.subarray(at + 8, end));
    at = end + (size % 2);
  }
  const [format, data] = [chunks.get('fmt '), chunks.get('data')];
  if (!format || !data || format.length < 16) throw refuse('is a damaged WAV file');
  const tag = format.readUInt16LE(format.readUInt16LE(0) === extensibleTag && format.length >= 26 ? 24 : 0);
  const [channels, rate, frameBytes] = [format.readUInt16LE(2), format.readUInt32LE(4), format.readUInt16LE(12)];
  const width = frameBytes / channels;
  const read = readers[`${tag} ${width}`];
  if (!read || rate === 0) throw refuse('holds neither PCM, floats, A-law nor µ-law');
  const samples = new Float32Array(Math.floor(data.length / frameBytes));
  if (samples.length === 0) throw refuse('holds no samples');
  for (let frame = 0; frame < samples.length; frame++) {
    let sum = 0;
    for (let channel = 0; channel < channels; channel++) sum += read(data, frame * frameBytes + channel * width);
    samples[frame] = sum / channels;
  }
  return { samples, rate };
}

// With a Blackman window of this width, the filter falls to -74 dB by the lower rate's Nyquist frequency.
const zeroCrossings = 32;
const passband = 0.92;
const tableSteps = 512;
const filter = Float32Array.from({ length: zeroCrossings * tableSteps + 2 }, (_, step) => {
  const x = (Math.PI * step) / tableSteps;
  const window = 0.42 + 0.5 * Math.cos(x / zeroCrossings) + 0.08 * Math.cos((2 * x) / zeroCrossings);
  return step === 0 ? 1 : (window * Math.sin(x)) / x;
});

/** `length` samples at the rate `to`, through a windowed sinc. Past the sound's end they are zero. */
export function resample(samples: Float32Array, from: number, to: number, length?: number): Float32Array {
  const whole = Math.ceil((samples.length * to) / from);
  const result = new Float32Array(length ?? whole);
  if (from === to) {
    result.set(samples.subarray(0, result.length));
    return result;
  }
  const cutoff = passband * Math.min(1, to / from);
  const reach = zeroCrossings / cutoff;
  for (let index = 0; index < Math.min(whole, result.length); index++) {
    const centre = (index * from) / to;
    const last = Math.min(centre + reach, samples.length - 1);
    let sum = 0;
    for (let at = Math.max(Math.ceil(centre - reach), 0); at <= last; at++) {
      const place = Math.abs(at - centre) * cutoff * tableSteps;
      const step = Math.floor(place);
      const below = filter[step] as number;
      sum += (samples[at] as number) * (below + ((filter[step + 1] as number) - below) * (place - step));
    }
    result[index] = sum * cutoff;
  }
  return result;
}
