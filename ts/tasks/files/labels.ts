// Finds the label and the features among a table's columns, and chooses the task from the label's values.
import { InputError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import { isAbsent } from '../../data/table/cells.js';
import { findName } from '../../data/table/names.js';
import type { ScannedTable } from '../../data/table/scan.js';
import { type Column, notFound } from '../../data/table/schema.js';
import { mergeSpellings, Vocabulary } from '../../table/categories.js';
import { withoutPadding } from '../../tensor/lists.js';
import { formatCount } from '../report/findings.js';
import { labelOfTags, tagsInLabel } from '../tags.js';
import { rowsOf } from './table.js';
import type { ChooseTaskOptions, ReadOptions } from './types.js';

/** A class's name, or a quantity. */
export type Label = string | number;

/** Whole numbers with no more values than this are taken for classes. */
const mostNumberedClasses = 10;

export function columnNamed(table: ScannedTable, name: string, option: string): string {
  const names = table.columns.map((column) => column.name);
  const found = names[findName(name, names)] ?? (/^-?\d+$/.test(name) ? names.at(Number(name)) : undefined);
  if (found === undefined) throw notFound(table, name, option);
  return found;
}

export function chooseColumns(table: ScannedTable, { label: wanted, columns, ignore = [] }: ChooseTaskOptions) {
  const names = table.columns.map(({ name }) => name);
  if (wanted === undefined) {
    const known = `Its ${names.length} columns are ${quoteAll(names, 200)}.`;
    throw new InputError('COLUMN_NOT_FOUND', `Name the column to predict with "label". ${known}`);
  }
  const label = columnNamed(table, wanted, 'label');
  // A name may have a comma in it.
  const listed = (values: readonly string[], option: string): string[] =>
    values
      .flatMap((value) => (findName(value, names) >= 0 ? value : value.split(/,\s*/)))
      .map((name) => columnNamed(table, name, option));
  const [taken, left] = [new Set(columns ? listed(columns, 'columns') : names), new Set(listed(ignore, 'ignore'))];
  return { label, columns: names.filter((name) => taken.has(name) && !left.has(name) && name !== label) };
}

/** One for each row, or `undefined` where it is missing. */
export async function readLabels(
  table: ScannedTable,
  column: Column,
  { missing }: ReadOptions,
): Promise<(Label | undefined)[]> {
  const areTags = column.shape.length === 1 && column.dtype === 'string';
  if (column.shape.length > 0 && !areTags) {
    const message = `The label "${column.scanned.name}" holds arrays, and not single values or lists of tags.`;
    throw new InputError('INVALID_LABEL', message);
  }
  const labels: (Label | undefined)[] = [];
  for await (const rows of rowsOf(table)) {
    for (const row of rows) {
      const cell = row.cell(column);
      const value = isAbsent(cell, column, table.markers) ? undefined : row.value(column);
      if (value === undefined && !missing && column.dtype === 'string' && /^n\/?a$/i.test(String(cell))) {
        const advice = `Pass { missing: [] } if it is a class, or { missing: ["${cell}"] } to leave such rows out.`;
        throw new InputError(
          'INVALID_LABEL',
          `${row.place()}: the label "${cell}" may be a class or no value. ${advice}`,
        );
      }
      if (value === undefined || typeof value === 'string') labels.push(value);
      else if (Array.isArray(value)) labels.push(labelOfTags(withoutPadding(value) as string[]));
      else if (column.dtype === 'bool') labels.push(String(Boolean(value)));
      else if (!Number.isFinite(Number(value)))
        throw new InputError('INVALID_LABEL', `${row.place()}: the label is ${value}.`);
      else
        labels.push(typeof value === 'bigint' && !Number.isSafeInteger(Number(value)) ? String(value) : Number(value));
    }
  }
  return labels;
}

/** The labels, with each text in the spelling that a classifier gives its class. */
export function classesOf(labels: readonly Label[]): Label[] {
  const counts = new Map<string, number>();
  for (const label of labels) if (typeof label === 'string') counts.set(label, (counts.get(label) ?? 0) + 1);
  const vocabulary = new Vocabulary([...mergeSpellings(counts).keys()]);
  return labels.map((label) => (typeof label === 'string' ? (vocabulary.find(label) ?? label) : label));
}

export function judgeTags(name: string, labels: readonly Label[]): { hasClasses: boolean; reason: string } {
  const { size } = new Set(labels.flatMap(tagsInLabel));
  return {
    hasClasses: true,
    reason: `with any of the ${formatCount(size)} tags in ${JSON.stringify(name)} for each text`,
  };
}

/** `isOfTexts` says that the only feature is a text, whose label is seldom a count. */
export function judgeLabel(
  name: string,
  labels: readonly Label[],
  asked: ChooseTaskOptions['task'],
  isOfTexts: boolean,
): { hasClasses: boolean; reason: string } {
  const values = [...new Set(classesOf(labels))];
  const [subject, count] = [JSON.stringify(name), formatCount(values.length)];
  if (values.length < 2) {
    const problem = values.length === 0 ? 'has no value' : `is ${JSON.stringify(labels[0])} in every row`;
    throw new InputError('INVALID_LABEL', `The label ${subject} ${problem}, so there is nothing to learn.`);
  }
  const areNumbers = values.every((value) => typeof value === 'number');
  const mostlyRecur = values.length <= Math.max(labels.length / 2, mostNumberedClasses);
  if (!mostlyRecur && (asked ? asked !== 'regression' : !areNumbers)) {
    throw new InputError(
      'INVALID_LABEL',
      `The label ${subject} has ${count} different values in ${formatCount(labels.length)} rows, such as ` +
        `${JSON.stringify(labels[0])}, which are too many for classes. If they are quantities, pass { task: "regression" }.`,
    );
  }
  if (asked) return { hasClasses: asked !== 'regression', reason: `as asked; ${subject} has ${count} values` };
  if (!areNumbers || values.length === 2) return { hasClasses: true, reason: `as ${subject} has ${count} classes` };
  if (!values.every(Number.isInteger))
    return { hasClasses: false, reason: `as ${subject} is a number with ${count} values` };
  const hasClasses = values.length <= Math.min(isOfTexts ? 1000 : mostNumberedClasses, labels.length / 5);
  const other = hasClasses ? 'a quantity, pass { task: "regression" }' : 'classes, pass { task: "classification" }';
  return {
    hasClasses,
    reason: `as ${subject} is a whole number with ${count} values${mostlyRecur ? ` (for ${other})` : ''}`,
  };
}
