/** A part of a text on its way to tokens. */
export interface Piece {
  readonly text: string;
  /** Where offsets are wanted: for each UTF-16 unit, the offset of the given text's character that it comes from. */
  readonly origins: readonly number[] | undefined;
}

export const slice = ({ text, origins }: Piece, start: number, end?: number): Piece => ({
  text: text.slice(start, end),
  origins: origins?.slice(start, end),
});

/** The pieces for these parts of its text, which are in their order. */
export function locate(piece: Piece, parts: readonly string[]): Piece[] {
  if (!piece.origins) return parts.map((text) => ({ text, origins: undefined }));
  let end = 0;
  return parts.map((text) => {
    const start = Math.max(piece.text.indexOf(text, end), end);
    end = start + text.length;
    return { text, origins: piece.origins?.slice(start, end) };
  });
}

const isSpace = (character = ''): boolean => /\p{White_Space}/u.test(character);

/** The length of the white space at one end. JavaScript's `trim` has other white space than Rust's. */
export function spaceAt(side: 'start' | 'end', text: string): number {
  let length = 0;
  while (isSpace(text[side === 'start' ? length : text.length - 1 - length])) length++;
  return length;
}
