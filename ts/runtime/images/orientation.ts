// Which way up an image is, by the rule of training: as its EXIF data says, or else its XMP data.
// Each decoder heeds another part of those, so they are taken out of the file, and the pixels are turned here.
// A file is a string with a character for each byte.
import type { Pixels } from '../../calls/pixels.js';
import { toBytes } from '../steps/values.js';

interface Metadata {
  /** The file without them. */
  bare: string;
  exif?: string | undefined;
  xmp?: string | undefined;
}

const exifStart = 'Exif\0\0';
const xmpStart = 'http://ns.adobe.com/xap/1.0/\0';
const orientationTag = 0x0112;
// Pillow refuses a PNG with a longer text.
const maxTextLength = 2 ** 20;

function numberAt(bytes: string, at: number, length: number, isLittleEndian = false): number {
  const digits = [...bytes.slice(at, at + length)].map((byte) => byte.charCodeAt(0));
  return (isLittleEndian ? digits.reverse() : digits).reduce((value, digit) => value * 256 + digit, 0);
}

function ofJpeg(file: string): Metadata {
  const found: Metadata = { bare: file.slice(0, 2) };
  let at = 2;
  // The pixels follow the marker DA. Decoders pass over stray bytes between two segments.
  while (at < file.length && !file.startsWith('\xff\xda', at)) {
    const marker = file[at] === '\xff' ? file.charCodeAt(at + 1) : 0;
    const hasLength = marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd9);
    const segment = file.slice(at, at + (hasLength ? 2 + numberAt(file, at + 2, 2) : 1));
    if (marker === 0xe1 && segment.startsWith(exifStart, 4)) found.exif = (found.exif ?? '') + segment.slice(10);
    else if (marker === 0xe1 && segment.startsWith(xmpStart, 4)) found.xmp = segment;
    else found.bare += segment;
    at += segment.length;
  }
  return { ...found, bare: found.bare + file.slice(at) };
}

async function inflate(bytes: string): Promise<string> {
  const stream = new Blob([toBytes(bytes) as Uint8Array<ArrayBuffer>]).stream();
  const reader = stream.pipeThrough(new DecompressionStream('deflate')).getReader();
  let text = '';
  while (text.length < maxTextLength) {
    const { value } = await reader.read();
    if (!value) break;
    text += new TextDecoder().decode(value);
  }
  return text;
}

/** `body` follows the keyword of a PNG's text chunk. Metadata that is broken counts as none. */
async function textIn(type: string, body: string): Promise<string> {
  const text = type === 'iTXt' ? body.replace(/^..[^\0]*\0[^\0]*\0/s, '') : body.slice(Number(type === 'zTXt'));
  return type === 'zTXt' || (type === 'iTXt' && body[0] !== '\0') ? inflate(text).catch(() => '') : text;
}

/** ImageMagick writes EXIF data as three lines of heading, and then hexadecimal digits. */
const fromProfile = (text: string): string =>
  text
    .split('\n')
    .slice(3)
    .join('')
    .replace(/\s*(\w\w)/g, (_, digits) => String.fromCharCode(Number.parseInt(digits, 16)));

async function ofPng(file: string): Promise<Metadata> {
  const found: Metadata = { bare: file.slice(0, 8) };
  for (let at = 8; at < file.length; ) {
    const chunk = file.slice(at, at + 12 + numberAt(file, at, 4));
    const [type, data] = [chunk.slice(4, 8), chunk.slice(8, -4)];
    const keyword = /^(tE|zT|iT)Xt$/.test(type) ? data.slice(0, data.indexOf('\0')) : '';
    const text = (): Promise<string> => textIn(type, data.slice(keyword.length + 1));
    if (type === 'eXIf') found.exif = data;
    else if (keyword === 'Raw profile type exif') found.exif ??= fromProfile(await text());
    else if (keyword === 'XML:com.adobe.xmp') found.xmp = await text();
    else found.bare += chunk;
    at += chunk.length;
  }
  return found;
}

function ofWebp(file: string): Metadata {
  if (!file.startsWith('VP8X', 12)) return { bare: file };
  // A chunk counts only if its flag in the header is set.
  const [flags, hasExif, hasXmp] = [file.charCodeAt(20), 8, 4];
  const found: Metadata = {
    bare: file.slice(0, 20) + String.fromCharCode(flags & ~(hasExif | hasXmp)) + file.slice(21, 30),
  };
  for (let at = 30; at < file.length; ) {
    const length = numberAt(file, at + 4, 4, true);
    const chunk = file.slice(at, at + 8 + length + (length % 2));
    if (chunk.startsWith('EXIF') && flags & hasExif) found.exif ??= chunk.slice(8);
    if (chunk.startsWith('XMP ') && flags & hasXmp) found.xmp ??= chunk;
    // Under another name it keeps the file's length, which the header states.
    found.bare += chunk.replace(/^(EXIF|XMP )/, 'JUNK');
    at += chunk.length;
  }
  return found;
}

/** EXIF data has the layout of a TIFF file. Gives nothing where it lacks the tag. */
function orientationInTiff(tiff: string): number | undefined {
  if (!/^(II\*\0|MM\0\*)/.test(tiff)) return 1;
  const read = (at: number, length: number): number => numberAt(tiff, at, length, tiff[0] === 'I');
  const directory = read(4, 4);
  for (let index = 0; index < read(directory, 2); index++) {
    const entry = directory + 2 + 12 * index;
    const isLong = read(entry + 2, 2) === 4;
    if (read(entry, 2) === orientationTag) return read(entry + 8, isLong ? 4 : 2);
  }
  return undefined;
}

async function metadataOf(file: string): Promise<Metadata> {
  if (file.startsWith('\xff\xd8')) return ofJpeg(file);
  if (file.startsWith('\x89PNG')) return ofPng(file);
  if (file.startsWith('RIFF')) return ofWebp(file);
  // A TIFF's own tag is part of the format, so its decoder heeds that.
  return { bare: file, xmp: orientationInTiff(file) === undefined ? file : undefined };
}

/** The file that a decoder is to read, and the orientation of its pixels, from 1 to 8 as in EXIF. */
export async function takeOrientation(file: string): Promise<{ bare: string; orientation: number }> {
  const { bare, exif, xmp = '' } = await metadataOf(file);
  const tiff = exif?.startsWith(exifStart) ? exif.slice(exifStart.length) : exif;
  const inExif = tiff ? orientationInTiff(tiff) : undefined;
  return { bare, orientation: inExif ?? Number(/tiff:Orientation(?:="|>)(\d)/.exec(xmp)?.[1] ?? 1) };
}

export function upright(pixels: Pixels, orientation: number): Pixels {
  if (orientation < 2 || orientation > 8) return pixels;
  const { data, width, height } = pixels;
  const channels = data.length / (width * height);
  const mirrorsColumns = [2, 3, 7, 8].includes(orientation);
  const mirrorsRows = [3, 4, 6, 7].includes(orientation);
  const swapsAxes = orientation > 4;
  const turned = new Uint8Array(data.length);
  for (let row = 0; row < height; row++) {
    const y = mirrorsRows ? height - 1 - row : row;
    for (let column = 0; column < width; column++) {
      const x = mirrorsColumns ? width - 1 - column : column;
      const from = (row * width + column) * channels;
      const to = (swapsAxes ? x * height + y : y * width + x) * channels;
      for (let channel = 0; channel < channels; channel++) turned[to + channel] = data[from + channel] as number;
    }
  }
  return swapsAxes ? { data: turned, width: height, height: width } : { data: turned, width, height };
}
