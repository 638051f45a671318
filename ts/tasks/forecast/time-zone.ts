// Finds the time zone of a table whose offsets change with summer time.
import { offsetAt } from '../../calls/series/zones.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { Connection } from '../../sidecar/connection.js';
import type { Examples } from '../task.js';
import { hasZonedHours } from './describe.js';
import { readTable, type SeriesTable } from './table.js';

// Of zones that fit alike, one that many people live in is likeliest to fit later too.
const usualZones = [
  'Europe/Berlin',
  'Europe/London',
  'America/New_York',
  'America/Chicago',
  'America/Denver',
  'America/Los_Angeles',
  'Australia/Sydney',
];

export async function findTimeZone(
  engine: Engine,
  connection: Connection,
  examples: Examples,
  table: SeriesTable,
  key: string,
): Promise<string | undefined> {
  const [format, ofLabel] = [key, table.labelKey].map((name) => table.formats.get(name));
  if (!hasZonedHours(format) || ofLabel?.kind !== 'number') return undefined;
  const time = { key, format: { ...format, hasZones: false } };
  const asWritten = { time, label: { key: table.labelKey, format: ofLabel }, covariates: [] };
  const clocks = (await readTable(engine, connection, examples, asWritten)).columns(key) as number[];
  const offsets = [
    ...new Map((table.columns(key) as number[]).map((moment, row) => [moment, Number(clocks[row]) - moment])),
  ];
  offsets.sort(([one], [other]) => one - other);
  const atChanges = offsets.filter(([, offset], at) =>
    [-1, 1].some((side) => (offsets[at + side]?.[1] ?? offset) !== offset),
  );
  if (atChanges.length === 0 || atChanges.some(([moment]) => Number.isNaN(moment))) return undefined;
  const fits = (zone: string): boolean => atChanges.every(([moment, offset]) => offsetAt(moment, zone) === offset);
  return [...usualZones, ...Intl.supportedValuesOf('timeZone')].find(fits);
}
