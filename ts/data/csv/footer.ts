import { InputError } from '../../common/errors.js';
import { show } from '../../common/text.js';
import type { Records } from './records.js';

const totalsTitle = /^(?:(?:grand )?totals?|sum|summe|gesamt|totale|totaal):?$/i;

/** A line of dashes under a header or above totals. Single dashes may be values. */
export const isRuling = (row: readonly string[]): boolean =>
  row.length > 1 && row.every((cell) => /^[-=_–—─]*$/.test(cell)) && row.some((cell) => cell.length > 1);

export function totalsError(place: string, row: readonly string[]): InputError {
  const advice = 'Pass { footerRows: 1 } to leave it out, or { footerRows: 0 } if it is data.';
  return new InputError('AMBIGUOUS_FOOTER', `${place}: ${show(row)} looks like a row of totals. ${advice}`);
}

/** Leaves out the last `count` rows. With no count, a last row that sums up the others is refused. */
export async function* withoutFooter(
  all: AsyncIterable<Records>,
  count: number | undefined,
  place: (line: number) => string,
): AsyncGenerator<Records> {
  let held: Records = { rows: [], lines: [] };
  let isTitleData = false;
  for await (const records of all) {
    const [rows, lines] = [held.rows.concat(records.rows), held.lines.concat(records.lines)];
    const end = Math.max(rows.length - (count ?? 1), 0);
    held = { rows: rows.splice(end), lines: lines.splice(end) };
    isTitleData ||= rows.some((row) => totalsTitle.test(row.find(Boolean) ?? ''));
    yield { rows, lines };
  }
  if (count !== undefined) return;
  const [last = []] = held.rows;
  if (last.length > 1 && !isTitleData && totalsTitle.test(last.find(Boolean) ?? '')) {
    throw totalsError(place(held.lines[0] as number), last);
  }
  yield held;
}
