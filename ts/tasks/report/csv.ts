// Predictions as CSV, beside the cells that they were made for.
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

// Some spreadsheets also split at semicolons and tabs, unless they are in quotes.
const needsQuotes = /[",;\t\r\n\ufeff]|^ | $/;

function csvCell(cell: string): string {
  const safe = asText(cell);
  return needsQuotes.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export const csvLines = (rows: readonly (readonly string[])[]): string =>
  rows.map((row) => `${row.map(csvCell).join(',')}\n`).join('');

// A float64 holds these exactly.
const powersOfTen = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The fewest digits that give the same float32. */
export function numberText(value: number): string {
  if (Number.isInteger(value) || !Number.isFinite(value) || Math.fround(value) !== value) return String(value);
  const size = Math.abs(value);
  const wholeDigits = Math.floor(Math.log10(size)) + 1;
  for (let digits = 6; ; digits++) {
    const scale = powersOfTen[digits - wholeDigits];
    // `toPrecision` takes many times as long.
    const short = scale ? Math.round(size * scale) / scale : Number(size.toPrecision(digits));
    if (Math.fround(short) === size) return String(Math.sign(value) * short);
  }
}

type Columns = [name: string, text: string][];

/** Adds to `columns`, and gives them. */
function flatten(name: string, value: unknown, columns: Columns): Columns {
  if (typeof value !== 'object' || value === null)
    columns.push([name, typeof value === 'number' ? numberText(value) : String(value)]);
  else if (Array.isArray(value) && value.length === 1) flatten(name, value[0], columns);
  else for (const [key, inner] of Object.entries(value)) flatten(`${name}_${key}`, inner, columns);
  return columns;
}

/** One example's result as columns. Those of a ready-made estimator get plain names, and any other keeps its own. */
function resultColumns(result: unknown, classes: readonly string[] | undefined): Columns {
  const columns: Columns = [];
  if (typeof result !== 'object' || result === null || Array.isArray(result))
    return flatten('prediction', result, columns);
  const outputs = result as Record<string, unknown>;
  const { classIds, probabilities, predictions, lower, upper } = outputs;
  if (classes && Array.isArray(probabilities) && classIds !== undefined) {
    const ids = Array.isArray(classIds) ? classIds : [classIds];
    columns.push(['prediction', ids.map((id) => classes[id]).join('|')]);
    if (!Array.isArray(classIds)) flatten('probability', probabilities[Number(classIds)], columns);
    for (const [id, name] of classes.entries()) flatten(`probability_${name}`, probabilities[id], columns);
    return columns;
  }
  const keys = `${Object.keys(outputs).sort()}`;
  if (keys === 'predictions') return flatten('prediction', predictions, columns);
  const named = keys === 'lower,predictions,upper' ? { prediction: predictions, lower, upper } : outputs;
  for (const [key, value] of Object.entries(named)) flatten(key, value, columns);
  return columns;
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
    const added = results.map((result, at) => resultColumns(result, classes).concat(reasonColumns(reasons[at] ?? [])));
    const isFirst = !names;
    names ??= added[0]?.map(([name]) => name);
    if (added.some(({ length }) => length !== names?.length)) {
      throw new InputError(
        'UNEQUAL_BATCH',
        "The model's outputs differ in size from row to row, so they fit no columns.",
      );
    }
    const rows = added.map((entries, at) => (cells[at] ?? []).concat(entries.map(([, text]) => text)));
    return csvLines(isFirst && names ? [headerOf(columns, names), ...rows] : rows);
  };
}
