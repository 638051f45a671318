// An export holds salted hashes in place of its vocabularies, which are values of the training rows.

import { Vocabulary } from '../table/categories.js';
import type { ColumnProfile } from '../table/schema.js';
import { sipHash } from './steps/hashes.js';
import { decode, encode } from './steps/values.js';

/** For each key's hash: the category that it means, masked with the key. It is empty where that is the key itself. */
export type HashedTexts = Readonly<Record<string, string>>;

/** The three maps of a `Vocabulary`. */
export interface HashedVocabulary {
  readonly salt: string;
  readonly exact: HashedTexts;
  readonly alike: HashedTexts;
  readonly numbered: HashedTexts;
}

export const saltLength = 32;
// Masked texts are padded to a multiple of this, so that their lengths say little.
const blockLength = 32;

/** Its texts have one character for each byte. */
export class Hasher {
  readonly #first: bigint;
  readonly #second: bigint;

  /** `salt` is hexadecimal. */
  constructor(salt: string) {
    this.#first = BigInt(`0x${salt.slice(0, saltLength / 2)}`);
    this.#second = BigInt(`0x${salt.slice(saltLength / 2)}`);
  }

  hash(bytes: string): string {
    return sipHash(bytes, this.#first, this.#second).toString(16).padStart(16, '0');
  }

  /** Its own inverse. Each 8 bytes have another salt than `hash` has, so a stored hash unmasks nothing. */
  mask(bytes: string, key: string): string {
    let masked = '';
    let stream = 0n;
    for (let at = 0; at < bytes.length; at++) {
      stream = at % 8 === 0 ? sipHash(key, this.#first ^ BigInt(at + 1), this.#second) : stream >> 8n;
      masked += String.fromCharCode(bytes.charCodeAt(at) ^ Number(stream & 255n));
    }
    return masked;
  }
}

/** Hashing is slow, so this remembers what was found, and the empty text that pads a batch. Other keys are endless. */
export function remembering<Key, Found>(find: (key: Key) => Found | undefined): (key: Key) => Found | undefined {
  const known = new Map<Key, Found | undefined>();
  return (key) => {
    if (known.has(key)) return known.get(key);
    const found = find(key);
    if (found !== undefined || key === '') known.set(key, found);
    return found;
  };
}

/** In the order of the hashes, since that of the keys would help to guess them. */
export const byHash = <Entry extends readonly [string, unknown]>(entries: Entry[]): Entry[] =>
  entries.sort(([a], [b]) => (a < b ? -1 : 1));

export function hashVocabulary(categories: readonly string[], salt: string): HashedVocabulary {
  const hasher = new Hasher(salt);
  const masked = (category: string, key: string): string => {
    const quoted = encode(JSON.stringify(category));
    return btoa(hasher.mask(quoted.padEnd(Math.ceil(quoted.length / blockLength) * blockLength), encode(key)));
  };
  const hashed = (texts: ReadonlyMap<string, string | null>): HashedTexts => {
    const entries = [...texts].flatMap(([key, category]): [string, string][] =>
      category === null ? [] : [[hasher.hash(encode(key)), category === key ? '' : masked(category, key)]],
    );
    return Object.fromEntries(byHash(entries));
  };
  const { exact, alike, numbered } = Vocabulary.index(categories);
  return { salt, exact: hashed(exact), alike: hashed(alike), numbered: hashed(numbered) };
}

export function openVocabulary({ salt, exact, alike, numbered }: HashedVocabulary): Vocabulary {
  const hasher = new Hasher(salt);
  const opened = (texts: HashedTexts) => ({
    get: remembering((key: string): string | undefined => {
      const masked = texts[hasher.hash(encode(key))];
      if (masked === undefined) return undefined;
      return masked === '' ? key : JSON.parse(decode(hasher.mask(atob(masked), encode(key))));
    }),
  });
  return new Vocabulary({ exact: opened(exact), alike: opened(alike), numbered: opened(numbered) });
}

export function hashProfile(profile: ColumnProfile, salt: string): ColumnProfile {
  const hasher = new Hasher(salt);
  const categories = profile.categories as readonly string[] | undefined;
  return { ...profile, categories: categories?.map((category) => hasher.hash(encode(category))) };
}

/** `salt` is that of the column's vocabulary. */
export function openProfile(profile: ColumnProfile, salt: string): ColumnProfile {
  const hasher = new Hasher(salt);
  const { categories: hashes } = profile;
  if (!hashes) return profile;
  const indexOf = (category: string): number => hashes.indexOf(hasher.hash(encode(category)));
  return { ...profile, categories: { length: hashes.length, indexOf } };
}
