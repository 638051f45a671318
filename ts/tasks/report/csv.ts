// Predictions as CSV, beside the cells that they were made for.
import Papa from 'papaparse';
import { InputError } from '../../common/errors.js';
import { toNumeral } from '../../common/numbers.js';
import type { Cell } from '../../data/table/part.js';
import { sizeOf } from '../../tensor/dtypes.js';

/** Arrays of this shape, from the items in their flat order. */
export function nested([size = 0, ...inner]: readonly number[], itemAt: (at: number) => unknown): unknown[] {
  const itemOf = (at: number): unknown =>
    inner.length === 0 ? itemAt(at) : nested(inner, (offset) => itemAt(at * sizeOf(inner) + offset));
  return Array.from({ length: size }, (_, at) => itemOf(at));
}

export function cellText(cell: Cell): string {
  if (cell === undefined || cell === null || Number.isNaN(cell)) return '';
  if (typeof cell !== 'object') return String(cell);
  if ('problem' in cell) return '';
  const { shape, items } = cell;
  return JSON.stringify(nested(shape, (at) => (typeof items[at] === 'bigint' ? Number(items[at]) : items[at])));
}

const formulaStart = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** A spreadsheet shows a cell that starts with an apostrophe as text. Signed numbers are safe as they are. */
function asText(cell: string): string {
  if (!formulaStart.test(cell)) return cell;
  return /\d/.test(cell) && (toNumeral(cell, '.') ?? toNumeral(cell, ',')) !== undefined ? cell : `'${cell}`;
}

export function csvLines(rows: readonly (readonly string[])[]): string {
  const safe = rows.map((row) => row.map(asText));
  // Some spreadsheets also split at semicolons and tabs, unless they are in quotes.
  return rows.length === 0 ? '' : `${Papa.unparse(safe, { newline: '\n', quotes: (cell) => /[;\t]/.test(cell) })}\n`;
}

/** The fewest digits that give the same float32. */
export function numberText(value: number): string {
  if (Number.isInteger(value) || Math.fround(value) !== value) return String(value);
  const spellings = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return String(spellings.find((short) => Math.fround(short) === value));
}

function flatten(name: string, value: unknown): [string, string][] {
  if (typeof value !== 'object' || value === null)
    return [[name, typeof value === 'number' ? numberText(value) : String(value)]];
  if (Array.isArray(value) && value.length === 1) return flatten(name, value[0]);
  return Object.entries(value).flatMap(([key, inner]) => flatten(`${name}_${key}`, inner));
}

/** One example's result as columns. Those of a ready-made estimator get plain names, and any other keeps its own. */
function resultColumns(result: unknown, classes: readonly string[] | undefined): [name: string, text: string][] {
  if (typeof result !== 'object' || result === null || Array.isArray(result)) return flatten('prediction', result);
  const outputs = result as Record<string, unknown>;
  const { classIds, probabilities, predictions } = outputs;
  if (classes && Array.isArray(probabilities) && classIds !== undefined) {
    const shares = classes.flatMap((name, id) => flatten(`probability_${name}`, probabilities[id]));
    if (Array.isArray(classIds)) return [['prediction', classIds.map((id) => classes[id]).join('|')], ...shares];
    const id = Number(classIds);
    return [['prediction', classes[id] as string], ...flatten('probability', probabilities[id]), ...shares];
  }
  if (`${Object.keys(outputs)}` === 'predictions') return flatten('prediction', predictions);
  if (`${Object.keys(outputs).sort()}` === 'lower,predictions,upper')
    return Object.entries({ prediction: predictions, lower: outputs.lower, upper: outputs.upper }).flatMap(
      ([key, value]) => flatten(key, value),
    );
  return Object.entries(outputs).flatMap(([key, value]) => flatten(key, value));
}

/** Columns with their contributions, the largest first. */
type Reasons = readonly (readonly [column: string, contribution: number])[];

const reasonColumns = (reasons: Reasons): [name: string, text: string][] =>
  reasons.flatMap(([column, contribution], at): [string, string][] => [
    [`reason_${at + 1}`, column],
    [`contribution_${at + 1}`, numberText(Math.fround(contribution))],
  ]);

/** The input's names and then the added ones, of which one that is taken gets a number. */
function headerOf(columns: readonly string[], added: readonly string[]): string[] {
  const taken = new Set(columns);
  const own = added.map((name) => {
    let free = name;
    for (let number = 2; taken.has(free); number++) free = `${name}_${number}`;
    taken.add(free);
    return free;
  });
  return [...columns, ...own];
}

/** Gives the text for each batch of examples and their results. The first has the header. */
export function csvWriter(columns: readonly string[], classes: readonly string[] | undefined) {
  let names: string[] | undefined;
  return (
    cells: readonly (readonly string[])[],
    results: readonly unknown[],
    reasons: readonly Reasons[] = [],
  ): string => {
    const added = results.map((result, at) => [...resultColumns(result, classes), ...reasonColumns(reasons[at] ?? [])]);
    const isFirst = !names;
    names ??= added[0]?.map(([name]) => name);
    if (added.some(({ length }) => length !== names?.length)) {
      throw new InputError(
        'UNEQUAL_BATCH',
        "The model's outputs differ in size from row to row, so they fit no columns.",
      );
    }
    const rows = added.map((entries, at) => [...(cells[at] ?? []), ...entries.map(([, text]) => text)]);
    return csvLines(isFirst && names ? [headerOf(columns, names), ...rows] : rows);
  };
}
