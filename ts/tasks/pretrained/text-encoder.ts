// Chooses the encoder of texts where the user names none.

export const englishEncoder = 'hf://sentence-transformers/all-MiniLM-L6-v2';
const multilingualEncoder = 'hf://sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2';

/** A long English text may well have one "café" in it. Italian has such a letter in about 200 characters. */
const charactersPerForeignLetter = 400;

function isForeign(given: unknown): boolean {
  const text = String(given);
  const letters = text.match(/(?![a-z])\p{L}/giu) ?? [];
  return letters.length > 0 && letters.length * charactersPerForeignLetter >= text.length;
}

/** An encoder that suits the texts better than the English one. English has hardly any letter outside ASCII. */
export function encoderFor(texts: readonly unknown[]): string | undefined {
  return texts.filter(isForeign).length > texts.length / 5 ? multilingualEncoder : undefined;
}
