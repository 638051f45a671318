// The first reading of a table, which sees every cell before any type is chosen.
import { InputError } from '../../common/errors.js';
import type { Markers } from '../../common/missing.js';
import { quoteAll } from '../../common/text.js';
import { markersOf } from '../../table/schema.js';
import { throwIfCallAborted } from '../abort.js';
import { matchNames } from './names.js';
import type { TableOptions } from './options.js';
import type { TablePart } from './part.js';
import { Profile } from './profile.js';

export interface ScannedPart {
  readonly part: TablePart;
  readonly rowCount: number;
  readonly profiles: readonly Profile[];
}

/** A column's place in one part. `index` is -1 where the part lacks it. */
export interface Occurrence {
  readonly scanned: ScannedPart;
  readonly index: number;
  readonly profile: Profile;
}

export interface ScannedColumn {
  readonly name: string;
  /** One for each part. */
  readonly occurrences: readonly Occurrence[];
  readonly parts: readonly Profile[];
}

export interface ScannedTable {
  readonly name: string;
  readonly parts: readonly ScannedPart[];
  readonly columns: readonly ScannedColumn[];
  readonly rowCount: number;
  readonly markers: Markers;
}

async function scanPart(part: TablePart, markers: Markers): Promise<ScannedPart> {
  const profiles: Profile[] = [];
  const addProfiles = (): void => {
    while (profiles.length < part.columns.length)
      profiles.push(new Profile(markers, part.textual, (line) => part.place(line)));
  };
  let rowCount = 0;
  addProfiles();
  for await (const { rows, lines } of part.read()) {
    throwIfCallAborted();
    addProfiles();
    for (const [at, row] of rows.entries()) {
      const line = lines[at] as number;
      for (let index = 0; index < row.length; index++) profiles[index]?.add(row[index], line);
    }
    rowCount += rows.length;
  }
  return { part, rowCount, profiles };
}

/** A column without a name is called after its position. */
export const positionalName = (index: number): string => `column_${index}`;

export async function scanTable(all: readonly TablePart[], options: TableOptions): Promise<ScannedTable> {
  const markers = markersOf(options);
  const name = `${all[0]?.name}${all.length > 1 ? ` (and ${all.length - 1} more)` : ''}`;
  const parts: ScannedPart[] = [];
  const names: string[] = [];
  for (const part of all) {
    const scanned = await scanPart(part, markers);
    if (scanned.rowCount === 0) continue;
    parts.push(scanned);
    const known = new Set(matchNames(names, part.columns));
    // Spreadsheets save empty columns around a table, with no name and no value.
    const isPadding = (index: number): boolean =>
      part.columns[index] === positionalName(index) && scanned.profiles[index]?.filled === 0 && part.textual;
    for (const [index, column] of part.columns.entries())
      if (!known.has(index) && !isPadding(index)) names.push(column);
  }
  if (parts.length === 0) throw new InputError('EMPTY_DATASET', `${name} has no rows of data.`);
  const places = parts.map(({ part }) => matchNames(names, part.columns));
  const absent = new Profile(markers, false);
  const found = names.map((column, position) => {
    const occurrences = parts.map((scanned, at) => {
      const index = places[at]?.[position] as number;
      return { scanned, index, profile: scanned.profiles[index] ?? absent };
    });
    return { name: column, occurrences, parts: occurrences.map(({ profile }) => profile) };
  });
  // A record that is null in some rows is no column beside its members.
  const isNullRecord = ({ name, parts }: ScannedColumn): boolean =>
    parts.every(({ filled, textual }) => filled === 0 && !textual) &&
    names.some((other) => other.startsWith(`${name}.`));
  const columns = found.filter((column) => !isNullRecord(column));
  return { name, parts, columns, markers, rowCount: parts.reduce((total, { rowCount }) => total + rowCount, 0) };
}

/** Objects may leave a key out, but a file with a header has to have every column that is read. */
export function checkEverywhere({ name, occurrences }: ScannedColumn): void {
  const lacking = occurrences.find(({ index, scanned }) => index < 0 && scanned.part.textual)?.scanned.part;
  if (!lacking) return;
  const having = occurrences.find(({ index }) => index >= 0)?.scanned.part.name;
  throw new InputError(
    'COLUMN_NOT_FOUND',
    `${lacking.name} has no column ${JSON.stringify(name)}, which ${having} has. Its columns are ` +
      `${quoteAll(lacking.columns)}. Choose those that all the files share with "columns".`,
  );
}
