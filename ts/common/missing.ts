/** The texts that mean "no value". */
export interface Markers {
  readonly anywhere: ReadonlySet<string>;
  /** These are ordinary values in a column of text. */
  readonly amongNumbers: ReadonlySet<string>;
}

export const usualMarkers: Markers = {
  anywhere: new Set(['', '?', 'NA', 'N/A', 'n/a', '#N/A', '<NA>', 'NaN', 'nan', 'NULL', 'null', '\\N']),
  amongNumbers: new Set(['-', '--', '–', '—', '.', 'None', 'none', 'na', 'n.a.', 'N.A.', 'Null', 'NAN']),
};
