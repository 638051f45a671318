/** Text that is already HTML. Any other value that goes into a page is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | undefined | false | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === undefined || content === false) return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const html = (parts: TemplateStringsArray, ...values: readonly Content[]): Markup =>
  new Markup(parts.map((part, index) => part + render(values[index])).join(''));

/** The columns from `numbersFrom` up to `numbersTo` are aligned as numbers. */
export function table(
  head: readonly Content[],
  rows: readonly (readonly Content[])[],
  numbersFrom = head.length,
  numbersTo = head.length,
): Markup {
  const kind = (at: number): string => (at >= numbersFrom && at < numbersTo ? 'number' : 'text');
  const body = rows.map((row) => html`<tr>${row.map((cell, at) => html`<td class="${kind(at)}">${cell}</td>`)}</tr>\n`);
  const titles = head.map((title, at) => html`<th class="${kind(at)}">${title}</th>`);
  return html`<div class="scroll"><table><thead><tr>${titles}</tr></thead><tbody>${body}</tbody></table></div>`;
}
